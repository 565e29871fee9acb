package rules

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/whilec/whilec/gkat/internal/value/term"
	"github.com/whilec/whilec/ir"
)

// scalarRules has an expression over x and y for each rule on integers and Booleans.
const scalarRules = `
	x+y; x-y; x-x; -x; x+y-x; x*y; x*0; 3*x*100; 128*x+128*x; (x+3)*(y-5); (x+y)*(x-y); (x+100)+100; x*x*x*x*(y*y*y*y*y)
	x/y; x%y; x/0; x%0; 0/x; 0%x; x/1; x%1; x/-1; x%-1; x/x; x%x; MIN/-1; MIN%-1; -7/2; -7%2; 7%-2; 2*x/2; (4*x+2)%2; (2*x+1)/2; (x+MIN)/-1
	x==y; x+1==y+1; x+1==x; 2*x==1; 2*x==2*y; -x==5; 128*x==0; MIN-x==y; 6*x+4*y==3; 6*x-4*y==2
	x<y; x<x; x+1<y+1; x<x+1; 3<5; -3<5; x<5; 5<x; x<MIN; x<=MIN; x>MIN; x<MAX; x<=MAX; x>=MAX; x<MIN+2; 4*x+8*y+3<6; 2*x+1>MAX-1; 4*x+2<MIN+3
	Int(x)*2<Int(y)*4+1; Int(x)*-3>=Int(y)*6+2; Int(x)*3>7; Int(x)*3==Int(y)*6+1; Int(x)*4/2; (Int(x)*4+2)%2
	int16(x)==200; uint16(x)==200; int16(x)+100==0; -int16(x)==5; uint16(x)==65535; int16(x)*2==4; int4(x)==3; int16(x)<100; int16(x)<300; uint16(x)<300
	int16(x)>int16(-1); int16(x)<int16(y); own(int16(x)); own(int4(x)); own(uint4(x)); int16(uint8(x)); int16(int8(x)); uint32(int16(x)); int32(uint16(x))
	int4(x+y); int16(x+y); uint4(x*y+9); int16(x*y); own(Int(x)*Int(y)+300); Int(x+1); Int(own(Int(x)+1)); uint8(-1); int16(200)
	ite(x<y,1,2)==1; ite(x<y,1,2)*3+1==7; ite(x<y,1,200)<5; ite(x<y,ite(x==0,1,2),3)>1; Int(ite(x<y,1,2))>1; ite(x<y,Int(1),Int(5))*-2+3>0; ite(x<y,x,2)==2
	ite(true,x,y); ite(false,x,y); ite(x<y,x,x); ite(x!=y,x,0); ite(x<y,ite(x<y,1,x),ite(x<y,y,2)); ite(x<y,true,y<3); ite(x<y,x<y,y<3)
	ite(x<y,y<3,true); ite(x<y,y<3,x<3); (x<y)==(y<3); (x<y)==false; (x<y)!=true; x<y&&x>=y; x<y||x>=y; !!(x<y); x<y&&(y<3&&x<y); x<y&&true; x<y&&false`

// dataRules has one for each rule on functions, abstract values, records and arrays.
const dataRules = `
	f(x)-f(y); g(x,y)-g(y,x); f(x,y)-f(y,x); half(6); half(7); half(x); f(a); u==v; u==u; ite(p,u,v)==u
	join(0,x); join(x,0); join(x,join(y,z)); join(join(x,1),2); join(join(1,x),join(2,join(3,y))); ite(p,a,b)==store(a,x,y); a==ite(p,a,b)
	pair(x,y).first; pair(x,y).second; pair(r.first,r.second); pair(r.second,r.first); pair(r.first,s.second); r==s; r==pair(x,y); ite(p,r,s); ite(p,pair(x,y),r).first
	store(a,x,y)[x]; store(a,x,y)[z]; store(a,x+1,y)[x]; store(a,x,y)[x+1]; store(a,x+1,y)[x+2]; store(a,2*x,y)[x]; store(a,2*x+1,y)[x]; store(a,1,y)[2]
	store(a,x+z,y)[x]; store(a,x+1,y)[z+2]; store(a,x,a[x]); store(store(a,x,y),x,a[x]); store(store(store(a,x,1),y,2),x,3); store(store(store(a,x,1),y,2),x,1)
	store(store(a,x+1,y),x,z); store(store(a,y,1),x,2)==store(store(a,x,2),y,1); a==b; ite(p,a,b)[x]; store(a,x,y)==a; store(a,x,y)==store(b,x,y); store(a,x,1)==store(a,y,1)
	store(h,pair(x,1),r)[pair(y,2)]; store(h,pair(x,1),r)[pair(y,1)]; store(h,pair(r.first+1,x),s)[r]; store(h,r,s)[s].first`

func split(list string) []string {
	return strings.FieldsFunc(list, func(r rune) bool { return r == ';' || r == '\n' })
}

// agreeEverywhere fails unless t has the sort of e, and its value on all rows.
func agreeEverywhere(t *testing.T, g grid, s terms, e *ir.Expr, id term.ID) {
	t.Helper()
	got := s.meaning(id)
	if !got.Sort.Equal(e.Sort) {
		t.Fatalf("%v of sort %v became %v of sort %v", e, e.Sort, got, got.Sort)
	}
	column := g.eval(got)
	for row, want := range g.eval(e) {
		if column[row] != want {
			t.Errorf("%v (%v) is %d at %v, but became %v, which is %d", e, e.Sort, want, g.row(row), got, column[row])
			return
		}
	}
}

func agreeOnSamples(t *testing.T, r *rand.Rand, s terms, e *ir.Expr, samples int) {
	t.Helper()
	got := s.meaning(s.build(e))
	if !got.Sort.Equal(e.Sort) {
		t.Fatalf("%v of sort %v became %v of sort %v", e, e.Sort, got, got.Sort)
	}
	for range samples {
		if w, values := anyWorld(r); !w.eval(e).equal(w.eval(got)) {
			t.Errorf("%v (%v) is %v at %v, but became %v, which is %v", e, e.Sort, w.eval(e), values, got, w.eval(got))
			return
		}
	}
}

func TestRulesOnAllBytes(t *testing.T) {
	for _, sort := range []*ir.Sort{ir.Signed(8), ir.Unsigned(8)} {
		l := newLanguage(sort)
		one, two := newGrid(l.variable("x")), newGrid(l.variables("x y")...)
		for _, text := range split(scalarRules) {
			s, e, g := newTerms(), l.parse(text), one
			if strings.Contains(text, "y") {
				g = two
			}
			agreeEverywhere(t, g, s, e, s.build(e))
			clear(g.known)
		}
	}
}

// Many rules turn on a constant, so this takes each in turn.
func TestRulesWithEveryByteAsConstant(t *testing.T) {
	for _, sort := range []*ir.Sort{ir.Signed(8), ir.Unsigned(8)} {
		l := newLanguage(sort)
		for k := range 256 {
			s, g := newTerms(), newGrid(l.variable("x"))
			for _, text := range split(`x*K+K; x/K; x%K; K/x; x*K/K; x<K; K<x; x==K; x*K==K; K-x==0; K/7; K%-7; int4(x*K); 100/K
				int16(x)==K; int9(x)<K; uint9(x)+K==3; int16(K)<int16(x); uint9(x)>K; Int(x)*K>=100; Int(x)*-7<K; 2*x+1<K; 12*x-5<K; x*K+3<100; 128*x+K<7`) {
				e := l.parse(strings.ReplaceAll(text, "K", fmt.Sprint(k)))
				agreeEverywhere(t, g, s, e, s.build(e))
			}
		}
	}
}

func TestRulesOnSamples(t *testing.T) {
	for _, sort := range []*ir.Sort{ir.Integer(), ir.Signed(2), ir.Signed(64), ir.Unsigned(64), ir.Signed(65), ir.Unsigned(1024)} {
		l, r := newLanguage(sort), seeded(0)
		for _, text := range split(scalarRules + dataRules) {
			agreeOnSamples(t, r, newTerms(), l.parse(text), 25)
		}
	}
}

func TestRandomScalarTerms(t *testing.T) {
	forSeeds(t, 300, func(_ int, r *rand.Rand) {
		gen, s := scalars(r), newTerms()
		g := newGrid(gen.leaves...)
		for range 10 {
			e := gen.anyExpr(1 + r.IntN(3))
			agreeEverywhere(t, g, s, e, s.build(e))
		}
	})
}

func TestRandomTerms(t *testing.T) {
	forSeeds(t, 200, func(_ int, r *rand.Rand) {
		gen, s := everything(r), newTerms()
		for range 10 {
			agreeOnSamples(t, r, s, gen.anyExpr(1+r.IntN(4)), 8)
		}
	})
}

// large returns expressions that pass each limit on size.
func large(l language) []*ir.Expr {
	x, y := l.variable("x"), l.variable("y")
	huge := l.integer.BigConst(new(big.Int).Add(power(3000), big.NewInt(3)))
	sum, other, square, stores, all, flag := x, y, x.Add(y), l.variable("a"), l.variable("p"), l.integer.Const(0)
	for i := range int64(70) {
		k := l.integer.Const(i)
		atom := l.functions["f"].Call(k.Add(x))
		sum, other, all = sum.Add(atom.Mul(k)), atom.Sub(other), all.And(atom.Is(ir.NotEqual, k.Add(l.integer.Const(4))))
		if i < 5 {
			square, flag = square.Mul(square), y.Is(ir.Equal, k).Choose(k, flag)
		}
	}
	for i := range int64(300) {
		stores = stores.Store(x.Sub(l.integer.Const(i)), l.integer.Const(i+1))
	}
	cube := huge.Mul(huge).Mul(huge)
	return []*ir.Expr{
		sum, sum.Sub(other), sum.Mul(other), sum.Is(ir.Less, other), sum.Convert(ir.Signed(8)), square, square.Sub(square.Add(x)),
		cube, cube.Quo(huge), cube.Sub(huge.Mul(huge)), huge.Mul(x).Mul(huge.Mul(y)), huge.Mul(x.Add(huge)).Mul(huge), cube.Is(ir.Less, x),
		all, all.And(l.parse("!p")), flag.Is(ir.Equal, l.integer.Const(1)),
		stores.Load(x), stores.Load(y), stores.Store(x, y), stores.Store(x, l.integer.Const(1)),
	}
}

func TestLimitsOnSize(t *testing.T) {
	for _, sort := range []*ir.Sort{ir.Integer(), ir.Signed(64), ir.Unsigned(8)} {
		s, r, l := newTerms(), seeded(0), newLanguage(sort)
		for _, e := range large(l) {
			agreeOnSamples(t, r, s, e, 2)
			replaceCommutes(t, r, s, e, map[ir.Var]*ir.Expr{"x": l.parse("y+1"), "y": l.parse("2")}, 1)
		}
		boxes := 0
		for id := range s.Len() {
			boxes += int(bit(s.Op(id) == term.Box))
		}
		if boxes == 0 {
			t.Errorf("no term of sort %v was large enough for a box", sort)
		}
	}
}

func replaceCommutes(t *testing.T, r *rand.Rand, s terms, e *ir.Expr, values map[ir.Var]*ir.Expr, samples int) {
	t.Helper()
	id := s.build(e)
	var b term.Substitution
	for v, value := range values {
		if symbol, ok := s.symbols[v]; ok {
			b.Bind(symbol, s.build(value))
		} else {
			b.Bind(s.build(value.Sort.Var(v)), s.build(value))
		}
	}
	got := s.meaning(s.Apply(&b, id))
	for range samples {
		outer, at := anyWorld(r)
		inner := newWorld(func(v *ir.Expr) value {
			if value, ok := values[v.Var]; ok {
				return outer.eval(value)
			}
			return outer.eval(v)
		})
		if !inner.eval(e).equal(outer.eval(got)) {
			t.Errorf("%v under %v became %v, which differs at %v", e, values, got, at)
			return
		}
	}
}

func TestReplaceCommutesWithEvaluation(t *testing.T) {
	forSeeds(t, 600, func(_ int, r *rand.Rand) {
		gen, values := everything(r), map[ir.Var]*ir.Expr{}
		for _, v := range gen.leaves {
			if r.IntN(2) == 0 {
				values[v.Var] = gen.expr(v.Sort, r.IntN(3))
			}
		}
		replaceCommutes(t, r, newTerms(), gen.anyExpr(3), values, 6)
	})
}

func TestReplaceWithoutAValue(t *testing.T) {
	s, l := newTerms(), newLanguage(ir.Integer())
	id := s.build(l.parse("f(x)+y"))
	if got := s.Replace(id, s.symbols["y"], func(term.ID) term.ID { return term.None }); got != term.None {
		t.Errorf("got %v, want no term", s.meaning(got))
	}
}

// Soundness alone would allow constructors that normalize nothing.
func TestEqualValuesHaveOneTerm(t *testing.T) {
	for _, sort := range []*ir.Sort{ir.Integer(), ir.Signed(64), ir.Unsigned(8)} {
		for _, text := range split(`1+2==3; x+y==y+x; x*2==x+x; (x+y)*(x-y)==x*x-y*y; x/1==x; x%x==0; (x<y)==!(x>=y); (x==y)==(y+1==x+1)
			(p&&q)==!(!q||!p); ite(!p,x,y)==ite(p,y,x); (ite(p,1,0)==1)==p; g(x,y)==g(y,x); half(6)==3; pair(r.first,r.second)==r; own(Int(x))==x
			store(a,x,y)[x]==y; store(a,x+1,y)[x]==a[x]; store(store(a,x,y),x,z)==store(a,x,z); store(store(a,1,y),2,z)==store(store(a,2,z),1,y)`) {
			s, e := newTerms(), newLanguage(sort).parse(text)
			if a, b := s.build(e.Args[0]), s.build(e.Args[1]); a != b {
				t.Errorf("%s over %v: got %v and %v", text, sort, s.meaning(a), s.meaning(b))
			}
		}
	}
}

func TestSorts(t *testing.T) {
	s := newTerms()
	for i, sort := range []*ir.Sort{nil, ir.Signed(1), ir.Unsigned(1025), ir.Record(nil), {Kind: ir.SortArray}, {Kind: ir.SortArray + 1}} {
		if _, ok := s.Intern(sort); ok {
			t.Errorf("malformed sort %d was accepted", i)
		}
	}
	sorts := func() []*ir.Sort {
		n := ir.Integer()
		return []*ir.Sort{n, ir.Boolean(), ir.Signed(8), ir.Unsigned(8), ir.Signed(9), ir.Abstract("a"), ir.Abstract("b"), ir.Record(n), ir.Record(n, n), ir.Array(n, n)}
	}
	for i, a := range sorts() {
		for j, b := range sorts() {
			if same := s.sort(a) == s.sort(b); same != (i == j) {
				t.Errorf("%v and %v have one number: %v", a, b, same)
			}
		}
	}
}

func TestNum(t *testing.T) {
	var numbers []*big.Int
	for _, bits := range []int{0, 3, 31, 32, 62, 63, 64, 200} {
		for offset := range int64(3) {
			n := new(big.Int).Add(power(bits), big.NewInt(offset-1))
			numbers = append(numbers, n, new(big.Int).Neg(n))
		}
	}
	for _, x := range numbers {
		for _, y := range numbers {
			expect := func(op string, got term.Num, want *big.Int) {
				if got.Big().Cmp(want) != 0 || got.Is(want.Int64()) != want.IsInt64() || got.Sign() != want.Sign() {
					t.Errorf("%s of %v and %v is %v, want %v", op, x, y, got.Big(), want)
				}
			}
			m, n := term.Large(new(big.Int).Set(x)), term.Large(new(big.Int).Set(y))
			expect("Add", m.Add(n), new(big.Int).Add(x, y))
			expect("Mul", m.Mul(n), new(big.Int).Mul(x, y))
			expect("Neg", m.Neg(), new(big.Int).Neg(x))
			expect("GCD", m.GCD(n), new(big.Int).GCD(nil, nil, x, y))
			expect("Cmp", term.Small(int64(m.Cmp(n))), big.NewInt(int64(x.Cmp(y))))
			if y.Sign() != 0 {
				q, r := m.QuoRem(n)
				expect("Quo", q, new(big.Int).Quo(x, y))
				expect("Rem", r, new(big.Int).Rem(x, y))
			}
			if y.Sign() > 0 {
				expect("Floor", m.Floor(n), new(big.Int).Div(x, y))
			}
			expect("the operand", m, x)
		}
	}
}
