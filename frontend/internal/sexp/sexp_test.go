package sexp_test

import (
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/whilec/whilec/frontend/internal/sexp"
	"github.com/whilec/whilec/ir"
)

func read(t testing.TB, text string) *sexp.File {
	t.Helper()
	file, err := sexp.Read([]byte(text))
	if err != nil {
		t.Fatalf("%.200q: %v", text, err)
	}
	return file
}

func printed(t testing.TB, file *sexp.File) string {
	t.Helper()
	text, err := sexp.AppendFile(nil, file)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func TestRead(t *testing.T) {
	b, c := ir.Prim("b"), ir.Prim("a_long_name_of_a_test")
	want := ir.Seq(
		ir.If(ir.And(b, ir.Not(c), ir.Not(ir.Or(ir.False(), ir.Not(b)))), ir.Act("größe"), ir.Skip()),
		ir.While(ir.True(), ir.Act(`say "hi"`)),
		ir.Assert(ir.Not(ir.Not(b))), ir.Act("eightchr"), ir.Act("seq"))
	const text = `( seq (if (and b (not a_long_name_of_a_test) (not (or 0 (not "b")))) größe (test 1))` +
		`(while 1 "say \"hi\"")(test (not (not b))) eightchr "seq" ) p (equiv 0 )`
	for _, space := range []string{" ", "\t", "\u00a0", "\r\n", "\r", "\n          ", ";c\n"} {
		spaced := strings.ReplaceAll(strings.ReplaceAll(text, " ", space), "say"+space, "say ")
		file := read(t, spaced)
		if len(file.Programs) != 2 || !file.Programs[0].Body.Equal(want) || file.Expected == nil || *file.Expected {
			t.Errorf("with %q for a space: got %s", space, printed(t, file))
		}
	}
}

func TestNamesAreSharedAndStatementsAreNot(t *testing.T) {
	parts := read(t, `(seq p "p" (test (not b)) (test (not "b")) (test b))`).Programs[0].Body.Parts
	if parts[0] == parts[1] || parts[0].Action != parts[1].Action ||
		parts[2].Cond != parts[3].Cond || parts[2].Cond.Args[0] != parts[4].Cond {
		t.Error("each name should have one action, one test and one negation")
	}
}

func TestPositionsCountCharacters(t *testing.T) {
	var got []string
	for s := range read(t, "(seq é\u00a0\"ü\" p\r\n  q\rr ; ß\n\ts)").Programs[0].Body.All() {
		got = append(got, s.Pos.String())
	}
	if got, want := strings.Join(got, " "), "1:1 1:6 1:8 1:12 2:3 3:1 4:2"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestErrors(t *testing.T) {
	for text, want := range map[string]string{
		"":                        "1:1: expected a program, found the end of the file",
		"(seq p\n (if b p q":      "2:2: this (if is never closed",
		"(test (and a b":          "1:7: this (and is never closed",
		"(seq p)":                 "1:7: too few operands for the (seq at 1:1",
		"(test (or a))":           "1:12: too few operands for the (or at 1:7",
		"(if b p q r)":            "1:11: too many operands for the (if at 1:1: write (if TEST PROGRAM PROGRAM)",
		"(whlie b p)":             `1:2: expected seq, if, while or test after (, found "whlie"`,
		"()":                      `1:2: expected seq, if, while or test after (, found ")"`,
		"(not b)":                 "write (test (not ...))",
		"(while (seq p q) r)":     "a test must stand here",
		"(seq p 1)":               "(test 1)",
		"(seq p while b q)":       "write (while TEST PROGRAM)",
		"(seq p x=1 q r s t)":     "1:8: expected a program, found \"x=1\"; a name that is no plain",
		"(test 10)":               `1:7: expected a test, found "10"`,
		"(seq p p\x00 q r s t)":   "1:8: expected a program",
		"(test \x00)":             "1:7: expected a test",
		"p)":                      "1:2: this ) closes nothing",
		"p q r":                   "1:5: expected (equiv 0), (equiv 1) or the end",
		"p (equiv 1)":             "1:3: (equiv ...) must follow two programs",
		"p q (equiv 2)":           `1:12: expected 0 or 1, found "2"`,
		"p q (equiv 1) (equiv 1)": "1:15: expected the end of the file",
		"\"p\nq\"":                "1:1: this quoted name is not closed",
		`""`:                      "a name cannot be empty",
		`"\q"`:                    "unknown escape",
		"\"\xff\"":                "not valid UTF-8",
	} {
		_, err := sexp.Read([]byte(text))
		if _, ok := errors.AsType[*ir.Error](err); !ok || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", text, err, want)
		}
	}
}

func TestNestingLimit(t *testing.T) {
	if os.Getenv("WHILEC_FULL") != "1" {
		t.Skip("it is slow, so it needs WHILEC_FULL=1")
	}
	for name, nest := range map[string]func(int) string{
		"programs": func(n int) string { return strings.Repeat("(while b ", n) + "p" + strings.Repeat(")", n) },
		"tests":    func(n int) string { return "(test " + strings.Repeat("(not ", n-1) + "b" + strings.Repeat(")", n) },
	} {
		text := nest(sexp.MaxDepth)
		file := read(t, text)
		if size := len(printed(t, file)); size > 6*len(text) {
			t.Errorf("%s: %d bytes were printed as %d", name, len(text), size)
		}
		_, readErr := sexp.Read([]byte(nest(sexp.MaxDepth + 1)))
		_, printErr := sexp.Append(nil, ir.NewProgram(ir.While(ir.True(), file.Programs[0].Body)))
		for _, err := range []error{readErr, printErr} {
			if err == nil || !strings.Contains(err.Error(), "500,000") {
				t.Errorf("%s past the limit: got %v", name, err)
			}
		}
	}
}

const commented = `; first
(seq ; beside seq
  p ; beside p
  ;; above if
  (if b q r) ; beside if
  (while c
    s)) ; beside s

; second
"x = 1"
; last

(equiv 1)
`

func TestCommentsStayInPlace(t *testing.T) {
	if got := printed(t, read(t, commented)); got != commented {
		t.Errorf("got\n%s", got)
	}
}

func TestCommentsOutliveTheirStatements(t *testing.T) {
	p := read(t, "(seq\n p ; one\n ; two\n q\n r)").Programs[0]
	p.Comments = append(p.Comments, ir.Comment{Text: "/* three\n   four */", Pos: ir.Pos{Line: 9}, Placement: ir.EndOfProgram})
	got, err := sexp.Append(nil, p.WithBody(p.Body.Parts[2]))
	if want := "; one\n; two\nr\n; three\n; four\n"; err != nil || string(got) != want {
		t.Errorf("got %q, %v; want %q", got, err, want)
	}
}

func TestWhatCannotBePrinted(t *testing.T) {
	for want, p := range map[string]*ir.Program{
		"whilec structure":  ir.NewProgram(ir.DoWhile(ir.Act("p"), ir.Prim("b"))),
		"private variables": {Body: ir.Skip(), Private: []ir.Decl{{Var: "x"}}},
	} {
		if _, err := sexp.Append(nil, p); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want a mention of %s", err, want)
		}
	}
}

func TestLooks(t *testing.T) {
	for want, texts := range map[bool][]string{
		true: {"(seq p q)", " (sqe p", "; note\n(if b p q)", `"x = 1"`, "p (seq p q)", "p\nq\n(equiv 0)", `p "x = 1"`},
		false: {
			"", "p", "p\nq", "p; q", "assert b", "assert (not b)", "send(test)", "if (b) p",
			"// (seq p q)", "; if b then\n(p; q)", "x = 1",
		},
	} {
		for _, text := range texts {
			if sexp.Looks([]byte(text)) != want {
				t.Errorf("Looks(%q) should be %v", text, want)
			}
		}
	}
}

// roundTrip checks that printing keeps programs and comments, and is idempotent.
func roundTrip(t *testing.T, file *sexp.File) {
	t.Helper()
	text := printed(t, file)
	again := read(t, text)
	for i, p := range file.Programs {
		if err := p.Check(); err != nil {
			t.Fatal(err)
		}
		if q := again.Programs[i]; !p.Body.Equal(q.Body) || len(p.Comments) != len(q.Comments) {
			t.Fatalf("program %d changed when printed as\n%s", i+1, text)
		}
	}
	if second := printed(t, again); second != text {
		t.Fatalf("printed as\n%s\nand then as\n%s", text, second)
	}
}

func FuzzRead(f *testing.F) {
	f.Add([]byte(commented))
	f.Add([]byte("(if (and a ; x\r(not \"b\\n\") (or 0 1)) é\u00a0(test 1)\n) ; y"))
	f.Add([]byte("(seq p (while"))
	f.Fuzz(func(t *testing.T, text []byte) {
		file, err := sexp.Read(text)
		if err == nil {
			roundTrip(t, file)
		} else if e, ok := errors.AsType[*ir.Error](err); !ok || e.Pos.Line < 1 || e.Pos.Col < 1 {
			t.Fatalf("error without a place: %v", err)
		}
		// Padding moves the last tokens from the slow path to the fast one.
		if _, padded := sexp.Read(append(bytes.Clone(text), "\n        "...)); (padded == nil) != (err == nil) {
			t.Fatalf("got %v, but with spaces at the end %v", err, padded)
		}
	})
}

func corpus(t testing.TB, pattern string) [][]byte {
	t.Helper()
	root := os.Getenv("WHILEC_CORPUS")
	if root == "" {
		t.Skip("WHILEC_CORPUS is not set")
	}
	paths, err := filepath.Glob(filepath.Join(root, pattern))
	if err != nil || len(paths) == 0 {
		t.Fatalf("no file matches %s: %v", pattern, err)
	}
	texts := make([][]byte, len(paths))
	for i, path := range paths {
		if texts[i], err = os.ReadFile(path); err != nil {
			t.Fatal(err)
		}
	}
	return texts
}

func TestCorpusRoundTrips(t *testing.T) {
	for _, text := range corpus(t, "rust-gkat/e[25]*0b5*/*.txt") {
		roundTrip(t, read(t, string(text)))
	}
}

func BenchmarkRead(b *testing.B) {
	texts := corpus(b, "rust-gkat/*/*.txt")
	b.SetBytes(int64(len(bytes.Join(texts, nil))))
	for b.Loop() {
		for _, text := range texts {
			if _, err := sexp.Read(text); err != nil {
				b.Fatal(err)
			}
		}
	}
}
