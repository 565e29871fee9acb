package rules

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/whilec/whilec/gkat/internal/value/prover"
	"github.com/whilec/whilec/gkat/internal/value/term"
	"github.com/whilec/whilec/ir"
)

// axioms returns those of all terms so far.
func (s terms) axioms() (list []term.ID) {
	p := prover.New(s.Store)
	for id := range s.Len() {
		if id == term.None {
			continue
		}
		if axiom := p.Axiom(id); axiom != term.True {
			list = append(list, axiom)
		}
	}
	return list
}

func (s terms) assume(f *prover.Facts, facts ...*ir.Expr) *prover.Facts {
	for _, fact := range facts {
		f = prover.Assume(s.Store, f, s.build(fact))
	}
	return f
}

func axiomsHold(t *testing.T, g grid, s terms) {
	t.Helper()
	for _, axiom := range s.axioms() {
		if row := slices.Index(g.eval(s.meaning(axiom)), 0); row >= 0 {
			t.Errorf("the axiom %v fails at %v", s.meaning(axiom), g.row(row))
		}
	}
}

func axiomsHoldOnSamples(t *testing.T, r *rand.Rand, s terms, samples int) {
	t.Helper()
	axioms := s.axioms()
	for range samples {
		w, values := anyWorld(r)
		for _, axiom := range axioms {
			if !w.eval(s.meaning(axiom)).holds() {
				t.Errorf("the axiom %v fails at %v", s.meaning(axiom), values)
				return
			}
		}
	}
}

func TestAxiomsOnAllBytes(t *testing.T) {
	for _, sort := range []*ir.Sort{ir.Signed(8), ir.Unsigned(8), ir.Integer()} {
		l := newLanguage(sort)
		for _, text := range split(`x+y; 5*x-3*y+100; -x; x/y; x/x; x%7; x/-3; x/MIN; MIN/x; Int(x)*Int(y); int4(x); uint16(x); own(Int(x)*5); ite(x<y,x,y)`) {
			s := newTerms()
			s.build(l.parse(text))
			axiomsHold(t, newGrid(l.variables("x y"[:1+2*bit(strings.Contains(text, "y"))])...), s)
		}
	}
}

func TestAxiomsOfRandomTerms(t *testing.T) {
	forSeeds(t, 150, func(_ int, r *rand.Rand) {
		gen, s := scalars(r), newTerms()
		s.build(gen.expr(gen.integer, 2))
		axiomsHold(t, newGrid(gen.leaves...), s)
		s = newTerms()
		s.build(everything(r).anyExpr(4))
		axiomsHoldOnSamples(t, r, s, 8)
	})
}

func TestAxiomsOfDataAndBoxes(t *testing.T) {
	s, l := newTerms(), newLanguage(ir.Signed(64))
	for _, e := range large(l)[5:7] {
		s.build(e)
	}
	axiomsHoldOnSamples(t, seeded(0), s, 2)
	s = newTerms()
	for _, text := range split(dataRules) {
		s.build(l.parse(text))
	}
	axiomsHoldOnSamples(t, seeded(0), s, 50)
}

// claims returns, as Booleans, all that the prover claims of a goal and of two terms.
func claims(s terms, p *prover.Prover, goal, a, b *ir.Expr) map[string]*ir.Expr {
	all := map[string]*ir.Expr{}
	note := func(name string, claimed bool, claim *ir.Expr) {
		if claimed {
			all[name] = claim
		}
	}
	id, x, y := s.build(goal), s.build(a), s.build(b)
	note("Known", p.Known(id) == term.True, goal)
	note("Known", p.Known(id) == term.False, goal.Not())
	note("Proves", p.Proves(id), goal)
	note("Proves the negation", p.Proves(s.Not(id)), goal.Not())
	note("Alike", p.Alike(x, y), a.Is(ir.Equal, b))
	note("ProvesEqual", p.ProvesEqual(x, y), a.Is(ir.Equal, b))
	note("Absurd", p.Absurd(), ir.Boolean().Const(0))
	return all
}

// One prover wanders about a tree of facts, so a fact that it failed to forget would show too.
func TestProverOnAllAssignments(t *testing.T) {
	type branch struct {
		facts *prover.Facts
		all   *ir.Expr
	}
	proved := 0
	forSeeds(t, 120, func(_ int, r *rand.Rand) {
		gen, s := scalars(r), newTerms()
		g, p, tree := newGrid(gen.leaves...), prover.New(s.Store), []branch{{nil, ir.Boolean().Const(1)}}
		for range 10 {
			at, fact := pick(r, tree...), gen.expr(ir.Boolean(), 1+r.IntN(2))
			tree = append(tree, branch{s.assume(at.facts, fact), at.all.And(fact)})
			at = pick(r, tree[len(tree)/2:]...)
			// A bound that is barely false is the likeliest to be proved by mistake.
			a, goal := gen.expr(gen.integer, 2), gen.expr(ir.Boolean(), 2)
			var taken []int64
			for row, n := range g.eval(a) {
				if g.eval(at.all)[row] == 1 {
					taken = append(taken, n)
				}
			}
			if len(taken) > 0 && r.IntN(3) > 0 {
				goal = a.Is(ir.Relation(r.IntN(6)), a.Sort.Const(pick(r, slices.Min(taken), slices.Max(taken))))
			}
			for name, claim := range claims(s, p.Focus(at.facts), goal, a, gen.expr(gen.integer, 1)) {
				proved += int(bit(len(taken) > 0 && s.build(claim) != term.True))
				if row := slices.Index(g.eval(at.all.And(claim.Not())), 1); row >= 0 {
					t.Errorf("%s over %v: %v does not give %v at %v", name, gen.integer, at.all, claim, g.row(row))
				}
			}
		}
	})
	if t.Logf("%d claims needed the prover", proved); proved == 0 {
		t.Error("nothing was proved")
	}
}

// The facts are chosen to hold in one world, so every claim must hold there.
func TestProverInOneWorld(t *testing.T) {
	forSeeds(t, 300, func(_ int, r *rand.Rand) {
		gen, s := everything(r), newTerms()
		w, values := anyWorld(r)
		p := prover.New(s.Store)
		var facts []*ir.Expr
		for range 6 {
			fact := gen.expr(ir.Boolean(), 1+r.IntN(3))
			if !w.eval(fact).holds() {
				fact = fact.Not()
			}
			facts = append(facts, fact)
			a := gen.anyExpr(2)
			for name, claim := range claims(s, p.Focus(s.assume(nil, facts...)), gen.expr(ir.Boolean(), 3), a, gen.expr(a.Sort, 2)) {
				if !w.eval(claim).holds() {
					t.Errorf("%s over %v: %v does not give %v at %v", name, gen.integer, facts, claim, values)
				}
			}
		}
	})
}

func TestFocusLeavesNothingBehind(t *testing.T) {
	s, l := newTerms(), newLanguage(ir.Integer())
	p, base := prover.New(s.Store), s.assume(nil, l.parse("x<y"), l.parse("w==3"))
	for range 2 {
		for _, text := range split(`p; !p; x==1; x==2; y<z; u==v; f(x)==y; x<y&&w==3&&q; w==4; x>=y`) {
			fact := l.parse(text)
			id := s.build(fact)
			if p.Focus(s.assume(base, fact)).Absurd() != (text == " w==4" || text == " x>=y") {
				t.Errorf("Absurd is wrong on %s", text)
			}
			if !p.Absurd() && !p.Proves(id) {
				t.Errorf("%s is not proved in focus", text)
			}
			if p.Focus(base).Proves(id) || p.Absurd() {
				t.Errorf("%s stayed behind", text)
			}
			if !p.Proves(s.build(l.parse("x<=y&&f(w)==f(3)"))) {
				t.Errorf("%s took other facts with it", text)
			}
		}
	}
	if p.Focus(nil).Proves(s.build(l.parse("x<=y"))) || p.Extends(base) {
		t.Error("facts stayed behind")
	}
}

func TestWhatTheProverProves(t *testing.T) {
	const everywhere = `x<y&&y<z => x<z; x<=y&&y<=x => x==y; x==y => f(x)==f(y); x<=y&&y<=x => f(x)==f(y); x>=0&&x<y => x+1>0; x<y => x+1<=y
		x<y&&y<x => false; (p||q)&&!p => q; p => ite(p,x,y)==x; true => ite(x<y,x,y)<=y; x!=y => store(a,x,z)[y]==a[y]; x==y => store(a,x,z)[y]==z
		a==b => a[x]==b[x]; r==s => r.first==s.first; u==v => f(u)==f(v); x>=0 => x%4<4; x>=0&&y>0 => x/y<=x; true => x/y*y+x%y==x
		x>=0&&x<100 => own(int8(x))==x; x>3&&x<5 => x==4; p => ite(p,a,b)[x]==a[x]; r!=s => store(h,r,s)[s].first==h[s].first`
	const unbounded = `true => x<x+1; x>=0&&y>=0 => x*y>=0; true => x*x>=0; 2*x>=1 => x>=1; x+y<=3&&x-y<=0 => x<=1`
	for _, sort := range []*ir.Sort{ir.Integer(), ir.Signed(64), ir.Unsigned(8)} {
		for i, text := range split(everywhere + ";" + unbounded) {
			s, l := newTerms(), newLanguage(sort)
			facts, goal, _ := strings.Cut(text, "=>")
			p, id := prover.New(s.Store).Focus(s.assume(nil, l.parse(facts))), s.build(l.parse(goal))
			// The last ones fail where signed numbers wrap.
			want := i < len(split(everywhere)) || sort.Kind == ir.SortInteger
			if got := p.Proves(id) || p.Absurd(); got != want && (want || sort.Kind == ir.SortSigned && !strings.Contains(text, "2*x")) {
				t.Errorf("%s over %v: proved is %v", text, sort, got)
			}
		}
	}
}
