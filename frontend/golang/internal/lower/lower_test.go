package lower_test

import (
	"errors"
	"go/ast"
	"slices"
	"strings"
	"testing"

	"github.com/whilec/whilec/frontend/golang/internal/lower"
	"github.com/whilec/whilec/ir"
)

func alone(t *testing.T, code string) *lower.Lowered {
	t.Helper()
	l, err := lower.Alone(load(t, file(code)))
	if err != nil {
		t.Fatal(err)
	}
	if err := l.Program.Check(); err != nil {
		t.Fatal(err)
	}
	return l
}

func TestTextReadsAsGo(t *testing.T) {
	f := load(t, file("if list[x] >= 3 {\n\tuse(node{\n\t\tx: 1,\n\t})\n}\nif u < v {\n\tdefer p()\n}"))
	p, _, err := lower.Pair(f, f, nil)
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for s := range p.Body.All() {
		if s.Action != nil {
			got = append(got, s.Pos.String()+" "+s.Action.String())
		} else if s.Cond != nil {
			text := s.Pos.String() + " " + s.Cond.Primitive.String()
			if opposite := s.Cond.Primitive.Opposite; opposite != nil {
				text += " / " + opposite.String()
			}
			got = append(got, text)
		}
	}
	want := []string{"6:4 list[x]", "6:1 list[x] >= 3 / list[x] < 3", "7:2 use(node{ x: 1, })", "11:1 u < v", "12:2 defer p()"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestOrigins(t *testing.T) {
	for code, want := range map[string]lower.Origin{
		"if a && x > 0 { p() }":                 {},
		"if ok() && a { p() }":                  {},
		"if a && ok() { p() }":                  {Synthetic: true, Partial: true},
		"const debug = false; if debug { p() }": {NamedConstant: true},
	} {
		l, found := alone(t, code), false
		for s := range l.Program.Body.All() {
			got, known := l.Stmts[s]
			if known == (s.Kind == ir.KindSeq) {
				t.Errorf("%s: a statement of kind %d has origin %v", code, s.Kind, got)
			}
			if _, ok := got.Node.(*ast.IfStmt); ok && s.Kind == ir.KindIf {
				if found, got.Node = true, nil; got != want || s.Cond.Op == ir.OpFalse {
					t.Errorf("%s: got %+v, want %+v and an open condition", code, got, want)
				}
			}
		}
		if !found {
			t.Errorf("%s: no if", code)
		}
	}
}

func TestNoBody(t *testing.T) {
	f := load(t, file(""))
	f.Body = nil
	var failure *lower.Error
	if _, _, err := lower.Pair(f, f, nil); !errors.As(err, &failure) || failure.Pos.Line != 5 {
		t.Errorf("got %v, want an error on line 5", err)
	}
}

func TestManyLiteralsTakeLinearWork(t *testing.T) {
	const depth, width = 40, 100
	var wide strings.Builder
	for k := range width {
		wide.WriteString("run(func() { use(" + strings.Repeat("1, ", k) + ") })\n")
	}
	nest := func(inner string) lower.Func {
		return load(t, file(wide.String()+strings.Repeat("run(func() {", depth)+inner+strings.Repeat("})", depth)))
	}
	asked := 0
	never := func(_, _ *ir.Program) bool { asked++; return false }
	if _, _, err := lower.Pair(nest("p()"), nest("q()"), never); err != nil {
		t.Fatal(err)
	}
	if limit := 20 * (depth + width); asked > limit {
		t.Errorf("%d comparisons, want at most %d", asked, limit)
	}
}

func TestDeclarationForms(t *testing.T) {
	form := func(code string) string {
		f := load(t, "package p\n"+code)
		return lower.Object(f.Pkg.Scope().Lookup("X"), lower.Definitions)
	}
	for _, c := range []struct {
		before, after string
		same          bool
	}{
		{"const X = 0x10", "const X = 16", true},
		{"const X = 1", "const X = 1.0", false},
		{"const X = 1", "const X int = 1", false},
		{"func X(a int) {}", "func X(b int) {}", true},
		{"func X(a ...int) {}", "func X(a []int) {}", false},
		{"type X struct{ a int }", "type X struct{ a int `k` }", false},
		{"type X[T any] []T", "type X[T comparable] []T", false},
		{"type X = int", "type X int", false},
		{"type X interface{ m() interface{ X } }", "type X interface{ m() interface{ X } }", true},
		{"var X func(a int) int", "var X func(b int) int", true},
		{"var X int", "var X int64", false},
	} {
		if same := form(c.before) == form(c.after); same != c.same {
			t.Errorf("%s and %s: same is %v", c.before, c.after, same)
		}
	}
}
