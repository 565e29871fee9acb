package logic

// A Model is one atom. It is valid until the next question to its store.
type Model struct {
	oracle *oracle
	sample signature // the atom's bit, if it is a sample and not the oracle's model
	// Literals holds what [Model.Explain] has collected.
	Literals  []Guard
	holds     map[Path]bool
	explained map[Path]bool
}

// Model returns an atom that satisfies p, explained. It returns nil if there is
// none, or if the meter runs out.
func (s *Store) Model(p Path) *Model {
	m := &s.model
	*m = Model{oracle: s.oracleFor(p), sample: s.links.At(p).samples.lowest()}
	o := m.oracle
	if m.sample.isZero() {
		o.focus(p)
		o.newEpoch()
		if !o.satisfiable() {
			return nil
		}
	} else {
		o.grow()
	}
	if s.Meter.Out() {
		return nil
	}
	o.newVisit()
	for ; p != Root; p = s.links.At(p).parent {
		m.explain(s.links.At(p).guard.node())
	}
	return m
}

func (m *Model) satisfies(g Guard) bool {
	if m.sample.isZero() {
		return m.oracle.holds(g)
	}
	return !m.sample.and(m.oracle.store.samples(g)).isZero()
}

// Holds reports whether the atom satisfies p.
func (m *Model) Holds(p Path) bool {
	if p == Root {
		return true
	}
	if !m.sample.isZero() {
		return !m.sample.and(m.oracle.store.links.At(p).samples).isZero()
	}
	holds, known := m.holds[p]
	if !known {
		l := m.oracle.store.links.At(p)
		holds = m.oracle.holds(l.guard) && m.Holds(l.parent)
		if m.holds == nil {
			m.holds = map[Path]bool{}
		}
		m.holds[p] = holds
	}
	return holds
}

// Explain adds to Literals until they imply p, which the atom must satisfy.
func (m *Model) Explain(p Path) {
	links := &m.oracle.store.links
	for ; p != Root && !m.explained[p]; p = links.At(p).parent {
		if m.explained == nil {
			m.explained = map[Path]bool{}
		}
		m.explained[p] = true
		m.explain(links.At(p).guard.node())
	}
}

// explain adds literals that settle the value of a node.
func (m *Model) explain(id nodeID) {
	o := m.oracle
	if !o.firstVisit(id) {
		return
	}
	o.store.Meter.Spend(2)
	n, value := o.store.nodes.At(id), m.satisfies(id.guard())
	if n.isComparison() {
		m.Literals = append(m.Literals, id.guard().If(value))
		return
	}
	oneSuffices := n.op == opAnd && !value
	for _, arg := range o.store.operandsOf(n) {
		if !oneSuffices {
			m.explain(arg.node())
		} else if !m.satisfies(arg) {
			m.explain(arg.node())
			return
		}
	}
}
