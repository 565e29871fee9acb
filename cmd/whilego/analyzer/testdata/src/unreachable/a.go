package unreachable

func work() {}

func afterReturn() {
	return
	work() // want `this code never runs, since it follows the return on line 6 \[unreachable\]`
	work()
}

func afterPanic() {
	panic("not yet")
	work() // want `it follows the panic on line 12`
}

func afterBothArms(b bool) int {
	if b {
		return 1
	} else {
		return 2
	}
	return 3 // want `never runs`
}

func afterLoop() {
	for {
		work()
	}
	work() // want `no run gets past the loop on line 26`
}

func afterBreak(xs []int) {
	for range xs {
		break
		for _, x := range xs { // want `it follows the break on line 34`
			println(x)
		}
	}
}

func afterLabelledContinue(rows [][]int) {
outer:
	for _, row := range rows {
		for range row {
			continue outer
			work() // want `it follows the continue on line 45`
		}
	}
}

func afterSwitch(n int) {
	switch n {
	case 1:
		return
	default:
		panic(n)
	}
	work() // want `no case of the switch on line 52`
}

func neverRepeats(n int) {
	for i := 0; i < n; i++ { // want `never runs`
		work()
		return
	}
}

var literal = func() {
	func() {
		return
		work() // want `never runs`
	}()
}

func afterSelect() {
	select {}
	work() // want `never runs`
}

func returnAfterPanic() (int, error) {
	panic("not implemented")
	return 0, nil
}

func panicAfterLoop() int {
	for {
		work()
	}
	panic("unreachable")
}

func demandedReturn(c chan int) int {
	for true {
		if n := <-c; n > 0 {
			return n
		}
	}
	return 0
}

func firstKey(m map[string]int) string {
	for k := range m {
		return k
	}
	return ""
}

func shadowedPanic(panic func(string)) {
	panic("only a call")
	work()
}

func declarationsDoNotRun() {
	return
	const c = 1
	type t int
}
