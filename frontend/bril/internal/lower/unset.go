package lower

import "github.com/whilec/whilec/frontend/bril/internal/syntax"

// searchSteps bounds the searches of findUnset, for each step of the function.
const searchSteps = 2000

// findUnset fills in mayBeUnset and mayBeUndef. To say "may" is always safe.
func (g *graph) findUnset() {
	n := len(g.types)
	g.mayBeUnset, g.mayBeUndef = make([]bool, n), make([]bool, n)
	writers := make([][]int32, n) // the blocks that write a slot
	readers := make([][]int32, n) // the blocks that read it before they write it
	copies, phis := map[slot][]slot{}, map[slot][]slot{}
	has := func(blocks []int32, b int) bool { return len(blocks) > 0 && blocks[len(blocks)-1] == int32(b) }
	for _, v := range g.fn.Params {
		writers[v] = []int32{0}
	}
	budget := 0
	for b, block := range g.blocks {
		budget += searchSteps * (len(block.steps) + 1)
		for _, s := range block.steps {
			for _, v := range s.args {
				if !has(writers[v], b) && !has(readers[v], b) {
					readers[v] = append(readers[v], int32(b))
				}
			}
			if s.dest != syntax.NoVar && !has(writers[s.dest], b) {
				writers[s.dest] = append(writers[s.dest], int32(b))
			}
			if s.isCopy() {
				copies[s.args[0]] = append(copies[s.args[0]], s.dest)
			}
			switch s.Op {
			case syntax.OpPhi:
				phis[s.args[0]] = append(phis[s.args[0]], s.dest)
			case syntax.OpUndef:
				g.mayBeUndef[s.dest] = true
			}
		}
	}

	// A slot may be unset if a path leads back from a read to the entry without a write.
	closed := make([]int, len(g.blocks)) // v+1 once the search for v must not pass
	for v, todo := range readers {
		for _, b := range writers[v] {
			closed[b] = v + 1
		}
		for len(todo) > 0 && !g.mayBeUnset[v] {
			b := todo[len(todo)-1]
			todo = todo[:len(todo)-1]
			g.mayBeUnset[v] = b == 0 || budget < 0
			for _, pred := range g.blocks[b].preds {
				budget--
				if closed[pred] != v+1 {
					closed[pred] = v + 1
					todo = append(todo, int32(pred))
				}
			}
		}
	}
	spread(g.mayBeUnset, phis)
	spread(g.mayBeUndef, copies)
}

// spread marks all that edges lead to from a marked slot.
func spread(marked []bool, edges map[slot][]slot) {
	var todo []slot
	for v := range edges {
		if marked[v] {
			todo = append(todo, v)
		}
	}
	for len(todo) > 0 {
		v := todo[len(todo)-1]
		todo = todo[:len(todo)-1]
		for _, w := range edges[v] {
			if !marked[w] {
				marked[w] = true
				todo = append(todo, w)
			}
		}
	}
}
