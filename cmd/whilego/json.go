package main

import (
	"cmp"

	"github.com/whilec/whilec/cmd/internal/counterexample"
	"github.com/whilec/whilec/frontend/golang"
)

type reportJSON struct {
	Verdict   verdict         `json:"verdict"`
	Functions []functionJSON  `json:"functions"`
	Uncovered []uncoveredJSON `json:"uncovered"`
	Notes     []string        `json:"notes,omitempty"`
}

type functionJSON struct {
	Name           string              `json:"name"`
	Package        string              `json:"package,omitempty"`
	Verdict        verdict             `json:"verdict"`
	Unchanged      bool                `json:"unchanged,omitempty"`
	Old            placeJSON           `json:"old,omitzero"`
	New            placeJSON           `json:"new,omitzero"`
	Counterexample *counterexample.Run `json:"counterexample,omitempty"`
	Reason         string              `json:"reason,omitempty"`
}

type uncoveredJSON struct {
	Kind    string `json:"kind"`
	Name    string `json:"name"`
	Message string `json:"message"`
	placeJSON
}

type placeJSON struct {
	File string `json:"file"`
	Line int    `json:"line,omitempty"`
}

func (r report) json() reportJSON {
	out := reportJSON{r.verdict(), []functionJSON{}, []uncoveredJSON{}, r.notes}
	lone := map[verdict]string{added: "only the new version has it", removed: "only the old version has it"}
	for _, f := range r.functions {
		out.Functions = append(out.Functions, functionJSON{
			Name: f.Name, Package: f.Package, Verdict: f.verdict, Unchanged: f.Status == golang.Unchanged,
			Old: placeJSON{f.Old.File, f.Old.Line}, New: placeJSON{f.New.File, f.New.Line},
			Counterexample: counterexample.JSON(f.counterexample), Reason: cmp.Or(f.reason, lone[f.verdict]),
		})
	}
	for _, u := range r.uncovered {
		out.Uncovered = append(out.Uncovered, uncoveredJSON{u.Kind, u.Name, u.Message, placeJSON{u.Where.File, u.Where.Line}})
	}
	return out
}
