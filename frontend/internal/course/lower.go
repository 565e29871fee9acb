package course

import (
	"errors"
	"fmt"
	"slices"

	"github.com/whilec/whilec/frontend/internal/expr"
	g "github.com/whilec/whilec/grammar/course"
	"github.com/whilec/whilec/ir"
)

// A lowerer turns the tree into a program.
type lowerer struct {
	*source
	variables
	lowering *expr.Lowering
	notes    anchoring

	out       []*ir.Stmt // the sequence under way
	loop      *loop      // the nearest one
	last      *node      // the statement after which the program finishes
	thenArm   *node      // of the nearest if that has no else
	procedure string     // the wrapper's name
	inGuard   bool
	family    family
	targets   map[string]bool // the labels that a goto names
	doubt     ir.Pos          // the first statement that is indented as if in a body that it is not in
	warned    map[string]bool
	has       map[int32]bool // the kinds of token in the file
}

func (s *source) lower(syntax *expr.Syntax) (r Reading, doubt ir.Pos) {
	root, eof := s.tree(), s.at(len(s.tokens))
	l := &lowerer{source: s, variables: newVariables(), lowering: expr.NewLowering(syntax),
		notes: anchoring{ahead: s.comments}, warned: map[string]bool{}, has: map[int32]bool{}, targets: map[string]bool{}}
	for i, t := range s.tokens[:len(s.tokens)-1] {
		if l.has[t.kind] = true; t.is(g.CourseParserNAME) {
			l.taken[s.spelling(t)] = true
		} else if t.is(g.CourseParserGOTO) {
			l.targets[s.spelling(s.at(i+1))] = true
		}
	}
	l.family = l.findFamily()
	l.program(root.parts[0])
	l.notes.settle(eof, ir.Pos{}, ir.EndOfProgram)
	p := &ir.Program{Body: ir.Seq(l.out...), Private: l.private, Comments: l.notes.all}
	if e, ok := errors.AsType[*ir.Error](p.Check()); ok {
		l.reject(token{pos: e.Pos}, "%s", e.Message)
	}
	return Reading{Program: p, Warnings: l.warnings, Doubts: l.doubts}, l.doubt
}

// reject fails on a text that has parsed.
func (l *lowerer) reject(t token, format string, args ...any) {
	failFrom(l.at(len(l.tokens)).pos, t.pos, format, args...)
}

func (l *lowerer) warnOnce(t token, format string, args ...any) {
	if message := fmt.Sprintf(format, args...); !l.warned[message] {
		l.warned[message] = true
		l.warn(t.pos, "%s", message)
	}
}

func (l *lowerer) emit(s *ir.Stmt, pos ir.Pos) {
	s.Pos = pos
	l.out = append(l.out, s)
}

// gather returns the statements that do emits.
func (l *lowerer) gather(do func()) []*ir.Stmt {
	outer := l.out
	l.out = nil
	do()
	inner := l.out
	l.out = outer
	return inner
}

// program lowers the whole file, and takes off its wrapper.
func (l *lowerer) program(top *node) {
	items, closer := top.parts, l.at(top.end)
	at := slices.IndexFunc(items, func(n *node) bool { return !l.isDeclaration(n) })
	wrapped := at >= 0 && items[at].rule == g.CourseParserRULE_heading
	if closer.is(g.CourseParserEND) && (!wrapped || l.at(items[at].end).is(g.CourseParserSEMI)) {
		fail(closer.pos, "this %s closes nothing", l.describe(closer))
	}
	if wrapped {
		l.sequence(items[:at])
		heading := items[at]
		l.heading(heading)
		items = items[at+1:]
		at = slices.IndexFunc(items, func(n *node) bool { return !l.isDeclaration(n) })
		isProgram := l.at(heading.first).is(g.CourseParserPROGRAM)
		switch isBlock := at >= 0 && items[at].rule == g.CourseParserRULE_block && l.at(items[at].first).opensBlock(); {
		case isProgram || closer.is(g.CourseParserEND) || at < 0:
		case isBlock && at+1 < len(items):
			l.refuse(l.at(items[at+1].first), procedures, "this statement stands outside '"+l.procedure+"'")
		case !isBlock && slices.ContainsFunc(items, func(n *node) bool { return l.at(n.first).pos.Col <= l.at(heading.first).pos.Col }):
			l.warn(l.at(heading.first).pos, "nothing closes this procedure, so it is read as the whole file")
		}
	}
	// One block round all the statements is no scope of its own.
	if at >= 0 && at == len(items)-1 && items[at].rule == g.CourseParserRULE_block {
		l.sequence(items[:at])
		l.notes.pass(l.at(items[at].first))
		items = items[at].parts[0].parts
	}
	if len(items) > 0 {
		l.last = items[len(items)-1]
	}
	l.sequence(items)
}

func (l *lowerer) isDeclaration(n *node) bool {
	return n.rule == g.CourseParserRULE_declaration || n.rule == g.CourseParserRULE_named && l.afterNames(n).is(g.CourseParserOF_TYPE)
}

func (l *lowerer) heading(n *node) {
	l.notes.pass(l.at(n.first))
	for i, t := range l.tokens[n.first:n.end] {
		// In `val a` and `res b` the first word is no parameter.
		isMode := slices.Contains([]string{"val", "res"}, l.spelling(t)) && l.at(n.first+i+1).is(g.CourseParserNAME)
		if t.is(g.CourseParserPROCEDURE) {
			l.procedure = l.spelling(t)
		} else if t.is(g.CourseParserNAME) && !isMode && !l.at(n.first).is(g.CourseParserPROGRAM) {
			l.declare(t, false)
		}
	}
}

func (l *lowerer) sequence(items []*node) {
	for i, n := range items {
		// Every word would otherwise be an action, and a slip a program.
		t, before := l.at(n.first), l.at(n.first-1)
		if i > 0 && items[i-1].end == n.first && sameLine(before, t) && items[i-1].rule != g.CourseParserRULE_label &&
			!before.endsSequence() && !before.is(g.CourseParserSEMI) && (l.isBareName(items[i-1]) || t.is(g.CourseParserNAME) && l.endsInBareVariable(items[i-1]) ||
			l.isBareName(n) || n.rule == g.CourseParserRULE_prefixed ||
			t.is(g.CourseParserLPAREN, g.CourseParserLBRACKET)) {
			l.unseparated(n.first)
		}
		l.statement(n)
	}
}

func (l *lowerer) isBareName(n *node) bool {
	for len(n.parts) > 0 && n.parts[len(n.parts)-1].end == n.end {
		n = n.parts[len(n.parts)-1]
	}
	return n.rule == g.CourseParserRULE_named && n.end == n.first+1
}

// endsInBareVariable reports whether n is a declaration whose last word could be a part of its type.
func (l *lowerer) endsInBareVariable(n *node) bool {
	return n.rule == g.CourseParserRULE_declaration && n.end == n.first+2
}

// isSingle reports whether n is one token, of the given kind.
func (l *lowerer) isSingle(n *node, kind int32) bool {
	return n.end == n.first+1 && l.at(n.first).is(kind)
}

func (l *lowerer) unseparated(i int) {
	if at, construct := l.foreignWordNear(i); construct != "" {
		l.refuse(at, construct, "")
	}
	if word := l.at(i - 1); word.is(g.CourseParserNAME) && !l.at(i-2).isOperator() {
		fail(l.at(i).pos, "expected ; or a new line after %s, which is no keyword here", l.describe(word))
	}
	fail(l.at(i).pos, "expected ; or a new line between %s and %s", l.describe(l.at(i-1)), l.describe(l.at(i)))
}

func (l *lowerer) statement(n *node) {
	t := l.at(n.first)
	switch {
	case n.rule == g.CourseParserRULE_heading:
		l.refuse(t, procedures, "a procedure can only wrap the whole program")
	case n.rule == g.CourseParserRULE_block:
		if !t.is(g.CourseParserLBRACKET) {
			l.notes.pass(t)
		}
		l.block(n)
		return
	case t.is(g.CourseParserNUMBER) && !l.targets[l.spelling(t)]:
		return // a line number
	case l.isDeclaration(n):
		l.declaration(n)
		return
	}
	l.inVarSection = false
	l.notes.begin(t, t.pos)
	switch n.rule {
	case g.CourseParserRULE_label:
		if l.at(n.end).is(g.CourseParserNAME) && sameLine(t, l.at(n.end)) && !l.has[g.CourseParserGOTO] {
			l.refuseForeign(l.at(n.end)) // the type in `s : string`
		}
		l.emit(ir.Label(l.spelling(t)), t.pos)
	case g.CourseParserRULE_named:
		l.named(n)
	case g.CourseParserRULE_prefixed:
		l.perform(expr.Update(l.target(l.at(n.first+1)), l.spelling(t), nil), t.pos)
	case g.CourseParserRULE_input:
		l.input(n)
	case g.CourseParserRULE_scan:
		l.scanf(n)
	case g.CourseParserRULE_print:
		l.print(n.parts, t.pos)
	case g.CourseParserRULE_assertion:
		l.emit(ir.Assert(l.guard(n.parts[0])), t.pos)
	case g.CourseParserRULE_jump:
		l.jump(n)
	case g.CourseParserRULE_conditional, g.CourseParserRULE_closedConditional:
		l.conditional(n)
	default:
		l.anyLoop(n)
	}
}

func (l *lowerer) block(n *node) {
	inner := n.parts[0].parts
	t := l.at(n.first)
	if t.is(g.CourseParserLBRACE) && t.start < t.end {
		if l.has[g.CourseParserBEGIN] {
			l.warnOnce(t, "these braces are read as a block; if they hold a comment, write (* *)")
		} else if l.has[g.CourseParserBECOMES] && len(inner) == 1 && l.at(inner[0].first+1).is(g.CourseParserEQUALS) {
			l.warnOnce(t, "these braces are read as a block that assigns; if they hold an assertion, write (* *)")
		}
	}
	l.scoped(func() { l.sequence(inner) })
}
