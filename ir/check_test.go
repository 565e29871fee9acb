package ir

import (
	"errors"
	"math/big"
	"testing"
)

func TestCheckAccepts(t *testing.T) {
	b, p := Prim("b"), Act("p")
	for name, body := range map[string]*Stmt{
		"skip":                 Skip(),
		"nil arms":             Seq(If(b, nil, nil), While(b, nil), DoWhile(nil, b)),
		"jumps in loops":       Seq(While(b, If(b, Break(), Continue())), DoWhile(Break(), b), Return()),
		"a goto into a block":  Seq(Goto("L"), While(b, Seq(Label("L"), p))),
		"a shared statement":   Seq(p, p),
		"a constant's setting": Perform(&Action{Name: "x = 1", Effect: &Effect{Writes: []Var{"x"}, Value: big.NewInt(1)}}),
		"a comparison":         Assert(Holds(&Primitive{Name: "x < 1", Subject: Variable("x"), Relation: Less, Constant: big.NewInt(1)})),
	} {
		if err := NewProgram(body).Check(); err != nil {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestCheckNamesPlaceAndCause(t *testing.T) {
	b, first, second := Prim("b"), Pos{1, 2}, Pos{3, 4}
	for _, c := range []struct {
		program *Program
		want    string
	}{
		{nil, "the program is nil"},
		{&Program{}, "a statement is nil"},
		{NewProgram(Seq(Skip(), nil).At(first)), "1:2: a statement is nil"},
		{NewProgram(While(b, nil), Break().At(second)), "3:4: break stands outside a loop"},
		{NewProgram(If(b, Continue().At(second), nil)), "3:4: continue stands outside a loop"},
		{NewProgram(Label("M"), Goto("L").At(second)), "3:4: there is no label L to go to"},
		{NewProgram(Label("L").At(first), Label("L").At(second)), "3:4: label L already stands on line 1"},
		{&Program{Body: Skip(), Private: []Decl{{Var: "x", Pos: first}, {Var: "x", Pos: second}}}, "3:4: variable x is declared twice"},
	} {
		if err, ok := errors.AsType[*Error](c.program.Check()); !ok || err.Error() != c.want {
			t.Errorf("got %v, want %s", c.program.Check(), c.want)
		}
	}
}

func TestCheckRefusesFieldsThatDoNotFit(t *testing.T) {
	b, p, one := Prim("b"), Act("p"), big.NewInt(1)
	setting := func(e Effect) *Stmt { e.Value = one; return Perform(&Action{Name: "set", Effect: &e}) }
	for name, body := range map[string]*Stmt{
		"no action":                  Perform(nil),
		"an action on a sequence":    {Action: p.Action},
		"a guard on a sequence":      {Cond: b},
		"no guard":                   While(nil, p),
		"one arm":                    {Kind: KindIf, Cond: b, Parts: []*Stmt{p}},
		"no body":                    {Kind: KindDoWhile, Cond: b},
		"a jump with parts":          {Kind: KindReturn, Parts: []*Stmt{p}},
		"an unknown kind":            {Kind: KindLabel + 1},
		"a value for no variable":    setting(Effect{}),
		"a value for two variables":  setting(Effect{Writes: []Var{"x", "y"}}),
		"a value and more":           setting(Effect{Writes: []Var{"x"}, Opaque: true}),
		"no primitive":               Assert(Holds(nil)),
		"a nil operand":              Assert(Or(b, Not(nil))),
		"no operands":                Assert(&Test{Op: OpAnd}),
		"an operand of a constant":   Assert(&Test{Op: OpTrue, Args: []*Test{b}}),
		"an unknown operator":        Assert(&Test{Op: OpOr + 1, Args: []*Test{b, b}}),
		"no constant":                Assert(Holds(&Primitive{Subject: Variable("x")})),
		"an unknown relation":        Assert(Holds(&Primitive{Subject: Variable("x"), Constant: one, Relation: LessEqual + 1})),
		"a variable that reads none": Assert(Holds(&Primitive{Subject: &Quantity{IsVar: true}, Constant: one})),
	} {
		if NewProgram(body).Check() == nil {
			t.Errorf("%s: no error", name)
		}
	}
}
