package ignored

func f(n int) {
	// lint:ignore constant-condition a defence,
	// explained at length.
	if n > 1 && n > 0 {
		println()
	}
	if n > 1 && n > 0 { //lint:ignore
		if n < 0 { // want `always false`
			println()
		}
	}
	//lint:ignore SA4006 for staticcheck
	//lint:ignore spin,typo
	if n > 1 && n > 0 { // want `redundant`
		println()
	}
}
