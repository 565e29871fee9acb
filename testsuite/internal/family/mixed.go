package family

import (
	"fmt"
	"math/rand/v2"
	"strings"
)

// Mixed returns the text of a random while-program of n statements that can
// finish, over 100 tests or, with variables, over 100 variables.
func Mixed(n int, variables bool) []byte {
	w := mixer{rand: rand.New(rand.NewPCG(3, 4)), left: n, variables: variables}
	for w.left > 0 {
		w.statement(0)
	}
	return w.text
}

type mixer struct {
	rand      *rand.Rand
	text      []byte
	left      int
	variables bool
}

func (w *mixer) line(depth int, text string) {
	w.text = append(append(append(w.text, strings.Repeat("    ", depth)...), text...), '\n')
}

func (w *mixer) name(prefix string) string { return fmt.Sprint(prefix, w.rand.IntN(100)) }

func (w *mixer) statement(depth int) {
	w.left--
	switch roll := w.rand.IntN(100); {
	case roll < 68+4*depth:
		w.line(depth, w.action())
		return
	case roll < 93:
		w.line(depth, "if "+w.condition()+" {")
		if w.block(depth + 1); w.rand.IntN(2) == 0 {
			w.line(depth, "} else {")
			w.block(depth + 1)
		}
	default:
		w.line(depth, "while "+w.condition()+" {")
		w.block(depth + 1)
		w.left--
		w.line(depth+1, w.name("step"))
	}
	w.line(depth, "}")
}

func (w *mixer) block(depth int) {
	for range 1 + w.rand.IntN(3) {
		w.statement(depth)
	}
}

func (w *mixer) action() string {
	switch roll := w.rand.IntN(10); {
	case !w.variables || roll == 0:
		return w.name("p")
	case roll < 3:
		return fmt.Sprintf("%s = %d", w.name("x"), w.rand.IntN(5))
	case roll < 5:
		return fmt.Sprintf("print(%s)", w.name("x"))
	}
	return fmt.Sprintf("%s = %s + %d", w.name("x"), w.name("x"), 1+w.rand.IntN(9))
}

// condition reads nothing twice, so no loop is endless on its own.
func (w *mixer) condition() string {
	subject := w.rand.IntN(100)
	text := w.test(subject)
	for w.rand.IntN(3) == 0 {
		subject = (subject + 7) % 100
		text += []string{" && ", " || "}[w.rand.IntN(2)] + w.test(subject)
	}
	return text
}

func (w *mixer) test(subject int) string {
	if !w.variables {
		return fmt.Sprint([]string{"b", "b", "!b"}[w.rand.IntN(3)], subject)
	}
	return fmt.Sprintf("x%d %s %d", subject, []string{"<", ">", "==", "!="}[w.rand.IntN(4)], w.rand.IntN(5))
}
