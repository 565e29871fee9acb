// Package structure looks for a program without jumps that is bisimilar to a
// given one: a solution of its equations in sequence, if, while and assert.
//
// There are two solvers. The first reads loops off the strongly connected
// components of the flow graph, and joins off its post-dominators. It keeps the
// user's conditions, and takes time linear in the size of each loop. The second
// works on the minimal automaton, where it can leave a loop by testing an atom
// again. It searches, so it gets only small programs and the regions that the
// first cannot do. With flags, what neither can do is written with indicators.
//
// No result is trusted: the caller compares it with the input. An [Obstacle]
// has no such check, so it is built only from runs that are certain to exist.
package structure

import (
	"cmp"
	"context"
	"slices"

	"github.com/whilec/whilec/gkat/internal/automaton"
	"github.com/whilec/whilec/gkat/internal/logic"
	"github.com/whilec/whilec/ir"
)

// MaxGrowth bounds the size of a result without flags, as a multiple of the input's.
const MaxGrowth = 16

const (
	// smallProgram is the size up to which both solvers always run.
	smallProgram = 100
	// searchShare is the part of the budget that one search of an automaton gets.
	searchShare = 16
	// secondOpinion is the budget of a search that can only improve on a result.
	secondOpinion = 500_000
)

// A Task is a well-formed program, and the work that each attempt on it may take.
type Task struct {
	Program *ir.Program
	Budget  int64
}

// An Answer holds programs, or an obstacle, or neither.
type Answer struct {
	Programs []*ir.Program // the best first
	Obstacle Obstacle
	Stopped  bool // some attempt ran out of budget
}

// Solve looks for programs that have no new variable.
func (t Task) Solve(ctx context.Context) (Answer, error) {
	p := t.Program
	if p.Body.FirstJump() == nil {
		return Answer{Programs: []*ir.Program{p}}, nil
	}
	commentIndex := indexComments(t.Program)
	graphs, err := t.lower(ctx, commentIndex)
	if err != nil {
		return Answer{}, err
	}
	var answer Answer
	size := p.Body.Measure().Size
	add := func(body *ir.Stmt) {
		if body != nil && body.Measure().Size <= MaxGrowth*size {
			answer.Programs = append(answer.Programs, withBody(p, body))
		}
	}
	flags := newFlags(p)
	for _, g := range graphs {
		s := t.newSolver(ctx, flags, commentIndex)
		add(s.solve(g))
		answer.Stopped = answer.Stopped || s.stopped || s.meter.Out()
	}
	budget, found := t.Budget/4, len(answer.Programs) > 0
	if found {
		budget = min(budget, secondOpinion)
	}
	// The automaton has no place for most comments, so it is not asked to do better.
	if !found || size <= smallProgram && len(commentIndex) == 0 {
		meter := logic.NewMeter(ctx, budget)
		if a := minimal(meter, p); a != nil {
			if !found {
				answer.Obstacle = findObstacle(a, p)
			}
			if answer.Obstacle == nil {
				add(commentIndex.detach(solveAutomaton(a), p.Body))
			}
		}
		answer.Stopped = answer.Stopped || meter.Out()
	}
	answer.Programs = t.rank(answer.Programs)
	return answer, nil
}

// SolveWithFlags returns programs that may have new indicators, the best first.
// The last is one loop around a dispatcher: it needs no budget, and its
// indicators expand it by no more than a logarithmic factor.
func (t Task) SolveWithFlags(ctx context.Context) ([]*ir.Program, error) {
	commentIndex := indexComments(t.Program)
	graphs, err := t.lower(ctx, commentIndex)
	if err != nil {
		return nil, err
	}
	flags := newFlags(t.Program)
	var programs []*ir.Program
	for _, g := range graphs {
		s := t.newSolver(ctx, flags, commentIndex)
		s.mayFlag = true
		if body := s.solve(g); body != nil {
			programs = append(programs, flags.declare(t.Program, body))
		}
	}
	if body := flags.nested(graphs[0], logic.NewMeter(ctx, t.Budget)); body != nil {
		programs = append(programs, flags.declare(t.Program, body))
	}
	return append(t.rank(programs), flags.declare(t.Program, flags.flat(graphs[0]))), nil
}

func minimal(meter *logic.Meter, p *ir.Program) *automaton.Automaton {
	a, err := automaton.Build(meter, p, nil)
	if err == nil {
		a, err = a.Minimize()
	}
	if err != nil {
		return nil
	}
	return a
}

// rank sorts programs from the best, and drops repeats. A new variable counts
// before all else, but doing without one of the user's is worth no extra code.
func (t Task) rank(programs []*ir.Program) []*ir.Program {
	own := map[ir.Var]bool{}
	for _, d := range t.Program.Private {
		own[d.Var] = true
	}
	added := func(p *ir.Program) int {
		return len(slices.DeleteFunc(slices.Clone(p.Private), func(d ir.Decl) bool { return own[d.Var] }))
	}
	slices.SortStableFunc(programs, func(p, q *ir.Program) int {
		return cmp.Or(cmp.Compare(added(p), added(q)), cmp.Compare(weight(p.Body), weight(q.Body)), cmp.Compare(len(p.Private), len(q.Private)))
	})
	return slices.CompactFunc(programs, func(p, q *ir.Program) bool { return p.Body.Equal(q.Body) })
}

// weight counts conditions too, so that a statement saved does not pay for a long one.
func weight(body *ir.Stmt) int {
	total := 3 * body.Measure().Size
	eachPrimitive(body, func(*ir.Primitive) { total++ })
	return total
}

func eachPrimitive(body *ir.Stmt, visit func(*ir.Primitive)) {
	for s := range body.All() {
		for p := range s.Cond.Primitives() {
			visit(p)
		}
	}
}

// variables returns those that body reads or writes.
func variables(body *ir.Stmt) map[ir.Var]bool {
	set := map[ir.Var]bool{}
	add := func(vars []ir.Var) {
		for _, v := range vars {
			set[v] = true
		}
	}
	for s := range body.All() {
		if s.Action != nil && s.Action.Effect != nil {
			add(s.Action.Effect.Reads)
			add(s.Action.Effect.Writes)
		}
	}
	eachPrimitive(body, func(p *ir.Primitive) {
		if p.Subject != nil {
			add(p.Subject.Reads)
		}
	})
	return set
}

// withBody returns p with another body, less the declarations that only the old one used.
func withBody(p *ir.Program, body *ir.Stmt) *ir.Program {
	q := p.WithBody(body)
	if len(p.Private) > 0 {
		before, after := variables(p.Body), variables(body)
		q.Private = slices.DeleteFunc(slices.Clone(p.Private), func(d ir.Decl) bool { return before[d.Var] && !after[d.Var] })
	}
	return q
}
