package piece

import (
	"math/big"
	"reflect"
	"slices"

	"github.com/whilec/whilec/ir"
)

// A cut is a place between top-level statements in each program. Unless it says
// that they differ, one statement follows before the next cut, the same on both sides.
type cut struct {
	at      [2]int
	differs bool
}

// maxGap is how many top-level statements, of both programs together, one difference may span.
const maxGap = 64

// align returns the cuts from the start to the end, or nil if the lists have too little in common.
func align(lists [2][]*ir.Stmt) []cut {
	cuts, at := make([]cut, 0, len(lists[0])+1), [2]int{}
	for last := [2]int{len(lists[0]), len(lists[1])}; at != last; {
		left, right := lists[0][at[0]:], lists[1][at[1]:]
		if len(left) > 0 && len(right) > 0 && same(left[0], right[0]) {
			cuts, at = append(cuts, cut{at: at}), [2]int{at[0] + 1, at[1] + 1}
			continue
		}
		i, j, ok := gap(left, right)
		if !ok {
			return nil
		}
		cuts, at = append(cuts, cut{at, true}), [2]int{at[0] + i, at[1] + j}
	}
	return append(cuts, cut{at: at})
}

// gap returns how many statements to pass over in each list until both go on alike, or end.
func gap(left, right []*ir.Stmt) (i, j int, ok bool) {
	const evidence = 3
	for sum := 1; sum <= maxGap; sum++ {
		for i = max(sum-len(right), 0); i <= min(sum, len(left)); i++ {
			j = sum - i
			if slices.EqualFunc(left[i:min(i+evidence, len(left))], right[j:min(j+evidence, len(right))], same) {
				return i, j, true
			}
		}
	}
	return 0, 0, false
}

// same reports whether two statements are alike in their descriptions too, and not only in their names.
func same(s, t *ir.Stmt) bool {
	return s == t || s.Kind == t.Kind && sameAction(s.Action, t.Action) && sameTest(s.Cond, t.Cond) && slices.EqualFunc(s.Parts, t.Parts, same)
}

func sameAction(a, b *ir.Action) bool {
	return a == b || a.Name == b.Name && (a.Code != nil && a.Code.Equal(b.Code) || reflect.DeepEqual(a, b))
}

func sameTest(t, u *ir.Test) bool {
	if t == u {
		return true
	}
	if p, q := t.Primitive, u.Primitive; t.Op == ir.OpPrimitive && u.Op == ir.OpPrimitive {
		return p == q || p.Name == q.Name && (p.Value != nil && p.Value.Equal(q.Value) || reflect.DeepEqual(p, q))
	}
	return t.Op == u.Op && slices.EqualFunc(t.Args, u.Args, sameTest)
}

func sameNumber(m, n *big.Int) bool { return m == n || m != nil && n != nil && m.Cmp(n) == 0 }
