package lower

import (
	"slices"

	"github.com/whilec/whilec/frontend/bril/internal/syntax"
)

// SameSignature reports whether f and g exist, and take and return the same types.
func SameSignature(f, g *syntax.Function) bool {
	return f != nil && g != nil && !f.Missing && !g.Missing && f.Result == g.Result &&
		slices.EqualFunc(f.Params, g.Params, func(p, q syntax.VarID) bool { return f.Vars[p].Type == g.Vars[q].Type })
}

// Identical reports whether f and g differ at most in the names of variables and
// labels. If so they behave alike if the functions that it returns do.
func Identical(f, g *syntax.Function) (calls map[string]bool, ok bool) {
	if !SameSignature(f, g) || !slices.Equal(f.Params, g.Params) || len(f.Instrs) != len(g.Instrs) {
		return nil, false
	}
	calls = map[string]bool{}
	for i := range f.Instrs {
		a, b := &f.Instrs[i], &g.Instrs[i]
		if a.Op != b.Op || a.Type != b.Type || a.Dest != b.Dest || a.Value != b.Value ||
			!slices.Equal(a.Args, b.Args) || !slices.Equal(a.Labels, b.Labels) {
			return nil, false
		}
		if a.Op == syntax.OpCall {
			if a.Callee.Name != b.Callee.Name {
				return nil, false
			}
			calls[a.Callee.Name] = true
		}
	}
	return calls, true
}
