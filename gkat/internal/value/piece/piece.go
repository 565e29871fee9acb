// Package piece reduces a comparison of two long programs to that of the pieces
// in which they differ. It is trusted.
//
// Both programs are cut at the top level, and no jump but a return crosses a cut.
// Suppose that the runs agree up to a cut, and that all variables are equal there.
// Code that is the same on both sides keeps it so. Any other piece is proved on its
// own, from any values, with an event at its end that shows what it has written.
// That leaves out a variable that one side will not read again. Giving it the
// other side's value changes nothing, and then all are equal at the next cut.
//
// A piece knows nothing of the code before it, so a proof that fails says nothing.
package piece

import (
	"maps"
	"slices"

	"github.com/whilec/whilec/ir"
)

// A Question is two well-formed programs, and the public variables that count
// when they finish, or nil for all.
type Question struct {
	Programs [2]*ir.Program
	Outputs  []ir.Var
}

const (
	minLength = 100 // a program of fewer top-level statements is compared whole
	// A piece takes in up to so many statements before and after a difference. One
	// that is not proved is tried again with wider margins.
	firstMargin, lastMargin, widening = 12, 432, 6
)

// end names the event at the end of a piece, which tells that from a return. It must not
// begin with a zero byte, as the event does that package scheme makes of an effect.
const end = "\x01the end of a piece"

// A cutting is two programs, aligned and surveyed.
type cutting struct {
	Question
	sides [2]*side
	cuts  []cut
}

// A span is the code from one cut to another, by their numbers.
type span struct {
	from, to int
	proved   bool
}

// Prove reports whether the programs are equivalent because prove says so of their pieces.
func Prove(q Question, prove func(Question) bool) bool {
	lists := [2][]*ir.Stmt{q.Programs[0].Body.List(), q.Programs[1].Body.List()}
	if len(lists[0]) < minLength {
		return false
	}
	c := cutting{Question: q, cuts: align(lists)}
	if c.cuts == nil {
		return false
	}
	spans := c.differences()
	if len(spans) == 1 && c.isMost(spans[0]) || !c.survey(lists) {
		return false
	}
	for margin := firstMargin; margin <= lastMargin; margin *= widening {
		spans = c.widen(spans, margin)
		failed := 0
		for i := range spans {
			if s := &spans[i]; !s.proved {
				if c.isMost(*s) {
					return false
				}
				if s.proved = prove(c.question(*s)); !s.proved {
					failed += s.to - s.from + 2*widening*margin
				}
			}
			if failed > len(c.cuts) {
				return false
			}
		}
		if failed == 0 {
			return true
		}
	}
	return false
}

// survey reports whether the programs may be cut: each variable must mean the
// same on both sides, and start alike.
func (c *cutting) survey(lists [2][]*ir.Stmt) bool {
	for i, p := range c.Programs {
		if c.sides[i] = newSide(p, lists[i]); c.sides[i] == nil {
			return false
		}
	}
	for i, p := range c.Programs {
		other := c.sides[1-i]
		for _, d := range p.Private {
			twin, shared := other.private[d.Var]
			if !shared && other.mentions[d.Var] != nil || shared && !sameNumber(d.Value, twin.Value) {
				return false
			}
		}
	}
	return true
}

// isMost reports whether a span is so long that the programs may as well be compared whole.
func (c *cutting) isMost(s span) bool {
	return 2*(c.cuts[s.to].at[0]-c.cuts[s.from].at[0]) > c.cuts[len(c.cuts)-1].at[0]
}

func (c *cutting) differences() (spans []span) {
	for i, cut := range c.cuts {
		if cut.differs {
			spans = append(spans, span{from: i, to: i + 1})
		}
	}
	return spans
}

// widen gives the spans that are not proved a margin, and joins those that then
// overlap. The first margin ends after an opaque action, where little is known.
func (c *cutting) widen(spans []span, margin int) (wider []span) {
	isQuiet := func(cut int) bool {
		return margin == firstMargin && cut > 0 && !c.cuts[cut-1].differs && isOpaque(c.sides[0].list[c.cuts[cut-1].at[0]].Action)
	}
	for _, s := range spans {
		if !s.proved {
			for limit := max(s.from-margin, 0); s.from > limit && !isQuiet(s.from); {
				s.from--
			}
			for limit := min(s.to+margin, len(c.cuts)-1); s.to < limit && !isQuiet(s.to); {
				s.to++
			}
		}
		for n := len(wider); n > 0 && wider[n-1].to > s.from; n-- {
			s, wider = span{from: min(s.from, wider[n-1].from), to: max(s.to, wider[n-1].to)}, wider[:n-1]
		}
		wider = append(wider, s)
	}
	return wider
}

// question returns what is to be proved of a span.
func (c *cutting) question(s span) Question {
	q, from, to := Question{Outputs: []ir.Var{}}, c.cuts[s.from].at, c.cuts[s.to].at
	written := map[ir.Var]bool{} // has each variable that is named
	for i, side := range c.sides {
		r := reader{visit: func(v ir.Var, writes bool) { written[v] = written[v] || writes }}
		for _, stmt := range side.list[from[i]:to[i]] {
			if r.read(stmt); r.returns {
				q.Outputs = c.Outputs
			}
		}
	}
	named := slices.Sorted(maps.Keys(written))
	last := &ir.Action{Name: end, Effect: &ir.Effect{}, Code: &ir.Code{Event: &ir.Event{Name: end}}}
	for _, v := range named {
		_, left := c.sides[0].private[v]
		_, right := c.sides[1].private[v]
		if written[v] && left == right && c.sides[0].isLive(v, to[0], c.Outputs) && c.sides[1].isLive(v, to[1], c.Outputs) {
			last.Effect.Reads, last.Code.Event.Args = append(last.Effect.Reads, v), append(last.Code.Event.Args, ir.Integer().Var(v))
		}
	}
	for i, side := range c.sides {
		q.Programs[i] = ir.NewProgram(append(slices.Clip(side.list[from[i]:to[i]]), ir.Perform(last))...)
		for _, v := range named {
			if d, ok := side.private[v]; ok {
				if s.from > 0 {
					d.Value = nil
				}
				q.Programs[i].Private = append(q.Programs[i].Private, d)
			}
		}
	}
	return q
}
