package evaluate

import (
	"go/constant"
	"go/types"
	"math"
	"slices"

	"golang.org/x/tools/go/ssa"
)

// A value is what a register or a variable holds. A variable is a *value.
type value interface{ isValue() }

type (
	boolean bool
	integer int64   // extended to 64 bits as its type says
	float   float64 // a float32 is rounded
	text    string
	pointer struct{ to *value }
	// An aggregate is a struct, an array or a tuple. One in a register is never written.
	aggregate []value
	slice     struct {
		elems []value
		loose bool // the runtime chose the capacity
	}
	mapping struct{ *table }
	// A boxed is an interface. The type of a standIn or a failure is the interface of its methods.
	boxed struct {
		t types.Type
		v value
	}
	// A closure is a function value. The zero closure is nil.
	closure struct {
		fn       *ssa.Function
		free     []value
		typeArgs substitution
		standIn  *standIn
	}
	// A channel can be made and passed on, but not used.
	channel struct{ identity *value }
	// An unmodelled is a value that can only be copied, such as a complex number.
	unmodelled struct{}
)

// A failure is an error from the standard library or the runtime.
type failure struct {
	message   string
	isVague   bool       // the message is not exact
	isRuntime bool       // the message is only the kind of the panic
	variable  *types.Var // of a library, such as io.EOF
	isPartial bool       // its type, and what it wraps, are not modelled
	wrapped   boxed
}

func (boolean) isValue()    {}
func (integer) isValue()    {}
func (float) isValue()      {}
func (text) isValue()       {}
func (pointer) isValue()    {}
func (aggregate) isValue()  {}
func (slice) isValue()      {}
func (mapping) isValue()    {}
func (boxed) isValue()      {}
func (closure) isValue()    {}
func (channel) isValue()    {}
func (unmodelled) isValue() {}
func (*failure) isValue()   {}
func (*standIn) isValue()   {}
func (*unread) isValue()    {}
func (*iterator) isValue()  {}
func (*frame) isValue()     {} // as a stack of deferred calls

func (m *machine) zero(t types.Type) value {
	switch u := t.Underlying().(type) {
	case *types.Basic:
		switch info := u.Info(); {
		case info&types.IsBoolean != 0:
			return boolean(false)
		case info&types.IsInteger != 0:
			return integer(0)
		case info&types.IsFloat != 0:
			return float(0)
		case info&types.IsString != 0:
			return text("")
		case u.Kind() == types.UnsafePointer:
			return pointer{}
		}
	case *types.Pointer:
		return pointer{}
	case *types.Slice:
		return slice{}
	case *types.Map:
		return mapping{}
	case *types.Interface:
		return boxed{}
	case *types.Signature:
		return closure{}
	case *types.Chan:
		return channel{}
	case *types.Array:
		return aggregate(m.zeros(u.Elem(), u.Len()))
	case *types.Struct:
		m.spend(u.NumFields())
		fields := make(aggregate, u.NumFields())
		for i := range fields {
			fields[i] = m.zero(u.Field(i).Type())
		}
		return fields
	}
	return unmodelled{}
}

func (m *machine) zeros(t types.Type, n int64) []value {
	m.spend(int(min(n/4, math.MaxInt32)))
	elems := make([]value, n)
	for i := range elems {
		elems[i] = m.zero(t)
	}
	return elems
}

func (m *machine) constant(c constant.Value, t types.Type) value {
	if c == nil {
		return m.zero(t)
	}
	switch m.zero(t).(type) {
	case boolean:
		return boolean(constant.BoolVal(c))
	case text:
		if c.Kind() == constant.String {
			return text(constant.StringVal(c))
		}
	case integer:
		if n, exact := constant.Int64Val(constant.ToInt(c)); exact {
			return integer(n)
		}
		n, _ := constant.Uint64Val(constant.ToInt(c))
		return integer(n)
	case float:
		if m.bits(t) == 32 {
			f, _ := constant.Float32Val(constant.ToFloat(c))
			return float(f)
		}
		f, _ := constant.Float64Val(constant.ToFloat(c))
		return float(f)
	}
	return unmodelled{}
}

// clone copies a value, so that it shares no variable with the original.
func (m *machine) clone(v value) value {
	switch v := v.(type) {
	case *unread:
		return m.read(v)
	case aggregate:
		return aggregate(m.cloneAll(v))
	}
	return v
}

func (m *machine) cloneAll(elems []value) []value {
	m.spend(len(elems) / 2)
	copied := make([]value, len(elems))
	for i, e := range elems {
		copied[i] = m.clone(e)
	}
	return copied
}

// store writes in place, so that pointers to fields and elements stay good.
func (m *machine) store(to *value, v value) {
	switch old := (*to).(type) {
	case aggregate:
		m.spend(len(old) / 2)
		for i, part := range v.(aggregate) {
			m.store(&old[i], part)
		}
		return
	case *unread:
		if !old.isOneSided {
			m.read(old) // what is overwritten matters if the other version keeps it
		}
	}
	*to = v
}

func (m *machine) target(p value) *value {
	to := p.(pointer).to
	m.check(to != nil, "nil pointer dereference")
	return to
}

func newVariable(v value) pointer { return pointer{&v} }

func isNil(v value) bool {
	switch v := v.(type) {
	case pointer:
		return v.to == nil
	case slice:
		return v.elems == nil
	case mapping:
		return v.table == nil
	case boxed:
		return v.t == nil
	case closure:
		return v.fn == nil && v.standIn == nil
	case channel:
		return v.identity == nil
	}
	return false
}

// hasNoSize reports whether the address of a variable that holds v may be that of any other.
func hasNoSize(v value) bool {
	parts, ok := v.(aggregate)
	return ok && !slices.ContainsFunc(parts, func(part value) bool { return !hasNoSize(part) })
}

// equal is Go's == on values of the type t.
func (m *machine) equal(t types.Type, x, y value) bool {
	m.spend(1)
	if isNil(x) || isNil(y) {
		return isNil(x) && isNil(y)
	}
	switch x := x.(type) {
	case unmodelled:
		giveUp("a complex number")
	case pointer:
		require(!hasNoSize(*x.to), "the address of a variable of no size")
	case *failure:
		if y, ok := y.(*failure); ok && x != y {
			require(!x.isRuntime || !y.isRuntime, "the identity of a runtime error")
			// os.ErrNotExist is fs.ErrNotExist.
			require(x.variable == nil || y.variable == nil ||
				x.variable.Pkg() == y.variable.Pkg() && isStandard(x.variable.Pkg()), "two variables of libraries")
		}
	case boxed:
		y := y.(boxed)
		if types.IsInterface(x.t) && types.IsInterface(y.t) {
			return m.equal(x.t, x.v, y.v)
		}
		if !types.Identical(x.t, y.t) {
			requireKnownType(x, y.t)
			requireKnownType(y, x.t)
			return false
		}
		m.check(types.Comparable(x.t), "comparing an uncomparable type")
		return m.equal(x.t, x.v, y.v)
	case aggregate:
		s, isStruct := t.Underlying().(*types.Struct)
		for i, other := range y.(aggregate) {
			if isStruct && s.Field(i).Name() != "_" && !m.equal(s.Field(i).Type(), x[i], other) ||
				!isStruct && !m.equal(elem(t), x[i], other) {
				return false
			}
		}
		return true
	}
	return x == y
}

// requireKnownType gives up if x is an error of a library or the runtime, which may have the type t.
func requireKnownType(x boxed, t types.Type) {
	if f, ok := x.v.(*failure); ok && (f.variable != nil || f.isRuntime || f.isPartial) {
		require(!types.Implements(t, errorType().Underlying().(*types.Interface)), "the type of a library's error")
	}
}
