package main

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/whilec/whilec/cmd/internal/cli"
	"github.com/whilec/whilec/cmd/internal/counterexample"
	"github.com/whilec/whilec/cmd/internal/verdict"
	"github.com/whilec/whilec/frontend"
	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/gkat/unstable"
	"github.com/whilec/whilec/ir"
)

// A comparer holds the flags that equiv and validate share.
type comparer struct {
	console   *cli.Console
	from      frontend.Format
	semantics gkat.Semantics
	limits    cli.Limits
	values    valueFlags
	json      bool
	batch     bool // there are many inputs, a line each
}

func (c *comparer) register(cmd *cobra.Command) {
	fromFlag(cmd, &c.from, frontend.Bril)
	semanticsFlag(cmd, &c.semantics)
	c.values.register(cmd)
	c.limits.Register(cmd.Flags())
	cmd.Flags().BoolVar(&c.json, "json", false, "print the result as JSON")
}

// A side is one program of a comparison.
type side struct {
	counterexample.Side
	src   *source
	index int // among the programs of src

	path     string // as `whilec run` takes it
	producer string // the shell command that prints the program, if no file holds it
	// once says that nothing needs the program or its text after the comparison.
	once bool
}

// program returns the side's program. If it is needed once, the source lets go of it.
func (s side) program() *ir.Program {
	file := s.src.File
	p := file.Programs[s.index]
	if s.once {
		file.Programs[s.index], s.src.data = nil, nil
		*file = frontend.File{Name: file.Name, Format: file.Format, Programs: file.Programs}
	}
	return p
}

func (c *comparer) undecided(cause error) verdict.Report {
	if errors.Is(cause, cli.ErrTimeout) {
		cause = cli.ErrTimeout
	}
	return verdict.Report{Semantics: c.semantics, Reason: cause.Error()}
}

func (c *comparer) compare(ctx context.Context, left, right side) (verdict.Report, error) {
	check := c.compareWhile
	switch l, r := left.src.bril != nil, right.src.bril != nil; {
	case l && r:
		check = c.compareBril
	case l:
		return verdict.Report{}, notBothBril(left, right)
	case r:
		return verdict.Report{}, notBothBril(right, left)
	}
	report, err := cli.Within(ctx, func() (verdict.Report, error) { return check(ctx, left, right) })
	if cli.Stopped(err) {
		return c.undecided(err), nil
	}
	if w := report.Witness; w != nil && left.src.count() == 1 {
		w.Repeat = []string{c.runCommandLine(left, w), c.runCommandLine(right, w)}
	}
	return report, err
}

func notBothBril(bril, other side) error {
	return fmt.Errorf("%s is Bril and %s is not; Bril can be compared only with Bril", bril.File, other.File)
}

func (c *comparer) options() gkat.Options {
	return gkat.Options{Semantics: c.semantics, Budget: c.limits.Budget(), Values: c.values.values()}
}

func (c *comparer) compareWhile(ctx context.Context, left, right side) (verdict.Report, error) {
	l, r := left.program(), right.program()
	if err := c.values.checkIn(c.console, left.File, c.batch, l, r); err != nil {
		return verdict.Report{}, err
	}
	options := c.options()
	assigning := options.Values == nil && !c.batch && (assigns(l) || assigns(r))
	if left.once && !c.batch {
		ctx = unstable.WhenLowered(ctx, func() { cli.Shed(ctx) })
	}
	result, err := gkat.Compare(ctx, l, r, options)
	report := verdict.New(result, c.semantics, left.Side, right.Side)
	report.ByValues = options.Values != nil
	report.Assigns = result.Verdict == gkat.Different && assigning
	return report, err
}

// runCommandLine returns the shell command that runs one side on a witness.
func (c *comparer) runCommandLine(s side, w *verdict.Witness) string {
	command := []string{c.console.Name, "run"}
	if c.from != frontend.Auto && c.from == s.src.Format || s.producer != "" && s.src.Format == frontend.Course {
		command = append(command, "--from="+s.src.Format.String())
	}
	if w.NeedsState() && s.src.bril == nil {
		command = append(command, "--state")
	}
	pipe, file := "", verdict.Quote(s.path)
	switch {
	case s.producer != "" && len(w.Stdin) > 0:
		file = "<(" + s.producer + ")"
	case s.producer != "":
		pipe = s.producer + " | "
	case s.path == stdinPath && s.File == outputPlace:
		file = "OUTPUT"
	case s.path == stdinPath:
		file = "INPUT"
	case strings.HasPrefix(s.path, "-"):
		file = verdict.Quote("./" + s.path)
	}
	if len(w.Stdin) > 0 {
		pipe = verdict.Quote(append([]string{"echo"}, w.Stdin...)...) + " | "
	}
	command = append(command, file)
	for _, in := range w.Inputs {
		if s.src.bril != nil {
			command = append(command, verdict.Quote(in.Value))
		} else {
			command = append(command, verdict.Quote(in.String()))
		}
	}
	return pipe + strings.Join(command, " ")
}
