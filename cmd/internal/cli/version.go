package cli

import (
	"cmp"
	"runtime/debug"
)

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
