package rewrite

import "github.com/whilec/whilec/ir"

// A Visitor rewrites the statements of a sequence in turn, for [Rewriter.Visit].
type Visitor interface {
	// Drops reports whether s goes, given the rewritten statements before it, and
	// notes why. A stretch of dead statements is one rewrite, so it is told whether
	// the last one went too.
	Drops(s *ir.Stmt, before Block, alreadyNoted bool) bool
	VisitIf(s *ir.Stmt) Block
	VisitLoop(s *ir.Stmt) Block
	VisitLeaf(s *ir.Stmt) Block
	// Join returns before followed by next. Changed says that next was rewritten.
	Join(before, next Block, changed bool) Block
}

// Visit returns the sequence s as v rewrites it.
func (r *Rewriter) Visit(v Visitor, s *ir.Stmt) Block {
	var out Block
	dropped := false
	for _, part := range s.List() {
		if dropped = v.Drops(part, out, dropped); dropped {
			continue
		}
		mark := r.Noted()
		var next Block
		switch part.Kind {
		case ir.KindIf:
			next = v.VisitIf(part)
		case ir.KindWhile, ir.KindDoWhile:
			next = v.VisitLoop(part)
		default:
			next = v.VisitLeaf(part)
		}
		out = v.Join(out, next, r.Noted() > mark)
	}
	return out
}
