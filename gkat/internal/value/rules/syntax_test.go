package rules

import (
	"go/ast"
	"go/parser"
	"go/token"
	"math/big"
	"strconv"
	"strings"

	"github.com/whilec/whilec/ir"
)

// A language has variables and functions over one sort of integers. Its
// expressions and programs are written in Go's syntax.
//
// The Booleans are p and q, the abstract values u and v, the records r and s,
// the arrays a and b, and h is an array from records to records. Any other
// variable is an integer. Of the functions, f is unknown, g commutative, and
// half is known on even numbers.
type language struct {
	integer, record *ir.Sort
	sorts           map[string]*ir.Sort
	functions       map[string]*ir.Function
}

func newLanguage(integer *ir.Sort) language {
	record, array, abstract := ir.Record(integer, integer), ir.Array(integer, integer), ir.Abstract("float")
	half := func(args []*big.Int) *big.Int {
		if args[0].Bit(0) == 1 {
			return nil
		}
		return new(big.Int).Rsh(args[0], 1)
	}
	// The last operand that is not 0 is associative, and far from commutative.
	latest := func(args []*big.Int) *big.Int {
		if args[1].Sign() == 0 {
			return args[0]
		}
		return args[1]
	}
	return language{integer, record, map[string]*ir.Sort{
		"p": ir.Boolean(), "q": ir.Boolean(), "u": abstract, "v": abstract,
		"r": record, "s": record, "a": array, "b": array, "h": ir.Array(record, record),
	}, map[string]*ir.Function{
		"f":    {Name: "f", Result: integer},
		"g":    {Name: "g", Result: integer, Commutative: true},
		"join": {Name: "join", Result: integer, Associative: true, Eval: latest},
		"half": {Name: "half", Result: integer, Eval: half},
	}}
}

func (l language) variable(name string) *ir.Expr {
	if sort, ok := l.sorts[name]; ok {
		return sort.Var(ir.Var(name))
	}
	return l.integer.Var(ir.Var(name))
}

func (l language) variables(names string) (list []*ir.Expr) {
	for name := range strings.FieldsSeq(names) {
		list = append(list, l.variable(name))
	}
	return list
}

func syntax(text string) ast.Expr {
	node, err := parser.ParseExpr(text)
	if err != nil {
		panic(text + ": " + err.Error())
	}
	return node
}

func (l language) parse(text string) *ir.Expr { return l.expr(syntax(text)) }

func (l language) expr(node ast.Expr) *ir.Expr {
	switch node := node.(type) {
	case *ast.ParenExpr:
		return l.expr(node.X)
	case *ast.BasicLit:
		n, _ := new(big.Int).SetString(node.Value, 10)
		return l.integer.BigConst(n)
	case *ast.Ident:
		return l.name(node.Name)
	case *ast.IndexExpr:
		return l.expr(node.X).Load(l.expr(node.Index))
	case *ast.SelectorExpr:
		return l.expr(node.X).Field(int(bit(node.Sel.Name == "second")))
	case *ast.UnaryExpr:
		if node.Op == token.NOT {
			return l.expr(node.X).Not()
		}
		return l.expr(node.X).Neg()
	case *ast.CallExpr:
		return l.call(node.Fun.(*ast.Ident).Name, l.exprs(node.Args))
	}
	binary := node.(*ast.BinaryExpr)
	x, y := l.expr(binary.X), l.expr(binary.Y)
	if _, ok := binary.Y.(*ast.BasicLit); ok { // a number on the right has the sort of the left
		y = x.Sort.BigConst(y.Value)
	}
	if r, ok := map[token.Token]ir.Relation{
		token.EQL: ir.Equal, token.NEQ: ir.NotEqual, token.LSS: ir.Less, token.LEQ: ir.LessEqual, token.GTR: ir.Greater, token.GEQ: ir.GreaterEqual,
	}[binary.Op]; ok {
		return x.Is(r, y)
	}
	return map[token.Token]func(*ir.Expr) *ir.Expr{
		token.ADD: x.Add, token.SUB: x.Sub, token.MUL: x.Mul, token.QUO: x.Quo, token.REM: x.Rem, token.LAND: x.And, token.LOR: x.Or,
	}[binary.Op](y)
}

func (l language) exprs(nodes []ast.Expr) (list []*ir.Expr) {
	for _, node := range nodes {
		list = append(list, l.expr(node))
	}
	return list
}

func (l language) name(name string) *ir.Expr {
	switch name {
	case "true", "false":
		return ir.Boolean().Const(bit(name == "true"))
	case "MIN":
		return l.least()
	case "MAX":
		return l.least().Sub(l.integer.Const(1))
	}
	return l.variable(name)
}

func (l language) least() *ir.Expr {
	if l.integer.Kind == ir.SortSigned {
		return l.integer.BigConst(power(l.integer.Bits - 1))
	}
	return l.integer.Const(0)
}

// call reads ite, pair, store, a function, and the conversions Int, own, intN and uintN.
func (l language) call(name string, args []*ir.Expr) *ir.Expr {
	switch name {
	case "ite":
		return args[0].Choose(args[1], args[2])
	case "pair":
		return l.record.Make(args...)
	case "store":
		return args[0].Store(args[1], args[2])
	case "Int":
		return args[0].Convert(ir.Integer())
	case "own":
		return args[0].Convert(l.integer)
	}
	prefix, digits, _ := strings.Cut(name, "int")
	switch bits, err := strconv.Atoi(digits); {
	case err != nil:
		return l.functions[name].Call(args...)
	case prefix == "u":
		return args[0].Convert(ir.Unsigned(bits))
	default:
		return args[0].Convert(ir.Signed(bits))
	}
}

// program reads statements. Calls are events, but for require and fail; x = input() is one with a result.
func (l language) program(text string) *ir.Program {
	return ir.NewProgram(l.stmt(syntax("func() {" + text + "}").(*ast.FuncLit).Body))
}

func (l language) stmt(node ast.Stmt) *ir.Stmt {
	switch node := node.(type) {
	case *ast.BlockStmt:
		var parts []*ir.Stmt
		for _, part := range node.List {
			parts = append(parts, l.stmt(part))
		}
		return ir.Seq(parts...)
	case *ast.AssignStmt:
		v := l.expr(node.Lhs[0])
		if call, ok := node.Rhs[0].(*ast.CallExpr); ok && len(call.Args) == 0 {
			return ir.Perform(&ir.Action{Name: "input " + string(v.Var), Code: &ir.Code{Event: &ir.Event{Name: "input", Results: []*ir.Expr{v}}}})
		}
		return ir.Assign(v.Var, l.expr(node.Rhs[0]))
	case *ast.IfStmt:
		return ir.If(ir.Condition(l.expr(node.Cond)), l.stmt(node.Body), l.stmt(node.Else))
	case *ast.ForStmt:
		return ir.Seq(l.stmt(node.Init), ir.While(ir.Condition(l.expr(node.Cond)), ir.Seq(l.stmt(node.Body), l.stmt(node.Post))))
	case *ast.IncDecStmt:
		v := l.expr(node.X)
		return ir.Assign(v.Var, v.Add(v.Sort.Const(2*bit(node.Tok == token.INC)-1)))
	case *ast.ExprStmt:
		call := node.X.(*ast.CallExpr)
		switch name := call.Fun.(*ast.Ident).Name; name {
		case "fail":
			return ir.Fail()
		case "require":
			return ir.Require(l.expr(call.Args[0]))
		default:
			return ir.Emit(name, l.exprs(call.Args)...)
		}
	}
	return ir.Skip()
}
