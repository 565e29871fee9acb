package logic

import (
	"math/big"
	"testing"
)

// longPath extends p by guards that keep at least one of its atoms.
func (u *universe) longPath(p meant[Path], length int) meant[Path] {
	for range length {
		g := u.randomGuard()
		for tries := 0; tries < 20 && count(both(p.atoms, g.atoms)) < count(p.atoms)*7/8; tries++ {
			g = u.randomGuard()
		}
		if atoms := both(p.atoms, g.atoms); atoms.Sign() != 0 {
			p = meant[Path]{u.Extend(p.id, g.id), atoms}
		}
	}
	return p
}

func TestUnionHoldsTheAtomsOfBothPaths(t *testing.T) {
	for seed := range uint64(6) {
		u := newUniverse(seed, 1<<40)
		for round := range 6 {
			before := u.Checkpoint()
			shared := u.longPath(u.paths[0], round*7)
			p, q := u.longPath(shared, round*60), u.longPath(shared, 150)
			got := u.meaning(u.Guard(u.Union(p.id, q.id)))
			if want := new(big.Int).Or(p.atoms, q.atoms); got.Cmp(want) != 0 {
				t.Fatalf("seed %d, round %d: the union holds %d atoms, want %d", seed, round, count(got), count(want))
			}
			u.Rewind(before) // the next round reuses the numbers of these paths
		}
	}
}
