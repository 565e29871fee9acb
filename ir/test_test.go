package ir

import (
	"cmp"
	"testing"
)

func TestConnectivesOfFewOperands(t *testing.T) {
	if b := Prim("b"); And().Op != OpTrue || Or().Op != OpFalse || And(b) != b || Or(b) != b {
		t.Error("want true for And(), false for Or(), and a single operand as it is")
	}
}

func TestNegate(t *testing.T) {
	b, c := Prim("b"), Prim("c")
	atLeast := &Primitive{Name: "x >= 1"}
	less := &Primitive{Name: "x < 1", Opposite: atLeast}
	for name, n := range map[string]struct{ test, want *Test }{
		"true":          {True(), False()},
		"false":         {False(), True()},
		"a primitive":   {b, Not(b)},
		"a negation":    {Not(b), b},
		"a comparison":  {Holds(less), Holds(atLeast)},
		"a conjunction": {And(b, c), Not(And(b, c))},
	} {
		if !Negate(n.test).Equal(n.want) {
			t.Errorf("the negation of %s is wrong", name)
		}
	}
}

func TestRelations(t *testing.T) {
	for x := range 3 {
		const y = 1
		order := cmp.Compare(x, y)
		for r, want := range map[Relation]bool{
			NotEqual: x != y, Equal: x == y, Less: x < y, GreaterEqual: x >= y, Greater: x > y, LessEqual: x <= y,
		} {
			if r.Holds(order) != want || r.Negated().Holds(order) == want || r.Mirrored().Holds(-order) != want {
				t.Errorf("relation %d, its negation or its mirror is wrong on %d and %d", r, x, y)
			}
		}
	}
}

func TestStringPrefersTheUsersSpelling(t *testing.T) {
	got := [...]string{
		(&Action{Name: "p"}).String(), (&Action{Name: "x = 1", Text: "x := 1"}).String(),
		(&Primitive{Name: "b"}).String(), (&Primitive{Name: "x <= 1", Text: "x ≤ 1"}).String(),
	}
	if want := [...]string{"p", "x := 1", "b", "x ≤ 1"}; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
