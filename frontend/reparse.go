package frontend

import (
	"github.com/whilec/whilec/frontend/internal/course"
	"github.com/whilec/whilec/frontend/internal/expr"
	"github.com/whilec/whilec/frontend/internal/while"
	"github.com/whilec/whilec/ir"
)

// reparse returns the one program of f, and records in syntax the trees that
// its reader makes. Parse keeps none, since nothing but a run needs them.
func (f *File) reparse(syntax *expr.Syntax) (*ir.Program, error) {
	switch f.Format {
	case While:
		return while.Parse(string(f.text), syntax)
	case Course:
		return course.Parse(string(f.text), syntax)
	}
	return f.Programs[0], f.Programs[0].Check()
}
