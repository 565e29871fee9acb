package engine

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/whilec/whilec/testsuite/internal/gen"
	"github.com/whilec/whilec/testsuite/internal/property"
)

// A script makes each of a generator's choices from one byte, so that a small
// change to the bytes is a small change to the programs. Past its end the
// choices are pseudo-random, because a generator may draw until one suits it.
type script struct {
	bytes []byte
	rest  rand.PCG
}

func (s *script) Uint64() uint64 {
	if len(s.bytes) == 0 {
		return s.rest.Uint64()
	}
	b := s.bytes[0]
	s.bytes = s.bytes[1:]
	return uint64(b) * 0x0101010101010101 // both the high and the low bits are used
}

func FuzzAgreesWithReference(f *testing.F) {
	families, kinships := property.Families(), gen.Kinships()
	source := rand.NewChaCha8([32]byte{})
	for family := range families {
		for kinship := range kinships {
			choices := make([]byte, 200)
			if _, err := source.Read(choices); err != nil {
				f.Fatal(err)
			}
			f.Add(uint8(family), uint8(kinship), choices)
		}
	}
	f.Fuzz(func(t *testing.T, familyIndex, kinshipIndex uint8, choices []byte) {
		family := families[int(familyIndex)%len(families)]
		left, right := gen.FromSource(&script{bytes: choices}, family.Config).Pair(kinships[int(kinshipIndex)%len(kinships)])
		j := judge{exact: family.IsFactless(), undecided: func(reason string) error {
			if family.IsFactless() {
				return fmt.Errorf("undecided without variables: %s", reason)
			}
			return nil
		}}
		if left, right, err := property.Shrink(left, right, j.agrees); err != nil {
			t.Fatalf("%v\nleft:  %s\nright: %s", err, gen.Format(left), gen.Format(right))
		}
	})
}
