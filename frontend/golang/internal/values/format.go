package values

import (
	"go/types"
	"strings"

	"golang.org/x/tools/go/ssa"

	"github.com/whilec/whilec/frontend/golang/internal/program"
	"github.com/whilec/whilec/ir"
)

// formatted returns the text that a call of package fmt writes, if the call is simple.
func (f *frame) formatted(format *ir.Expr, list ssa.Value) (*ir.Expr, bool) {
	rest, constant := textOf(format)
	operands, ok := f.variadic(list)
	written := f.text.Const(0)
	for constant && ok {
		text, after, found := strings.Cut(rest, "%")
		if written = f.concatenate(written, f.literalText(text)); !found {
			return written, len(operands) == 0
		}
		switch verb := after[:min(len(after), 1)]; {
		case verb == "%":
			written = f.concatenate(written, f.literalText("%"))
		case len(operands) == 0 || !isPlainOperand(f.value(operands[0]).dynamic, verb):
			return nil, false
		default:
			written, operands = f.concatenate(written, f.written(f.value(operands[0]).inside.expr)), operands[1:]
		}
		rest = after[1:]
	}
	return nil, false
}

func isPlainOperand(t types.Type, verb string) bool {
	if named, ok := types.Unalias(t).(*types.Named); t == nil || ok && (named.NumMethods() > 0 || plain(named) != types.Type(named)) {
		return false
	}
	return isBasic(t, types.IsString) && (verb == "s" || verb == "v") || isBasic(t, types.IsInteger) && (verb == "d" || verb == "v")
}

// written returns a string as it is, and an integer in decimal.
func (f *frame) written(x *ir.Expr) *ir.Expr {
	if x.Sort == f.text {
		return x
	}
	return f.apply("decimal", f.text, x.Convert(f.counter))
}

// variadic returns the operands that a call packs into a slice.
func (s *side) variadic(v ssa.Value) (operands []ssa.Value, ok bool) {
	if c, ok := v.(*ssa.Const); ok {
		return nil, c.IsNil()
	}
	list, ok := v.(*ssa.Slice)
	if !ok {
		return nil, false
	}
	array, ok := list.X.(*ssa.Alloc)
	if !ok || !s.program.IsFor(array, program.Arguments) {
		return nil, false
	}
	for _, instr := range *array.Referrers() {
		if element, ok := instr.(*ssa.IndexAddr); ok {
			operands = append(operands, (*element.Referrers())[0].(*ssa.Store).Val)
		}
	}
	return operands, true
}
