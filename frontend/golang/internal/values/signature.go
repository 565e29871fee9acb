package values

import (
	"cmp"
	"go/token"
	"go/types"
	"maps"
	"slices"

	"golang.org/x/tools/go/ssa"
)

// twin returns the function that has the name of fn in the other version, or nil.
func (s *side) twin(fn *ssa.Function) *types.Func {
	own, ok := fn.Object().(*types.Func)
	if !ok || fn.Parent() != nil || own.Pkg() == nil {
		return nil
	}
	pkg := s.other().program.Package(own.Pkg().Path())
	if pkg == nil {
		return nil
	}
	found := pkg.Scope().Lookup(own.Name())
	if named := receiverOf(own); named != nil {
		if found = pkg.Scope().Lookup(named.Obj().Name()); found != nil {
			found, _, _ = types.LookupFieldOrMethod(found.Type(), true, pkg, own.Name())
		}
	}
	if twin, ok := found.(*types.Func); ok {
		return twin.Origin()
	}
	return nil
}

func receiverOf(f *types.Func) *types.Named {
	recv := f.Origin().Signature().Recv()
	if recv == nil {
		return nil
	}
	base := types.Unalias(recv.Type())
	if p, ok := base.(*types.Pointer); ok {
		base = types.Unalias(p.Elem())
	}
	named, _ := base.(*types.Named)
	return named
}

// isShared reports whether the other version has no other meaning for a function's
// name: it has the function with the same signature, or does not import its package.
func (s *side) isShared(fn *ssa.Function) bool {
	own, ok := fn.Object().(*types.Func)
	if !ok || fn.Parent() != nil {
		return false
	}
	recv := own.Signature().Recv()
	if own.Pkg() == nil || s.other().program.Package(own.Pkg().Path()) == nil || recv != nil && types.IsInterface(recv.Type()) {
		return true
	}
	twin := s.twin(fn)
	return twin != nil && s.other().signature(twin) == s.signature(own.Origin())
}

func (n *names) signature(f *types.Func) string {
	text := n.name(f.Signature())
	if recv := f.Signature().Recv(); recv != nil {
		text += " of " + n.name(recv.Type())
	}
	for p := range f.Signature().TypeParams().TypeParams() {
		text += n.name(p.Constraint())
	}
	return text
}

// A matching lists the parameters, results and captured variables that two
// functions share, by their numbers on each side. It is whole if their signatures agree.
type matching struct {
	parameters, results, captures [2][]int
	isWhole                       bool
}

func whole(parameters, results int) *matching {
	return &matching{parameters: [2][]int{upTo(parameters), upTo(parameters)}, results: [2][]int{upTo(results), upTo(results)}, isWhole: true}
}

func upTo(n int) []int {
	list := make([]int, n)
	for i := range list {
		list[i] = i
	}
	return list
}

func pick[T any](list []T, numbers []int) []T {
	picked := make([]T, len(numbers))
	for i, number := range numbers {
		picked[i] = list[number]
	}
	return picked
}

// An operand is a parameter, a result or a captured variable.
type operand struct {
	name, kind string
	pos        token.Pos
}

// match pairs parameters and results in order if their types allow it.
func (s *session) match(c comparison) *matching {
	var parameters, results, captures [2][]operand
	for i, fn := range c.functions {
		for _, v := range fn.FreeVars {
			held := v.Type()
			if p, ok := held.(*types.Pointer); ok && isSettled(v) {
				held = p.Elem()
			} else if ok {
				held = types.NewPointer(plain(p.Elem()))
			}
			captures[i] = append(captures[i], operand{v.Name(), s.names[i].name(held), v.Pos()})
		}
		for _, p := range fn.Params {
			parameters[i] = append(parameters[i], operand{p.Name(), s.names[i].name(p.Type()), p.Pos()})
		}
		captures[i], parameters[i] = append(captures[i], parameters[i][:c.bound[i]]...), parameters[i][c.bound[i]:]
		for v := range fn.Signature.Results().Variables() {
			results[i] = append(results[i], operand{v.Name(), s.names[i].name(v.Type()), v.Pos()})
		}
	}
	m, alike := whole(len(parameters[0]), len(results[0])), func(v, w operand) bool { return v.kind == w.kind }
	if !slices.EqualFunc(parameters[0], parameters[1], alike) || !slices.EqualFunc(results[0], results[1], alike) {
		m = &matching{parameters: pairUp(parameters), results: pairUp(results)}
	}
	m.captures = pairUp(captures)
	return m
}

// pairUp pairs operands of one kind: first those of one name, then in the order of their declarations.
func pairUp(lists [2][]operand) (numbers [2][]int) {
	var sorted [2][]int
	for side, list := range lists {
		sorted[side] = upTo(len(list))
		slices.SortStableFunc(sorted[side], func(i, j int) int { return cmp.Compare(list[i].pos, list[j].pos) })
	}
	for _, byName := range [...]bool{true, false} {
		for _, i := range sorted[0] {
			for _, j := range sorted[1] {
				v, w := lists[0][i], lists[1][j]
				if v.kind == w.kind && (!byName || v.name == w.name) && !slices.Contains(numbers[0], i) && !slices.Contains(numbers[1], j) {
					numbers[0], numbers[1] = append(numbers[0], i), append(numbers[1], j)
				}
			}
		}
	}
	return numbers
}

// adapted returns what the two versions of a callee share, if its signature has changed,
// inlining will not do, and they are proved equivalent as far as that goes.
func (s *side) adapted(fn *ssa.Function) *matching {
	if s.isShared(fn) || s.twin(fn) == nil || isWrapper(fn) {
		return nil
	}
	var versions [2]*ssa.Function
	versions[s.index], versions[1-s.index] = fn, s.other().program.FuncValue(s.twin(fn))
	if m, done := s.adaptations[versions]; done {
		return m
	}
	s.adaptations[versions] = nil
	inlines := true
	for i, f := range versions {
		if f == nil || f.String() != fn.String() || !s.programs[i].HasBody(f) || f.TypeParams().Len()+len(f.TypeArgs()) > 0 {
			return nil
		}
		inlines = inlines && s.sides[i].canInline(f) && !anyInstruction(f, func(instr ssa.Instruction) bool { return calleeName(instr) == f.String() })
	}
	if inlines {
		return nil
	}
	// Calls in the callee may rely on what is being proved, but nothing may keep that if it fails.
	results, adaptations := maps.Clone(s.results), maps.Clone(s.adaptations)
	c := comparison{functions: versions}
	if s.adaptations[versions] = s.match(c); s.compare(c) != nil {
		s.results, s.adaptations = results, adaptations
	}
	return s.adaptations[versions]
}
