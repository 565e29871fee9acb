package syntax

// A check is that of one instruction.
type check struct {
	f  *Function
	in *Instr
}

func (c check) instruction() {
	in := c.in
	if sig, ok := in.Op.Signature(); ok {
		for i := range in.Args {
			c.takes(i, sig.Operand)
		}
		c.gives(sig.Result)
		return
	}
	switch in.Op {
	case OpBr:
		c.takes(0, Bool)
	case OpCall:
		c.call()
	case OpAlloc:
		c.takes(0, Int)
		c.givesPointer()
	case OpFree:
		c.pointee()
	case OpStore:
		c.takes(1, c.pointee())
	case OpLoad:
		c.takes(0, in.Type.Ptr())
	case OpPtrAdd:
		c.givesPointer()
		c.takes(0, in.Type)
		c.takes(1, Int)
	}
}

func (c check) call() {
	callee := c.in.Callee
	switch {
	case callee.Missing:
		return
	case len(c.in.Args) != len(callee.Params):
		c.fail("@%s takes %s, not %d", callee.Name, count(len(callee.Params), "argument"), len(c.in.Args))
	case c.in.Dest == NoVar && callee.Result != Void:
		c.fail("@%s returns %v, so the call needs a destination", callee.Name, callee.Result)
	case c.in.Type != callee.Result:
		c.fail("@%s returns %v, not %v", callee.Name, callee.Result, c.in.Type)
	}
	for i, p := range callee.Params {
		c.takes(i, callee.Vars[p].Type)
	}
}

// arg returns the type of an argument, or Void if only a run can tell.
func (c check) arg(i int) Type {
	if v := &c.f.Vars[c.in.Args[i]]; !v.Mixed {
		return v.Type
	}
	return Void
}

func (c check) takes(i int, want Type) {
	if t := c.arg(i); t != want && t != Void && want != Void {
		c.fail("%s has type %v, not %v", c.f.Vars[c.in.Args[i]].Name, t, want)
	}
}

func (c check) gives(t Type) {
	if c.in.Type != t {
		c.fail("%v gives %v, not %v", c.in.Op, t, c.in.Type)
	}
}

func (c check) givesPointer() {
	if !c.in.Type.IsPtr() {
		c.fail("%v gives a pointer, not %v", c.in.Op, c.in.Type)
	}
}

// pointee returns the type that the first argument points to, or Void.
func (c check) pointee() Type {
	t := c.arg(0)
	if t.IsPtr() {
		return t.Elem()
	}
	if t != Void {
		c.fail("%s has type %v, which is not a pointer", c.f.Vars[c.in.Args[0]].Name, t)
	}
	return Void
}

func (c check) fail(format string, args ...any) {
	fail(c.in.Pos, format+", in `%s` of @%s", append(args, c.f.Spell(c.in), c.f.Name)...)
}
