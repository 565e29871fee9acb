package dataflow

import "github.com/whilec/whilec/gkat/internal/logic"

const (
	fanoutBits = 3
	fanout     = 1 << fanoutBits
)

// A frame maps variables to definitions. It is an immutable tree, so that a
// change, and a comparison with a close relative, cost only the variables that differ.
type frame int32

// emptyFrame is its own subtree at every level, and maps all to noDef.
const emptyFrame frame = 0

// frames holds the nodes of all frames: definitions in a leaf, and frames above.
type frames struct {
	cells    logic.Paged[frame, [fanout]int32]
	observed []bool // by cell: so is each definition under it
	topShift int
}

func newFrames(variables varID) frames {
	f := frames{observed: []bool{true}}
	f.cells.Cover(emptyFrame + 1)
	for fanout<<f.topShift < variables {
		f.topShift += fanoutBits
	}
	return f
}

func (f *frames) get(at frame, v varID) defID {
	for shift := f.topShift; shift >= 0; shift -= fanoutBits {
		at = frame(f.cells.At(at)[v>>shift%fanout])
	}
	return defID(at)
}

func (f *frames) with(at frame, v varID, d defID) frame {
	top := f.cells.Len()
	for shift := f.topShift; shift >= 0; shift -= fanoutBits {
		cell := *f.cells.At(at)
		entry := &cell[v>>shift%fanout]
		if at, *entry = frame(*entry), int32(f.cells.Len()+1); shift == 0 {
			*entry = int32(d)
		}
		f.cells.Add(cell)
		f.observed = append(logic.Grown(f.observed), false)
	}
	return top
}

// diff calls visit for each variable to which two frames give different definitions.
func (f *frames) diff(x, y frame, visit func(varID)) { f.diffBelow(x, y, 0, f.topShift, visit) }

func (f *frames) diffBelow(x, y frame, first varID, shift int, visit func(varID)) {
	switch {
	case x == y:
	case shift < 0:
		visit(first)
	default:
		for i := range varID(fanout) {
			f.diffBelow(frame(f.cells.At(x)[i]), frame(f.cells.At(y)[i]), first+i<<shift, shift-fanoutBits, visit)
		}
	}
}

// markObserved visits the definitions of a frame, but for those under a cell that it has met before.
func (f *frames) markObserved(at frame, shift int, visit func(defID)) {
	switch {
	case shift < 0:
		visit(defID(at))
	case !f.observed[at]:
		f.observed[at] = true
		for _, below := range f.cells.At(at) {
			f.markObserved(frame(below), shift-fanoutBits, visit)
		}
	}
}
