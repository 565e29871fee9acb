package values

import (
	"go/types"
	"math/big"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/tools/go/ssa"

	"github.com/whilec/whilec/ir"
)

// A rule says what is taken on trust of a library function. Any other function is
// an event, or is inlined or summarized from its source.
type rule uint8

const (
	noRule rule = iota
	// pure: its result depends only on its arguments, which are strings, numbers and times,
	// and it neither panics nor changes anything.
	pure
	// firstIndex and lastIndex are pure, and return -1 or a place at which the second
	// string fits into the first. A constant byte or ASCII rune counts as a string.
	firstIndex
	lastIndex
	anyIndex  // it is pure, and returns -1 or more
	decimal   // it writes a Boolean, or an integer in base 10 if that is its base
	partial   // as pure, but it may panic
	byteIndex // as firstIndex, of one byte in a slice
	compares  // it returns -1, 0 or 1 as its first string or slice of bytes is less, equal or greater
	joins     // it changes nothing, and its result depends only on the strings in its arguments
	sprintf   // it joins the texts of plain operands, such as %s of a string; see [frame.formatted]
	prints    // it makes one write of what its Sprint function returns, to os.Stdout if it has no writer
	newError  // it returns a new error with that text
	errorf    // without %w it is Sprintf and errors.New together; and it never returns nil
	exits     // it never returns
	elapsed   // it is time.Now and Time.Sub together
	pieces    // it returns a new slice of strings that depend only on its arguments; see [frame.cutOnce]
	eachPiece // it yields the strings of the function without "Seq"
	builds    // a strings.Builder or a bytes.Buffer is the string that was written to it
	typeOf    // it returns what stands for a type: its argument's, its type argument, or the target of a pointer
)

// ruleOf is the table of trusted rules.
func ruleOf(name string) rule {
	name, _, _ = strings.Cut(name, "[")
	switch strings.Replace(name, "internal/stringslite.", "strings.", 1) {
	case "strings.Count", "strings.EqualFold", "strings.Replace", "strings.ToLower", "strings.ToUpper",
		"strings.Trim", "strings.TrimLeft", "strings.TrimRight", "strings.TrimSpace", "strconv.Quote",
		"(time.Time).Add", "(time.Time).After", "(time.Time).Before", "(time.Time).Equal", "(time.Time).IsZero", "(time.Time).Sub",
		"(time.Time).Unix", "(time.Time).UnixNano", "(time.Duration).Milliseconds", "(time.Duration).Seconds":
		return pure
	case "strings.IndexAny":
		return anyIndex
	case "strings.Compare", "bytes.Compare":
		return compares
	case "strings.Join", "path.Join", "path/filepath.Join":
		return joins
	case "time.Since", "time.Until":
		return elapsed
	case "strings.Index", "strings.IndexByte", "strings.IndexRune":
		return firstIndex
	case "strings.LastIndex", "strings.LastIndexByte":
		return lastIndex
	case "strconv.Itoa", "strconv.FormatInt", "strconv.FormatUint", "strconv.FormatBool":
		return decimal
	case "strings.Repeat", "path/filepath.Base", "path/filepath.Clean", "path/filepath.Dir", "path/filepath.Ext",
		"(reflect.Value).Kind", "(reflect.Value).NumField", "(reflect.Type).Kind", "(reflect.Type).NumField":
		return partial
	case "bytes.Index", "bytes.IndexByte":
		return byteIndex
	case "fmt.Sprint", "fmt.Sprintf", "fmt.Sprintln":
		return sprintf
	case "fmt.Fprint", "fmt.Fprintf", "fmt.Fprintln", "fmt.Print", "fmt.Printf", "fmt.Println":
		return prints
	case "errors.New":
		return newError
	case "fmt.Errorf":
		return errorf
	case "os.Exit", "log.Fatal", "log.Fatalf", "log.Fatalln", "runtime.Goexit":
		return exits
	case "strings.Split", "strings.SplitN", "strings.Fields":
		return pieces
	case "strings.SplitSeq", "strings.FieldsSeq":
		return eachPiece
	case "(*strings.Builder).WriteString", "(*strings.Builder).WriteByte", "(*strings.Builder).WriteRune",
		"(*strings.Builder).String", "(*strings.Builder).Len",
		"(*bytes.Buffer).WriteString", "(*bytes.Buffer).WriteByte", "(*bytes.Buffer).WriteRune", "(*bytes.Buffer).String", "(*bytes.Buffer).Len":
		return builds
	case "reflect.TypeOf", "reflect.TypeFor", "(reflect.Type).Elem":
		return typeOf
	}
	return noRule
}

// isPlainFunction reports whether fn goes from strings and numbers to such, in a
// package where all those are as the rule partial says.
func isPlainFunction(fn *ssa.Function) bool {
	if fn.Pkg == nil || fn.Parent() != nil || fn.Signature.Recv() != nil || !slices.Contains([]string{"math", "math/bits", "path", "unicode", "unicode/utf8"}, fn.Pkg.Pkg.Path()) {
		return false
	}
	all := slices.AppendSeq(slices.Collect(fn.Signature.Params().Variables()), fn.Signature.Results().Variables())
	return fn.Object() != nil && fn.Object().Exported() && !slices.ContainsFunc(all, func(v *types.Var) bool { return !isBasic(v.Type(), ^0) })
}

// withoutRecover lists packages in which no exported function or method calls recover itself.
const withoutRecover = "bufio compress/gzip database/sql net net/http net/http/httptest os sync sync/atomic time"

func neverRecovers(fn *ssa.Function) bool {
	return fn.Pkg != nil && fn.Object() != nil && fn.Object().Exported() && slices.Contains(strings.Fields(withoutRecover), fn.Pkg.Pkg.Path())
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

// variableName is the same for two variables of the library that hold one value.
func variableName(g *ssa.Global) string {
	if g.String() == "io/ioutil.Discard" {
		return "io.Discard"
	}
	return g.String()
}

// byRule returns the result of a call that a rule makes silent.
func (f *frame) byRule(call *ssa.Call, c request) (value, bool) {
	var name string
	switch {
	case c.callee.length != nil:
		return value{}, f.yieldEach(c.callee, c.args[0].closure)
	case c.callee.reflected != nil && ruleOf(c.Method.FullName()) == typeOf:
		if p, ok := under(c.callee.reflected).(*types.Pointer); ok {
			return f.reflect(p.Elem()), true
		}
		return value{}, false
	case c.callee.closure == nil || c.IsInvoke() || isWrapper(c.callee.closure.fn):
		return value{}, false
	default:
		name = c.callee.closure.fn.String()
	}
	switch r, args := ruleOf(name), c.Args; r {
	case pure:
		return value{expr: f.apply(name, f.sortOf(call.Type()), f.exprs(args)...)}, true
	case firstIndex, lastIndex:
		return f.indexOf(r, c.callee.closure.fn.Name(), f.expr(args[0]), f.expr(args[1])), true
	case byteIndex:
		return f.indexOfByte(args)
	case decimal:
		if len(args) == 1 || f.expr(args[1]).Equal(f.integer.Const(10)) {
			return value{expr: f.written(f.expr(args[0]))}, true
		}
	case newError:
		return f.newError(f.expr(args[0])), true
	case anyIndex:
		return value{expr: f.apply(name, f.length, f.exprs(args)...).Convert(f.integer).Sub(f.integer.Const(1))}, true
	case compares:
		return value{expr: f.compareTexts(args)}, true
	case joins:
		return f.join(name, args)
	case elapsed:
		return f.elapsed(c.callee.closure.fn, c.args[0])
	case sprintf, errorf, prints:
		return f.print(r, c)
	case pieces, eachPiece:
		return f.split(call, strings.TrimSuffix(name, "Seq"), r == eachPiece)
	case builds:
		return f.build(c.callee.closure.fn.Name(), c.args)
	case typeOf:
		if targs := c.callee.closure.fn.TypeArgs(); len(targs) == 1 {
			return f.reflect(targs[0]), true
		} else if c.args[0].dynamic != nil && !is[*types.TypeParam](c.args[0].dynamic) {
			return f.reflect(c.args[0].dynamic), true
		}
		return value{expr: f.apply(name, f.boxed, f.expr(args[0]).Field(0))}, true
	default:
	}
	return value{}, false
}

func (f *frame) reflect(t types.Type) value {
	return value{expr: f.apply("reflect.TypeOf", f.boxed, f.dynamicType(t)), reflected: t}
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

func (f *frame) indexOfByte(args []ssa.Value) (value, bool) {
	var sought *ir.Expr
	if list, ok := f.asList(args[1]); ok && list.length.Equal(f.integer.Const(1)) {
		sought = f.keep(list.place.variable.Load(f.integer.Const(0)))
	} else if isBasic(args[1].Type(), types.IsInteger) {
		sought = f.keep(f.expr(args[1]))
	} else {
		return value{}, false
	}
	return f.indexOf(firstIndex, "IndexByte", f.keep(f.textIn("bytes", f.expr(args[0]), sought.Sort)), sought), true
}

// assume states what always holds. The old version may rely on it, and the new one if the old says so too.
func (f *frame) assume(fact *ir.Expr) { f.add(f.action(&ir.Code{Requires: fact}, site{})) }

func (f *frame) newError(text *ir.Expr) value {
	return f.someError("errors.New", f.allocate("errors.New", text))
}

// someError returns an error that is not nil, of a type that only its origin tells.
func (f *frame) someError(origin string, inside *ir.Expr) value {
	t := f.apply("the type of "+origin, f.abstract)
	return value{expr: f.boxed.Make(t.Is(ir.Equal, f.abstract.Const(0)).Choose(f.tag("error"), t), inside), nonNil: true}
}

func (f *frame) compareTexts(args []ssa.Value) *ir.Expr {
	texts := f.exprs(args)
	for i, x := range texts {
		if x.Sort == f.slice {
			texts[i] = f.keep(f.textIn(f.conversion(under(args[i].Type()), types.Typ[types.String]), x, ir.Unsigned(8)))
		}
	}
	equal, less := f.equalTexts(texts[0], texts[1]), f.apply("< of string", f.boolean, texts...)
	return equal.Choose(f.integer.Const(0), less.Choose(f.integer.Const(-1), f.integer.Const(1)))
}

// join models a call on a list of strings that is written out.
func (f *frame) join(name string, args []ssa.Value) (value, bool) {
	list, ok := f.asList(args[0])
	if !ok || list.length.Op != ir.ExprConst {
		return value{}, false
	}
	texts := f.exprs(args[1:])
	for i := range list.length.Value.Int64() {
		texts = append(texts, f.keep(list.place.variable.Load(f.integer.Const(i))))
	}
	return value{expr: f.apply(name+" of a list", f.text, texts...)}, true
}

func (f *frame) elapsed(fn *ssa.Function, t value) (value, bool) {
	if !f.offer(fn.String()) {
		return value{}, false
	}
	times := []*ir.Expr{f.callOf(fn.Pkg.Func("Now")).expr, t.expr}
	if fn.Name() == "Until" {
		slices.Reverse(times)
	}
	return value{expr: f.apply("(time.Time).Sub", ir.Signed(64), times...)}, true
}

func uses(v ssa.Value) []ssa.Instruction {
	return slices.DeleteFunc(slices.Clone(*v.Referrers()), func(use ssa.Instruction) bool { _, ok := use.(*ssa.DebugRef); return ok })
}

func isNamed(t types.Type, path, name string) bool {
	named, ok := types.Unalias(t).(*types.Named)
	return ok && named.Obj().Name() == name && named.Obj().Pkg() != nil && named.Obj().Pkg().Path() == path
}

func isBuilder(t types.Type) bool {
	return isNamed(t, "strings", "Builder") || isNamed(t, "bytes", "Buffer")
}

// build models a method of a builder that is a place.
func (f *frame) build(method string, args []value) (value, bool) {
	b := args[0].place
	if b == nil || b.variable.Sort != f.text {
		return value{}, false
	}
	var text *ir.Expr
	switch noError := (value{expr: f.boxed.Const(0)}); method {
	case "String":
		return value{expr: f.keep(b.variable)}, true
	case "Len":
		return value{expr: f.lengthOf(f.keep(b.variable))}, true
	case "WriteString", "WriteRune":
		if text = args[1].expr; method == "WriteRune" {
			text = f.character(text, true)
		}
		f.assign(b.variable, f.concatenate(b.variable, text))
		return value{tuple: []value{{expr: f.lengthOf(text)}, noError}}, true
	default:
		f.assign(b.variable, f.concatenate(b.variable, f.character(args[1].expr, false)))
		return noError, true
	}
}

// character returns the string of one rune, or of one byte.
func (f *frame) character(c *ir.Expr, isRune bool) *ir.Expr {
	switch {
	case c.Op == ir.ExprConst && c.Value.Sign() >= 0 && c.Value.Cmp(big.NewInt(utf8.RuneSelf)) < 0:
		return f.literalText(string(rune(c.Value.Int64())))
	case isRune:
		return f.apply("string of a rune", f.text, c.Convert(f.counter))
	}
	return f.text.Make(f.apply("string of a byte", f.abstract, c), f.length.Const(1))
}
