package values_test

// A rewrite makes a piece of code and another that does the same. Its
// generator can write at least two variables, and has a counter to spare.
type rewrite struct {
	name string
	make func(g generator) (before, after *node)
}

func rewrites(d dialect) []rewrite {
	list := []rewrite{
		{"folding", folding}, {"propagation", propagation}, {"dead stores", deadStore}, {"common subexpressions", commonSubexpression},
		{"hoisting", hoisting}, {"reordering", reordering}, {"renaming", renaming}, {"strength reduction", strengthReduction},
		{"rotation", rotation}, {"peeling", peeling}, {"unswitching", unswitching}, {"partial unrolling", partialUnrolling},
		{"full unrolling", fullUnrolling}, {"loop deletion", loopDeletion}, {"bounds", bounds}, {"chains", chain},
	}
	if d != unbounded {
		list = append(list, rewrite{"forwarding", forwarding}, rewrite{"overwritten stores", overwritten}, rewrite{"requirements", requirement})
	}
	return list
}

func folding(g generator) (before, after *node) {
	a, b, c, k, n := g.expr(1), g.expr(1), g.expr(0), g.constant(), g.constant()
	law := pick(g, [][2]*node{
		{form("+", form("+", a, k), n), form("+", a, num(k.n+n.n))},
		{form("*", k, n), num(k.n * n.n)},
		{form("/", k, n), num(quotient(g.dialect.wrap(k.n), g.dialect.wrap(n.n)))},
		{form("*", form("+", a, b), c), form("+", form("*", c, b), form("*", a, c))},
		{form("-", form("+", a, b), a), b},
		{form("*", a, num(2)), form("+", a, a)},
		{form("neg", form("-", a, b)), form("-", b, a)},
		{form("/", a, num(1)), form("+", form("*", b, num(0)), a)},
	}...)
	use := g.use()
	return use(law[0]), use(law[1])
}

// definition returns a variable, and a pure expression that does not read it.
func (g generator) definition(depth int) (variable, *node) {
	v := pick(g, g.writable...)
	return v, g.pure().ignoring(v).expr(depth)
}

func propagation(g generator) (before, after *node) {
	v, e := g.definition(g.IntN(2))
	between, use := g.keeping(get(v), e).block(), g.use()
	return seq(set(v, e), between, use(get(v))), seq(set(v, e), between, use(e))
}

func deadStore(g generator) (before, after *node) {
	v := pick(g, g.writable...)
	rest := seq(g.ignoring(v).block(), set(v, g.ignoring(v).expr(2)))
	return seq(set(v, g.expr(2)), rest), rest
}

func commonSubexpression(g generator) (before, after *node) {
	e := g.pure().expr(2)
	first, between, second := g.keeping(e).use(), g.keeping(e).block(), g.use()
	return seq(first(e), between, second(e)), seq(set(temp, e), first(get(temp)), between, second(get(temp)))
}

func hoisting(g generator) (before, after *node) {
	e := g.pure().expr(2)
	l := g.keeping(e).loop()
	use, rest := l.inside.use(), l.inside.block()
	return l.whole(use(e), rest), seq(set(temp, e), l.whole(use(get(temp)), rest))
}

func reordering(g generator) (before, after *node) {
	v, e := pick(g, g.writable...), g.pure().expr(2)
	other := g.ignoring(v).keeping(e).block()
	return seq(set(v, e), other), seq(other, set(v, e))
}

func renaming(g generator) (before, after *node) {
	v := pick(g, g.writable...)
	g.opaque = g.opaque && !v.isPublic()
	before = seq(set(v, g.expr(1)), g.staying().block())
	renamed := before.mapped(func(n *node) *node {
		if n.v == v {
			n.v = temp
		}
		if n.op == "both" && variable(n.n) == v {
			n.n = int64(temp)
		}
		return n
	})
	return before, seq(set(temp, get(v)), renamed, set(v, get(temp)))
}

func strengthReduction(g generator) (before, after *node) {
	stride, base := pick(g, g.constant(), g.pure().expr(0)), g.pure().expr(0)
	l := g.keeping(stride, base).counted(g.pure().expr(0))
	use, rest := l.inside.use(), l.inside.block()
	return l.whole(use(form("+", base, form("*", get(g.counter), stride))), rest),
		seq(set(temp, base), l.whole(add(temp, stride), use(get(temp)), rest))
}

func rotation(g generator) (before, after *node) {
	l := g.loop()
	body := l.inside.block()
	return l.whole(body), seq(l.start, form("if", l.cond, form("do", l.cond, l.around(body)), seq()))
}

func peeling(g generator) (before, after *node) {
	l := g.loop()
	l.inside.inLoop = false
	body := l.around(l.inside.block())
	again := form("while", l.cond, body)
	return seq(l.start, again), seq(l.start, form("if", l.cond, seq(body, again), seq()))
}

func unswitching(g generator) (before, after *node) {
	cond := g.pure().cond(0)
	l := g.keeping(cond).loop()
	then, otherwise, rest := l.inside.block(), l.inside.stmt(), l.inside.stmt()
	return l.whole(form("if", cond, then, otherwise), rest), form("if", cond, l.whole(then, rest), l.whole(otherwise, rest))
}

func partialUnrolling(g generator) (before, after *node) {
	l := g.loop()
	body := l.inside.block()
	return l.whole(body), l.whole(body, form("if", l.cond, l.around(body), form("break")))
}

func fullUnrolling(g generator) (before, after *node) {
	rounds := 1 + g.Int64N(4)
	l := g.counted(num(rounds))
	l.inside.inLoop = false
	body := l.inside.block()
	after = seq()
	for i := range rounds {
		after.args = append(after.args, set(g.counter, num(i+1)), body)
	}
	return l.whole(body), after
}

func loopDeletion(g generator) (before, after *node) {
	l, reset := g.counted(g.pure().expr(0)), set(g.counter, num(0))
	return seq(l.whole(add(temp, l.inside.pure().expr(1))), reset), reset
}

func bounds(g generator) (before, after *node) {
	l := g.counted(g.pure().expr(0))
	body := l.inside.block()
	return l.whole(form("if", form(">=", get(g.counter), num(0)), body, l.inside.stmt())), l.whole(body)
}

func chain(g generator) (before, after *node) {
	a, b, c, body := g.expr(0), g.expr(0), g.expr(0), g.block()
	both := form("&&", form("<", a, b), form(pick(g, "<", "<="), b, c))
	return form("if", both, form("if", form("<", a, c), body, g.stmt()), seq()), form("if", both, body, seq())
}

func forwarding(g generator) (before, after *node) {
	key, element := g.pure().expr(1), g.pure().expr(1)
	store, load := form("store", key, element), form("load", key)
	if g.oneIn(3) {
		store, load = &node{op: "setfield", args: []*node{element}}, form("field")
	}
	between := seq(g.pure().keeping(key, element).stmt(), form("store", form("+", key, num(1+g.Int64N(3))), g.expr(1)))
	use := g.use()
	return seq(store, between, use(load)), seq(store, between, use(element))
}

func overwritten(g generator) (before, after *node) {
	key := g.pure().expr(1)
	rest := seq(g.pure().staying().keeping(key).block(), form("store", key, g.pure().expr(1)))
	return seq(form("store", key, g.expr(1)), rest), rest
}

// requirement drops one, or repeats one that has been met.
func requirement(g generator) (before, after *node) {
	check := form("require", g.pure().cond(1))
	between := g.keeping(check).block()
	return seq(check, between), pick(g, between, seq(check, between, check))
}
