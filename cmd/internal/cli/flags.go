package cli

import (
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"
)

// ChoiceFlag adds a flag whose value is the name of one of the choices.
func ChoiceFlag[T fmt.Stringer](cmd *cobra.Command, value *T, flag, usage string, choices ...T) {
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
	CompleteFlag(cmd, flag, names)
}

// CompleteFlag has the shell complete the value of a flag to one of the names.
func CompleteFlag(cmd *cobra.Command, flag string, names []string) {
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(names, cobra.ShellCompDirectiveNoFileComp)))
}

// CompleteList completes the last name of a comma-separated list, with those not yet in it.
func CompleteList(cmd *cobra.Command, flag string, names []string) {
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
