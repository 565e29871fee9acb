// Package witness looks for an input on which two programs differ, by running
// them on concrete values. It reads only the descriptions in package ir, and
// shares no code with the checker. The interpreters of the front ends run syntax
// trees instead, and gkat may not import them.
//
// Opaque actions change nothing, as in whilec run. A run that needs the value
// of an opaque test or function shows nothing, and neither does a limit alone.
//
// [FindSpins] runs one program, in search of a loop that goes round without an
// action. There the search also chooses what opaque actions and tests do.
package witness

import (
	"context"
	"math/big"
	"math/rand/v2"
	"slices"

	"github.com/whilec/whilec/ir"
)

// A Question asks for an input on which two well-formed programs differ.
type Question struct {
	Programs [2]*ir.Program
	Process  bool                // events count on runs that do not finish too
	Outputs  []ir.Var            // nil for all public variables
	Hint     map[ir.Var]*big.Int // inputs to try first
	// Steps bounds the operations of the search. Shrinking may take as many again.
	Steps int64
}

const (
	trials     = 600
	longTrials = 3    // of those that were cut, so many are run again for longer
	baseSteps  = 2000 // of a run, beside those for the size of the programs
)

type search struct {
	machine
	ctx     context.Context
	process bool
	outputs []cell
	limit   int64 // on work
	random  *rand.Rand
	pool    []value // the programs' constants and their neighbours
}

// Find returns a shrunk witness, or nil. The same question gets the same answer.
func Find(ctx context.Context, q Question) *Witness {
	p := compile(q.Programs, q.Steps)
	if p == nil {
		return nil
	}
	s := &search{machine: machine{pair: p}, ctx: ctx, process: q.Process, limit: q.Steps, random: rand.New(rand.NewPCG(1, 1))}
	for _, at := range p.named {
		if p.isPublic(at) && q.Outputs == nil {
			s.outputs = append(s.outputs, at)
		}
	}
	for _, name := range q.Outputs {
		if at, named := p.public[name]; named {
			s.outputs = append(s.outputs, at)
		}
	}
	s.fillPool()
	t := s.find(q.Hint)
	if t == nil {
		return nil
	}
	s.limit = s.work + q.Steps
	s.shrink(t)
	return s.report(t)
}

func (s *search) mayGoOn() bool { return s.work < s.limit && s.ctx.Err() == nil }

// find prefers a trial on which both runs are known to the end.
func (s *search) find(hint map[ir.Var]*big.Int) *trial {
	var cut []*trial
	var open *trial
	total := s.limit
	s.limit /= 2
	for i := 0; i < trials && s.mayGoOn() && (i == 0 || s.asks || len(s.inputs) > 0); i++ {
		t := s.newTrial(i, hint)
		switch c := s.try(t); {
		case c.differ && !c.isCut():
			return t
		case c.differ && open == nil:
			open, s.limit = t, min(s.limit, s.work+50*t.steps)
		case c.isCut() && len(cut) < longTrials:
			cut = append(cut, t)
		}
	}
	if s.limit = total; open != nil {
		return open
	}
	for _, t := range cut {
		if t.steps = (s.limit - s.work) / 3; s.mayGoOn() && s.try(t).differ {
			return t
		}
	}
	return nil
}

func (s *search) fillPool() {
	seen := map[int64]bool{}
	for _, c := range s.constants {
		for _, offset := range []int64{0, 1, -1} {
			if v := arithmetic(ir.ExprAdd, c, value{small: offset}); !seen[v.small] {
				seen[v.small], s.pool = true, append(s.pool, v)
			}
		}
	}
}

// newTrial tries the hint, then zeros, and then values of ever more kinds.
func (s *search) newTrial(i int, hint map[ir.Var]*big.Int) *trial {
	spread := int64(2 + i/20)
	t := &trial{inputs: make([]value, len(s.inputs)), steps: min(baseSteps+8*s.size, s.limit)}
	t.more = func() value { return s.pick(spread, nil, t.answers) }
	for j, v := range s.inputs {
		switch given := hint[v.name]; {
		case given != nil && (i == 0 || i > 1 && i < 20 || i%8 == 7 && s.random.IntN(4) > 0):
			t.inputs[j] = number(given).into(v.sort)
		case i > 1:
			t.inputs[j] = s.pick(spread, v.sort, t.inputs[:j]).into(v.sort)
		}
	}
	return t
}

// pick returns a value for a sort, which may be nil, after some others have been picked.
func (s *search) pick(spread int64, sort *ir.Sort, others []value) value {
	near := value{small: s.random.Int64N(3) - 1}
	switch kind := s.random.IntN(16); {
	case kind < 4 && len(s.pool) > 0:
		return s.pool[s.random.IntN(len(s.pool))]
	case kind == 4 && len(s.pool) > 0:
		op := []ir.ExprOp{ir.ExprAdd, ir.ExprSub, ir.ExprMul, ir.ExprQuo}[s.random.IntN(4)]
		return arithmetic(op, s.pool[s.random.IntN(len(s.pool))], s.pool[s.random.IntN(len(s.pool))])
	case kind == 5 && len(others) > 0:
		return arithmetic(ir.ExprAdd, others[s.random.IntN(len(others))], near)
	case kind == 6 && sort != nil && sort.Bits > 0:
		edge := new(big.Int).Lsh(big.NewInt(1), uint(sort.Bits-s.random.IntN(2)))
		return arithmetic(ir.ExprAdd, number(edge), near)
	case kind == 7:
		return value{small: s.random.Int64N(2*spread*spread+1) - spread*spread}
	case kind < 11:
		return value{small: -s.random.Int64N(spread + 1)}
	}
	return value{small: s.random.Int64N(spread + 2)}
}

// shrink moves the values of t towards 0, as long as the programs differ as clearly.
func (s *search) shrink(t *trial) {
	t.more = nil
	wasCut := s.try(t).isCut()
	attempt := func(part []value, v value) bool {
		old := slices.Clone(part)
		if !s.mayGoOn() || !slices.ContainsFunc(part, func(w value) bool { return w.compare(v) != 0 }) {
			return false
		}
		for i := range part {
			part[i] = v
		}
		if c := s.try(t); c.differ && (wasCut || !c.isCut()) {
			wasCut = c.isCut()
			return true
		}
		copy(part, old)
		return false
	}
	for changed := true; changed; {
		changed = false
		for _, values := range [][]value{t.inputs, t.answers} {
			for n := len(values); n > 0; n /= 2 {
				for part := range slices.Chunk(values, n) {
					changed = attempt(part, value{}) || changed
				}
			}
			for i := range values {
				for slices.ContainsFunc(simpler(values[i]), func(v value) bool { return attempt(values[i:i+1], v) }) {
					changed = true
				}
			}
		}
	}
}

// simpler returns numbers that are nearer to 0 than v, or as near and positive.
func simpler(v value) []value {
	var list []value
	for _, n := range []int64{1, -1, 2} {
		if v.big().CmpAbs(big.NewInt(n)) > 0 {
			list = append(list, value{small: n})
		}
	}
	if v.big().Sign() < 0 {
		list = append(list, arithmetic(ir.ExprSub, value{}, v))
	}
	for step := v; len(list) < 70 && !step.isZero(); step = arithmetic(ir.ExprQuo, step, value{small: 2}) {
		list = append(list, arithmetic(ir.ExprSub, v, step))
	}
	return list
}
