package interp

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"math/big"
	"slices"

	"github.com/whilec/whilec/frontend/internal/expr"
	"github.com/whilec/whilec/ir"
)

// The causes of a [Stop] that are no fault of the program's text or inputs.
var (
	ErrAssertion = errors.New("assertion failed")
	ErrSteps     = errors.New("the step limit ran out")
)

// A Stop says where and why a run ended early.
type Stop struct {
	Pos   ir.Pos
	Cause error
}

func (s *Stop) Error() string { return s.Cause.Error() }
func (s *Stop) Unwrap() error { return s.Cause }

const (
	// maxHeldBits bounds the large numbers in all variables and a line of output together.
	maxHeldBits = 1 << 31
	// pauseEvery is the work between two pauses: instructions, and bits of large operands.
	pauseEvery = 1 << 18
)

// A machine is a run under way. After a fault its values mean nothing, and the
// run ends before the instruction has any effect.
type machine struct {
	ctx    context.Context
	out    *bufio.Writer
	in     *bufio.Scanner
	values []number
	line   []number
	held   int64 // the weight of values
	work   int64 // since the last pause
	pos    ir.Pos
	fault  error
}

// Options adjust a run.
type Options struct {
	Values   map[ir.Var]*big.Int // the first values of public variables
	Input    io.Reader           // what input statements read; nil is empty
	MaxSteps int64
	State    bool // a run that finishes ends by writing its public variables
}

// Run executes p, and returns nil if it finishes.
// The error is a [*Stop], or else that of ctx or out. Whatever was printed
// before has been written.
func (p *Program) Run(ctx context.Context, out io.Writer, options Options) error {
	m := &machine{ctx: ctx, out: bufio.NewWriter(out), values: make([]number, len(p.slots)), fault: ctx.Err()}
	m.in = newWords(options.Input, m.out)
	for v, value := range options.Values {
		if s, named := p.slots[v]; named && value != nil {
			m.store(s, numberOf(value))
		}
	}
	for _, d := range p.private {
		if _, given := options.Values[d.Var]; given {
			return &Stop{d.Pos, fmt.Errorf("%s is private, so it cannot be an input; remove it from var to set it", d.Var)}
		}
		if d.Value != nil {
			m.store(p.slots[d.Var], numberOf(d.Value))
		}
	}
	m.execute(p, options.MaxSteps)
	if options.State {
		m.writeState(p)
	}
	if err := m.out.Flush(); err != nil {
		return err
	}
	return m.fault
}

// writeState writes the public variables in the order of their names, unless there was a fault.
func (m *machine) writeState(p *Program) {
	public := maps.Clone(p.slots)
	for _, d := range p.private {
		delete(public, d.Var)
	}
	for _, v := range slices.Sorted(maps.Keys(public)) {
		if m.fault != nil {
			return
		}
		value := m.values[public[v]]
		_, m.fault = fmt.Fprintf(m.out, "%s = %s\n", v, value.appendTo(nil))
		m.spend(value.weight())
	}
}

// Names reports whether v occurs in p.
func (p *Program) Names(v ir.Var) bool {
	_, named := p.slots[v]
	return named
}

func (m *machine) execute(p *Program, maxSteps int64) {
	for at, steps := p.start, int64(0); m.fault == nil; m.spend(1) {
		in := &p.code[at]
		at, m.pos = in.next, in.pos
		if in.isStep {
			if steps >= maxSteps {
				m.stop(fmt.Errorf("%w: the program had not finished after step %d", ErrSteps, steps))
				return
			}
			steps++
		}
		switch in.op {
		case opFinish:
			return
		case opFail:
			m.stop(ErrAssertion)
		case opAssign:
			m.store(in.target, m.value(&in.args[0]))
		case opPrint:
			m.print(in.args)
		case opInput:
			m.input(in.args)
		case opWrite:
			_, m.fault = m.out.WriteString(in.text)
		case opBranch:
			if !in.relation.Holds(m.value(&in.args[0]).compare(m.value(&in.args[1]))) {
				at = in.otherwise
			}
		case opOpaque:
			m.stop(fmt.Errorf("cannot run the opaque test %q: nothing says whether it holds", in.text))
		}
	}
}

func (m *machine) stop(cause error) {
	if m.fault == nil {
		m.fault = &Stop{m.pos, cause}
	}
}

func (m *machine) spend(work int64) {
	if m.work += work; m.work >= pauseEvery {
		m.pause()
	}
}

// pause heeds the context, and lets output show while the run goes on in silence.
func (m *machine) pause() {
	m.work = 0
	if m.fault == nil {
		m.fault = m.out.Flush()
	}
	if m.fault == nil {
		m.fault = m.ctx.Err()
	}
}

func (m *machine) store(s slot, n number) {
	if old := m.values[s]; old.large != nil || n.large != nil {
		m.held += n.weight() - old.weight()
		m.checkHeld(m.held)
	}
	m.values[s] = n
}

func (m *machine) checkHeld(weight int64) {
	if weight > maxHeldBits {
		m.stop(errors.New("the numbers take more than 256 MiB together, the limit for a run"))
	}
}

func (m *machine) print(args []term) {
	m.line = m.line[:0]
	for i, held := 0, m.held; i < len(args) && m.fault == nil; i++ {
		m.line = append(m.line, m.value(&args[i]))
		held += m.line[i].weight()
		m.checkHeld(held)
	}
	for i := 0; i < len(m.line) && m.fault == nil; i++ {
		text := m.out.AvailableBuffer()
		if i > 0 {
			text = append(text, ' ')
		}
		if args[i].kind == expr.String {
			text = append(text, args[i].text...)
		} else {
			text = m.line[i].appendTo(text)
		}
		_, m.fault = m.out.Write(text)
		m.spend(m.line[i].weight())
	}
	if m.fault == nil {
		m.fault = m.out.WriteByte('\n')
	}
}

func (m *machine) value(t *term) number {
	switch t.kind {
	case expr.Number, expr.String: // a string has no number, and only print meets one
		return t.constant
	case expr.Variable:
		return m.values[t.variable]
	case expr.Call:
		m.stop(fmt.Errorf("cannot run the opaque function %s: nothing says what it returns", t.text))
		return number{}
	case expr.Minus:
		return m.apply(number{}, '-', m.value(&t.args[0]))
	}
	total := m.value(&t.args[0])
	for i := 1; i < len(t.args); i++ {
		total = m.apply(total, t.text[i-1], m.value(&t.args[i]))
	}
	return total
}

func (m *machine) apply(x number, op byte, y number) number {
	if x.large == nil && y.large == nil {
		if z, ok := applySmall(x.small, op, y.small); ok {
			return number{small: z}
		}
	}
	if m.spend(x.weight() + y.weight()); m.fault != nil {
		return number{}
	}
	z, ok := applyLarge(x, op, y)
	if !ok {
		m.stop(errors.New("a result has more than 1,048,576 bits, the limit for a number"))
	}
	return z
}
