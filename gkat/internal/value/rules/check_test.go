package rules

import (
	"iter"
	"maps"
	"slices"
	"testing"

	"github.com/whilec/whilec/gkat/internal/value/check"
	"github.com/whilec/whilec/gkat/internal/value/prover"
	"github.com/whilec/whilec/gkat/internal/value/scheme"
	"github.com/whilec/whilec/gkat/internal/value/search"
	"github.com/whilec/whilec/gkat/internal/value/term"
	"github.com/whilec/whilec/ir"
)

// lower returns a pair without a table. Its one output is x.
func lower(t *testing.T, sort *ir.Sort, left, right string, trace bool) proof {
	t.Helper()
	l := newLanguage(sort)
	pair, err := scheme.Lower(newMeter(), [2]*ir.Program{l.program(left), l.program(right)}, []ir.Var{"x"})
	if err != nil {
		t.Fatal(err)
	}
	return proof{terms: termsOf(pair.Store), pair: pair, trace: trace}
}

// proofs returns what the search finds for some equivalent pairs.
func proofs(t *testing.T) map[string]proof {
	t.Helper()
	all := map[string]proof{}
	for name, c := range map[string]struct {
		left, right string
		trace       bool
	}{
		"propagation": {left: "y=x+1; print(y*2); x=y-1", right: "print(2*x+2)"},
		"chain":       {left: "if x<y&&y<z { if x<z {print(1)} else {print(2)} }", right: "if x<y&&y<z {print(1)}"},
		"hoisting":    {left: "for i=0;i<n;i++ { y=z*z; print(y+i) }", right: "w=z*z; for j=0;j<n;j++ { print(w+j) }"},
		"strength":    {left: "for i=0;i<n;i++ { print(i*4) }", right: "k=0; for i=0;i<n;i++ { print(k); k=k+4 }"},
		"bound":       {left: "for i=0;i<n;i++ { if i>=0 {print(i)} else {oops()} }", right: "for i=0;i<n;i++ { print(i) }"},
		"idle left":   {left: "for i=0;i<n;i++ {}; print(n)", right: "print(n)"},
		"idle right":  {left: "x=1", right: "for i=n;i>0;i-- { for j=0;j<i;j++ {} }; x=1"},
		"unswitching": {left: "for x<n { if p {x++} else {print(x); x=x+2} }", right: "if p { for x<n {x++} } else { for x<n {print(x); x=x+2} }"},
		"input":       {left: "for x!=0 { y=input(); x=y+y }", right: "for x!=0 { z=input(); x=2*z }"},
		"memory":      {left: "a=store(a,y,1); if y!=z { x=a[z] }", right: "if y!=z { x=a[z] }"},
		"error":       {left: "require(y!=0); print(y); require(z>0); x=1", right: "require(y!=0); require(z>0); print(y); x=1"},
		"trace":       {left: "if x<0 { print(1); fail() }; print(x)", right: "if x<0 { print(2); print(3); fail() }; print(x)", trace: true},
	} {
		for _, sort := range []*ir.Sort{ir.Integer(), ir.Signed(8)} {
			p := lower(t, sort, c.left, c.right, c.trace)
			s := search.New(p.pair, c.trace)
			for _, strategy := range search.Strategies() {
				if p.table == nil {
					p.table = s.Attempt(strategy, 1<<24).Table
				}
			}
			if !p.accepted() || p.refuted(seeded(0), 100) {
				t.Fatalf("%s over %v has no proof: %v", name, sort, check.Check(p.pair, p.table, p.trace))
			}
			all[name+" over "+sort.String()] = p
		}
	}
	return all
}

// others returns terms to put in place of t.
func (s terms) others(t term.ID) []term.ID {
	switch sort := s.Sort(t); {
	case t == term.None:
		return nil
	case sort == term.Bool:
		return []term.ID{s.Not(t), term.True, term.False}
	case s.Info(sort).IsInteger():
		return []term.ID{s.Affine(1, t, 1), s.Affine(1, t, -1), s.Affine(-1, t, 0), s.Const(sort, term.Num{}), s.NewSymbol(sort, 0)}
	default:
		return []term.ID{s.Const(sort, term.Num{}), s.NewSymbol(sort, 0)}
	}
}

// try calls visit with each of the values in a spot, and then restores it.
func try[T any](spot *T, kind string, visit func(string), values ...T) {
	old := *spot
	for _, *spot = range values {
		visit(kind)
	}
	*spot = old
}

func without[T any](list []T, i int) []T { return slices.Delete(slices.Clone(list), i, i+1) }

func replaced[T any](list []T, i int, with T) []T {
	return slices.Replace(slices.Clone(list), i, i+1, with)
}

func substitution(values iter.Seq2[term.ID, term.ID]) *term.Substitution {
	b := &term.Substitution{}
	for symbol, value := range values {
		b.Bind(symbol, value)
	}
	return b
}

func (p proof) corruptMove(m *check.Move, visit func(string)) {
	if m.Values == nil {
		m.Values = &term.Substitution{}
	}
	try(&m.Kind, "kind", visit, check.Split, check.Abandon, check.Take, check.Both, check.Alone, check.Finish, check.Absurd, check.Cover)
	try(&m.Side, "side", visit, m.Side.Other())
	try(&m.Holds, "arm", visit, !m.Holds)
	try(&m.Cond, "condition", visit, p.others(m.Cond)...)
	if m.Kind != check.Cover {
		return
	}
	for place := range int32(len(p.table) + 2) {
		try(&m.Place, "target", visit, place-1)
	}
	for _, symbol := range slices.Sorted(maps.Keys(m.Values.Values())) {
		values := maps.Clone(m.Values.Values())
		for _, values[symbol] = range append(p.others(values[symbol]), symbol, term.None, term.True) {
			try(&m.Values, "substitution", visit, substitution(maps.All(values)))
		}
	}
}

func (p proof) corruptClaim(place *check.Place, visit func(string)) {
	s, facts := &place.State, listFacts(place.State.Facts)
	for i, fact := range facts {
		for _, other := range p.others(fact) {
			var list *prover.Facts
			for _, fact := range slices.Backward(replaced(facts, i, other)) {
				list = prover.Assume(p.Store, list, fact)
			}
			try(&s.Facts, "fact", visit, list)
		}
	}
	try(&s.Facts, "fact", visit, prover.Assume(p.Store, s.Facts, term.False))
	for slot := range scheme.Slot(len(p.pair.Variables)) {
		t := s.Frame.Get(slot)
		if t != term.None && p.Info(p.Sort(t)).IsInteger() {
			try(&s.Facts, "fact", visit, prover.Assume(p.Store, s.Facts, p.Less(t, p.Const(p.Sort(t), term.Small(1)))))
		}
		for _, other := range append(p.others(t), term.None, p.pair.Start().Frame.Get(slot)) {
			frame := p.pair.Edit(s.Frame)
			frame.Set(slot, other)
			try(&s.Frame, "slot", visit, frame.Frame)
		}
	}
	for side, measure := range place.Measure {
		for block := range scheme.BlockID(len(p.pair.Blocks)) {
			try(&s.At[side], "block", visit, block)
		}
		for i, t := range measure {
			try(&place.Measure[side], "measure", visit, without(measure, i))
			try(&measure[i], "measure", visit, append(p.others(t), term.True)...)
		}
	}
}

func (p proof) corrupt(visit func(kind string)) {
	for i := range p.table {
		place := &p.table[i]
		for k, m := range place.Script {
			try(&place.Script, "length", visit, place.Script[:k], without(place.Script, k), slices.Insert(slices.Clone(place.Script), k, m))
			p.corruptMove(&place.Script[k], visit)
		}
		if i > 0 {
			p.corruptClaim(place, visit)
		}
	}
}

// A changed table may still be a proof. If it is accepted, its moves must be right in concrete cases.
func TestCorruptedTables(t *testing.T) {
	refused, harmless, samples := map[string]int{}, map[string]int{}, setting(t, "WHILEC_ROUNDS", 4)
	for name, p := range proofs(t) {
		random := seeded(setting(t, "WHILEC_SEED", 0))
		p.corrupt(func(kind string) {
			if !p.accepted() {
				refused[kind]++
			} else if harmless[kind]++; p.refuted(random, samples) {
				t.Errorf("%s: a wrong %s was accepted", name, kind)
			}
		})
	}
	t.Logf("refused %v; still proofs %v", refused, harmless)
	for _, kind := range []string{"kind", "side", "arm", "condition", "target", "substitution", "fact", "slot", "block", "measure", "length"} {
		if refused[kind] == 0 {
			t.Errorf("no wrong %s was refused", kind)
		}
	}
}

func TestTablesOfMutatedPrograms(t *testing.T) {
	different := 0
	for name, p := range proofs(t) {
		random := seeded(0)
		visit := func(kind string) {
			if p.differs(random) {
				if different++; p.accepted() {
					t.Errorf("%s: the table still holds with a wrong %s", name, kind)
				}
			}
		}
		templates := func(t term.ID) []term.ID { // a new symbol would stand for no slot
			return slices.DeleteFunc(p.others(t), func(u term.ID) bool { return p.Newest(u) > p.Newest(t) })
		}
		for i := range p.pair.Blocks {
			b := &p.pair.Blocks[i]
			for k, a := range b.Assigns {
				try(&b.Assigns, "assignment", visit, without(b.Assigns, k))
				try(&b.Assigns[k].Value, "value", visit, templates(a.Value)...)
			}
			try(&b.Cond, "condition", visit, templates(b.Cond)...)
			if b.Kind > scheme.Error {
				try(&b.Kind, "end", visit, scheme.Reject, scheme.Error)
			}
			if b.Event != nil {
				try(&b.Event.Key, "event", visit, "other")
				for k, arg := range b.Event.Args {
					try(&b.Event.Args, "list of arguments", visit, without(b.Event.Args, k))
					try(&b.Event.Args[k], "argument", visit, templates(arg)...)
				}
			}
		}
	}
	if t.Logf("%d mutants differed", different); different == 0 {
		t.Error("no mutant differed")
	}
}
