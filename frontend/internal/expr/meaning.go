package expr

import (
	"math/big"
	"slices"
	"strconv"

	"github.com/whilec/whilec/frontend/internal/slab"
	"github.com/whilec/whilec/ir"
)

// A Syntax gives the tree behind each name of a program's actions and primitive tests.
type Syntax struct {
	Actions map[string]*Action
	Tests   map[string]*Expr
	// Plain, if set, asks a Lowering for no trees, and for no descriptions of what they
	// compute. It holds the names that the programs of one comparison share.
	Plain *Names
}

// A Lowering turns the actions and conditions of one program into their GKAT
// form. Those that are spelt alike share one description.
type Lowering struct {
	syntax    *Syntax
	actions   slab.Table[ir.Action] // by spelling
	tests     slab.Table[test]      // by spelling, but for those of a variable alone
	variables slab.Table[variable]
	shared    *Names // if set, holds the variables and the actions that are names
	nodes     slab.Of[ir.Test]
	operands  slab.Of[*ir.Test]
	effects   slab.Of[ir.Effect]
	names     slab.Of[ir.Var]
	scratch   []ir.Var
	// Quoted names are kept apart, as they may look like any spelling.
	quotedActions slab.Table[ir.Action]
	quotedTests   slab.Table[test]
	zero          *big.Int
	describer     *describer
}

// A test is a primitive test with its node.
type test struct {
	node      ir.Test
	primitive ir.Primitive
}

func (t *test) describe(p ir.Primitive) {
	t.primitive = p
	t.node = *ir.Holds(&t.primitive)
}

// A variable is all that is said of one, in one piece.
type variable struct {
	quantity ir.Quantity
	reads    [1]ir.Var
	nonzero  test
}

// NewLowering returns a Lowering that records its trees in syntax, unless that is nil.
func NewLowering(syntax *Syntax) *Lowering {
	if syntax != nil && syntax.Plain != nil {
		return &Lowering{zero: new(big.Int), shared: syntax.Plain}
	}
	if syntax != nil {
		*syntax = Syntax{Actions: map[string]*Action{}, Tests: map[string]*Expr{}}
	}
	return &Lowering{syntax: syntax, zero: new(big.Int), describer: newDescriber()}
}

// Action returns the action a, with its effect and code. It does not keep the slice a.Args.
func (l *Lowering) Action(a Action) *ir.Action {
	text, known := asWritten.action(&a), &l.actions
	if a.Kind == Bare && !IsName(a.Name) {
		known = &l.quotedActions
	} else if a.Kind == Bare && l.shared != nil {
		return l.shared.action(a.Name)
	}
	action, isNew := known.Intern(text)
	if isNew {
		name := canonical.action(&a)
		if name == text {
			name, text = text, ""
		}
		*action = ir.Action{Name: name, Text: text, Effect: l.effect(&a), Code: l.describer.code(&a)}
		if l.syntax != nil {
			l.syntax.Actions[name] = &Action{Kind: a.Kind, Name: a.Name, Args: slices.Clone(a.Args)}
		}
	}
	return action
}

// Opaque returns the opaque action whose name looks like the spelling of
// another. Its description keeps a comparison from taking the two for one.
func (l *Lowering) Opaque(name string) *ir.Action {
	action, isNew := l.quotedActions.Intern(name)
	if isNew {
		*action = ir.Action{Name: name, Text: strconv.Quote(name), Effect: &ir.Effect{Opaque: true}}
	}
	return action
}

func (l *Lowering) effect(a *Action) *ir.Effect {
	u := l.usesOf(a.Args...)
	switch {
	case a.Kind == Assign:
		e := l.effects.New(ir.Effect{Reads: u.reads, Writes: l.names.List(ir.Var(a.Name)), Opaque: u.calls})
		if len(u.reads) == 0 {
			e.Value = a.Args[0].Constant()
		}
		return e
	case a.Kind == Input:
		// Without a Value the action is never silent, and its variables are data.
		return l.effects.New(ir.Effect{Writes: u.reads})
	case a.Kind == Print:
		return l.effects.New(ir.Effect{Reads: u.reads, Opaque: u.calls})
	case len(a.Args) > 0:
		return l.effects.New(ir.Effect{Reads: u.reads, Opaque: true})
	}
	return nil
}

// Test returns the condition e. A value holds when it is not 0.
func (l *Lowering) Test(e *Expr) *ir.Test {
	switch e.Kind {
	case Variable:
		l.record(e.Text, e)
		return &l.variable(e.Text).nonzero.node
	case Not:
		return l.connect(ir.OpNot, e)
	case And:
		return l.connect(ir.OpAnd, e)
	case Or:
		return l.connect(ir.OpOr, e)
	case Compare:
		return l.comparison(e)
	case Quoted:
		return l.quoted(e)
	}
	name := canonical.value(e)
	switch name {
	case "0":
		return l.nodes.New(*ir.False())
	case "1":
		return l.nodes.New(*ir.True())
	}
	text := asWritten.value(e)
	t, isNew := l.tests.Intern(text)
	if isNew {
		t.describe(ir.Primitive{
			Name: name, Text: unlessSame(text, name),
			Subject: l.quantity(e, name), Relation: ir.NotEqual, Constant: l.zero,
			Value: l.describer.comparison(ir.NotEqual, l.describer.sides(e, &Expr{Kind: Number, Text: "0"})),
		})
		l.record(name, e)
	}
	return &t.node
}

func (l *Lowering) connect(op ir.Op, e *Expr) *ir.Test {
	tests := l.operands.Take(len(e.Args))
	for i, arg := range e.Args {
		tests[i] = l.Test(arg)
	}
	return l.nodes.New(ir.Test{Op: op, Parenthesized: e.Parenthesized && op != ir.OpNot, Args: tests})
}

func (l *Lowering) quoted(e *Expr) *ir.Test {
	if IsName(e.Text) {
		return l.Test(&Expr{Kind: Variable, Text: e.Text})
	}
	t, isNew := l.quotedTests.Intern(e.Text)
	if isNew {
		t.describe(ir.Primitive{Name: e.Text})
		l.record(e.Text, e)
	}
	return &t.node
}

func (l *Lowering) comparison(e *Expr) *ir.Test {
	left, right := e.Args[0], e.Args[1]
	leftText, rightText := asWritten.value(left), asWritten.value(right)
	text := leftText + symbol(e.Relation) + rightText
	t, isNew := l.tests.Intern(text)
	if !isNew {
		return &t.node
	}
	leftName, rightName := canonical.value(left), canonical.value(right)
	subject, constant, mirrored := l.subject(left, right, leftName, rightName)
	sides := l.describer.sides(left, right)
	describe := func(r ir.Relation, opposite *ir.Primitive) ir.Primitive {
		p := ir.Primitive{Name: text, Subject: subject, Relation: r, Constant: constant, Opposite: opposite}
		p.Value = l.describer.comparison(r, sides)
		if r != e.Relation {
			p.Name = leftText + symbol(r) + rightText
		}
		if leftText != leftName || rightText != rightName {
			p.Name, p.Text = leftName+symbol(r)+rightName, p.Name
		}
		if mirrored {
			p.Relation = r.Mirrored()
		}
		if l.syntax != nil {
			l.record(p.Name, &Expr{Kind: Compare, Relation: r, Args: e.Args})
		}
		return p
	}
	t.describe(describe(e.Relation, new(describe(e.Relation.Negated(), &t.primitive))))
	return &t.node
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
	u := l.usesOf(left, right)
	sign := &ir.Quantity{Name: leftName + " <=> " + rightName, Reads: u.reads, Opaque: u.calls}
	if leftName == rightName {
		sign.Value = l.zero
	}
	return sign, l.zero, mirrored
}

func (l *Lowering) quantity(e *Expr, name string) *ir.Quantity {
	if e.Kind != Variable {
		u := l.usesOf(e)
		return &ir.Quantity{Name: name, Reads: u.reads, Opaque: u.calls, Value: e.Constant()}
	}
	return &l.variable(name).quantity
}

func (l *Lowering) variable(name string) *variable {
	if l.shared != nil {
		return l.shared.variable(name, l.zero)
	}
	return internVariable(&l.variables, name, l.zero)
}

func internVariable(variables *slab.Table[variable], name string, zero *big.Int) *variable {
	v, isNew := variables.Intern(name)
	if isNew {
		v.reads[0] = ir.Var(name)
		v.quantity = ir.Quantity{Name: name, Reads: v.reads[:], IsVar: true}
		v.nonzero.describe(ir.Primitive{Name: name, Subject: &v.quantity, Relation: ir.NotEqual, Constant: zero})
	}
	return v
}

// IsPlain reports whether the lowering keeps no part of the trees that it is given.
func (l *Lowering) IsPlain() bool { return l.shared != nil }

func (l *Lowering) record(name string, e *Expr) {
	if l.syntax != nil {
		l.syntax.Tests[name] = e
	}
}

// Clash returns an opaque quoted name that is also the name of an action that
// the program spells out. The two would be one thing with two descriptions.
func (l *Lowering) Clash() (name string, found bool) {
	if l.quotedActions.Len() == 0 {
		return "", false
	}
	var clashes []string
	for _, a := range l.actions.All() {
		if l.quotedActions.Get(a.Name) != nil {
			clashes = append(clashes, a.Name)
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

func (l *Lowering) usesOf(list ...*Expr) uses {
	u := uses{reads: l.scratch[:0]}
	u.add(list)
	slices.Sort(u.reads)
	if l.scratch, u.reads = u.reads, nil; len(l.scratch) > 0 {
		u.reads = l.names.List(slices.Compact(l.scratch)...)
	}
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
