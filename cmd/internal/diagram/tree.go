package diagram

import (
	"bufio"
	"fmt"
	"strconv"
	"unicode/utf8"

	"github.com/whilec/whilec/frontend"
	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
)

// MaxTreeSize bounds the characters of a tree of more than one level.
const MaxTreeSize = 4_000_000

// An Unfolding is the behaviour tree of an automaton. Each level reads one atom.
type Unfolding struct {
	automaton *gkat.Automaton
	branches  map[int][]branch // by state, once it is needed
}

// A branch is a line of the tree.
type branch struct {
	text string
	to   int // the state below it, or leaf
}

const leaf = -1

// Unfold returns the tree of a.
func Unfold(a *gkat.Automaton) *Unfolding { return &Unfolding{a, map[int][]branch{}} }

func (u *Unfolding) branchesOf(id int) []branch {
	list, ok := u.branches[id]
	if ok {
		return list
	}
	s := u.automaton.States[id]
	for _, t := range s.Transitions {
		list = append(list, branch{label(t) + " → " + strconv.Itoa(t.To), t.To})
	}
	switch {
	case s.Accept.Op == ir.OpTrue:
		list = append(list, branch{"⇒ accept", leaf})
	case s.Accept.Op != ir.OpFalse:
		list = append(list, branch{frontend.PrintTest(s.Accept) + " ⇒ accept", leaf})
	case list == nil:
		list = append(list, branch{"⇒ reject", leaf})
	}
	u.branches[id] = list
	return list
}

// Fitting returns the greatest depth up to the given one at which the tree stays
// within [MaxTreeSize]. It counts the nodes of each state, and visits none.
func (u *Unfolding) Fitting(depth int) int {
	const indent = 3
	var size int64
	level := map[int]int64{0: 1}
	for d := 1; d <= depth && len(level) > 0; d++ {
		below := map[int]int64{}
		for id, count := range level {
			for _, b := range u.branchesOf(id) {
				if size += count * int64(indent*d+utf8.RuneCountInString(b.text)); size > MaxTreeSize {
					return max(d-1, 1)
				}
				if b.to != leaf {
					below[b.to] += count
				}
			}
		}
		level = below
	}
	return depth
}

// Write writes the first levels of the tree. Dots mark where it goes on.
func (u *Unfolding) Write(w *bufio.Writer, depth int) {
	fmt.Fprintln(w, 0)
	u.writeBelow(w, 0, "", depth)
}

func (u *Unfolding) writeBelow(w *bufio.Writer, id int, margin string, depth int) {
	branches := u.branchesOf(id)
	for i, b := range branches {
		fork, stem := "├─ ", "│  "
		if i == len(branches)-1 {
			fork, stem = "└─ ", "   "
		}
		fmt.Fprint(w, margin, fork, b.text)
		switch {
		case b.to == leaf:
			fmt.Fprintln(w)
		case depth == 1:
			fmt.Fprintln(w, " …")
		default:
			fmt.Fprintln(w)
			u.writeBelow(w, b.to, margin+stem, depth-1)
		}
	}
}
