package testsuite_test

import (
	"cmp"
	"context"
	"fmt"
	"math/big"
	"slices"
	"strings"
	"testing"

	"github.com/whilec/whilec/frontend"
	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes"
	"github.com/whilec/whilec/testsuite/internal/gen"
	"github.com/whilec/whilec/testsuite/internal/property"
)

const fileHeader = "// the header\n\n"

// annotated gives every action of p, numbered, a comment that names it and its line.
func annotated(p *ir.Program) *ir.Program {
	p = gen.Number(p, 1)
	p.Private = slices.Clone(p.Private)
	for i, d := range p.Private {
		p.Private[i].Value = cmp.Or(d.Value, new(big.Int)) // an input cannot be printed
	}
	p.Comments = []ir.Comment{{Text: "// the header"}, {}}
	for s := range p.Body.All() {
		if s.Kind == ir.KindAction {
			placement := []ir.Placement{ir.Above, ir.Beside}[s.Pos.Line%2]
			p.Comments = append(p.Comments, ir.Comment{Text: caption(s), Pos: s.Pos, Anchor: s.Pos, Placement: placement})
		}
	}
	return p
}

func caption(s *ir.Stmt) string { return fmt.Sprintf("// %d is %s", s.Pos.Line, s.Action) }

// checkCaptions checks in the printed result that the header is first, that each
// action that is left has its own comment, and that there is no other.
func checkCaptions(result *ir.Program) error {
	text, err := (&frontend.File{Programs: []*ir.Program{result}}).Print(frontend.While)
	if err != nil {
		return err
	}
	body, ok := strings.CutPrefix(string(text), fileHeader)
	if !ok {
		return fmt.Errorf("the header is not first in\n%s", text)
	}
	squeezed, seen := strings.Join(strings.Fields(body), " "), map[ir.Pos]bool{}
	for s := range result.Body.All() {
		if s.Kind != ir.KindAction || s.Pos == (ir.Pos{}) || seen[s.Pos] {
			continue
		}
		seen[s.Pos] = true
		want := caption(s) + " " + s.Action.String()
		if s.Pos.Line%2 == 1 {
			want = s.Action.String() + " " + caption(s)
		}
		if !strings.Contains(squeezed, want) {
			return fmt.Errorf("%q is not in\n%s", want, text)
		}
	}
	if count := strings.Count(body, "//"); count != len(seen) {
		return fmt.Errorf("%d comments for %d actions in\n%s", count, len(seen), text)
	}
	return nil
}

// traced returns p with each action named after its line as well. Two such programs
// are equivalent only if every run passes the same comments.
func traced(p *ir.Program) *ir.Program {
	return gen.Map(p, func(s *ir.Stmt) {
		if s.Kind == ir.KindAction {
			s.Action = &ir.Action{Name: caption(s)}
		}
	})
}

func checkComments(p, result *ir.Program, semantics gkat.Semantics, factless bool) error {
	if err := checkCaptions(result); err != nil || !factless {
		return err
	}
	for s := range result.Body.All() {
		if s.Kind == ir.KindAction && s.Pos == (ir.Pos{}) {
			return nil // structure's search made one action of several, and gave it no comment
		}
	}
	return property.Preserved(traced(p), traced(result), semantics)
}

func TestCommentsFollowTheirActions(t *testing.T) {
	property.Run(t, 80, property.Any, func(r *property.Round) {
		_, source := r.AnyPair()
		for _, semantics := range property.Semantics() {
			r.Check(source, func(p *ir.Program) error {
				p = annotated(p)
				report, err := optimizeCleanly(r, p, passes.Options{Semantics: semantics})
				if err != nil {
					return err
				}
				return checkComments(p, report.Program, semantics, r.Family.IsFactless())
			})
		}
	})
}

func TestCommentsFollowTheirActionsThroughStructure(t *testing.T) {
	property.Run(t, 80, func(f property.Family) bool { return f.Jumps }, func(r *property.Round) {
		_, source := r.AnyPair()
		r.Check(source, func(p *ir.Program) error {
			p = annotated(p)
			result, err := passes.Structure(context.Background(), p, passes.StructureOptions{Semantics: gkat.Process})
			if err != nil || result.Program == nil {
				return err
			}
			return checkComments(p, result.Program, gkat.Process, r.Family.IsFactless())
		})
	})
}

// Every arm has a comment with its number, and starts with an action of that
// number. However ifs are turned or dissolved, the two stay in one block.
func TestCommentsStayInTheirArms(t *testing.T) {
	property.Run(t, 80, property.Family.IsFactless, func(r *property.Round) {
		_, source := r.AnyPair()
		r.Check(source, func(p *ir.Program) error {
			report, err := optimizeCleanly(r, withNamedArms(p), passes.Options{Semantics: gkat.Process})
			if err != nil {
				return err
			}
			text, err := (&frontend.File{Programs: []*ir.Program{report.Program}}).Print(frontend.While)
			if err != nil {
				return err
			}
			return checkArms(string(text))
		})
	})
}

func withNamedArms(p *ir.Program) *ir.Program {
	p = gen.Number(gen.Map(p, func(s *ir.Stmt) {
		if s.Kind == ir.KindIf {
			s.Parts[0] = ir.Seq(ir.Act("arm"), s.Parts[0])
		}
	}), 1)
	for s := range p.Body.All() {
		if s.Kind == ir.KindIf {
			name := fmt.Sprintf("arm%d_", s.Pos.Line)
			s.Then().Parts[0].Action = &ir.Action{Name: name}
			p.Comments = append(p.Comments, ir.Comment{Text: "// " + name, Pos: s.Pos, Anchor: s.Pos, Placement: ir.Beside})
		}
	}
	return p
}

// checkArms checks that each arm's action that is left comes right after its comment.
func checkArms(text string) error {
	words := strings.Fields(text)
	for i, word := range words {
		if strings.HasPrefix(word, "arm") && (i == 0 || words[i-1] != "//" && words[i-1] != word) {
			return fmt.Errorf("%s is parted from its comment in\n%s", word, text)
		}
	}
	return nil
}
