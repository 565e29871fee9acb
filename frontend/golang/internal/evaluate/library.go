package evaluate

import (
	"go/token"
	"go/types"
	"slices"
	"strings"

	"golang.org/x/tools/go/ssa"
)

// callModel evaluates a function of the standard library whose source is missing or uses unsafe.
func (m *machine) callModel(fn *ssa.Function, args []value) (result value, ok bool) {
	name, known := m.names[fn]
	if !known {
		if obj, ok := fn.Object().(*types.Func); ok && !isWrapper(fn) && obj.Pkg() != nil && obj.Pkg() != m.program.Root.Types {
			name = obj.Origin().FullName()
		}
		m.names[fn] = name
	}
	if name == "" {
		return nil, false
	}
	if native, ok := m.search.natives[name]; ok {
		return m.callNative(native, args), true
	}
	switch path := packageOf(fn); {
	case path == "fmt" || path == "log":
		return m.callFormat(name, args)
	case path == "sync":
		return m.callSync(name, fn, args), true
	case path == "sync/atomic" && !m.program.HasBody(fn):
		return m.callAtomic(fn, args), true
	case strings.HasPrefix(name, "(encoding/binary."):
		return m.callByteOrder(strings.Contains(name, "bigEndian"), fn, args[1:]), true
	case strings.HasPrefix(name, "(*strings.Builder)."):
		return m.callBuilder(fn.Name(), args)
	}
	switch name {
	case "errors.New":
		return boxed{errorType(), &failure{message: string(args[0].(text))}}, true
	case "errors.Is":
		return boolean(m.errorIs(args[0].(boxed), args[1].(boxed))), true
	case "errors.As":
		return boolean(m.errorAs(args[0].(boxed), args[1].(boxed))), true
	case "io.WriteString":
		return m.write(args[0].(boxed), string(args[1].(text)), true), true
	case "(*os.File).Write", "(*os.File).WriteString":
		if stream := m.streams[args[0].(pointer).to]; stream != "" {
			return m.print(stream, m.stringOf(args[1])), true
		}
	case "os.Exit":
		panic(exit{args[0].(integer)})
	case "sort.Slice", "sort.SliceStable":
		m.sortSlice(args[0].(boxed).v.(slice).elems, args[1].(closure))
		return aggregate{}, true
	case "maps.clone":
		original := args[0].(boxed)
		copied := newMapping(original.t)
		for _, e := range original.v.(mapping).all() {
			m.spend(1)
			m.insert(copied, e.k, e.v)
		}
		return boxed{original.t, copied}, true
	case "slices.overlaps":
		a, b := args[0].(slice).elems, args[1].(slice).elems
		m.spend(len(a) + len(b))
		return boolean(len(a) > 0 && len(b) > 0 && (slices.Contains(variables(a), &b[0]) || slices.Contains(variables(b), &a[0]))), true
	case "internal/bytealg.MakeNoZero":
		return m.grown(types.Typ[types.Byte], m.zeros(types.Typ[types.Byte], int64(args[0].(integer)))), true
	case "unicode/utf8.AppendRune":
		return m.append(types.Typ[types.Byte], args[0].(slice), m.bytesOf(string(rune(args[1].(integer))))), true
	case "unicode/utf8.EncodeRune":
		to, encoded := args[0].(slice).elems, m.bytesOf(string(rune(args[1].(integer))))
		m.index(integer(len(encoded)-1), len(to))
		return integer(copy(to, encoded)), true
	case "(*sync/atomic.Value).Load":
		return (*m.target(args[0])).(aggregate)[0], true
	case "(*sync/atomic.Value).Store":
		held, v := &(*m.target(args[0])).(aggregate)[0], args[1].(boxed)
		require(!isNil(v) && (isNil(*held) || types.Identical((*held).(boxed).t, v.t)), "a misused atomic.Value")
		*held = v
		return aggregate{}, true
	}
	return nil, false
}

func variables(elems []value) []*value {
	all := make([]*value, len(elems))
	for i := range elems {
		all[i] = &elems[i]
	}
	return all
}

// callSync models one goroutine that never waits.
func (m *machine) callSync(name string, fn *ssa.Function, args []value) value {
	const exclusive = -1
	require(fn.Signature.Recv() != nil, "concurrency")
	object := m.target(args[0])
	switch held := m.held[object]; name {
	case "(*sync.Mutex).Lock", "(*sync.RWMutex).Lock":
		require(held == 0, "a deadlock")
		m.held[object] = exclusive
	case "(*sync.Mutex).Unlock", "(*sync.RWMutex).Unlock":
		require(held == exclusive, "a mutex that the caller holds")
		m.held[object] = 0
	case "(*sync.RWMutex).RLock":
		require(held != exclusive, "a deadlock")
		m.held[object]++
	case "(*sync.RWMutex).RUnlock":
		require(held > 0, "a mutex that the caller holds")
		m.held[object]--
	case "(*sync.Once).Do":
		if m.held[object] = 1; held == 0 {
			m.call(args[1].(closure), nil, nil)
		}
	case "(*sync.Pool).Put": // a pool may drop anything
	case "(*sync.Pool).Get":
		fields := (*object).(aggregate)
		if create := m.clone(fields[len(fields)-1]).(closure); !isNil(create) {
			return m.call(create, nil, nil)
		}
		return boxed{}
	default:
		giveUp("concurrency")
	}
	return aggregate{}
}

func (m *machine) callAtomic(fn *ssa.Function, args []value) value {
	require(fn.Signature.Recv() == nil && fn.Signature.Params().Len() > 0, "a function without a body")
	variable, t := m.target(args[0]), elem(fn.Signature.Params().At(0).Type())
	old := m.clone(*variable)
	switch name := fn.Name(); {
	case strings.HasPrefix(name, "Load"):
	case strings.HasPrefix(name, "Store"), strings.HasPrefix(name, "Swap"):
		*variable = args[1]
	case strings.HasPrefix(name, "Add"):
		*variable = m.binary(token.ADD, t, t, old, args[1])
		return *variable
	case strings.HasPrefix(name, "CompareAndSwap"):
		if old == args[1] {
			*variable = args[2]
		}
		return boolean(old == args[1])
	default:
		giveUp("a function without a body")
	}
	return old
}

func (m *machine) callByteOrder(isBig bool, fn *ssa.Function, args []value) value {
	verb, width, _ := strings.Cut(fn.Name(), "Uint")
	size := map[string]int{"16": 2, "32": 4, "64": 8}[width]
	require(size > 0, "a function without a body")
	s := args[0].(slice)
	if verb == "Append" {
		s = m.append(types.Typ[types.Byte], s, m.zeros(types.Typ[types.Byte], int64(size)))
	}
	m.check(len(s.elems) >= size, "index out of range")
	bytes := variables(s.elems[:size])
	if verb == "Append" {
		bytes = variables(s.elems[len(s.elems)-size:])
	}
	if isBig {
		slices.Reverse(bytes)
	}
	var n integer
	for i, b := range bytes {
		if n |= (*b).(integer) << (8 * i); verb != "" {
			*b = args[1].(integer) >> (8 * i) & 0xff
		}
	}
	if verb == "" {
		return n
	}
	return s
}

// callBuilder stands for the two methods of strings.Builder that use unsafe.
func (m *machine) callBuilder(method string, args []value) (value, bool) {
	switch method {
	case "String":
		return text(m.stringOf((*m.target(args[0])).(aggregate)[1])), true
	case "copyCheck":
		self := &(*m.target(args[0])).(aggregate)[0]
		require(isNil(*self) || *self == args[0], "a copied strings.Builder")
		*self = args[0]
		return aggregate{}, true
	}
	return nil, false
}

// sortSlice is the insertion sort that package sort uses for short slices.
func (m *machine) sortSlice(elems []value, less closure) {
	require(len(elems) <= 12, "a long sort")
	for i := range elems {
		for j := i; j > 0 && m.call(less, []value{integer(j), integer(j - 1)}, nil) == value(boolean(true)); j-- {
			a, b := m.clone(elems[j]), m.clone(elems[j-1])
			m.store(&elems[j], b)
			m.store(&elems[j-1], a)
		}
	}
}

// chain calls visit on an error and on those that it wraps, until that returns true.
func (m *machine) chain(err boxed, visit func(boxed) bool) bool {
	for !isNil(err) {
		if visit(err) {
			return true
		}
		f, ok := err.v.(*failure)
		require(!ok || !f.isPartial, "what a library's error wraps")
		require(m.method(err, "Unwrap", "", m.key(types.NewSlice(errorType()))+",") == nil, "joined errors")
		unwrap := m.method(err, "Unwrap", "", "error,")
		if unwrap == nil {
			break
		}
		err = m.invoke(err, unwrap, nil, nil).(boxed)
	}
	return false
}

func (m *machine) errorIs(err, target boxed) bool {
	if isNil(err) || isNil(target) {
		return isNil(err) && isNil(target)
	}
	return m.chain(err, func(err boxed) bool {
		if types.Comparable(target.t) && m.equal(errorType(), err, target) {
			return true
		}
		method := m.method(err, "Is", "error,", "bool,")
		return method != nil && m.invoke(err, method, []value{target}, nil) == value(boolean(true))
	})
}

func (m *machine) errorAs(err, target boxed) bool {
	return m.chain(err, func(err boxed) bool {
		require(m.method(err, "As", "interface{},", "bool,") == nil, "an As method")
		found := m.assert(err, elem(target.t), true).(aggregate)
		if found[1].(boolean) {
			m.store(m.target(target.v), found[0])
		}
		return bool(found[1].(boolean))
	})
}
