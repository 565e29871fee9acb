package values

import (
	"crypto/sha256"
	"fmt"
	"go/constant"
	"go/types"
	"math/big"
	"slices"

	"golang.org/x/tools/go/ssa"

	"github.com/whilec/whilec/frontend/golang/internal/program"
	"github.com/whilec/whilec/ir"
)

// maxLiteral is the length past which a string is known by its digest.
const maxLiteral = 2000

func (s *sorts) literalText(text string) *ir.Expr {
	if text == "" {
		return s.text.Const(0)
	} else if len(text) > maxLiteral {
		return s.text.Make(s.apply(fmt.Sprintf("text %x", sha256.Sum256([]byte(text))), s.abstract), s.length.Const(int64(len(text))))
	}
	return s.text.Make(s.tag(text), s.length.Const(int64(len(text))))
}

func isEmpty(e *ir.Expr) bool { return e.Op == ir.ExprConst }

// lengthOf returns the length of a string or a slice, as an int.
func (s *sorts) lengthOf(e *ir.Expr) *ir.Expr {
	if e.Sort == s.slice {
		return e.Field(2).Convert(s.integer)
	}
	return e.Field(1).Convert(s.integer)
}

// textOf returns the string that e is, if it is a constant.
func textOf(e *ir.Expr) (string, bool) {
	if e.Op == ir.ExprRecord && e.Args[0].Op == ir.ExprConst {
		return string(e.Args[0].Value.Bytes()[1:]), true
	}
	return "", isEmpty(e)
}

func (s *sorts) concatenate(x, y *ir.Expr) *ir.Expr {
	if first, ok := textOf(x); ok {
		if second, ok := textOf(y); ok {
			return s.literalText(first + second)
		}
	}
	join := func(texts []*big.Int) *big.Int {
		return new(big.Int).SetBytes(append(texts[0].Bytes(), texts[1].Bytes()[1:]...))
	}
	joined := &ir.Function{Name: "joined", Result: s.abstract, Associative: true, Eval: join}
	return s.text.Make(joined.Call(x.Field(0), y.Field(0)), x.Field(1).Add(y.Field(1)))
}

func (f *frame) sequence(v ssa.Value) (value, bool) {
	switch v := v.(type) {
	case *ssa.IndexAddr:
		if list, ok := f.asList(v.X); ok {
			element := *list.place
			element.index = f.checkIndex(v.Index, list.length)
			return value{place: &element, nonNil: true}, true
		}
		s := f.asSlice(v.X)
		i := f.checkIndex(v.Index, f.lengthOf(s))
		return value{expr: f.elementAddress(s, i), nonNil: true}, true
	case *ssa.Index:
		x := f.expr(v.X)
		if array, ok := under(v.X.Type()).(*types.Array); ok {
			return value{expr: f.apply("element of "+f.name(array), f.sortOf(v.Type()), x, f.checkIndex(v.Index, f.integer.Const(array.Len())))}, true
		}
		return value{expr: f.apply("byte of", f.sortOf(v.Type()), x.Field(0), f.checkIndex(v.Index, f.lengthOf(x)))}, true
	case *ssa.Slice:
		// go/ssa makes a slice of a constant capacity from an array.
		if array, ok := v.X.(*ssa.Alloc); ok && f.program.IsFor(array, program.MadeSlice) && is[*types.Slice](v.Type()) {
			capacity := ssa.NewConst(constant.MakeInt64(under(under(array.Type()).(*types.Pointer).Elem()).(*types.Array).Len()), types.Typ[types.Int])
			return f.makeSlice(v.Type(), v.High, capacity)
		} else if ok && f.program.IsFor(array, program.SliceLiteral) && is[*types.Slice](v.Type()) &&
			under(under(array.Type()).(*types.Pointer).Elem()).(*types.Array).Len() == 0 && f.offer("an empty slice") {
			zero := ssa.NewConst(constant.MakeInt64(0), types.Typ[types.Int])
			return f.makeSlice(v.Type(), zero, zero)
		}
		return f.reslice(v)
	case *ssa.MakeSlice:
		return f.makeSlice(v.Type(), v.Len, v.Cap)
	case *ssa.Range:
		if isBasic(v.X.Type(), types.IsString) {
			return value{tuple: []value{f.value(v.X), {expr: f.keep(f.integer.Const(0))}}}, true
		} else if _, ok := f.entriesOf(v.X, nil); ok {
			return value{tuple: []value{{expr: f.keep(f.expr(v.X))}}}, true
		}
	case *ssa.Next:
		if state := f.value(v.Iter).tuple; state != nil && !v.IsString && !f.untyped {
			return f.nextEntry(v.Iter.(*ssa.Range).X, state[0].expr), true
		} else if v.IsString {
			text, position := state[0].expr, state[1].expr
			at := f.keep(position)
			f.assign(position, at.Add(f.apply("width of the rune", f.integer, text.Field(0), at)))
			return value{tuple: []value{{expr: at.Is(ir.Less, f.lengthOf(text))}, {expr: at}, {expr: f.apply("rune", ir.Signed(32), text.Field(0), at)}}}, true
		}
	}
	return value{}, false
}

// asSlice returns a slice as it is, and a pointer to an array as a slice of all of that.
func (f *frame) asSlice(v ssa.Value) *ir.Expr {
	x := f.expr(v)
	p, ok := under(v.Type()).(*types.Pointer)
	if !ok {
		return x
	}
	f.checkPointer(f.value(v))
	return f.sliceOfArray(x, under(p.Elem()).(*types.Array))
}

func (s *sorts) sliceOfArray(p *ir.Expr, t *types.Array) *ir.Expr {
	n := s.length.Const(t.Len())
	return s.slice.Make(s.apply("array of", s.abstract, p), s.apply("offset of", s.integer, p), n, n)
}

func (s *sorts) elementAddress(slice, i *ir.Expr) *ir.Expr {
	return s.pointer.Make(slice.Field(0), s.tag("element"), slice.Field(1).Add(i))
}

// asInt returns an index as an int, whether that is its value, and the index as a message shows it.
func (f *frame) asInt(v ssa.Value) (i, fits, shown *ir.Expr) {
	shown = f.expr(v)
	i, fits = shown.Convert(f.integer), f.truth(true)
	if shown.Sort.Bits < f.integer.Bits || shown.Sort.Equal(f.integer) {
		return i, fits, i
	}
	if shown.Sort.Bits > f.integer.Bits {
		fits = i.Convert(shown.Sort).Is(ir.Equal, shown)
	}
	return i, fits, shown // a large unsigned one is negative as an int
}

func (f *frame) checkIndex(index ssa.Value, length *ir.Expr) *ir.Expr {
	i, fits, shown := f.asInt(index)
	f.check(fits.And(i.Is(ir.GreaterEqual, f.integer.Const(0))).And(i.Is(ir.Less, length)), "an index out of range", shown, length)
	f.describe([]string{"the index", "the length"})
	return i
}

func (f *frame) reslice(s *ssa.Slice) (value, bool) {
	if list, ok := f.asList(s.X); ok && s.Low == nil && s.High == nil && s.Max == nil {
		return list, true
	}
	x := f.asSlice(s.X)
	length, limit := f.lengthOf(x), f.lengthOf(x)
	if x.Sort == f.slice {
		limit = x.Field(3).Convert(f.integer)
	}
	bounds, ok, shown := []*ir.Expr{f.integer.Const(0), length, limit}, f.truth(true), []*ir.Expr{f.integer.Const(0), length, limit}
	for k, bound := range [...]ssa.Value{s.Low, s.High, s.Max} {
		if bound != nil {
			var fits *ir.Expr
			bounds[k], fits, shown[k] = f.asInt(bound)
			ok = ok.And(fits)
		}
	}
	low, high, end := bounds[0], bounds[1], bounds[2]
	if ok = ok.And(low.Is(ir.GreaterEqual, f.integer.Const(0))).And(low.Is(ir.LessEqual, high)); s.High != nil {
		within := high.Is(ir.LessEqual, end).And(end.Is(ir.LessEqual, limit))
		if s.Max == nil { // no length exceeds its capacity
			within = within.Or(high.Is(ir.LessEqual, length))
		}
		ok = ok.And(within)
	}
	// The message has three indices if the expression has, and speaks of the length of a string or an array.
	form := f.truth(s.Max != nil).Choose(f.integer.Const(1), f.integer.Const(0))
	f.check(ok, "slice bounds out of range", append(shown, limit, form, f.truth(is[*types.Slice](s.X.Type())))...)
	f.describe([]string{"the low bound", "the high bound", "the capacity", "the capacity"})
	if x.Sort == f.text {
		if s.Low == nil && s.High == nil {
			return value{expr: x}, true
		}
		return value{expr: f.substring(x, low, high)}, true
	}
	return value{expr: f.slice.Make(x.Field(0), x.Field(1).Add(low), high.Sub(low).Convert(f.length), end.Sub(low).Convert(f.length))}, true
}

func (s *sorts) substring(x, low, high *ir.Expr) *ir.Expr {
	return s.text.Make(s.apply("substring", s.abstract, x.Field(0), low, high), high.Sub(low).Convert(s.length))
}

func (f *frame) makeSlice(of types.Type, size, room ssa.Value) (value, bool) {
	t, ok := under(of).(*types.Slice)
	if !ok {
		return value{}, false
	}
	_, _, length := f.asInt(size)
	_, _, capacity := f.asInt(room)
	// A modest size always can be made, as memory is taken not to run out.
	n, most := length.Convert(f.counter), capacity.Convert(f.counter)
	modest := n.Is(ir.GreaterEqual, f.counter.Const(0)).And(n.Is(ir.LessEqual, most)).And(most.Is(ir.LessEqual, f.counter.Const(1<<16)))
	if isGeneric(f.name(t)) || f.sizes.Sizeof(t.Elem()) > 1<<12 {
		modest = f.truth(false)
	}
	f.check(modest.Or(f.apply("can make "+f.name(t), f.boolean, length, capacity)), "a size out of range", length, capacity, f.tag(f.name(t)))
	array := f.allocate(f.name(t), capacity)
	return value{expr: f.slice.Make(array, f.integer.Const(0), length.Convert(f.length), capacity.Convert(f.length)), nonNil: true}, true
}

// convertText converts between a string and a slice of bytes or runes.
func (f *frame) convertText(name string, x *ir.Expr, from, to types.Type) value {
	t, fromSlice := from.(*types.Slice)
	if !fromSlice {
		t = to.(*types.Slice)
	}
	element := f.sortOf(t.Elem())
	if fromSlice {
		return f.read(f.textIn(name, x, element))
	}
	array, length := f.allocate(name, x), x.Field(1)
	if element.Bits != 8 {
		length = f.apply("count of runes", f.length, x)
	}
	return value{expr: f.slice.Make(array, f.integer.Const(0), length, f.apply("capacity of", f.length, array)), nonNil: true}
}

// textIn returns the string that a slice of bytes or runes holds at present.
func (f *frame) textIn(name string, x *ir.Expr, element *ir.Sort) *ir.Expr {
	text := f.apply(name, f.text, x.Field(0), x.Field(1), x.Field(2), f.heapOf(element).variable)
	if f.untyped {
		text = f.readAll(name, f.text, x)
	}
	if element.Bits == 8 {
		return f.text.Make(text.Field(0), x.Field(2))
	}
	return text
}

// heapsOf returns the heaps in which values of a type lie, or false if it has parts that lie in none.
func (p *pair) heapsOf(t types.Type) (heaps []*heap, ok bool) {
	fields, isStruct := under(t).(*types.Struct)
	if !isStruct {
		if !p.isFlat(t) {
			return nil, false
		}
		return []*heap{p.heapOf(p.sortOf(t))}, true
	}
	for field := range fields.Fields() {
		own, ok := p.heapsOf(field.Type())
		if !ok {
			return nil, false
		}
		heaps = append(heaps, slices.DeleteFunc(own, func(h *heap) bool { return slices.Contains(heaps, h) })...)
	}
	return heaps, true
}

// move models append and copy, which change nothing but memory of the elements' sorts.
func (f *frame) move(name string, args []ssa.Value) (value, bool) {
	t, ok := under(args[0].Type()).(*types.Slice)
	if !ok || is[*types.TypeParam](args[1].Type()) {
		return value{}, false
	}
	heaps, ok := f.heapsOf(t.Elem())
	if !ok || f.untyped || len(heaps) == 0 { // with elements of no size, the length can overflow
		return value{}, false
	}
	to, class := f.expr(args[0]), name+" "+f.name(t)
	var from, count *ir.Expr
	if list, ok := f.asList(args[1]); ok {
		from, count = list.place.variable, list.length
	} else {
		from = f.expr(args[1])
		// Bytes that are converted only to be copied are as good as the string.
		if c, ok := args[1].(*ssa.Convert); ok && isBasic(c.X.Type(), types.IsString) && f.sortOf(t.Elem()).Bits == 8 && len(uses(c)) == 1 && args[0] != args[1] && f.offer("a copy of converted bytes") {
			from = f.expr(c.X)
		}
		count = f.lengthOf(from)
	}
	none := count.Is(ir.Equal, f.integer.Const(0))
	result := count.Is(ir.Less, f.lengthOf(to)).Choose(count, f.lengthOf(to))
	if name == "append" {
		made := f.count("allocations of " + class)
		grown := none.Choose(to, f.keep(f.apply(class, f.slice, to, count, made)))
		f.assign(made, none.Choose(made, made.Add(f.counter.Const(1))))
		result = f.slice.Make(grown.Field(0), grown.Field(1), to.Field(2).Add(count.Convert(f.length)), grown.Field(3))
	}
	for _, h := range heaps {
		f.change(h, none.Choose(h.variable, f.apply(class, h.variable.Sort, h.variable, to, from, result)))
	}
	return value{expr: result}, true
}

// builtin returns the result of a built-in function, if there is a model of it.
func (f *frame) builtin(name string, args []ssa.Value) (value, bool) {
	switch name {
	case "append", "copy":
		return f.move(name, args)
	case "len", "cap":
		return f.measure(name, args[0])
	case "delete":
		return value{}, f.deleteKey(args[0], args[1])
	case "min", "max":
		return value{expr: f.extreme(name, args)}, true
	case "Add", "Slice", "SliceData", "String", "StringData":
		f.untyped = true
	}
	return value{}, false
}

func (f *frame) measure(name string, v ssa.Value) (value, bool) {
	if list, ok := f.asList(v); ok && name == "len" {
		return value{expr: list.length}, true
	}
	switch x := f.expr(v); {
	case x.Sort == f.slice && name == "cap":
		return value{expr: x.Field(3).Convert(f.integer)}, true
	case x.Sort == f.slice || x.Sort == f.text:
		return value{expr: f.lengthOf(x)}, true
	case is[*types.Map](v.Type()):
		if e, ok := f.entriesOf(v, nil); ok {
			return f.read(f.sizeOf(x, e).Convert(f.integer)), true
		}
		return f.read(f.readAll("size of a map", f.length, x).Convert(f.integer)), true
	}
	return value{}, false
}
