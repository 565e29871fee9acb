package walk

import "github.com/whilec/whilec/gkat/internal/flow"

// A partition is a union-find structure. A negative entry marks the
// representative of a class, and is minus its size.
type partition []flow.NodeID

func newPartition(size int) partition {
	p := make(partition, size)
	p.separate()
	return p
}

func (p partition) separate() {
	for i := range p {
		p[i] = -1
	}
}

func (p partition) find(id flow.NodeID) flow.NodeID {
	for p[id] >= 0 {
		id = p[id]
	}
	return id
}

// join unites two classes, and reports whether they were apart.
func (p partition) join(u, v flow.NodeID) bool {
	if u, v = p.find(u), p.find(v); u == v {
		return false
	}
	if p[u] > p[v] {
		u, v = v, u
	}
	p[u], p[v] = p[u]+p[v], u
	return true
}
