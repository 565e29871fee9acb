package walk

import (
	"github.com/whilec/whilec/gkat/internal/flow"
	"github.com/whilec/whilec/gkat/internal/logic"
)

// A Run is a sequence of atoms that leads to a difference.
type Run struct {
	// They are found from the end, and kept in that order.
	steps    logic.Paged[int32, step]
	literals []logic.Guard
	// RightAccepts says that the run ends with the second program accepting.
	RightAccepts bool
}

type step struct {
	first  int32 // of its literals
	action flow.ActionID
}

// prepend adds a step before the others. Its literals are those that are added next.
func (r *Run) prepend(action flow.ActionID) { r.steps.Add(step{int32(len(r.literals)), action}) }

// Len returns the number of steps.
func (r *Run) Len() int { return int(r.steps.Len()) }

// Step returns literals such that any atom that satisfies them will do, and the
// action that follows it. The last step has none.
func (r *Run) Step(i int) ([]logic.Guard, flow.ActionID) {
	at, end := int32(r.Len()-1-i), int32(len(r.literals))
	if i > 0 {
		end = r.steps.At(at + 1).first
	}
	return r.literals[r.steps.At(at).first:end], r.steps.At(at).action
}

// An originID tells how a visit came about. Zero is the start of the programs.
type originID int32

type way struct {
	path   logic.Path
	origin originID
}

// An origin is an action taken on one way, or the merge of two.
type origin struct {
	action        flow.ActionID
	first, second way
}

type history struct {
	logic.Paged[originID, origin]
}

// run returns a run that leads to a visit, provided that no fact survives an
// action. It returns nil if the meter runs out.
func (h *history) run(store *logic.Store, v visit) *Run {
	run := &Run{RightAccepts: v.right == flow.Accept}
	for at, action := (way{v.path, v.origin}), noAction; ; {
		model := store.Model(at.path)
		if model == nil {
			return nil
		}
		for at.origin != 0 && h.At(at.origin).action == noAction {
			merge := h.At(at.origin)
			if at = merge.first; !model.Holds(at.path) {
				at = merge.second
			}
			model.Explain(at.path)
		}
		run.prepend(action)
		if run.literals = append(logic.Grown(run.literals), model.Literals...); at.origin == 0 {
			return run
		}
		at, action = h.At(at.origin).first, h.At(at.origin).action
	}
}
