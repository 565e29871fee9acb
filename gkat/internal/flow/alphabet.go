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
	// Initial is what holds of the private variables at the start.
	Initial logic.Guard

	*symbols
	private    map[ir.Var]bool // the private variables that hold data
	footprints logic.Paged[footprintID, footprint]
	vars       []varID       // those of each footprint, in a row
	reads      []footprintID // by quantity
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
	from, to int32 // in the alphabet's vars
	public   bool  // some of them are
	opaque   bool  // it also takes in everything public
}

func (a *Alphabet) varsOf(f *footprint) []varID { return a.vars[f.from:f.to] }

// An ActionID numbers an action of an [Alphabet].
type ActionID int32

// An Action is what the checker knows about an action.
type Action struct {
	// Sets is the literal that holds after the action, or True if there is none.
	// It then says that Quantity has Value. It is False until the action has an id.
	Sets     logic.Guard
	Quantity logic.Quantity
	Value    logic.Value
	writes   footprintID
	effect   *ir.Effect
}

// Action returns the action of the given id.
func (a *Alphabet) Action(id ActionID) *Action { return a.actions.at(int32(id)) }

// Changes reports whether an action may change a quantity.
func (a *Alphabet) Changes(id ActionID, q logic.Quantity) bool {
	f, g := a.footprints.At(a.Action(id).writes), a.footprints.At(a.reads[q])
	if f.opaque && (g.opaque || g.public) || g.opaque && f.public {
		return true
	}
	for _, v := range a.varsOf(f) {
		if slices.Contains(a.varsOf(g), v) {
			return true
		}
	}
	return false
}

func (a *Alphabet) footprint(vars []ir.Var, opaque bool) footprintID {
	f := footprint{from: int32(len(a.vars)), to: int32(len(a.vars) + len(vars)), opaque: opaque}
	for _, v := range vars {
		id, _ := a.variables.intern(string(v))
		a.vars, f.public = append(logic.Grown(a.vars), varID(id)), f.public || !a.private[v]
	}
	return a.footprints.Add(f)
}

func (a *Alphabet) actionID(action *ir.Action) ActionID {
	id, entry := a.actions.intern(action.Name)
	if entry.Sets != logic.False {
		return ActionID(id)
	}
	entry.Sets, entry.writes = logic.True, everything
	// The symbols lack an action from outside the programs.
	if e := cmp.Or(entry.effect, action.Effect); e != nil {
		entry.writes = a.footprint(e.Writes, e.Opaque)
		if e.Value != nil {
			entry.Sets, entry.Quantity, entry.Value = a.valueOf(e.Writes[0], e.Value)
		}
	}
	return ActionID(id)
}

// valueOf returns the literal that says all that tests can tell of v = value.
func (a *Alphabet) valueOf(v ir.Var, value *big.Int) (logic.Guard, logic.Quantity, logic.Value) {
	s := a.scaleOfVariable(v)
	if s == nil {
		return logic.True, 0, 0
	}
	q := a.quantity(s)
	rank, _ := s.rank(value)
	return a.Store.Equal(q, rank), q, rank
}

// quantity returns the id of the quantity that a scale measures.
func (a *Alphabet) quantity(s *scale) logic.Quantity {
	if s.present == 0 {
		s.present = a.newQuantity(s.top(), a.footprint(s.subject.Reads, s.subject.Opaque)) + 1
	}
	return s.present - 1
}

// input returns the id of the value that an indicator starts with.
func (a *Alphabet) input(s *scale) logic.Quantity {
	if s.input == 0 {
		s.input = a.newQuantity(s.top(), nothing) + 1
	}
	return s.input - 1
}

func (a *Alphabet) newQuantity(top logic.Value, reads footprintID) logic.Quantity {
	a.reads = append(logic.Grown(a.reads), reads)
	return a.Store.NewQuantity(top)
}
