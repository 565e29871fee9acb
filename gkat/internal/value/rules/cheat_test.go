package rules

import (
	"context"
	"fmt"
	"testing"

	"github.com/whilec/whilec/gkat/internal/logic"
	"github.com/whilec/whilec/gkat/internal/value/check"
	"github.com/whilec/whilec/gkat/internal/value/prover"
	"github.com/whilec/whilec/gkat/internal/value/scheme"
	"github.com/whilec/whilec/gkat/internal/value/term"
	"github.com/whilec/whilec/ir"
)

// jump takes all jumps at which the sides stand.
func (p proof) jump(s scheme.State, moves []check.Move) (scheme.State, []check.Move) {
	for side := range scheme.Side(2) {
		for b := p.pair.Block(s, side); b.Kind == scheme.Branch && b.Next == b.Alt; b = p.pair.Block(s, side) {
			s, moves = p.pair.Enter(s, side, b.Next), append(moves, check.Move{Kind: check.Take, Side: side, Holds: true})
		}
	}
	return s, moves
}

// script reads a move from each letter, and supplies the jumps between them.
//
// The letters are Abandon, Both, Finish, X for Absurd, Cover of place 1, Start for
// a cover of place 0, and Divide for a split on the left condition. L and R are an
// event of one side alone. A branch on the left or the right holds (l, r) or does
// not (k, m). A ! stands after a move that is wrong, and a ? after one that is wrong
// under process. The number of the first wrong move is returned too, or 0.
func (p proof) script(s scheme.State, letters string) (moves []check.Move, wrong int) {
	var waiting []scheme.State
	for _, letter := range letters {
		if letter == '!' || letter == '?' {
			if wrong == 0 && (letter == '!' || !p.trace) {
				wrong = len(moves)
			}
			continue
		}
		m := map[rune]check.Move{
			'A': {Kind: check.Abandon}, 'B': {Kind: check.Both}, 'F': {Kind: check.Finish}, 'X': {Kind: check.Absurd},
			'C': {Kind: check.Cover, Place: 1}, 'S': {Kind: check.Cover}, 'D': {Kind: check.Split},
			'L': {Kind: check.Alone}, 'R': {Kind: check.Alone, Side: scheme.Right},
			'l': {Kind: check.Take, Holds: true}, 'r': {Kind: check.Take, Side: scheme.Right, Holds: true},
			'k': {Kind: check.Take}, 'm': {Kind: check.Take, Side: scheme.Right},
		}[letter]
		s, moves = p.jump(s, moves)
		switch b := p.pair.Block(s, m.Side); {
		case m.Kind == check.Split:
			m.Cond, waiting = p.pair.Eval(s.Frame, b.Cond), append(waiting, s)
		case m.Kind == check.Abandon:
			second := s
			s.At[scheme.Right], second.At[scheme.Left] = scheme.Dead, scheme.Dead
			waiting = append(waiting, second)
		case m.Kind == check.Take:
			s = p.pair.Enter(s, m.Side, b.Arm(m.Holds))
		case m.Kind == check.Both && b.Kind == scheme.Emit:
			s = p.pair.Perform(s, scheme.Left, scheme.Right)
		case m.Kind == check.Alone:
			s = p.pair.Perform(s, m.Side)
		case len(waiting) > 0:
			s, waiting = waiting[len(waiting)-1], waiting[:len(waiting)-1]
		}
		m.Values = &term.Substitution{}
		moves = append(moves, m)
	}
	return moves, wrong
}

// loop returns a table whose start goes to one place, which has the script. The
// measures fall on the way there, and go on with the given terms.
func (p proof) loop(letters string, measure ...term.ID) (_ check.Table, wrong int) {
	state, _ := p.jump(p.pair.Start(), nil)
	table := check.Table{{}, {State: state}}
	table[0].Script, _ = p.script(p.pair.Start(), "C")
	table[1].Script, wrong = p.script(state, letters)
	for i := range table {
		terms := append([]term.ID{p.Const(term.Int, term.Small(int64(1-i)))}, measure...)
		table[i].Measure = [2][]term.ID{terms, terms}
	}
	return table, wrong
}

// expect fails unless the check stops at that move of place 1, or accepts if it is 0.
func (p proof) expect(t *testing.T, name string, wrong int) {
	t.Helper()
	var want error
	if wrong > 0 {
		want = fmt.Errorf("move %d of place 1 is not justified", wrong)
	}
	if got := check.Check(p.pair, p.table, p.trace); fmt.Sprint(got) != fmt.Sprint(want) {
		t.Errorf("%s, with trace %v: got %v, want %v", name, p.trace, got, want)
	}
}

func TestTablesByHand(t *testing.T) {
	const spin, chatter = "for true {}", "for true { print(1) }"
	for _, c := range []struct{ name, left, right, script string }{
		{"the same event", "print(1)", "print(1)", "BF"},
		{"another argument", "print(1)", "print(2)", "B!F"},
		{"another event", "print(1)", "write(1)", "B!F"},
		{"one more argument", "print(1)", "print(1,2)", "B!F"},
		{"another output", "x=1", "x=2", "F!"},
		{"finishing early", "print(1); x=1", "print(1); x=2", "F!"},
		{"a script that stops short", "print(1); x=1", "print(1); x=2", "B!"},
		{"moves left over", "print(1)", "print(1)", "BF!F"},
		{"nothing is absurd", "x=1", "x=2", "X!"},
		{"an end taken for an event", "x=1", "x=1", "B!F"},
		{"a branch taken on trust", "if p {x=1} else {x=2}", "x=1", "l!F"},
		{"both cases of a branch", "if p {x=1} else {x=1}", "x=1", "DlFkF"},
		{"one case of a branch twice", "if p {x=1} else {x=2}", "x=1", "DlFl!F"},
		{"an event skipped on the left", "print(1)", "", "L!F"},
		{"an event skipped on the right", "", "print(1)", "R!F"},
		{"an event before failing", "print(1); fail()", "fail()", "mL?kF"},
		{"failing against finishing", "fail()", "", "kF!"},
		{"an event before an error", "print(1); require(false)", "require(false)", "mLkF"},
		{"an error on the left", "require(false)", "x=2", "kF"},
		{"an error on the right", "print(1)", "require(false)", "mLF!"},
		{"an error against failing", "fail()", "require(false)", "kmF!"},
		{"an error against going round", spin, "require(false)", "A?lF!"},
		{"abandoning runs that fail", "print(1); fail()", "print(2); fail()", "A?LkFRmF"},
		{"abandoning a run that finishes", "print(1); fail()", "print(2)", "A?LkFRF!"},
		{"abandoning one case only", "print(1); fail()", "print(2)", "A?LkF!"},
		{"going back to the start", "x=1", "x=2", "S!"},
		{"a place covers itself", "x=1", "x=2", "C!"},
		{"a place covers other blocks", "print(1); print(1)", "print(1); print(2)", "BC!"},
		{"both go round", spin, spin, "lrC"},
		{"the right stands still", spin, "", "lC!"},
		{"the left stands still", "", spin, "rC!"},
		{"both print for ever", chatter, chatter, "lrBC"},
		{"one prints for ever", chatter, spin, "lrL!C"},
		{"a value changes round a loop", "for true { print(x); x++ }", "for true { print(x) }", "lrBC!"},
	} {
		for _, trace := range []bool{false, true} {
			p := lower(t, ir.Integer(), c.left, c.right, trace)
			var wrong int
			p.table, wrong = p.loop(c.script)
			p.expect(t, c.name, wrong)
		}
	}
}

// The left side counts while the right one waits.
func TestMeasures(t *testing.T) {
	for _, c := range []struct {
		left, script string
		step         int64
	}{
		{"for x>0 {x--}; x=0", "DlCkF", -1},
		{"for x!=0 {x--}; x=0", "DlC!kF", -1},
		{"for x>0 {x++}; x=0", "DlC!kF", 1},
		{"for x>0 {x=x+0}; x=0", "DlC!kF", 0},
	} {
		p := lower(t, ir.Integer(), c.left, "x=0", false)
		state, _ := p.jump(p.pair.Start(), nil)
		x := p.pair.Eval(state.Frame, p.Newest(p.pair.Block(state, scheme.Left).Cond))
		var wrong int
		p.table, wrong = p.loop(c.script, x)
		for _, m := range p.table[1].Script {
			if m.Kind == check.Cover {
				m.Values.Bind(x, p.Affine(1, x, c.step))
			}
		}
		p.expect(t, c.left, wrong)
	}
}

func TestClaimsAreNotTakenOnTrust(t *testing.T) {
	p := lower(t, ir.Integer(), "x=1", "x=2", false)
	absurd, end := p.pair.Start(), check.Move{Kind: check.Absurd}
	absurd.Facts = prover.Assume(p.Store, nil, term.False)
	place, _ := p.loop("X")
	place[1].State.Facts = absurd.Facts
	for name, table := range map[string]check.Table{
		"no place":            nil,
		"no move":             {{}},
		"an absurd start":     {{State: absurd, Script: []check.Move{end}}},
		"an absurd place":     place,
		"a split on nothing":  {{Script: []check.Move{{Kind: check.Split}, end, end}}},
		"a split on a number": {{Script: []check.Move{{Kind: check.Split, Cond: p.Const(term.Int, term.Num{})}, end, end}}},
	} {
		if p.table = table; p.accepted() {
			t.Errorf("%s was accepted", name)
		}
	}
}

func TestNoProofWithoutWork(t *testing.T) {
	p := lower(t, ir.Integer(), "print(1)", "print(1)", false)
	p.table, _ = p.loop("BF")
	if p.Meter = logic.NewMeter(context.Background(), 0); p.accepted() {
		t.Error("a table was accepted with no budget")
	}
}
