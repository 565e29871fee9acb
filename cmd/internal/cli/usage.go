package cli

import (
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

// flagError adds to a bad flag's error the flag that was probably meant.
func flagError(cmd *cobra.Command, err error) error {
	unknown, ok := errors.AsType[*pflag.NotExistError](err)
	if !ok {
		return UsageError(err.Error())
	}
	typed := unknown.GetSpecifiedName()
	if letters := unknown.GetSpecifiedShortnames(); letters != "" {
		typed, _, _ = strings.Cut(letters, "=")
	}
	var meant []string
	cmd.Flags().VisitAll(func(f *pflag.Flag) {
		if len(typed) > 2 && (strings.HasPrefix(f.Name, typed) || strings.HasPrefix(typed, f.Name)) {
			meant = append(meant, "--"+f.Name)
		}
	})
	if len(meant) == 0 {
		return UsageError(err.Error())
	}
	return UsageError(fmt.Sprintf("%v; did you mean %s?", err, strings.Join(meant, " or ")))
}

// adjustBuiltin amends the named one of cobra's own commands. Other runs do not pay for that.
func adjustBuiltin(root *cobra.Command, name string) {
	// Left alone, help and completion answer a misspelt argument with a page of text and success.
	switch name {
	case "help":
		root.InitDefaultHelpCmd()
		if help, _, err := root.Find([]string{name}); err == nil {
			help.Args = func(_ *cobra.Command, topic []string) error {
				_, _, err := root.Find(topic)
				return err
			}
		}
	case "completion":
		root.InitDefaultCompletionCmd()
		if completion, _, err := root.Find([]string{name}); err == nil {
			completion.Args = cobra.ArbitraryArgs
			completion.RunE = func(*cobra.Command, []string) error {
				return UsageError("name a shell: bash, zsh, fish or powershell")
			}
		}
	case cobra.ShellCompRequestCmd, cobra.ShellCompNoDescRequestCmd:
		for _, cmd := range root.Commands() {
			cmd.Flags().VisitAll(func(f *pflag.Flag) { offerNoFiles(cmd, f) })
		}
	}
}

// offerNoFiles keeps the shell from offering file names for a value such as a time.
func offerNoFiles(cmd *cobra.Command, f *pflag.Flag) {
	value, _ := pflag.UnquoteUsage(f)
	if _, has := cmd.GetFlagCompletionFunc(f.Name); !has && value != "" && value != "file" && value != "command" {
		cobra.CheckErr(cmd.RegisterFlagCompletionFunc(f.Name, cobra.NoFileCompletions))
	}
}
