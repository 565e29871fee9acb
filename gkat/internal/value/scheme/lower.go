package scheme

import (
	"github.com/whilec/whilec/gkat/internal/flow"
	"github.com/whilec/whilec/gkat/internal/logic"
	"github.com/whilec/whilec/gkat/internal/value/term"
	"github.com/whilec/whilec/ir"
)

// Lower lowers two well-formed programs. The outputs are the public variables that count
// when they finish, or nil for all. An error is an [*ir.Error].
func Lower(meter *logic.Meter, programs [2]*ir.Program, outputs []ir.Var) (*Pair, error) {
	c := newCompiler(meter, programs, outputs)
	for side, source := range c.sources {
		c.side = Side(side)
		b := builder{compiler: c, source: source, blocks: make([]BlockID, len(source.Nodes)), ways: make([]uint8, len(source.Nodes))}
		c.Entries[side] = b.build()
	}
	if c.fault != nil {
		return nil, c.fault
	}
	return c.Pair, nil
}

// A builder gathers the nodes of one program into blocks.
type builder struct {
	*compiler
	source *flow.Source
	blocks []BlockID // by node, for those that begin one
	ways   []uint8   // by node: how many edges lead there, up to 2
	todo   []flow.NodeID
}

func (b *builder) build() BlockID {
	b.ways[flow.Entry] = 1
	for todo := []flow.NodeID{flow.Entry}; len(todo) > 0; {
		n := &b.source.Nodes[todo[len(todo)-1]]
		todo = todo[:len(todo)-1]
		for _, next := range n.Successors() {
			if b.ways[next] = min(b.ways[next]+1, 2); b.ways[next] == 1 {
				todo = append(todo, next)
			}
		}
	}
	entry := b.blockAt(flow.Entry, nil)
	for len(b.todo) > 0 {
		node := b.todo[len(b.todo)-1]
		b.todo = b.todo[:len(b.todo)-1]
		b.fill(b.blocks[node], node)
	}
	return entry
}

func (b *builder) add(block Block) BlockID {
	b.Blocks = append(logic.Grown(b.Blocks), block)
	return BlockID(len(b.Blocks) - 1)
}

// blockAt returns the block that begins at a node. Each statement that rejects
// gets one of its own.
func (b *builder) blockAt(node flow.NodeID, from *ir.Stmt) BlockID {
	if node == flow.Reject {
		return b.add(Block{Kind: Reject, Stmt: from})
	}
	if b.blocks[node] == Dead {
		b.blocks[node], b.todo = b.add(Block{}), append(b.todo, node)
	}
	return b.blocks[node]
}

// fill builds the blocks from a node on, up to the next branch or join.
func (b *builder) fill(id BlockID, node flow.NodeID) {
	var assigns []Assign
	end := func(block Block) {
		block.Assigns = assigns
		b.Blocks[id], id, assigns = block, block.Next, nil
	}
	for node != flow.Accept {
		n, s := b.source.Nodes[node], b.source.Stmts[node]
		switch b.pos = s.Pos; n.Kind {
		case flow.Branch:
			end(Block{Kind: Branch, Cond: b.test(s.Cond), Next: b.blockAt(n.Next, s), Alt: b.blockAt(n.Alt, s), Stmt: s})
			return
		case flow.Act:
			code := b.codeOf(s.Action)
			if code.Requires != nil {
				end(Block{Kind: Branch, Cond: b.typed(code.Requires, term.Bool), Next: b.add(Block{}), Alt: b.add(Block{Kind: Error, Stmt: s}), Stmt: s})
			}
			if code.Event != nil {
				end(Block{Kind: Emit, Event: b.event(code.Event), Next: b.add(Block{}), Stmt: s})
			}
			for i, a := range code.Assigns {
				value := b.expr(a.Value)
				assigns = append(assigns, Assign{b.slot(a.Var, b.Sort(value), b.isPrivate(a.Var)), value, i < len(code.Assigns)-1})
			}
		}
		if node = n.Next; node <= flow.Accept || b.ways[node] > 1 {
			next := b.blockAt(node, s)
			end(Block{Kind: Branch, Cond: term.True, Next: next, Alt: next, Stmt: s})
			return
		}
	}
	b.pos = ir.Pos{}
	end(Block{Kind: Accept, Event: b.ending()})
}
