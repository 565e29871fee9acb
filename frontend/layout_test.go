package frontend_test

import (
	"fmt"
	"math/big"
	"strings"
	"testing"

	"github.com/whilec/whilec/frontend"
	"github.com/whilec/whilec/ir"
)

func parse(t testing.TB, text string) *ir.Program {
	t.Helper()
	f, err := frontend.Parse("t.w", []byte(text), frontend.Auto)
	if err != nil {
		t.Fatal(err)
	}
	return f.Programs[0]
}

func printed(t testing.TB, p *ir.Program) string {
	t.Helper()
	text, err := frontend.Print(p, frontend.While)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

// lines writes a program on one line: | ends a line, and > at its start indents it.
func lines(text string) string {
	var b strings.Builder
	for line := range strings.SplitSeq(strings.ReplaceAll(text, "||", "\x00"), "|") {
		code := strings.TrimLeft(line, ">")
		b.WriteString(strings.Repeat("    ", len(line)-len(code)) + strings.TrimSpace(code) + "\n")
	}
	return strings.ReplaceAll(b.String(), "\x00", "||")
}

func layoutCases() [][2]string {
	return [][2]string{
		{"", "skip"},
		{";; p;;; q;", "p|q"},
		{"p; skip; FAIL; Assert b", "p|skip|fail|assert b"},
		{"x:=(a*b)+0x10-(-(c))", "x = (a * b) + 0x10 - (-c)"},
		{"x = a - (b - c) / -(d + TRUE)", "x = a - (b - c) / -(d + true)"},
		{"send( x,1 ); p(); PRINT()", "send(x, 1)|p()|print()"},
		{"assert not a=1 ∧ (b ∨ ¬c) or d≤2", "assert !(a == 1) && (b || !c) || d <= 2"},
		{"assert !!ready(x + 1) && !(x % 2)", "assert !!ready(x + 1) && !(x % 2)"},
		{"assert a &&\n b\n || c", "assert a && b || c"},
		{"while 1 do if 0 then p", "while true {|>if false {|>>p|>}|}"},
		{"if (b) p; else q", "if b {|>p|} else {|>q|}"},
		{"if a if b p else q", "if a {|>if b {|>>p|>} else {|>>q|>}|}"},
		{"if a\n{\np\n}\nelse\nif b {} else { if c r }", "if a {|>p|} else if b {|>skip|} else if c {|>r|}"},
		{"if b then (p; q) else (r)\nwhile b do (p;\nq)", "if b {|>p|>q|} else {|>r|}|while b {|>p|>q|}"},
		{"do p; while b\ndo { continue } while c", "do {|>p|} while b|do {|>continue|} while c"},
		{"while b do p\nwhile c q", "while b {|>p|}|while c {|>q|}"},
		{"while b do do p while c", "while b {|>do {|>>p|>} while c|}"},
		{"if b { p } q; { r; { s } } t", "if b {|>p|}|q|r|s|t"},
		{"goto end; while b L: break\nend: return; M:", "goto end|while b {|>L:|>break|}|end:|return|M:"},
		{"var a, b = -2 * 3\nVAR c := 0x10; done", "var a = 0|var b = -6|var c = 16|done"},
		{"end = 1; while i < end { größe = नाम + 変数 }", "end = 1|while i < end {|>größe = नाम + 変数|}"},
		{`if "a b" && "c" { "p-1"; "q"; "if"; "fi" }`, `if "a b" && c {|>"p-1"|>q|>"if"|>"fi"|}`},

		{"// only", "// only|skip"},
		{"\n\n# a\n\n\np // b  \n\n\nq; /* c */ r\n\n// d\n\n", "# a| |p // b| |q /* c */|r| |// d"},
		{"// a\nvar x // b\n\nvar y\n\np", "// a|var x = 0 // b| |var y = 0| |p"},
		{"while b { // a\n\n p\n // b\n\n} // c", "while b { // a|>p|>// b|} // c"},
		{"while b {\n// wait\n}", "while b {|>// wait|>skip|}"},
		{"do { // a\np\n} while b // b", "do { // a|>p|} while b // b"},
		{"if a { p } // a\n// b\nelse if b { // c\nq } else { // d\nr\n// e\n} // f",
			"if a {|>p|>// a|} else if b { // c|>// b|>q|} else {|>// d|>r|>// e|} // f"},
		{"if a { p } else {\n// a\nif b { q }\n}", "if a {|>p|} else {|>// a|>if b {|>>q|>}|}"},
		{"if a { p } else {\nif b { q }\n// a\n}", "if a {|>p|} else {|>if b {|>>q|>}|>// a|}"},
		{"assert (a && b) || c && d || (e || f)", "assert (a && b) || c && d || e || f"},
		{"if a { p } else { /* none */ }", "if a {|>p|} else {|>/* none */|>skip|}"},
		{"x = 1 // a\n + 2 // b\nq", "x = 1 + 2 // a|// b|q"},
		{"if a p; // a\nelse q // b", "if a {|>p // a|} else {|>q // b|}"},
	}
}

func TestLayout(t *testing.T) {
	for _, c := range layoutCases() {
		want := lines(c[1])
		if got := printed(t, parse(t, c[0])); got != want {
			t.Errorf("%q prints as\n%swant\n%s", c[0], got, want)
		}
		if got := printed(t, parse(t, want)); got != want {
			t.Errorf("formatting changes\n%sinto\n%s", want, got)
		}
	}
}

func TestCommentsSurviveRewrites(t *testing.T) {
	p := parse(t, "p // 1\n// 2\nif b { // 3\n q // 4\n // 5\n} // 6\nr // 7\n")
	first, branch, last := p.Body.Parts[0], p.Body.Parts[1], p.Body.Parts[2]
	for _, c := range []struct {
		body *ir.Stmt
		want string
	}{
		{ir.Seq(first, last), "p // 1|// 2|// 3|// 4|// 5|// 6|r // 7"},
		{ir.Skip(), "// 1|// 2|// 3|// 4|// 5|// 6|// 7|skip"},
		{ir.Seq(first, first, branch.Then(), last, last), "p // 1|p|// 2|// 3|q // 4|// 5|// 6|r // 7|r"},
		{ir.Seq(first, ir.Assert(branch.Cond).At(branch.Pos), last), "p // 1|// 2|assert b // 3|// 4|// 5|// 6|r // 7"},
	} {
		if got := printed(t, p.WithBody(c.body)); got != lines(c.want) {
			t.Errorf("got\n%swant\n%s", got, lines(c.want))
		}
	}
}

func TestPrintBuiltTrees(t *testing.T) {
	a, b, p := ir.Prim("a"), ir.Prim("b"), ir.Act("p")
	program := ir.NewProgram(
		ir.Seq(ir.Skip(), ir.Seq(ir.Label("a b"), ir.Skip())),
		ir.Assert(ir.Not(ir.And(a, ir.And(b, ir.Not(ir.True())), ir.Or(a, b)))),
		ir.If(a, nil, ir.Seq(ir.Skip(), ir.If(b, ir.Label("L"), ir.Seq(ir.Skip(), ir.Skip())))),
		ir.If(a, p, ir.Seq(ir.If(b, p, nil), ir.Goto("a b"))),
	)
	want := lines(`"a b":|assert !(a && b && !true && (a || b))|if a {|>skip|} else if b {|>L:|}|` +
		`if a {|>p|} else {|>if b {|>>p|>}|>goto "a b"|}`)
	if got := printed(t, program); got != want || printed(t, parse(t, got)) != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
	for _, d := range []ir.Decl{{Var: "input"}, {Var: "a b", Value: big.NewInt(1)}} {
		if _, err := frontend.Print(&ir.Program{Body: p, Private: []ir.Decl{d}}, frontend.While); err == nil {
			t.Errorf("printed the declaration of %q", d.Var)
		}
	}
}

func TestAnyNameRoundTrips(t *testing.T) {
	for _, name := range []string{"if", "While", "end", "true", "1", "p-1", "x = 1", `a"b\`, "a\nb", "é", "\u00a0", "a\u2028", "//", "print"} {
		p := ir.NewProgram(ir.While(ir.Not(ir.Prim(name)), ir.Act(name)))
		for _, format := range []frontend.Format{frontend.While, frontend.Sexp} {
			text, err := frontend.Print(p, format)
			if err != nil {
				t.Fatal(err)
			}
			f, err := frontend.Parse("-", text, frontend.Auto)
			if err != nil || f.Format != format || !f.Programs[0].Body.Equal(p.Body) {
				t.Errorf("%q does not come back from %s: %v", name, text, err)
			}
		}
	}
}

func TestPairs(t *testing.T) {
	f, err := frontend.Parse("pair.txt", []byte("; first\n(seq p q)\n(while b p)\n(equiv 0)"), frontend.Auto)
	if err != nil || f.Format != frontend.Sexp || f.Expected != frontend.ExpectDifferent {
		t.Fatalf("got %+v, %v", f, err)
	}
	text, err := f.Print(frontend.While)
	if want := lines("// program 1 of the pair|// first|p|q| |// program 2 of the pair|while b {|>p|}"); string(text) != want {
		t.Errorf("got\n%s(%v), want\n%s", text, err, want)
	}
	if text, _ = f.Print(frontend.Auto); !strings.HasSuffix(string(text), "(equiv 0)\n") {
		t.Errorf("the verdict is lost:\n%s", text)
	}
}

func ExampleParse() {
	f, err := frontend.Parse("count.w", []byte("WHILE n > 0 DO n := n-1 // down"), frontend.Auto)
	if err != nil {
		fmt.Println(err)
		return
	}
	text, _ := f.Print(frontend.While)
	fmt.Printf("%s", text)
	// Output:
	// while n > 0 {
	//     n = n - 1 // down
	// }
}
