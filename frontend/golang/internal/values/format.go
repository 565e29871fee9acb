package values

import (
	"go/types"
	"slices"
	"strings"

	"golang.org/x/tools/go/ssa"

	"github.com/whilec/whilec/frontend/golang/internal/program"
	"github.com/whilec/whilec/ir"
)

// print models a call of package fmt as the making of a text, and then what is done with that.
// Outside the second model it does so only if neither takes an event.
func (f *frame) print(r rule, c request) (value, bool) {
	if f.verbatim {
		return value{}, false
	}
	fn, args := c.callee.closure.fn, c.Args
	if _, packed := f.variadic(args[len(args)-1]); !packed && f.caller != nil {
		f.passesOn = true
	}
	_, ending, _ := strings.Cut(strings.ToLower(fn.Name()), "print") // "", "f" or "ln"
	if r == errorf {
		ending = "f"
	} else if fn.Name()[0] == 'F' {
		args = args[1:]
	}
	if r != prints {
		if text, ok := f.formatted(ending, args); ok && r == errorf {
			return f.newError(text), true
		} else if ok {
			return value{expr: text}, true
		}
	}
	if r == errorf {
		if format, constant := textOf(f.expr(args[0])); !constant || mayWrap(format) {
			return value{}, false
		}
	}
	if !f.offer(fn.String()) || r == sprintf {
		return value{}, false
	}
	var w value
	if fn.Name()[0] == 'F' {
		w = c.args[0]
	} else if r == prints {
		stdout := fn.Prog.ImportedPackage("os").Var("Stdout")
		file := stdout.Type().(*types.Pointer).Elem()
		w = f.box(file, value{expr: f.keep(f.loadAt(f.expr(stdout), file))})
	}
	text, ok := f.formatted(ending, args)
	if !ok {
		text = f.callOf(fn.Pkg.Func("Sprint"+ending), c.args[len(c.args)-len(args):]...).expr
	}
	if r == errorf {
		return f.newError(text), true
	}
	if p, ok := types.Unalias(w.dynamic).(*types.Pointer); ok && isBuilder(p.Elem()) {
		operands := []value{*w.inside, {expr: text}}
		if v, ok := f.build("WriteString", operands); ok {
			return v, true
		}
		method, _, _ := types.LookupFieldOrMethod(p, false, nil, "WriteString")
		return f.callOf(f.program.FuncValue(method.(*types.Func)), operands...), true
	}
	return f.perform("print", "the call of "+shortName(fn), []*ir.Expr{w.expr, text}, fn.Signature.Results()), true
}

// mayWrap reports whether a format may have the verb w: that is the first letter after some %.
func mayWrap(format string) bool {
	return slices.ContainsFunc(strings.Split(format, "%")[1:], func(rest string) bool {
		return strings.HasPrefix(strings.TrimLeftFunc(rest, func(r rune) bool { return r < 'a' || r > 'z' }), "w")
	})
}

// isPrintedTo reports whether a builder is put in an interface only to be the writer of one call
// that [frame.print] models. It can then stay a place.
func (f *frame) isPrintedTo(m *ssa.MakeInterface) bool {
	p, ok := types.Unalias(m.X.Type()).(*types.Pointer)
	if !f.second || f.verbatim || !ok || !isBuilder(p.Elem()) || len(uses(m)) != 1 {
		return false
	}
	call, ok := uses(m)[0].(*ssa.Call)
	return ok && ruleOf(calleeName(call)) == prints && call.Call.Args[0] == ssa.Value(m)
}

// formatted returns the result of Sprint, Sprintf or Sprintln, by its ending, if the call is simple.
func (f *frame) formatted(ending string, args []ssa.Value) (*ir.Expr, bool) {
	operands, ok := f.variadic(args[len(args)-1])
	var isString []bool
	for _, operand := range operands {
		isString = append(isString, isPlainOperand(f.value(operand).dynamic, "s"))
	}
	rest, constant := impliedFormat(isString, ending == "ln"), true
	if ending == "f" {
		rest, constant = textOf(f.expr(args[0]))
	}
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
		case verb == "q":
			written, operands = f.concatenate(written, f.apply("strconv.Quote", f.text, f.value(operands[0]).inside.expr)), operands[1:]
		default:
			written, operands = f.concatenate(written, f.written(f.value(operands[0]).inside.expr)), operands[1:]
		}
		rest = after[1:]
	}
	return nil, false
}

// impliedFormat returns the format with which Sprintf does what Sprint or Sprintln does.
func impliedFormat(isString []bool, line bool) string {
	var format strings.Builder
	for i := range isString {
		if i > 0 && (line || !isString[i-1] && !isString[i]) {
			format.WriteByte(' ')
		}
		format.WriteString("%v")
	}
	if line {
		format.WriteByte('\n')
	}
	return format.String()
}

func isPlainOperand(t types.Type, verb string) bool {
	if named, ok := types.Unalias(t).(*types.Named); t == nil || ok && (named.NumMethods() > 0 || plain(named) != types.Type(named)) {
		return false
	}
	kinds := map[string]types.BasicInfo{
		"v": types.IsString | types.IsInteger | types.IsBoolean, "s": types.IsString, "q": types.IsString, "d": types.IsInteger, "t": types.IsBoolean,
	}
	return isBasic(t, kinds[verb])
}

// written returns a string as it is, a Boolean as a word, and an integer in decimal.
func (f *frame) written(x *ir.Expr) *ir.Expr {
	if x.Sort == f.text {
		return x
	} else if x.Sort == f.boolean {
		return x.Choose(f.literalText("true"), f.literalText("false"))
	} else if x.Op == ir.ExprConst && x.Value.Sign() >= 0 && x.Value.BitLen() < x.Sort.Bits {
		return f.literalText(x.Value.String())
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
