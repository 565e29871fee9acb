package lower

import (
	"slices"

	"github.com/whilec/whilec/ir"
)

// A flowGraph is a draft's control flow, with its edges reversed.
type flowGraph struct {
	locals  map[ir.Var]*variable
	before  [][]int
	writes  [][]*variable
	readers map[*variable][]int
	labels  map[string]int
}

// findRivals notes which locals cannot share a slot: one is written where the
// other is live, or one action writes both.
func findRivals(draft *ir.Stmt, locals []*variable) {
	if len(locals) < 2 {
		return
	}
	g := flowGraph{locals: map[ir.Var]*variable{}, readers: map[*variable][]int{}, labels: map[string]int{}}
	for _, x := range locals {
		g.locals[x.slot] = x
	}
	end := g.node()
	g.add(draft, end, loopNodes{end, end})
	for _, written := range g.writes {
		if len(written) > 1 {
			for _, x := range written {
				x.rivals = append(x.rivals, written...)
			}
		}
	}
	liveAfter := make([]*variable, len(g.before))
	met := map[*variable]*variable{}
	for _, x := range locals {
		for todo := g.readers[x]; len(todo) > 0; {
			n := todo[len(todo)-1]
			todo = todo[:len(todo)-1]
			for _, p := range g.before[n] {
				if liveAfter[p] == x {
					continue
				}
				liveAfter[p] = x
				for _, y := range g.writes[p] {
					if y != x && met[y] != x {
						met[y] = x
						x.rivals, y.rivals = append(x.rivals, y), append(y.rivals, x)
					}
				}
				if !slices.Contains(g.writes[p], x) {
					todo = append(todo, p)
				}
			}
		}
	}
}

// loopNodes are where break and continue lead.
type loopNodes struct{ end, head int }

func (g *flowGraph) node(next ...int) int {
	n := len(g.before)
	g.before, g.writes = append(g.before, nil), append(g.writes, nil)
	g.link(n, next...)
	return n
}

func (g *flowGraph) link(from int, next ...int) {
	for _, to := range next {
		g.before[to] = append(g.before[to], from)
	}
}

func (g *flowGraph) label(name string) int {
	if _, ok := g.labels[name]; !ok {
		g.labels[name] = g.node()
	}
	return g.labels[name]
}

// add returns the node at which s starts, given the one that follows it.
func (g *flowGraph) add(s *ir.Stmt, next int, loop loopNodes) int {
	switch s.Kind {
	case ir.KindAction:
		n := g.node(next)
		g.read(n, s.Action.Effect.Reads)
		for _, slot := range s.Action.Effect.Writes {
			if x := g.locals[slot]; x != nil {
				g.writes[n] = append(g.writes[n], x)
			}
		}
		return n
	case ir.KindIf:
		n := g.node(g.add(s.Then(), next, loop), g.add(s.Else(), next, loop))
		g.test(n, s.Cond)
		return n
	case ir.KindWhile:
		n := g.node()
		if s.Cond.Op != ir.OpTrue {
			g.link(n, next)
		}
		g.link(n, g.add(s.Body(), n, loopNodes{next, n}))
		g.test(n, s.Cond)
		return n
	case ir.KindBreak:
		return loop.end
	case ir.KindContinue:
		return loop.head
	case ir.KindReturn:
		return g.node()
	case ir.KindGoto:
		return g.label(s.Label)
	case ir.KindLabel:
		n := g.label(s.Label)
		g.link(n, next)
		return n
	}
	for _, part := range slices.Backward(s.Parts) {
		next = g.add(part, next, loop)
	}
	return next
}

func (g *flowGraph) test(n int, t *ir.Test) {
	if t.Op == ir.OpPrimitive {
		g.read(n, t.Primitive.Subject.Reads)
	}
	for _, arg := range t.Args {
		g.test(n, arg)
	}
}

func (g *flowGraph) read(n int, slots []ir.Var) {
	for _, slot := range slots {
		if x := g.locals[slot]; x != nil {
			g.readers[x] = append(g.readers[x], n)
		}
	}
}
