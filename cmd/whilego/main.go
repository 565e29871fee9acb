// Whilego proves that a refactoring of Go code kept its behaviour, or shows
// inputs on which the two versions differ.
//
// This package is flags and printing, with a file for each command. Run
// "whilego help", or see docs/go.md.
package main

import (
	"os"

	"github.com/spf13/cobra"

	"github.com/whilec/whilec/cmd/internal/cli"
)

// version is set by the linker: -ldflags '-X main.version=v1.2.3'.
var version string

const exitCodes = `Exit codes:
  0  every function is equivalent, and nothing else changed
  1  a function is different: confirmed by inputs, or only not proved
  2  bad usage, or code that cannot be read or does not compile
  3  not proved: a function is undecided, added or removed, or a change is uncovered`

func main() {
	serveVet()
	cli.Start()
	console := &cli.Console{Name: "whilego", In: os.Stdin, Out: os.Stdout, Err: os.Stderr}
	os.Exit(int(cli.Run(rootCommand(console), console, os.Args[1:])))
}

func rootCommand(console *cli.Console) *cobra.Command {
	root := &cobra.Command{
		Use:   "whilego",
		Short: "Prove that a Go refactoring kept its behaviour",
		Long: `Whilego compares two versions of Go code, function by function. It proves that
they behave alike, or shows inputs on which they do not, or says where the proof
stopped.

` + exitCodes,
		Example: `  whilego diff
  whilego diff main...HEAD
  whilego equiv old.go new.go`,
		PersistentPreRun: func(*cobra.Command, []string) { cli.Prepare(nil) },
	}
	cli.AnswerBare(root, console, version)
	root.AddCommand(
		equivCommand(console),
		diffCommand(console),
		lintCommand(console),
	)
	return root
}
