// Package evaluate looks for inputs on which two versions of a function differ, by
// interpreting their SSA form. No code of the user's is ever run.
//
// A false witness is a false alarm, so a run is abandoned at the first thing that is
// not modelled exactly. The parts are:
//
//	search                      tries inputs, then confirms and shrinks one
//	pool, input, spell          make inputs, and write them as Go
//	machine, instruction, ...   interpret
//	order                       what the language leaves open
//	global                      package variables
//	library, native, format     the standard library
//	standin, external           code that is not known: in the input, and in libraries
//	shape, outcome              what is observed, and how two runs differ
package evaluate

import (
	"context"
	"fmt"
	"go/types"
	"maps"
	"math/rand/v2"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/tools/go/ssa"

	"github.com/whilec/whilec/frontend/golang/internal/program"
)

// A Witness is an input on which two versions differ.
type Witness struct {
	Inputs   []Input
	Call     string
	Old, New string
	StandIns []string
}

// An Input is a parameter with its value, as a Go expression.
type Input struct{ Name, Value string }

// The budgets, in steps. A step is about one instruction.
const (
	runSteps    = 30_000
	searchSteps = 1_200_000
	shrinkSteps = 400_000
	// setupSteps is charged for each run, however short.
	setupSteps   = 60
	maxSchedules = 40
)

type search struct {
	ctx      context.Context
	versions [2]*version
	names    []string // of the parameters
	pool     *pool
	natives  map[string]reflect.Value
	wrapper  types.Type
	steps    int // that are left

	covered map[*ssa.BasicBlock]bool
	// variables are the mutable package variables that the runs at hand have used.
	variables map[string][2]*types.Var
}

// Find returns a witness, or nil. The call in it spells the function as name, unless that is a method.
func Find(ctx context.Context, programs [2]*program.Program, functions [2]*ssa.Function, name string) (w *Witness) {
	attempt(func() {
		s := newSearch(ctx, programs, functions)
		if found := s.explore(); found != nil {
			w = s.report(s.shrink(found), name)
		}
	})
	return w
}

// attempt reports whether f ran to its end. A fault of the evaluator costs a witness and no more.
func attempt(f func()) (ok bool) {
	defer func() { _ = recover() }()
	f()
	return true
}

func newSearch(ctx context.Context, programs [2]*program.Program, functions [2]*ssa.Function) *search {
	before, after := newVersion(programs[0], functions[0]), newVersion(programs[1], functions[1])
	before.other, after.other = after, before
	s := &search{
		ctx: ctx, versions: [2]*version{before, after}, natives: natives(), wrapper: wrapperType(),
		steps: searchSteps, covered: map[*ssa.BasicBlock]bool{},
	}
	require(before.signature() == after.signature(), "another signature")
	for i, p := range after.fn.Params {
		name := p.Name()
		// The callers of a function whose parameters have changed places pass them otherwise.
		require(name == "_" || name == before.fn.Params[i].Name() || slices.IndexFunc(before.fn.Params, func(q *ssa.Parameter) bool {
			return q.Name() == name
		}) < 0 || after.fn.Object() == nil || after.fn.Object().Exported(), "parameters that have moved")
		if name == "_" || name == "" || slices.Contains(s.names, name) {
			name = fmt.Sprintf("arg%d", i)
		}
		s.names = append(s.names, name)
	}
	s.pool = newPool(s.versions)
	return s
}

func (v *version) signature() string {
	key := v.key(v.typeArgs.apply(v.fn.Signature))
	if receiver := v.fn.Signature.Recv(); receiver != nil {
		key += v.key(v.typeArgs.apply(receiver.Type()))
	}
	for result := range v.fn.Signature.Results().Variables() {
		require(!v.isOneSided(v.typeArgs.apply(result.Type())), "a result whose type has changed")
	}
	return key
}

func (s *search) side(v *version) int { return slices.Index(s.versions[:], v) }

func (s *search) cover(block *ssa.BasicBlock) { s.covered[block] = true }

func (s *search) isOver() bool { return s.steps <= 0 || s.ctx.Err() != nil }

func (s *search) newMachine(side int, c *choices, order *schedule) *machine {
	return &machine{
		version: s.versions[side], search: s, choices: c, schedule: order, steps: runSteps,
		globals: map[*ssa.Global]*value{}, sentinels: map[string]*failure{}, held: map[*value]int{},
		recorder: recorder{counts: map[string]int{}, streams: map[*value]string{}, output: map[string]string{}},
	}
}

// charge runs f, and takes the steps that the machine makes meanwhile from the search.
func (s *search) charge(m *machine, f func()) bool {
	m.steps = runSteps
	ok := attempt(f)
	s.steps -= setupSteps + runSteps - m.steps
	return ok
}

// A finding is an input with the difference that it shows.
type finding struct {
	made       map[string]int
	difference difference
	outcomes   [2]*outcome
}

// isCrash reports whether a version ends in a runtime error, which often means no more than an unlikely input.
func (f *finding) isCrash() bool { return f.outcomes[0].isCrash || f.outcomes[1].isCrash }

// compare runs both versions. It returns nil if either is abandoned.
func (s *search) compare(c *choices, schedules [2]*schedule) *finding {
	s.variables = map[string][2]*types.Var{}
	var runs [2]*run
	for side := range runs {
		runs[side] = &run{machine: s.newMachine(side, c, schedules[side])}
		if !s.charge(runs[side].machine, runs[side].start) {
			return nil
		}
	}
	if c.random != nil && len(runs[0].calls)+len(runs[0].library)+len(runs[1].calls) > 0 {
		return s.compare(fixedChoices(c.made), [2]*schedule{{}, {}}) // this time with the arguments of the calls
	}
	c.random = nil
	f := &finding{made: c.made}
	for side, r := range runs {
		if !s.charge(r.machine, func() { f.outcomes[side] = r.observe() }) {
			return nil
		}
	}
	f.difference = contrast(f.outcomes[0], f.outcomes[1])
	return f
}

// confirm returns a finding if an input shows one and the same difference under every schedule.
func (s *search) confirm(made map[string]int) *finding {
	c, schedules := fixedChoices(made), [2]*schedule{{}, {}}
	first := s.compare(c, schedules)
	if first == nil || first.difference[0] == first.difference[1] {
		return nil
	}
	for side, varied := range schedules {
		for n := 0; varied.next(); n++ {
			pair := [2]*schedule{{}, {}}
			pair[side] = varied
			if n == maxSchedules || s.isOver() {
				return nil
			}
			if f := s.compare(c, pair); f == nil || f.difference != first.difference {
				return nil
			}
		}
	}
	first.made = c.used
	return first
}

// explore tries the simplest input, then random ones, and variations of those that reached new code.
func (s *search) explore() (best *finding) {
	random := rand.New(rand.NewPCG(1, 2))
	var fertile []map[string]int
	for trial := 0; !s.isOver(); trial++ {
		c := &choices{made: map[string]int{}, random: random}
		if trial == 0 {
			c.random = nil
		} else if trial%3 != 0 && len(fertile) > 0 {
			c.made = vary(fertile[max(random.IntN(len(fertile)), random.IntN(len(fertile)))], random)
		}
		covered := len(s.covered)
		f := s.compare(c, [2]*schedule{{}, {}})
		if len(s.covered) > covered && len(c.made) > 0 {
			fertile = append(fertile, c.made)
		}
		s.steps -= 2 * len(c.made)
		if f != nil && f.difference[0] != f.difference[1] && (best == nil || !f.isCrash()) {
			if f = s.confirm(f.made); f != nil && !f.isCrash() {
				return f
			} else if f != nil {
				best, s.steps = f, s.steps/4
			}
		}
		if trial > 0 && len(c.made) == 0 {
			break // nothing depends on the input
		}
	}
	return best
}

// vary forgets a few choices, so that they are made anew.
func vary(made map[string]int, random *rand.Rand) map[string]int {
	paths, varied := slices.Sorted(maps.Keys(made)), maps.Clone(made)
	for range 1 + random.IntN(3) {
		delete(varied, paths[random.IntN(len(paths))])
	}
	return varied
}

// shrink drops runs of choices, then lowers one after another, for as long as a difference remains.
func (s *search) shrink(best *finding) *finding {
	s.steps = shrinkSteps
	try := func(made map[string]int) bool {
		f := s.confirm(made)
		ok := f != nil && (best.isCrash() || !f.isCrash()) && !maps.Equal(f.made, best.made)
		if ok {
			best = f
		}
		return ok
	}
	for size := len(best.made) / 2; size > 1; size /= 2 {
		for chunk := range slices.Chunk(slices.Sorted(maps.Keys(best.made)), size) {
			made := maps.Clone(best.made)
			maps.DeleteFunc(made, func(path string, _ int) bool { return chunk[0] <= path && path <= chunk[len(chunk)-1] })
			if len(made) < len(best.made) && !s.isOver() {
				try(made)
			}
		}
	}
	for _, limit := range []int{1, 12, 12} {
		for _, path := range slices.Sorted(maps.Keys(best.made)) {
			for list, ok := strings.CutSuffix(path, lengthMark); ok && !s.isOver(); {
				ok = try(withoutFirst(best.made, list))
			}
			for n := 0; n < min(best.made[path], limit) && !s.isOver(); n++ {
				made := maps.Clone(best.made)
				made[path] = n
				try(made)
			}
		}
	}
	return best
}

// withoutFirst moves each element of a slice to the place before.
func withoutFirst(made map[string]int, list string) map[string]int {
	moved := map[string]int{}
	for path, n := range made {
		if rest, ok := strings.CutPrefix(path, list+"["); ok {
			digits, rest, _ := strings.Cut(rest, "]")
			index, _ := strconv.Atoi(digits)
			path = fmt.Sprintf("%s[%d]%s", list, index-1, rest)
		}
		moved[path] = n
	}
	return moved
}

func (s *search) report(f *finding, name string) *Witness {
	w := &Witness{Old: f.difference[0], New: f.difference[1]}
	m := s.newMachine(1, fixedChoices(f.made), &schedule{})
	m.steps = searchSteps
	m.spellCall(w, name)
	m.spellFurtherCall(w)
	w.StandIns = standIns(f.outcomes[0].recorder, f.outcomes[1].recorder)
	for _, a := range m.assumed { // the stand-ins that were never called
		if !slices.ContainsFunc(w.StandIns, func(line string) bool {
			return strings.HasPrefix(line, a.subject+" ") || strings.HasPrefix(line, a.subject+".")
		}) {
			w.StandIns = append(w.StandIns, a.subject+" "+a.claims[0])
		}
	}
	return w
}
