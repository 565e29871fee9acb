package gen

import (
	"fmt"
	"strings"

	"github.com/whilec/whilec/ir"
)

// Format writes p on one line of the while-language, for failure messages. It
// does not use the front end, which may be what has failed.
func Format(p *ir.Program) string {
	var text strings.Builder
	for _, d := range p.Private {
		if d.Value == nil {
			fmt.Fprintf(&text, "/* an input */ var %s; ", d.Var)
		} else {
			fmt.Fprintf(&text, "var %s = %v; ", d.Var, d.Value)
		}
	}
	return text.String() + formatStmt(p.Body)
}

func formatStmt(s *ir.Stmt) string {
	switch s.Kind {
	case ir.KindSeq:
		var parts []string
		for _, part := range s.List() {
			parts = append(parts, formatStmt(part))
		}
		if len(parts) == 0 {
			return "skip"
		}
		return strings.Join(parts, "; ")
	case ir.KindAction:
		return s.Action.Name
	case ir.KindAssert:
		return "assert " + formatTest(s.Cond)
	case ir.KindIf:
		text := fmt.Sprintf("if %s { %s }", formatTest(s.Cond), formatStmt(s.Then()))
		if s.Else().IsSkip() {
			return text
		}
		return fmt.Sprintf("%s else { %s }", text, formatStmt(s.Else()))
	case ir.KindWhile:
		return fmt.Sprintf("while %s { %s }", formatTest(s.Cond), formatStmt(s.Body()))
	case ir.KindDoWhile:
		return fmt.Sprintf("do { %s } while %s", formatStmt(s.Body()), formatTest(s.Cond))
	case ir.KindBreak:
		return "break"
	case ir.KindContinue:
		return "continue"
	case ir.KindReturn:
		return "return"
	case ir.KindGoto:
		return "goto " + s.Label
	default:
		return s.Label + ": skip"
	}
}

func formatTest(t *ir.Test) string {
	operands := make([]string, len(t.Args))
	for i, arg := range t.Args {
		operands[i] = formatTest(arg)
		if strings.Contains(operands[i], " ") {
			operands[i] = "(" + operands[i] + ")"
		}
	}
	switch t.Op {
	case ir.OpPrimitive:
		return t.Primitive.Name
	case ir.OpNot:
		return "!" + operands[0]
	case ir.OpAnd:
		return strings.Join(operands, " && ")
	case ir.OpOr:
		return strings.Join(operands, " || ")
	default:
		return fmt.Sprint(t.Op == ir.OpTrue)
	}
}
