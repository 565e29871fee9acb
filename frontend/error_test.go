package frontend_test

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/whilec/whilec/frontend"
)

func parseError(t *testing.T, name, text string) *frontend.Error {
	t.Helper()
	_, err := frontend.Parse(name, []byte(text), frontend.Auto)
	e, ok := errors.AsType[*frontend.Error](err)
	if !ok {
		t.Fatalf("%.60q: got %v, want an Error", text, err)
	}
	return e
}

func errorCases() [][3]string {
	return [][3]string{
		{"p q", "1:3", "expected ; or a new line before 'q'"},
		{"p { q }", "1:3", "expected ; or a new line"},
		{"do p while b q", "1:14", "expected ; or a new line"},
		{"var x p", "1:7", "expected ; or a new line"},
		{"whlie b { p }", "1:1", "did you mean 'while'"},
		{"whlie (x < 3) { p }", "1:1", "did you mean 'while'"},
		{"if a { p } elsr { q }", "1:12", "did you mean 'else'"},
		{"if b thenn p", "1:6", "did you mean 'then'"},
		{"while b {\n p\n", "1:9", "this '{' is never closed"},
		{"p }", "1:3", "this '}' closes nothing"},
		{"if b then (p }", "1:14", "expected ')' to close the '(' at 1:11"},
		{"if { p }", "1:4", "expected a condition after 'if', found '{'"},
		{"if b", "1:5", "expected '{' or a statement after the condition, found the end of the file"},
		{"if (a && b { p }", "1:12", "expected ')' to close the '(' at 1:4"},
		{"if a { p } else }", "1:17", "expected '{' or a statement after 'else'"},
		{"x = \nwhile b p", "1:4", "expected a value after '=', found 'while'"},
		{"x = 1 +;", "1:8", "expected a value after '+'"},
		{"send(x y)", "1:8", "expected ',' or ')'"},
		{"send(x,)", "1:8", "expected a value after ','"},
		{"assert\np", "1:7", "expected a condition after 'assert'"},
		{"goto 10", "1:6", "expected a label after 'goto'"},
		{"var if", "1:5", "expected a variable's name"},
		{"p\n(q)", "2:1", "a line cannot begin with ("},
		{"if b p; q else r", "1:11", "this else follows no if"},
		{"do p; q while b", "1:7", "expected 'while' to end the do loop of line 1"},
		{"while b do { p } while c", "1:25", "a statement after the condition"},
		{"while b; p", "1:8", "write { } for an empty body"},
		{"while b then p", "1:9", "then belongs to if"},
		{"p; var x", "1:4", "var must stand before the first statement"},
		{"var x = y", "1:5", "starts with a constant"},
		{"var x; var x", "1:12", "declared twice"},
		{"break", "1:1", "outside a loop"},
		{"goto L", "1:1", "no label L"},
		{"L: p\nL: q", "2:1", "already stands on line 1"},

		{"if b then p fi", "1:13", "'fi' is not part of this language; write if c {"},
		{"while b do\n p\nOD", "3:1", "write while c {"},
		{"if b then begin p end", "1:11", "between { and }"},
		{"if a { p } elif b { q }", "1:12", "write else if"},
		{"for { p }", "1:1", "write for (i = 0; i < n; i++)"},
		{"do p until b", "1:6", "write do { ... } while !c"},
		{"while b do p done", "1:14", "does not end a loop"},
		{"while x > 0:\n p", "1:12", "a colon follows only a label"},
		{"while b:\n p", "1:7", "a colon follows only a label"},
		{"y = x++", "1:6", "in a value write x + 1"},
		{"y = x--\nz", "1:6", "x-- is a statement"},
		{"y = -\nz", "1:6", "expected a value after '-'"},
		{"x = 3\n  --x", "2:3", "x-- is a statement"},
		{"x = 3 -- note", "1:7", "for a comment write //"},
		{"while (x-- > 0) p", "1:9", "x-- is a statement"},
		{"y = x *= 3", "1:7", "x *= 2 is a statement"},
		{"if x /= 1 then p", "1:6", "to compare write !="},
		{"if x < = 1 then p", "1:6", "write <= without a space"},
		{"if x ! = 1 then p", "1:6", "write != without a space"},
		{"x : = 1", "1:3", "write := without a space"},
		{"X ::= 1", "1:3", "write = or :="},
		{"y := y ⋆ x", "1:8", "write *"},
		{"if x ⩽ 1 then p", "1:6", "write <="},
		{"x₁ := 1", "1:2", "as in x1"},
		{"p；q", "1:2", "write the plain ;"},
		{"co\u00adunt = 1", "1:3", "invisible character U+00AD"},
		{"\x1b[32mp", "1:1", "colour code"},
		{"if x > 0 -> p", "1:10", "guarded command"},
		{"if x is 0 { p }", "1:6", "write == or !="},
		{"if x > 0 do p", "1:10", "do belongs to while"},
		{"var x: integer", "1:5", "write var x"},
		{"case x of", "1:1", "write if x == 1"},
		{"TEST X <= 1 THEN SKIP", "1:1", "write if c {"},
		{"% note", "1:1", "write // for a comment"},
		{"10 x = 1", "1:1", "remove line numbers"},
		{"x = 2(y + 1)", "1:6", "write 2 * ("},
		{"if x += 1 { p }", "1:6", "x += 2 is a statement"},
		{"x == 1", "1:3", "write = to assign"},
		{"x <- 1", "1:3", "write = or := to assign"},
		{"if x := 1 { p }", "1:6", "write == to compare"},
		{"if x <> 1 { p }", "1:6", "write !="},
		{"if x =< 1 { p }", "1:6", "write <="},
		{"if a & b { p }", "1:6", "write &&"},
		{"if 0 < x < 3 { p }", "1:10", "do not chain"},
		{"if (0 < x < 3) p", "1:11", "do not chain"},
		{"x = a mod b", "1:7", "write %"},
		{"if a mod 2 == 0 { p }", "1:6", "write %"},
		{"x = a − 1", "1:7", "write the plain minus sign"},
		{"x = a < b", "1:5", "a condition is not a value"},
		{"x = 1.5", "1:5", "is not a number"},
		{"a[1] = 2", "1:2", "no arrays"},
		{"int x = 1", "1:1", "need no declaration"},
		{"print x", "1:1", "write print(...)"},
		{"skip = 1", "1:1", "is a keyword"},
		{"return 0", "1:1", "return takes no value"},
		{`x = "hello"`, "1:5", "whole argument of print"},
		{"(* note *)", "1:1", "write /* ... */"},
		{"p /* note", "1:3", "never closed"},
		{`"p`, "1:1", "never closed"},
		{`"\q"`, "1:1", "unknown escape"},
		{`""`, "1:1", "cannot be empty"},
		{`input x; "input x"`, "1:10", "also written without quotes"},
		{"é = $", "1:5", "unexpected character '$'"},
		{"caf\xe9 = 1", "1:4", "the byte 0xE9 is not UTF-8"},
	}
}

func TestErrors(t *testing.T) {
	for _, c := range errorCases() {
		if e := parseError(t, "t.w", c[0]); e.Pos.String() != c[1] || !strings.Contains(e.Message, c[2]) {
			t.Errorf("%q: got %v: %s; want %s: %s", c[0], e.Pos, e.Message, c[1], c[2])
		}
	}
}

func TestFileOfAnotherKind(t *testing.T) {
	for _, c := range [][3]string{
		{"t.w", "(seq p q)", "name the file .sexp"},
		{"t.sexp", "x = 1; while b { p }", "name the file .w"},
		{"t.sexp", "(seq “a” q)", `write plain " quotes`},
		{"t.sexp", "// note\n(seq p q)", "a comment begins with ;"},
		{"t.txt", `{\rtf1\ansi p}`, "as plain text"},
		{"t.w", "PK\x03\x04\x00", "as plain text"},
	} {
		if e := parseError(t, c[0], c[1]); !strings.Contains(e.Message, c[2]) {
			t.Errorf("%s %q: got %s; want %s", c[0], c[1], e.Message, c[2])
		}
	}
}

func TestMisleadingIndentation(t *testing.T) {
	for text, want := range map[string]string{
		"while b do\n  p;\n  q\nr":              "3:3",
		"if a\n\tp\nelse\n\tq\n\tr":             "5:2",
		"while a\n  if b\n    p\n  q":           "4:3",
		"if a\n  if b\n    p\nelse\n  q":        "4:1",
		"if a if b { p }\nelse\n  if c q":       "2:1",
		"if a\n  while c if b p\n  else q":      "",
		"if a {\n  if b p\nelse q }":            "",
		"while a do if b then p\nelse q":        "",
		"while b do\n  p\nq":                    "",
		"while b\np\nq":                         "",
		"if a\n  p\n  else q":                   "",
		"while b\n  { p }\n  q":                 "",
		"do\n  p\n  while b":                    "",
		"x = 5--3; y = --x; z = x - -y\n  -  x": "",
	} {
		f, err := frontend.Parse("t.w", []byte(text), frontend.Auto)
		if err != nil {
			t.Fatal(err)
		}
		got := ""
		for _, w := range f.Warnings {
			got += w.Pos.String()
		}
		if got != want {
			t.Errorf("%q: got warnings at %q, want %q", text, got, want)
		}
	}
}

func TestErrorShowsTheLine(t *testing.T) {
	for _, c := range [][3]string{
		{"t.w", "p\r\n\té = $ // \x1b\r\n", "t.w:2:6: unexpected character '$'\n\té = $ // \ufffd\n\t    ^"},
		{"t.w", strings.Repeat("p;", 5000) + "$" + strings.Repeat(";", 5000), "t.w:1:10001: unexpected character '$'\n..." +
			strings.Repeat("p;", 40) + "$" + strings.Repeat(";", 79) + "...\n" + strings.Repeat(" ", 83) + "^"},
	} {
		if got := parseError(t, c[0], c[1]).Error(); got != c[2] {
			t.Errorf("got\n%s\nwant\n%s", got, c[2])
		}
	}
	long := strings.Repeat("x", 100_000)
	for _, text := range []string{"p " + long, "goto " + long, long + ":" + long + ":"} {
		if n := len(parseError(t, "t.w", text).Error()); n > 1000 {
			t.Errorf("an error takes %d bytes", n)
		}
	}
}

func TestNestingLimit(t *testing.T) {
	if os.Getenv("WHILEC_FULL") != "1" {
		t.Skip("it is slow, so it needs WHILEC_FULL=1")
	}
	const limit = 10_000
	for _, way := range [][4]string{
		{"", "{", "p", "}"},
		{"", "if b {", "p", "}"},
		{"", "if b ", "p", ""},
		{"", "if b then (", "p", ")"},
		{"", "if a q else while b ", "p", ""},
		{"", "do ", "p", " while b"},
		{"", "do (", "p", ") while b"},
		{"", "while b do ", "p", ""},
		{"", "while b {", "p", "}"},
		{"", "if a q else {", "p", "}"},
		{"assert ", "not ", "b", ""},
		{"x = ", "-(", "y", ")"},
		{"x = ", "(1 + ", "y", ")"},
		{"assert ", "(", "b", ")"},
		{"assert ", "!", "b", ""},
		{"assert ", "!(a && ", "b", ")"},
		{"x = ", "-", "y", ""},
		{"x = ", "f(", "y", ")"},
	} {
		depth := limit / (1 + strings.Count(way[1], "else while"))
		nested := func(n int) string { return way[0] + strings.Repeat(way[1], n) + way[2] + strings.Repeat(way[3], n) }
		if text := printed(t, parse(t, nested(depth))); len(text) > 250*limit {
			t.Errorf("%q: the output takes %d bytes", way[1], len(text))
		}
		if e := parseError(t, "t.w", nested(depth+1)); !strings.Contains(e.Message, "deeper than 10,000") {
			t.Errorf("%q: got %s", way[1], e.Message)
		}
	}
}

func TestRunsAreNotNesting(t *testing.T) {
	const n = 30_000
	chain := strings.Repeat("if b { p } else ", n)
	for _, text := range []string{
		chain + "q",
		strings.Repeat("p;", n),
		"assert a" + strings.Repeat(" && !b || c", n),
		"x = 1" + strings.Repeat(" + y * 2", n),
	} {
		p := parse(t, text)
		if !parse(t, printed(t, p)).Body.Equal(p.Body) {
			t.Errorf("%.40s... does not come back", text)
		}
	}
	if e := parseError(t, "t.w", chain+"{ x = }"); int(e.Pos.Col) != len(chain)+7 {
		t.Errorf("got %v", e)
	}
}

func TestSizeLimits(t *testing.T) {
	data := bytes.Repeat([]byte("p\n"), frontend.MaxWhileSize/2+1)
	for _, name := range []string{"t.w", "-"} {
		if _, err := frontend.Parse(name, data, frontend.Auto); !strings.Contains(fmt.Sprint(err), "16 MiB") {
			t.Errorf("%s: got %v", name, err)
		}
	}
	if e := parseError(t, "t.w", "x = "+strings.Repeat("9", 100_001)); !strings.Contains(e.Message, "100,000 digits") {
		t.Errorf("got %s", e.Message)
	}
}
