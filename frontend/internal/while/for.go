package while

import (
	"fmt"

	"github.com/whilec/whilec/frontend/internal/expr"
	"github.com/whilec/whilec/frontend/internal/stack"
	"github.com/whilec/whilec/grammar"
	"github.com/whilec/whilec/ir"
)

// A for loop becomes its first statement and a while loop. The step ends the
// body, and a copy of it goes before each continue of the loop.

// loops follows the loops that are under way.
type loops struct {
	open   int
	fors   []forLoop
	bounds map[string]int // for a variable, how often the bounds of the fors name it
}

type forLoop struct {
	depth     int      // the value of open in its body
	step      *ir.Stmt // or nil
	test      ir.Pos   // where its condition begins
	down      bool     // it counts down
	continues []*ir.Stmt
	bound     []string // the variables of its bound
}

func (l *loops) leave()           { l.open-- }
func (l *loops) newest() *forLoop { return &l.fors[len(l.fors)-1] }

func (l *loops) noteContinue(s *ir.Stmt) {
	if len(l.fors) > 0 && l.newest().depth == l.open {
		l.newest().continues = append(l.newest().continues, s)
	}
}

// noteBound records the variables of e as those of the newest loop's bound.
func (l *loops) noteBound(e *expr.Expr) {
	if e.Kind == expr.Variable {
		if l.bounds == nil {
			l.bounds = map[string]int{}
		}
		l.bounds[e.Text]++
		l.newest().bound = append(l.newest().bound, e.Text)
	}
	for _, arg := range e.Args {
		l.noteBound(arg)
	}
}

// beginFor leaves the comments above the loop to its first statement.
func (b *builder) beginFor(t *token) {
	b.checkSeparated(t)
	b.begun = true
	b.setLastSimple(nil)
	b.comments.beginLine(t)
	b.loops.open++
	b.loops.fors = append(b.loops.fors, forLoop{depth: b.loops.open})
}

// beginGuard gives the loop that began at pos the comments that still wait, and those that end the line.
func (b *builder) beginGuard(pos ir.Pos) {
	b.comments.settle(pos, ir.Above)
	b.comments.trail(pos, ir.Beside)
}

func (b *builder) beginForTest(t *token) {
	if t.kind == grammar.WhileParserSEMI && t.doubled {
		t.kind = grammar.WhileParserNO_TEST
	}
	b.frame(0).keyword = b.frame(2).keyword
	b.loops.newest().test = t.pos
}

func (b *builder) endForTest(f *frame) {
	if len(b.guards) == f.guards {
		b.guards = append(b.guards, guard{ir.True(), f.keyword})
	}
	b.beginGuard(f.keyword)
}

func (b *builder) endClauses(f *frame) {
	loop := b.frame(1)
	for _, s := range b.stmts[f.stmts:] {
		if s.IsJump() {
			fail(s.Pos, "a jump cannot stand between the parentheses of a for loop")
		}
	}
	// The statement before the condition, if any, stays on the stack.
	if len(b.stmts) > f.stmts && b.stmts[len(b.stmts)-1].Pos.Compare(b.loops.newest().test) > 0 {
		b.loops.newest().step = stack.Pop(&b.stmts)
	}
	b.setLastSimple(nil)
	b.beginGuard(loop.keyword)
}

func (b *builder) endCounter(f *frame) {
	b.noteSet(f.first)
	start := expr.Action{Kind: expr.Assign, Name: f.first.text, Args: b.exprs[f.exprs:]}
	b.push(*ir.Perform(b.lowering.Action(start)), f.first.pos)
	b.exprs = b.exprs[:f.exprs]
	t := b.tokens.current()
	if b.loops.newest().down = isWord(t, "downto"); b.loops.newest().down || isWord(t, "to") {
		t.kind = grammar.WhileParserTO
	}
}

func (b *builder) endBounds(f *frame) {
	counter, bound, pos := f.first.text, stack.Pop(&b.exprs), b.frame(1).keyword
	relation, op := ir.LessEqual, "++"
	if b.loops.newest().down {
		relation, op = ir.GreaterEqual, "--"
	}
	test := &expr.Expr{Kind: expr.Compare, Relation: relation, Args: []*expr.Expr{{Kind: expr.Variable, Text: counter}, bound}}
	b.guards = append(b.guards, guard{b.lowering.Test(test), pos})
	step := expr.Update(counter, op, nil)
	step.Shorthand = ""
	b.push(*ir.Perform(b.lowering.Action(step)), b.tokens.previous().pos)
	b.loops.newest().step = stack.Pop(&b.stmts)
	b.loops.noteBound(bound)
	b.beginGuard(pos)
}

func (b *builder) endFor(f *frame) {
	loop := stack.Pop(&b.loops.fors)
	for _, v := range loop.bound {
		b.loops.bounds[v]--
	}
	if loop.step != nil {
		for _, s := range loop.continues {
			*s = ir.Stmt{Parts: b.parts.List(b.nodes.New(*loop.step), b.nodes.New(*s))}
		}
		b.push(ir.Stmt{Parts: b.parts.List(stack.Pop(&b.stmts), loop.step)}, ir.Pos{})
	}
	b.loop(ir.KindWhile, f)
}

// checkBound warns if t, which is being set, is in the bound of a loop round it.
func (b *builder) checkBound(t *token) {
	if b.loops.bounds[t.text] > 0 && len(b.warnings) < maxWarnings {
		b.warnings = append(b.warnings, ir.Error{Pos: t.pos, Message: fmt.Sprintf(
			"changing %s moves the end of the for loop, whose bound is evaluated before each round; to fix the end, copy the bound to a variable first",
			describe(t))})
	}
}
