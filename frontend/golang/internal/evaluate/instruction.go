package evaluate

import (
	"go/token"
	"go/types"

	"golang.org/x/tools/go/ssa"
)

// step carries out an instruction that does not jump.
func (m *machine) step(fr *frame, instr ssa.Instruction) {
	switch instr := instr.(type) {
	case *ssa.Store:
		m.store(m.target(m.get(fr, instr.Addr)), m.get(fr, instr.Val))
	case *ssa.MapUpdate:
		m.requireNewKey(fr, instr)
		m.insert(m.get(fr, instr.Map).(mapping), m.get(fr, instr.Key), m.get(fr, instr.Value))
	case *ssa.Panic:
		v := m.get(fr, instr.X).(boxed)
		require(!isNil(v), "panic(nil)")
		require(instr.Pos().IsValid(), "a misbehaving iterator")
		panic(&thrown{v})
	case *ssa.RunDefers:
		m.runDeferred(fr)
	case *ssa.Defer:
		owner := fr
		if instr.DeferStack != nil {
			owner = m.get(fr, instr.DeferStack).(*frame)
		}
		call := m.prepare(fr, &instr.Call, owner)
		owner.deferred = append(owner.deferred, func() { call() })
	case *ssa.Call:
		var deferrer *frame
		if fr.deferrer != nil && isWrapper(fr.fn) {
			deferrer = fr.deferrer
		}
		call := m.prepare(fr, &instr.Call, deferrer)
		fr.inCallee = isOrdered(instr)
		fr.registers[instr] = call()
		fr.inCallee = false
		m.checkWatches(fr, instr)
		m.watch(fr, instr)
	case ssa.Value:
		fr.registers[instr] = m.compute(fr, instr)
		m.watch(fr, instr)
	default:
		giveUp("concurrency")
	}
}

// compute returns the value of an instruction that writes nothing.
func (m *machine) compute(fr *frame, instr ssa.Value) value {
	switch instr := instr.(type) {
	case *ssa.Alloc:
		return newVariable(m.zero(elem(fr.typeOf(instr))))
	case *ssa.BinOp:
		return m.binary(instr.Op, fr.typeOf(instr.X), fr.typeOf(instr.Y), m.get(fr, instr.X), m.get(fr, instr.Y))
	case *ssa.UnOp:
		if instr.Op == token.MUL {
			return m.clone(*m.target(m.get(fr, instr.X)))
		}
		return m.unary(instr.Op, fr.typeOf(instr), m.get(fr, instr.X))
	case *ssa.Call: // of len, when it is watched
		return m.prepare(fr, &instr.Call, nil)()
	case *ssa.ChangeType:
		return m.change(fr, instr.X, instr)
	case *ssa.ChangeInterface:
		return m.change(fr, instr.X, instr)
	case *ssa.MakeInterface:
		return m.change(fr, instr.X, instr)
	case *ssa.Convert:
		return m.convert(fr, instr.X, instr)
	case *ssa.MultiConvert:
		return m.convert(fr, instr.X, instr)
	case *ssa.SliceToArrayPointer:
		s, n := m.get(fr, instr.X).(slice), int(elem(fr.typeOf(instr)).Underlying().(*types.Array).Len())
		m.check(n <= len(s.elems), "slice too short for the array")
		if isNil(s) {
			return pointer{}
		}
		return newVariable(aggregate(s.elems[:n:n]))
	case *ssa.TypeAssert:
		return m.assert(m.box(fr.typeOf(instr.X), m.get(fr, instr.X)), fr.typeArgs.apply(instr.AssertedType), instr.CommaOk)
	case *ssa.Extract:
		return m.get(fr, instr.Tuple).(aggregate)[instr.Index]
	case *ssa.Field:
		return m.get(fr, instr.X).(aggregate)[instr.Field]
	case *ssa.FieldAddr:
		return pointer{&(*m.target(m.get(fr, instr.X))).(aggregate)[instr.Field]}
	case *ssa.IndexAddr:
		elems := m.elements(m.get(fr, instr.X))
		return pointer{&elems[m.index(m.get(fr, instr.Index), len(elems))]}
	case *ssa.Index:
		if s, ok := m.get(fr, instr.X).(text); ok {
			return integer(s[m.index(m.get(fr, instr.Index), len(s))])
		}
		elems := m.elements(m.get(fr, instr.X))
		return m.clone(elems[m.index(m.get(fr, instr.Index), len(elems))])
	case *ssa.Slice:
		return m.reslice(fr, instr)
	case *ssa.Lookup:
		t := fr.typeOf(instr.X).Underlying().(*types.Map)
		e := m.find(m.get(fr, instr.X).(mapping), t.Key(), m.get(fr, instr.Index))
		if e == nil {
			return commaOk(instr.CommaOk, m.zero(t.Elem()), false)
		}
		return commaOk(instr.CommaOk, e.v, true)
	case *ssa.MakeSlice:
		length, capacity := m.get(fr, instr.Len).(integer), m.get(fr, instr.Cap).(integer)
		m.check(0 <= length && length <= capacity, "size out of range in make")
		return slice{elems: m.zeros(elem(fr.typeOf(instr)), int64(capacity))[:length]}
	case *ssa.MakeMap:
		if instr.Reserve != nil {
			require(uint64(m.get(fr, instr.Reserve).(integer)) < 1<<20, "the size of a map")
		}
		return newMapping(fr.typeOf(instr))
	case *ssa.MakeChan:
		require(uint64(m.get(fr, instr.Size).(integer)) < 1<<20, "the size of a channel")
		return channel{new(value)}
	case *ssa.MakeClosure:
		free := m.getAll(fr, instr.Bindings)
		m.requireReceiver(fr, free)
		require(!isWrapper(instr.Fn.(*ssa.Function)) || len(fr.fn.TypeArgs()) == 0, "a method value in an instance, which the compiler may bind to a pointer")
		return closure{fn: instr.Fn.(*ssa.Function), free: free, typeArgs: fr.typeArgs}
	case *ssa.Range:
		return m.iterate(m.get(fr, instr.X))
	case *ssa.Next:
		return m.advance(m.get(fr, instr.Iter).(*iterator))
	}
	panic(abandon("concurrency"))
}

func commaOk(wanted bool, v value, ok bool) value {
	if wanted {
		return aggregate{v, boolean(ok)}
	}
	return v
}

// change is a conversion that keeps the value, or puts it in an interface.
func (m *machine) change(fr *frame, from, to ssa.Value) value {
	if types.IsInterface(fr.typeOf(to)) {
		return m.box(fr.typeOf(from), m.get(fr, from))
	}
	return m.get(fr, from)
}

func (m *machine) assert(x boxed, t types.Type, wantsOk bool) value {
	if m.hasType(x, t) {
		if types.IsInterface(t) {
			return commaOk(wantsOk, x, true)
		}
		return commaOk(wantsOk, x.v, true)
	}
	m.check(wantsOk, "failed type assertion")
	return aggregate{m.zero(t), boolean(false)}
}

func (m *machine) hasType(x boxed, t types.Type) bool {
	if isNil(x) {
		return false
	}
	methods, ok := t.Underlying().(*types.Interface)
	if !ok {
		requireKnownType(x, t)
		return types.Identical(x.t, t)
	}
	m.spend(10)
	if types.Implements(x.t, methods) {
		return true
	}
	if s, ok := x.v.(*standIn); ok {
		return m.hasMethods(s, methods)
	}
	f, ok := x.v.(*failure)
	require(!ok || f.variable == nil && !f.isRuntime && !f.isPartial, "the methods of a library's error")
	return false
}

// elements returns the variables of a slice, an array or a pointer to one.
func (m *machine) elements(v value) []value {
	switch v := v.(type) {
	case slice:
		return v.elems
	case pointer:
		return (*m.target(v)).(aggregate)
	}
	return v.(aggregate)
}

func (m *machine) index(i value, length int) integer {
	m.check(uint64(i.(integer)) < uint64(length), "index out of range")
	return i.(integer)
}

func (m *machine) reslice(fr *frame, instr *ssa.Slice) value {
	x := m.get(fr, instr.X)
	s, isText := x.(text)
	whole, _ := x.(slice)
	length, capacity := len(s), len(s)
	if !isText {
		whole.elems = m.elements(x)
		length, capacity = len(whole.elems), cap(whole.elems)
	}
	bound := func(operand ssa.Value, otherwise int) uint64 {
		if operand == nil {
			return uint64(otherwise)
		}
		return uint64(m.get(fr, operand).(integer))
	}
	low, high, limit := bound(instr.Low, 0), bound(instr.High, length), bound(instr.Max, capacity)
	if whole.loose && max(high, limit) > uint64(capacity) {
		giveUp("a capacity that the runtime chose")
	}
	m.check(low <= high && high <= limit && limit <= uint64(capacity), "slice bounds out of range")
	if isText {
		return s[low:high]
	}
	return slice{whole.elems[low:high:limit], whole.loose && instr.Max == nil}
}
