package sat

import (
	"math/rand/v2"
	"slices"
	"testing"
)

type formula struct {
	vars    int
	clauses [][]Lit
}

func (f *formula) add(lits ...Lit) { f.clauses = append(f.clauses, lits) }

func (f *formula) load(s *Solver) {
	s.Reset()
	for range f.vars {
		s.NewVar(false)
	}
	for _, c := range f.clauses {
		s.AddClause(c...)
	}
}

func (f *formula) satisfiedBy(value func(Var) bool) bool {
	for _, c := range f.clauses {
		if !slices.ContainsFunc(c, func(l Lit) bool { return l == l.Var().Lit(value(l.Var())) }) {
			return false
		}
	}
	return true
}

func (f *formula) solutions() (count int) {
	for bits := range 1 << f.vars {
		if f.satisfiedBy(func(v Var) bool { return bits>>v&1 == 1 }) {
			count++
		}
	}
	return count
}

// solve also checks any solution that it is given.
func (f *formula) solve(t *testing.T, s *Solver, budget int64) (status Status, spent int64) {
	t.Helper()
	f.load(s)
	status = s.Solve(func(steps int64) bool {
		if spent > budget {
			t.Fatal("spend was called again after it gave false")
		}
		spent += steps
		return spent <= budget
	})
	if status == Sat && !f.satisfiedBy(s.Value) {
		t.Fatalf("the solution does not satisfy %v", f.clauses)
	}
	return status, spent
}

func unlimited(int64) bool { return true }

func randomClause(r *rand.Rand, vars, size int) []Lit {
	c := make([]Lit, size)
	for i := range c {
		c[i] = Lit(r.IntN(2 * vars))
	}
	return c
}

func pigeonhole(pigeons, holes int) *formula {
	f := &formula{vars: pigeons * holes}
	for p := range pigeons {
		var somewhere []Lit
		for h := range holes {
			somewhere = append(somewhere, Var(p*holes+h).Lit(true))
			for q := range p {
				f.add(Var(p*holes+h).Lit(false), Var(q*holes+h).Lit(false))
			}
		}
		f.add(somewhere...)
	}
	return f
}

// Counting the solutions, by excluding each one found, catches a learnt clause
// that cuts off even one of them.
func TestAgreesWithBruteForce(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	var s Solver
	refuted := 0
	const rounds = 2000
	for range rounds {
		f := &formula{vars: 1 + r.IntN(11)}
		for range f.vars * (2 + r.IntN(4)) {
			f.add(randomClause(r, f.vars, []int{1, 2, 2, 3, 3, 3, 3, 3, 3, 3, 3, 4, 4, 4, 5, 7}[r.IntN(16)])...)
		}
		want, got := f.solutions(), 0
		for f.load(&s); got <= want && s.Solve(unlimited) == Sat; got++ {
			if !f.satisfiedBy(s.Value) {
				t.Fatalf("the solution does not satisfy %v", f.clauses)
			}
			var other []Lit
			for v := range Var(f.vars) {
				other = append(other, v.Lit(!s.Value(v)))
			}
			s.AddClause(other...)
		}
		if got != want {
			t.Fatalf("%v: %d solutions, want %d", f.clauses, got, want)
		}
		if want == 0 {
			refuted++
		}
	}
	if refuted < rounds/10 || refuted > rounds*9/10 {
		t.Errorf("%d of %d formulas have no solution: too one-sided a test", refuted, rounds)
	}
}

// These are too large for brute force, and hard enough for restarts and
// reductions. Whatever is learnt must hold in the planted solution.
func TestPlantedSolutions(t *testing.T) {
	r := rand.New(rand.NewPCG(2, 2))
	var s Solver
	reductions := 0
	for range 12 {
		f := &formula{vars: 230}
		planted := func(l Lit) bool { return l == l.Var().Lit(l.Var()%2 == 0) }
		for len(f.clauses) < 1100 {
			// The opposite is a solution too, so that signs give no hint.
			c := randomClause(r, f.vars, 3)
			if planted(c[0]) != planted(c[1]) || planted(c[0]) != planted(c[2]) {
				f.add(c...)
			}
		}
		if status, _ := f.solve(t, &s, 1<<30); status != Sat {
			t.Fatalf("got %v, want sat", status)
		}
		for _, c := range s.learnts {
			if !slices.ContainsFunc(s.literals(c), planted) {
				t.Fatalf("learnt %v, which excludes a solution", s.literals(c))
			}
		}
		reductions += s.reductions
	}
	if reductions == 0 {
		t.Error("no formula was hard enough for a reduction")
	}
}

func TestOddClauses(t *testing.T) {
	x, y := Var(0).Lit(true), Var(1).Lit(true)
	for name, c := range map[string]struct {
		clauses [][]Lit
		want    Status
	}{
		"none":           {nil, Sat},
		"empty":          {[][]Lit{{x, y}, {}}, Unsat},
		"repeated":       {[][]Lit{{x, x, x}, {x.Not(), y, x.Not()}, {y.Not(), y.Not()}}, Unsat},
		"opposite":       {[][]Lit{{x, y, x.Not()}, {x.Not()}, {y.Not()}}, Sat},
		"opposite units": {[][]Lit{{x}, {x.Not()}}, Unsat},
	} {
		if got, _ := (&formula{2, c.clauses}).solve(t, new(Solver), 1000); got != c.want {
			t.Errorf("%s: got %v, want %v", name, got, c.want)
		}
	}
}

func TestPhaseIsTriedFirst(t *testing.T) {
	var s Solver
	x, y, z := s.NewVar(true), s.NewVar(false), s.NewVar(true)
	s.AddClause(x.Lit(false), z.Lit(false))
	if s.Solve(unlimited) != Sat || !s.Value(x) || s.Value(y) || s.Value(z) {
		t.Errorf("got %v %v %v, want true false false", s.Value(x), s.Value(y), s.Value(z))
	}
}

func TestPigeonhole(t *testing.T) {
	var s Solver
	for n := 1; n <= 8; n++ {
		if got, _ := pigeonhole(n, n-1).solve(t, &s, 1<<30); got != Unsat {
			t.Errorf("%d pigeons in %d holes: got %v", n, n-1, got)
		}
		if got, _ := pigeonhole(n, n).solve(t, &s, 1<<30); got != Sat {
			t.Errorf("%d pigeons in %d holes: got %v", n, n, got)
		}
	}
	const budget = 5_000_000
	if got, spent := pigeonhole(14, 13).solve(t, &s, budget); got != Unknown || spent > budget*11/10 {
		t.Errorf("14 pigeons: got %v after %d steps, want unknown after about %d", got, spent, budget)
	}
}

func TestResumesAfterUnknown(t *testing.T) {
	var s Solver
	pigeonhole(7, 6).load(&s)
	status, calls := Unknown, 0
	for ; status == Unknown && calls < 10_000; calls++ {
		status = s.Solve(func(int64) bool { return s.refuted })
	}
	if status != Unsat || calls < 2 {
		t.Errorf("got %v after %d calls, want unsat after several", status, calls)
	}
}

func TestResetForgetsAllButMemory(t *testing.T) {
	f := pigeonhole(7, 6)
	_, fresh := f.solve(t, new(Solver), 1<<30)
	var s Solver
	pigeonhole(14, 13).solve(t, &s, 2_000_000)
	if _, reused := f.solve(t, &s, 1<<30); reused != fresh {
		t.Errorf("a reused solver took %d steps, a fresh one %d", reused, fresh)
	}
	if n := testing.AllocsPerRun(3, func() { f.load(&s); s.Solve(unlimited) }); n > 0 {
		t.Errorf("a repeated problem made %v allocations", n)
	}
}

func TestLargeProblemsTakeLinearWork(t *testing.T) {
	const n = 100_000
	long := make([]Lit, n)
	units, chain, star := &formula{vars: n}, &formula{vars: n}, &formula{vars: n + 1}
	units.add(long...)
	for v := range Var(n) {
		long[v] = v.Lit(true)
		units.add(v.Lit(false))
		chain.add(v.Lit(true), ((v + 1) % n).Lit(false))
		star.add(Var(n).Lit(true), v.Lit(false))
	}
	chain.add(long...)
	star.add(long...)
	last := append(slices.Clone(long[:n-1]), long[n-1].Not())
	var s Solver
	for name, c := range map[string]struct {
		*formula
		want Status
	}{
		"one clause":        {&formula{n, [][]Lit{long}}, Sat},
		"long learnt":       {&formula{n, [][]Lit{long, last}}, Sat},
		"units":             {units, Unsat},
		"implication chain": {chain, Sat},
		"implication star":  {star, Sat},
	} {
		if got, spent := c.solve(t, &s, 20*n); got != c.want {
			t.Errorf("%s: got %v after %d steps, want %v", name, got, spent, c.want)
		}
	}
}
