// Package execute runs a parsed while-program on numbers, and counts its work. It
// shares no code with the checker or the optimizer, which are tested against it.
package execute

import (
	"fmt"
	"hash/fnv"
	"maps"
	"math/big"
	"slices"
	"strings"

	"github.com/whilec/whilec/ir"
)

// An Ending says how a run ended.
type Ending uint8

// The endings.
const (
	Finished Ending = iota
	Failed
	Stopped // it took too many steps, or its numbers grew too large
)

// A World is all that a run depends on.
type World struct {
	// Seed decides the input, the first values that Start does not give, and what
	// opaque actions, tests and functions do.
	Seed  uint64
	Start map[ir.Var]int64
	// Public lists the variables that opaque things see and change.
	Public []ir.Var
	Steps  int
	// Watch, if set, is told the outcome of each condition.
	Watch func(s *ir.Stmt, holds bool)
}

// A Run is what a program did.
type Run struct {
	Events []string
	Ending Ending
	// Arithmetic counts the operators that were evaluated, and Operations those,
	// the assignments and the comparisons. A number with a minus sign is none.
	Arithmetic, Operations int
	SkippedLoop            bool // a while loop was left before its first round

	world   World
	values  map[ir.Var]*big.Int
	seeking string // the label of a goto that is under way
}

// flow says how a statement was left.
type flow uint8

const (
	onward flow = iota
	broken
	continued
	jumped
	ended
)

const maxBits = 512

// Program runs p.
func Program(p *ir.Program, w World) *Run {
	r := &Run{world: w, values: map[ir.Var]*big.Int{}}
	for v, n := range w.Start {
		r.values[v] = big.NewInt(n)
	}
	for _, d := range p.Private {
		if d.Value != nil {
			r.values[d.Var] = d.Value
		}
	}
	for r.stmt(p.Body) == jumped {
	}
	return r
}

// Value returns what a variable holds.
func (r *Run) Value(v ir.Var) *big.Int {
	if r.values[v] == nil {
		r.values[v] = r.draw("first", string(v))
	}
	return r.values[v]
}

// draw returns a small number that depends only on the seed and the words.
func (r *Run) draw(words ...string) *big.Int {
	h := fnv.New64a()
	_, _ = fmt.Fprint(h, r.world.Seed, words)
	return big.NewInt(int64(h.Sum64()*0x9e3779b97f4a7c15>>40%11) - 3)
}

// public spells all that an opaque thing sees.
func (r *Run) public() string {
	var b strings.Builder
	for _, v := range r.world.Public {
		fmt.Fprintf(&b, " %s=%v", v, r.Value(v))
	}
	return b.String()
}

func (r *Run) end(how Ending) flow {
	r.Ending = max(r.Ending, how)
	return ended
}

// stmt runs s or, while a goto is under way, the part of it from the label on.
func (r *Run) stmt(s *ir.Stmt) flow {
	switch {
	case s.Kind == ir.KindLabel && s.Label == r.seeking:
		r.seeking = ""
	case s.Kind == ir.KindSeq:
		for _, part := range s.Parts {
			if how := r.stmt(part); how != onward {
				return how
			}
		}
	case s.IsLoop():
		return r.loop(s)
	case r.seeking != "":
		for i := 0; i < len(s.Parts) && r.seeking != ""; i++ {
			if how := r.stmt(s.Parts[i]); how != onward {
				return how
			}
		}
	default:
		return r.step(s)
	}
	return onward
}

func (r *Run) tick() bool {
	r.world.Steps--
	return r.world.Steps >= 0 && r.Ending != Stopped
}

func (r *Run) step(s *ir.Stmt) flow {
	switch {
	case !r.tick():
		return r.end(Stopped)
	case s.Kind == ir.KindAction:
		r.perform(s.Action)
	case s.Kind == ir.KindAssert && !r.condition(s):
		return r.end(Failed)
	case s.Kind == ir.KindIf && r.condition(s):
		return r.stmt(s.Then())
	case s.Kind == ir.KindIf:
		return r.stmt(s.Else())
	case s.Kind == ir.KindGoto:
		r.seeking = s.Label
	}
	return map[ir.Kind]flow{ir.KindBreak: broken, ir.KindContinue: continued, ir.KindGoto: jumped, ir.KindReturn: ended}[s.Kind]
}

func (r *Run) loop(s *ir.Stmt) flow {
	if r.seeking == "" && s.Kind == ir.KindWhile && !r.condition(s) {
		r.SkippedLoop = true
		return onward
	}
	for {
		switch how := r.stmt(s.Body()); {
		case how >= jumped:
			return how
		case how == broken, r.seeking != "":
			return onward
		case !r.tick():
			return r.end(Stopped)
		case !r.condition(s):
			return onward
		}
	}
}

func (r *Run) perform(a *ir.Action) {
	event := &ir.Event{Name: a.Name, Opaque: true}
	if a.Code != nil {
		event = a.Code.Event
	}
	if event == nil {
		r.Operations++
		r.values[a.Code.Assigns[0].Var] = r.value(a.Code.Assigns[0].Value)
		return
	}
	line := r.call(event.Name, event.Args)
	changed := map[ir.Var]*big.Int{}
	for i, result := range event.Results {
		changed[result.Var] = r.draw("input", fmt.Sprint(len(r.Events), i))
	}
	if event.Opaque {
		line += r.public()
		for _, v := range r.world.Public {
			if r.draw("changes", line, string(v)).Sign() < 0 {
				changed[v] = r.draw(line, string(v))
			}
		}
	}
	maps.Copy(r.values, changed)
	r.Events = append(r.Events, line)
}

func (r *Run) call(name string, args []*ir.Expr) string {
	values := make([]string, len(args))
	for i, arg := range args {
		values[i] = r.value(arg).String()
	}
	return name + "(" + strings.Join(values, ", ") + ")"
}

func (r *Run) condition(s *ir.Stmt) bool {
	holds := r.holds(s.Cond)
	if r.world.Watch != nil && r.Ending != Stopped {
		r.world.Watch(s, holds)
	}
	return holds
}

func (r *Run) holds(t *ir.Test) bool {
	switch t.Op {
	case ir.OpFalse, ir.OpTrue:
		return t.Op == ir.OpTrue
	case ir.OpNot:
		return !r.holds(t.Args[0])
	case ir.OpAnd:
		return !slices.ContainsFunc(t.Args, func(arg *ir.Test) bool { return !r.holds(arg) })
	case ir.OpOr:
		return slices.ContainsFunc(t.Args, r.holds)
	}
	r.Operations++
	switch p := t.Primitive; {
	case p.Value != nil:
		return p.Value.Relation.Holds(r.value(p.Value.Args[0]).Cmp(r.value(p.Value.Args[1])))
	case p.Subject != nil:
		return r.Value(p.Subject.Reads[0]).Sign() != 0
	default:
		return r.draw(p.Name, r.public()).Bit(0) == 0
	}
}

func (r *Run) value(e *ir.Expr) *big.Int {
	switch {
	case e.Op == ir.ExprConst:
		return e.Value
	case e.Op == ir.ExprVar:
		return r.Value(e.Var)
	case e.Op == ir.ExprCall:
		return r.draw(r.call(e.Function.Name, e.Args), r.public())
	case e.Op != ir.ExprNeg || e.Args[0].Op != ir.ExprConst:
		r.Arithmetic++
		r.Operations++
	}
	x, z := r.value(e.Args[0]), new(big.Int)
	if e.Op == ir.ExprNeg {
		return z.Neg(x)
	}
	switch y := r.value(e.Args[1]); {
	case x.BitLen()+y.BitLen() > maxBits:
		r.Ending = Stopped
	case e.Op == ir.ExprAdd:
		z.Add(x, y)
	case e.Op == ir.ExprSub:
		z.Sub(x, y)
	case e.Op == ir.ExprMul:
		z.Mul(x, y)
	case e.Op == ir.ExprRem && y.Sign() == 0:
		z.Set(x)
	case e.Op == ir.ExprRem:
		z.Rem(x, y)
	case y.Sign() != 0:
		z.Quo(x, y)
	}
	return z
}
