package reference

import (
	"errors"

	"github.com/whilec/whilec/ir"
)

// An expr is a GKAT expression. Each form is a comparable value, so equal
// expressions are the same state.
type expr interface {
	// derive is the transition structure of figure 2.
	derive(w *world, a atom) (Move, expr)
	stmt() *ir.Stmt
}

type (
	one       struct{}
	assertion struct{ b *ir.Test }
	action    struct{ p *ir.Action }
	sequence  struct{ e, f expr }
	union     struct {
		b    *ir.Test
		e, f expr
	}
	loop struct {
		b *ir.Test
		e expr
	}
)

func (one) derive(*world, atom) (Move, expr) { return Move{Outcome: Accept}, nil }

func (x assertion) derive(w *world, a atom) (Move, expr) {
	if w.holds(x.b, a, nil) {
		return Move{Outcome: Accept}, nil
	}
	return Move{Outcome: Reject}, nil
}

func (x action) derive(*world, atom) (Move, expr) { return Move{Act, x.p.Name}, one{} }

func (x sequence) derive(w *world, a atom) (Move, expr) {
	move, rest := x.e.derive(w, a)
	switch move.Outcome {
	case Accept:
		return x.f.derive(w, a)
	case Act:
		return move, sequence{rest, x.f}
	default:
		return move, nil
	}
}

func (x union) derive(w *world, a atom) (Move, expr) {
	if w.holds(x.b, a, nil) {
		return x.e.derive(w, a)
	}
	return x.f.derive(w, a)
}

func (x loop) derive(w *world, a atom) (Move, expr) {
	if !w.holds(x.b, a, nil) {
		return Move{Outcome: Accept}, nil
	}
	if move, rest := x.e.derive(w, a); move.Outcome == Act {
		return move, sequence{rest, x}
	}
	return Move{Outcome: Reject}, nil
}

func (one) stmt() *ir.Stmt         { return ir.Skip() }
func (x assertion) stmt() *ir.Stmt { return ir.Assert(x.b) }
func (x action) stmt() *ir.Stmt    { return ir.Perform(x.p) }
func (x sequence) stmt() *ir.Stmt  { return ir.Seq(x.e.stmt(), x.f.stmt()) }
func (x union) stmt() *ir.Stmt     { return ir.If(x.b, x.e.stmt(), x.f.stmt()) }
func (x loop) stmt() *ir.Stmt      { return ir.While(x.b, x.e.stmt()) }

// exprOf returns the expression of a statement that has no jumps.
func exprOf(s *ir.Stmt) expr {
	switch s.Kind {
	case ir.KindAction:
		return action{s.Action}
	case ir.KindAssert:
		return assertion{s.Cond}
	case ir.KindIf:
		return union{s.Cond, exprOf(s.Then()), exprOf(s.Else())}
	case ir.KindWhile:
		return loop{s.Cond, exprOf(s.Body())}
	default:
		if len(s.Parts) == 0 {
			return one{}
		}
		return sequence{exprOf(s.Parts[0]), exprOf(ir.Seq(s.Parts[1:]...))}
	}
}

// derivatives returns the part of the syntactic automaton that e reaches.
func (w *world) derivatives(e expr) automaton {
	atoms := w.allAtoms()
	return explore(e, func(expr) []atom { return atoms }, func(e expr, a atom) (Move, expr) { return e.derive(w, a) })
}

// Expand returns the two parts of the fundamental theorem, e ≡₀ 1 +[E(e)] D(e),
// both read off the derivatives of e: the atoms that e accepts, and the guarded
// union of its transitions. e must be plain GKAT.
func Expand(e *ir.Stmt) (accepted *ir.Test, transitions *ir.Stmt, err error) {
	w, err := newWorld([]*ir.Program{ir.NewProgram(e)})
	if err != nil {
		return nil, nil, err
	}
	if e.FirstJump() != nil || len(w.tests) > 0 || len(w.effects) > 0 {
		return nil, nil, errors.New("derivatives are defined on plain GKAT alone")
	}
	var accepting []*ir.Test
	transitions = ir.Fail()
	for _, a := range w.allAtoms() {
		switch move, rest := exprOf(e).derive(w, a); move.Outcome {
		case Accept:
			accepting = append(accepting, w.testOf(a))
		case Act:
			transitions = ir.If(w.testOf(a), ir.Seq(ir.Act(move.Action), rest.stmt()), transitions)
		case Reject:
		}
	}
	return ir.Or(accepting...), transitions, nil
}

// testOf returns the test that holds on a alone, in a world of undescribed tests.
func (w *world) testOf(a atom) *ir.Test {
	var literals []*ir.Test
	for _, q := range w.quantities {
		literal := ir.Prim(q.Name)
		if !w.holds(literal, a, nil) {
			literal = ir.Not(literal)
		}
		literals = append(literals, literal)
	}
	return ir.And(literals...)
}
