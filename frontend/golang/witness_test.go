package golang_test

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/whilec/whilec/frontend/golang"
)

func readCases(t *testing.T, name string) string {
	t.Helper()
	text, err := os.ReadFile(filepath.Join("testdata", "witness", name+".go.txt"))
	if err != nil {
		t.Fatal(err)
	}
	return strings.ReplaceAll(string(text), "\r\n", "\n")
}

// versions splits a file in which «a¦b» is a in the old version and b in the new.
func versions(text string) [2]string {
	edit := regexp.MustCompile(`(?s)«(.*?)¦(.*?)»`)
	return [2]string{edit.ReplaceAllString(text, "$1"), edit.ReplaceAllString(text, "$2")}
}

func changedFunctions(t *testing.T, texts [2]string) map[string]*golang.Function {
	t.Helper()
	var sources [2]golang.Source
	for side, text := range texts {
		dir := t.TempDir()
		write(t, dir, file("p.go", text))
		sources[side] = golang.Source{Path: filepath.Join(dir, "p.go"), Text: []byte(text)}
	}
	changes, err := golang.CompareFiles(t.Context(), sources[0], sources[1], golang.Options{})
	if err != nil {
		t.Fatal(err)
	}
	changed := map[string]*golang.Function{}
	for i, f := range changes.Functions {
		if f.Status == golang.Changed {
			changed[f.Name] = &changes.Functions[i]
		}
	}
	return changed
}

// runProgram compiles and runs a module, and returns the lines that it prints.
func runProgram(t *testing.T, archive string) []string {
	t.Helper()
	cmd := exec.CommandContext(t.Context(), "go", "run", ".")
	cmd.Dir = t.TempDir()
	write(t, cmd.Dir, file("go.mod", "module m\ngo 1.26")+archive)
	out, err := cmd.CombinedOutput()
	if err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	return strings.Split(strings.TrimSpace(string(out)), "\n")
}

// Against a version that only panics, a witness tells what the evaluator makes of a function.
func TestEvaluationAgreesWithTheCompiler(t *testing.T) {
	slow(t)
	t.Parallel()
	text := readCases(t, "semantics")
	heading := regexp.MustCompile(`(?m)^func ([A-Z]\w*)\(\) string \{`)
	changed := changedFunctions(t, [2]string{text, heading.ReplaceAllString(text, `$0 panic("");`)})
	cases, calls := heading.FindAllStringSubmatch(text, -1), ""
	for _, c := range cases {
		calls += fmt.Sprintf("fmt.Printf(\"returns %%q\\n\", p.%s())\n", c[1])
	}
	lines := runProgram(t, file("p/p.go", text)+file("main.go", "package main\nimport (\"fmt\"; \"m/p\")\nfunc main() {\n"+calls+"}"))
	if len(cases) == 0 || len(lines) != len(cases) {
		t.Fatalf("%d cases printed %d lines", len(cases), len(lines))
	}
	for i, c := range cases {
		if w := changed[c[1]].FindWitness(t.Context()); w == nil {
			t.Errorf("%s is not evaluated", c[1])
		} else if w.Old != lines[i] {
			t.Errorf("%s\nevaluated: %s\ncompiled:  %s", c[1], w.Old, lines[i])
		}
	}
}

func TestWitnessesAreFoundAndReproduce(t *testing.T) {
	slow(t)
	t.Parallel()
	text := readCases(t, "different")
	texts := versions(text)
	changed := changedFunctions(t, texts)
	var shown []string
	var calls, inputs string
	for _, c := range regexp.MustCompile(`(?m)^// ([\w.]+): (.*)$`).FindAllStringSubmatch(text, -1) {
		name, want := c[1], c[2]
		w := changed[name].FindWitness(t.Context())
		if w == nil {
			t.Errorf("%s has no witness", name)
			continue
		}
		if got := strings.Join(append([]string{w.Call, w.Old, w.New}, w.StandIns...), " | "); got != want {
			t.Errorf("// %s: %s\nwant %s", name, got, want)
		}
		if len(w.StandIns) > 0 || strings.HasPrefix(w.Old, "prints") || strings.HasPrefix(w.Old, "exits") {
			continue
		}
		call := regexp.MustCompile(`\b(`+name+`(\[[^(]*\])?)\(`).ReplaceAllString(w.Call, "probe($1)(")
		if strings.Contains(name, ".") {
			call = "note(" + call + ")"
		}
		shown, calls, inputs = append(shown, name), calls+"func() { "+call+" },\n", inputs+"func _() {\n"
		for _, input := range w.Inputs {
			inputs += fmt.Sprintf("%s := %s; _ = %[1]s\n", input.Name, input.Value)
		}
		inputs += "}\n"
	}
	probe := readCases(t, "probe") + "var calls = []func(){\n" + calls + "}\n" + inputs
	lines := runProgram(t, file("a/p.go", texts[0])+file("a/probe.go", probe)+file("b/p.go", texts[1])+file("b/probe.go", probe)+
		file("main.go", "package main\nimport (a \"m/a\"; b \"m/b\")\nfunc main() { a.Run(); b.Run() }"))
	if len(shown) == 0 || len(lines) != 2*len(shown) {
		t.Fatalf("%d witnesses printed %q", len(shown), lines)
	}
	for i, name := range shown {
		if lines[i] == lines[len(shown)+i] {
			t.Errorf("both versions of %s give %s", name, lines[i])
		}
	}
}

func TestNoWitnessUnlessTheDifferenceIsSure(t *testing.T) {
	slow(t)
	t.Parallel()
	text := readCases(t, "alike")
	changed := changedFunctions(t, versions(text))
	for _, c := range regexp.MustCompile(`(?m)^func ([A-Z]\w*)`).FindAllStringSubmatch(text, -1) {
		if f := changed[c[1]]; f == nil {
			t.Errorf("%s has not changed", c[1])
		} else if w := f.FindWitness(t.Context()); w != nil {
			t.Errorf("%s has the witness %+v", c[1], *w)
		}
	}
}

func TestTheSearchForAWitnessCanBeCancelled(t *testing.T) {
	t.Parallel()
	f := changedFunctions(t, versions("package p\nfunc F() int { return «1¦2» }"))["F"]
	ctx, cancel := context.WithCancel(t.Context())
	if f.FindWitness(ctx) == nil {
		t.Error("no witness")
	}
	if cancel(); f.FindWitness(ctx) != nil {
		t.Error("the search went on")
	}
}

func slow(t *testing.T) {
	if os.Getenv("WHILEC_FULL") != "1" {
		t.Skip("it is slow, so it needs WHILEC_FULL=1")
	}
}
