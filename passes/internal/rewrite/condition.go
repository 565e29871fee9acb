package rewrite

import (
	"slices"

	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes/internal/junction"
)

// These bounds keep the work linear in the size of a test.
const (
	// maxDepth is the number of alternations of and and or below which only
	// constants and double negations are removed.
	maxDepth = 8
	// maxWidth is the longest list of operands in which each is simplified under
	// all before it. In a longer one it gets only its neighbours.
	maxWidth = 32
	// maxNeighbours bounds both the neighbours of an operand and their size.
	MaxNeighbours = 8
	// maxMerged is the length of the longest condition that merging may make.
	// Nobody reads a longer one, and it is slow to check against its pieces.
	MaxMerged = 32
)

// SimplifyTest returns a test that agrees with t on every atom of which this is
// known. It is smaller than t, or it is t itself.
//
// An operand of a conjunction matters only where the others hold, so it may be
// simplified under them; dually for a disjunction. Using all others at once
// would let the two halves of a && a remove each other, so one sweep uses those
// to the left and a second those to the right.
func SimplifyTest(t *ir.Test, known gkat.Knowledge) *ir.Test {
	t = sweep{}.test(t, known, 0)
	if TestSize(t, 2) > 2 {
		t = sweep{backward: true}.test(t, known, 0)
	}
	return t
}

type sweep struct{ backward bool }

func (w sweep) test(t *ir.Test, known gkat.Knowledge, depth int) *ir.Test {
	switch {
	case t.Op == ir.OpTrue || t.Op == ir.OpFalse:
		return t
	case t.Op == ir.OpNot:
		return negation(t, w.test(t.Args[0], known, depth))
	case depth <= maxDepth && !known.Allows(t):
		return ir.False()
	case depth <= maxDepth && known.Implies(t):
		return ir.True()
	case t.Op == ir.OpPrimitive:
		return t
	}
	return w.connective(t, known, depth)
}

// negation returns the negation t with a new operand.
func negation(t, operand *ir.Test) *ir.Test {
	if operand == t.Args[0] && operand.Op != ir.OpNot && operand.Op != ir.OpTrue && operand.Op != ir.OpFalse {
		return t
	}
	return ir.Negate(operand)
}

func (w sweep) connective(t *ir.Test, known gkat.Knowledge, depth int) *ir.Test {
	unit, zero := ir.OpTrue, ir.OpFalse
	if t.Op == ir.OpOr {
		unit, zero = zero, unit
	}
	operands := junction.AppendOperands(nil, t.Op, t)
	if w.backward {
		slices.Reverse(operands)
	}
	var near neighbours
	if len(operands) > maxWidth && depth < maxDepth {
		near = neighbours{}
	}
	kept, changed := operands[:0], false
	for _, old := range operands {
		operand := w.test(old, near.assume(known, old), depth+1)
		changed = changed || operand != old || operand.Op == unit
		switch operand.Op {
		case zero:
			return operand
		case unit:
			continue
		}
		kept = append(kept, operand)
		if t.Op == ir.OpOr {
			operand = ir.Not(operand)
		}
		if near != nil {
			near.add(operand)
		} else if depth < maxDepth {
			known = known.Assume(operand)
		}
	}
	if !changed {
		return t
	}
	if w.backward {
		slices.Reverse(kept)
	}
	switch len(kept) {
	case 0:
		return &ir.Test{Op: unit}
	case 1:
		return kept[0]
	}
	return &ir.Test{Op: t.Op, Parenthesized: t.Parenthesized, Args: kept}
}

// Length counts the primitive tests and constants in t.
func Length(t *ir.Test) int {
	n := 0
	for _, arg := range t.Args {
		n += Length(arg)
	}
	return max(n, 1)
}

// JoinTests returns a and b joined by op in one flat list, or nil if that is
// harder to read than they are apart: too long, or nested deeper than both.
func JoinTests(op ir.Op, a, b *ir.Test) *ir.Test {
	if Length(a)+Length(b) > MaxMerged {
		return nil
	}
	joined := &ir.Test{Op: op, Args: junction.AppendOperands(junction.AppendOperands(nil, op, a), op, b)}
	if nesting(joined) > max(1, nesting(a), nesting(b)) {
		return nil
	}
	return joined
}

// nesting counts the levels of t: one for a list joined by one connective, and
// one more for each list of the other inside it and each negation of a list.
func nesting(t *ir.Test) int {
	deepest := 0
	for _, arg := range t.Args {
		levels := nesting(arg)
		if arg.Op != t.Op && (t.Op != ir.OpNot || levels > 0) {
			levels++
		}
		deepest = max(deepest, levels)
	}
	return deepest
}

// neighbours holds, for each subject, the latest small facts that mention it.
type neighbours map[string][]*ir.Test

func (n neighbours) add(fact *ir.Test) {
	if TestSize(fact, MaxNeighbours) > MaxNeighbours {
		return
	}
	for _, subject := range AppendSubjects(nil, fact) {
		facts := n[subject]
		n[subject] = append(facts[max(0, len(facts)-MaxNeighbours+1):], fact)
	}
}

// assume adds to what is known a few facts that may bear on t.
func (n neighbours) assume(known gkat.Knowledge, t *ir.Test) gkat.Knowledge {
	if len(n) == 0 {
		return known
	}
	room := MaxNeighbours
	for _, subject := range AppendSubjects(nil, t) {
		for _, fact := range n[subject] {
			known = known.Assume(fact)
			if room--; room == 0 {
				return known
			}
		}
	}
	return known
}

// AppendSubjects appends what each primitive test of t is about.
func AppendSubjects(list []string, t *ir.Test) []string {
	switch {
	case t.Op != ir.OpPrimitive:
		for _, arg := range t.Args {
			list = AppendSubjects(list, arg)
		}
		return list
	case t.Primitive.Subject != nil:
		return append(list, t.Primitive.Subject.Name)
	}
	return append(list, t.Primitive.Name)
}

// NestedTest returns the condition of one if that stands for s and inner, its
// arm i, given that the other arm of s does the same as arm j of inner. It
// returns nil if that would be harder to read.
func NestedTest(s *ir.Stmt, i int, inner *ir.Stmt, j int) *ir.Test {
	if i == 1 && j == 0 { // neighbours in a chain
		return JoinTests(ir.OpOr, s.Cond, inner.Cond)
	}
	return JoinTests(ir.OpAnd, GuardOf(s, i), GuardOf(inner, 1-j))
}

// NestedArms returns the arms that go with [NestedTest].
func NestedArms(i int, inner *ir.Stmt, j int, shared *ir.Stmt) []*ir.Stmt {
	if i == 1 && j == 0 {
		return []*ir.Stmt{shared, inner.Else()}
	}
	return []*ir.Stmt{inner.Parts[1-j], shared}
}
