package golang_test

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/whilec/whilec/testsuite/golang/internal/randgo"
	"github.com/whilec/whilec/testsuite/internal/property"
)

// batchSize is the number of pairs in one compiled program.
const batchSize = 500

// A tally counts pairs. The harmful mutants are those seen to behave otherwise.
type tally struct{ rewrites, provedRewrites, mutants, provedMutants, harmfulMutants int }

func TestEquivalentFunctionsBehaveAlike(t *testing.T) {
	property.Slow(t)
	first, rounds := property.Setting(t, "WHILEC_SEED", 0), property.Rounds(t, 80)
	prelude := read(t, "testdata/prelude.go.txt")
	for _, version := range []string{"go1.21", "go1.24"} {
		t.Run(version, func(t *testing.T) {
			t.Parallel()
			var sum tally
			for done := uint64(0); done < rounds; done += batchSize {
				tryBatch(t, prelude, version, first+done, min(batchSize, rounds-done), &sum)
			}
			t.Logf("%+v", sum)
			if rounds < 100 {
				return
			}
			if sum.provedRewrites < sum.rewrites*9/10 || sum.provedMutants < sum.mutants/10 {
				t.Error("too few pairs were proved: want nine rewrites and one mutant in ten")
			}
			if sum.harmfulMutants < sum.mutants/5 {
				t.Error("too few mutants behave otherwise: want one in five")
			}
		})
	}
}

func tryBatch(t *testing.T, prelude, version string, first, count uint64, sum *tally) {
	maker, err := randgo.NewMaker(prelude, version)
	if err != nil {
		t.Fatal(err)
	}
	var pairs []randgo.Pair
	var before, after strings.Builder
	for i := range count {
		pair := maker.Pair(first + i)
		pairs = append(pairs, pair)
		fmt.Fprintf(&before, "func f%d%s", i, pair.Before)
		fmt.Fprintf(&after, "func f%d%s", i, pair.After)
	}
	head := fileHead(version) + prelude
	proved := provedFunctions(t, head+before.String(), head+after.String())
	for i, difference := range differences(t, head, pairs) {
		pair, isProved := pairs[i], proved[fmt.Sprint("f", i)]
		describe := func(fault string) string {
			return fmt.Sprintf("%s\n%s\nfunc before%sfunc after%sagain: WHILEC_SEED=%d WHILEC_ROUNDS=1 go test ./testsuite/golang -run '%s$'",
				fault, difference, pair.Before, pair.After, first+uint64(i), t.Name())
		}
		switch {
		case difference != "" && isProved:
			t.Error(describe("proved equivalent, yet they behave differently"))
		case difference != "" && !pair.Mutated:
			t.Error(describe("a rewrite of this test changed the behaviour"))
		case !isProved && !pair.Mutated && count == 1:
			t.Log(describe("not proved"))
		case !isProved && !pair.Mutated:
			t.Logf("the rewrite of seed %d was not proved", first+uint64(i))
		}
		sum.add(pair.Mutated, isProved, difference != "")
	}
}

func (sum *tally) add(mutated, proved, differs bool) {
	all, allProved := &sum.rewrites, &sum.provedRewrites
	if mutated {
		all, allProved = &sum.mutants, &sum.provedMutants
	}
	*all++
	if proved {
		*allProved++
	}
	if differs {
		sum.harmfulMutants++
	}
}

func fileHead(version string) string { return "//go:build " + version + "\n\npackage main\n\n" }

// differences runs the pairs, and returns for each how its functions differ, or "".
func differences(t *testing.T, head string, pairs []randgo.Pair) []string {
	var functions, table strings.Builder
	for i, pair := range pairs {
		fmt.Fprintf(&functions, "func before%d%sfunc after%d%s", i, pair.Before, i, pair.After)
		fmt.Fprintf(&table, "{before%d, after%d},\n", i, i)
	}
	dir := t.TempDir()
	write(t, dir, "runner.go", read(t, "testdata/runner.go.txt"))
	write(t, dir, "pairs.go", head+strings.ReplaceAll(functions.String(), randgo.Tick, "tick();")+"var pairs = [][2]subject{\n"+table.String()+"}\n")
	return runModule(t, dir, len(pairs))
}

// runModule runs the program in a folder as the module "pairs", and returns the lines that it prints.
func runModule(t *testing.T, dir string, count int, flags ...string) []string {
	write(t, dir, "go.mod", "module pairs\n\ngo 1.26\n")
	cmd := exec.CommandContext(t.Context(), "go", slices.Concat([]string{"run"}, flags, []string{"."})...)
	cmd.Dir, cmd.Env = dir, append(os.Environ(), "GOFLAGS=", "GOWORK=off", "GOPROXY=off", "GOTOOLCHAIN=local")
	output, err := cmd.CombinedOutput()
	lines := strings.Split(strings.TrimSuffix(string(output), "\n"), "\n")
	if err != nil || len(lines) != count {
		t.Fatalf("want %d lines from the program: %v\n%.3000s", count, err, strings.TrimSpace(string(output)))
	}
	return lines
}

func read(t *testing.T, path string) string {
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func write(t *testing.T, dir, name, text string) string {
	path := filepath.Join(dir, name)
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}
