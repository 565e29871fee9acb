package testsuite_test

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"github.com/whilec/whilec/frontend"
	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes"
	"github.com/whilec/whilec/testsuite/internal/property"
)

// An author writes a random program over the public variables x, y and z, the
// private u, and the flags f and g. Authors with the same plot write the same
// program but for their whims: rewrites that keep its meaning, and slips that may not.
type author struct {
	plot, whim *rand.Rand
	slips      int // one choice in so many is a slip; 0 for none
	labels     int
	guards     []comparison // few, so that facts are read again
}

type comparison struct {
	left, right string
	relation    int // an index into relationSigns
}

// relationSigns has each relation beside its negation, and the mirror image of an order two away.
func relationSigns() []string { return []string{"<", ">=", ">", "<=", "==", "!="} }

func (a *author) slip() bool { return a.slips > 0 && a.whim.IntN(a.slips) == 0 }

func (a *author) choose(n int) int {
	if planned := a.plot.IntN(n); !a.slip() {
		return planned
	}
	return a.whim.IntN(n)
}

func (a *author) oneOf(words ...string) string { return words[a.choose(len(words))] }
func (a *author) variable() string             { return a.oneOf("x", "x", "y", "y", "z", "u") }
func (a *author) constant() string             { return strconv.Itoa(a.choose(5) - 1) }

// value has no product that could square a variable round after round.
func (a *author) value() string {
	v, w, c := a.variable(), a.variable(), a.constant()
	return a.oneOf(v, v+" + 1", v+" - 1", v+" + "+w, v+" - "+w, c+" - "+v, "-"+v, v+" * "+c, v+" / "+w, v+" % "+c,
		v+" * "+w+" % 5", v+" - ("+w+" - 1)", v+" - "+w+" - 1", "ready("+v+")")
}

func (a *author) comparison() comparison {
	c := comparison{a.variable(), a.constant(), a.choose(6)}
	switch a.plot.IntN(10) {
	case 0, 1:
		c.right = a.variable()
	case 2, 3:
		c.left = a.value()
	case 4:
		c.left, c.right = a.value(), a.value()
	case 5, 6:
		c.left, c.right = a.oneOf("f", "g"), a.oneOf("0", "1")
	}
	return c
}

// spell writes c in one of the ways that mean the same.
func (a *author) spell(c comparison) string {
	if a.slip() {
		c.relation = a.whim.IntN(6)
	}
	if n, err := strconv.Atoi(c.right); err == nil {
		if a.slip() {
			n += 2*a.whim.IntN(2) - 1
		}
		if c.relation < 4 && a.whim.IntN(4) == 0 { // x < 3 is x <= 2
			n, c.relation = n+[]int{-1, -1, 1, 1}[c.relation], 3-c.relation
		}
		if n == 0 && c.relation >= 4 && a.whim.IntN(2) == 0 {
			return []string{"!", ""}[c.relation-4] + c.left
		}
		forms := []string{"%d", "%d", "%d", "%d + 7 / 0", "%d %% 0", "%d * 0x3 / 3", "-7 / 2 + 3 + %d", "%d - -7 %% 3 - 1"}
		c.right = fmt.Sprintf(forms[a.whim.IntN(len(forms))], n)
	}
	if a.whim.IntN(3) == 0 {
		c = comparison{c.right, c.left, []int{2, 3, 0, 1, 4, 5}[c.relation]}
	}
	if a.whim.IntN(4) == 0 {
		return fmt.Sprintf("!(%s %s %s)", c.left, relationSigns()[c.relation^1], c.right)
	}
	return fmt.Sprintf("%s %s %s", c.left, relationSigns()[c.relation], c.right)
}

func (a *author) condition() string {
	c := a.guards[a.plot.IntN(len(a.guards))]
	switch a.plot.IntN(10) {
	case 0, 1, 2:
		left, right, op := a.spell(c), a.condition(), a.choose(2)
		if a.whim.IntN(3) == 0 {
			return fmt.Sprintf("!(!(%s) %s !(%s))", right, []string{"||", "&&"}[op], left)
		}
		return fmt.Sprintf("(%s %s %s)", left, []string{"&&", "||"}[op], right)
	case 3, 4, 5:
		c.relation = a.choose(6)
	case 6:
		c = a.comparison()
	}
	return a.spell(c)
}

func (a *author) block(depth int, inLoop bool) string {
	parts := make([]string, 1+a.plot.IntN(3))
	for i := range parts {
		parts[i] = a.statement(depth, inLoop)
	}
	if i := a.whim.IntN(len(parts)); a.slip() {
		parts[0], parts[i] = parts[i], parts[0]
	}
	return strings.Join(parts, "\n")
}

func (a *author) statement(depth int, inLoop bool) string {
	kind := a.plot.IntN(12)
	if depth == 0 || kind < 4 {
		return a.simple(inLoop)
	}
	c, body := a.condition(), a.block(depth-1, inLoop || kind >= 10)
	copyable := !strings.Contains(body, ":") && !strings.Contains(body, "break") && !strings.Contains(body, "continue")
	whim := a.whim.IntN(4)
	switch {
	case kind < 6:
		if a.slips > 0 && a.whim.IntN(6) == 0 { // dead only if the body leaves c alone
			body += "\nif !(" + c + ") { print(99) }"
		}
		return fmt.Sprintf("if %s { %s }", c, body)
	case kind < 10:
		other := a.block(depth-1, inLoop)
		if whim == 0 {
			c, body, other = "!("+c+")", other, body
		}
		return fmt.Sprintf("if %s { %s } else { %s }", c, body, other)
	}
	v := a.variable()
	body += "\n" + a.oneOf(v+" = "+v+" + 1", v+" = "+v+" - 1", "poke", "send(u)", "f = 1", "if "+a.condition()+" { g = 1 }")
	switch {
	case kind == 10 && whim == 0:
		return fmt.Sprintf("while true { if !(%s) { break }; %s }", c, body)
	case kind == 10 && whim == 1:
		return fmt.Sprintf("if %s { do { %s } while %[1]s }", c, body)
	case kind == 10:
		return fmt.Sprintf("while %s { %s }", c, body)
	case whim == 0 && copyable:
		return fmt.Sprintf("%s\nwhile %s { %[1]s }", body, c)
	}
	return fmt.Sprintf("do { %s } while %s", body, c)
}

func (a *author) simple(inLoop bool) string {
	switch kind := a.plot.IntN(20); {
	case kind < 3:
		return a.variable() + " = " + a.constant()
	case kind < 6:
		return a.variable() + " = " + a.value()
	case kind < 9:
		return a.oneOf("f", "g") + " = " + a.oneOf("0", "1", "1", "2", "3 - 2")
	case kind < 11:
		return a.oneOf("poke", "send(u)")
	case kind < 12:
		return a.oneOf("assert "+a.condition(), "assert "+a.condition(), "fail", "return")
	case kind < 13:
		return "if " + a.condition() + " { goto " + a.oneOf("L1", "L2") + " }"
	case kind < 15 && a.labels < 2:
		a.labels++
		return fmt.Sprintf("L%d: skip", a.labels)
	case kind < 17 && inLoop:
		return a.oneOf("break", "break", "continue")
	}
	return "print(" + a.oneOf(a.value(), a.value(), a.constant(), "x, y") + ")"
}

func writeProgram(seed, whim uint64, slips int) string {
	a := &author{plot: rand.New(rand.NewPCG(seed, 0)), whim: rand.New(rand.NewPCG(seed, whim))}
	for range 1 + a.plot.IntN(3) {
		a.guards = append(a.guards, a.comparison())
	}
	a.slips = slips
	text := fmt.Sprintf("var u = %s, f, g = %s\n", a.constant(), a.oneOf("0", "0", "1"))
	text += a.block(1+a.plot.IntN(2), false) + "\n" + a.block(1+a.plot.IntN(3), false) + "\n"
	for a.labels < 2 {
		a.labels++
		text += fmt.Sprintf("L%d: skip\n", a.labels)
	}
	return text + a.oneOf("print(x, y, z, u)", "print(x, y, z, u)", "print(x, y, z)", "print(x, y, z, f)")
}

// executable prints p and parses it again, with a meaning for all that is
// opaque. A verdict holds for every meaning, and one that changes variables shows more.
func executable(p *ir.Program) (*frontend.File, error) {
	text, err := frontend.Print(p, frontend.While)
	if err != nil {
		return nil, err
	}
	meaning := strings.NewReplacer("poke", "poke; x = 1 - x; y = (y + z + 1) % 3", "send(u)", "send(u); x = u - x; y = 2 - y; z = 1 - z", "ready(", "(y - z + ")
	return frontend.Parse("random.w", []byte(meaning.Replace(string(text))), frontend.While)
}

// An execution is what a run printed, and how it ended: nil, ErrAssertion or ErrSteps.
type execution struct {
	output []byte
	end    error
}

func execute(ctx context.Context, f *frontend.File, inputs map[ir.Var]*big.Int, steps int64) execution {
	var out bytes.Buffer
	end := f.Run(ctx, &out, frontend.RunOptions{Inputs: inputs, MaxSteps: steps})
	return execution{out.Bytes(), end}
}

func (e execution) cutShort() bool { return errors.Is(e.end, frontend.ErrSteps) }
func (e execution) String() string { return fmt.Sprintf("%.300q, then %v", e.output, e.end) }

// follows reports whether e did all that lead is known to do. A silent spin is a failure.
func (e execution) follows(lead execution, semantics gkat.Semantics) bool {
	switch {
	case lead.end != nil && !lead.cutShort() && !errors.Is(lead.end, frontend.ErrAssertion):
		return false
	case lead.end != nil && semantics == gkat.Trace:
		return true
	case lead.cutShort():
		return bytes.HasPrefix(e.output, lead.output)
	}
	return bytes.Equal(e.output, lead.output) && (e.end == nil) == (lead.end == nil)
}

// A trial runs pairs of programs on random inputs, and counts what it saw.
type trial struct {
	t              *testing.T
	runs, finished int
}

func (tr *trial) runAlike(seed uint64, left, right *ir.Program, semantics gkat.Semantics) error {
	// Equal programs count their steps differently, so the one behind gets many more.
	const inputsPerPair, steps, patience = 5, 150, 50
	l, leftErr := executable(left)
	r, rightErr := executable(right)
	if err := errors.Join(leftErr, rightErr); err != nil {
		return err
	}
	ctx, random, files := tr.t.Context(), rand.New(rand.NewPCG(seed, 3)), [2]*frontend.File{l, r}
	for range inputsPerPair {
		inputs := map[ir.Var]*big.Int{}
		for _, v := range []ir.Var{"x", "y", "z"} {
			inputs[v] = big.NewInt(random.Int64N(7) - 2)
		}
		runs := [2]execution{execute(ctx, l, inputs, steps), execute(ctx, r, inputs, steps)}
		for i, lead := range runs {
			other := runs[1-i]
			if other.cutShort() && !other.follows(lead, semantics) {
				other = execute(ctx, files[1-i], inputs, steps*patience)
			}
			if !other.follows(lead, semantics) {
				return fmt.Errorf("on %v program %d prints %v\nand the other %v", inputs, i+1, lead, other)
			}
		}
		if tr.runs++; runs[0].end == nil {
			tr.finished++
		}
	}
	return nil
}

// check ends the test if the law fails on the pair, and shows a small case.
func (tr *trial) check(seed uint64, left, right *ir.Program, law func(left, right *ir.Program) error) {
	if left, right, err := property.Shrink(left, right, law); err != nil {
		l, _ := frontend.Print(left, frontend.While)
		r, _ := frontend.Print(right, frontend.While)
		tr.t.Fatalf("WHILEC_SEED=%d: %v\n%s\nand\n%s", seed, err, l, r)
	}
}

func (tr *trial) parse(text string) *ir.Program {
	file, err := frontend.Parse("random.w", []byte(text), frontend.While)
	if err != nil {
		tr.t.Fatalf("%v\n%s", err, text)
	}
	return file.Programs[0]
}

// play calls round on each seed, under the two semantics in turn, and returns how often.
func (tr *trial) play(rounds uint64, round func(seed uint64, semantics gkat.Semantics)) int {
	first, rounds := property.Setting(tr.t, "WHILEC_SEED", 1), property.Setting(tr.t, "WHILEC_ROUNDS", rounds)
	for seed := first; seed < first+rounds; seed++ {
		round(seed, property.Semantics()[seed%2])
	}
	tr.enough("runs finished", tr.finished, tr.runs, 40)
	return int(rounds)
}

// enough fails if a share is too small for the test to mean something. A few rounds have no share to speak of.
func (tr *trial) enough(what string, count, total, percent int) {
	tr.t.Logf("%d of %d %s", count, total, what)
	if total >= 200 && 100*count < percent*total {
		tr.t.Errorf("too few %s: want %d%%", what, percent)
	}
}

func TestOptimizedProgramsRunAlike(t *testing.T) {
	t.Parallel()
	tr, changed := &trial{t: t}, 0
	rounds := tr.play(150, func(seed uint64, semantics gkat.Semantics) {
		p := tr.parse(writeProgram(seed, 1, 0))
		tr.check(seed, p, ir.NewProgram(), func(p, _ *ir.Program) error {
			report, err := passes.Optimize(t.Context(), p, passes.Options{Semantics: semantics})
			if err == nil && report.Status() == passes.Rejected {
				err = fmt.Errorf("under %v a built-in pass was rejected", semantics)
			}
			if err != nil || report.Program == p {
				return err
			}
			changed++
			return tr.runAlike(seed, p, report.Program, semantics)
		})
	})
	tr.enough("programs were changed", changed, rounds, 60)
}

func TestEquivalentProgramsRunAlike(t *testing.T) {
	t.Parallel()
	tr, verdicts, slipped := &trial{t: t}, map[gkat.Verdict]int{}, 0
	rounds := tr.play(350, func(seed uint64, semantics gkat.Semantics) {
		left, right := tr.parse(writeProgram(seed, 1, 0)), tr.parse(writeProgram(seed, 2, 60))
		hasSlip := writeProgram(seed, 2, 60) != writeProgram(seed, 2, 1<<30)
		tr.check(seed, left, right, func(left, right *ir.Program) error {
			result, err := gkat.Compare(t.Context(), left, right, gkat.Options{Semantics: semantics})
			if verdicts[result.Verdict]++; err != nil || result.Verdict != gkat.Equivalent {
				return err
			}
			if hasSlip && !result.Vacuous {
				slipped++
			}
			return tr.runAlike(seed, left, right, semantics)
		})
	})
	tr.enough("pairs were equivalent", verdicts[gkat.Equivalent], rounds, 30)
	tr.enough("pairs were equivalent despite a slip, and could finish", slipped, rounds, 10)
	tr.enough("pairs were different", verdicts[gkat.Different], rounds, 15)
}

// The comparison of runs must be able to fail.
func TestDifferentProgramsAreSeenToRunDifferently(t *testing.T) {
	tr := &trial{t: t}
	for _, c := range []struct {
		left, right  string
		alikeAsTrace bool
	}{
		{"print(1)", "print(2)", false},
		{"print(1)", "print(1); while true { skip }", false},
		{"x = 0; poke; print(x)", "x = 0; poke; print(0)", false},
		{"print(1); fail", "fail", true},
		{"while true { print(1) }", "print(1); while true { skip }", true},
	} {
		for _, semantics := range property.Semantics() {
			err := tr.runAlike(1, tr.parse(c.left), tr.parse(c.right), semantics)
			if want := c.alikeAsTrace && semantics == gkat.Trace; (err == nil) != want {
				t.Errorf("%s and %s under %v: got %v, want alike: %v", c.left, c.right, semantics, err, want)
			}
		}
	}
}
