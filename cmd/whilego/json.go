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
	Renames   []renameJSON    `json:"renames,omitempty"`
	Notes     []string        `json:"notes,omitempty"`
}

type functionJSON struct {
	Name           string              `json:"name"`
	OldName        string              `json:"old_name,omitempty"`
	Package        string              `json:"package,omitempty"`
	Verdict        verdict             `json:"verdict"`
	Confirmed      *bool               `json:"confirmed,omitempty"`
	Covered        bool                `json:"covered,omitempty"`
	Unchanged      bool                `json:"unchanged,omitempty"`
	Old            placeJSON           `json:"old,omitzero"`
	New            placeJSON           `json:"new,omitzero"`
	Witness        *witnessJSON        `json:"witness,omitempty"`
	Mismatch       *mismatchJSON       `json:"mismatch,omitempty"`
	Counterexample *counterexample.Run `json:"counterexample,omitempty"`
	Reason         string              `json:"reason,omitempty"`
}

type witnessJSON struct {
	Inputs   map[string]string `json:"inputs"`
	Call     string            `json:"call"`
	Old      string            `json:"old"`
	New      string            `json:"new"`
	StandIns []string          `json:"stand_ins"`
}

type mismatchJSON struct {
	What string    `json:"what"`
	Old  pointJSON `json:"old"`
	New  pointJSON `json:"new"`
}

type pointJSON struct {
	placeJSON
	Text string `json:"text"`
}

type renameJSON struct {
	Kind string `json:"kind"`
	Old  string `json:"old"`
	New  string `json:"new"`
	placeJSON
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

func place(span golang.Span) placeJSON { return placeJSON{span.File, span.Line} }

func (r report) json() reportJSON {
	out := reportJSON{Verdict: r.verdict(), Functions: []functionJSON{}, Uncovered: []uncoveredJSON{}, Notes: r.notes}
	for _, f := range r.functions {
		out.Functions = append(out.Functions, f.json())
	}
	for _, u := range r.uncovered {
		out.Uncovered = append(out.Uncovered, uncoveredJSON{u.Kind, u.Name, u.Message, place(u.Where)})
	}
	for _, rename := range r.renames {
		out.Renames = append(out.Renames, renameJSON{rename.Kind, rename.Old, rename.New, place(rename.Where)})
	}
	return out
}

func (j judgement) json() functionJSON {
	lone := map[verdict]string{added: "only the new version has it", removed: "only the old version has it"}
	out := functionJSON{
		Name: j.Name, OldName: j.OldName, Package: j.Package, Verdict: j.verdict, Covered: j.covered,
		Unchanged: j.Status == golang.Unchanged, Old: place(j.Old), New: place(j.New),
		Counterexample: counterexample.JSON(j.counterexample), Reason: cmp.Or(j.reason, lone[j.verdict]),
	}
	if j.verdict == different {
		out.Confirmed = new(j.confirmed())
	}
	if w := j.witness; j.confirmed() {
		out.Witness = &witnessJSON{map[string]string{}, w.Call, w.Old, w.New, append([]string{}, w.StandIns...)}
		for _, input := range w.Inputs {
			out.Witness.Inputs[input.Name] = input.Value
		}
	}
	if m := j.mismatch; m != nil {
		out.Mismatch = &mismatchJSON{m.What, pointJSON{place(m.Old.Where), m.Old.Text}, pointJSON{place(m.New.Where), m.New.Text}}
	}
	return out
}
