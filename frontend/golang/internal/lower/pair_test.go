package lower_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/whilec/whilec/gkat"
)

const declarations = `
type node struct { x int; next *node; all [2]int }
func (n *node) bump() { n.x++ }
func (n node) get() int { return n.x }
type outer struct{ node }
type linked struct{ *node }
var global int
func p() {}
func q() {}
func f() int { return 0 }
func g() int { return 0 }
func ok() bool { return true }
func try() error { return nil }
func use(...any) {}
func run(func()) {}
func each(func(int) bool) {}
`

const signature = "(a, b bool, x, y int, s string, u, v float64, n *node, list []int, i, j any, ch chan int, m map[int]int)"

// file returns a file for a body, or for a whole function with its own
// declarations. It may begin with a line that goes before the package clause.
func file(code string) string {
	header := ""
	if strings.HasPrefix(code, "//go:build") {
		header, code, _ = strings.Cut(code, "\n")
	}
	imports := ""
	if strings.Contains(code, "runtime.") {
		imports = `import "runtime"`
	}
	if !strings.Contains(code, "func F") {
		code = "func F" + signature + " {\n" + code + "\n}"
	}
	return header + "\n\npackage p\n" + imports + "\n" + code + declarations
}

type rewrite struct{ name, before, after string }

func check(t *testing.T, want gkat.Verdict, cases []rewrite) {
	t.Helper()
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			before, after := load(t, file(c.before)), load(t, file(c.after))
			if got := compare(t, before, after).Verdict; got != want {
				t.Errorf("got %v, want %v", got, want)
			}
			if got := compare(t, after, before).Verdict; got != want {
				t.Errorf("the other way round: got %v, want %v", got, want)
			}
		})
	}
}

// retest gives two functions that agree only if the code between keeps the condition.
func retest(name, start, condition, between string) rewrite {
	return rewrite{
		name,
		fmt.Sprintf("%s\nif %s { %s; if %[2]s { q() } }", start, condition, between),
		fmt.Sprintf("%s\nif %s { %s; q() }", start, condition, between),
	}
}

// commute gives two functions that agree only if the condition is pure.
func commute(name, condition string) rewrite {
	return rewrite{name, "if a && " + condition + " { p() }", "if " + condition + " && a { p() }"}
}

func TestEquivalent(t *testing.T) {
	check(t, gkat.Equivalent, []rewrite{
		{"integer order", "if !(x < y) { p() }", "if y <= x { p() }"},
		{"string order", `if !(s < "m") { p() }`, `if s >= "m" { p() }`},
		{"whole numbers", "if x > 2 { p() }", "if 3 <= x { p() }"},
		{"float mirror", "if u < v { p() }", "if v > u { p() }"},
		{"float inequality", "if u != v { p() }", "if !(v == u) { p() }"},
		{"integer type parameter", "func F[T ~int | ~string](x, y T) { if !(x < y) { p() } }", "func F[U ~int | ~string](x, y U) { if x >= y { p() } }"},
		{"length", "if len(list) > 0 { p() }", "if len(list) != 0 { p() }"},
		{"comparison with true", "if a == false { p() }", "if !a { p() }"},
		{"index order", "if !(list[x] < 3) { p() }", "if list[x] >= 3 { p() }"},
		{"two calls", "if !(f() < g()) { p() }", "if f() >= g() { p() }"},
		{"call against nil", "if try() != nil { p() }", "if err := try(); !(err == nil) { p() }"},
		{"interfaces", "if i != j { p() }", "if !(j == i) { p() }"},
		{"short circuit", "if n != nil && n.x > 0 { p() }", "if n == nil { return }; if n.x > 0 { p() }"},
		{"De Morgan with calls", "if !(ok() || a && ok()) { p() } else { q() }", "if !ok() && (!a || !ok()) { p() } else { q() }"},
		commute("safe division", "x/2 > 0"),
		commute("unsigned shift", "x<<uint(y) > 0"),
		commute("interface against nil", "i == nil"),
		retest("a local survives a call", "", "x > 0", "p()"),
		retest("a value receiver takes no address", "var k node; k.x = x", "k.x > 0", "k.get()"),
		retest("an embedded pointer takes no address", "k := linked{n}", "k.node != nil", "k.bump()"),
		retest("a closure that only reads", "", "x > 0", "run(func() { use(x) })"),
		{"renamed", "k := f(); l := g(); use(k, l)", "l := f(); k := g(); use(l, k)"},
		{"renamed parameters", "func F(x, y int) int { return x - y }", "func F(y, x int) int { return y - x }"},
		{"hoisted", "if k := f(); k > 0 { use(k) }", "k := f(); if k > 0 { use(k) }"},
		{
			"one variable for two", "if err := try(); err != nil { return }; if err := try(); err != nil { use(err) }",
			"err := try(); if err != nil { return }; err = try(); if err != nil { use(err) }",
		},
		{"declarations", "k := f(); var l int; use(k, l)", "var k int = f(); l := 0; use(k, l)"},
		{"swapped arms", "k := f(); if a { l := f(); use(l) } else { l := f(); use(k, l) }", "k := f(); if !a { l := f(); use(k, l) } else { l := f(); use(l) }"},
		{"increments", "x++; y += 2; use(x, y)", "x += 1; y = y + 2; use(x, y)"},
		{"constants", "const k = 2; use(k * 2)", "use(4)"},
		{"flag", "for done := false; !done; { p(); if ok() { done = true } }", "for { p(); if ok() { break } }"},
		{
			"flag beside data", "state, k := 0, 0; for state != 2 { k++; if k > x { state = 2 } }; use(k)",
			"k := 0; for { k++; if k > x { break } }; use(k)",
		},
		{"string flag", `mode := "p"; if a { mode = "q" }; switch mode { case "p": p(); case "q": q() }`, "if a { q() } else { p() }"},
		{"named condition", "both := a && ok(); if both { p() }", "if a && ok() { p() }"},
		{"returned condition", "func F(x int) bool { return x > 0 && ok() }", "func F(x int) bool { if x <= 0 { return false }; return ok() }"},
		{"bare return", "func F() (r int, err error) { r = f(); return r, nil }", "func F() (r int, err error) { r = f(); err = nil; return }"},
		{"panic ends", "if a { panic(x) } else { p() }", "if a { panic(x) }; p()"},
		{"switch", "switch x { case 1, 2: p(); default: q(); case 3: }", "if x == 3 { return }; if x == 2 || x == 1 { p() } else { q() }"},
		{"switch on a call", "switch f() { case 1: p(); case 2: q() }", "if k := f(); k == 2 { q() } else if k == 1 { p() }"},
		{"fallthrough", "switch { case a: p(); fallthrough; default: q(); case b: }", "if a { p(); q() } else if !b { q() }"},
		{"type switch", "switch k := i.(type) { case int: use(k); case *node: use(k) }", "switch l := i.(type) { case *node: use(l); case int: use(l) }"},
		{"select", "select { case k := <-ch: use(k); case ch <- x: p(); default: }", "select { default: return; case ch <- x: p(); case l := <-ch: use(l) }"},
		{"break in select", "for { select { case <-ch: if a { break }; p() } }", "for { select { case <-ch: if a { continue }; p() } }"},
		{"post", "for k := 0; k < x; k++ { if a { continue }; p() }", "k := 0; for k < x { if !a { p() }; k++ }"},
		{"goto", "again: if ok() { p(); goto again }", "for ok() { p() }"},
		{"blank labels", "_: p(); _: q()", "p(); q()"},
		{"labelled continue", "rows: for range list { for range m { if ok() { continue rows } } }", "for range list { for range m { if ok() { break } } }"},
		{"range of an integer", "for k := range x { if k > 1 { p() } }", "for l := range x { if l <= 1 { continue }; p() }"},
		{"range of a function", "for k := range each { if k > 1 { return } }", "for k := range each { if k > 1 { break } }"},
		{"goto out of a function's range", "for range each { if ok() { goto end } }; end: p()", "for range each { if ok() { break } }; p()"},
		{"one variable before 1.22", "//go:build go1.21\nfor k := 0; k < x; k++ { use(&k) }", "//go:build go1.21\nk := 0; for ; k < x; k++ { use(&k) }"},
		{"a version that does not show", "//go:build go1.21\nfor _, k := range list { use(k) }", "for _, k := range list { use(k) }"},
		{"literal", "run(func() { if a { p() } else { q() } })", "run(func() { if !a { q(); return }; p() })"},
		{
			"nested literals", "defer func() { k := f(); go func() { if k > 0 && a { p() } }() }()",
			"defer func() { l := f(); go func() { if a { if l > 0 { p() } } }() }()",
		},
		{"local type", "type t struct{ next *t }; use(t{})", "type t struct{ next *t }; if a { use(t{}) } else { use(t{}) }"},
		{"spins", "for a {}", "if a { for {} }"},
	})
}

func TestDifferent(t *testing.T) {
	check(t, gkat.Different, []rewrite{
		{"shadowing", "k := f(); { k := g(); use(k) }; use(k)", "k := f(); { k = g(); use(k) }; use(k)"},
		{"shadowed function", "p()", "p := q; p()"},
		{"shadowed panic", "panic := use; panic(1); p()", "panic := use; panic(1)"},
		{"shadowed true", "if true { p() }", "true := a; if true { p() }"},
		{"twins", "k := f(); l := f(); use(k, l)", "k := f(); l := f(); use(l, k)"},
		{"twins in a loop", "k := f(); for ok() { use(k); l := f(); use(l) }", "k := f(); for ok() { use(k); k = f(); use(k) }"},
		{"swapped parameters", "func F(x, y int) int { return x - y }", "func F(y, x int) int { return x - y }"},
		{"changed type", "var k int8 = 1; use(k)", "var k int16 = 1; use(k)"},
		{"changed constant", "const k = 1; func F() { use(k) }", "const k = 2; func F() { use(k) }"},
		{"type of a constant", "const k = 1; use(k)", "const k = 1.0; use(k)"},
		{"changed definition", "type t int8; func F(k t) { use(k + k) }", "type t int16; func F(k t) { use(k + k) }"},
		{"two local types", "type t int; k := t(1); { type t int; use(k, t(1)) }", "type t int; k := t(1); { use(k, t(1)) }"},
		{"type arguments", "func h[T any]() {}; func F() { h[int]() }", "func h[T any]() {}; func F() { h[bool]() }"},
		{"spread", "k := []any{}; use(k...)", "k := []any{}; use(k)"},
		{"field", "use(node{x: 1})", "use(node{all: [2]int{1}})"},
		{"mirror image", "if n != nil && n.x > 0 { p() }", "if n.x > 0 && n != nil { p() }"},
		commute("call", "ok()"),
		commute("receive", "<-ch > 0"),
		commute("index", "list[0] > 0"),
		commute("dereference", "(*n == node{})"),
		commute("division", "x/y > 0"),
		commute("shift", "x<<y > 0"),
		commute("assertion", "i.(bool)"),
		commute("interfaces", "i == j"),
		commute("interfaces in arrays", "([1]any{i}) == ([1]any{j})"),
		commute("conversion to an array", "[1]int(list) == [1]int{}"),
		{"comparable", "func F[T comparable](x, y T) { if x == y {} }", "func F[T comparable](x, y T) {}"},
		{"order of calls", "if f() < g() { p() }", "if g() > f() { p() }"},
		{"length of a channel", "for len(ch) == 0 {}", "if len(ch) == 0 { for {} }"},
		{"float order", "if !(u < v) { p() }", "if u >= v { p() }"},
		{"float constant", "if !(u < 1) { p() }", "if u >= 1 { p() }"},
		{"float in an action", "if !(float64(f()) < float64(g())) { p() }", "if float64(f()) >= float64(g()) { p() }"},
		{"float type parameter", "func F[T ~int | ~float64](x, y T) { if !(x < y) { p() } }", "func F[T ~int | ~float64](x, y T) { if x >= y { p() } }"},
		{"NaN", "if u == u { p() }", "p()"},
		{"wrap-around", "if x+1 > x { p() }", "p()"},
		{"strings are dense", `if s > "a" { p() }`, `if s >= "b" { p() }`},
		{"zero is not nil", "i = 0; if i == nil { p() }; use(i)", "i = 0; p(); use(i)"},
		retest("package variable", "", "global > 0", "p()"),
		retest("length of a map", "", "len(m) > 0", "m[1] = 1"),
		retest("address", "use(&x)", "x > 0", "p()"),
		retest("address of a field", "var k node; use(&k.all[1])", "k.all[1] > 0", "p()"),
		retest("pointer method", "var k node; k.x = x", "k.x > 0", "k.bump()"),
		retest("promoted method value", "var k outer; h := k.bump", "k.x > 0", "h()"),
		retest("sliced array", "var k [1]int; l := k[:]", "k[0] > 0", "l[0] = 0"),
		retest("closure writes", "h := func() { x = 0 }", "x > 0", "h()"),
		retest("closure writes a field", "var k node; h := func() { k.x++ }", "k.x > 0", "h()"),
		retest("closure ranges", "h := func() { for x = range 3 {} }", "x > 0", "h()"),
		retest("write to a field", "var k node", "k.x > 0", "k.x = y"),
		retest("write by a select", "", "x > 0", "select { case x = <-ch: }"),
		retest("write by a range", "", "x > 0", "for x = range y {}"),
		{"captured in a literal", "run(func() { if x > 0 { p(); if x > 0 { q() } } }); x++", "run(func() { if x > 0 { p(); q() } }); x++"},
		{"captured flag", "k := false; defer func() { use(k) }(); k = true; p()", "k := false; defer func() { use(k) }(); p()"},
		{"flag set in a literal", "run(func() { a = true }); use(a)", "run(func() { a = false }); use(a)"},
		{"named result", "func F() (r bool) { r = true; return }", "func F() (r bool) { return }"},
		{"named result and recover", "func F() (r bool) { defer use(); r = true; for { p() } }", "func F() (r bool) { defer use(); for { p() } }"},
		{"result of a literal", "use(func() bool { return true })", "use(func() bool { return false })"},
		{"signature of a literal", "use(func(int) {})", "use(func(bool) {})"},
		{"literal's own variable", "k := f(); run(func() { k := f(); use(k) }); use(k)", "k := f(); run(func() { l := f(); use(k); _ = l }); use(k)"},
		{"swapped results", "func F() (k, l int) { k = 1; return l, k }", "func F() (k, l int) { k = 1; return k, l }"},
		{"fresh loop variable", "for k := 0; k < x; k++ { use(&k) }", "k := 0; for ; k < x; k++ { use(&k) }"},
		{"version of a loop", "//go:build go1.21\nfor k := 0; k < x; k++ { defer func() { use(k) }() }", "for k := 0; k < x; k++ { defer func() { use(k) }() }"},
		{"version of a range", "//go:build go1.21\nfor k := range list { use(&k) }", "for k := range list { use(&k) }"},
		{"fresh storage", "k := f(); use(&k); l := f(); use(&l)", "k := f(); use(&k); k = f(); use(&k)"},
		{"range evaluates once", "for k := range x { x--; use(k) }", "for k := 0; k < x; k++ { x--; use(k) }"},
		{"nested ranges", "for k := range list { for l := range list { use(k, l) } }", "for k := range list { for l := range list { use(l, k) } }"},
		{"which range goes on", "rows: for range list { for range list { p(); continue rows } }", "for range list { for range list { p(); continue } }"},
		{"leaving an iterator", "for range each { break }", "for range each {}"},
		{"before the iterator ends", "for range each { p(); return }; q()", "for range each { goto end }; q(); return; end: p()"},
		{"result before the iterator ends", "func F() int { for range each { return f() }; return 0 }", "func F() int { for range each { goto end }; return 0; end: return f() }"},
		{"panic in an iterator", "for range each { panic(1) }", "for range each { goto end }; return; end: panic(1)"},
		{"tag is read once", "switch global { case f(): p(); case g(): q() }", "if global == f() { p() } else if global == g() { q() }"},
		{"tag is called once", "switch f() { case 1: p(); case 2: q() }", "if f() == 1 { p() } else if f() == 2 { q() }"},
		{"break in a switch", "for ok() { switch { case a: break }; p() }", "for ok() { if a { break }; p() }"},
		{"fallthrough", "switch { case a: p(); fallthrough; case b: q() }", "switch { case a: p(); case b: q() }"},
		{"overlapping types", "switch i.(type) { case error: p(); case any: q() }", "switch i.(type) { case any: q(); case error: p() }"},
		{"types that may coincide", "func F[T any](i any) { switch i.(type) { case T: p(); case int: q() } }", "func F[T any](i any) { switch i.(type) { case int: q(); case T: p() } }"},
		{"default of a select", "select { case <-ch: }", "select { case <-ch: default: }"},
		{"arms of a select", "select { case <-ch: p(); case ch <- 1: q() }", "select { case <-ch: q(); case ch <- 1: p() }"},
		{"operands of a select", "select { case ch <- f(): case ch <- g(): }", "select { case ch <- g(): case ch <- f(): }"},
		{"blocking", "select {}", ""},
		{"defer", "defer p()", "p()"},
		{"go", "go p()", "defer p()"},
		{"deferred panic", "defer panic(1); p()", "defer panic(1)"},
		{"before an endless loop", "p(); for {}", "q(); for {}"},
		{"another system", `if runtime.GOOS == "plan9" { p() }`, `if runtime.GOOS == "plan9" { q() }`},
		{"switch on the system", `switch runtime.GOOS { case "plan9": p() }`, `switch runtime.GOOS { case "aix": p() }`},
	})
}
