package evaluate

import (
	"fmt"
	"go/types"
	"math/rand/v2"
	"slices"
	"strings"

	"golang.org/x/tools/go/ssa"
)

// A standIn is a function or an interface value in the input. It writes nothing,
// and its answers, and which further methods it has, are part of the input.
type standIn struct {
	path string
	t    types.Type
}

// A recorder notes what a run does outside its own memory.
type recorder struct {
	calls   []*shape // of stand-ins in the input: a difference in these is a witness
	library []*shape // of code without a body: a difference in these spoils the run
	counts  map[string]int
	streams map[*value]string // os.Stdout and os.Stderr, once they are used
	output  map[string]string // by stream
	assumed []assumption      // what was made up
}

type assumption struct {
	subject string
	claims  []string
}

func (r *recorder) assume(subject, claim string) {
	i := slices.IndexFunc(r.assumed, func(a assumption) bool { return a.subject == subject })
	if i < 0 {
		i, r.assumed = len(r.assumed), append(r.assumed, assumption{subject: subject})
	}
	r.assumed[i].claims = append(r.assumed[i].claims, claim)
}

// callInput calls a stand-in function, or with a method, a stand-in interface value.
func (m *machine) callInput(s *standIn, method *types.Func, args []value) value {
	name := s.path
	sig, _ := s.t.Underlying().(*types.Signature)
	if method != nil {
		name, sig = name+"."+method.Name(), method.Signature()
		if obj, _, _ := types.LookupFieldOrMethod(s.t, false, method.Pkg(), method.Name()); obj != nil {
			sig = obj.Type().(*types.Signature) // with the type arguments
		}
	}
	path := name + "()"
	if method == nil || !isGetter(method.Name(), sig) {
		m.calls = append(m.calls, m.callShape(plainPath(name), sig.Params(), args))
		m.counts[name]++
		path = fmt.Sprintf("%s#%d", name, m.counts[name])
	}
	return m.respond(plainPath(name), path, sig, args)
}

// hasMethods chooses whether a stand-in has methods beyond those of its type. It
// has none that the models of fmt, io and errors look for, since those go by its type.
func (m *machine) hasMethods(s *standIn, methods *types.Interface) bool {
	for method := range methods.Methods() {
		if own, _, _ := types.LookupFieldOrMethod(s.t, false, method.Pkg(), method.Name()); own != nil {
			if !types.Identical(own.Type(), method.Type()) {
				return false
			}
		} else if !method.Exported() || slices.Contains(strings.Fields("As Error Format Is String Unwrap WriteString"), method.Name()) ||
			!m.isPresent(s.path+" has "+method.Name()+m.key(method.Type()), 0) {
			return false
		} else {
			m.assume(plainPath(s.path)+" has a method "+method.Name(), "too")
		}
	}
	return true
}

// isGetter reports whether a method most likely only reads. Its stand-in always
// answers alike, and how often it is called is not compared.
func isGetter(name string, sig *types.Signature) bool {
	results := sig.Results()
	return sig.Params().Len() == 0 && results.Len() > 0 && name != "Next" && name != "Scan" && name != "Pop" &&
		(name == "Err" || name == "Unwrap" || !types.Identical(results.At(results.Len()-1).Type(), errorType()))
}

// mayStandIn reports whether a library deals with the world outside, or is not the
// standard one. The rest compute, and code may rely on what they compute.
func mayStandIn(pkg *types.Package) bool {
	first, _, _ := strings.Cut(pkg.Path(), "/")
	return !isStandard(pkg) || slices.Contains(strings.Fields("bufio context database flag io log net os syscall testing time"), first) ||
		slices.Contains(strings.Fields("crypto/rand crypto/tls encoding/json encoding/xml math/rand math/rand/v2"), pkg.Path())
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
	m.library = append(m.library, call)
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

func (m *machine) callShape(name string, params *types.Tuple, args []value) *shape {
	call := &shape{label: name, open: name + "(", close: ")"}
	if m.choices.random != nil { // looking at the arguments would choose all of them
		return call
	}
	s := m.snapshot()
	for i, arg := range args {
		call.parts = append(call.parts, s.of(fmt.Sprintf("argument %d", i+1), params.At(i).Type(), arg))
	}
	return call
}

// respond makes up results that keep to Go's conventions: with an error or a
// false, the others are zero, and a Write takes all that it is given.
func (m *machine) respond(name, path string, sig *types.Signature, args []value) value {
	n := sig.Results().Len()
	values, failed := make([]value, n), false
	var parts []string
	for i := n - 1; i >= 0; i-- {
		t, part := sig.Results().At(i).Type(), fmt.Sprintf("%s.%d", path, i)
		switch {
		case failed:
			values[i] = m.zero(t)
		case i == n-1 && types.Identical(t, errorType()):
			values[i] = boxed{}
			if failed = m.choices.choose(part, 2, func(r *rand.Rand) int { return r.IntN(4) / 3 }) == 1; failed {
				values[i] = m.errorInput(part, 0)
				if f, ok := values[i].(boxed).v.(*failure); ok && f.variable == nil {
					f.message = name + " failed"
				}
			}
		case i == 0 && n == 2 && len(args) > 0 && isKind(t, types.Int) && isBytes(sig.Params().At(0).Type()):
			values[i] = integer(len(m.stringOf(args[0])))
		default:
			values[i] = m.answer(part, t)
			failed = i == n-1 && values[i] == value(boolean(false))
		}
		if m.choices.random == nil {
			parts = slices.Insert(parts, 0, m.snapshot().of("", t, values[i]).String())
		}
	}
	if n == 0 {
		m.assume(name, "does nothing")
	} else {
		m.assume(name, "returns "+tuple(parts))
	}
	return results(values)
}

func isBytes(t types.Type) bool {
	return isBasic(t, types.IsString) || is[*types.Slice](t) && isKind(elem(t), types.Byte)
}

// answer makes up a result that few callees could not give: no negative number, and no nil.
func (m *machine) answer(path string, t types.Type) value {
	require(!m.isOneSided(t), "a type that only one version has")
	switch {
	case isBasic(t, types.IsInteger):
		n := m.input(path, t, 0).(integer)
		return max(n, 0) % 1000
	case isBasic(t, types.IsFloat):
		return float(m.among(path, 3))
	case is[*types.Pointer](t):
		return newVariable(m.input(path+"*", elem(t), 2))
	case is[*types.Signature](t):
		return closure{standIn: &standIn{path, t}}
	case is[*types.Chan](t):
		return channel{new(value)}
	case is[*types.Interface](t):
		return m.interfaceInput(path, t, 2)
	}
	return m.clone(m.input(path, t, 2))
}

func tuple(parts []string) string {
	if len(parts) == 1 {
		return parts[0]
	}
	return "(" + strings.Join(parts, ", ") + ")"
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
