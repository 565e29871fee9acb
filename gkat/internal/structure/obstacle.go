package structure

import (
	"slices"

	"github.com/whilec/whilec/gkat/internal/automaton"
	"github.com/whilec/whilec/gkat/internal/flow"
	"github.com/whilec/whilec/gkat/internal/logic"
	"github.com/whilec/whilec/ir"
)

// An Obstacle is a cycle that a program can go round for ever, although each
// atom that it reads would, if it lasted, finish the program from some point of
// the cycle. No while-program has one: going round, it ends up inside one loop,
// whose guard holds on some of those atoms, and on that atom it cannot get out.
type Obstacle []Step

// A Step performs some actions, on an atom that stays as it is until the last.
type Step struct {
	Guard   *ir.Test
	Actions []*ir.Stmt
	// FinishesAt is the step before which the atoms of Guard finish the program.
	FinishesAt int
}

// A macroStep is a step between states. Its last action may change every test, so
// any atom can follow it. The others keep the atom, which any action may do.
type macroStep struct {
	from, to stateID
	guard    logic.Guard
	edges    []edge
	assigns  bool // an action assigns a constant, which a program could use as a flag
}

type prover struct {
	algebra
	automaton   *automaton.Automaton
	effectTable *effectTable
	macroSteps  [][]macroStep // by state; nil if no macro step leads there from the start
	finishing   []logic.Guard // by state: the atoms on which it finishes if they last
}

// findObstacle returns an obstacle in the automaton of p, or nil. A private
// variable can serve as a flag, so a program that has one gets none.
func findObstacle(a *automaton.Automaton, p *ir.Program) Obstacle {
	if len(p.Private) > 0 {
		return nil
	}
	v := &prover{algebra: algebra{a.Store}, automaton: a, effectTable: newEffectTable(p), macroSteps: make([][]macroStep, len(a.States))}
	v.findMacroSteps()
	v.findFinishing()
	obstacle := v.witness(v.narrow())
	if a.Store.Meter.Out() {
		return nil // since then, every guard has passed for satisfiable
	}
	return obstacle
}

// maxMacroStep bounds the actions of a macro step.
const maxMacroStep = 32

func (v *prover) findMacroSteps() {
	seen := map[stateID]bool{0: true}
	todo := []stateID{0}
	var extend func(macroStep)
	extend = func(s macroStep) {
		for _, e := range v.automaton.States[s.to].Transitions {
			guard := v.store.And(s.guard, e.Guard, v.effectTable.settled(v.automaton, e.Action))
			if !v.possible(guard) || v.store.Meter.Out() {
				continue
			}
			longer := macroStep{s.from, e.To, guard, append(slices.Clip(s.edges), e), s.assigns || v.effectTable.assigns(e.Action)}
			switch {
			case v.effectTable.changesAll(e.Action):
				v.macroSteps[s.from] = append(v.macroSteps[s.from], longer)
				if !seen[e.To] {
					seen[e.To], todo = true, append(todo, e.To)
				}
			case len(longer.edges) < maxMacroStep && !slices.ContainsFunc(s.edges, func(f edge) bool { return f.To == e.To }):
				extend(longer)
			}
		}
	}
	for ; len(todo) > 0; todo = todo[1:] {
		extend(macroStep{from: todo[0], to: todo[0], guard: logic.True})
	}
	for id, list := range v.macroSteps {
		v.macroSteps[id] = slices.DeleteFunc(list, func(s macroStep) bool { return s.assigns })
	}
}

func (v *prover) findFinishing() {
	states := v.automaton.States
	v.finishing = make([]logic.Guard, len(states))
	for id := range states {
		v.finishing[id] = states[id].Accept
	}
	for grown := true; grown && !v.store.Meter.Out(); {
		grown = false
		for id, state := range slices.Backward(states) {
			for _, e := range state.Transitions {
				if !v.effectTable.assigns(e.Action) && v.possible(e.Guard, v.finishing[e.To], v.finishing[id].Not()) {
					v.finishing[id], grown = v.store.Or(v.finishing[id], v.store.And(e.Guard, v.finishing[e.To])), true
				}
			}
		}
	}
}

// narrow drops macro steps until each lies on a cycle, and has an atom on which a
// state of its component finishes. It returns the components.
func (v *prover) narrow() []int32 {
	roots := make([]nodeID, len(v.macroSteps))
	for id := range roots {
		roots[id] = nodeID(id)
	}
	for {
		cycle := flow.Cycles(len(roots), roots, func(id nodeID, i int) (nodeID, bool) {
			if i < len(v.macroSteps[id]) {
				return nodeID(v.macroSteps[id][i].to), true
			}
			return 0, false
		})
		finishing, dropped := map[int32]logic.Guard{}, false
		for id, c := range cycle {
			finishing[c] = v.store.Or(finishing[c], v.finishing[id])
		}
		for id, list := range v.macroSteps {
			v.macroSteps[id] = slices.DeleteFunc(list, func(s macroStep) bool {
				return cycle[id] == 0 || cycle[id] != cycle[s.to] || !v.possible(s.guard, finishing[cycle[id]])
			})
			dropped = dropped || len(v.macroSteps[id]) < len(list)
		}
		if !dropped {
			return cycle
		}
	}
}

// witness starts from a shortest cycle, and adds detours until the atoms of
// each macro step are finished by a state that the cycle visits.
func (v *prover) witness(cycle []int32) Obstacle {
	root := stateID(slices.IndexFunc(cycle, func(c int32) bool { return c != 0 }))
	if root < 0 {
		return nil
	}
	walk := v.path(root, root)
	var obstacle Obstacle
	for len(obstacle) < len(walk) && !v.store.Meter.Out() {
		s := walk[len(obstacle)]
		at, atoms := v.finisher(walk, s.guard)
		if at < 0 {
			other := stateID(0)
			for cycle[other] != cycle[root] || !v.possible(s.guard, v.finishing[other]) {
				other++
			}
			walk = slices.Concat(walk, v.path(root, other), v.path(other, root))
			continue
		}
		guard, err := v.automaton.Test(v.store.And(s.guard, atoms))
		if err != nil {
			return nil
		}
		step := Step{Guard: guard, FinishesAt: at}
		for _, e := range s.edges {
			step.Actions = append(step.Actions, ir.Perform(e.Action).At(e.Pos))
		}
		obstacle = append(obstacle, step)
	}
	return obstacle
}

// finisher returns a macro step before which some atoms of guard finish, and all
// that do so there. It prefers one that accepts at once, and is -1 for none.
func (v *prover) finisher(walk []macroStep, guard logic.Guard) (int, logic.Guard) {
	for i, s := range walk {
		if accepted := v.automaton.States[s.from].Accept; v.possible(guard, accepted) {
			return i, accepted
		}
	}
	for i, s := range walk {
		if v.possible(guard, v.finishing[s.from]) {
			return i, v.finishing[s.from]
		}
	}
	return -1, logic.False
}

// path returns a shortest way of at least one macro step between states of a component.
func (v *prover) path(from, to stateID) []macroStep {
	via := map[stateID]macroStep{}
	for todo := []stateID{from}; via[to].edges == nil; todo = todo[1:] {
		for _, s := range v.macroSteps[todo[0]] {
			if via[s.to].edges == nil {
				via[s.to], todo = s, append(todo, s.to)
			}
		}
	}
	path := []macroStep{via[to]}
	for last := via[to]; last.from != from; path = append(path, last) {
		last = via[last.from]
	}
	slices.Reverse(path)
	return path
}
