package lint

import (
	"cmp"
	"fmt"

	"github.com/whilec/whilec/ir"
)

const unreachable = "unreachable"

func unreachableRule() Rule {
	return Rule{
		Name:    unreachable,
		Summary: "code that no run reaches",
		Help: "No run reaches this statement. A stretch of such code is reported once, at its start. " +
			"Code behind a constant condition, a failing assertion or an endless loop is left to the rule for that. " +
			"Remove the code, or mend the jump before it.",
		check: func(c *checker) { c.findUnreachable(&c.sites[0], barrier{}) },
	}
}

// A barrier says why control does not come to some place.
type barrier struct {
	cause    *site // nil if control does come
	answered bool  // a finding or a veto already covers what lies behind it
}

// findUnreachable takes the barrier before a statement, and returns the one after.
func (c *checker) findUnreachable(at *site, b barrier) barrier {
	switch {
	case at.live:
		b = barrier{}
	case at.Kind == ir.KindLabel:
		// A goto from earlier code is itself unreachable, and has been dealt with.
		gotos := c.gotos[at.Label]
		b.answered = b.answered || len(gotos) > 0 && gotos[0].index < at.index
	case at.Kind != ir.KindSeq && !b.answered && b.cause != nil:
		b.answered = c.report(unreachable, at, nil, func() string { return "this code never runs, since " + c.blocks(b.cause) })
	}
	switch {
	case at.Kind == ir.KindSeq:
		for i := range at.Parts {
			b = c.findUnreachable(c.part(at, i), b)
		}
	case at.Kind == ir.KindIf:
		return c.afterIf(at, b)
	case at.IsLoop():
		return c.afterLoop(at, b)
	case !at.live:
	case at.alwaysFails():
		return barrier{at, c.answersFor(failingAssert, at)}
	case at.Kind == ir.KindGoto && c.labels[at.Label].trap:
		return barrier{at, c.answersFor(endlessLoop, c.labels[at.Label])}
	case at.IsJump() || at.IsFail():
		return barrier{cause: at}
	}
	return b
}

// arm returns the barrier where the condition of at has the given value.
func (c *checker) arm(at *site, value bool, before barrier) barrier {
	if at.constant && at.value != value {
		return barrier{at, c.answersFor(constantCondition, at)}
	}
	return before
}

func (c *checker) afterIf(at *site, b barrier) barrier {
	then := c.findUnreachable(c.part(at, 0), c.arm(at, true, b))
	b.answered = b.answered || !at.live && then.answered
	otherwise := c.findUnreachable(c.part(at, 1), c.arm(at, false, b))
	switch {
	case then.cause == nil || otherwise.cause == nil:
		return barrier{}
	case !at.live:
		return barrier{otherwise.cause, then.answered || otherwise.answered}
	}
	return barrier{at, then.answered || otherwise.answered}
}

func (c *checker) afterLoop(at *site, b barrier) barrier {
	if at.Kind == ir.KindWhile {
		b = c.arm(at, true, b)
	}
	end := c.findUnreachable(c.part(at, 0), b)
	// The loop may well be left. This matters only if what follows does not run.
	switch {
	case c.inside(at).deadExits > 0 && at.live:
		return barrier{at, true}
	case at.trap && at.constant:
		return barrier{at, c.answersFor(endlessLoop, at) || !isLiteral(at.Cond) && c.answersFor(constantCondition, at)}
	case at.constant && !isLiteral(at.Cond):
		return barrier{at, c.answersFor(constantCondition, at)}
	case at.constant:
		return barrier{at, end.answered}
	}
	return barrier{cmp.Or(end.cause, at), end.answered}
}

// blocks says how a statement keeps control from what follows it or is in it.
func (c *checker) blocks(at *site) string {
	if c.PrintBarrier != nil && !at.constant {
		if text := c.PrintBarrier(at.original); text != "" {
			return text
		}
	}
	line := at.Pos.Line
	switch {
	case at.IsFail():
		return fmt.Sprintf("every run fails on line %d", line)
	case at.IsJump():
		word := map[ir.Kind]string{ir.KindBreak: "break", ir.KindContinue: "continue", ir.KindReturn: "return"}[at.Kind]
		return fmt.Sprintf("it follows the %s on line %d", cmp.Or(word, "jump"), line)
	case at.constant && (!at.IsLoop() || !at.value || !isLiteral(at.Cond)):
		return fmt.Sprintf("%s on line %d is %s", c.test(at.Cond), line, c.always(at, at.Cond, at.value))
	case at.IsLoop():
		return fmt.Sprintf("no run gets past the loop on line %d", line)
	}
	return fmt.Sprintf("neither arm of the if on line %d comes to its end", line)
}
