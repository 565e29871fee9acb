// Package values lowers two versions of a Go function, from their SSA form, to
// programs that can be compared by their values. It is trusted.
//
// A call, a panic and the return are events, which show their operands and the
// memory; a call may answer with any results and any new memory. Everything else
// is silent arithmetic on terms. An operation that can panic is a test, and then
// a total operation. What is not modelled more closely is an event named after it.
//
// A proof holds for every meaning of the uninterpreted functions, so each model
// here needs only to have the real behaviour as one of its meanings.
//
//	types.go     sorts, and the names of types
//	frame.go     instructions, registers and events
//	branch.go    control flow
//	place.go     variables that need no memory
//	memory.go    pointers and allocation
//	maps.go      maps
//	operators.go arithmetic, comparisons and conversions
//	sequence.go  strings and slices
//	calls.go     calls
//	defer.go     go and defer statements
//	inline.go    what is inlined, and how
//	summary.go   what holds of every call of a function
//	signature.go the two versions of a callee
//	literals.go  function values
//	library.go   the rules about library functions
//	format.go    calls of package fmt
//	split.go     the pieces of a string
//	order.go     where Go leaves the order of evaluation open
//	checks.go    checks and reads, in such places too
//	filling.go   literals that fill a result in place
//	blame.go     where a failed proof stopped, and what led there
//	fingerprint.go which values the two sides seem to share
package values

import (
	"cmp"
	"errors"
	"fmt"
	"go/token"
	"maps"

	"golang.org/x/tools/go/ssa"

	"github.com/whilec/whilec/frontend/golang/internal/program"
	"github.com/whilec/whilec/ir"
)

// A Stop is where a proof failed on one side: at a statement, and perhaps at one
// of its operands, as that is printed.
type Stop struct {
	Pos     ir.Pos
	Operand string
}

// A Prover compares two programs by values, under process semantics and with no
// outputs. It returns nil if they are equivalent.
type Prover func(before, after *ir.Program) *[2]Stop

// Compare returns nil if it proves two functions equivalent, given that the
// functions which both versions have under one name and signature are. An error
// says what is not modelled.
func Compare(programs [2]*program.Program, functions [2]*ssa.Function, prove Prover) (_ *Mismatch, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("%v", cause)
		}
	}()
	s := &session{programs: programs, prove: prove, sorts: newSorts(programs[0]), results: map[comparison]*Mismatch{}}
	s.summaries, s.adaptations = map[*ssa.Function]summary{}, map[[2]*ssa.Function]*matching{}
	for i, p := range programs {
		s.names[i] = newNames(p, i)
	}
	s.redefined = s.isRedefined
	c := comparison{functions: functions}
	if !s.match(c).isWhole {
		return nil, errors.New("the signatures differ")
	}
	m := s.compare(c)
	if m != nil && m.What == "" {
		return nil, errors.New("the search for a proof gave up")
	}
	return m, nil
}

// IsShared reports whether proofs take a function of the old version to be equivalent to its namesake.
func IsShared(programs [2]*program.Program, old *ssa.Function) bool {
	p := &pair{}
	for i, version := range programs {
		p.sides[i] = &side{pair: p, names: newNames(version, i), index: i, program: version}
	}
	return p.sides[0].isShared(old)
}

// A session compares one function, and the function literals in it.
type session struct {
	programs [2]*program.Program
	names    [2]*names
	prove    Prover
	*sorts
	results     map[comparison]*Mismatch
	summaries   map[*ssa.Function]summary
	adaptations map[[2]*ssa.Function]*matching
}

// A comparison is two versions of a function, and whether the code round them uses unsafe.
type comparison struct {
	functions [2]*ssa.Function
	untyped   bool
	bound     [2]int // how many of their first parameters count as captured
}

// maxInlineRounds is how many levels of calls are opened to make the two sides' calls match.
const maxInlineRounds = 5

// A model picks among ways of lowering. Each is sound; the first is the zero value, and is
// smaller, and closer to the source in reports.
type model struct {
	second   bool // it takes apart defer statements and some library calls
	verbatim bool // it takes no call of package fmt apart
}

// compare tries the first model, and then the others if the sides differ in what those treat otherwise.
func (s *session) compare(c comparison) *Mismatch {
	if result, done := s.results[c]; done {
		return result
	}
	s.results[c] = &Mismatch{} // a function value that leads back to itself proves nothing
	p := s.search(c, model{})
	if p == nil || p.passesOn && s.search(c, model{second: true, verbatim: true}) == nil {
		return nil
	}
	if !maps.Equal(p.sides[0].offers, p.sides[1].offers) {
		s.search(c, model{second: true})
	}
	return s.results[c]
}

// search tries with more and more calls inlined. It returns nil on a proof, and else the last lowering.
func (s *session) search(c comparison, how model) *pair {
	opened := map[string]bool{}
	p := s.lower(c, opened, how)
	tried := false
	attempt := func() bool {
		m := p.attempt()
		if tried = true; m == nil || s.results[c].What == "" {
			s.results[c] = m
		}
		return m == nil
	}
	if len(p.unmatched(true)) == 0 && attempt() {
		return nil
	}
	changed := !tried
	for range maxInlineRounds {
		names := p.unmatched(false)
		if len(names) == 0 {
			break
		}
		for _, name := range names {
			opened[name] = true
		}
		p, changed = s.lower(c, opened, how), true
	}
	if changed && attempt() {
		return nil
	}
	// What a small callee reads and writes may let it move.
	for _, limit := range [...]int{40, 100} {
		small := p.small(limit)
		if len(small) == 0 {
			continue
		}
		for _, name := range small {
			opened[name] = true
		}
		if p = s.lower(c, opened, how); attempt() {
			return nil
		}
	}
	return p
}

// A pair is one lowering of both versions.
type pair struct {
	*session
	opened map[string]bool // the callees to inline, by name
	sides  [2]*side
	// untyped says that a side uses unsafe, so that any two accesses to memory may overlap.
	untyped bool
	heaps   []*heap
	model
	// passesOn says that an inlined helper hands its own arguments to package fmt. Such a call is
	// not taken apart, and so matches the other side's only if that is not either.
	passesOn bool
}

// A side is one version's part of a pair.
type side struct {
	*pair
	*names
	index   int
	program *program.Program
	escaped map[ssa.Value]bool
	stale   bool // something escaped after it was taken for a plain variable

	body      []*ir.Stmt
	sites     []site // by the line of a statement, from 1
	serial    int    // of variables and labels
	size      int
	events    []event
	readers   []*ir.Expr // calls that take all of memory
	callees   map[string]*callee
	literals  []*literal
	recovered []ssa.Value            // the results, if a deferred call may stop a panic
	shown     []int                  // the results that count
	origins   map[*ir.Expr]token.Pos // where the value of each register was computed
	counters  map[string]int
	offers    map[string]int // how often it does each thing that the second model treats otherwise
	root      *frame
	top       *ssa.Function // the declared function that holds the root
}

func (s *side) other() *side { return s.sides[1-s.index] }

// offer notes a step that the second model treats otherwise, and reports whether that is in force.
func (s *side) offer(step string) bool {
	s.offers[step]++
	return s.second
}

// lower starts again as long as it learns that a variable or all memory needs a weaker model.
func (s *session) lower(c comparison, opened map[string]bool, how model) *pair {
	escaped, untyped, m := [2]map[ssa.Value]bool{{}, {}}, c.untyped, s.match(c)
	for {
		p := &pair{session: s, opened: opened, untyped: untyped, model: how}
		p.heap("the world", s.abstract).written = true
		for i := range p.sides {
			p.sides[i] = &side{pair: p, names: s.names[i], index: i, program: s.programs[i], escaped: escaped[i]}
			p.sides[i].callees, p.sides[i].counters, p.sides[i].top = map[string]*callee{}, map[string]int{}, outermost(c.functions[i])
			p.sides[i].origins, p.sides[i].offers = map[*ir.Expr]token.Pos{}, map[string]int{}
		}
		for i, f := range c.functions {
			p.sides[i].lowerRoot(f, c.bound[i], m)
		}
		if !p.sides[0].stale && !p.sides[1].stale && p.untyped == untyped {
			return p
		}
		untyped = p.untyped
	}
}

// attempt completes the programs, and compares them.
func (p *pair) attempt() *Mismatch {
	inner := p.matchLiterals()
	var programs [2]*ir.Program
	for i, s := range p.sides {
		s.addMemory()
		programs[i] = ir.NewProgram(s.body...)
	}
	stops := p.prove(programs[0], programs[1])
	if stops == nil {
		return nil
	}
	return cmp.Or(inner, p.explain(stops))
}
