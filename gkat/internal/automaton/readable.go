package automaton

import (
	"errors"
	"fmt"
	"slices"

	"github.com/whilec/whilec/gkat/internal/logic"
	"github.com/whilec/whilec/ir"
)

const (
	// maxLiterals bounds a test. A guard shares its parts, so its tree may be
	// exponentially larger.
	maxLiterals = 1 << 18
	// maxPruned bounds the tests that are searched for redundant literals.
	maxPruned = 1 << 11
	// maxCover bounds the literals in a list of cases.
	maxCover = 128
)

// Test writes a combination of the automaton's guards with the program's own
// primitive tests. Unless the result has thousands of literals, none of them
// can be left out.
func (a *Automaton) Test(g logic.Guard) (*ir.Test, error) { return a.TestWhere(g, logic.True) }

// TestWhere is like [Automaton.Test], but the result need agree with g only on
// the atoms of care.
func (a *Automaton) TestWhere(g, care logic.Guard) (*ir.Test, error) {
	if t, ok := a.words.phrases[phrase{g, care}]; ok {
		return t, nil
	}
	store := a.Store
	defer store.Rewind(store.Checkpoint())
	where := store.Extend(logic.Root, care)
	f, ok := writer{a.words, store}.smallest(g, where)
	t := a.words.spell(f).test
	proved := ok && store.Equivalent(where, a.Guard(t), g)
	switch {
	case !store.Meter.Spend(stateCost * int64(f.size)):
		return nil, ErrStopped
	case !ok:
		return nil, fmt.Errorf("%w: a guard would take more than %d tests to write", ErrTooLarge, maxLiterals)
	case !proved:
		return nil, errors.New("a guard was simplified wrongly; this is a fault in whilec")
	}
	a.words.phrases[phrase{g, care}] = t
	return t, nil
}

// Guard returns a test of the program as a guard.
func (a *Automaton) Guard(t *ir.Test) logic.Guard { return a.words.source.Guard(t) }

// smallest tries g as the program's branches built it, as a list of the cases
// in which it holds, and as a list of those in which it fails.
func (w writer) smallest(g logic.Guard, where logic.Path) (best formula, ok bool) {
	if constant, ok := w.settled(g, where); ok {
		return constant, true
	}
	limit := maxCover
	if ok = w.treeSize(g) <= maxLiterals; ok {
		best = w.unfold(g)
		if where == logic.Root && w.readsOnce(best, map[logic.Quantity]bool{}) {
			return best, true
		}
		if best = w.prune(best, where); best.size == 1 || best.isFlat() && where == logic.Root {
			return best, true
		}
		limit = min(limit, 3*best.size)
	}
	for _, value := range [...]bool{true, false} {
		cases, found := w.cover(g.If(value), where, limit)
		if !found {
			continue
		}
		f := w.prune(w.factor(cases), where)
		if !value {
			f = f.negated()
		}
		if !ok || f.size < best.size {
			best, ok = f, true
		}
	}
	return best, ok
}

func (w writer) settled(g logic.Guard, where logic.Path) (formula, bool) {
	if !w.store.Allows(where, g) {
		return leaf(logic.False), true
	}
	return leaf(logic.True), w.store.Implies(where, g)
}

// readsOnce reports whether no quantity comes twice in f. No smaller formula
// then means the same.
func (w writer) readsOnce(f formula, seen map[logic.Quantity]bool) bool {
	if f.args != nil {
		return !slices.ContainsFunc(f.args, func(arg formula) bool { return !w.readsOnce(arg, seen) })
	}
	l, _ := w.store.Literal(f.guard)
	again := seen[l.Quantity]
	seen[l.Quantity] = true
	return !again
}

// prune removes the parts of f that are constant wherever they matter, until
// there are none.
func (w writer) prune(f formula, where logic.Path) formula {
	for f.size <= maxPruned {
		size := f.size
		if f = w.pruneOnce(f, where); f.size == size {
			break
		}
	}
	return f
}

func (w writer) pruneOnce(f formula, where logic.Path) formula {
	if !w.store.Meter.Spend(stateCost) {
		return f
	}
	if constant, ok := w.settled(f.guard, where); ok {
		return constant
	}
	if f.args == nil {
		return f
	}
	args := slices.Clone(f.args)
	w.pruneOperands(f.all, args, where)
	w.fuse(f.all, args, where)
	return w.connect(f.all, args...)
}

// pruneOperands prunes each operand where the others leave the result open.
// Halving the list lets operands share most of that condition.
func (w writer) pruneOperands(all bool, args []formula, where logic.Path) {
	if len(args) == 1 {
		args[0] = w.pruneOnce(args[0], where)
		return
	}
	half := len(args) / 2
	for _, parts := range [...][2][]formula{{args[half:], args[:half]}, {args[:half], args[half:]}} {
		begun := w.store.Checkpoint()
		decided := anyOf(w.store, parts[1], func(f formula) logic.Guard { return f.guard.If(!all) })
		w.pruneOperands(all, parts[0], w.store.Extend(where, decided.Not()))
		w.store.Rewind(begun)
	}
}

// fuse replaces the comparisons of one quantity by a single one, if the program
// has one that says the same.
func (w writer) fuse(all bool, args []formula, where logic.Path) {
	groups := map[logic.Quantity][]int{}
	var order []logic.Quantity
	for i, arg := range args {
		if l, ok := w.store.Literal(arg.guard); ok && arg.args == nil {
			if groups[l.Quantity] = append(groups[l.Quantity], i); len(groups[l.Quantity]) == 2 {
				order = append(order, l.Quantity)
			}
		}
	}
	for _, q := range order {
		joint := anyOf(w.store, groups[q], func(i int) logic.Guard { return args[i].guard.If(!all) }).If(!all)
		holds, fails := w.store.Extend(where, joint), w.store.Extend(where, joint.Not())
		for _, g := range w.subjects[q].literals {
			if w.store.Meter.Spend(2) && w.store.Implies(holds, g) && w.store.Implies(fails, g.Not()) {
				for _, i := range groups[q] {
					args[i] = leaf(logic.True.If(all))
				}
				args[groups[q][0]] = leaf(g)
				break
			}
		}
	}
}
