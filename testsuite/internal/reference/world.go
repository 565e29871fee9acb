package reference

import (
	"cmp"
	"errors"
	"maps"
	"math/big"
	"slices"

	"github.com/whilec/whilec/ir"
)

// An atom gives every quantity of a world a value. Its byte i is a position,
// counted from 1, in the values of quantity i.
type atom string

// A partial is like an atom, but may leave a quantity unknown.
type partial string

const (
	unknown   = 0
	maxValues = 255
	maxAtoms  = 1 << 14
)

// A role separates quantities that may bear the same name.
type role uint8

const (
	described   role = iota // the subject of tests
	undescribed             // the truth of a test that has no subject, as 0 or 1
	indicator               // in an atom, the value that an indicator starts with
)

type quantityID struct {
	role role
	name string
}

// A quantity is something that atoms give a value.
type quantity struct {
	*ir.Quantity
	role   role
	index  int
	values []*big.Int // at least one from each region around the constants in use
}

// A world holds what some programs can observe and how their actions change it.
type world struct {
	*vocabulary
	quantities []*quantity
	byID       map[quantityID]*quantity
	first      partial // what is known before the first step
	atoms      map[partial][]atom
}

// newWorld returns the world of the programs and of some further tests.
func newWorld(programs []*ir.Program, further ...*ir.Primitive) (*world, error) {
	v, err := newVocabulary(programs, further)
	if err != nil {
		return nil, err
	}
	w := &world{vocabulary: v, byID: map[quantityID]*quantity{}, atoms: map[partial][]atom{}}
	for _, p := range programs {
		w.addQuantities(p)
	}
	for _, test := range further {
		w.addTest(test, v.hidden)
	}
	w.first = w.initially(programs)
	count := 1
	for _, q := range w.quantities {
		if q.role != indicator || w.first[q.index] == unknown {
			count *= len(q.values)
		}
		if count > maxAtoms || len(q.values) > maxValues {
			return nil, errors.New("there are too many atoms to enumerate")
		}
	}
	return w, nil
}

func (w *world) addQuantities(p *ir.Program) {
	own := w.indicators[p]
	for _, test := range primitives(p) {
		w.addTest(test, own)
	}
	for _, d := range p.Private {
		if own[d.Var] {
			w.add(indicator, ir.Variable(d.Var)).include(cmp.Or(d.Value, new(big.Int)))
		}
	}
}

// addTest makes room for a test's constant and for the values on both sides of it.
func (w *world) addTest(test *ir.Primitive, own varSet) {
	test = w.description(test)
	if test.Subject == nil {
		w.add(undescribed, &ir.Quantity{Name: test.Name, Opaque: true}).include(big.NewInt(0), big.NewInt(1))
		return
	}
	q := w.add(idOf(test, own).role, test.Subject)
	if q.Value != nil {
		q.include(q.Value)
		return
	}
	for offset := int64(-1); offset <= 1; offset++ {
		q.include(new(big.Int).Add(test.Constant, big.NewInt(offset)))
	}
}

func (w *world) add(r role, subject *ir.Quantity) *quantity {
	id := quantityID{r, subject.Name}
	if w.byID[id] == nil {
		w.byID[id] = &quantity{Quantity: subject, role: r, index: len(w.quantities)}
		w.quantities = append(w.quantities, w.byID[id])
	}
	return w.byID[id]
}

// idOf names the quantity that a test reads in a program whose indicators are own.
func idOf(test *ir.Primitive, own varSet) quantityID {
	switch {
	case test.Subject == nil:
		return quantityID{undescribed, test.Name}
	case test.Subject.IsVar && own[test.Subject.Reads[0]]:
		return quantityID{indicator, string(test.Subject.Reads[0])}
	}
	return quantityID{described, test.Subject.Name}
}

// initially completes the ranges of variables with the constants that are put
// in them, and returns what holds before the first step.
func (w *world) initially(programs []*ir.Program) partial {
	known := make([]byte, len(w.quantities))
	for _, q := range w.quantities {
		if !q.IsVar {
			continue
		}
		v := q.Reads[0]
		for _, name := range slices.Sorted(maps.Keys(w.effects)) {
			if e := w.effects[name]; e.Value != nil && e.Writes[0] == v {
				q.include(e.Value)
			}
		}
		if d, ok := w.shared[v]; ok && d.Value != nil {
			q.include(d.Value)
			known[q.index] = q.position(d.Value)
		}
		if q.role == indicator && !isInput(v, programs) {
			known[q.index] = 1 // nobody reads it: each side has a value of its own
		}
	}
	return partial(known)
}

func isInput(v ir.Var, programs []*ir.Program) bool {
	return slices.ContainsFunc(programs, func(p *ir.Program) bool {
		return slices.ContainsFunc(p.Private, func(d ir.Decl) bool { return d.Var == v && d.Value == nil })
	})
}

func (q *quantity) include(values ...*big.Int) {
	for _, value := range values {
		if q.position(value) == unknown {
			q.values = append(q.values, value)
		}
	}
}

func (q *quantity) position(value *big.Int) byte {
	return byte(1 + slices.IndexFunc(q.values, func(v *big.Int) bool { return v.Cmp(value) == 0 }))
}

// completions returns, in order, the atoms that agree with what is known.
func (w *world) completions(known partial) []atom {
	if w.atoms[known] != nil {
		return w.atoms[known]
	}
	atoms := []atom{""}
	for _, q := range w.quantities {
		var longer []atom
		for _, a := range atoms {
			for i := range q.values {
				if position := byte(i + 1); known[q.index] == unknown || known[q.index] == position {
					longer = append(longer, a+atom([]byte{position}))
				}
			}
		}
		atoms = longer
	}
	w.atoms[known] = atoms
	return atoms
}

// allAtoms returns the paper's A.
func (w *world) allAtoms() []atom { return w.completions(partial(make([]byte, len(w.quantities)))) }

// holds evaluates a test of a program whose indicators are own.
func (w *world) holds(t *ir.Test, a atom, own varSet) bool {
	switch t.Op {
	case ir.OpPrimitive:
		test := w.description(t.Primitive)
		q := w.byID[idOf(test, own)]
		value := q.values[a[q.index]-1]
		if test.Subject == nil {
			return value.Sign() != 0
		}
		return test.Relation.Holds(value.Cmp(test.Constant))
	case ir.OpNot:
		return !w.holds(t.Args[0], a, own)
	case ir.OpAnd:
		return !slices.ContainsFunc(t.Args, func(arg *ir.Test) bool { return !w.holds(arg, a, own) })
	case ir.OpOr:
		return slices.ContainsFunc(t.Args, func(arg *ir.Test) bool { return w.holds(arg, a, own) })
	default:
		return t.Op == ir.OpTrue
	}
}

// after returns what is still known once an action has run on an atom.
func (w *world) after(a atom, action string) partial {
	e := w.effect(action)
	known := []byte(a)
	for _, q := range w.quantities {
		switch {
		case q.role == indicator:
		case q.IsVar && e.Value != nil && e.Writes[0] == q.Reads[0]:
			known[q.index] = q.position(e.Value)
		case w.mayChange(e, q.Quantity):
			known[q.index] = unknown
		}
	}
	return partial(known)
}

func (w *world) mayChange(e *ir.Effect, q *ir.Quantity) bool {
	if q.Opaque && (e.Opaque || slices.ContainsFunc(e.Writes, w.isPublic)) {
		return true
	}
	return slices.ContainsFunc(q.Reads, func(v ir.Var) bool {
		return slices.Contains(e.Writes, v) || e.Opaque && w.isPublic(v)
	})
}
