package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/whilec/whilec/cmd/internal/cli"
	"github.com/whilec/whilec/cmd/internal/counterexample"
	"github.com/whilec/whilec/cmd/internal/external"
	"github.com/whilec/whilec/cmd/internal/verdict"
	"github.com/whilec/whilec/frontend"
	"github.com/whilec/whilec/gkat"
)

// outputPlace stands for a file name before the lines of a command's output.
const outputPlace = "<output>"

type validator struct {
	comparer
	command external.Command
}

func validateCommand(console *cli.Console) *cobra.Command {
	v := &validator{comparer: comparer{console: console}}
	cmd := &cobra.Command{
		Use:   "validate 'CMD ARGS' [FILE...]",
		Short: "Run a compiler pass, and prove its result",
		Long: `Validate runs a command as a compiler pass, from standard input to standard
output, and compares its result with its input as equiv does. The command runs
without a shell, and must print the format that it is given.

Without files it is a filter: it passes the command's output on, byte for byte,
only if that is proved, and otherwise prints nothing on standard output.

With files or folders it is a test run on all cores: a line a file, then the
totals. Bril text is then sent as JSON.

It exits with 1 if a result is different or the command failed, and otherwise
with 3 if one is undecided.`,
		Example: `  whilec validate 'python3 lvn.py -p' benchmarks/
  bril2json < p.bril | whilec validate 'python3 lvn.py' | brili
  whilec validate --values --json ./mypass tests/*.w`,
		RunE: func(cmd *cobra.Command, args []string) (err error) {
			if len(args) == 0 {
				return cli.UsageError("name a command, in quotes if it has arguments")
			}
			if v.command, err = external.Split(args[0]); err != nil {
				return cli.UsageError("bad command: " + err.Error())
			}
			paths := args[1:]
			if v.batch = len(paths) > 0; !v.batch {
				if v.json {
					return cli.UsageError("--json needs files, or - for standard input: a filter prints only the command's output")
				}
				return v.filter(cmd.Context())
			}
			if err := checkPaths(paths, false); err != nil {
				return err
			}
			return v.testRun(cmd.Context(), paths)
		},
	}
	v.register(cmd)
	return cmd
}

// A trial is what became of one input.
type trial struct {
	report         verdict.Report
	stdout, stderr []byte
	failure        error // of the command, as a sentence about "it"
	err            error // with the input
	src            *source
}

func (t trial) code() cli.Code {
	switch {
	case t.err != nil:
		return cli.Trouble
	case t.failure != nil:
		return cli.Refuted
	}
	return exitCode(t.report.Verdict, gkat.Equivalent)
}

// status is a verdict, or "failed" if the command did, or "unreadable".
func (t trial) status() string {
	switch {
	case t.err != nil:
		return statusUnreadable
	case t.failure != nil:
		return statusFailed
	}
	return t.report.Verdict.String()
}

const (
	statusFailed     = "failed"
	statusUnreadable = "unreadable"
)

func (v *validator) try(ctx context.Context, path string) (t trial) {
	ctx, cancel := v.limits.Start(ctx)
	defer cancel()
	t.report.Semantics = v.semantics
	defer func() {
		if cause := errors.Join(t.err, t.failure); cli.Stopped(cause) {
			t.report, t.err, t.failure = v.undecided(cause), nil, nil
		}
	}()
	if t.src, t.err = loadQuietly(ctx, v.console, path, v.from); t.err != nil {
		return t
	}
	sent, converted := t.src.data, false
	if v.batch {
		sent, converted = t.src.forCommand()
	}
	if t.stdout, t.stderr, t.failure = v.command.Run(ctx, sent, sizeLimit(t.src.Format)); t.failure != nil {
		return t
	}
	var result *source
	if result, t.failure = cli.Within(ctx, func() (*source, error) { return v.readResult(t.src, t.stdout) }); t.failure != nil {
		return t
	}
	before := side{Side: counterexample.Side{File: t.src.Name}, src: t.src, path: path}
	after := side{Side: counterexample.Side{File: outputPlace}, src: result, path: stdinPath}
	switch {
	case path == stdinPath:
	case converted:
		after.producer = "bril2json < " + verdict.Quote(path) + " | " + verdict.Quote(v.command...)
	default:
		after.producer = verdict.Quote(v.command...) + " < " + verdict.Quote(path)
	}
	// Of a pair, the worse verdict stands.
	for i := range t.src.count() {
		before.index, after.index = i, i
		report, err := v.compare(ctx, before, after)
		if t.err = err; i == 0 || report.Verdict != gkat.Equivalent {
			t.report = report
		}
		if err != nil || report.Verdict == gkat.Different {
			break
		}
	}
	return t
}

// readResult parses what the command made of src.
func (v *validator) readResult(src *source, output []byte) (*source, error) {
	format := src.Format
	if len(bytes.TrimSpace(output)) == 0 {
		if format == frontend.Bril {
			return nil, errors.New("it printed nothing; it must print its result on standard output")
		}
		format = frontend.While // in which nothing is skip
	}
	if format == frontend.While && v.from == frontend.Auto && !hasExtension(src.Name, ".w") {
		// The content chose between the dialects, and so it does for the result.
		if result, err := parse(outputPlace, output, frontend.Auto); err == nil && result.Format == frontend.Course {
			return result, nil
		}
	}
	result, err := parse(outputPlace, output, format)
	if err != nil && format == frontend.Course {
		// A course program is printed in the while-language.
		if canonical, whileErr := parse(outputPlace, output, frontend.While); whileErr == nil {
			result, err = canonical, nil
		}
	}
	switch {
	case err != nil:
		return nil, fmt.Errorf("its output cannot be read:\n%s", err.Error())
	case result.count() > src.count():
		return nil, errors.New("its output is a pair, not one program")
	case result.count() < src.count():
		return nil, errors.New("its output is one program, not a pair")
	}
	return result, nil
}

// explain writes to standard error why a result was not proved.
func (v *validator) explain(t trial, indent string) {
	text := t.report.Details()
	if len(bytes.TrimSpace(t.stdout)) == 0 && t.report.Verdict == gkat.Different {
		text += silentNote + "\n"
	}
	if t.failure != nil {
		_, text, _ = strings.Cut(t.failure.Error(), "\n")
	} else {
		text += t.report.Note()
	}
	for line := range strings.Lines(text) {
		v.console.Notef("%s%s", indent, strings.TrimSuffix(line, "\n"))
	}
}

func firstLine(err error) string {
	line, _, _ := strings.Cut(err.Error(), "\n")
	return line
}

func (v *validator) filter(ctx context.Context) error {
	t := v.try(ctx, stdinPath)
	if t.src != nil {
		t.src.warn(v.console)
	}
	relay(v.console, counterexample.Brief(v.command[0]), t.stderr)
	switch {
	case t.err != nil:
		return t.err
	case t.failure != nil:
		v.console.Report(errors.New("the command failed: " + firstLine(t.failure)))
	case t.report.Verdict == gkat.Equivalent:
		v.console.Print(t.stdout)
		if note := t.report.Note(); note != "" {
			v.console.Notef("%s", note)
		}
		return nil
	default:
		v.console.Report(fmt.Errorf("the command's output is withheld: %v", t.report.Verdict))
	}
	v.explain(t, "")
	if t.failure != nil && t.src.isBrilText() {
		v.console.Notef("note: a filter sends Bril text as it is; for JSON, put bril2json before it")
	}
	return t.code()
}
