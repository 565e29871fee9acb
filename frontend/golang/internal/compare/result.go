package compare

import "github.com/whilec/whilec/frontend/golang/internal/outline"

// A Result holds the differences in one package. Package golang documents the
// fields, and keeps types of its own so that these may change.
type Result struct {
	Functions    []Function
	Uncovered    []Uncovered
	Notes        []string
	Declarations []*Declaration
}

// A Declaration is a package-level name or a method, in one version or in both.
type Declaration struct {
	Versions [2]*outline.Decl
	// Differs says that only one version has it, or that it changed outside its bodies.
	Differs bool
	Change  Uncovered // what lists that, unless it is a function with one version
}

// A Status says how a function's two versions relate before any proof.
type Status uint8

// The statuses.
const (
	Changed Status = iota
	Unchanged
	Added
	Removed
)

// A Span is some lines of a file.
type Span struct {
	File          string
	Line, EndLine int
}

// A Function is a body in one version or in both.
type Function struct {
	Package, Name string
	Status        Status
	Old, New      Span
	Before, After outline.Body
	Declaration   *Declaration
	Obstacle      string // why the two cannot be compared
	// TextObstacle says why they can be compared only by values.
	TextObstacle string
	// Retyped says that they differ only in the definitions of structs and interfaces.
	Retyped bool
}

// An Uncovered is a change outside function bodies.
type Uncovered struct {
	Kind, Name, Message string
	Where               Span
}
