package stmtmap

import (
	"math/rand/v2"
	"testing"

	"github.com/whilec/whilec/ir"
)

func TestAgreesWithAMap(t *testing.T) {
	stmts, row := []*ir.Stmt{nil}, make([]ir.Stmt, 500)
	for i := range row {
		stmts = append(stmts, &row[i], ir.Skip())
	}
	var got Map[int]
	want, r := map[*ir.Stmt]int{}, rand.New(rand.NewPCG(1, 2))
	for i := range 3000 {
		s := stmts[1+r.IntN(len(stmts)-1)]
		if had := got.Set(s, i+1); had != (want[s] != 0) {
			t.Fatalf("Set reports %v of a statement with the value %d", had, want[s])
		}
		want[s] = i + 1
		if s = stmts[r.IntN(len(stmts))]; got.Get(s) != want[s] {
			t.Fatalf("got %d, want %d", got.Get(s), want[s])
		}
	}
}
