package lower

import (
	"go/ast"
	"go/printer"
	"go/token"
	"go/types"
	"strings"
	"unicode/utf8"
)

// maxText is the most characters in the text of an action or test.
const maxText = 100

// text returns expressions as Go, on one line.
func (f *function) text(list ...ast.Expr) string {
	if f.draft {
		return ""
	}
	texts := make([]string, len(list))
	for i, e := range list {
		texts[i] = types.ExprString(e)
		// That leaves out the insides of literals, where two versions may differ.
		if f.origins == nil && (strings.Contains(texts[i], "…") || strings.Contains(texts[i], " literal)")) {
			var b strings.Builder
			if printer.Fprint(&b, f.Fset, e) == nil {
				texts[i] = b.String()
			}
		}
		texts[i] = oneLine(texts[i])
	}
	return strings.Join(texts, ", ")
}

// operandText returns o as it may stand beside a comparison's operator.
func (f *function) operandText(o *operand) string {
	if o.node == nil {
		if o.constant != nil {
			return o.constant.String()
		}
		return "nil"
	}
	if e, ok := o.node.(*ast.BinaryExpr); ok && e.Op.Precedence() <= token.EQL.Precedence() {
		return "(" + f.text(e) + ")"
	}
	return f.text(o.node)
}

func oneLine(text string) string {
	if !strings.Contains(text, "\n") {
		return text
	}
	var b strings.Builder
	previous := ""
	for line := range strings.Lines(text) {
		if line = strings.Join(strings.Fields(line), " "); line == "" {
			continue
		}
		if previous != "" {
			if !strings.ContainsAny(previous[len(previous)-1:], "{(,:&|.") && line[0] != '}' && line[0] != ')' {
				b.WriteByte(';')
			}
			b.WriteByte(' ')
		}
		b.WriteString(line)
		previous = line
	}
	return b.String()
}

func shorten(text string) string {
	if utf8.RuneCountInString(text) <= maxText {
		return text
	}
	return string([]rune(text)[:maxText-1]) + "…"
}
