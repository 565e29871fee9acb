package course

import (
	"github.com/whilec/whilec/frontend/internal/expr"
	g "github.com/whilec/whilec/grammar/course"
)

// reserveNothing turns into a name each keyword that stands as a variable. No
// course has all the keywords of the dialect, so each uses some as names.
func (s *source) reserveNothing() {
	assigned := map[string]bool{}
	isProgram := s.at(0).is(g.CourseParserPROGRAM)
	inHeading := (isProgram || s.at(0).is(g.CourseParserFUN)) && s.at(2).is(g.CourseParserLPAREN)
	for i, t := range s.tokens {
		inHeading = inHeading && !t.is(g.CourseParserRPAREN)
		isParameter := inHeading && t.is(g.CourseParserREAD, g.CourseParserPRINT)
		if isParameter || s.isKeyword(t) && s.isAssigned(i) {
			// Those of Pascal's `program p(input, output)` are no variables.
			assigned[s.spelling(t)] = !isParameter || !isProgram
			s.tokens[i].kind = g.CourseParserNAME
		}
	}
	for i, t := range s.tokens {
		if !s.isKeyword(t) {
			continue
		}
		before, word := s.at(i-1), s.spelling(t)
		declared := before.is(g.CourseParserVAR, g.CourseParserTYPE) && !s.at(i-2).is(g.CourseParserCOLON) && !t.is(g.CourseParserTYPE)
		operand := sameLine(before, t) && (before.isOperator() || before.opensGuard() || declared)
		switch {
		case t.is(g.CourseParserANNOTATION),
			operand && !t.beginsOperand() && !t.is(g.CourseParserTYPE, g.CourseParserVAR, g.CourseParserBEGIN) && expr.IsName(word),
			assigned[word] && (operand || sameLine(before, t) && before.is(g.CourseParserLPAREN, g.CourseParserLBRACKET,
				g.CourseParserPRINT, g.CourseParserRETURN, g.CourseParserREAD, g.CourseParserHAVOC, g.CourseParserTO, g.CourseParserDOWNTO)):
			s.tokens[i].kind = g.CourseParserNAME
		}
	}
}

func (s *source) isKeyword(t token) bool {
	if t.start == t.end || t.is(g.CourseParserNAME) {
		return false
	}
	first := s.text[t.start] | 0x20
	return 'a' <= first && first <= 'z'
}

func (s *source) isAssigned(i int) bool {
	before, t, next := s.at(i-1), s.at(i), s.at(i+1)
	switch {
	case t.is(g.CourseParserTYPE) && before.is(g.CourseParserCOLON), t.is(g.CourseParserPROGRAM):
		return false
	case next.is(g.CourseParserEQUALS):
		return !before.isOperator() && !before.opensGuard() &&
			!before.is(g.CourseParserLPAREN, g.CourseParserLBRACKET, g.CourseParserPRINT, g.CourseParserRETURN)
	}
	return next.is(g.CourseParserBECOMES, g.CourseParserUPDATE) || next.is(g.CourseParserSTEP) && t.end == next.start
}

// assignRoles gives each token the role that its neighbours settle: see the
// tokens block of the grammar.
func (s *source) assignRoles() {
	out := s.tokens[:0] // never ahead of i
	var before, lineOpener token
	var counters []string      // of the for loops that no next has closed
	guarded, depth := false, 0 // a loop's guard is under way; the parentheses open
	for i := 0; i < len(s.tokens); i++ {
		t, next := s.tokens[i], s.at(i+1)
		if t.pos.Col == t.indent {
			lineOpener = t
		}
		named := sameLine(before, t) && before.is(g.CourseParserNAME, g.CourseParserPROCEDURE)
		valueFollows := sameLine(t, next) && !next.is(g.CourseParserSEMI) && !next.endsSequence()
		switch t.kind {
		case g.CourseParserWHILE, g.CourseParserFOR:
			if guarded, depth = true, 0; t.is(g.CourseParserFOR) {
				counters = append(counters, expr.FoldWord(s.spelling(next)))
			}
		case g.CourseParserDO:
			if !guarded && next.is(g.CourseParserNAME, g.CourseParserNUMBER) && s.at(i+2).is(g.CourseParserDO) && s.isWord(t, "loop") {
				t.kind = g.CourseParserTIMES_LOOP
			} else if !guarded {
				t.kind = g.CourseParserDO_LOOP
			}
			guarded = t.is(g.CourseParserTIMES_LOOP)
		case g.CourseParserLBRACE:
			guarded = false
		case g.CourseParserSEMI:
			if guarded = guarded && depth > 0; next.is(g.CourseParserELSE, g.CourseParserELIF, g.CourseParserTHEN) {
				continue
			}
		case g.CourseParserLPAREN:
			if depth++; named || sameLine(before, t) && before.is(g.CourseParserREAD, g.CourseParserHAVOC, g.CourseParserRETURNS) {
				t.kind = g.CourseParserARGUMENTS
			}
		case g.CourseParserRPAREN:
			depth--
		case g.CourseParserSTEP:
			if named {
				t.kind = g.CourseParserPOSTFIX
			}
		case g.CourseParserPRINT:
			if !valueFollows && !next.is(g.CourseParserLPAREN) {
				t.kind = g.CourseParserBARE_PRINT
			}
		case g.CourseParserRETURN:
			if !valueFollows {
				t.kind = g.CourseParserHALT
			}
		case g.CourseParserCOLON:
			if valueFollows && next.is(g.CourseParserTYPE) {
				t.kind = g.CourseParserOF_TYPE
			} else if !sameLine(t, next) && lineOpener.is(g.CourseParserWHILE, g.CourseParserFOR) {
				t.kind, guarded = g.CourseParserDO, false
			} else if !sameLine(t, next) && before.is(g.CourseParserELSE) {
				continue
			} else if !sameLine(t, next) && lineOpener.is(g.CourseParserIF, g.CourseParserELIF, g.CourseParserELSE) {
				t.kind = g.CourseParserTHEN
			}
		case g.CourseParserNAME:
			if top := len(counters) - 1; top >= 0 && valueFollows && s.isWord(t, "next") && s.isWord(next, counters[top]) {
				t.kind, t.end, counters = g.CourseParserOD, next.end, counters[:top]
				i++
			} else if t.kind = s.roleOfName(before, i); t.is(g.CourseParserTYPE) {
				continue // the second word of a type
			}
		case g.CourseParserEND:
			if kind := s.twoWordCloser(i); kind != 0 {
				t.kind, t.end = kind, next.end
				i++
			}
		}
		out, before = append(out, t), t
	}
	s.tokens = out
}

// isWord reports whether t is word, which is in lower case, in any letter case.
func (s *source) isWord(t token, word string) bool {
	return int(t.end-t.start) == len(word) && expr.FoldWord(s.spelling(t)) == word
}

// roleOfName returns the kind of the name at i. A few words are keywords only where no name could stand.
func (s *source) roleOfName(before token, i int) int32 {
	switch t, next := s.at(i), s.at(i+1); {
	case s.namesProcedure(before, i):
		return g.CourseParserPROCEDURE
	case !sameLine(t, next):
	case s.isWord(t, "returns") && before.is(g.CourseParserRPAREN) && next.is(g.CourseParserLPAREN):
		return g.CourseParserRETURNS
	case s.isWord(t, "scanf") && next.is(g.CourseParserLPAREN):
		return g.CourseParserSCANF
	case s.isWord(t, "mut") && before.is(g.CourseParserTYPE) && next.is(g.CourseParserNAME):
		return g.CourseParserTYPE
	case s.isWord(t, "error") && next.is(g.CourseParserNAME, g.CourseParserNUMBER) && !before.wantsOperand():
		return g.CourseParserERROR
	}
	return g.CourseParserNAME
}

// twoWordCloser returns the kind of `end if` or the like at i. It returns 0 if
// the second word has a condition on its line, and so begins a statement.
func (s *source) twoWordCloser(i int) int32 {
	second, third := s.at(i+1), s.at(i+2)
	switch {
	case !sameLine(s.at(i), second), sameLine(second, third) && third.beginsOperand():
	case second.is(g.CourseParserIF):
		return g.CourseParserFI
	case second.is(g.CourseParserWHILE, g.CourseParserFOR, g.CourseParserDO):
		return g.CourseParserOD
	case second.is(g.CourseParserPROGRAM):
		return g.CourseParserEND_PROGRAM
	}
	return 0
}

// namesProcedure reports whether the name at i is that of a heading.
func (s *source) namesProcedure(before token, i int) bool {
	t, next := s.at(i), s.at(i+1)
	switch {
	case before.is(g.CourseParserFUN, g.CourseParserPROGRAM):
		return sameLine(before, t) && !next.is(g.CourseParserBECOMES) || before.is(g.CourseParserFUN)
	case before.is(g.CourseParserTYPE):
		return next.is(g.CourseParserLPAREN) && sameLine(t, next)
	case !before.is(0, g.CourseParserRBRACE, g.CourseParserSEMI):
		return false
	case !next.is(g.CourseParserLPAREN):
		return s.spelling(t) == "main" && next.opensBlock()
	}
	for i += 2; s.at(i).is(g.CourseParserNAME, g.CourseParserCOMMA, g.CourseParserTYPE); {
		i++
	}
	return s.at(i).is(g.CourseParserRPAREN) && s.at(i+1).is(g.CourseParserLBRACE)
}
