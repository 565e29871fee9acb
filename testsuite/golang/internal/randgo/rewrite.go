package randgo

import (
	"slices"
	"strings"
)

// An edit changes a statement in place, and reports whether it applied.
type edit func(g *generator, n *node) bool

func rewrites() []edit {
	return []edit{invert, invert, splitAnd, respell, switchToIfs, ifToSwitch, guardToBreak, loopToGoto, breakToFlag, earlyContinue, liftInit}
}

// apply makes one of the edits somewhere in the tree.
func (g *generator) apply(root *node, edits []edit) {
	nodes := everyNode([]*node{root})
	for range 200 {
		change := pick(g, edits...)
		for _, i := range g.Perm(len(nodes)) {
			if change(g, nodes[i]) {
				return
			}
		}
	}
}

// retarget replaces each bare break or continue that leaves the statements, and counts them.
func retarget(list []*node, jump, with string) int {
	count := 0
	for _, n := range list {
		switch {
		case n.kind == simple && n.head == jump:
			n.head = with
			count++
		case n.isLoop(), n.kind == literal, n.hasClauses() && jump == "break":
		default:
			count += retarget(n.body, jump, with) + retarget(n.alt, jump, with)
		}
	}
	return count
}

// relabel replaces a jump that names a label.
func relabel(list []*node, jump, with string) {
	for _, n := range everyNode(list) {
		if n.kind == simple && n.head == jump {
			n.head = with
		}
	}
}

func negated(relation string) string {
	return map[string]string{"<": ">=", ">=": "<", ">": "<=", "<=": ">", "==": "!=", "!=": "=="}[relation]
}

// negate pushes a negation down to the comparisons. Careless, it forgets NaN.
func negate(c *cond, careless bool) *cond {
	switch {
	case c.op == "!":
		return c.args[0]
	case c.op == "&&":
		return join("||", negate(c.args[0], careless), negate(c.args[1], careless))
	case c.op == "||":
		return join("&&", negate(c.args[0], careless), negate(c.args[1], careless))
	case c.op == "" || c.float && !careless && c.op != "==" && c.op != "!=":
		return not(c)
	}
	return &cond{op: negated(c.op), text: c.text, right: c.right, float: c.float}
}

func invert(g *generator, n *node) bool {
	if n.kind != branch {
		return false
	}
	n.cond, n.body, n.alt = pick(g, not(n.cond), negate(n.cond, false)), n.alt, n.body
	return true
}

func respell(_ *generator, n *node) bool {
	if n.cond == nil {
		return false
	}
	n.cond = not(negate(n.cond, false))
	return true
}

func splitAnd(_ *generator, n *node) bool {
	if n.kind != branch || n.cond.op != "&&" {
		return false
	}
	inner := &node{kind: branch, cond: n.cond.args[1], body: n.body, alt: clone(n.alt)}
	n.cond, n.body = n.cond.args[0], []*node{inner}
	return true
}

// chain returns the if-chain of a switch's clauses, with no regard for breaks.
func chain(n *node) []*node {
	rest := []*node{braces()}
	if i := slices.IndexFunc(n.body, (*node).isDefault); i >= 0 {
		rest = []*node{braces(n.body[i].body...)}
	}
	for _, c := range slices.Backward(n.body) {
		if c.isDefault() {
			continue
		}
		test := c.cond
		if test == nil {
			test = &cond{text: n.head + " == " + strings.ReplaceAll(c.head, ", ", " || "+n.head+" == ")}
		}
		rest = []*node{{kind: branch, cond: test, body: c.body, alt: rest}}
	}
	return slices.Insert(rest, 0, &node{head: n.init})
}

func switchToIfs(g *generator, n *node) bool {
	if n.kind != tagless || mentions(n.String(), "fallthrough") {
		return false
	}
	end := &node{kind: jumpTarget, label: g.label()}
	retarget(n.body, "break", "goto "+end.label)
	relabel(n.body, "break "+n.label, "goto "+end.label)
	*n = *braces(append(chain(n), end)...)
	return true
}

func asSwitch(n *node, label string) node {
	return node{kind: tagless, label: label, init: n.init, body: []*node{{kind: clause, cond: n.cond, body: n.body}, {kind: clause, body: n.alt}}}
}

func ifToSwitch(g *generator, n *node) bool {
	if n.kind != branch || retarget([]*node{n}, "break", "break") > 0 {
		return false
	}
	*n = asSwitch(n, g.label())
	return true
}

func guardToBreak(_ *generator, n *node) bool {
	if n.kind != loop || n.cond == nil {
		return false
	}
	n.cond, n.body = nil, []*node{when(negate(n.cond, false), line("break")), braces(n.body...)}
	return true
}

func loopToGoto(g *generator, n *node) bool {
	return n.init == "" && unloop(g, n)
}

// unloop writes a loop with gotos, so that all iterations share its variables.
func unloop(g *generator, n *node) bool {
	if n.kind != loop || n.cond == nil {
		return false
	}
	top, next, end := &node{kind: jumpTarget, label: g.label()}, &node{kind: jumpTarget, label: g.label()}, &node{kind: jumpTarget, label: g.label()}
	for jump, target := range map[string]*node{"break": end, "continue": next} {
		retarget(n.body, jump, "goto "+target.label)
		relabel(n.body, jump+" "+n.label, "goto "+target.label)
	}
	*n = *braces(&node{head: n.init}, top, when(n.cond, braces(n.body...), next, &node{head: n.post}, line("goto %s", top.label)), end)
	return true
}

func breakToFlag(g *generator, n *node) bool {
	if n.kind != loop || n.post != "" || retarget(n.body, "break", "break") == 0 {
		return false
	}
	name := "stop" + g.label()
	retarget(n.body, "break", name+" = true; continue")
	inner, going := *n, not(&cond{text: name})
	if inner.cond = going; n.cond != nil {
		inner.cond = join("&&", going, n.cond)
	}
	*n = *braces(line("%s := false", name), &inner)
	return true
}

func earlyContinue(_ *generator, n *node) bool {
	if !n.isLoop() || len(n.body) == 0 {
		return false
	}
	last := n.body[len(n.body)-1]
	if last.kind != branch || last.init != "" {
		return false
	}
	*last = *braces(when(negate(last.cond, false), braces(last.alt...), line("continue")), braces(last.body...))
	return true
}

func liftInit(_ *generator, n *node) bool {
	if n.init == "" || n.kind == loop {
		return false
	}
	inner := *n
	inner.init = ""
	*n = *braces(&node{head: n.init}, &inner)
	return true
}
