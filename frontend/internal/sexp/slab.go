package sexp

// A slab hands out zeroed values from blocks that grow with the input.
type slab[T any] struct {
	block []T
	used  int
}

func (s *slab[T]) next() *T { return &s.take(1)[0] }

// take returns n values, with no room to append over their neighbours.
func (s *slab[T]) take(n int) []T {
	if s.used+n > len(s.block) {
		const smallest, largest = 32, 1024
		s.block, s.used = make([]T, max(n, smallest, min(2*len(s.block), largest))), 0
	}
	s.used += n
	return s.block[s.used-n : s.used : s.used]
}

// lists collects the operands of nested lists, whose lengths are known only at
// their ends.
type lists[T any] struct {
	open  []*T // the operands so far of every unfinished list
	store slab[*T]
}

// finish removes and returns the operands from base on.
func (l *lists[T]) finish(base int) []*T {
	operands := l.open[base:]
	l.open = l.open[:base]
	switch len(operands) {
	case 0:
		return nil
	case 2: // nearly all are, and copy is a call
		list := l.store.take(2)
		list[0], list[1] = operands[0], operands[1]
		return list
	}
	list := l.store.take(len(operands))
	copy(list, operands)
	return list
}
