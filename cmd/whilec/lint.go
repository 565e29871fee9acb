package main

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/whilec/whilec/cmd/internal/cli"
	"github.com/whilec/whilec/cmd/internal/findings"
	"github.com/whilec/whilec/cmd/internal/verdict"
	"github.com/whilec/whilec/frontend"
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes/lint"
)

type linter struct {
	console        *cli.Console
	from           frontend.Format
	format         findings.Format
	limits         cli.Limits
	values         valueFlags
	batch          bool // there may be many files
	only, disabled []string
	rules          []lint.Rule
	log            findings.Log
}

func lintCommand(console *cli.Console) *cobra.Command {
	l := &linter{console: console}
	var names []string
	var table strings.Builder
	list := func(title string, rules []lint.Rule) {
		table.WriteString("\n\n" + title)
		for _, rule := range rules {
			names = append(names, rule.Name)
			fmt.Fprintf(&table, "\n  %-20s%s", rule.Name, rule.Summary)
		}
	}
	list("Rules:", lint.Rules())
	list("Rules under --values, or when named in --rules:", lint.ValueRules())
	cmd := &cobra.Command{
		Use:   "lint FILE...",
		Short: "Report dead code, constant conditions and loops that never end",
		Long: `Lint reports code that cannot be what was meant, each time with the reason.
It exits with 1 if it finds any, and otherwise with 3 if it had to stop early.

The comment "// lint:ignore RULE,RULE" switches rules off for the line that it
ends or stands above. With --values all rules know constants and bounds.` + table.String(),
		Example: `  whilec lint prog.w
  whilec lint --values prog.w
  whilec lint --disable=endless-loop server.w
  whilec lint --format=sarif ./... > lint.sarif`,
		RunE: func(cmd *cobra.Command, paths []string) error { return l.run(cmd.Context(), paths) },
	}
	fromFlag(cmd, &l.from)
	choiceFlag(cmd, &l.format, "format", "`format` of the findings: %s (default: text)", findings.Text, findings.JSON, findings.SARIF)
	l.limits.Register(cmd.Flags())
	l.values.register(cmd)
	cmd.Flags().Lookup("values").Usage = "follow what the variables hold, and run the rules that need that"
	cmd.Flags().Func("rules", "run only the rules in this comma-separated `list`", addRules(&l.only))
	cmd.Flags().Func("disable", "do not run the rules in this comma-separated `list`", addRules(&l.disabled))
	completeList(cmd, "rules", names)
	completeList(cmd, "disable", names)
	return cmd
}

func addRules(names *[]string) func(string) error {
	return func(list string) error {
		for name := range strings.SplitSeq(list, ",") {
			*names = append(*names, strings.TrimSpace(name))
		}
		return nil
	}
}

func (l *linter) run(ctx context.Context, paths []string) error {
	if _, err := lint.Select(slices.Concat(l.only, l.disabled)...); err != nil {
		return cli.UsageError(err.Error())
	}
	if err := checkPaths(paths, false); err != nil {
		return err
	}
	if l.rules = lint.Rules(); l.only != nil || l.values.values() != nil {
		l.rules = append(l.rules, lint.ValueRules()...)
	}
	l.rules = slices.DeleteFunc(l.rules, func(r lint.Rule) bool {
		return l.only != nil && !slices.Contains(l.only, r.Name) || slices.Contains(l.disabled, r.Name)
	})
	if len(l.rules) == 0 {
		return cli.UsageError("every rule is switched off")
	}
	l.log.Tool, l.log.Version = "whilec", cli.Version(version)
	for _, rule := range l.rules {
		l.log.Rules = append(l.log.Rules, findings.Rule{Name: rule.Name, Summary: rule.Summary, Help: rule.Help})
	}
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
