package main

import (
	"encoding/csv"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
)

// A diffReport is what the benchmark reads of whilego's JSON.
type diffReport struct {
	Verdict   string
	Functions []diffFunction
}

type diffFunction struct {
	Name, Package, Verdict string
	OldName                string `json:"old_name"`
	Confirmed              bool
}

// A tally counts the functions, or the commits, of one label.
type tally struct{ all, proved, confirmed int }

// commits runs whilego diff on real commits, and holds its verdicts against their labels.
func (b *bench) commits() error {
	const target = 80
	if b.corpus == "" {
		b.row("real commits\tskipped: no corpus")
		return nil
	}
	whilego, err := b.whilego()
	if err != nil {
		return err
	}
	commits, err := b.commitTable("commits.tsv")
	if err != nil {
		return err
	}
	functions, err := b.commitTable("functions.tsv")
	if err != nil {
		return err
	}
	ofFunctions, ofCommits := map[string]tally{}, map[string]tally{}
	for _, commit := range commits {
		report, err := b.diff(whilego, commit["bundle"], commit["tag"])
		if err != nil {
			return err
		}
		confirmed := slices.ContainsFunc(report.Functions, func(f diffFunction) bool { return f.Confirmed })
		ofCommits[commit["label"]] = ofCommits[commit["label"]].with(report.Verdict, confirmed)
		for _, row := range functions {
			if row["tag"] == commit["tag"] {
				f := report.find(row["package"], row["function"])
				ofFunctions[row["label"]] = ofFunctions[row["label"]].with(f.Verdict, f.Confirmed)
			}
		}
	}
	b.row("real commits\tlabel\tnumber\tproved\tshare\tconfirmed different\ttarget")
	for _, label := range []string{"preserving", "changes", "unsure"} {
		s, goal := ofFunctions[label], ""
		switch label {
		case "preserving":
			goal = fmt.Sprintf("%d%%: %s", target, verdict(100*s.proved >= target*s.all))
		case "changes":
			goal = "none proved: " + verdict(s.proved == 0)
		}
		b.row("functions\t%s\t%s\t%s", label, s, goal)
	}
	for _, label := range []string{"preserving", "changes", "mixed"} {
		b.row("whole commits\t%s\t%s\t", label, ofCommits[label])
	}
	return nil
}

func (s tally) with(verdict string, confirmed bool) tally {
	if s.all++; verdict == "equivalent" {
		s.proved++
	} else if confirmed {
		s.confirmed++
	}
	return s
}

func (s tally) String() string {
	return fmt.Sprintf("%d\t%d\t%d%%\t%d", s.all, s.proved, 100*s.proved/max(s.all, 1), s.confirmed)
}

// find returns a function by either of its names, and of several the first that is not proved.
func (r diffReport) find(pkg, name string) (found diffFunction) {
	for _, f := range r.Functions {
		if f.Package == pkg && (f.Name == name || f.OldName == name) && (found.Verdict == "" || found.Verdict == "equivalent") {
			found = f
		}
	}
	return found
}

// clone returns the folder of a project, which it clones on first use.
func (b *bench) clone(project string) (string, error) {
	dir := filepath.Join(b.scratch, project)
	if _, err := os.Stat(dir); err != nil {
		if output, err := exec.Command("git", "clone", "-q", filepath.Join(b.corpus, "go-commits", project+".bundle"), dir).CombinedOutput(); err != nil {
			return "", fmt.Errorf("cloning %s: %w\n%s", project, err, output)
		}
	}
	return dir, nil
}

func (b *bench) diff(whilego, project, tag string) (report diffReport, err error) {
	dir, err := b.clone(project)
	if err != nil {
		return report, err
	}
	cmd := exec.Command(whilego, "diff", "--json", tag+"~", tag)
	cmd.Dir = dir
	output, failure := cmd.Output() // the exit code is the verdict
	if err := json.Unmarshal(output, &report); err != nil {
		return report, fmt.Errorf("%s %s: %w (%w)", project, tag, err, failure)
	}
	return report, nil
}

// commitTable returns the rows of a table, each by the names of the columns.
func (b *bench) commitTable(name string) (rows []map[string]string, err error) {
	file, err := os.Open(filepath.Join(b.corpus, "go-commits", name))
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	reader := csv.NewReader(file)
	reader.Comma = '\t'
	records, err := reader.ReadAll()
	for i := 1; i < len(records); i++ {
		rows = append(rows, map[string]string{})
		for k, column := range records[0] {
			rows[i-1][column] = records[i][k]
		}
	}
	return rows, err
}
