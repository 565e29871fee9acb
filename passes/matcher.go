package passes

import (
	"slices"

	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
)

// A matcher is what factor, reroll and merge share. Each finds two copies of
// some code and keeps one, so every rewrite makes the program smaller.
//
// They work from the leaves up and compare parts as already rewritten. The copy
// that is kept runs in more cases than before, so what the analysis knew inside
// it is not used again.
type matcher struct {
	rewriter
	err  error   // of the analysis
	made stmtSet // the statements that are not the input's
}

func newMatcher(u *Unit) *matcher {
	return &matcher{rewriter: rewriter{unit: u}, made: stmtSet{}}
}

// A rule returns what stands for old, given now: old with its parts rewritten.
type rule func(old, now *ir.Stmt) *ir.Stmt

// run applies a rule to every compound statement. Nested sequences count as one.
func (m *matcher) run(apply rule) (*ir.Program, error) {
	p := m.unit.Program
	body := apply(p.Body, m.visitParts(p.Body, apply))
	if m.noted() == 0 {
		return p, m.err
	}
	return p.WithBody(m.flatten(body)), m.err
}

func (m *matcher) visitParts(old *ir.Stmt, apply rule) *ir.Stmt {
	now := old
	for i, part := range old.Parts {
		if len(part.Parts) == 0 {
			continue
		}
		next := m.visitParts(part, apply)
		if part.Kind != ir.KindSeq || old.Kind != ir.KindSeq {
			next = apply(part, next)
		}
		if next != part {
			if now == old {
				now = m.own(shallowCopy(old))
			}
			now.Parts[i] = next
		}
	}
	return now
}

func (m *matcher) own(s *ir.Stmt) *ir.Stmt {
	m.made[s] = true
	return s
}

// build returns a statement of the kind and position of s.
func (m *matcher) build(s *ir.Stmt, cond *ir.Test, parts ...*ir.Stmt) *ir.Stmt {
	return m.own(&ir.Stmt{Kind: s.Kind, Pos: s.Pos, Cond: cond, Parts: parts})
}

// seq joins statements without opening them, so that lifting an arm out of its
// if costs the same at any length.
func (m *matcher) seq(parts ...*ir.Stmt) *ir.Stmt {
	if parts = slices.DeleteFunc(slices.Clone(parts), (*ir.Stmt).IsSkip); len(parts) == 1 {
		return parts[0]
	}
	return m.own(&ir.Stmt{Parts: parts})
}

// flatten opens the sequences that rules have nested.
func (m *matcher) flatten(s *ir.Stmt) *ir.Stmt {
	if !m.made[s] {
		return s
	}
	parts := s.List()
	if s.Kind != ir.KindSeq {
		parts = slices.Clone(s.Parts)
	}
	for i, part := range parts {
		parts[i] = m.flatten(part)
	}
	if s.Kind == ir.KindSeq && len(parts) == 1 {
		return parts[0]
	}
	return &ir.Stmt{Kind: s.Kind, Pos: s.Pos, Cond: s.Cond, Parts: parts}
}

// A spot is the start of a statement of the input, narrowed by tests. With no
// statement it is anywhere.
type spot struct {
	before *ir.Stmt
	given  []*ir.Test
}

func at(s *ir.Stmt, given ...*ir.Test) spot { return spot{s, given} }

// known returns what holds at p, and false if p is never reached: such code is
// for prune. It is the first to ask for the analysis, so a pass with no
// candidate needs none.
func (m *matcher) known(p spot) (gkat.Knowledge, bool) {
	if m.facts == nil {
		if m.facts, m.err = m.unit.Analysis(); m.err != nil {
			return gkat.Knowledge{}, false
		}
	}
	k := m.facts.Before(p.before)
	for _, t := range p.given {
		k = k.Assume(t)
	}
	return k, k.Possible()
}

// excludes reports whether p can be reached, but not with t true.
func (m *matcher) excludes(p spot, t *ir.Test) bool {
	k, ok := m.known(p)
	return ok && !k.Allows(t)
}

// same reports whether s and t do the same at p. Neither may hold a label, for
// the analysis does not see the gotos that enter them.
func (m *matcher) same(p spot, s, t *ir.Stmt) bool {
	k, ok := m.known(p)
	return ok && m.facts.Same(k, s, t)
}

// covers reports whether kept can stand for dropped, which is at p, and has
// the same comments.
func (m *matcher) covers(kept, dropped *ir.Stmt, p spot) bool {
	return (kept.Equal(dropped) || mayCover(kept, dropped) && m.same(p, kept, dropped)) && m.unit.comments().agree(kept, dropped)
}

// sole returns the one statement of s, or s if it has none or several.
func sole(s *ir.Stmt) *ir.Stmt {
	for s.Kind == ir.KindSeq {
		var only *ir.Stmt
		for _, part := range s.Parts {
			switch {
			case part.IsSkip():
			case only != nil:
				return s
			default:
				only = part
			}
		}
		if only == nil {
			return s
		}
		s = only
	}
	return s
}

// guardOf returns the test under which an if takes its arm of this index.
func guardOf(s *ir.Stmt, arm int) *ir.Test {
	if arm == 0 {
		return s.Cond
	}
	return ir.Negate(s.Cond)
}
