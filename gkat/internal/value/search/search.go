// Package search looks for a proof that two programs compute the same. It is
// not trusted: what it finds goes to package check.
//
// It runs both programs symbolically, in step. Where ways join it makes a place,
// whose state generalizes those that arrive. When a run comes back to a place
// that does not cover it, the place is widened, all that was derived from it is
// withdrawn, and it is walked again. Generalizing is guessing, so there are
// several strategies, the cheapest first.
package search

import (
	"container/heap"
	"slices"

	"github.com/whilec/whilec/gkat/internal/value/check"
	"github.com/whilec/whilec/gkat/internal/value/prover"
	"github.com/whilec/whilec/gkat/internal/value/scheme"
	"github.com/whilec/whilec/gkat/internal/value/term"
	"github.com/whilec/whilec/ir"
)

// A Strategy settles the choices of one attempt.
type Strategy struct {
	thorough     bool        // guess facts, and use the prover in guesses
	hasty        bool        // guess only that variables stay equal
	bounded      bool        // even if not thorough, guess the bounds that are plain to see
	conditionals bool        // join with conditional terms rather than with symbols
	strides      bool        // take a counter that steps by k for a multiple of k
	lenience     int         // how often a loop is walked on past unequal values, which a better guess may mend
	lead         scheme.Side // moves first where nothing else decides
	laps         int         // the rounds that one side may go alone before it is generalized
	apart        int         // the states that a loop's head keeps apart before it widens
	paths        bool        // join only at the heads of loops
}

// Strategies returns those worth trying, in order. The first proves most.
func Strategies() []Strategy {
	return []Strategy{
		{laps: 64},
		{conditionals: true, laps: 64},
		{thorough: true, conditionals: true, laps: 64},
		{thorough: true, conditionals: true, laps: 64, paths: true},
		{thorough: true, strides: true, lenience: 8, lead: scheme.Right, laps: 64},
		{thorough: true, conditionals: true, lead: scheme.Right, laps: 20_000, apart: 1},
		{thorough: true, conditionals: true, laps: 64, apart: 24},
	}
}

// A Search holds what all attempts on a pair share.
type Search struct {
	*scheme.Pair
	*liveness
	trace   bool
	provers [2]*prover.Prover // a join looks at two states at once
	roles   []role            // by block, for a walk in lockstep
}

// New prepares to compare a pair, under trace semantics or not.
func New(pair *scheme.Pair, trace bool) *Search {
	return &Search{pair, newLiveness(pair, newShape(pair)), trace, [2]*prover.Prover{prover.New(pair.Store), prover.New(pair.Store)}, nil}
}

// An Outcome is a table to be checked, a failure, or neither if work ran out.
type Outcome struct {
	Table check.Table
	// Ignored is an event that the table leaves unmatched under trace, and
	// Finishes says that it lets some run finish.
	Ignored  *ir.Action
	Finishes bool
	Failure  *Failure
}

// A place is a state from which the sides are walked.
type place struct {
	check.Place
	out      []*edge
	index    int32 // in the table
	ignored  *ir.Action
	finishes bool
	flaw     *Failure // that it was walked past
}

// An edge is a run that ends in a Cover.
type edge struct {
	from      *place
	move      int // in the script of from
	state     scheme.State
	moved     [2]bool
	site      *site
	late      bool // it came when the site had been walked
	withdrawn bool
	to        *place
	values    *term.Substitution
}

// A site gathers the runs that come to one pair of blocks.
type site struct {
	at    [2]blockID
	edges []*edge
	// Once it is walked: all early edges joined into one, and the place that covers them.
	entry *edge
	head  *place
	loop  *loopHead // once it is widened

	queued bool
	resets int
	next   *site // for a state that is kept apart
}

// maxResets is how often a loop's head begins afresh when the code round it is
// walked again. After that it only widens, or nested loops would take exponential time.
const maxResets = 200

type attempt struct {
	*Search
	Strategy
	sites     map[[2]blockID]*site
	queue     queue
	origins   map[term.ID]origin // of the symbols that joins make
	failure   *Failure
	abandoned *Failure // the mismatch for which both sides were last taken to be dead
	limit     int64    // on the meter
}

// Attempt looks for a proof, with at most so many steps of work.
func (s *Search) Attempt(strategy Strategy, steps int64) Outcome {
	a := &attempt{Search: s, Strategy: strategy, sites: map[[2]blockID]*site{}, origins: map[term.ID]origin{}, limit: s.Meter.Spent() + steps}
	start := &place{Place: check.Place{State: s.Start()}}
	for a.walk(start); len(a.queue) > 0 && a.going(); {
		a.visit(heap.Pop(&a.queue).(queued).site)
	}
	if !a.going() {
		return Outcome{Failure: a.failure}
	}
	return a.conclude(start)
}

func (a *attempt) going() bool {
	return a.failure == nil && a.Meter.Spend(32) && a.hasSteps()
}

func (a *attempt) hasSteps() bool { return a.Meter.Spent() < a.limit }

// conclude lists the places that the start leads to, and gives them measures.
func (a *attempt) conclude(start *place) (outcome Outcome) {
	places := []*place{start}
	for i := 0; i < len(places); i++ {
		if places[i].flaw != nil {
			return Outcome{Failure: places[i].flaw}
		}
		for _, e := range places[i].out {
			if e.to.index == 0 {
				e.to.index, places = int32(len(places)), append(places, e.to)
			}
			e.from.Script[e.move] = check.Move{Kind: check.Cover, Place: e.to.index, Values: e.values}
		}
	}
	if failure := a.measure(places); failure != nil {
		return Outcome{Failure: failure}
	}
	for _, p := range places {
		outcome.Table, outcome.Finishes = append(outcome.Table, p.Place), outcome.Finishes || p.finishes
		if outcome.Ignored == nil {
			outcome.Ignored = p.ignored
		}
	}
	return outcome
}

// leave ends a case of a place's script with a Cover, whose target is settled later.
func (p *place) leave(state scheme.State, moved [2]bool) *edge {
	e := &edge{from: p, move: len(p.Script), state: state, moved: moved}
	p.Script, p.out = append(p.Script, check.Move{Kind: check.Cover}), append(p.out, e)
	return e
}

// arrive hands a run to the site where it stands. Runs that end there are not joined.
func (a *attempt) arrive(e *edge) {
	at := e.state.At
	s := a.sites[at]
	if s == nil {
		if s = (&site{at: at}); a.Blocks[at[0]].Kind >= scheme.Emit || a.Blocks[at[1]].Kind >= scheme.Emit {
			a.sites[at] = s
		}
	}
	for kept := 0; kept < a.apart && s.head != nil && !a.cover(s, e); kept++ {
		if s.next == nil {
			s.next = &site{at: at}
		}
		s = s.next
	}
	e.site, e.late, s.edges = s, s.head != nil, append(s.edges, e)
	// A head is looked at again only when the rest of its loop is done.
	var priority int64
	for side, id := range at {
		if info := a.info[id]; e.late && e.moved[side] && info.loop != scheme.Dead {
			priority += 2*int64(a.info[info.loop].end) + 1
		} else {
			priority += 2 * int64(info.order)
		}
	}
	a.enqueue(s, priority)
}

func (a *attempt) enqueue(s *site, priority int64) {
	if !s.queued {
		s.queued = true
		heap.Push(&a.queue, queued{s, priority})
	}
}

func (a *attempt) visit(s *site) {
	s.queued, s.edges = false, slices.DeleteFunc(s.edges, func(e *edge) bool { return e.withdrawn })
	a.Meter.Spend(int64(len(s.edges)))
	if s.head == nil && len(s.edges) > 0 {
		for _, e := range s.edges {
			e.late = false
		}
		s.entry = a.joinAll(s.edges)
		s.head = &place{Place: check.Place{State: s.entry.state}}
		s.entry.to, s.entry.values = s.head, &term.Substitution{}
		a.walk(s.head)
		return
	}
	walked := s.head
	for _, e := range s.edges {
		if e.late && e.to != s.head && a.going() {
			a.widen(s, e)
		}
	}
	if s.head == walked {
		return
	}
	a.withdraw(walked)
	s.edges = slices.DeleteFunc(s.edges, func(e *edge) bool { return e.withdrawn })
	if slices.ContainsFunc(s.edges, func(e *edge) bool { return e.late && e.to != s.head }) {
		a.enqueue(s, 0)
	}
	a.walk(s.head)
}

// withdraw takes back all that was derived from a place.
func (a *attempt) withdraw(from *place) {
	for todo := []*place{from}; len(todo) > 0; {
		p := todo[len(todo)-1]
		todo = todo[:len(todo)-1]
		for _, e := range p.out {
			s := e.site
			if e.withdrawn = true; e.late || s.head == nil || s.loop != nil && s.resets >= maxResets {
				continue
			}
			if s.loop != nil {
				s.resets++
			}
			todo, s.head, s.loop = append(todo, s.head), nil, nil
			a.enqueue(s, 2*int64(a.info[s.at[0]].order+a.info[s.at[1]].order))
		}
		p.out = nil
	}
}

type queued struct {
	site     *site
	priority int64
}

// A queue is a heap of sites.
type queue []queued

func (q queue) Len() int           { return len(q) }
func (q queue) Less(i, j int) bool { return q[i].priority < q[j].priority }
func (q queue) Swap(i, j int)      { q[i], q[j] = q[j], q[i] }
func (q *queue) Push(x any)        { *q = append(*q, x.(queued)) }

func (q *queue) Pop() any {
	last := (*q)[len(*q)-1]
	*q = (*q)[:len(*q)-1]
	return last
}
