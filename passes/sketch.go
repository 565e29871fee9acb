package passes

import (
	"hash/crc32"

	"github.com/whilec/whilec/ir"
)

// A sketch tells most code apart without the analysis. It only picks the
// candidates for a proof.
type sketch struct {
	size     int // in statements and nodes of tests
	may      actionSet
	must     actionSet // the actions under no condition
	labelled bool
}

// An actionSet has a bit for the hash of each action in it.
type actionSet [4]uint64

func (a *actionSet) add(action *ir.Action) {
	hash := uint8(crc32.ChecksumIEEE([]byte(action.Name)))
	a[hash/64] |= 1 << (hash % 64)
}

func (a actionSet) within(b actionSet) bool {
	return a[0]&^b[0]|a[1]&^b[1]|a[2]&^b[2]|a[3]&^b[3] == 0
}

// add takes in s, and gives up once the size is more than limit.
func (o *sketch) add(s *ir.Stmt, always bool, limit int) {
	o.size++
	switch {
	case s.Kind == ir.KindAction:
		if o.may.add(s.Action); always {
			o.must.add(s.Action)
		}
	case s.Kind == ir.KindLabel:
		o.labelled = true
	case s.Cond != nil:
		o.size += testSize(s.Cond, limit-o.size)
	}
	for _, part := range s.Parts {
		if o.size > limit {
			return
		}
		o.add(part, always && s.Kind == ir.KindSeq, limit)
	}
}

// sketches returns those of s and t, and false if either holds a label or is
// many times larger than the other. So comparing costs no more than the smaller
// one, and a deep nest is not read again at every level.
func sketches(s, t *ir.Stmt) (a, b sketch, ok bool) {
	const ratio, slack = 8, 96
	for limit := 32; ; limit *= 4 {
		a, b = sketch{}, sketch{}
		a.add(s, true, limit)
		b.add(t, true, limit)
		smaller := min(a.size, b.size)
		if smaller > limit {
			continue
		}
		room := ratio*smaller + slack
		switch {
		case a.size > limit:
			a = sketch{}
			a.add(s, true, room)
		case b.size > limit:
			b = sketch{}
			b.add(t, true, room)
		}
		return a, b, max(a.size, b.size) <= room && !a.labelled && !b.labelled
	}
}

// mayCover reports whether kept looks as if it could stand for dropped.
func mayCover(kept, dropped *ir.Stmt) bool {
	if a, b := firstOf(kept), firstOf(dropped); a != nil && a.Kind == ir.KindAction &&
		(b == nil || b.Kind == ir.KindAction && a.Action.Name != b.Action.Name) {
		return false
	}
	k, d, ok := sketches(kept, dropped)
	return ok && d.may.within(k.may) && k.must.within(d.may)
}

// mayRepeat reports whether copied looks as if it could be rounds of original.
func mayRepeat(original, copied *ir.Stmt) bool {
	o, c, ok := sketches(original, copied)
	return ok && c.may.within(o.may)
}

// firstOf returns the first statement that s runs in sequence, or nil.
func firstOf(s *ir.Stmt) *ir.Stmt {
	if s.Kind != ir.KindSeq {
		return s
	}
	for _, part := range s.Parts {
		if first := firstOf(part); first != nil {
			return first
		}
	}
	return nil
}

// lastOf returns the last statement that s runs in sequence, or nil.
func lastOf(s *ir.Stmt) *ir.Stmt {
	if s.Kind != ir.KindSeq {
		return s
	}
	for i := len(s.Parts) - 1; i >= 0; i-- {
		if last := lastOf(s.Parts[i]); last != nil {
			return last
		}
	}
	return nil
}
