package gen

import (
	"fmt"
	"math/big"

	"github.com/whilec/whilec/ir"
)

// A vocabulary holds the tests, actions and declarations of a generator. Names
// are spelt as in the while-language.
type vocabulary struct {
	tests     []*ir.Primitive
	opaque    []*ir.Action
	described []*ir.Action
	private   []ir.Decl
}

func (g *Generator) chooseVocabulary() {
	for i := range g.config.Actions {
		g.opaque = append(g.opaque, &ir.Action{Name: fmt.Sprint("p", i)})
	}
	if !g.config.Variables {
		for i := range g.config.Tests {
			g.tests = append(g.tests, &ir.Primitive{Name: fmt.Sprint("b", i)})
		}
		return
	}
	g.addVariable("x")
	g.described = append(g.described, Assign("x", "y + 1", "y"), Assign("y", "x", "x"), Print("x"))
	extras := []func(){
		func() { g.addVariable("y") },
		g.addIndicator,
		g.addPrivate,
		g.addPair,
		g.addExpression,
		g.addPredicate,
		func() { g.tests = append(g.tests, &ir.Primitive{Name: "b0"}) },
	}
	if g.chance(40) {
		extras[0], extras[1] = extras[1], extras[0]
		g.shuffle(extras[1:])
	} else {
		g.shuffle(extras)
	}
	for _, add := range extras[:min(g.config.Tests-1, len(extras))] {
		add()
	}
}

func (g *Generator) shuffle(list []func()) {
	g.rand.Shuffle(len(list), func(i, j int) { list[i], list[j] = list[j], list[i] })
}

func (g *Generator) constant() int64 { return g.rand.Int64N(3) }

func (g *Generator) relation() ir.Relation { return ir.Relation(g.rand.IntN(int(ir.LessEqual) + 1)) }

func (g *Generator) addVariable(v ir.Var) {
	for range 2 {
		g.tests = append(g.tests, Compare(ir.Variable(v), g.relation(), g.constant()))
		g.described = append(g.described, Set(v, g.constant()))
	}
	if g.chance(40) {
		g.tests = append(g.tests, Truth(v))
	}
}

func (g *Generator) declare(v ir.Var) {
	d := ir.Decl{Var: v}
	if g.chance(85) {
		d.Value = big.NewInt(g.constant())
	}
	g.private = append(g.private, d)
}

func (g *Generator) addIndicator() {
	g.declare("flag")
	g.addVariable("flag")
}

// addPrivate adds a private variable that holds data, in the programs that
// happen to use it so.
func (g *Generator) addPrivate() {
	g.declare("t")
	g.addVariable("t")
	send := &ir.Action{Name: "send(t)", Effect: &ir.Effect{Reads: []ir.Var{"t"}, Opaque: true}}
	g.described = append(g.described, Assign("t", "t + 1", "t"), send)
}

func (g *Generator) addPair() {
	g.tests = append(g.tests, CompareVariables("x", g.relation(), "y"), CompareVariables("x", g.relation(), "y"))
}

func (g *Generator) addExpression() {
	sum := &ir.Quantity{Name: "x + y", Reads: []ir.Var{"x", "y"}}
	g.tests = append(g.tests, Compare(sum, g.relation(), g.constant()), Compare(sum, g.relation(), g.constant()))
}

func (g *Generator) addPredicate() {
	ready := &ir.Quantity{Name: "ready(x)", Reads: []ir.Var{"x"}, Opaque: true}
	g.tests = append(g.tests, &ir.Primitive{Name: ready.Name, Subject: ready, Constant: new(big.Int)})
}

// Truth returns the test `v`, which holds when v is not 0.
func Truth(v ir.Var) *ir.Primitive {
	return &ir.Primitive{Name: string(v), Subject: ir.Variable(v), Relation: ir.NotEqual, Constant: new(big.Int)}
}

// Compare returns a test such as `x < 3`.
func Compare(subject *ir.Quantity, r ir.Relation, constant int64) *ir.Primitive {
	return comparison(subject.Name, r, fmt.Sprint(constant), subject, constant)
}

// CompareVariables returns a test such as `x < y`, whose subject is the sign of the pair.
func CompareVariables(x ir.Var, r ir.Relation, y ir.Var) *ir.Primitive {
	sign := &ir.Quantity{Name: fmt.Sprintf("%s <=> %s", x, y), Reads: []ir.Var{x, y}}
	return comparison(string(x), r, string(y), sign, 0)
}

func comparison(left string, r ir.Relation, right string, subject *ir.Quantity, constant int64) *ir.Primitive {
	spell := func(r ir.Relation) *ir.Primitive {
		name := left + [...]string{" != ", " == ", " < ", " >= ", " > ", " <= "}[r] + right
		return &ir.Primitive{Name: name, Subject: subject, Relation: r, Constant: big.NewInt(constant)}
	}
	test, opposite := spell(r), spell(r.Negated())
	test.Opposite, opposite.Opposite = opposite, test
	return test
}

// Set returns an action such as `x = 3`.
func Set(v ir.Var, constant int64) *ir.Action {
	a := Assign(v, fmt.Sprint(constant))
	a.Effect.Value = big.NewInt(constant)
	return a
}

// Assign returns an action such as `x = y + 1`, whose expression reads some variables.
func Assign(v ir.Var, expression string, reads ...ir.Var) *ir.Action {
	return &ir.Action{Name: fmt.Sprintf("%s = %s", v, expression), Effect: &ir.Effect{Reads: reads, Writes: []ir.Var{v}}}
}

// Print returns the action `print(v)`, which changes nothing.
func Print(v ir.Var) *ir.Action {
	return &ir.Action{Name: fmt.Sprintf("print(%s)", v), Effect: &ir.Effect{Reads: []ir.Var{v}}}
}
