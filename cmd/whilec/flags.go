package main

import (
	"slices"

	"github.com/spf13/cobra"

	"github.com/whilec/whilec/cmd/internal/cli"
	"github.com/whilec/whilec/frontend"
	"github.com/whilec/whilec/gkat"
)

// fromFlag adds --from, with the formats that every command reads and some more.
func fromFlag(cmd *cobra.Command, from *frontend.Format, more ...frontend.Format) {
	cli.ChoiceFlag(cmd, from, "from", "`format` of the input: %s (default: by extension, then by content)",
		append([]frontend.Format{frontend.While, frontend.Course, frontend.Sexp}, more...)...)
}

func emitFlag(cmd *cobra.Command, emit *frontend.Format, byDefault string) {
	cli.ChoiceFlag(cmd, emit, "emit", "`format` of the output: %s (default: "+byDefault+")",
		frontend.While, frontend.GKAT, frontend.Sexp)
}

func semanticsFlag(cmd *cobra.Command, semantics *gkat.Semantics) {
	cli.ChoiceFlag(cmd, semantics, "semantics", "`name` of the equivalence: %s (default: trace)",
		gkat.Trace, gkat.Process)
}

// checkPaths checks the file arguments of any command.
func checkPaths(paths []string, inPlace bool) error {
	i := slices.Index(paths, stdinPath)
	switch {
	case len(paths) == 0:
		return cli.UsageError("name a file, or - for standard input")
	case i >= 0 && inPlace:
		return cli.UsageError("-w cannot write to standard input")
	case i >= 0 && slices.Contains(paths[i+1:], stdinPath):
		return cli.UsageError("standard input can be read only once")
	}
	return nil
}
