package rewrite

import (
	"slices"

	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes/internal/guard"
)

// A Matcher is what factor, reroll and merge share. Each finds two copies of
// some code and keeps one, so every rewrite makes the program smaller.
//
// They work from the leaves up and compare parts as already rewritten. The copy
// that is kept runs in more cases than before, so what the analysis knew inside
// it is not used again.
type Matcher struct {
	Rewriter
	err  error   // of the analysis
	made StmtSet // the statements that are not the input's
}

// NewMatcher returns a matcher that has not yet asked for the analysis.
func NewMatcher(u *Unit) *Matcher {
	return &Matcher{Rewriter: Rewriter{Unit: u}, made: StmtSet{}}
}

// A rule returns what stands for old, given now: old with its parts rewritten.
type rule func(old, now *ir.Stmt) *ir.Stmt

// Run applies a rule to every compound statement. Nested sequences count as one.
func (m *Matcher) Run(apply rule) (*ir.Program, error) {
	p := m.Unit.Program
	body := apply(p.Body, m.visitParts(p.Body, apply))
	if m.Noted() == 0 {
		return p, m.err
	}
	return p.WithBody(m.flatten(body)), m.err
}

func (m *Matcher) visitParts(old *ir.Stmt, apply rule) *ir.Stmt {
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
				now = m.Own(guard.ShallowCopy(old))
			}
			now.Parts[i] = next
		}
	}
	return now
}

func (m *Matcher) Own(s *ir.Stmt) *ir.Stmt {
	m.made[s] = true
	return s
}

// Build returns a statement of the kind and position of s.
func (m *Matcher) Build(s *ir.Stmt, cond *ir.Test, parts ...*ir.Stmt) *ir.Stmt {
	return m.Own(&ir.Stmt{Kind: s.Kind, Pos: s.Pos, Cond: cond, Parts: parts})
}

// Seq joins statements without opening them, so that lifting an arm out of its
// if costs the same at any length.
func (m *Matcher) Seq(parts ...*ir.Stmt) *ir.Stmt {
	if parts = slices.DeleteFunc(slices.Clone(parts), (*ir.Stmt).IsSkip); len(parts) == 1 {
		return parts[0]
	}
	return m.Own(&ir.Stmt{Parts: parts})
}

// flatten opens the sequences that rules have nested.
func (m *Matcher) flatten(s *ir.Stmt) *ir.Stmt {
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

// A ProgramPoint is the start of a statement of the input, narrowed by tests. With no
// statement it is anywhere.
type ProgramPoint struct {
	before *ir.Stmt
	given  []*ir.Test
}

// At returns the start of s, where some tests are given to hold.
func At(s *ir.Stmt, given ...*ir.Test) ProgramPoint { return ProgramPoint{s, given} }

// known returns what holds at p, and false if p is never reached: such code is
// for prune. It is the first to ask for the analysis, so a pass with no
// candidate needs none.
func (m *Matcher) known(p ProgramPoint) (gkat.Knowledge, bool) {
	if m.Facts == nil {
		if m.Facts, m.err = m.Unit.Analysis(); m.err != nil {
			return gkat.Knowledge{}, false
		}
	}
	k := m.Facts.Before(p.before)
	for _, t := range p.given {
		k = k.Assume(t)
	}
	return k, k.Possible()
}

// Excludes reports whether p can be reached, but not with t true.
func (m *Matcher) Excludes(p ProgramPoint, t *ir.Test) bool {
	k, ok := m.known(p)
	return ok && !k.Allows(t)
}

// Same reports whether s and t do the same at p. Neither may hold a label, for
// the analysis does not see the gotos that enter them.
func (m *Matcher) Same(p ProgramPoint, s, t *ir.Stmt) bool {
	k, ok := m.known(p)
	return ok && m.Facts.Same(k, s, t)
}

// Covers reports whether kept can stand for dropped, which is at p, and has
// the same comments.
func (m *Matcher) Covers(kept, dropped *ir.Stmt, p ProgramPoint) bool {
	return (kept.Equal(dropped) || mayCover(kept, dropped) && m.Same(p, kept, dropped)) && m.Unit.Comments().Agree(kept, dropped)
}

// Sole returns the one statement of s, or s if it has none or several.
func Sole(s *ir.Stmt) *ir.Stmt {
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

// GuardOf returns the test under which an if takes its arm of this index.
func GuardOf(s *ir.Stmt, arm int) *ir.Test {
	if arm == 0 {
		return s.Cond
	}
	return ir.Negate(s.Cond)
}
