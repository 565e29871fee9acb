package ir

import (
	"slices"
	"testing"
)

func TestAllGoesInSourceOrder(t *testing.T) {
	b, p, q := Prim("b"), Act("p"), Act("q")
	loop := While(b, p)
	branch := If(b, loop, q)
	root := Seq(branch, p)
	want := []*Stmt{root, branch, loop, p, q, p}
	if !slices.Equal(slices.Collect(root.All()), want) {
		t.Error("the statements come in another order")
	}
	var seen []*Stmt
	for s := range root.All() {
		if seen = append(seen, s); s == loop {
			break
		}
	}
	if !slices.Equal(seen, want[:3]) {
		t.Errorf("stopping at the third statement gave %d", len(seen))
	}
}

func TestListOpensSequencesOnly(t *testing.T) {
	p, q := Act("p"), Act("q")
	loop := While(Prim("b"), Seq(p, q))
	if got := Seq(Skip(), Seq(p, Seq(loop, Skip())), q).List(); !slices.Equal(got, []*Stmt{p, loop, q}) {
		t.Errorf("got %d statements, want p, the loop and q", len(got))
	}
	flat := Seq(p, q)
	if flat.List()[0] = q; flat.Parts[0] != p {
		t.Error("editing the list changed the tree")
	}
}

func TestEqualIgnoresOnlyPositionsAndSpelling(t *testing.T) {
	distinct := func() []*Stmt {
		b, c, p, q := Prim("b"), Prim("c"), Act("p"), Act("q")
		return []*Stmt{
			Skip(), Fail(), p, q, Seq(p, q), Seq(q, p), Seq(p, q, p), Seq(Seq(p, q), p),
			Assert(True()), Assert(b), Assert(c), Assert(Not(b)), Assert(And(b, c)), Assert(And(c, b)), Assert(Or(b, c)),
			If(b, p, q), If(b, p, nil), While(b, p), While(c, p), DoWhile(p, b),
			Break(), Continue(), Return(), Goto("L"), Goto("M"), Label("L"),
		}
	}
	for i, s := range distinct() {
		for j, u := range distinct() {
			if got := s.Equal(u.At(Pos{7, 7})); got != (i == j) {
				t.Errorf("statements %d and %d: equal is %v", i, j, got)
			}
		}
	}
	if !Act("x = 16").Equal(Perform(&Action{Name: "x = 16", Text: "x := 0x10"})) {
		t.Error("spelling tells actions apart")
	}
}

func TestCopiesLeaveTheOriginal(t *testing.T) {
	p := Act("p")
	if moved := p.At(Pos{1, 2}); moved.Pos != (Pos{1, 2}) || p.Pos != (Pos{}) {
		t.Errorf("the copy is at %v and the original at %v", moved.Pos, p.Pos)
	}
	program := &Program{Body: p, Private: []Decl{{Var: "x"}}, Comments: []Comment{{Text: "# c"}}}
	if other := program.WithBody(Skip()); program.Body != p || !other.Body.IsSkip() || len(other.Private) != 1 || len(other.Comments) != 1 {
		t.Errorf("WithBody gave %+v and left %+v", other, program)
	}
}

func TestPositionsOrderByLineThenColumn(t *testing.T) {
	got := []Pos{{2, 1}, {1, 9}, {}, {1, 3}}
	if slices.SortFunc(got, Pos.Compare); !slices.Equal(got, []Pos{{}, {1, 3}, {1, 9}, {2, 1}}) {
		t.Errorf("got %v", got)
	}
}
