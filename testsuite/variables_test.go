package testsuite_test

import (
	"bytes"
	"testing"

	"github.com/whilec/whilec/frontend"
	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/testsuite/internal/family"
)

// A breadth-first search runs out of budget long before the end of this program.
func TestADifferenceFarIntoAProgramWithVariablesIsFound(t *testing.T) {
	text := family.Mixed(10_000, true)
	var programs []*ir.Program
	for _, last := range []string{"p", "q"} {
		file, err := frontend.Parse("mixed.w", append(bytes.Clone(text), "if x1 == 2 { "+last+" }"...), frontend.While)
		if err != nil {
			t.Fatal(err)
		}
		programs = append(programs, file.Programs[0])
	}
	for _, semantics := range []gkat.Semantics{gkat.Trace, gkat.Process} {
		for i, want := range []gkat.Verdict{gkat.Equivalent, gkat.Different} {
			got, err := gkat.Compare(t.Context(), programs[0], programs[i], gkat.Options{Semantics: semantics})
			if err != nil || got.Verdict != want {
				t.Errorf("under %v: got %v (%s), %v; want %v", semantics, got.Verdict, got.Reason, err, want)
			}
		}
	}
}
