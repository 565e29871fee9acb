package term

import "slices"

const (
	// Arguments are kept in chunks. A list begins in the first chunkSize places of one.
	chunkBits = 16
	chunkSize = 1 << chunkBits
	maxUsers  = 4
)

func (s *Store) make(op Op, sort Sort, args ...ID) ID {
	return s.intern(node{op: op, sort: sort}, args...)
}

// intern returns the one term of this form.
//
// A large hash table misses the processor's cache at each lookup, whereas the
// latest argument of a term has just been touched. So the first few terms over
// that argument are chained to it, and only further ones go into the table.
func (s *Store) intern(n node, args ...ID) ID {
	s.Meter.Spend(8 + int64(len(args)))
	if len(args) > 0 {
		link := &s.nodes.At(slices.Max(args)).user
		for range maxUsers {
			if *link == None {
				*link = s.add(n, args)
				return *link
			}
			if s.is(*link, &n, args) {
				return *link
			}
			link = &s.nodes.At(*link).next
		}
	}
	slot := s.find(&n, args)
	if *slot != None {
		return *slot
	}
	id := s.add(n, args)
	if *slot, s.hashed = id, s.hashed+1; 2*s.hashed > len(s.table) {
		s.rehash()
	}
	return id
}

func (s *Store) is(t ID, n *node, args []ID) bool {
	m := s.nodes.At(t)
	return m.op == n.op && m.sort == n.sort && m.aux == n.aux && m.large == n.large && slices.Equal(s.Args(t), args)
}

// find returns the slot of the table that holds a term, or else is free for it.
func (s *Store) find(n *node, args []ID) *ID {
	hash := (uint64(n.aux) ^ uint64(n.op)<<56 ^ uint64(n.sort)<<40) * 0x9e3779b97f4a7c15
	for _, arg := range args {
		hash = (hash ^ hash>>29 ^ uint64(arg)) * 0x9e3779b97f4a7c15
	}
	for i := hash >> 32; ; i++ {
		if slot := &s.table[i&uint64(len(s.table)-1)]; *slot == None || s.is(*slot, n, args) {
			return slot
		}
	}
}

func (s *Store) add(n node, args []ID) ID {
	last := len(s.args) - 1
	if room := min(cap(s.args[last]), chunkSize-1); len(s.args[last])+len(args) > room {
		s.args, last = append(s.args, make([]ID, 0, max(min(2*room, chunkSize), len(args)))), last+1
	}
	n.first, n.count, n.size = int32(last<<chunkBits+len(s.args[last])), int32(len(args)), 1
	s.args[last] = append(s.args[last], args...)
	for _, arg := range args {
		part := s.nodes.At(arg)
		n.newest, n.size = max(n.newest, part.newest), min(n.size+part.size, maxSize)
	}
	return s.nodes.Add(n)
}

func (s *Store) rehash() {
	old := s.table
	s.table = make([]ID, 2*len(old))
	for _, id := range old {
		if id != None {
			*s.find(s.nodes.At(id), s.Args(id)) = id
		}
	}
}
