package evaluate

import (
	"fmt"
	"go/types"
	"slices"
	"strings"

	"golang.org/x/tools/go/ssa"
)

// mayStandIn reports whether a library deals with the world outside, or is not the
// standard one. The rest compute, and code may rely on what they compute.
func mayStandIn(pkg *types.Package) bool {
	first, _, _ := strings.Cut(pkg.Path(), "/")
	return !isStandard(pkg) || slices.Contains(strings.Fields("bufio context database flag io log net os syscall testing time"), first) ||
		slices.Contains(strings.Fields("crypto/rand crypto/tls encoding/json encoding/xml math/rand math/rand/v2"), pkg.Path())
}

// hasEffect reports whether a call of a library plainly changes the world, so that
// leaving it out or changing its arguments is a difference.
func hasEffect(f *types.Func) bool {
	return slices.Contains(strings.Fields(`os.Chdir os.Chmod os.Mkdir os.MkdirAll os.Remove os.RemoveAll os.Rename os.Setenv
		os.Symlink os.Truncate os.Unsetenv os.WriteFile (*os.File).Close (*os.File).Sync`), f.FullName())
}

// callLibrary stands in for a function without a body. Equal calls get equal answers, as if it were pure.
func (m *machine) callLibrary(f closure, args []value) value {
	obj, ok := f.fn.Object().(*types.Func)
	require(ok && obj.Pkg() != nil && obj.Exported() && mayStandIn(obj.Pkg()) && f.typeArgs == nil, "no body: "+f.fn.Name())
	for _, prefix := range []string{"Exit", "Fail", "Fatal", "Panic", "Skip"} {
		require(!strings.HasPrefix(obj.Name(), prefix), "a function that may not return")
	}
	sig, name := f.fn.Signature, m.spellName(obj)
	params := slices.Collect(sig.Params().Variables())
	if sig.Recv() != nil {
		name, params = "("+m.spellType(sig.Recv().Type())+")."+obj.Name(), slices.Insert(params, 0, sig.Recv())
	}
	for _, arg := range args {
		m.requireNoCallback(arg)
	}
	call := m.callShape(name, types.NewTuple(params...), args)
	switch {
	case !hasEffect(obj):
		m.library = append(m.library, call)
	case obj.Name() == "Close" && m.held[args[0].(pointer).to] != 0: // a second one does nothing
		m.library = append(m.library, call)
	default:
		if obj.Name() == "Close" {
			m.held[args[0].(pointer).to] = 1
		}
		m.calls = append(m.calls, call)
		add(&m.ownMethods, methodUse{"os", name})
	}
	key := name
	for _, arg := range args {
		if isScalar(arg) {
			key += fmt.Sprintf(" %#v", arg)
		}
	}
	if m.counts[key+"()"] == 0 {
		m.counts[name]++
		m.counts[key+"()"] = m.counts[name]
	}
	return m.respond(name, fmt.Sprintf("%s#%d", name, m.counts[key+"()"]), sig, args[len(params)-sig.Params().Len():])
}

// requireNoCallback gives up if a library could use an argument to run code that has a body.
func (m *machine) requireNoCallback(arg value) {
	switch arg := arg.(type) {
	case closure:
		require(isNil(arg), "a function passed to a library")
	case boxed:
		if isNil(arg) {
			return
		}
		if _, isError := arg.v.(*failure); !isError {
			require(!types.IsInterface(arg.t), "a stand-in passed to a library")
			for method := range m.fn.Prog.MethodSets.MethodSet(arg.t).Methods() {
				require(!m.program.HasBody(m.fn.Prog.FuncValue(method.Obj().(*types.Func).Origin())), "methods passed to a library")
			}
		}
	}
}

func packageOf(fn *ssa.Function) string {
	for fn.Parent() != nil {
		fn = fn.Parent()
	}
	if obj := fn.Object(); obj != nil && obj.Pkg() != nil {
		return obj.Pkg().Path()
	}
	return ""
}
