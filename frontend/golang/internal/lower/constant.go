package lower

import (
	"crypto/sha256"
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"
	"math/big"
	"strconv"
)

// mentionsConstant reports whether n names a declared constant or asks for the
// layout of a type. With foreign, the constants of this package do not count.
func (v *version) mentionsConstant(n ast.Node, foreign bool) (found bool) {
	ast.Inspect(n, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.BlockStmt:
			return false
		case *ast.Ident:
			switch obj := v.Info.Uses[n].(type) {
			case *types.Const:
				found = found || obj.Pkg() != nil && (!foreign || obj.Pkg() != v.Pkg || v.borrowed(obj))
			case *types.Builtin:
				found = found || obj.Name() == "Sizeof" || obj.Name() == "Alignof" || obj.Name() == "Offsetof"
			}
		case *ast.CallExpr:
			// The length of an array is a constant that was declared with its type.
			if id, ok := n.Fun.(*ast.Ident); ok && !foreign && (id.Name == "len" || id.Name == "cap") {
				found = found || v.Info.Types[n].Value != nil
			}
		}
		return !found
	})
	return found
}

// borrowed reports whether a constant of this package is declared in terms of
// another package's, as in isWindows = runtime.GOOS == "windows".
func (v *version) borrowed(c *types.Const) bool {
	found, known := v.borrows[c]
	if known {
		return found
	}
	v.borrows[c] = false
	for file := range v.Info.FileVersions {
		ast.Inspect(file, func(n ast.Node) bool {
			if n == nil || c.Pos() < n.Pos() || n.End() <= c.Pos() {
				return false
			}
			if spec, ok := n.(*ast.ValueSpec); ok {
				for i, value := range spec.Values {
					found = found || spec.Names[i].Pos() == c.Pos() && v.mentionsConstant(value, true)
				}
			}
			return true
		})
	}
	v.borrows[c] = found
	return found
}

// unsettled reports whether a constant expression may well have another value
// in another build, as runtime.GOOS does. Such a value decides no branch, so
// that the code for other systems is looked at too.
func (v *version) unsettled(e ast.Expr) bool { return v.mentionsConstant(e, v.origins == nil) }

func (f *function) constantForm(t types.Type, value constant.Value) string {
	if f.draft {
		return ""
	}
	return join("const", f.types.of(types.Default(t)), f.values.Form(represented(t, value)))
}

// Values gives the forms of constant values. It reads a long string only once,
// however often its constant is used.
type Values map[constant.Value]string

// Form returns a short spelling that no other value has.
func (known Values) Form(value constant.Value) string {
	if value.Kind() != constant.String {
		return value.ExactString()
	}
	if known[value] == "" {
		known[value] = join("string", value.ExactString())
	}
	return known[value]
}

// represented returns the value that a constant has in type t. The type checker
// rounds only the outermost expression, and not what stands in its parentheses.
func represented(t types.Type, value constant.Value) constant.Value {
	basic, ok := t.Underlying().(*types.Basic)
	if !ok {
		return value
	}
	round := func(part constant.Value) constant.Value {
		if basic.Kind() == types.Float32 || basic.Kind() == types.Complex64 {
			x, _ := constant.Float32Val(part)
			return constant.MakeFloat64(float64(x))
		}
		x, _ := constant.Float64Val(part)
		return constant.MakeFloat64(x)
	}
	exact := value
	switch info := basic.Info(); {
	case info&types.IsUntyped != 0, value.Kind() == constant.Bool, value.Kind() == constant.String:
	case info&types.IsInteger != 0:
		exact = constant.ToInt(value)
	case info&types.IsFloat != 0:
		exact = round(constant.Real(value))
	case info&types.IsComplex != 0:
		exact = constant.BinaryOp(round(constant.Real(value)), token.ADD, constant.MakeImag(round(constant.Imag(value))))
	}
	if exact.Kind() == constant.Unknown {
		return value
	}
	return exact
}

// symbolicForm spells a constant expression by its words as well as its value.
func (f *function) symbolicForm(e ast.Expr) string {
	if f.draft {
		return ""
	}
	tv := f.Info.Types[e]
	return join("symbol", f.constantForm(tv.Type, tv.Value), strconv.Quote(types.ExprString(ast.Unparen(e))))
}

// zero returns the zero value of a type, spelled as the user would if there is a way.
func (f *function) zero(t types.Type) *operand {
	z := &operand{typ: t, form: "zero"}
	switch {
	case isBasic(t, types.IsBoolean):
		z.constant = constant.MakeBool(false)
	case isBasic(t, types.IsString):
		z.constant = constant.MakeString("")
	case isBasic(t, types.IsNumeric):
		z.constant = constant.MakeInt64(0)
	case hasNil(t):
		z.form, z.isNil = "nil", true
	}
	if z.constant != nil {
		z.form = f.constantForm(t, z.constant)
	}
	return z
}

func (f *function) truthValue(t types.Type, holds bool) *operand {
	value := constant.MakeBool(holds)
	return &operand{typ: t, constant: value, form: f.constantForm(t, value)}
}

// number returns the integer that stands for c among the values of type t, or
// nil if there is none. Only for integers does it keep the order.
func (c *operand) number(t types.Type) *big.Int {
	switch {
	case c.isNil:
		return new(big.Int)
	case c.constant == nil:
		return nil
	case isBasic(t, types.IsBoolean):
		if constant.BoolVal(c.constant) {
			return big.NewInt(1)
		}
		return new(big.Int)
	case isBasic(t, types.IsString):
		return code(constant.StringVal(c.constant))
	case isBasic(t, types.IsInteger):
		switch n := constant.Val(constant.ToInt(c.constant)).(type) {
		case int64:
			return big.NewInt(n)
		case *big.Int:
			return n
		}
	}
	return nil
}

// code returns a positive number that no other string has.
func code(s string) *big.Int {
	if len(s) > sha256.Size {
		sum := sha256.Sum256([]byte(s))
		return new(big.Int).SetBytes(append([]byte{2}, sum[:]...))
	}
	return new(big.Int).SetBytes(append([]byte{1}, s...))
}
