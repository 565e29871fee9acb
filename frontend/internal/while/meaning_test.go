package while

import (
	"fmt"
	"strings"
	"sync"
	"testing"

	"github.com/whilec/whilec/frontend/internal/expr"
	"github.com/whilec/whilec/grammar"
	"github.com/whilec/whilec/ir"
)

func statement(t *testing.T, text string) *ir.Stmt {
	t.Helper()
	p, err := Parse(text, nil)
	if err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	return p.Body
}

func TestActions(t *testing.T) {
	huge := strings.Repeat("9", 2000)
	for text, want := range map[string]string{
		"p":                       "p <nil>",
		"p()":                     "p <nil>",
		"send(y, (x), y)":         "send(y, x, y) &{[x y] [] true <nil>}",
		"Print(x + 007)":          "print(x + 7) &{[x] [] false <nil>}",
		"print(f(x))":             "print(f(x)) &{[x] [] true <nil>}",
		"x := 0x10":               "x = 16 &{[] [x] false 16}",
		"x = true":                "x = 1 &{[] [x] false 1}",
		"x = -7 / 2":              "x = -7 / 2 &{[] [x] false -3}",
		"x = -7 % 2":              "x = -7 % 2 &{[] [x] false -1}",
		"x = 7 / 0 + 5 % 0":       "x = 7 / 0 + 5 % 0 &{[] [x] false 5}",
		"x = 9 - 2 - 3 * 2":       "x = 9 - 2 - 3 * 2 &{[] [x] false 1}",
		"x = 0 * y":               "x = 0 * y &{[y] [x] false <nil>}",
		"x = ((a - b)) - (c * d)": "x = a - b - c * d &{[a b c d] [x] false <nil>}",
		"x = a + (b + a)":         "x = a + (b + a) &{[a b] [x] false <nil>}",
		"x = (-a) * b":            "x = -a * b &{[a b] [x] false <nil>}",
		"x = -(a * b)":            "x = -(a * b) &{[a b] [x] false <nil>}",
		"x = 1 + next()":          "x = 1 + next() &{[] [x] true <nil>}",
		"x = 2 * " + huge:         "x = 2 * " + huge + " &{[] [x] false <nil>}",
	} {
		a := statement(t, text).Action
		if got := fmt.Sprint(a.Name, " ", a.Effect); got != want {
			t.Errorf("%s: got %s, want %s", text, got, want)
		}
	}
}

func TestPrimitives(t *testing.T) {
	describe := func(p *ir.Primitive) string {
		return fmt.Sprint(p.Name, ": ", *p.Subject, " ", [...]string{"!=", "==", "<", ">=", ">", "<="}[p.Relation], " ", p.Constant)
	}
	for text, want := range map[string]string{
		"(x)":          "x: {x [x] false true <nil>} != 0",
		"ready(x)":     "ready(x): {ready(x) [x] true false <nil>} != 0",
		"x % 2":        "x % 2: {x % 2 [x] false false <nil>} != 0",
		"2":            "2: {2 [] false false 2} != 0",
		"x = 0x3":      "x == 3: {x [x] false true <nil>} == 3",
		"1 + 2 > x":    "1 + 2 > x: {x [x] false true <nil>} < 3",
		"(y + x) ≤ -1": "y + x <= -1: {y + x [x y] false false <nil>} <= -1",
		"x < y":        "x < y: {x <=> y [x y] false false <nil>} < 0",
		"y >= x":       "y >= x: {x <=> y [x y] false false <nil>} <= 0",
		"x < f(y)":     "x < f(y): {f(y) <=> x [x y] true false <nil>} > 0",
		"x != (x)":     "x != x: {x <=> x [x] false false 0} != 0",
		"1 + 1 < 3":    "1 + 1 < 3: {1 + 1 [] false false 2} < 3",
	} {
		p := statement(t, "assert "+text).Cond.Primitive
		if got := describe(p); got != want {
			t.Errorf("%s: got %s, want %s", text, got, want)
		}
		if o := p.Opposite; o != nil {
			written := statement(t, "assert "+o.String()).Cond.Primitive
			if o.Opposite != p || o.Relation != p.Relation.Negated() || describe(o) != describe(written) {
				t.Errorf("%s: its opposite is %s", text, describe(o))
			}
		}
	}
}

func TestSyntaxIsKeptByName(t *testing.T) {
	var syntax expr.Syntax
	if _, err := Parse("while b && x < 0x3 { x := x + 1 }", &syntax); err != nil {
		t.Fatal(err)
	}
	if a := syntax.Actions["x = x + 1"]; a == nil || a.Kind != expr.Assign || a.Args[0].Kind != expr.Sum {
		t.Errorf("got %+v", a)
	}
	if e := syntax.Tests["x >= 3"]; e == nil || e.Relation != ir.GreaterEqual || syntax.Tests["b"] == nil {
		t.Errorf("got %+v", syntax.Tests)
	}
}

func TestIsNameAgreesWithTheLexer(t *testing.T) {
	words := []string{"_", "x1", "1x", "é", "e\u0301", "\u0301", "x٣", "٣", "brea\u212a", "a\u200cb", "a·b", "a\xe9"}
	for _, symbol := range grammar.NewWhileLexer(nil).SymbolicNames {
		words = append(words, symbol, strings.ToLower(strings.TrimSuffix(symbol, "_")))
	}
	for _, word := range words {
		first := newScanner(word).next()
		if lexed := first.kind == grammar.WhileParserNAME && first.text == word; lexed != expr.IsName(word) {
			t.Errorf("%q: the lexer says %v", word, lexed)
		}
	}
}

func TestParsersShareNothing(t *testing.T) {
	var group sync.WaitGroup
	for i := range 4 {
		group.Go(func() {
			text := fmt.Sprintf("if a {\n    é = %d\n} else if b {\n    q\n}\n", i)
			p, err := Parse(text, nil)
			if err != nil {
				t.Error(err)
			} else if got, _ := Append(nil, p); string(got) != text {
				t.Errorf("got %s", got)
			}
		})
	}
	group.Wait()
}
