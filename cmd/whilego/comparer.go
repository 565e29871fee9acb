package main

import (
	"path"

	"github.com/spf13/cobra"

	"github.com/whilec/whilec/cmd/internal/cli"
	"github.com/whilec/whilec/frontend/golang"
)

// A format is a way to print a report.
type format string

const (
	textFormat     format = "text"
	jsonFormat     format = "json"
	markdownFormat format = "markdown"
	sarifFormat    format = "sarif"
)

func (f format) String() string { return string(f) }

// A comparer holds what equiv and diff have in common.
type comparer struct {
	console *cli.Console
	options golang.Options
	limits  cli.Limits
	format  format // empty unless --format was given
	json    bool
	tests   bool
	// revisions are those of diff, and nil in equiv.
	revisions *golang.Revisions
}

func (c *comparer) register(cmd *cobra.Command) {
	flags := cmd.Flags()
	c.limits.Register(flags)
	flags.Lookup("timeout").Usage = "give up on a function after this `time`, such as 500ms or 2m"
	cli.ChoiceFlag(cmd, &c.format, "format", "`format` of the result: %s (default: text)", textFormat, jsonFormat, markdownFormat, sarifFormat)
	flags.BoolVar(&c.json, "json", false, "print the result as JSON, like --format=json")
	flags.StringVar(&c.options.Language, "lang", "", "the `version` of Go, such as go1.21, for code outside any module")
	flags.BoolVar(&c.tests, "tests", true, "compare test files too")
	flags.Func("ignore", "leave aside the files that match this `glob`; may be repeated", func(glob string) error {
		if _, err := path.Match(glob, ""); err != nil || glob == "" {
			return cli.UsageError("write a pattern such as '*.pb.go' or 'docs/*'")
		}
		c.options.Ignore += glob + "\n"
		return nil
	})
	cmd.PreRunE = func(*cobra.Command, []string) error { return c.settle() }
}

// settle combines the flags once all are read.
func (c *comparer) settle() error {
	c.options.SkipTests = !c.tests
	if c.json {
		if c.format != "" && c.format != jsonFormat {
			return cli.UsageError("--json and --format=" + string(c.format) + " ask for two formats")
		}
		c.format = jsonFormat
	}
	return nil
}
