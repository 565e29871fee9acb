package values

import (
	"cmp"
	"fmt"
	"go/constant"
	"go/token"
	"go/types"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/tools/go/ssa"

	"github.com/whilec/whilec/ir"
)

// A value is what a register holds. The expression of a pure operation stands
// for it wherever it is used, since SSA form keeps its operands as they were.
type value struct {
	expr   *ir.Expr
	tuple  []value
	nonNil bool
	// For an interface, or a reflect.Type, that is known: its dynamic type, or the one that it stands for.
	dynamic, reflected types.Type
	inside             *value
	// These have no expression until one is needed.
	place   *place
	length  *ir.Expr // of a slice, or a sequence, of the elements in the place
	closure *closure
	// last says that it is a list of arguments that has no other use, and so may move to memory only now.
	last bool
}

// A frame is a function at work: the one that is compared, or an inlined call.
type frame struct {
	*side
	fn     *ssa.Function
	caller *frame
	id     string
	values map[ssa.Value]value
	order  *order
	exits  map[*ssa.Phi][]ir.Assignment // what leaving the loop of a counter sets
	// pos is where the instruction at hand stands in the user's code.
	pos     token.Pos
	outcome []value // the results of an inlined call
	// initial holds the stores to what is still zero in a new object.
	initial map[*ssa.Store]bool

	// unwinds says that its defer statements are silent, and tail that its results are those of the root.
	unwinds, tail bool
	deferred      []deferred
	inherited     int // how many of those its callers have deferred
}

func (s *side) newFrame(fn *ssa.Function, caller *frame) *frame {
	f := &frame{side: s, fn: fn, caller: caller, id: s.fresh("f"), values: map[ssa.Value]value{}, order: newOrder(s, fn), exits: map[*ssa.Phi][]ir.Assignment{}}
	f.initial, f.unwinds = map[*ssa.Store]bool{}, s.second && hasFixedDefers(fn)
	if caller != nil {
		f.pos, f.deferred, f.inherited = caller.pos, caller.deferred, len(caller.deferred)
	}
	return f
}

func (s *side) fresh(prefix string) string {
	s.serial++
	return prefix + strconv.Itoa(2*s.serial+s.index)
}

func (s *side) variable(sort *ir.Sort) *ir.Expr { return sort.Var(ir.Var(s.fresh("t"))) }

// lowerRoot gives the parameters and captured variables that match the same first values on both sides.
func (s *side) lowerRoot(fn *ssa.Function, bound int, m *matching) {
	f := s.newFrame(fn, nil)
	shared := func(kind string, numbers [2][]int, i int) ir.Var {
		if k := slices.Index(numbers[s.index], i); k >= 0 {
			return ir.Var(kind + strconv.Itoa(k))
		}
		return ir.Var(s.fresh("own " + kind))
	}
	for i, p := range fn.Params {
		if i < bound {
			f.values[p] = value{expr: s.sortOf(p.Type()).Var(shared("captured ", m.captures, len(fn.FreeVars)+i))}
		} else {
			f.values[p] = value{expr: s.sortOf(p.Type()).Var(shared("parameter ", m.parameters, i-bound))}
		}
	}
	for i, v := range fn.FreeVars {
		name := shared("captured ", m.captures, i)
		if f.values[v] = (value{expr: s.pointer.Var(name), nonNil: true}); isSettled(v) {
			f.values[v] = value{place: &place{origin: v, variable: s.sortOf(under(v.Type()).(*types.Pointer).Elem()).Var(name)}, nonNil: true}
		}
	}
	s.shown = m.results[s.index]
	if s.root = f; !f.unwinds && s.mayResume(fn) {
		s.recovered = pick(resultVariables(fn), s.shown)
	}
	f.lowerBody()
}

// lowerBody takes each block after those that dominate it.
func (f *frame) lowerBody() {
	if f.program.StoresOutOfTurn(f.fn) {
		panic("a statement that may store before it panics is not modelled")
	}
	blocks := slices.DeleteFunc(f.fn.DomPreorder(), func(b *ssa.BasicBlock) bool { return b == f.fn.Recover })
	for _, b := range blocks {
		for _, instr := range b.Instrs {
			if phi, ok := instr.(*ssa.Phi); ok {
				f.values[phi] = value{expr: f.variable(f.sortOf(phi.Type()))}
			}
		}
	}
	deferredAfter := map[*ssa.BasicBlock][]deferred{nil: f.deferred}
	for _, b := range blocks {
		f.body, f.deferred = append(f.body, ir.Label(f.label(b))), deferredAfter[b.Idom()]
		instrs := f.sinkStores(b)
		for i, instr := range instrs {
			if pos := f.order.reach(instrs[i:]); pos.IsValid() && f.order.isUsers {
				f.pos = pos
			}
			f.before(instr)
			f.instruction(instr)
			f.after(instr)
			if v, ok := instr.(ssa.Value); ok && !f.origins[f.values[v].expr].IsValid() {
				f.origins[f.values[v].expr] = f.pos
			}
		}
		deferredAfter[b] = f.deferred
	}
}

func (f *frame) label(b *ssa.BasicBlock) string { return f.id + "." + strconv.Itoa(b.Index) }

func (f *frame) instruction(instr ssa.Instruction) {
	switch instr := instr.(type) {
	case *ssa.DebugRef:
		if c, ok := instr.X.(*ssa.Const); ok && !f.origins[f.expr(c)].IsValid() {
			f.origins[f.expr(c)] = f.pos
		}
		return
	case *ssa.Phi:
		return
	case *ssa.Jump:
		f.add(f.edge(instr.Block(), 0))
	case *ssa.If:
		f.branch(instr)
	case *ssa.Return:
		f.leave(instr)
	case *ssa.Panic:
		f.add(f.panicking("panic", "the call of panic", f.expr(instr.X)))
	case *ssa.Store:
		f.store(instr)
	case *ssa.RunDefers:
		if f.unwinds {
			f.runDeferred()
		} else {
			f.unmodelled(instr)
		}
	case *ssa.MapUpdate:
		f.updateMap(instr)
	case ssa.CallInstruction:
		f.call(instr)
	case ssa.Value:
		v, ok := f.compute(instr)
		if !ok {
			v = f.unmodelled(instr.(ssa.Instruction))
		}
		f.values[instr] = v
	default:
		f.unmodelled(instr)
	}
	f.size++
}

// compute returns the result of an instruction, if there is a model of it.
func (f *frame) compute(v ssa.Value) (value, bool) {
	for _, operand := range v.(ssa.Instruction).Operands(nil) {
		if *operand != nil && is[*types.TypeParam]((*operand).Type()) {
			if _, binds := v.(*ssa.MakeClosure); !binds {
				return f.generic(v)
			}
		}
	}
	switch v := v.(type) {
	case *ssa.Extract:
		return f.value(v.Tuple).tuple[v.Index], true
	case *ssa.Field:
		return value{expr: f.expr(v.X).Field(v.Field)}, is[*types.Struct](v.X.Type())
	case *ssa.MakeClosure:
		c := &closure{fn: v.Fn.(*ssa.Function)}
		for _, binding := range v.Bindings {
			c.bindings = append(c.bindings, f.value(binding))
		}
		return value{closure: c, nonNil: true}, true
	case *ssa.BinOp:
		return f.binary(v)
	case *ssa.UnOp:
		return f.unary(v)
	case *ssa.ChangeType, *ssa.ChangeInterface, *ssa.Convert, *ssa.MakeInterface, *ssa.TypeAssert:
		return f.convert(v)
	case *ssa.Alloc, *ssa.FieldAddr, *ssa.MakeMap, *ssa.Lookup:
		return f.access(v)
	}
	return f.sequence(v)
}

// generic keeps the conversion of a type parameter's value to an interface silent.
func (f *frame) generic(v ssa.Value) (value, bool) {
	if m, ok := v.(*ssa.MakeInterface); ok && is[*types.Interface](m.Type()) {
		return value{expr: f.apply("box "+f.name(m.X.Type()), f.boxed, f.expr(m.X))}, true
	}
	return value{}, false
}

// unmodelled makes an event of an instruction, named by all that it depends on.
func (f *frame) unmodelled(instr ssa.Instruction) value {
	name := fmt.Sprintf("%T", instr)
	what := "the " + strings.ToLower(strings.TrimPrefix(name, "*ssa.")) + " operation"
	switch instr := instr.(type) {
	case *ssa.BinOp:
		name, what = name+instr.Op.String(), "the operator "+instr.Op.String()
	case *ssa.UnOp:
		name, what = name+instr.Op.String(), "the operator "+instr.Op.String()
	case *ssa.Field:
		name += strconv.Itoa(instr.Field)
	case *ssa.FieldAddr:
		name += strconv.Itoa(instr.Field)
	case *ssa.TypeAssert:
		name += f.name(instr.AssertedType)
	case *ssa.Select:
		name += strconv.FormatBool(instr.Blocking)
		for _, state := range instr.States {
			name += strconv.Itoa(int(state.Dir))
		}
	case *ssa.RunDefers:
		what = "the deferred calls"
	}
	var args []*ir.Expr
	for _, operand := range instr.Operands(nil) {
		if name += ";"; *operand != nil {
			name, args = name+f.name((*operand).Type()), append(args, f.expr(*operand))
		}
	}
	var result types.Type = types.NewTuple()
	if v, ok := instr.(ssa.Value); ok {
		result = v.Type()
	}
	if next, steps := instr.(*ssa.Next); !steps { // whose type says which of its results are used
		name += " to " + f.name(result)
	} else if m, ok := under(next.Iter.(*ssa.Range).X.Type()).(*types.Map); ok {
		result = tupleOf(types.Typ[types.Bool], m.Key(), m.Elem())
	}
	return f.perform(name, what, args, result)
}

func tupleOf(list ...types.Type) *types.Tuple {
	vars := make([]*types.Var, len(list))
	for i, t := range list {
		vars[i] = types.NewParam(token.NoPos, nil, "", t)
	}
	return types.NewTuple(vars...)
}

func (f *frame) leave(r *ssa.Return) {
	if f.caller == nil {
		f.add(f.event("return", "the return", f.exprs(pick(r.Results, f.shown)), nil, false), ir.Return())
		f.describe(numbered("result", len(f.shown)))
		return
	}
	for i, result := range r.Results {
		if f.outcome[i].expr == nil {
			f.outcome[i] = f.value(result)
		} else {
			f.assign(f.outcome[i].expr, f.expr(result))
		}
	}
	f.add(ir.Goto(f.id))
}

func (f *frame) value(v ssa.Value) value {
	switch v := v.(type) {
	case *ssa.Const:
		if f.values[v].expr == nil {
			f.values[v] = value{expr: f.constant(v)}
		}
	case *ssa.Global:
		return value{expr: f.pointer.Make(f.tag(variableName(v)), f.tag("whole"), f.integer.Const(0)), nonNil: true}
	case *ssa.Function:
		return value{closure: &closure{fn: v}, nonNil: true}
	}
	known, ok := f.values[v]
	if !ok {
		panic(fmt.Sprintf("%s is used before it is defined", v.Name()))
	}
	return known
}

func (f *frame) expr(v ssa.Value) *ir.Expr { return f.materialize(f.value(v)) }

func (f *frame) exprs(list []ssa.Value) []*ir.Expr {
	exprs := make([]*ir.Expr, len(list))
	for i, v := range list {
		exprs[i] = f.expr(v)
	}
	return exprs
}

// materialize returns a value as an expression. A variable whose address is needed has to live in memory.
func (f *frame) materialize(v value) *ir.Expr {
	switch {
	case v.place != nil:
		if f.escape(v.place); v.length != nil {
			return f.listSort(v.place).Const(0)
		}
		return f.pointer.Const(0)
	case v.closure != nil:
		return f.functionValue(v.closure)
	case v.expr == nil && v.inside != nil:
		return f.box(v.dynamic, *v.inside).expr
	}
	return v.expr
}

func (f *frame) constant(c *ssa.Const) *ir.Expr {
	switch sort := f.sortOf(c.Type()); {
	case c.Value == nil:
		return sort.Const(0)
	case sort == f.text:
		return f.literalText(constant.StringVal(c.Value))
	case sort == f.boolean:
		return f.truth(constant.BoolVal(c.Value))
	case sort.IsInteger() && sort.Kind == ir.SortSigned:
		return sort.Const(c.Int64())
	case sort.IsInteger():
		return sort.Const(int64(c.Uint64()))
	case isBasic(c.Type(), types.IsFloat):
		return f.float(c)
	case isBasic(c.Type(), types.IsComplex) && constant.Sign(c.Value) == 0:
		return sort.Const(0)
	default:
		return f.apply("constant "+f.name(under(c.Type()))+" "+c.Value.ExactString(), sort)
	}
}

func (s *sorts) truth(holds bool) *ir.Expr {
	if holds {
		return s.boolean.Const(1)
	}
	return s.boolean.Const(0)
}

func test(cond *ir.Expr) *ir.Test { return ir.Holds(&ir.Primitive{Name: "test", Value: cond}) }

func (f *frame) add(stmts ...*ir.Stmt) {
	for _, s := range stmts {
		if s.Kind == ir.KindIf || s.Kind == ir.KindAssert {
			s.Pos = f.newPos(site{stmt: s})
		}
		f.body = append(f.body, s)
	}
}

// newPos returns a position that leads back to the source, and that the other side does not have.
func (f *frame) newPos(at site) ir.Pos {
	at.pos = cmp.Or(f.pos, f.root.fn.Pos())
	f.sites = append(f.sites, at)
	return ir.Pos{Line: int32(len(f.sites)), Col: int32(f.index + 1)}
}

func (f *frame) action(code *ir.Code, at site) *ir.Stmt {
	at.stmt = &ir.Stmt{Kind: ir.KindAction, Action: &ir.Action{Name: cmp.Or(at.what, "assign"), Code: code}}
	at.stmt.Pos = f.newPos(at)
	return at.stmt
}

func (f *frame) assign(variable, value *ir.Expr) {
	f.add(f.action(&ir.Code{Assigns: []ir.Assignment{{Var: variable.Var, Value: value}}}, site{}))
}

// keep returns a variable that holds the present value of an expression over memory.
func (f *frame) keep(e *ir.Expr) *ir.Expr {
	v := f.variable(e.Sort)
	f.assign(v, e)
	return v
}

// An event gets the memory as further arguments once all heaps are known.
type event struct {
	*ir.Event
	returns bool
}

// event returns the statement of an event. One that returns may change all memory.
func (f *frame) event(name, what string, args, results []*ir.Expr, returns bool) *ir.Stmt {
	e := &ir.Event{Name: name, Args: slices.Clone(args), Results: results}
	f.showUnwinding(e)
	f.events = append(f.events, event{e, returns})
	return f.action(&ir.Code{Event: e}, site{what: what, args: args})
}

// perform adds an event that returns, and gives its results.
func (f *frame) perform(name, what string, args []*ir.Expr, result types.Type) value {
	var v value
	var results []*ir.Expr
	if tuple, ok := result.(*types.Tuple); ok {
		for part := range tuple.Variables() {
			results = append(results, f.variable(f.sortOf(part.Type())))
			v.tuple = append(v.tuple, value{expr: results[len(results)-1]})
		}
	} else {
		v.expr = f.variable(f.sortOf(result))
		results = append(results, v.expr)
	}
	f.add(f.event(name, what, args, results, true))
	return v
}
