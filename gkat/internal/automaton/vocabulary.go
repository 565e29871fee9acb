package automaton

import (
	"cmp"
	"slices"

	"github.com/whilec/whilec/gkat/internal/flow"
	"github.com/whilec/whilec/gkat/internal/logic"
	"github.com/whilec/whilec/ir"
)

// A vocabulary holds the user's words for the literals of a store.
type vocabulary struct {
	source   *flow.Source
	words    map[logic.Guard]word
	subjects map[logic.Quantity]*subject
	phrases  map[phrase]*ir.Test
	sizes    map[logic.Guard]int
}

// A word is a literal as a test, with its place in the order of the source.
type word struct {
	test    *ir.Test
	rank    int
	written bool // the program holds the test, and not only its negation
}

// A subject is a quantity that the program tests.
type subject struct {
	name     string
	kind     int // tells apart quantities that bear the same name
	literals []logic.Guard
}

// A phrase is a guard with the atoms on which it matters.
type phrase struct{ guard, care logic.Guard }

func newVocabulary(source *flow.Source, p *ir.Program) *vocabulary {
	v := &vocabulary{source, map[logic.Guard]word{}, map[logic.Quantity]*subject{}, map[phrase]*ir.Test{}, map[logic.Guard]int{}}
	for s := range p.Body.All() {
		if s.Cond != nil {
			v.learn(s.Cond)
		}
	}
	return v
}

func (v *vocabulary) learn(t *ir.Test) {
	for _, arg := range t.Args {
		v.learn(arg)
	}
	if t.Op != ir.OpPrimitive {
		return
	}
	g := v.source.Guard(t)
	l, ok := v.source.Store.Literal(g)
	known, isKnown := v.words[g]
	if !ok || known.written {
		return
	}
	if isKnown {
		v.words[g] = word{t, known.rank, true}
		return
	}
	negation := ir.Negate(t)
	if v.source.Guard(negation) != g.Not() {
		negation = ir.Not(t)
	}
	rank := len(v.words)
	v.words[g], v.words[g.Not()] = word{t, rank, true}, word{negation, rank, false}
	s := v.subjects[l.Quantity]
	if s == nil {
		s = newSubject(t.Primitive)
		v.subjects[l.Quantity] = s
	}
	s.literals = append(s.literals, g, g.Not())
}

func newSubject(p *ir.Primitive) *subject {
	switch q := p.Subject; {
	case q == nil:
		return &subject{name: p.Name}
	case q.IsVar:
		return &subject{name: string(q.Reads[0]), kind: 1}
	default:
		return &subject{name: q.Name, kind: 2}
	}
}

// compareNames orders the quantities that the program tests in the same way
// for every program.
func (v *vocabulary) compareNames(q, r logic.Quantity) int {
	s, t := v.subjects[q], v.subjects[r]
	return cmp.Or(cmp.Compare(s.name, t.name), cmp.Compare(s.kind, t.kind))
}

// spell returns a formula as a test with its operands in the order of the
// source, and the least rank in it.
func (v *vocabulary) spell(f formula) word {
	switch {
	case f.guard == logic.True:
		return word{test: ir.True()}
	case f.guard == logic.False:
		return word{test: ir.False()}
	case f.args == nil:
		return v.words[f.guard]
	}
	parts := make([]word, len(f.args))
	for i, arg := range f.args {
		parts[i] = v.spell(arg)
	}
	slices.SortStableFunc(parts, func(x, y word) int { return cmp.Compare(x.rank, y.rank) })
	tests := make([]*ir.Test, len(parts))
	for i, part := range parts {
		tests[i] = part.test
	}
	if f.all {
		return word{test: ir.And(tests...), rank: parts[0].rank}
	}
	return word{test: ir.Or(tests...), rank: parts[0].rank}
}
