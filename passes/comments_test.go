package passes_test

import (
	"strings"
	"testing"

	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes"
)

// In these examples a ¶ ends a line.
func lines(text string) string { return strings.ReplaceAll(text, "¶", "\n") }

func withLines(examples []example) []example {
	for i, e := range examples {
		examples[i] = example{lines(e.program), lines(e.want)}
	}
	return examples
}

func checkAllPasses(t *testing.T, examples []example) {
	t.Helper()
	for _, e := range withLines(examples) {
		if e.want == "" {
			e.want = e.program
		}
		got := show(t, optimize(t, parse(t, e.program), gkat.Process).Program)
		if want := show(t, parse(t, e.want)); got != want {
			t.Errorf("%s\nbecomes\n%swant\n%s", e.program, got, want)
		}
	}
}

func TestCommentsGoWithTheirCode(t *testing.T) {
	checkAllPasses(t, []example{
		{"var d¶if d {¶// dump¶print(s)¶}¶p", "var d¶p"},
		{"p¶// never¶if false { // a¶q // b¶// c¶} // d¶r // stays", "p¶r // stays"},
		{"p¶// lint:ignore constant-condition¶while false { q }¶r", "p¶r"},
		{"p¶¶// Part two¶¶// never¶while false { q }¶r", "p¶¶// Part two¶¶r"},
		{"p¶if true { // always¶q¶} else { // never¶r¶}", "p¶// always¶q"},
		{"p¶// once¶do { q } while false", "p¶// once¶q"},
		{"p¶// the end¶L: q", "p¶// the end¶q"},
		{"p¶if bad { fail } // refuse¶q", "p¶// refuse¶assert !bad¶q"},
		{"p¶if err goto out // on error, skip¶work¶out: q", "p¶// on error, skip¶if !err { work }¶q"},
		{"p¶if err { // failed¶goto out¶}¶work¶out: q", "p¶if !err { work }¶q"},
		{"p¶if a { // idle¶goto L¶} else { // busy¶q¶}¶L: r", "p¶if !a {¶// busy¶q¶}¶r"},
		{"p¶while true {¶// stop at the end¶if e { break }¶q¶}", "p¶// stop at the end¶while !e { q }"},
		{"p¶while true {¶q¶// until the end¶if e { break }¶}", "p¶do {¶q¶// until the end¶} while !e"},
		{"p¶// drain¶if b { while b { q } }", "p¶// drain¶while b { q }"},
	})
}

func TestTheHeaderStaysOnTop(t *testing.T) {
	checkAllPasses(t, []example{
		{"// Title¶if false { p }¶q", "// Title¶¶q"},
		{"// Title¶¶// never¶if false { p }¶q", "// Title¶¶q"},
		{"// Title¶if false { p }", "// Title¶¶skip"},
		{"// Title¶if x > 0 { y = 1; p } else { y = 1; q }", "// Title¶y = 1¶if x > 0 { p } else { q }"},
		{"// Title¶// lint:ignore spin¶if x > 0 { y = 1; p } else { y = 1; q }", "// Title¶y = 1¶// lint:ignore spin¶if x > 0 { p } else { q }"},
	})
}

func TestCopiesMergeOnlyIfTheirCommentsAgree(t *testing.T) {
	checkAllPasses(t, []example{
		{program: "if a { p; s // even¶} else { q; s // odd¶}"},
		{program: "if a { p; s // even¶} else { q; s }"},
		{program: "if a { while b { p // one¶p // two¶} } else { while b { p // two¶p // one¶} }"},
		{program: "if a { // even¶s } else { s }"},
		{program: "if x > 0 { y = 1 // up¶p } else { y = 1 // down¶q }"},
		{program: "if a { p // first¶} else if b { p // second¶} else { q }"},
		{program: "if a {¶// then ask b¶if b { p } }"},
		{program: "assert a // one¶assert b // two"},
		{program: "if b { p // first¶}¶while b { p // later¶}"},
		{"if a { p; s // count¶} else { q; s // count¶}", "if a { p } else { q }¶s // count"},
		{"if b { p }¶while b { p // step¶}", "while b { p // step¶}"},
	})
}

func TestAnyPassCarriesComments(t *testing.T) {
	p := parse(t, lines("p¶if a { // yes¶q // gone¶r // kept¶} else { s¶// no¶}"))
	swap := passes.Pass{Name: "swap", Run: func(u *passes.Unit) (*ir.Program, error) {
		first, s := u.Program.Body.Parts[0], u.Program.Body.Parts[1]
		then := ir.Seq(ir.Act("q"), s.Then().Parts[1])
		return u.Program.WithBody(ir.Seq(first, ir.If(ir.Not(s.Cond), s.Else(), then).At(s.Pos))), nil
	}}
	report, err := passes.Optimize(t.Context(), p, passes.Options{Passes: []passes.Pass{}, Final: []passes.Pass{swap}})
	if err != nil {
		t.Fatal(err)
	}
	if got, want := show(t, report.Program), show(t, parse(t, lines("p¶if !a { s¶// no¶} else { q¶r // kept¶// yes¶}"))); got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}

func TestJoinedConditionsAreNoHarder(t *testing.T) {
	checkAllPasses(t, []example{
		{"if a { if b { if !c { p } } }", "if a && b && !c { p }"},
		{"if a && (b || c) { if d { p } }", "if a && (b || c) && d { p }"},
		{"if (a && b) || (c && d) || false { p }", "if (a && b) || (c && d) { p }"},
		{program: "if a || b { if c { p } }"},
		{program: "if a && b { p } else if c { p } else { q }"},
		{program: "assert a || b; assert c"},
		{
			"if a { if b { if c { p } else { q } } else { p } } else { q }",
			"if a { if b && !c { q } else { p } } else { q }",
		},
	})
}

func TestStructurePeelsAndKeepsComments(t *testing.T) {
	for _, e := range withLines([]example{
		{
			"var t = 0; while m { do { if t == 0 { p } else { q } } while w || (t == 0 && !a) || (t == 1 && !b); if t == 0 { t = 1 } else { t = 0 } }",
			"var t = 0; while m { if t == 0 { p } else { q }; while w || (t == 0 && !a) || (t == 1 && !b) { if t == 0 { p } else { q } }; if t == 0 { t = 1 } else { t = 0 } }",
		},
		{"// Title¶¶if a { p; s // even¶return }¶q; s // odd", "// Title¶¶if a { p; s // even¶} else { q; s // odd¶}"},
		{"p¶// rounds¶while true {¶if e { // done¶break¶}¶q // step¶}", "p¶// rounds¶while !e { q // step¶}"},
	}) {
		result, err := passes.Structure(t.Context(), parse(t, e.program), passes.StructureOptions{})
		if err != nil || result.Program == nil {
			t.Fatalf("%s: %v, %+v", e.program, err, result)
		}
		if got, want := show(t, result.Program), show(t, parse(t, e.want)); got != want {
			t.Errorf("got\n%swant\n%s", got, want)
		}
	}
}
