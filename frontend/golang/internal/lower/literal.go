package lower

import (
	"go/ast"
	"maps"
	"slices"
	"strconv"

	"github.com/whilec/whilec/ir"
)

// closure returns the form of a function literal, which names its class.
func (f *function) closure(lit *ast.FuncLit, u *usage) string {
	u.traits |= allocates
	for _, x := range f.captures[lit] {
		f.read(x, lit, u)
	}
	if f.draft {
		return ""
	}
	if f.classes == nil {
		return join("closure", strconv.Itoa(int(lit.Pos())))
	}
	if f.literals[lit] == "" {
		p := f.newFunction(lit, f.depth+1).program(nil, lit.Type, lit.Body, map[ir.Var]bool{})
		if f.err != nil {
			return ""
		}
		signature := join("closure", append(slotForms(f.captures[lit]), f.types.of(f.typeOf(lit)))...)
		f.literals[lit] = f.classes.find(signature, p, f.version)
	}
	return f.literals[lit]
}

// classes sorts the literals of both versions by meaning. Two literals are in
// one class only if they have the same signature: their type and captured slots.
type classes struct {
	equivalent  func(a, b *ir.Program) bool // nil if only equal trees count
	byTree      map[string]*class
	byActions   map[string][]*class
	bySignature map[string][]*class
}

type class struct {
	form    string
	program *ir.Program
	last    *version // the latest to have a member
}

// maxTries bounds each kind of comparison for one literal, which keeps the work
// linear. A literal that misses its class starts another, and that is sound.
const maxTries = 8

func newClasses(equivalent func(a, b *ir.Program) bool) *classes {
	return &classes{equivalent, map[string]*class{}, map[string][]*class{}, map[string][]*class{}}
}

// find returns the form of the class of a literal of version v.
func (c *classes) find(signature string, p *ir.Program, v *version) string {
	tree := join("tree", signature, programForm(p))
	found := c.byTree[tree]
	if found == nil {
		actions := join("actions", signature, actionSet(p))
		if found = c.search(signature, actions, p, v); found == nil {
			found = &class{form: tree, program: p}
			c.byActions[actions] = append(c.byActions[actions], found)
			c.bySignature[signature] = append(c.bySignature[signature], found)
		}
		c.byTree[tree] = found
	}
	found.last = v
	return found.form
}

// search tries the classes with the same actions, and then those of the other
// version that have no partner yet. Within each, it tries those first.
func (c *classes) search(signature, actions string, p *ir.Program, v *version) *class {
	if c.equivalent == nil {
		return nil
	}
	var tried []*class
	try := func(list []*class, partnered bool) *class {
		limit := len(tried) + maxTries
		for _, k := range list {
			if len(tried) == limit {
				break
			}
			if (k.last == v) == partnered && !slices.Contains(tried, k) {
				if tried = append(tried, k); c.equivalent(k.program, p) {
					return k
				}
			}
		}
		return nil
	}
	if k := try(c.byActions[actions], false); k != nil {
		return k
	}
	if k := try(c.byActions[actions], true); k != nil {
		return k
	}
	return try(c.bySignature[signature], false)
}

// actionSet spells the actions of p, leaving out those that may be silent.
func actionSet(p *ir.Program) string {
	names := map[string]bool{}
	for s := range p.Body.All() {
		if s.Action != nil && s.Action.Effect.Value == nil {
			names[s.Action.Name] = true
		}
	}
	return join("set", slices.Sorted(maps.Keys(names))...)
}

// programForm spells the tree of p.
func programForm(p *ir.Program) string {
	var parts []string
	for _, d := range p.Private {
		parts = append(parts, string(d.Var))
	}
	for s := range p.Body.All() {
		detail := strconv.Quote(s.Label)
		if s.Action != nil {
			detail = s.Action.Name
		} else if s.Cond != nil {
			detail = testForm(s.Cond)
		}
		parts = append(parts, join("stmt", strconv.Itoa(int(s.Kind)), strconv.Itoa(len(s.Parts)), detail))
	}
	return join("program", parts...)
}

func testForm(t *ir.Test) string {
	if t.Op == ir.OpPrimitive {
		return t.Primitive.Name
	}
	parts := []string{strconv.Itoa(int(t.Op))}
	for _, arg := range t.Args {
		parts = append(parts, testForm(arg))
	}
	return join("connective", parts...)
}
