package vet

import (
	"go/ast"
	"slices"

	"github.com/whilec/whilec/ir"
)

// suppresses reports whether a finding would be about something that the user did
// not write, or wrote on purpose.
func (fn *function) suppresses(rule string, s *ir.Stmt, t *ir.Test) bool {
	switch rule {
	case unreachable:
		p := fn.pathOf(s)
		return p == nil || fn.firstOf(p[0]) != s || fn.deadOnPurpose(p)
	case constantCondition:
		return fn.lowered.Test(fn.tests[t]).Synthetic || !fn.branches(s)
	case spin:
		// A loop that tests nothing is meant to block.
		tests := fn.testsOfLoop(s)
		return len(tests) == 0 || slices.ContainsFunc(tests, fn.isOutside) || slices.ContainsFunc(tests, fn.mayBeRuledOut)
	case identicalBranches:
		stmt, ok := fn.origin(s).Node.(*ast.IfStmt)
		return !ok || stmt.Else == nil || isIdle(s.Then()) || decidedByBuild(s.Cond)
	}
	return false
}

// deadOnPurpose reports whether a statement that never runs is a panic, which
// says as much, or a return that follows a panic or that the compiler demands.
func (fn *function) deadOnPurpose(p path) bool {
	if _, returns := p[0].(*ast.ReturnStmt); !returns {
		return isPanic(fn.TypesInfo, p[0].(ast.Stmt))
	}
	list, i := p.siblings()
	if i < 1 {
		return false
	}
	signature, _ := signatureAndBody(fn.node)
	demanded := signature.Results.NumFields() > 0 && i == len(list)-1 && !terminates(fn.TypesInfo, list[i-1], "")
	return demanded || isPanic(fn.TypesInfo, list[i-1])
}

// branches reports whether the user branches on the condition of s. The lowering
// also does so on a value that is assigned or returned, as in if ok { return ok }.
func (fn *function) branches(s *ir.Stmt) bool {
	if p := fn.pathOf(s); p != nil {
		switch p[0].(type) {
		case *ast.IfStmt, *ast.ForStmt, *ast.CaseClause:
			return true
		}
	}
	return false
}

// testsOfLoop returns the primitive tests in a loop, or in the cycle at a label.
func (fn *function) testsOfLoop(loop *ir.Stmt) []*ir.Primitive {
	if loop.Kind == ir.KindLabel {
		return testsIn(fn.cycle(loop))
	}
	return testsIn(slices.Collect(loop.All()))
}

// cycle returns the statements from a label to the last goto that names it.
func (fn *function) cycle(label *ir.Stmt) []*ir.Stmt {
	all := slices.Collect(fn.program.Body.All())
	all = all[slices.Index(all, label):]
	for i, s := range slices.Backward(all) {
		if s.Kind == ir.KindGoto && s.Label == label.Label {
			return all[:i]
		}
	}
	return nil
}

// isOutside reports whether another goroutine, or the build, may decide p.
func (fn *function) isOutside(p *ir.Primitive) bool {
	return p.Subject == nil || p.Subject.Opaque || slices.ContainsFunc(p.Subject.Reads, func(v ir.Var) bool {
		return !slices.ContainsFunc(fn.program.Private, func(d ir.Decl) bool { return d.Var == v })
	})
}

// mayBeRuledOut reports whether the values of named constants could exclude some
// outcomes of p, since the function compares the same variables in another way too.
func (fn *function) mayBeRuledOut(p *ir.Primitive) bool {
	return slices.ContainsFunc(testsIn(slices.Collect(fn.program.Body.All())), func(q *ir.Primitive) bool {
		return q.Subject != nil && q.Subject.Name != p.Subject.Name && slices.Equal(q.Subject.Reads, p.Subject.Reads) &&
			(fn.abstracted[p.Subject] || fn.abstracted[q.Subject])
	})
}

// decidedByBuild reports whether a condition has a part that only the build decides.
// Abstraction leaves such a part without a subject.
func decidedByBuild(t *ir.Test) bool {
	return slices.ContainsFunc(slices.Collect(t.Primitives()), func(p *ir.Primitive) bool { return p.Subject == nil })
}

// isIdle reports whether s neither acts nor leaves.
func isIdle(s *ir.Stmt) bool {
	for s := range s.All() {
		if s.Kind == ir.KindAction || s.IsJump() {
			return false
		}
	}
	return true
}

func testsIn(stmts []*ir.Stmt) (all []*ir.Primitive) {
	for _, s := range stmts {
		all = slices.AppendSeq(all, s.Cond.Primitives())
	}
	return all
}
