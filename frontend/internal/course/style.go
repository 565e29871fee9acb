package course

import (
	"slices"

	"github.com/antlr4-go/antlr/v4"

	g "github.com/whilec/whilec/grammar/course"
)

// A style is the way in which a whole file marks the extent of its bodies. In
// the zero style a body is one statement, which may be a block.
type style struct {
	closedIfs   bool // an if ends in fi or end
	closedLoops bool // a loop ends in od, done or end
	nestedElse  bool // the if of `else if` has a closer of its own
	indented    bool // a body is the lines that are indented under its keyword
}

// styles lists those that the file's closers allow, the likeliest first.
func (s *source) styles() []style {
	has := map[int32]int{}
	elseIf := false
	for i, t := range s.tokens[:len(s.tokens)-1] {
		has[t.kind]++
		elseIf = elseIf || s.isElseIf(i)
	}
	spareEnds := has[g.CourseParserEND] - has[g.CourseParserBEGIN] - has[g.CourseParserTIMES_LOOP]
	choices := func(openers, closers int) []bool {
		switch {
		case closers > 0:
			return []bool{true}
		case openers > 0 && spareEnds > 0:
			return []bool{true, false}
		}
		return []bool{false}
	}
	var list []style
	for _, ifs := range choices(has[g.CourseParserIF], has[g.CourseParserFI]) {
		for _, loops := range choices(has[g.CourseParserWHILE]+has[g.CourseParserFOR], has[g.CourseParserOD]) {
			// Only a wrapper could take an end that closes no begin, if or loop.
			if !ifs && !loops && len(list) > 0 && spareEnds > 1 {
				continue
			}
			list = append(list, style{closedIfs: ifs, closedLoops: loops})
			if ifs && elseIf {
				list = append(list, style{closedIfs: ifs, closedLoops: loops, nestedElse: true})
			}
		}
	}
	return list
}

func (s *source) isElseIf(i int) bool {
	return s.at(i).is(g.CourseParserELSE) && s.at(i+1).is(g.CourseParserIF) && sameLine(s.at(i), s.at(i+1))
}

// in returns the source with the tokens that the grammar has for the style.
func (s *source) in(st style) *source {
	out := *s
	out.tokens, out.warnings = make([]token, 0, len(s.tokens)), append(s.warnings[:0:0], s.warnings...)
	out.doubts = slices.Clone(s.doubts)
	var margins []int32 // of the indented bodies that are open
	for i := 0; i < len(s.tokens); i++ {
		t, next := s.tokens[i], s.at(i+1)
		for len(margins) > 0 && (t.indent < margins[len(margins)-1] || t.is(antlr.TokenEOF)) {
			margins = margins[:len(margins)-1]
			last := s.at(i - 1)
			out.tokens = append(out.tokens, token{kind: g.CourseParserRBRACE, start: last.end, end: last.end, pos: last.pos})
		}
		if !st.nestedElse && s.isElseIf(i) {
			t.kind, t.end = g.CourseParserELIF, next.end
			i++
		}
		switch {
		case st.closedIfs && t.is(g.CourseParserIF):
			t.kind = g.CourseParserCLOSED_IF
		case st.closedIfs && t.is(g.CourseParserELIF):
			t.kind = g.CourseParserCLOSED_ELIF
		case st.closedIfs && t.is(g.CourseParserELSE):
			t.kind = g.CourseParserCLOSED_ELSE
		case st.closedLoops && t.is(g.CourseParserWHILE) && !s.braceFollowsGuard(i):
			t.kind = g.CourseParserCLOSED_WHILE
		case st.closedLoops && t.is(g.CourseParserFOR) && !s.braceFollowsGuard(i):
			t.kind = g.CourseParserCLOSED_FOR
		}
		out.tokens = append(out.tokens, t)
		if st.indented && t.is(g.CourseParserTHEN, g.CourseParserELSE, g.CourseParserDO) && next.indent > t.indent {
			margins = append(margins, next.indent)
			out.tokens = append(out.tokens, token{kind: g.CourseParserLBRACE, start: t.end, end: t.end, pos: t.pos})
		}
	}
	return &out
}

// braceFollowsGuard reports whether the loop at i is written as in C, and so takes no closer.
func (s *source) braceFollowsGuard(i int) bool {
	for _, t := range s.tokens[i+1:] {
		if t.opensGuard() || t.isCloser() || t.is(g.CourseParserDO, g.CourseParserFOR, g.CourseParserLBRACE) {
			return t.is(g.CourseParserLBRACE)
		}
	}
	return false
}

// groupsBodies reports whether the file ever brackets a body, which shows that indentation does not.
func (s *source) groupsBodies() bool {
	for i, t := range s.tokens {
		if t.is(g.CourseParserLBRACE, g.CourseParserBEGIN, g.CourseParserTIMES_LOOP) ||
			t.opensBlock() && s.at(i-1).is(g.CourseParserTHEN, g.CourseParserELSE, g.CourseParserDO) {
			return true
		}
	}
	return false
}
