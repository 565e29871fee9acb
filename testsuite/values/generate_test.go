package values_test

import (
	"math/rand/v2"
	"slices"
)

// A generator makes random code within limits, which rewrites narrow. It is
// passed by value, so that a limit ends with the call that set it.
type generator struct {
	*rand.Rand
	dialect  dialect
	readable []variable
	writable []variable
	opaque   bool // opaque actions, tests and functions may occur
	memory   bool // the array and the record may occur
	leaves   bool // return and goto may occur
	inLoop   bool // break and continue may occur
	depth    int  // how deeply statements may still nest
	counter  variable
}

const labels = 2

func newGenerator(r *rand.Rand, d dialect) generator {
	all := []variable{0, 1, 2, 3, 4, 5}
	r.Shuffle(len(all), func(i, j int) { all[i], all[j] = all[j], all[i] })
	all = all[:3+r.IntN(4)]
	return generator{
		Rand: r, dialect: d, readable: all, writable: all, opaque: r.IntN(3) == 0, memory: d != unbounded && r.IntN(3) > 0,
		leaves: r.IntN(3) == 0, depth: 1 + r.IntN(2), counter: firstCounter,
	}
}

func pick[T any](g generator, list ...T) T { return list[g.IntN(len(list))] }

func (g generator) oneIn(n int) bool { return g.IntN(n) == 0 }

func without[T any](list []T, drop func(T) bool) []T {
	return slices.DeleteFunc(slices.Clone(list), drop)
}

// pure makes expressions that depend only on the variables that they name.
func (g generator) pure() generator {
	g.opaque, g.memory = false, false
	return g
}

// keeping makes code that leaves the values of these pure expressions as they are.
func (g generator) keeping(list ...*node) generator {
	g.writable = without(g.writable, seq(list...).reads)
	for v := range variable(variables) {
		g.opaque = g.opaque && (!v.isPublic() || !seq(list...).reads(v))
	}
	return g
}

// ignoring makes code that neither sees nor changes v, and does not jump out.
func (g generator) ignoring(v variable) generator {
	g = g.keeping(get(v)).staying()
	g.readable = without(g.readable, get(v).reads)
	return g
}

func (g generator) staying() generator {
	g.leaves, g.inLoop = false, false
	return g
}

func (g generator) constant() *node {
	if g.dialect != unbounded && g.oneIn(4) {
		return num(pick[int64](g, 127, 128, 126, 255, 64, 100, 16))
	}
	return num(pick[int64](g, 0, 0, 1, 1, 1, 2, 2, 3, 4, 7, -1, -2))
}

func (g generator) expr(depth int) *node {
	switch kind := g.IntN(20); {
	case depth == 0 || kind < 4:
		if len(g.readable) == 0 || g.oneIn(3) {
			return g.constant()
		}
		return get(pick(g, g.readable...))
	case kind == 4:
		return form("neg", g.expr(depth-1))
	case kind == 5 && g.opaque:
		return form("f", g.expr(depth-1))
	case kind < 9 && g.memory:
		return pick(g, form("load", g.expr(depth-1)), form("load", g.expr(0)), &node{op: "field", n: g.Int64N(2)})
	case kind == 9 && g.dialect != unbounded:
		return form("choose", g.cond(depth-1), g.expr(depth-1), g.expr(depth-1))
	case kind < 12 && g.dialect != unbounded:
		return form(pick(g, "xor", "mean", "otherquo"), g.expr(depth-1), g.expr(depth-1))
	}
	return form(pick(g, "+", "+", "+", "-", "-", "*", "*", "/", "%"), g.expr(depth-1), g.expr(depth-1))
}

func (g generator) cond(depth int) *node {
	switch kind := g.IntN(16); {
	case kind < 3 && depth > 0:
		return form(pick(g, "&&", "||"), g.cond(depth-1), g.cond(depth-1))
	case kind == 3 && depth > 0:
		return form("!", g.cond(depth-1))
	case kind == 4 && g.opaque && g.dialect == unbounded:
		return form("coin")
	case kind == 5 && g.dialect == unbounded:
		return form("!", g.expr(depth))
	case kind == 5:
		return form("otherless", g.expr(depth), g.expr(0))
	case kind == 6 && g.memory:
		return form(pick(g, "isrecord", "isstored"), g.expr(0), g.expr(0))
	}
	return form(pick(g, relations()...), g.expr(depth), g.expr(0))
}

func (g generator) block() *node {
	parts := make([]*node, 1+g.IntN(3))
	for i := range parts {
		parts[i] = g.stmt()
	}
	return seq(parts...)
}

func (g generator) deeper() generator {
	g.depth = max(g.depth-1, 0)
	return g
}

func (g generator) stmt() *node {
	switch kind := g.IntN(24); {
	case kind < 3 && g.depth > 0:
		return form("if", g.cond(1), g.deeper().block(), pick(g, seq(), g.deeper().block()))
	case kind < 6 && g.depth > 0:
		l := g.loop()
		if g.oneIn(5) {
			return seq(l.start, form("do", l.cond, l.around(l.inside.block())))
		}
		return l.whole(l.inside.block())
	case kind == 6 && g.inLoop:
		return form("if", g.cond(0), form(pick(g, "break", "continue")), seq())
	case kind == 7 && g.leaves:
		return form("if", g.cond(0), pick(g, form("return"), &node{op: "goto", n: int64(min(g.IntN(6), labels-1))}), seq())
	case kind == 8 && g.oneIn(2):
		return form("assert", g.cond(1))
	case kind == 8 && g.dialect != unbounded:
		return form("require", g.cond(0))
	case kind < 11 && g.opaque:
		return pick(g, form("p"), form("q"), form("send", g.expr(1)), form("send", g.expr(0), g.expr(0)))
	case kind < 14 && g.memory:
		return pick(g, form("store", g.expr(1), g.expr(1)), &node{op: "setfield", n: g.Int64N(2), args: []*node{g.expr(1)}})
	case kind > 20 || len(g.writable) == 0:
		return form("print", g.expr(2))
	case kind == 14:
		return &node{op: "input", v: pick(g, g.writable...)}
	case kind == 15 && g.dialect != unbounded && len(g.writable) > 1:
		return &node{op: "both", v: g.writable[0], n: int64(g.writable[1]), args: []*node{g.expr(1), g.expr(1)}}
	}
	return set(pick(g, g.writable...), g.expr(2))
}

// A loop is all of one but its body. It steps first, so that a continue does not spin.
type loop struct {
	start, cond, step *node
	inside            generator
}

func (l loop) around(body ...*node) *node { return seq(l.step, seq(body...)) }
func (l loop) whole(body ...*node) *node {
	return seq(l.start, form("while", l.cond, l.around(body...)))
}

func (g generator) loop() loop {
	if g.counter < variables && !g.oneIn(4) {
		return g.counted(pick(g, num(g.Int64N(5)), g.pure().expr(0)))
	}
	l := loop{start: seq(), cond: g.cond(1), step: seq(), inside: g.deeper()}
	if l.inside.inLoop = true; len(g.writable) > 0 && !g.oneIn(4) {
		v := pick(g, g.writable...)
		l.cond, l.step = form(">", get(v), g.expr(0)), add(v, num(-1))
	}
	return l
}

// counted returns a loop whose counter goes up by ones from 0.
func (g generator) counted(bound *node) loop {
	i := g.counter
	l := loop{set(i, num(0)), form("<", get(i), bound), add(i, num(1)), g.deeper().keeping(get(i), bound)}
	l.inside.readable = append(slices.Clone(g.readable), i)
	l.inside.inLoop = true
	l.inside.counter++
	return l
}

// use returns a way to make a statement that depends on a value.
func (g generator) use() func(*node) *node {
	other, relation, arm := g.expr(1), pick(g, relations()...), g.deeper().stmt()
	switch kind := g.IntN(6); {
	case kind < 2 && len(g.writable) > 0:
		v := pick(g, g.writable...)
		return func(e *node) *node { return set(v, form("+", other, e)) }
	case kind == 2:
		return func(e *node) *node { return form("if", form(relation, e, other), arm, seq()) }
	case kind == 3 && g.opaque:
		return func(e *node) *node { return form("send", form("-", e, other)) }
	}
	return func(e *node) *node { return form("print", e, other) }
}

// pair returns a program and its rewrite.
func (g generator) pair(r rewrite) (left, right *node) {
	inner, context := g, func(n *node) *node { return n }
	switch g.IntN(5) {
	case 0:
		l := g.loop()
		inner, context = l.inside, func(n *node) *node { return l.whole(n) }
		if len(inner.writable) < 2 {
			inner, context = g, func(n *node) *node { return n }
		}
	case 1:
		cond, arm := g.cond(1), g.deeper().block()
		context = func(n *node) *node { return form("if", cond, n, arm) }
	}
	left, right = r.make(inner)
	before, after, last := pick(g, seq(), g.block()), pick(g, seq(), g.block()), form("print", g.expr(1))
	program := func(n *node) *node {
		return seq(&node{op: "label"}, before, context(n), after, &node{op: "label", n: 1}, last)
	}
	return program(left), program(right)
}

// mutant returns n with one small change, which need not change what it does.
func (g generator) mutant(n *node) *node {
	var candidates []*node
	n = n.mapped(func(c *node) *node {
		candidates = append(candidates, c)
		return c
	})
	for {
		if g.mutate(pick(g, candidates[:len(candidates)-1]...)) {
			return n
		}
	}
}

func (g generator) mutate(n *node) bool {
	switch n.op {
	case "num":
		n.n += pick[int64](g, -1, 1)
	case "var":
		n.v = variable(g.IntN(variables))
	case "set", "input":
		*n = *pick(g, seq(), &node{op: n.op, v: variable(g.IntN(variables)), args: n.args})
	case "+", "-", "*", "/", "%":
		*n = *pick(g, form(pick(g, "+", "-", "*", "/", "%"), n.args...), form(n.op, n.args[1], n.args[0]), n.args[0])
	case "field", "setfield":
		n.n = 1 - n.n
	case "seq", "if", "store":
		if len(n.args) < 2 {
			return false
		}
		slices.Reverse(n.args[len(n.args)-2:])
	case "print", "send", "p", "q", "assert", "require", "break", "continue", "return", "goto":
		*n = *seq()
	default:
		for _, class := range [][]string{relations(), {"&&", "||"}, {"while", "do"}, {"xor", "mean", "otherquo", "/"}, {"otherless", "<"}} {
			if slices.Contains(class, n.op) {
				n.op = pick(g, without(class, func(op string) bool { return op == n.op })...)
				return true
			}
		}
		return false
	}
	return true
}
