package evaluate

import (
	"go/ast"
	"go/token"
	"go/types"
	"math"
	"slices"

	"golang.org/x/tools/go/ssa"
)

// A schedule decides what the language leaves open: the order of a map, and how slices grow.
type schedule struct {
	picks, options []int
	used           int
}

func (s *schedule) pick(options int) int {
	if options == 1 {
		return 0
	}
	if s.used == len(s.picks) {
		s.picks, s.options = append(s.picks, 0), append(s.options, options)
	}
	s.used++
	return s.picks[s.used-1]
}

// next moves on to a schedule that has not been run, if there is one.
func (s *schedule) next() bool {
	for i, pick := range slices.Backward(s.picks) {
		if pick+1 < s.options[i] {
			s.picks[i]++
			s.picks, s.options, s.used = s.picks[:i+1], s.options[:i+1], 0
			return true
		}
	}
	return false
}

// A watch is a read that the compiler may put after a call. In `return v, f(&v)`
// go/ssa reads v first and the compiler last, so the run counts only if f leaves v alone.
type watch struct {
	read ssa.Value
	call *ssa.Call
}

func (m *machine) watch(fr *frame, instr ssa.Value) {
	switch instr := instr.(type) {
	case *ssa.UnOp:
		if instr.Op != token.MUL {
			return
		}
	case *ssa.Call:
		if b, ok := instr.Call.Value.(*ssa.Builtin); !ok || b.Name() != "len" {
			return
		}
	case *ssa.Lookup, *ssa.Convert:
	default:
		return
	}
	for _, call := range m.pendingCalls(instr.(ssa.Instruction)) {
		if w := (watch{instr, call}); !slices.Contains(fr.watches, w) {
			fr.watches = append(fr.watches, w)
		}
	}
}

func (m *machine) checkWatches(fr *frame, call *ssa.Call) {
	fr.watches = slices.DeleteFunc(fr.watches, func(w watch) bool {
		if w.call == call {
			_, isCopy := w.read.(*ssa.Convert)
			require(isSame(fr.registers[w.read], m.compute(fr, w.read), isCopy), "a read that the compiler may put after a call")
		}
		return w.call == call
	})
}

// isSame reports whether two values are alike bit for bit, or for copies of a slice, element for element.
func isSame(x, y value, isCopy bool) bool {
	alike := func(x, y value) bool { return isSame(x, y, false) }
	switch x := x.(type) {
	case float:
		return math.Float64bits(float64(x)) == math.Float64bits(float64(y.(float)))
	case aggregate:
		return slices.EqualFunc(x, y.(aggregate), alike)
	case slice:
		a, b := x.elems, y.(slice).elems
		if isCopy {
			return slices.EqualFunc(a, b, alike)
		}
		return len(a) == len(b) && cap(a) == cap(b) && (a == nil) == (b == nil) && (cap(a) == 0 || &a[:1][0] == &b[:1][0])
	case boxed:
		return x.t == y.(boxed).t && alike(x.v, y.(boxed).v)
	case closure:
		y := y.(closure)
		return x.fn == y.fn && x.standIn == y.standIn && slices.EqualFunc(x.free, y.free, alike)
	}
	return x == y
}

// isOrdered reports whether a call may write, and so has its place among the calls of its statement.
func isOrdered(call *ssa.Call) bool {
	b, ok := call.Call.Value.(*ssa.Builtin)
	return !ok || slices.Contains([]string{"append", "clear", "copy", "delete", "recover"}, b.Name())
}

// pendingCalls returns the calls that go/ssa puts after an instruction, and the compiler may put before it.
func (v *version) pendingCalls(instr ssa.Instruction) []*ssa.Call {
	calls, ok := v.pending[instr]
	if ok || instr.Parent().Syntax() == nil {
		return calls
	}
	block := instr.Block()
	rest := block.Instrs[slices.Index(block.Instrs, instr):]
	open := unorderedCalls(instr.Parent().Syntax(), position(instr))
	for _, b := range instr.Parent().Blocks {
		later := b.Instrs
		if b == block {
			later = rest[1:]
		} else if len(open) == 0 || b.Dominates(block) {
			continue
		}
		for _, other := range later {
			if call, ok := other.(*ssa.Call); ok && slices.Contains(open, call.Pos()) && isOrdered(call) {
				calls = append(calls, call)
			}
		}
	}
	v.pending[instr] = calls
	return calls
}

// position returns that of an instruction, or of the next that has one.
func position(instr ssa.Instruction) token.Pos {
	instrs := instr.Block().Instrs
	for _, next := range instrs[slices.Index(instrs, instr):] {
		if next.Pos().IsValid() {
			return next.Pos()
		}
	}
	return token.NoPos
}

// panicsOtherwise reports whether an instruction is in one of the forms that go/ssa and the
// compiler check differently: (*p).M, a range over the length of an array, and m[k] <<= n.
func (v *version) panicsOtherwise(instr ssa.Instruction) bool {
	found, known := v.quirks[instr]
	source := v.program.Source(instr.Parent())
	if known || source == nil || instr.Parent().Syntax() == nil {
		return found
	}
	pos := position(instr)
	holds := func(n ast.Node) bool { return n != nil && n.Pos() <= pos && pos < n.End() }
	isStarMethod := func(e ast.Expr) bool {
		selector, ok := ast.Unparen(e).(*ast.SelectorExpr)
		if !ok {
			return false
		}
		_, star := ast.Unparen(selector.X).(*ast.StarExpr)
		return star && is[*types.Signature](source.Info.TypeOf(selector))
	}
	ast.Inspect(instr.Parent().Syntax(), func(n ast.Node) bool {
		if found || !holds(n) {
			return false
		}
		switch n := n.(type) {
		case *ast.CallExpr:
			found = isStarMethod(n.Fun)
		case *ast.DeferStmt:
			found = isStarMethod(n.Call.Fun)
		case *ast.SelectorExpr:
			found = isStarMethod(n)
		case *ast.AssignStmt:
			found = n.Tok == token.SHL_ASSIGN || n.Tok == token.SHR_ASSIGN
		case *ast.RangeStmt:
			t := source.Info.TypeOf(n.X)
			found = holds(n.X) && (is[*types.Array](t) || is[*types.Pointer](t))
		}
		return !found
	})
	v.quirks[instr] = found
	return found
}

// requireReceiver gives up on (*p).M for a nil p.
func (m *machine) requireReceiver(fr *frame, operands []value) {
	if len(operands) > 0 && isNil(operands[0]) && fr.at != nil {
		require(!m.panicsOtherwise(fr.at), "a check that go/ssa leaves out")
	}
}

// requireNewKey gives up on two equal keys in a map literal, as the compiler adds the constant entries first.
func (m *machine) requireNewKey(fr *frame, update *ssa.MapUpdate) {
	made, ok := update.Map.(*ssa.MakeMap)
	if !ok || made.Reserve == nil || m.find(m.get(fr, made).(mapping), fr.typeOf(made).Underlying().(*types.Map).Key(), m.get(fr, update.Key)) == nil {
		return
	}
	require(fr.fn.Syntax() != nil, "equal keys in a map literal")
	for node := range ast.Preorder(fr.fn.Syntax()) {
		m.spend(1)
		entry, ok := node.(*ast.KeyValueExpr)
		require(!ok || entry.Colon != update.Pos(), "equal keys in a map literal")
	}
}

// unorderedCalls returns the left parentheses of the calls whose order with a read at pos is not
// fixed. A read is ordered with all that lies outside its statement, or its operand of && or ||.
func unorderedCalls(syntax ast.Node, pos token.Pos) (parens []token.Pos) {
	var region, parent ast.Node
	ast.Inspect(syntax, func(n ast.Node) bool {
		if n == nil || pos < n.Pos() || pos >= n.End() {
			return false
		}
		b, _ := parent.(*ast.BinaryExpr)
		switch n.(type) {
		case *ast.AssignStmt, *ast.ReturnStmt, *ast.IncDecStmt, *ast.ValueSpec:
			region = n
		case ast.Stmt:
			region = nil
		case ast.Expr:
			if region == nil || b != nil && (b.Op == token.LAND || b.Op == token.LOR) {
				region = n
			}
		}
		parent = n
		return true
	})
	if region == nil {
		return nil
	}
	ast.Inspect(region, func(n ast.Node) bool {
		if call, ok := n.(*ast.CallExpr); ok && (pos < call.Pos() || pos >= call.End()) {
			parens = append(parens, call.Lparen)
		}
		_, isLiteral := n.(*ast.FuncLit)
		return !isLiteral
	})
	return parens
}
