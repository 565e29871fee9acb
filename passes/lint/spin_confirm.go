package lint

import (
	"cmp"
	"slices"

	"github.com/whilec/whilec/gkat/unstable"
	"github.com/whilec/whilec/ir"
)

// confirm looks for runs that show the candidates to spin, and notes which need none.
func (c *checker) confirm(candidates []*candidate) {
	opaque := c.opaqueTests()
	for _, s := range candidates {
		s.opaque = c.Model == nil && !slices.ContainsFunc(s.round, func(p unstable.Passage) bool { return !opaque.all(p.Stmt.Cond) })
	}
	if c.Model == nil && !slices.ContainsFunc(c.sites, func(at site) bool { return !opaque.all(at.Cond) }) {
		return // in plain GKAT the engine is exact
	}
	run, program, err := c.runnable()
	if c.err = err; err != nil {
		return
	}
	// The loops of a model are known by their places.
	byLoop, byPos := map[*site]*candidate{}, map[ir.Pos]*candidate{}
	for _, s := range candidates {
		if byLoop[s.loop] = s; c.Model != nil {
			byPos[s.loop.Pos] = s
		}
	}
	candidateAt := func(loop *site) *candidate { return cmp.Or(byLoop[loop], byPos[loop.Pos]) }
	wants := func(loop *ir.Stmt) bool {
		s := candidateAt(run.byStmt[loop])
		return s != nil && s.shown == nil
	}
	missing := len(candidates)
	found := func(spin unstable.Spin) bool {
		run.startAtHead(spin.Round)
		loop := run.loopOf(spin.Round)
		switch s := candidateAt(loop); {
		case s == nil || c.Model == nil && c.spinHasOtherCause(loop, spin.Round):
		case s.shown == nil:
			s.shown, missing = &spin, missing-1
		case complexity(&spin) < complexity(s.shown):
			s.shown = &spin
		}
		return missing == 0
	}
	var reached map[*ir.Stmt]bool
	reached, c.stopped = c.spins(unstable.SpinQuestion{Program: program, Found: found, Wants: wants, IsOpaque: opaque.all})
	for _, s := range candidates {
		s.opaque = s.opaque && reached[&s.loop.Stmt]
	}
}

// runnable returns the program to run, with the sites of its statements.
func (c *checker) runnable() (*stmtTable, *ir.Program, error) {
	if c.Model == nil {
		p := &ir.Program{Body: &c.sites[0].Stmt}
		for _, d := range c.decls {
			p.Private = append(p.Private, d)
		}
		return c.stmtTable, p, nil
	}
	model := c.Model()
	if err := model.Check(); err != nil {
		return nil, nil, err
	}
	s := &stmtTable{
		sites:  make([]site, 0, len(slices.Collect(model.Body.All()))),
		byStmt: map[*ir.Stmt]*site{}, gotos: map[string][]*site{}, labels: map[string]*site{},
	}
	return s, model.WithBody(s.add(model.Body)), nil
}

// startAtHead turns a round so that it starts with what comes first in the source.
func (s *stmtTable) startAtHead(round []unstable.Passage) {
	place := func(p unstable.Passage) int {
		at := s.byStmt[p.Stmt]
		if at.Kind == ir.KindDoWhile {
			return 2*at.end - 1
		}
		return 2 * at.index
	}
	head := slices.Index(round, slices.MinFunc(round, func(p, q unstable.Passage) int { return place(p) - place(q) }))
	copy(round, slices.Concat(round[head:], round[:head]))
}

// complexity is least for few values that are small and not negative.
func complexity(spin *unstable.Spin) int {
	total := len(spin.Round)
	for _, b := range spin.Values {
		total += 2*b.Value.BitLen() - min(b.Value.Sign(), 0)
	}
	return total
}
