// Package stmtmap keeps a value for each of some statements, by their addresses.
//
// Statements that follow each other in a tree mostly do so in memory. A hash map
// scatters them, so that a walk over a large tree misses the cache at every one.
// This one hashes only their page of memory.
package stmtmap

import (
	"unsafe"

	"github.com/whilec/whilec/ir"
)

const (
	pageSize = 4096
	// No two statements begin within so many bytes. The conversion fails to compile if one is smaller.
	slotSize = 64
	_        = uint(unsafe.Sizeof(ir.Stmt{}) - slotSize)
)

// A Map is empty at first. It is not safe for concurrent use, even to read.
type Map[T any] struct {
	pages  map[uintptr]*page[T]
	number uintptr // of the latest page
	latest *page[T]
}

type page[T any] [pageSize / slotSize]slot[T]

// A slot holds its statement, which keeps that from being freed. The heap does not move.
type slot[T any] struct {
	stmt  *ir.Stmt
	value T
}

func (m *Map[T]) find(s *ir.Stmt, add bool) *slot[T] {
	address := uintptr(unsafe.Pointer(s))
	if number := address / pageSize; number != m.number || m.latest == nil {
		if m.number, m.latest = number, m.pages[number]; m.latest == nil {
			if !add {
				return nil
			}
			if m.latest = new(page[T]); m.pages == nil {
				m.pages = map[uintptr]*page[T]{}
			}
			m.pages[number] = m.latest
		}
	}
	return &m.latest[address%pageSize/slotSize]
}

// Get returns the value of a statement, or zero.
func (m *Map[T]) Get(s *ir.Stmt) (value T) {
	if found := m.find(s, false); found != nil && found.stmt == s {
		return found.value
	}
	return value
}

// Set gives a statement a value, and reports whether it had one.
func (m *Map[T]) Set(s *ir.Stmt, value T) bool {
	found := m.find(s, true)
	had := found.stmt != nil
	*found = slot[T]{s, value}
	return had
}
