package while

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"

	"github.com/whilec/whilec/frontend/internal/expr"
	"github.com/whilec/whilec/frontend/internal/slab"
	"github.com/whilec/whilec/frontend/internal/stack"
	"github.com/whilec/whilec/grammar"
	"github.com/whilec/whilec/ir"
)

// A builder observes the parser and makes the tree. Each rule takes what its
// parts left on the stacks and leaves its own result there.
type builder struct {
	text     string
	tokens   *stream
	nodes    slab.Of[ir.Stmt]
	parts    slab.Of[*ir.Stmt]
	operands slab.Of[expr.Expr] // of a plain lowering, which is done with them after each statement or condition
	skip     *ir.Stmt           // serves a plain lowering for every arm that is missing
	lowering *expr.Lowering
	comments anchoring

	frames    []frame
	stmts     []*ir.Stmt
	guards    []guard
	exprs     []*expr.Expr
	operators []byte

	private   []ir.Decl
	leaves    [256]*expr.Expr   // recent numbers and variables, by hash
	quoted    map[string]ir.Pos // where each quoted name first stands
	hasJumps  bool
	warnings  []ir.Error
	loops     loops
	suspects  suspects
	spellings Spellings

	depth      [ofExpressions + 1]int
	begun      bool   // a statement has begun, so var may not follow
	lastSimple *token // the first token of the latest simple statement, held
	unended    bool   // the latest token was the last of a statement that needs a ; or a line end
}

// A frame is a rule under way. It holds its first token.
type frame struct {
	rule  int
	first *token
	// The heights of the stacks when the rule began.
	stmts, guards, exprs, operators int
	keyword                         ir.Pos  // of the statement, or of the current arm's if
	nests                           nesting // the count that the rule raised
	relation                        ir.Relation
	assigns, inElse, hasDo          bool
	update                          uint8 // for ++, += and their kin, the index of the operator in updates
}

// A nesting is a kind of depth that has a limit of its own.
type nesting uint8

const (
	flat nesting = iota
	ofStatements
	ofExpressions
)

// A guard is a condition with the position of its if, while or assert.
type guard struct {
	cond *ir.Test
	pos  ir.Pos
}

// frame returns the rule that stands up levels above the current one.
func (b *builder) frame(up int) *frame { return &b.frames[len(b.frames)-1-up] }

func (b *builder) Enter(rule int) {
	t := b.tokens.current()
	t.holders++
	b.frames = append(b.frames, frame{})
	f := b.frame(0)
	f.rule, f.first, f.keyword = rule, t, t.pos
	f.stmts, f.guards, f.exprs, f.operators = len(b.stmts), len(b.guards), len(b.exprs), len(b.operators)
	switch rule {
	case grammar.WhileParserRULE_declaration:
		b.checkSeparated(t)
		if b.begun {
			fail(t.pos, "var must stand before the first statement")
		}
		b.comments.beginLine(t)
	case grammar.WhileParserRULE_variable:
		b.comments.begin(t)
	case grammar.WhileParserRULE_sequence:
		b.suspects.level++
	case grammar.WhileParserRULE_statement:
		b.markFor(t)
	case grammar.WhileParserRULE_simple:
		b.beginStatement(t)
		b.setLastSimple(t)
		if t.kind == grammar.WhileParserNAME && !isAssignment(b.tokens.following()) {
			b.markSimple(f)
		}
	case grammar.WhileParserRULE_forLoop:
		b.beginFor(t)
	case grammar.WhileParserRULE_counter:
		b.comments.begin(t)
	case grammar.WhileParserRULE_forTest:
		b.beginForTest(t)
	case grammar.WhileParserRULE_label, grammar.WhileParserRULE_conditional:
		b.beginStatement(t)
	case grammar.WhileParserRULE_whileLoop, grammar.WhileParserRULE_doLoop:
		b.beginStatement(t)
		b.loops.open++
	case grammar.WhileParserRULE_block:
		b.checkSeparated(t)
		b.begun = true
		b.nest(ofStatements)
		if b.frame(2).rule == grammar.WhileParserRULE_sequence {
			b.comments.beginLine(t)
		}
	case grammar.WhileParserRULE_arm, grammar.WhileParserRULE_bareArm, grammar.WhileParserRULE_bareBody:
		if t.kind != grammar.WhileParserLBRACE {
			b.nest(ofStatements)
		}
	case grammar.WhileParserRULE_arguments, grammar.WhileParserRULE_negation, grammar.WhileParserRULE_factor:
		b.beginOperand(f)
	}
}

func isAssignment(t *token) bool {
	return t.kind == grammar.WhileParserEQUALS || t.kind == grammar.WhileParserBECOMES
}

func (b *builder) beginStatement(t *token) {
	if len(b.exprs) == 0 {
		b.operands.Reuse()
	}
	b.checkSeparated(t)
	b.begun = true
	b.setLastSimple(nil)
	b.comments.begin(t)
}

func (b *builder) setLastSimple(t *token) {
	if b.lastSimple != nil {
		b.lastSimple.holders--
	}
	if b.lastSimple = t; t != nil {
		t.holders++
	}
}

func (b *builder) checkSeparated(t *token) {
	if b.unended && b.tokens.previous().pos.Line == t.pos.Line {
		b.explain(t)
		fail(t.pos, "expected ; or a new line before %s", describe(t))
	}
}

func (b *builder) nest(kind nesting) {
	f := b.frame(0)
	f.nests = kind
	if b.depth[kind]++; b.depth[kind] > MaxDepth {
		fail(f.first.pos, "nesting is deeper than 10,000 levels, the limit for a while-program")
	}
}

func (b *builder) Take(kind int) {
	t, f := b.tokens.previous(), b.frame(0)
	if kind == antlr.TokenEOF {
		t = b.tokens.current()
	}
	if len(t.comments) > 0 {
		b.comments.absorb(t)
	}
	b.unended = false
	switch t.kind {
	case grammar.WhileParserELSE_IF:
		f.keyword = t.pos
		b.comments.trail(t.pos, ir.Beside)
	case grammar.WhileParserDO:
		f.hasDo = true
	case grammar.WhileParserELSE:
		f.inElse = true
		b.comments.detach()
	case grammar.WhileParserASSERT, grammar.WhileParserGOTO, grammar.WhileParserVAR:
		if b.tokens.current().pos.Line > t.pos.Line {
			fail(t.end(), "expected %s after %s, found the end of the line", wantedAfter(t), describe(t))
		}
	default:
		b.operator(f, t)
	}
}

func (b *builder) Exit() {
	f := b.frame(0)
	switch f.rule {
	case grammar.WhileParserRULE_variable:
		b.declare(f)
	case grammar.WhileParserRULE_label:
		b.hasJumps = true
		b.push(*ir.Label(b.name(f.first)), f.first.pos)
	case grammar.WhileParserRULE_simple:
		b.push(b.simple(f), f.first.pos)
		if f.first.kind == grammar.WhileParserCONTINUE {
			b.loops.noteContinue(b.stmts[len(b.stmts)-1])
		}
		b.exprs, b.guards, b.unended = b.exprs[:f.exprs], b.guards[:f.guards], true
	case grammar.WhileParserRULE_block, grammar.WhileParserRULE_group:
		b.comments.detach()
	case grammar.WhileParserRULE_arm, grammar.WhileParserRULE_bareArm, grammar.WhileParserRULE_bareBody:
		b.endArm(f, b.frame(1))
	case grammar.WhileParserRULE_conditional:
		b.chain(f)
	case grammar.WhileParserRULE_whileLoop:
		b.loop(ir.KindWhile, f)
	case grammar.WhileParserRULE_doLoop:
		b.loop(ir.KindDoWhile, f)
		b.setLastSimple(nil)
		b.unended = true
	case grammar.WhileParserRULE_sequence:
		b.suspects.endSequence()
	case grammar.WhileParserRULE_target:
		b.noteSet(f.first)
		b.leaf(expr.Variable, f.first.text)
	case grammar.WhileParserRULE_forLoop:
		b.endFor(f)
	case grammar.WhileParserRULE_clauses:
		b.endClauses(f)
	case grammar.WhileParserRULE_forTest:
		b.endForTest(f)
	case grammar.WhileParserRULE_counter:
		b.endCounter(f)
	case grammar.WhileParserRULE_bounds:
		b.endBounds(f)
	case grammar.WhileParserRULE_condition:
		b.checkHash()
		b.guards = append(b.guards, guard{b.test(stack.Pop(&b.exprs)), b.frame(1).keyword})
	case grammar.WhileParserRULE_factor:
		b.factor(f)
	default:
		// Most rules of an expression only hand on their one operand.
		if len(b.exprs) > f.exprs+1 || f.nests == ofExpressions || f.rule == grammar.WhileParserRULE_value {
			b.reduce(f)
		}
	}
	if f.nests != flat {
		b.depth[f.nests]--
	}
	f.first.holders--
	b.frames = b.frames[:len(b.frames)-1]
}

func (b *builder) push(s ir.Stmt, pos ir.Pos) {
	if s.Pos = pos; pos != (ir.Pos{}) || !s.IsSkip() || !b.lowering.IsPlain() {
		b.stmts = slab.Push(b.stmts, b.nodes.New(s))
		return
	}
	if b.skip == nil {
		b.skip = ir.Skip()
	}
	b.stmts = slab.Push(b.stmts, b.skip)
}

func (b *builder) loop(kind ir.Kind, f *frame) {
	b.loops.leave()
	if f.hasDo && kind == ir.KindWhile {
		b.suspects.noteDo(f.first.pos)
	}
	b.push(ir.Stmt{Kind: kind, Cond: stack.Pop(&b.guards).cond, Parts: b.parts.List(stack.Pop(&b.stmts))}, f.first.pos)
}

func (b *builder) declare(f *frame) {
	value := &expr.Expr{Kind: expr.Number, Text: "0"}
	if f.assigns {
		value = stack.Pop(&b.exprs)
	}
	d := ir.Decl{Var: ir.Var(f.first.text), Value: value.Constant(), Pos: f.first.pos}
	if d.Value == nil {
		name := show(f.first.text)
		fail(d.Pos, "a variable starts with a constant; write var %s, and then %s = ... as a statement", name, name)
	}
	b.noteSet(f.first)
	b.private, b.unended = append(b.private, d), true
}

func (b *builder) simple(f *frame) ir.Stmt {
	action := expr.Action{Name: f.first.text}
	switch f.first.kind {
	case grammar.WhileParserSKIP_:
		return ir.Stmt{}
	case grammar.WhileParserFAIL:
		return *ir.Fail()
	case grammar.WhileParserASSERT:
		return *ir.Assert(b.guards[f.guards].cond)
	case grammar.WhileParserRETURN:
		return *ir.Return()
	case grammar.WhileParserBREAK:
		b.hasJumps = true
		return *ir.Break()
	case grammar.WhileParserCONTINUE:
		b.hasJumps = true
		return *ir.Continue()
	case grammar.WhileParserGOTO:
		b.hasJumps = true
		return *ir.Goto(b.name(b.tokens.previous()))
	case grammar.WhileParserQUOTED:
		return *ir.Perform(b.spellings.Action(b.lowering, b.name(f.first)))
	case grammar.WhileParserINPUT:
		action.Kind, action.Name = expr.Input, "input"
	case grammar.WhileParserPRINT:
		action.Kind, action.Name = expr.Print, "print"
	default:
		switch {
		case f.update != 0:
			return b.update(f)
		case f.assigns:
			action.Kind = expr.Assign
			b.noteSet(f.first)
		case b.tokens.previous() != f.first:
			action.Kind = expr.Invoke
		default:
			b.checkDone(f.first)
		}
	}
	action.Args = b.exprs[f.exprs:]
	return *ir.Perform(b.lowering.Action(action))
}

// name returns the name that t spells, with or without quotes.
func (b *builder) name(t *token) string {
	if t.text[0] != '"' {
		return t.text
	}
	name := unquote(t, "quoted name")
	if name == "" {
		fail(t.pos, "a name cannot be empty")
	}
	if _, seen := b.quoted[name]; !seen {
		b.quoted[name] = t.pos
	}
	return name
}

func unquote(t *token, what string) string {
	if !utf8.ValidString(t.text) {
		fail(t.pos, "this %s is not UTF-8; save the file as UTF-8", strings.TrimPrefix(what, "quoted "))
	}
	text, err := strconv.Unquote(t.text)
	if err != nil {
		fail(t.pos, `this %s has an unknown escape; write \\ for a backslash`, what)
	}
	return text
}

// endArm gathers the statements of an arm or a loop's body.
func (b *builder) endArm(f, owner *frame) {
	b.checkIndentation(f, owner)
	b.checkElse(owner)
	if len(b.stmts) != f.stmts+1 {
		body := ir.Stmt{Parts: b.parts.List(b.stmts[f.stmts:]...)}
		b.stmts = b.stmts[:f.stmts]
		b.push(body, ir.Pos{})
	} else if arm := b.stmts[f.stmts]; b.lowering.IsPlain() && b.nodes.IsLast(arm) && arm.IsSkip() {
		b.nodes.Undo()
		b.stmts = b.stmts[:f.stmts]
		b.push(ir.Stmt{}, ir.Pos{})
	}
	if owner.inElse {
		b.comments.settle(owner.keyword, ir.EndOfElse)
	} else {
		b.comments.settle(owner.keyword, ir.EndOfBody)
	}
	next := b.tokens.current().kind
	switch {
	case b.comments.attached() && owner.rule != grammar.WhileParserRULE_doLoop:
	case owner.rule == grammar.WhileParserRULE_conditional && !owner.inElse &&
		(next == grammar.WhileParserELSE || next == grammar.WhileParserELSE_IF):
		b.comments.trail(owner.keyword, ir.EndOfBody)
	default:
		b.comments.trail(owner.first.pos, ir.AfterEnd)
	}
}

// chain nests the arms of an if and its else-ifs, from the last to the first.
func (b *builder) chain(f *frame) {
	if !f.inElse {
		b.push(ir.Stmt{}, ir.Pos{})
	}
	for len(b.guards) > f.guards {
		g, otherwise := stack.Pop(&b.guards), stack.Pop(&b.stmts)
		b.push(ir.Stmt{Kind: ir.KindIf, Cond: g.cond, Parts: b.parts.List(stack.Pop(&b.stmts), otherwise)}, g.pos)
	}
}
