package prover

import (
	"math/bits"
	"slices"

	"github.com/whilec/whilec/gkat/internal/logic"
	"github.com/whilec/whilec/gkat/internal/value/term"
)

// A row says that a sum of multiples of integers, in the order of their IDs,
// plus a constant is at least 0.
type row struct {
	sum      []term.Monomial
	constant term.Num
	origins  uint64 // the literals that it follows from
}

const maxRows = 300

// An eliminator is the room for one elimination after another.
type eliminator struct {
	lower, upper []row
	sums         []term.Monomial // of the rows, end to end
}

// keep returns what has been appended to the sums since they had this length.
func (e *eliminator) keep(start int) []term.Monomial { return slices.Clip(e.sums[start:]) }

// eliminate looks for a contradiction among the rows by Fourier-Motzkin
// elimination, and returns its origins. It overwrites the rows.
func (e *eliminator) eliminate(rows []row, meter *logic.Meter) (origins uint64, found bool) {
	for _, r := range rows {
		if len(r.sum) == 0 && r.constant.Sign() < 0 {
			return r.origins, true
		}
	}
	for len(rows) > 0 && len(rows) <= maxRows && meter.Spend(32*int64(len(rows))) {
		x, oneSided := cheapest(rows)
		if len(oneSided) > 0 { // their rows can always be satisfied
			rows = slices.DeleteFunc(rows, func(r row) bool {
				return slices.ContainsFunc(r.sum, func(m term.Monomial) bool { return slices.Contains(oneSided, m.Of) })
			})
			continue
		}
		lower, upper, rest := e.lower[:0], e.upper[:0], rows[:0]
		for _, r := range rows {
			switch r.coef(x).Sign() {
			case 1:
				lower = append(lower, r)
			case -1:
				upper = append(upper, r)
			default:
				if len(r.sum) > 0 {
					rest = append(rest, r)
				}
			}
		}
		e.lower, e.upper = lower, upper
		for _, a := range lower {
			for _, b := range upper {
				r := e.combine(a, b.coef(x).Neg(), b, a.coef(x))
				if len(r.sum) == 0 && r.constant.Sign() < 0 {
					return r.origins, true
				}
				if len(r.sum) > 0 && len(rest) <= maxRows {
					rest = insert(rest, r)
				}
			}
			meter.Spend(int64(len(upper) * (32 + len(rest))))
		}
		rows = rest
	}
	return 0, false
}

// cheapest returns the unknown whose elimination adds the fewest rows, and
// those that are bounded on one side only.
func cheapest(rows []row) (_ term.ID, oneSided []term.ID) {
	type count struct {
		of           term.ID
		lower, upper int
	}
	counts := make([]count, 0, 16)
	for _, r := range rows {
		for _, m := range r.sum {
			i := slices.IndexFunc(counts, func(c count) bool { return c.of == m.Of })
			if i < 0 {
				i, counts = len(counts), append(counts, count{of: m.Of})
			}
			if m.Coef.Sign() > 0 {
				counts[i].lower++
			} else {
				counts[i].upper++
			}
		}
	}
	if len(counts) == 0 {
		return term.None, nil
	}
	for _, c := range counts {
		if c.lower == 0 || c.upper == 0 {
			oneSided = append(oneSided, c.of)
		}
	}
	growth := func(c count) int { return c.lower*c.upper - c.lower - c.upper }
	return slices.MinFunc(counts, func(a, b count) int { return growth(a) - growth(b) }).of, oneSided
}

func (r row) coef(x term.ID) term.Num {
	for _, m := range r.sum {
		if m.Of == x {
			return m.Coef
		}
	}
	return term.Num{}
}

// combine returns k*a + l*b for positive k and l, divided by the common factor
// of its coefficients. The unknowns are whole, so the constant is rounded down.
func (e *eliminator) combine(a row, k term.Num, b row, l term.Num) row {
	r := row{constant: a.constant.Mul(k).Add(b.constant.Mul(l)), origins: a.origins | b.origins}
	var divisor term.Num
	start := len(e.sums)
	for x, y := a.sum, b.sum; len(x)+len(y) > 0; {
		var m term.Monomial
		if len(x) > 0 && (len(y) == 0 || x[0].Of <= y[0].Of) {
			m, x = term.Monomial{Coef: x[0].Coef.Mul(k), Of: x[0].Of}, x[1:]
		}
		if len(y) > 0 && (m.Of == term.None || m.Of == y[0].Of) {
			m, y = term.Monomial{Coef: m.Coef.Add(y[0].Coef.Mul(l)), Of: y[0].Of}, y[1:]
		}
		if !m.Coef.Is(0) {
			e.sums, divisor = append(e.sums, m), divisor.GCD(m.Coef)
		}
	}
	if r.sum = e.keep(start); len(r.sum) > 0 && !divisor.Is(1) {
		r.constant = r.constant.Floor(divisor)
		for i := range r.sum {
			r.sum[i].Coef = r.sum[i].Coef.Floor(divisor)
		}
	}
	return r
}

// insert adds a row, but keeps only the stronger of two with the same sum.
func insert(rows []row, r row) []row {
	for i, other := range rows {
		if slices.EqualFunc(other.sum, r.sum, func(m, n term.Monomial) bool { return m.Of == n.Of && m.Coef.Cmp(n.Coef) == 0 }) {
			if order := r.constant.Cmp(other.constant); order < 0 || order == 0 && bits.OnesCount64(r.origins) < bits.OnesCount64(other.origins) {
				rows[i] = r
			}
			return rows
		}
	}
	return append(rows, r)
}
