// Package unstable is not part of the library: any name in it may change or go.
//
// It is the door through which whilego reaches frontend/golang/internal/vet. Use
// cmd/whilego/analyzer instead.
package unstable

import (
	"golang.org/x/tools/go/analysis"

	"github.com/whilec/whilec/frontend/golang/internal/vet"
	"github.com/whilec/whilec/ir"
)

type (
	// A Checker runs lint rules.
	Checker = vet.Checker
	// A Function is what they run on.
	Function = vet.Function
	// A Finding is what they find.
	Finding = vet.Finding
)

// The categories of the notes that [Vet] returns.
const (
	Incomplete   = vet.Incomplete
	BadDirective = vet.BadDirective
)

// Vet reports the findings in a package, and returns the notes, which are no findings.
func Vet(pass *analysis.Pass, checker Checker) []analysis.Diagnostic { return vet.Run(pass, checker) }

// PrintTest writes a test as Go.
func PrintTest(t *ir.Test) string { return vet.PrintTest(t) }
