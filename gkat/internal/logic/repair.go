package logic

import (
	"math"

	"github.com/whilec/whilec/gkat/internal/sat"
)

const (
	greedyRounds = 2 // repairs tried before the solver is called
	localRounds  = 6 // and before it gets all constraints that are connected
	fewEnough    = 8 // so many constraints go to the solver together at once
)

// satisfiable repairs the model until it satisfies the path in focus, or some
// of the constraints prove that none does. If the meter runs out it says true.
func (o *oracle) satisfiable() bool {
	if o.conflictAt != 0 {
		return false
	}
	defer o.clearCore()
	for round := 0; o.findViolated() && !o.store.Meter.Out(); round++ {
		if round < greedyRounds {
			if !o.repairGreedily() {
				return false
			}
			continue
		}
		o.growCore(round >= localRounds)
		if o.solveCore() == sat.Unsat {
			return false
		}
	}
	return true
}

// findViolated leaves dirty only the constraints that the model violates, and
// reports whether there are any.
func (o *oracle) findViolated() bool {
	violated := o.dirty[:0]
	for _, id := range o.dirty {
		// The list may name a constraint that is gone, or name one twice.
		if int(id) < len(o.constraints) && o.constraints[id].dirty {
			o.constraints[id].dirty = false
			if !o.check(id) {
				violated = append(violated, id)
			}
		}
	}
	for _, id := range violated {
		o.constraints[id].dirty = true
	}
	o.dirty = violated
	return len(violated) > 0
}

// holds evaluates g in the model.
func (o *oracle) holds(g Guard) bool {
	n := o.store.nodes.At(g.node())
	if n.isComparison() {
		return n.holdsAt(o.variables.At(Quantity(n.a)).value) != g.negated()
	}
	m := o.marks.At(g.node())
	if m.valueAt != o.epoch {
		m.valueAt, m.value = o.epoch, o.evaluate(n)
	}
	return m.value != g.negated()
}

func (o *oracle) evaluate(n *node) bool {
	value, work := n.op == opAnd, int64(1)
	for _, arg := range o.store.operandsOf(n) {
		work++
		if n.op == opXor {
			value = value != o.holds(arg)
		} else if value = o.holds(arg); !value {
			break
		}
	}
	o.store.Meter.Spend(work)
	return value
}

// A cost estimates how many constraints it would disturb to flip a node's value.
type cost int32

// fixed is the cost of a node whose value follows from what is held.
const fixed cost = math.MaxInt32

type change struct {
	quantity Quantity
	value    Value
}

// repairGreedily makes the cheapest changes that promise to mend each violated
// constraint. It returns false if one of them cannot be mended at all.
func (o *oracle) repairGreedily() bool {
	for _, id := range o.dirty {
		g := o.constraints[id].guard
		if o.holds(g) {
			continue
		}
		if o.flipCost(g.node()) == fixed {
			return false
		}
		o.flip(g.node())
	}
	return true
}

// flip tries to change the value of a node that is not fixed.
func (o *oracle) flip(id nodeID) {
	o.newVisit()
	o.changes = o.changes[:0]
	o.planFlip(id)
	for _, c := range o.changes {
		o.assign(c.quantity, c.value)
	}
}

func (o *oracle) flipCost(id nodeID) cost {
	m, n := o.marks.At(id), o.store.nodes.At(id)
	if m.costAt == o.epoch {
		return m.cost
	}
	o.store.Meter.Spend(2)
	value := o.holds(id.guard())
	c := fixed
	switch {
	case m.held == id.guard().If(value):
	case n.isComparison():
		if _, ok := o.flipped(n); ok {
			c = cost(o.variables.At(Quantity(n.a)).occurrences)
		}
	case n.op == opAnd && !value:
		c = o.costOfAll(n)
	default:
		c = o.flipCost(o.cheapest(n))
	}
	m.costAt, m.cost = o.epoch, c
	return c
}

// costOfAll is the cost of making every operand true.
func (o *oracle) costOfAll(n *node) cost {
	var sum int64
	for _, arg := range o.store.operandsOf(n) {
		if !o.holds(arg) {
			c := o.flipCost(arg.node())
			if c == fixed {
				return fixed
			}
			sum += int64(c)
		}
	}
	return cost(min(sum, int64(fixed-1)))
}

func (o *oracle) cheapest(n *node) nodeID {
	args := o.store.operandsOf(n)
	best, least, start := args[0].node(), fixed, o.scanStart(args)
	for i := 0; i < len(args) && (i < wide || least == fixed); i++ {
		id := args[(start+i)%len(args)].node()
		if c := o.flipCost(id); c < least {
			best, least = id, c
		}
	}
	return best
}

// flipped returns a value in range on which the comparison comes out the other way.
func (o *oracle) flipped(n *node) (Value, bool) {
	q, c := Quantity(n.a), Value(n.b)
	v := o.variables.At(q)
	for _, candidate := range [...]Value{c, c + 1, v.low, v.high} {
		if n.holdsAt(candidate) != n.holdsAt(v.value) && o.inRange(q, candidate) {
			return candidate, true
		}
	}
	return 0, false
}

// planFlip collects the changes behind the cost of a node that is not fixed.
func (o *oracle) planFlip(id nodeID) {
	if !o.firstVisit(id) {
		return
	}
	switch n := o.store.nodes.At(id); {
	case n.isComparison():
		value, _ := o.flipped(n)
		o.changes = append(o.changes, change{Quantity(n.a), value})
	case n.op == opAnd && !o.holds(id.guard()):
		for _, arg := range o.store.operandsOf(n) {
			if !o.holds(arg) {
				o.planFlip(arg.node())
			}
		}
	default:
		o.planFlip(o.cheapest(n))
	}
}

// growCore adds the violated constraints to those that the solver gets, and
// with connected, all that are linked to them through quantities.
func (o *oracle) growCore(connected bool) {
	if len(o.constraints) <= fewEnough {
		for id := range o.constraints {
			o.addToCore(constraintID(id))
		}
		return
	}
	for _, id := range o.dirty {
		o.addToCore(id)
	}
	o.newVisit()
	for i := 0; connected && i < len(o.core); i++ {
		for _, oc := range o.occurrencesIn(o.core[i]) {
			if v := o.variables.At(oc.quantity); v.visitedAt != o.visit {
				v.visitedAt = o.visit
				for j := v.last; j != 0; j = o.occurrences[j-1].previous {
					o.addToCore(o.occurrences[j-1].constraint)
				}
			}
		}
	}
}

func (o *oracle) occurrencesIn(id constraintID) []occurrence {
	if next := int(id) + 1; next < len(o.constraints) {
		return o.occurrences[o.constraints[id].occurring:o.constraints[next].occurring]
	}
	return o.occurrences[o.constraints[id].occurring:]
}

func (o *oracle) addToCore(id constraintID) {
	if c := &o.constraints[id]; !c.inCore {
		c.inCore = true
		o.core = append(o.core, id)
	}
}

func (o *oracle) clearCore() {
	for _, id := range o.core {
		o.constraints[id].inCore = false
	}
	o.core = o.core[:0]
}
