// Package interp executes programs on integers.
//
// It is a second opinion on the checker, so it shares no code with package gkat
// and ignores what package ir says about effects and quantities: it computes
// from the syntax trees of actions and tests alone. For that reason it is no
// client of gkat/internal/witness, which runs those descriptions: whilec run is
// how a user checks a witness, and must not repeat a fault in them.
//
// A program is first laid out as a flat list of instructions, each of which
// names its successors, so that branches, loops, short circuits and jumps are
// all edges. Neither the layout nor the run recurses over statements or
// conditions. Only arithmetic does, whose nesting the parser bounds.
package interp

import (
	"strconv"
	"strings"
	"unicode"

	"github.com/whilec/whilec/frontend/internal/expr"
	"github.com/whilec/whilec/frontend/internal/stack"
	"github.com/whilec/whilec/ir"
)

// An address is the index of an instruction.
type address int32

type opcode uint8

const (
	opJump   opcode = iota
	opFinish        // ends the run
	opFail          // ends the run with a failed assertion
	opAssign        // target = args[0]
	opPrint         // args
	opInput         // args, which are variables
	opWrite         // text
	opBranch        // to next if args[0] stands in relation to args[1], else to otherwise
	opOpaque        // text names a test that has no value
)

type instruction struct {
	op              opcode
	isStep          bool // it begins an action, a whole condition or a jump
	relation        ir.Relation
	next, otherwise address
	target          slot
	pos             ir.Pos
	args            []term
	text            string
}

// A Program is ready to run, any number of times.
type Program struct {
	code    []instruction
	start   address
	slots   map[ir.Var]slot
	private []ir.Decl
}

// A stmtTask is a statement that is yet to be laid out, beginning at at.
type stmtTask struct {
	stmt              *ir.Stmt
	at, next          address
	loopEnd, loopTest address
}

// A testTask is the same for a part of a condition.
type testTask struct {
	test        *ir.Test
	at, yes, no address
}

type compiler struct {
	*Program
	syntax expr.Syntax
	finish address
	labels map[string]address
	todo   []stmtTask
}

// Compile lays out p, which must be well formed. An action or a test that has
// no tree in syntax is opaque.
func Compile(p *ir.Program, syntax expr.Syntax) *Program {
	c := &compiler{
		Program: &Program{slots: map[ir.Var]slot{}, private: p.Private},
		syntax:  syntax,
		labels:  map[string]address{},
	}
	for _, d := range p.Private {
		c.slot(d.Var)
	}
	c.start, c.finish = c.reserve(), c.reserve()
	c.code[c.finish].op = opFinish
	for c.todo = []stmtTask{{stmt: p.Body, at: c.start, next: c.finish}}; len(c.todo) > 0; {
		c.statement(stack.Pop(&c.todo))
	}
	for i := range c.code {
		in := &c.code[i]
		in.next, in.otherwise = c.land(in.next), c.land(in.otherwise)
	}
	return c.Program
}

func (c *compiler) reserve() address {
	c.code = append(c.code, instruction{})
	return address(len(c.code) - 1)
}

func (c *compiler) label(name string) address {
	at, known := c.labels[name]
	if !known {
		at = c.reserve()
		c.labels[name] = at
	}
	return at
}

// land returns the first instruction from at on that does something. There is
// one, since every cycle holds a goto or a loop's guard, and those are steps.
func (c *compiler) land(at address) address {
	end := at
	for c.code[end].op == opJump && !c.code[end].isStep {
		end = c.code[end].next
	}
	for at != end {
		in := &c.code[at]
		at, in.next = in.next, end
	}
	return end
}

func (c *compiler) statement(t stmtTask) {
	s := t.stmt
	// schedule returns where a part of s will begin.
	schedule := func(part *ir.Stmt, next address) address {
		at := c.reserve()
		c.todo = append(c.todo, stmtTask{part, at, next, t.loopEnd, t.loopTest})
		return at
	}
	in := instruction{pos: s.Pos, isStep: s.IsJump()}
	switch s.Kind {
	case ir.KindSeq:
		in.next = t.next
		for i := len(s.Parts) - 1; i >= 0; i-- {
			in.next = schedule(s.Parts[i], in.next)
		}
	case ir.KindAction:
		in = c.action(s.Action)
		in.pos, in.isStep, in.next = s.Pos, true, t.next
	case ir.KindAssert:
		failure := c.reserve()
		c.code[failure] = instruction{op: opFail, pos: s.Pos}
		in.next = c.condition(s, testTask{s.Cond, c.reserve(), t.next, failure})
	case ir.KindIf:
		in.next = c.condition(s, testTask{s.Cond, c.reserve(), schedule(s.Then(), t.next), schedule(s.Else(), t.next)})
	case ir.KindWhile, ir.KindDoWhile:
		t.loopEnd, t.loopTest = t.next, c.reserve()
		body := schedule(s.Body(), t.loopTest)
		in.next = c.condition(s, testTask{s.Cond, t.loopTest, body, t.next})
		if s.Kind == ir.KindDoWhile {
			in.next = body
		}
	case ir.KindBreak:
		in.next = t.loopEnd
	case ir.KindContinue:
		in.next = t.loopTest
	case ir.KindReturn:
		in.next = c.finish
	case ir.KindGoto:
		in.next = c.label(s.Label)
	case ir.KindLabel:
		in.next = c.label(s.Label)
		c.code[in.next].next = t.next
	}
	c.code[t.at] = in
}

// condition lays out the condition of s as one step, and returns where it begins.
func (c *compiler) condition(s *ir.Stmt, whole testTask) address {
	for todo := []testTask{whole}; len(todo) > 0; {
		t := stack.Pop(&todo)
		var in instruction
		switch t.test.Op {
		case ir.OpTrue:
			in.next = t.yes
		case ir.OpFalse:
			in.next = t.no
		case ir.OpPrimitive:
			in = c.primitive(t.test.Primitive)
			in.next, in.otherwise = t.yes, t.no
		case ir.OpNot:
			todo = append(todo, testTask{t.test.Args[0], t.at, t.no, t.yes})
			continue
		case ir.OpAnd, ir.OpOr:
			for i := len(t.test.Args) - 1; i > 0; i-- {
				at := c.reserve()
				todo = append(todo, testTask{t.test.Args[i], at, t.yes, t.no})
				if t.test.Op == ir.OpAnd {
					t.yes = at
				} else {
					t.no = at
				}
			}
			todo = append(todo, testTask{t.test.Args[0], t.at, t.yes, t.no})
			continue
		}
		in.pos, in.isStep = s.Pos, t.at == whole.at
		c.code[t.at] = in
	}
	return whole.at
}

func (c *compiler) primitive(p *ir.Primitive) instruction {
	switch e := c.syntax.Tests[p.Name]; {
	case e == nil || e.Kind == expr.Quoted:
		return instruction{op: opOpaque, text: p.Name}
	case e.Kind == expr.Compare:
		return instruction{op: opBranch, relation: e.Relation, args: c.terms(e.Args)}
	default:
		return instruction{op: opBranch, relation: ir.NotEqual, args: []term{c.term(e), {kind: expr.Number}}}
	}
}

func (c *compiler) action(action *ir.Action) instruction {
	a := c.syntax.Actions[action.Name]
	switch {
	case a != nil && a.Kind == expr.Assign:
		return instruction{op: opAssign, target: c.slot(ir.Var(a.Name)), args: c.terms(a.Args)}
	case a != nil && a.Kind == expr.Print:
		return instruction{op: opPrint, args: c.terms(a.Args)}
	case a != nil && a.Kind == expr.Input:
		return instruction{op: opInput, args: c.terms(a.Args)}
	case a != nil:
		c.terms(a.Args) // never evaluated, but the program does name their variables
	}
	// The name, unlike the user's spelling, is the same for equal actions.
	text := action.Name
	if strings.ContainsFunc(text, steersTerminal) {
		text = strconv.Quote(text)
	}
	return instruction{op: opWrite, text: text + "\n"}
}

func steersTerminal(r rune) bool {
	return unicode.In(r, unicode.Cc, unicode.Zl, unicode.Zp, unicode.Bidi_Control)
}

// printable escapes what would steer a terminal, but for line ends and tabs.
func printable(text string) string {
	var out strings.Builder
	for _, r := range text {
		if r != '\n' && r != '\t' && steersTerminal(r) {
			out.WriteString(strings.Trim(strconv.QuoteRune(r), "'"))
		} else {
			out.WriteRune(r)
		}
	}
	return out.String()
}

func (c *compiler) slot(v ir.Var) slot {
	s, known := c.slots[v]
	if !known {
		s = slot(len(c.slots))
		c.slots[v] = s
	}
	return s
}

// A slot is the index of a variable.
type slot int32

// A term is an [expr.Expr] that is a value, with its numerals read and its variables found.
type term struct {
	kind     expr.Kind
	variable slot
	constant number
	text     string
	args     []term
}

func (c *compiler) term(e *expr.Expr) term {
	switch e.Kind {
	case expr.Number:
		return term{kind: e.Kind, constant: numberOf(e.Constant())}
	case expr.Variable:
		return term{kind: e.Kind, variable: c.slot(ir.Var(e.Text)), text: e.Text}
	case expr.String:
		return term{kind: e.Kind, text: printable(e.Text)}
	}
	return term{kind: e.Kind, text: e.Text, args: c.terms(e.Args)}
}

func (c *compiler) terms(list []*expr.Expr) []term {
	terms := make([]term, len(list))
	for i, e := range list {
		terms[i] = c.term(e)
	}
	return terms
}
