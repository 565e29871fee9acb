package main

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/whilec/whilec/cmd/internal/cli"
	"github.com/whilec/whilec/cmd/internal/findings"
	"github.com/whilec/whilec/cmd/internal/ruleset"
	"github.com/whilec/whilec/cmd/internal/verdict"
	"github.com/whilec/whilec/frontend"
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes/lint"
)

type linter struct {
	console   *cli.Console
	from      frontend.Format
	format    findings.Format
	limits    cli.Limits
	values    valueFlags
	batch     bool // there may be many files
	selection ruleset.Selection
	rules     []lint.Rule
	log       findings.Log
}

func lintCommand(console *cli.Console) *cobra.Command {
	l := &linter{console: console}
	plain, byValue := describeRules(lint.Rules()), describeRules(lint.ValueRules())
	cmd := &cobra.Command{
		Use:   "lint FILE...",
		Short: "Report dead code, constant conditions and loops that never end",
		Long: `Lint reports code that cannot be what was meant, each time with the reason.
It exits with 1 if it finds any, and otherwise with 3 if it had to stop early.

The comment "// lint:ignore RULE,RULE" switches rules off for the line that it
ends or stands above. With --values all rules know constants and bounds.` +
			ruleset.Table("Rules:", plain) + ruleset.Table("Rules under --values, or when named in --rules:", byValue),
		Example: `  whilec lint prog.w
  whilec lint --values prog.w
  whilec lint --disable=endless-loop server.w
  whilec lint --format=sarif ./... > lint.sarif`,
		RunE: func(cmd *cobra.Command, paths []string) error { return l.run(cmd.Context(), paths) },
	}
	fromFlag(cmd, &l.from)
	l.format.Register(cmd)
	l.limits.Register(cmd.Flags())
	l.values.register(cmd)
	cmd.Flags().Lookup("values").Usage = "follow what the variables hold, and run the rules that need that"
	l.selection.Register(cmd.Flags().Func)
	names := ruleset.Names(slices.Concat(plain, byValue))
	cli.CompleteList(cmd, "rules", names)
	cli.CompleteList(cmd, "disable", names)
	return cmd
}

func describeRules(rules []lint.Rule) (described []ruleset.Rule) {
	for _, rule := range rules {
		described = append(described, ruleset.Rule{Name: rule.Name, Summary: rule.Summary, Help: rule.Help})
	}
	return described
}

// chooseRules settles which rules run.
func (l *linter) chooseRules() (err error) {
	offered := lint.Rules()
	if l.selection.Only != nil || l.values.values() != nil {
		offered = append(offered, lint.ValueRules()...)
	}
	l.log.Rules, err = ruleset.Select(l.selection, describeRules(offered), func(name string) error {
		_, err := lint.Select(name)
		return err
	})
	if err == nil {
		l.rules, err = lint.Select(ruleset.Names(l.log.Rules)...)
	}
	return err
}

func (l *linter) run(ctx context.Context, paths []string) error {
	if err := l.chooseRules(); err != nil {
		return cli.UsageError(err.Error())
	}
	if err := checkPaths(paths, false); err != nil {
		return err
	}
	l.log.Tool, l.log.Version = "whilec", cli.Version(version)
	worst := cli.OK
	paths, faults := programSearch(l.from).Expand(paths)
	l.batch = len(paths) > 1
	for _, err := range faults {
		worst = worst.Worst(l.fail(err))
	}
	for _, path := range paths {
		code, err := l.check(ctx, path)
		if err != nil {
			code = l.fail(err)
		}
		worst = worst.Worst(code)
		if l.format == findings.Text {
			// Text need not wait for the other files.
			if err := l.log.Write(l.console, l.format); err != nil {
				return err
			}
			l.log.Findings = nil
		}
	}
	if err := l.log.Write(l.console, l.format); err != nil {
		return err
	}
	return worst
}

// fail reports an input that could not be analysed.
func (l *linter) fail(err error) cli.Code {
	l.log.Problems = append(l.log.Problems, strings.TrimSpace(err.Error()))
	return failure(l.console, err)
}

// sparingDeclarations keeps dead-store off a first assignment of 0, which is what
// the course dialect makes of a declaration.
func sparingDeclarations(p *ir.Program) func(string, *ir.Stmt, *ir.Test) bool {
	first := map[ir.Var]*ir.Stmt{}
	for s := range p.Body.All() {
		if a := s.Action; a != nil && a.Effect != nil && len(a.Effect.Writes) == 1 && first[a.Effect.Writes[0]] == nil {
			first[a.Effect.Writes[0]] = s
		}
	}
	return func(rule string, s *ir.Stmt, _ *ir.Test) bool {
		return rule == "dead-store" && s.Action.Effect.Value != nil && s.Action.Effect.Value.Sign() == 0 && first[s.Action.Effect.Writes[0]] == s
	}
}

// check adds the findings of one file to the log.
func (l *linter) check(ctx context.Context, path string) (cli.Code, error) {
	ctx, cancel := l.limits.Start(ctx)
	defer cancel()
	src, err := load(ctx, l.console, path, l.from)
	if err != nil {
		return cli.Trouble, err
	}
	if err := l.values.checkIn(l.console, src.Name, l.batch, src.Programs...); err != nil {
		return cli.Trouble, fmt.Errorf("%s: %w", src.Name, err)
	}
	options := lint.Options{Rules: l.rules, Values: l.values.values(), PrintTest: frontend.PrintTest, Budget: l.limits.Budget()}
	code := cli.OK
	var incomplete error
	for _, p := range src.Programs {
		if src.Format == frontend.Course {
			options.Veto = sparingDeclarations(p)
		}
		report, err := cli.Within(ctx, func() (lint.Report, error) { return lint.Check(ctx, p, options) })
		if cli.Stopped(err) {
			report.Incomplete = err
		} else if err != nil {
			return cli.Trouble, src.locate(err)
		}
		for _, warning := range report.Warnings {
			l.console.Notef("%s: warning: %s", src.place(warning.Pos), warning.Message)
		}
		for _, f := range report.Findings {
			code = cli.Refuted
			l.log.Findings = append(l.log.Findings, findings.Finding{
				File: src.Name, Line: int(f.Pos.Line), Column: int(f.Pos.Col), Rule: f.Rule, Message: f.Message,
			})
		}
		if report.Incomplete != nil {
			incomplete = report.Incomplete
		}
	}
	if incomplete != nil {
		problem := fmt.Sprintf("%s: the analysis is incomplete: %v", src.Name, incomplete)
		l.console.Notef("%s", verdict.WithHint(problem))
		l.log.Problems, code = append(l.log.Problems, problem), code.Worst(cli.Undecided)
	}
	return code, nil
}
