package values_test

import (
	"context"
	"fmt"
	"slices"
	"sync"
	"testing"

	"github.com/whilec/whilec/frontend"
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes/lint"
	"github.com/whilec/whilec/testsuite/internal/execute"
)

// withoutStmt returns s with one statement left out.
func withoutStmt(s, gone *ir.Stmt) *ir.Stmt {
	if s == gone {
		return ir.Skip()
	}
	kept := *s
	kept.Parts = slices.Clone(s.Parts)
	for i, part := range kept.Parts {
		kept.Parts[i] = withoutStmt(part, gone)
	}
	return &kept
}

// belies returns an error if running the program shows a finding to be false.
func (s subject) belies(p *ir.Program, f lint.Finding, seed int) error {
	w, seen := worldOf(seed, shortRun), false
	w.Watch = func(at *ir.Stmt, holds bool) {
		switch {
		case at != f.Stmt:
		case f.Rule == "constant-condition":
			seen = seen || f.Test == at.Cond && holds != f.Value
		default:
			seen = seen || f.Rule == "unreachable" && at.Kind != ir.KindDoWhile || f.Rule == "useless-assert" && !holds || f.Rule == "failing-assert" && holds
		}
	}
	run := execute.Program(p, w)
	if seen {
		return fmt.Errorf("a run belies it")
	}
	if f.Rule == "dead-store" || f.Rule == "self-assignment" {
		return s.compare(run, execute.Program(p.WithBody(withoutStmt(p.Body, f.Stmt)), worldOf(seed, shortRun)))
	}
	return nil
}

func (s subject) lint(ctx context.Context, found *sync.Map) error {
	p, err := parseText(source(s.body))
	if err != nil {
		return err
	}
	report, err := lint.Check(ctx, p, lint.Options{Values: s.options.Values, PrintTest: frontend.PrintTest})
	for _, f := range report.Findings {
		found.Store(f.Rule, true)
		for seed := range worlds {
			if err := s.belies(p, f, seed); err != nil {
				return fmt.Errorf("%s at %v: %s: %w", f.Rule, f.Pos, f.Message, err)
			}
		}
	}
	return err
}

func TestFindingsByValueAreTrue(t *testing.T) {
	var found sync.Map
	count, _ := eachSubject(t, func(s subject) error { return s.lint(t.Context(), &found) })
	for _, rule := range []string{"constant-condition", "dead-store", "self-assignment", "division-by-zero", "unused-variable"} {
		if _, ok := found.Load(rule); !ok && count >= defaultRounds/2 {
			t.Errorf("no program had a %s", rule)
		}
	}
}
