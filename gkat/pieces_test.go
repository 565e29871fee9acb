package gkat_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
)

// long makes each GAP in a pair, and the end of each program, a stretch that the two have in common.
func long(pair string) string {
	var gap strings.Builder
	for i := range 100 {
		fmt.Fprintf(&gap, "; print(%d)", i)
	}
	return strings.ReplaceAll(strings.ReplaceAll(pair+" GAP GAP", "~", "GAP GAP ~"), " GAP", gap.String())
}

func TestLongProgramsThatDifferAcrossPieces(t *testing.T) {
	for _, pair := range []string{
		"x = 1 GAP; print(x) ~ x = 2 GAP; print(x)",
		"r = 1 ~ r = 2",
		"x = 1 GAP; p; x = 3 ~ x = 2 GAP; p; x = 3",
		"x = 1 GAP; y = f(); x = 3; r = y ~ x = 2 GAP; y = f(); x = 3; r = y",
		`x = 1 GAP; assert "b?"; x = 3 ~ x = 2 GAP; assert "b?"; x = 3`,
		"x = 1 GAP; if c { x = 3 }; r = x ~ x = 2 GAP; if c { x = 3 }; r = x",
		"x = 1 GAP; x = x + 1; r = x ~ x = 2 GAP; x = x + 1; r = x",
		"r = 1 GAP; if c { return }; r = 3 ~ r = 2 GAP; if c { return }; r = 3",
		"r = 1; if c { return } GAP; r = 3 ~ r = 2; if c { return } GAP; r = 3",
		"if c { return } ~ if c { skip }",
		"x = 1 GAP; goto L; x = 3; L: r = x ~ x = 2 GAP; goto L; x = 3; L: r = x",
		"L: print(x) GAP; x = 1 GAP; if c { c = 0; goto L } ~ L: print(x) GAP; x = 2 GAP; if c { c = 0; goto L }",
		"var x = 1; skip GAP; r = x ~ var x = 2; skip GAP; r = x",
		"var x; skip GAP; r = x ~ skip GAP; r = x",
		"var x; x = 1 GAP; r = x ~ var x; x = 1 GAP; r = 0",
	} {
		for _, semantics := range []gkat.Semantics{gkat.Trace, gkat.Process} {
			if byValues(t, long(pair), semantics).Verdict == gkat.Equivalent {
				t.Errorf("proved under %v: %s", semantics, pair)
			}
		}
	}
}

func TestLongProgramsThatNeedTheirContext(t *testing.T) {
	for _, pair := range []string{
		"x = 1 GAP; x = 3; r = x ~ x = 2 GAP; x = 3; r = x",
		"x = 1 GAP; r = x ~ x = 1 GAP; r = 1",
		"var x = 1; skip GAP GAP GAP GAP GAP GAP; r = x ~ var x = 1; skip GAP GAP GAP GAP GAP GAP; r = 1",
		"var t; t = a GAP; r = t ~ var u; u = a GAP; r = u",
	} {
		if result := byValues(t, long(pair), gkat.Process); result.Verdict != gkat.Equivalent {
			t.Errorf("not proved: %s: %s", pair, result.Reason)
		}
	}
}

func TestCommonCodeCostsNoProof(t *testing.T) {
	steps := func(gaps int) int64 {
		around := strings.Repeat(" GAP", gaps)
		result := byValues(t, long(fmt.Sprintf("skip%s; r = 1 + a ~ skip%[1]s; r = a + 1", around)), gkat.Process)
		if result.Verdict != gkat.Equivalent {
			t.Fatal(result.Reason)
		}
		return result.Steps
	}
	if few, many := steps(1), steps(10); few != many {
		t.Errorf("%d steps, but %d with more code in common", few, many)
	}
}

func TestLongProgramsGetTheNotesOfShortOnes(t *testing.T) {
	const differ = "if c { print(-%d); fail }"
	both := func(format string) gkat.Result {
		return byValues(t, long(fmt.Sprintf(format, 1)+" ~ "+fmt.Sprintf(format, 2)), gkat.Trace)
	}
	if r := both(differ + " GAP; while true { serve }"); r.Verdict != gkat.Equivalent || !r.Vacuous {
		t.Errorf("programs that never finish: %+v", r)
	}
	if r := both("c = 0 GAP; " + differ); r.Verdict != gkat.Equivalent || r.Ignored != nil {
		t.Errorf("a difference that is never reached: %+v", r)
	}
	if r := both(differ); r.Verdict != gkat.Equivalent || r.Ignored == nil || r.Vacuous {
		t.Errorf("a difference on a run that fails: %+v", r)
	}
}

// compareLong compares two beginnings that are followed by the same long stretch.
func compareLong(t *testing.T, left, right []*ir.Stmt) gkat.Result {
	t.Helper()
	rest := append(slices.Repeat([]*ir.Stmt{ir.Assert(ir.True())}, 200), ir.Act("last"))
	left, right = append(left, rest...), append(right, rest...)
	result, err := gkat.Compare(t.Context(), ir.NewProgram(left...), ir.NewProgram(right...), gkat.Options{Values: &gkat.Values{}})
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func TestNoActionPassesForTheEndOfAPiece(t *testing.T) {
	for _, prefix := range []string{"", "\x00", "\x01"} {
		name := prefix + "the end of a piece"
		for _, a := range []*ir.Action{
			{Name: name}, {Name: name, Effect: &ir.Effect{}}, {Name: "a", Code: &ir.Code{Event: &ir.Event{Name: name}}},
		} {
			if compareLong(t, []*ir.Stmt{ir.Perform(a), ir.Return()}, nil).Verdict == gkat.Equivalent {
				t.Errorf("proved with %+v", a)
			}
		}
	}
}

func TestLongProgramsWithSharedExpressions(t *testing.T) {
	doubled := func(name ir.Var) []*ir.Stmt {
		e := ir.Integer().Var(name)
		for range 100 {
			e = e.Add(e)
		}
		return []*ir.Stmt{ir.Perform(&ir.Action{Name: "a", Code: &ir.Code{Event: &ir.Event{Name: "print", Args: []*ir.Expr{e}}}})}
	}
	if r := compareLong(t, doubled("x"), doubled("x")); r.Verdict != gkat.Equivalent {
		t.Errorf("not proved: %s", r.Reason)
	}
	if compareLong(t, doubled("x"), doubled("y")).Verdict == gkat.Equivalent {
		t.Error("proved of two variables")
	}
}
