package flow

import (
	"cmp"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/whilec/whilec/frontend"
	"github.com/whilec/whilec/gkat/internal/logic"
	"github.com/whilec/whilec/ir"
)

func lower(t *testing.T, treatment Treatment, text string) *Source {
	t.Helper()
	file, err := frontend.Parse("test.w", []byte(text), frontend.While)
	if err != nil {
		t.Fatal(err)
	}
	_, sources, err := Lower(logic.NewMeter(t.Context(), 1<<60), treatment, file.Programs...)
	if err != nil {
		t.Fatal(err)
	}
	return sources[0]
}

func TestScalesKeepComparisons(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 0))
	for range 300 {
		var s scale
		var constants []*big.Int
		for range 1 + r.IntN(6) {
			constants = append(constants, big.NewInt(r.Int64N(11)-5))
			s.add(constants[len(constants)-1])
		}
		if s.ranking != nil {
			s.ranking.finish()
		}
		images := map[logic.Value]bool{}
		for n := int64(-7); n <= 7; n++ {
			rank, _ := s.rank(big.NewInt(n))
			images[rank] = true
			for _, c := range constants {
				if other, found := s.rank(c); !found || cmp.Compare(rank, other) != cmp.Compare(n, c.Int64()) {
					t.Fatalf("on the scale %v, %d and %v compare as %d and %d", constants, n, c, rank, other)
				}
			}
		}
		if len(images) != int(s.top())+1 || !images[0] || !images[s.top()] {
			t.Fatalf("the scale %v has top %d, but the integers map to %v", constants, s.top(), images)
		}
	}
}

func TestCyclesAndEarliestAgreeWithClosure(t *testing.T) {
	const size = 10
	r := rand.New(rand.NewPCG(2, 0))
	for range 1000 {
		g := Graph{Nodes: make([]Node, size)}
		var reaches [size][size]bool
		for id := Entry; id < size; id++ {
			n := Node{Kind: Branch, Next: NodeID(r.IntN(size)), Alt: NodeID(r.IntN(size)) * NodeID(r.IntN(2))}
			g.Nodes[id], reaches[id][n.Next], reaches[id][n.Alt] = n, true, true
		}
		for via := range size {
			for from := range size {
				for to := range size {
					reaches[from][to] = reaches[from][to] || reaches[from][via] && reaches[via][to]
				}
			}
		}
		g.finish()
		earliest := g.Earliest()
		for u := Entry; u < size; u++ {
			for v := Entry; v < size; v++ {
				if got := g.Cycle[u] != 0 && g.Cycle[u] == g.Cycle[v]; got != (reaches[u][v] && reaches[v][u]) {
					t.Fatalf("in %v, nodes %d and %d share a cycle: wrongly %v", g.Nodes, u, v, got)
				}
			}
			reaches[u][u] = true
			if want := Entry + NodeID(slices.Index(reaches[u][Entry:], true)); earliest[u] != want {
				t.Fatalf("in %v, the earliest node from %d is %d, want %d", g.Nodes, u, earliest[u], want)
			}
		}
	}
}

// outline writes the start of a graph, and then each node with its successors.
func outline(g *Graph, start NodeID) string {
	name := func(id NodeID) string {
		if id < Entry {
			return [...]string{"reject", "accept"}[id]
		}
		return fmt.Sprint(id - Entry)
	}
	parts := []string{name(start)}
	for _, n := range g.Nodes[Entry:] {
		if n.Kind == Act {
			parts = append(parts, fmt.Sprintf("%s→%s", g.actions.entries.At(int32(n.Action())).name, name(n.Next)))
		} else {
			parts = append(parts, fmt.Sprintf("?%s:%s", name(n.Next), name(n.Alt)))
		}
	}
	return strings.Join(parts, ", ")
}

func TestGraphs(t *testing.T) {
	for text, want := range map[string]string{
		"":                                        "accept",
		"A: goto B; B: goto A":                    "reject",
		"p; goto A; q; A: goto B; B: goto A":      "0, p→reject",
		"goto B; A: p; return; B: q; goto A":      "0, q→1, p→accept",
		"if b { p } else { q }; r":                "0, ?1:2, p→3, q→3, r→accept",
		"while b { skip }":                        "0, ?0:accept",
		"while true { p; if b { break } }":        "0, p→1, ?accept:0",
		"do { p; continue; q } while b":           "0, p→1, ?0:accept",
		"do { while b { break }; break } while c": "0, ?accept:accept",

		"var f; f = 1; if f { p } else { q }":                 "0, p→accept",
		"var f = 7; assert f > 3 && f < 9":                    "accept",
		"var f; while true { if f { f = 0 } else { f = 1 } }": "reject",
		"var f; while !f { p; if b { f = 1 } }":               "0, p→1, ?accept:0",
		"var f; if b { f = 1 }; p; if f { q }":                "0, ?1:3, p→2, q→accept, p→accept",
		"var f; if b { f = 1 }; p; f = 2; assert f == 2":      "0, ?1:1, p→accept",
		"var t; t = 1; print(t)":                              "0, t = 1→1, print(t)→accept",
		"var t; t = 1; assert t + 1 == 2; p":                  "0, t = 1→1, ?2:reject, p→accept",
	} {
		g, starts := NewGraph(lower(t, AsControl, text))
		if got := outline(g, starts[0]); got != want {
			t.Errorf("%q has the graph %s, want %s", text, got, want)
		}
	}
}

func TestTooManyValuations(t *testing.T) {
	var decls, sets, reads strings.Builder
	for i := range 20 {
		fmt.Fprintf(&decls, "var f%d\n", i)
		fmt.Fprintf(&sets, "if b { f%d = 1 }; p\n", i)
		fmt.Fprintf(&reads, "if f%d { q }\n", i)
	}
	text := decls.String() + sets.String() + reads.String()
	if g, _ := NewGraph(lower(t, AsControl, text)); g != nil {
		t.Errorf("a million valuations gave a graph of %d nodes, want none", len(g.Nodes))
	}
	if g, _ := NewGraph(lower(t, AsData, text)); len(g.Nodes) != int(Entry)+20*5 {
		t.Errorf("as data they gave %d nodes, want one a statement", len(g.Nodes))
	}
	if g, _ := NewGraph(lower(t, AsControl, decls.String()+sets.String())); len(g.Nodes) != int(Entry)+20*2 {
		t.Errorf("unread they gave %d nodes, want none of their own", len(g.Nodes))
	}
}

// The valuations are few enough here, but each would lower the condition anew.
func TestWideConditionOnManyValuations(t *testing.T) {
	var decls, sets, condition strings.Builder
	for i := range 13 {
		fmt.Fprintf(&decls, "var f%d\n", i)
		fmt.Fprintf(&sets, "if b { f%d = 1 }; p\n", i)
	}
	for i := range 2000 {
		fmt.Fprintf(&condition, " || f%d", i%13)
	}
	if g, _ := NewGraph(lower(t, AsControl, decls.String()+sets.String()+"assert b"+condition.String())); g != nil {
		t.Errorf("got a graph of %d nodes, want none", len(g.Nodes))
	}
}

func TestChangesAndClock(t *testing.T) {
	tests := []string{"x", "t", "x < y", "f(1)", "f(t)", `"opaque test"`}
	for action, want := range map[string]string{
		"print(x)": "------",
		"x = y":    "c-cccc",
		"y = 1":    "--cccc",
		"t = x":    "-c--c-",
		"p":        "c-cccc",
		"send(t)":  "c-cccc",
		"t = f(1)": "cccccc",
	} {
		for i, test := range tests {
			g, _ := NewGraph(lower(t, AsData, fmt.Sprintf("var t; %s; assert %s; print(t)", action, test)))
			id, q, clock := g.Nodes[Entry].Action(), g.Store.Support(g.Nodes[Entry+1].Guard())[0], g.NewClock()
			clock.Tick(id)
			if changes := want[i] == 'c'; g.Changes(id, q) != changes || (clock.Since(q) == 1) != changes {
				t.Errorf("%s and %s: Changes is %v and Since %d, want a change: %v", action, test, g.Changes(id, q), clock.Since(q), changes)
			}
		}
	}
}

func TestLowerRefusesWhatCheckDoes(t *testing.T) {
	good := ir.NewProgram(ir.Label("L"), ir.Goto("L"))
	for name, bad := range map[string]*ir.Program{
		"nil":             nil,
		"no body":         {},
		"loose break":     ir.NewProgram(ir.Break()),
		"repeated label":  ir.NewProgram(ir.Label("L"), ir.If(ir.Prim("b"), ir.Label("L"), nil)),
		"missing label":   ir.NewProgram(ir.Goto("L")),
		"repeated name":   {Body: ir.Skip(), Private: []ir.Decl{{Var: "x"}, {Var: "x"}}},
		"label and break": ir.NewProgram(ir.Label("L"), ir.Label("L"), ir.Break()),
	} {
		for _, programs := range [][]*ir.Program{{good, bad}, {bad, good}} {
			if _, _, err := Lower(logic.NewMeter(t.Context(), 1000), AsControl, programs...); err == nil || err.Error() != bad.Check().Error() {
				t.Errorf("%s: got %v, want %v", name, err, bad.Check())
			}
		}
	}
}
