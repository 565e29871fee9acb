package diagram

import (
	"bufio"
	"fmt"
	"strings"
	"unicode"

	"github.com/whilec/whilec/frontend"
	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
)

// WriteDOT writes a Graphviz graph. A state that accepts has two rings, and
// unless it always does, a double arrow to the condition.
func WriteDOT(w *bufio.Writer, a *gkat.Automaton) {
	fmt.Fprint(w, `digraph automaton {
  rankdir=LR
  node [shape=circle, fontname=Helvetica]
  edge [fontname=Helvetica]
  start [shape=point]
  start -> 0
`)
	for id, s := range a.States {
		if s.Accept.Op != ir.OpFalse {
			fmt.Fprintf(w, "  %d [shape=doublecircle]\n", id)
		}
		if s.Accept.Op != ir.OpFalse && s.Accept.Op != ir.OpTrue {
			fmt.Fprintf(w, "  accept%d [shape=plaintext, width=0, label=%s]\n", id, quoteDOT(frontend.PrintTest(s.Accept)))
			fmt.Fprintf(w, "  %d -> accept%[1]d [color=\"black:invis:black\", arrowhead=empty]\n", id)
		}
		for _, t := range s.Transitions {
			fmt.Fprintf(w, "  %d -> %d [label=%s]\n", id, t.To, quoteDOT(label(t)))
		}
	}
	fmt.Fprint(w, "}\n")
}

const (
	// A label is broken at the first connective after this many characters.
	wrapColumn = 32
	// Graphviz reads no string of more than 16 KB, but joins shorter ones.
	maxString = 8000
)

// quoteDOT returns a label that shows text as it is. Graphviz gives a meaning
// to backslashes, and also to entities such as &lt;.
func quoteDOT(text string) string {
	var b strings.Builder
	b.WriteByte('"')
	column, begun := 0, 0
	for i, r := range text {
		if b.Len()-begun > maxString {
			b.WriteString(`" + "`)
			begun = b.Len()
		}
		switch rest := text[i:]; {
		case r == '"' || r == '\\':
			b.WriteString(`\` + string(r))
		case r == '&' && !strings.HasPrefix(rest, "& ") && !strings.HasPrefix(rest, "&&"):
			b.WriteString("&amp;")
		case unicode.IsControl(r):
			fmt.Fprintf(&b, `\\u%04x`, r)
		case column >= wrapColumn && (strings.HasPrefix(rest, " && ") || strings.HasPrefix(rest, " || ") || strings.HasPrefix(rest, " | ")):
			b.WriteString(`\n`)
			column = 0
		default:
			b.WriteRune(r)
		}
		column++
	}
	return b.String() + `"`
}
