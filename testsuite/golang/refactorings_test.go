package golang_test

import (
	"fmt"
	"go/format"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/whilec/whilec/frontend/golang"
	"github.com/whilec/whilec/testsuite/golang/internal/randgo"
	"github.com/whilec/whilec/testsuite/internal/property"
)

// refactoringsPerBatch is the number of pairs in one package, which is loaded and compiled once.
const refactoringsPerBatch = 250

// A trial is a pair, with what the checker says of it and what it really does.
type trial struct {
	randgo.Refactoring
	seed    uint64
	proved  bool            // the command would exit with 0
	witness *golang.Witness // one for which nothing was made up
	// How the versions differ when they run on random inputs, and on the witness.
	difference, witnessed string
}

// No pair that is proved runs differently, and every witness is real.
func TestRefactoringsOfDataFlow(t *testing.T) {
	property.Slow(t)
	t.Parallel()
	first, rounds := property.Setting(t, "WHILEC_SEED", 0), property.Rounds(t, 150)
	prelude := read(t, "testdata/refactorings/prelude.go.txt")
	maker, err := randgo.NewMaker(prelude, "go1.24")
	if err != nil {
		t.Fatal(err)
	}
	grammar := randgo.NewGrammar(maker, read(t, "testdata/refactorings/code.txt")+read(t, "testdata/refactorings/edits.txt"))
	var sum tally
	byKind, witnesses := map[string]*tally{}, 0
	for done := uint64(0); done < rounds; done += refactoringsPerBatch {
		trials := make([]trial, min(refactoringsPerBatch, rounds-done))
		for i := range trials {
			trials[i].seed = first + done + uint64(i)
			if trials[i].Refactoring, err = grammar.Refactoring(trials[i].seed); err != nil {
				t.Fatal(err)
			}
		}
		judgeTrials(t, prelude, trials)
		runTrials(t, prelude, trials)
		for _, trial := range trials {
			trial.check(t, rounds == 1)
			if byKind[trial.Kind] == nil {
				byKind[trial.Kind] = &tally{}
			}
			byKind[trial.Kind].add(trial.Mutated, trial.proved, trial.difference+trial.witnessed != "")
			sum.add(trial.Mutated, trial.proved, trial.difference+trial.witnessed != "")
			if trial.witness != nil {
				witnesses++
			}
		}
	}
	for _, kind := range slices.Sorted(maps.Keys(byKind)) {
		t.Logf("%s: %+v", kind, *byKind[kind])
	}
	t.Logf("all: %+v, witnesses:%d", sum, witnesses)
	if rounds >= 100 && (sum.provedRewrites < sum.rewrites*2/3 || sum.harmfulMutants < sum.mutants/2 || witnesses < sum.mutants/20) {
		t.Error("want a proof of two rewrites in three, a difference in one mutant in two, and a witness for one in twenty")
	}
}

func (tr *trial) check(t *testing.T, alone bool) {
	describe := func(fault string) string {
		text := fmt.Appendf(nil, "func before%s\nfunc after%s", tr.Before, tr.After)
		if formatted, err := format.Source(text); err == nil {
			text = formatted
		}
		return fmt.Sprintf("%s\n%s\n%sagain: WHILEC_SEED=%d WHILEC_ROUNDS=1 go test ./testsuite/golang -v -run '%s$'", fault, tr.difference, text, tr.seed, t.Name())
	}
	switch differs := tr.difference+tr.witnessed != ""; {
	case differs && tr.proved:
		t.Error(describe("proved equivalent, yet they behave differently"))
	case differs && !tr.Mutated:
		t.Error(describe("a rewrite of this test changed the behaviour " + tr.witnessed))
	case tr.witness != nil && !tr.isAsTold():
		t.Error(describe(fmt.Sprintf("the witness %+v is not what happens: %s", *tr.witness, tr.witnessed)))
	case !tr.proved && alone:
		t.Log(describe("not proved"))
	case !tr.proved && !tr.Mutated:
		t.Logf("seed %d is not proved: %s: %s", tr.seed, tr.Kind, tr.Template)
	}
}

// source returns one version of the package that holds all pairs.
func source(prelude string, trials []trial, side int) string {
	var text strings.Builder
	text.WriteString("package p\n\n" + prelude)
	for _, trial := range trials {
		fmt.Fprintf(&text, "func F%d%s", trial.seed, [...]string{trial.Before, trial.After}[side])
	}
	return text.String()
}

func judgeTrials(t *testing.T, prelude string, trials []trial) {
	changes := loadChanges(t, source(prelude, trials, 0), source(prelude, trials, 1))
	number := regexp.MustCompile(`\d+`)
	owner := func(name string) *trial {
		seed, err := strconv.ParseUint(number.FindString(name), 10, 64)
		if err != nil {
			t.Fatalf("%s is reported, and belongs to no pair", name)
		}
		return &trials[seed-trials[0].seed]
	}
	for i := range trials {
		trials[i].proved = true
	}
	for _, f := range unproved(t, changes, quickBudget) {
		trial := owner(f.Name)
		// A search that finds nothing costs more than all the rest, so only every third ten of seeds get one.
		if trial.proved = false; f.Name == fmt.Sprint("F", trial.seed) && trial.seed/10%3 == 0 {
			if w := f.FindWitness(t.Context()); w != nil && !slices.ContainsFunc(w.StandIns, isMadeUp) {
				trial.witness = w
			}
		}
	}
	for _, u := range changes.Uncovered {
		owner(u.Name).proved = false
	}
}

// isMadeUp reports whether a stand-in differs from what a real run starts with.
func isMadeUp(standIn string) bool {
	return !slices.Contains([]string{"g starts as 0", "trace starts as it is declared", "kept starts as it is declared"}, standIn)
}

// isAsTold reports whether the versions differ on the witness, and panic or give the first result as it says.
func (tr *trial) isAsTold() bool {
	var old, now string
	if _, err := fmt.Sscanf(tr.witnessed, "%q against %q", &old, &now); err != nil {
		return false
	}
	agrees := func(claim, log string) bool {
		var result int
		if _, err := fmt.Sscanf(claim, "returns (%d,", &result); err == nil {
			return strings.HasPrefix(log, fmt.Sprint(result, " "))
		}
		return !strings.HasPrefix(claim, "panics") || strings.HasPrefix(log, `"panic"`)
	}
	return agrees(tr.witness.Old, old) && agrees(tr.witness.New, now)
}

// runTrials compiles each version as a package, and both into one program.
func runTrials(t *testing.T, prelude string, trials []trial) {
	var functions, witnesses strings.Builder
	for _, trial := range trials {
		name := fmt.Sprint("F", trial.seed)
		fmt.Fprintf(&functions, "%s,\n", name)
		if trial.witness == nil {
			witnesses.WriteString("nil,\n")
		} else {
			fmt.Fprintf(&witnesses, "func() { %s },\n", strings.ReplaceAll(trial.witness.Call, name+"(", "probe("+name+")("))
		}
	}
	tables := fmt.Sprintf("var functions = []subject{\n%s}\nvar Witnesses = []func(){\n%s}\n", &functions, &witnesses)
	dir := t.TempDir()
	write(t, dir, "main.go", read(t, "testdata/refactorings/main.go.txt"))
	for side, name := range []string{"before", "after"} {
		folder := filepath.Join(dir, name)
		if err := os.Mkdir(folder, 0o700); err != nil {
			t.Fatal(err)
		}
		write(t, folder, "p.go", strings.ReplaceAll(source(prelude, trials, side), randgo.Tick, "tick();"))
		write(t, folder, "observer.go", read(t, "testdata/refactorings/observer.go.txt")+tables)
	}
	// Without optimization it compiles faster, and the capacity that append gives does not depend on escape analysis.
	lines := runModule(t, dir, 2*len(trials), "-gcflags=pairs/...=-N -l -dwarf=false")
	for i := range trials {
		trials[i].difference, trials[i].witnessed = lines[2*i], lines[2*i+1]
	}
}
