package counterexample

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
)

// A long list is shown by this many items at each end.
const (
	stepsAtEachEnd = 5
	testsAtEachEnd = 6
)

// Note goes with every report of a difference.
const Note = "note: actions are compared as written, so `x = x + 2` and `x = 2 + x` are different actions"

// maxName is how many characters of an action or a test are shown.
const maxName = 200

// Brief returns the user's text for an action or a test, fit for one line of a
// message: with its middle cut if it is long, and quoted if it is unprintable.
func Brief(text string) string {
	if runes := []rune(text); len(runes) > maxName {
		text = string(runes[:maxName/2]) + " ... " + string(runes[len(runes)-maxName/2:])
	}
	if !utf8.ValidString(text) || strings.ContainsFunc(text, unicode.IsControl) {
		return strconv.Quote(text)
	}
	return text
}

// A Side names one of the two programs.
type Side struct {
	File string
	Role string // such as "the first program", where File does not tell them apart
}

// A Printer writes counterexamples as text.
type Printer struct {
	Left, Right Side
	// Test writes a primitive test or its negation.
	Test func(*ir.Test) string
}

// Text returns c as lines of text.
func (p Printer) Text(c *gkat.Counterexample) string {
	split := slices.IndexFunc(c.Steps, func(s gkat.Step) bool { return !shared(s) })
	var b strings.Builder
	lead := "At the start"
	if split > 0 {
		b.WriteString("Both programs begin alike:\n")
		p.steps(&b, c.Steps[:split], 1)
		lead = "Then"
	}
	step := c.Steps[split]
	if len(step.Tests) > 0 {
		lead += ", when " + p.condition(step.Tests)
	}
	fmt.Fprintf(&b, "%s:\n  %s\n  %s\n", lead, p.Left.does(step.Left), p.Right.does(step.Right))

	if rest := c.Steps[split+1:]; len(rest) > 0 {
		survivor := p.Left
		if rest[len(rest)-1].Left == nil {
			survivor = p.Right
		}
		name := survivor.Name()
		if len(rest) == 1 && len(rest[0].Tests) == 0 {
			fmt.Fprintf(&b, "After that %s finishes.\n", name)
		} else {
			fmt.Fprintf(&b, "From there %s can finish:\n", name)
			p.steps(&b, rest, split+2)
		}
	}
	return b.String()
}

func acts(m *gkat.Move) bool { return m != nil && m.Outcome == gkat.Act }

func shared(s gkat.Step) bool {
	return acts(s.Left) && acts(s.Right) && s.Left.Action.Name == s.Right.Action.Name
}

// steps lists steps on which the sides that are still in the run agree,
// numbered from first.
func (p Printer) steps(b *strings.Builder, steps []gkat.Step, first int) {
	lines := abridge(len(steps), stepsAtEachEnd, "... %d more steps (--json lists them all)", func(i int) string {
		return fmt.Sprintf("%d. %s", first+i, p.step(steps[i]))
	})
	for _, line := range lines {
		fmt.Fprintf(b, "  %s\n", line)
	}
}

func (p Printer) step(s gkat.Step) string {
	var text string
	if len(s.Tests) > 0 {
		text = "when " + p.condition(s.Tests) + ": "
	}
	move := cmp.Or(s.Left, s.Right)
	if !acts(move) {
		return text + "it " + deed(move)
	}
	var places []string
	if s.Left != nil {
		places = append(places, p.Left.place(s.Left.Pos))
	}
	if s.Right != nil {
		places = append(places, p.Right.place(s.Right.Pos))
	}
	return fmt.Sprintf("%s%s  (%s)", text, Brief(move.Action.String()), strings.Join(slices.Compact(places), ", "))
}

func (p Printer) condition(literals []gkat.Literal) string {
	tests := conjuncts(literals)
	return strings.Join(abridge(len(tests), testsAtEachEnd, "... %d more tests ...", func(i int) string {
		return Brief(p.Test(tests[i]))
	}), " && ")
}

// abridge returns n items, or only those at each end with the count of the
// others, formatted by gap, between them.
func abridge(n, atEachEnd int, gap string, item func(int) string) []string {
	var items []string
	for i := 0; i < n; i++ {
		if hidden := n - 2*atEachEnd; i == atEachEnd && hidden > 2 {
			items = append(items, fmt.Sprintf(gap, hidden))
			i += hidden
		}
		items = append(items, item(i))
	}
	return items
}

func (s Side) place(pos ir.Pos) string {
	if pos.Line == 0 {
		return s.File
	}
	return fmt.Sprintf("%s:%d", s.File, pos.Line)
}

// Name returns what a sentence calls the side.
func (s Side) Name() string { return cmp.Or(s.Role, s.File) }

// At returns what a sentence calls the side at a place in it.
func (s Side) At(pos ir.Pos) string {
	switch {
	case s.Role == "":
		return s.place(pos)
	case pos.Line == 0:
		return s.Role
	}
	return fmt.Sprintf("%s (%s)", s.Role, s.place(pos))
}

// does returns the sentence that tells what this side does.
func (s Side) does(m *gkat.Move) string { return s.At(m.Pos) + " " + deed(m) }

func deed(m *gkat.Move) string {
	switch {
	case m.Outcome == gkat.Act:
		return "performs " + Brief(m.Action.String())
	case m.Outcome == gkat.Accept:
		return "finishes"
	case m.Spins:
		return "goes round for ever without an action"
	}
	return "fails"
}
