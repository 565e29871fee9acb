package interp

import (
	"fmt"
	"math"
)

// A heap reuses the slots of freed regions. A slot's generation tells a pointer
// to its present region from one to an earlier region.
type heap struct {
	regions []region // the first is never allocated
	vacant  []uint32
	live    int   // regions
	cells   int64 // in the live regions
	changes int64
}

type region struct {
	cells      []value // nil once it is freed
	generation uint16
}

func (h *heap) reset() {
	clear(h.regions)
	*h = heap{regions: append(h.regions[:0], region{}), vacant: h.vacant[:0]}
}

func (h *heap) alloc(size int64) value {
	slot := uint32(len(h.regions))
	if n := len(h.vacant); n > 0 {
		slot, h.vacant = h.vacant[n-1], h.vacant[:n-1]
	} else {
		h.regions = append(h.regions, region{})
	}
	r := &h.regions[slot]
	r.cells = make([]value, size)
	h.live++
	h.cells += size
	h.changes++
	return value{region: slot, generation: r.generation}
}

// free reports whether p points to the start of a live region.
func (h *heap) free(p value) bool {
	if p.bits != 0 || h.cell(p) == nil {
		return false
	}
	r := &h.regions[p.region]
	h.live--
	h.cells -= int64(len(r.cells))
	h.changes++
	r.cells = nil
	if r.generation++; r.generation < math.MaxUint16 {
		h.vacant = append(h.vacant, p.region)
	}
	return true
}

// cell returns nil if p is not a pointer to a cell.
func (h *heap) cell(p value) *value {
	r := &h.regions[p.region]
	if r.generation != p.generation || uint64(p.bits) >= uint64(len(r.cells)) {
		return nil
	}
	return &r.cells[p.bits]
}

// describe says where a pointer that could not be used points.
func (h *heap) describe(p value) string {
	switch r := h.regions[p.region]; {
	case p.region == 0:
		return "points into no region"
	case r.generation != p.generation:
		return "points into a region that was freed"
	default:
		return fmt.Sprintf("points to offset %d of a region of size %d", p.bits, len(r.cells))
	}
}
