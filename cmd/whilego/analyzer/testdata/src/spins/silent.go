// Package spins has loops that only values can tell to spin or not. None in this file can.
package spins

import (
	"os"
	"strings"
)

type pair struct {
	a    int
	next *pair
}

func natural(n int) bool { return n >= 0 }

func insist(n int) {
	if n < 0 {
		panic(n)
	}
}

func order(xs []int) { xs[0], xs[1] = min(xs[0], xs[1]), max(xs[0], xs[1]) }

func chain(a, b, c int) {
	for a <= b && b < c {
		if a < c {
			a++
		}
	}
}

func unsigned(n uint16) {
	for n != 9 {
		if n+1 > n || n == 65535 {
			n++
		}
	}
}

func remainder(n uint32) {
	for n > 1 {
		switch n % 3 {
		case 0:
			n /= 3
		case 1, 2:
			n--
		}
	}
}

func masked(n int) {
	for n > 0 {
		switch n & 1 {
		case 0:
			n >>= 1
		case 1:
			n--
		}
	}
}

func halves(c uint8) {
	for c != 0 {
		if c <= 127 {
			c--
		} else if c>>7 == 1 {
			c++
		}
	}
}

func text(s string) {
	for len(s) != 0 {
		if s != "" {
			s = s[:len(s)-1]
		}
	}
}

func sums(a, b []byte) {
	var i, j int
	for i+j < len(a)+len(b) {
		if j < len(b) {
			j++
		} else if i < len(a) {
			i++
		}
	}
}

func assigned() {
	x, y := 0, 5
	for y < x {
	}
}

func guarded(n, m int) {
	if n < m {
		return
	}
	for n-m != 0 {
		if n > m {
			n--
		}
	}
}

func enclosed(a, b, c int) {
	if a < b && b < c {
		for c <= a {
		}
	}
}

func afterALoop(n int) {
	i := 0
	for i < n {
		i++
	}
	for i+1 <= n {
	}
}

func indexed(xs []int, i int) {
	xs[i] = 0
	for i != 0 {
		if i > 0 {
			i--
		}
	}
}

func made(n int) {
	_ = make([]int, n)
	for n != 0 {
		if n > 0 {
			n--
		}
	}
}

func ranged(xs []int) {
	for i := range xs {
		for i != 0 {
			if i > 0 {
				i--
			}
		}
	}
}

func runes(s string) {
	for _, r := range s {
		for r != 0 {
			if r > 0 {
				r--
			}
		}
	}
}

func clamped(n int) {
	n = max(n, 0)
	for n != 0 {
		if n > 0 {
			n--
		}
	}
}

func contract(s string) {
	i := strings.Index(s, "x")
	for i != -1 {
		if i >= 0 {
			i--
		}
	}
}

func validated(n int) {
	if !natural(n) {
		return
	}
	for n != 0 {
		if n > 0 {
			n--
		}
	}
}

func related(n int) {
	ok := natural(n)
	for n > 0 {
		if ok {
			n--
		}
	}
}

func checked(n int) {
	insist(n)
	for n != 0 {
		if n > 0 {
			n--
		}
	}
}

func exits(n int) {
	if n < 0 {
		os.Exit(1)
	}
	for n != 0 {
		if n > 0 {
			n--
		}
	}
}

func stored(p *pair) {
	p.a = 1
	n := p.a
	for n < 0 {
	}
}

func ordered(xs []int) {
	order(xs)
	a, b := xs[0], xs[1]
	for a != b {
		if a < b {
			a++
		}
	}
}

func readTwice(p *pair) {
	if p.a < 0 {
		return
	}
	n := p.a
	for n != 0 {
		if n > 0 {
			n--
		}
	}
}

func fallsThrough(k, n int) {
	m := 0
	switch {
	case k > 0:
		m = n
		fallthrough
	default:
		m = n + 1
	}
	for m == n {
	}
}

func fraction(x float64) {
	for x > 1 {
		if x > 0.5 {
			x /= 2
		}
	}
}

func constructed() {
	err := os.NewSyscallError("open", os.ErrExist)
	for err == nil {
	}
}

func firstByte(s string) {
	if s[0] != 'n' {
		return
	}
	for s == "go" {
	}
}

func tooShort(s string) {
	for s == "go" {
		if len(s) == 2 {
			s = ""
		}
	}
}
