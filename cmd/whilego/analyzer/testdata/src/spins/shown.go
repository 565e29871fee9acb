package spins

import (
	"os"
	"strings"
)

func negativeRemainder(n int) {
	for n != 1 { // want "as when `n = -1`"
		switch n % 2 {
		case 0:
			n /= 2
		case 1:
			n = 3*n + 1
		}
	}
}

func wraps(c uint8) {
	for c != 0 { // want "as when `c = 255`"
		if c+1 > c {
			c--
		}
	}
}

func equalPair(a, b int) {
	for a > 0 { // want "as when `a = 1` and `b = 1`"
		if a > b {
			a -= b
		} else if b > a {
			b -= a
		}
	}
}

func oneByte(s string) {
	for s != "" { // want "as when `len.s. = 1`"
		if len(s) > 1 {
			s = s[1:]
		}
	}
}

func later() {
	for i := 0; i < 1000; { // want "as when `i = 700`"
		if i != 700 {
			i++
		}
	}
}

func rare(n, k int) {
	if k != 4242 {
		return
	}
	for n > k { // want "as when `k = 4242` and `n = 9000`"
		if n != 9000 {
			n--
		}
	}
}

func secondRound(a, b, c int) {
	for a < b && b < c { // want "`b = 7`"
		if a >= c {
			continue
		}
		if b == 7 {
			continue
		}
		a++
	}
}

func elements(xs []int) {
	for _, x := range xs {
		for x > 0 { // want "as when `x = 1`"
			if x%2 == 0 {
				x /= 2
			}
		}
	}
}

func field(p *pair) {
	n := p.a
	for n > 0 { // want "as when `n = 1`"
	}
}

func staleError(name string) {
	_, err := os.Stat(name)
	for err != nil { // want "`err != nil` is true"
	}
}

func callback(next func() int) {
	n := next()
	for n > 3 { // want "as when `n = 4`"
	}
}

func afterCalls(s string, n int) {
	if strings.Contains(s, "x") {
		return
	}
	println(n)
	for n > 0 { // want "as when `n = 1`"
	}
}

func outer(n int, b bool) {
rounds:
	for n > 0 { // want "as when `n = 1`"
		for b {
			continue rounds
		}
		n--
	}
}

func floats(x, y float64) {
	for x < y { // want "as when `x = 0` and `y = 1`"
		if x > 0 {
			x *= 2
		}
	}
}

func list(p *pair, all bool) {
	for p != nil { // want "`all` is false"
		if all {
			p = p.next
		}
	}
}

func words(s string) {
	for s != "" { // want "as when `len.s. = 1`"
		if s == "ab" {
			s = ""
		}
	}
}

func word(s string) {
	for s == "go" { // want "as when `len.s. = 2`"
	}
}

func pointers(p, q *pair) {
	for p != q { // want "`p != q` is true"
	}
}

func threshold(x float64) {
	for x > 0.5 { // want "as when `x = 1`"
		if x > 2 {
			x /= 2
		}
	}
}

func received(c chan bool) {
	ok := <-c
	for !ok { // want "goes round"
	}
}

func asserted(v any) {
	_, ok := v.(int)
	for !ok { // want "goes round"
	}
}
