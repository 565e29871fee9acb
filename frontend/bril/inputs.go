package bril

import (
	"iter"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/whilec/whilec/frontend/bril/internal/syntax"
)

const (
	maxGuesses   = 600
	maxConstants = 64 // of each type
)

// candidateInputs yields distinct lists of arguments for the old main: those
// that are given, and then seeded guesses.
func candidateInputs(before, after *syntax.Program, given [][]string) iter.Seq[[]string] {
	return func(yield func([]string) bool) {
		main, seen := before.Func("main"), map[string]bool{}
		offer := func(args []string) bool {
			key := strings.Join(args, "\x00")
			if len(args) != len(main.Params) || seen[key] {
				return true
			}
			seen[key] = true
			return yield(args)
		}
		for _, args := range given {
			if !offer(args) {
				return
			}
		}
		g := inputGuesser{rand: rand.New(rand.NewPCG(1, 2))}
		g.collect(before)
		g.collect(after)
		for round := range maxGuesses {
			args := make([]string, len(main.Params))
			for i := range args {
				args[i] = g.guess(main.ParamType(i), round)
			}
			// Some guesses vary one given argument, since the others may have to fit together.
			if len(given) > 0 && round%3 == 2 {
				if base := given[g.rand.IntN(len(given))]; len(base) == len(args) {
					i := g.rand.IntN(len(args))
					args = slices.Replace(slices.Clone(base), i, i+1, args[i])
				}
			}
			if !offer(args) {
				return
			}
		}
	}
}

type inputGuesser struct {
	rand      *rand.Rand
	constants [syntax.Char + 1][]int64 // by type
}

func (g *inputGuesser) collect(p *syntax.Program) {
	var added [syntax.Char + 1]int
	for _, f := range p.Funcs {
		for i := range f.Instrs {
			in := &f.Instrs[i]
			if in.Op == syntax.OpConst && !in.Type.IsPtr() && added[in.Type] < maxConstants && !slices.Contains(g.constants[in.Type], in.Value) {
				g.constants[in.Type] = append(g.constants[in.Type], in.Value)
				added[in.Type]++
			}
		}
	}
}

// guess returns small positive numbers in the first rounds, since most programs expect them.
func (g *inputGuesser) guess(t syntax.Type, round int) string {
	constant := func() (int64, bool) {
		if len(g.constants[t]) == 0 || round < 8 || g.rand.IntN(3) > 0 {
			return 0, false
		}
		return g.constants[t][g.rand.IntN(len(g.constants[t]))], true
	}
	nudge := []int64{0, 0, 1, -1}[g.rand.IntN(4)]
	switch t {
	case syntax.Int:
		if n, ok := constant(); ok {
			return strconv.FormatInt(n+nudge, 10)
		}
		return strconv.FormatInt(g.integer(round), 10)
	case syntax.Float:
		if bits, ok := constant(); ok {
			if x := math.Float64frombits(uint64(bits)) + float64(nudge); !math.IsNaN(x) && !math.IsInf(x, 0) {
				return spellFloat(x)
			}
		}
		if round >= 8 && g.rand.IntN(8) == 0 {
			return []string{"0", "-0", "1e308", "-1e308", "1e-308", "1e16"}[g.rand.IntN(6)]
		}
		return spellFloat(float64(g.integer(round)) / []float64{1, 2, 10}[g.rand.IntN(3)])
	case syntax.Char:
		if n, ok := constant(); ok && unicode.IsGraphic(rune(n+nudge)) {
			return string(rune(n + nudge))
		}
		return string(rune('0' + g.rand.IntN('z'-'0'+1)))
	}
	return strconv.FormatBool(g.rand.IntN(2) == 0)
}

func (g *inputGuesser) integer(round int) int64 {
	switch kind := g.rand.IntN(16); {
	case round < 8:
		return 1 + g.rand.Int64N(int64(3+round))
	case kind < 7:
		return g.rand.Int64N(10)
	case kind < 11:
		return g.rand.Int64N(21) - 10
	case kind < 14 || round < 40:
		return g.rand.Int64N(130)
	case kind < 15:
		return g.rand.Int64N(4000) - 2000
	}
	return []int64{math.MaxInt64, math.MinInt64, math.MaxInt32, 1 << 32, 1 << 62, 1<<53 + 1}[g.rand.IntN(6)]
}

func spellFloat(x float64) string { return strconv.FormatFloat(x, 'g', -1, 64) }

// simplerInputs returns values to try in place of text, the simplest first.
// Repeating it comes to an end.
func simplerInputs(text string, t syntax.Type) []string {
	var ladder []string
	switch t {
	case syntax.Int:
		n, _ := strconv.ParseInt(text, 10, 64)
		return smallerIntegers(n)
	case syntax.Float:
		ladder = []string{"0", "1", "-1", "2", "0.5"}
		if x, _ := strconv.ParseFloat(text, 64); x != math.Trunc(x) {
			ladder = append(ladder, spellFloat(math.Trunc(x)))
		}
	case syntax.Bool:
		ladder = []string{"false"}
	case syntax.Char:
		ladder = []string{"a"}
	}
	if i := slices.Index(ladder, text); i >= 0 {
		return ladder[:i]
	}
	return ladder
}

func smallerIntegers(n int64) []string {
	var list []string
	add := func(m int64) {
		if text := strconv.FormatInt(m, 10); !slices.Contains(list, text) {
			list = append(list, text)
		}
	}
	for m := range int64(4) {
		if m < n || -m >= n && n != 0 {
			add(m)
		}
	}
	if n < 0 && n != math.MinInt64 {
		add(-n)
	}
	for gap := n / 2; gap != 0; gap /= 2 {
		add(n - gap)
	}
	return list
}
