package sat

const (
	reportEvery = 1024 // steps between calls of spend
	restartUnit = 100  // conflicts in the shortest run between restarts
)

// Solve looks for values that satisfy every clause. It reports its work to
// spend as it goes and once at the end, about one step for each clause or
// literal visited, and returns [Unknown] as soon as spend gives false. A later
// call keeps what was learnt.
func (s *Solver) Solve(spend func(steps int64) bool) Status {
	restarts := luby{1, 1}
	conflictsLeft := restartUnit
	for {
		status := Unknown
		switch conflict := s.propagate(); {
		case s.refuted || conflict != noClause && len(s.levels) == 0:
			s.refuted = true
			status = Unsat
		case conflict != noClause:
			s.learn(conflict)
			conflictsLeft--
		case len(s.trail) == len(s.vars):
			status = Sat
		case conflictsLeft <= 0:
			s.backtrack(0)
			conflictsLeft = restartUnit * restarts.next()
		case s.crowded():
			s.backtrack(0)
			s.reduce()
		default:
			s.guess()
		}
		if status == Unknown && s.steps < reportEvery {
			continue
		}
		steps := s.steps
		s.steps = 0
		if !spend(steps) {
			return Unknown
		}
		if status != Unknown {
			return status
		}
	}
}

// luby is Knuth's pair for the sequence 1 1 2 1 1 2 4 ..., whose term is v.
type luby struct{ u, v int }

func (l *luby) next() int {
	if l.u&-l.u == l.v {
		l.u, l.v = l.u+1, 1
	} else {
		l.v *= 2
	}
	return l.v
}

// guess opens a level. Some variable is unset, and all such are in the order.
func (s *Solver) guess() {
	for {
		s.steps++
		v := s.order.pop()
		if l := v.Lit(s.vars[v].phase); s.values[l] == unset {
			s.levels = append(s.levels, int32(len(s.trail)))
			s.assign(l, noClause)
			return
		}
	}
}

func (s *Solver) assign(l Lit, reason clause) {
	s.values[l], s.values[l.Not()] = holds, fails
	v := &s.vars[l.Var()]
	v.level, v.reason, v.phase = int32(len(s.levels)), reason, l&1 == 0
	s.trail = append(s.trail, l)
}

// backtrack undoes every assignment above the level.
func (s *Solver) backtrack(level int32) {
	if int(level) >= len(s.levels) {
		return
	}
	keep := int(s.levels[level])
	for _, l := range s.trail[keep:] {
		s.values[l], s.values[l.Not()] = unset, unset
		s.order.push(l.Var())
	}
	s.trail, s.levels, s.propagated = s.trail[:keep], s.levels[:level], keep
}

// propagate assigns all that the clauses force. It returns a clause whose
// literals all fail, or noClause.
func (s *Solver) propagate() clause {
	for !s.refuted && s.propagated < len(s.trail) {
		failed := s.trail[s.propagated].Not()
		s.propagated++
		if conflict := s.visit(failed); conflict != noClause {
			return conflict
		}
	}
	return noClause
}

// visit attends to the clauses that watch a literal which has just failed.
func (s *Solver) visit(failed Lit) clause {
	watches, values := s.watches[failed], s.values
	s.steps += 1 + int64(len(watches))
	kept := 0
	for i, w := range watches {
		if values[w.blocker] != holds {
			lits := s.literals(w.clause)
			w.blocker = lits[0] ^ lits[1] ^ failed
			if other := values[w.blocker]; other != holds {
				if k := s.replacement(w.clause, lits); k > 0 {
					lits[0], lits[1], lits[k] = w.blocker, lits[k], failed
					s.watches[lits[1]] = append(s.watches[lits[1]], w)
					continue
				}
				if other == fails {
					s.watches[failed] = append(watches[:kept], watches[i:]...)
					return w.clause
				}
				s.assign(w.blocker, w.clause)
			}
		}
		watches[kept] = w
		kept++
	}
	s.watches[failed] = watches[:kept]
	return noClause
}

// replacement returns the index of an unwatched literal that does not fail, or
// 0. It goes round from where it last stopped: starting afresh each time would
// make a long clause quadratic.
func (s *Solver) replacement(c clause, lits []Lit) int {
	k := int(s.arena[c+cursorField])
	for tried := range len(lits) - 2 {
		if s.values[lits[k]] != fails {
			s.arena[c+cursorField] = Lit(k)
			s.steps += int64(tried)
			return k
		}
		if k++; k == len(lits) {
			k = 2
		}
	}
	s.steps += int64(len(lits) - 2)
	return 0
}
