package jumps

import (
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes/internal/rewrite"
)

// A threader sends each goto straight to where its chain of jumps ends.
type threader struct {
	*rewrite.Rewriter
	*rewrite.Routes
	chains map[rewrite.Place]chain
}

// A chain says where jumps lead, one after the other, from some place.
type chain struct {
	end      rewrite.Place // not a jump
	lastGoto *ir.Stmt      // nil if there is none on the way
	spins    bool          // it has no end
}

func threadJumps(r *rewrite.Rewriter, paths *rewrite.Routes, body *ir.Stmt) *ir.Stmt {
	t := &threader{r, paths, map[rewrite.Place]chain{}}
	return t.statement(body)
}

// follow visits each jump once. Those on its way count as spinning until it has
// found an end, so meeting one again gives the right answer.
func (t *threader) follow(from rewrite.Place) chain {
	var way []rewrite.Place
	c, known := t.chains[from]
	for !known && from != nil && from.IsJump() {
		t.chains[from] = chain{spins: true}
		way, from = append(way, from), t.Target(from)
		c, known = t.chains[from]
	}
	if !known {
		c = chain{end: from}
	}
	for i := len(way) - 1; i >= 0; i-- {
		if c.lastGoto == nil && way[i].Kind == ir.KindGoto {
			c.lastGoto = way[i]
		}
		t.chains[way[i]] = c
	}
	return c
}

func (t *threader) statement(s *ir.Stmt) *ir.Stmt {
	if s.IsJump() {
		return t.jump(s)
	}
	parts := make([]*ir.Stmt, len(s.Parts))
	for i, part := range s.Parts {
		parts[i] = t.statement(part)
	}
	return rewrite.Rebuild(s, s.Cond, parts...)
}

func (t *threader) jump(s *ir.Stmt) *ir.Stmt {
	c := t.follow(s)
	if c.spins {
		t.Note(s, "cycle", "replaced "+jumpText(s)+" by fail: it leads round a cycle of jumps with no action")
		return ir.Fail().At(s.Pos)
	}
	if s.Kind != ir.KindGoto {
		return s
	}
	if plain := t.plainJump(t.LoopAround(s), c.end); plain != nil {
		t.Note(s, "keyword", "replaced "+jumpText(s)+" by "+jumpText(plain))
		return plain.At(s.Pos)
	}
	if c.lastGoto.Label == s.Label {
		return s
	}
	t.Note(s, "thread", "replaced "+jumpText(s)+" by "+jumpText(c.lastGoto)+", to which it leads")
	return c.lastGoto.At(s.Pos)
}

// plainJump returns the break, continue or return that leads from inside loop
// to end, or nil.
func (t *threader) plainJump(loop *ir.Stmt, end rewrite.Place) *ir.Stmt {
	if loop != nil {
		if end == loop {
			return ir.Continue()
		}
		if out := t.follow(t.After(loop)); !out.spins && out.end == end {
			return ir.Break()
		}
	}
	if end == nil {
		return ir.Return()
	}
	return nil
}
