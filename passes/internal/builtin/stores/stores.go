// Package stores removes the computation that nothing observes.
package stores

import (
	"slices"

	"github.com/whilec/whilec/gkat/unstable"
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes/internal/rewrite"
)

// Run keeps what is needed, and removes the rest. Needed are the statements that
// do more than assign, the loops that may not end, the assignments whose values a
// needed statement uses, and the ifs and loops round any of these. So a variable
// that only feeds itself goes, and so does a counted loop that is left with no effect.
func Run(u *rewrite.Unit) (*ir.Program, error) {
	var editor *rewrite.Editor
	p, err := rewrite.Edit(u, func(e *rewrite.Editor) {
		m := &marker{Editor: e, parents: map[*ir.Stmt]*ir.Stmt{}, exits: map[*ir.Stmt][]*ir.Stmt{}, needed: rewrite.StmtSet{}}
		if editor = e; m.mark(u.Program.Body) {
			m.sweep(u.Program.Body)
		}
	})
	if err != nil || editor == nil || len(p.Private) == 0 {
		return p, err
	}
	return withoutUnused(editor, p), editor.Values.Err()
}

type marker struct {
	*rewrite.Editor
	parents     map[*ir.Stmt]*ir.Stmt   // the nearest if or loop round each statement
	exits       map[*ir.Stmt][]*ir.Stmt // the breaks and continues of each loop
	needed      rewrite.StmtSet
	loops, todo []*ir.Stmt
}

// mark finds what is needed, and reports whether it could.
func (m *marker) mark(body *ir.Stmt) bool {
	m.index(body, nil, nil)
	uses := m.Values.NewUses(m.need)
	if uses == nil {
		return false
	}
	// Whether a loop ends is asked only if nothing else needs it.
	for _, loop := range slices.Backward(m.loops) {
		if m.spread(uses); !m.needed[loop] && !m.Values.Ends(loop) {
			m.need(loop)
		}
	}
	m.spread(uses)
	return true
}

func (m *marker) spread(uses *unstable.Uses) {
	for len(m.todo) > 0 {
		s := m.todo[len(m.todo)-1]
		m.todo = m.todo[:len(m.todo)-1]
		uses.Add(s)
		m.need(m.parents[s])
		for _, exit := range m.exits[s] {
			m.need(exit)
		}
	}
}

func (m *marker) need(s *ir.Stmt) {
	if s != nil && !m.needed[s] {
		m.needed[s], m.todo = true, append(m.todo, s)
	}
}

func (m *marker) index(s, parent, loop *ir.Stmt) {
	if s.Kind != ir.KindSeq && parent != nil {
		m.parents[s] = parent
	}
	switch _, assigns := unstable.AssignmentOf(s); {
	case s.Kind == ir.KindSeq, s.Kind == ir.KindIf, assigns:
	case s.Kind == ir.KindLabel: // some goto may name it
		m.need(s)
	case !m.Values.Before(s).Reached():
	case s.Kind == ir.KindBreak, s.Kind == ir.KindContinue:
		m.exits[loop] = append(m.exits[loop], s)
	case s.IsLoop():
		m.loops = append(m.loops, s)
	default:
		m.need(s)
	}
	if s.Kind != ir.KindSeq {
		parent = s
	}
	if s.IsLoop() {
		loop = s
	}
	for _, part := range s.Parts {
		m.index(part, parent, loop)
	}
}

// sweep leaves code that cannot run to prune.
func (m *marker) sweep(s *ir.Stmt) {
	if s.Kind == ir.KindSeq || m.needed[s] || !m.Values.Before(s).Reached() {
		for _, part := range s.Parts {
			m.sweep(part)
		}
		return
	}
	m.Replace(s, nil)
	switch s.Kind {
	case ir.KindAction:
		m.Note(s, "dead", "removed `"+s.Action.String()+"`, whose value nothing observes")
	case ir.KindIf:
		m.Note(s, "dead", "removed an if that has no effect")
	default:
		m.Note(s, "dead", "removed a loop that ends and has no effect")
	}
}

func withoutUnused(e *rewrite.Editor, p *ir.Program) *ir.Program {
	mentioned := e.Mentioned(p.Body)
	kept := slices.DeleteFunc(slices.Clone(p.Private), func(d ir.Decl) bool {
		if !mentioned[d.Var] {
			e.Unit.Record(rewrite.Rewrite{Pos: d.Pos, Rule: "dead", Message: "removed the declaration of `" + string(d.Var) + "`, which is not used"})
		}
		return !mentioned[d.Var]
	})
	if len(kept) == len(p.Private) {
		return p
	}
	return &ir.Program{Body: p.Body, Private: kept, Comments: p.Comments}
}
