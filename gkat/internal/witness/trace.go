package witness

import "github.com/whilec/whilec/ir"

// A traced program has an instruction for each jump, label and outcome of a
// condition, so that a run can tell which way it went. Its opaque tests are
// calls of opaque functions.

// pass returns the way to next that notes a passage of s, if the program is traced.
func (c *compiler) pass(s *ir.Stmt, holds bool, next *instruction) *instruction {
	if !c.traced {
		return next
	}
	c.passages++
	return &instruction{op: opPass, stmt: s, holds: holds, passage: c.passages - 1, next: next}
}

// branch returns where the condition of s begins.
func (c *compiler) branch(s *ir.Stmt, then, otherwise *instruction) *instruction {
	return c.test(s, s.Cond, c.pass(s, true, then), c.pass(s, false, otherwise))
}

// effect returns the body of an action without code, or nil if e leaves open what it assigns.
func (c *compiler) effect(e *ir.Effect) *body {
	switch {
	case e.Value != nil:
		return &body{targets: []cell{c.variable(e.Writes[0], nil)}, values: []cell{c.expr(c.integer.BigConst(e.Value), nil)}}
	case len(e.Writes) > 0:
		return nil
	}
	return &body{event: &ir.Event{Opaque: e.Opaque}}
}
