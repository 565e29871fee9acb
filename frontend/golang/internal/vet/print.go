package vet

import (
	"fmt"
	"go/ast"
	"strings"

	"github.com/whilec/whilec/ir"
)

// PrintTest writes a test as Go.
func PrintTest(t *ir.Test) string {
	switch t.Op {
	case ir.OpTrue, ir.OpFalse:
		return fmt.Sprint(t.Op == ir.OpTrue)
	case ir.OpPrimitive:
		return t.Primitive.String()
	case ir.OpNot:
		operand := PrintTest(t.Args[0])
		if strings.Contains(operand, " ") {
			return "!(" + operand + ")"
		}
		return "!" + operand
	}
	operands := make([]string, len(t.Args))
	for i, arg := range t.Args {
		if operands[i] = PrintTest(arg); t.Op == ir.OpAnd && arg.Op == ir.OpOr {
			operands[i] = "(" + operands[i] + ")"
		}
	}
	if t.Op == ir.OpAnd {
		return strings.Join(operands, " && ")
	}
	return strings.Join(operands, " || ")
}

// printBarrier says why nothing runs after s, where the IR has other words than Go.
func (fn *function) printBarrier(s *ir.Stmt) string {
	p := fn.pathOf(s)
	if p == nil {
		return ""
	}
	line := func(n ast.Node) int32 { return fn.place(n.Pos()).Line }
	switch n := p[0].(type) {
	case *ast.BranchStmt:
		return fmt.Sprintf("it follows the %s on line %d", n.Tok, line(n))
	case *ast.ExprStmt:
		return fmt.Sprintf("it follows the panic on line %d", line(n))
	case *ast.SelectStmt:
		return fmt.Sprintf("the select on line %d blocks for ever", line(n))
	case *ast.CaseClause:
		return fmt.Sprintf("no case of the switch on line %d comes to its end", line(p[2]))
	case *ast.CommClause:
		return fmt.Sprintf("no case of the select on line %d comes to its end", line(p[2]))
	}
	return ""
}
