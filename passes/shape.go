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

// A census lists the statements of all versions of a program so far.
type census struct {
	lastSeen map[*ir.Stmt]int32 // the number of the latest version with the statement
	version  int32
	fresh    []*ir.Stmt
}

// unshare returns p, or a copy in which no statement occurs twice: the analysis
// tells places apart by pointer. It also returns the statements that are new.
func (c *census) unshare(p *ir.Program) (*ir.Program, []*ir.Stmt) {
	c.version++
	c.fresh = nil
	if body := c.claim(p.Body); body != p.Body {
		p = p.WithBody(body)
	}
	return p, c.fresh
}

// claim counts s and its parts, copying those that this version has already.
func (c *census) claim(s *ir.Stmt) *ir.Stmt {
	own, seen := s, c.lastSeen[s]
	if seen == c.version {
		own = shallowCopy(s)
	}
	for i, part := range s.Parts {
		if claimed := c.claim(part); claimed != part {
			if own == s {
				own = shallowCopy(s)
			}
			own.Parts[i] = claimed
		}
	}
	if c.lastSeen[own] = c.version; own != s || seen == 0 {
		c.fresh = append(c.fresh, own)
	}
	return own
}

// forget removes the new statements of a version that was not kept.
func (c *census) forget() {
	for _, s := range c.fresh {
		delete(c.lastSeen, s)
	}
}

// A stmtSet is a set of statements, by pointer.
type stmtSet map[*ir.Stmt]bool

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
