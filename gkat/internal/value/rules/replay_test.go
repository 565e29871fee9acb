package rules

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"

	"github.com/whilec/whilec/gkat/internal/value/check"
	"github.com/whilec/whilec/gkat/internal/value/prover"
	"github.com/whilec/whilec/gkat/internal/value/scheme"
	"github.com/whilec/whilec/gkat/internal/value/term"
	"github.com/whilec/whilec/ir"
)

// A proof is a table with what it is about.
type proof struct {
	terms
	pair  *scheme.Pair
	table check.Table
	trace bool
}

func (p proof) accepted() bool { return check.Check(p.pair, p.table, p.trace) == nil }

// A run is one concrete case of a state.
type run struct {
	proof
	random  *rand.Rand
	symbols world
	at      [2]scheme.BlockID
	moved   [2]bool
	slots   map[scheme.Slot]value
}

func listFacts(f *prover.Facts) (list []term.ID) {
	for f != nil {
		var fact term.ID
		fact, f = f.Split()
		list = append(list, fact)
	}
	return list
}

func (p proof) satisfies(w world, f *prover.Facts) bool {
	return !slices.ContainsFunc(listFacts(f), func(fact term.ID) bool { return !w.eval(p.meaning(fact)).holds() })
}

// sample picks values for the symbols of a state, and reports whether they satisfy its facts.
func (p proof) sample(random *rand.Rand, s scheme.State) (run, bool) {
	r := run{proof: p, random: random, at: s.At, slots: map[scheme.Slot]value{}}
	r.symbols, _ = anyWorld(random)
	for slot := range scheme.Slot(len(p.pair.Variables)) {
		if t := s.Frame.Get(slot); t != term.None {
			r.slots[slot] = r.symbols.eval(p.meaning(t))
		}
	}
	return r, p.satisfies(r.symbols, s.Facts)
}

func (r *run) block(side scheme.Side) *scheme.Block { return &r.pair.Blocks[r.at[side]] }

func (r *run) template(t term.ID) value {
	return newWorld(func(v *ir.Expr) value {
		slot := scheme.Slot(r.Index(r.terms.symbols[v.Var]))
		if _, ok := r.slots[slot]; !ok {
			r.slots[slot] = sample(r.random, v.Sort)
		}
		return r.slots[slot]
	}).eval(r.meaning(t))
}

func (r *run) assign(assigns []scheme.Assign) {
	pending := map[scheme.Slot]value{}
	for _, a := range assigns {
		if pending[a.Slot] = r.template(a.Value); !a.Deferred {
			maps.Copy(r.slots, pending)
			clear(pending)
		}
	}
}

func (r *run) enter(side scheme.Side, block scheme.BlockID) {
	r.at[side], r.moved[side] = block, true
	r.assign(r.block(side).Assigns)
}

func (r *run) perform(sides ...scheme.Side) {
	ticks := false
	for _, side := range sides {
		r.assign(r.block(side).Event.Results)
		ticks = ticks || len(r.block(side).Event.Results) > 0
	}
	if ticks {
		next := &ir.Expr{Sort: ir.Integer(), Function: &ir.Function{Name: "next"}}
		r.slots[scheme.Clock] = call(next, []value{r.slots[scheme.Clock]})
	}
	for _, side := range sides {
		r.enter(side, r.block(side).Next)
	}
}

// shows returns what the outside world sees of a side's block.
func (r *run) shows(side scheme.Side) string {
	b := r.block(side)
	text := fmt.Sprint(b.Kind)
	if b.Event != nil {
		text += " " + b.Event.Key
		for _, arg := range b.Event.Args {
			text += " " + r.template(arg).String()
		}
	}
	return text
}

// behaviour runs one side for a while, and returns what it shows and where it stops.
func (r run) behaviour(side scheme.Side) (shown []string, end scheme.Kind) {
	r.slots = maps.Clone(r.slots)
	for range 40 {
		switch b := r.block(side); b.Kind {
		case scheme.Branch:
			r.enter(side, b.Arm(r.template(b.Cond).holds()))
		case scheme.Emit:
			shown = append(shown, r.shows(side))
			r.perform(side)
		default:
			return append(shown, r.shows(side)), b.Kind
		}
	}
	return shown, scheme.Branch
}

// differs reports whether some run shows the programs to differ.
func (p proof) differs(random *rand.Rand) bool {
	for range 12 {
		r, _ := p.sample(random, p.pair.Start())
		left, leftEnd := r.behaviour(scheme.Left)
		right, rightEnd := r.behaviour(scheme.Right)
		excused := leftEnd == scheme.Error || p.trace && leftEnd == scheme.Reject && rightEnd == scheme.Reject
		if !excused && leftEnd != scheme.Branch && rightEnd != scheme.Branch && !slices.Equal(left, right) {
			return true
		}
	}
	return false
}

// afterCase returns what follows the first case of a script.
func afterCase(script []check.Move) []check.Move {
	for open := 1; open > 0 && len(script) > 0; script = script[1:] {
		open += int(bit(script[0].Kind <= check.Abandon) - bit(script[0].Kind >= check.Finish))
	}
	return script
}

// refuted reports whether some concrete case of a place shows a move of its script to be wrong.
func (p proof) refuted(random *rand.Rand, samples int) bool {
	for i, place := range p.table {
		if i == 0 {
			place.State = p.pair.Start()
		}
		for range samples {
			if r, ok := p.sample(random, place.State); ok && !r.follows(place) {
				return true
			}
		}
	}
	return false
}

func (r *run) follows(place check.Place) bool {
	for script := place.Script; len(script) > 0; {
		m := script[0]
		script = script[1:]
		left, right, own := r.block(scheme.Left).Kind, r.block(scheme.Right).Kind, r.block(m.Side)
		same := r.shows(scheme.Left) == r.shows(scheme.Right)
		switch {
		case m.Kind == check.Split && m.Cond != term.None:
			if !r.symbols.eval(r.meaning(m.Cond)).holds() {
				script = afterCase(script)
			}
		case m.Kind == check.Abandon && r.trace:
			dead := pick(r.random, scheme.Left, scheme.Right)
			if r.at[dead] = scheme.Dead; dead == scheme.Left {
				script = afterCase(script)
			}
		case m.Kind == check.Take && own.Kind == scheme.Branch && r.template(own.Cond).holds() == m.Holds:
			r.enter(m.Side, own.Arm(m.Holds))
		case m.Kind == check.Both && left == scheme.Emit && same:
			r.perform(scheme.Left, scheme.Right)
		case m.Kind == check.Alone && own.Kind == scheme.Emit && (right == scheme.Error || r.trace && r.block(m.Side.Other()).Kind == scheme.Reject):
			r.perform(m.Side)
		case m.Kind == check.Finish:
			return left == scheme.Error || same && (left == scheme.Accept || left == scheme.Reject)
		default:
			return m.Kind == check.Cover && m.Place > 0 && int(m.Place) < len(r.table) && r.arrives(place, r.table[m.Place], m.Values.Values())
		}
	}
	return false
}

func (r *run) arrives(from, to check.Place, values map[term.ID]term.ID) bool {
	there := newWorld(func(v *ir.Expr) value {
		if t, ok := values[r.terms.symbols[v.Var]]; ok {
			v = r.meaning(t)
		}
		return r.symbols.eval(v)
	})
	ok := to.State.At == r.at && r.satisfies(there, to.State.Facts)
	for slot := range scheme.Slot(len(r.pair.Variables)) {
		if t := to.State.Frame.Get(slot); t != term.None {
			v, known := r.slots[slot]
			ok = ok && known && v.equal(there.eval(r.meaning(t)))
		}
	}
	for side := range scheme.Side(2) {
		falls := r.moved[side] || r.block(side).Kind == scheme.Reject
		for i := 0; !falls && i < min(len(from.Measure[side]), len(to.Measure[side])); i++ {
			before, after := r.symbols.eval(r.meaning(from.Measure[side][i])).number(), there.eval(r.meaning(to.Measure[side][i])).number()
			if after.Cmp(before) > 0 {
				break
			}
			falls = after.Cmp(before) < 0 && before.Sign() >= 0
		}
		ok = ok && falls
	}
	return ok
}
