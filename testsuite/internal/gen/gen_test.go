package gen

import (
	"testing"

	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/testsuite/internal/reference"
)

func configs() map[string]Config {
	plain := Config{Size: 12, Tests: 3, Actions: 3, Spins: true, Failures: true}
	jumps, variables := plain, plain
	jumps.Jumps = true
	variables.Jumps, variables.Variables, variables.Tests = true, true, 2
	return map[string]Config{"plain": plain, "jumps": jumps, "variables": variables}
}

func equivalent(t *testing.T, left, right *ir.Program, semantics reference.Semantics) bool {
	t.Helper()
	d, err := reference.Decide(left, right, semantics)
	if err != nil {
		t.Fatalf("%v\n%s\n%s", err, Format(left), Format(right))
	}
	return d.Equivalent
}

func TestSeedDecidesEverything(t *testing.T) {
	config := configs()["variables"]
	text := func(seed uint64, k Kinship) string {
		left, right := New(seed, config).Pair(k)
		return Format(left) + Format(right)
	}
	for _, k := range Kinships() {
		if first := text(1, k); first != text(1, k) || first == text(2, k) {
			t.Errorf("%v pairs do not follow the seed", k)
		}
	}
}

func TestPairsAreInformative(t *testing.T) {
	const count = 100
	// The least and most percent of pairs that are equivalent under trace, then under process.
	mixed, always := [2][2]int{{20, 80}, {20, 80}}, [2][2]int{{100, 100}, {100, 100}}
	want := map[Kinship][2][2]int{
		Unrelated: {{1, 30}, {1, 30}}, Rewritten: always, RewrittenWithS3: {{100, 100}, {60, 99}},
		Mutated: mixed, Disguised: mixed, Flattened: always, Misflattened: {{10, 85}, {10, 85}},
	}
	for name, config := range configs() {
		for _, k := range Kinships() {
			for semantics, bounds := range want[k] {
				equal := 0
				for seed := range uint64(count) {
					if left, right := New(seed, config).Pair(k); equivalent(t, left, right, reference.Semantics(semantics)) {
						equal++
					}
				}
				if equal < bounds[0] || equal > bounds[1] {
					t.Errorf("%s, %v, semantics %d: %d%% are equivalent, want %v", name, k, semantics, equal, bounds)
				}
			}
		}
	}
}

func TestMostProgramsCanFinish(t *testing.T) {
	const count = 200
	for name, config := range configs() {
		finishing := 0
		for seed := range uint64(count) {
			can, err := reference.CanFinish(New(seed, config).Program())
			if err != nil {
				t.Fatal(err)
			}
			if can {
				finishing++
			}
		}
		if finishing < count*3/4 || finishing == count {
			t.Errorf("%s: %d of %d programs can finish, want most but not all", name, finishing, count)
		}
	}
}

func TestConfigChoosesStatements(t *testing.T) {
	kinds := func(config Config) map[ir.Kind]bool {
		seen := map[ir.Kind]bool{}
		for seed := range uint64(200) {
			for s := range New(seed, config).Program().Body.All() {
				seen[s.Kind] = true
			}
		}
		return seen
	}
	if seen := kinds(configs()["jumps"]); len(seen) != int(ir.KindLabel)+1 {
		t.Errorf("with jumps there are only the kinds %v", seen)
	}
	if seen := kinds(Config{Size: 12, Tests: 2, Actions: 2}); len(seen) != 4 || seen[ir.KindAssert] {
		t.Errorf("the kinds are %v, want only sequence, action, if and while", seen)
	}
}

func TestGotosEnterLoopsAndSpin(t *testing.T) {
	entering, spinning := 0, 0
	for seed := range uint64(500) {
		p := New(seed, Config{Size: 12, Tests: 3, Actions: 3, Jumps: true}).Program()
		if entersLoop(p.Body) {
			entering++
		}
		list := p.Body.List()
		for i := 1; i < len(list); i++ {
			if list[i-1].Kind == ir.KindLabel && ir.Goto(list[i-1].Label).Equal(list[i]) {
				spinning++
			}
		}
	}
	if entering < 25 || spinning == 0 {
		t.Errorf("%d programs jump into a loop, and %d have a cycle of jumps alone", entering, spinning)
	}
}

func entersLoop(root *ir.Stmt) bool {
	count := func(in, wanted *ir.Stmt) (n int) {
		for s := range in.All() {
			if s.Equal(wanted) {
				n++
			}
		}
		return n
	}
	for loop := range root.All() {
		for s := range loop.All() {
			if jump := ir.Goto(s.Label); loop.IsLoop() && s.Kind == ir.KindLabel && count(root, jump) > count(loop, jump) {
				return true
			}
		}
	}
	return false
}

func TestAxiomsRewriteInBothDirections(t *testing.T) {
	for _, a := range Axioms() {
		semantics := reference.Process
		if a.TraceOnly {
			semantics = reference.Trace
		}
		for seed := range uint64(20) {
			g := New(seed, configs()["plain"])
			left, right := g.Instance(a)
			for from, backwards := range map[*ir.Program]bool{left: false, right: true} {
				to := g.byAxiom(a, backwards)(from.Body)
				if to == nil || to.Equal(from.Body) || !equivalent(t, from, from.WithBody(to), semantics) {
					t.Fatalf("%s does not rewrite %s", a.Name, Format(from))
				}
			}
		}
	}
}

func TestSmallerEndsAtWhatMatters(t *testing.T) {
	wanted := ir.Act("wanted")
	g := New(1, configs()["jumps"])
	p := g.Declare(ir.Seq(g.Program().Body, ir.While(g.Test(), ir.Seq(g.Stmt(), wanted))))
	for shrunk := true; shrunk; {
		shrunk = false
		for q := range Smaller(p) {
			for s := range q.Body.All() {
				shrunk = shrunk || s == wanted
			}
			if shrunk {
				p = q
				break
			}
		}
	}
	if got := Format(p); got != "wanted" {
		t.Errorf("the smallest program is %s", got)
	}
}
