package course

import (
	"slices"
	"strings"

	"github.com/whilec/whilec/frontend/internal/expr"
	g "github.com/whilec/whilec/grammar/course"
	"github.com/whilec/whilec/ir"
)

// The procedures and functions here are those of Pascal and C that exercises on integers use.

// standardName returns the name at t in lower case, if it may be one that Pascal predefines.
func (l *lowerer) standardName(t token) string {
	if l.family != likePascal || l.spelling(t) == l.procedure {
		return ""
	}
	return expr.FoldWord(l.spelling(t))
}

// standardProcedure lowers Pascal's inc or dec, and reports whether the call is of one.
func (l *lowerer) standardProcedure(t token, args []*node) bool {
	op := map[string]string{"inc": "+", "dec": "-"}[l.standardName(t)]
	if op == "" || len(args) == 0 || len(args) > 2 || !l.isSingle(args[0], g.CourseParserNAME) {
		return false
	}
	var amount *expr.Expr
	if len(args) == 2 {
		op, amount = op+"=", l.value(args[1])
	} else {
		op += op
	}
	l.perform(expr.Update(l.target(l.at(args[0].first)), op, amount), t.pos)
	return true
}

// standardFunction returns the value of a call of one of Pascal's functions on integers, or else nil.
func (l *lowerer) standardFunction(t token, args []*node) *expr.Expr {
	name := l.standardName(t)
	if len(args) != 1 || !slices.Contains([]string{"odd", "succ", "pred", "sqr", "abs"}, name) {
		return nil
	}
	x := l.value(args[0])
	if (name == "sqr" || name == "abs") && len(x.Args) > 0 {
		x = l.saved(x, t.pos) // it is needed more than once
	}
	switch name {
	case "odd":
		return comparison(operation(x, "%", number("2")), ir.NotEqual, number("0"))
	case "succ":
		return operation(x, "+", number("1"))
	case "pred":
		return operation(x, "-", number("1"))
	case "sqr":
		return operation(x, "*", x)
	}
	result := l.saved(x, t.pos)
	negate := l.gather(func() { l.set(result.Text, &expr.Expr{Kind: expr.Minus, Args: []*expr.Expr{x}}, ir.Pos{}) })
	l.emit(ir.If(l.lowering.Test(comparison(x, ir.Less, number("0"))), negate[0], nil), t.pos)
	return result
}

// splitFormat returns the texts before, between and after the directives of the
// format at t. There must be one, for an integer, to each of count arguments.
func (l *lowerer) splitFormat(t token, count int) (texts []string) {
	var text strings.Builder
	for rest := l.quoted(t).Text; ; rest = rest[1:] {
		plain, directive, found := strings.Cut(rest, "%")
		if text.WriteString(plain); !found {
			break
		}
		switch rest = strings.TrimLeft(directive, "l"); {
		case strings.HasPrefix(directive, "%"):
			text.WriteByte('%')
		case strings.HasPrefix(rest, "d"), strings.HasPrefix(rest, "i"):
			texts = append(texts, text.String())
			text.Reset()
		default:
			l.refuse(t, "formats other than %d", "")
		}
	}
	if len(texts) != count {
		l.reject(t, "this format does not have one %%d for each argument")
	}
	return append(texts, text.String())
}

// printf lowers a call of printf to a print, which supplies the spaces and the line end.
func (l *lowerer) printf(t token, args []*node) {
	if len(args) == 0 || !l.isSingle(args[0], g.CourseParserSTRING) {
		l.reject(t, "expected a format in quotes after %s", l.describe(t))
	}
	action := expr.Action{Kind: expr.Print, Name: "print"}
	for i, text := range l.splitFormat(l.at(args[0].first), len(args)-1) {
		if i > 0 {
			action.Args = append(action.Args, l.value(args[i]))
		}
		if i == len(args)-1 {
			text = strings.TrimSuffix(text, "\n")
		}
		if text = strings.Trim(text, " "); text != "" {
			action.Args = append(action.Args, &expr.Expr{Kind: expr.String, Text: text})
		}
	}
	l.perform(action, t.pos)
}

func (l *lowerer) scanf(n *node) {
	var names []string
	for _, t := range l.tokens[n.first:n.end] {
		if t.is(g.CourseParserNAME) {
			names = append(names, l.target(t))
		}
	}
	format := l.at(n.first + 2)
	if strings.TrimSpace(strings.Join(l.splitFormat(format, len(names)), "")) != "" {
		l.refuse(format, "formats other than %d", "")
	}
	l.read(l.at(n.first).pos, names...)
}
