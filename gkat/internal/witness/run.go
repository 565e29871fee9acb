package witness

// An Ending says how a run ended.
type Ending uint8

// The endings.
const (
	Finished Ending = iota
	Failed          // at an assertion
	InError         // at a requirement
	Spins           // it goes round for ever, without an event
	Loops           // it goes round for ever, with events
	Cut             // it reached a limit
	stuck           // it met something that cannot be run
)

const (
	maxWeight  = 1 << 10 // of a value
	maxAnswers = 1 << 12
)

// A trial is the input of a run.
type trial struct {
	inputs  []value
	answers []value
	// more gives the answers beyond those. If it is nil they are 0.
	more  func() value
	steps int64
}

// A machine runs one program of a pair.
type machine struct {
	*pair
	trial    *trial
	work     int64
	at       *instruction
	events   []uint64 // their hashes
	answered int
	state    uint64 // a hash of the public variables
	values   []value
	// watch, if set, is called at each event, before it answers.
	watch func()
	// read, if set, notes the inputs that are read before they are set.
	read, written []bool
}

// A checkpoint is an earlier state of a run. If the variables that steer come
// round to it again, so does the path, for ever.
type checkpoint struct {
	at               *instruction
	values           []value
	events, answered int
}

// run runs one side. Unless persists is set, it stops when it is seen to loop.
func (m *machine) run(side int, t *trial, persists bool) Ending {
	p := &m.sides[side]
	m.begin(t)
	var last checkpoint
	limit, jumps, atLimit := m.work+t.steps, 0, Cut
	for m.at = p.start; m.work < limit; m.work++ {
		next := m.at.next
		switch m.at.op {
		case opFinish:
			return Finished
		case opFail:
			return Failed
		case opStuck:
			return stuck
		case opJump: // every cycle has one
			if atLimit == Cut && m.repeats(p, &last) {
				if last.events == len(m.events) {
					return Spins
				}
				if atLimit = Loops; !persists {
					return Loops
				}
			}
			if jumps++; jumps&(jumps-1) == 0 {
				m.mark(p, &last)
			}
		case opBranch, opAct:
			end, ok := m.compute(m.at.before)
			switch holds := ok && !m.get(m.at.cond).isZero(); {
			case holds && m.at.op == opAct:
				end, ok = m.act()
			case ok && m.at.op == opAct:
				return InError
			case !holds:
				next = m.at.otherwise
			}
			if !ok && end == Cut {
				return atLimit
			} else if !ok {
				return end
			}
		}
		m.at = next
	}
	return atLimit
}

func (m *machine) begin(t *trial) {
	m.trial, m.events, m.answered, m.state = t, nil, 0, 0
	clear(m.written)
	for _, at := range m.named {
		v := m.variables[at]
		first := v.first
		if v.input >= 0 {
			first = t.inputs[v.input]
		}
		if m.cells[at] = first.into(v.sort); v.public {
			m.state += mix(uint64(at), m.cells[at].small)
		}
	}
	m.work += int64(len(m.named)) + 1
}

func (m *machine) mark(p *program, c *checkpoint) {
	*c = checkpoint{at: m.at, values: c.values[:0], events: len(m.events), answered: m.answered}
	for _, at := range p.steering {
		c.values = append(c.values, m.cells[at])
	}
}

func (m *machine) repeats(p *program, c *checkpoint) bool {
	if c.at != m.at || c.answered != m.answered {
		return false
	}
	for i, at := range p.steering {
		if m.cells[at].compare(c.values[i]) != 0 {
			m.work += int64(i / 8)
			return false
		}
	}
	return true
}

func (m *machine) get(at cell) value {
	if m.read != nil && m.variables[at] != nil && m.variables[at].input >= 0 && !m.written[at] {
		m.read[m.variables[at].input] = true
	}
	return m.cells[at]
}

func (m *machine) set(at cell, v value) {
	if m.variables[at].public {
		m.state += mix(uint64(at), v.small) - mix(uint64(at), m.cells[at].small)
	}
	if m.cells[at] = v; m.written != nil {
		m.written[at] = true
	}
}

// act performs the event and the assignments at hand, or says why the run ends there.
func (m *machine) act() (end Ending, ok bool) {
	b := m.at.body
	if b.event != nil {
		if m.watch != nil {
			m.watch()
		}
		m.events = append(m.events, m.eventHash())
		for _, at := range b.results {
			if m.answered == maxAnswers {
				return Cut, false
			}
			m.set(at, m.answer().into(m.variables[at].sort))
		}
	}
	if end, ok := m.compute(b.after); !ok {
		return end, false
	}
	m.values = m.values[:0]
	for _, at := range b.values {
		m.values = append(m.values, m.get(at))
	}
	for i, at := range b.targets {
		m.set(at, m.values[i])
	}
	m.work += int64(len(b.targets) / 2)
	return end, true
}

func (m *machine) answer() value {
	t := m.trial
	if m.answered++; m.answered > len(t.answers) {
		if t.more == nil {
			return value{}
		}
		t.answers = append(t.answers, t.more())
	}
	return t.answers[m.answered-1]
}
