package cli

import (
	"strings"
	"testing"
)

func TestFilterCrash(t *testing.T) {
	const bug = "panic: index out of range\n\ngoroutine 1 [running]:\nout of memory\n"
	for report, want := range map[string]string{
		"":  "",
		bug: bug,
		"runtime: out of memory: cannot allocate 536870912-byte block\nfatal error: out of memory\n": "short\n",
		"fatal error: runtime: cannot allocate memory\n\nruntime stack:\n":                           "short\n",
	} {
		var out strings.Builder
		if filterCrash(&out, strings.NewReader(report), "short"); out.String() != want {
			t.Errorf("%q gives %q", report, out.String())
		}
	}
}
