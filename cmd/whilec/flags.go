package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/whilec/whilec/cmd/internal/cli"
	"github.com/whilec/whilec/frontend"
	"github.com/whilec/whilec/gkat"
)

// choiceFlag adds a flag whose value is the name of one of the choices.
func choiceFlag[T fmt.Stringer](cmd *cobra.Command, value *T, flag, usage string, choices ...T) {
	names := make([]string, len(choices))
	for i, choice := range choices {
		names[i] = choice.String()
	}
	last := len(names) - 1
	list := names[last]
	if last > 0 {
		list = strings.Join(names[:last], ", ") + " or " + list
	}
	cmd.Flags().Func(flag, fmt.Sprintf(usage, list), func(name string) error {
		i := slices.Index(names, name)
		if i < 0 {
			return fmt.Errorf("choose %s", list)
		}
		*value = choices[i]
		return nil
	})
	completeFlag(cmd, flag, names)
}

func completeFlag(cmd *cobra.Command, flag string, names []string) {
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(names, cobra.ShellCompDirectiveNoFileComp)))
}

// completeList completes the last name of a comma-separated list, with those not yet in it.
func completeList(cmd *cobra.Command, flag string, names []string) {
	complete := func(_ *cobra.Command, _ []string, typed string) (lists []string, _ cobra.ShellCompDirective) {
		done := typed[:strings.LastIndexByte(typed, ',')+1]
		for _, name := range names {
			if strings.HasPrefix(done+name, typed) && !slices.Contains(strings.Split(done, ","), name) {
				lists = append(lists, done+name)
			}
		}
		return lists, cobra.ShellCompDirectiveNoFileComp
	}
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc(flag, complete))
}

// fromFlag adds --from, with the formats that every command reads and some more.
func fromFlag(cmd *cobra.Command, from *frontend.Format, more ...frontend.Format) {
	choiceFlag(cmd, from, "from", "`format` of the input: %s (default: by extension, then by content)",
		append([]frontend.Format{frontend.While, frontend.Course, frontend.Sexp}, more...)...)
}

func emitFlag(cmd *cobra.Command, emit *frontend.Format, byDefault string) {
	choiceFlag(cmd, emit, "emit", "`format` of the output: %s (default: "+byDefault+")",
		frontend.While, frontend.GKAT, frontend.Sexp)
}

func semanticsFlag(cmd *cobra.Command, semantics *gkat.Semantics) {
	choiceFlag(cmd, semantics, "semantics", "`name` of the equivalence: %s (default: trace)",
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
