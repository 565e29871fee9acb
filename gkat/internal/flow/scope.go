package flow

import (
	"github.com/whilec/whilec/gkat/internal/logic"
	"github.com/whilec/whilec/ir"
)

// A Scope turns the tests of one program into guards.
type Scope struct {
	*Alphabet
	large       map[*ir.Test]logic.Guard
	remembering int // the levels of the test at hand that large may still hold
	indicators  map[ir.Var]indicator
	initial     valuation
	prelude     []*ir.Stmt
	flags       map[int32]comparison // by the number of a test of a variable
	operands    []logic.Guard
	lowered     int // primitive tests turned into guards
}

// An indicator is a position in a valuation.
type indicator int32

const noIndicator indicator = -1

// A valuation holds the value of each indicator.
type valuation []logic.Value

// unset is the value of an indicator that still holds its input, or that is
// not read again.
const unset logic.Value = -1

func (s *Scope) addIndicator(d ir.Decl) {
	if s.indicators == nil {
		s.indicators, s.flags = map[ir.Var]indicator{}, map[int32]comparison{}
	}
	s.indicators[d.Var] = indicator(len(s.initial))
	value := unset
	if d.Value == nil {
		s.Framed = true
	} else if scale := s.scaleOfVariable(d.Var); scale != nil {
		value, _ = scale.rank(d.Value)
	}
	s.initial = append(s.initial, value)
}

// assignment returns the indicator that an action sets, if any, and its new value.
func (s *Scope) assignment(action *ir.Action) (indicator, logic.Value) {
	if s.indicators == nil {
		return noIndicator, unset
	}
	e := s.effect(action)
	if e == nil || e.Value == nil {
		return noIndicator, unset
	}
	i, ok := s.indicators[e.Writes[0]]
	if !ok {
		return noIndicator, unset
	}
	value := unset
	if scale := s.scaleOfVariable(e.Writes[0]); scale != nil {
		value, _ = scale.rank(e.Value)
	}
	return i, value
}

// Guard returns t as a guard, with the indicators at their first values.
// It remembers large tests, since a pass asks about a test and then its parts.
func (s *Scope) Guard(t *ir.Test) logic.Guard {
	if s.large == nil {
		s.large = map[*ir.Test]logic.Guard{}
	}
	before := s.lowered
	s.remembering = 16
	g := s.guard(t, s.initial)
	s.remembering = 0
	s.Store.Meter.Spend(4 * int64(s.lowered-before))
	return g
}

func (s *Scope) guard(t *ir.Test, values valuation) logic.Guard {
	switch t.Op {
	case ir.OpFalse, ir.OpTrue:
		return logic.True.If(t.Op == ir.OpTrue)
	case ir.OpNot:
		return s.guard(t.Args[0], values).Not()
	case ir.OpPrimitive:
		s.lowered++
		c := s.comparison(t.Primitive)
		if holds, ok := c.settled(values); ok {
			return logic.True.If(holds)
		}
		return c.guard
	}
	if s.remembering == 0 {
		return s.connective(t, values)
	}
	g, known := s.large[t]
	if !known {
		const large = 256
		before := s.lowered
		s.remembering--
		g = s.connective(t, values)
		if s.remembering++; s.lowered-before > large {
			s.large[t] = g
		}
	}
	return g
}

func (s *Scope) connective(t *ir.Test, values valuation) logic.Guard {
	base, isAnd := len(s.operands), t.Op == ir.OpAnd
	for _, arg := range t.Args {
		s.pushConjuncts(arg, isAnd, values)
	}
	g := s.Store.And(s.operands[base:]...)
	s.operands = s.operands[:base]
	return g.If(isAnd)
}

// pushConjuncts stacks the guards that must all hold for t to have the given value.
func (s *Scope) pushConjuncts(t *ir.Test, value bool, values valuation) {
	for t.Op == ir.OpNot {
		t, value = t.Args[0], !value
	}
	if isConjunction(t, value) && !mayBeParity(t, value) {
		for _, arg := range t.Args {
			s.pushConjuncts(arg, value, values)
		}
		return
	}
	g := s.guard(t, values).If(value)
	s.operands = append(s.operands, g)
}

// isConjunction reports whether t has the given value just if all its operands do.
func isConjunction(t *ir.Test, value bool) bool {
	return t.Op == ir.OpAnd && value || t.Op == ir.OpOr && !value
}

// mayBeParity reports whether a conjunction has two operands that are
// disjunctions of two. The store can recognise a parity only on its own.
func mayBeParity(t *ir.Test, value bool) bool {
	if len(t.Args) != 2 {
		return false
	}
	for _, arg := range t.Args {
		dual := !value
		for arg.Op == ir.OpNot {
			arg, dual = arg.Args[0], !dual
		}
		if len(arg.Args) != 2 || !isConjunction(arg, dual) {
			return false
		}
	}
	return true
}
