package conditions

func work()       {}
func ready() bool { return true }

func retested(x int) {
	if x > 0 {
		work()
		if x <= 0 { // want "`x <= 0` is always false here: line 7 established `x > 0`, and nothing since changes that"
			work()
		}
	}
}

func covered(a, b bool) {
	if a || b {
		work()
	} else if b { // want "`b` is always false"
		println()
	}
}

func coveredCase(n int) {
	switch {
	case n > 10:
		work()
	case n > 100: // want "`n > 100` is always false"
		println()
	}
}

func redundant(n int) {
	if n > 1 && n > 0 { // want "`n > 0` is redundant"
		work()
	}
}

func staleError(f func() error) error {
	err := f()
	if err != nil {
		return err
	}
	f()
	if err != nil { // want "`err != nil` is always false"
		return err
	}
	return nil
}

func flagNeverSet(xs []int) {
	found := false
	for range xs {
		work()
	}
	if found { // want "`found` is always false"
		work()
	}
}

func besideACall(n int) {
	if n > 0 {
		return
	}
	if ready() && n > 0 { // want "n > 0` is always false here: line 61"
		work()
	}
}

func calls(c chan bool) {
	if ready() && ready() || <-c && <-c {
		work()
	}
}

var shared int

func changedByCall() {
	if shared > 0 {
		work()
		if shared > 0 {
			work()
		}
	}
}

func changedByClosure(run func(func())) {
	done := false
	run(func() { done = true })
	if done {
		work()
	}
}

func changedThroughPointer(set func(*int)) {
	n := 0
	set(&n)
	if n == 0 {
		work()
	}
}

func notANumber(x, y float64) {
	if x < y {
		work()
	} else if x >= y {
		println()
	}
	if x != x {
		work()
	}
}

func lastCaseSpeltOut(n int) int {
	switch {
	case n < 0:
		return -1
	case n == 0:
		return 0
	case n > 0:
		return 1
	}
	return 0
}

func switchedOff(n int) {
	if false {
		work()
	}
	if true || n > 0 {
		work()
	}
}

func decisionTable(want bool, err error) {
	switch {
	case want && err == nil:
	case want && err != nil:
		work()
	case !want && err == nil:
		println()
	case want && err != nil: // want "always false"
		println(1)
	}
}

func bothEndsOfARange(c byte) {
	if c < 'a' {
		return
	}
	if 'a' <= c && c <= 'z' {
		work()
	}
}

func repeatedInside(a, b, c bool) {
	if a && b {
		if a && b && c { // want "`a` is redundant"
			work()
		}
	}
}

func returnsWhatItKnows(ok bool) bool {
	if ok {
		return ok
	}
	all := true
	all = all && ready()
	return all
}
