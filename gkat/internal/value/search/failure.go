package search

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/whilec/whilec/gkat/internal/value/scheme"
	"github.com/whilec/whilec/gkat/internal/value/term"
	"github.com/whilec/whilec/ir"
)

// A Failure is a state in which the sides could not be matched.
type Failure struct {
	attempt  *attempt
	state    scheme.State
	argument int          // the one that differs, or unlike
	endless  *scheme.Side // the side that may go round for ever, if that is the cause
}

// An origin is the two values that a symbol stands for, and where it was made.
type origin struct {
	values [2]term.ID
	at     [2]blockID
}

func (r *run) mismatch(argument int) *Failure {
	return &Failure{attempt: r.attempt, state: r.State, argument: argument}
}

// A Point is what one side does at a failure, in the user's words.
type Point struct {
	Pos                  ir.Pos
	Deed, Operand, Value string
}

// Progress says how far into the programs the attempt came.
func (f *Failure) Progress() int {
	return int(f.attempt.info[f.state.At[left]].order + f.attempt.info[f.state.At[right]].order)
}

// Points describes both sides.
func (f *Failure) Points() (points [2]Point) {
	a := f.attempt
	var values [2]term.ID
	for side := range points {
		b, p := a.Block(f.state, scheme.Side(side)), &points[side]
		if b.Stmt != nil {
			p.Pos = b.Stmt.Pos
		}
		switch {
		case f.endless != nil && int(*f.endless) == side:
			p.Deed = "goes round a loop that is not proved to end"
		case b.Kind == scheme.Emit:
			p.Deed = "performs `" + b.Stmt.Action.String() + "`"
		case b.Kind == scheme.Error:
			p.Deed = "may fail the check `" + b.Stmt.Action.String() + "`"
		default:
			p.Deed = [...]string{scheme.Reject: "fails", scheme.Accept: "finishes", scheme.Branch: "goes on"}[b.Kind]
		}
		if f.argument >= 0 {
			values[side], p.Operand = a.Eval(f.state.Frame, b.Event.Args[f.argument]), "the outside world"
			if f.argument < len(b.Event.Exprs) {
				p.Operand = b.Event.Exprs[f.argument].String()
			}
		}
	}
	if values[left] == term.None || values[right] == term.None {
		return points
	}
	causes, at := a.cause(values)
	for side := range points {
		p, s := &points[side], a.Blocks[at[side]].Stmt
		switch p.Value = a.show(values[side]); {
		case causes == values || s == nil:
		case a.Op(values[side]) == term.Symbol:
			p.Value = fmt.Sprintf("%s on a way to line %d", a.show(causes[side]), s.Pos.Line)
		default:
			p.Value += fmt.Sprintf(", with a part that is %s on a way to line %d", a.show(causes[side]), s.Pos.Line)
		}
	}
	return points
}

// cause follows two values back through the joins at which they became unrelated symbols.
func (a *attempt) cause(values [2]term.ID) (_ [2]term.ID, at [2]blockID) {
	for parts, steps := values, 0; steps < 64; steps++ {
		x, y := parts[0], parts[1]
		o, ok := a.origins[x]
		p, also := a.origins[y]
		if ok && also && o.at == p.at && o.values != p.values {
			i := 0
			if o.values[0] == p.values[0] {
				i = 1
			}
			parts, at = [2]term.ID{o.values[i], p.values[i]}, o.at
			values = parts
			continue
		}
		if a.Op(x) != a.Op(y) || len(a.Args(x)) != len(a.Args(y)) || slices.Equal(a.Args(x), a.Args(y)) {
			break
		}
		for i, arg := range a.Args(x) {
			if arg != a.Args(y)[i] {
				parts = [2]term.ID{arg, a.Args(y)[i]}
			}
		}
	}
	return values, at
}

// show writes a term with the names of variables, cut short where it is deep.
func (a *attempt) show(t term.ID) string { return a.spell(t, 5, false) }

func (a *attempt) spell(t term.ID, depth int, nested bool) string {
	if name, ok := a.Input(t); ok {
		return string(name)
	}
	args := a.Args(t)
	part := func(i int) string { return a.spell(args[i], depth-1, true) }
	parts := func(between string, nested bool) string {
		var list []string
		for _, arg := range args[:min(len(args), 6)] {
			list = append(list, a.spell(arg, depth-1, nested))
		}
		return strings.Join(list, between)
	}
	var text string
	switch op := a.Op(t); {
	case t == term.True || t == term.False:
		return fmt.Sprint(t == term.True)
	case op == term.Const:
		n, _ := a.Value(t)
		return n.Big().String()
	case op == term.Symbol:
		return string(a.Variables[a.Index(t)].Name)
	case depth <= 0:
		return "..."
	case op == term.Box || op == term.Convert:
		return a.spell(args[0], depth-1, nested)
	case op == term.Call && a.FunctionOf(t).Name == "answer":
		return "an answer from outside"
	case op == term.Call:
		return a.FunctionOf(t).Name + "(" + parts(", ", false) + ")"
	case op == term.Record:
		return "{" + parts(", ", false) + "}"
	case op == term.Field:
		return fmt.Sprintf("%s.%d", part(0), a.Index(t))
	case op == term.Load:
		return part(0) + "[" + a.spell(args[1], depth-1, false) + "]"
	case op == term.Update:
		return part(0) + "[" + part(1) + " := " + part(2) + "]"
	case op == term.Not:
		return "!" + part(0)
	case op == term.Sum:
		text = a.spellSum(t, depth)
	case op == term.Ite:
		text = part(0) + " ? " + part(1) + " : " + part(2)
	case op == term.NonNeg:
		text = a.spell(args[0], depth, false) + " >= 0"
	case op == term.IsZero:
		text = a.spell(args[0], depth, false) + " == 0"
	default:
		text = parts([...]string{term.Product: " * ", term.Quo: " / ", term.Rem: " % ", term.Less: " < ", term.Same: " == ", term.And: " && "}[op], true)
	}
	if nested {
		return "(" + text + ")"
	}
	return text
}

func (a *attempt) spellSum(t term.ID, depth int) string {
	list, constant := a.AppendLinear(nil, t)
	if !constant.Is(0) {
		list = append(list, term.Monomial{Coef: constant})
	}
	var b strings.Builder
	for i, m := range list {
		switch negative := m.Coef.Sign() < 0; {
		case i >= 8:
			return b.String() + " + ..."
		case negative && i == 0:
			b.WriteString("-")
		case negative:
			b.WriteString(" - ")
		case i > 0:
			b.WriteString(" + ")
		}
		size := new(big.Int).Abs(m.Coef.Big()).String()
		switch {
		case m.Of == term.None:
			b.WriteString(size)
		case size == "1":
			b.WriteString(a.spell(m.Of, depth-1, a.Op(m.Of) > term.Rem || a.Op(m.Of) == term.Box))
		default:
			b.WriteString(size + " * " + a.spell(m.Of, depth-1, a.Op(m.Of) != term.Product))
		}
	}
	return b.String()
}

// Inputs returns first values that may lead to the failure. It mends one fact
// after another, as far as they are linear in the inputs, and takes all else for 0.
func (f *Failure) Inputs() map[ir.Var]*big.Int {
	a, values := f.attempt, map[term.ID]term.Num{}
	facts := latest(f.state.Facts, 64)
	for range 4 {
		for _, fact := range slices.Backward(facts) {
			a.mend(fact, values)
		}
	}
	inputs := map[ir.Var]*big.Int{}
	for t, value := range values {
		name, _ := a.Input(t)
		inputs[name] = value.Big()
	}
	return inputs
}

func (a *attempt) mend(fact term.ID, values map[term.ID]term.Num) {
	holds := a.Op(fact) != term.Not
	t := a.If(holds, fact)
	var gap term.ID
	switch args := a.Args(t); a.Op(t) {
	case term.NonNeg, term.IsZero:
		gap = args[0]
	case term.Less:
		gap = a.Affine(1, a.Sub(args[1], args[0]), -1)
	case term.And:
		for _, arg := range args {
			if a.mend(a.If(holds, arg), values); !holds {
				break
			}
		}
		return
	default:
		if _, isInput := a.Input(t); isInput && holds {
			values[t] = term.Small(1)
		}
		return
	}
	list, sum := a.AppendLinear(nil, gap)
	var free term.Monomial
	for _, m := range list {
		if _, isInput := a.Input(m.Of); isInput {
			sum = sum.Add(m.Coef.Mul(values[m.Of]))
			if _, set := values[m.Of]; !set || free.Of == term.None {
				free = m
			}
		}
	}
	// The gap is to rise by this much, or to fall if it is negative.
	need := sum.Neg()
	switch isZero := a.Op(t) == term.IsZero; {
	case free.Of == term.None:
		return
	case isZero && holds == sum.Is(0), !isZero && holds == (sum.Sign() >= 0):
		need = term.Num{}
	case !holds:
		need = need.Add(term.Small(-1))
	}
	change, rest := need.QuoRem(free.Coef)
	if !rest.Is(0) {
		change = change.Add(term.Small(int64(need.Sign() * free.Coef.Sign())))
	}
	values[free.Of] = values[free.Of].Add(change)
}
