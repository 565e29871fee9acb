package gkat_test

import (
	"strings"
	"testing"

	"github.com/whilec/whilec/frontend"
	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
)

func byValues(t *testing.T, pair string, semantics gkat.Semantics) gkat.Result {
	t.Helper()
	var programs []*ir.Program
	for text := range strings.SplitSeq(pair, "~") {
		file, err := frontend.Parse("p.w", []byte(text), frontend.While)
		if err != nil {
			t.Fatal(err)
		}
		programs = append(programs, file.Programs[0])
	}
	values := &gkat.Values{Outputs: []ir.Var{"r"}, ProofOnly: true}
	result, err := gkat.Compare(t.Context(), programs[0], programs[1], gkat.Options{Semantics: semantics, Values: values})
	if err != nil {
		t.Fatal(err)
	}
	return result
}

// Only prints and r are observed. A loop's BODY is tried with an action and without.
var optimizations = map[string]string{
	"folding":     "r = 1 + 2 ~ r = 3",
	"constants":   "k = 4; while i < n { r = r + k; BODY; i++ } ~ while i < n { r = r + 4; BODY; i++ }",
	"conditional": "k = 1; while i < n { if k != 1 { k = 2 }; BODY; i++ }; r = r + k ~ while i < n { BODY; i++ }; r++",
	"copies":      "t = a; r = t * b ~ r = b * a",
	"stores":      "r = a / b; r = 2 ~ r = 2",
	"common":      "if c { x = a * b } else { x = a * b + 1 }; r = x + a * b ~ t = a * b; if c { x = t } else { x = t + 1 }; r = x + t",
	"hoisting":    "while i < n { t = a / b; r = r + t; BODY; i++ } ~ t = a / b; while i < n { r = r + t; BODY; i++ }",
	"guarded hoisting": "while i < n { t = a / b; BODY; i++ }; print(t) ~ " +
		"if i < n { t = a / b; while i < n { BODY; i++ } }; print(t)",
	"sinking":    "if c { x = a } else { x = b }; r = x / 3 ~ if c { r = a / 3 } else { r = b / 3 }",
	"reordering": "x = a; y = b; r = x - y ~ y = b; x = a; r = x - y",
	"swapped ifs": "if a { x = 1 } else { x = p }; if b { y = 2 }; r = x * y ~ " +
		"if b { y = 2 }; if a { x = 1 } else { x = p }; r = x * y",
	"renaming":        "t = a; a = b; b = t; print(a, b) ~ u = a; a = b; b = u; print(a, b)",
	"strength":        "i = 0; while i < n { r = r + 4 * i; BODY; i++ } ~ i = 0; j = 0; while i < n { r = r + j; BODY; i++; j = j + 4 }",
	"variable stride": "i = 0; while i < n { r = r + k * i; BODY; i++ } ~ i = 0; j = 0; while i < n { r = r + j; BODY; i++; j = j + k }",
	"squares":         "i = 0; while i < n { print(i * i); i++ } ~ i = 0; s = 0; while i < n { print(s); s = s + 2 * i + 1; i++ }",
	"cubes":           "i = 0; while i < n { print(i * i * i); i++ } ~ i = 0; s = 0; while i < n { print(s); s = s + 3 * i * i + 3 * i + 1; i++ }",
	"closed form":     "i = 0; r = 0; while i < n { i++; r = r + 2 * i } ~ r = 0; if n > 0 { r = n * (n + 1) }",
	"test replaced":   "i = 0; while i < n { print(4 * i); i++ } ~ j = 0; while j < 4 * n { print(j); j = j + 4 }",
	"exact limit":     "i = 0; while i < 1000 { BODY; i++ } ~ i = 0; while i != 1000 { BODY; i++ }",
	"counting down":   "i = 0; while i < n { r = r * 3; print(r); i++ } ~ k = n; while k > 0 { r = r * 3; print(r); k-- }",
	"rotation":        "i = 0; while i < n { BODY; i++ } ~ i = 0; if n > 0 { do { BODY; i = 1 + i } while n > i }",
	"known rotation":  "i = 0; while i < 1000 { BODY; i++ } ~ i = 0; do { BODY; i = 1 + i } while i <= 999",
	"peeling":         "i = 0; while i < n { BODY; i++ } ~ if 0 < n { i = 0; BODY; i = 1; while i < n { BODY; i++ } }",
	"known peeling":   "i = 0; while i < 1000 { BODY; i++ } ~ i = 0; BODY; i = 1; BODY; i = 2; while i < 1000 { BODY; i++ }",
	"first round": "i = 0; while i < n { if i == 0 { r = 7 }; BODY; i++ } ~ " +
		"i = 0; if 0 < n { r = 7; BODY; i = 1; while i < n { BODY; i++ } }",
	"unswitching": "while i < n { if c > 0 { BODY } else { r = r - i }; i++ } ~ " +
		"if c > 0 { while i < n { BODY; i = 1 + i } } else { while i < n { r = r - i; i = 1 + i } }",
	"known unswitching": "i = 0; while i < 500 { if c > 0 { BODY } else { r = r - i }; i++ } ~ " +
		"i = 0; if c > 0 { while i < 500 { BODY; i = 1 + i } } else { while i < 500 { r = r - i; i = 1 + i } }",
	"unrolling": "while i < n { BODY; i++ } ~ while i < n { BODY; i = 1 + i; if i >= n { break }; BODY; i++ }",
	"remainder": "while i < n { BODY; i++ } ~ " +
		"while i + 2 < n { BODY; i = 1 + i; BODY; i++; BODY; i++ }; while i < n { BODY; i++ }",
	"even unrolling": "i = 0; while i < 1000 { BODY; i++ } ~ i = 0; while i < 1000 { BODY; i = 1 + i; BODY; i++ }",
	"full unrolling": "i = 0; while i < 3 { BODY; i++ } ~ i = 0; BODY; i = 1; BODY; i = 2; BODY",
	"unrolled ifs": "i = 0; while i < 3 { if r > i { BODY }; i++ } ~ " +
		"i = 0; if r > 0 { BODY }; i = 1; if r > 1 { BODY }; i = 2; if r > 2 { BODY }",
	"folded loop":  "r = 0; for i := 1 to 1000 do r = r + i ~ r = 500500",
	"dead loop":    "i = 0; while i < n { s = s + i; i++ }; print(n) ~ print(n)",
	"dead nest":    "i = 0; while i < n { j = m; while j > i { j = j - 2 }; i++ }; r = 1 ~ r = 1",
	"dead halving": "while n > 0 { n = n / 2 }; r = 1 ~ r = 1",
	"dead then live": "j = 0; while j < n { j++ }; i = 0; while i < n { BODY; i++ } ~ " +
		"i = 0; while i < n { BODY; i++ }",
	"dead and long": "i = 0; while i < 1000000000 { i++ }; r = 1 ~ r = 1",
	"last value":    "i = 0; while i < 1000000 { BODY; i++ }; print(i) ~ i = 0; while i < 1000000 { BODY; i++ }; print(1000000)",
	"bounds":        "i = 0; while i < n { if i < 0 { print(0) }; BODY; i++ } ~ i = 0; while i < n { BODY; i++ }",
	"nested bounds": "i = 0; while i < n { j = i; while j < n { assert j >= 0; BODY; j++ }; i++ } ~ " +
		"i = 0; while i < n { j = i; while j < n { BODY; j++ }; i++ }",
	"chain":    "if a < b && b < c { if a < c { r = 1 } else { r = 2 } } ~ if a < b && b < c { r = 1 }",
	"equality": "if x == 5 { r = x * y } else { r = 0 }; print(r) ~ if x == 5 { r = 5 * y } else { r = 0 }; print(r)",
	"maximum": "if a > b { m = a } else { m = b }; while i < m { BODY; i++ } ~ " +
		"if b <= a { m = a } else { m = b }; while i < m { BODY; i++ }",
	"threading": "if a > 0 { f = 1; x = 3 } else { f = 0; x = y }; if f { print(x) } else { r = x } ~ if a > 0 { print(3) } else { r = y }",
	"flag": "stop = 0; while !stop && i < n { BODY; if r > 9 { stop = 1 } else { i++ } } ~ " +
		"while i < n { BODY; if r > 9 { break }; i = 1 + i }",
	"remainders":  "if x >= 0 { if x % 2 < 2 && x / 3 <= x { r = 1 } } ~ if x >= 0 { r = 1 }",
	"input":       "input t; input u; r = t - u ~ input a; input b; r = -b + a",
	"opaque":      "var t; t = a + 1; send(t); r = t ~ var u; u = a; send(u + 1); r = 1 + u",
	"dead branch": "if x > y { t = 1 } else { t = 2 }; print(x) ~ print(x)",
}

func TestValuesProveOptimizations(t *testing.T) {
	for name, pair := range optimizations {
		for _, body := range []string{"r = r / 2 + i * a", "r = r + i; print(r)"} {
			old, rewritten, _ := strings.Cut(strings.ReplaceAll(pair, "BODY", body), "~")
			for _, pair := range []string{old + "~" + rewritten, rewritten + "~" + old} {
				for _, semantics := range []gkat.Semantics{gkat.Trace, gkat.Process} {
					if result := byValues(t, pair, semantics); result.Verdict != gkat.Equivalent {
						t.Errorf("%s under %v: %s: %s %+v", name, semantics, pair, result.Reason, result.Mismatch)
						break
					}
				}
			}
		}
	}
}

func TestValuesRefuseWhatIsWrong(t *testing.T) {
	for _, pair := range []string{
		"r = -7 / 2 ~ r = -4",
		"r = x / 2 * 2 ~ r = x",
		"r = x / x ~ r = 1",
		"while i < n { r = a; i++ } ~ r = a; while i < n { i++ }",
		"while i != n { i++ } ~ skip",
		"while i < n { i-- } ~ skip",
		"while i < n { j++ } ~ skip",
		"while x > 0 { y = y + 1; x = x - y } ~ x = 0; while y < 0 { y = y * 1 }",
		"i = 0; while i < n { if i > 100000 { r = 1 }; i++ } ~ skip",
		"i = 0; while i < n { r = r + i; i++ } ~ i = 0; while i < n { r = r + i; i++; r = r + i; i++ }",
		"a = 0; b = 0; while i < n { b = a; a++; i++ }; r = b ~ a = 0; while i < n { a++; i++ }; r = a",
		"i = 0; s = 0; while i < n { print(s); s = s + 2 * i + 1; if i == 9 { s++ }; i++ } ~ i = 0; while i < n { print(i * i); i++ }",
		"input a; input b; r = a ~ input a; input b; r = b",
		"x = 0; read(x) ~ x = 0; read(0)",
		"x = 1; p; x = 2 ~ p; x = 2",
		"t = x; p; r = t ~ t = x; p; r = x",
		"t = ready(1); x = 5; r = t ~ t = ready(1); x = 5; r = ready(1)",
		"print(1); print(2) ~ print(1, 2)",
	} {
		old, rewritten, _ := strings.Cut(pair, "~")
		for _, pair := range []string{pair, rewritten + "~" + old} {
			for _, semantics := range []gkat.Semantics{gkat.Trace, gkat.Process} {
				if result := byValues(t, pair, semantics); result.Verdict != gkat.Undecided || result.Mismatch == nil {
					t.Errorf("under %v %s is %+v", semantics, pair, result)
				}
			}
		}
	}
}

func TestValuesUnderEachSemantics(t *testing.T) {
	for _, pair := range []string{"print(1 + x); fail ~ print(x); while true { y++ }", "if b { print(1); fail }; r = 2 ~ assert !b; r = 1 + 1"} {
		if result := byValues(t, pair, gkat.Trace); result.Verdict != gkat.Equivalent || result.Ignored == nil {
			t.Errorf("under trace %s is %+v", pair, result)
		}
		if result := byValues(t, pair, gkat.Process); result.Verdict == gkat.Equivalent {
			t.Errorf("under process %s is equivalent", pair)
		}
	}
}
