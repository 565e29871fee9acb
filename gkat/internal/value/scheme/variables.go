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

	private   [2]map[ir.Var]ir.Decl
	sorts     [2]map[ir.Var]*ir.Sort // of the variables that a description assigns
	assigned  []*ir.Expr             // the public variables that either side assigns
	isWritten map[ir.Var]bool        // those again
	outputs   []*ir.Expr
	opaque    bool // some event is

	slots     map[slotKey]Slot
	inputs    map[inputKey]term.ID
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

type slotKey struct {
	name  ir.Var
	side  Side
	scope scope
}

type inputKey struct {
	name  ir.Var
	sort  term.Sort
	scope scope
}

type functionKey struct {
	name  string
	index int
	sort  term.Sort
	scope scope
}

func newCompiler(meter *logic.Meter, programs [2]*ir.Program) *compiler {
	c := &compiler{
		Pair:      &Pair{Store: term.NewStore(meter), Inputs: map[term.ID]ir.Var{}},
		isWritten: map[ir.Var]bool{}, slots: map[slotKey]Slot{}, inputs: map[inputKey]term.ID{}, functions: map[functionKey]term.Function{},
	}
	for side, program := range programs {
		c.private[side], c.sorts[side], c.compiled[side] = map[ir.Var]ir.Decl{}, map[ir.Var]*ir.Sort{}, map[*ir.Expr]term.ID{}
		for _, d := range program.Private {
			c.private[side][d.Var] = d
		}
	}
	c.abstract = c.sortOf(ir.Abstract("the world"))
	clock := c.Variables[c.slot("the clock", c.abstract, internal)].symbol
	c.tick = c.call(functionKey{name: "next", sort: c.abstract, scope: internal}, clock)
	return c
}

func (c *compiler) fail(format string, args ...any) {
	if c.fault == nil {
		c.fault = &ir.Error{Pos: c.pos, Message: fmt.Sprintf(format, args...)}
	}
}

// survey finds the public variables that may change otherwise than at an opaque event.
func (c *compiler) survey(sources [2]*flow.Source, outputs []ir.Var) {
	var written []ir.Var
	for side, source := range sources {
		c.side = Side(side)
		note := func(v ir.Var, value *ir.Expr) {
			if value != nil && value.Sort != nil {
				c.sorts[side][v] = value.Sort
			}
			if !c.isWritten[v] && c.isPrivate(v) == public {
				c.isWritten[v], written = true, append(written, v)
			}
		}
		for _, s := range source.Stmts {
			switch {
			case s == nil || s.Action == nil:
			case s.Action.Code != nil:
				for _, a := range s.Action.Code.Assigns {
					note(a.Var, a.Value)
				}
				if e := s.Action.Code.Event; e != nil {
					c.opaque = c.opaque || e.Opaque
					for _, result := range e.Results {
						note(cmp.Or(result, &ir.Expr{}).Var, result)
					}
				}
			case s.Action.Effect == nil:
				c.opaque = true
			default:
				c.opaque = c.opaque || s.Action.Effect.Opaque
				for _, v := range s.Action.Effect.Writes {
					note(v, nil)
				}
			}
		}
	}
	// The list is needed only for outputs, opaque events and opaque functions.
	c.assigned = make([]*ir.Expr, len(written))
	exprs := make([]ir.Expr, len(written))
	for i, v := range written {
		exprs[i] = ir.Expr{Op: ir.ExprVar, Var: v, Sort: c.sortOfVariable(v)}
		c.assigned[i] = &exprs[i]
	}
	c.outputs = c.assigned
	if outputs != nil {
		c.outputs = slices.DeleteFunc(slices.Clone(c.assigned), func(e *ir.Expr) bool { return !slices.Contains(outputs, e.Var) })
	}
}

// sortOfVariable returns the sort of a variable that is named without one.
func (c *compiler) sortOfVariable(v ir.Var) *ir.Sort {
	if sort := cmp.Or(c.sorts[c.side][v], c.sorts[c.side.Other()][v]); sort != nil {
		return sort
	}
	return c.Info(term.Int).Sort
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
	key := slotKey{v, c.side, scope}
	slot, ok := c.slots[key]
	if ok {
		if other := c.Sort(c.Variables[slot].symbol); other != sort {
			c.fail("the variable %s is both of sort %v and of sort %v", v, c.Info(other), c.Info(sort))
		}
		return slot
	}
	slot = Slot(len(c.Variables))
	variable := Variable{Name: v, Side: c.side, symbol: c.NewSymbol(sort, int(slot))}
	if d := c.private[c.side][v]; scope == private && d.Value != nil {
		variable.first = c.constant(sort, d.Value)
	} else {
		variable.first = c.input(inputKey{v, sort, scope}, slot)
	}
	c.slots[key], c.Variables = slot, append(logic.Grown(c.Variables), variable)
	return slot
}

func (c *compiler) input(key inputKey, slot Slot) term.ID {
	symbol, ok := c.inputs[key]
	if !ok {
		symbol = c.NewSymbol(key.sort, int(slot))
		if c.inputs[key] = symbol; key.scope != internal {
			c.Inputs[symbol] = key.name
		}
	}
	return symbol
}

func (c *compiler) world() *Variable { return &c.Variables[c.slot("the world", c.abstract, internal)] }

// read returns the template of a variable.
func (c *compiler) read(v ir.Var, sort term.Sort, scope scope) term.ID {
	if scope == public && c.opaque && !c.isWritten[v] {
		key, world := functionKey{name: string(v), sort: sort, scope: public, index: -1}, c.world()
		c.Inputs[c.call(key, world.first)] = v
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
	c.Meter.Spend(32 * int64(len(c.assigned)))
	if c.Meter.Out() {
		c.fail("too much work")
		return args
	}
	for _, v := range c.assigned {
		args = append(args, c.read(v.Var, c.sortOf(v.Sort), public))
	}
	return append(args, c.world().symbol)
}

// showing adds public variables to what an event shows.
func (c *compiler) showing(e *Event, variables []*ir.Expr) *Event {
	for _, v := range variables {
		e.Args, e.Exprs = append(e.Args, c.read(v.Var, c.sortOf(v.Sort), public)), append(e.Exprs, v)
	}
	return e
}
