package search

import (
	"github.com/whilec/whilec/gkat/internal/value/prover"
	"github.com/whilec/whilec/gkat/internal/value/scheme"
	"github.com/whilec/whilec/gkat/internal/value/term"
)

// movers returns the side that should branch next, and then the other if the
// two branches may belong together.
func (r *run) movers() []scheme.Side {
	for _, side := range [...]scheme.Side{r.lead, r.lead.Other()} {
		if r.conds[side.Other()] == term.None {
			return []scheme.Side{side}
		}
	}
	for _, side := range [...]scheme.Side{r.lead, r.lead.Other()} {
		other := side.Other()
		switch {
		case r.isFutile(side) && !r.isFutile(other) && (r.thorough || r.conds[side] != r.conds[other]):
			return []scheme.Side{side}
		case r.undecided(side) || !r.undecided(other):
		case r.isTest(r.At[other]) || r.comesTo(side, r.conds[other]):
			return []scheme.Side{side}
		default:
			return []scheme.Side{other}
		}
	}
	side := r.lead
	if r.undecided(side) && !r.shared() && r.goesFirst(side.Other()) && !r.goesFirst(side) {
		side = side.Other()
	}
	return []scheme.Side{side, side.Other()}
}

// isFutile reports whether a side stands at the test of a loop that has no effect.
func (r *run) isFutile(side scheme.Side) bool {
	return r.isTest(r.At[side]) && r.effectOf(r.At[side]).futile
}

// goesFirst reports whether there is a reason to split on a side's condition
// before that of the other.
func (r *run) goesFirst(side scheme.Side) bool {
	at, other := r.At[side], r.At[side.Other()]
	switch {
	case r.blocks[r.blocks[other].Alt].Kind == scheme.Error:
		return false
	case r.blocks[r.blocks[at].Alt].Kind == scheme.Error:
		return true
	case r.isTest(at) && r.isTest(other): // an unrolled loop has the stronger test
		facts := prover.Assume(r.Store, r.Facts, r.If(r.stays(at), r.conds[side]))
		return r.provers[0].Focus(facts).Proves(r.If(r.stays(other), r.conds[side.Other()]))
	case r.isTest(at) || r.isTest(other):
		return r.isTest(other)
	}
	return r.isSilent(at)
}

// roundAlone moves a waiting side on to its next decision.
func (r *run) roundAlone(side scheme.Side) {
	for paused := true; paused; paused = r.advance(side) {
		r.take(side, r.outcomes[side] == term.True)
	}
	if r.undecided(side) && r.isTest(r.At[side]) {
		r.outcomes[side] = r.prove(r.conds[side])
	}
}

// comesTo reports whether a waiting side would branch on cond next.
func (r *run) comesTo(side scheme.Side, cond term.ID) bool {
	trial := *r
	trial.place = &place{}
	trial.roundAlone(side)
	return trial.conds[side] == cond || trial.conds[side] == r.Not(cond)
}

// maxLead is how many rounds one side may be ahead, as after peeling or unrolling.
const maxLead = 16

// catchUp lets one of two waiting sides go round alone, if its variables then
// have the values of the other's.
func (r *run) catchUp() {
	if !r.isTest(r.At[left]) || !r.isTest(r.At[right]) || r.inStep() {
		return
	}
	for _, side := range [...]scheme.Side{r.lead, r.lead.Other()} {
		trial := *r
		trial.place = &place{}
		for range maxLead {
			if trial.roundAlone(side); !r.going() || trial.outcomes[side] == term.None || !trial.isTest(trial.At[side]) {
				break
			}
			if trial.inStep() {
				r.place.Script = append(r.place.Script, trial.place.Script...)
				trial.place = r.place
				*r = trial
				return
			}
		}
	}
}

// inStep reports whether all that one side's loop changes has a value that the
// other's has too.
func (r *run) inStep() bool {
	var values [2]map[term.ID]bool
	for side, at := range r.At {
		values[side] = map[term.ID]bool{}
		for _, slot := range r.effectOf(at).writes {
			if r.Meter.Spend(4); r.isLive(slot, r.At) {
				values[side][r.Frame.Get(slot)] = true
			}
		}
	}
	common := 0
	for value := range values[left] {
		if values[right][value] {
			common++
		}
	}
	return common == min(len(values[left]), len(values[right]))
}
