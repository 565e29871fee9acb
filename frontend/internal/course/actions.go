package course

import (
	"slices"
	"strings"

	"github.com/whilec/whilec/frontend/internal/expr"
	g "github.com/whilec/whilec/grammar/course"
	"github.com/whilec/whilec/ir"
)

func (l *lowerer) perform(a expr.Action, pos ir.Pos) { l.emit(ir.Perform(l.lowering.Action(a)), pos) }

func (l *lowerer) set(name string, value *expr.Expr, pos ir.Pos) {
	l.perform(expr.Action{Kind: expr.Assign, Name: name, Args: []*expr.Expr{value}}, pos)
}

// assign stores the value of n, which may be a condition or an input.
func (l *lowerer) assign(to token, n *node, pos ir.Pos) {
	if n = l.unwrapped(n); l.isInput(n) {
		l.read(pos, l.target(to))
		return
	}
	e := l.expression(n)
	name := l.target(to)
	if l.booleans[name] = l.booleans[name] || l.isBoolean(e); e.IsCondition() {
		l.store(name, e, pos)
	} else {
		l.set(name, e, pos)
	}
}

// names returns the tokens of the list of names that begins at i.
func (l *lowerer) names(i int) []token {
	list := []token{l.at(i)}
	for ; l.at(i + 1).is(g.CourseParserCOMMA); i += 2 {
		list = append(list, l.at(i+2))
	}
	return list
}

func (l *lowerer) afterNames(n *node) token { return l.at(n.first + 2*len(l.names(n.first)) - 1) }

func (l *lowerer) named(n *node) {
	names, op := l.names(n.first), l.afterNames(n)
	t := names[0]
	assigns := op.is(g.CourseParserEQUALS, g.CourseParserBECOMES, g.CourseParserLT)
	switch {
	case assigns && len(names) != len(n.parts), !assigns && max(len(names), len(n.parts)) > 1:
		l.reject(t, "expected one value for each variable; separate statements with ;")
	case len(names) > 1:
		// All the values are found before any is stored.
		values := l.values(n.parts)
		for i, value := range values {
			if value.Constant() == nil && i > 0 {
				values[i] = l.saved(value, l.at(n.parts[i].first).pos)
			}
		}
		for i, name := range names {
			l.set(l.target(name), values[i], name.pos)
		}
	case assigns:
		if value := n.parts[0]; op.is(g.CourseParserEQUALS) && len(value.parts) == 2 && l.at(value.parts[0].end).is(g.CourseParserEQUALS) {
			l.refuse(l.at(value.parts[0].end), "assignments inside expressions", "to compare, write ==")
		}
		l.assign(t, n.parts[0], t.pos)
	case n.end == n.first+1 && slices.Contains([]string{"pass", "nop", "noop"}, expr.FoldWord(l.spelling(t))):
		l.emit(&ir.Stmt{}, t.pos)
	case n.end == n.first+1 && l.standardName(t) == "exit":
		l.emit(ir.Return(), t.pos)
	case n.end == n.first+1:
		l.perform(expr.Action{Name: l.opaque(t, "action")}, t.pos)
	case op.is(g.CourseParserARGUMENTS):
		l.call(t, n.parts[0].parts)
	case op.is(g.CourseParserPOSTFIX):
		l.perform(expr.Update(l.target(t), l.spelling(op), nil), t.pos)
	default:
		value := l.value(n.parts[0])
		l.perform(expr.Update(l.target(t), l.spelling(op), value), t.pos)
	}
}

func (l *lowerer) call(t token, args []*node) {
	if l.spelling(t) == "printf" {
		l.printf(t, args)
	} else if !l.standardProcedure(t, args) {
		l.perform(expr.Action{Kind: expr.Invoke, Name: l.opaque(t, "action"), Args: l.values(args)}, t.pos)
	}
}

func (l *lowerer) refuseForeign(t token) {
	if construct := constructOfWord(l.spelling(t)); construct != "" {
		l.refuse(t, construct, "")
	}
}

// opaque returns the name of an action or a function that the file does not define.
func (l *lowerer) opaque(t token, what string) string {
	l.refuseForeign(t)
	if l.spelling(t) == l.procedure {
		l.refuse(t, "recursion and "+procedures, "")
	}
	if word := expr.FoldWord(l.spelling(t)); strings.HasPrefix(word, "end") || word == "for" || word == "until" || word == "begin" {
		l.reject(t, "%s closes nothing that is known here; write end", l.describe(t))
	}
	l.warnOnce(t, "%s is not defined, so it is read as an opaque %s", l.describe(t), what)
	l.clock++
	l.lastOpaque = l.clock
	return l.printable(t)
}

func (l *lowerer) read(pos ir.Pos, names ...string) {
	action := expr.Action{Kind: expr.Input, Name: "input"}
	for _, name := range names {
		action.Args = append(action.Args, variable(name))
	}
	l.perform(action, pos)
}

func (l *lowerer) input(n *node) {
	t := l.at(n.first)
	var targets []token
	if len(n.parts) == 0 {
		targets = l.names(n.first + 1)
	} else {
		for _, arg := range n.parts[0].parts {
			if !l.isSingle(arg, g.CourseParserNAME) {
				l.reject(l.at(arg.first), "%s takes only the names of variables", l.describe(t))
			}
			targets = append(targets, l.at(arg.first))
		}
	}
	if len(targets) == 0 || !sameLine(t, targets[0]) && len(n.parts) == 0 {
		l.reject(t, "expected a variable's name after %s", l.describe(t))
	}
	var names []string
	for _, target := range targets {
		names = append(names, l.target(target))
	}
	l.read(t.pos, names...)
}

func (l *lowerer) print(args []*node, pos ir.Pos) {
	if len(args) == 1 && args[0].rule == g.CourseParserRULE_factor && l.at(args[0].first).is(g.CourseParserLPAREN) {
		args = args[0].parts
	}
	action := expr.Action{Kind: expr.Print, Name: "print"}
	for _, arg := range args {
		if arg.rule == g.CourseParserRULE_field {
			arg = arg.parts[0]
		}
		if l.isSingle(arg, g.CourseParserSTRING) {
			action.Args = append(action.Args, l.quoted(l.at(arg.first)))
		} else {
			action.Args = append(action.Args, l.value(arg))
		}
	}
	l.perform(action, pos)
}

func (l *lowerer) jump(n *node) {
	t := l.at(n.first)
	s := ir.Return()
	switch t.kind {
	case g.CourseParserSKIP_:
		s = &ir.Stmt{}
	case g.CourseParserFAIL:
		s = ir.Fail()
	case g.CourseParserERROR:
		l.print(n.parts, t.pos)
		s = ir.Fail()
	case g.CourseParserBREAK:
		s = ir.Break()
	case g.CourseParserCONTINUE:
		s = l.next(t.pos)
	case g.CourseParserGOTO:
		s = ir.Goto(l.spelling(l.at(n.first + 1)))
	case g.CourseParserRETURN:
		if l.print(n.parts, t.pos); n == l.last {
			return
		}
	}
	l.out = append(l.out, s.At(t.pos))
}
