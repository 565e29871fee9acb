package witness_test

import (
	"context"
	"fmt"
	"math/big"
	"testing"

	"github.com/whilec/whilec/frontend"
	"github.com/whilec/whilec/gkat/internal/witness"
	"github.com/whilec/whilec/ir"
)

const steps = 2_000_000

func parse(t *testing.T, text string) *ir.Program {
	t.Helper()
	file, err := frontend.Parse("t.w", []byte(text), frontend.While)
	if err != nil {
		t.Fatal(err)
	}
	return file.Programs[0]
}

func summary(w *witness.Witness) string {
	if w == nil {
		return ""
	}
	text := fmt.Sprint(w.Inputs, w.Answers)[len("map"):]
	for _, r := range w.Runs {
		text += fmt.Sprintf(" | %q %s", r.Output[:min(len(r.Output), 3)], r.Deed)
		if r.Operand != "" {
			text += " " + r.Operand + "=" + r.Value
		}
	}
	return text
}

func TestWhilePrograms(t *testing.T) {
	const same = "as under Trace"
	for _, c := range []struct{ left, right, trace, process string }{
		{"x = 1 + 2", "x = 3", "", ""},
		{"y = x / 2", "y = (x + 1) / 2", `[x:1] [] | [] finishes y=0 | [] finishes y=1`, same},
		{"if x > 4711 { y = 1 }", "if x > 4712 { y = 1 }", `[x:4712] [] | [] finishes y=1 | [] finishes y=0`, same},
		{"y = 0", "skip", `[y:1] [] | [] finishes y=0 | [] finishes y=1`, same},
		{`input a, b; print("d:\x1b", b)`, `input a, b; print("d:\x1b", a * a + b)`,
			"[] [1 0] | [\"d:\\\\x1b 0\"] performs `print(\"d:\\x1b\", b)` b=0 | [\"d:\\\\x1b 1\"] performs `print(\"d:\\x1b\", a * a + b)` a * a + b=1", same},
		{`print("1", "2")`, `print(1, 2)`, "", ""},
		{"x = 1; p; x = 0", "x = 2; p; x = 0", "[] [] | [\"p\"] performs `p` x=1 | [\"p\"] performs `p` x=2", same},
		{"var t = 1; p; t = 0", "var t = 2; p; t = 0", "", ""},
		{"x = 0; read(x)", "x = 0; read(0)", "[] [] | [\"read(x)\"] performs `read(x)` | [\"read(0)\"] performs `read(0)`", same},
		{"var t = 3; send(t)", "send(1 + 2)", "", ""},
		{"x = f(1)", "x = f(1) + 1", "", ""},
		{`if "a b" { x = 1 }`, "x = 2", "", ""},
		{"print(1); fail", "print(2); fail", "", "[] [] | [\"1\"] performs `print(1)` 1=1 | [\"2\"] performs `print(2)` 2=2"},
		{"fail", "while true { x++ }", "", ""},
		{"skip", "while x == 3 { y++ }", `[x:3 y:0] [] | [] finishes | [] runs on`, same},
		{"fail", "L: p; goto L", "", "[] [] | [] fails | [\"p\" \"p\" \"p\"] performs `p`"},
		{"while true { p; p }", "while true { p }", "", ""},
		{"x = 1", "x = 1; while x > 0 { x++ }", "", ""},
		{"x = 2; while x > 0 { x = x * x }", "skip", "", ""},
		{"x = 0; while x < 20000 { x++ }", "x = 20001", `[] [] | [] finishes x=20000 | [] finishes x=20001`, same},
		{"var t = 0; t = x", "t = x", `[x:1] [] | [] finishes t=0 | [] finishes t=1`, same},
	} {
		if c.process == same {
			c.process = c.trace
		}
		for process, want := range map[bool]string{false: c.trace, true: c.process} {
			q := witness.Question{Programs: [2]*ir.Program{parse(t, c.left), parse(t, c.right)}, Process: process, Steps: steps}
			if got := summary(witness.Find(t.Context(), q)); got != want {
				t.Errorf("%s against %s, process %v:\n got %s\nwant %s", c.left, c.right, process, got, want)
			}
		}
	}
}

func TestHintsOutputsAndLimits(t *testing.T) {
	q := witness.Question{Programs: [2]*ir.Program{parse(t, "if x * x == 1522756 { y = 1 }"), parse(t, "skip")}, Steps: steps}
	q.Hint = map[ir.Var]*big.Int{"x": big.NewInt(-1234)}
	if w := witness.Find(t.Context(), q); w == nil || w.Inputs["x"].Int64() != 1234 || w.Runs[0].Outputs["y"] != "1" {
		t.Errorf("with a hint: %s", summary(w))
	}
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	narrow, poor := q, q
	narrow.Outputs, poor.Steps = []ir.Var{"x"}, 3
	if witness.Find(cancelled, q) != nil || witness.Find(t.Context(), narrow) != nil || witness.Find(t.Context(), poor) != nil {
		t.Error("a witness was found without time, without steps, or in a variable that is no output")
	}
}

func TestAnErrorOnTheLeftExcusesAll(t *testing.T) {
	x := ir.Signed(8).Var("x")
	guard, plain := ir.Require(x.Is(ir.Less, x.Add(x.Sort.Const(1)))), ir.Skip()
	for _, process := range []bool{false, true} {
		find := func(left, right *ir.Stmt) string {
			return summary(witness.Find(t.Context(), witness.Question{Programs: [2]*ir.Program{{Body: left}, {Body: right}}, Process: process, Steps: steps}))
		}
		if got := find(guard, plain); got != "" {
			t.Errorf("dropping a requirement: %s", got)
		}
		if got := find(plain, guard); got != "[x:127] [] | [] finishes | [] is in error" {
			t.Errorf("adding a requirement: %s", got)
		}
	}
}

func TestOperations(t *testing.T) {
	i8, u8, i64, u64, n := ir.Signed(8), ir.Unsigned(8), ir.Signed(64), ir.Unsigned(64), ir.Integer()
	point, memory := ir.Record(u8, ir.Boolean()), ir.Array(i8, u8)
	yes, least := ir.Boolean().Const(1), i64.Const(-1<<63)
	stored := memory.Const(0).Store(i8.Const(3), u8.Const(7)).Store(i8.Const(-1), u8.Const(9))
	double := &ir.Function{Name: "double", Result: u8, Eval: func(args []*big.Int) *big.Int { return new(big.Int).Lsh(args[0], 1) }}
	shared := u8.Const(1)
	for range 200 {
		shared = shared.Add(shared)
	}
	for i, c := range []struct {
		value *ir.Expr
		want  string
	}{
		{i8.Const(127).Add(i8.Const(1)), "-128"}, {u8.Const(0).Sub(u8.Const(1)), "255"}, {i8.Const(200), "-56"},
		{n.Const(-7).Quo(n.Const(2)), "-3"}, {n.Const(-7).Rem(n.Const(2)), "-1"},
		{n.Const(7).Quo(n.Const(0)), "0"}, {n.Const(7).Rem(n.Const(0)), "7"},
		{least.Quo(i64.Const(-1)), "-9223372036854775808"}, {least.Convert(n).Neg(), "9223372036854775808"},
		{u64.Const(-1), "18446744073709551615"}, {u64.Const(-1).Mul(u64.Const(-1)), "1"}, {u64.Const(-2).Convert(i8), "-2"},
		{u64.Const(-1).Is(ir.Greater, u64.Const(1)), "true"}, {yes.And(yes.Not()).Or(yes.Not()), "false"},
		{yes.Not().Choose(n.Const(1), n.Const(2)), "2"}, {double.Call(u8.Const(129)), "2"}, {shared, "0"},
		{point.Make(u8.Const(0), yes), "{0, true}"}, {point.Make(u8.Const(4), yes).Field(0), "4"},
		{point.Make(u8.Const(0), yes.Not()).Is(ir.Equal, point.Const(0)), "true"},
		{stored, "[-1: 9, 3: 7]"}, {stored.Load(i8.Const(255)), "9"}, {stored.Store(i8.Const(3), u8.Const(0)), "[-1: 9]"},
	} {
		show := ir.Perform(&ir.Action{Name: "show", Code: &ir.Code{Event: &ir.Event{Name: "print", Args: []*ir.Expr{c.value}}}})
		w := witness.Find(t.Context(), witness.Question{Programs: [2]*ir.Program{{Body: show}, {Body: ir.Skip()}}, Steps: steps})
		if w == nil || w.Runs[0].Output[0] != c.want {
			t.Errorf("case %d, %v: got %s, want %s", i, c.value, summary(w), c.want)
		}
	}
}
