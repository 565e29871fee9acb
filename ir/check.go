package ir

import "fmt"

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
	c := checker{labels: map[string]Pos{}}
	if err := c.stmt(p.Body, Pos{}, false); err != nil {
		return err
	}
	for _, jump := range c.gotos {
		if _, ok := c.labels[jump.Label]; !ok {
			return &Error{jump.Pos, fmt.Sprintf("there is no label %s to go to", jump.Label)}
		}
	}
	return nil
}

type checker struct {
	labels map[string]Pos
	gotos  []*Stmt
}

func (c *checker) stmt(s *Stmt, parent Pos, inLoop bool) *Error {
	if s == nil {
		return &Error{parent, "a statement is nil"}
	}
	if !s.wellFormed() {
		return &Error{s.Pos, "a statement's fields do not fit its kind"}
	}
	if s.Kind >= KindBreak {
		return c.jump(s, inLoop)
	}
	for _, part := range s.Parts {
		if err := c.stmt(part, s.Pos, inLoop || s.IsLoop()); err != nil {
			return err
		}
	}
	return nil
}

func (c *checker) jump(s *Stmt, inLoop bool) *Error {
	switch {
	case s.Kind == KindBreak && !inLoop:
		return &Error{s.Pos, "break stands outside a loop"}
	case s.Kind == KindContinue && !inLoop:
		return &Error{s.Pos, "continue stands outside a loop"}
	case s.Kind == KindGoto:
		c.gotos = append(c.gotos, s)
	case s.Kind == KindLabel:
		if first, repeated := c.labels[s.Label]; repeated {
			return &Error{s.Pos, fmt.Sprintf("label %s already stands on line %d", s.Label, first.Line)}
		}
		c.labels[s.Label] = s.Pos
	}
	return nil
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
