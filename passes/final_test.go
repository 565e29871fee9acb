package passes_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes"
)

func TestFinalPassesRunOnceAndMayGrow(t *testing.T) {
	double := passes.Pass{Name: "double", Run: func(u *passes.Unit) (*ir.Program, error) {
		return u.Program.WithBody(ir.If(ir.Prim("c"), u.Program.Body, u.Program.Body)), nil
	}}
	wrong := passes.Pass{Name: "wrong", Run: returning(ir.Skip())}
	report, err := passes.Optimize(t.Context(), parse(t, "if b { p } else { p }"), passes.Options{Final: []passes.Pass{double, wrong, double}})
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, run := range report.Runs[len(report.Runs)-3:] {
		got = append(got, run.Pass+" "+run.Status.String())
	}
	if !slices.Equal(got, []string{"double accepted", "wrong rejected", "double accepted"}) || report.Program.Body.Measure().Actions != 4 {
		t.Errorf("got %v and %+v", got, report.Program.Body.Measure())
	}
}

func TestAResultCannotHideOrForget(t *testing.T) {
	for reason, run := range map[string]runFunc{
		"is not equivalent": func(u *passes.Unit) (*ir.Program, error) {
			return &ir.Program{Body: u.Program.Body, Private: []ir.Decl{{Var: "x"}}}, nil
		},
		`gives "x" another meaning`:     returning(ir.Seq(ir.If(ir.Not(ir.Prim("x")), ir.Fail(), nil), parse(t, "y = 1").Body)),
		`gives "y = 1" another meaning`: returning(ir.Seq(parse(t, "if !x { fail }").Body, ir.Act("y = 1"))),
	} {
		got := runCustom(t, parse(t, "assert x; y = 1"), gkat.Process, run).Runs[0]
		if got.Status != passes.Rejected || !strings.Contains(got.Reason, reason) {
			t.Errorf("got %v: %s; want a rejection that %s", got.Status, got.Reason, reason)
		}
	}
}
