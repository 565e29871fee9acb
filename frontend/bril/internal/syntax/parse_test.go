package syntax

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"strings"
	"testing"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"

	g "github.com/whilec/whilec/grammar/bril"
)

const sampleText = `# ARGS: 3 é
@id(p: ptr<ptr<int>>): ptr<ptr<int>> { ret p; }
@main(n: int, c: char) {
.top:
  const: int = const -9223372036854775808; # no word is reserved
  %x.1: float = const +1.5e-7;
  whole: float = const 2;
  half = const .5;
  q: char = const ''';
  tab: char = const '\t';
  face: char = const '😀';
  null: ptr<ptr<int>> = const nullptr;
  same: ptr<ptr<int>> = call @id null;
  b: bool = lt n const;
  set s b;
  br b .top .end;
.end:
  s: bool = get;
  m: int = phi n .top __undefined .end;
  print m s;
}
`

func mustParse(t *testing.T, src string) *Program {
	t.Helper()
	p, err := Parse("p", []byte(src))
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func inMain(instrs string) string {
	return `{"functions":[{"name":"main","instrs":[` + instrs + `]}]}`
}

func TestTextAndJSONAgree(t *testing.T) {
	text := mustParse(t, sampleText)
	again := mustParse(t, string(text.JSON()))
	for i, f := range text.Funcs {
		for j := range f.Instrs {
			a, b := &f.Instrs[j], &again.Funcs[i].Instrs[j]
			if f.Spell(a) != again.Funcs[i].Spell(b) || a.Value != b.Value {
				t.Errorf("%s became %s", f.Spell(a), again.Funcs[i].Spell(b))
			}
		}
	}
	if got := text.Funcs[1].Instrs[1]; got.Value != math.MinInt64 || got.Pos != (Pos{5, 3}) {
		t.Errorf("the first constant is %+v", got)
	}
	if got := fmt.Sprint(text.Args); got != "[3 é]" {
		t.Errorf("Args = %s", got)
	}
}

func TestJSONIsThatOfBril2json(t *testing.T) {
	const want = `{
  "functions": [
    {
      "instrs": [
        {
          "dest": "c",
          "op": "const",
          "type": "char",
          "value": "\ud83d\ude00"
        }
      ],
      "name": "f"
    },
    {
      "instrs": [],
      "name": "g",
      "type": {
        "ptr": "int"
      }
    }
  ]
}
`
	if got := mustParse(t, "@f { c: char = const '😀'; } @g(): ptr<int> {}").JSON(); string(got) != want {
		t.Errorf("got\n%s", got)
	}
	for text, want := range map[string]string{
		"2": "2", "2.": "2.0", "-0": "0", "-0.0": "-0.0", "1e16": "1e+16", "1e15": "1000000000000000.0", ".00001": "1e-05", "1e999": "Infinity",
	} {
		if got := mustParse(t, "@f { x: float = const "+text+"; }").JSON(); !bytes.Contains(got, []byte(`"value": `+want+"\n")) {
			t.Errorf("%s is not written %s in\n%s", text, want, got)
		}
	}
}

func TestSavedForms(t *testing.T) {
	want := mustParse(t, sampleText).JSON()
	for _, src := range []string{sampleText, string(want)} {
		wide := []byte{0xff, 0xfe}
		for _, unit := range utf16.Encode([]rune(src)) {
			wide = append(wide, byte(unit), byte(unit>>8))
		}
		for _, saved := range []string{src, "\ufeff" + src, strings.ReplaceAll(src, "\n", "\r\n"), string(wide)} {
			if !bytes.Equal(mustParse(t, saved).JSON(), want) || !Looks([]byte(saved)) {
				t.Errorf("%.30q is read otherwise, or does not look like Bril", saved)
			}
		}
	}
	for _, other := range []string{"", "x = 1;", "{ p; q }", `{"name": 1}`, "# @main\nwhile b { p }", "(seq p q)", "@"} {
		if Looks([]byte(other)) {
			t.Errorf("%q looks like Bril", other)
		}
	}
}

func TestWhatPassesWrite(t *testing.T) {
	for instr, want := range map[string]string{
		`{"op":"const","dest":"x","type":"int","value":9007199254740993}`:                              "x: int = const 9007199254740993",
		`{"op":"const","dest":"x","type":"int","value":2.0,"args":["a","b"]}`:                          "x: int = const 2",
		`{"op":"const","dest":"\u0078","type":{"ptr":"int"},"value":0}`:                                "x: ptr<int> = const 0",
		`{"op":"const","dest":"x","type":"float","value":-Infinity}`:                                   "x: float = const -Infinity",
		`{"op":"ret","args":null,"labels":[],"value":3,"pos":{"row":1,"col":2},"my":[{},[null],1e-3]}`: "ret",
		`{"op":"nop","dest":"x","type":"int"}`:                                                         "nop",
	} {
		f := mustParse(t, inMain(instr)).Funcs[0]
		if got := f.Spell(&f.Instrs[0]); got != want {
			t.Errorf("%s is read as %s", instr, got)
		}
	}
}

func TestTypesFlowAlongCopies(t *testing.T) {
	f := mustParse(t, `@f(x: float) {
		z: int = id y; y: int = id x; sum = fadd z z;
		m: int = const 1; m: bool = const true; n: int = id m;
		u: char = undef; print never;
	}`).Funcs[0]
	const want = "[{x float false} {y float false} {z float false} {sum float false} {m int true} {n int true} {u char false} {never nothing false}]"
	if got := fmt.Sprint(f.Vars); got != want || f.Instrs[0].Type != Float {
		t.Errorf("the variables are %s, and the first copy has type %v", got, f.Instrs[0].Type)
	}
}

func TestDangling(t *testing.T) {
	p := mustParse(t, "@main {\nret;\njmp .a;\njmp .a;\ncall @f;\ncall @g;\n}\n@g { .a: jmp .a; }")
	if got := fmt.Sprint(p.Dangling); got != "[p:3:1: there is no label .a in @main p:5:1: there is no function @f]" {
		t.Error(got)
	}
}

var faults = []struct{ src, want string }{
	{" \n", "p: the file is empty"},
	{"[]", `p:1:1: expected an object with the key "functions", found '['`},
	{"{}", `needs the key "functions"`},
	{"{\"functions\": [\n  ", "p:2:3: expected a function, which is an object, found the end of the file"},
	{`{"é":1,"functions":[]} x`, "p:1:24: expected the end of the file"},
	{`{"functions":[],"functions":[]}`, "given twice"},
	{`{"functions":[],"imports":[{}]}`, "import extension"},
	{`{"functions":[{"name":"f"}]}`, `"instrs"`},
	{`{"x":` + strings.Repeat("[", 200), "nested more than 100 deep"},
	{`{"x":01}`, "expected ',' or '}'"},
	{`{"x":1.}`, "expected a digit"},
	{`{"x":"\ud800"}`, "half of a surrogate pair"},
	{`{"x":"\q"}`, "bad escape"},
	{inMain(`{"op":"nop"},`), "expected an instruction"},
	{inMain(`{}`), `"op" or "label"`},
	{inMain(`{"op":"print","args":[1]}`), "expected a name"},
	{inMain(`{"op":"const","dest":"x","type":"int","value":9223372036854775808}`), "does not fit"},
	{inMain(`{"op":"const","dest":"x","type":"int","value":1.5}`), "1.5 is not a constant of type int"},
	{inMain(`{"op":"const","dest":"x","type":"char","value":"ab"}`), "one character"},
	{inMain(`{"op":"id","dest":"\u001b","args":["y"]}`), "\ufffd needs a type"},
	{"x = 1;", "p:1:1: expected a function"},
	{"struct s = {}", "struct extension"},
	{"@f { speculate; }", "p:1:6: speculate belongs to the speculation extension"},
	{"@f { x: any = const 1; }", "dynamic typing"},
	{"@f { x: int = shl a b; }", `unknown operation "shl"`},
	{"@f(a int) {}", "p:1:6: expected ':' and a type, found 'int'"},
	{"@f(a: int b: int) {}", "expected ',' or ')'"},
	{"@f(a: int, a: int) {}", "two parameters named a"},
	{"@f(a: " + strings.Repeat("ptr<", 200), "nested more than 100 deep"},
	{"@f {\n  x: int = const 1\n  print x;\n}", "p:2:3: this instruction has no ';'"},
	{"@f {\n  print x\n  y: int = id x;\n}", "p:2:3: this instruction has no ';'"},
	{"@f { nop;", "expected an instruction, a label or '}', found the end of the file"},
	{"@f { print 1; }", "only const takes a literal"},
	{"@f { x: char = const 'ab'; }", "one character"},
	{"@f { $ }", "unexpected character '$'"},
	{"@f {} @f {}", "p:1:7: function @f is defined twice"},
	{"@f { .a: .a: }", "label .a is defined twice"},
	{"@f { x: int = add a; }", "add takes 2 arguments, not 1"},
	{"@f { br c .a; }", "br needs 2 labels, not 1"},
	{"@f { x: int = phi a b .a; }", "phi needs 2 labels, not 1"},
	{"@f { add a b; }", "needs a destination"},
	{"@f { x: int = print a; }", "gives no value"},
	{"@f { x: bool = const 1; }", "not a constant of type bool"},
	{"@f { x: ptr<int> = const 1; }", "not a constant of type ptr<int>"},
	{"@f(b: bool) { x: int = add b b; }", "p:1:15: b has type bool, not int, in `x: int = add b b` of @f"},
	{"@f(b: bool) { c: int = id b; x: int = add c c; }", "c has type bool, not int"},
	{"@f(n: int) { x: int = lt n n; }", "lt gives bool, not int"},
	{"@f(n: int) { .a: br n .a .a; }", "n has type int, not bool"},
	{"@f(n: int) { free n; }", "not a pointer"},
	{"@f(n: int) { p: int = alloc n; }", "alloc gives a pointer"},
	{"@f(p: ptr<int>) { store p p; }", "p has type ptr<int>, not int"},
	{"@f(p: ptr<int>) { b: bool = load p; }", "not ptr<bool>"},
	{"@f(n: int) { call @f; }", "@f takes 1 argument, not 0"},
	{"@f { x: int = call @f; }", "@f returns nothing, not int"},
	{"@f: int { call @f; }", "needs a destination"},
}

func TestFaults(t *testing.T) {
	for _, c := range faults {
		if _, err := Parse("p", []byte(c.src)); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%.80s: got %v, want %s", c.src, err, c.want)
		}
	}
}

// checkReading reports whether src is read. If so, its JSON must be a fixed point.
func checkReading(t *testing.T, src string) bool {
	p, err := Parse("p", []byte(src))
	if err != nil {
		if _, ok := errors.AsType[*Error](err); !ok {
			t.Fatalf("the error is a %T", err)
		}
		return false
	}
	if first, second := p.JSON(), mustParse(t, string(p.JSON())).JSON(); !bytes.Equal(first, second) {
		t.Fatalf("%s\nbecame\n%s", first, second)
	}
	return true
}

// plain reports whether src needs no decoding.
func plain(src string) bool {
	return utf8.ValidString(src) && !strings.ContainsFunc(src, func(r rune) bool {
		return r < ' ' && r != '\n' && r != '\t' || r > '~' && r != 'é' && r != '😀'
	})
}

func FuzzJSON(f *testing.F) {
	p, err := Parse("p", []byte(sampleText))
	if err != nil {
		f.Fatal(err)
	}
	f.Add(strings.Join(strings.Fields(string(p.JSON())), "")[1:])
	for _, c := range faults {
		if rest, ok := strings.CutPrefix(c.src, "{"); ok {
			f.Add(rest)
		}
	}
	f.Fuzz(func(t *testing.T, rest string) {
		src := "{" + rest
		if checkReading(t, src) && plain(src) && !json.Valid([]byte(strings.NewReplacer("Infinity", "1", "NaN", "1").Replace(src))) {
			t.Fatal("bad JSON was read")
		}
	})
}

// FuzzText also holds the scanner to the grammar's lexer rules.
func FuzzText(f *testing.F) {
	f.Add(sampleText)
	for _, c := range faults {
		if strings.HasPrefix(c.src, "@") {
			f.Add(c.src)
		}
	}
	f.Fuzz(func(t *testing.T, src string) {
		if !checkReading(t, src) || !plain(src) || strings.HasPrefix(strings.TrimSpace(src), "{") {
			return
		}
		lexer := g.NewBrilLexer(antlr.NewInputStream(src))
		for s := newTokenStream(src); ; s.Consume() {
			want := lexer.NextToken()
			if s.next.kind != want.GetTokenType() || s.next.kind != antlr.TokenEOF && s.next.text != want.GetText() {
				t.Fatalf("scanned %v, but the lexer gives %v", s.next, want)
			}
			if s.next.kind == antlr.TokenEOF {
				return
			}
		}
	})
}

func BenchmarkParse(b *testing.B) {
	for _, size := range []int{100, 100_000} {
		var text bytes.Buffer
		text.WriteString("@main(v0: int) {\n")
		for i := range size {
			fmt.Fprintf(&text, "  v%d: int = add v%d v%d;\n", i+1, i, i/2)
		}
		text.WriteString("}\n")
		p, err := Parse("p", text.Bytes())
		if err != nil {
			b.Fatal(err)
		}
		for i, data := range [][]byte{text.Bytes(), p.JSON()} {
			b.Run(fmt.Sprint([]string{"text/", "json/"}[i], size), func(b *testing.B) {
				b.ReportAllocs()
				for b.Loop() {
					if _, err := Parse("p", data); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}
