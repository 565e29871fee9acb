// Package randgo makes pairs of random Go functions, for a differential test.
//
// A function is a tree of control flow with text at its leaves. The second of a
// pair comes from the first by rewrites, which keep its behaviour, and perhaps
// by a mutation: a slip of one token, or a refactoring that is right only under
// a condition that nobody checked. Names and conditions come from small pools,
// so that facts are often tested again after something may have changed them.
// Nothing here tracks scopes: what the type checker refuses is thrown away.
package randgo

import (
	"fmt"
	"regexp"
	"strings"
)

// Tick marks each place that a run passes when it goes round. It is a comment,
// so the checker sees loops without actions, and a runner can put a call there.
const Tick = "/*tick*/"

type kind uint8

const (
	simple     kind = iota // head
	branch                 // if init; cond { body } else { alt }
	loop                   // for init; cond; post { body }
	ranging                // for head { body }
	tagless                // switch init; { body }, of clauses with cond
	tagged                 // switch init; head { body }, of clauses with head
	choosing               // head { body }: a type switch or select, of clauses with head
	clause                 // the default has neither head nor cond
	block                  // { body }
	literal                // head { body } post: a statement around a function literal
	jumpTarget             // label:
)

type node struct {
	kind                    kind
	label, init, head, post string
	cond                    *cond
	body, alt               []*node
}

// A cond is a Boolean expression: text alone, a comparison of text with right,
// or a connective of args.
type cond struct {
	op          string
	text, right string
	float       bool
	args        []*cond
}

func line(format string, args ...any) *node { return &node{head: fmt.Sprintf(format, args...)} }
func braces(body ...*node) *node            { return &node{kind: block, body: body} }
func when(c *cond, body ...*node) *node     { return &node{kind: branch, cond: c, body: body} }
func not(c *cond) *cond                     { return &cond{op: "!", args: []*cond{c}} }
func join(op string, a, b *cond) *cond      { return &cond{op: op, args: []*cond{a, b}} }

func (c *cond) String() string {
	switch {
	case c == nil:
		return ""
	case c.op == "":
		return c.text
	case len(c.args) == 0:
		return c.text + " " + c.op + " " + c.right
	case c.op == "!":
		return "!(" + c.args[0].String() + ")"
	}
	return "(" + c.args[0].String() + " " + c.op + " " + c.args[1].String() + ")"
}

func clone(list []*node) []*node {
	var copied []*node
	for _, n := range list {
		c := *n
		c.body, c.alt = clone(n.body), clone(n.alt)
		copied = append(copied, &c)
	}
	return copied
}

// everyNode lists the statements of a tree, parents first.
func everyNode(list []*node) []*node {
	var all []*node
	for _, n := range list {
		all = append(append(append(all, n), everyNode(n.body)...), everyNode(n.alt)...)
	}
	return all
}

func mentions(text, word string) bool {
	for from := 0; ; {
		i := strings.Index(text[from:], word)
		if i < 0 {
			return false
		}
		start, end := from+i, from+i+len(word)
		if (start == 0 || !isWordByte(text[start-1])) && (end == len(text) || !isWordByte(text[end])) {
			return true
		}
		from = end
	}
}

func isWordByte(b byte) bool {
	return 'a' <= b && b <= 'z' || 'A' <= b && b <= 'Z' || '0' <= b && b <= '9'
}

// source prints statements, without the labels that nothing jumps to.
func source(list []*node) string {
	text := statements(list)
	return regexp.MustCompile(`(?m)^L\d+:\n`).ReplaceAllStringFunc(text, func(label string) string {
		if strings.Contains(text, " "+label[:len(label)-2]+"\n") {
			return label
		}
		return ""
	})
}

func statements(list []*node) string {
	var out strings.Builder
	for _, n := range list {
		if n.label != "" {
			out.WriteString(n.label + ":\n")
		}
		out.WriteString(n.String() + "\n")
	}
	return out.String()
}

func (n *node) String() string {
	init, body := "", statements(n.body)
	if n.init != "" {
		init = n.init + "; "
	}
	switch n.kind {
	case branch:
		text := fmt.Sprintf("if %s%s {\n%s}", init, n.cond, body)
		if len(n.alt) == 1 && n.alt[0].kind == branch && n.alt[0].label == "" {
			return text + " else " + n.alt[0].String()
		} else if len(n.alt) > 0 {
			return text + " else {\n" + statements(n.alt) + "}"
		}
		return text
	case loop:
		if n.init == "" && n.post == "" {
			return fmt.Sprintf("for %s { %s\n%s}", n.cond, Tick, body)
		}
		return fmt.Sprintf("for %s; %s; %s { %s\n%s}", n.init, n.cond, n.post, Tick, body)
	case ranging:
		return fmt.Sprintf("for %s { %s\n%s}", n.head, Tick, body)
	case tagless, tagged:
		return fmt.Sprintf("switch %s%s {\n%s}", init, n.head, body)
	case clause:
		if n.isDefault() {
			return "default:\n" + body
		}
		return fmt.Sprintf("case %s%s:\n%s", n.head, n.cond, body)
	case choosing, block, literal:
		return fmt.Sprintf("%s {\n%s}%s", n.head, body, n.post)
	case jumpTarget:
		return "; " + Tick
	}
	return n.head
}

func (n *node) isDefault() bool { return n.head == "" && n.cond == nil }
func (n *node) isLoop() bool    { return n.kind == loop || n.kind == ranging }
func (n *node) hasClauses() bool {
	return n.kind == tagless || n.kind == tagged || n.kind == choosing
}
