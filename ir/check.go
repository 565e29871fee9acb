package ir

import (
	"fmt"
	"slices"
)

// An Error says why a tree is not a program.
type Error struct {
	Pos     Pos
	Message string
}

func (e *Error) Error() string {
	if e.Pos == (Pos{}) {
		return e.Message
	}
	return fmt.Sprintf("%v: %s", e.Pos, e.Message)
}

// Check returns an [*Error] if p is malformed: a part is missing, a label or
// private variable is repeated, a goto has no label, or a break or continue
// stands outside a loop.
func (p *Program) Check() error {
	if p == nil {
		return &Error{Message: "the program is nil"}
	}
	declared := make(map[Var]bool, len(p.Private))
	for _, d := range p.Private {
		if declared[d.Var] {
			return &Error{d.Pos, fmt.Sprintf("variable %s is declared twice", d.Var)}
		}
		declared[d.Var] = true
	}
	c := checker{collects: true}
	err := c.walk(p.Body)
	lines := make(map[string]int32, len(c.labels))
	for _, s := range c.labels {
		if first, repeated := lines[s.Label]; repeated {
			return &Error{s.Pos, fmt.Sprintf("label %s already stands on line %d", s.Label, first)}
		}
		lines[s.Label] = s.Pos.Line
	}
	if err != nil {
		return err
	}
	for _, jump := range c.gotos {
		if _, ok := lines[jump.Label]; !ok {
			return &Error{jump.Pos, fmt.Sprintf("there is no label %s to go to", jump.Label)}
		}
	}
	return nil
}

// IsWellFormed reports whether s passes [Program.Check] as a body, but for its labels and gotos.
func (s *Stmt) IsWellFormed() bool { return new(checker).walk(s) == nil }

type checker struct {
	collects      bool
	labels, gotos []*Stmt
}

// walk checks each statement on its own, up to the first fault. It does not recurse, as a tree may be deep.
func (c *checker) walk(body *Stmt) *Error {
	type level struct {
		parent *Stmt
		next   int32
		inLoop bool
	}
	var few [32]level
	for todo := append(few[:0], level{parent: &Stmt{Parts: []*Stmt{body}}}); len(todo) > 0; {
		top := &todo[len(todo)-1]
		parent, inLoop, s := top.parent, top.inLoop, top.parent.Parts[top.next]
		if top.next++; int(top.next) == len(parent.Parts) {
			todo = todo[:len(todo)-1]
		}
		switch {
		case s == nil:
			return &Error{parent.Pos, "a statement is nil"}
		case !s.wellFormed():
			return &Error{s.Pos, "a statement's fields do not fit its kind"}
		case len(s.Parts) > 0:
			todo = append(grown(todo), level{s, 0, inLoop || s.IsLoop()})
		case s.Kind == KindBreak && !inLoop:
			return &Error{s.Pos, "break stands outside a loop"}
		case s.Kind == KindContinue && !inLoop:
			return &Error{s.Pos, "continue stands outside a loop"}
		case s.Kind == KindGoto && c.collects:
			c.gotos = append(grown(c.gotos), s)
		case s.Kind == KindLabel && c.collects:
			c.labels = append(grown(c.labels), s)
		}
	}
	return nil
}

// grown doubles the room of a full list, where append would copy a large one five times as often.
func grown[E any](list []E) []E {
	if len(list) < cap(list) {
		return list
	}
	return slices.Grow(list, max(len(list), 8))
}

func (s *Stmt) wellFormed() bool {
	if (s.Action != nil) != (s.Kind == KindAction) {
		return false
	}
	switch s.Kind {
	case KindSeq:
		return s.Cond == nil
	case KindAction:
		e := s.Action.Effect
		return s.Cond == nil && len(s.Parts) == 0 &&
			(e == nil || e.Value == nil || len(e.Writes) == 1 && !e.Opaque)
	case KindAssert:
		return len(s.Parts) == 0 && s.Cond.wellFormed()
	case KindIf:
		return len(s.Parts) == 2 && s.Cond.wellFormed()
	case KindWhile, KindDoWhile:
		return len(s.Parts) == 1 && s.Cond.wellFormed()
	default:
		return s.Kind <= KindLabel && s.Cond == nil && len(s.Parts) == 0
	}
}

func (t *Test) wellFormed() bool {
	if t == nil {
		return false
	}
	switch t.Op {
	case OpFalse, OpTrue:
		return len(t.Args) == 0
	case OpPrimitive:
		p := t.Primitive
		return p != nil && len(t.Args) == 0 && (p.Subject == nil ||
			p.Constant != nil && p.Relation <= LessEqual && (!p.Subject.IsVar || len(p.Subject.Reads) == 1))
	case OpNot:
		return len(t.Args) == 1 && t.Args[0].wellFormed()
	default:
		for _, arg := range t.Args {
			if !arg.wellFormed() {
				return false
			}
		}
		return t.Op <= OpOr && len(t.Args) > 0
	}
}
