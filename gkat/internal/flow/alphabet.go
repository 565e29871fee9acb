// Package flow lowers programs to flow graphs.
//
// An [Alphabet] numbers the tests and actions of the programs at hand, and
// knows which action may change which test. A [Source] has a node for each
// statement, and is what counterexamples are replayed on. A [Graph] is what the
// checker walks: indicators are compiled into its nodes, jumps are only edges,
// and ids rise along every edge that closes no cycle.
package flow

import (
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
	quantities  []footprint // what each quantity reads
	actionIDs   map[string]ActionID
	actions     []Action
}

type varID int32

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
	*ir.Action
	// Sets is the literal that holds after the action, or True if there is none.
	// It then says that Quantity has Value.
	Sets     logic.Guard
	Quantity logic.Quantity
	Value    logic.Value
	writes   footprint
}

// A role separates quantities that bear the same name.
type role uint8

const (
	opaqueTest role = iota // the truth of a test without a subject
	expression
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
	return a.actions[id].writes.overlaps(&a.quantities[q])
}

func (a *Alphabet) footprint(vars []ir.Var, opaque bool) footprint {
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
	return f
}

func (a *Alphabet) actionID(action *ir.Action) ActionID {
	id, ok := a.actionIDs[action.Name]
	if ok {
		return id
	}
	entry := Action{Action: action, Sets: logic.True, writes: footprint{opaque: true}}
	if e := a.effect(action); e != nil {
		entry.writes = a.footprint(e.Writes, e.Opaque)
		if e.Value != nil {
			entry.Sets, entry.Quantity, entry.Value = a.valueOf(e.Writes[0], e.Value)
		}
	}
	id = ActionID(len(a.actions))
	a.actionIDs[action.Name] = id
	a.actions = append(logic.Grown(a.actions), entry)
	return id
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

// quantity returns the id of a quantity. An opaque test has no scale.
func (a *Alphabet) quantity(key quantityKey, s *scale) logic.Quantity {
	q, ok := a.quantityIDs[key]
	if ok {
		return q
	}
	top, reads := logic.Value(1), footprint{opaque: true}
	if key.role == input {
		top, reads = s.top(), footprint{}
	} else if s != nil {
		top, reads = s.top(), a.footprint(s.subject.Reads, s.subject.Opaque)
	}
	q = a.Store.NewQuantity(top)
	a.quantityIDs[key] = q
	a.quantities = append(logic.Grown(a.quantities), reads)
	return q
}

// A scale maps the integers onto a small range, so that every comparison with
// one of its constants keeps its outcome and every member of the range stands
// for some integer.
type scale struct {
	subject   *ir.Quantity
	constants []*big.Int
	ranks     []logic.Value
}

func (s *scale) finish() {
	slices.SortFunc(s.constants, (*big.Int).Cmp)
	s.constants = slices.CompactFunc(s.constants, func(x, y *big.Int) bool { return x.Cmp(y) == 0 })
	var gap big.Int
	rank := logic.Value(0)
	for i, c := range s.constants {
		if rank++; i > 0 && gap.Sub(c, s.constants[i-1]).BitLen() > 1 {
			rank++
		}
		s.ranks = append(s.ranks, rank)
	}
}

func (s *scale) top() logic.Value { return s.ranks[len(s.ranks)-1] + 1 }

// rank returns the image of n, and whether n is one of the constants.
func (s *scale) rank(n *big.Int) (logic.Value, bool) {
	switch i, found := slices.BinarySearchFunc(s.constants, n, (*big.Int).Cmp); {
	case found:
		return s.ranks[i], true
	case i == len(s.ranks):
		return s.top(), false
	default:
		return s.ranks[i] - 1, false
	}
}
