package cli

import (
	"cmp"
	"runtime/debug"

	"github.com/spf13/cobra"
)

// AnswerBare makes the command without a subcommand print its version if asked,
// and otherwise fail as bad usage. Cobra's own version flag would read the build
// information on every run.
func AnswerBare(root *cobra.Command, console *Console, stamped string) {
	show := root.Flags().BoolP("version", "v", false, "print the version")
	root.RunE = func(cmd *cobra.Command, _ []string) error {
		if *show {
			console.Print([]byte(cmd.Name() + " " + Version(stamped) + "\n"))
			return nil
		}
		console.Notef("%s", cmd.UsageString())
		return Trouble
	}
}

// Version returns the version to show: the one stamped by the linker, or else
// the one that the go command recorded, which is the module's version or is
// derived from the checkout.
func Version(stamped string) string {
	if stamped != "" {
		return stamped
	}
	info, ok := debug.ReadBuildInfo()
	if !ok || info.Main.Version == "(devel)" {
		return "devel"
	}
	return cmp.Or(info.Main.Version, "devel")
}
