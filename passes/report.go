package passes

import (
	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
)

// A Report is the outcome of [Optimize].
type Report struct {
	// Program is the last validated program. It is the input itself, the same
	// pointer, if no pass was accepted.
	Program *ir.Program
	// Runs lists every run of a pass, in order, over all rounds.
	Runs []Run
}

// A Run is one application of a pass, and its validation.
type Run struct {
	Pass     string // its name
	Round    int    // from 1; always 1 for a final pass
	Status   Status
	Rewrites []Rewrite // what the pass says it did, whether or not that was kept
	// Reason says why the run was rejected or is undecided. Of any other run it says
	// why a first attempt was undecided, after which the pass ran without bounds on values.
	Reason string
	// Counterexample shows a rejected result to differ. Left is the program
	// before the pass, and Right is the result.
	Counterexample *gkat.Counterexample
	// Witness shows that instead where values are compared, and Mismatch says where
	// the proof of an undecided result stopped.
	Witness  *gkat.Witness
	Mismatch *gkat.Mismatch
	// AgainstOriginal says that Left is instead the program given to [Optimize].
	AgainstOriginal bool
}

// A Status says what became of a run of a pass.
type Status uint8

// The statuses, from least to most noteworthy.
const (
	Unchanged Status = iota // the pass found nothing to do
	Accepted                // its result was proved equivalent and kept
	Undecided               // no proof was found or a budget ran out, and the pass was skipped
	Rejected                // its result was wrong, or the pass failed
)

// String returns the status in lower case, such as "accepted".
func (s Status) String() string {
	return [...]string{"unchanged", "accepted", "undecided", "rejected"}[s]
}

// A Rewrite is one change that a pass made.
type Rewrite struct {
	Pos     ir.Pos
	Rule    string // the axiom or law behind it
	Message string
	// Erased is set if the rewrite removed an action that could run, which only
	// [gkat.Trace] allows. Users should be warned of it.
	Erased *ir.Action
}

// Summary returns one entry a pass, in the order of their first runs: the most
// noteworthy of its runs, holding the rewrites of all that were accepted. A
// pass with none of those keeps the rewrites that it proposed.
func (r *Report) Summary() []Run {
	var summary []Run
	index := map[string]int{}
	kept := map[string][]Rewrite{}
	for _, run := range r.Runs {
		i, ok := index[run.Pass]
		if !ok {
			i = len(summary)
			index[run.Pass] = i
			summary = append(summary, run)
		}
		if run.Status > summary[i].Status {
			summary[i] = run
		}
		if run.Status == Accepted {
			kept[run.Pass] = append(kept[run.Pass], run.Rewrites...)
		}
	}
	for name, rewrites := range kept {
		summary[index[name]].Rewrites = rewrites
	}
	return summary
}

// Status returns the most noteworthy status of any run.
func (r *Report) Status() Status {
	status := Unchanged
	for _, run := range r.Runs {
		status = max(status, run.Status)
	}
	return status
}
