package logic

import "slices"

const (
	pageBits = 8
	pageSize = 1 << pageBits
)

// A Paged is a list that grows by pages. It is never copied and leaves no garbage,
// where a slice that doubles takes up to four times its size. Its elements stay at
// their addresses. The zero value is empty.
type Paged[I ~int32, E any] struct {
	pages []*[pageSize]E
	len   I
}

// Len returns the number of elements.
func (p *Paged[I, E]) Len() I { return p.len }

// At returns an element.
func (p *Paged[I, E]) At(i I) *E { return &p.pages[i>>pageBits][i&(pageSize-1)] }

// Add appends an element, and returns its index.
func (p *Paged[I, E]) Add(e E) I {
	if int(p.len>>pageBits) == len(p.pages) {
		p.pages = append(p.pages, new([pageSize]E))
	}
	*p.At(p.len) = e
	p.len++
	return p.len - 1
}

// Cover makes room for n elements in a list that is never cut. New ones are zero.
func (p *Paged[I, E]) Cover(n I) {
	for p.len = max(p.len, n); len(p.pages)<<pageBits < int(n); {
		p.pages = append(p.pages, new([pageSize]E))
	}
}

// Cut keeps the first n elements, and the room of the others.
func (p *Paged[I, E]) Cut(n I) { p.len = n }

// Grown returns list with room for one more element. It doubles, where append
// would copy a large slice five times as often.
func Grown[E any](list []E) []E {
	if len(list) < cap(list) {
		return list
	}
	return slices.Grow(list, max(len(list), 8))
}
