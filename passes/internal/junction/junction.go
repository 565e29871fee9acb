// Package junction reads nested conjunctions or disjunctions as one list.
package junction

import "github.com/whilec/whilec/ir"

// AppendOperands appends the operands of t, read as a list joined by op.
func AppendOperands(list []*ir.Test, op ir.Op, t *ir.Test) []*ir.Test {
	if t.Op != op {
		return append(list, t)
	}
	for _, arg := range t.Args {
		list = AppendOperands(list, op, arg)
	}
	return list
}
