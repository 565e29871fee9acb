package walk

import (
	"cmp"
	"maps"
	"slices"

	"github.com/whilec/whilec/gkat/internal/flow"
	"github.com/whilec/whilec/gkat/internal/logic"
)

// Start stands for the edge into the program, where the initial facts hold.
func Start() Edge { return Edge{flow.Accept, true} }

// A search has so many steps of its own, and then draws on those that all
// share. So any number of searches take linear time, and some may give up.
const ownSteps = 64

// A refutation walks backwards with the atoms that would break a fact, until on
// every way an edge has ruled them all out. Those edges establish the fact.
type refutation struct {
	*Routes
	steps int
	// If within is set, the fact is about one round of a loop: only ways within
	// those nodes count, and each must be ruled out by the time it is back at head.
	within func(flow.NodeID) bool
	head   flow.NodeID
	// Only the branches that read a relevant quantity are heeded, or ways would
	// multiply. Those branches may read further ones.
	relevant, further map[logic.Quantity]bool
	allowed, used     map[Edge]bool // allowed is nil for all
}

type doubt struct {
	at    flow.NodeID
	atoms logic.Guard
}

// Origins returns edges that together make fact hold whenever a node is
// reached, in the order of the program. It reports whether it found such edges.
func (r *Routes) Origins(id flow.NodeID, fact logic.Guard) ([]Edge, bool) {
	if r.store.Implies(logic.Root, fact) {
		return nil, true
	}
	f, d := r.newRefutation(fact), doubt{id, fact.Not()}
	if !f.establish(d) {
		return nil, false
	}
	// Leave out what the rest can do without, so that the earliest cause stays.
	needed := f.used
	for _, e := range slices.Backward(sortedEdges(needed)) {
		if len(needed) == 1 || f.steps+f.spare <= 0 {
			break
		}
		if f.allowed = needed; needed[e] {
			if needed[e] = false; f.refute(d) {
				needed = f.used
			} else {
				needed[e] = true
			}
		}
	}
	return sortedEdges(needed), true
}

// Persists reports whether it is proved that the guard of a branch holds again
// whenever a run has stayed within some nodes since it last held.
func (r *Routes) Persists(branch flow.NodeID, within func(flow.NodeID) bool) bool {
	n := &r.graph.Nodes[branch]
	if n.Kind != flow.Branch || !r.isOpen(Edge{branch, false}) {
		return true
	}
	f := r.newRefutation(n.Guard())
	f.within, f.head = within, branch
	return f.establish(doubt{branch, n.Guard().Not()})
}

func sortedEdges(set map[Edge]bool) []Edge {
	order := func(e Edge) int {
		if e.Holds {
			return 2 * int(e.From)
		}
		return 2*int(e.From) + 1
	}
	return slices.SortedFunc(maps.Keys(set), func(a, b Edge) int { return cmp.Compare(order(a), order(b)) })
}

func (r *Routes) newRefutation(fact logic.Guard) *refutation {
	f := &refutation{Routes: r, steps: ownSteps, relevant: map[logic.Quantity]bool{}, further: map[logic.Quantity]bool{}}
	f.eachQuantity(fact, func(q logic.Quantity) { f.relevant[q] = true })
	return f
}

func (f *refutation) spend() bool {
	switch {
	case f.steps > 0:
		f.steps--
	case f.spare > 0:
		f.spare--
	default:
		return false
	}
	return !f.store.Meter.Out()
}

func (f *refutation) eachQuantity(g logic.Guard, visit func(logic.Quantity)) {
	if g == logic.True || g == logic.False {
		return
	}
	if support := f.store.Support(g); support != nil {
		for _, q := range support {
			visit(q)
		}
		return
	}
	operands, _, _ := f.store.Operands(g)
	for _, operand := range operands {
		if !f.spend() {
			return
		}
		f.eachQuantity(operand, visit)
	}
}

// establish refutes d, heeding more branches if the first ones do not suffice.
func (f *refutation) establish(d doubt) bool {
	const attempts = 4
	for range attempts {
		if f.refute(d) {
			return true
		}
		known := len(f.relevant)
		if maps.Copy(f.relevant, f.further); len(f.relevant) == known {
			break
		}
	}
	return false
}

// refute reports whether no run comes to d.at on one of d.atoms.
func (f *refutation) refute(d doubt) bool {
	f.used = map[Edge]bool{}
	seen := map[doubt]bool{d: true}
	for todo := []doubt{d}; len(todo) > 0; todo = todo[1:] {
		d = todo[0]
		if d.at == f.start && f.within == nil {
			if !f.heeds(Start()) || f.store.Allows(logic.Root, f.store.And(f.graph.Initial, d.atoms)) {
				return false
			}
			f.used[Start()] = true
		}
		for _, e := range f.into[d.at] {
			if !f.spend() {
				return false
			}
			if f.within != nil && !f.within(e.From) {
				continue
			}
			earlier := doubt{e.From, f.before(e, d.atoms)}
			if earlier.atoms == logic.True || e.From == f.head && earlier.atoms != logic.False {
				return false
			}
			if earlier.atoms != logic.False && !seen[earlier] {
				seen[earlier], todo = true, append(todo, earlier)
			}
		}
	}
	return true
}

func (f *refutation) heeds(e Edge) bool { return f.allowed == nil || f.allowed[e] }

// before returns at least the atoms on which an edge leads to one of the given ones.
func (f *refutation) before(e Edge, atoms logic.Guard) logic.Guard {
	earlier := atoms
	switch n := &f.graph.Nodes[e.From]; {
	case n.Kind == flow.Act:
		earlier = f.beforeAction(e, atoms)
	case n.Kind == flow.Branch && f.heeds(e) && f.isRelevant(n.Guard()):
		if g := n.Guard().If(e.Holds); f.store.Allows(logic.Root, f.store.And(atoms, g.Not())) {
			earlier, f.used[e] = f.store.And(atoms, g), true
		}
	}
	if earlier != atoms && !f.store.Allows(logic.Root, earlier) {
		return logic.False
	}
	return earlier
}

func (f *refutation) isRelevant(g logic.Guard) (relevant bool) {
	f.eachQuantity(g, func(q logic.Quantity) { relevant = relevant || f.relevant[q] })
	if relevant {
		f.eachQuantity(g, func(q logic.Quantity) { f.further[q] = true })
	}
	return relevant
}

// beforeAction weakens g until it reads nothing that the action at e may change.
func (f *refutation) beforeAction(e Edge, g logic.Guard) logic.Guard {
	id := f.graph.Nodes[e.From].Action()
	changes := func(q logic.Quantity) bool { return f.graph.Changes(id, q) }
	if l, ok := f.store.Literal(g); ok {
		a := f.graph.Action(id)
		switch {
		case !changes(l.Quantity):
			return g
		case f.heeds(e) && a.Sets != logic.True && !f.store.Allows(logic.Root, f.store.And(a.Sets, g)):
			f.used[e] = true
			return logic.False
		}
		return logic.True
	}
	if support := f.store.Support(g); support != nil && !slices.ContainsFunc(support, changes) {
		return g
	}
	operands, parity, negated := f.store.Operands(g)
	if parity {
		return logic.True
	}
	operands = slices.Clone(operands)
	for i, operand := range operands {
		if !f.spend() {
			return logic.True
		}
		operands[i] = f.beforeAction(e, operand.If(!negated)).If(!negated)
	}
	return f.store.And(operands...).If(!negated)
}
