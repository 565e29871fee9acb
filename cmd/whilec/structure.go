package main

import (
	"context"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/whilec/whilec/cmd/internal/cli"
	"github.com/whilec/whilec/cmd/internal/counterexample"
	"github.com/whilec/whilec/cmd/internal/verdict"
	"github.com/whilec/whilec/frontend"
	"github.com/whilec/whilec/passes"
)

type structurer struct {
	console    *cli.Console
	from, emit frontend.Format
	options    passes.StructureOptions
	limits     cli.Limits
}

func structureCommand(console *cli.Console) *cobra.Command {
	s := &structurer{console: console}
	cmd := &cobra.Command{
		Use:   "structure FILE",
		Short: "Write a program without jumps",
		Long: `Structure prints a program with the same behaviour that uses only sequence, if,
while and assert. It is proved equivalent to the input, and is at most 16 times
its size.

Not every behaviour can be written so. Where a cycle proves that, structure
prints the cycle (exit 1). Where it has neither a program nor a proof, it says
so (exit 3). With --flags it may add private variables, and there always is a
program.`,
		Example: `  whilec structure decompiled.w
  whilec structure --flags search.w
  whilec structure --emit=sexp gotos.w`,
		RunE: func(cmd *cobra.Command, paths []string) error {
			if len(paths) > 1 {
				return cli.UsageError("structure takes one file")
			}
			if err := checkPaths(paths, false); err != nil {
				return err
			}
			ctx, cancel := s.limits.Start(cmd.Context())
			defer cancel()
			src, err := load(ctx, console, paths[0], s.from)
			if err != nil {
				return failure(console, err)
			}
			code, err := s.run(ctx, src)
			if err != nil {
				return failure(console, err)
			}
			return code
		},
	}
	fromFlag(cmd, &s.from)
	emitFlag(cmd, &s.emit, "that of the input")
	semanticsFlag(cmd, &s.options.Semantics)
	s.limits.Register(cmd.Flags())
	cmd.Flags().BoolVar(&s.options.Flags, "flags", false, "add private variables where no program is found without")
	return cmd
}

func (s *structurer) run(ctx context.Context, src *source) (cli.Code, error) {
	emit, err := src.outputFormat(s.emit, false)
	if err != nil {
		return cli.Trouble, err
	}
	s.options.Budget = s.limits.Budget()
	for i, program := range src.Programs {
		result, err := cli.Within(ctx, func() (passes.Structuring, error) { return passes.Structure(ctx, program, s.options) })
		switch {
		case cli.Stopped(err):
			s.reportUndecided(src, err.Error())
			return cli.Undecided, nil
		case err != nil:
			return cli.Trouble, src.locate(err)
		case result.Obstacle != nil:
			s.console.Print([]byte(obstacleText(src, result.Obstacle)))
			s.console.Notef("note: %s", flagsHint)
			return cli.Refuted, nil
		case result.Program == nil:
			s.reportUndecided(src, result.Reason)
			return cli.Undecided, nil
		}
		warnErased(s.console, src, &passes.Report{Runs: []passes.Run{{Status: passes.Accepted, Rewrites: result.Erased}}})
		src.Programs[i] = result.Program
	}
	text, err := src.text(ctx, emit)
	if err == nil {
		s.console.Print(text)
	}
	return cli.OK, err
}

const flagsHint = "--flags allows new private variables, with which every program can be structured"

func (s *structurer) reportUndecided(src *source, reason string) {
	s.console.Notef("%s: undecided: found neither a program without jumps nor a proof that there is none", src.Name)
	if reason != "" {
		s.console.Notef("note: %s", verdict.WithHint(reason))
	}
	if !s.options.Flags {
		s.console.Notef("note: %s", flagsHint)
	}
}

func obstacleText(src *source, cycle []passes.CycleStep) string {
	var b strings.Builder
	fmt.Fprintf(&b, "impossible: no program without jumps behaves like %s\nIt can go round this cycle for ever:\n", src.Name)
	for i, step := range cycle {
		actions := make([]string, len(step.Actions))
		for j, s := range step.Actions {
			actions[j] = fmt.Sprintf("`%s` (%s)", counterexample.Brief(s.Action.String()), src.place(s.Pos))
		}
		fmt.Fprintf(&b, "  %d. when %s: %s\n", i+1, frontend.PrintTest(step.Guard), strings.Join(actions, ", "))
	}
	b.WriteString("Yet each of these conditions can end the program:\n")
	for i, step := range cycle {
		fmt.Fprintf(&b, "  that of step %d, if it holds from step %d on\n", i+1, step.FinishesAt+1)
	}
	b.WriteString("A while loop that goes round has its condition true at some step, and cannot end while that lasts.\n")
	return b.String()
}
