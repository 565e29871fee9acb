package course

import (
	"cmp"
	"slices"

	g "github.com/whilec/whilec/grammar/course"
	"github.com/whilec/whilec/ir"
)

// A loop is one whose body is being lowered.
type loop struct {
	step  []*ir.Stmt // what stands between the body and the guard
	label string     // before the step, once a continue needs it
}

// next returns the jump to the next round of the nearest loop. A step of one
// action is repeated before it, so that both dialects make one program of a for loop.
func (l *lowerer) next(pos ir.Pos) *ir.Stmt {
	if l.loop == nil || len(l.loop.step) == 0 {
		return ir.Continue()
	}
	if step := l.loop.step; len(step) == 1 && step[0].Action != nil {
		l.emit(ir.Perform(step[0].Action), pos)
		return ir.Continue()
	}
	if l.loop.label == "" {
		l.loop.label = l.fresh("next")
	}
	return ir.Goto(l.loop.label)
}

// body lowers an arm or a loop's body, whose last comments belong at the keyword.
func (l *lowerer) body(n *node, keyword token, placement ir.Placement) []*ir.Stmt {
	return l.gather(func() {
		last := n.end - 1
		switch n.rule {
		case g.CourseParserRULE_sequence:
			l.scoped(func() { l.sequence(n.parts) })
			last++
		case g.CourseParserRULE_block:
			l.block(n)
		case g.CourseParserRULE_body: // a lone semicolon
		default:
			l.scoped(func() { l.statement(n) })
		}
		l.notes.settle(l.at(last), keyword.pos, placement)
		if n.rule == g.CourseParserRULE_sequence || n.rule == g.CourseParserRULE_block && l.at(n.first).opensBlock() && l.at(last).start < l.at(last).end {
			l.notes.trail(keyword.pos, ir.AfterEnd)
		}
	})
}

// checkExtent warns if the statement after a body without brackets looks like a part of it.
func (l *lowerer) checkExtent(body *node, owner token) {
	first, after := l.at(body.first), body.end
	if body.rule == g.CourseParserRULE_sequence || first.opensBlock() {
		return
	}
	for l.at(after).is(g.CourseParserSEMI) {
		after++
	}
	next := l.at(after)
	switch {
	case next.endsSequence():
		return
	case first.is(g.CourseParserSEMI):
		if next.opensBlock() || next.indent > owner.indent {
			l.warn(first.pos, "this ; is read as the whole body of the %s; remove it if the body comes after it", l.describe(owner))
		}
		return
	case sameLine(l.at(body.end-1), next):
		// In the syntax of C and of Pascal a body is always one statement.
		if l.family == likePascal || !l.has[g.CourseParserTHEN] && !l.has[g.CourseParserDO] {
			return
		}
	case next.pos.Col != first.pos.Col || next.pos.Col <= owner.indent:
		return
	}
	if !sameLine(owner, first) {
		l.doubt = cmp.Or(l.doubt, next.pos)
	}
	l.warn(next.pos, "this statement is read as following the %s of line %d, whose body is one statement; brackets round the body would settle it",
		l.describe(owner), owner.pos.Line)
}

// checkElse warns if an else is indented as if it belonged to an outer if.
func (l *lowerer) checkElse(keyword token, inner *node) {
	owner := l.at(inner.first)
	// In `if a then if b then` the line's margin is that of the outer if.
	shared := inner == l.thenArm && owner.pos.Col > owner.indent && keyword.indent == owner.indent
	if keyword.pos.Col == keyword.indent && (keyword.indent < owner.indent || shared) {
		l.doubt = cmp.Or(l.doubt, keyword.pos)
		l.warn(keyword.pos, "this else is read as belonging to the nearest if, on line %d; brackets would settle it", owner.pos.Line)
	}
}

func (l *lowerer) conditional(n *node) {
	type arm struct {
		keyword token
		before  []*ir.Stmt // what its guard needs
		guard   *ir.Test
		body    []*ir.Stmt
	}
	var arms []arm
	parts, outerArm := n.parts, l.thenArm
	if len(parts) == 2 {
		l.thenArm = parts[1]
	}
	for ; len(parts) > 1; parts = parts[2:] {
		a := arm{keyword: l.at(parts[0].first - 1)}
		if len(arms) > 0 {
			l.notes.begin(a.keyword, a.keyword.pos)
		}
		a.before = l.gather(func() { a.guard = l.guard(parts[0]) })
		a.body = l.body(parts[1], a.keyword, ir.EndOfBody)
		arms = append(arms, a)
	}
	var rest []*ir.Stmt
	l.thenArm = outerArm
	if n.rule == g.CourseParserRULE_conditional && len(n.parts) > 2 {
		l.checkElse(l.at(n.parts[2].first-1), n)
	}
	if len(parts) == 1 {
		l.notes.pass(l.at(parts[0].first - 1))
		rest = l.body(parts[0], arms[len(arms)-1].keyword, ir.EndOfElse)
	}
	l.checkExtent(n.parts[len(n.parts)-1], l.at(n.first))
	for _, a := range slices.Backward(arms) {
		rest = append(a.before, ir.If(a.guard, ir.Seq(a.body...), ir.Seq(rest...)).At(a.keyword.pos))
	}
	l.out = append(l.out, rest...)
}

func (l *lowerer) anyLoop(n *node) {
	t, head := l.at(n.first), n.parts[0]
	switch {
	case n.rule == g.CourseParserRULE_doLoop, n.rule == g.CourseParserRULE_repeatLoop:
		l.bottomTested(n)
		return
	case n.rule == g.CourseParserRULE_timesLoop:
		left := l.saved(l.value(head), l.at(head.first).pos)
		test := l.lowering.Test(comparison(left, ir.Greater, number("0")))
		l.emit(ir.While(test, l.loopBody(n.parts[1], t, l.stepBy(left.Text, "-", ir.Pos{}))), t.pos)
	case n.rule == g.CourseParserRULE_whileLoop:
		l.topTested(t, head, nil, n.parts[1])
	case head.rule == g.CourseParserRULE_counter:
		l.counted(t, head, n.parts[1])
	default:
		var guard *node
		if len(head.parts) == 3 {
			guard = head.parts[1]
		}
		l.scoped(func() {
			l.clause(head.parts[0])
			l.topTested(t, guard, head.parts[len(head.parts)-1], n.parts[1])
		})
	}
	l.checkExtent(n.parts[1], t)
}

// clause lowers a part of a for loop's head, and leaves the comments to the loop.
func (l *lowerer) clause(n *node) {
	notes := l.notes
	l.notes = anchoring{}
	l.sequence(n.parts)
	l.notes = notes
}

// loopBody lowers a body and puts the step after it, with the label that its continues need.
func (l *lowerer) loopBody(n *node, keyword token, step []*ir.Stmt) *ir.Stmt {
	outer, inner := l.loop, &loop{step: step}
	l.loop = inner
	body := l.body(n, keyword, ir.EndOfBody)
	if l.loop = outer; inner.label != "" {
		body = append(body, ir.Label(inner.label))
	}
	return ir.Seq(append(body, step...)...)
}

// topTested lowers a loop whose guard and step may each be nil. What the guard
// needs, such as an input, runs before each of its evaluations.
func (l *lowerer) topTested(keyword token, guard, step, body *node) {
	test := ir.True()
	var needs, tail []*ir.Stmt
	if guard != nil {
		needs = l.gather(func() { test = l.guard(guard) })
	}
	if step != nil {
		tail = l.gather(func() { l.clause(step) })
	}
	tail = append(tail, needs...)
	l.out = append(l.out, needs...)
	l.emit(ir.While(test, l.loopBody(body, keyword, tail)), keyword.pos)
}

func (l *lowerer) bottomTested(n *node) {
	keyword, guard := l.at(n.first), n.parts[1]
	var test *ir.Test
	needs := l.gather(func() { test = l.guard(guard) })
	if n.rule == g.CourseParserRULE_repeatLoop {
		test = ir.Negate(test)
	}
	l.emit(ir.DoWhile(l.loopBody(n.parts[0], keyword, needs), test), keyword.pos)
}

// counted lowers `for i := a to b`, which evaluates b once, as Pascal does.
func (l *lowerer) counted(keyword token, head, bodyNode *node) {
	counter, boundPos := l.at(head.first), l.at(head.parts[1].first).pos
	from, bound := l.value(head.parts[0]), l.value(head.parts[1])
	start := l.clock
	name := l.target(counter)
	relation, op := ir.LessEqual, "+"
	if l.at(head.parts[0].end).is(g.CourseParserDOWNTO) {
		relation, op = ir.GreaterEqual, "-"
	}
	body := l.loopBody(bodyNode, keyword, l.stepBy(name, op, counter.pos))
	if l.changedSince(bound, start) {
		l.warn(boundPos, "this bound may change in the loop, and is read as evaluated once, as in Pascal")
		bound = l.saved(bound, boundPos)
	}
	l.set(name, from, counter.pos)
	l.emit(ir.While(l.lowering.Test(comparison(variable(name), relation, bound)), body), keyword.pos)
}

// stepBy returns the step that adds 1 to a counter or subtracts it.
func (l *lowerer) stepBy(counter, op string, pos ir.Pos) []*ir.Stmt {
	return l.gather(func() { l.set(counter, operation(variable(counter), op, number("1")), pos) })
}
