package passes_test

import (
	"slices"
	"testing"

	"github.com/whilec/whilec/frontend"
	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes"
)

// An example is a program and what one pass makes of it. With no want, the pass
// must leave it alone.
type example struct{ program, want string }

func both() []gkat.Semantics { return []gkat.Semantics{gkat.Trace, gkat.Process} }

func parse(t *testing.T, text string) *ir.Program {
	t.Helper()
	file, err := frontend.Parse("test.w", []byte(text), frontend.While)
	if err != nil {
		t.Fatal(err)
	}
	return file.Programs[0]
}

func show(t *testing.T, p *ir.Program) string {
	t.Helper()
	text, err := (&frontend.File{Programs: []*ir.Program{p}}).Print(frontend.While)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

// optimize runs the named passes, or with no name all, and requires each run to
// be validated.
func optimize(t *testing.T, p *ir.Program, semantics gkat.Semantics, names ...string) *passes.Report {
	t.Helper()
	options := passes.Options{Semantics: semantics}
	var err error
	if len(names) > 0 {
		if options.Passes, err = passes.Select(names...); err != nil {
			t.Fatal(err)
		}
	}
	report, err := passes.Optimize(t.Context(), p, options)
	if err != nil {
		t.Fatal(err)
	}
	for _, run := range report.Runs {
		if run.Status > passes.Accepted {
			t.Fatalf("%s is %v in round %d: %s", run.Pass, run.Status, run.Round, run.Reason)
		}
	}
	return report
}

func checkExamples(t *testing.T, pass string, under []gkat.Semantics, examples []example) {
	t.Helper()
	for _, e := range examples {
		for _, semantics := range under {
			t.Run(semantics.String()+"/"+e.program, func(t *testing.T) {
				p := parse(t, e.program)
				got := optimize(t, p, semantics, pass).Program
				if e.want == "" {
					if got != p {
						t.Fatalf("changed to\n%s", show(t, got))
					}
					return
				}
				if got == p || show(t, got) != show(t, parse(t, e.want)) {
					t.Errorf("got\n%swant\n%s", show(t, got), e.want)
				}
				if got.Body.Measure().Size > p.Body.Measure().Size {
					t.Error("the program grew")
				}
				if again := optimize(t, got, semantics, pass).Program; again != got {
					t.Errorf("a second run gave\n%s", show(t, again))
				}
			})
		}
	}
}

func TestErasedNamesTheActionsThatCouldRun(t *testing.T) {
	for _, c := range []struct {
		program string
		want    []string
	}{
		{"if b { p } else { q; r; fail }", []string{"q", "r"}},
		{"p; if b { if !b { q } else { r } }; fail; s", []string{"p", "r"}},
		{"if b { fail; p }; q", nil},
		{"L: goto L; if b { p } else { p }; fail", nil},
		{"while !b { }; if !b { p }; return; q; fail", nil},
		{"if b { if !b { p } } else { if !b { p } }; fail", []string{"p"}},
	} {
		for _, pass := range []string{"prune", "simplify"} {
			for _, semantics := range both() {
				var got, want []string
				if semantics == gkat.Trace {
					want = c.want
				}
				for _, r := range optimize(t, parse(t, c.program), semantics, pass).Summary()[0].Rewrites {
					if r.Erased != nil {
						got = append(got, r.Erased.Name)
					}
				}
				if !slices.Equal(got, want) {
					t.Errorf("%s under %v on %s erased %v, want %v", pass, semantics, c.program, got, want)
				}
			}
		}
	}
}

func TestRewritesNameTheirLineAndAxiom(t *testing.T) {
	for _, c := range []struct{ pass, program, rule string }{
		{"prune", "assert b\nif b { p } else { q }", "U4"},
		{"prune", "assert b\nwhile !b { p }", "W1"},
		{"prune", "return\np", "S2"},
		{"prune", "if b {\np; fail }", "S3"},
		{"tighten", "while b {\nif c { p } }", "W2"},
		{"simplify", "q\nif b { p } else { p }", "U1"},
		{"simplify", "q\nif !b { p } else { q }", "U2"},
		{"simplify", "q\nif b { if c { p } }", "U3"},
		{"simplify", "if b {\nassert b && c; p }", "U4"},
		{"simplify", "q\nassert b && b", "Boolean"},
		{"simplify", "q\nassert b; assert c", "S6"},
	} {
		rewrites := optimize(t, parse(t, c.program), gkat.Trace, c.pass).Summary()[0].Rewrites
		if len(rewrites) == 0 || rewrites[0].Rule != c.rule || rewrites[0].Pos.Line != 2 {
			t.Errorf("%s on %q: got %v, want %s on line 2 first", c.pass, c.program, rewrites, c.rule)
		}
	}
}

func TestUntouchedPartsAreShared(t *testing.T) {
	p := parse(t, "p; while !(a && (b && c)) { q; r }; s; while d && e {\nif f { p } }")
	before, after := p.Body.List(), optimize(t, p, gkat.Trace).Program.Body.List()
	if after[1] != before[1] {
		t.Error("an unchanged loop was rebuilt")
	}
	if after[3] == before[3] || after[3].Cond != before[3].Cond || after[3].Pos != before[3].Pos {
		t.Error("a tightened loop must be new, with the same guard and position")
	}
	if was, now := before[3].Body().List()[0], after[3].Body().List()[0]; now.Cond != was.Cond || now.Pos != was.Pos {
		t.Error("the assertion must have the guard and position of the if")
	}
}
