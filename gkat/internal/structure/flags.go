package structure

import (
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/whilec/whilec/gkat/internal/logic"
	"github.com/whilec/whilec/ir"
)

// flags are the two indicators that suffice for any program.
type flags struct {
	// jump is 0 while control flows as written. Otherwise it names the place
	// that control is on its way to, and all code up to there is skipped.
	jump indicator
	// entry says where to go on in a loop that can be entered in several places.
	entry indicator
}

// An indicator is a new private variable.
type indicator ir.Var

func newFlags(p *ir.Program) *flags {
	taken := map[string]bool{}
	note := func(name string) {
		for _, word := range strings.FieldsFunc(name, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }) {
			taken[word] = true
		}
	}
	for v := range variables(p.Body) {
		note(string(v))
	}
	for _, d := range p.Private {
		note(string(d.Var))
	}
	for s := range p.Body.All() {
		if s.Action != nil {
			note(s.Action.Name)
		}
	}
	eachPrimitive(p.Body, func(t *ir.Primitive) { note(t.Name) })
	fresh := func(stem string) indicator {
		name := stem
		for i := 2; taken[name]; i++ {
			name = stem + strconv.Itoa(i)
		}
		return indicator(name)
	}
	return &flags{jump: fresh("jump"), entry: fresh("entry")}
}

func (v indicator) assignment(value int) *ir.Action {
	effect := &ir.Effect{Writes: []ir.Var{ir.Var(v)}, Value: big.NewInt(int64(value))}
	return &ir.Action{Name: fmt.Sprintf("%s = %d", v, value), Effect: effect}
}

func (v indicator) set(value int) *ir.Stmt { return ir.Perform(v.assignment(value)) }

func (v indicator) compare(r ir.Relation, value int) *ir.Test {
	spell := func(r ir.Relation) *ir.Primitive {
		name := fmt.Sprintf("%s %s %d", v, [...]string{"!=", "==", "<", ">=", ">", "<="}[r], value)
		return &ir.Primitive{Name: name, Subject: ir.Variable(ir.Var(v)), Relation: r, Constant: big.NewInt(int64(value))}
	}
	test, opposite := spell(r), spell(r.Negated())
	test.Opposite, opposite.Opposite = opposite, test
	return ir.Holds(test)
}

func (f *flags) usedIn(body *ir.Stmt) bool {
	used := variables(body)
	return used[ir.Var(f.jump)] || used[ir.Var(f.entry)]
}

// declare returns p with a new body, and with the flags that it uses.
func (f *flags) declare(p *ir.Program, body *ir.Stmt) *ir.Program {
	body, _ = f.jump.trim(body)
	q, used := withBody(p, body), variables(body)
	for _, v := range []ir.Var{ir.Var(f.jump), ir.Var(f.entry)} {
		if used[v] {
			q.Private = append(slices.Clip(q.Private), ir.Decl{Var: v, Value: new(big.Int)})
		}
	}
	return q
}

// trim drops the assignments to v that nothing after them reads, given that
// nothing after s does. It reports whether the result reads v.
func (v indicator) trim(s *ir.Stmt) (_ *ir.Stmt, reads bool) {
	var kept []*ir.Stmt
	for _, part := range slices.Backward(s.List()) {
		switch {
		case reads:
		case part.Kind == ir.KindAction:
			if variables(part)[ir.Var(v)] {
				continue
			}
		case part.Kind == ir.KindIf:
			then, inThen := v.trim(part.Then())
			otherwise, inElse := v.trim(part.Else())
			if then.IsSkip() && otherwise.IsSkip() {
				continue
			}
			reads = inThen || inElse || variables(ir.Assert(part.Cond))[ir.Var(v)]
			if cond := part.Cond; then.IsSkip() {
				part = ir.If(negate(cond), otherwise, nil).At(part.Pos)
			} else {
				part = ir.If(cond, then, otherwise).At(part.Pos)
			}
		default:
			reads = variables(part)[ir.Var(v)]
		}
		kept = append(kept, part)
	}
	slices.Reverse(kept)
	return ir.Seq(kept...), reads
}

// nested writes g with its own loops and branches, and copies nothing. It
// returns nil if the meter runs out, or too many jumps are under way at once.
func (f *flags) nested(g *graph, meter *logic.Meter) *ir.Stmt {
	n := newReducibleGraph(g, f.entry)
	if !n.findLoops(n.all(), meter) {
		return nil
	}
	if body, checkable := f.write(n); checkable {
		return body
	}
	return nil
}

// flat writes g as one loop, which runs a block of it in each round.
func (f *flags) flat(g *graph) *ir.Stmt {
	n := newReducibleGraph(g, f.entry)
	var blocks []nodeID
	for id, degree := range g.inDegrees() {
		if nodeID(id) >= first && (degree > 1 || nodeID(id) == g.start) {
			blocks = append(blocks, nodeID(id))
		}
	}
	if len(blocks) > 0 {
		n.follows[n.dispatch(blocks)] = accept
	}
	body, _ := f.write(n)
	return body
}
