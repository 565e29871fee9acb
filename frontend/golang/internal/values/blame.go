package values

import (
	"cmp"
	"fmt"
	"go/token"
	"slices"

	"github.com/whilec/whilec/ir"
)

// A Mismatch is where a proof stopped, in terms of the source. Nothing in it is trusted.
type Mismatch struct {
	What string
	// Trail holds, for each side, the place where it stopped, and then the places
	// that decide what it does there, the nearest first.
	Trail [2][]token.Pos
}

// A site is what a statement was made from.
type site struct {
	pos  token.Pos
	stmt *ir.Stmt
	what string // for an event: what it does
	// args are its operands, and nouns what the user would call each.
	args  []*ir.Expr
	nouns []string
}

// numbered returns nouns for n operands, such as "argument 2".
func numbered(noun string, n int) (nouns []string) {
	for i := range n {
		nouns = append(nouns, fmt.Sprintf("%s %d", noun, i+1))
	}
	if n == 1 {
		nouns[0] = "the " + noun
	}
	return nouns
}

// describe names the operands of the latest event.
func (s *side) describe(nouns []string) {
	i := len(s.sites) - 1
	for s.sites[i].what == "" {
		i--
	}
	s.sites[i].nouns = nouns
}

// explain returns a Mismatch without What if the proof stopped at no place.
func (p *pair) explain(stops *[2]Stop) *Mismatch {
	m := &Mismatch{}
	if stops[0].Pos.Line == 0 || stops[1].Pos.Line == 0 {
		return m
	}
	var sites [2]site
	prints := [2]*fingerprints{newFingerprints(p.sides[0].sites), newFingerprints(p.sides[1].sites)}
	for i, s := range p.sides {
		isShared := func(e *ir.Expr) bool {
			return e.Op != ir.ExprConst && e.Sort.Kind != ir.SortArray && prints[1-i].has(prints[i].of(e))
		}
		sites[i], m.Trail[i] = s.sites[stops[i].Pos.Line-1], s.trail(int(stops[i].Pos.Line-1), stops[i].Operand, isShared)
	}
	old, now := cmp.Or(sites[0].what, "no such step"), cmp.Or(sites[1].what, "no such step")
	switch i := sites[0].find(stops[0].Operand); {
	case stops[0].Operand == "" && old != now:
		m.What = old + " before, against " + now + " after"
	case stops[0].Operand == "" && sites[0].what == "":
		m.What = "a loop that may end in one version only"
	case stops[0].Operand == "":
		m.What = "the types or the form of " + old
	case i < 0:
		m.What = "what has been stored by the time of " + old
	case i < len(sites[0].nouns):
		m.What = sites[0].nouns[i] + " in " + old
	default:
		m.What = "an operand of " + old
	}
	return m
}

func (at site) find(operand string) int {
	return slices.IndexFunc(at.args, func(arg *ir.Expr) bool { return arg.String() == operand })
}

// maxTrail bounds the places of a trail.
const maxTrail = 400

// trail follows the operand that could not be matched back to what computed it,
// and then the conditions before a site. It leaves out what the other side seems to compute too.
func (s *side) trail(index int, operand string, isShared func(*ir.Expr) bool) []token.Pos {
	setters, conditions := map[ir.Var][]site{}, []site(nil)
	for k := range s.sites {
		at := s.sites[(index-1-k+2*len(s.sites))%len(s.sites)] // backwards, and round to what a loop may have run
		switch {
		case at.stmt == nil:
		case at.stmt.Kind == ir.KindIf && k < index:
			conditions = append(conditions, at)
		case at.stmt.Kind == ir.KindAction:
			for _, a := range at.stmt.Action.Code.Assigns {
				setters[a.Var] = append(setters[a.Var], site{pos: at.pos, args: []*ir.Expr{a.Value}})
			}
		}
	}
	trail, seen := []token.Pos{s.sites[index].pos}, map[*ir.Expr]bool{}
	follow := func(todo ...*ir.Expr) {
		for ; len(todo) > 0 && len(trail) < maxTrail; todo = todo[1:] {
			if e := todo[0]; !seen[e] && (len(seen) == 0 || !isShared(e)) {
				if seen[e], todo = true, append(todo, e.Args...); s.origins[e].IsValid() {
					trail = append(trail, s.origins[e])
				}
				for _, setter := range setters[e.Var] {
					trail, todo = append(trail, setter.pos), append(todo, setter.args...)
				}
				delete(setters, e.Var)
			}
		}
	}
	if at := s.sites[index]; at.stmt != nil && at.stmt.Kind == ir.KindAction && at.stmt.Action.Code.Event != nil {
		args := at.stmt.Action.Code.Event.Args
		if i := (site{args: args}).find(operand); i >= 0 {
			follow(args[i])
		}
	}
	for _, at := range conditions {
		if cond := at.stmt.Cond.Primitive.Value; !isShared(cond) {
			trail = append(trail, at.pos)
			follow(cond)
		}
	}
	return trail
}
