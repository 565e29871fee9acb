package sat

// A mark is a passing note on a variable.
type mark uint8

const (
	unmarked       mark = iota
	implied             // in the clause being learnt, or forced by what is
	needed              // not forced by the clause being learnt
	listedPositive      // in the clause being added
	listedNegative
)

func listed(l Lit) mark { return listedPositive + mark(l&1) }

// learn derives a clause from a conflict above level 0, jumps back to the
// first level at which that clause forces a literal, and assigns it.
func (s *Solver) learn(conflict clause) {
	lits := s.minimize(s.resolve(conflict))
	for _, v := range s.marked {
		s.vars[v].mark = unmarked
	}
	s.marked = s.marked[:0]
	s.order.decay()
	if len(lits) == 1 {
		s.backtrack(0)
		s.assign(lits[0], noClause)
		return
	}
	// The second watch must be the literal that backtracking frees first.
	for i := 2; i < len(lits); i++ {
		if s.level(lits[i]) > s.level(lits[1]) {
			lits[1], lits[i] = lits[i], lits[1]
		}
	}
	c := s.store(lits, s.countLevels(lits))
	s.backtrack(s.level(lits[1]))
	s.assign(lits[0], c)
}

func (s *Solver) level(l Lit) int32 { return s.vars[l.Var()].level }

func (s *Solver) setMark(v Var, m mark) {
	s.vars[v].mark = m
	s.marked = append(s.marked, v)
}

// resolve replaces literals of the conflict by their reasons, latest first,
// until only one is of the current level: the first unique implication point.
// That one comes first in the result.
func (s *Solver) resolve(c clause) []Lit {
	lits := append(s.lits[:0], 0)
	current, pending := int32(len(s.levels)), 0
	for i := len(s.trail) - 1; ; i-- {
		from := s.literals(c)
		s.steps += int64(len(from))
		for _, l := range from {
			v := s.vars[l.Var()]
			if v.mark != unmarked || v.level == 0 {
				continue
			}
			s.setMark(l.Var(), implied)
			s.order.bump(l.Var())
			if v.level == current {
				pending++
			} else {
				lits = append(lits, l)
			}
		}
		for s.vars[s.trail[i].Var()].mark == unmarked {
			i--
		}
		if pending--; pending == 0 {
			lits[0] = s.trail[i].Not()
			s.lits = lits
			return lits
		}
		c = s.vars[s.trail[i].Var()].reason
	}
}

// A levelSet holds levels modulo 64, so it may hold more than were put in.
type levelSet uint64

func only(level int32) levelSet { return 1 << (level & 63) }

// minimize removes the literals whose failure the others force.
func (s *Solver) minimize(lits []Lit) []Lit {
	var levels levelSet
	for _, l := range lits[1:] {
		levels |= only(s.level(l))
	}
	kept := lits[:1]
	for _, l := range lits[1:] {
		if s.vars[l.Var()].reason == noClause || !s.redundant(l.Var(), levels) {
			kept = append(kept, l)
		}
	}
	return kept
}

// A frame is a variable whose reason has been read up to next.
type frame struct {
	v    Var
	next int32
}

// redundant reports whether every path back from root through the reasons ends
// in the clause being learnt, whose levels are given. Marks remember the answer
// for each variable passed, so no reason is read twice for one conflict.
func (s *Solver) redundant(root Var, levels levelSet) bool {
	s.stack = append(s.stack[:0], frame{v: root})
	for {
		s.steps++
		top := &s.stack[len(s.stack)-1]
		reason := s.literals(s.vars[top.v].reason)
		if int(top.next) == len(reason) {
			if len(s.stack) == 1 {
				return true
			}
			s.setMark(top.v, implied)
			s.stack = s.stack[:len(s.stack)-1]
			continue
		}
		cause := reason[top.next].Var()
		top.next++
		switch v := s.vars[cause]; {
		case cause == top.v || v.level == 0 || v.mark == implied:
		case v.mark == needed || v.reason == noClause || levels&only(v.level) == 0:
			for _, f := range s.stack[1:] {
				s.setMark(f.v, needed)
			}
			return false
		default:
			s.stack = append(s.stack, frame{v: cause})
		}
	}
}

// countLevels returns the number of levels among lits, by marking their guesses.
func (s *Solver) countLevels(lits []Lit) int32 {
	guess := func(l Lit) *variable { return &s.vars[s.trail[s.levels[s.level(l)-1]].Var()] }
	var count int32
	for _, l := range lits {
		if g := guess(l); g.mark == unmarked {
			g.mark = needed
			count++
		}
	}
	for _, l := range lits {
		guess(l).mark = unmarked
	}
	return count
}
