package values_test

import (
	"fmt"
	"slices"
	"strings"
)

// A variable is the index of a name in names.
type variable int

// The variables. Only rewrites use temp, and only counted loops the counters.
const (
	firstPrivate variable = 4 // those before it are public, as is the second counter
	temp         variable = 6
	firstCounter variable = 7
	variables             = 9
	names                 = "xyzwstuij"
)

func (v variable) String() string { return names[v : v+1] }
func (v variable) isPublic() bool { return v < firstPrivate || v == firstCounter+1 }

// A node is an expression or a statement. Its op is an operator or a keyword of
// the while-language, or one of the words in [node.String] and [interpreter.value].
type node struct {
	op   string
	v    variable
	n    int64
	args []*node
}

func form(op string, args ...*node) *node { return &node{op: op, args: args} }
func num(n int64) *node                   { return &node{op: "num", n: n} }
func get(v variable) *node                { return &node{op: "var", v: v} }
func set(v variable, e *node) *node       { return &node{op: "set", v: v, args: []*node{e}} }
func seq(parts ...*node) *node            { return form("seq", parts...) }
func add(v variable, e *node) *node       { return set(v, form("+", get(v), e)) }

// mapped returns a copy of n in which change has replaced each node, from the leaves up.
func (n *node) mapped(change func(*node) *node) *node {
	c := *n
	c.args = slices.Clone(n.args)
	for i, arg := range c.args {
		c.args[i] = arg.mapped(change)
	}
	return change(&c)
}

func (n *node) reads(v variable) bool {
	return n.op == "var" && n.v == v || slices.ContainsFunc(n.args, func(a *node) bool { return a.reads(v) })
}

func relations() []string { return []string{"!=", "==", "<", ">=", ">", "<="} }

// String writes n in the while-language, as far as that can say it.
func (n *node) String() string {
	a := make([]string, len(n.args))
	for i, arg := range n.args {
		a[i] = arg.String()
	}
	switch n.op {
	case "num":
		return fmt.Sprint(n.n)
	case "var":
		return n.v.String()
	case "neg":
		return "-(" + a[0] + ")"
	case "!":
		return "!(" + a[0] + ")"
	case "set":
		return n.v.String() + " = " + a[0] + ";"
	case "input":
		return "input " + n.v.String() + ";"
	case "seq":
		return strings.Join(a, "\n")
	case "if":
		return "if " + a[0] + " {\n" + a[1] + "\n} else {\n" + a[2] + "\n}"
	case "while":
		return "while " + a[0] + " {\n" + a[1] + "\n}"
	case "do":
		return "do {\n" + a[1] + "\n} while " + a[0] + ";"
	case "assert":
		return "assert " + a[0] + ";"
	case "break", "continue", "return", "p", "q":
		return n.op + ";"
	case "goto":
		return fmt.Sprintf("goto L%d;", n.n)
	case "label":
		return fmt.Sprintf("L%d: skip;", n.n)
	case "coin":
		return `"coin?"`
	case "print", "send":
		return n.op + "(" + strings.Join(a, ", ") + ");"
	case "field", "setfield":
		return fmt.Sprintf("%s%d(%s)", n.op, n.n, strings.Join(a, ", "))
	case "both":
		return fmt.Sprintf("%v, %v = %s, %s;", n.v, variable(n.n), a[0], a[1])
	}
	if n.op[0] < 'a' || n.op == "||" {
		return "(" + a[0] + " " + n.op + " " + a[1] + ")"
	}
	return n.op + "(" + strings.Join(a, ", ") + ")"
}

// source returns the program whose body is n. A private variable starts at its index.
func source(n *node) string { return "var s = 4, t = 5, u = 6, i = 7;\n" + n.String() + "\n" }
