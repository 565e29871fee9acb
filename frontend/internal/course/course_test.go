package course_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/whilec/whilec/frontend/internal/course"
	"github.com/whilec/whilec/frontend/internal/while"
	"github.com/whilec/whilec/ir"
)

// A reading is a text, the while-program that it means, and a part of its first warning if it has one.
type reading struct{ text, want, warning string }

func readings() []reading {
	const (
		both = "while b { x = 1; y = 2 }; z = 3"
		one  = "while b { x = 1 }; y = 2"
		arms = "if a { x = 1 } else if b { x = 2 } else { x = 3 }; y = 4"
	)
	return []reading{
		// The extent of a body.
		{"while b do x := 1; y := 2 od; z := 3", both, ""},
		{"while b do\n x := 1;\n y := 2;\ndone\nz := 3", both, ""},
		{"WHILE b DO x ::= 1;; y ::= 2 END;; z ::= 3.", both, ""},
		{"while (b)\n x = 1\n y = 2\nendwhile\nz = 3", both, ""},
		{"while b loop x := 1; y := 2; end loop; z := 3;", both, ""},
		{"while b do x <- 1; y <- 2 end while; z <- 3", both, ""},
		{"while b do (x := 1; y := 2); z := 3", both, ""},
		{"while b do begin x := 1; y := 2; end; z := 3", both, ""},
		{"while [b]^1 do ([x:=1]^2; [y:=2]³); [z:=3]^{14}", both, ""},
		{"while b do { x := 1; y := 2 } z := 3", both, ""},
		{"while b do\n  x := 1;\n  y := 2;\nz := 3", both, "by their indentation"},
		{"while b do\n  x := 1;\ny := 2", one, ""},
		{"while b do x := 1;\ny := 2", one, ""},
		{"while b do x := 1; y := 2", one, "following the 'while'"},
		{"begin\nwhile b do\n  x := 1;\n  y := 2\nend", one, "following the 'while'"},
		{"if a then\n  x := 1;\n  y := 2\nelse\n  z := 3", "if a { x = 1; y = 2 } else { z = 3 }", "by their indentation"},
		{"while b:\n  x = 1\n  y = 2\nz = 3", both, "by their indentation"},
		{"if a:\n  if b:\n    pass\nelse:\n  x = 1", "if a { if b { skip } } else { x = 1 }", "by their indentation"},
		{"if (a)\n  if (b) { x = 1; }\nelse x = 2;", "if a { if b { x = 1 } else { x = 2 } }", "nearest if"},
		{"while a { x = 1 }\nwhile b do y = 2; z = 3 done", "while a { x = 1 }; while b { y = 2; z = 3 }", ""},
		{"while a do x := 1 end while b do y := 2 end", "while a { x = 1 }; while b { y = 2 }", ""},
		{"if a then x := 1 elif b then x := 2 else x := 3 fi; y := 4", arms, ""},
		{"if a then x := 1; elsif b then x := 2; else x := 3; end if; y := 4", arms, ""},
		{"if a then x := 1 else if b then x := 2 else x := 3 end; y := 4", arms, ""},
		{"if a then x := 1 else if b then x := 2 else x := 3 fi fi; y := 4", arms, ""},
		{"if (a) x = 1; else if (b) x = 2; else x = 3; y = 4;", arms, ""},
		{"TEST a THEN x ::= 1 ELSE IFB b THEN x ::= 2 ELSE x ::= 3 FI FI;; y ::= 4", arms, ""},
		{"if a then if b then x := 1 else x := 2", "if a { if b { x = 1 } else { x = 2 } }", ""},
		{"while a do if b then x := 1 else x := 2;\ny := 3 od", "while a { if b { x = 1 } else { x = 2 }; y = 3 }", ""},
		{"repeat x := x + 1; y := x until x >= 3; z := 1", "do { x = x + 1; y = x } while x < 3; z = 1", ""},
		{"do { x++; } while (x < 3); --y;", "do { x++ } while x < 3; y--", ""},
		{"for i := 3 downto 1 do write i od", "i = 3; while i >= 1 { print(i); i = i - 1 }", ""},
		{"for i := 1 to n do n := 0 end", "var saved; saved = n; i = 1; while i <= saved { n = 0; i = i + 1 }", "evaluated once"},
		{"for (int i = 0; i < 3; i++) { if (i) continue; s += i; }", "i = 0; while i < 3 { if i { i++; continue }; s += i; i++ }", ""},
		{"if a then if b then x := 1\nelse x := 2", "if a { if b { x = 1 } else { x = 2 } }", "nearest if"},
		{"for (i = 1; i < n; i *= 2); p = i;", "i = 1; while i < n { i *= 2 }; p = i", ""},
		{"while (b);\n{ x = 1; }", "while b { }; x = 1", "whole body"},
		{"LOOP a DO LOOP 2 DO a := a + 1 END; IF a THEN b := 1 END END",
			"var saved, saved1; saved = a; while saved > 0 { saved1 = 2; while saved1 > 0 { a = a + 1; saved1 = saved1 - 1 }; if a { b = 1 }; saved = saved - 1 }", ""},
		{"FOR k = 2 TO n\n p = p * k\n next = k\nNEXT K", "k = 2; while k <= n { p = p * k; next = k; k = k + 1 }", ""},
		{"for k = 2, n do p = k end", "k = 2; while k <= n { p = k; k = k + 1 }", ""},

		// Forms that mean something else in C, Pascal, Python or ML.
		{"int r = a\n  % (b + 1);", "r = a % (b + 1)", ""},
		{"r := a\n% 2;\nb := r", "r = a; b = r", "for the remainder"},
		{"r := a % b % what is left\nq := a % halved", "r = a % b; q = a % halved", "as the remainder"},
		{"while (n) {\n  --n; k++;\n}", "while n { n--; k++ }", ""},
		{"n := 1;\n--n;", "n = 1", "write n--"},
		{"read total\nmid := total // 2", "input total; mid = total", "to divide"},
		{"total := 1 // start\nwrite(total) // 1", "total = 1; print(total)", ""},
		{"if (!a < b) c = 1;", "if !(a < b) { c = 1 }", "in C it takes one operand"},
		{"if (!(a < b) && !c) c = !c;", "if !(a < b) && !c { if !c { c = 1 } else { c = 0 } }", ""},
		{"a := !b", "if !b { a = 1 } else { a = 0 }", "name alone"},
		{"while (a = b) a++;", "while a == b { a++ }", "in C it assigns"},
		{"int mode = 0644;", "mode = 0644", "octal"},
		{"begin if not a = b then a := 1 end.", "if !(a == b) { a = 1 }", "in Pascal it takes one operand"},
		{"var a: integer; begin write(a / 2) end.", "var a; print(a / 2)", "real number"},

		// Declarations and wrappers.
		{"int x, y = 1; x = 2; int z;", "x = 0; y = 1; x = 2; z = 0", ""},
		{"x := 1; var y := 2; var z := x", "var y = 2, z; x = 1; z = x", ""},
		{"while (a) { var t; t = t + 1; }", "var t; while a { t = 0; t = t + 1 }", ""},
		{"main(n) { var x; x = input; output x; return 0; }", "var x; input x; print(x); print(0)", ""},
		{"int g;\nint main(void) { if (g) return 1; return; }", "g = 0; if g { print(1); return }; return", ""},
		{"fun main() { havoc x, y; assume x > y; halt }", "input x, y; assert x > y; return", ""},
		{"proc p(val a res b) is { b := a }", "b = a", ""},
		{"proc p(val a, res b) is while a do b := a; a := 0 end end", "while a { b = a; a = 0 }", ""},
		{"program p(input, output);\nvar a, b: integer;\n c: boolean;\nbegin { it's := fine }\n readln(a); writeln('it''s ', a); writeln\nend.",
			`var a, b, c; input a; print("it's ", a); print()`, ""},
		{"Definition f : com :=\n <{ while ~(X = 0) do X := X - 1 end }>.", "while !(X == 0) { X = X - 1 }", ""},
		{"const n = 2; let x = n;", "n = 2; x = n", ""},
		{"program p; begin Sum := 1; sum := 2 end.", "Sum = 1; sum = 2", "two variables"},
		{"program p; var Top: integer; begin TOP := top + 1 end.", "var Top; Top = Top + 1", ""},
		{"method Twice(a: int) returns (b: int) ensures b > a\n{ b := 2 * a; }", "b = 2 * a", ""},
		{"let mut a = 1; let mut = a;", "a = 1; mut = a", ""},
		{"10: a := 1\n20: a := a + 1\n30: if a < 9 goto 20", `a = 1; "20": a = a + 1; if a < 9 { goto "20" }`, ""},
		{"1: x := 1;\n2: y := 2", "x = 1; y = 2", ""},

		// Input and output.
		{"x := read() - read", "var entered, entered1; input entered; input entered1; x = entered - entered1", ""},
		{"while input > 0 do if a then continue fi; x := 1 od",
			"var entered; input entered; while entered > 0 { if a { input entered; continue }; x = 1; input entered }", ""},
		{"for (; read > 0; i++) continue;", "var entered; input entered; while entered > 0 { goto next; next: i++; input entered }", ""},
		{"if a && read > 0 then x := 1 fi",
			"var entered, cond; if a { cond = 1 } else { cond = 0 }; if cond { input entered }; if cond && entered > 0 { x = 1 }", ""},
		{"if a then skip elif read then x := 1 fi", "var entered; if a { skip } else { input entered; if entered { x = 1 } }", ""},
		{`write (a + b) * 2; print "s:", s; output(a, b)`, `print((a + b) * 2); print("s:", s); print(a, b)`, ""},
		{"var a; begin ? a; if a > 0 then ! a * a end.", "var a; input a; if a > 0 { print(a * a) }", ""},
		{`scanf("%d %ld", &a, &b); printf("%d of %i is 5%%\n", a, b + 1); printf("\n");`, `input a, b; print(a, "of", b + 1, "is 5%"); print()`, ""},
		{"begin writeln('a':2, a + 1:8) end.", `print("a", a + 1)`, ""},
		{"if (a) error a + 1; error = 2;", "if a { print(a + 1); fail }; error = 2", ""},
		{"begin Inc(a); dec(a, b + 1); if odd(a + b) then exit; a := 2 * succ(a) - pred(b) div sqr(b) end.",
			"a++; a -= b + 1; if (a + b) % 2 != 0 { return }; a = 2 * (a + 1) - (b - 1) / (b * b)", ""},
		{"begin a := abs(b) end.", "var saved; saved = b; if b < 0 { saved = -b }; a = saved", ""},
		{"inc(a); exit", "inc(a); exit", "opaque action"},

		// Operators and names.
		{`if a <> b /\ c /= d \/ ¬(e # f) then abort fi`, "if a != b && c != d || !(e != f) { fail }", ""},
		{"if a # b then x := a mod b div 2; x /= 2 fi", "if a != b { x = a % b / 2; x /= 2 }", ""},
		{"if x<-1 & tt | ff then skip fi", "if x < -1 && true || false { skip }", ""},
		{"b := x < y", "if x < y { b = 1 } else { b = 0 }", ""},
		{"a, b := b, a + b", "var saved; saved = a + b; a = b; b = saved", ""},
		{"done := 0; input := 2; while done < end do output := input; done := 1 done; write output",
			"done = 0; input = 2; while done < end { output = input; done = 1 }; print(output)", ""},
		{"output := 5; output--\ny := output % 2; if output # 1 then skip fi", "output = 5; output--; y = output % 2; if output != 1 { skip }", ""},
		{"fail := 1; fail_ := fail; x' := 2", "fail_1 = 1; fail_ = fail_1; x_ = 2", "renamed fail_1"},
		{"while b do p; q(x) done", "while b { p; q(x) }", "opaque action"},

		// Comments, each of which holds the word note.
		{"% note\n-- note\nx := 1; -- note\n(* note (* */ *) *)\ny := x % 2 # a note here", "x = 1; y = x % 2", ""},
		{"if a > 0 # note\nthen // note\n x := 1 // note\n // note\nelse // note\n skip\n // note\nfi // note\n// note", "if a > 0 { x = 1 } else { skip }", ""},
		{"{ note }\nread x; { a note here }\n{{ x = note }}\nif 0 < x then { only if note > 0 }\n y := 1 end", "input x; if 0 < x { y = 1 }", ""},
		{"[x := 1]^1 % note\ny := x % z", "x = 1; y = x % z", "as the remainder"},
		{"while b do { x = note } x := 1 od", "while b { x = 1 }", ""},
		{"x := 1; while b { y = x < 2 }\nz := 1", "x = 1; while b { if x < 2 { y = 1 } else { y = 0 } }; z = 1", "block that assigns"},
		{"while i < n\n invariant i <= note\n  && i >= 0\ndo i := i + 1 od", "while i < n { i = i + 1 }", ""},
		{"// note\nmain() { // note\n var x; // note\n 1: // note\n for (;;) { // note\n break; }\n} // note", "var x; while true { break }", ""},
	}
}

func TestReadings(t *testing.T) {
	for _, c := range readings() {
		r, err := course.Read(c.text, nil)
		if err != nil {
			t.Errorf("%s\n%v", c.text, err)
			continue
		}
		want, err := while.Parse(c.want, nil)
		if err != nil {
			t.Fatalf("%s: %v", c.want, err)
		}
		if got := code(t, r.Program); got != code(t, want) {
			t.Errorf("%s\nis read as\n%swant\n%s", c.text, got, code(t, want))
		}
		if got := fmt.Sprint(r.Warnings); (len(r.Warnings) == 0) != (c.warning == "") || !strings.Contains(got, c.warning) {
			t.Errorf("%s\nwarns %s, want %q", c.text, got, c.warning)
		}
		if text := checkPrinted(t, r.Program); strings.Count(text, "note") != strings.Count(c.text, "note") {
			t.Errorf("%s\nloses a comment:\n%s", c.text, text)
		}
	}
}

func printed(t *testing.T, p *ir.Program) string {
	t.Helper()
	text, err := while.Append(nil, p)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func code(t *testing.T, p *ir.Program) string {
	t.Helper()
	return printed(t, &ir.Program{Body: p.Body, Private: p.Private})
}

// checkPrinted returns the text of p, which the while-language must read as p.
func checkPrinted(t *testing.T, p *ir.Program) string {
	t.Helper()
	text := printed(t, p)
	again, err := while.Parse(text, nil)
	if err != nil {
		t.Fatalf("%s\ndoes not parse: %v", text, err)
	}
	bare := strings.NewReplacer("skip", "", "else", "", "{", "", "}", "", " ", "", "\n", "") // a comment may keep an empty arm
	if bare.Replace(code(t, again)) != bare.Replace(code(t, p)) {
		t.Errorf("%s\nparses back as\n%s", text, code(t, again))
	}
	return text
}

func refusals() map[string]string {
	return map[string]string{
		"f(x) { return x; }\nmain() { return f(1); }":     "2:1: several procedures",
		"program p; procedure q; begin end; begin q end.": "several procedures",
		"proc p() is { skip }; x := 1":                    "several procedures",
		"x := 1; call p":                                  "several procedures",
		"f(n) { return f(n - 1); }":                       "recursion",
		"a[i] := 1":                                       "1:2: arrays",
		"x := [1, 2]":                                     "arrays",
		"var a : array [1..9] of integer;":                "arrays",
		"int x; while (x) { int x; }":                     "1:24: nested scopes",
		"x := 1; begin var x := 2; write x end; write x":  "nested scopes",
		"if a then var t := 1 fi; write t":                "nested scopes",
		"let x = 1 in y := x":                             "nested scopes",
		"var x := 1 in y := x":                            "nested scopes",
		"p = &x;":                                         "pointers",
		"x = 1; *p = 1;":                                  "pointers",
		"p = alloc 1;":                                    "pointers",
		"x := [p]":                                        "pointers",
		`s := "a"`:                                        "strings",
		`printf("%s", x);`:                                "formats other than %d",
		`printf("%d %d", x);`:                             "one %d for each",
		`scanf("%d,%d", &x, &y);`:                         "formats other than %d",
		`scanf("%d", x);`:                                 "such as scanf",
		"a := !b * 2":                                     "dereferences",
		"a := 2 * !b":                                     "dereferences",
		"a := (b:4)":                                      "a width",
		"int a = 2e9;":                                    "other than integers",
		"for i = 1, 9, 2 do a = i end":                    "with a step",
		"FOR i = 1 TO 9 STEP 2\na = i\nNEXT i":            "with a step",
		"LOOP a DO b := 1":                                "never closed",
		"let rec a = 1":                                   "expected ; or a new line",
		"''a'' ::= N 1":                                   "Isabelle",
		"x := 1.5":                                        "other than integers",
		"x := r.f":                                        "records",
		"if (x & 1) { y = 1; }":                           "bitwise",
		"x = y << 1;":                                     "bitwise",
		"x := y ^ 2":                                      "powers",
		"x := random()":                                   "nondeterministic",
		"if (*) { x = 1; }":                               "nondeterministic",
		"do x > 0 -> x := x - 1 od":                       "guarded commands",
		"x = y = 0;":                                      "assignments inside",
		"x = y++;":                                        "assignments inside",
		"while ((x = input) != 0) { }":                    "assignments inside",
		"#define N 3\nx = N;":                             "macros",
		"while a do if b then x := 1;\ny := 2 end":        "not clear which",
		"while a do x := 1 od;\nwhile b do y := 2":        "2:1: this 'while' is never closed",
		"while a do x := 1 fi":                            "closes nothing",
		"x := 1 end":                                      "closes nothing",
		"whlie b { x := 1 }":                              "expected ; or a new line",
		"x := ;":                                          "expected a value after ':='",
		"break":                                           "loop",
		strings.Repeat("(", 20_000):                       "nesting is deeper",
		strings.Repeat("if a then ", 20_000):              "nesting is deeper",
		"x := " + strings.Repeat("- ", 20_000) + "1":      "nesting is deeper",
		"x := " + strings.Repeat("1", while.MaxDigits+1): "100,000 digits",
	}
}

func TestRefusals(t *testing.T) {
	for text, want := range refusals() {
		if _, err := course.Parse(text, nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.80s\ngives %v, want %q", text, err, want)
		}
	}
}

func TestChainsAreNoNesting(t *testing.T) {
	const n = 2 * while.MaxDepth
	text := strings.Repeat("if a then x := 1 else ", n) + "x := " + strings.Repeat("1 + ", n) + "1"
	p, err := course.Parse(text, nil)
	if err != nil || p.Body.Measure().Actions != n+1 {
		t.Fatalf("the chain is not read whole: %v", err)
	}
}

// FuzzParse checks that whatever is read prints as a while-program that means the same.
func FuzzParse(f *testing.F) {
	for _, c := range readings() {
		f.Add(c.text)
	}
	for text := range refusals() {
		f.Add(text[:min(len(text), 80)])
	}
	f.Fuzz(func(t *testing.T, text string) {
		if p, err := course.Parse(text, nil); err == nil && !strings.Contains(text, "\r") {
			checkPrinted(t, p)
		}
	})
}
