package syntax

import (
	"cmp"
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode/utf16"
)

// The escapes of the text format, and the characters that they stand for.
const (
	escapeLetters = "0abtnvfr"
	escaped       = "\x00\a\b\t\n\v\f\r"
)

// Spell returns an instruction of f in the text format, without its semicolon.
func (f *Function) Spell(in *Instr) string {
	if in.Op == OpLabel {
		return "." + f.Labels[in.Labels[0]].Name + ":"
	}
	var words []string
	if in.Dest != NoVar {
		words = append(words, f.Vars[in.Dest].Name+":", cmp.Or(in.Stated, in.Type).String(), "=")
	}
	words = append(words, in.Op.String())
	switch {
	case in.Op == OpCall:
		words = append(words, "@"+in.Callee.Name)
	case in.Op != OpConst:
	case in.Type != Char:
		words = append(words, spellValue(in))
	case strings.ContainsRune(escaped, rune(in.Value)):
		words = append(words, fmt.Sprintf(`'\%c'`, escapeLetters[strings.IndexRune(escaped, rune(in.Value))]))
	default:
		words = append(words, fmt.Sprintf("'%c'", in.Value))
	}
	for _, v := range in.Args {
		words = append(words, f.Vars[v].Name)
	}
	for _, l := range in.Labels {
		words = append(words, "."+f.Labels[l].Name)
	}
	return strings.Join(words, " ")
}

// spellValue spells a constant other than a character as Python's json does.
func spellValue(in *Instr) string {
	if in.Type == Bool {
		return strconv.FormatBool(in.Value != 0)
	}
	if in.Type != Float {
		return strconv.FormatInt(in.Value, 10)
	}
	x := math.Float64frombits(uint64(in.Value))
	switch size := math.Abs(x); {
	case math.IsNaN(x):
		return "NaN"
	case math.IsInf(x, 1):
		return "Infinity"
	case math.IsInf(x, -1):
		return "-Infinity"
	case in.Whole:
		return strconv.FormatFloat(x, 'f', -1, 64)
	case size >= 1e16 || size != 0 && size < 1e-4:
		return strconv.FormatFloat(x, 'e', -1, 64)
	case x == math.Trunc(x):
		return strconv.FormatFloat(x, 'f', 1, 64)
	}
	return strconv.FormatFloat(x, 'f', -1, 64)
}

// JSON returns p as bril2json writes it: in ASCII, with sorted keys, indented by two spaces.
func (p *Program) JSON() []byte {
	var w jsonWriter
	w.open('{')
	w.list("functions", len(p.Funcs), func(i int) { w.function(p.Funcs[i]) })
	w.close('}')
	return append(w.out, '\n')
}

type jsonWriter struct {
	out   []byte
	depth int
	empty bool // the innermost array or object has no element yet
}

func (w *jsonWriter) function(f *Function) {
	w.open('{')
	if len(f.Params) > 0 {
		w.list("args", len(f.Params), func(i int) {
			w.open('{')
			w.key("name").string(f.Vars[f.Params[i]].Name)
			w.key("type").typ(f.Vars[f.Params[i]].Type)
			w.close('}')
		})
	}
	w.list("instrs", len(f.Instrs), func(i int) { w.instruction(f, &f.Instrs[i]) })
	w.key("name").string(f.Name)
	if f.Result != Void {
		w.key("type").typ(f.Result)
	}
	w.close('}')
}

func (w *jsonWriter) instruction(f *Function, in *Instr) {
	w.open('{')
	defer w.close('}')
	if in.Op == OpLabel {
		w.key("label").string(f.Labels[in.Labels[0]].Name)
		return
	}
	if len(in.Args) > 0 {
		w.list("args", len(in.Args), func(i int) { w.string(f.Vars[in.Args[i]].Name) })
	}
	if in.Dest != NoVar {
		w.key("dest").string(f.Vars[in.Dest].Name)
	}
	if in.Callee != nil {
		w.list("funcs", 1, func(int) { w.string(in.Callee.Name) })
	}
	if len(in.Labels) > 0 {
		w.list("labels", len(in.Labels), func(i int) { w.string(f.Labels[in.Labels[i]].Name) })
	}
	w.key("op").string(in.Op.String())
	if in.Stated != Void {
		w.key("type").typ(in.Stated)
	}
	if in.Op == OpConst {
		if w.key("value"); in.Type == Char {
			w.string(string(rune(in.Value)))
		} else {
			w.out = append(w.out, spellValue(in)...)
		}
	}
}

func (w *jsonWriter) typ(t Type) {
	if !t.IsPtr() {
		w.string(baseNames[t])
		return
	}
	w.open('{')
	w.key("ptr").typ(t.Elem())
	w.close('}')
}

func (w *jsonWriter) list(key string, n int, element func(int)) {
	w.key(key).open('[')
	for i := range n {
		w.next()
		element(i)
	}
	w.close(']')
}

func (w *jsonWriter) open(c byte) {
	w.out = append(w.out, c)
	w.depth, w.empty = w.depth+1, true
}

func (w *jsonWriter) close(c byte) {
	if w.depth--; !w.empty {
		w.newline()
	}
	w.out, w.empty = append(w.out, c), false
}

func (w *jsonWriter) next() {
	if !w.empty {
		w.out = append(w.out, ',')
	}
	w.empty = false
	w.newline()
}

func (w *jsonWriter) newline() {
	w.out = append(w.out, '\n')
	for range w.depth {
		w.out = append(w.out, "  "...)
	}
}

func (w *jsonWriter) key(key string) *jsonWriter {
	w.next()
	w.string(key)
	w.out = append(w.out, ": "...)
	return w
}

func (w *jsonWriter) string(text string) {
	w.out = append(w.out, '"')
	for _, r := range text {
		if ' ' <= r && r <= '~' && r != '"' && r != '\\' {
			w.out = append(w.out, byte(r))
		} else if i := strings.IndexRune("\"\\\b\f\n\r\t", r); i >= 0 {
			w.out = append(w.out, '\\', `"\bfnrt`[i])
		} else {
			for _, unit := range utf16.AppendRune(nil, r) {
				w.out = fmt.Appendf(w.out, `\u%04x`, unit)
			}
		}
	}
	w.out = append(w.out, '"')
}
