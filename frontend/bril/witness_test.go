package bril

import (
	"fmt"
	"testing"
)

func TestFindWitness(t *testing.T) {
	const (
		head    = "@main(n: int) {"
		echo    = head + "print n; }"
		counter = "one = const 1; i = const 0; .a: i = add i one;"
		// The square of 31337, which no guess reaches.
		secret = head + "k = const 31337; k = mul k k; c = eq n k; br c .a .b; .a: print k; .b: print n; }"
	)
	for _, c := range []struct {
		name, old, new string
		hints          [][]string
		want           string
	}{
		{"same", echo, echo, nil, ""},
		{"shrunk to the boundary",
			head + "k = const 700; c = gt n k; print c; }", head + "c = const false; print c; }", nil,
			"[{n 701}] [true] finishes at 1, [false] finishes at 1"},
		{"new error", echo, head + "print n;\nq = div n n; }", nil, "[{n 0}] [0] finishes at 1, [0] fails at 2"},
		{"old error excuses", head + "q = div n n; print q; }", head + "q = const 1; print q; }", nil, ""},
		{"leak", echo, head + "print n; k = const 1;\np: ptr<int> = alloc k; }", nil, "[{n 0}] [0] finishes at 1, [0] fails at 2"},
		{"lost print", head + "print n;\nprint n;\n\nnop; }", echo, nil, "[{n 0}] [0 0] finishes at 2, [0] finishes at 1"},
		{"other parameters", echo, "@main {}", nil, "[{n 0}] [0] finishes at 1, [] fails at 1"},
		{"repeats", echo, head + "\n.a: jmp .a; }", nil, "[{n 0}] [0] finishes at 1, [] runs on at 2"},
		{"repeats round a call that loops", echo,
			"@f {" + counter + "k = const 50; c = lt i k; br c .a .b; .b: }" + head + ".a: call @f;\njmp .a; }", nil,
			"[{n 0}] [0] finishes at 1, [] runs on at 2"},
		{"a limit shows nothing", "@main {}", "@main {" + counter + "jmp .a; }", nil, ""},
		{"nor does deep recursion", "@main {}", "@main { call @main; }", nil, ""},
		{"a limit after other output", "@main {}", "@main { k = const 5;\nprint k;\n" + counter + "jmp .a; }", nil, "[] [] finishes at 1, [5] runs on at 2"},
		{"progress in memory alone", "@main {}",
			"@main { one = const 1; k = const 900; p: ptr<int> = alloc one; store p one;" +
				".a: i = load p; i = add i one; store p i; c = lt i k; i = const 0; br c .a .b; .b: free p; }", nil, ""},
		{"equal states of different calls", "@main {}",
			"@f { jmp .b; .a: ret; .b: jmp .a; } @main {" + counter + "call @f; call @f; k = const 900; c = lt i k; br c .a .b; .b: }", nil, ""},
		{"pointers", head + "p: ptr<int> = alloc n; print p; free p; }",
			head + "q: ptr<int> = alloc n; p: ptr<int> = alloc n; print p; free p; free q; }", nil, ""},
		{"the same text from other prints", `@main { c = const '\n'; print c; }`, "@main { print; print; }", nil, ""},
		{"no hint", echo, secret, nil, ""},
		{"hint", echo, secret, [][]string{{"x"}, {}, {"982007569"}}, "[{n 982007569}] [982007569] finishes at 1, [982007569 982007569] finishes at 1"},
		{"comment", "# ARGS: 982007569\n" + echo, secret, nil, "[{n 982007569}] [982007569] finishes at 2, [982007569 982007569] finishes at 1"},
		{"long run", head + counter + "k = const 30000; c = lt i k; br c .a .b; .b: print one; }", head + "}", nil, "[{n 0}] [1] finishes at 1, [] finishes at 1"},
		{"other types", "@main(b: bool, x: float, c: char) { print b; }", "@main(b: bool, x: float, c: char) { b = const false; print b; }", nil,
			"[{b true} {x 0} {c a}] [true] finishes at 1, [false] finishes at 1"},
	} {
		var got string
		if w := findWitness(t.Context(), parseSource(t, c.old), parseSource(t, c.new), c.hints); w != nil {
			got = fmt.Sprintf("%v %v %s at %d, %v %s at %d", w.Inputs, w.Old.Output, w.Old.Outcome, w.Old.Line, w.New.Output, w.New.Outcome, w.New.Line)
		}
		if got != c.want {
			t.Errorf("%s:\ngot  %s\nwant %s", c.name, got, c.want)
		}
	}
}
