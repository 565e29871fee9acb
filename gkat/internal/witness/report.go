package witness

import (
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/whilec/whilec/ir"
)

// A Witness is an input, and what each program did with it.
type Witness struct {
	Inputs  map[ir.Var]*big.Int
	Answers []*big.Int
	Runs    [2]Run
}

// A Run is what one program did.
type Run struct {
	Output    []string
	Truncated bool
	Ending    Ending
	Outputs   map[ir.Var]string
	// The place where it parts from the other, what it does there, and what differs.
	Pos                  ir.Pos
	Deed, Operand, Value string
}

// The bounds on [Run.Output].
const (
	maxLines = 1000
	maxBytes = 1 << 16
)

// A snapshot is a run's state where it parts from the other.
type snapshot struct {
	at      *instruction
	isEvent bool
	cells   []value
}

func (s *search) report(t *trial) *Witness {
	c := s.try(t)
	if c.isCut() && s.ctx.Err() == nil {
		// Let a run that only takes long come to its end.
		longer := *t
		longer.steps = max(t.steps, (s.limit-s.work)/8)
		if d := s.try(&longer); d.differ && !d.isCut() {
			t, c = &longer, d
		}
	}
	w := &Witness{Inputs: map[ir.Var]*big.Int{}}
	s.read, s.written = make([]bool, len(s.inputs)), make([]bool, len(s.cells))
	var partings [2]snapshot
	for side := range w.Runs {
		partings[side] = s.record(side, t, c.common, &w.Runs[side])
		for i := len(w.Answers); i < s.answered; i++ {
			w.Answers = append(w.Answers, new(big.Int))
			if i < len(t.answers) {
				w.Answers[i].Set(t.answers[i].big())
			}
		}
	}
	for i, v := range s.inputs {
		if s.read[i] || !t.inputs[i].isZero() {
			w.Inputs[v.name] = new(big.Int).Set(t.inputs[i].into(v.sort).big())
		}
	}
	if c.output != yes {
		s.blameVariable(w, partings, c.output)
	} else if partings[0].isEvent && partings[1].isEvent {
		s.blame(w, partings)
	}
	return w
}

// record runs one side, and returns its state after so many events.
func (s *search) record(side int, t *trial, common int, r *Run) (parting snapshot) {
	size := 0
	s.watch = func() {
		if len(s.events) == common {
			parting = snapshot{s.at, true, slices.Clone(s.cells)}
		}
		if r.Truncated {
			return
		}
		work := s.work
		for _, line := range s.lines() {
			size += len(line)
			if r.Truncated = r.Truncated || len(r.Output) == maxLines || size > maxBytes; !r.Truncated {
				r.Output = append(r.Output, line)
			}
		}
		s.work = work // or the run would be cut sooner than it was
	}
	r.Ending = s.run(side, t, s.process)
	r.Truncated = r.Truncated || r.Ending == Loops && len(r.Output) > 0
	if r.Ending == Finished {
		r.Outputs = map[ir.Var]string{}
		for _, at := range s.outputs {
			r.Outputs[s.variables[at].name] = s.cells[at].spell(s.variables[at].sort)
		}
	}
	if parting.isEvent {
		r.Deed = "performs `" + parting.at.stmt.Action.String() + "`"
	} else {
		parting = snapshot{s.at, false, slices.Clone(s.cells)}
		r.Deed = [...]string{"finishes", "fails", "is in error", "runs on", "runs on", "runs on"}[r.Ending]
	}
	r.Pos = parting.at.stmt.Pos
	return parting
}

// lines returns what the event at hand writes.
func (m *machine) lines() []string {
	switch e := m.at.event; {
	case isPrint(e):
		return strings.Split(m.printed(), "\n")
	case e.Opaque && strings.ContainsFunc(m.at.stmt.Action.Name, steersTerminal):
		return []string{strconv.Quote(m.at.stmt.Action.Name)}
	case e.Opaque:
		return []string{m.at.stmt.Action.Name}
	case e.Name == "input" && len(e.Args) == 0:
		return nil
	}
	return []string{strings.TrimSpace(m.at.event.Name + " " + m.printed())}
}

// blame says which value tells two events apart, if they are otherwise alike.
func (s *search) blame(w *Witness, at [2]snapshot) {
	left, right := at[0].at.body, at[1].at.body
	if left.event.Name != right.event.Name || len(left.args) != len(right.args) {
		return
	}
	for i := range left.args {
		if at[0].cells[left.args[i]].compare(at[1].cells[right.args[i]]) == 0 {
			continue
		}
		for side, b := range []*body{left, right} {
			arg := b.event.Args[i]
			w.Runs[side].Operand, w.Runs[side].Value = arg.String(), at[side].cells[b.args[i]].spell(arg.Sort)
		}
		return
	}
	for _, v := range s.named {
		if left.event.Opaque && right.event.Opaque && s.isPublic(v) && at[0].cells[v].compare(at[1].cells[v]) != 0 {
			s.blameVariable(w, at, v)
			return
		}
	}
}

func (s *search) blameVariable(w *Witness, at [2]snapshot, v cell) {
	for side := range w.Runs {
		w.Runs[side].Operand, w.Runs[side].Value = string(s.variables[v].name), at[side].cells[v].spell(s.variables[v].sort)
	}
}
