package values

import (
	"cmp"
	"go/types"
	"slices"
	"strconv"

	"golang.org/x/tools/go/ssa"

	"github.com/whilec/whilec/ir"
)

// A literal is a function that is used as a value. Those that are proved equivalent get one name.
type literal struct {
	fn    *ssa.Function
	bound int // how many of its first parameters it holds
	// shared says that its name says what it does in both versions.
	shared bool
	code   *ir.Function
	uses   []*ir.Expr // its values, as functions of what it captures
}

// narrow makes its values depend only on some of what it captures.
func (l *literal) narrow(captures []int) {
	for _, use := range l.uses {
		use.Args = pick(use.Args, captures)
	}
}

func (f *frame) functionValue(c *closure) *ir.Expr {
	var captured []*ir.Expr
	for k, binding := range c.bindings {
		if k < len(c.fn.FreeVars) && isSettled(c.fn.FreeVars[k]) {
			captured = append(captured, f.keep(f.get(binding.place, f.sortOf(under(c.fn.FreeVars[k].Type()).(*types.Pointer).Elem()))))
		} else {
			captured = append(captured, f.materialize(binding))
		}
	}
	fn, bound := c.fn, len(c.bindings)-len(c.fn.FreeVars)
	if method := f.boundMethod(fn); method != nil {
		fn, bound = method, 1
	}
	i := slices.IndexFunc(f.literals, func(l *literal) bool { return l.fn == fn && l.bound == bound })
	if i < 0 {
		l := &literal{fn: fn, bound: bound, shared: f.isShared(c.fn), code: &ir.Function{Name: f.fresh("function "), Result: f.abstract}}
		if l.shared {
			l.code.Name = "function " + f.functionName(c.fn)
		}
		i, f.literals = len(f.literals), append(f.literals, l)
	}
	l := f.literals[i]
	l.uses = append(l.uses, l.code.Call(captured...))
	return l.uses[len(l.uses)-1]
}

// boundMethod returns the method that the function of a method value calls with the receiver that it holds, or nil.
func (s *side) boundMethod(fn *ssa.Function) *ssa.Function {
	own, ok := fn.Object().(*types.Func)
	if !ok || !isWrapper(fn) || len(fn.FreeVars) != 1 || own.Origin() != own {
		return nil
	}
	method := s.program.FuncValue(own)
	if method == nil || !s.program.HasBody(method) || callsRecover(method) || !types.Identical(method.Params[0].Type(), fn.FreeVars[0].Type()) {
		return nil
	}
	return method
}

// shape is the same for two functions that can be compared. A wrapper lets the
// method that it calls recover, as no other function does, and so has none.
func (s *side) shape(l *literal) string {
	if isWrapper(l.fn) || !s.program.HasBody(l.fn) || s.isUninstantiated(l.fn) {
		return "side " + strconv.Itoa(s.index)
	}
	shape := s.name(l.fn.Signature.Results())
	for _, p := range l.fn.Params[l.bound:] {
		shape += " " + s.name(p.Type())
	}
	return shape
}

// unnamed lists the literals that the other side does not have under the same name.
func (s *side) unnamed() []*literal {
	return slices.DeleteFunc(slices.Clone(s.literals), func(l *literal) bool {
		return slices.ContainsFunc(s.other().literals, func(twin *literal) bool { return twin.code.Name == l.code.Name })
	})
}

// maxCandidates is with how many old literals a new one is compared.
const maxCandidates = 4

// matchLiterals gives each new literal the name of an old one that it is proved
// equivalent to. It returns where the first that has none parts from the nearest.
func (p *pair) matchLiterals() (first *Mismatch) {
	old, now := p.sides[0], p.sides[1]
	free := old.unnamed()
	for _, l := range now.unnamed() {
		var nearest *Mismatch
		candidates := slices.DeleteFunc(slices.Clone(free), func(c *literal) bool { return c.shared && l.shared || old.shape(c) != now.shape(l) })
		for _, c := range candidates[:min(len(candidates), maxCandidates)] {
			versions := comparison{[2]*ssa.Function{c.fn, l.fn}, p.untyped, [2]int{c.bound, l.bound}}
			m := p.compare(versions)
			if nearest = cmp.Or(nearest, m); m == nil {
				shared := p.match(versions).captures
				c.narrow(shared[0])
				l.narrow(shared[1])
				l.code.Name, nearest = c.code.Name, nil
				free = slices.DeleteFunc(free, func(d *literal) bool { return d == c })
				break
			}
		}
		first = cmp.Or(first, nearest)
	}
	return first
}
