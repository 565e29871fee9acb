package engine

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"testing"

	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/testsuite/internal/gen"
	"github.com/whilec/whilec/testsuite/internal/property"
	"github.com/whilec/whilec/testsuite/internal/reference"
)

// asGotos returns the program that runs an automaton of p from a state. It
// tries the conditions in both orders on request, which shows if they overlap.
func asGotos(a *gkat.Automaton, p *ir.Program, start int, reversed bool) *ir.Program {
	body := []*ir.Stmt{ir.Goto(fmt.Sprint("s", start))}
	for id, s := range a.States {
		cases := []*ir.Stmt{ir.If(s.Accept, ir.Return(), nil)}
		for _, t := range s.Transitions {
			cases = append(cases, ir.If(t.Guard, ir.Seq(ir.Perform(t.Action), ir.Goto(fmt.Sprint("s", t.To))), nil))
		}
		if reversed {
			slices.Reverse(cases)
		}
		body = append(body, ir.Label(fmt.Sprint("s", id)), ir.Seq(cases...), ir.Fail())
	}
	return p.WithBody(ir.Seq(body...))
}

// keepsIndicators reports whether the automaton reads and writes private
// variables as its program does. Where it has lost the only statement that made
// one hold data, its assignments would no longer count as actions.
func keepsIndicators(a *gkat.Automaton, p *ir.Program) bool {
	sets, computes := map[ir.Var]bool{}, map[ir.Var]bool{}
	for s := range asGotos(a, p, 0, false).Body.All() {
		if s.Action == nil || s.Action.Effect == nil {
			continue
		}
		if e := s.Action.Effect; e.Value != nil {
			sets[e.Writes[0]] = true
		} else {
			for _, v := range slices.Concat(e.Reads, e.Writes) {
				computes[v] = true
			}
		}
	}
	return !slices.ContainsFunc(p.Private, func(d ir.Decl) bool { return sets[d.Var] && !computes[d.Var] })
}

func TestAutomataAgreeWithReference(t *testing.T) {
	property.Run(t, 40, property.Any, func(r *property.Round) {
		r.Check(r.Program(), func(p *ir.Program) error {
			for i, opts := range []gkat.AutomatonOptions{{}, {Minimize: true}, {Normalize: true}, {Normalize: true, Minimize: true}} {
				a, err := gkat.NewAutomaton(context.Background(), p, opts)
				if err != nil {
					return err
				}
				if !keepsIndicators(a, p) {
					continue
				}
				semantics, result := gkat.Process, asGotos(a, p, 0, i%2 == 0)
				if len(a.Erased) > 0 {
					semantics = gkat.Trace
				}
				if err := property.Preserved(p, result, semantics); err != nil {
					return fmt.Errorf("with %+v: %w", opts, err)
				}
				if opts.Normalize && r.Family.IsFactless() {
					if normal, err := reference.IsNormalFormOf(result, p); !normal {
						return errors.Join(err, fmt.Errorf("not the normal form: %s", gen.Format(result)))
					}
				}
			}
			return nil
		})
	})
}

func TestMinimalAutomataHaveNoBisimilarStates(t *testing.T) {
	property.Run(t, 40, property.Family.IsFactless, func(r *property.Round) {
		r.Check(r.Rewrite(r.Program(), 4), func(p *ir.Program) error {
			a, err := gkat.NewAutomaton(context.Background(), p, gkat.AutomatonOptions{Minimize: true})
			if err != nil {
				return err
			}
			for i := range min(len(a.States), 6) {
				for j := range i {
					d, err := property.Decide(asGotos(a, p, i, false), asGotos(a, p, j, false), gkat.Process)
					if err != nil || d.Equivalent {
						return errors.Join(err, fmt.Errorf("states %d and %d are bisimilar", j, i))
					}
				}
			}
			return nil
		})
	})
}

func sameCondition(t, u *ir.Test) bool {
	d, err := property.Decide(ir.NewProgram(ir.Assert(t)), ir.NewProgram(ir.Assert(u)), gkat.Process)
	return err == nil && d.Equivalent
}

func sameStates(a, b *gkat.Automaton) bool {
	return slices.EqualFunc(a.States, b.States, func(s, t gkat.State) bool {
		return sameCondition(s.Accept, t.Accept) && slices.EqualFunc(s.Transitions, t.Transitions, func(x, y gkat.Transition) bool {
			return x.Action.Name == y.Action.Name && x.To == y.To && sameCondition(x.Guard, y.Guard)
		})
	})
}

func TestMinimalAutomataAreCanonical(t *testing.T) {
	property.Run(t, 80, property.Family.IsFactless, func(r *property.Round) {
		left, right := r.AnyPair()
		r.CheckPair(left, right, func(left, right *ir.Program) error {
			for _, semantics := range property.Semantics() {
				opts := gkat.AutomatonOptions{Normalize: semantics == gkat.Trace, Minimize: true}
				a, errLeft := gkat.NewAutomaton(context.Background(), left, opts)
				b, errRight := gkat.NewAutomaton(context.Background(), right, opts)
				truth, err := property.Decide(left, right, semantics)
				if err := errors.Join(errLeft, errRight, err); err != nil {
					return err
				}
				if sameStates(a, b) != truth.Equivalent {
					return fmt.Errorf("under %v equivalence is %v, but the automata say otherwise", semantics, truth.Equivalent)
				}
			}
			return nil
		})
	})
}

// withoutOneOperand returns every test that is t with one operand left out.
func withoutOneOperand(t *ir.Test) (list []*ir.Test) {
	if t.Op != ir.OpAnd && t.Op != ir.OpOr {
		return nil
	}
	connect := map[ir.Op]func(...*ir.Test) *ir.Test{ir.OpAnd: ir.And, ir.OpOr: ir.Or}[t.Op]
	for i, arg := range t.Args {
		list = append(list, connect(slices.Concat(t.Args[:i], t.Args[i+1:])...))
		for _, smaller := range withoutOneOperand(arg) {
			list = append(list, connect(slices.Concat(t.Args[:i], []*ir.Test{smaller}, t.Args[i+1:])...))
		}
	}
	return list
}

func TestGuardsHaveNothingRedundant(t *testing.T) {
	property.Run(t, 40, property.Any, func(r *property.Round) {
		cond := ir.Or(ir.And(r.Test(), r.Test()), ir.And(r.Test(), ir.Or(r.Test(), r.Test())))
		r.Check(ir.NewProgram(ir.Assert(cond)), func(p *ir.Program) error {
			a, err := gkat.NewAutomaton(context.Background(), p, gkat.AutomatonOptions{})
			if err != nil {
				return err
			}
			accept := a.States[0].Accept
			if slices.ContainsFunc(withoutOneOperand(accept), func(t *ir.Test) bool { return sameCondition(t, accept) }) {
				return fmt.Errorf("a part is redundant: %s", gen.Format(ir.NewProgram(ir.Assert(accept))))
			}
			return property.Preserved(p, asGotos(a, p, 0, false), gkat.Process)
		})
	})
}

func TestSmallBudgetsNeverBendAnAutomaton(t *testing.T) {
	property.Run(t, 20, property.Any, func(r *property.Round) {
		r.Check(r.Program(), func(p *ir.Program) error {
			opts := gkat.AutomatonOptions{Normalize: true, Minimize: true}
			want, err := gkat.NewAutomaton(context.Background(), p, opts)
			if err != nil {
				return err
			}
			for opts.Budget = 1; ; opts.Budget += opts.Budget/4 + 1 {
				got, err := gkat.NewAutomaton(context.Background(), p, opts)
				if errors.Is(err, gkat.ErrBudget) {
					continue
				}
				if err == nil && !asGotos(got, p, 0, false).Body.Equal(asGotos(want, p, 0, false).Body) {
					return fmt.Errorf("the automaton is another with a budget of %d", opts.Budget)
				}
				return err
			}
		})
	})
}
