package bril

import (
	"fmt"
	"strings"
	"testing"

	"github.com/whilec/whilec/frontend/bril"
)

func TestCases(t *testing.T) {
	main := func(body string) string {
		return "@main(a: int, b: int, c: bool) { zero: int = const 0; one: int = const 1; " + body + " }\n"
	}
	heap := func(body string) string {
		return main("p: ptr<int> = alloc one; q: ptr<int> = alloc one; " + body + " free p; free q;")
	}
	const (
		double = "@f(x: int): int { y: int = add x x; ret y; }"
		put    = "@put(p: ptr<int>, v: int) { store p v; }"
		get    = "@get(p: ptr<int>): int { v: int = load p; ret v; }"
		step   = "zero: int = const 0; one: int = const 1; go: bool = gt n zero; br go .on .out; .on: print n; n: int = sub n one; "
		down   = "@down(n: int) { " + step + "call @down n; .out: }"
		twice  = "@down(n: int) { " + step + "go: bool = gt n zero; br go .more .out; .more: print n; n: int = sub n one; call @down n; .out: }"
		maybe  = "@maybe(c: bool) { br c .set .use; .set: x: int = const 0; .use: print x; }"
		swaps  = "@swaps(p: ptr<int>, i: int, n: int) { one: int = const 1; j: int = id i; .l: j: int = add j one; c: bool = lt j n; br c .in .out; " +
			".in: q: ptr<int> = ptradd p j; x: int = load q; c: bool = le x n; br c .swap .l; " +
			".swap: i: int = add i one; r: ptr<int> = ptradd p i; y: int = load r; %s jmp .l; .out: }"
		scan = "@scan(p: ptr<int>, n: int): int { i: int = const 0; one: int = const 1; %s .l: q: ptr<int> = ptradd p i; v: int = load q; " +
			"b: bool = eq i n; c: bool = eq v one; %s: bool = or b c; br %[2]s .out .on; .on: i: int = add i one; jmp .l; .out: ret i; }"
		spin = "@spin(c: bool) { .l: br c .l .out; .out: }"
	)
	counted := func(limit int, test, body string) string {
		return main(fmt.Sprintf("i: int = const 0; four: int = const 4; n: int = const %d; .l: %s .in: %s jmp .l; .out:", limit, test, body))
	}
	const below, differs, round = "c: bool = lt i n; br c .in .out;", "c: bool = eq i n; br c .out .in;", "print i; i: int = add i one; "
	for _, c := range []struct {
		name, old, changed string
		equivalent         bool
	}{
		{"renamed parameters", "@main(a: int, b: int) { print a; }", "@main(b: int, a: int) { nop; print b; }", true},
		{"swapped parameters", "@main(a: int, b: int) { print a; }", "@main(b: int, a: int) { print a; }", false},
		{"a local named as an old parameter", "@main(a: int) { print a; }", "@main(b: int) { a: bool = const true; print b; }", true},
		{"another type of parameter", "@main(a: int) { }", "@main(a: bool) { }", false},
		{"division truncates", main("x: int = const -7; y: int = const 2; z: int = div x y; print z;"), main("z: int = const -3; print z;"), true},
		{"division does not round down", main("x: int = const -7; y: int = const 2; z: int = div x y; print z;"), main("z: int = const -4; print z;"), false},
		{"addition wraps", main("x: int = add a one; d: bool = gt x a; print d;"), main("d: bool = const true; print d;"), false},
		{"a dead division is dropped", main("x: int = div a b;"), main(""), true},
		{"a dead division is added", main(""), main("x: int = div a b;"), false},
		{"a division passes a call that may not end", main("call @spin c; x: int = div a b;") + spin, main("x: int = div a b; call @spin c;") + spin, false},
		{"a character is no integer", main("x: char = const 'a'; print x;"), main("x: int = const 97; print x;"), false},
		{"int2char is added", main(""), main("x: char = int2char a;"), false},
		{"a surrogate", main(""), main("n: int = const 55296; x: char = int2char n;"), false},
		{"floats fold", main("x: float = const 0.5; y: float = fadd x x; print y;"), main("y: float = const 1; print y;"), true},
		{"zeros have signs", main("x: float = const 0.0; print x;"), main("x: float = const -0.0; print x;"), false},
		{"NaN is not itself", main("x: float = bits2float a; d: bool = feq x x; print d;"), main("d: bool = const true; print d;"), false},
		{"a stale comparison", main("d: bool = lt a b; a: int = id b; br d .y .n; .y: print a; .n:"), main(""), false},
		{"a stale negation", main("c: bool = not c; br c .y .n; .y: print a; .n:"), main("br c .y .n; .y: print a; .n:"), false},
		{"a copy of an unset variable", main("br c .y .n; .y: x: int = const 0; .n:"), main("br c .y .n; .y: x: int = const 0; .n: y: int = id x;"), false},
		{"a copy of undef", main(""), main("x: int = undef; y: int = id x;"), true},
		{"a use of undef", main("print zero;"), main("x: int = undef; y: int = id x; print y;"), false},
		{"get without set", main(""), main("x: int = get;"), false},
		{"phis run in turn", main("print b b;"), main(".p: jmp .q; .q: a: int = phi b .p; b: int = phi a .p; print a b;"), true},
		{"a phi of an unset variable", main(""), main(".p: jmp .q; .q: x: int = phi nothing .p;"), true},
		{"a use of such a phi", main("print zero;"), main(".p: jmp .q; .q: x: int = phi nothing .p; print x;"), false},
		{"a name has two types", main("x: int = add a b; print x; br c .y .n; .y: x: bool = not c; print x; .n:"), main("x: int = add b a; print x; br c .y .n; .y: y: bool = const false; print y; .n:"), true},
		{"two types meet", main("print a;"), main("x: int = id a; br c .y .n; .y: x: bool = id c; .n: print x;"), false},
		{"the stores of a swap commute", fmt.Sprintf(swaps, "store q y; store r x;"), fmt.Sprintf(swaps, "store r x; store q y;"), true},
		{"other stores do not", fmt.Sprintf(swaps, "store q n; store r x;"), fmt.Sprintf(swaps, "store r x; store q n;"), false},
		{"a condition in a reused name", fmt.Sprintf(scan, "", "d"), fmt.Sprintf(scan, "nop;", "c"), true},
		{"a counter meets its limit", counted(1000, below, round), counted(1000, differs, round), true},
		{"unrolling that fits the count", counted(1000, below, round), counted(1000, below, round+round+round+round), true},
		{"unrolling that does not", counted(1002, below, round), counted(1002, below, round+round+round+round), false},
		{"the counter is eliminated", counted(1000, below, "j: int = mul i four; print j; i: int = add i one;"), counted(4000, below, "print i; i: int = add i four;"), true},
		{"a number over itself", main("x: int = div a a; print x;"), main("print one;"), true},
		{"a missing label", main(""), main("ret; jmp .nowhere;"), false},
		{"a missing function", main(""), main("ret; call @nothing;"), false},
		{"a store is forwarded", heap("store p a; store q b; x: int = load p; print x;"), heap("print a;"), true},
		{"allocations are merged", heap("store p a; store q b; x: int = load p; print x;"), main("p: ptr<int> = alloc one; store p a; store p b; x: int = load p; print x; free p;"), false},
		{"a load of nothing", heap(""), heap("x: int = load p;"), false},
		{"a store out of bounds", heap(""), heap("r: ptr<int> = ptradd p one; store r a;"), false},
		{"a second free", heap(""), heap("free p;"), false},
		{"a leak", main(""), main("p: ptr<int> = alloc one;"), false},
		{"an empty allocation", main(""), main("p: ptr<int> = alloc zero; free p;"), false},
		{"a callee stores", heap("store p a; call @put p b; x: int = load p; print x;") + put, heap("store p a; call @put p b; print a;") + put, false},
		{"a callee loads", heap("store p a; x: int = call @get p; print x;") + get, heap("store p b; x: int = call @get p; print x;") + get, false},
		{"a callee stops storing", heap("store p a; call @put p b; x: int = load p; print x;") + put, heap("store p a; call @put p b; x: int = load p; print x;") + "@put(p: ptr<int>, v: int) { }", false},
		{"inlining", main("x: int = call @f a; print x;") + double, main("x: int = add a a; print x;"), true},
		{"outlining", main("x: int = add a a; print x;"), main("x: int = call @f a; print x;") + double, true},
		{"calls are merged", main("x: int = call @f a; y: int = call @f a; print x y;") + double, main("x: int = call @f a; print x x;") + double, true},
		{"a parameter is dropped", main("x: int = call @f one; print x;") + double, main("x: int = call @f; print x;") + "@f: int { y: int = const 2; ret y; }", true},
		{"a callee is specialized", main("x: int = call @f one; print x;") + double, main("x: int = call @f one; print x;") + "@f(x: int): int { y: int = const 2; ret y; }", true},
		{"a callee is broken", main("x: int = call @f a; print x;") + double, main("x: int = call @f a; print x;") + "@f(x: int): int { ret x; }", false},
		{"a return is lost", main("x: int = call @f a;") + double, main("x: int = call @f a;") + "@f(x: int): int { }", false},
		{"recursion is unfolded", main("call @down a;") + down, main("call @down a;") + twice, true},
		{"recursion is folded", main("call @down a;") + twice, main("call @down a;") + down, true},
		{"a tail call becomes a jump", main("call @down a;") + down, main("call @down a;") + "@down(n: int) { .top: " + step + "jmp .top; .out: }", true},
		{"another call becomes a jump", main("call @down a;") + strings.Replace(down, ".out: }", "print one; .out: }", 1), main("call @down a;") + "@down(n: int) { .top: " + step + "jmp .top; .out: }", false},
		{"a tail call's result is dropped", "@f(c: bool): bool { br c .y .n; .y: d: bool = not c; d: bool = call @f d; .n: ret c; }", "@f(c: bool): bool { .top: br c .y .n; .y: c: bool = not c; jmp .top; .n: ret c; }", false},
		{"recursion loses its base", main("call @down a;") + down, main("call @down a;") + "@down(n: int) { call @down n; }", false},
		{"each call has new locals", main("print zero; print zero;"), main("d: bool = const true; .l: call @maybe d; br d .again .out; .again: d: bool = not d; jmp .l; .out:") + maybe, false},
		{"a call that may not end is added", main(""), main("call @spin c;") + spin, false},
		{"a library", double, "@f(x: int): int { two: int = const 2; y: int = mul x two; ret y; }", true},
		{"a library loses a function", double + put, double, false},
	} {
		t.Run(c.name, func(t *testing.T) {
			result := compare(t, parse(t, "old.bril", []byte(c.old)), parse(t, "new.bril", []byte(c.changed)), 0)
			if (result.Verdict == bril.Equivalent) != c.equivalent {
				t.Errorf("%v: %s", result.Verdict, explain(result))
			}
		})
	}
}

func TestEachFunctionHasAVerdict(t *testing.T) {
	old := "@main { call @a; }\n@a { call @b; }\n@b {\n x: int = const 1;\n print x;\n}\n@same { }\n@gone { }"
	changed := strings.NewReplacer("const 1", "const 2", "@gone", "@fresh").Replace(old)
	result := compare(t, parse(t, "old.bril", []byte(old)), parse(t, "new.bril", []byte(changed)), 0)
	var got []string
	for _, f := range result.Functions {
		got = append(got, fmt.Sprint(f.Name, " ", f.Verdict))
	}
	if got, want := strings.Join(got, ", "), "main different, a undecided, b undecided, same equivalent, gone removed, fresh added"; got != want {
		t.Fatalf("got %s, want %s", got, want)
	}
	if m := result.Functions[2].Mismatch; m == nil || m.Left.Pos.Line != 5 || m.Left.Value != "1" || m.Right.Value != "2" {
		t.Errorf("the mismatch of @b is %+v", m)
	}
	if result.Verdict != bril.Different || result.Witness == nil {
		t.Errorf("the verdict is %v, with the witness %v", result.Verdict, result.Witness)
	}
}
