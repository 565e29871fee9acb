package values

import (
	"cmp"
	"go/types"
	"slices"
	"strconv"

	"golang.org/x/tools/go/ssa"

	"github.com/whilec/whilec/ir"
)

// A literal is a function whose name does not say what it does in both versions.
// Those that are proved equivalent get one name.
type literal struct {
	fn   *ssa.Function
	code *ir.Function
	uses []*ir.Expr // its values, as functions of what it captures
}

// narrow makes its values depend only on some of what it captures.
func (l *literal) narrow(captures []int) {
	for _, use := range l.uses {
		use.Args = pick(use.Args, captures)
	}
}

func (f *frame) functionValue(c *closure) *ir.Expr {
	var captured []*ir.Expr
	for k, v := range c.fn.FreeVars {
		if isSettled(v) {
			captured = append(captured, f.keep(f.get(c.bindings[k].place, f.sortOf(under(v.Type()).(*types.Pointer).Elem()))))
		} else {
			captured = append(captured, f.materialize(c.bindings[k]))
		}
	}
	if f.isShared(c.fn) {
		return f.apply("function "+f.functionName(c.fn), f.abstract, captured...)
	}
	i := slices.IndexFunc(f.literals, func(l *literal) bool { return l.fn == c.fn })
	if i < 0 {
		i, f.literals = len(f.literals), append(f.literals, &literal{fn: c.fn, code: &ir.Function{Name: f.fresh("function "), Result: f.abstract}})
	}
	l := f.literals[i]
	l.uses = append(l.uses, l.code.Call(captured...))
	return l.uses[len(l.uses)-1]
}

// shape is the same for two functions that can be compared. A wrapper lets the
// method that it calls recover, as no other function does, and so has none.
func (s *side) shape(fn *ssa.Function) string {
	if isWrapper(fn) || !s.program.HasBody(fn) || s.isUninstantiated(fn) {
		return "side " + strconv.Itoa(s.index)
	}
	shape := s.name(fn.Signature) + strconv.Itoa(len(fn.Params))
	for _, p := range fn.Params {
		shape += " " + s.name(p.Type())
	}
	return shape
}

// maxCandidates is with how many old literals a new one is compared.
const maxCandidates = 4

// matchLiterals gives each new literal the name of an old one that it is proved
// equivalent to. It returns where the first that has none parts from the nearest.
func (p *pair) matchLiterals() (first *Mismatch) {
	old, now := p.sides[0], p.sides[1]
	free := slices.Clone(old.literals)
	for _, l := range now.literals {
		var nearest *Mismatch
		candidates := slices.DeleteFunc(slices.Clone(free), func(c *literal) bool { return old.shape(c.fn) != now.shape(l.fn) })
		for _, c := range candidates[:min(len(candidates), maxCandidates)] {
			m := p.compare([2]*ssa.Function{c.fn, l.fn}, p.untyped)
			if nearest = cmp.Or(nearest, m); m == nil {
				shared := p.match([2]*ssa.Function{c.fn, l.fn}).captures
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
