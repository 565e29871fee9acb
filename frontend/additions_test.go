package frontend_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/whilec/whilec/frontend"
	"github.com/whilec/whilec/frontend/internal/while"
)

func parseWhile(t *testing.T, text string) *frontend.File {
	t.Helper()
	file, err := frontend.Parse("a.w", []byte(text), frontend.While)
	if err != nil {
		t.Fatalf("%q: %v", text, err)
	}
	return file
}

func canonicalText(t *testing.T, text string) string {
	t.Helper()
	out, err := while.Append(nil, parseWhile(t, text).Programs[0])
	if err != nil {
		t.Fatalf("%q: %v", text, err)
	}
	return string(out)
}

func TestContextualWordsAndSigns(t *testing.T) {
	for _, c := range [][2]string{
		{"input\nx = 1", "input; x = 1"},
		{"input(x); input = input + 1", "input(x); input = input + 1"},
		{"if input x", "if input { x }"},
		{"if input input x, input", "if input { input x, input }"},
		{"for = 1; to = for; for: goto for", "for = 1; to = for; for: goto for"},
		{"x = a--b", "x = a - -b"},
		{"x = y\nz--", "x = y; z--"},
		{"for++; end -= 1", "for++; end -= 1"},
		{"x *= (a + b); x /= 0x2; x %= 3", "x *= a + b; x /= 0x2; x %= 3"},
		{"FOR to := to TO to do to", "to = to; while to <= to { to; to = to + 1 }"},
		{"for (;;) p", "while true { p }"},
		{"for (p;;) q", "p; while true { q }"},
		{"for (;; p) q", "while true { q; p }"},
		{"if a for (p; b; q) r else s", "if a { p; while b { r; q } } else { s }"},
		{`print("", "a\tb", "x = 1")`, `print("", "a\tb", "x = 1")`},
	} {
		got := canonicalText(t, c[0])
		if want := canonicalText(t, c[1]); got != want {
			t.Errorf("%q is read as\n%swant\n%s", c[0], got, want)
		}
		if again := canonicalText(t, got); again != got {
			t.Errorf("%q is printed as\n%swhich is read as\n%s", c[0], got, again)
		}
	}
}

func TestUpdatesAreNamedAsAssignments(t *testing.T) {
	for short, long := range map[string]string{
		"x++": "x = x + 1", "x--": "x = x - 1", "x -= a - b": "x = x - (a - b)",
		"x += a * b": "x = x + a * b", "x *= a + b": "x = x * (a + b)", "x /= a / b": "x = x / (a / b)", "x %= -a": "x = x % -a",
	} {
		found := false
		for s := range parseWhile(t, short).Programs[0].Body.All() {
			found = found || s.Action != nil && s.Action.Name == long && s.Action.Text == short
		}
		if !found {
			t.Errorf("%s is not the action %s in its own spelling", short, long)
		}
	}
}

func TestRunningTheAdditions(t *testing.T) {
	for _, c := range []struct{ text, stdin, want string }{
		{`input a, b; print("sum:", a + b)`, " 3\r\n\t-0x4", "sum: -1\na = 3\nb = -4\n"},
		{"var t; input t, t, x", "1 2 3 4", "x = 3\n"},
		{`print("a\nb\x1b[0m", "")`, "", "a\nb\\x1b[0m \n"},
		{"x = 17; x %= 10; x *= 1 + 2; x -= 3 - 1; x /= 2; x++; y--", "", "x = 10\ny = -1\n"},
		{"for (i = 0; i < 9; i++) { if i == 1 continue; if i == 4 break; s += i }", "", "i = 4\ns = 5\n"},
		{"for i := 1 to 3 do for j := 3 downto i do { if j == 2 continue; n++ }", "", "i = 4\nj = 2\nn = 4\n"},
		{"for i := 1 to 2 do { do { n++; continue } while false; while k < i { k++; continue } }", "", "i = 3\nk = 2\nn = 2\n"},
		{"while k < 2 { for i := 1 to 1 do skip; k++; continue }", "", "i = 2\nk = 2\n"},
		{"for i := 2 to 1 do p", "", "i = 2\n"},
		{"n = 4; for i := 1 to n do n--", "", "i = 3\nn = 2\n"},
	} {
		var out strings.Builder
		options := frontend.RunOptions{Stdin: strings.NewReader(c.stdin), State: true, MaxSteps: 1000}
		if err := parseWhile(t, c.text).Run(t.Context(), &out, options); err != nil || out.String() != c.want {
			t.Errorf("%s: got %q and %v, want %q", c.text, out.String(), err, c.want)
		}
	}
}

func TestBadInputNamesItsVariable(t *testing.T) {
	for stdin, want := range map[string]string{
		"1":                               "cannot input y: the input has no more values",
		"1 2.5":                           `cannot input y: found "2.5", but the value must be a whole number`,
		"1 " + strings.Repeat("9", 1<<20): "cannot input y: the value has more than",
	} {
		err := parseWhile(t, "skip\ninput x, y").Run(t.Context(), &strings.Builder{}, frontend.RunOptions{Stdin: strings.NewReader(stdin)})
		if e, ok := errors.AsType[*frontend.Error](err); !ok || e.Pos.Line != 2 || !strings.Contains(e.Message, want) {
			t.Errorf("%.10q: got %v, want %s", stdin, err, want)
		}
	}
}

func TestSlipsInTheAdditions(t *testing.T) {
	for text, want := range map[string]string{
		"x = y\n-- z":              "'--' cannot stand here",
		"p -- note":                "'--' cannot stand here",
		"x = y++":                  "'++' cannot stand here",
		"x\n++":                    "'++' cannot stand here",
		"x + = 1":                  "found '+'",
		"input x,":                 "expected a variable's name",
		"input 3":                  "input takes the names of variables",
		"for (p; a) q":             "write for (i = 0; i < n; i++)",
		"for i := 1 until 3 do p":  "'until' is not part",
		"for i := 1 do p":          "write for i := 1 to n",
		"while a for (;; break) p": "a jump cannot stand",
		`print("a" + 1)`:           "whole argument of print",
		`send("a")`:                "whole argument of print",
		`print(f("a"))`:            "whole argument of print",
		`print("\q")`:              "this string has an unknown escape",
		"if (a # b) then\n p":      "write != to compare, or pass --from=course",
		"if a # b then p else q":   "write != to compare, or pass --from=course",
		"input x\n\"input x\"":     "also written without quotes",
		"if a then p fi":           "--from=course",
	} {
		if _, err := frontend.Parse("a.w", []byte(text), frontend.While); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", text, err, want)
		}
	}
}

func TestWarningsThatNameTheCourseDialect(t *testing.T) {
	for text, want := range map[string]string{
		"while n > 0 do f = f * n; n = n - 1; done": "1:38",
		"while a do while b do p\ndone\ndone\ndone": "2:1 3:1",
		"for i := 1 to 3 do p; q\nDONE":             "2:1",
		"while a { p }\ndone":                       "",
		"while a do done":                           "",
		"do p while a\ndone":                        "",
		"{ while a do p }\ndone":                    "",
		"while a do p\nif b { done }\ndone = 1":     "",
		"if a # b then\np":                          "1:6",
		"while x > 0 && f(a) # (b + 1) do\np":       "1:21",
		"if a # b {\np":                             "1:6",
		"while a # limit\ndo p":                     "1:9",
		"assert a # 0":                              "1:10",
		"if a # wait for it then go\n{ p }":         "",
		"assert a # checked":                        "",
		"if a { # b then\np }":                      "",
		"if a // b then\np":                         "",
		"if a #\np":                                 "",
		"x = input + input; y = read":               "1:5 1:24",
		"x = read(); read = 1":                      "1:5",
		"x = read(y); read(x); input":               "",
		"x = input; input = 1":                      "",
		"var read; input input; x = read + input":   "",
	} {
		var places []string
		for _, w := range parseWhile(t, text).Warnings {
			if strings.Contains(w.Message, "--from=course") {
				places = append(places, w.Pos.String())
			}
		}
		if got := strings.Join(places, " "); got != want {
			t.Errorf("%q: got warnings at %q, want %q", text, got, want)
		}
	}
}

func TestWarningsOfAFileWhoseNameTellsNoFormat(t *testing.T) {
	for text, want := range map[string]string{
		"{ a = 0 }\nb := a":     "1:3: this is read as the while-language, but --from=course reads it as a comment",
		"b := 1; write(b)":      "1:9: this is read as the while-language, but --from=course reads it as 'print(b)'",
		"p; abort":              "as 'fail'",
		"while tt { p }":        "with another meaning",
		"while a do\n  p;\n  q": "needs { }; --from=course reads line 3 as part of the body before it",
		"if a then\n  if b then\n    p\nelse\n  q":   "inner if; --from=course reads line 5 as part of another body",
		"mid = total // 2":                           "to divide",
		"if (!a == b) c = 1;":                        "in C it takes one operand",
		"if (a = b) c = 1;":                          "in C it assigns",
		"if !a == b { c = 1; if a = b { send(c) } }": "",
		"var v = -1; for (; a; v++) { continue }":    "",
		"for i := 1 to 3 do { if a continue; skip }": "",
		"L: if a { { p; q } } else if b { goto L }":  "",
	} {
		for _, parse := range []func(string, []byte, frontend.Format) (*frontend.File, error){frontend.Parse, new(frontend.PlainParser).Parse} {
			f, err := parse("a.txt", []byte(text), frontend.Auto)
			if err != nil || f.Format != frontend.While {
				t.Fatalf("%q is not read as the while-language: %v", text, err)
			}
			if got := fmt.Sprint(f.Warnings); len(f.Warnings) != min(len(want), 1) || !strings.Contains(got, want) {
				t.Errorf("%q: got %s, want %q", text, got, want)
			}
		}
	}
}

func TestChangingABoundIsWarnedOf(t *testing.T) {
	for text, want := range map[string]int{
		"for i := 1 to n + 1 do { input n; n-- }": 2,
		"for i := 1 to n do m++; n++":             0,
		"for (i = 0; i < n; i++) n--":             0,
	} {
		if got := parseWhile(t, text).Warnings; len(got) != want {
			t.Errorf("%q: got %v, want %d warnings", text, got, want)
		}
	}
}
