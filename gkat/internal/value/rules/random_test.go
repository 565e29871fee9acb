package rules

import (
	"math/big"
	"math/rand/v2"
	"os"
	"strconv"
	"testing"

	"github.com/whilec/whilec/ir"
)

func setting(t *testing.T, name string, usual int) int {
	t.Helper()
	text := os.Getenv(name)
	if text == "" {
		return usual
	}
	n, err := strconv.Atoi(text)
	if err != nil {
		t.Fatalf("%s: %v", name, err)
	}
	return n
}

// forSeeds runs a random case for each seed.
func forSeeds(t *testing.T, usual int, run func(seed int, r *rand.Rand)) {
	t.Helper()
	first := setting(t, "WHILEC_SEED", 0)
	for i := range setting(t, "WHILEC_ROUNDS", usual) {
		if run(first+i, seeded(first+i)); t.Failed() {
			t.Fatalf("again: WHILEC_SEED=%d WHILEC_ROUNDS=1", first+i)
		}
	}
}

func seeded(seed int) *rand.Rand { return rand.New(rand.NewPCG(uint64(seed), 0)) }

func pick[T any](r *rand.Rand, list ...T) T { return list[r.IntN(len(list))] }

// sample returns a value of a sort: mostly a small one, so that values coincide,
// and otherwise one near a power of two.
func sample(r *rand.Rand, sort *ir.Sort) (v value) {
	switch sort.Kind {
	case ir.SortRecord:
		for i, part := range sort.Parts {
			v = v.with(strconv.Itoa(i), sample(r, part))
		}
		return v
	case ir.SortArray:
		for range r.IntN(6) {
			v = v.with(sample(r, sort.Parts[0]).String(), sample(r, sort.Parts[1]))
		}
		return v
	}
	n := big.NewInt(r.Int64N(5) - 2)
	if r.IntN(4) == 0 {
		if n.Add(n, power(pick(r, 2, 7, 8, 32, 63, 64, max(sort.Bits-1, 3)))); r.IntN(2) == 0 {
			n.Neg(n)
		}
	}
	return fit(sort, n)
}

// anyWorld gives each variable a random value when it is first read, and notes it.
func anyWorld(r *rand.Rand) (world, map[ir.Var]value) {
	values := map[ir.Var]value{}
	return newWorld(func(v *ir.Expr) value {
		if _, ok := values[v.Var]; !ok {
			values[v.Var] = sample(r, v.Sort)
		}
		return values[v.Var]
	}), values
}

// A generator makes random expressions. It often uses a part again, since rules look for that.
type generator struct {
	*rand.Rand
	language
	leaves []*ir.Expr
	widths []*ir.Sort // to convert through
	data   bool       // use records, arrays, functions and large numbers, which a grid lacks
	made   []*ir.Expr
}

// scalars returns a generator for a grid, with two variables of 4 or 5 bits or three smaller ones.
func scalars(r *rand.Rand) *generator {
	l := newLanguage(pick(r, ir.Integer(), ir.Integer(), ir.Signed(2), ir.Unsigned(2), ir.Signed(3), ir.Unsigned(3), ir.Signed(4), ir.Unsigned(5)))
	g := &generator{Rand: r, language: l, leaves: l.variables("x y z p")}
	if l.integer.Bits > 3 {
		g.leaves = l.variables("x y p")
	}
	g.widths = []*ir.Sort{ir.Integer(), ir.Signed(2), ir.Unsigned(2), ir.Signed(3), ir.Unsigned(3), ir.Signed(5), ir.Unsigned(4), ir.Signed(8)}
	return g
}

// everything returns a generator for a world.
func everything(r *rand.Rand) *generator {
	l := newLanguage(pick(r, ir.Integer(), ir.Integer(), ir.Signed(2), ir.Unsigned(2), ir.Signed(8), ir.Signed(64), ir.Unsigned(64), ir.Signed(128)))
	widths := []*ir.Sort{ir.Integer(), ir.Unsigned(8), ir.Signed(8), ir.Signed(32), ir.Signed(64), ir.Unsigned(64), ir.Unsigned(65)}
	return &generator{Rand: r, language: l, leaves: l.variables("x y z p q u v r s a b h"), widths: widths, data: true}
}

func (g *generator) among(list []*ir.Expr, sort *ir.Sort) *ir.Expr {
	for _, i := range g.Perm(len(list)) {
		if list[i].Sort.Equal(sort) {
			return list[i]
		}
	}
	return nil
}

func (g *generator) leaf(sort *ir.Sort) *ir.Expr {
	switch v := g.among(g.leaves, sort); {
	case v != nil && g.IntN(3) > 0:
		return v
	case sort.Kind >= ir.SortRecord:
		return sort.Const(0)
	case sort.IsInteger() && v == nil && g.IntN(2) == 0:
		return g.leaf(g.integer).Convert(sort)
	case g.data || sort.Kind == ir.SortBoolean:
		return sort.BigConst(sample(g.Rand, sort).number())
	}
	return sort.Const(pick[int64](g.Rand, 0, 1, -1, 2, g.Int64N(17)-8))
}

func (g *generator) expr(sort *ir.Sort, depth int) *ir.Expr {
	if depth == 0 || g.IntN(8) == 0 {
		return g.leaf(sort)
	}
	if g.IntN(5) == 0 {
		if e := g.among(g.made, sort); e != nil {
			return e
		}
	}
	e := g.operation(sort, func(sort *ir.Sort) *ir.Expr { return g.expr(sort, depth-1) })
	if g.data || depth == 1 { // lest a number outgrow the grid
		g.made = append(g.made, e)
	}
	return e
}

func (g *generator) operation(sort *ir.Sort, part func(*ir.Sort) *ir.Expr) *ir.Expr {
	switch choice := g.IntN(12); {
	case choice == 0:
		return part(ir.Boolean()).Choose(part(sort), part(sort))
	case sort.Kind == ir.SortBoolean:
		return g.condition(choice, part)
	case sort.Kind == ir.SortArray:
		return part(sort).Store(part(sort.Parts[0]), part(sort.Parts[1]))
	case sort.Kind == ir.SortRecord && choice < 4:
		return part(g.sorts["h"]).Load(part(sort))
	case sort.Kind == ir.SortRecord:
		return sort.Make(part(g.integer), part(g.integer))
	case choice == 1 || sort.Kind == ir.SortAbstract:
		return part(ir.Boolean()).Choose(g.leaf(sort), g.leaf(sort))
	case choice == 2:
		return part(pick(g.Rand, g.widths...)).Convert(sort)
	case choice < 7 && g.data && sort.Equal(g.integer):
		switch g.IntN(6) {
		case 0:
			return g.functions[pick(g.Rand, "f", "half")].Call(part(sort))
		case 1:
			return g.functions[pick(g.Rand, "g", "join")].Call(part(sort), part(sort))
		case 2:
			return part(g.record).Field(g.IntN(2))
		}
		return part(g.sorts["a"]).Load(part(sort))
	}
	x := part(sort)
	return pick(g.Rand, x.Add, x.Add, x.Sub, x.Sub, x.Mul, x.Mul, x.Quo, x.Rem)(part(sort))
}

func (g *generator) condition(choice int, part func(*ir.Sort) *ir.Expr) *ir.Expr {
	sort := g.integer
	switch choice {
	case 1:
		return part(ir.Boolean()).Not()
	case 2:
		return part(ir.Boolean()).And(part(ir.Boolean()))
	case 3:
		return part(ir.Boolean()).Or(part(ir.Boolean()))
	case 4, 5, 6:
		sort = pick(g.Rand, g.leaves...).Sort
		return part(sort).Is(pick(g.Rand, ir.Equal, ir.Equal, ir.NotEqual), part(sort))
	case 7:
		sort = pick(g.Rand, g.widths...)
	}
	return part(sort).Is(ir.Relation(g.IntN(6)), part(sort))
}

func (g *generator) anyExpr(depth int) *ir.Expr {
	return g.expr(pick(g.Rand, g.integer, ir.Boolean(), pick(g.Rand, g.leaves...).Sort), depth)
}
