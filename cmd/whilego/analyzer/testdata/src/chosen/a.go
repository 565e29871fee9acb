package chosen

func f(n int) {
	for n > 0 { // want `\[spin\]`
	}
	return
	println()
}
