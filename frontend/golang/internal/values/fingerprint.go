package values

import (
	"hash/fnv"
	"strconv"

	"github.com/whilec/whilec/ir"
)

// fingerprints evaluate the expressions of one side on made-up inputs, with a hash for
// each operation that is not arithmetic. Values that are likely equal get the same
// number on both sides, which tells a harmless edit from the one to blame.
type fingerprints struct {
	variables map[ir.Var]uint64 // as of the statement at hand
	exprs     map[*ir.Expr]uint64
	seen      map[uint64]bool
}

func newFingerprints(sites []site) *fingerprints {
	p := &fingerprints{map[ir.Var]uint64{}, map[*ir.Expr]uint64{}, map[uint64]bool{}}
	events := map[string]uint64{}
	for _, at := range sites {
		if at.stmt == nil {
			continue
		} else if at.stmt.Kind == ir.KindIf {
			p.of(at.stmt.Cond.Primitive.Value)
			continue
		} else if at.stmt.Action == nil {
			continue
		}
		if e := at.stmt.Action.Code.Event; e != nil {
			events[e.Name]++
			for _, arg := range at.args {
				p.of(arg)
			}
			for i, result := range e.Results {
				p.variables[result.Var] = mix(e.Name, events[e.Name], uint64(i))
			}
		}
		for _, a := range at.stmt.Action.Code.Assigns {
			if _, set := p.variables[a.Var]; set && a.Value.Sort.Kind != ir.SortArray {
				p.variables[a.Var] += mix("or", p.of(a.Value))
			} else {
				p.variables[a.Var] = p.of(a.Value)
			}
		}
	}
	return p
}

// has reports whether the side computes a value or its negation.
func (p *fingerprints) has(n uint64) bool { return p.seen[n] || p.seen[^n] }

func (p *fingerprints) of(e *ir.Expr) uint64 {
	n, known := p.exprs[e]
	if !known {
		n = p.evaluate(e)
		p.exprs[e], p.seen[n] = n, true
	}
	return n
}

func (p *fingerprints) evaluate(e *ir.Expr) uint64 {
	args := make([]uint64, len(e.Args))
	for i, arg := range e.Args {
		if args[i] = p.of(arg); arg.Op == ir.ExprVar && arg.Sort.Kind == ir.SortArray {
			args[i] = p.variables[arg.Var] // one expression stands for a heap at all times
		}
	}
	switch e.Op {
	case ir.ExprConst:
		return uint64(e.Value.Int64()) + uint64(e.Value.BitLen()/65)
	case ir.ExprVar:
		if n, set := p.variables[e.Var]; set {
			return n
		}
		return mix(string(e.Var))
	case ir.ExprAdd:
		return args[0] + args[1]
	case ir.ExprSub:
		return args[0] - args[1]
	case ir.ExprMul:
		return args[0] * args[1]
	case ir.ExprConvert:
		return args[0]
	case ir.ExprNot:
		return ^args[0]
	case ir.ExprCall:
		return mix(e.Function.Name, args...)
	case ir.ExprCompare:
		x, y := args[0], args[1]
		equal := mix("==", min(x, y), max(x, y))
		return map[ir.Relation]uint64{
			ir.Equal: equal, ir.NotEqual: ^equal, ir.Less: mix("<", x, y), ir.GreaterEqual: ^mix("<", x, y), ir.Greater: mix("<", y, x), ir.LessEqual: ^mix("<", y, x),
		}[e.Relation]
	default:
		return mix(strconv.Itoa(int(e.Op)), append(args, uint64(e.Index))...)
	}
}

func mix(name string, numbers ...uint64) uint64 {
	text := []byte(name)
	for _, n := range numbers {
		text = strconv.AppendUint(append(text, ' '), n, 36)
	}
	h := fnv.New64a()
	h.Write(text)
	return h.Sum64()
}
