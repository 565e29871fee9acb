package reference

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"github.com/whilec/whilec/ir"
)

type varSet map[ir.Var]bool

// A vocabulary holds what some programs say about their names.
type vocabulary struct {
	tests   map[string]*ir.Primitive // those that are described somewhere
	effects map[string]*ir.Effect    // likewise
	// indicators holds the private variables that are control state, of which
	// each program has its own copy.
	indicators map[*ir.Program]varSet
	hidden     varSet             // the indicators that have no public namesake in another program
	shared     map[ir.Var]ir.Decl // the other private variables
}

func newVocabulary(programs []*ir.Program, further []*ir.Primitive) (*vocabulary, error) {
	v := &vocabulary{
		tests:      map[string]*ir.Primitive{},
		effects:    map[string]*ir.Effect{},
		indicators: map[*ir.Program]varSet{},
		hidden:     varSet{},
		shared:     map[ir.Var]ir.Decl{},
	}
	for _, p := range programs {
		if err := p.Check(); err != nil {
			return nil, err
		}
		v.describeTests(primitives(p))
		for s := range p.Body.All() {
			if s.Action != nil && s.Action.Effect != nil {
				v.effects[s.Action.Name] = s.Action.Effect
			}
		}
	}
	v.describeTests(further)
	v.classify(programs)
	return v, v.checkShared(programs)
}

func (v *vocabulary) describeTests(tests []*ir.Primitive) {
	for _, test := range tests {
		if test.Subject != nil && v.tests[test.Name] == nil {
			v.tests[test.Name] = test
		}
	}
}

// classify divides the private variables into indicators and the rest.
func (v *vocabulary) classify(programs []*ir.Program) {
	for _, p := range programs {
		_, data := v.uses(p)
		for _, d := range p.Private {
			if data[d.Var] {
				v.shared[d.Var] = d
			}
		}
	}
	for _, p := range programs {
		own := varSet{}
		for _, d := range p.Private {
			if _, shared := v.shared[d.Var]; !shared {
				own[d.Var] = true
			}
		}
		v.indicators[p] = own
		maps.Copy(v.hidden, own)
	}
	for _, p := range programs {
		mentioned, _ := v.uses(p)
		maps.DeleteFunc(v.hidden, func(name ir.Var, _ bool) bool { return mentioned[name] && !v.indicators[p][name] })
	}
}

// checkShared refuses programs that give one name to what are really two
// variables, since the same action would then do different things in each.
func (v *vocabulary) checkShared(programs []*ir.Program) error {
	for _, p := range programs {
		mentioned, _ := v.uses(p)
		for _, name := range slices.Sorted(maps.Keys(v.shared)) {
			want := v.shared[name].Value
			alike := slices.ContainsFunc(p.Private, func(d ir.Decl) bool {
				return d.Var == name && (d.Value == want || d.Value != nil && want != nil && d.Value.Cmp(want) == 0)
			})
			if mentioned[name] && !alike {
				return fmt.Errorf("the programs declare %s differently", name)
			}
		}
	}
	return nil
}

// uses returns the variables that p mentions, and those among them that hold
// data: p does more than assign constants to them and compare them with constants.
func (v *vocabulary) uses(p *ir.Program) (mentioned, data varSet) {
	mentioned, data = varSet{}, varSet{}
	note := func(vars []ir.Var, isData bool) {
		for _, name := range vars {
			mentioned[name] = true
			data[name] = data[name] || isData
		}
	}
	for _, test := range primitives(p) {
		if q := v.description(test).Subject; q != nil {
			note(q.Reads, !q.IsVar)
		}
	}
	for s := range p.Body.All() {
		if s.Action != nil {
			e := v.effect(s.Action.Name)
			note(e.Reads, true)
			note(e.Writes, e.Value == nil)
		}
	}
	return mentioned, data
}

func (v *vocabulary) description(test *ir.Primitive) *ir.Primitive {
	return cmp.Or(v.tests[test.Name], test)
}

func (v *vocabulary) effect(action string) *ir.Effect {
	if e := v.effects[action]; e != nil {
		return e
	}
	return &ir.Effect{Opaque: true}
}

func (v *vocabulary) isPublic(name ir.Var) bool {
	_, private := v.shared[name]
	return !private
}

// primitives lists the primitive tests of p, with repeats.
func primitives(p *ir.Program) []*ir.Primitive {
	var found []*ir.Primitive
	var visit func(t *ir.Test)
	visit = func(t *ir.Test) {
		if t.Op == ir.OpPrimitive {
			found = append(found, t.Primitive)
		}
		for _, arg := range t.Args {
			visit(arg)
		}
	}
	for s := range p.Body.All() {
		if s.Cond != nil {
			visit(s.Cond)
		}
	}
	return found
}
