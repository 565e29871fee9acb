// Package sequence looks into nested sequences of statements.
package sequence

import "github.com/whilec/whilec/ir"

// FirstOf returns the first statement that s runs in sequence, or nil.
func FirstOf(s *ir.Stmt) *ir.Stmt {
	if s.Kind != ir.KindSeq {
		return s
	}
	for _, part := range s.Parts {
		if first := FirstOf(part); first != nil {
			return first
		}
	}
	return nil
}

// LastOf returns the last statement that s runs in sequence, or nil.
func LastOf(s *ir.Stmt) *ir.Stmt {
	if s.Kind != ir.KindSeq {
		return s
	}
	for i := len(s.Parts) - 1; i >= 0; i-- {
		if last := LastOf(s.Parts[i]); last != nil {
			return last
		}
	}
	return nil
}
