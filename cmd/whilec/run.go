package main

import (
	"context"
	"errors"
	"math"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/whilec/whilec/cmd/internal/cli"
	"github.com/whilec/whilec/frontend"
	"github.com/whilec/whilec/ir"
)

func runCommand(console *cli.Console) *cobra.Command {
	from := frontend.Auto
	var options frontend.RunOptions
	cmd := &cobra.Command{
		Use:   "run FILE [NAME=VALUE... | ARG...]",
		Short: "Execute a program",
		Long: `Run executes a program. Variables start at 0 unless an input sets them.

An input statement reads the next whole numbers from standard input.
A print writes its values on a line. An opaque action writes its own text and
changes nothing. An opaque test or function has no value, so reaching one is an
error (exit 2). A failed assertion exits with 1, and the step limit with 3.
Each action, condition and jump is a step.

A Bril program takes the arguments of main, in order or as name=value. An error
in it, such as a division by zero, exits with 1.`,
		Example: `  whilec run examples/prog.w a=84 b=36 verified=true
  whilec run --max-steps=1000 prog.w x=-5 mask=0xff
  whilec run p.bril 5 -2 true
  echo 3 4 | whilec run --state sum.w
  echo 'print(6 * 7)' | whilec run -`,
		RunE: func(cmd *cobra.Command, args []string) error {
			for i, arg := range args {
				args[i] = strings.TrimPrefix(arg, shield)
			}
			if err := checkPaths(args[:min(len(args), 1)], false); err != nil {
				return err
			}
			ctx, cancel := new(cli.Limits).Start(cmd.Context())
			defer cancel()
			src, err := loadQuietly(ctx, console, args[0], from)
			if err != nil {
				return err
			}
			if src.bril != nil {
				return runBril(ctx, console, src, args[1:], options)
			}
			if options.Inputs, err = frontend.ParseInputs(args[1:]...); err != nil {
				return cli.UsageError(err.Error())
			}
			src.warn(console)
			options.Stdin = console.In
			options.Unused = func(v ir.Var) {
				console.Notef("%s: warning: the program has no variable %s, so that input is ignored", src.Name, v)
			}
			end := src.Run(ctx, console, options)
			if errors.Is(end, context.Canceled) {
				end = context.Cause(ctx)
			}
			return reportRun(console, src, end)
		},
	}
	fromFlag(cmd, &from, frontend.Bril)
	cmd.Flags().BoolVar(&options.State, "state", false, "end by printing each public variable, as x = 5")
	usage := "stop after this many `steps`; 0 for no limit (default: " + strconv.Itoa(frontend.DefaultMaxSteps) + ")"
	cmd.Flags().Func("max-steps", usage, func(text string) error {
		n, err := strconv.ParseUint(text, 10, 63)
		if err != nil && !errors.Is(err, strconv.ErrRange) {
			return errors.New("write a positive whole number, or 0 for no limit")
		}
		if options.MaxSteps = int64(n); n == 0 {
			options.MaxSteps = math.MaxInt64
		}
		return nil
	})
	return cmd
}

// reportRun turns the way in which a run ended into the command's outcome.
func reportRun(console *cli.Console, src *source, end error) error {
	switch {
	case end == nil:
		return nil
	case errors.Is(end, frontend.ErrAssertion):
		console.Report(src.locate(end))
		return cli.Refuted
	case errors.Is(end, frontend.ErrSteps):
		return reportSteps(console, src.locate(end))
	}
	return src.locate(end)
}

func reportSteps(console *cli.Console, end error) cli.Code {
	console.Report(end)
	console.Notef("--max-steps sets the limit, and --max-steps=0 lifts it")
	return cli.Undecided
}
