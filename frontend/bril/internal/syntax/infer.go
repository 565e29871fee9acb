package syntax

// inferTypes gives the variables and the results of f their types.
//
// The reference interpreter ignores the type that a copy states, and real
// passes rely on that: some call every copy that leaves SSA form an int. So
// types start at parameters and computed values, and flow along the copies.
func inferTypes(f *Function) {
	flow := newTypeFlow(f)
	for _, p := range f.Params {
		flow.spread(p)
	}
	for i := range f.Instrs {
		if in := &f.Instrs[i]; in.Type != Void && !isCopy(in.Op) {
			flow.assign(in.Dest, in.Type)
		}
	}
	for i := range f.Instrs {
		if in := &f.Instrs[i]; in.Dest != NoVar && in.Type == Void && !isCopy(in.Op) {
			in.Type = resultType(f, in)
			flow.assign(in.Dest, in.Type)
		}
	}
	for i := range f.Instrs {
		in := &f.Instrs[i]
		if in.Dest == NoVar {
			continue
		}
		switch dest := &f.Vars[in.Dest]; {
		case !isCopy(in.Op):
		case dest.Type == Void: // no value ever gets here
			dest.Type = in.Type
		case in.Op == OpID && dest.Mixed && (check{f, in}).arg(0) != Void:
			in.Type = f.Vars[in.Args[0]].Type
		case !dest.Mixed || in.Type == Void:
			in.Type = dest.Type
		}
		if in.Type == Void {
			fail(in.Pos, "%s needs a type", f.Vars[in.Dest].Name)
		}
	}
}

func isCopy(op Op) bool { return op == OpID || op == OpPhi || op == OpGet || op == OpUndef }

// resultType returns the type of a computation that states none.
func resultType(f *Function, in *Instr) Type {
	t := ops[in.Op].sig.Result
	switch in.Op {
	case OpCall:
		t = in.Callee.Result
	case OpPtrAdd:
		t = check{f, in}.arg(0)
	case OpLoad:
		t = check{f, in}.pointee()
	}
	if t == Void {
		fail(in.Pos, "%s needs a type", f.Vars[in.Dest].Name)
	}
	return t
}

// A typeFlow is the graph of the copies in a function.
type typeFlow struct {
	vars   []Var
	first  []int32 // for each variable, the first copy from it, or 0
	copies []copyEdge
	work   []VarID
}

type copyEdge struct {
	to   VarID
	next int32
}

func newTypeFlow(f *Function) *typeFlow {
	t := &typeFlow{vars: f.Vars, first: make([]int32, len(f.Vars)), copies: make([]copyEdge, 1, 16)}
	link := func(from, to VarID) {
		t.copies = append(t.copies, copyEdge{to, t.first[from]})
		t.first[from] = int32(len(t.copies) - 1)
	}
	for i := range f.Instrs {
		switch in := &f.Instrs[i]; in.Op {
		case OpID, OpPhi:
			for _, v := range in.Args {
				link(v, in.Dest)
			}
		case OpSet:
			link(in.Args[1], in.Args[0])
		}
	}
	return t
}

func (t *typeFlow) assign(v VarID, typ Type) {
	if t.vars[v].join(Var{Type: typ}) {
		t.spread(v)
	}
}

// spread is linear in all, since a variable changes at most twice.
func (t *typeFlow) spread(v VarID) {
	for t.work = append(t.work, v); len(t.work) > 0; {
		v, t.work = t.work[len(t.work)-1], t.work[:len(t.work)-1]
		for i := t.first[v]; i != 0; i = t.copies[i].next {
			if to := t.copies[i].to; t.vars[to].join(t.vars[v]) {
				t.work = append(t.work, to)
			}
		}
	}
}

// join lets v hold the values of from, and reports whether that changed it.
func (v *Var) join(from Var) bool {
	switch {
	case v.Type == Void:
		v.Type, v.Mixed = from.Type, from.Mixed
	case !v.Mixed && (from.Mixed || from.Type != v.Type):
		v.Mixed = true
	default:
		return false
	}
	return true
}
