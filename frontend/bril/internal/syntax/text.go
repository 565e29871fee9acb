package syntax

func readText(*builder, string) { fail(Pos{1, 1}, "expected Bril as JSON") }
