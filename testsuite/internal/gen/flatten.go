package gen

import (
	"fmt"

	"github.com/whilec/whilec/ir"
)

// Flatten returns a program that is bisimilar to p and has no loops: labelled
// blocks in random order, each ending in a jump.
func (g *Generator) Flatten(p *ir.Program) *ir.Program {
	f := flattener{labels: map[string]string{}}
	entry := f.stmt(p.Body, exits{next: f.block(f.fresh(), ir.Return())})
	g.rand.Shuffle(len(f.blocks), func(i, j int) { f.blocks[i], f.blocks[j] = f.blocks[j], f.blocks[i] })
	return p.WithBody(ir.Seq(ir.Seq(ir.Goto(entry), ir.Seq(f.blocks...)).List()...))
}

type flattener struct {
	blocks []*ir.Stmt
	labels map[string]string // the new name of each old label
	count  int
}

// exits holds the labels at which a statement goes on.
type exits struct{ next, onBreak, onContinue string }

// stmt adds the blocks of s, and returns the label of its entry.
func (f *flattener) stmt(s *ir.Stmt, to exits) string {
	switch s.Kind {
	case ir.KindSeq:
		for i := len(s.Parts) - 1; i >= 0; i-- {
			to.next = f.stmt(s.Parts[i], to)
		}
		return to.next
	case ir.KindIf:
		return f.branch(f.fresh(), s.Cond, f.stmt(s.Then(), to), f.stmt(s.Else(), to))
	case ir.KindWhile, ir.KindDoWhile:
		guard := f.fresh()
		body := f.stmt(s.Body(), exits{next: guard, onBreak: to.next, onContinue: guard})
		f.branch(guard, s.Cond, body, to.next)
		if s.Kind == ir.KindDoWhile {
			return body
		}
		return guard
	case ir.KindBreak:
		return to.onBreak
	case ir.KindContinue:
		return to.onContinue
	case ir.KindGoto:
		return f.renamed(s.Label)
	case ir.KindLabel:
		return f.block(f.renamed(s.Label), ir.Goto(to.next))
	case ir.KindReturn:
		return f.block(f.fresh(), s)
	default:
		return f.block(f.fresh(), s, ir.Goto(to.next))
	}
}

func (f *flattener) branch(label string, cond *ir.Test, then, otherwise string) string {
	return f.block(label, ir.If(cond, ir.Goto(then), nil), ir.Goto(otherwise))
}

func (f *flattener) block(label string, body ...*ir.Stmt) string {
	f.blocks = append(f.blocks, ir.Seq(ir.Label(label), ir.Seq(body...)))
	return label
}

func (f *flattener) fresh() string {
	f.count++
	return fmt.Sprint("B", f.count)
}

func (f *flattener) renamed(label string) string {
	if f.labels[label] == "" {
		f.labels[label] = f.fresh()
	}
	return f.labels[label]
}
