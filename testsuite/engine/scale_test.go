package engine

import (
	"testing"

	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/testsuite/internal/family"
	"github.com/whilec/whilec/testsuite/internal/property"
)

// The budget counts steps, not time, so a linear one that suffices shows that
// the work is not quadratic: that would be 25 million steps at the least.
func TestFamiliesTakeLinearWork(t *testing.T) {
	property.Slow(t)
	const n = 5_000
	for _, f := range family.All() {
		t.Run(f.Name, func(t *testing.T) {
			plain := f.Plain(n)
			for want, other := range map[gkat.Verdict]*ir.Program{gkat.Equivalent: f.Rewritten(n), gkat.Different: f.Changed(n)} {
				for semantics, pair := range map[gkat.Semantics][2]*ir.Program{gkat.Trace: {plain, other}, gkat.Process: {other, plain}} {
					got, err := gkat.Compare(t.Context(), pair[0], pair[1], gkat.Options{Semantics: semantics, Budget: 2_000 * n})
					if err != nil || got.Verdict != want {
						t.Errorf("under %v: got %v (%s), %v; want %v", semantics, got.Verdict, got.Reason, err, want)
					}
				}
			}
		})
	}
}
