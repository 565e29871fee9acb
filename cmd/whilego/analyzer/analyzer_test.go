package analyzer_test

import (
	"strings"
	"testing"

	"golang.org/x/tools/go/analysis/analysistest"

	"github.com/whilec/whilec/cmd/whilego/analyzer"
)

func TestRules(t *testing.T) {
	results := analysistest.Run(t, analysistest.TestData(), analyzer.Analyzer, "unreachable", "conditions", "constants", "loops", "spins", "branches")
	for _, result := range results {
		// Silence counts only if the function was analysed.
		for _, note := range result.Result.(analyzer.Notes) {
			t.Errorf("%v: %s", result.Pass.Fset.Position(note.Pos), note.Message)
		}
	}
}

func TestDirectives(t *testing.T) {
	notes := analysistest.Run(t, analysistest.TestData(), analyzer.Analyzer, "ignored")[0].Result.(analyzer.Notes)
	if len(notes) != 1 || notes[0].Category != analyzer.BadDirective || !strings.Contains(notes[0].Message, `"typo"`) {
		t.Errorf("got the notes %v, want one about the rule typo", notes)
	}
}

func TestFlagsChooseRules(t *testing.T) {
	for flag, value := range map[string]string{"rules": "spin", "disable": "unreachable, identical-branches"} {
		a := analyzer.New(analyzer.Config{})
		if err := a.Flags.Set(flag, value); err != nil {
			t.Fatal(err)
		}
		analysistest.Run(t, analysistest.TestData(), a, "chosen")
	}
}
