package walk

import "github.com/whilec/whilec/gkat/internal/flow"

// A matcher compares what two sides do once neither branches any more.
type matcher struct {
	Question
	accepted, forgiven bool
	ignored            flow.NodeID // the first action that was forgiven
	sequels            []sequel
}

// A sequel is a place that must hold after an action.
type sequel struct {
	pair
	action flow.ActionID
}

// judge returns what must hold for the sides to agree, or false if they cannot.
// Under trace, different actions agree if both lead to dead states, and a state
// is dead when it is equivalent to Reject.
func (r *matcher) judge(at pair) ([]sequel, bool) {
	u, v := &r.Graph.Nodes[at.left], &r.Graph.Nodes[at.right]
	r.sequels = r.sequels[:0]
	switch {
	case at.left == at.right:
		r.accepted = r.accepted || at.left == flow.Accept
		return nil, true
	case u.Kind == flow.Act && v.Kind == flow.Act && u.Action() == v.Action():
		r.sequels = append(r.sequels, sequel{pair{u.Next, v.Next}, u.Action()})
		return r.sequels, true
	case !r.Trace || at.left == flow.Accept || at.right == flow.Accept:
		return nil, false
	}
	if !r.forgiven {
		if r.forgiven, r.ignored = true, at.left; u.Kind != flow.Act {
			r.ignored = at.right
		}
	}
	if u.Kind == flow.Act {
		r.sequels = append(r.sequels, sequel{pair{u.Next, flow.Reject}, u.Action()})
	}
	if v.Kind == flow.Act {
		r.sequels = append(r.sequels, sequel{pair{flow.Reject, v.Next}, v.Action()})
	}
	return r.sequels, true
}

func (r *matcher) branches(at pair) bool {
	return r.Graph.Nodes[at.left].Kind == flow.Branch || r.Graph.Nodes[at.right].Kind == flow.Branch
}

func (r *matcher) proof() Answer {
	answer := Answer{Proved: true, Vacuous: r.forgiven && !r.accepted}
	if r.forgiven {
		answer.Ignored = new(r.Graph.Nodes[r.ignored].Action())
	}
	return answer
}
