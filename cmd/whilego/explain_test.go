package main

import (
	"strings"
	"testing"

	"github.com/whilec/whilec/frontend/golang"
)

func TestALongWitnessShowsWhereTheResultsDiffer(t *testing.T) {
	for _, shared := range []int{0, 119, 121, 1000} {
		result := func(word string) string {
			return "returns " + strings.Repeat("é", shared) + word + strings.Repeat("z", 1000)
		}
		got := witnessSentence(&golang.Witness{Call: "F()", Old: result("OLD"), New: result("NEW")})
		if !strings.Contains(got, "OLD") || !strings.Contains(got, "NEW") || len([]rune(got)) > 500 {
			t.Errorf("after %d shared characters: %s", shared, got)
		}
	}
}
