package walk

import (
	"cmp"
	"math"

	"github.com/whilec/whilec/gkat/internal/flow"
	"github.com/whilec/whilec/gkat/internal/logic"
)

// A Question asks whether two programs of one graph are equivalent. The left
// one's nodes come first.
type Question struct {
	Graph       *flow.Graph
	Left, Right flow.NodeID
	// Trace compares finishing runs alone.
	Trace bool
}

// An Answer with neither a proof nor a run says that the meter ran out.
type Answer struct {
	Proved bool
	// Vacuous says that the proof only shows that neither program can finish.
	Vacuous bool
	// Ignored is an action that the other side did not match, on a run that
	// cannot finish. With facts, that run may be one that cannot happen.
	Ignored *flow.ActionID
	Run     *Run
}

// Decide answers the question. A run is a shortest one if nothing survives an
// action and such a run is not much harder to find than the first.
func (q Question) Decide() Answer {
	g := q.Graph
	split := q.Right
	if split <= flow.Accept {
		split = flow.NodeID(len(g.Nodes))
	}
	frame := newFrame(g, split, min(max(4_000_000/len(g.Nodes), 16), 256))
	b := newBisimulation(q, frame)
	b.restart(false)
	if frame != nil {
		_, differ := b.findMismatch(math.MaxInt)
		if answer, ok := b.conclude(differ); ok {
			return answer
		}
		// Facts were merged and dropped, so the mismatch may not be real.
		return q.decideExactly(frame)
	}
	v, differ := b.findMismatch(len(g.Nodes)/32 + 1)
	if !differ && b.forgiven && !b.finished {
		// Programs that part so early mostly differ, and then a shortest run is
		// wanted anyway.
		b.restart(true)
		if v, differ = b.findMismatch(2 * len(g.Nodes)); differ {
			return Answer{Run: b.history.run(g.Store, v)}
		}
		if !b.finished {
			b.restart(false)
		}
	}
	if !differ {
		v, differ = b.findMismatch(math.MaxInt)
	}
	if answer, ok := b.conclude(differ); ok {
		return answer
	}
	return Answer{Run: b.shortestRun(v)}
}

// conclude returns the answer, unless there is a mismatch to look into.
func (b *bisimulation) conclude(differ bool) (Answer, bool) {
	if out := b.store.Meter.Out(); out || differ {
		return Answer{}, out
	}
	return b.proof(), true
}

// shortestRun returns the run to a mismatch, or a shorter one.
func (b *bisimulation) shortestRun(v visit) *Run {
	run := b.history.run(b.store, v)
	if run == nil || run.Len() == 1 {
		return run
	}
	patience := 16*(len(b.graph.Nodes)+b.visits) + 10_000
	b.restart(true)
	if v, differ := b.findMismatch(patience); differ {
		return cmp.Or(b.history.run(b.store, v), run)
	}
	return run
}

// ProvedOn reports whether a quick attempt proves the programs equivalent when
// they start on an atom of path, which must be satisfiable.
func (q Question) ProvedOn(path logic.Path) bool {
	var f *frame
	if q.Graph.Framed {
		f = &frame{graph: q.Graph, store: q.Graph.Store, limit: 256}
	}
	b := newBisimulation(q, f)
	b.arrive(pair{q.Left, q.Right}, path, 0)
	_, differ := b.findMismatch(math.MaxInt)
	return !differ && !q.Graph.Store.Meter.Out()
}
