// Package flow lowers programs to flow graphs.
//
// An [Alphabet] numbers the tests and actions of the programs at hand, and
// knows which action may change which test. A [Source] has a node for each
// statement, and is what counterexamples are replayed on. A [Graph] is what the
// checker walks: indicators are compiled into its nodes, jumps are only edges,
// and ids rise along every edge that closes no cycle.
package flow

import (
	"cmp"
	"math/big"
	"slices"

	"github.com/whilec/whilec/gkat/internal/logic"
	"github.com/whilec/whilec/ir"
)

// An Alphabet gives ids to the tests and actions of some programs.
type Alphabet struct {
	Store *logic.Store
	// Framed says that something known before an action may still hold after it.
	Framed bool
	// Initial is what holds of the private variables at the start.
	Initial logic.Guard

	*survey
	private     map[ir.Var]bool // the private variables that hold data
	variables   map[ir.Var]varID
	quantityIDs map[quantityKey]logic.Quantity
	footprints  []footprint
	reads       []footprintID // by quantity
	testNames   nameTable
	comparisons []comparison // by the test's number
	actionNames nameTable
	actions     []Action
}

type (
	varID       int32
	footprintID int32
)

// The footprints that every alphabet begins with.
const (
	everything footprintID = iota // that is public
	nothing
)

// A footprint is the variables that a quantity reads or an action writes.
type footprint struct {
	vars   []varID
	public bool // some of vars are
	opaque bool // it also takes in everything public
}

func (f *footprint) overlaps(g *footprint) bool {
	if f.opaque && (g.opaque || g.public) || g.opaque && f.public {
		return true
	}
	for _, v := range f.vars {
		if slices.Contains(g.vars, v) {
			return true
		}
	}
	return false
}

// An ActionID numbers an action of an [Alphabet].
type ActionID int32

// An Action is what the checker knows about an action.
type Action struct {
	// Sets is the literal that holds after the action, or True if there is none.
	// It then says that Quantity has Value.
	Sets     logic.Guard
	Quantity logic.Quantity
	Value    logic.Value
	writes   footprintID
}

// A role separates quantities that bear the same name.
type role uint8

const (
	expression role = iota
	variable
	input // the value that an indicator starts with
)

type quantityKey struct {
	role role
	name string
}

func keyOf(q *ir.Quantity) quantityKey {
	if q.IsVar {
		return quantityKey{variable, string(q.Reads[0])}
	}
	return quantityKey{expression, q.Name}
}

// Action returns the action of the given id.
func (a *Alphabet) Action(id ActionID) *Action { return &a.actions[id] }

// Changes reports whether an action may change a quantity.
func (a *Alphabet) Changes(id ActionID, q logic.Quantity) bool {
	return a.footprints[a.actions[id].writes].overlaps(&a.footprints[a.reads[q]])
}

func (a *Alphabet) footprint(vars []ir.Var, opaque bool) footprintID {
	f := footprint{opaque: opaque}
	for _, v := range vars {
		id, ok := a.variables[v]
		if !ok {
			id = varID(len(a.variables))
			a.variables[v] = id
		}
		f.vars = append(f.vars, id)
		f.public = f.public || !a.private[v]
	}
	a.footprints = append(logic.Grown(a.footprints), f)
	return footprintID(len(a.footprints) - 1)
}

func (a *Alphabet) actionID(action *ir.Action) ActionID {
	id, isNew := a.actionNames.number(action.Name)
	if !isNew {
		return ActionID(id)
	}
	entry := Action{Sets: logic.True, writes: everything}
	// The survey lacks an action from outside the programs.
	if e := cmp.Or(a.effect(action), action.Effect); e != nil {
		entry.writes = a.footprint(e.Writes, e.Opaque)
		if e.Value != nil {
			entry.Sets, entry.Quantity, entry.Value = a.valueOf(e.Writes[0], e.Value)
		}
	}
	a.actions = append(logic.Grown(a.actions), entry)
	return ActionID(id)
}

// valueOf returns the literal that says all that tests can tell of v = value.
func (a *Alphabet) valueOf(v ir.Var, value *big.Int) (logic.Guard, logic.Quantity, logic.Value) {
	key := quantityKey{variable, string(v)}
	s := a.scales[key]
	if s == nil {
		return logic.True, 0, 0
	}
	q := a.quantity(key, s)
	rank, _ := s.rank(value)
	return a.Store.Equal(q, rank), q, rank
}

// quantity returns the id of the quantity that a scale measures.
func (a *Alphabet) quantity(key quantityKey, s *scale) logic.Quantity {
	q, ok := a.quantityIDs[key]
	if ok {
		return q
	}
	reads := nothing
	if key.role != input {
		reads = a.footprint(s.subject.Reads, s.subject.Opaque)
	}
	q = a.newQuantity(s.top(), reads)
	a.quantityIDs[key] = q
	return q
}

func (a *Alphabet) newQuantity(top logic.Value, reads footprintID) logic.Quantity {
	a.reads = append(logic.Grown(a.reads), reads)
	return a.Store.NewQuantity(top)
}
