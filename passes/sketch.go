package passes

import (
	"hash/crc32"

	"github.com/whilec/whilec/ir"
)

// A sketch tells most code apart without the analysis. It only picks the
// candidates for a proof.
type sketch struct {
	size     int // see stmtSize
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

func (o *sketch) add(s *ir.Stmt, always bool) {
	switch s.Kind {
	case ir.KindAction:
		if o.may.add(s.Action); always {
			o.must.add(s.Action)
		}
	case ir.KindLabel:
		o.labelled = true
	}
	for _, part := range s.Parts {
		o.add(part, always && s.Kind == ir.KindSeq)
	}
}

// stmtSize counts the statements of s and the nodes of their tests, and gives up
// once they are more than limit.
func stmtSize(s *ir.Stmt, limit int) int {
	size := 1
	if s.Cond != nil {
		size += testSize(s.Cond, limit)
	}
	for _, part := range s.Parts {
		if size > limit {
			break
		}
		size += stmtSize(part, limit-size)
	}
	return size
}

// testSize counts the nodes of t, and gives up once they are more than limit.
func testSize(t *ir.Test, limit int) int {
	size := 1
	for _, arg := range t.Args {
		if size > limit {
			break
		}
		size += testSize(arg, limit-size)
	}
	return size
}

// sketches returns those of s and t, and false if either holds a label or is
// many times larger than the other. So comparing costs no more than the smaller
// one, and a deep nest is not read again at every level.
func sketches(s, t *ir.Stmt) (a, b sketch, ok bool) {
	const ratio, slack = 8, 96
	limit := 8
	for stmtSize(s, limit) > limit && stmtSize(t, limit) > limit {
		limit *= 4
	}
	room := ratio*min(stmtSize(s, limit), stmtSize(t, limit)) + slack
	if a.size, b.size = stmtSize(s, room), stmtSize(t, room); max(a.size, b.size) > room {
		return a, b, false
	}
	a.add(s, true)
	b.add(t, true)
	return a, b, !a.labelled && !b.labelled
}

// mayCover reports whether kept looks as if it could stand for dropped.
func mayCover(kept, dropped *ir.Stmt) bool {
	// An action, a jump and the end are never the same, whatever is known.
	a, b := firstOf(kept), firstOf(dropped)
	certain := func(s *ir.Stmt) bool { return s == nil || s.Kind == ir.KindAction || s.IsJump() }
	if certain(a) && certain(b) && a != b && (a == nil || b == nil || !a.Equal(b)) {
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
