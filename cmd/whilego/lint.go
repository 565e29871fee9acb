package main

import (
	"context"
	"fmt"
	"os"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/analysis/unitchecker"

	"github.com/whilec/whilec/cmd/internal/cli"
	"github.com/whilec/whilec/cmd/internal/findings"
	"github.com/whilec/whilec/cmd/internal/ruleset"
	"github.com/whilec/whilec/cmd/whilego/analyzer"
	"github.com/whilec/whilec/cmd/whilego/internal/driver"
	"github.com/whilec/whilec/frontend/golang"
)

type linter struct {
	console *cli.Console
	format  findings.Format
	config  analyzer.Config
	load    driver.Options
}

func lintCommand(console *cli.Console) *cobra.Command {
	l := &linter{console: console}
	cmd := &cobra.Command{
		Use:   "lint [PACKAGE... | FILE.go...]",
		Short: "Report dead code, constant conditions and loops that spin",
		Long: `Lint reports code that cannot be what was meant, each time with the reason. By
default it reads the package in the current folder. It exits with 1 if it finds
something, and with 2 if the code does not compile.

The comment "// lint:ignore RULE,RULE" switches rules off for the line that it
ends or stands above.` + ruleset.Table("Rules:", analyzer.Rules()),
		Example: `  whilego lint ./...
  whilego lint --format=sarif ./... > lint.sarif
  go vet -vettool="$(command -v whilego)" ./...`,
		RunE: func(cmd *cobra.Command, args []string) error { return l.run(cmd.Context(), args) },
	}
	flags := cmd.Flags()
	l.format.Register(cmd)
	l.config.Register(flags.Func)
	flags.BoolVar(&l.load.Tests, "tests", true, "read test files too")
	flags.StringVar(&l.load.Tags, "tags", "", "comma-separated `list` of build tags")
	names := ruleset.Names(analyzer.Rules())
	cli.CompleteFlag(cmd, "rules", names)
	cli.CompleteFlag(cmd, "disable", names)
	return cmd
}

func (l *linter) run(ctx context.Context, args []string) error {
	rules, err := l.config.Selected()
	if err != nil {
		return cli.UsageError(err.Error())
	}
	if len(args) == 0 {
		args = []string{"."}
	}
	l.load.Analyzer = analyzer.New(l.config)
	l.load.Notes = func(result any) []analysis.Diagnostic { return result.(analyzer.Notes) }
	var out driver.Outcome
	whileLoading(ctx, l.console, func(ctx context.Context, progress *golang.Progress) {
		l.load.Progress = progress
		out = driver.Run(ctx, args, l.load)
	})

	log := findings.Log{Tool: "whilego", Version: cli.Version(version), Problems: out.Errors}
	for _, rule := range rules {
		log.Rules = append(log.Rules, findings.Rule(rule))
	}
	code := cli.OK
	for _, m := range out.Findings {
		code = cli.Refuted
		message := strings.TrimSuffix(m.Text, " ["+m.Category+"]")
		log.Findings = append(log.Findings, findings.Finding{File: m.File, Line: m.Line, Column: m.Column, Rule: m.Category, Message: message})
	}
	for _, text := range out.Errors {
		code = cli.Trouble
		l.console.Notef("%s", text)
	}
	for _, m := range out.Notes {
		text := fmt.Sprintf("%s:%d:%d: warning: %s", m.File, m.Line, m.Column, m.Text)
		l.console.Notef("%s", text)
		if m.Category == analyzer.Incomplete {
			log.Problems = append(log.Problems, text)
		}
	}
	if err := log.Write(l.console, l.format); err != nil {
		return err
	}
	return code
}

// calledByVet reports whether the arguments are those that go vet gives its
// tool: a question about the version or the flags, or flags and a package's file.
func calledByVet(args []string) bool {
	if len(args) == 1 && (args[0] == "-V=full" || args[0] == "-flags") {
		return true
	}
	if len(args) == 0 || !strings.HasSuffix(args[len(args)-1], ".cfg") || len(args) > 1 && !strings.HasPrefix(args[0], "-") {
		return false
	}
	_, err := os.Stat(args[len(args)-1])
	return err == nil
}

// serveVet does the work of a vet tool and exits, if that is what is asked.
func serveVet() {
	if calledByVet(os.Args[1:]) {
		unitchecker.Main(analyzer.Analyzer)
	}
}
