package diagram

import (
	"bufio"
	"fmt"
	"strings"

	"github.com/whilec/whilec/frontend"
	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
)

// WriteEquations writes the Salomaa system, an equation a line, in the notation
// of GKAT terms. Its unions group to the right, and the last operand is what the
// state accepts.
func WriteEquations(w *bufio.Writer, a *gkat.Automaton) {
	x := indeterminate(a)
	term := func(s *ir.Stmt) string { return statement(s, frontend.GKAT) }
	for id, s := range a.States {
		fmt.Fprintf(w, "%s%d =", x, id)
		always := false
		for _, t := range s.Transitions {
			fmt.Fprintf(w, " %s · %s%d", term(ir.Perform(t.Action)), x, t.To)
			if always = t.Guard.Op == ir.OpTrue; !always {
				fmt.Fprintf(w, " +[%s]", term(ir.Assert(t.Guard)))
			}
		}
		switch accept := term(ir.Assert(s.Accept)); {
		case always:
			fmt.Fprintln(w)
		case len(s.Transitions) > 0 && (s.Accept.Op == ir.OpAnd || s.Accept.Op == ir.OpOr):
			fmt.Fprintf(w, " (%s)\n", accept)
		default:
			fmt.Fprintf(w, " %s\n", accept)
		}
	}
}

// indeterminate returns a prefix that no test or action has before a number.
func indeterminate(a *gkat.Automaton) string {
	taken := map[string]bool{}
	take := func(name string) {
		if prefix := strings.TrimRight(name, "0123456789"); prefix != name {
			taken[prefix] = true
		}
	}
	var takeAll func(t *ir.Test)
	takeAll = func(t *ir.Test) {
		if t.Op == ir.OpPrimitive {
			take(t.Primitive.Name)
		}
		for _, arg := range t.Args {
			takeAll(arg)
		}
	}
	for _, s := range a.States {
		takeAll(s.Accept)
		for _, t := range s.Transitions {
			take(t.Action.Name)
			takeAll(t.Guard)
		}
	}
	prefix := "x"
	for taken[prefix] {
		prefix += "_"
	}
	return prefix
}
