package lint

import (
	"strings"

	"github.com/whilec/whilec/ir"
)

const directive = "lint:ignore"

// An exemption silences a rule on a line. An empty rule stands for all.
type exemption struct {
	line int32
	rule string
}

type exemptions map[exemption]bool

func (e exemptions) covers(f Finding) bool {
	return e[exemption{f.Pos.Line, f.Rule}] || e[exemption{f.Pos.Line, ""}]
}

// readDirectives returns what the comments silence, and the mistakes in them.
func readDirectives(comments []ir.Comment) (exemptions, []*ir.Error) {
	exempt := exemptions{}
	var mistakes []*ir.Error
	for _, comment := range comments {
		for _, rule := range IgnoredRules(comment.Text) {
			if _, err := Select(rule); err != nil && rule != "" {
				mistakes = append(mistakes, &ir.Error{Pos: comment.Pos, Message: directive + ": " + err.Error()})
				continue
			}
			exempt[exemption{comment.Pos.Line, rule}] = true
			if p := comment.Placement; p == ir.Above || p == ir.Beside || p == ir.AfterEnd {
				exempt[exemption{comment.Anchor.Line, rule}] = true
			}
		}
	}
	return exempt, mistakes
}

// IgnoredRules returns the names in a lint:ignore comment, one empty name if none,
// and nil for any other comment. Words after the names are the user's reason.
// [Check] reads the comments of a program itself; this is for a front end that
// keeps them elsewhere.
func IgnoredRules(comment string) []string {
	rest, ok := strings.CutPrefix(strings.TrimLeft(comment, "/*#; \t"), directive)
	rest = strings.TrimSuffix(rest, "*/")
	if !ok || rest != "" && !strings.ContainsAny(rest[:1], " \t\n") {
		return nil
	}
	var names []string
	for word := range strings.FieldsSeq(strings.ReplaceAll(rest, ",", ", ")) {
		if name := strings.TrimRight(word, ",:"); name != "" {
			names = append(names, name)
		}
		if !strings.HasSuffix(word, ",") {
			break
		}
	}
	if names == nil {
		return []string{""}
	}
	return names
}
