package lower

import (
	"go/ast"
	"go/token"
	"slices"
	"strconv"

	"github.com/whilec/whilec/ir"
)

// An exit is a statement around the one at hand that break can leave.
type exit struct {
	node ast.Stmt
	name string // the user's label
	loop bool
	// post says that a round ends with statements that continue must not skip.
	post bool
	// iterator is set for a range over a function, which is told of an early end.
	iterator *variable
	// The labels are made when a jump first needs them.
	end, next, fall string
}

// newLabel returns a name that no label of the user's has.
func (f *function) newLabel() string {
	f.labels++
	return strconv.Itoa(f.labels)
}

func (f *function) need(label *string) string {
	if *label == "" {
		*label = f.newLabel()
	}
	return *label
}

// mark places a label, if any jump needs it.
func (f *function) mark(label string, at ast.Node) *ir.Stmt {
	if label == "" {
		return ir.Skip()
	}
	return f.synthetic(ir.Label(label), at)
}

// within lowers the inside of a statement that break can leave.
func (f *function) within(e *exit, inside func() *ir.Stmt) *ir.Stmt {
	f.exits = append(f.exits, e)
	s := inside()
	f.exits = f.exits[:len(f.exits)-1]
	return ir.Seq(s, f.mark(e.end, e.node))
}

// leave ends the iterators of all but the outermost kept exits. Each resumes,
// with false from its yield, and may do anything.
func (f *function) leave(kept int, at ast.Node) *ir.Stmt {
	var parts []*ir.Stmt
	for _, e := range slices.Backward(f.exits[kept:]) {
		if e.iterator != nil {
			u := usage{traits: calls, reads: []*variable{e.iterator}}
			text := "leave range " + f.text(e.node.(*ast.RangeStmt).X)
			parts = append(parts, f.synthetic(f.action(at, text, f.join("stop", string(e.iterator.slot)), &u), at))
		}
	}
	return ir.Seq(parts...)
}

func (f *function) jump(s *ast.BranchStmt) *ir.Stmt {
	if s.Tok == token.GOTO {
		label := f.Info.Uses[s.Label]
		if label == nil {
			f.fail(s, "the label "+s.Label.Name+" is not known")
			return ir.Skip()
		}
		kept := 0
		for kept < len(f.exits) && f.exits[kept].node.Pos() <= label.Pos() && label.Pos() < f.exits[kept].node.End() {
			kept++
		}
		return ir.Seq(f.leave(kept, s), f.written(ir.Goto(s.Label.Name), s))
	}
	nearest := true // no loop lies between the jump and e
	for i, e := range slices.Backward(f.exits) {
		if s.Label != nil && e.name != s.Label.Name || s.Tok == token.CONTINUE && !e.loop {
			nearest = nearest && !e.loop
			continue
		}
		var jump *ir.Stmt
		switch s.Tok {
		case token.FALLTHROUGH:
			return f.written(ir.Goto(f.need(&e.fall)), s)
		case token.CONTINUE:
			if jump = ir.Continue(); !nearest || e.post {
				jump = ir.Goto(f.need(&e.next))
			}
			return ir.Seq(f.leave(i+1, s), f.written(jump, s))
		default:
			if jump = ir.Break(); !nearest || !e.loop {
				jump = ir.Goto(f.need(&e.end))
			}
			return ir.Seq(f.leave(i, s), f.written(jump, s))
		}
	}
	f.fail(s, s.Tok.String()+" has nowhere to go")
	return ir.Skip()
}
