package search

import (
	"github.com/whilec/whilec/gkat/internal/value/check"
	"github.com/whilec/whilec/gkat/internal/value/prover"
	"github.com/whilec/whilec/gkat/internal/value/scheme"
	"github.com/whilec/whilec/gkat/internal/value/term"
)

const (
	left  = scheme.Left
	right = scheme.Right
)

// A run is one case of a place's script, as far as it is written.
type run struct {
	*attempt
	place *place
	scheme.State
	moved [2]bool
	// crossed says that a side has come through a join or out of a loop, so that
	// the next decision belongs to a place of its own.
	crossed bool
	laps    int
	// For a side at a branch: its condition, and True or False if that is decided.
	conds, outcomes [2]term.ID
}

func (a *attempt) walk(p *place) { run{attempt: a, place: p, State: p.State}.follow() }

func (r *run) write(m check.Move)                   { r.place.Script = append(r.place.Script, m) }
func (r *run) block(side scheme.Side) *scheme.Block { return r.Block(r.State, side) }
func (r *run) facts() *prover.Prover                { return r.provers[0].Focus(r.Facts) }

// follow writes the rest of the case.
func (r run) follow() {
	for r.going() {
		paused := [2]bool{r.advance(left)}
		if r.block(left).Kind == scheme.Error {
			r.write(check.Move{Kind: check.Finish})
			return
		}
		if r.conds[right], r.outcomes[right] = term.None, term.None; !r.is(left, extra) {
			paused[right] = r.advance(right)
		}
		switch {
		case !r.going(), paused[left] && paused[right] && r.alike() && r.stop():
			return
		case r.is(left, meeting) && r.is(right, meeting):
			r.take(left, true)
			r.take(right, true)
		case paused[left]:
			r.take(left, r.outcomes[left] == term.True)
		case paused[right]:
			r.take(right, r.outcomes[right] == term.True)
		case r.conds == [2]term.ID{}:
			if !r.act() {
				return
			}
		case !r.decide() && !r.branch():
			return
		}
	}
}

// note records that a side goes from its block to another.
func (r *run) note(side scheme.Side, to blockID) {
	from := r.At[side]
	r.moved[side] = true
	joins := len(r.preds[to]) > 1 || !r.within(to, r.info[from].loop) && r.blocks[to].Kind > scheme.Error
	r.crossed = r.crossed || joins && (!r.paths || r.info[to].loop == to)
	if r.info[to].order <= r.info[from].order {
		r.laps, r.crossed = r.laps+1, true
	}
}

func (r *run) take(side scheme.Side, holds bool) {
	to := r.block(side).Arm(holds)
	r.write(check.Move{Kind: check.Take, Side: side, Holds: holds})
	r.note(side, to)
	r.State = r.Enter(r.State, side, to)
}

// waits reports whether a side is about to begin another round of a loop, which
// it should do together with the other, or has gone round too often.
func (r *run) waits(side scheme.Side) bool {
	at := r.At[side]
	return r.isTest(at) && r.stays(at) == (r.outcomes[side] == term.True) || r.laps > r.patience(side)
}

// patience returns how many rounds a side may go alone.
func (r *run) patience(side scheme.Side) int {
	if r.block(side.Other()).Kind == scheme.Reject {
		return 0
	}
	return r.Strategy.laps
}

// advance moves a side through the branches that a lookup decides. What the left
// side requires, it may assume. It pauses where a place may be due although the
// facts decide the branch, or each of many runs could go on to the end alone.
func (r *run) advance(side scheme.Side) (paused bool) {
	for r.going() {
		b := r.block(side)
		if r.conds[side], r.outcomes[side] = term.None, term.None; b.Kind != scheme.Branch {
			return false
		}
		cond := r.Eval(r.Frame, b.Cond)
		if cond == term.None {
			r.fail(r.mismatch(unlike))
			return false
		}
		r.conds[side], r.outcomes[side] = cond, r.facts().Known(cond)
		if r.is(side, meeting) {
			return true
		} else if r.outcomes[side] == term.None && side == left && r.blocks[b.Alt].Kind == scheme.Error {
			r.place.Script = append(r.place.Script,
				check.Move{Kind: check.Split, Cond: r.Not(cond)}, check.Move{Kind: check.Take}, check.Move{Kind: check.Finish})
			r.Facts, r.outcomes[side] = prover.Assume(r.Store, r.Facts, cond), term.True
		} else if r.outcomes[side] == term.None || r.waits(side) {
			return false
		} else if r.Op(cond) != term.Const && r.blocks[b.Alt].Kind != scheme.Error && r.crossed {
			return true
		}
		r.take(side, r.outcomes[side] == term.True)
	}
	return false
}

func (r *run) undecided(side scheme.Side) bool {
	return r.conds[side] != term.None && r.outcomes[side] == term.None
}

// alike reports whether the two conditions are one, or each other's negation.
func (r *run) alike() bool {
	return r.conds[left] == r.conds[right] || r.conds[left] == r.Not(r.conds[right])
}

func (r *run) shared() bool { return r.undecided(left) && r.undecided(right) && r.alike() }

// prove returns True or False if the facts decide a condition, and otherwise None.
func (r *run) prove(cond term.ID) term.ID {
	facts := r.facts()
	switch known := facts.Known(cond); {
	case known != term.None:
		return known
	case facts.Proves(cond):
		return term.True
	case facts.Proves(r.Not(cond)):
		return term.False
	}
	return term.None
}

// decide asks the prover about conditions that the sides do not share, and
// reports whether a side has moved.
func (r *run) decide() (moved bool) {
	if r.shared() {
		return false
	}
	for _, side := range [...]scheme.Side{left, right} {
		if !r.undecided(side) {
			continue
		}
		if r.outcomes[side] = r.prove(r.conds[side]); r.outcomes[side] != term.None && !r.waits(side) {
			r.take(side, r.outcomes[side] == term.True)
			return true
		}
	}
	return false
}

// stop ends the case at a place, if one is due.
func (r *run) stop() bool {
	if r.crossed {
		r.arrive(r.place.leave(r.State, r.moved))
	}
	return r.crossed
}

// branch moves on where a side waits or is undecided. It reports whether the case goes on.
func (r *run) branch() bool {
	movers := r.movers()
	if len(movers) == 2 && r.outcomes[left] != term.None && r.crossed && r.thorough {
		r.catchUp()
	}
	side := movers[0]
	runsOn := len(movers) == 1 && !r.undecided(side) && r.laps < r.patience(side) && !r.isFutile(side)
	if !runsOn && r.stop() {
		return false
	}
	if !r.undecided(side) {
		for _, side := range movers {
			r.take(side, r.outcomes[side] == term.True)
		}
		return true
	}
	cond := r.conds[side]
	r.write(check.Move{Kind: check.Split, Cond: cond})
	first := *r
	first.assume(side, true, len(movers) == 2)
	first.follow()
	r.assume(side, false, len(movers) == 2)
	return true
}

// assume takes an arm of an undecided branch. If that decides the other side's
// branch too, and the two belong together, it moves as well.
func (r *run) assume(side scheme.Side, holds, together bool) {
	r.Facts = prover.Assume(r.Store, r.Facts, r.If(holds, r.conds[side]))
	r.take(side, holds)
	if together {
		if outcome := r.prove(r.conds[side.Other()]); outcome != term.None {
			r.take(side.Other(), outcome == term.True)
		}
	}
}

// act moves on where neither side branches. It reports whether the case goes on.
func (r *run) act() bool {
	l, rt := r.block(left), r.block(right)
	if l.Kind == scheme.Reject && rt.Kind == scheme.Reject {
		r.write(check.Move{Kind: check.Finish})
		return false
	}
	if r.stop() {
		return false
	}
	differs := r.firstDifference()
	switch {
	case differs == same && l.Kind == scheme.Accept:
		r.place.finishes = true
		r.write(check.Move{Kind: check.Finish})
		return false
	case differs == same:
		r.perform(check.Move{Kind: check.Both}, left, right)
	case r.facts().Absurd():
		r.write(check.Move{Kind: check.Absurd})
		return false
	case differs >= 0 && r.lenience > 0 && r.info[r.At[left]].loop != scheme.Dead:
		r.lenience, r.place.flaw = r.lenience-1, r.mismatch(differs)
		r.perform(check.Move{Kind: check.Both}, left, right)
	case l.Kind == scheme.Emit && (rt.Kind == scheme.Error || r.trace && rt.Kind == scheme.Reject):
		r.perform(check.Move{Kind: check.Alone, Side: left}, left)
	case r.trace && l.Kind == scheme.Reject && rt.Kind == scheme.Emit:
		r.perform(check.Move{Kind: check.Alone, Side: right}, right)
	case r.trace && l.Kind == scheme.Emit && rt.Kind == scheme.Emit && (r.thorough || !r.info[r.At[left]].finishes):
		r.abandoned = r.mismatch(differs)
		r.write(check.Move{Kind: check.Abandon})
		first := *r
		first.At[right], r.At[left] = scheme.Dead, scheme.Dead
		first.follow()
	default:
		r.fail(r.mismatch(differs))
		return false
	}
	return true
}

func (r *run) perform(m check.Move, sides ...scheme.Side) {
	if m.Kind == check.Alone && r.place.ignored == nil && r.block(m.Side.Other()).Kind == scheme.Reject {
		r.place.ignored = r.block(m.Side).Stmt.Action
	}
	r.write(m)
	for _, side := range sides {
		r.note(side, r.block(side).Next)
	}
	r.State = r.Perform(r.State, sides...)
}

// What firstDifference returns if not the number of an argument.
const (
	unlike = -1
	same   = -2
)

func (r *run) firstDifference() int {
	l, rt := r.block(left), r.block(right)
	if l.Kind != rt.Kind || l.Event.Key != rt.Event.Key || len(l.Event.Args) != len(rt.Event.Args) {
		return unlike
	}
	for i, arg := range l.Event.Args {
		if !r.facts().ProvesEqual(r.Eval(r.Frame, arg), r.Eval(r.Frame, rt.Event.Args[i])) {
			return i
		}
	}
	return same
}

func (r *run) fail(f *Failure) {
	if r.failure = f; r.At[left] == scheme.Dead || r.At[right] == scheme.Dead {
		r.failure = r.abandoned
	}
}
