package guard

import "github.com/whilec/whilec/ir"

// Check is [ir.Program.Check] for a tree that may even contain itself, on which
// that would overflow the stack.
func Check(p *ir.Program) error {
	if p != nil && stmtCycle(p.Body, nil, 1) {
		return &ir.Error{Message: "a statement or test contains itself"}
	}
	return p.Check()
}

// stmtCycle finds a cycle by Brent's method: a walk that never comes back up
// repeats itself, and so meets the ancestor kept at the last power of two.
func stmtCycle(s, ancestor *ir.Stmt, depth int) bool {
	if s == nil {
		return false
	}
	if s == ancestor || testCycle(s.Cond, nil, 1) {
		return true
	}
	if depth&(depth-1) == 0 {
		ancestor = s
	}
	for _, part := range s.Parts {
		if stmtCycle(part, ancestor, depth+1) {
			return true
		}
	}
	return false
}

func testCycle(t, ancestor *ir.Test, depth int) bool {
	if t == nil {
		return false
	}
	if t == ancestor {
		return true
	}
	if depth&(depth-1) == 0 {
		ancestor = t
	}
	for _, arg := range t.Args {
		if testCycle(arg, ancestor, depth+1) {
			return true
		}
	}
	return false
}
