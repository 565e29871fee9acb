package passes_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/whilec/whilec/gkat"
)

func TestJumpsRemovesWhatSaysNothing(t *testing.T) {
	checkExamples(t, "jumps", both(), []example{
		{"p; goto L; L: q", "p; q"},
		{"p; L: q", "p; q"},
		{"if b { p; goto L } else { q; goto L }; L: r", "if b { p } else { q }; r"},
		{"if b { goto L }; L: r", "r"},
		{"if b { p; return } else { q; return }", "if b { p } else { q }"},
		{"while b { if c { p; continue } else { q }; continue }", "while b { if c { p } else { q } }"},
		{"L: while b { p; goto L }", "while b { p }"},
		{"goto L; p; L: q", "q"},
		{"do { p; q } while false", "p; q"},
		{"while b { p; break }; q", "if b { p }; q"},
		{"do { p; break } while b; q", "p; q"},

		{program: "while b { p; return }"},
		{program: "if b { p; return }; q"},
		{program: "while b { if c { continue }; p }"},
		{program: "do { p; if c { break }; q } while false; r"},
		{program: "while b { if c { p; continue }; q; break }; r"},
	})
}

func TestJumpsThreads(t *testing.T) {
	checkExamples(t, "jumps", both(), []example{
		{"while b { p; if c { goto L }; q }; L: r", "while b { p; if c { break }; q }; r"},
		{"while b { while c { p; if d { goto L } }; q }; L:", "while b { while c { p; if d { return } }; q }"},
		{"L: while b { if c { if d { goto L }; p }; q }", "while b { if c { if d { continue }; p }; q }"},
		{"if a { goto A }; while b { p; B: q }; return; A: goto B", "if a { goto B }; while b { p; B: q }"},
		{"p; A: goto B; B: goto A", "p; fail"},
		{"A: while b { p }; if c { B: goto B }; q", "while b { p }; if c { fail }; q"},
		{"L: goto M; goto L; M: p", "p"},
	})
}

func TestJumpsFindsIfsAndLoops(t *testing.T) {
	checkExamples(t, "jumps", both(), []example{
		{"if c { goto L }; p; L: q", "if !c { p }; q"},
		{"if a { goto L }; if b { goto L }; p; L:", "if !a && !b { p }"},
		{"if !c { goto E }; p; goto X; E: q; X: r", "if c { p } else { q }; r"},
		{"if !a { goto A }; p; goto X; A: if !b { goto B }; q; goto X; B: r; X:", "if a { p } else if b { q } else { r }"},
		{"while true { if c { break }; p }", "while !c { p }"},
		{"while true { if c { p } else { break } }", "while c { p }"},
		{"while true { p; if c { break } }", "do { p } while !c"},
		{"L: p; if c { goto L }; q", "do { p } while c; q"},
		{"L: if c { p; goto L }; q", "while c { p }; q"},
		{"L: p; goto L", "while true { p }"},
		{"L: if !b { goto E }; p; if c { goto E }; q; goto L; E: r", "while b { p; if c { break }; q }; r"},
		{"goto T; B: p; T: if c { goto B }; q", "while c { p }; q"},
		{"goto T; B: p; if d { goto T }; q; T: if c { goto B }", "while c { p; if !d { q } }"},

		{program: "while true { p; if d { continue }; q; if c { break } }"},
		{program: "while b { L: p; if d { break }; if c { goto L }; q }; r"},
		{program: "if a { goto B }; A: p; B: q; if c { goto A }"},
	})
}

func TestLongListsOfJumpsSettleAndStayShallow(t *testing.T) {
	for _, line := range []string{
		"if b# { goto End }; p#",
		"if b# { goto End }",
		"if b# { goto L# }; p#; L#:",
		"if !b# { goto L# }; p#; goto End; L#:",
		"L#: if !b# { goto E# }; p#; goto L#; E#:",
	} {
		var text strings.Builder
		for i := range 1000 {
			fmt.Fprintln(&text, strings.ReplaceAll(line, "#", fmt.Sprint(i)))
		}
		report := optimize(t, parse(t, text.String()+"q; End: r"), gkat.Process, "jumps")
		if len(report.Runs) != 2 || report.Runs[1].Rewrites != nil {
			t.Errorf("%s: took %d runs, want one that changes it and one that does not", line, len(report.Runs))
		}
		if got := show(t, report.Program); strings.Count(got, "\n"+strings.Repeat("    ", 16)) > 2 {
			t.Errorf("%s: became a staircase", line)
		}
	}
}
