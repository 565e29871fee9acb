package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/whilec/whilec/cmd/internal/cli"
	"github.com/whilec/whilec/cmd/internal/counterexample"
	"github.com/whilec/whilec/cmd/internal/verdict"
	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes"
)

// maxWarnings is how many removed actions are named for one file.
const maxWarnings = 5

// explain lists the rewrites and validations of the source's i-th program,
// which must not have been replaced yet.
func explain(console *cli.Console, src *source, i int, report *passes.Report, options passes.Options) {
	subject := src.Name
	if len(src.Programs) > 1 {
		subject += fmt.Sprintf(" (program %d)", i+1)
	}
	var b strings.Builder
	for n, run := range report.Runs {
		final := n >= len(report.Runs)-len(options.Final)
		if run.Status < passes.Undecided && run.Reason != "" {
			fmt.Fprintf(&b, "%s: %s, round %d: ran again without bounds on values, since with them %s\n", subject, run.Pass, run.Round, run.Reason)
		}
		if run.Status == passes.Unchanged && !final {
			continue
		}
		for _, r := range run.Rewrites {
			fmt.Fprintf(&b, "%s: %s: %s [%s]\n", src.place(r.Pos), run.Pass, cli.Printable(r.Message), r.Rule)
		}
		outcome := run.Status.String()
		if run.Status == passes.Accepted {
			outcome = fmt.Sprintf("validated, equivalent under %v semantics", options.Semantics)
			if options.Values != nil {
				outcome += ", by values"
			}
		}
		if !final {
			run.Pass += fmt.Sprintf(", round %d", run.Round)
		}
		fmt.Fprintf(&b, "%s: %s: %s\n", subject, run.Pass, outcome)
	}
	before, after := src.Programs[i].Body.Measure(), report.Program.Body.Measure()
	if report.Status() == passes.Unchanged {
		console.Notef("%s%s: no pass found anything to change", b.String(), subject)
		return
	}
	console.Notef("%s%s: size %d -> %d, actions %d -> %d", b.String(), subject, before.Size, after.Size, before.Actions, after.Actions)
}

// warnErased tells of the actions that could run, and are gone.
func warnErased(console *cli.Console, src *source, report *passes.Report) {
	var erased []passes.Rewrite
	for _, run := range report.Runs {
		for _, r := range run.Rewrites {
			if run.Status == passes.Accepted && r.Erased != nil {
				erased = append(erased, r)
			}
		}
	}
	slices.SortStableFunc(erased, func(a, b passes.Rewrite) int { return a.Pos.Compare(b.Pos) })
	for _, r := range erased[:min(len(erased), maxWarnings)] {
		console.Notef("%s: warning: removed `%v`: no run that performs it can finish; --semantics=process keeps it",
			src.place(r.Pos), counterexample.Brief(r.Erased.String()))
	}
	if more := len(erased) - maxWarnings; more > 0 {
		console.Notef("%s: warning: and %d more like these; --explain lists every rewrite", src.Name, more)
	}
}

// reportFailures tells of the passes that were rejected or skipped.
func reportFailures(console *cli.Console, src *source, report *passes.Report) {
	for _, run := range report.Summary() {
		reportFailure(console, src, run,
			counterexample.Side{File: src.Name, Role: "the original"},
			counterexample.Side{File: src.Name, Role: "the rewritten program"})
	}
}

func reportFailure(console *cli.Console, src *source, run passes.Run, input, result counterexample.Side) {
	report := verdictOf(run, input, result)
	switch run.Status {
	case passes.Undecided:
		console.Notef("%s: warning: pass %s was skipped: %s", src.Name, run.Pass, report.WhyUndecided())
	case passes.Rejected:
		console.Notef("%s: pass %s was rejected: %s", src.Name, run.Pass, run.Reason)
	}
	if details := report.Details(); run.Counterexample != nil {
		console.Notef("%s%s", details, counterexample.Note)
	} else if details != "" {
		console.Notef("%s", strings.TrimSuffix(details, "\n"))
	}
}

// verdictOf returns what the checker had against the result of a run, if anything.
func verdictOf(run passes.Run, input, result counterexample.Side) verdict.Report {
	return verdict.New(gkat.Result{Counterexample: run.Counterexample, Witness: run.Witness, Mismatch: run.Mismatch, Reason: run.Reason}, gkat.Trace, input, result)
}

// reportJSON is what optimize --json prints for one file. For a pair, the
// measures and the passes cover both programs.
type reportJSON struct {
	File    string     `json:"file"`
	Program string     `json:"program"`
	Before  ir.Measure `json:"before"`
	After   ir.Measure `json:"after"`
	Passes  []passJSON `json:"passes"`
}

type passJSON struct {
	Name           string                `json:"name"`
	Status         string                `json:"status"`
	Rewrites       []rewriteJSON         `json:"rewrites"`
	Reason         string                `json:"reason,omitempty"`
	Counterexample *counterexample.Run   `json:"counterexample,omitempty"`
	Witness        *verdict.WitnessJSON  `json:"witness,omitempty"`
	Mismatch       *verdict.MismatchJSON `json:"mismatch,omitempty"`
}

type rewriteJSON struct {
	Line    int32  `json:"line"`
	Rule    string `json:"rule"`
	Message string `json:"message"`
	Erased  string `json:"erased,omitempty"`
}

func newReportJSON(src *source, text []byte, before []*ir.Program, report *passes.Report) reportJSON {
	out := reportJSON{File: src.Name, Program: string(text), Before: measure(before), After: measure(src.Programs), Passes: []passJSON{}}
	for _, run := range report.Summary() {
		rewrites := make([]rewriteJSON, len(run.Rewrites))
		for i, r := range run.Rewrites {
			rewrites[i] = rewriteJSON{Line: r.Pos.Line, Rule: r.Rule, Message: r.Message}
			if r.Erased != nil {
				rewrites[i].Erased = r.Erased.String()
			}
		}
		evidence := verdictOf(run, counterexample.Side{}, counterexample.Side{}).JSON()
		out.Passes = append(out.Passes, passJSON{
			Name:           run.Pass,
			Status:         run.Status.String(),
			Rewrites:       rewrites,
			Reason:         run.Reason,
			Counterexample: evidence.Counterexample,
			Witness:        evidence.Witness,
			Mismatch:       evidence.Mismatch,
		})
	}
	return out
}

func measure(programs []*ir.Program) ir.Measure {
	var total ir.Measure
	for _, p := range programs {
		m := p.Body.Measure()
		total.Actions += m.Actions
		total.Size += m.Size
	}
	return total
}
