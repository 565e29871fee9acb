package bril

import (
	"encoding/json"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
)

// These types are Bril's JSON, so that the tests share no tree with the product.
type (
	program struct {
		Functions []*function `json:"functions"`
	}
	function struct {
		Name   string  `json:"name"`
		Args   []param `json:"args,omitempty"`
		Type   typ     `json:"type,omitempty"`
		Instrs []instr `json:"instrs"`
	}
	param struct {
		Name string `json:"name"`
		Type typ    `json:"type"`
	}
	instr struct {
		Label  string          `json:"label,omitempty"`
		Op     string          `json:"op,omitempty"`
		Dest   string          `json:"dest,omitempty"`
		Type   typ             `json:"type,omitempty"`
		Args   []string        `json:"args,omitempty"`
		Funcs  []string        `json:"funcs,omitempty"`
		Labels []string        `json:"labels,omitempty"`
		Value  json.RawMessage `json:"value,omitempty"`
	}
	typ string
)

func (t typ) MarshalJSON() ([]byte, error) {
	if t == "ptr" {
		return []byte(`{"ptr":"int"}`), nil
	}
	return json.Marshal(string(t))
}

// typeOf returns the type of a variable, which its first letter gives.
func typeOf(name string) typ {
	switch name[0] {
	case 'b':
		return "bool"
	case 'f':
		return "float"
	case 'c':
		return "char"
	case 'p':
		return "ptr"
	}
	return "int"
}

func op(name, dest string, args ...string) instr {
	in := instr{Op: name, Dest: dest, Args: args}
	if dest != "" {
		in.Type = typeOf(dest)
	}
	return in
}

func constant(dest, value string) instr {
	return instr{Op: "const", Dest: dest, Type: typeOf(dest), Value: json.RawMessage(value)}
}

func jump(label string) instr { return instr{Op: "jmp", Labels: []string{label}} }

func branch(cond, then, otherwise string) instr {
	return instr{Op: "br", Args: []string{cond}, Labels: []string{then, otherwise}}
}

func (in instr) clone() instr {
	in.Args, in.Labels = slices.Clone(in.Args), slices.Clone(in.Labels)
	return in
}

func cloneAll(instrs []instr) []instr {
	out := make([]instr, len(instrs))
	for i, in := range instrs {
		out[i] = in.clone()
	}
	return out
}

func (p program) clone() program {
	var out program
	for _, f := range p.Functions {
		out.Functions = append(out.Functions, &function{f.Name, slices.Clone(f.Args), f.Type, cloneAll(f.Instrs)})
	}
	return out
}

// String returns the program in the text format.
func (p program) String() string {
	var b strings.Builder
	spell := func(t typ) string { return strings.Replace(string(t), "ptr", "ptr<int>", 1) }
	for _, f := range p.Functions {
		var params []string
		for _, a := range f.Args {
			params = append(params, a.Name+": "+spell(a.Type))
		}
		fmt.Fprintf(&b, "@%s(%s)%s {\n", f.Name, strings.Join(params, ", "), strings.TrimSuffix(": "+spell(f.Type), ": "))
		for _, in := range f.Instrs {
			if in.Label != "" {
				fmt.Fprintf(&b, ".%s:\n", in.Label)
				continue
			}
			words := []string{in.Op}
			if in.Dest != "" {
				words = []string{in.Dest + ":", spell(in.Type), "=", in.Op}
			}
			for _, name := range in.Funcs {
				words = append(words, "@"+name)
			}
			words = append(words, in.Args...)
			for _, label := range in.Labels {
				words = append(words, "."+label)
			}
			if in.Value != nil {
				words = append(words, strings.ReplaceAll(string(in.Value), `"`, "'"))
			}
			fmt.Fprintf(&b, "  %s;\n", strings.Join(words, " "))
		}
		b.WriteString("}\n")
	}
	return b.String()
}

// A generator makes programs, and changes them.
type generator struct {
	*rand.Rand
	names   int
	code    []instr
	callees []*function
	memory  bool
}

func pick[T any](g *generator, from ...T) T { return from[g.IntN(len(from))] }

func (g *generator) fresh(prefix string) string {
	g.names++
	return fmt.Sprint(prefix, "_", g.names)
}

func (g *generator) emit(in ...instr) { g.code = append(g.code, in...) }
func (g *generator) integer() string  { return pick(g, "i0", "i1", "i2", "i3") }
func (g *generator) boolean() string  { return pick(g, "b0", "b1") }
func (g *generator) float() string    { return pick(g, "f0", "f1") }
func (g *generator) pointer() string  { return pick(g, "p0", "p1", "p2") }

func (g *generator) literal(t typ) string {
	switch t {
	case "bool":
		return pick(g, "true", "false")
	case "float":
		return pick(g, "0.0", "-0.0", "1.0", "0.1", "-2.5", "1e308")
	case "char":
		return pick(g, `"a"`, `"b"`)
	case "ptr":
		return "0"
	}
	return fmt.Sprint(pick[int64](g, 0, 1, 1, 2, 2, 3, -1, -7, 97, math.MaxInt64, math.MinInt64))
}

func (g *generator) program() program {
	g.callees, g.memory = nil, g.IntN(2) == 0
	for range g.IntN(3) {
		g.function(g.fresh("helper"), pick[typ](g, "", "int", "int"))
	}
	g.function("main", "")
	return program{g.callees}
}

// function makes one whose parameter n, which it never assigns, bounds its loops and recursion.
func (g *generator) function(name string, result typ) {
	f := &function{Name: name, Type: result, Args: []param{{"n", "int"}, {"i0", "int"}, {"b0", "bool"}}}
	g.code = nil
	g.emit(constant("zero", "0"), constant("one", "1"))
	for _, v := range []string{"i1", "i2", "i3", "b1", "f0", "f1", "c0"} {
		if g.IntN(25) > 0 { // else it may be read while unset
			g.emit(constant(v, g.literal(typeOf(v))))
		}
	}
	owns := g.memory && (name == "main" || g.IntN(4) == 0)
	switch {
	case !g.memory:
	case name == "main":
		g.allocate("p0")
	default:
		f.Args = append(f.Args, param{"p0", "ptr"})
	}
	if owns {
		g.allocate("p1")
	} else if g.memory {
		g.emit(op("id", "p1", "p0"))
	}
	if g.memory {
		g.emit(op("ptradd", "p2", pick(g, "p0", "p1"), "one"))
	}
	g.statements(2)
	if name != "main" && g.IntN(3) == 0 {
		g.emit(op("gt", "b1", "n", "zero"))
		g.conditional("b1", func() {
			g.emit(op("sub", "less", "n", "one"))
			g.call(f, "less")
		}, func() {})
	}
	g.statements(1)
	if name == "main" {
		g.emit(op("print", "", g.integer(), g.integer()))
	}
	if owns {
		g.emit(op("free", "", "p1"))
	}
	if g.memory && name == "main" {
		g.emit(op("free", "", "p0"))
	}
	if result != "" {
		g.emit(op("ret", "", g.integer()))
	}
	f.Instrs = g.code
	g.callees = append(g.callees, f)
}

func (g *generator) allocate(p string) {
	g.emit(constant("size", "2"), op("alloc", p, "size"), op("store", "", p, "i0"))
	if g.IntN(8) > 0 {
		g.emit(op("ptradd", "p2", p, "one"), op("store", "", "p2", "n"))
	}
}

func (g *generator) call(f *function, n string) {
	in := op("call", "", n, g.integer(), g.boolean())
	if f.Type != "" {
		in = op("call", g.integer(), in.Args...)
	}
	if in.Funcs = []string{f.Name}; g.memory {
		in.Args = append(in.Args, pick(g, "p0", "p1"))
	}
	g.emit(in)
}

func (g *generator) conditional(cond string, then, otherwise func()) {
	yes, no, end := g.fresh("then"), g.fresh("else"), g.fresh("end")
	g.emit(branch(cond, yes, no), instr{Label: yes})
	then()
	g.emit(jump(end), instr{Label: no})
	otherwise()
	g.emit(instr{Label: end})
}

func (g *generator) statements(depth int) {
	for range 1 + g.IntN(4) {
		switch kind := g.IntN(10); {
		case kind == 0 && depth > 0:
			g.conditional(g.boolean(), func() { g.statements(depth - 1) }, func() {})
		case kind == 1 && depth > 0:
			g.emit(op(pick(g, "lt", "eq", "ge"), "b1", g.integer(), g.integer()))
			g.conditional("b1", func() { g.statements(depth - 1) }, func() { g.statements(depth - 1) })
		case kind == 2 && depth > 0:
			k, cond, head, body, end := g.fresh("k"), g.fresh("b"), g.fresh("head"), g.fresh("body"), g.fresh("done")
			g.emit(constant(k, "0"), instr{Label: head}, op("lt", cond, k, "n"), branch(cond, body, end), instr{Label: body})
			g.emit(op("add", g.integer(), g.integer(), k))
			g.statements(depth - 1)
			g.emit(op("add", k, k, "one"), jump(head), instr{Label: end})
		case kind == 3 && len(g.callees) > 0:
			g.call(pick(g, g.callees...), "n")
		case kind == 4:
			g.emit(op("print", "", pick(g, g.integer(), g.integer(), g.boolean(), g.float(), "c0")))
		case kind <= 6 && g.memory:
			g.emit(pick(g, op("load", g.integer(), g.pointer()), op("store", "", g.pointer(), g.integer())))
		default:
			g.emit(g.computation())
		}
	}
}

func (g *generator) computation() instr {
	x, y, z := g.integer(), pick(g, g.integer(), "n", "one"), pick(g, g.integer(), "n")
	switch g.IntN(12) {
	case 0:
		return op(pick(g, "eq", "lt", "gt", "le", "ge"), g.boolean(), y, z)
	case 1:
		return pick(g, op(pick(g, "and", "or"), g.boolean(), g.boolean(), g.boolean()), op("not", g.boolean(), g.boolean()))
	case 2:
		return op(pick(g, "fadd", "fsub", "fmul", "fdiv"), g.float(), g.float(), g.float())
	case 3:
		return op(pick(g, "feq", "flt", "fgt", "fle", "fge"), g.boolean(), g.float(), g.float())
	case 4:
		return pick(g, op("float2bits", x, g.float()), op("bits2float", g.float(), y), op("int2char", "c0", y), op("char2int", x, "c0"))
	case 5:
		return constant(x, g.literal("int"))
	case 6:
		return op("id", x, y)
	}
	return op(pick(g, "add", "add", "sub", "sub", "mul", "mul", "div"), x, y, z)
}
