package counterexample

import (
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"github.com/whilec/whilec/frontend"
	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
)

func shown(t *testing.T, condition string) string {
	t.Helper()
	file, err := frontend.Parse("c.w", []byte("assert "+condition), frontend.While)
	if err != nil {
		t.Fatal(err)
	}
	var literals []gkat.Literal
	for p := range file.Programs[0].Body.Cond.Primitives() {
		if p.Opposite != nil && len(literals)%2 == 1 {
			literals = append(literals, gkat.Literal{Test: p.Opposite})
		} else {
			literals = append(literals, gkat.Literal{Test: p, Value: true})
		}
	}
	return Printer{Test: frontend.PrintTest}.condition(literals)
}

func TestConditionsAreSimplified(t *testing.T) {
	for _, c := range [][2]string{
		{"i <= n && i >= n", "i == n"},
		{"n + 1 <= i && b && i != n + 1", "n + 1 < i && b"},
		{"x > 0 && x > 5 && x != 2 && x != 9", "x > 5 && x != 9"},
		{"0 < x && x < 2", "x == 1"},
		{"x && x >= 0", "x > 0"},
		{"x < 9 && x == 3 && y < x", "x == 3 && y < x"},
	} {
		if got := shown(t, c[0]); got != c[1] {
			t.Errorf("%s is shown as %s, want %s", c[0], got, c[1])
		}
	}
}

func TestSimplifiedConditionsMeanTheSame(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	operators := []string{"!=", "==", "<", ">=", ">", "<="}
	for range 2000 {
		values := map[string]int{"x": r.IntN(4), "y": r.IntN(4), "1": 1, "2": 2, "3": 3}
		operands := []string{"x", "x", "y", "1", "2", "3"}
		var parts []string
		for len(parts) < 4 {
			a, b, relation := operands[r.IntN(6)], operands[r.IntN(6)], ir.Relation(r.IntN(6))
			if _, err := strconv.Atoi(a + b); err != nil && relation.Holds(values[a]-values[b]) {
				parts = append(parts, a+" "+operators[relation]+" "+b)
			}
		}
		before := strings.Join(parts, " && ")
		after := shown(t, before)
		var sides [2]*ir.Program
		for i, text := range []string{before, after} {
			file, err := frontend.Parse("c.w", []byte("assert "+text), frontend.While)
			if err != nil {
				t.Fatal(err)
			}
			sides[i] = file.Programs[0]
		}
		if result, err := gkat.Compare(t.Context(), sides[0], sides[1], gkat.Options{}); err != nil || result.Verdict != gkat.Equivalent {
			t.Fatalf("%s is shown as %s (%v)", before, after, err)
		}
	}
}
