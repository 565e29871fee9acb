package reference

import (
	"slices"

	"github.com/whilec/whilec/ir"
)

// A place is one occurrence of a statement. Trees share nodes, so a statement
// alone does not say where control is.
type place struct {
	*ir.Stmt
	parent, sibling *place // sibling is the next part of parent
	parts           []*place
}

// A control is where a run stands: just before a place, or just after it.
type control struct {
	at    *place
	after bool
}

func enter(p *place) control { return control{p, false} }
func leave(p *place) control { return control{p, true} }

// A configuration is a state of the machine.
type configuration struct {
	control
	store partial // the program's indicators; one that is unknown still holds its input
	known partial // what the atoms and actions so far say about the next atom
}

// A machine runs one program by walking its tree.
type machine struct {
	world      *world
	indicators varSet
	root       *place
	labels     map[string]*place
}

// interpret returns the automaton of p, which must be a program of the world.
func (w *world) interpret(p *ir.Program) automaton {
	m := &machine{world: w, indicators: w.indicators[p], labels: map[string]*place{}}
	m.root = m.locate(p.Body, nil)
	store := make([]byte, len(w.quantities))
	for _, d := range p.Private {
		if m.indicators[d.Var] && d.Value != nil {
			q := w.byID[quantityID{indicator, string(d.Var)}]
			store[q.index] = q.position(d.Value)
		}
	}
	first := configuration{enter(m.root), partial(store), w.first}
	return explore(first, func(c configuration) []atom { return w.completions(c.known) }, m.run)
}

func (m *machine) locate(s *ir.Stmt, parent *place) *place {
	p := &place{Stmt: s, parent: parent}
	if s.Kind == ir.KindLabel {
		m.labels[s.Label] = p
	}
	for i, part := range s.Parts {
		p.parts = append(p.parts, m.locate(part, p))
		if i > 0 {
			p.parts[i-1].sibling = p.parts[i]
		}
	}
	return p
}

// run takes small steps on one atom until the program accepts, rejects or acts.
// Steps are deterministic, so a run that comes back to a configuration spins.
func (m *machine) run(c configuration, a atom) (Move, configuration) {
	holds := func(t *ir.Test) bool { return m.world.holds(t, overlay(a, c.store), m.indicators) }
	for seen := make([]configuration, 0, 32); !slices.Contains(seen, c); {
		seen = append(seen, c)
		switch {
		case c.control == leave(m.root):
			return Move{Outcome: Accept}, c
		case c.after:
			c.control = proceed(c.at, holds)
		case c.at.Kind == ir.KindAssert && !holds(c.at.Cond):
			return Move{Outcome: Reject}, c
		case c.at.Kind == ir.KindAction:
			name := c.at.Action.Name
			c.control = leave(c.at)
			e := m.world.effect(name)
			if e.Value == nil || !m.indicators[e.Writes[0]] {
				c.known = m.world.after(a, name)
				return Move{Act, name}, c
			}
			q, store := m.world.byID[quantityID{indicator, string(e.Writes[0])}], []byte(c.store)
			store[q.index] = q.position(e.Value)
			c.store = partial(store)
		default:
			c.control = m.begin(c.at, holds)
		}
	}
	return Move{Outcome: Reject}, c
}

// begin returns where control goes on entering a place that neither acts nor rejects.
func (m *machine) begin(p *place, holds func(*ir.Test) bool) control {
	switch p.Kind {
	case ir.KindIf:
		if holds(p.Cond) {
			return enter(p.parts[0])
		}
		return enter(p.parts[1])
	case ir.KindWhile:
		return iterate(p, holds)
	case ir.KindBreak:
		return leave(p.loop())
	case ir.KindContinue:
		return iterate(p.loop(), holds)
	case ir.KindReturn:
		return leave(m.root)
	case ir.KindGoto:
		return enter(m.labels[p.Label])
	default:
		if len(p.parts) > 0 {
			return enter(p.parts[0])
		}
		return leave(p)
	}
}

// proceed returns where control goes once a place has run to its end.
func proceed(p *place, holds func(*ir.Test) bool) control {
	switch {
	case p.parent.IsLoop():
		return iterate(p.parent, holds)
	case p.parent.Kind == ir.KindSeq && p.sibling != nil:
		return enter(p.sibling)
	}
	return leave(p.parent)
}

// iterate tests the guard of a loop.
func iterate(loop *place, holds func(*ir.Test) bool) control {
	if holds(loop.Cond) {
		return enter(loop.parts[0])
	}
	return leave(loop)
}

func (p *place) loop() *place {
	for !p.IsLoop() {
		p = p.parent
	}
	return p
}

// overlay returns the atom as a program with this store sees it.
func overlay(a atom, store partial) atom {
	seen := []byte(a)
	for i := range seen {
		if store[i] != unknown {
			seen[i] = store[i]
		}
	}
	return atom(seen)
}
