package scheme

import (
	"math/big"
	"slices"
	"strconv"

	"github.com/whilec/whilec/gkat/internal/value/term"
	"github.com/whilec/whilec/ir"
)

// codeOf returns what an action computes. One that does not say is an event
// that sees all it may read or leave unchanged, and answers all it may write.
func (c *compiler) codeOf(a *ir.Action) *ir.Code {
	e := a.Effect
	switch {
	case a.Code != nil:
		return a.Code
	case e == nil:
		return &ir.Code{Event: &ir.Event{Name: a.Name, Opaque: true}}
	case e.Value != nil:
		return &ir.Code{Assigns: []ir.Assignment{{Var: e.Writes[0], Value: c.sortOfVariable(e.Writes[0]).BigConst(e.Value)}}}
	}
	return &ir.Code{Event: &ir.Event{
		Name: "\x00" + a.Name, Args: c.variables(slices.Concat(e.Reads, e.Writes)), Results: c.variables(e.Writes), Opaque: e.Opaque,
	}}
}

func (c *compiler) variables(names []ir.Var) []*ir.Expr {
	exprs := make([]*ir.Expr, len(names))
	for i, v := range names {
		exprs[i] = c.sortOfVariable(v).Var(v)
	}
	return exprs
}

func (c *compiler) event(e *ir.Event) *Event {
	event := &Event{Args: c.exprs(e.Args), Exprs: e.Args}
	key := append(strconv.AppendInt(make([]byte, 0, 64), int64(len(e.Name)), 10), ':')
	key = append(key, e.Name...)
	answers := func(slot Slot) {
		sort := c.Sort(c.Variables[slot].symbol)
		value := c.call(functionKey{"answer", len(event.Results), sort, answer}, c.Variables[Clock].symbol)
		event.Results = append(event.Results, Assign{Slot: slot, Value: value})
	}
	if e.Opaque && c.fault == nil {
		key = append(key, " opaque"...)
		for i, arg := range e.Args {
			if arg.Op == ir.ExprVar && c.isPrivate(arg.Var) == public {
				key = strconv.AppendQuote(strconv.AppendInt(append(key, ' '), int64(i), 10), string(arg.Var))
			}
		}
		event.Args, event.Exprs = c.withPublic(event.Args), slices.Concat(e.Args, c.written().public)
		for _, symbol := range event.Args[len(e.Args):] {
			if c.fault == nil {
				answers(Slot(c.Index(symbol)))
			}
		}
	}
	for _, result := range e.Results {
		if result == nil || result.Op != ir.ExprVar {
			c.fail("a result of %s is no variable", e.Name)
			break
		}
		sort := c.sortOf(result.Sort)
		answers(c.slot(result.Var, sort, c.isPrivate(result.Var)))
		key = strconv.AppendInt(append(key, ','), int64(sort), 10)
	}
	event.Key = string(key)
	return event
}

func (c *compiler) test(t *ir.Test) term.ID {
	switch t.Op {
	case ir.OpFalse, ir.OpTrue:
		return term.Truth(t.Op == ir.OpTrue)
	case ir.OpPrimitive:
		return c.primitive(t.Primitive)
	}
	args := make([]term.ID, len(t.Args))
	for i, arg := range t.Args {
		args[i] = c.If(t.Op != ir.OpOr, c.test(arg))
	}
	return c.If(t.Op == ir.OpAnd, c.And(args...))
}

func (c *compiler) primitive(p *ir.Primitive) term.ID {
	q := p.Subject
	switch {
	case p.Value != nil:
		return c.typed(p.Value, term.Bool)
	case q == nil:
		return c.call(functionKey{name: p.Name, sort: term.Bool, scope: predicate}, c.withPublic(nil)...)
	}
	var subject term.ID
	switch args := c.exprs(c.variables(q.Reads)); {
	case q.Value != nil:
		subject = c.constant(term.Int, q.Value)
	case q.IsVar && c.Info(c.Sort(args[0])).IsInteger():
		subject = c.Convert(args[0], term.Int)
	case q.Opaque:
		args = c.withPublic(args)
		fallthrough
	default:
		subject = c.call(functionKey{name: q.Name, sort: term.Int, scope: quantity}, args...)
	}
	return c.compare(p.Relation, subject, c.constant(term.Int, p.Constant))
}

func (c *compiler) compare(r ir.Relation, a, b term.ID) term.ID {
	switch r {
	case ir.Equal, ir.NotEqual:
		return c.If(r == ir.Equal, c.Equal(a, b))
	case ir.Less, ir.GreaterEqual:
		return c.If(r == ir.Less, c.Less(a, b))
	}
	return c.If(r == ir.Greater, c.Less(b, a))
}

func (c *compiler) call(key functionKey, args ...term.ID) term.ID {
	return c.Call(c.function(key, nil), key.sort, args...)
}

func (c *compiler) function(key functionKey, described *ir.Function) term.Function {
	f, ok := c.functions[key]
	if !ok {
		if described == nil {
			described = &ir.Function{Name: key.name}
		}
		f = c.NewFunction(described)
		c.functions[key] = f
	}
	return f
}

func (c *compiler) sortOf(s *ir.Sort) term.Sort {
	sort, ok := c.Intern(s)
	if !ok {
		c.fail("a sort is malformed")
	}
	return sort
}

func (c *compiler) constant(sort term.Sort, n *big.Int) term.ID {
	if n == nil || c.Info(sort).Kind >= ir.SortRecord && n.Sign() != 0 {
		c.fail("%v is no constant of sort %v", n, c.Info(sort))
		n = new(big.Int)
	}
	return c.Const(sort, term.Large(n))
}

func (c *compiler) typed(e *ir.Expr, sort term.Sort) term.ID {
	t := c.expr(e)
	if c.Sort(t) != sort {
		c.fail("a value of sort %v stands where one of sort %v is needed", c.Info(c.Sort(t)), c.Info(sort))
		return c.Const(sort, term.Num{})
	}
	return t
}

func (c *compiler) exprs(list []*ir.Expr) []term.ID {
	terms := make([]term.ID, len(list))
	for i, e := range list {
		terms[i] = c.expr(e)
	}
	return terms
}

func (c *compiler) expr(e *ir.Expr) term.ID {
	if e == nil {
		c.fail("an expression is nil")
		return term.False
	}
	sort := c.sortOf(e.Sort)
	switch e.Op {
	case ir.ExprVar:
		return c.read(e.Var, sort, c.isPrivate(e.Var))
	case ir.ExprConst:
		return c.constant(sort, e.Value)
	}
	// Only a part with operations below it is worth remembering.
	deep := slices.ContainsFunc(e.Args, func(arg *ir.Expr) bool { return arg != nil && len(arg.Args) > 0 })
	if deep {
		if t, ok := c.compiled[c.side][e]; ok {
			return t
		}
	}
	t := c.operation(e, sort, c.exprs(e.Args))
	if t == term.None || c.Sort(t) != sort {
		c.fail("the operands of an expression do not fit its operation or its sort")
		t = c.Const(sort, term.Num{})
	}
	if deep {
		c.compiled[c.side][e] = t
	}
	return t
}

// operation returns the term of e, or None if its operands have the wrong sorts.
func (c *compiler) operation(e *ir.Expr, sort term.Sort, args []term.ID) term.ID {
	are := func(sorts ...term.Sort) bool {
		return slices.EqualFunc(args, sorts, func(t term.ID, s term.Sort) bool { return c.Sort(t) == s })
	}
	var first term.Sort
	if len(args) > 0 {
		first = c.Sort(args[0])
	}
	info := c.Info(first)
	numbers, array := info.IsInteger() && are(first, first), info.Kind == ir.SortArray
	switch op := e.Op; {
	case op == ir.ExprCall && e.Function != nil:
		described := e.Function
		if described.Opaque {
			args, described = c.withPublic(args), &ir.Function{Name: described.Name}
		}
		return c.Call(c.function(functionKey{name: described.Name, index: len(args), sort: sort}, described), sort, args...)
	case op == ir.ExprNeg && info.IsInteger() && are(first):
		return c.Affine(-1, args[0], 0)
	case op == ir.ExprAdd && numbers:
		return c.Add(args[0], args[1])
	case op == ir.ExprSub && numbers:
		return c.Sub(args[0], args[1])
	case op == ir.ExprMul && numbers:
		return c.Mul(args[0], args[1])
	case op == ir.ExprQuo && numbers:
		return c.Divide(term.Quo, args[0], args[1])
	case op == ir.ExprRem && numbers:
		return c.Divide(term.Rem, args[0], args[1])
	case op == ir.ExprCompare && (numbers && e.Relation <= ir.LessEqual || are(first, first) && e.Relation <= ir.Equal):
		return c.compare(e.Relation, args[0], args[1])
	case op == ir.ExprNot && are(term.Bool):
		return c.Not(args[0])
	case op == ir.ExprAnd && are(term.Bool, term.Bool):
		return c.And(args...)
	case op == ir.ExprOr && are(term.Bool, term.Bool):
		return c.Or(args[0], args[1])
	case op == ir.ExprChoose && are(term.Bool, sort, sort):
		return c.Ite(args[0], args[1], args[2])
	case op == ir.ExprConvert && info.IsInteger() && are(first) && c.Info(sort).IsInteger():
		return c.Convert(args[0], sort)
	case op == ir.ExprRecord && c.Info(sort).Kind == ir.SortRecord && are(c.Info(sort).Parts...):
		return c.Record(sort, args)
	case op == ir.ExprField && info.Kind == ir.SortRecord && are(first) && e.Index >= 0 && int(e.Index) < len(info.Parts):
		return c.Field(args[0], int(e.Index))
	case op == ir.ExprLoad && array && are(first, info.Parts[0]):
		return c.Load(args[0], args[1])
	case op == ir.ExprStore && array && are(first, info.Parts[0], info.Parts[1]):
		return c.Update(args[0], args[1], args[2])
	}
	return term.None
}
