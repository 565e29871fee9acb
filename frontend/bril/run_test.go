package bril

import (
	"context"
	"errors"
	"io"
	"strings"
	"testing"
)

func parseSource(t *testing.T, src string) *Program {
	t.Helper()
	p, err := Parse("p", []byte(src))
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func TestRun(t *testing.T) {
	const (
		ints   = "@main(a: int, b: int) {"
		floats = "@main(a: float, b: float) {"
		memory = ints + "p: ptr<int> = alloc a; q: ptr<int> = ptradd p b;"
	)
	for _, c := range []struct{ src, args, out, err string }{
		{ints + "s = add a b; d = sub a b; m = mul a b; q = div a b; print s d m q; }", "-7 2", "-5 -9 -14 -3\n", ""},
		{ints + "s = add a b; q = div a b; print s q; }", "-9223372036854775808 -1", "9223372036854775807 -9223372036854775808\n", ""},
		{ints + "print a;\nq: int = div a b; }", "1 0", "1\n", "p:2:1: division by zero, in `q: int = div a b` of @main"},
		{ints + "e = eq a b; l = lt a b; g = gt a b; le = le a b; ge = ge a b; n = not e; x = and l g; o = or l g; print e l g le ge n x o; }",
			"-1 1", "false true false true false true false true\n", ""},
		{floats + "s = fadd a b; d = fsub a b; m = fmul a b; q = fdiv a b; print s d m q; }", "-0.5 0",
			"-0.50000000000000000 -0.50000000000000000 -0.00000000000000000 -Infinity\n", ""},
		{floats + "q = fdiv a b; e = feq q q; l = fle q q; z = feq a b; print q e l z; }", "0 -0", "NaN false false true\n", ""},
		{floats + "print a b; }", "1e10 1e-11", "1.00000000000000000e+10 9.99999999999999939e-12\n", ""},
		{floats + "print a b; }", "0.000003814697265625 -0.000011444091796875", "0.00000381469726563 -0.00001144409179688\n", ""},
		{ints + "x = bits2float a; n = float2bits x; print x n; }", "4591870180066957722 0", "0.10000000000000001 4591870180066957722\n", ""},
		{"@main(c: char, n: int) { d = int2char n; l = clt c d; k = char2int c; print d l k; }", "é 128512", "😀 true 233\n", ""},
		{ints + "c = int2char a; }", "55296 0", "", "not the code point"},
		{ints + "c = int2char a; }", "4294967393 0", "", "not the code point"},

		{memory + "store q a; x = load q; print x q; free p; }", "3 2", "3 <pointer>\n", ""},
		{memory + "store q a; }", "3 3", "", "q points to offset 3 of a region of size 3"},
		{memory + "store q a; }", "3 -1", "", "offset -1"},
		{memory + "x = load q; }", "3 0", "", "uninitialized"},
		{memory + "free q; }", "3 1", "", "offset 1"},
		{memory + "free p; r: ptr<int> = alloc a; store q a; }", "3 1", "", "was freed"},
		{memory + "free p; free p; }", "3 1", "", "was freed"},
		{memory + "}", "3 1", "", "not freed"},
		{memory + "}", "0 1", "", "positive size"},
		{memory + "}", "9223372036854775807 1", "", "limit of 16777216 cells"},
		{"@main { p: ptr<int> = const 0; x = load p; }", "", "", "no region"},

		{"@main { a = const 1; b = const 2; .x: .y: a: int = phi b .x; b: int = phi a .x; print a b; }", "", "2 2\n", ""},
		{"@main { a = const 1; .x: .y: a: int = phi __undefined .x; print; print a; }", "", "\n", "variable a is not set"},
		{"@main { a = const 1; .x: b: int = phi a .x; }", "", "", "before two labels"},
		{ints + "set a b; set b a; a: int = get; b: int = get; print a b; }", "1 2", "2 1\n", ""},
		{"@main { a: int = get; }", "", "", "before any set"},
		{"@main { u: int = undef; v: int = id u; set w v; w: int = get; print; print w; }", "", "\n", "w holds undef"},

		{"@main { x = const 1; print x; x = const true; print x; y = add x x; }", "", "1\ntrue\n", "x has type bool, not int"},
		{"@main(c: bool) { br c .a .b; .a: }", "true", "", ""},
		{"@main(c: bool) { br c .a .b; .a: }", "false", "", "no label .b"},
		{"@main { call @f; }", "", "", "no function @f"},
		{"@f {}", "", "", "p: there is no function @main"},
		{"@f: int { ret; } @main { x = call @f; }", "", "", "@f must return int, but returns nothing"},
		{"@f(n: int): int { one = const 1; c = le n one; br c .a .b; .a: ret one; .b: m = sub n one; r = call @f m; r = mul r n; ret r; }" +
			ints + "x = call @f a; print x b; }", "20 7", "2432902008176640000 7\n", ""},
		{"@main { call @main; }", "", "", "nested too deep"},
	} {
		var out strings.Builder
		err := parseSource(t, c.src).Run(t.Context(), &out, strings.Fields(c.args), 0)
		if out.String() != c.out || (err == nil) != (c.err == "") || err != nil && !strings.Contains(err.Error(), c.err) {
			t.Errorf("%s on %s:\ngot  %q, %v\nwant %q, %s", c.src, c.args, &out, err, c.out, c.err)
		}
	}
}

func TestRunEndsEarly(t *testing.T) {
	p := parseSource(t, "@main(n: int) { .a: print n; jmp .a; }")
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	reader, closed := io.Pipe()
	reader.CloseWithError(io.ErrShortWrite)
	for _, c := range []struct{ got, want error }{
		{p.Run(t.Context(), io.Discard, []string{"1"}, 100), ErrSteps},
		{p.Run(t.Context(), io.Discard, nil, 100), ErrArguments},
		{p.Run(t.Context(), io.Discard, []string{"1.5"}, 100), ErrArguments},
		{p.Run(cancelled, io.Discard, []string{"1"}, 0), context.Canceled},
		{p.Run(t.Context(), closed, []string{"1"}, 0), io.ErrShortWrite},
	} {
		if !errors.Is(c.got, c.want) {
			t.Errorf("got %v, want %v", c.got, c.want)
		}
	}
}
