package values_test

import (
	"cmp"
	"slices"
)

// A dialect is the kind of number that programs compute with. Those of 8 bits
// also have an array, a record and requirements.
type dialect uint8

const (
	unbounded dialect = iota
	signed8
	unsigned8
)

func (d dialect) wrap(n int64) int64 { return [...]int64{n, int64(int8(n)), int64(uint8(n))}[d] }

// A world is all that a run depends on.
type world struct {
	seed    uint64
	first   [variables]int64
	inert   bool    // opaque actions change nothing, and opaque values and further answers are missing
	answers []int64 // if it is inert
}

// A store is the whole state of a run, but for its place.
type store struct {
	vars     [variables]int64
	memory   [256]uint8
	record   [2]int64
	hidden   uint64 // what only opaque actions change
	answered int
}

// An ending says how a statement or a run ends.
type ending uint8

const (
	normally ending = iota
	breaks
	continues
	jumps
	returns
	fails
	inError
	spins    // for ever, without events
	loops    // for ever, with events
	tooLong  // the steps ran out
	tooLarge // a number left the range in which this interpreter is exact
	stuck    // an inert world has no answer
)

type interpreter struct {
	store
	dialect dialect
	world   *world
	steps   int
	events  []uint64 // their hashes
	end     ending
	label   int64
	largest int64

	// An earlier state, to find that the run has come round.
	rounds, lastEvents int
	lastPlace          *node
	last               store
}

func hash(h uint64, values ...int64) uint64 {
	for _, v := range values {
		h = (h + uint64(v) + 0x632be59bd9b4e019) * 0xff51afd7ed558ccd
		h ^= h >> 31
	}
	return h
}

func run(program *node, d dialect, w *world, steps int) *interpreter {
	m := &interpreter{dialect: d, world: w, steps: steps}
	for v := range variable(variables) {
		if m.vars[v] = int64(v); v.isPublic() {
			m.vars[v] = d.wrap(w.first[v])
		}
	}
	if d != unbounded && !w.inert {
		for i := range m.memory {
			m.memory[i] = uint8(hash(w.seed, int64(i)) % 5)
		}
		m.record = [2]int64{int64(w.seed % 3), int64(w.seed % 7)}
	}
	for at := 0; at < len(program.args) && m.end == normally; at++ {
		if m.execute(program.args[at]); m.end == jumps {
			at = slices.IndexFunc(program.args, func(n *node) bool { return n.op == "label" && n.n == m.label })
			m.end = normally
			m.round(program.args[at])
		}
	}
	m.stop(returns)
	return m
}

func (m *interpreter) stop(end ending) {
	if m.end == normally {
		m.end = end
	}
}

func (m *interpreter) round(place *node) {
	switch m.rounds++; {
	case m.lastPlace == place && m.last == m.store && m.lastEvents == len(m.events):
		m.stop(spins)
	case m.lastPlace == place && m.last == m.store && len(m.events) > 200:
		m.stop(loops)
	case m.steps < 0:
		m.stop(tooLong)
	case m.rounds&(m.rounds-1) == 0:
		m.lastPlace, m.last, m.lastEvents = place, m.store, len(m.events)
	}
}

// visible returns a hash of some outputs, or of all that is public if there is no list.
func (m *interpreter) visible(outputs []variable) uint64 {
	var h uint64
	for v := range variable(variables) {
		if outputs == nil && v.isPublic() || slices.Contains(outputs, v) {
			h = hash(h, m.vars[v])
		}
	}
	if outputs == nil && m.dialect != unbounded {
		for part := range slices.Chunk(m.memory[:], 4) {
			h = hash(h, int64(part[0])|int64(part[1])<<8|int64(part[2])<<16|int64(part[3])<<24)
		}
		h = hash(h, m.record[:]...)
	}
	return h
}

// small returns a number from -3 to 5 that depends on the world and on values.
func (m *interpreter) small(values ...int64) int64 {
	return m.dialect.wrap(int64(hash(m.world.seed, values...)%9) - 3)
}

func (m *interpreter) execute(n *node) {
	m.steps--
	switch n.op {
	case "seq":
		for i := 0; i < len(n.args) && m.end == normally; i++ {
			m.execute(n.args[i])
		}
	case "set":
		m.vars[n.v] = m.value(n.args[0])
	case "both":
		m.vars[n.v], m.vars[n.n] = m.value(n.args[0]), m.value(n.args[1])
	case "store":
		m.memory[uint8(m.value(n.args[0]))] = uint8(m.value(n.args[1]))
	case "setfield":
		m.record[n.n] = m.value(n.args[0])
	case "if":
		if holds := m.holds(n.args[0]); m.end == normally {
			m.execute(n.args[2-truth(holds)])
		}
	case "while", "do":
		m.loop(n)
	case "assert":
		if !m.holds(n.args[0]) {
			m.stop(fails)
		}
	case "require":
		if !m.holds(n.args[0]) {
			m.stop(inError)
		}
	case "break":
		m.end = breaks
	case "continue":
		m.end = continues
	case "return":
		m.end = returns
	case "goto":
		m.end, m.label = jumps, n.n
	case "label":
	case "input":
		m.input(n.v)
	default:
		m.perform(n)
	}
}

func (m *interpreter) loop(n *node) {
	for first := n.op == "do"; (first || m.holds(n.args[0])) && m.end == normally; first = false {
		switch m.execute(n.args[1]); m.end {
		case breaks:
			m.end = normally
			return
		case normally, continues:
			m.end = normally
			m.round(n)
		}
		if m.end != normally {
			return
		}
	}
}

func (m *interpreter) input(v variable) {
	m.events = append(m.events, 0)
	switch {
	case !m.world.inert:
		m.vars[v] = m.small(int64(m.answered))
	case m.answered < len(m.world.answers):
		m.vars[v] = m.dialect.wrap(m.world.answers[m.answered])
	default:
		m.stop(stuck)
	}
	m.answered++
}

// perform runs a print or an opaque action.
func (m *interpreter) perform(n *node) {
	opaque := n.op != "print"
	h := hash(uint64(len(n.op)), int64(n.op[0]))
	for _, arg := range n.args {
		if h = hash(h, m.value(arg)); opaque && arg.op == "var" && arg.v.isPublic() {
			h = hash(h, int64(arg.v))
		}
	}
	if opaque {
		h = hash(h, int64(m.visible(nil)))
	}
	if m.end != normally {
		return
	}
	if m.events = append(m.events, h); !opaque || m.world.inert {
		return
	}
	m.hidden = hash(m.hidden, int64(h))
	for v := range variable(variables) {
		if v.isPublic() && hash(m.hidden^m.world.seed, int64(v))%3 == 0 {
			m.vars[v] = m.small(int64(m.hidden), int64(v))
		}
	}
	if m.dialect != unbounded {
		m.memory[m.hidden%4], m.record[m.hidden%2] = uint8(m.hidden>>8%4), int64(m.hidden>>16%4)
	}
}

func truth(holds bool) int64 {
	if holds {
		return 1
	}
	return 0
}

func (m *interpreter) holds(n *node) bool { return m.value(n) != 0 }

func (m *interpreter) opaque(values ...int64) int64 {
	if m.world.inert {
		m.stop(stuck)
	}
	return m.small(int64(hash(m.hidden^m.visible(nil), values...)))
}

func (m *interpreter) value(n *node) int64 {
	v := m.dialect.wrap(m.unwrapped(n))
	if m.largest = max(m.largest, v, -v); m.largest >= 1<<31 {
		m.stop(tooLarge)
		return 0
	}
	return v
}

func (m *interpreter) unwrapped(n *node) int64 {
	switch n.op {
	case "num":
		return n.n
	case "var":
		return m.vars[n.v]
	case "coin":
		return m.opaque() & 1
	case "field":
		return m.record[n.n]
	case "&&":
		return truth(m.holds(n.args[0]) && m.holds(n.args[1]))
	case "||":
		return truth(m.holds(n.args[0]) || m.holds(n.args[1]))
	case "choose":
		return m.value(n.args[2-truth(m.holds(n.args[0]))])
	}
	x := m.value(n.args[0])
	switch n.op {
	case "neg":
		return -x
	case "!":
		return truth(x == 0)
	case "f":
		return m.opaque(x)
	case "load":
		return int64(m.memory[uint8(x)])
	}
	y, other := m.value(n.args[1]), signed8+unsigned8-m.dialect
	switch n.op {
	case "+":
		return x + y
	case "-":
		return x - y
	case "*":
		return x * y
	case "/":
		return quotient(x, y)
	case "%":
		return x - quotient(x, y)*y
	case "xor":
		return x ^ y
	case "mean": // in 16 bits
		return (x + y) / 2
	case "otherquo": // with the other signedness
		return quotient(other.wrap(x), other.wrap(y))
	case "otherless":
		return truth(other.wrap(x) < other.wrap(y))
	case "isrecord":
		return truth(m.record == [2]int64{x, y})
	case "isstored": // storing y at x leaves the array as it is
		return truth(m.memory[uint8(x)] == uint8(y))
	}
	order := cmp.Compare(x, y)
	return truth([...]bool{order != 0, order == 0, order < 0, order >= 0, order > 0, order <= 0}[slices.Index(relations(), n.op)])
}

func quotient(x, y int64) int64 {
	if y == 0 {
		return 0
	}
	return x / y
}

// isKnown reports whether the run is known to its end, or to have none.
func (m *interpreter) isKnown() bool { return m.end < tooLong }

// differ reports whether two runs in one world are seen to differ.
func differ(left, right *interpreter, process bool, outputs []variable) bool {
	switch {
	case left.end == inError || !left.isKnown() && left.dialect != unbounded:
		return false
	case right.end == inError:
		return true
	case !process && left.end != returns && right.end != returns:
		return false
	}
	common := min(len(left.events), len(right.events))
	stopsShort := func(m, other *interpreter) bool { return m.end < loops && len(other.events) > len(m.events) }
	switch {
	case !slices.Equal(left.events[:common], right.events[:common]) || stopsShort(left, right) || stopsShort(right, left):
		return true
	case !left.isKnown() || !right.isKnown():
		return false
	case left.end == returns && right.end == returns:
		return left.visible(outputs) != right.visible(outputs)
	}
	return left.end == returns || right.end == returns
}
