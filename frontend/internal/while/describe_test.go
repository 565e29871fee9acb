package while_test

import (
	"strings"
	"testing"

	"github.com/whilec/whilec/frontend"
	"github.com/whilec/whilec/ir"
)

func described(t *testing.T, text string) *ir.Stmt {
	t.Helper()
	file, err := frontend.Parse("t.w", []byte(text), frontend.While)
	if err != nil {
		t.Fatal(err)
	}
	return file.Programs[0].Body.List()[0]
}

func TestDescriptionsSpellAsTheParserDoes(t *testing.T) {
	for _, value := range []string{
		"y", "(y)", "5", "-5", "- -5", "-(-y)", "0x1F", "007", "true", "FALSE", "18446744073709551616", "(y) + (1) + y + 1",
		"a - b - c", "a - (b - c)", "(a - b) - c", "a * b / c % d", "a * (b / c)", "(a + b) * c", "a + b * c", "a + (b * c)",
		"-a * b", "-(a * b)", "a - -b", "a * (-b)", "f()", "f((a), g(0x2) + 1)", "(f(a)) * 2", "((a + b))",
	} {
		want := described(t, "x = "+value).Action
		got := ir.Assign(want.Code.Assigns[0].Var, want.Code.Assigns[0].Value).Action
		if got.Name != want.Name || got.Text != want.Text {
			t.Errorf("x = %s: got %q and %q, want %q and %q", value, got.Name, got.Text, want.Name, want.Text)
		}
		want = described(t, `print("", "a\n\"é", `+value+")").Action
		got = ir.Emit("print", want.Code.Event.Args...).Action
		if got.Name != want.Name || got.Text != want.Text || !got.Code.Equal(want.Code) {
			t.Errorf("print of %s: got %q and %q, want %q and %q", value, got.Name, got.Text, want.Name, want.Text)
		}
		test := described(t, "assert "+value+" <= "+value).Cond.Primitive
		for _, want := range []*ir.Primitive{test, test.Opposite} {
			if got := ir.Condition(want.Value).Primitive; got.Name != want.Name || got.Text != want.Text {
				t.Errorf("test of %s: got %q and %q, want %q and %q", value, got.Name, got.Text, want.Name, want.Text)
			}
		}
	}
}

func TestActionsSayWhatTheyCompute(t *testing.T) {
	n := ir.Integer()
	x, y := n.Var("x"), n.Var("y")
	assigns := func(value *ir.Expr) *ir.Code { return &ir.Code{Assigns: []ir.Assignment{{Var: "x", Value: value}}} }
	for text, want := range map[string]*ir.Code{
		"x = y - 2 - x % 0x10": assigns(y.Sub(n.Const(2)).Sub(x.Rem(n.Const(16)))),
		"x /= y + 1":           assigns(x.Quo(y.Add(n.Const(1)))),
		"x--":                  assigns(x.Sub(n.Const(1))),
		`"x = -y * y"`:         assigns(y.Neg().Mul(y)),
		"x = f(y)":             assigns((&ir.Function{Name: "f", Result: n, Opaque: true}).Call(y)),
		"input y, x":           {Event: &ir.Event{Name: "input", Results: []*ir.Expr{y, x}}},
		"print(x, true)":       {Event: &ir.Event{Name: "print", Args: []*ir.Expr{x, n.Const(1)}}},
		"send(x, 1)":           {Event: &ir.Event{Name: "send", Args: []*ir.Expr{x, n.Const(1)}, Opaque: true}},
		"p":                    nil,
		"p()":                  nil,
	} {
		if got := described(t, text).Action.Code; !got.Equal(want) {
			t.Errorf("%s: got %+v, want %+v", text, got, want)
		}
	}
	if got := described(t, "assert x + y").Cond.Primitive.Value; !got.Equal(x.Add(y).Is(ir.NotEqual, n.Const(0))) {
		t.Errorf("the test x + y is %v", got)
	}
	if texts := described(t, `print("a", "\x00a")`).Action.Code.Event.Args; texts[0].Equal(texts[1]) {
		t.Error("two strings have one code")
	}
}

func TestWhatNestsTooDeeplyIsUndescribed(t *testing.T) {
	for operators, want := range map[int]bool{19_998: true, 20_000: false} {
		sum := "y" + strings.Repeat(" + y", operators)
		action, test := described(t, "x = "+sum).Action, described(t, "assert 0 < "+sum).Cond.Primitive
		if (action.Code != nil) != want || (test.Value != nil) != want || (test.Opposite.Value != nil) != want {
			t.Errorf("with %d operators, being described should be %v", operators, want)
		}
	}
}
