package walk

import (
	"slices"

	"github.com/whilec/whilec/gkat/internal/flow"
	"github.com/whilec/whilec/gkat/internal/logic"
)

// A Run is a sequence of atoms that leads to a difference.
type Run struct {
	Steps []Step
	// RightAccepts says that the run ends with the second program accepting.
	RightAccepts bool
}

// A Step is any atom that satisfies the literals, and the action that follows
// it. The last step of a run has none.
type Step struct {
	Literals []logic.Guard
	Action   flow.ActionID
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
		run.Steps = append(logic.Grown(run.Steps), Step{model.Literals, action})
		if at.origin == 0 {
			slices.Reverse(run.Steps)
			return run
		}
		at, action = h.At(at.origin).first, h.At(at.origin).action
	}
}
