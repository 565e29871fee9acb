package golang

import "golang.org/x/tools/go/ssa"

// A Mismatch is where a proof by values stopped. It does not show that the versions differ.
type Mismatch struct {
	Old, New Point
	// What names the thing that could not be matched, such as "the second argument of strconv.Itoa".
	What string
}

// A Point is one version's side of a [Mismatch].
type Point struct {
	Where Span
	Text  string // the source line, without its indentation
}

// ssaForms returns both versions of a changed function.
func (f *Function) ssaForms() (forms [2]*ssa.Function, err error) {
	if forms[0], err = f.programs[0].Function(f.before.Func.Body); err == nil {
		forms[1], err = f.programs[1].Function(f.after.Func.Body)
	}
	return forms, err
}
