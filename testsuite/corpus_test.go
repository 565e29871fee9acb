package testsuite_test

import (
	"io/fs"
	"os"
	"path"
	"strings"
	"testing"

	"github.com/whilec/whilec/frontend"
	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes"
)

func TestCorpusPairs(t *testing.T) {
	root := os.Getenv("WHILEC_CORPUS")
	if root == "" {
		t.Skip("WHILEC_CORPUS is not set")
	}
	corpus := os.DirFS(root)
	for _, set := range []struct {
		pattern   string
		semantics []gkat.Semantics // under which the files' verdicts are known
	}{
		{"rust-gkat/*/*.txt", []gkat.Semantics{gkat.Trace, gkat.Process}},
		{"near-miss/*.txt", []gkat.Semantics{gkat.Trace}},
	} {
		names, err := fs.Glob(corpus, set.pattern)
		if err != nil || len(names) == 0 {
			t.Fatalf("%s has no files %s (error: %v)", root, set.pattern, err)
		}
		for _, name := range names {
			t.Run(strings.TrimSuffix(name, path.Ext(name)), func(t *testing.T) {
				t.Parallel()
				pair, want := readCorpusPair(t, corpus, name)
				for _, semantics := range set.semantics {
					got, err := gkat.Compare(t.Context(), pair[0], pair[1], gkat.Options{Semantics: semantics})
					if err != nil || got.Verdict != want {
						t.Errorf("under %v: %v %s (error: %v), want %v", semantics, got.Verdict, got.Reason, err, want)
					}
				}
				for i, p := range pair {
					checkCorpusProgram(t, i+1, p)
				}
			})
		}
	}
}

func readCorpusPair(t *testing.T, corpus fs.FS, name string) ([]*ir.Program, gkat.Verdict) {
	data, err := fs.ReadFile(corpus, name)
	if err != nil {
		t.Fatal(err)
	}
	file, err := frontend.Parse(name, data, frontend.Auto)
	if err != nil {
		t.Fatal(err)
	}
	if len(file.Programs) != 2 || file.Expected == frontend.ExpectNothing {
		t.Fatal("the file does not hold a pair and its verdict")
	}
	if file.Expected == frontend.ExpectDifferent {
		return file.Programs, gkat.Different
	}
	return file.Programs, gkat.Equivalent
}

func checkCorpusProgram(t *testing.T, number int, p *ir.Program) {
	report, err := passes.Optimize(t.Context(), p, passes.Options{})
	if err != nil {
		t.Fatal(err)
	}
	for _, run := range report.Runs {
		if run.Status == passes.Rejected || run.Status == passes.Undecided {
			t.Errorf("program %d: %s is %v in round %d: %s", number, run.Pass, run.Status, run.Round, run.Reason)
		}
	}
	if from, to := p.Body.Measure().Size, report.Program.Body.Measure().Size; to > from {
		t.Errorf("program %d grew from size %d to %d", number, from, to)
	}
}
