package scheme

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/whilec/whilec/gkat/internal/flow"
	"github.com/whilec/whilec/gkat/internal/logic"
	"github.com/whilec/whilec/gkat/internal/value/term"
	"github.com/whilec/whilec/ir"
)

// A compiler turns descriptions into templates.
//
// A public variable that neither program assigns changes only at opaque events.
// Where there are any, it has no slot, but is a function of the world: a slot
// that those events change. So their cost does not grow with such variables.
type compiler struct {
	*Pair
	side  Side
	pos   ir.Pos
	fault *ir.Error

	sources [2]*flow.Source
	private [2]map[ir.Var]ir.Decl
	outputs []ir.Var
	writes  *writes
	opaque  bool // some event is

	slots     [internal + 1][2]map[ir.Var]Slot // by scope and side
	functions map[functionKey]term.Function
	compiled  [2]map[*ir.Expr]term.ID
	abstract  term.Sort // of the clock and the world
}

// A scope keeps apart variables, and functions, that bear the same name.
type scope uint8

const (
	public scope = iota
	private
	internal
	quantity
	predicate
	answer
)

type functionKey struct {
	name  string
	index int
	sort  term.Sort
	scope scope
}

func newCompiler(meter *logic.Meter, programs [2]*ir.Program, outputs []ir.Var) *compiler {
	c := &compiler{
		Pair:    &Pair{Store: term.NewStore(meter), Blocks: make([]Block, 1), readings: map[term.ID]ir.Var{}},
		outputs: outputs, functions: map[functionKey]term.Function{},
	}
	for side, program := range programs {
		c.sources[side], c.private[side], c.compiled[side] = flow.Control(program.Body), map[ir.Var]ir.Decl{}, map[*ir.Expr]term.ID{}
		for scope := range c.slots {
			c.slots[scope][side] = map[ir.Var]Slot{}
		}
		for _, d := range program.Private {
			c.private[side][d.Var] = d
		}
	}
	c.opaque, c.abstract = c.hasOpaqueEvent(), c.sortOf(ir.Abstract("the world"))
	clock := c.Variables[c.slot("the clock", c.abstract, internal)].symbol
	c.tick = c.call(functionKey{name: "next", sort: c.abstract, scope: internal}, clock)
	return c
}

func (c *compiler) fail(format string, args ...any) {
	if c.fault == nil {
		c.fault = &ir.Error{Pos: c.pos, Message: fmt.Sprintf(format, args...)}
	}
}

// hasOpaqueEvent reports whether either program has one.
func (c *compiler) hasOpaqueEvent() bool {
	return slices.ContainsFunc(slices.Concat(c.sources[Left].Stmts, c.sources[Right].Stmts), func(s *ir.Stmt) bool {
		if s == nil || s.Action == nil {
			return false
		}
		if code := s.Action.Code; code != nil {
			return code.Event != nil && code.Event.Opaque
		}
		return s.Action.Effect == nil || s.Action.Effect.Opaque
	})
}

// writes tells which variables may change otherwise than at an opaque event.
type writes struct {
	sorts    [2]map[ir.Var]*ir.Sort // where a description gives one
	public   []*ir.Expr             // those of either side
	isPublic map[ir.Var]bool
}

// written surveys the programs, the first time that it is needed.
func (c *compiler) written() *writes {
	if c.writes != nil {
		return c.writes
	}
	w := &writes{isPublic: map[ir.Var]bool{}}
	for side, source := range c.sources {
		w.sorts[side] = map[ir.Var]*ir.Sort{}
		note := func(v ir.Var, value *ir.Expr) {
			if value != nil && value.Sort != nil {
				w.sorts[side][v] = value.Sort
			}
			if _, isPrivate := c.private[side][v]; !isPrivate && !w.isPublic[v] {
				w.isPublic[v], w.public = true, append(w.public, &ir.Expr{Op: ir.ExprVar, Var: v})
			}
		}
		for _, s := range source.Stmts {
			switch {
			case s == nil || s.Action == nil:
			case s.Action.Code != nil:
				for _, a := range s.Action.Code.Assigns {
					note(a.Var, a.Value)
				}
				for _, result := range cmp.Or(s.Action.Code.Event, &ir.Event{}).Results {
					note(cmp.Or(result, &ir.Expr{}).Var, result)
				}
			case s.Action.Effect != nil:
				for _, v := range s.Action.Effect.Writes {
					note(v, nil)
				}
			}
		}
	}
	c.writes = w
	for _, v := range w.public {
		v.Sort = c.sortOfVariable(v.Var)
	}
	return w
}

// sortOfVariable returns the sort of a variable that is named without one.
func (c *compiler) sortOfVariable(v ir.Var) *ir.Sort {
	sorts := &c.written().sorts
	return cmp.Or(sorts[c.side][v], sorts[c.side.Other()][v], c.Info(term.Int).Sort)
}

func (c *compiler) isPrivate(v ir.Var) scope {
	if _, ok := c.private[c.side][v]; ok {
		return private
	}
	return public
}

// slot returns the slot of a variable of the present side. Variables of one
// name, sort and scope start with the same value on both sides, unless declared otherwise.
func (c *compiler) slot(v ir.Var, sort term.Sort, scope scope) Slot {
	slot, ok := c.slots[scope][c.side][v]
	if ok {
		if other := c.Sort(c.Variables[slot].symbol); other != sort {
			c.fail("the variable %s is both of sort %v and of sort %v", v, c.Info(other), c.Info(sort))
		}
		return slot
	}
	slot = Slot(len(c.Variables))
	variable := Variable{Name: v, Side: c.side, symbol: c.NewSymbol(sort, int(slot))}
	twin, hasTwin := c.slots[scope][c.side.Other()][v]
	switch d := c.private[c.side][v]; {
	case scope == private && d.Value != nil:
		variable.first = c.constant(sort, d.Value)
	case hasTwin && c.Op(c.Variables[twin].first) == term.Symbol && c.Sort(c.Variables[twin].first) == sort:
		variable.first = c.Variables[twin].first
	default:
		variable.first = c.NewSymbol(sort, int(slot))
	}
	c.slots[scope][c.side][v], c.Variables = slot, append(logic.Grown(c.Variables), variable)
	return slot
}

func (c *compiler) world() *Variable { return &c.Variables[c.slot("the world", c.abstract, internal)] }

// read returns the template of a variable.
func (c *compiler) read(v ir.Var, sort term.Sort, scope scope) term.ID {
	if scope == public && c.opaque && !c.written().isPublic[v] {
		key, world := functionKey{name: string(v), sort: sort, scope: public, index: -1}, c.world()
		c.readings[c.call(key, world.first)] = v
		return c.call(key, world.symbol)
	}
	slot := c.slot(v, sort, scope)
	if symbol := c.Variables[slot].symbol; c.Sort(symbol) == sort {
		return symbol
	}
	return c.Const(sort, term.Num{}) // the fault is noted
}

// withPublic appends the templates of all that is not private.
func (c *compiler) withPublic(args []term.ID) []term.ID {
	c.Meter.Spend(32 * int64(len(c.written().public)))
	if c.Meter.Out() {
		c.fail("too much work")
		return args
	}
	for _, v := range c.written().public {
		args = append(args, c.read(v.Var, c.sortOf(v.Sort), public))
	}
	return append(args, c.world().symbol)
}

// ending returns what a program shows when it finishes. A variable that nothing
// assigns is the same on both sides anyway.
func (c *compiler) ending() *Event {
	e := &Event{}
	if c.outputs != nil && len(c.outputs) == 0 {
		return e
	}
	for _, v := range c.written().public {
		if c.outputs == nil || slices.Contains(c.outputs, v.Var) {
			e.Args, e.Exprs = append(e.Args, c.read(v.Var, c.sortOf(v.Sort), public)), append(e.Exprs, v)
		}
	}
	return e
}
