package main

import (
	"cmp"
	"strings"

	"github.com/whilec/whilec/cmd/internal/cli"
	"github.com/whilec/whilec/cmd/internal/findings"
	"github.com/whilec/whilec/frontend/golang"
)

// annotations returns a finding for everything that stands in the way of exit code 0.
func (r report) annotations(revisions *golang.Revisions) *findings.Log {
	confirmed := findings.Rule{
		Name: "confirmed", Summary: "a function behaves differently",
		Help: "The two versions were evaluated on the inputs shown, and differed.",
	}
	unproved := findings.Rule{
		Name: "not-proved", Summary: "a function is not proved equivalent",
		Help: "The proof stopped at this line, but no input was found on which the versions differ.",
	}
	open := findings.Rule{
		Name: "undecided", Summary: "a function could not be compared",
		Help: "It was added or removed, its signature changed, or the proof gave up.",
	}
	uncovered := findings.Rule{
		Name: "uncovered", Summary: "something changed outside function bodies",
		Help: "No proof speaks of this change.",
	}
	log := &findings.Log{Tool: "whilego", Version: cli.Version(version), Rules: []findings.Rule{confirmed, unproved, open, uncovered}}
	log.Levels = map[string]string{confirmed.Name: "error", open.Name: "note", uncovered.Name: "note"}
	add := func(rule findings.Rule, where golang.Span, message string) {
		where = inCheckout(where, revisions)
		log.Findings = append(log.Findings, findings.Finding{File: where.File, Line: where.Line, Rule: rule.Name, Message: message})
	}
	for _, f := range r.functions {
		explanation := strings.Join(f.explanation(), "\n")
		switch {
		case f.confirmed():
			add(confirmed, f.culprit(), explanation)
		case f.verdict == different:
			add(unproved, f.culprit(), f.Name+" is not proved equivalent. "+explanation)
		case f.verdict == undecided:
			add(open, f.culprit(), f.Name+" is undecided: "+explanation)
		case !f.settled():
			add(open, f.culprit(), f.Name+" was "+string(f.verdict))
		}
	}
	for _, u := range r.uncovered {
		add(uncovered, u.Where, u.Message)
	}
	return log
}

// inCheckout takes the revision off a place. A line of the old version is no line
// of the code that is annotated, so only its file is kept.
func inCheckout(where golang.Span, revisions *golang.Revisions) golang.Span {
	if revisions == nil {
		return where
	}
	if file, ok := strings.CutPrefix(where.File, revisions.New+":"); ok {
		return golang.Span{File: file, Line: where.Line}
	}
	if file, ok := strings.CutPrefix(where.File, revisions.Old+":"); ok {
		return golang.Span{File: file}
	}
	if _, file, ok := strings.Cut(where.File, ":"); ok && revisions.MergeBase {
		return golang.Span{File: file}
	}
	where.File = cmp.Or(where.File, ".")
	return where
}
