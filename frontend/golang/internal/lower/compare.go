package lower

import (
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"
	"math/big"
	"strconv"

	"github.com/whilec/whilec/ir"
)

// operators returns Go's operator for each relation.
func operators() [6]token.Token {
	return [...]token.Token{
		ir.NotEqual: token.NEQ, ir.Equal: token.EQL, ir.Less: token.LSS,
		ir.GreaterEqual: token.GEQ, ir.Greater: token.GTR, ir.LessEqual: token.LEQ,
	}
}

func relationOf(op token.Token) ir.Relation {
	for r, candidate := range operators() {
		if candidate == op {
			return ir.Relation(r)
		}
	}
	return ir.NotEqual
}

func isEquality(r ir.Relation) bool { return r == ir.Equal || r == ir.NotEqual }

// A comparison is two operands in a relation, with the user's words for it.
type comparison struct {
	x, y           *operand
	relation       ir.Relation
	text, opposite string // the latter is empty if Go has no operator for it
}

func (c *comparison) mirror() { c.x, c.y, c.relation = c.y, c.x, c.relation.Mirrored() }

func (c *comparison) ordered() bool { return totallyOrdered(c.x.typ) && totallyOrdered(c.y.typ) }

// safe reports whether comparing the two values never panics.
func (c *comparison) safe() bool {
	return !isEquality(c.relation) || c.x.isNil || c.y.isNil || comparesSafely(c.x.typ) || comparesSafely(c.y.typ)
}

// symbolic returns o, but as an unknown value if it is an unsettled constant.
func (f *function) symbolic(o *operand) *operand {
	if o.constant == nil || o.node == nil || !f.unsettled(o.node) {
		return o
	}
	return &operand{node: o.node, typ: o.typ, form: f.symbolicForm(o.node)}
}

// compare returns the condition that x op y holds.
func (f *function) compare(x *operand, op token.Token, y *operand, at ast.Expr) *condition {
	if x.constant != nil && y.constant != nil {
		if x, y = f.symbolic(x), f.symbolic(y); x.constant != nil && y.constant != nil {
			return f.fixed(constant.Compare(x.constant, op, y.constant), at)
		}
	}
	c := comparison{x: x, y: y, relation: relationOf(op)}
	if !f.draft {
		left, right := f.operandText(x), f.operandText(y)
		c.text = left + " " + op.String() + " " + right
		if isEquality(c.relation) || c.ordered() {
			c.opposite = left + " " + operators()[c.relation.Negated()].String() + " " + right
		}
	}
	if x.constant != nil || x.isNil {
		c.mirror()
	}
	if c.y.constant != nil && isBasic(c.x.typ, types.IsBoolean) {
		return f.compareTruth(&c, at)
	}
	// An operand can be evaluated ahead if that does not change the other.
	ahead := func(o, other *operand) bool { return other.pure() && (o.traits&calls == 0 || f.inert(other)) }
	result := &condition{node: at}
	switch {
	case c.x.pure() && c.y.pure():
	case ahead(c.x, c.y):
		c.x, result.action = f.hold(c.x)
	case ahead(c.y, c.x):
		c.y, result.action = f.hold(c.y)
	default:
		return f.compareInAction(&c, at)
	}
	if !c.safe() {
		if c.x.form > c.y.form {
			c.mirror()
		}
		whole := f.compareInAction(&c, at)
		if result.action != nil {
			whole.action = ir.Seq(result.action, whole.action)
		}
		return whole
	}
	result.test = f.noted(f.relate(&c), at, false)
	return result
}

// compareTruth lowers a comparison with true or false.
func (f *function) compareTruth(c *comparison, at ast.Expr) *condition {
	var holds *condition
	if c.x.variable != nil {
		holds = f.truth(c.x, at)
	} else {
		holds = f.condition(c.x.node)
	}
	if constant.BoolVal(c.y.constant) != (c.relation == ir.Equal) {
		return f.negate(holds, at)
	}
	return holds
}

// compareInAction makes the comparison itself an action, which is the same for
// a relation and its negation.
func (f *function) compareInAction(c *comparison, at ast.Expr) *condition {
	asked, outcome := c.relation, ir.NotEqual
	if asked == ir.NotEqual || c.ordered() && (asked == ir.GreaterEqual || asked == ir.LessEqual) {
		asked, outcome = asked.Negated(), ir.Equal
	}
	value := &operand{form: f.join(operators()[asked].String(), c.x.form, c.y.form)}
	value.add(&c.x.usage)
	value.add(&c.y.usage)
	if !c.safe() {
		value.traits |= panics
	}
	x := f.hiddenVariable(at, "outcome", types.Typ[types.Bool])
	action := f.store(at, c.text, []target{{variable: x, declares: true}}, value)
	test := f.primitive(ir.Variable(x.slot), outcome, new(big.Int), c.text, c.opposite)
	return &condition{node: at, action: action, test: f.noted(test, at, false)}
}

// relate returns the test for a comparison that is pure.
func (f *function) relate(c *comparison) *ir.Test {
	if n := c.y.number(c.x.typ); n != nil && (isEquality(c.relation) || isBasic(c.x.typ, types.IsInteger)) {
		if c.x.nonNegative && n.Sign() == 0 {
			switch c.relation {
			case ir.Equal:
				c.relation = ir.LessEqual
			case ir.NotEqual:
				c.relation = ir.Greater
			}
		}
		return f.primitive(f.quantity(c.x), c.relation, n, c.text, c.opposite)
	}
	tag := "sign"
	if c.ordered() || isEquality(c.relation) {
		if c.x.form > c.y.form {
			c.mirror()
		}
	} else {
		// With a NaN no order holds, so < and <= are predicates of their own.
		if c.relation == ir.Greater || c.relation == ir.GreaterEqual {
			c.mirror()
		}
		tag, c.relation = operators()[c.relation].String(), ir.NotEqual
	}
	both := &operand{form: f.join(tag, c.x.form, c.y.form)}
	both.add(&c.x.usage)
	both.add(&c.y.usage)
	return f.primitive(f.quantity(both), c.relation, new(big.Int), c.text, c.opposite)
}

// quantity returns the value of a pure operand, as tests see it.
func (f *function) quantity(o *operand) *ir.Quantity {
	if o.variable != nil {
		return ir.Variable(o.variable.slot)
	}
	for _, x := range o.reads {
		x.data = true
	}
	opaque := o.traits != 0
	return &ir.Quantity{Name: f.join("value", o.form, strconv.FormatBool(opaque)), Reads: slots(o.reads), Opaque: opaque}
}

// derived returns a quantity that depends on nothing but the value of o.
func (f *function) derived(tag string, o *operand, details ...string) *ir.Quantity {
	return f.quantity(&operand{usage: o.usage, form: f.join(tag, append(details, o.form)...)})
}

func (f *function) primitive(q *ir.Quantity, r ir.Relation, n *big.Int, text, opposite string) *ir.Test {
	if f.draft {
		return ir.Holds(&ir.Primitive{Subject: q})
	}
	describe := func(r ir.Relation, text string) *ir.Primitive {
		name := join("test", q.Name, operators()[r].String(), n.String())
		return &ir.Primitive{Name: name, Text: shorten(text), Subject: q, Relation: r, Constant: n}
	}
	p := describe(r, text)
	if opposite != "" {
		p.Opposite = describe(r.Negated(), opposite)
		p.Opposite.Opposite = p
	}
	return ir.Holds(p)
}
