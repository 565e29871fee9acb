package evaluate

import (
	"fmt"
	"go/token"
	"go/types"
	"strings"

	"golang.org/x/tools/go/ssa"
)

// callFormat models the printing functions of fmt and log.
func (m *machine) callFormat(name string, args []value) (value, bool) {
	base, style := name, ""
	for _, suffix := range []string{"f", "ln"} {
		if rest, ok := strings.CutSuffix(name, suffix); ok {
			base, style = rest, suffix
		}
	}
	p := &printer{machine: m}
	switch base {
	case "fmt.Error":
		message := p.format(style, args, true)
		return p.failure(message), true
	case "fmt.Sprint":
		return text(p.exactly(style, args)), true
	case "fmt.Append":
		return m.append(types.Typ[types.Byte], args[0].(slice), m.bytesOf(p.exactly(style, args[1:]))), true
	case "fmt.Fprint":
		return m.write(args[0].(boxed), p.exactly(style, args[1:]), false), true
	case "fmt.Print":
		return m.print("os.Stdout", p.exactly(style, args)), true
	case "log.Print":
		return m.print("the log", strings.TrimSuffix(p.exactly(style, args), "\n")+"\n"), true
	}
	return nil, false
}

func (m *machine) print(stream, s string) value {
	m.spend(len(m.output[stream]) / 16)
	m.output[stream] += s
	return aggregate{integer(len(s)), boxed{}}
}

func (m *machine) write(w boxed, s string, asString bool) value {
	m.check(!isNil(w), "nil pointer dereference")
	if method := m.method(w, "WriteString", "string,", "int,error,"); asString && method != nil {
		return m.invoke(w, method, []value{text(s)}, nil)
	}
	method := m.method(w, "Write", m.key(types.NewSlice(types.Typ[types.Byte]))+",", "int,error,")
	return m.invoke(w, method, []value{m.grown(types.Typ[types.Byte], m.bytesOf(s))}, nil)
}

func (m *machine) printBuiltin(fr *frame, isLine bool, operands []ssa.Value, args []value) {
	var parts []string
	for i, arg := range args {
		t := fr.typeOf(operands[i])
		require(isBasic(t, types.IsInteger|types.IsString|types.IsBoolean), "what the runtime prints")
		parts = append(parts, (&printer{machine: m}).plain("%v", t, arg))
	}
	if isLine {
		m.print("os.Stderr", strings.Join(parts, " ")+"\n")
	} else {
		m.print("os.Stderr", strings.Join(parts, ""))
	}
}

// A printer formats the operands of one call.
type printer struct {
	*machine
	isVague bool // some operand could not be formatted
	wrapped []boxed
}

func (p *printer) exactly(style string, args []value) string {
	s := p.format(style, args, false)
	require(!p.isVague, "a format that is not modelled")
	return s
}

func (p *printer) failure(message string) boxed {
	f := &failure{message: message, isVague: p.isVague, isPartial: len(p.wrapped) > 1}
	if len(p.wrapped) != 1 {
		return boxed{errorType(), f}
	}
	f.wrapped = p.wrapped[0]
	return boxed{p.search.wrapper, f}
}

// wrapperType returns the methods of an error that wraps another.
func wrapperType() types.Type {
	result := types.NewTuple(types.NewParam(token.NoPos, nil, "", errorType()))
	unwrap := types.NewFunc(token.NoPos, nil, "Unwrap", types.NewSignatureType(nil, nil, nil, nil, result, false))
	return types.NewInterfaceType([]*types.Func{unwrap}, []types.Type{errorType()}).Complete()
}

func (p *printer) format(style string, args []value, mayWrap bool) string {
	var out strings.Builder
	operands := args[len(args)-1].(slice).elems
	if style != "f" {
		isText := func(i int) bool { return !isNil(operands[i]) && isBasic(operands[i].(boxed).t, types.IsString) }
		for i, operand := range operands {
			if i > 0 && (style == "ln" || !isText(i-1) && !isText(i)) {
				out.WriteByte(' ')
			}
			out.WriteString(p.operand("%v", operand.(boxed)))
		}
		if style == "ln" {
			out.WriteByte('\n')
		}
		return out.String()
	}
	for rest := string(args[0].(text)); ; {
		literal, after, found := strings.Cut(rest, "%")
		if out.WriteString(literal); !found {
			break
		}
		flags := len(after) - len(strings.TrimLeft(after, "+-# .0123456789"))
		require(flags < min(len(after), 5) && after[flags] != '*' && after[flags] != '[', "a format that is not modelled")
		spec := "%" + after[:flags+1]
		if rest = after[flags+1:]; spec == "%%" {
			out.WriteByte('%')
			continue
		}
		if len(operands) == 0 {
			require(spec == "%d" || spec == "%s" || spec == "%v", "a missing operand")
			out.WriteString("%!" + spec[1:] + "(MISSING)")
			continue
		}
		operand := operands[0].(boxed)
		if operands = operands[1:]; spec == "%w" && mayWrap {
			require(p.method(operand, "Error", "", "string,") != nil, "%w of no error")
			spec, p.wrapped = "%v", append(p.wrapped, operand)
		}
		out.WriteString(p.operand(spec, operand))
	}
	require(len(operands) == 0, "a spare operand")
	return out.String()
}

func (p *printer) vague() string {
	p.isVague = true
	return "…"
}

func (p *printer) operand(spec string, x boxed) string {
	p.spend(10)
	verb := spec[len(spec)-1:]
	if isNil(x) && spec == "%v" {
		return "<nil>"
	}
	if isNil(x) || strings.Contains("Tpw", verb) || verb == "v" && strings.Contains(spec, "#") {
		return p.vague()
	}
	if f, ok := x.v.(*failure); ok && (f.isVague || f.variable != nil && strings.Contains(spec, "+")) {
		return p.vague()
	}
	if obj, _, _ := types.LookupFieldOrMethod(x.t, false, nil, "Format"); obj != nil {
		return p.vague()
	}
	for _, name := range []string{"Error", "String"} {
		if method := p.method(x, name, "", "string,"); method != nil && strings.Contains("vsqxX", verb) {
			var s value
			require(p.catch(func() { s = p.invoke(x, method, nil, nil) }) == nil, "a panic that fmt catches")
			return p.plain(spec, types.Typ[types.String], s)
		}
	}
	return p.plain(spec, x.t, x.v)
}

// plain formats a value without its methods.
func (p *printer) plain(spec string, t types.Type, v value) (s string) {
	switch v := v.(type) {
	case boolean:
		s = fmt.Sprintf(spec, bool(v))
	case text:
		s = fmt.Sprintf(spec, string(v))
	case integer:
		if s = fmt.Sprintf(spec, int64(v)); isBasic(t, types.IsUnsigned) {
			s = fmt.Sprintf(spec, uint64(v))
		}
	case float:
		if s = fmt.Sprintf(spec, float64(v)); isKind(t, types.Float32) {
			s = fmt.Sprintf(spec, float32(v))
		}
	case slice:
		if isKind(elem(t), types.Byte) && strings.ContainsAny(spec, "sqxX") {
			return fmt.Sprintf(spec, []byte(p.stringOf(v)))
		}
		if !isBasic(elem(t), types.IsConstType) {
			return p.vague()
		}
		parts := make([]string, len(v.elems))
		for i, e := range v.elems {
			parts[i] = p.operand(spec, boxed{elem(t), e})
		}
		return "[" + strings.Join(parts, " ") + "]"
	default:
		return p.vague()
	}
	if p.spend(len(s) / 8); strings.Contains(s, "%!") { // a wrong verb prints the type
		return p.vague()
	}
	return s
}
