package lint_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/whilec/whilec/frontend"
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes/lint"
)

func parse(t *testing.T, text string) *ir.Program {
	t.Helper()
	file, err := frontend.Parse("test.w", []byte(text), frontend.While)
	if err != nil {
		t.Fatal(err)
	}
	return file.Programs[0]
}

// check returns the line and rule of each finding.
func check(t *testing.T, p *ir.Program, opts lint.Options) []string {
	t.Helper()
	opts.PrintTest = frontend.PrintTest
	report, err := lint.Check(t.Context(), p, opts)
	if err != nil || report.Incomplete != nil {
		t.Fatal(err, report.Incomplete)
	}
	var found []string
	for _, f := range report.Findings {
		found = append(found, fmt.Sprint(f.Pos.Line, " ", f.Rule))
	}
	return found
}

func TestVetoAndChoiceOfRules(t *testing.T) {
	rules, err := lint.Select("unreachable", "constant-condition", "spin", "identical-branches")
	if err != nil {
		t.Fatal(err)
	}
	for _, test := range []struct {
		name, text string
		vetoed     int32 // a line
		want       []string
	}{
		{"no veto", "if false {\np\n}", 0, []string{"1 constant-condition"}},
		{"a vetoed cause hides its dead arm", "if false {\np\n}", 1, nil},
		{"and the code after it", "if true { return }\np", 1, nil},
		{"and a loop that it keeps from ending", "while true {\nif false { break }\n}\np", 2, nil},
		{"the next dead statement is offered", "return\np\nq\nr", 2, []string{"3 unreachable"}},
		{"also one inside", "return\nif b {\nq\n} else { r }\ns", 2, []string{"3 unreachable"}},
		{"a vetoed part", "if b && b { p }", 1, nil},
		{"a rule that is off answers for nothing", "while true { p }\nq", 0, []string{"2 unreachable"}},
	} {
		t.Run(test.name, func(t *testing.T) {
			p := parse(t, test.text)
			own := slices.Collect(p.Body.All())
			veto := func(_ string, s *ir.Stmt, _ *ir.Test) bool {
				if !slices.Contains(own, s) {
					t.Errorf("asked about a statement that is not the caller's, at %v", s.Pos)
				}
				return s.Pos.Line == test.vetoed
			}
			if got := check(t, p, lint.Options{Rules: rules, Veto: veto}); !slices.Equal(got, test.want) {
				t.Errorf("got %q, want %q", got, test.want)
			}
		})
	}
}

func TestSharedStatementsAreJudgedAtEachPlace(t *testing.T) {
	shared := ir.Assert(ir.Prim("b")).At(ir.Pos{Line: 1, Col: 1})
	got := check(t, ir.NewProgram(shared, shared), lint.Options{})
	if want := []string{"1 useless-assert"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestMalformedInput(t *testing.T) {
	for name, test := range map[string]struct {
		p    *ir.Program
		opts lint.Options
	}{
		"no program":   {nil, lint.Options{PrintTest: frontend.PrintTest}},
		"stray break":  {ir.NewProgram(ir.Break()), lint.Options{PrintTest: frontend.PrintTest}},
		"no printer":   {ir.NewProgram(), lint.Options{}},
		"made-up rule": {ir.NewProgram(), lint.Options{PrintTest: frontend.PrintTest, Rules: []lint.Rule{{Name: "mine"}}}},
	} {
		if _, err := lint.Check(t.Context(), test.p, test.opts); err == nil {
			t.Errorf("%s: no error", name)
		}
	}
}
