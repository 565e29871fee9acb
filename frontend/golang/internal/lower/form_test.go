package lower_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/whilec/whilec/gkat"
)

// Each type mentions the one before it twice, so spelling it as a tree would never end.
func TestSharedTypesAreSpelledOnce(t *testing.T) {
	const depth = 60
	for _, c := range []struct{ name, first, next, last string }{
		{"generic", "type T0[U any] struct{ x %s }\n", "type T%d[U any] struct{ a, b *T%d[U] }\n", "T%d[int]"},
		{"recursive", "type T0 struct{ x %s }\n", "type T%[1]d struct{ a, b *T%[2]d; c *T%[1]d }\n", "T%d"},
		{"alias", "type T0 = struct{ x %s }\n", "type T%d = struct{ a, b *T%d }\n", "T%d"},
	} {
		t.Run(c.name, func(t *testing.T) {
			source := func(innermost string) string {
				var b strings.Builder
				fmt.Fprintf(&b, "package p\nfunc F() any {\n"+c.first, innermost)
				for i := range depth {
					fmt.Fprintf(&b, c.next, i+1, i)
				}
				fmt.Fprintf(&b, "return new("+c.last+")\n}", depth)
				return b.String()
			}
			for innermost, want := range map[string]gkat.Verdict{"int": gkat.Equivalent, "uint": gkat.Different} {
				if got := compare(t, load(t, source("int")), load(t, source(innermost))).Verdict; got != want {
					t.Errorf("int against %s: got %v, want %v", innermost, got, want)
				}
			}
		})
	}
}
