package witness

import (
	"github.com/whilec/whilec/ir"
)

// A cell is the index of a variable, a constant or an intermediate result.
type cell int32

// An operation puts the value of one expression, whose operands are ready, in a cell.
type operation struct {
	expr   *ir.Expr
	result cell
	args   []cell
}

type opcode uint8

const (
	opJump   opcode = iota
	opFinish        // ends the run
	opFail          // ends the run at an assertion
	opStuck         // nothing says what it computes
	opBranch        // to next if cond holds, and else to otherwise
	opAct           // requires cond, performs the event, and assigns
	opPass          // notes a passage, in a traced program
)

type instruction struct {
	op              opcode
	holds           bool  // for opPass, the outcome of the statement's condition
	passage         int32 // and its number
	next, otherwise *instruction
	stmt            *ir.Stmt
	*body
}

// A body is what an action or a primitive test computes.
type body struct {
	before  []operation // give cond and args
	cond    cell
	bare    bool // the test is a variable's name
	event   *ir.Event
	args    []cell
	results []cell
	after   []operation // give values, once the event has answered
	targets []cell
	values  []cell
}

// A variable is a public one, which both programs share, or a private one of either.
type variable struct {
	name   ir.Var
	sort   *ir.Sort
	public bool
	first  value // if it is no input
	input  int   // its index among the inputs, or -1
	sorted bool  // an expression has given its sort
}

// A program is laid out as a graph of instructions.
type program struct {
	start    *instruction
	requires bool // it may be in error
	steering []cell
}

// A pair is two programs that are laid out on one store.
type pair struct {
	sides     [2]program
	cells     []value
	variables []*variable // by cell; nil for other cells
	named     []cell      // the cells of the variables
	public    map[ir.Var]cell
	inputs    []*variable // one for each name
	constants []value     // the numbers that the programs mention, with repeats
	size      int64
	asks      bool // some event has results
	clash     bool // a variable has two sorts
	traced    bool // see trace.go
	passages  int32
}

// yes is the cell that always holds true.
const yes cell = 0

type compiler struct {
	*pair
	side     *program
	limit    int64 // on size
	integer  *ir.Sort
	declared map[ir.Var]*ir.Decl
	private  map[ir.Var]cell
	actions  map[*ir.Action]*body
	tests    map[*ir.Primitive]*body
	labels   map[string]*instruction
	ready    map[*ir.Expr]cell // within one list of operations
	sources  map[cell][]cell   // the cells from which each gets its values
	steering []cell
	finish   *instruction
}

// compile returns nil if the programs are larger than limit, or cannot share a store.
func compile(programs [2]*ir.Program, limit int64) *pair {
	return (&pair{}).compile(programs, limit)
}

func (p *pair) compile(programs [2]*ir.Program, limit int64) *pair {
	p.public = map[ir.Var]cell{}
	p.newCell(truth(true))
	for i, source := range programs {
		c := &compiler{
			pair: p, side: &p.sides[i], limit: limit, integer: ir.Integer(),
			declared: map[ir.Var]*ir.Decl{}, private: map[ir.Var]cell{}, labels: map[string]*instruction{},
			actions: map[*ir.Action]*body{}, tests: map[*ir.Primitive]*body{}, sources: map[cell][]cell{},
			finish: &instruction{op: opFinish, stmt: ir.Skip()},
		}
		for j := range source.Private {
			c.declared[source.Private[j].Var] = &source.Private[j]
		}
		c.side.start = c.statement(source.Body, c.finish, nil, nil)
		c.findSteering()
	}
	if p.clash || p.size > limit {
		return nil
	}
	p.numberInputs(programs)
	return p
}

// numberInputs says which variables are inputs. A name that either program
// declares with a value is none, since a run of that program cannot be given it.
func (p *pair) numberInputs(programs [2]*ir.Program) {
	index := map[ir.Var]int{}
	for _, source := range programs {
		for _, d := range source.Private {
			if d.Value != nil {
				index[d.Var] = -1
			}
		}
	}
	for _, at := range p.named {
		v := p.variables[at]
		if _, known := index[v.name]; !known && !isCompound(v.sort) {
			index[v.name] = len(p.inputs)
			p.inputs = append(p.inputs, v)
		}
		if i, known := index[v.name]; known {
			v.input = i
		}
	}
}

func (p *pair) newCell(v value) cell {
	p.cells, p.variables = append(p.cells, v), append(p.variables, nil)
	return cell(len(p.cells) - 1)
}

// findSteering lists the variables on which the path of a run may depend.
func (c *compiler) findSteering() {
	seen := make([]bool, len(c.cells))
	for todo := c.steering; len(todo) > 0; {
		at := todo[len(todo)-1]
		if todo = todo[:len(todo)-1]; seen[at] {
			continue
		}
		seen[at], todo = true, append(todo, c.sources[at]...)
		if c.variables[at] != nil {
			c.side.steering = append(c.side.steering, at)
		}
	}
}

func (c *compiler) label(name string) *instruction {
	if c.labels[name] == nil {
		c.labels[name] = &instruction{}
	}
	return c.labels[name]
}

// statement returns where s begins. A break in it goes to exit, and a continue to guard.
func (c *compiler) statement(s *ir.Stmt, next, exit, guard *instruction) *instruction {
	c.size++
	switch s.Kind {
	case ir.KindSeq:
		for i := len(s.Parts) - 1; i >= 0; i-- {
			next = c.statement(s.Parts[i], next, exit, guard)
		}
		return next
	case ir.KindAction:
		return newInstruction(opAct, s, c.action(s.Action), next, nil)
	case ir.KindAssert:
		return c.branch(s, next, &instruction{op: opFail, stmt: s})
	case ir.KindIf:
		return c.branch(s, c.statement(s.Then(), next, exit, guard), c.statement(s.Else(), next, exit, guard))
	case ir.KindWhile, ir.KindDoWhile:
		head := &instruction{stmt: s}
		first := c.statement(s.Body(), head, next, head)
		if head.next = c.branch(s, first, next); s.Kind == ir.KindDoWhile {
			return first
		}
		return head
	case ir.KindBreak:
		return c.pass(s, true, exit)
	case ir.KindContinue:
		return c.pass(s, true, guard)
	case ir.KindReturn:
		return c.pass(s, true, c.finish)
	case ir.KindLabel:
		*c.label(s.Label) = instruction{stmt: s, next: c.pass(s, true, next)}
	case ir.KindGoto:
		return c.pass(s, true, c.label(s.Label))
	}
	return c.label(s.Label)
}

func newInstruction(op opcode, s *ir.Stmt, b *body, next, otherwise *instruction) *instruction {
	if b == nil {
		op = opStuck
	}
	return &instruction{op: op, stmt: s, body: b, next: next, otherwise: otherwise}
}

func (c *compiler) test(s *ir.Stmt, t *ir.Test, then, otherwise *instruction) *instruction {
	if c.size++; c.size > c.limit {
		return then
	}
	switch t.Op {
	case ir.OpFalse:
		return otherwise
	case ir.OpPrimitive:
		return newInstruction(opBranch, s, c.primitive(t.Primitive), then, otherwise)
	case ir.OpNot:
		return c.test(s, t.Args[0], otherwise, then)
	case ir.OpOr:
		for i := len(t.Args) - 1; i >= 0; i-- {
			otherwise = c.test(s, t.Args[i], then, otherwise)
		}
		return otherwise
	}
	for i := len(t.Args) - 1; i >= 0; i-- {
		then = c.test(s, t.Args[i], then, otherwise)
	}
	return then
}

// primitive returns nil for a test that cannot be run.
func (c *compiler) primitive(p *ir.Primitive) *body {
	if b, known := c.tests[p]; known {
		return b
	}
	cond := p.Value
	switch q := p.Subject; {
	case cond != nil:
	case q != nil && q.Value != nil:
		cond = c.integer.BigConst(q.Value).Is(p.Relation, c.integer.BigConst(p.Constant))
	case q != nil && q.IsVar && !q.Opaque:
		cond = (*ir.Sort)(nil).Var(q.Reads[0]).Is(p.Relation, c.integer.BigConst(p.Constant))
	case c.traced && q == nil:
		cond = (&ir.Function{Name: "?" + p.Name, Result: ir.Boolean(), Opaque: true}).Call()
	default:
		return nil
	}
	b := &body{bare: p.Subject != nil && p.Subject.IsVar && p.Subject.Name == p.Name}
	c.ready = map[*ir.Expr]cell{}
	b.cond = c.expr(cond, &b.before)
	c.tests[p], c.steering = b, append(c.steering, b.cond)
	return b
}

// action returns nil for an action that cannot be run.
func (c *compiler) action(a *ir.Action) *body {
	if b, known := c.actions[a]; known {
		return b
	}
	if e := a.Effect; a.Code == nil {
		if c.traced && e != nil {
			return c.effect(e)
		}
		if e != nil && (!e.Opaque || len(e.Reads)+len(e.Writes) > 0) {
			return nil
		}
		return &body{event: &ir.Event{Name: a.Name, Opaque: true}}
	}
	b := &body{event: a.Code.Event}
	c.actions[a], c.ready = b, map[*ir.Expr]cell{}
	if a.Code.Requires != nil {
		b.cond = c.expr(a.Code.Requires, &b.before)
		c.side.requires, c.steering = true, append(c.steering, b.cond)
	}
	if b.event != nil {
		b.args, b.results = c.exprs(b.event.Args, &b.before), c.exprs(b.event.Results, &b.before)
		c.asks = c.asks || len(b.results) > 0
	}
	clear(c.ready)
	for _, assignment := range a.Code.Assigns {
		from, to := c.expr(assignment.Value, &b.after), c.variable(assignment.Var, assignment.Value.Sort)
		b.values, b.targets, c.sources[to] = append(b.values, from), append(b.targets, to), append(c.sources[to], from)
	}
	return b
}

func (c *compiler) exprs(list []*ir.Expr, code *[]operation) []cell {
	cells := make([]cell, len(list))
	for i, e := range list {
		cells[i] = c.expr(e, code)
	}
	return cells
}

// expr returns the cell that holds e after code has run.
func (c *compiler) expr(e *ir.Expr, code *[]operation) cell {
	if c.size++; c.size > c.limit {
		return yes
	}
	switch e.Op {
	case ir.ExprVar:
		return c.variable(e.Var, e.Sort)
	case ir.ExprConst:
		v := number(e.Value).into(e.Sort)
		if _, isText := v.text(e.Sort); !isText {
			c.constants = append(c.constants, v)
		}
		return c.newCell(v)
	}
	result, known := c.ready[e]
	if !known {
		args := c.exprs(e.Args, code)
		result = c.newCell(value{})
		c.ready[e], c.sources[result] = result, args
		*code = append(*code, operation{e, result, args})
	}
	return result
}

// variable returns the cell of a variable. A nil sort says only that it is an integer.
func (c *compiler) variable(name ir.Var, sort *ir.Sort) cell {
	scope, d := c.public, c.declared[name]
	if d != nil {
		scope = c.private
	}
	at, known := scope[name]
	if !known {
		at = c.newCell(value{})
		scope[name], c.named = at, append(c.named, at)
		c.variables[at] = &variable{name: name, sort: c.integer, public: d == nil, input: -1}
		if d != nil && d.Value != nil {
			c.variables[at].first = number(d.Value)
			c.constants = append(c.constants, number(d.Value))
		}
	}
	if v := c.variables[at]; sort != nil {
		c.clash = c.clash || v.sorted && !v.sort.Equal(sort)
		v.sort, v.sorted = sort, true
	}
	return at
}
