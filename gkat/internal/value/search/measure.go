package search

import (
	"slices"

	"github.com/whilec/whilec/gkat/internal/value/check"
	"github.com/whilec/whilec/gkat/internal/value/scheme"
	"github.com/whilec/whilec/gkat/internal/value/term"
	"github.com/whilec/whilec/ir"
)

// measure gives the places measures that fall wherever a side stands still. It
// fails at a cycle that it cannot show to end.
func (a *attempt) measure(places []*place) *Failure {
	for _, side := range [...]scheme.Side{left, right} {
		var still []*edge
		for _, p := range places {
			for _, e := range p.out {
				if !e.moved[side] && a.Blocks[e.state.At[side]].Kind != scheme.Reject {
					still = append(still, e)
				}
			}
		}
		if e := a.rank(side, still); e != nil {
			return &Failure{state: e.state, argument: unlike, endless: new(side.Other()), attempt: a}
		}
	}
	return nil
}

// rank extends the measures of the edges' places: by the number of the strongly
// connected component, and inside one by a term that falls on some of its
// edges. It returns an edge of a cycle for which there is none.
func (a *attempt) rank(side scheme.Side, edges []*edge) *edge {
	component, members := components(edges)
	inside := make([][]*edge, len(members))
	for _, e := range edges {
		if c := component[e.from]; c == component[e.to] {
			inside[c] = append(inside[c], e)
		}
	}
	for c, places := range members {
		measure := []term.ID{a.Const(term.Int, term.Small(int64(c)))}
		var rest []*edge
		if len(inside[c]) > 0 {
			var falling term.ID
			if falling, rest = a.findDescent(inside[c]); falling == term.None {
				return inside[c][0]
			}
			measure = append(measure, falling)
		}
		for _, p := range places {
			p.Measure[side] = append(p.Measure[side], measure...)
		}
		if len(rest) > 0 {
			if e := a.rank(side, rest); e != nil {
				return e
			}
		}
	}
	return nil
}

// components numbers the strongly connected components so that no edge leads to a greater.
func components(edges []*edge) (component map[*place]int, members [][]*place) {
	out, low, component := map[*place][]*place{}, map[*place]int{}, map[*place]int{}
	for _, e := range edges {
		out[e.from] = append(out[e.from], e.to)
	}
	var stack []*place
	var visit func(p *place)
	visit = func(p *place) {
		own := len(stack)
		low[p], stack = own, append(stack, p)
		for _, q := range out[p] {
			if _, seen := low[q]; !seen {
				visit(q)
			}
			if _, done := component[q]; !done {
				low[p] = min(low[p], low[q])
			}
		}
		if low[p] == own {
			for _, q := range stack[own:] {
				component[q] = len(members)
			}
			members, stack = append(members, slices.Clone(stack[own:])), stack[:own]
		}
	}
	for _, e := range edges {
		if _, seen := low[e.from]; !seen {
			visit(e.from)
		}
	}
	return component, members
}

// findDescent returns a term that rises on none of the edges, and those on which it does not fall.
func (a *attempt) findDescent(edges []*edge) (term.ID, []*edge) {
	tried := map[term.ID]bool{}
	for _, back := range edges {
		if !back.late {
			continue
		}
		for _, fact := range some(since(back.state.Facts, a.common(back.state.Facts, back.to.State.Facts))) {
			for _, m := range a.distances(fact) {
				if tried[m] || a.Apply(back.values, m) == m || !a.going() {
					continue
				}
				tried[m] = true
				if rest, ok := a.descends(m, edges); ok {
					return m, rest
				}
			}
		}
	}
	return term.None, nil
}

func (a *attempt) descends(m term.ID, edges []*edge) (rest []*edge, ok bool) {
	for _, e := range edges {
		falls, stays := check.Descent(a.provers[0].Focus(e.state.Facts), m, a.Apply(e.values, m))
		if !stays {
			return nil, false
		}
		if !falls {
			rest = append(rest, e)
		}
	}
	return rest, len(rest) < len(edges)
}

// distances returns Ints that may say how far a fact is from becoming false.
func (a *attempt) distances(fact term.ID) []term.ID {
	holds := a.Op(fact) != term.Not
	t := a.If(holds, fact)
	var gap term.ID
	switch args := a.Args(t); a.Op(t) {
	case term.NonNeg:
		gap = args[0]
	case term.Less:
		gap = a.Sub(a.Code(args[1]), a.Code(args[0]))
	case term.IsZero:
		gaps := []term.ID{args[0], a.Affine(-1, args[0], 0)}
		if info := a.Info(a.Sort(args[0])); info.Wraps() {
			unsigned, _ := a.Intern(ir.Unsigned(info.Bits))
			gaps = []term.ID{a.Code(a.Convert(gaps[0], unsigned)), a.Code(a.Convert(gaps[1], unsigned)), a.Code(gaps[0])}
		}
		return gaps
	default:
		return nil
	}
	if !holds {
		gap = a.Affine(-1, gap, 0)
	}
	return []term.ID{gap}
}
