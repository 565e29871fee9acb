package flow

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"sync"

	"github.com/whilec/whilec/gkat/internal/logic"
	"github.com/whilec/whilec/ir"
)

// A Treatment says what becomes of indicators: private variables that are only
// assigned constants and only compared with constants.
type Treatment uint8

const (
	// AsControl makes them part of the state, and their assignments no actions.
	AsControl Treatment = iota
	// AsData treats them like other private variables. Programs that are
	// equivalent in this way are equivalent in the other.
	AsData
)

// Lower checks the programs, and returns their joint alphabet and their sources.
func Lower(meter *logic.Meter, treatment Treatment, programs ...*ir.Program) (*Alphabet, []*Source, error) {
	// Labels are matched as the sources are built. Whatever is wrong, Check has the words for it.
	firstFault := func() (err error) {
		for _, p := range programs {
			err = cmp.Or(err, p.Check())
		}
		return err
	}
	formed := make([]bool, len(programs))
	each(len(programs), true, func(i int) {
		p := programs[i]
		formed[i] = p != nil && p.Body.IsWellFormed() && p.WithBody(ir.Skip()).Check() == nil
	})
	if slices.Contains(formed, false) {
		return nil, nil, firstFault()
	}
	v := newSymbols(programs)
	if v.err != nil {
		return nil, nil, cmp.Or(firstFault(), v.err)
	}
	a := &Alphabet{Store: logic.NewStore(meter), Initial: logic.True, symbols: v, private: map[ir.Var]bool{}}
	a.footprint(nil, true)  // everything
	a.footprint(nil, false) // nothing
	scopes := make([]*Scope, len(programs))
	for i := range scopes {
		scopes[i] = &Scope{Alphabet: a}
	}
	if slices.ContainsFunc(programs, func(p *ir.Program) bool { return len(p.Private) > 0 }) {
		a.declare(programs, scopes, treatment)
	}
	sources := make([]*Source, len(programs))
	each(len(programs), v.sizes[0] > worthACore, func(i int) {
		sources[i] = newSource(scopes[i], ir.Seq(append(scopes[i].prelude, programs[i].Body)...), v.sizes[i], false)
	})
	if slices.ContainsFunc(sources, func(s *Source) bool { return s.mislabelled }) {
		return nil, nil, firstFault()
	}
	return a, sources, nil
}

// worthACore is the number of statements from which a second program gets a core of its own.
const worthACore = 2000

// each does some work for each of a few programs, at the same time if asked to.
func each(programs int, together bool, work func(i int)) {
	var others sync.WaitGroup
	for i := 1; i < programs; i++ {
		if together {
			others.Go(func() { work(i) })
		} else {
			work(i)
		}
	}
	work(0)
	others.Wait()
}

// declare sorts the private variables into indicators, of which each program
// has its own, and data, which the programs share. A variable is data in all
// programs if it is in one, so that its assignments stay comparable.
func (a *Alphabet) declare(programs []*ir.Program, scopes []*Scope, treatment Treatment) {
	uses := make([]map[ir.Var]use, len(programs))
	decls := make([]map[ir.Var]ir.Decl, len(programs))
	data := map[ir.Var]bool{}
	for i, p := range programs {
		uses[i], decls[i] = a.uses(p), map[ir.Var]ir.Decl{}
		for _, d := range p.Private {
			decls[i][d.Var] = d
			if u := uses[i][d.Var]; u == asData || u == asFlag && treatment == AsData {
				data[d.Var] = true
			}
		}
	}
	for i, p := range programs {
		for _, d := range p.Private {
			if !data[d.Var] && uses[i][d.Var] != unused {
				scopes[i].addIndicator(d)
			}
		}
	}
	var agreed []ir.Decl
	prefix := unusedPrefix(programs)
	for _, name := range slices.Sorted(maps.Keys(data)) {
		if d, ok := agreement(name, uses, decls); ok {
			a.private[name], a.Framed = true, true
			agreed = append(agreed, d)
			continue
		}
		// One action would do different things in the two programs. Showing the
		// declarations as actions keeps them from being called equivalent.
		for i, scope := range scopes {
			if d, ok := decls[i][name]; ok {
				scope.prelude = append(scope.prelude, declaration(prefix, d))
			}
		}
	}
	var initial []logic.Guard
	for _, d := range agreed {
		if d.Value != nil {
			g, _, _ := a.valueOf(d.Var, d.Value)
			initial = append(initial, g)
		}
	}
	a.Initial = a.Store.And(initial...)
}

// agreement returns the declaration of a variable if every program that uses
// it declares it alike.
func agreement(name ir.Var, uses []map[ir.Var]use, decls []map[ir.Var]ir.Decl) (ir.Decl, bool) {
	var first *ir.Decl
	for i := range uses {
		if uses[i][name] == unused {
			continue
		}
		d, declared := decls[i][name]
		if !declared || first != nil && !sameNumber(first.Value, d.Value) {
			return d, false
		}
		first = &d
	}
	return *first, true
}

// unusedPrefix returns a text that the name of no action begins with.
func unusedPrefix(programs []*ir.Program) string {
	prefix := "\x00"
	for _, p := range programs {
		for s := range p.Body.All() {
			for s.Action != nil && strings.HasPrefix(s.Action.Name, prefix) {
				prefix += prefix
			}
		}
	}
	return prefix
}

func declaration(prefix string, d ir.Decl) *ir.Stmt {
	text := "var " + string(d.Var)
	if d.Value != nil {
		text += " = " + d.Value.String()
	}
	return ir.Perform(&ir.Action{Name: prefix + text, Text: text}).At(d.Pos)
}

// pseudoAction returns an opaque action that stands for a jump out of a fragment.
func pseudoAction(text string) *ir.Stmt {
	return ir.Perform(&ir.Action{Name: "\x00" + text, Text: text})
}
