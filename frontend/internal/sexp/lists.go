package sexp

import "github.com/whilec/whilec/frontend/internal/slab"

// lists collects the operands of nested lists, whose lengths are known only at
// their ends.
type lists[T any] struct {
	open  []*T // the operands so far of every unfinished list
	store slab.Of[*T]
}

// finish removes and returns the operands from base on.
func (l *lists[T]) finish(base int) []*T {
	operands := l.open[base:]
	l.open = l.open[:base]
	switch len(operands) {
	case 0:
		return nil
	case 2: // nearly all are, and copy is a call
		list := l.store.Take(2)
		list[0], list[1] = operands[0], operands[1]
		return list
	}
	list := l.store.Take(len(operands))
	copy(list, operands)
	return list
}
