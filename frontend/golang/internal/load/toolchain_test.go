package load

import "testing"

func TestFlagsThatMayChangeTheLanguage(t *testing.T) {
	for flag, modelled := range map[string]bool{
		"-race": true, "-cover": true, "-gcflags=-m=2": true, `"-gcflags=all=-N -l"`: true, "-modfile=tools.mod": true,
		"-gcflags=-lang=go1.21": false, "--gcflags=m/...=-d=loopvar=1": false, "'-gcflags=-N -lang go1.21'": false,
		"-gcflags=-B": false, "-toolexec=x": false, "-overlay=x.json": false, "-compiler=gccgo": false, "-modfile=/x.mod": false,
	} {
		var toolchain Toolchain
		if toolchain.addFlag(flag); (toolchain.Unmodelled == nil) != modelled {
			t.Errorf("%s: the unmodelled settings are %q", flag, toolchain.Unmodelled)
		}
	}
}
