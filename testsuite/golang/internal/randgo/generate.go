package randgo

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
)

type generator struct {
	*rand.Rand
	modern bool // Go 1.22 and later, or else Go 1.21
	named  bool // the results have names
	ints   []string
	conds  []*cond
	labels int
}

// A place says which jumps a statement may make.
type place struct {
	depth              int
	inLiteral          bool
	loops, exits, ends []string // labels for continue, break and goto
}

func pick[T any](g *generator, from ...T) T { return from[g.IntN(len(from))] }

func (g *generator) oneIn(n int) bool { return g.IntN(n) == 0 }

func (g *generator) label() string {
	g.labels++
	return fmt.Sprint("L", g.labels)
}

// fill picks a template, and puts a variable for each $, a constant for each #
// and an expression for each @.
func (g *generator) fill(templates ...string) string {
	var out strings.Builder
	for _, r := range pick(g, templates...) {
		switch r {
		case '$':
			out.WriteString(pick(g, g.ints...))
		case '#':
			out.WriteString(pick(g, "0", "1", "2"))
		case '@':
			out.WriteString(g.number())
		default:
			out.WriteRune(r)
		}
	}
	return out.String()
}

func (g *generator) number() string {
	if !g.oneIn(3) {
		return g.fill("$", "$", "$", "#")
	}
	return g.fill("$ + 1", "$ - $", "-$", "$ * 2", "$ & 1", "len(s)", "len(t)", "len(m)", "len(ch)", "m[$]", "i", "g",
		"echo($)", "poke()", "bump()", "k.inc()", "int(k)", "*q", "p.n", "p.next.n", "s[#]", "s[$]", "4 / $", "1 << $",
		"v.(int)", "box.n", "box.node.n", "row[#]", "row[$]", "int(int8($))", "min($, 1)", "state")
}

func (g *generator) atom() *cond {
	relation := pick(g, "<", "<=", ">", ">=", "==", "!=")
	switch g.IntN(10) {
	case 0, 1, 2:
		return &cond{op: relation, text: g.fill("$", "$", "@"), right: g.fill("#")}
	case 3:
		return &cond{op: relation, text: g.fill("$", "@ + $"), right: g.number()}
	case 4:
		return &cond{op: relation, text: g.fill("x", "x", "y", "x - y"), right: g.fill("y", "x", "#"), float: true}
	case 5:
		left, right, _ := strings.Cut(g.fill("p,nil", "p.next,nil", "p,p.next", "v,w", "v,v", "v,nil", "v,#", "s,nil", "m,nil", "row,row"), ",")
		return &cond{op: pick(g, "==", "!="), text: left, right: right}
	case 6:
		return &cond{op: relation, text: g.fill("t", "t", "t[:1]"), right: g.fill(`""`, `"a"`, `"b"`)}
	case 7:
		return &cond{text: g.fill("ask(#)", "ask($)", "p.isBig()", "ok", "done")}
	}
	return pick(g, &cond{text: "flag"}, &cond{text: "flag"}, &cond{op: relation, text: "state", right: g.fill("#")})
}

func (g *generator) cond() *cond {
	switch g.IntN(9) {
	case 0:
		return not(g.cond())
	case 1, 2:
		return join(pick(g, "&&", "||"), pick(g, g.conds...), g.cond())
	case 3:
		return g.atom()
	}
	return pick(g, g.conds...)
}

func (g *generator) action() *node {
	switch g.IntN(10) {
	case 0, 1, 2:
		return &node{head: g.fill("note(#)", "note($)", "note(@)", "note(i)", "poke()")}
	case 3, 4:
		return &node{head: g.fill("$ = #", "$ = @", "$++", "$--", "$ += @", "$, $ = @, @", "($) = #")}
	case 5, 6:
		return &node{head: g.fill("flag = true", "flag = false", "state = #", "state = #", "done = true", "ok = false", "ok = !ok", "flag, state = true, #")}
	case 7:
		return &node{head: g.fill("x = y", "x = #", "y -= x", "x /= y", `t = "a"`, `t += "b"`, "v = w", "v = nil", "v = $", "p = nil", "p = p.next",
			"p.n++", "p.next = nil", "s[#] = @", "s = s[1:]", "s = nil", "s = append(s[:0:0], #)", "m[#]++", "delete(m, #)", "clear(m)", "clear(s)",
			"$, ok = m[$]", "$, flag = v.(int)", "row[#]++", "box.n++", "box.node.n++", "copy(row[:], s)", "_ = @", "flag = $ > #")}
	case 8:
		return &node{head: g.fill("*q++", "*q = #", "q = &$", "hold(&$)", "hold(&i)", "hold(&box.n)", "hold(&row[#])", "bump()", "k.inc()", "k.show()",
			"keep(k.show)", "defer k.inc()", "defer k.show()", "defer note(@)", "defer bump()", "keep(func() { note(i) })", "keep(func() { note($) })",
			"keep(func() { $++ })", "keep(func() { i++ })", "keep(func() { flag = true })", "defer func() { note(flag, state) }()")}
	}
	name := pick(g, g.ints...)
	return &node{head: pick(g, name+g.fill(" := @", " := #")+"; note("+name+")", "var "+name+" int; note("+name+")",
		name+g.fill(" := #")+"; keep(func() { "+name+"++; note("+name+") })",
		"var flag bool; if flag { note(7) }", "flag := true; if flag { note(8) }")}
}

func (g *generator) jump(at place) *node {
	var jumps []string
	for _, label := range at.loops {
		jumps = append(jumps, "continue", "continue", "continue "+label)
	}
	for _, label := range at.exits {
		jumps = append(jumps, "break", "break", "break "+label)
	}
	for _, label := range at.ends {
		jumps = append(jumps, "goto "+label, "goto "+label)
	}
	if at.inLiteral || g.named {
		jumps = append(jumps, "return")
	}
	if !at.inLiteral {
		jumps = append(jumps, g.fill("return @, ok", "return #, true", "return $, flag", "return #, $ < #", "panic(#)"))
	}
	return &node{head: pick(g, jumps...)}
}

func (g *generator) body(at place) []*node {
	at.depth++
	var list []*node
	for range 1 + g.IntN(max(4-at.depth, 2)) {
		list = append(list, g.statement(at))
	}
	if at.depth > 1 && g.oneIn(4) {
		list = append(list, g.jump(at))
	}
	return list
}

func (g *generator) statement(at place) *node {
	if g.IntN(4) < at.depth {
		return g.action()
	}
	switch g.IntN(14) {
	case 0, 1, 2:
		return g.loop(at)
	case 3, 4:
		return g.choice(at)
	case 5:
		return g.jumping(at)
	case 6:
		return g.closure(at)
	case 7:
		return when(g.cond(), g.jump(at))
	}
	n := when(g.cond(), g.body(at)...)
	if g.oneIn(2) {
		n.alt = g.body(at)
	}
	g.addInit(n)
	return n
}

func (g *generator) addInit(n *node) {
	switch name := pick(g, g.ints...); g.IntN(8) {
	case 0:
		n.init = g.fill("$++", "poke()", "flag = true")
	case 1:
		n.init = name + " := " + g.number()
		first := n
		if n.hasClauses() {
			first = n.body[0]
		}
		first.body = slices.Insert(first.body, 0, line("note(%s)", name))
	}
}

func (g *generator) loop(at place) *node {
	n := &node{kind: loop, label: g.label()}
	at.loops, at.exits = append(slices.Clip(at.loops), n.label), append(slices.Clip(at.exits), n.label)
	n.body = g.body(at)
	if g.oneIn(3) {
		n.body = slices.Insert(n.body, 0, &node{head: g.fill("keep(func() { note(i) })", "hold(&i)", "defer func() { note(i) }()")})
	}
	bound := &cond{op: "<", text: "i", right: g.fill("2", "3", "len(s)")}
	switch g.IntN(6) {
	case 0, 1:
		n.init, n.cond, n.post = "i := 0", pick(g, bound, join("&&", bound, g.cond())), "i++"
		return n
	case 2:
		n.cond = join("&&", g.cond(), bound)
		n.body = slices.Insert(n.body, 0, line("i++"))
		return braces(line("i := 0"), n)
	case 3:
		n.body = slices.Insert(n.body, 0, when(not(bound), line("break")), line("i++"))
		return braces(line("i := 0"), n)
	}
	heads := []string{"i := range s", "_, i := range s", "i, $ := range s", "_, $ = range s", "$ = range t", "range s", "i := range t",
		"_, i := range row", "_, i := range &row", "_, row[#] = range s", "i := range map[int]int{@: 1}", "i := range filled(@)"}
	if g.modern {
		heads = append(heads, "i := range 3", "range $ & 3", "$ = range 2", "i := range upTo(@)", "$ = range upTo(2)", "range upTo(2)", "i := range rescuing")
	}
	n.kind, n.head = ranging, g.fill(heads...)
	if names, _, declares := strings.Cut(n.head, " := "); declares {
		n.body = slices.Insert(n.body, 0, line("note(%s)", strings.TrimPrefix(names, "_, ")))
	}
	return n
}

// choice returns a switch or a select. No two cases of a select are ever ready at once.
func (g *generator) choice(at place) *node {
	n := &node{kind: pick(g, tagless, tagless, tagged, choosing), label: g.label()}
	at.exits = append(slices.Clip(at.exits), n.label)
	var heads []string
	switch {
	case n.kind == tagless:
		heads = make([]string, 1+g.IntN(3))
	case n.kind == tagged:
		n.head, heads = g.fill("$", "state", "@ + $"), []string{"0", g.fill("1", "1, 2", "$", "bump()"), g.fill("3", "$", "echo($), $")}
	case g.oneIn(2):
		n.head, heads = g.fill("switch v.(type)", "switch v := v.(type)"), []string{"int", g.fill("nil", "string, nil"), g.fill("float64", "any", "*node")}
	default:
		n.head, heads = "select", []string{g.fill("$ = <-ch", "<-ch", "ch <- @", "$, flag = <-ch", "s[echo(#)] = <-ch"), g.fill("never <- echo(#)", "never <- @", "<-never")}
	}
	for _, head := range heads {
		c := &node{kind: clause, head: head, body: g.body(at)}
		if n.kind == tagless {
			c.cond = g.cond()
		}
		n.body = append(n.body, c)
	}
	if n.head == "select" || g.oneIn(2) {
		n.body = append(n.body, &node{kind: clause, body: g.body(at)})
	}
	g.Shuffle(len(n.body), func(i, j int) { n.body[i], n.body[j] = n.body[j], n.body[i] })
	if first := n.body[0]; strings.Contains(n.head, ":=") {
		first.body = slices.Insert(first.body, 0, line("note(v)"))
	} else if n.kind != choosing && len(n.body) > 1 && g.oneIn(4) {
		first.body = append(first.body, line("fallthrough"))
	}
	if n.kind != choosing {
		g.addInit(n)
	}
	return n
}

func (g *generator) jumping(at place) *node {
	target := &node{kind: jumpTarget, label: g.label()}
	if g.oneIn(2) {
		at.ends = append(slices.Clip(at.ends), target.label)
		return braces(when(g.cond(), line("goto %s", target.label)), braces(g.body(at)...), target)
	}
	again := when(join("&&", &cond{op: "<", text: "j", right: "2"}, g.cond()), line("j++"), line("goto %s", target.label))
	return braces(slices.Concat([]*node{line("j := 0"), target}, g.body(at), []*node{again})...)
}

func (g *generator) closure(at place) *node {
	n := &node{kind: literal, body: g.body(place{depth: at.depth, inLiteral: true})}
	n.head, n.post, _ = strings.Cut(g.fill("func()|()", "defer func()|()", "defer func()|()", "keep(func()|)", "func($ int)|(@)"), "|")
	if strings.HasPrefix(n.head, "defer") && g.oneIn(2) {
		rescue := when(&cond{op: "!=", text: "recover()", right: "nil"}, line("note(9)"), g.action())
		n.body = slices.Insert(n.body, 0, rescue)
	}
	return n
}

// function returns the statements of a function, without its first declarations and last return.
func (g *generator) function() []*node {
	g.named = g.oneIn(2)
	g.ints = []string{"a", pick(g, "b", "c"), pick(g, "a", "c", "r", "g")}
	g.conds = []*cond{g.atom(), g.atom(), g.atom()}
	list := g.body(place{})
	if g.oneIn(4) {
		list = slices.Insert(list, 0, line("defer func() { note(recover() != nil) }()"))
	}
	return list
}

// locals declares the local variables that text mentions.
func (g *generator) locals(text string) string {
	declared := ""
	for _, local := range [][2]string{
		{"bump", "bump := func() int { a++; return a & 3 }"}, {"q", "q := &c"}, {"c", "c := 1"}, {"i", "i := 0; note(i)"},
		{"k", "var k counter"}, {"box", "box := cell{1, p}"}, {"row", "row := [3]int{1, 0, 2}"}, {"ch", "ch := buffered(b)"},
		{"flag", "flag := false"}, {"state", "var state int"}, {"r", "r := 0"}, {"done", "done := false"},
	} {
		isResult := g.named && (local[0] == "r" || local[0] == "done")
		if !isResult && mentions(declared+text, local[0]) {
			declared = local[1] + "\n" + declared
		}
	}
	return declared
}
