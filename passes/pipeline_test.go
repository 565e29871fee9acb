package passes_test

import (
	"context"
	"errors"
	"fmt"
	"reflect"
	"strings"
	"testing"

	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes"
)

type runFunc = func(*passes.Unit) (*ir.Program, error)

func returning(body *ir.Stmt) runFunc {
	return func(u *passes.Unit) (*ir.Program, error) { return u.Program.WithBody(body), nil }
}

func mutating(change func(p *ir.Program)) runFunc {
	return func(u *passes.Unit) (*ir.Program, error) {
		change(u.Program)
		return u.Program, nil
	}
}

func runCustom(t *testing.T, p *ir.Program, semantics gkat.Semantics, runs ...runFunc) *passes.Report {
	t.Helper()
	options := passes.Options{Semantics: semantics}
	for i, run := range runs {
		options.Passes = append(options.Passes, passes.Pass{Name: fmt.Sprint("custom", i), Run: run})
	}
	report, err := passes.Optimize(t.Context(), p, options)
	if err != nil {
		t.Fatal(err)
	}
	return report
}

func TestFaultyPassesAreRejected(t *testing.T) {
	const program = "if b { p; assert b } else { x = 1; assert x < 3 }"
	endless, circular := ir.While(ir.Prim("b"), nil), ir.Not(nil)
	endless.Parts[0] = ir.Seq(ir.Act("p"), ir.If(ir.Prim("c"), nil, endless))
	circular.Args[0] = ir.And(ir.Prim("b"), circular)
	harmless := ir.Perform(&ir.Action{Name: "p", Effect: &ir.Effect{}})
	other := func(p *ir.Program) []*ir.Stmt { return p.Body.List()[0].Else().Parts }

	for name, c := range map[string]struct {
		run    runFunc
		reason string
	}{
		"wrong":          {returning(ir.Act("p")), "not equivalent"},
		"no body":        {returning(nil), "malformed"},
		"stray break":    {returning(ir.Break()), "break stands outside a loop"},
		"lost label":     {returning(ir.Goto("L")), "no label L"},
		"cyclic":         {returning(endless), "contains itself"},
		"cyclic test":    {returning(ir.Assert(circular)), "contains itself"},
		"invents effect": {returning(ir.If(ir.Prim("b"), harmless, ir.Seq(other(parse(t, program))...))), `gives "p" another meaning`},
		"nil":            {func(*passes.Unit) (*ir.Program, error) { return nil, nil }, "malformed"},
		"fails":          {func(*passes.Unit) (*ir.Program, error) { return nil, errors.New("no luck") }, "no luck"},
		"panics":         {func(*passes.Unit) (*ir.Program, error) { panic("oops") }, "panicked: oops"},

		"replaces body":     {mutating(func(p *ir.Program) { p.Body = ir.Skip() }), "changed its input"},
		"replaces part":     {mutating(func(p *ir.Program) { other(p)[0] = ir.Skip() }), "changed its input"},
		"changes test":      {mutating(func(p *ir.Program) { *other(p)[1].Cond = *ir.True() }), "changed its input"},
		"changes constant":  {mutating(func(p *ir.Program) { other(p)[1].Cond.Primitive.Constant.SetInt64(0) }), "changed its input"},
		"changes effect":    {mutating(func(p *ir.Program) { other(p)[0].Action.Effect.Writes[0] = "y" }), "changed its input"},
		"changes and panic": {mutating(func(p *ir.Program) { other(p)[0].Action.Name = "q"; panic("oops") }), "changed its input"},
	} {
		t.Run(name, func(t *testing.T) {
			p := parse(t, program)
			report := runCustom(t, p, gkat.Trace, c.run)
			run := report.Runs[0]
			if len(report.Runs) != 1 || run.Status != passes.Rejected || !strings.Contains(run.Reason, c.reason) {
				t.Errorf("got %+v, want one rejection with %q", report.Runs, c.reason)
			}
			if (run.Counterexample != nil) != (name == "wrong") {
				t.Errorf("counterexample: %v", run.Counterexample)
			}
			if report.Program != p || !reflect.DeepEqual(p, parse(t, program)) {
				t.Errorf("the program is now\n%s", show(t, report.Program))
			}
		})
	}
}

func TestValidationFollowsTheSemantics(t *testing.T) {
	for semantics, want := range map[gkat.Semantics]passes.Status{gkat.Trace: passes.Accepted, gkat.Process: passes.Rejected} {
		if got := runCustom(t, parse(t, "p; fail"), semantics, returning(ir.Fail())).Status(); got != want {
			t.Errorf("S3 under %v is %v, want %v", semantics, got, want)
		}
	}
}

func TestOtherPassesGoOnAfterARejection(t *testing.T) {
	calls := 0
	wrong := func(*passes.Unit) (*ir.Program, error) {
		calls++
		return ir.NewProgram(), nil
	}
	tighten, _ := passes.Select("tighten")
	report := runCustom(t, parse(t, "while b { if c { p } }"), gkat.Trace, wrong, tighten[0].Run)
	if got := show(t, report.Program); got != show(t, parse(t, "while b { assert c; p }")) || calls != 1 {
		t.Errorf("the wrong pass ran %d times, and the result is\n%s", calls, got)
	}
}

func TestPassesThatNeverSettleAreStopped(t *testing.T) {
	swap := func(u *passes.Unit) (*ir.Program, error) {
		s := u.Program.Body.List()[0]
		return ir.NewProgram(ir.If(ir.Negate(s.Cond), s.Else(), s.Then())), nil
	}
	double := func(u *passes.Unit) (*ir.Program, error) {
		return ir.NewProgram(ir.If(ir.Prim("c"), u.Program.Body, u.Program.Body)), nil
	}
	pad := func(u *passes.Unit) (*ir.Program, error) { return ir.NewProgram(u.Program.Body, ir.Skip()), nil }
	for name, c := range map[string]struct {
		run    runFunc
		rounds int
	}{"swap": {swap, 2}, "double": {double, 1}, "pad": {pad, 32}} {
		p := ir.NewProgram(ir.If(ir.Prim("b"), ir.Act("p"), ir.Act("q")))
		if report := runCustom(t, p, gkat.Process, c.run); len(report.Runs) != c.rounds || report.Status() != passes.Accepted {
			t.Errorf("%s: %v after %d rounds, want accepted after %d", name, report.Status(), len(report.Runs), c.rounds)
		}
	}
}

func TestAnEqualCopyIsNoChange(t *testing.T) {
	p := parse(t, "while b { p }")
	report := runCustom(t, p, gkat.Trace, returning(parse(t, "while b { p }").Body))
	if report.Status() != passes.Unchanged || report.Program != p {
		t.Errorf("got %+v", report.Runs)
	}
}

func TestAnalysisIsKeptUntilTheProgramChanges(t *testing.T) {
	var seen []*gkat.Analysis
	look := func(u *passes.Unit) (*ir.Program, error) {
		a, err := u.Analysis()
		seen = append(seen, a)
		return u.Program, err
	}
	runCustom(t, parse(t, "assert true; p"), gkat.Trace, look, look, returning(ir.Act("p")))
	if len(seen) != 4 || seen[0] != seen[1] || seen[1] == seen[2] || seen[2] != seen[3] {
		t.Errorf("got the analyses %v, want two, twice each", seen)
	}
}

func TestSharedStatementsAreToldApart(t *testing.T) {
	b := ir.Prim("b")
	shared := ir.If(b, ir.Act("p"), ir.Act("q"))
	got := optimize(t, ir.NewProgram(ir.If(b, shared, shared)), gkat.Process, "prune").Program
	if !got.Body.Equal(shared) {
		t.Errorf("got\n%s", show(t, got))
	}
}

func TestUndecidedPassesAreSkipped(t *testing.T) {
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	p := parse(t, strings.Repeat("while b { if c { p } }; if b { q }; r\n", 200)+
		"if b { if c { p } } else { if !c { } else { p } }; p; while b { p }; return")
	// Each of these finds work in p. Another pass need not.
	busy, err := passes.Select("factor", "reroll", "prune", "tighten", "simplify", "merge", "jumps")
	if err != nil {
		t.Fatal(err)
	}
	for name, c := range map[string]struct {
		ctx    context.Context
		budget int64
	}{"budget": {t.Context(), 1}, "context": {cancelled, 0}} {
		report, err := passes.Optimize(c.ctx, p, passes.Options{Passes: busy, Budget: c.budget})
		if err != nil || report.Program != p || len(report.Runs) != len(busy) {
			t.Fatalf("%s: got %+v, %v", name, report, err)
		}
		for _, run := range report.Runs {
			if run.Status != passes.Undecided || run.Reason == "" {
				t.Errorf("%s: %s is %v (%s)", name, run.Pass, run.Status, run.Reason)
			}
		}
	}
}

func TestMalformedArgumentsAreErrors(t *testing.T) {
	for want, c := range map[string]struct {
		program *ir.Program
		options passes.Options
	}{
		"program is nil":    {},
		"outside a loop":    {program: ir.NewProgram(ir.Break())},
		"no Run function":   {ir.NewProgram(), passes.Options{Passes: []passes.Pass{{Name: "empty"}}}},
		"unknown semantics": {ir.NewProgram(), passes.Options{Semantics: 7}},
	} {
		if _, err := passes.Optimize(t.Context(), c.program, c.options); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestSelect(t *testing.T) {
	if got, err := passes.Select("simplify", "prune"); err != nil || len(got) != 2 || got[0].Name != "simplify" || got[1].Name != "prune" {
		t.Errorf("got %v, %v", got, err)
	}
	if got, err := passes.Select(); err != nil || got == nil || len(got) != 0 {
		t.Errorf("no names gave %#v, %v", got, err)
	}
	for name, want := range map[string]string{
		"purne":   `unknown pass "purne" (did you mean "prune"?); the passes are `,
		"TIGHTEN": `unknown pass "TIGHTEN" (did you mean "tighten"?)`,
		"simp":    `unknown pass "simp" (did you mean "simplify"?)`,
		"inline":  `unknown pass "inline"; the passes are `,
		"":        `unknown pass ""; the passes are `,
	} {
		if _, err := passes.Select(name); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}
