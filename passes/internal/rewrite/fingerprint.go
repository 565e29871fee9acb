package rewrite

import (
	"hash/crc32"

	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes/internal/sequence"
)

// A fingerprint tells most code apart without the analysis. It only picks the
// candidates for a proof.
type fingerprint struct {
	Size     int // see stmtSize
	May      ActionSet
	must     ActionSet // the actions under no condition
	Labelled bool
}

// An ActionSet has a bit for the hash of each action in it.
type ActionSet [4]uint64

func (a *ActionSet) add(action *ir.Action) {
	hash := uint8(crc32.ChecksumIEEE([]byte(action.Name)))
	a[hash/64] |= 1 << (hash % 64)
}

func (a ActionSet) Within(b ActionSet) bool {
	return a[0]&^b[0]|a[1]&^b[1]|a[2]&^b[2]|a[3]&^b[3] == 0
}

func (o *fingerprint) add(s *ir.Stmt, always bool) {
	switch s.Kind {
	case ir.KindAction:
		if o.May.add(s.Action); always {
			o.must.add(s.Action)
		}
	case ir.KindLabel:
		o.Labelled = true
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
		size += TestSize(s.Cond, limit)
	}
	for _, part := range s.Parts {
		if size > limit {
			break
		}
		size += stmtSize(part, limit-size)
	}
	return size
}

// TestSize counts the nodes of t, and gives up once they are more than limit.
func TestSize(t *ir.Test, limit int) int {
	size := 1
	for _, arg := range t.Args {
		if size > limit {
			break
		}
		size += TestSize(arg, limit-size)
	}
	return size
}

// Fingerprints returns those of s and t, and false if either holds a label or is
// many times larger than the other. So comparing costs no more than the smaller
// one, and a deep nest is not read again at every level.
func Fingerprints(s, t *ir.Stmt) (a, b fingerprint, ok bool) {
	const ratio, slack = 8, 96
	limit := 8
	for stmtSize(s, limit) > limit && stmtSize(t, limit) > limit {
		limit *= 4
	}
	room := ratio*min(stmtSize(s, limit), stmtSize(t, limit)) + slack
	if a.Size, b.Size = stmtSize(s, room), stmtSize(t, room); max(a.Size, b.Size) > room {
		return a, b, false
	}
	a.add(s, true)
	b.add(t, true)
	return a, b, !a.Labelled && !b.Labelled
}

// mayCover reports whether kept looks as if it could stand for dropped.
func mayCover(kept, dropped *ir.Stmt) bool {
	// An action, a jump and the end are never the same, whatever is known.
	a, b := sequence.FirstOf(kept), sequence.FirstOf(dropped)
	certain := func(s *ir.Stmt) bool { return s == nil || s.Kind == ir.KindAction || s.IsJump() }
	if certain(a) && certain(b) && a != b && (a == nil || b == nil || !a.Equal(b)) {
		return false
	}
	k, d, ok := Fingerprints(kept, dropped)
	return ok && d.May.Within(k.May) && k.must.Within(d.May)
}

// MayRepeat reports whether copied looks as if it could be rounds of original.
func MayRepeat(original, copied *ir.Stmt) bool {
	o, c, ok := Fingerprints(original, copied)
	return ok && c.May.Within(o.May)
}
