package walk

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/whilec/whilec/gkat/internal/flow"
	"github.com/whilec/whilec/gkat/internal/logic"
	"github.com/whilec/whilec/ir"
)

const tests = 3

// A block goes to one of two others, depending on one test. It may act first.
// The targets just past the last block accept and reject.
type block struct {
	action, test int // action 0 is none
	next         [2]int
}

type maze []block

func randomMaze(r *rand.Rand) maze {
	m := make(maze, 1+r.IntN(7))
	for i := range m {
		m[i] = block{max(r.IntN(6)-3, 0), r.IntN(tests), [2]int{r.IntN(len(m) + 1), r.IntN(len(m) + 2)}}
	}
	return m
}

// unfolded returns an equivalent maze, which wanders between two copies of m.
func (m maze) unfolded(r *rand.Rand) maze {
	double := slices.Concat(m, m)
	for i := range double {
		for way, to := range double[i].next {
			if to >= len(m) || r.IntN(2) == 0 {
				double[i].next[way] += len(m)
			}
		}
	}
	return double
}

func (m maze) program() *ir.Program {
	var body []*ir.Stmt
	for i, b := range m {
		if body = append(body, ir.Label(fmt.Sprint(i))); b.action != 0 {
			body = append(body, ir.Act(fmt.Sprint(b.action)))
		}
		body = append(body, ir.If(ir.Prim(fmt.Sprint(b.test)), ir.Goto(fmt.Sprint(b.next[1])), ir.Goto(fmt.Sprint(b.next[0]))))
	}
	return ir.NewProgram(append(body, ir.Label(fmt.Sprint(len(m))), ir.Return(), ir.Label(fmt.Sprint(len(m)+1)), ir.Fail())...)
}

const (
	start    = -1 // a state; the others are the blocks that have just acted
	rejected = -1 // outcomes; the others are actions
	accepted = 0
)

func (m maze) step(state, atom int) (outcome, next int) {
	at := 0
	if state != start {
		at = m[state].next[atom>>m[state].test&1]
	}
	for range len(m) + 1 {
		switch {
		case at >= len(m):
			return len(m) - at, 0
		case m[at].action != 0:
			return m[at].action, at
		}
		at = m[at].next[atom>>m[at].test&1]
	}
	return rejected, 0
}

func (m maze) isLive(state int, seen map[int]bool) bool {
	seen[state] = true
	for atom := range 1 << tests {
		outcome, next := m.step(state, atom)
		if outcome == accepted || outcome != rejected && !seen[next] && m.isLive(next, seen) {
			return true
		}
	}
	return false
}

func bisimilar(left, right maze, trace bool) bool {
	step := func(m maze, state, atom int) (int, int) {
		outcome, next := m.step(state, atom)
		if trace && outcome > accepted && !m.isLive(next, map[int]bool{}) {
			return rejected, 0
		}
		return outcome, next
	}
	for pairs, i := [][2]int{{start, start}}, 0; i < len(pairs); i++ {
		for atom := range 1 << tests {
			a, u := step(left, pairs[i][0], atom)
			b, v := step(right, pairs[i][1], atom)
			if a != b {
				return false
			}
			if a > accepted && !slices.Contains(pairs, [2]int{u, v}) {
				pairs = append(pairs, [2]int{u, v})
			}
		}
	}
	return true
}

// Mazes are mostly action-free cycles with several ways in. The exact search
// must agree on them too, though it is meant for programs with facts.
func TestMazesAgreeWithEnumeration(t *testing.T) {
	for seed := range uint64(4000) {
		r := rand.New(rand.NewPCG(seed, 0))
		m := randomMaze(r)
		left, right, trace := m.unfolded(r), m.unfolded(r), seed%2 == 0
		for range r.IntN(3) {
			right[r.IntN(len(right))].next[r.IntN(2)] = r.IntN(len(right) + 2)
		}
		_, sources, err := flow.Lower(logic.NewMeter(t.Context(), 10_000_000), flow.AsControl, left.program(), right.program())
		if err != nil {
			t.Fatal(err)
		}
		g, starts := flow.NewGraph(sources...)
		q, want := Question{g, starts[0], starts[1], trace}, bisimilar(left, right, trace)
		for name, got := range map[string]Answer{"Decide": q.Decide(), "decideExactly": q.decideExactly(&frame{graph: g, store: g.Store})} {
			if got.Proved != want || (got.Run == nil) != want {
				t.Fatalf("seed %d: %s gives %+v on %v and %v, want a proof: %v", seed, name, got, left, right, want)
			}
		}
	}
}

func TestQueueSorts(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 0))
	var q queue
	var held []uint64
	for range 2000 {
		if len(held) == 0 || r.IntN(5) < 3 {
			rank := r.Uint64N(100)
			q.push(queued{rank: rank})
			held = append(held, rank)
			continue
		}
		slices.Sort(held)
		if got := q.pop().rank; got != held[0] {
			t.Fatalf("popped %d, want %d", got, held[0])
		}
		held = held[1:]
	}
}
