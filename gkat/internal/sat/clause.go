package sat

import (
	"cmp"
	"slices"
)

// A clause is an offset in the arena, where a header and then two or more
// literals stand. The first two literals are the watched ones.
type clause int32

const noClause clause = -1

// The fields of a clause's header.
const (
	sizeField   = iota
	cursorField // where the search for a literal to watch goes on
	glueField   // the number of levels in a learnt clause; 0 in a given one
	headerSize
)

const (
	dropped      = -1   // the glue of a clause about to be removed
	firstLearnts = 2000 // learnt clauses before the first reduction
	moreLearnts  = 300  // and how many more each reduction allows
)

type watch struct {
	clause  clause
	blocker Lit // a literal of the clause: while it holds, the clause is not read
}

func (s *Solver) literals(c clause) []Lit {
	first := c + headerSize
	return s.arena[first : first+clause(s.arena[c+sizeField])]
}

func (s *Solver) glue(c clause) int32 { return int32(s.arena[c+glueField]) }

// store appends a clause to the arena and watches its first two literals.
func (s *Solver) store(lits []Lit, glue int32) clause {
	c := clause(len(s.arena))
	s.watches[lits[0]] = append(s.watches[lits[0]], watch{c, lits[1]})
	s.watches[lits[1]] = append(s.watches[lits[1]], watch{c, lits[0]})
	s.arena = append(append(s.arena, Lit(len(lits)), 2, Lit(glue)), lits...)
	if glue > 0 {
		s.learnts = append(s.learnts, c)
	}
	return c
}

// crowded reports whether a reduction is due. One reads the whole problem, so
// larger problems have them less often.
func (s *Solver) crowded() bool {
	return len(s.learnts) >= firstLearnts+moreLearnts*s.reductions+len(s.vars)/4
}

// reduce forgets the half of the learnt clauses that span the most levels, the
// older first, and closes the gaps. It runs at level 0, where no reason is read.
func (s *Solver) reduce() {
	s.reductions++
	s.steps += int64(len(s.arena) + len(s.watches))
	s.ranked = append(s.ranked[:0], s.learnts...)
	slices.SortFunc(s.ranked, func(a, b clause) int {
		return cmp.Or(cmp.Compare(s.glue(b), s.glue(a)), cmp.Compare(a, b))
	})
	for _, c := range s.ranked[:len(s.ranked)/2] {
		s.arena[c+glueField] = dropped
	}
	for l := range s.watches {
		s.watches[l] = s.watches[l][:0]
	}
	// Clauses only move down, so the arena can be rewritten while it is read.
	old := s.arena
	s.arena, s.learnts = s.arena[:0], s.learnts[:0]
	for len(old) > 0 {
		end := headerSize + old[sizeField]
		if glue := int32(old[glueField]); glue != dropped {
			s.store(old[headerSize:end], glue)
		}
		old = old[end:]
	}
}
