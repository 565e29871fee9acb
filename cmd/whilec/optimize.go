package main

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/whilec/whilec/cmd/internal/cli"
	"github.com/whilec/whilec/cmd/internal/external"
	"github.com/whilec/whilec/cmd/internal/files"
	"github.com/whilec/whilec/frontend"
	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes"
)

type optimizer struct {
	console    *cli.Console
	from, emit frontend.Format
	semantics  gkat.Semantics
	limits     cli.Limits
	values     valueFlags
	passes     []passes.Pass // nil for all that are built in
	externals  []externalPass
	output     string

	write, diff, explain, json bool
	batch                      bool // there may be many files
	choseTrace                 bool // the user named that semantics
}

func optimizeCommand(console *cli.Console) *cobra.Command {
	o := &optimizer{console: console}
	var names []string
	var table strings.Builder
	list := func(title string, all []passes.Pass) {
		table.WriteString("\n\n" + title)
		for _, pass := range all {
			names = append(names, pass.Name)
			fmt.Fprintf(&table, "\n  %-10s%s", pass.Name, pass.Summary)
		}
	}
	list("Passes:", passes.Builtin())
	list("Passes under --values:", passes.ByValue())
	cmd := &cobra.Command{
		Use:   "optimize FILE...",
		Short: "Optimize programs, proving each pass",
		Long: `Optimize runs the passes until none changes anything, and prints the program.
A pass is kept only if its result is proved equivalent to its input. A wrong
one is rejected (exit 1), and one that is undecided is skipped (exit 3).

Under --semantics=trace only runs that finish count, so actions that lead only
to failure or to an endless loop are removed, with a warning. Use
--semantics=process for servers and for programs whose output matters.

With --values a pass need only keep what the program computes: its output,
its opaque actions and the last values of its public variables, or of those
in --outputs. Constants, copies, dead stores and invariants are then optimized too.

--external adds a pass of your own: a command that reads a program on standard
input and prints the rewritten one. It runs once, after the passes below, and
is validated like them. Unless --timeout is given, it may take ` + external.DefaultTimeout.String() + `.` + table.String(),
		Example: `  whilec optimize prog.w
  whilec optimize --values --outputs=none prog.w
  whilec optimize --explain --passes=prune,tighten prog.w
  whilec optimize --semantics=process -w server.w
  whilec optimize --passes=none --external './mypass -O2' prog.w
  whilec optimize -d *.w`,
		RunE: func(cmd *cobra.Command, paths []string) error {
			if cmd.Flags().Changed("output") && o.output == "" {
				return cli.UsageError("-o needs the name of a file")
			}
			o.choseTrace = cmd.Flags().Changed("semantics") && o.semantics == gkat.Trace
			return o.run(cmd.Context(), paths)
		},
	}
	fromFlag(cmd, &o.from)
	emitFlag(cmd, &o.emit, "that of the input")
	semanticsFlag(cmd, &o.semantics)
	o.values.register(cmd)
	flags := cmd.Flags()
	o.limits.Register(flags)
	flags.Func("passes", "run only the passes in this comma-separated `list`, or none", o.addPasses)
	flags.Func("external", "then run this `command` as a pass, without a shell; may be repeated", o.addExternal)
	cli.CompleteList(cmd, "passes", names)
	flags.StringVarP(&o.output, "output", "o", "", "write the program to this `file`")
	flags.BoolVarP(&o.write, "write", "w", false, "rewrite each file in place")
	flags.BoolVarP(&o.diff, "diff", "d", false, "print the changes as a unified diff")
	flags.BoolVar(&o.explain, "explain", false, "list each rewrite and each validation on standard error")
	flags.BoolVar(&o.json, "json", false, "print the program and a report as JSON, a line a file")
	return cmd
}

func (o *optimizer) addPasses(list string) error {
	if o.passes == nil {
		o.passes = []passes.Pass{}
	}
	if list == "none" {
		return nil
	}
	names := strings.Split(list, ",")
	for i, name := range names {
		names[i] = strings.TrimSpace(name)
	}
	selected, err := passes.Select(names...)
	o.passes = append(o.passes, selected...)
	return err
}

func (o *optimizer) run(ctx context.Context, paths []string) error {
	if err := checkPaths(paths, o.write); err != nil {
		return err
	}
	switch {
	case o.output != "" && o.write:
		return cli.UsageError("-o and -w cannot be used together")
	case o.output != "" && (len(paths) > 1 || files.NamesFolder(paths[0])):
		return cli.UsageError("-o takes one input file; to rewrite several, use -w")
	case o.diff && o.json:
		return cli.UsageError("-d and --json cannot be used together")
	case o.output == "-":
		o.output = ""
	}
	for _, pass := range passes.ByValue() {
		if o.values.values() == nil && slices.ContainsFunc(o.passes, func(p passes.Pass) bool { return p.Name == pass.Name }) {
			return cli.UsageError("the pass " + pass.Name + " changes assignments, so it needs --values")
		}
	}
	o.batch = len(paths) > 1 || files.NamesFolder(paths[0])
	return forEach(ctx, o.console, o.limits, paths, o.from, func(ctx context.Context, src *source) (cli.Code, error) {
		code, err := o.optimize(ctx, src)
		if cli.Stopped(err) {
			return cli.Undecided, o.giveUp(src, err)
		}
		return code, err
	})
}

// giveUp reports a source of which no program could be delivered within the limits.
func (o *optimizer) giveUp(src *source, cause error) error {
	o.console.Report(cause)
	if !o.json {
		return nil
	}
	return o.console.PrintJSON(struct {
		File   string `json:"file"`
		Status string `json:"status"`
		Reason string `json:"reason"`
	}{src.Name, passes.Undecided.String(), cause.Error()})
}

// optimize replaces the programs of src by their optimized forms, and delivers them.
func (o *optimizer) optimize(ctx context.Context, src *source) (cli.Code, error) {
	emit, err := src.outputFormat(o.emit, o.write || o.diff)
	if err != nil {
		return cli.Trouble, err
	}

	if err := o.values.checkIn(o.console, src.Name, o.batch, src.Programs...); err != nil {
		return cli.Trouble, fmt.Errorf("%s: %w", src.Name, err)
	}
	before := slices.Clone(src.Programs)
	var all, builtin passes.Report // the runs on both programs of a pair
	for i, program := range before {
		commands := o.newChain(src)
		options := passes.Options{Semantics: o.semantics, Values: o.values.values(), Budget: o.limits.Budget(), Passes: o.passes, Final: commands.passes()}
		report, err := cli.Within(ctx, func() (*passes.Report, error) { return passes.Optimize(ctx, program, options) })
		if err != nil {
			return cli.Trouble, src.locate(err)
		}
		if o.explain {
			explain(o.console, src, i, report, options)
		}
		src.Programs[i] = report.Program
		all.Runs = append(all.Runs, report.Runs...)
		split := len(report.Runs) - len(commands)
		builtin.Runs = append(builtin.Runs, report.Runs[:split]...)
		if place := commands.report(ctx, report.Runs[split:], options); place != "" {
			if err := checkPrintable(report.Program, emit, place); err != nil {
				return cli.Trouble, fmt.Errorf("%s: %w", src.Name, err)
			}
		}
	}
	warnErased(o.console, src, &builtin)
	reportFailures(o.console, src, &builtin)
	return o.deliver(ctx, src, emit, before, &all)
}

func (o *optimizer) deliver(ctx context.Context, src *source, emit frontend.Format, before []*ir.Program, report *passes.Report) (cli.Code, error) {
	text, err := src.text(ctx, emit)
	if err != nil {
		return cli.Trouble, err
	}
	// A file that no pass changed keeps even its layout, unless it is to be converted.
	changed := !slices.Equal(before, src.Programs) || emit != src.Format
	switch {
	case o.json:
		err = o.console.PrintJSON(newReportJSON(src, text, before, report))
	case o.diff && changed:
		var diff []byte
		if diff, err = src.diff(ctx, src.Encode(text)); err == nil {
			o.console.PrintDiff(diff)
		}
	case !o.diff && !o.write && o.output == "":
		o.console.Print(text)
	}

	status := report.Status()
	switch {
	case err != nil:
	case status == passes.Rejected && (o.write || o.output != ""):
		o.console.Notef("note: %s was not written, since a pass was rejected", cmp.Or(o.output, src.Name))
	case (o.write || files.Same(o.output, src.Name)) && !o.choseTrace && reducedToFail(before, src.Programs):
		err = fmt.Errorf("%s was not written: the program never finishes, so all of it would be replaced by `fail`; "+
			"--semantics=process keeps the actions that can run, and --semantics=trace writes it anyway", src.Name)
	case (o.write && changed || files.Same(o.output, src.Name)) && o.values.values() != nil && src.guessed && len(src.Warnings) > 0:
		// By values, a statement that was misread may be removed altogether.
		err = fmt.Errorf("%s was not written: its format was told from its content, and the reading drew a warning; "+
			"--from=%v writes it as it was read", src.Name, src.Format)
	case o.write && changed:
		err = src.save(src.Encode(text))
	case o.output != "" && emit == src.Format:
		err = files.Write(o.output, src.Encode(text))
	case o.output != "":
		err = files.Write(o.output, text)
	}
	switch status {
	case passes.Rejected:
		return cli.Refuted, err
	case passes.Undecided:
		return cli.Undecided, err
	}
	return cli.OK, err
}

// reducedToFail reports whether a program that had actions has become bare fail.
func reducedToFail(before, after []*ir.Program) bool {
	for i, p := range after {
		if list := p.Body.List(); len(list) == 1 && list[0].IsFail() && before[i].Body.Measure().Actions > 0 {
			return true
		}
	}
	return false
}
