package evaluate

import (
	"go/types"
	"strings"

	"golang.org/x/tools/go/ssa"
)

// A machine makes one run of one version.
type machine struct {
	*version
	search  *search
	choices *choices
	// schedule decides what the language leaves open.
	schedule *schedule
	growth   int // 1 + the index of the policy by which slices grow, once that is decided
	steps    int // that are left
	depth    int

	globals   map[*ssa.Global]*value
	sentinels map[string]*failure
	held      map[*value]int // locked mutexes, each sync.Once that is done, and closed files
	recorder
}

// An abandon ends a run that cannot be modelled exactly, and says why.
type abandon string

// A thrown is a panic of the evaluated code.
type thrown struct{ v boxed }

// An exit is a call of os.Exit.
type exit struct{ code integer }

func giveUp(why string) { panic(abandon(why)) }

func require(ok bool, why string) {
	if !ok {
		giveUp(why)
	}
}

func (m *machine) spend(steps int) {
	if steps > m.steps {
		giveUp("too many steps")
	}
	m.steps -= steps
}

// check raises a runtime panic unless ok.
func (m *machine) check(ok bool, kind string) {
	if !ok {
		panic(&thrown{boxed{errorType(), &failure{message: kind, isVague: true, isRuntime: true}}})
	}
}

// A frame is a call in progress.
type frame struct {
	closure
	registers map[ssa.Value]value
	at        ssa.Instruction
	inCallee  bool
	watches   []watch

	deferred []func()
	panic    *thrown
	deferrer *frame // whose panic a call of recover in this frame would stop
}

func (fr *frame) typeOf(v ssa.Value) types.Type { return fr.typeArgs.apply(v.Type()) }

const maxDepth = 100

func (m *machine) call(f closure, args []value, deferrer *frame) value {
	m.check(!isNil(f), "nil pointer dereference")
	if f.standIn != nil {
		return m.callInput(f.standIn, nil, args)
	}
	if result, ok := m.callModel(f.fn, args); ok {
		return result
	}
	if !m.program.HasBody(f.fn) {
		return m.callLibrary(f, args)
	}
	m.spend(8)
	require(m.depth < maxDepth, "deep recursion")
	fr := &frame{closure: f, registers: make(map[ssa.Value]value, 8), deferrer: deferrer}
	for i, p := range f.fn.Params {
		fr.registers[p] = args[i]
	}
	for i, v := range f.fn.FreeVars {
		fr.registers[v] = f.free[i]
	}
	m.depth++
	var result value
	if fr.panic = m.catch(func() { result = m.execute(fr, f.fn.Blocks[0]) }); fr.panic != nil {
		require(fr.inCallee || len(m.pendingCalls(fr.at)) == 0 && !m.panicsOtherwise(fr.at), "a panic that the compiler may put elsewhere")
		require(fr.inCallee || m.program.Filling(f.fn, position(fr.at)) == nil && !m.program.StoresOutOfTurn(f.fn), "a panic that may follow a store")
		m.runDeferred(fr)
		result = m.execute(fr, f.fn.Recover)
	}
	m.depth--
	return result
}

// catch returns the panic of the evaluated code that ends run, if any.
func (m *machine) catch(run func()) (caught *thrown) {
	depth := m.depth
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case *thrown:
			m.depth, caught = depth, cause
			m.spend(20)
		default:
			m.steps -= 20 // unwinding is slow
			panic(cause)
		}
	}()
	run()
	return nil
}

// runDeferred goes on panicking unless a deferred call recovers.
func (m *machine) runDeferred(fr *frame) {
	fr.inCallee = true
	for len(fr.deferred) > 0 {
		last := fr.deferred[len(fr.deferred)-1]
		fr.deferred = fr.deferred[:len(fr.deferred)-1]
		if caught := m.catch(last); caught != nil {
			fr.panic = caught
		}
	}
	if fr.panic != nil {
		panic(fr.panic)
	}
	fr.inCallee = false
}

func (m *machine) execute(fr *frame, block *ssa.BasicBlock) value {
	for {
		m.search.cover(block)
		next := 0
		for _, instr := range block.Instrs {
			switch instr.(type) {
			case *ssa.DebugRef, *ssa.Phi:
				continue
			}
			m.spend(1)
			fr.at = instr
			switch instr := instr.(type) {
			case *ssa.Jump:
			case *ssa.If:
				if !m.get(fr, instr.Cond).(boolean) {
					next = 1
				}
			case *ssa.Return:
				// go/ssa drops RunDefers if every defer is in the body of a range over a function.
				require(len(fr.deferred) == 0, "deferred calls that go/ssa does not run")
				return results(m.getAll(fr, instr.Results))
			default:
				m.step(fr, instr)
			}
		}
		m.enter(fr, block, block.Succs[next])
		block = block.Succs[next]
	}
}

func results(values []value) value {
	if len(values) == 1 {
		return values[0]
	}
	return aggregate(values)
}

// enter sets the φ-nodes of a block, all at once.
func (m *machine) enter(fr *frame, from, to *ssa.BasicBlock) {
	edge := 0
	for to.Preds[edge] != from {
		edge++
	}
	values := make([]value, 0, 8)
	for _, instr := range to.Instrs {
		phi, ok := instr.(*ssa.Phi)
		if !ok {
			break
		}
		values = append(values, m.get(fr, phi.Edges[edge]))
	}
	m.spend(len(values))
	for i, v := range values {
		fr.registers[to.Instrs[i].(*ssa.Phi)] = v
	}
}

func (m *machine) get(fr *frame, v ssa.Value) value {
	switch v := v.(type) {
	case *ssa.Const:
		return m.constant(v.Value, fr.typeOf(v))
	case *ssa.Global:
		return pointer{m.global(v)}
	case *ssa.Function:
		return fr.typeArgs.function(v)
	}
	return fr.registers[v]
}

func (m *machine) getAll(fr *frame, operands []ssa.Value) []value {
	values := make([]value, len(operands))
	for i, v := range operands {
		values[i] = m.get(fr, v)
	}
	return values
}

// prepare evaluates the operands of a call, and returns the rest of it.
func (m *machine) prepare(fr *frame, c *ssa.CallCommon, deferrer *frame) func() value {
	args := m.getAll(fr, c.Args)
	if b, ok := c.Value.(*ssa.Builtin); ok {
		require(deferrer != fr || b.Name() != "recover", "defer recover()")
		return func() value { return m.builtin(fr, b.Name(), c.Args, args) }
	}
	callee := m.get(fr, c.Value)
	if !c.IsInvoke() {
		m.requireReceiver(fr, args)
		return func() value { return m.call(callee.(closure), args, deferrer) }
	}
	receiver := m.box(fr.typeOf(c.Value), callee)
	m.check(!isNil(receiver), "nil pointer dereference")
	return func() value { return m.invoke(receiver, c.Method, args, deferrer) }
}

// isWrapper reports whether recover looks through a call of the function.
func isWrapper(fn *ssa.Function) bool {
	return strings.Contains(fn.Synthetic, "wrapper") || strings.HasPrefix(fn.Synthetic, "thunk")
}

func (m *machine) invoke(receiver boxed, method *types.Func, args []value, deferrer *frame) value {
	switch v := receiver.v.(type) {
	case *standIn:
		return m.callInput(v, method, args)
	case *failure:
		if method.Name() == "Unwrap" {
			return v.wrapped
		}
		require(method.Name() == "Error" && !v.isVague, "the text of an error")
		return text(v.message)
	}
	fn := m.fn.Prog.LookupMethod(receiver.t, method.Pkg(), method.Name())
	return m.call(closure{fn: fn}, append([]value{receiver.v}, args...), deferrer)
}

// method returns an exported method of the value in an interface, if it has the signature whose key is given.
func (m *machine) method(receiver boxed, name, params, results string) *types.Func {
	if isNil(receiver) {
		return nil
	}
	m.spend(10)
	obj, _, _ := types.LookupFieldOrMethod(receiver.t, false, nil, name)
	if f, ok := obj.(*types.Func); ok && m.key(f.Signature().Params()) == params && m.key(f.Signature().Results()) == results {
		return f
	}
	return nil
}

func (m *machine) box(t types.Type, v value) boxed {
	if types.IsInterface(t) {
		return v.(boxed)
	}
	return boxed{types.Default(t), v}
}
