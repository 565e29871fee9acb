package values

import (
	"go/token"
	"go/types"
	"slices"
	"strings"

	"golang.org/x/tools/go/ssa"

	"github.com/whilec/whilec/ir"
)

// An effect is the most that a function does, besides that it may panic or run for ever.
type effect uint8

const (
	computes  effect = iota // its results depend on its arguments alone
	reads                   // and on memory
	allocates               // it also makes and fills new objects
	anything
)

// A summary is what holds of every call of a function.
type summary struct {
	effect effect
	fault  string // why it may panic: for no cause, for a nil pointer alone, or for others
	// neverReturns says that it ends in a panic or an exit.
	neverReturns bool
	// seesCallers says that it, or what it calls, looks at the stack.
	seesCallers bool
	// puns says that it may return memory under another type.
	puns bool
}

func (s *side) effectOf(fn *ssa.Function) effect { return s.summaryOf(fn).effect }

// summaryOf works from a function's source, and takes the worst of one that has none or is recursive.
func (s *side) summaryOf(fn *ssa.Function) summary {
	const mayFail = "a failed call"
	known, ok := s.summaries[fn]
	if ok {
		return known
	}
	known = summary{effect: anything, fault: mayFail}
	if fn == nil {
		return known
	}
	switch r := ruleOf(fn.String()); {
	case r == exits:
		known.neverReturns = true
	case r == newError:
		known = summary{effect: allocates}
	case pure <= r && r <= decimal:
		known = summary{effect: computes}
	case r == partial || r == noRule && isPlainFunction(fn):
		known.effect = computes
	case r == joins:
		known.effect = reads
	case strings.HasPrefix(fn.String(), "runtime.Caller"):
		known.seesCallers = true
	case s.program.HasBody(fn):
		s.summaries[fn], known = known, summary{neverReturns: fn.Recover == nil}
		for _, b := range fn.Blocks {
			ends := false
			for _, instr := range b.Instrs {
				step := s.summarize(instr, mayFail)
				known.effect, ends = max(known.effect, step.effect), ends || step.neverReturns
				known.seesCallers, known.puns = known.seesCallers || step.seesCallers, known.puns || step.puns
				if step.fault != "" && known.fault != mayFail {
					known.fault = step.fault
				}
			}
			if _, returns := b.Instrs[len(b.Instrs)-1].(*ssa.Return); returns && !ends {
				known.neverReturns = false
			}
		}
		source := s.program.Source(fn)
		known.puns = known.puns && source != nil && !source.Standard && slices.ContainsFunc(slices.Collect(fn.Signature.Results().Variables()), func(v *types.Var) bool {
			return is[*types.Pointer](v.Type()) || is[*types.Slice](v.Type())
		})
	}
	s.summaries[fn] = known
	return known
}

func (s *side) summarize(instr ssa.Instruction, mayFail string) summary {
	switch instr := instr.(type) {
	case *ssa.DebugRef, *ssa.Phi, *ssa.Jump, *ssa.If, *ssa.Return, *ssa.Extract, *ssa.Field, *ssa.ChangeType, *ssa.ChangeInterface, *ssa.MakeInterface:
		return summary{}
	case *ssa.FieldAddr:
		return summary{fault: nilPointer}
	case *ssa.BinOp:
		c, fixed := instr.Y.(*ssa.Const)
		checked := isBasic(instr.X.Type(), types.IsInteger) && slices.Contains([]token.Token{token.QUO, token.REM, token.SHL, token.SHR}, instr.Op)
		if fixed && c.IsNil() || isBasic(instr.X.Type(), ^0) && (!checked || fixed && c.Int64() > 0) {
			return summary{}
		}
		return summary{fault: mayFail}
	case *ssa.Index, *ssa.IndexAddr, *ssa.Slice:
		if isGenericSequence((*instr.Operands(nil)[0]).Type()) {
			return summary{effect: reads, fault: mayFail}
		}
		return summary{fault: mayFail}
	case *ssa.Panic, *ssa.TypeAssert:
		return summary{fault: mayFail}
	case *ssa.Alloc:
		if instr.Heap {
			return summary{effect: allocates}
		}
		return summary{}
	case *ssa.MakeMap, *ssa.MakeSlice, *ssa.MakeClosure:
		return summary{effect: allocates, fault: mayFail}
	case *ssa.Lookup:
		return summary{effect: reads, fault: mayFail}
	case *ssa.Convert:
		if isUnsafe(instr.Type()) || isUnsafe(instr.X.Type()) {
			return summary{effect: anything, puns: true}
		} else if isBasic(instr.Type(), ^0) && isBasic(instr.X.Type(), ^0) {
			return summary{}
		}
		return summary{effect: allocates}
	case *ssa.Range:
		if isBasic(instr.X.Type(), types.IsString) {
			return summary{}
		}
	case *ssa.Next:
		if instr.IsString {
			return summary{}
		}
	case *ssa.Store:
		if holder(instr.Addr) != nil {
			return summary{}
		}
	case *ssa.UnOp:
		if instr.Op == token.MUL && holder(instr.X) == nil {
			return summary{effect: reads, fault: nilPointer}
		} else if instr.Op != token.ARROW {
			return summary{}
		}
	case *ssa.Call:
		switch name := calleeName(instr); {
		case name == "len" && is[*types.Map](instr.Call.Args[0].Type()):
			return summary{effect: reads}
		case slices.Contains([]string{"len", "cap", "min", "max"}, name) && (isBasic(instr.Call.Args[0].Type(), ^0) || is[*types.Slice](instr.Call.Args[0].Type())):
			return summary{}
		case name == "Slice" || name == "SliceData" || name == "StringData":
			return summary{effect: anything, puns: true}
		}
		if _, captures := instr.Call.Value.(*ssa.MakeClosure); !captures {
			return s.summaryOf(instr.Call.StaticCallee())
		}
	}
	return summary{effect: anything, fault: mayFail}
}

// sharedEffect returns the effect of a function in both versions.
func (s *side) sharedEffect(fn *ssa.Function) effect {
	if twin := s.twin(fn); twin != nil && len(fn.TypeArgs()) == 0 {
		return max(s.effectOf(fn), s.other().effectOf(s.other().program.FuncValue(twin)))
	}
	return s.effectOf(fn)
}

// summarized models the call of a function that changes nothing. Whether it returns,
// and what, is a function of its arguments, and of memory if it reads that.
func (f *frame) summarized(name, shown string, e effect, results *types.Tuple, args []*ir.Expr) value {
	call := f.apply("call "+name, f.abstract, args...)
	if e == reads {
		call = f.keep(f.readAll("reading call "+name, f.abstract, args...))
	}
	f.add(ir.If(test(f.apply("returns", f.boolean, call)), nil, f.panicking("no return from "+name, "the call of "+shown, args...)))
	return f.results(results, func(i int, sort *ir.Sort) *ir.Expr { return f.apply("result", sort, call, f.integer.Const(int64(i))) })
}

// results makes the value of a call from those of its results.
func (f *frame) results(list *types.Tuple, result func(int, *ir.Sort) *ir.Expr) (v value) {
	for i := range list.Len() {
		v.tuple = append(v.tuple, value{expr: result(i, f.sortOf(list.At(i).Type()))})
	}
	if len(v.tuple) == 1 {
		return v.tuple[0]
	}
	return v
}
