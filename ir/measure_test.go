package ir

import (
	"slices"
	"testing"
)

func TestMeasure(t *testing.T) {
	b, p := Prim("b"), Act("p")
	s := Seq(Label("L"), p, Skip(), While(b, If(b, Seq(p, Break()), Assert(b))), DoWhile(Goto("L"), b))
	if got, want := s.Measure(), (Measure{Actions: 2, Size: 8}); got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
}

func TestFirstJump(t *testing.T) {
	b, p := Prim("b"), Act("p")
	for _, jump := range []*Stmt{Break(), Continue(), Return(), Goto("L"), DoWhile(p, b)} {
		if s := Seq(Label("L"), While(b, Seq(p, jump)), Return()); s.FirstJump() != jump || E(s) != nil {
			t.Errorf("kind %d is not the first jump, or E is defined on it", jump.Kind)
		}
	}
	if Seq(Label("L"), While(b, p)).FirstJump() != nil {
		t.Error("a label or a while loop counts as a jump")
	}
}

func evaluate(t *Test, atom map[string]bool) bool {
	switch t.Op {
	case OpPrimitive:
		return atom[t.Primitive.Name]
	case OpNot:
		return !evaluate(t.Args[0], atom)
	case OpAnd:
		return !slices.ContainsFunc(t.Args, func(arg *Test) bool { return !evaluate(arg, atom) })
	case OpOr:
		return slices.ContainsFunc(t.Args, func(arg *Test) bool { return evaluate(arg, atom) })
	default:
		return t.Op == OpTrue
	}
}

func TestE(t *testing.T) {
	b, c, p := Prim("b"), Prim("c"), Act("p")
	for name, e := range map[string]struct {
		stmt *Stmt
		want *Test
	}{
		"skip":               {Skip(), True()},
		"fail":               {Fail(), False()},
		"a label":            {Label("L"), True()},
		"an action":          {p, False()},
		"two assertions":     {Seq(Assert(b), Assert(c)), And(b, c)},
		"an action, at last": {Seq(Assert(b), p), False()},
		"an idle first arm":  {If(b, Assert(c), p), And(b, c)},
		"an idle second arm": {If(b, p, nil), Not(b)},
		"a loop":             {While(b, p), Not(b)},
		"a spin":             {While(b, Assert(c)), Not(b)},
	} {
		for bits := range 4 {
			atom := map[string]bool{"b": bits&1 != 0, "c": bits&2 != 0}
			if got := evaluate(E(e.stmt), atom); got != evaluate(e.want, atom) {
				t.Errorf("%s: E is %v on %v", name, got, atom)
			}
		}
	}
}
