// Whilec optimizes while-programs and proves each step of the way: a pass is
// kept only if its result is equivalent to its input in Guarded Kleene Algebra
// with Tests. The same checker compares any two programs.
//
// This package is flags, files and printing, with a file for each command. Run
// "whilec help", or see docs/commands.md.
package main

import (
	"os"

	"github.com/spf13/cobra"

	"github.com/whilec/whilec/cmd/internal/cli"
)

// version is set by the linker: -ldflags '-X main.version=v1.2.3'.
var version string

func main() {
	cli.Start()
	console := &cli.Console{Name: "whilec", In: os.Stdin, Out: os.Stdout, Err: os.Stderr}
	os.Exit(int(cli.Run(rootCommand(console), console, shieldNegatives(os.Args[1:]))))
}

func rootCommand(console *cli.Console) *cobra.Command {
	root := &cobra.Command{
		Use:   "whilec",
		Short: "Optimize and compare while-programs, with every step proved",
		Long: `Whilec optimizes while-programs, and keeps a pass only if it proves the result
equivalent. The same checker compares any two programs.

It reads the while-language (.w) and s-expressions (.sexp); equiv, validate and
run also read Bril (.bril, .json). The file name - means standard input. Where a
command takes several files, a folder stands for the programs at any depth
below it.

Exit codes:
  0  done; equivalent; no finding
  1  different; a pass was rejected or failed; a finding; a run failed;
     no structured program exists
  2  bad usage, or a file that cannot be read or written
  3  undecided: the budget, --timeout, --max-steps or memory ran out`,
		Example: `  whilec optimize prog.w
  whilec equiv old.w new.w
  whilec validate 'python3 mypass.py' tests/
  whilec fmt -w *.w`,
		PersistentPreRun: func(cmd *cobra.Command, paths []string) {
			cmd.SetContext(cli.Prepare(paths).Attach(cmd.Context(), console.Name))
		},
	}
	cli.AnswerBare(root, console, version)
	root.AddCommand(
		optimizeCommand(console),
		equivCommand(console),
		validateCommand(console),
		runCommand(console),
		lowerCommand(console),
		structureCommand(console),
		automatonCommand(console),
		fmtCommand(console),
		lintCommand(console),
	)
	return root
}
