package values

import (
	"go/constant"
	"go/types"
	"math/big"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/tools/go/ssa"

	"github.com/whilec/whilec/ir"
)

// A rule says what is taken on trust of a library function. Any other function is
// an event, or is inlined from its source.
type rule uint8

const (
	noRule rule = iota
	// pure: its result depends only on its arguments, which are strings and numbers,
	// and it neither panics nor changes anything.
	pure
	// firstIndex and lastIndex are pure, and return -1 or a place at which the second
	// string fits into the first. A constant byte or ASCII rune counts as a string.
	firstIndex
	lastIndex
	decimal  // it writes an integer in base 10, if that is its base
	sprintf  // with only %s, %d and %v of plain strings and integers, it joins them
	sprint   // of one plain string or integer, it writes that
	newError // it returns a new error with that text
	errorf   // as sprintf and newError together; and it never returns nil
	exits    // it never returns
)

// ruleOf is the table of trusted rules.
func ruleOf(name string) rule {
	switch strings.Replace(name, "internal/stringslite.", "strings.", 1) {
	case "strings.Count", "strings.EqualFold", "strings.IndexAny", "strings.Replace", "strings.ToLower", "strings.ToUpper",
		"strings.Trim", "strings.TrimLeft", "strings.TrimRight", "strings.TrimSpace", "strconv.Quote":
		return pure
	case "strings.Index", "strings.IndexByte", "strings.IndexRune":
		return firstIndex
	case "strings.LastIndex", "strings.LastIndexByte":
		return lastIndex
	case "strconv.Itoa", "strconv.FormatInt", "strconv.FormatUint":
		return decimal
	case "fmt.Sprintf":
		return sprintf
	case "fmt.Sprint":
		return sprint
	case "errors.New":
		return newError
	case "fmt.Errorf":
		return errorf
	case "os.Exit", "log.Fatal", "log.Fatalf", "log.Fatalln", "runtime.Goexit":
		return exits
	}
	return noRule
}

// byRule returns the result of a call that a rule makes silent.
func (f *frame) byRule(fn *ssa.Function, args []ssa.Value) (value, bool) {
	switch r := ruleOf(fn.String()); r {
	case pure:
		return value{expr: f.apply(fn.String(), f.sortOf(fn.Signature.Results().At(0).Type()), f.exprs(args)...)}, true
	case firstIndex, lastIndex:
		return f.indexOf(r, fn.Name(), f.expr(args[0]), f.expr(args[1])), true
	case decimal:
		if len(args) == 1 || f.expr(args[1]).Equal(f.integer.Const(10)) {
			return f.written(args[0]), true
		}
	case newError:
		return f.newError(f.expr(args[0])), true
	case sprintf, sprint, errorf:
		pieces, ok := formatted(r, args)
		if !ok {
			break
		}
		parts := make([]value, len(pieces))
		for i, p := range pieces {
			if parts[i].expr = f.literalText(p.text); p.operand != nil {
				parts[i] = f.written(p.operand)
			}
		}
		if text := f.concatenate(parts...); r != errorf {
			return text, true
		}
		return f.newError(f.concatenate(parts...).expr), true
	}
	return value{}, false
}

// atomicFunction returns, for a method of an atomic integer, the function that it
// passes its operands to, such as AddInt32 for Int32.Add. Any other stays as it is.
func atomicFunction(fn *ssa.Function) *ssa.Function {
	if recv := fn.Signature.Recv(); recv != nil && fn.Pkg != nil {
		if p, ok := recv.Type().(*types.Pointer); ok && plain(p.Elem()) != p.Elem() {
			if twin := fn.Pkg.Func(fn.Name() + p.Elem().(*types.Named).Obj().Name()); twin != nil {
				return twin
			}
		}
	}
	return fn
}

// afterCall adds what is known once an event has returned.
func (f *frame) afterCall(name string, result value) {
	switch ruleOf(name) {
	case exits:
		f.add(ir.Fail())
	case errorf:
		f.assume(f.equalsNil(result).Not())
	default:
	}
}

func (f *frame) indexOf(r rule, name string, text, sought *ir.Expr) value {
	if sought.Op == ir.ExprConst && sought.Sort.IsInteger() && sought.Value.Sign() >= 0 && sought.Value.Cmp(big.NewInt(utf8.RuneSelf)) < 0 {
		sought = f.literalText(string(rune(sought.Value.Int64())))
	}
	length := f.integer.Const(1) // of a byte, and the least of a rune
	if sought.Sort == f.text {
		name, length = map[rule]string{firstIndex: "Index", lastIndex: "LastIndex"}[r], f.lengthOf(sought)
	}
	at, none := f.apply(name, f.integer, text, sought), f.integer.Const(-1)
	f.assume(at.Is(ir.GreaterEqual, none).And(at.Is(ir.LessEqual, f.lengthOf(text))))
	f.assume(at.Is(ir.Equal, none).Or(at.Is(ir.LessEqual, f.lengthOf(text).Sub(length))))
	return value{expr: at}
}

// assume states what always holds. The old version may rely on it, and the new one if the old says so too.
func (f *frame) assume(fact *ir.Expr) { f.add(f.action(&ir.Code{Requires: fact}, site{})) }

// written returns a string as it is, and an integer in decimal.
func (f *frame) written(v ssa.Value) value {
	x := f.value(v)
	if x.expr.Sort == f.text {
		return x
	}
	return value{expr: f.apply("decimal", f.text, x.expr.Convert(f.counter))}
}

func (f *frame) newError(text *ir.Expr) value {
	t := f.apply("the type of errors.New", f.abstract)
	// The choice says that the type is not that of a nil interface.
	t = t.Is(ir.Equal, f.abstract.Const(0)).Choose(f.tag("error"), t)
	return value{expr: f.boxed.Make(t, f.allocate("errors.New", text)), nonNil: true}
}

// A piece is a part of a format's output: some text, or an operand.
type piece struct {
	text    string
	operand ssa.Value
}

// formatted takes a call of package fmt apart, if it is simple.
func formatted(r rule, args []ssa.Value) (pieces []piece, ok bool) {
	operands, _, ok := variadic(args[len(args)-1])
	format := "%v"
	if c, isConst := args[0].(*ssa.Const); r != sprint && (!isConst || !ok) {
		return nil, false
	} else if r != sprint {
		format = constant.StringVal(c.Value)
	}
	for {
		text, rest, found := strings.Cut(format, "%")
		if pieces = append(pieces, piece{text: text}); !found {
			return pieces, ok && len(operands) == 0
		}
		switch verb := rest[:min(len(rest), 1)]; {
		case verb == "%":
			pieces = append(pieces, piece{text: "%"})
		case len(operands) == 0 || !isPlainOperand(operands[0], verb):
			return nil, false
		default:
			pieces, operands = append(pieces, piece{operand: operands[0].(*ssa.MakeInterface).X}), operands[1:]
		}
		format = rest[1:]
	}
}

func isPlainOperand(v ssa.Value, verb string) bool {
	m, ok := v.(*ssa.MakeInterface)
	if !ok {
		return false
	}
	if named, ok := types.Unalias(m.X.Type()).(*types.Named); ok && (named.NumMethods() > 0 || plain(named) != types.Type(named)) {
		return false
	}
	return isBasic(m.X.Type(), types.IsString) && (verb == "s" || verb == "v") || isBasic(m.X.Type(), types.IsInteger) && (verb == "d" || verb == "v")
}

// variadic returns the operands that a call packs into a slice, and the instructions that do that.
func variadic(v ssa.Value) (operands []ssa.Value, packing []ssa.Instruction, ok bool) {
	if c, ok := v.(*ssa.Const); ok {
		return nil, nil, c.IsNil()
	}
	s, ok := v.(*ssa.Slice)
	if !ok {
		return nil, nil, false
	}
	array, ok := s.X.(*ssa.Alloc)
	if !ok || array.Comment != "varargs" {
		return nil, nil, false
	}
	packing = append(slices.Clone(*array.Referrers()), array)
	for _, instr := range *array.Referrers() {
		if element, ok := instr.(*ssa.IndexAddr); ok {
			store := (*element.Referrers())[0].(*ssa.Store)
			operands, packing = append(operands, store.Val), append(packing, store)
		}
	}
	return operands, packing, true
}

// needless returns the instructions that only pack the operands of a format which a rule takes apart.
func needless(fn *ssa.Function) map[ssa.Instruction]bool {
	found := map[ssa.Instruction]bool{}
	anyInstruction(fn, func(instr ssa.Instruction) bool {
		if call, ok := instr.(*ssa.Call); ok {
			if r := ruleOf(calleeName(call)); r == sprintf || r == sprint || r == errorf {
				_, simple := formatted(r, call.Call.Args)
				_, packing, _ := variadic(call.Call.Args[len(call.Call.Args)-1])
				for _, step := range packing {
					found[step] = simple
				}
			}
		}
		return false
	})
	return found
}
