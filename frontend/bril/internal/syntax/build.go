package syntax

import (
	"fmt"
	"slices"

	"github.com/whilec/whilec/frontend/internal/slab"
)

// A draft is an instruction as either format spells it.
type draft struct {
	op                  string
	dest                string
	hasDest             bool
	typ                 Type
	args, labels, funcs []string
	value               literal
	pos                 Pos
}

func (d *draft) reset(pos Pos) {
	*d = draft{args: d.args[:0], labels: d.labels[:0], funcs: d.funcs[:0], pos: pos}
}

// A builder makes the tree from what a reader finds, and resolves the names.
type builder struct {
	prog    *Program
	opcodes map[string]Op
	funcs   map[string]*Function
	total   int // instructions

	// The function that is being read.
	fn       Function
	varIDs   map[string]VarID
	labelIDs map[string]LabelID

	names     slab.Texts
	argSlab   slab.Of[VarID]
	labelSlab slab.Of[LabelID]
}

func newBuilder(name string) *builder {
	b := &builder{prog: &Program{Name: name}, opcodes: make(map[string]Op, NumOps), funcs: map[string]*Function{}}
	for op := OpLabel + 1; op < NumOps; op++ {
		b.opcodes[op.String()] = op
	}
	return b
}

func (b *builder) beginFunction(pos Pos) {
	b.fn = Function{Pos: pos, Instrs: b.fn.Instrs[:0], Vars: b.fn.Vars[:0], Labels: b.fn.Labels[:0]}
	b.varIDs, b.labelIDs = emptied(b.varIDs), emptied(b.labelIDs)
}

// emptied reuses a map unless clearing it for each small function would be slow.
func emptied[V any](m map[string]V) map[string]V {
	if m == nil || len(m) > 512 {
		return map[string]V{}
	}
	clear(m)
	return m
}

func (b *builder) endFunction(name string, result Type) {
	f := b.function(name)
	if !f.Missing {
		fail(b.fn.Pos, "function @%s is defined twice", name)
	}
	*f = b.fn
	f.Name, f.Result, f.Index = b.names.Keep(name), result, len(b.prog.Funcs)
	f.Instrs, f.Vars, f.Labels = detach(&b.fn.Instrs), detach(&b.fn.Vars), detach(&b.fn.Labels)
	b.prog.Funcs = append(b.prog.Funcs, f)
}

// detach copies the contents of a small buffer, and takes a large one away.
func detach[T any](buffer *[]T) []T {
	list := *buffer
	if len(list) < 4096 {
		return append([]T(nil), list...)
	}
	*buffer = nil
	return slices.Clip(list)
}

func (b *builder) function(name string) *Function {
	f := b.funcs[name]
	if f == nil {
		f = &Function{Name: b.names.Keep(name), Index: -1, Missing: true}
		b.funcs[name] = f
	}
	return f
}

func (b *builder) variable(name string) VarID {
	id, ok := b.varIDs[name]
	if !ok {
		id, name = VarID(len(b.fn.Vars)), b.names.Keep(name)
		b.varIDs[name] = id
		b.fn.Vars = append(b.fn.Vars, Var{Name: name})
	}
	return id
}

func (b *builder) labelList(names ...string) []LabelID {
	list := b.labelSlab.Take(len(names))
	for i, name := range names {
		id, ok := b.labelIDs[name]
		if !ok {
			id, name = LabelID(len(b.fn.Labels)), b.names.Keep(name)
			b.labelIDs[name] = id
			b.fn.Labels = append(b.fn.Labels, Label{Name: name, At: -1})
		}
		list[i] = id
	}
	return list
}

func (b *builder) parameter(name string, t Type, pos Pos) {
	id := b.variable(name)
	if b.fn.Vars[id].Type != Void {
		fail(pos, "there are two parameters named %s", name)
	}
	b.fn.Vars[id].Type = t
	b.fn.Params = append(b.fn.Params, id)
}

func (b *builder) label(name string, pos Pos) {
	list := b.labelList(name)
	l := &b.fn.Labels[list[0]]
	if l.At >= 0 {
		fail(pos, "label .%s is defined twice", name)
	}
	l.At = int32(len(b.fn.Instrs))
	b.add(Instr{Op: OpLabel, Dest: NoVar, Labels: list, Pos: pos})
}

func (b *builder) add(in Instr) {
	if b.total++; b.total > MaxInstrs {
		fail(in.Pos, "the program has more than %d instructions", MaxInstrs)
	}
	if n := len(b.fn.Instrs); n == cap(b.fn.Instrs) {
		b.fn.Instrs = slices.Grow(b.fn.Instrs, min(max(n, 64), 1<<14))
	}
	b.fn.Instrs = append(b.fn.Instrs, in)
}

// instruction adds d. Like the reference interpreter, it ignores the fields
// that a pass left behind when it changed the opcode.
func (b *builder) instruction(d *draft) {
	op, ok := b.opcodes[d.op]
	if !ok {
		fail(d.pos, "%s", unknownOp(d.op))
	}
	in := Instr{Op: op, Dest: NoVar, Pos: d.pos}
	switch op {
	case OpConst:
		d.args = d.args[:0]
	case OpNop:
		d.hasDest = false
	case OpCall:
		if len(d.funcs) != 1 {
			fail(d.pos, "call takes 1 function, not %d", len(d.funcs))
		}
		in.Callee = b.function(d.funcs[0])
	}
	s := shapeOf(op, len(d.args))
	switch {
	case len(d.args) != s.args:
		fail(d.pos, "%v takes %s, not %d", op, count(s.args, "argument"), len(d.args))
	case len(d.labels) != s.labels && (s.labels > 0 || op == OpPhi):
		fail(d.pos, "%v needs %s, not %d", op, count(s.labels, "label"), len(d.labels))
	case s.value && !d.hasDest:
		fail(d.pos, "%v needs a destination", op)
	case !s.value && d.hasDest && op != OpCall:
		fail(d.pos, "%v gives no value to assign to %s", op, d.dest)
	}
	if s.args > 0 {
		in.Args = b.argSlab.Take(s.args)
		for i, name := range d.args {
			in.Args[i] = b.variable(name)
		}
	}
	if s.labels > 0 {
		in.Labels = b.labelList(d.labels...)
	}
	if d.hasDest {
		in.Dest, in.Type, in.Stated = b.variable(d.dest), d.typ, d.typ
	}
	if op == OpConst {
		d.value.assign(&in)
	}
	b.add(in)
}

// A shape says how many operands an opcode takes, and whether it needs a destination.
type shape struct {
	args, labels int
	value        bool
}

func shapeOf(op Op, given int) shape {
	switch op {
	case OpNop:
		return shape{}
	case OpConst, OpGet, OpUndef:
		return shape{value: true}
	case OpID, OpAlloc, OpLoad:
		return shape{args: 1, value: true}
	case OpPtrAdd:
		return shape{args: 2, value: true}
	case OpPhi:
		return shape{args: given, labels: given, value: true}
	case OpPrint, OpCall:
		return shape{args: given}
	case OpRet:
		return shape{args: min(given, 1)}
	case OpFree:
		return shape{args: 1}
	case OpStore, OpSet:
		return shape{args: 2}
	case OpJmp:
		return shape{labels: 1}
	case OpBr:
		return shape{args: 1, labels: 2}
	}
	return shape{args: ops[op].sig.Arity, value: true}
}

func unknownOp(name string) string {
	switch name {
	case "speculate", "commit", "guard":
		return name + " belongs to the " + unsupported("speculation")
	case "getmbr", "isnull":
		return name + " belongs to the " + unsupported("struct")
	}
	return fmt.Sprintf("unknown operation %q; %s", name, supported)
}

const supported = "the supported extensions are memory, floats, characters, bit casts and SSA"

func unsupported(extension string) string { return extension + " extension, which is not supported" }

func baseType(name string, pos Pos) Type {
	for t := Int; t <= Char; t++ {
		if name == baseNames[t] {
			return t
		}
	}
	if name == "any" {
		fail(pos, "type any belongs to the %s", unsupported("dynamic typing"))
	}
	fail(pos, "unknown type %q; the types are int, bool, float, char and ptr<...>", name)
	return Void
}

// checkWrapper checks the name of a type that has a parameter, inside depth others.
func checkWrapper(name string, depth int, pos Pos) {
	if name != "ptr" {
		fail(pos, "unknown type %q; only ptr takes a parameter", name)
	}
	if depth >= MaxDepth {
		fail(pos, "the type is nested more than %d deep", MaxDepth)
	}
}

func (b *builder) finish() *Program {
	seen := map[*Function]bool{}
	for _, f := range b.prog.Funcs {
		inferTypes(f)
		for i := range f.Instrs {
			check{f, &f.Instrs[i]}.instruction()
		}
		b.noteDangling(f, seen)
	}
	return b.prog
}

func (b *builder) noteDangling(f *Function, seenFuncs map[*Function]bool) {
	note := func(pos Pos, format string, args ...any) {
		b.prog.Dangling = append(b.prog.Dangling, &Error{b.prog.Name, pos, fmt.Sprintf(format, args...)})
	}
	seenLabels := map[LabelID]bool{}
	for i := range f.Instrs {
		in := &f.Instrs[i]
		if in.Callee != nil && in.Callee.Missing && !seenFuncs[in.Callee] {
			seenFuncs[in.Callee] = true
			note(in.Pos, "there is no function @%s", in.Callee.Name)
		}
		for _, l := range in.Labels {
			if f.Labels[l].At < 0 && !seenLabels[l] {
				seenLabels[l] = true
				note(in.Pos, "there is no label .%s in @%s", f.Labels[l].Name, f.Name)
			}
		}
	}
}
