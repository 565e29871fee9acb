package passes

import (
	"slices"

	"github.com/whilec/whilec/ir"
)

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

func shallowCopy(s *ir.Stmt) *ir.Stmt {
	t := *s
	t.Parts = slices.Clone(s.Parts)
	return &t
}
