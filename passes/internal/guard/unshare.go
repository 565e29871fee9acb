package guard

import (
	"slices"

	"github.com/whilec/whilec/gkat/unstable"
	"github.com/whilec/whilec/ir"
)

// An Unsharer lists the statements of all versions of a program so far.
type Unsharer struct {
	lastSeen unstable.StmtMap[int32] // the number of the latest version with the statement
	version  int32
	fresh    []*ir.Stmt
}

// Unshare returns p, or a copy in which no statement occurs twice: the analysis
// tells places apart by pointer. It also returns the statements that are new.
func (c *Unsharer) Unshare(p *ir.Program) (*ir.Program, []*ir.Stmt) {
	c.version++
	c.fresh = nil
	if body := c.claim(p.Body); body != p.Body {
		p = p.WithBody(body)
	}
	return p, c.fresh
}

// claim counts s and its parts, copying those that this version has already.
func (c *Unsharer) claim(s *ir.Stmt) *ir.Stmt {
	own, seen := s, c.lastSeen.Get(s)
	if seen == c.version {
		own = ShallowCopy(s)
	}
	for i, part := range s.Parts {
		if claimed := c.claim(part); claimed != part {
			if own == s {
				own = ShallowCopy(s)
			}
			own.Parts[i] = claimed
		}
	}
	if c.lastSeen.Set(own, c.version); own != s || seen == 0 {
		c.fresh = append(c.fresh, own)
	}
	return own
}

// Forget removes the new statements of a version that was not kept.
func (c *Unsharer) Forget() {
	for _, s := range c.fresh {
		c.lastSeen.Set(s, 0)
	}
}

// ShallowCopy returns a copy of s that has its own list of parts.
func ShallowCopy(s *ir.Stmt) *ir.Stmt {
	t := *s
	t.Parts = slices.Clone(s.Parts)
	return &t
}
