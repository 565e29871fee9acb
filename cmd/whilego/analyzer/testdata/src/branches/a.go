package branches

func work(int)    {}
func ready() bool { return true }

func copied(b bool) {
	if b { // want "both arms are the same, so `b` decides nothing"
		work(1)
	} else {
		work(1)
	}
}

func sameInEffect(a, b bool) {
	if a { // want "both arms do the same"
		if b {
			work(1)
		} else {
			work(2)
		}
	} else {
		if !b {
			work(2)
		} else {
			work(1)
		}
	}
}

func afterACall() int {
	if ready() { // want "`ready\\(\\)` decides nothing"
		return 1
	} else {
		return 1
	}
}

func betweenCalls(b bool) int {
	if b && ready() { // want "decides nothing"
		return 1
	} else {
		return 1
	}
}

func cases(n int, v any) {
	switch n {
	case 1:
		work(1)
	default:
		work(1)
	}
	switch v.(type) {
	case int:
		work(1)
	default:
		work(1)
	}
}

func onlyComments(a, b bool) {
	if a {
		// Nothing to do.
	} else if b {
		// Nor here.
	} else {
		// Nor here.
	}
}

func otherLiterals(b bool, run func(func())) {
	if b {
		run(func() { work(1) })
	} else {
		run(func() { work(2) })
	}
}

func otherLocals(b bool, x, y int) int {
	if b {
		v := x
		return v
	} else {
		v := y
		return v
	}
}
