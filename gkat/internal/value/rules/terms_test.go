package rules

import (
	"context"
	"math/big"
	"strconv"

	"github.com/whilec/whilec/gkat/internal/logic"
	"github.com/whilec/whilec/gkat/internal/value/term"
	"github.com/whilec/whilec/ir"
)

// terms translate between expressions, which the tests evaluate, and the terms of a store.
type terms struct {
	*term.Store
	symbols   map[ir.Var]term.ID
	functions map[*ir.Function]term.Function
	built     map[*ir.Expr]term.ID
	meanings  map[term.ID]*ir.Expr
}

func newMeter() *logic.Meter { return logic.NewMeter(context.Background(), 1<<60) }

func termsOf(s *term.Store) terms {
	return terms{s, map[ir.Var]term.ID{}, map[*ir.Function]term.Function{}, map[*ir.Expr]term.ID{}, map[term.ID]*ir.Expr{}}
}

func newTerms() terms { return termsOf(term.NewStore(newMeter())) }

func (s terms) sort(sort *ir.Sort) term.Sort {
	id, ok := s.Intern(sort)
	if !ok {
		panic("malformed sort")
	}
	return id
}

// build puts an expression through the constructors.
func (s terms) build(e *ir.Expr) term.ID {
	t, ok := s.built[e]
	if !ok {
		args := make([]term.ID, len(e.Args))
		for i, arg := range e.Args {
			args[i] = s.build(arg)
		}
		t = s.construct(e, s.sort(e.Sort), args)
		s.built[e] = t
	}
	return t
}

func (s terms) construct(e *ir.Expr, sort term.Sort, args []term.ID) term.ID {
	switch e.Op {
	case ir.ExprVar:
		if s.symbols[e.Var] == term.None {
			s.symbols[e.Var] = s.NewSymbol(sort, 0)
			s.meanings[s.symbols[e.Var]] = e
		}
		return s.symbols[e.Var]
	case ir.ExprConst:
		return s.Const(sort, term.Large(e.Value))
	case ir.ExprCall:
		if _, ok := s.functions[e.Function]; !ok {
			s.functions[e.Function] = s.NewFunction(e.Function)
		}
		return s.Call(s.functions[e.Function], sort, args...)
	case ir.ExprNeg:
		return s.Affine(-1, args[0], 0)
	case ir.ExprAdd:
		return s.Add(args[0], args[1])
	case ir.ExprSub:
		return s.Sub(args[0], args[1])
	case ir.ExprMul:
		return s.Mul(args[0], args[1])
	case ir.ExprQuo:
		return s.Divide(term.Quo, args[0], args[1])
	case ir.ExprRem:
		return s.Divide(term.Rem, args[0], args[1])
	case ir.ExprCompare:
		switch r := e.Relation; r {
		case ir.Equal, ir.NotEqual:
			return s.If(r == ir.Equal, s.Equal(args[0], args[1]))
		case ir.Less, ir.GreaterEqual:
			return s.If(r == ir.Less, s.Less(args[0], args[1]))
		}
		return s.If(e.Relation == ir.Greater, s.Less(args[1], args[0]))
	case ir.ExprNot:
		return s.Not(args[0])
	case ir.ExprAnd:
		return s.And(args...)
	case ir.ExprOr:
		return s.Or(args[0], args[1])
	case ir.ExprChoose:
		return s.Ite(args[0], args[1], args[2])
	case ir.ExprConvert:
		return s.Convert(args[0], sort)
	case ir.ExprRecord:
		return s.Record(sort, args)
	case ir.ExprField:
		return s.Field(args[0], int(e.Index))
	case ir.ExprLoad:
		return s.Load(args[0], args[1])
	default:
		return s.Update(args[0], args[1], args[2])
	}
}

// meaning returns what a term stands for, by the documentation of its form. A
// symbol that build did not make is named by its ID.
func (s terms) meaning(t term.ID) *ir.Expr {
	e, ok := s.meanings[t]
	if !ok {
		var args []*ir.Expr
		for _, arg := range s.Args(t) {
			args = append(args, s.meaning(arg))
		}
		e = s.read(t, s.Info(s.Sort(t)).Sort, args)
		s.meanings[t] = e
	}
	return e
}

func (s terms) read(t term.ID, sort *ir.Sort, args []*ir.Expr) *ir.Expr {
	switch s.Op(t) {
	case term.Const:
		n, _ := s.Value(t)
		return sort.BigConst(new(big.Int).Set(n.Big()))
	case term.Symbol:
		v := sort.Var(ir.Var(strconv.Itoa(int(t))))
		s.symbols[v.Var] = t
		return v
	case term.Call:
		return &ir.Expr{Op: ir.ExprCall, Sort: sort, Function: s.FunctionOf(t), Args: args}
	case term.Sum:
		sum := sort.BigConst(args[0].Value)
		for i := 1; i < len(args); i += 2 {
			sum = sum.Add(sort.BigConst(args[i].Value).Mul(args[i+1]))
		}
		return sum
	case term.Product, term.Box:
		return fold(args, (*ir.Expr).Mul)
	case term.Quo:
		return args[0].Quo(args[1])
	case term.Rem:
		return args[0].Rem(args[1])
	case term.Convert:
		return args[0].Convert(sort)
	case term.NonNeg:
		return args[0].Is(ir.GreaterEqual, args[0].Sort.Const(0))
	case term.IsZero:
		return args[0].Is(ir.Equal, args[0].Sort.Const(0))
	case term.Less:
		return args[0].Is(ir.Less, args[1])
	case term.Same:
		return args[0].Is(ir.Equal, args[1])
	case term.Not:
		return args[0].Not()
	case term.And:
		return fold(args, (*ir.Expr).And)
	case term.Ite:
		return args[0].Choose(args[1], args[2])
	case term.Record:
		return sort.Make(args...)
	case term.Field:
		return args[0].Field(s.Index(t))
	case term.Load:
		return args[0].Load(args[1])
	case term.Update:
		return args[0].Store(args[1], args[2])
	}
	panic("a form of term has no meaning")
}

func fold(list []*ir.Expr, op func(e, f *ir.Expr) *ir.Expr) *ir.Expr {
	result := list[0]
	for _, e := range list[1:] {
		result = op(result, e)
	}
	return result
}
