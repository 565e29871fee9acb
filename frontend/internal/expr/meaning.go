package expr

import (
	"math/big"
	"slices"

	"github.com/whilec/whilec/ir"
)

// A Syntax gives the tree behind each name of a program's actions and primitive tests.
type Syntax struct {
	Actions map[string]*Action
	Tests   map[string]*Expr
}

// A Lowering turns the actions and conditions of one program into their GKAT
// form. Those that are spelt alike share one description.
type Lowering struct {
	syntax    *Syntax
	actions   map[string]*ir.Action // by spelling
	tests     map[string]*ir.Test   // by spelling
	variables map[string]*ir.Quantity
	// Quoted names are kept apart, as they may look like any spelling.
	quotedActions map[string]*ir.Action
	quotedTests   map[string]*ir.Test
	zero          *big.Int
}

// NewLowering returns a Lowering that records its trees in syntax, unless that is nil.
func NewLowering(syntax *Syntax) *Lowering {
	if syntax != nil {
		*syntax = Syntax{Actions: map[string]*Action{}, Tests: map[string]*Expr{}}
	}
	return &Lowering{
		syntax:        syntax,
		actions:       map[string]*ir.Action{},
		tests:         map[string]*ir.Test{},
		variables:     map[string]*ir.Quantity{},
		quotedActions: map[string]*ir.Action{},
		quotedTests:   map[string]*ir.Test{},
		zero:          new(big.Int),
	}
}

// Action returns the action a, with its effect.
func (l *Lowering) Action(a Action) *ir.Action {
	text, known := asWritten.action(&a), l.actions
	if a.Kind == Bare && !IsName(a.Name) {
		known = l.quotedActions
	}
	action := known[text]
	if action == nil {
		name := canonical.action(&a)
		action = &ir.Action{Name: name, Text: unlessSame(text, name), Effect: effect(&a)}
		known[text] = action
		if l.syntax != nil {
			l.syntax.Actions[name] = new(a)
		}
	}
	return action
}

func effect(a *Action) *ir.Effect {
	u := usesOf(a.Args...)
	switch {
	case a.Kind == Assign:
		return &ir.Effect{Reads: u.reads, Writes: []ir.Var{ir.Var(a.Name)}, Opaque: u.calls, Value: a.Args[0].Constant()}
	case a.Kind == Print:
		return &ir.Effect{Reads: u.reads, Opaque: u.calls}
	case len(a.Args) > 0:
		return &ir.Effect{Reads: u.reads, Opaque: true}
	}
	return nil
}

// Test returns the condition e. A value holds when it is not 0.
func (l *Lowering) Test(e *Expr) *ir.Test {
	switch e.Kind {
	case Not:
		return ir.Not(l.Test(e.Args[0]))
	case And:
		return ir.And(l.operands(e)...)
	case Or:
		return ir.Or(l.operands(e)...)
	case Compare:
		return l.comparison(e)
	case Quoted:
		if IsName(e.Text) {
			return l.Test(&Expr{Kind: Variable, Text: e.Text})
		}
		if l.quotedTests[e.Text] == nil {
			l.quotedTests[e.Text] = ir.Prim(e.Text)
			l.record(e.Text, e)
		}
		return l.quotedTests[e.Text]
	}
	text := asWritten.value(e)
	if test := l.tests[text]; test != nil {
		return test
	}
	switch name := canonical.value(e); name {
	case "0":
		return ir.False()
	case "1":
		return ir.True()
	default:
		test := ir.Holds(&ir.Primitive{
			Name: name, Text: unlessSame(text, name),
			Subject: l.quantity(e, name), Relation: ir.NotEqual, Constant: l.zero,
		})
		l.tests[text] = test
		l.record(name, e)
		return test
	}
}

func (l *Lowering) operands(e *Expr) []*ir.Test {
	tests := make([]*ir.Test, len(e.Args))
	for i, arg := range e.Args {
		tests[i] = l.Test(arg)
	}
	return tests
}

func (l *Lowering) comparison(e *Expr) *ir.Test {
	left, right := e.Args[0], e.Args[1]
	leftText, rightText := asWritten.value(left), asWritten.value(right)
	text := leftText + symbol(e.Relation) + rightText
	if test := l.tests[text]; test != nil {
		return test
	}
	leftName, rightName := canonical.value(left), canonical.value(right)
	subject, constant, mirrored := l.subject(left, right, leftName, rightName)
	pair := new([2]ir.Primitive)
	for i, r := range [...]ir.Relation{e.Relation, e.Relation.Negated()} {
		p := &pair[i]
		*p = ir.Primitive{Name: leftName + symbol(r) + rightName, Subject: subject, Relation: r, Constant: constant, Opposite: &pair[1-i]}
		if leftText != leftName || rightText != rightName {
			p.Text = leftText + symbol(r) + rightText
		}
		if mirrored {
			p.Relation = r.Mirrored()
		}
		if l.syntax != nil {
			l.record(p.Name, &Expr{Kind: Compare, Relation: r, Args: e.Args})
		}
	}
	test := ir.Holds(&pair[0])
	l.tests[pair[0].String()] = test
	return test
}

// subject says which quantity a comparison compares with which constant, and
// whether that swaps its sides.
func (l *Lowering) subject(left, right *Expr, leftName, rightName string) (q *ir.Quantity, constant *big.Int, mirrored bool) {
	if c := right.Constant(); c != nil {
		return l.quantity(left, leftName), c, false
	}
	if c := left.Constant(); c != nil {
		return l.quantity(right, rightName), c, true
	}
	if mirrored = leftName > rightName; mirrored {
		left, right, leftName, rightName = right, left, rightName, leftName
	}
	u := usesOf(left, right)
	sign := &ir.Quantity{Name: leftName + " <=> " + rightName, Reads: u.reads, Opaque: u.calls}
	if leftName == rightName {
		sign.Value = l.zero
	}
	return sign, l.zero, mirrored
}

func (l *Lowering) quantity(e *Expr, name string) *ir.Quantity {
	if e.Kind != Variable {
		u := usesOf(e)
		return &ir.Quantity{Name: name, Reads: u.reads, Opaque: u.calls, Value: e.Constant()}
	}
	q := l.variables[name]
	if q == nil {
		q = ir.Variable(ir.Var(name))
		l.variables[name] = q
	}
	return q
}

func (l *Lowering) record(name string, e *Expr) {
	if l.syntax != nil {
		l.syntax.Tests[name] = e
	}
}

// Clash returns a quoted name that is also the name of an action or test that
// the program spells out. The two would be one thing with two descriptions.
func (l *Lowering) Clash() (name string, found bool) {
	if len(l.quotedActions)+len(l.quotedTests) == 0 {
		return "", false
	}
	var clashes []string
	for _, a := range l.actions {
		if l.quotedActions[a.Name] != nil {
			clashes = append(clashes, a.Name)
		}
	}
	for _, t := range l.tests {
		for _, p := range [...]*ir.Primitive{t.Primitive, t.Primitive.Opposite} {
			if p != nil && l.quotedTests[p.Name] != nil {
				clashes = append(clashes, p.Name)
			}
		}
	}
	if len(clashes) == 0 {
		return "", false
	}
	return slices.Min(clashes), true
}

func unlessSame(text, name string) string {
	if text == name {
		return ""
	}
	return text
}

// uses says what the value of some expressions may depend on.
type uses struct {
	reads []ir.Var // sorted, without repeats
	calls bool
}

func usesOf(list ...*Expr) uses {
	var u uses
	u.add(list)
	u.compact()
	return u
}

func (u *uses) add(list []*Expr) {
	for _, e := range list {
		if e.Kind == Variable && (len(u.reads) == 0 || u.reads[len(u.reads)-1] != ir.Var(e.Text)) {
			u.reads = append(u.reads, ir.Var(e.Text))
		}
		u.calls = u.calls || e.Kind == Call
		u.add(e.Args)
	}
}

func (u *uses) compact() {
	slices.Sort(u.reads)
	u.reads = slices.Clip(slices.Compact(u.reads))
}
