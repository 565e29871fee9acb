package cli

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"
)

// A UsageError says that the command line itself is wrong.
type UsageError string

func (e UsageError) Error() string { return string(e) }

// Run executes a command line and returns its exit code.
func Run(root *cobra.Command, console *Console, args []string) Code {
	root.SilenceErrors, root.SilenceUsage = true, true
	root.SetArgs(append([]string{}, args...)) // cobra takes nil to mean os.Args
	root.SetOut(console)
	root.SetErr(console.Err)
	root.SetFlagErrorFunc(flagError)
	if len(args) > 0 {
		adjustBuiltin(root, args[0])
	}

	cmd, err := root.ExecuteC()
	if console.failed != nil {
		err = console.failed
	}
	if err == nil {
		return OK
	}
	if code, ok := errors.AsType[Code](err); ok {
		return code
	}
	console.Report(err)
	if _, usage := errors.AsType[UsageError](err); usage || cmd == root && console.failed == nil {
		fmt.Fprintf(console.Err, "Run '%s --help' for usage.\n", cmd.CommandPath())
	}
	return Trouble
}
