package logic

import (
	"slices"

	"github.com/whilec/whilec/gkat/internal/sat"
)

// An oracle decides satisfiability under the path in focus. Moving the focus
// costs the distance between two paths, not their length.
//
// The path's literals narrow the ranges of quantities, and its other conjuncts
// are constraints. The model gives each quantity a value in its range, and
// satisfies every constraint that is not dirty.
type oracle struct {
	store *Store

	frames     Paged[int32, frame] // one for each conjunct in focus
	conflictAt int32               // the depth at which the literals clash, or 0
	trail      Paged[int32, undo]
	marks      Paged[nodeID, mark]
	variables  Paged[Quantity, variable]

	constraints []constraint
	dirty       []constraintID
	occurrences []occurrence // those of each constraint, in order

	epoch   stamp // changes with the model and with what is held
	visit   stamp
	core    []constraintID
	changes []change
	scarce  constraintID // from 1, a constraint whose witness was hard to find

	solver sat.Solver
	cuts   []cut
	clause []sat.Lit
}

// A stamp dates a cached result. When the stamps of a kind wrap around, all its results are dropped.
type stamp uint32

func (o *oracle) newEpoch() {
	if o.epoch++; o.epoch == 0 {
		for id := range o.marks.Len() {
			o.marks.At(id).valueAt, o.marks.At(id).costAt = 0, 0
		}
		o.epoch++
	}
}

func (o *oracle) newVisit() {
	if o.visit++; o.visit == 0 {
		for id := range o.marks.Len() {
			o.marks.At(id).visitedAt = 0
		}
		for q := range o.variables.Len() {
			o.variables.At(q).visitedAt = 0
		}
		o.visit++
	}
}

type frame struct {
	path               Path
	trail, constraints int32
}

// An undo takes back one held guard, and the range its quantity had before.
type undo struct {
	guard     Guard
	low, high Value
	excluded  int32
}

// A mark is what the oracle knows about a node.
type mark struct {
	valueAt, costAt, visitedAt stamp
	cost                       cost
	lit                        sat.Lit
	held                       Guard // the node's guard or its negation, if the path asserts one
	value                      bool
}

// A variable is a quantity's state. Both ends of its range are allowed values.
type variable struct {
	low, high, value Value
	// excluded and last head lists in the trail and in the occurrences. They
	// count from 1, and 0 ends a list.
	excluded, last, occurrences int32
	visitedAt                   stamp
}

// An occurrence says that a constraint reads a quantity.
type occurrence struct {
	quantity   Quantity
	constraint constraintID
	previous   int32
}

type constraintID int32

type constraint struct {
	guard     Guard
	occurring int32 // where its quantities start
	// If the constraint is a wide disjunction, witness is an operand that the
	// model satisfies. Changes outside it do not make the constraint dirty.
	witness Guard
	dirty   bool
	inCore  bool
}

func (o *oracle) allows(p Path, g Guard) bool {
	o.focus(p)
	if o.conflictAt != 0 || o.marks.At(g.node()).held == g.Not() && g != True {
		return false
	}
	o.push(-1, g)
	o.scarce = 0
	satisfiable := o.satisfiable()
	o.pop()
	o.secureWitness()
	return satisfiable
}

// grow makes room for the nodes that are new in the store.
func (o *oracle) grow() {
	o.marks.Cover(o.store.nodes.Len())
}

func (o *oracle) focus(p Path) {
	s := o.store
	o.grow()
	for _, q := range s.quantities[o.variables.Len():] {
		o.variables.Add(variable{high: q.top})
	}
	var few [16]Path
	missing := few[:0]
	for ; p != Root; p = s.links.At(p).parent {
		if depth := s.links.At(p).depth; depth <= o.frames.Len() && o.frames.At(depth-1).path == p {
			break
		}
		missing = append(missing, p)
	}
	for o.frames.Len() > s.links.At(p).depth {
		o.pop()
	}
	for i := len(missing) - 1; i >= 0; i-- {
		o.push(missing[i], s.links.At(missing[i]).guard)
	}
}

func (o *oracle) push(p Path, g Guard) {
	held := o.trail.Len()
	o.frames.Add(frame{p, held, int32(len(o.constraints))})
	if o.conflictAt == 0 && !o.hold(g) {
		o.conflictAt = o.frames.Len()
	}
	o.newEpoch()
	o.store.Meter.Spend(4 + 2*int64(o.trail.Len()-held))
}

func (o *oracle) pop() {
	if o.conflictAt == o.frames.Len() {
		o.conflictAt = 0
	}
	f := *o.frames.At(o.frames.Len() - 1)
	o.frames.Cut(o.frames.Len() - 1)
	for i := o.trail.Len() - 1; i >= f.trail; i-- {
		u := o.trail.At(i)
		o.marks.At(u.guard.node()).held = False
		if n := o.store.nodes.At(u.guard.node()); n.isComparison() {
			v := o.variables.At(Quantity(n.a))
			v.low, v.high, v.excluded = u.low, u.high, u.excluded
		}
	}
	o.trail.Cut(f.trail)
	if int(f.constraints) < len(o.constraints) {
		first := o.constraints[f.constraints].occurring
		for _, oc := range slices.Backward(o.occurrences[first:]) {
			v := o.variables.At(oc.quantity)
			v.last, v.occurrences = oc.previous, v.occurrences-1
		}
		o.occurrences, o.constraints = o.occurrences[:first], o.constraints[:f.constraints]
	}
}

// hold asserts g, and returns false if that plainly contradicts what is held.
func (o *oracle) hold(g Guard) bool {
	if g.node() == 0 {
		return g == True
	}
	m, n := o.marks.At(g.node()), o.store.nodes.At(g.node())
	if m.held != False {
		return m.held == g
	}
	m.held = g
	if n.isComparison() {
		return o.narrow(g, n)
	}
	o.trail.Add(undo{guard: g})
	if n.op == opAnd && !g.negated() {
		for _, arg := range o.store.operandsOf(n) {
			if !o.hold(arg) {
				return false
			}
		}
		return true
	}
	id := constraintID(len(o.constraints))
	o.constraints = append(o.constraints, constraint{guard: g, occurring: int32(len(o.occurrences))})
	o.soil(id)
	o.newVisit()
	o.store.Meter.Spend(o.register(g.node(), id))
	return true
}

// register notes the quantities below a node as occurring in a constraint, and
// returns the work that took.
func (o *oracle) register(id nodeID, c constraintID) int64 {
	if !o.firstVisit(id) {
		return 1
	}
	n := o.store.nodes.At(id)
	if n.isComparison() {
		if v := o.variables.At(Quantity(n.a)); v.visitedAt != o.visit {
			v.visitedAt = o.visit
			o.occurrences = append(Grown(o.occurrences), occurrence{Quantity(n.a), c, v.last})
			v.last, v.occurrences = int32(len(o.occurrences)), v.occurrences+1
		}
		return 1
	}
	work := int64(1)
	for _, arg := range o.store.operandsOf(n) {
		work += o.register(arg.node(), c)
	}
	return work
}

func (o *oracle) firstVisit(id nodeID) bool {
	m := o.marks.At(id)
	first := m.visitedAt != o.visit
	m.visitedAt = o.visit
	return first
}

// narrow shrinks a range by the literal g, and returns false if none is left.
func (o *oracle) narrow(g Guard, n *node) bool {
	q, c := Quantity(n.a), Value(n.b)
	v := o.variables.At(q)
	o.trail.Add(undo{g, v.low, v.high, v.excluded})
	switch {
	case n.op == opEqual && g.negated():
		v.excluded = o.trail.Len()
	case n.op == opEqual:
		v.low, v.high = max(v.low, c), min(v.high, c)
	case g.negated():
		v.low = max(v.low, c+1)
	default:
		v.high = min(v.high, c)
	}
	for v.low <= v.high && !o.inRange(q, v.low) {
		v.low++
		o.store.Meter.Spend(1)
	}
	for v.low <= v.high && !o.inRange(q, v.high) {
		v.high--
		o.store.Meter.Spend(1)
	}
	switch {
	case v.low > v.high:
		return false
	case v.value > v.high:
		o.assign(q, v.high)
	case !o.inRange(q, v.value):
		o.assign(q, v.low)
	}
	return true
}

func (o *oracle) inRange(q Quantity, value Value) bool {
	v := o.variables.At(q)
	if value < v.low || value > v.high {
		return false
	}
	if v.excluded == 0 || value == o.store.quantities[q].top {
		return true
	}
	id := *o.store.comparisonSlot(opEqual, q, value)
	return id == 0 || o.marks.At(id).held != id.guard().Not()
}

func (o *oracle) assign(q Quantity, value Value) {
	v := o.variables.At(q)
	if v.value == value {
		return
	}
	v.value = value
	o.newEpoch()
	o.store.Meter.Spend(int64(v.occurrences))
	for i := v.last; i != 0; i = o.occurrences[i-1].previous {
		id := o.occurrences[i-1].constraint
		if w := o.constraints[id].witness; w == False || o.store.mayRead(w, q) {
			o.soil(id)
		}
	}
}

func (o *oracle) soil(id constraintID) {
	if c := &o.constraints[id]; !c.dirty {
		c.dirty = true
		o.dirty = append(o.dirty, id)
	}
}
