// Package interp runs Bril programs as the reference interpreter does.
//
// It is the judge of witnesses and of the checker's tests, so it shares only
// the tree with the lowering, and checks the type of each operand as it runs.
// Its calls, heap and floats have no counterpart in the while-language's interpreter.
package interp

import (
	"context"
	"fmt"
	"slices"

	"github.com/whilec/whilec/frontend/bril/internal/syntax"
)

// The limits of a run.
const (
	MaxCalls = 1_000_000 // under way at once
	MaxCells = 1 << 24   // in the heap, and again for the variables of all calls
)

// cellsPerStep is how many new cells or variables count as one step, so that
// steps bound the time.
const cellsPerStep = 16

// An Outcome is the way in which a run ended.
type Outcome uint8

// The outcomes.
const (
	Finished    Outcome = iota
	Failed              // the program has an error
	Repeats             // it came back to an earlier state, so it never ends
	OutOfSteps          // it reached Options.MaxSteps
	OutOfMemory         // it reached MaxCalls or MaxCells
	Interrupted         // by the context or by Options.Print
)

// Options adjust a run.
type Options struct {
	MaxSteps   int64
	FindCycles bool
	// Print receives each line without its line end, and must not keep it.
	Print func(line []byte, at Site) error
}

// A Site is an instruction of a function, or its end if Index is past the last.
type Site struct {
	Func  *syntax.Function // nil if the program has no main
	Index int32            // -1 for the function's heading
}

// Pos returns the place of the site. The end of a function is at its last instruction.
func (s Site) Pos() syntax.Pos {
	switch {
	case s.Func == nil:
		return syntax.Pos{}
	case s.Index < 0 || len(s.Func.Instrs) == 0:
		return s.Func.Pos
	}
	return s.Func.Instrs[min(int(s.Index), len(s.Func.Instrs)-1)].Pos
}

// Text returns the instruction in the text format, or "" if the site is none.
func (s Site) Text() string {
	if s.Func == nil || s.Index < 0 || int(s.Index) >= len(s.Func.Instrs) {
		return ""
	}
	return s.Func.Spell(&s.Func.Instrs[s.Index])
}

// A Result tells how and where a run ended.
type Result struct {
	Outcome Outcome
	Cause   error // nil if it finished
	At      Site
	Steps   int64
}

// A Machine runs one program, any number of times but one run at a time.
type Machine struct {
	main   *syntax.Function
	funcs  []*function // compiled at the first call
	opts   Options
	frames []frame
	stack  []value
	heap   heap
	cycle  cycleFinder
	line   []byte
	steps  int64
}

// A frame is an activation.
type frame struct {
	fn          *function
	base        int   // of its variables in the stack
	pc          int32 // kept up to date only across calls and backward jumps
	label, from int32 // the indices of the last label that was passed and of the one before, or -1
}

// New returns a machine for p.
func New(p *syntax.Program) *Machine {
	return &Machine{main: p.Func("main"), funcs: make([]*function, len(p.Funcs))}
}

// Run calls main with arguments that are spelt as on Bril's command line.
func (m *Machine) Run(ctx context.Context, args []string, opts Options) Result {
	m.opts, m.frames, m.stack, m.steps = opts, m.frames[:0], m.stack[:0], 0
	m.heap.reset()
	m.cycle.reset()
	heading := Site{m.main, -1}
	if m.main == nil {
		return m.end(Failed, heading, "there is no function @main")
	}
	values, err := parseArguments(m.main, args)
	if err != nil {
		return Result{Outcome: Failed, Cause: err, At: heading}
	}
	vars, ok := m.push(m.main)
	if !ok {
		return m.tooDeep(heading)
	}
	for i, p := range m.main.Params {
		vars[p] = values[i]
	}
	return m.execute(ctx)
}

// push begins an activation and returns its variables, unless a limit forbids it.
func (m *Machine) push(src *syntax.Function) ([]value, bool) {
	f := m.funcs[src.Index]
	if f == nil {
		f = compile(src)
		m.funcs[src.Index] = f
	}
	base := len(m.stack)
	if len(m.frames) >= MaxCalls || base+f.size > MaxCells {
		return nil, false
	}
	if base+f.size > cap(m.stack) {
		m.stack = slices.Grow(m.stack, max(f.size, min(base, MaxCells-base)))
	}
	m.stack = m.stack[:base+f.size]
	clear(m.stack[base:])
	m.frames = append(m.frames, frame{fn: f, base: base, label: -1, from: -1})
	m.steps += int64(f.size / cellsPerStep)
	return m.stack[base:], true
}

func (m *Machine) end(outcome Outcome, at Site, format string, args ...any) Result {
	return Result{outcome, fmt.Errorf(format, args...), at, m.steps}
}

func (m *Machine) tooDeep(at Site) Result {
	return m.end(OutOfMemory, at, "the calls are nested too deep: the limits are %d calls and %d variables in all", MaxCalls, MaxCells)
}

func (m *Machine) outOfSteps(at Site) Result {
	return m.end(OutOfSteps, at, "still running after %d steps", m.opts.MaxSteps)
}

// site returns the instruction at pc in the innermost activation.
func (m *Machine) site(pc int32) Site { return Site{m.frames[len(m.frames)-1].fn.src, pc} }

// badOperand ends the run at an operand that is unset, undefined or not of the type wanted.
func (m *Machine) badOperand(pc, v int32, want string) Result {
	top := m.frames[len(m.frames)-1]
	name, at := top.fn.src.Vars[v].Name, m.site(pc)
	switch t := m.stack[top.base+int(v)].typ; t {
	case syntax.Void:
		return m.end(Failed, at, "variable %s is not set", name)
	case undefined:
		return m.end(Failed, at, "variable %s holds undef", name)
	default:
		return m.end(Failed, at, "variable %s has type %v, not %s", name, t, want)
	}
}

// badPointer ends the run at an operand that does not point where it must.
func (m *Machine) badPointer(pc, v int32) Result {
	top := m.frames[len(m.frames)-1]
	p := m.stack[top.base+int(v)]
	if !p.usable() || !p.typ.IsPtr() {
		return m.badOperand(pc, v, "a pointer")
	}
	return m.end(Failed, m.site(pc), "bad memory access: %s %s", top.fn.src.Vars[v].Name, m.heap.describe(p))
}

func (m *Machine) badReturn(pc int32, t syntax.Type) Result {
	at := m.site(pc)
	return m.end(Failed, at, "@%s must return %v, but returns %v", at.Func.Name, at.Func.Result, t)
}

// finish ends the run as main returns. The reference ignores what it returns.
func (m *Machine) finish(pc int32) Result {
	switch m.heap.live {
	case 0:
		return Result{At: m.site(pc), Steps: m.steps}
	case 1:
		return m.end(Failed, m.site(pc), "the program ends with a region of memory not freed")
	}
	return m.end(Failed, m.site(pc), "the program ends with %d regions of memory not freed", m.heap.live)
}
