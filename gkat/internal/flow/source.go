package flow

import (
	"github.com/whilec/whilec/gkat/internal/logic"
	"github.com/whilec/whilec/ir"
)

// A NodeID numbers a node of a [Source] or a [Graph].
type NodeID int32

// Every source and graph begins with the same two nodes.
const (
	Reject NodeID = iota
	Accept
	Entry // where a source starts
)

// A Kind tells the forms of node apart.
type Kind uint8

// The kinds of node.
const (
	Halt   Kind = iota // Reject or Accept
	Act                // performs an action and goes to Next
	Branch             // goes to Next if its guard holds, and otherwise to Alt
	Jump               // goes to Next
)

// A Node is a point of control.
type Node struct {
	Next, Alt NodeID
	label     int32
	Kind      Kind
	from      ir.Kind // in a compact source, that of its statement
}

// Guard returns the guard of a branch.
func (n *Node) Guard() logic.Guard { return logic.Guard(n.label) }

// Action returns the action of an [Act] node.
func (n *Node) Action() ActionID { return ActionID(n.label) }

// Successors returns the nodes that n leads to. A missing one is Reject.
func (n *Node) Successors() [2]NodeID { return [2]NodeID{n.Next, n.Alt} }

// A Source is a program with a node for each statement, and a second one for
// the guard of a do loop. Its nodes have no guards or actions of their own.
type Source struct {
	*Scope
	Nodes   []Node
	Stmts   []*ir.Stmt // by node
	compact *origins   // if set, in place of Stmts
	// mislabelled says that a label is repeated or missing.
	mislabelled bool
}

// Fragment returns the source of a statement taken out of its program. A jump
// that leaves the statement becomes an action that names it, and then rejects.
func (s *Scope) Fragment(body *ir.Stmt) *Source { return newSource(s, body, 0, true) }

// Control returns the source of a program's body with no scope: its nodes and
// statements alone.
func Control(body *ir.Stmt) *Source { return newSource(nil, body, 0, false) }

func newSource(scope *Scope, body *ir.Stmt, size int, fragment bool) *Source {
	size += 8
	s := &Source{Scope: scope, Nodes: make([]Node, Entry, size), Stmts: make([]*ir.Stmt, Entry, size)}
	b := builder{Source: s, fragment: fragment}
	b.add(body, Accept, Reject)
	for id := Entry; int(id) < len(s.Nodes); id++ {
		if s.Nodes[id].Kind == Halt {
			s.Nodes[id] = b.build(id)
		}
	}
	for _, id := range b.gotos {
		if target := b.labels.find(s.Stmts[id].Label); target != nil {
			s.Nodes[id].Next = *target
		} else {
			s.Nodes[id], s.mislabelled = b.leave(id, "goto "+s.Stmts[id].Label), true
		}
	}
	return s
}

// A builder uses the list of nodes as its queue, so it needs no recursion.
type builder struct {
	*Source
	fragment bool
	labels   nameTable[NodeID]
	gotos    []NodeID
}

// add queues a statement. Until it is built, its node is a Halt that holds what
// follows it and the guard of the loop around it.
func (b *builder) add(s *ir.Stmt, after, loop NodeID) NodeID {
	b.Nodes = append(logic.Grown(b.Nodes), Node{Next: after, Alt: loop})
	b.Stmts = append(logic.Grown(b.Stmts), s)
	return NodeID(len(b.Nodes) - 1)
}

func (b *builder) build(id NodeID) Node {
	s, after, loop := b.Stmts[id], b.Nodes[id].Next, b.Nodes[id].Alt
	switch first := NodeID(len(b.Nodes)); s.Kind {
	case ir.KindSeq:
		if len(s.Parts) == 0 {
			return Node{Kind: Jump, Next: after}
		}
		for i, part := range s.Parts {
			b.add(part, first+NodeID(i)+1, loop)
		}
		b.Nodes[len(b.Nodes)-1].Next = after
		return Node{Kind: Jump, Next: first}
	case ir.KindAction:
		return Node{Kind: Act, Next: after}
	case ir.KindAssert:
		return Node{Kind: Branch, Next: after, Alt: Reject}
	case ir.KindIf:
		return Node{Kind: Branch, Next: b.add(s.Then(), after, loop), Alt: b.add(s.Else(), after, loop)}
	case ir.KindWhile:
		return Node{Kind: Branch, Next: b.add(s.Body(), id, id), Alt: after}
	case ir.KindDoWhile:
		guard := b.add(s, after, loop)
		body := b.add(s.Body(), guard, guard)
		b.Nodes[guard] = Node{Kind: Branch, Next: body, Alt: after}
		return Node{Kind: Jump, Next: body}
	case ir.KindLabel:
		_, target := b.labels.intern(s.Label)
		*target, b.mislabelled = id, b.mislabelled || *target != Reject
		return Node{Kind: Jump, Next: after}
	default:
		return b.jump(id, loop)
	}
}

func (b *builder) jump(id, loop NodeID) Node {
	switch kind := b.Stmts[id].Kind; {
	case kind == ir.KindGoto:
		b.gotos = append(logic.Grown(b.gotos), id)
		return Node{Kind: Jump}
	case kind == ir.KindReturn && b.fragment:
		return b.leave(id, "return")
	case kind == ir.KindReturn:
		return Node{Kind: Jump, Next: Accept}
	case kind == ir.KindBreak && loop == Reject:
		return b.leave(id, "break")
	case kind == ir.KindBreak:
		return Node{Kind: Jump, Next: b.Nodes[loop].Alt}
	case loop == Reject:
		return b.leave(id, "continue")
	default:
		return Node{Kind: Jump, Next: loop}
	}
}

func (b *builder) leave(id NodeID, how string) Node {
	b.Stmts[id] = pseudoAction(how)
	return Node{Kind: Act, Next: Reject}
}

// labelled returns a node with its guard or action, given the indicators' values.
// A branch on a constant becomes a jump.
func (s *Source) labelled(id NodeID, values valuation) Node {
	n := s.Nodes[id]
	switch n.Kind {
	case Act:
		n.label = int32(s.actionID(s.origin(id).Action))
	case Branch:
		switch g := s.guard(s.origin(id).Cond, values); g {
		case logic.True:
			return Node{Kind: Jump, Next: n.Next}
		case logic.False:
			return Node{Kind: Jump, Next: n.Alt}
		default:
			n.label = int32(g)
		}
	}
	return n
}

// FindAction returns the action of the given id, or nil if s does not have it.
func (s *Source) FindAction(action ActionID) *ir.Action {
	for id, n := range s.Nodes {
		if n.Kind != Act {
			continue
		}
		a := s.origin(NodeID(id)).Action
		if i, _ := s.assignment(a); i == noIndicator && s.actionID(a) == action {
			return a
		}
	}
	return nil
}

// DoGuard returns the node of the guard of the do loop that begins at id.
func (s *Source) DoGuard(id NodeID) NodeID { return s.Nodes[id].Next - 1 }
