package evaluate

import (
	"fmt"
	"go/types"
	"math/rand/v2"
	"slices"
	"strings"
)

// A standIn is a function or an interface value in the input. It writes nothing,
// and its answers, and which further methods it has, are part of the input.
type standIn struct {
	path string
	t    types.Type
}

// A recorder notes what a run does outside its own memory.
type recorder struct {
	calls   []*shape // of stand-ins in the input, and those that have an effect: a difference in these is a witness
	library []*shape // of other code without a body: a difference in these spoils the run
	written string   // by the last of the calls, if that is a write
	// ownMethods lists the methods that were called, and that the other version does not mention.
	ownMethods []methodUse
	counts     map[string]int
	streams    map[*value]string // os.Stdout and os.Stderr, once they are used
	output     map[string]string // by stream
	assumed    []assumption      // what was made up
}

type methodUse struct{ path, name string }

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
	if method != nil && isWrite(method.Name(), sig) {
		m.noteMethod(s, "Write")
		return m.writeTo(s, sig, args[0])
	} else if method != nil {
		m.noteMethod(s, method.Name())
	}
	path := name + "()"
	if method == nil || !isGetter(method.Name(), sig) {
		m.calls = append(m.calls, m.callShape(plainPath(name), sig.Params(), args))
		m.counts[name]++
		path = fmt.Sprintf("%s#%d", name, m.counts[name])
	}
	return m.respond(plainPath(name), path, sig, args)
}

// noteMethod notes a call of a method that the other version does not mention.
func (m *machine) noteMethod(s *standIn, name string) {
	if !slices.Contains(m.search.pool.methods[m.search.side(m.other)], name) {
		add(&m.ownMethods, methodUse{s.path, name})
	}
}

func isWrite(name string, sig *types.Signature) bool {
	n := sig.Results().Len()
	if sig.Params().Len() != 1 || n == 0 || !types.Identical(sig.Results().At(n-1).Type(), errorType()) {
		return false
	}
	t := sig.Params().At(0).Type()
	counts := n == 2 && isKind(sig.Results().At(0).Type(), types.Int)
	return counts && (name == "Write" || name == "WriteString") && isBytes(t) ||
		counts && name == "WriteRune" && isKind(t, types.Rune) || n == 1 && name == "WriteByte" && isKind(t, types.Byte)
}

// writeTo stands in for a writer, which takes a stream of bytes however that is cut up, or else refuses it all.
func (m *machine) writeTo(s *standIn, sig *types.Signature, arg value) value {
	var data string
	if n, ok := arg.(integer); !ok {
		data = m.stringOf(arg)
	} else if data = string(rune(n)); sig.Results().Len() == 1 {
		data = string([]byte{byte(n)})
	}
	m.spend(10)
	name := plainPath(s.path) + ".Write"
	err := m.answerError(name, s.path+".Write")
	if !isNil(err) {
		data = ""
		m.assume(name, "fails")
	} else {
		m.assume(name, "succeeds")
	}
	if last := len(m.calls) - 1; data != "" {
		if last < 0 || m.calls[last].label != name {
			m.calls, m.written = append(m.calls, &shape{label: name}), ""
		}
		m.written += data
		m.spend(len(m.written) / 8)
		m.calls[len(m.calls)-1].open = fmt.Sprintf("%s([]byte(%q))", name, m.written)
	}
	return results([]value{integer(len(data)), err}[2-sig.Results().Len():])
}

// answerError makes up an error, which mostly is nil.
func (m *machine) answerError(name, path string) boxed {
	if m.choices.choose(path, 2, func(r *rand.Rand) int { return r.IntN(4) / 3 }) == 0 {
		return boxed{}
	}
	err := m.errorInput(path, 0)
	if f, ok := err.v.(*failure); ok && f.variable == nil {
		f.message = name + " failed"
	}
	return err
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
			values[i] = m.answerError(name, part)
			failed = !isNil(values[i])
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
