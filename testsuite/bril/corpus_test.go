package bril

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/whilec/whilec/frontend/bril"
	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
)

// prover returns the checker, with a budget for each proof, or the default for 0.
func prover(budget int64) bril.Prover {
	return func(ctx context.Context, left, right *ir.Program) (bril.Proof, error) {
		values := &gkat.Values{Outputs: []ir.Var{}, ProofOnly: true}
		result, err := gkat.Compare(ctx, left, right, gkat.Options{Semantics: gkat.Process, Budget: budget, Values: values})
		proof := bril.Proof{Proved: result.Verdict == gkat.Equivalent, Reason: result.Reason}
		if m := result.Mismatch; m != nil {
			proof.Mismatch, proof.Inputs = &bril.Mismatch{Left: bril.Point(m.Left), Right: bril.Point(m.Right)}, m.Inputs
		}
		return proof, err
	}
}

func parse(t *testing.T, name string, data []byte) *bril.Program {
	t.Helper()
	p, err := bril.Parse(name, data)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func compare(t *testing.T, old, changed *bril.Program, budget int64) *bril.Result {
	t.Helper()
	result, err := bril.Compare(t.Context(), old, changed, prover(budget))
	if err != nil {
		t.Fatal(err)
	}
	return result
}

// TestCorpus compares programs with what real passes made of them.
func TestCorpus(t *testing.T) {
	root := os.Getenv("WHILEC_CORPUS")
	if root == "" {
		t.Skip("WHILEC_CORPUS is not set")
	}
	read := func(t *testing.T, name string) []byte {
		data, err := os.ReadFile(filepath.Join(root, "bril", name))
		if err != nil {
			t.Fatal(err)
		}
		return data
	}
	agreeing := map[bril.Verdict]int{}
	wrong := map[bril.Verdict]int{}
	for _, line := range strings.Split(strings.TrimSpace(string(read(t, "pairs.tsv"))), "\n")[1:] {
		fields := strings.Split(line, "\t")
		pass, name, label := fields[0], fields[1]+".json", fields[2]
		t.Run(pass+"/"+fields[1], func(t *testing.T) {
			result := compare(t, parse(t, name, read(t, "programs/"+name)), parse(t, name, read(t, pass+"/"+name)), 0)
			if label != "agrees" {
				if wrong[result.Verdict]++; result.Verdict == bril.Equivalent {
					t.Errorf("equivalent, but it is %s: %s", label, fields[3])
				}
				return
			}
			if agreeing[result.Verdict]++; result.Verdict != bril.Equivalent {
				t.Log(result.Verdict, explain(result))
			}
		})
	}
	t.Logf("pairs that agree on tests: %v; the others: %v", agreeing, wrong)
	if proved, open := agreeing[bril.Equivalent], agreeing[bril.Undecided]; 100*proved < 98*(proved+open) {
		t.Errorf("%d pairs are proved, and %d are undecided", proved, open)
	}
}

func explain(result *bril.Result) string {
	text := result.Reason
	for _, f := range result.Functions {
		if f.Mismatch != nil {
			text += fmt.Sprintf("\n@%s: %+v", f.Name, *f.Mismatch)
		}
	}
	return text
}
