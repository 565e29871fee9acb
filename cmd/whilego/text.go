package main

import (
	"fmt"
	"strings"

	"github.com/whilec/whilec/cmd/internal/cli"
	"github.com/whilec/whilec/cmd/internal/counterexample"
	"github.com/whilec/whilec/frontend/golang"
)

// Beside a rename, more equivalent functions than this are only counted.
const maxFollowers = 10

func (r report) text(console *cli.Console) string {
	var b strings.Builder
	row := func(style cli.Style, label, rest string) {
		fmt.Fprintf(&b, "%s%*s  %s\n", console.Paint(style, label), len(equivalent)-len(label), "", rest)
	}
	for _, rename := range r.renames {
		row(cli.Cyan, "renamed", fmt.Sprintf("%s  (%s)", counterexample.Brief(renameText(rename)), places(rename.Where)))
	}
	proved := r.count(has(equivalent))
	folded := len(r.renames) > 0 && proved > maxFollowers
	if folded {
		row(cli.Green, string(equivalent), fmt.Sprintf("%d functions  (--json lists them)", proved))
	}
	for _, f := range r.functions {
		if folded && f.verdict == equivalent {
			continue
		}
		where := places(f.Old, f.New)
		if f.Status == golang.Unchanged {
			where = "unchanged"
		}
		rest := fmt.Sprintf("%s  (%s)", f.Name, where)
		if remark := f.remark(); remark != "" {
			rest += "  " + console.Paint(f.style(), remark)
		}
		row(f.style(), string(f.verdict), rest)
		for i, line := range f.explanation() {
			if i == 0 && f.confirmed() {
				line = console.Paint(cli.Bold, line)
			}
			b.WriteString("    " + line + "\n")
		}
	}
	for _, u := range r.uncovered {
		row(cli.Yellow, "uncovered", fmt.Sprintf("%s  (%s)", counterexample.Brief(u.Message), places(u.Where)))
	}
	if b.Len() > 0 {
		b.WriteString("\n")
	}
	fmt.Fprintf(&b, "%s\n%s: %s\n", r.tally(), console.Paint(r.style(), string(r.verdict())), r.meaning())
	return b.String()
}

func renameText(r golang.Rename) string { return fmt.Sprintf("%s %s to %s", r.Kind, r.Old, r.New) }

// style keeps red for what inputs show.
func (j judgement) style() cli.Style {
	switch {
	case j.confirmed():
		return cli.Red
	case j.settled():
		return cli.Green
	}
	return cli.Yellow
}

func (r report) style() cli.Style {
	switch {
	case r.count(judgement.confirmed) > 0:
		return cli.Red
	case r.verdict() == equivalent:
		return cli.Green
	}
	return cli.Yellow
}
