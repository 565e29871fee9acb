package syntax

import "slices"

// maxSplitSteps bounds the work of [Function.Split].
const maxSplitSteps = 1 << 22

// Split returns a function that does what f does, instruction for instruction,
// with each variable of several types divided into its webs: the groups of
// assignments that reach a common use. It returns f if that is not well typed.
func (f *Function) Split() (split *Function) {
	uses := map[VarID][]int{}
	var whole []VarID // a shadow variable is tied to its name
	for i := range f.Instrs {
		in := &f.Instrs[i]
		for _, v := range in.Args {
			if f.Vars[v].Mixed {
				uses[v] = append(uses[v], i)
			}
		}
		switch in.Op {
		case OpSet:
			whole = append(whole, in.Args[0])
		case OpGet:
			whole = append(whole, in.Dest)
		}
	}
	divide := make([]bool, len(f.Vars))
	for v := range f.Vars {
		divide[v] = f.Vars[v].Mixed
	}
	for _, v := range whole {
		divide[v] = false
	}

	w, preds := webs{}, f.predecessors()
	for v, todo := range uses {
		for live := map[int]bool{}; len(todo) > 0 && divide[v]; todo = todo[1:] {
			if len(w) > maxSplitSteps {
				return f
			}
			if i := todo[0]; !live[i] {
				live[i] = true
				for _, p := range preds[i] {
					assigns := f.Instrs[p].Dest == v
					if w.join(point{v, i, false}, point{v, p, assigns}); !assigns {
						todo = append(todo, p)
					}
				}
			}
		}
	}

	g := *f
	g.Instrs, g.Vars = slices.Clone(f.Instrs), make([]Var, len(f.Vars))
	names := map[point]VarID{}
	for v := range VarID(len(f.Vars)) {
		if g.Vars[v].Name = f.Vars[v].Name; divide[v] {
			names[w.find(point{v, 0, false})] = v
		}
	}
	for _, p := range f.Params {
		g.Vars[p].Type = f.Vars[p].Type
	}
	rename := func(p point) VarID {
		if p.v == NoVar || !divide[p.v] {
			return p.v
		}
		p = w.find(p)
		if _, ok := names[p]; !ok {
			names[p] = VarID(len(g.Vars))
			g.Vars = append(g.Vars, Var{Name: f.Vars[p.v].Name})
		}
		return names[p]
	}
	for i := range g.Instrs {
		in := &g.Instrs[i]
		in.Dest, in.Args = rename(point{in.Dest, i, true}), slices.Clone(in.Args)
		for j, v := range in.Args {
			in.Args[j] = rename(point{v, i, false})
		}
	}

	defer func() {
		switch fault := recover().(type) {
		case nil:
		case *Error:
			split = f
		default:
			panic(fault)
		}
	}()
	inferTypes(&g)
	for i := range g.Instrs {
		check{&g, &g.Instrs[i]}.instruction()
	}
	return &g
}

// predecessors returns, for each instruction, those that may run just before it.
func (f *Function) predecessors() [][]int {
	preds := make([][]int, len(f.Instrs)+1)
	for i := range f.Instrs {
		switch in := &f.Instrs[i]; in.Op {
		case OpRet:
		case OpJmp, OpBr:
			for _, l := range in.Labels {
				if at := f.Labels[l].At; at >= 0 {
					preds[at] = append(preds[at], i)
				}
			}
		default:
			preds[i+1] = append(preds[i+1], i)
		}
	}
	return preds
}

// A point is a variable before an instruction, or as that instruction assigns it.
type point struct {
	v        VarID
	at       int
	assigned bool
}

// webs is a union-find structure. A point without an entry is a root.
type webs map[point]point

func (w webs) find(p point) point {
	for {
		parent, ok := w[p]
		if !ok {
			return p
		}
		if grandparent, ok := w[parent]; ok {
			w[p], parent = grandparent, grandparent
		}
		p = parent
	}
}

func (w webs) join(p, q point) {
	if p, q = w.find(p), w.find(q); p != q {
		w[q] = p
	}
}
