package frontend_test

import (
	"sync"
	"testing"

	"github.com/whilec/whilec/frontend"
	"github.com/whilec/whilec/ir"
)

// A plain parser reuses its operands and shares nodes, and must still give the trees of Parse.
func TestPlainParserGivesTheSameTrees(t *testing.T) {
	files := map[string]string{
		"a.w":    "var n = 3\nif a { p } else if !b && (x + 1 > 2 * y || c) { skip } else { q }\nfor i := 1 to n + m { if a { continue }; s += f(i, -x) }",
		"b.w":    "L: while b { \"x = y + 1\"; if \"x > 1\" { goto L }; for (; c; skip) { p; p(a) } }\nif a { skip; skip }",
		"c.sexp": `(seq (if (not a) (test 1) p) (while (and a (not (or b a_very_long_name))) (seq a (test 1))) (test b))`,
		"d.sexp": `(seq (if (not b) "x = 1" (test 1)) (test "x > 0") p)`,
	}
	var parser frontend.PlainParser
	var group sync.WaitGroup
	for name, text := range files {
		group.Go(func() {
			want, err := frontend.Parse(name, []byte(text), frontend.Auto)
			if err != nil {
				t.Error(err)
				return
			}
			got, err := parser.Parse(name, []byte(text), frontend.Auto)
			if err != nil || !got.Programs[0].Body.Equal(want.Programs[0].Body) {
				t.Errorf("%s: the trees differ (error: %v)", name, err)
			} else if described(got.Programs[0]) != described(want.Programs[0]) {
				t.Errorf("%s: the descriptions differ", name)
			}
		})
	}
	group.Wait()
}

func described(p *ir.Program) (count int) {
	for s := range p.Body.All() {
		if s.Action != nil && s.Action.Effect != nil {
			count += 1 + len(s.Action.Effect.Reads)
		}
		for test := range s.Cond.Primitives() {
			if test.Subject != nil {
				count += 1 + len(test.Subject.Reads)
			}
		}
	}
	return count
}
