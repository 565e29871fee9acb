package passes

import "github.com/whilec/whilec/ir"

// A threader sends each goto straight to where its chain of jumps ends.
type threader struct {
	*rewriter
	*routes
	chains map[place]chain
}

// A chain says where jumps lead, one after the other, from some place.
type chain struct {
	end      place    // not a jump
	lastGoto *ir.Stmt // nil if there is none on the way
	spins    bool     // it has no end
}

func threadJumps(r *rewriter, paths *routes, body *ir.Stmt) *ir.Stmt {
	t := &threader{r, paths, map[place]chain{}}
	return t.statement(body)
}

// follow visits each jump once. Those on its way count as spinning until it has
// found an end, so meeting one again gives the right answer.
func (t *threader) follow(from place) chain {
	var way []place
	c, known := t.chains[from]
	for !known && from != nil && from.IsJump() {
		t.chains[from] = chain{spins: true}
		way, from = append(way, from), t.target(from)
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
	return rebuild(s, s.Cond, parts...)
}

func (t *threader) jump(s *ir.Stmt) *ir.Stmt {
	c := t.follow(s)
	if c.spins {
		t.note(s, "cycle", "replaced "+jumpText(s)+" by fail: it leads round a cycle of jumps with no action")
		return ir.Fail().At(s.Pos)
	}
	if s.Kind != ir.KindGoto {
		return s
	}
	if plain := t.plainJump(t.exits[s].loop, c.end); plain != nil {
		t.note(s, "keyword", "replaced "+jumpText(s)+" by "+jumpText(plain))
		return plain.At(s.Pos)
	}
	if c.lastGoto.Label == s.Label {
		return s
	}
	t.note(s, "thread", "replaced "+jumpText(s)+" by "+jumpText(c.lastGoto)+", to which it leads")
	return c.lastGoto.At(s.Pos)
}

// plainJump returns the break, continue or return that leads from inside loop
// to end, or nil.
func (t *threader) plainJump(loop *ir.Stmt, end place) *ir.Stmt {
	if loop != nil {
		if end == loop {
			return ir.Continue()
		}
		if out := t.follow(t.after(loop)); !out.spins && out.end == end {
			return ir.Break()
		}
	}
	if end == nil {
		return ir.Return()
	}
	return nil
}
