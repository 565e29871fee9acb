package logic

import (
	"context"
	"math/big"
	"math/bits"
	"math/rand/v2"
	"slices"
	"testing"
)

// A universe is a store small enough to list its atoms. It pairs each guard and
// path with the set of atoms that satisfy it, worked out without the store.
type universe struct {
	*Store
	rand   *rand.Rand
	atoms  [][]Value
	all    *big.Int
	guards []meant[Guard]
	paths  []meant[Path]

	meanings map[Guard]*big.Int
}

type meant[T Guard | Path] struct {
	id    T
	atoms *big.Int
}

func newUniverse(seed uint64, budget int64) *universe {
	u := &universe{Store: NewStore(NewMeter(context.Background(), budget)), rand: rand.New(rand.NewPCG(seed, 0)), atoms: [][]Value{nil}}
	for len(u.atoms) < 300 {
		top := Value(1)
		if seed%3 != 0 {
			top += Value(u.rand.IntN(6))
		}
		u.NewQuantity(top)
		var longer [][]Value
		for _, atom := range u.atoms {
			for v := range top + 1 {
				longer = append(longer, append(slices.Clone(atom), v))
			}
		}
		u.atoms = longer
	}
	u.all = u.where(func([]Value) bool { return true })
	u.paths, u.meanings = []meant[Path]{{Root, u.all}}, map[Guard]*big.Int{}
	for range 24 {
		u.guards = append(u.guards, u.randomComparison())
	}
	for range 80 {
		u.guards = append(u.guards, u.randomConnective())
	}
	var sums []meant[Guard]
	for range 10 {
		sums = append(sums, u.randomWideDisjunction())
	}
	u.guards = append(u.guards, sums...)
	return u
}

func (u *universe) where(holds func(atom []Value) bool) *big.Int {
	set := new(big.Int)
	for i, atom := range slices.Backward(u.atoms) {
		if holds(atom) {
			set.SetBit(set, i, 1)
		}
	}
	return set
}

func both(x, y *big.Int) *big.Int { return new(big.Int).And(x, y) }

func (u *universe) randomComparison() meant[Guard] {
	q := Quantity(u.rand.IntN(u.Quantities()))
	v := Value(u.rand.IntN(int(u.quantities[q].top) + 1))
	if u.rand.IntN(3) == 0 {
		return meant[Guard]{u.AtMost(q, v), u.where(func(atom []Value) bool { return atom[q] <= v })}
	}
	return meant[Guard]{u.Equal(q, v), u.where(func(atom []Value) bool { return atom[q] == v })}
}

func (u *universe) randomGuard() meant[Guard] {
	g := u.guards[u.rand.IntN(len(u.guards))]
	if u.rand.IntN(2) == 0 {
		return meant[Guard]{g.id.Not(), new(big.Int).AndNot(u.all, g.atoms)}
	}
	return g
}

func (u *universe) randomConnective() meant[Guard] {
	g, h, i := u.randomGuard(), u.randomGuard(), u.randomGuard()
	switch u.rand.IntN(4) {
	case 0:
		return meant[Guard]{u.Or(u.And(g.id, h.id.Not()), u.And(g.id.Not(), h.id)), new(big.Int).Xor(g.atoms, h.atoms)}
	case 1:
		return meant[Guard]{u.And(g.id, h.id, i.id), both(both(g.atoms, h.atoms), i.atoms)}
	}
	return meant[Guard]{u.Or(g.id, h.id), new(big.Int).Or(g.atoms, h.atoms)}
}

func (u *universe) randomCube() meant[Guard] {
	cube := meant[Guard]{True, u.all}
	for tries := 0; tries < 20 && count(cube.atoms) > len(u.atoms)/40; tries++ {
		if g := u.randomGuard(); both(cube.atoms, g.atoms).Sign() != 0 {
			cube = meant[Guard]{u.And(cube.id, g.id), both(cube.atoms, g.atoms)}
		}
	}
	return cube
}

func (u *universe) randomWideDisjunction() meant[Guard] {
	sum := meant[Guard]{False, new(big.Int)}
	for range wide + 8 {
		cube := u.randomCube()
		sum = meant[Guard]{u.Or(sum.id, cube.id), sum.atoms.Or(sum.atoms, cube.atoms)}
	}
	return sum
}

// randomPath mostly continues the latest path, so that some get deep and narrow.
func (u *universe) randomPath() meant[Path] {
	p := u.paths[len(u.paths)-1]
	if p.atoms.Sign() == 0 || u.rand.IntN(30) == 0 {
		p = u.paths[u.rand.IntN(len(u.paths))]
	}
	if u.rand.IntN(25) == 0 {
		q := u.paths[max(0, len(u.paths)-1-u.rand.IntN(40))]
		p = meant[Path]{u.Merge(p.id, q.id), new(big.Int).Or(p.atoms, q.atoms)}
	} else {
		g := u.randomGuard()
		for tries := u.rand.IntN(12); tries > 0 && 3*count(both(p.atoms, g.atoms)) < 2*count(p.atoms); tries-- {
			g = u.randomGuard()
		}
		p = meant[Path]{u.Extend(p.id, g.id), both(p.atoms, g.atoms)}
	}
	u.paths = append(u.paths, p)
	return p
}

func count(set *big.Int) (n int) {
	for _, word := range set.Bits() {
		n += bits.OnesCount(uint(word))
	}
	return n
}

// meaning reads a guard's structure, and none of its samples.
func (u *universe) meaning(g Guard) *big.Int {
	if g.negated() {
		return new(big.Int).AndNot(u.all, u.meaning(g.Not()))
	}
	if set := u.meanings[g]; set != nil {
		return set
	}
	n, set := u.nodes.At(g.node()), new(big.Int)
	switch n.op {
	case opAtMost, opEqual:
		set = u.where(func(atom []Value) bool { return n.holdsAt(atom[n.a]) })
	case opAnd:
		set.Set(u.all)
		for _, arg := range u.operandsOf(n) {
			set.And(set, u.meaning(arg))
		}
	case opXor:
		for _, arg := range u.operandsOf(n) {
			set.Xor(set, u.meaning(arg))
		}
	}
	u.meanings[g] = set
	return set
}

func TestGuardsKeepTheirMeaning(t *testing.T) {
	for seed := range uint64(20) {
		u := newUniverse(seed, 1<<60)
		for _, g := range u.guards {
			if u.meaning(g.id).Cmp(g.atoms) != 0 {
				t.Fatalf("seed %d: guard %d means something else", seed, g.id)
			}
		}
	}
}

func TestRewritingsShareAnID(t *testing.T) {
	s := NewStore(NewMeter(t.Context(), 1<<60))
	a, b, c := s.AtMost(s.NewQuantity(1), 0), s.AtMost(s.NewQuantity(1), 0), s.Equal(s.NewQuantity(4), 2)
	xor := func(g, h Guard) Guard { return s.Or(s.And(g, h.Not()), s.And(g.Not(), h)) }
	for name, pair := range map[string][2]Guard{
		"order":         {s.And(a, s.And(b, c)), s.And(s.And(c, a), b, a, True)},
		"contradiction": {s.And(a, s.And(b, a.Not())), False},
		"parity":        {xor(xor(a, b), c), xor(a.Not(), xor(c, b)).Not()},
		"cancelling":    {xor(xor(a, b), a), b},
	} {
		if pair[0] != pair[1] {
			t.Errorf("%s: got the guards %v, want one", name, pair)
		}
	}
}

func TestSignaturesAreValuesOnAtoms(t *testing.T) {
	bit := func(s signature, i int) uint64 { return [...]uint64{s.a, s.b}[i/64] >> (i % 64) & 1 }
	for seed := range uint64(10) {
		u := newUniverse(seed, 1<<60)
		for i := range 128 {
			atom := make([]Value, u.Quantities())
			for q, about := range u.quantities {
				for place := range bits.Len32(uint32(about.top)) {
					atom[q] |= Value(bit(sampleBit(Quantity(q), place), i)) << place
				}
				atom[q] = min(atom[q], about.top)
			}
			at := slices.IndexFunc(u.atoms, func(other []Value) bool { return slices.Equal(atom, other) })
			for _, g := range u.guards {
				if bit(u.samples(g.id), i) != uint64(g.atoms.Bit(at)) {
					t.Fatalf("seed %d: sample %d of guard %d is wrong", seed, i, g.id)
				}
			}
		}
	}
}

// The oracle is also asked directly, since the samples would answer most questions.
func TestAllowsAgreesWithEnumeration(t *testing.T) {
	deep := 0
	for seed := range uint64(40) {
		u := newUniverse(seed, 1<<60)
		for range 200 {
			for _, p := range [...]meant[Path]{u.randomPath(), u.paths[u.rand.IntN(len(u.paths))]} {
				if u.oracleFor(p.id) == &u.deep {
					deep++
				}
				for range 4 {
					g := u.randomGuard()
					want := both(p.atoms, g.atoms).Sign() != 0
					if u.Allows(p.id, g.id) != want || g.id != False && u.oracleFor(p.id).allows(p.id, g.id) != want {
						t.Fatalf("seed %d: Allows(%d, %d) is not %v", seed, p.id, g.id, want)
					}
				}
			}
		}
	}
	if deep == 0 {
		t.Error("no path was deep")
	}
}

func TestModelsImplyTheirPath(t *testing.T) {
	for seed := range uint64(30) {
		u := newUniverse(seed, 1<<60)
		for range 100 {
			p := u.randomPath()
			model := u.Model(p.id)
			if (model != nil) != (p.atoms.Sign() != 0) {
				t.Fatalf("seed %d: path %d has %d atoms and the model %v", seed, p.id, count(p.atoms), model)
			}
			if model == nil {
				continue
			}
			cube := u.meaning(u.And(model.Literals...))
			if !model.Holds(p.id) || cube.Sign() == 0 || both(cube, p.atoms).Cmp(cube) != 0 {
				t.Fatalf("seed %d: the literals %v do not explain path %d", seed, model.Literals, p.id)
			}
		}
	}
}

func TestFlattenKeepsAWideMerge(t *testing.T) {
	const merges = 3 * maxSplice
	for seed := range uint64(5) {
		u := newUniverse(seed, 1<<60)
		sum := meant[Path]{u.Extend(Root, False), new(big.Int)}
		for range merges {
			cube := u.randomCube()
			sum = meant[Path]{u.Merge(sum.id, u.Extend(Root, cube.id)), sum.atoms.Or(sum.atoms, cube.atoms)}
		}
		if u.meaning(u.Guard(u.Flatten(sum.id, merges))).Cmp(sum.atoms) != 0 {
			t.Fatalf("seed %d: the flat path means something else", seed)
		}
	}
}

// After a rewind, new paths take the ids of those that the oracle had in focus.
func TestRewindLeavesNothingBehind(t *testing.T) {
	u := newUniverse(1, 1<<60)
	for range 100 {
		checkpoint, known := u.Checkpoint(), len(u.paths)
		for range 10 {
			if p := u.randomPath(); (u.Model(p.id) != nil) != (p.atoms.Sign() != 0) {
				t.Fatalf("path %d has %d atoms, but the oracle disagrees", p.id, count(p.atoms))
			}
		}
		u.Rewind(checkpoint)
		u.paths = u.paths[:known]
		u.randomPath()
	}
}

func TestPickFindsTheLeastValue(t *testing.T) {
	for seed := range uint64(20) {
		u := newUniverse(seed, 1<<60)
		for range 100 {
			var literals []Guard
			for v := range u.quantities[0].top {
				choices := [...]Guard{u.AtMost(0, v), u.AtMost(0, v).Not(), u.Equal(0, v), u.Equal(0, v).Not(), u.Equal(0, v).Not()}
				if i := u.rand.IntN(8); i < len(choices) {
					literals = slices.Insert(literals, u.rand.IntN(len(literals)+1), choices[i])
				}
			}
			all := u.meaning(u.And(literals...))
			if i := all.TrailingZeroBits(); all.Sign() != 0 && u.Pick(literals) != u.atoms[i][0] {
				t.Fatalf("seed %d: Pick(%v) = %d, want %d", seed, literals, u.Pick(literals), u.atoms[i][0])
			}
		}
	}
}

func TestRefusalIsAProofOnAnyBudget(t *testing.T) {
	for seed := range uint64(100) {
		u := newUniverse(seed, int64(1+17*seed))
		for range 200 {
			p, g := u.randomPath(), u.randomGuard()
			if both(p.atoms, g.atoms).Sign() != 0 && (!u.Allows(p.id, g.id) || !u.shallow.allows(p.id, g.id)) {
				t.Fatalf("seed %d: a satisfiable guard is refused", seed)
			}
		}
		if !u.Meter.Out() || u.Model(Root) != nil {
			t.Fatalf("seed %d: the store works on past its budget", seed)
		}
	}
}

// Each pigeon is a quantity, and its value is its hole.
func TestPigeonholes(t *testing.T) {
	const holes = 5
	for pigeons, want := range map[int]bool{holes: true, holes + 1: false} {
		s, path := NewStore(NewMeter(t.Context(), 1<<60)), Root
		for range pigeons {
			q := s.NewQuantity(holes - 1)
			for other := range q {
				for hole := range Value(holes) {
					path = s.Extend(path, s.And(s.Equal(q, hole), s.Equal(other, hole)).Not())
				}
			}
		}
		if got := s.Model(path) != nil; got != want {
			t.Errorf("%d pigeons fit %d holes: %v, want %v", pigeons, holes, got, want)
		}
	}
}

func TestStampsMayWrapAround(t *testing.T) {
	u := newUniverse(2, 1<<60)
	for round := range 400 {
		if round%20 == 10 {
			// Results with low stamps are still about, and must not pass for new ones.
			u.shallow.epoch, u.shallow.visit = ^stamp(0), ^stamp(0)
		}
		p := u.randomPath()
		if model := u.Model(p.id); (model != nil) != (p.atoms.Sign() != 0) {
			t.Fatalf("path %d has %d atoms, but the oracle disagrees", p.id, count(p.atoms))
		} else if model != nil && new(big.Int).AndNot(u.meaning(u.And(model.Literals...)), p.atoms).Sign() != 0 {
			t.Fatalf("the literals %v do not explain path %d", model.Literals, p.id)
		}
	}
}
