package ir

import "iter"

// A Kind tells the forms of statement apart.
type Kind uint8

// The kinds of statement, with the fields that each uses.
const (
	KindSeq      Kind = iota // Parts, in order; none is skip
	KindAction               // Action
	KindAssert               // Cond; false is fail
	KindIf                   // Cond, and Parts: the two arms
	KindWhile                // Cond, and Parts: the body
	KindDoWhile              // Cond, and Parts: the body, which runs first
	KindBreak                // leaves the nearest loop
	KindContinue             // goes to the nearest loop's guard
	KindReturn               // accepts
	KindGoto                 // Label
	KindLabel                // Label; marks a place and does nothing
)

// A Stmt is a GKAT expression, extended with jumps. Build one with the
// functions that return a *Stmt; its [Kind] says which fields are set.
type Stmt struct {
	Kind   Kind
	Pos    Pos
	Cond   *Test
	Action *Action
	Label  string
	Parts  []*Stmt
}

// Skip returns the statement that does nothing: the paper's 1.
func Skip() *Stmt { return &Stmt{} }

// Fail returns the statement that rejects: the paper's 0.
func Fail() *Stmt { return Assert(False()) }

// Act returns an opaque action, which may change every public variable.
func Act(name string) *Stmt { return Perform(&Action{Name: name}) }

// Perform returns the statement that performs a.
func Perform(a *Action) *Stmt { return &Stmt{Kind: KindAction, Action: a} }

// Assert returns the statement that rejects unless cond holds.
func Assert(cond *Test) *Stmt { return &Stmt{Kind: KindAssert, Cond: cond} }

// Seq returns the parts in sequence. A single part is returned as it is.
func Seq(parts ...*Stmt) *Stmt {
	if len(parts) == 1 {
		return parts[0]
	}
	return &Stmt{Parts: parts}
}

// If returns the guarded union of two arms. A nil arm is skip.
func If(cond *Test, then, otherwise *Stmt) *Stmt {
	return &Stmt{Kind: KindIf, Cond: cond, Parts: []*Stmt{orSkip(then), orSkip(otherwise)}}
}

// While returns the loop that runs body as long as cond holds.
func While(cond *Test, body *Stmt) *Stmt {
	return &Stmt{Kind: KindWhile, Cond: cond, Parts: []*Stmt{orSkip(body)}}
}

// DoWhile returns the loop that runs body once, and again as long as cond holds.
func DoWhile(body *Stmt, cond *Test) *Stmt {
	return &Stmt{Kind: KindDoWhile, Cond: cond, Parts: []*Stmt{orSkip(body)}}
}

// Break returns the jump out of the nearest loop.
func Break() *Stmt { return &Stmt{Kind: KindBreak} }

// Continue returns the jump to the guard of the nearest loop.
func Continue() *Stmt { return &Stmt{Kind: KindContinue} }

// Return returns the jump that finishes the program.
func Return() *Stmt { return &Stmt{Kind: KindReturn} }

// Goto returns the jump to a label, which may stand anywhere in the program.
func Goto(label string) *Stmt { return &Stmt{Kind: KindGoto, Label: label} }

// Label returns the mark that a [Goto] of the same name jumps to.
func Label(label string) *Stmt { return &Stmt{Kind: KindLabel, Label: label} }

func orSkip(s *Stmt) *Stmt {
	if s == nil {
		return Skip()
	}
	return s
}

// At returns a copy of s that stands at pos.
func (s *Stmt) At(pos Pos) *Stmt {
	t := *s
	t.Pos = pos
	return &t
}

// Then returns the first arm of an if.
func (s *Stmt) Then() *Stmt { return s.Parts[0] }

// Else returns the second arm of an if.
func (s *Stmt) Else() *Stmt { return s.Parts[1] }

// Body returns the body of a loop.
func (s *Stmt) Body() *Stmt { return s.Parts[0] }

// IsSkip reports whether s is a sequence of nothing.
func (s *Stmt) IsSkip() bool { return s.Kind == KindSeq && len(s.Parts) == 0 }

// IsFail reports whether s asserts the constant false.
func (s *Stmt) IsFail() bool { return s.Kind == KindAssert && s.Cond.Op == OpFalse }

// IsLoop reports whether s is a loop of either kind.
func (s *Stmt) IsLoop() bool { return s.Kind == KindWhile || s.Kind == KindDoWhile }

// IsJump reports whether s is a break, continue, return or goto.
func (s *Stmt) IsJump() bool { return KindBreak <= s.Kind && s.Kind <= KindGoto }

// All yields s and every statement inside it, in source order.
func (s *Stmt) All() iter.Seq[*Stmt] {
	return func(yield func(*Stmt) bool) {
		for todo := [][]*Stmt{{s}}; len(todo) > 0; {
			top := &todo[len(todo)-1]
			next := (*top)[0]
			if *top = (*top)[1:]; len(*top) == 0 {
				todo = todo[:len(todo)-1]
			}
			if !yield(next) {
				return
			}
			if len(next.Parts) > 0 {
				todo = append(grown(todo), next.Parts)
			}
		}
	}
}

// List returns the statements that s runs in sequence, with nested sequences
// opened and skips left out. The slice is the caller's.
func (s *Stmt) List() []*Stmt { return s.appendTo(make([]*Stmt, 0, max(len(s.Parts), 1))) }

func (s *Stmt) appendTo(list []*Stmt) []*Stmt {
	if s.Kind != KindSeq {
		return append(list, s)
	}
	for _, part := range s.Parts {
		list = part.appendTo(list)
	}
	return list
}

// Equal reports whether s and t are the same tree, positions aside.
func (s *Stmt) Equal(t *Stmt) bool {
	if s == t {
		return true
	}
	if s.Kind != t.Kind || s.Label != t.Label || len(s.Parts) != len(t.Parts) ||
		s.Action != nil && s.Action.Name != t.Action.Name ||
		s.Cond != nil && !s.Cond.Equal(t.Cond) {
		return false
	}
	for i, part := range s.Parts {
		if !part.Equal(t.Parts[i]) {
			return false
		}
	}
	return true
}
