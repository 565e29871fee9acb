package counterexample

import (
	"math/big"
	"slices"
	"strings"

	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
)

// conjuncts returns tests whose conjunction is that of the literals, with as
// few as it can for each quantity: i == n for i <= n && i >= n.
func conjuncts(literals []gkat.Literal) []*ir.Test {
	// Most quantities have one literal. Any other gets a range, under the number of its first.
	firsts, ranges, merged := make(map[string]int, len(literals)), map[int]*valueRange{}, make([]bool, len(literals))
	for i, l := range literals {
		if l.Test.Subject == nil {
			continue
		}
		first, ok := firsts[l.Test.Subject.Name]
		if merged[i] = ok; !ok {
			firsts[l.Test.Subject.Name] = i
			continue
		}
		if ranges[first] == nil {
			ranges[first] = &valueRange{}
			ranges[first].add(literals[first])
		}
		ranges[first].add(l)
	}
	tests := make([]*ir.Test, 0, len(literals))
	for i, l := range literals {
		if r := ranges[i]; r != nil {
			tests = append(tests, r.tests()...)
		} else if !merged[i] {
			tests = append(tests, asTest(l))
		}
	}
	return tests
}

func asTest(l gkat.Literal) *ir.Test {
	if l.Value {
		return ir.Holds(l.Test)
	}
	return ir.Negate(ir.Holds(l.Test))
}

// A bound is an inclusive limit on a quantity, and the literal that sets it.
type bound struct {
	gkat.Literal
	value *big.Int
}

// A valueRange is what some consistent literals say of one quantity.
type valueRange struct {
	equal, low, high *bound
	holes            []bound
}

func (r *valueRange) add(l gkat.Literal) {
	relation, b := l.Test.Relation, &bound{l, l.Test.Constant}
	if !l.Value {
		relation = relation.Negated()
	}
	switch relation {
	case ir.Equal:
		r.equal = b
	case ir.NotEqual:
		r.holes = append(r.holes, *b)
	case ir.Greater, ir.GreaterEqual:
		if relation == ir.Greater {
			b.value = plus(b.value, 1)
		}
		if r.low == nil || b.value.Cmp(r.low.value) > 0 {
			r.low = b
		}
	default:
		if relation == ir.Less {
			b.value = plus(b.value, -1)
		}
		if r.high == nil || b.value.Cmp(r.high.value) < 0 {
			r.high = b
		}
	}
}

func plus(n *big.Int, k int64) *big.Int { return new(big.Int).Add(n, big.NewInt(k)) }

func (r *valueRange) tests() []*ir.Test {
	if r.equal != nil {
		return []*ir.Test{asTest(r.equal.Literal)}
	}
	if r.low != nil && r.high != nil && r.low.value.Cmp(r.high.value) == 0 {
		if t := restate(r.low.Test, ir.Equal, r.low.value); t != nil {
			return []*ir.Test{t}
		}
	}
	holes := slices.DeleteFunc(r.holes, func(h bound) bool {
		return r.low != nil && h.value.Cmp(r.low.value) < 0 || r.high != nil && h.value.Cmp(r.high.value) > 0
	})
	var tests []*ir.Test
	for _, end := range []struct {
		*bound
		strict ir.Relation
	}{{r.low, ir.Greater}, {r.high, ir.Less}} {
		if end.bound == nil {
			continue
		}
		test := asTest(end.Literal)
		if i := slices.IndexFunc(holes, func(h bound) bool { return h.value.Cmp(end.value) == 0 }); i >= 0 {
			if t := restate(end.Test, end.strict, end.value); t != nil {
				test, holes = t, slices.Delete(holes, i, i+1)
			}
		}
		tests = append(tests, test)
	}
	for _, h := range holes {
		tests = append(tests, asTest(h.Literal))
	}
	return tests
}

// restate returns the test that the subject of p, an inequality, stands in
// another relation to a value. The operator is the one word in which p and its
// opposite differ; if there is none, the result is nil.
func restate(p *ir.Primitive, relation ir.Relation, value *big.Int) *ir.Test {
	if p.Opposite == nil {
		return nil
	}
	operators := [...]string{"!=", "==", "<", ">=", ">", "<="}
	words, opposite := strings.Split(p.String(), " "), strings.Split(p.Opposite.String(), " ")
	for i, word := range words {
		if len(words) != len(opposite) || word == opposite[i] {
			continue
		}
		subject, constant := strings.Join(words[:i], " "), strings.Join(words[i+1:], " ")
		if word == operators[p.Relation.Mirrored()] {
			subject, constant = constant, subject
		} else if word != operators[p.Relation] {
			break
		}
		if value.Cmp(p.Constant) != 0 {
			constant = value.String()
		}
		name := subject + " " + operators[relation] + " " + constant
		if word != operators[p.Relation] && value.Cmp(p.Constant) == 0 {
			name = constant + " " + operators[relation.Mirrored()] + " " + subject
		}
		return ir.Holds(&ir.Primitive{Name: name, Subject: p.Subject, Relation: relation, Constant: value})
	}
	return nil
}
