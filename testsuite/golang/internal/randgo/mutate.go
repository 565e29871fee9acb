package randgo

import (
	"go/scanner"
	"go/token"
	"slices"
	"strings"
)

// mutations are refactorings made without checking that they are right.
func mutations() []edit {
	return []edit{
		retest, retest, retest, splitIf, splitIf, sink, sink, needlessTest, swapOperands, forgetNaN, forgetBreaks, captureBreaks,
		unloop, postToBody, leakInit, swapNeighbours, dropStatement, unwrap, rangeToIndex, moveDeclaration,
	}
}

// retest tests a condition again, further down the arm that it chose.
func retest(g *generator, n *node) bool {
	if n.cond == nil || len(n.body) == 0 {
		return false
	}
	inner := pick(g, everyNode(n.body)...)
	if inner.kind == clause || inner.kind == jumpTarget {
		return false
	}
	copied := *inner
	*inner = *when(n.cond, &copied)
	return true
}

// splitIf makes two ifs of one.
func splitIf(g *generator, n *node) bool {
	if n.kind != branch || n.init != "" {
		return false
	}
	if len(n.alt) > 0 {
		*n = *braces(when(n.cond, n.body...), when(not(n.cond), n.alt...))
		return true
	}
	cut := g.IntN(len(n.body) + 1)
	*n = *braces(when(n.cond, slices.Clone(n.body[:cut])...), when(n.cond, n.body[cut:]...))
	return true
}

// sink moves a statement into both arms of the if that follows it.
func sink(_ *generator, n *node) bool {
	for i := 1; i < len(n.body); i++ {
		if next := n.body[i]; next.kind == branch && n.body[i-1].kind == simple {
			moved := n.body[i-1 : i]
			next.body, next.alt = append(clone(moved), next.body...), append(clone(moved), next.alt...)
			n.body = slices.Delete(n.body, i-1, i)
			return true
		}
	}
	return false
}

func needlessTest(g *generator, n *node) bool {
	if n.kind != simple {
		return false
	}
	copied := []*node{n}
	*n = node{kind: branch, cond: g.cond(), body: clone(copied), alt: clone(copied)}
	return true
}

func swapOperands(_ *generator, n *node) bool {
	switch c := n.cond; {
	case c == nil || c.op == "" || c.op == "!":
		return false
	case len(c.args) == 2:
		n.cond = join(c.op, c.args[1], c.args[0])
	default:
		n.cond = &cond{op: strings.NewReplacer("<", ">", ">", "<").Replace(c.op), text: c.right, right: c.text, float: c.float}
	}
	return true
}

func forgetNaN(_ *generator, n *node) bool {
	if n.cond == nil || negate(n.cond, true).String() == negate(n.cond, false).String() {
		return false
	}
	n.cond = not(negate(n.cond, true))
	return true
}

func forgetBreaks(_ *generator, n *node) bool {
	if n.kind != tagless && n.kind != tagged {
		return false
	}
	*n = *braces(chain(n)...)
	return true
}

func captureBreaks(g *generator, n *node) bool {
	if n.kind != branch || retarget([]*node{n}, "break", "break") == 0 {
		return false
	}
	*n = asSwitch(n, g.label())
	return true
}

func postToBody(_ *generator, n *node) bool {
	if n.kind != loop || n.post == "" {
		return false
	}
	n.body, n.post = []*node{braces(n.body...), {head: n.post}}, ""
	return true
}

func leakInit(_ *generator, n *node) bool {
	i := slices.IndexFunc(n.body, func(part *node) bool { return part.init != "" })
	if i < 0 {
		return false
	}
	init := &node{head: n.body[i].init}
	n.body[i].init = ""
	n.body = slices.Insert(n.body, i, init)
	return true
}

func swapNeighbours(g *generator, n *node) bool {
	if len(n.body) < 2 {
		return false
	}
	i := g.IntN(len(n.body) - 1)
	n.body[i], n.body[i+1] = n.body[i+1], n.body[i]
	return true
}

func dropStatement(g *generator, n *node) bool {
	if len(n.body) == 0 || n.head == "select" {
		return false
	}
	i := g.IntN(len(n.body))
	if n.body[i].kind == jumpTarget {
		return false
	}
	n.body = slices.Delete(n.body, i, i+1)
	return true
}

// unwrap puts a body in place of the if or function literal around it.
func unwrap(_ *generator, n *node) bool {
	if n.kind != branch && n.kind != literal {
		return false
	}
	*n = *braces(append([]*node{{head: n.init}}, n.body...)...)
	return true
}

func rangeToIndex(_ *generator, n *node) bool {
	bound, ok := map[string]string{"i := range s": "len(s)", "i := range t": "len(t)", "i := range 3": "3"}[n.head]
	if ok {
		n.kind, n.head, n.init, n.cond, n.post = loop, "", "i := 0", &cond{op: "<", text: "i", right: bound}, "i++"
	}
	return ok
}

// moveDeclaration declares a variable of a loop once, before the loop.
func moveDeclaration(_ *generator, n *node) bool {
	if !n.isLoop() {
		return false
	}
	for _, text := range declarations(n) {
		if name, _, ok := strings.Cut(*text, " := "); ok && token.IsIdentifier(name) {
			*text = strings.Replace(*text, " := ", " = ", 1)
			inner := *n
			*n = *braces(line("var %s int", name), &inner)
			return true
		}
	}
	return false
}

// declarations lists the texts of a loop that may declare a variable, innermost first.
func declarations(n *node) []*string {
	var texts []*string
	for _, part := range n.body {
		if part.kind == simple {
			texts = append(texts, &part.head)
		}
	}
	return append(texts, &n.init, &n.head)
}

// slip replaces one token with another of its class.
func (g *generator) slip(text string, classes []string) string {
	var slips []string
	var scan scanner.Scanner
	file := token.NewFileSet().AddFile("", -1, len(text))
	scan.Init(file, []byte(text), nil, 0)
	for pos, tok, word := scan.Scan(); tok != token.EOF; pos, tok, word = scan.Scan() {
		if word == "" {
			word = tok.String()
		}
		others := []string{}
		if word == "defer" || word == "fallthrough" || word == "!" {
			others = append(others, "")
		}
		for _, class := range classes {
			if members := strings.Fields(class); slices.Contains(members, word) {
				others = slices.DeleteFunc(members, func(member string) bool { return member == word })
			}
		}
		if at := file.Offset(pos); len(others) > 0 {
			slips = append(slips, text[:at]+pick(g, others...)+text[at+len(word):])
		}
	}
	return pick(g, append(slips, text)...)
}
