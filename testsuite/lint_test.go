package testsuite_test

import (
	"context"
	"fmt"
	"math/big"
	"slices"
	"strings"
	"testing"

	"github.com/whilec/whilec/frontend"
	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes/lint"
	"github.com/whilec/whilec/testsuite/internal/family"
	"github.com/whilec/whilec/testsuite/internal/gen"
	"github.com/whilec/whilec/testsuite/internal/property"
)

func lintAll(ctx context.Context, p *ir.Program, opts lint.Options) ([]lint.Finding, error) {
	opts.PrintTest = frontend.PrintTest
	report, err := lint.Check(ctx, p, opts)
	if err != nil {
		return nil, err
	}
	return report.Findings, report.Incomplete
}

// editAt returns p with another statement in place of the one at pos.
func editAt(p *ir.Program, pos ir.Pos, edit func(s *ir.Stmt) *ir.Stmt) *ir.Program {
	return gen.Map(p, func(s *ir.Stmt) {
		if s.Pos == pos {
			*s = *edit(new(*s))
		}
	})
}

// withPart returns t with a constant in place of one occurrence of part, for each occurrence.
func withPart(t, part, constant *ir.Test) []*ir.Test {
	if t == part {
		return []*ir.Test{constant}
	}
	var variants []*ir.Test
	for i, arg := range t.Args {
		for _, variant := range withPart(arg, part, constant) {
			u := &ir.Test{Op: t.Op, Args: slices.Clone(t.Args)}
			u.Args[i], variants = variant, append(variants, u)
		}
	}
	return variants
}

// runsProbe reports whether the reference tells p from a copy with a probe in it.
func runsProbe(p, probed *ir.Program) (bool, error) {
	d, err := property.Decide(p, probed, gkat.Process)
	return !d.Equivalent, err
}

// spinsAt asks the reference whether a loop can come round with no action, if
// no fact survives one. A flag says that there has been none since the last round.
func spinsAt(p *ir.Program, pos ir.Pos) (bool, error) {
	const idle ir.Var = "idle"
	p = gen.Map(&ir.Program{Body: p.Body}, func(s *ir.Stmt) {
		if s.Kind == ir.KindAction {
			s.Action = &ir.Action{Name: s.Action.Name}
		}
	})
	probe := ir.Seq(ir.If(ir.Holds(gen.Truth(idle)), ir.Act("probe"), nil), ir.Perform(gen.Set(idle, 1)))
	probed := gen.Map(p, func(s *ir.Stmt) {
		switch {
		case s.Kind == ir.KindAction:
			*s = *ir.Seq(new(*s), ir.Perform(gen.Set(idle, 0)))
		case s.Pos == pos && s.IsLoop():
			s.Parts = []*ir.Stmt{ir.Seq(probe, s.Body())}
		case s.Pos == pos:
			*s = *ir.Seq(new(*s), probe)
		}
	})
	probed.Private = []ir.Decl{{Var: idle, Value: new(big.Int)}}
	return runsProbe(p, probed)
}

// confirm turns a finding into an edit that changes nothing if the finding is true.
func confirm(p *ir.Program, f lint.Finding) error {
	keeps := func(semantics gkat.Semantics, edit func(s *ir.Stmt) *ir.Stmt) error {
		return property.Preserved(p, editAt(p, f.Pos, edit), semantics)
	}
	keepsWith := func(cond *ir.Test) error {
		return keeps(gkat.Process, func(s *ir.Stmt) *ir.Stmt { s.Cond = cond; return s })
	}
	switch f.Rule {
	case "unreachable":
		return keeps(gkat.Process, func(s *ir.Stmt) *ir.Stmt { return ir.Seq(ir.Act("probe"), s) })
	case "useless-assert":
		return keepsWith(ir.True())
	case "failing-assert":
		return keepsWith(ir.False())
	case "identical-branches":
		if err := keepsWith(ir.True()); err != nil {
			return err
		}
		return keepsWith(ir.False())
	case "constant-condition":
		var variants []*ir.Test
		for opposite, value := range map[string]*ir.Test{" false": ir.True(), " true": ir.False()} {
			if claim := strings.Split(f.Message, "`"); !strings.Contains(claim[min(2, len(claim)-1)], opposite) {
				variants = append(variants, withPart(f.Stmt.Cond, f.Test, value)...)
			}
		}
		if slices.ContainsFunc(variants, func(t *ir.Test) bool { return keepsWith(t) == nil }) {
			return nil
		}
	case "doomed":
		return keeps(gkat.Trace, func(s *ir.Stmt) *ir.Stmt { return ir.Seq(s, ir.Fail()) })
	case "endless-loop":
		return keeps(gkat.Trace, func(s *ir.Stmt) *ir.Stmt {
			switch s.Kind {
			case ir.KindWhile:
				return ir.While(s.Cond, ir.Seq(ir.Fail(), s.Body()))
			case ir.KindDoWhile:
				return ir.Seq(ir.DoWhile(s.Body(), ir.False()), ir.Assert(ir.Not(s.Cond)))
			}
			return ir.Seq(s, ir.Fail())
		})
	case "spin":
		if spins, err := spinsAt(p, f.Pos); spins || err != nil {
			return err
		}
	case "unused-label":
		return editAt(p, f.Pos, func(*ir.Stmt) *ir.Stmt { return ir.Skip() }).Check()
	default:
		return fmt.Errorf("confirm has no case for the rule %s; see docs/extending.md", f.Rule)
	}
	return fmt.Errorf("the reference disagrees")
}

func TestLintFindingsAreTrue(t *testing.T) {
	property.Run(t, 80, property.Any, func(r *property.Round) {
		// A rule on its own also reports what it would leave to the others.
		p := r.Program()
		selections := [][]lint.Rule{nil}
		for _, rule := range lint.Rules() {
			selections = append(selections, []lint.Rule{rule})
		}
		r.Check(p, func(p *ir.Program) error {
			p = gen.Number(p, 1)
			confirmed := map[string]bool{}
			for _, rules := range selections {
				findings, err := lintAll(t.Context(), p, lint.Options{Rules: rules})
				if err != nil {
					return err
				}
				for _, f := range findings {
					text := fmt.Sprintf("%v: %s [%s]", f.Pos, f.Message, f.Rule)
					if confirmed[text] {
						continue
					}
					if err := confirm(p, f); err != nil {
						return fmt.Errorf("%s: %w", text, err)
					}
					confirmed[text] = true
				}
			}
			return nil
		})
	})
}

// In plain GKAT the analysis is exact, so no fault may go without a finding.
func TestLintMissesNothingInPlainGKAT(t *testing.T) {
	property.Run(t, 80, property.Family.IsPlain, func(r *property.Round) {
		r.Check(r.Program(), func(p *ir.Program) error {
			p = gen.Number(p, 1)
			findings, err := lintAll(t.Context(), p, lint.Options{})
			if err != nil {
				return err
			}
			only, _ := lint.Select("spin")
			spins, err := lintAll(t.Context(), p, lint.Options{Rules: only})
			if err != nil {
				return err
			}
			reports := map[*ir.Stmt]bool{} // what fail follows at once is meant to be doomed
			for s := range p.Body.All() {
				for list, i := s.List(), 1; i < len(list); i++ {
					reports[list[i-1]] = list[i].IsFail()
				}
				switch {
				case s.IsLoop() && len(spins) == 0:
					if spun, err := spinsAt(p, s.Pos); spun || err != nil {
						return fmt.Errorf("the loop at %v spins unreported (error: %w)", s.Pos, err)
					}
				case s.Kind == ir.KindAction && len(findings) == 0 && !reports[s]:
					probed := editAt(p, s.Pos, func(*ir.Stmt) *ir.Stmt { return ir.Act("probe") })
					if d, err := property.Decide(p, probed, gkat.Trace); d.Equivalent || err != nil {
						return fmt.Errorf("the action at %v is in no finishing run, unreported (error: %w)", s.Pos, err)
					}
				}
			}
			return nil
		})
	})
}

// The budget counts steps, so one in proportion to the size fails quadratic work.
func TestLintIsLinear(t *testing.T) {
	property.Slow(t)
	const n, stepsEach = 4000, 5000
	for _, shape := range []struct{ first, each, last string }{
		{"while c {", "while b# { if d# { p } }", "}"},
		{"assert x > 0", "print(#); if x < 0 { p }", ""},
		{"", "while x# > 0 { print(#) }", ""},
	} {
		lines := []string{shape.first}
		for i := range n {
			lines = append(lines, strings.ReplaceAll(shape.each, "#", fmt.Sprint(i)))
		}
		file, err := frontend.Parse("large.w", []byte(strings.Join(append(lines, shape.last), "\n")), frontend.While)
		if err != nil {
			t.Fatal(err)
		}
		if found, err := lintAll(t.Context(), file.Programs[0], lint.Options{Budget: n * stepsEach}); len(found) < n || err != nil {
			t.Errorf("%s: %d findings, want one for each of %d (error: %v)", shape.each, len(found), n, err)
		}
	}
	for _, f := range family.All() {
		for form, p := range []*ir.Program{f.Plain(n), f.Rewritten(n)} {
			if _, err := lintAll(t.Context(), p, lint.Options{Budget: n * stepsEach}); err != nil {
				t.Errorf("%s, form %d: %v", f.Name, form, err)
			}
		}
	}
}
