package lint_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/whilec/whilec/frontend"
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes/lint"
)

func spins(t *testing.T, text string, model func() *ir.Program) []lint.Finding {
	t.Helper()
	rules, err := lint.Select("spin")
	if err != nil {
		t.Fatal(err)
	}
	report, err := lint.Check(t.Context(), parse(t, text), lint.Options{Rules: rules, PrintTest: frontend.PrintTest, Model: model})
	if err != nil || report.Incomplete != nil {
		t.Fatal(err, report.Incomplete)
	}
	return report.Findings
}

func TestNoSpinThatValuesRuleOut(t *testing.T) {
	for _, text := range []string{
		"x = 0; y = 5; while y < x { skip }",
		"while x < y && y < z { if x < z { x = x + 1 } }",
		"while x * x < 0 { skip }",
		"while x > 0 { if x % 2 == 0 { x = x / 2 } else if x % 2 == 1 { x = x - 1 } }",
		"y = x + 1; while y <= x { skip }",
		"y = x - x; while y { skip }",
		"y = x; assert y == 0; while x { skip }",
		"assert x < y; assert y < z; again: if z < x { goto again }",
		"i = 0; while i < 10 { i = i + 1 }; while i > 10 { skip }",
		"var k = 3\nk = k + 1; p; while k < 4 { skip }",
		"input(x); y = 2 * x; while y == 7 { skip }",
		"x = 0; y = 5; if y < x { while b { skip } }",
		"x = y; while f(x) && !f(y) { skip }",
		"while f(x) + 1 > 3 && f(x) < 1 { skip }",
		"while f(x) * 2 == 1 { skip }",
	} {
		for _, f := range spins(t, text, nil) {
			t.Errorf("%s: %s", text, f.Message)
		}
	}
}

func TestSpinsAreShown(t *testing.T) {
	for text, ending := range map[string]string{
		"x = 5; y = 0; while y < x { skip }":                                  "as when `x = 5` and `y = 0`",
		"x = 0; y = 5; p; while y < x && y == 8 && x < 10 { skip }":           "as when `x = 9` and `y = 8`",
		"x = 0; input(x); while x * 3 == 21 { skip }":                         "as when `x = 7`",
		"i = 0; while i < 5000 { if i != 4000 { i = i + 1 } }":                "as when `i = 4000`",
		"while x > 0 { if x > 1 { x = x - 1 } }":                              "as when `x = 1`",
		"while x != 0 { if x % 2 == 0 { p } else if x % 2 == 1 { q } }":       "as when `x = -1`",
		"assert a == 11; assert b == 22; assert c == 33; while a + b == c {}": "as when `a = 11`, `b = 22` and `c = 33`",
		"while x > 4 { if x * x < 0 { continue }; if x != 9 { p } }":          "as when `x = 9`",
		"x = f(y); while x == 12 { skip }":                                    "as when `x = 12`",
		"while ready(x) { if busy { p } }":                                    "`busy` is false on line 1",
		"i = 0; while i < 100000000 { i = i + 1 }; while b { skip }":          "`b` is true on line 1",
		"b = 1; b = b + b; while b { skip }":                                  "`b` is true on line 1",
	} {
		if found := spins(t, text, nil); len(found) != 1 || !strings.HasSuffix(found[0].Message, ending) {
			t.Errorf("%s: got %v, want one spin that ends in %q", text, found, ending)
		}
	}
}

func TestEachOfManySpinsIsShown(t *testing.T) {
	const n = 2000
	var text strings.Builder
	for i := range n {
		fmt.Fprintf(&text, "while x%[1]d > %[1]d { if x%[1]d > y { x%[1]d = x%[1]d - 1 } }; p\n", i)
	}
	if found := spins(t, text.String(), nil); len(found) != n {
		t.Errorf("got %d spins, want %d", len(found), n)
	}
}

func TestAModelDecidesSpins(t *testing.T) {
	for model, want := range map[string]int{"p\nwhile x < x + 1 { skip }": 1, "p\nwhile x > x + 1 { skip }": 0} {
		if found := spins(t, "p\nwhile b { skip }", func() *ir.Program { return parse(t, model) }); len(found) != want {
			t.Errorf("%q: got %v, want %d spins", model, found, want)
		}
	}
}
