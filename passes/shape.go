package passes

import (
	"slices"

	"github.com/whilec/whilec/ir"
)

// check is [ir.Program.Check] for a tree that may even contain itself, on which
// that would overflow the stack.
func check(p *ir.Program) error {
	if p != nil && stmtCycle(p.Body, nil, 1) {
		return &ir.Error{Message: "a statement or test contains itself"}
	}
	return p.Check()
}

// stmtCycle finds a cycle by Brent's method: a walk that never comes back up
// repeats itself, and so meets the ancestor kept at the last power of two.
func stmtCycle(s, ancestor *ir.Stmt, depth int) bool {
	if s == nil {
		return false
	}
	if s == ancestor || testCycle(s.Cond, nil, 1) {
		return true
	}
	if depth&(depth-1) == 0 {
		ancestor = s
	}
	for _, part := range s.Parts {
		if stmtCycle(part, ancestor, depth+1) {
			return true
		}
	}
	return false
}

func testCycle(t, ancestor *ir.Test, depth int) bool {
	if t == nil {
		return false
	}
	if t == ancestor {
		return true
	}
	if depth&(depth-1) == 0 {
		ancestor = t
	}
	for _, arg := range t.Args {
		if testCycle(arg, ancestor, depth+1) {
			return true
		}
	}
	return false
}

// unshare returns p, or a copy in which no statement occurs twice. The analysis
// tells places apart by pointer.
func unshare(p *ir.Program) *ir.Program {
	if body := (stmtSet{}).claim(p.Body); body != p.Body {
		return p.WithBody(body)
	}
	return p
}

// A stmtSet is a set of statements, by pointer.
type stmtSet map[*ir.Stmt]bool

// claim adds s and its parts to the set, copying those already in it.
func (set stmtSet) claim(s *ir.Stmt) *ir.Stmt {
	own := s
	if set[s] {
		own = shallowCopy(s)
	}
	set[s] = true
	for i, part := range s.Parts {
		if claimed := set.claim(part); claimed != part {
			if own == s {
				own = shallowCopy(s)
			}
			own.Parts[i] = claimed
		}
	}
	return own
}

func shallowCopy(s *ir.Stmt) *ir.Stmt {
	t := *s
	t.Parts = slices.Clone(s.Parts)
	return &t
}

// containing returns the statements of root that match or have a part that
// does. It asks match in source order.
func containing(root *ir.Stmt, match func(*ir.Stmt) bool) stmtSet {
	set := stmtSet{}
	set.collect(root, match)
	return set
}

func (set stmtSet) collect(s *ir.Stmt, match func(*ir.Stmt) bool) bool {
	found := match(s)
	for _, part := range s.Parts {
		found = set.collect(part, match) || found
	}
	if found {
		set[s] = true
	}
	return found
}
