package lower

import (
	"fmt"
	"slices"

	"github.com/whilec/whilec/frontend/bril/internal/syntax"
)

// A slot holds a value. The VarIDs come first, then a slot that is never set, which
// a phi copies if it has no argument for an edge, and then the shadow variables.
type slot = syntax.VarID

// A graph is the flow graph of a function. Its first block is the entry. It has
// no phis: each is a copy, in a block on the edge that selects its argument.
type graph struct {
	fn     *syntax.Function
	blocks []*block
	types  []syntax.Type // by slot
	// otherNames are those of the slots past the variables.
	otherNames []string
	// mayBeUnset and mayBeUndef say of each slot whether a read may find it so.
	mayBeUnset, mayBeUndef []bool
}

// A block runs its steps. If the last is a br it then goes to one of two
// successors, and otherwise to its only one. Without any it returns or fails.
type block struct {
	steps        []step
	succs, preds []int
	fault        string // if set, the block is in error, since this does not hold
}

// A step is an instruction other than a label, jmp or nop. The operands of set,
// get and phi are spelt as those of id.
type step struct {
	*syntax.Instr
	index int // in Instrs
	dest  slot
	args  []slot
}

// An edge leads from the code under one label, or under none, to another label.
type edge struct{ from, to syntax.LabelID }

const noLabel syntax.LabelID = -1

type graphBuilder struct {
	*graph
	tails   map[syntax.LabelID]tail
	edges   map[edge]int
	shadows map[syntax.VarID]slot
	todo    []tail
	size    int
}

// A tail is the code under a label that follows the last phi there.
type tail struct {
	label      syntax.LabelID
	block      int
	start, end int // in Instrs
}

func newGraph(f *syntax.Function) (*graph, error) {
	if slices.ContainsFunc(f.Vars, func(v syntax.Var) bool { return v.Mixed }) {
		f = f.Split()
	}
	b := &graphBuilder{
		graph: &graph{fn: f, types: make([]syntax.Type, len(f.Vars)+1), otherNames: []string{"nothing"}},
		tails: map[syntax.LabelID]tail{}, edges: map[edge]int{}, shadows: map[syntax.VarID]slot{},
	}
	for i, v := range f.Vars {
		if v.Mixed {
			return nil, fmt.Errorf("values of several types meet in the variable %s of @%s", v.Name, f.Name)
		}
		b.types[i] = v.Type
	}
	b.todo = []tail{{noLabel, b.newBlock(), 0, b.end(0)}}
	for len(b.todo) > 0 && b.size <= maxStatements {
		t := b.todo[len(b.todo)-1]
		b.todo = b.todo[:len(b.todo)-1]
		b.fill(t)
	}
	if b.size > maxStatements {
		return nil, errTooLarge
	}
	b.findUnset()
	return b.graph, nil
}

func (b *graphBuilder) newBlock() int {
	b.blocks = append(b.blocks, &block{})
	return len(b.blocks) - 1
}

func (b *graphBuilder) link(from, to int) {
	b.blocks[from].succs = append(b.blocks[from].succs, to)
	b.blocks[to].preds = append(b.blocks[to].preds, from)
}

// end returns the index after the straight code that starts at an index.
func (b *graphBuilder) end(start int) int {
	for i := start; i < len(b.fn.Instrs); i++ {
		switch b.fn.Instrs[i].Op {
		case syntax.OpLabel:
			return i
		case syntax.OpJmp, syntax.OpBr, syntax.OpRet:
			return i + 1
		}
	}
	return len(b.fn.Instrs)
}

func (b *graphBuilder) fill(t tail) {
	instrs := b.fn.Instrs
	if !b.addSteps(b.blocks[t.block], t.start, t.end, noLabel) {
		return
	}
	var targets []syntax.LabelID
	switch {
	case t.end > t.start && (instrs[t.end-1].Op == syntax.OpJmp || instrs[t.end-1].Op == syntax.OpBr):
		targets = instrs[t.end-1].Labels
	case t.end > t.start && instrs[t.end-1].Op == syntax.OpRet:
	case t.end < len(instrs):
		targets = instrs[t.end].Labels
	}
	for _, to := range targets {
		b.link(t.block, b.enter(edge{t.label, to}))
	}
}

// enter returns the block at which an edge arrives.
func (b *graphBuilder) enter(e edge) int {
	start := int(b.fn.Labels[e.to].At) + 1
	if start == 0 {
		n := b.newBlock()
		b.blocks[n].fault = "the label ." + b.fn.Labels[e.to].Name + " exists"
		return n
	}
	t, seen := b.tails[e.to]
	if !seen {
		t = tail{e.to, b.newBlock(), start, b.end(start)}
		for i := start; i < t.end; i++ {
			if b.fn.Instrs[i].Op == syntax.OpPhi {
				t.start = i + 1
			}
		}
		b.tails[e.to] = t
		b.todo = append(b.todo, t)
	}
	if t.start == start {
		return t.block
	}
	n, seen := b.edges[e]
	if !seen {
		n = b.newBlock()
		b.edges[e] = n
		if b.addSteps(b.blocks[n], start, t.start, e.from) {
			b.link(n, t.block)
		}
	}
	return n
}

// addSteps adds instructions to a block that is reached from under a label. It
// reports whether a run can get past them.
func (b *graphBuilder) addSteps(to *block, start, end int, from syntax.LabelID) bool {
	b.size += end - start
	to.steps = make([]step, 0, end-start)
	for i := start; i < end; i++ {
		in := &b.fn.Instrs[i]
		s := step{in, i, in.Dest, in.Args}
		switch in.Op {
		case syntax.OpJmp, syntax.OpNop:
			continue
		case syntax.OpSet:
			s.dest, s.args = b.shadow(in.Args[0]), in.Args[1:]
		case syntax.OpGet:
			s.args = []slot{b.shadow(in.Dest)}
		case syntax.OpPhi:
			if from == noLabel {
				to.fault = "a phi comes after two labels"
				return false
			}
			if k := slices.Index(in.Labels, from); k >= 0 {
				s.args = in.Args[k : k+1]
			} else {
				s.args = []slot{slot(len(b.fn.Vars))}
			}
		}
		to.steps = append(to.steps, s)
	}
	return true
}

func (b *graphBuilder) shadow(v syntax.VarID) slot {
	s, ok := b.shadows[v]
	if !ok {
		s = slot(len(b.types))
		b.shadows[v] = s
		b.types = append(b.types, b.types[v])
		b.otherNames = append(b.otherNames, "shadow "+b.fn.Vars[v].Name)
	}
	return s
}

// isCopy reports whether s may pass an undefined value on.
func (s *step) isCopy() bool {
	return s.Op == syntax.OpID || s.Op == syntax.OpSet || s.Op == syntax.OpGet || s.Op == syntax.OpPhi
}
