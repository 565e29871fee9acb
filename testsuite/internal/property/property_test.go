package property

import (
	"slices"
	"strings"
	"testing"

	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/testsuite/internal/gen"
)

// The law panics on pairs that only S3 equates, as a wrong checker might.
func TestShrinkFindsASmallPair(t *testing.T) {
	law := func(left, right *ir.Program) error {
		if Preserved(left, right, gkat.Trace) == nil && Preserved(left, right, gkat.Process) != nil {
			panic("S3")
		}
		return nil
	}
	var sizes []int
	for seed := range uint64(100) {
		left, right := gen.New(seed, Families()[0].Config).Pair(gen.RewrittenWithS3)
		left, right, err := Shrink(left, right, law)
		if err == nil {
			continue
		}
		if !strings.HasPrefix(err.Error(), "panic: S3") || try(law, left, right) == nil {
			t.Fatalf("seed %d: the shrunk pair does not fail with %v", seed, err)
		}
		sizes = append(sizes, left.Body.Measure().Size+right.Body.Measure().Size)
	}
	if slices.Sort(sizes); len(sizes) == 0 || sizes[len(sizes)/2] > 5 {
		t.Errorf("the shrunk pairs have the sizes %v, want half of them at most 5", sizes)
	}
}

func TestEnvironmentChoosesRounds(t *testing.T) {
	t.Setenv("WHILEC_SEED", "40")
	t.Setenv("WHILEC_ROUNDS", "3")
	if seed, rounds := Setting(t, "WHILEC_SEED", 0), Setting(t, "WHILEC_ROUNDS", 9); seed != 40 || rounds != 3 {
		t.Errorf("got seed %d and %d rounds, want 40 and 3", seed, rounds)
	}
}
