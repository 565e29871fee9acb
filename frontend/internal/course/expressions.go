package course

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/whilec/whilec/frontend/internal/expr"
	"github.com/whilec/whilec/frontend/internal/while"
	g "github.com/whilec/whilec/grammar/course"
	"github.com/whilec/whilec/ir"
)

func variable(name string) *expr.Expr { return &expr.Expr{Kind: expr.Variable, Text: name} }
func number(text string) *expr.Expr   { return &expr.Expr{Kind: expr.Number, Text: text} }

func comparison(a *expr.Expr, relation ir.Relation, b *expr.Expr) *expr.Expr {
	return &expr.Expr{Kind: expr.Compare, Relation: relation, Args: []*expr.Expr{a, b}}
}

func operation(a *expr.Expr, op string, b *expr.Expr) *expr.Expr {
	kind := expr.Product
	if op == "+" || op == "-" {
		kind = expr.Sum
	}
	return &expr.Expr{Kind: kind, Text: op, Args: []*expr.Expr{a, b}}
}

// guard lowers the condition of an if, a loop or an assertion.
func (l *lowerer) guard(n *node) *ir.Test {
	l.inGuard = true
	e := *l.expression(n)
	l.inGuard, e.Parenthesized = false, false
	return l.lowering.Test(&e)
}

// value lowers an expression to a number: a condition counts as 1 or 0.
func (l *lowerer) value(n *node) *expr.Expr {
	e := l.expression(n)
	if !e.IsCondition() {
		return e
	}
	if inner := l.unwrapped(n); !l.has[g.CourseParserBECOMES] && len(inner.parts) == 2 && l.at(inner.parts[0].end).is(g.CourseParserEQUALS) {
		l.refuse(l.at(inner.parts[0].end), "assignments inside expressions", "to compare, write ==")
	}
	name := l.temporary("cond")
	l.store(name, e, l.at(n.first).pos)
	return variable(name)
}

func (l *lowerer) values(list []*node) []*expr.Expr {
	values := make([]*expr.Expr, len(list))
	for i, n := range list {
		values[i] = l.value(n)
	}
	return values
}

// store sets a variable to 1 if the condition holds, and otherwise to 0.
func (l *lowerer) store(name string, cond *expr.Expr, pos ir.Pos) {
	arms := l.gather(func() {
		l.set(name, number("1"), ir.Pos{})
		l.set(name, number("0"), ir.Pos{})
	})
	l.emit(ir.If(l.lowering.Test(cond), arms[0], arms[1]), pos)
}

// saved returns a variable that keeps the present value of e.
func (l *lowerer) saved(e *expr.Expr, pos ir.Pos) *expr.Expr {
	name := l.temporary("saved")
	l.set(name, e, pos)
	return variable(name)
}

func (l *lowerer) unwrapped(n *node) *node {
	for n.rule == g.CourseParserRULE_factor && l.at(n.first).is(g.CourseParserLPAREN) && len(n.parts) == 1 {
		n = n.parts[0]
	}
	return n
}

func (l *lowerer) isInput(n *node) bool {
	if n.rule != g.CourseParserRULE_factor || !l.at(n.first).is(g.CourseParserREAD) {
		return false
	}
	if len(n.parts) > 0 && len(n.parts[0].parts) > 0 {
		l.reject(l.at(n.first), "in an expression %s takes no arguments", l.describe(l.at(n.first)))
	}
	return true
}

func (l *lowerer) isBoolean(e *expr.Expr) bool {
	return e.IsCondition() || e.Kind == expr.Variable && l.booleans[e.Text] || e.Kind == expr.Number && (e.Text == "true" || e.Text == "false")
}

// expression returns n without its inputs and its conditions used as values.
// Statements that put those into temporaries are emitted first, from left to
// right. They set nothing else, so the rest of n may wait for them.
func (l *lowerer) expression(n *node) *expr.Expr {
	switch n.rule {
	case g.CourseParserRULE_expression:
		return l.connective(n, expr.Or)
	case g.CourseParserRULE_conjunction:
		return l.connective(n, expr.And)
	case g.CourseParserRULE_negation:
		if len(n.parts) == 1 {
			e := l.expression(n.parts[0])
			l.checkNegation(l.at(n.first), n.parts[0], e)
			return &expr.Expr{Kind: expr.Not, Args: []*expr.Expr{e}}
		}
		return &expr.Expr{Kind: expr.Compare, Relation: l.relation(l.at(n.parts[0].end)), Args: l.values(n.parts)}
	case g.CourseParserRULE_sum:
		return l.arithmetic(n, expr.Sum)
	case g.CourseParserRULE_product:
		return l.arithmetic(n, expr.Product)
	case g.CourseParserRULE_field:
		l.reject(l.at(n.parts[0].end), "a width such as :4 can only follow an argument of write")
	}
	return l.factor(n)
}

func (l *lowerer) relation(t token) ir.Relation {
	switch t.kind {
	case g.CourseParserLT:
		return ir.Less
	case g.CourseParserLE:
		return ir.LessEqual
	case g.CourseParserGT:
		return ir.Greater
	case g.CourseParserGE:
		return ir.GreaterEqual
	case g.CourseParserEQUALS:
		if l.family == likeC {
			l.warnUnlikeC(t, "this = is read as a comparison, though in C it assigns; write == to compare")
		} else if l.has[g.CourseParserEQ] && !l.has[g.CourseParserBECOMES] {
			l.warnOnce(t, "this = is read as a comparison, though the file also has ==")
		}
		return ir.Equal
	case g.CourseParserEQ:
		return ir.Equal
	}
	return ir.NotEqual
}

func (l *lowerer) arithmetic(n *node, kind expr.Kind) *expr.Expr {
	var operators []byte
	for _, part := range n.parts[:len(n.parts)-1] {
		l.checkDivision(l.at(part.end))
		operators = append(operators, "+-*/%"[l.at(part.end).kind-g.CourseParserPLUS])
	}
	return &expr.Expr{Kind: kind, Text: string(operators), Args: l.values(n.parts)}
}

// connective lowers a run of && or of ||. An operand that needs statements runs
// them only if the operands before it leave the answer open.
func (l *lowerer) connective(n *node, kind expr.Kind) *expr.Expr {
	var args []*expr.Expr
	joined := func() *expr.Expr {
		if len(args) == 1 {
			return args[0]
		}
		return &expr.Expr{Kind: kind, Args: args}
	}
	var sofar string
	for i, part := range n.parts {
		var e *expr.Expr
		needs := l.gather(func() { e = l.expression(part) })
		op, pos := l.at(n.parts[max(i-1, 0)].end), l.at(part.first).pos
		if op.end == op.start+1 && !l.isBoolean(e) {
			l.refuse(op, bitwise, "between conditions, write && or ||")
		}
		if i == 0 || len(needs) == 0 {
			l.out, args = append(l.out, needs...), append(args, e)
			continue
		}
		if op.end == op.start+1 {
			l.warnOnce(op, "%s is read as skipping its right side when the left decides", l.describe(op))
		}
		if sofar == "" {
			sofar = l.temporary("cond")
		}
		l.store(sofar, joined(), op.pos)
		open := l.lowering.Test(variable(sofar))
		if kind == expr.Or {
			open = ir.Not(open)
		}
		l.emit(ir.If(open, ir.Seq(needs...), nil), pos)
		args = []*expr.Expr{variable(sofar), e}
	}
	return joined()
}

func (l *lowerer) factor(n *node) *expr.Expr {
	t := l.at(n.first)
	switch t.kind {
	case g.CourseParserMINUS:
		return &expr.Expr{Kind: expr.Minus, Args: l.values(n.parts)}
	case g.CourseParserLBRACKET:
		if !l.inGuard {
			l.refuse(t, "arrays and pointers", "")
		}
		return l.expression(n.parts[0])
	case g.CourseParserLPAREN:
		if len(n.parts) != 1 {
			l.refuse(t, "tuples", "")
		}
		e := l.expression(n.parts[0])
		e.Parenthesized = e.Kind > expr.Call && e.Kind != expr.Compare
		return e
	case g.CourseParserSTRING:
		l.refuse(t, stringValues, "")
	case g.CourseParserTRUE:
		return number("true")
	case g.CourseParserFALSE:
		return number("false")
	case g.CourseParserNUMBER:
		if t.end-t.start > while.MaxDigits {
			l.reject(t, "this number has more than 100,000 digits, the limit for a numeral")
		}
		l.checkNumeral(t)
		return number(l.spelling(t))
	}
	switch {
	case l.isInput(n):
		name := l.temporary("entered")
		l.read(t.pos, name)
		return variable(name)
	case len(n.parts) > 0:
		if e := l.standardFunction(t, n.parts[0].parts); e != nil {
			return e
		}
		return &expr.Expr{Kind: expr.Call, Text: l.opaque(t, "function"), Args: l.values(n.parts[0].parts)}
	}
	name := l.use(t)
	if b := l.binding(t); !b.inScope && l.lastWrite[name] == 0 {
		if construct := constructOfWord(name); construct == nondeterminism || construct == "pointers" {
			l.warnOnce(t, "%s is read as a variable, since %s", l.describe(t), unsupported(construct))
		}
	}
	return variable(name)
}

// quoted returns the string at t, which is in the quotes of C or of Pascal.
func (l *lowerer) quoted(t token) *expr.Expr {
	spelling := l.spelling(t)
	if !utf8.ValidString(spelling) {
		l.reject(t, "this string is not UTF-8; save the file as UTF-8")
	}
	text := strings.ReplaceAll(spelling[1:len(spelling)-1], "''", "'")
	if spelling[0] == '"' {
		var err error
		if text, err = strconv.Unquote(spelling); err != nil {
			l.reject(t, `this string has an unknown escape; write \\ for a backslash`)
		}
	}
	return &expr.Expr{Kind: expr.String, Text: text}
}
