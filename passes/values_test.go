package passes_test

import (
	"math/big"
	"reflect"
	"strings"
	"testing"

	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes"
	"github.com/whilec/whilec/passes/internal/restate"
)

// The checker refuses two descriptions of one name, so what a pass builds must be what the parser would.
func TestBuiltStatementsAreAsParsed(t *testing.T) {
	for _, text := range []string{
		"x = 1", "x = -0x10", "x = 7 / 0 + 7 % 0 - -7 / 2 * (3 % -2)", "x = y * (x + 1) - f(z)", "x += (a + b) * 2", "x--", "x = true",
		`print("a\n", x + 1)`, "send(x, 2 * y)", "input x, y",
		"assert x", "assert x - 1", "assert f(x)", "assert x < 3", "assert 3 <= x", "assert y > x", "assert x != y", "assert x + 1 == x + 1", "assert 2 * (x + 1) > 1 + 2",
	} {
		s := parse(t, text).Body.List()[0]
		if a := s.Action; a != nil {
			if !restate.IsFaithful(a) {
				t.Errorf("%s is not spelt as it computes", text)
			} else if operands := restate.Operands(a); operands != nil {
				b := restate.Action(a, operands)
				if b.String() != a.String() || !b.Code.Equal(a.Code) || !sameEffect(a.Effect, b.Effect) {
					t.Errorf("%s is built as %+v %+v", text, b, b.Effect)
				}
			}
			continue
		}
		p := s.Cond.Primitive
		q := restate.Test(p, restate.Sides(p))
		if p.Subject.Value != nil {
			if q.Op != ir.OpTrue {
				t.Errorf("%s is not folded", text)
			}
			continue
		}
		for _, pair := range [][2]*ir.Primitive{{p, q.Primitive}, {p.Opposite, q.Primitive.Opposite}} {
			if a, b := pair[0], pair[1]; (a == nil) != (b == nil) || a != nil && (a.String() != b.String() || a.Relation != b.Relation ||
				a.Constant.Cmp(b.Constant) != 0 || !a.Value.Equal(b.Value) || !reflect.DeepEqual(a.Subject, b.Subject) || !restate.IsFaithfulTest(a)) {
				t.Errorf("%s: parsed %+v, built %+v", text, a, b)
			}
		}
	}
}

func sameEffect(a, b *ir.Effect) bool {
	return a.Opaque == b.Opaque && a.Value.String() == b.Value.String() && reflect.DeepEqual(a.Reads, b.Reads) && reflect.DeepEqual(a.Writes, b.Writes)
}

func TestPassesAreValidatedByValues(t *testing.T) {
	const program = "x = y + y; if x > 2 { print(x) }"
	integer := ir.Integer()
	y, two := integer.Var("y"), integer.Const(2)
	first := func(s *ir.Stmt) runFunc {
		return func(u *passes.Unit) (*ir.Program, error) {
			return u.Program.WithBody(ir.Seq(s, u.Program.Body.List()[1])), nil
		}
	}
	renamed := ir.Assign("x", two.Mul(y))
	renamed.Action.Name = "x = 3 * y"
	retexted := ir.Assign("x", two.Mul(y))
	retexted.Action.Text = "x = 3 * y"
	silent := ir.Assign("x", y.Add(y))
	silent.Action.Code = &ir.Code{Assigns: []ir.Assignment{{Var: "x"}}}

	for name, c := range map[string]struct {
		run    runFunc
		status passes.Status
		reason string
	}{
		"right":        {first(ir.Assign("x", two.Mul(y))), passes.Accepted, ""},
		"wrong":        {first(ir.Assign("x", y.Mul(y))), passes.Rejected, "not equivalent"},
		"another name": {first(renamed), passes.Rejected, "another meaning"},
		"another text": {first(retexted), passes.Rejected, "another meaning"},
		"malformed":    {first(ir.Seq(silent, ir.Assign("x", two.Mul(y)))), passes.Rejected, "another meaning"},
		"changes an operation": {mutating(func(p *ir.Program) {
			p.Body.List()[0].Action.Code.Assigns[0].Value.Op = ir.ExprMul
		}), passes.Rejected, "changed its input"},
		"changes a number": {mutating(func(p *ir.Program) {
			p.Body.List()[1].Cond.Primitive.Value.Args[1].Value.Set(big.NewInt(5))
		}), passes.Rejected, "changed its input"},
	} {
		p := parse(t, program)
		report, err := passes.Optimize(t.Context(), p, passes.Options{Values: &gkat.Values{}, Passes: []passes.Pass{{Name: name, Run: c.run}}})
		if err != nil {
			t.Fatal(err)
		}
		run := report.Summary()[0]
		if run.Status != c.status || !strings.Contains(run.Reason, c.reason) || (run.Witness != nil) != (name == "wrong") {
			t.Errorf("%s: %+v", name, run)
		}
		for i, s := range parse(t, program).Body.List() {
			if now := p.Body.List()[i]; s.Action != nil && !s.Action.Code.Equal(now.Action.Code) || s.Cond != nil && !s.Cond.Primitive.Value.Equal(now.Cond.Primitive.Value) {
				t.Errorf("%s damaged the input", name)
			}
		}
	}
}

// One rewrite that the checker cannot follow would cost a large program the whole pass.
func TestRemovedBranchesDoNotHideWhatFollowsAJoin(t *testing.T) {
	block := "if a < b { a = a * c } else { b = b / c }; if c < a { d = 1 }; a = (a + b) * (a - c); b = a * b + c; d = a; print(a, b); input c\n"
	report, err := passes.Optimize(t.Context(), parse(t, strings.Repeat(block, 200)), passes.Options{Values: &gkat.Values{Outputs: []ir.Var{}}})
	if err != nil || report.Status() != passes.Accepted || report.Program.Body.Measure().Size != 200*7 {
		t.Errorf("%v, %v, size %d", err, report.Status(), report.Program.Body.Measure().Size)
	}
}
