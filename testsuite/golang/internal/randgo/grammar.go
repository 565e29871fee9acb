package randgo

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// A Grammar makes refactorings of data flow, where a [Maker] alone makes those of control flow.
//
// Its text has rules, each a line "= name" and then one alternative a line. In an
// alternative $name stands for any text of that rule, $name1 for the same text
// wherever it recurs, and # for a suffix that makes a name unique to the pair.
//
// The rule "function" has one $edit, which comes from a rule named "edit KIND".
// An edit has choices «old¦new¦wrong¦wrong», and after a ‖ declarations. It must keep
// the behaviour from old to new, unless its kind is [Traps].
type Grammar struct {
	maker *Maker
	rules map[string][]string
	edits []editRule

	hole, choice *regexp.Regexp
}

type editRule struct{ kind, template string }

// Traps is the kind of the edits that are right for some operands at most.
const Traps = "traps"

// A Refactoring is a pair of functions, each followed by its own declarations.
// Their names have the seed as their first number.
type Refactoring struct {
	Pair
	Kind, Template string
}

// NewGrammar reads rules whose functions compile beside the maker's prelude.
func NewGrammar(maker *Maker, text string) *Grammar {
	g := &Grammar{maker: maker, rules: map[string][]string{}, hole: regexp.MustCompile(`\$[a-z]+\d?`), choice: regexp.MustCompile(`«[^»]*»`)}
	var rule string
	for line := range strings.Lines(text) {
		line = strings.TrimSpace(line)
		if name, starts := strings.CutPrefix(line, "= "); starts {
			rule = name
		} else if line == "" || strings.HasPrefix(line, "//") {
			continue
		} else if kind, isEdit := strings.CutPrefix(rule, "edit "); isEdit {
			g.edits = append(g.edits, editRule{kind, line})
		} else {
			g.rules[rule] = append(g.rules[rule], line)
		}
	}
	return g
}

// maxTries is how often the type checker may refuse an edit before that counts as a fault of the grammar.
const maxTries = 200

// Refactoring returns the pair of a seed. Seeds take the edits in turn, and about half are mutated.
func (g *Grammar) Refactoring(seed uint64) (Refactoring, error) {
	dice := &generator{Rand: rand.New(rand.NewPCG(seed, 1))}
	// The step is a prime, so that a few seeds in a row reach all kinds.
	e := g.edits[seed*7919%uint64(len(g.edits))]
	r := Refactoring{Pair: Pair{Mutated: e.kind == Traps || dice.oneIn(2)}, Kind: e.kind, Template: e.template}
	for range maxTries {
		function := g.expand(dice, "$function", 0)
		text := strings.ReplaceAll(g.expand(dice, e.template, 1), "#", strconv.FormatUint(seed, 10))
		before, after := g.choose(text, 0), g.choose(text, 1)
		r.Before, r.After = insert(function, before), insert(function, after)
		if r.Mutated && e.kind != Traps {
			r.After = g.mutant(dice, function, text)
		}
		if r.Before != r.After && g.maker.check(r.Before) != nil && g.maker.check(r.After) != nil {
			if dice.oneIn(2) {
				r.Before, r.After = r.After, r.Before
			}
			return r, nil
		}
	}
	return r, fmt.Errorf("the edit %s does not compile, as in:\nfunc f%sfunc f%s", e.template, r.Before, r.After)
}

// maxDepth is the nesting from which alternatives without holes are preferred.
const maxDepth = 4

func (g *Grammar) expand(dice *generator, template string, depth int) string {
	bound := map[string]string{}
	return g.hole.ReplaceAllStringFunc(template, func(hole string) string {
		name := strings.TrimRight(hole[1:], "0123456789")
		if text, ok := bound[hole]; ok && name != hole[1:] {
			return text
		}
		alternatives := g.rules[name]
		if alternatives == nil { // $edit
			return hole
		}
		text := pick(dice, alternatives...)
		for try := maxDepth; try <= depth && strings.Contains(text, "$"); try++ {
			text = pick(dice, alternatives...)
		}
		bound[hole] = g.expand(dice, text, depth+1)
		return bound[hole]
	})
}

func options(choice string) []string { return strings.Split(strings.Trim(choice, "«»"), "¦") }

func (g *Grammar) choose(text string, option int) string {
	return g.choice.ReplaceAllStringFunc(text, func(choice string) string { return options(choice)[option] })
}

func insert(function, edit string) string {
	statements, declarations, _ := strings.Cut(edit, "‖")
	return strings.Replace(function, "$edit", "{ "+statements+" }", 1) + "\n" + declarations + "\n"
}

// mutant returns the new version with a wrong choice, or a slip in the edit or around it.
func (g *Grammar) mutant(dice *generator, function, edit string) string {
	classes := []string{
		"a b r g", "x y", "p q", "i j", "z w", "true false", "0 1 2 3", "< <= > >= == !=", "&& ||", ":= =", "++ --", "+ -", "+= -=", "/ %", "<< >>",
		"break continue", "int8 uint8 int16", "int32 uint32 int64", "float32 float64", "min max", "len cap", `"" "a" "b" "ab"`,
	}
	fallible := slices.DeleteFunc(g.choice.FindAllStringIndex(edit, -1), func(at []int) bool { return len(options(edit[at[0]:at[1]])) < 3 })
	switch {
	case len(fallible) > 0 && !dice.oneIn(3):
		at := pick(dice, fallible...)
		return insert(function, g.choose(edit[:at[0]]+pick(dice, options(edit[at[0]:at[1]])[2:]...)+edit[at[1]:], 1))
	case dice.oneIn(4):
		signature, body, _ := strings.Cut(function, "{")
		return insert(signature+"{"+dice.slip(body, classes), g.choose(edit, 1))
	}
	return insert(function, dice.slip(g.choose(edit, 1), classes))
}
