package golang

import (
	"context"
	"go/ast"
	"go/token"

	"github.com/whilec/whilec/frontend/golang/internal/evaluate"
)

// A Witness is an input on which the two versions of a function were evaluated, and differed.
type Witness struct {
	// Inputs are the receiver and the parameters, in order. One that is the same
	// pointer, slice or map as an earlier one has that one's name as its value. If the
	// result is called in turn, its arguments follow, as resultArg1 and so on.
	Inputs []Input
	// Call is the call with those inputs, as in F(0).
	Call string
	// Old and New say what each version does, as in "returns 8" or "panics: index out of range".
	Old, New string
	// StandIns say what was made up for code that is not known, as in "next returns 1, then 2".
	StandIns []string
}

// An Input is a parameter with its value, as a Go expression.
type Input struct{ Name, Value string }

// FindWitness looks for inputs on which the two versions differ, and returns nil
// if it finds none. It evaluates their SSA form, and never runs the user's code.
func (f *Function) FindWitness(ctx context.Context) *Witness {
	if f.Status != Changed || f.obstacle != "" {
		return nil
	}
	forms, err := f.ssaForms()
	if err != nil {
		return nil
	}
	name := forms[1].Name()
	if literal, ok := forms[1].Syntax().(*ast.FuncLit); ok {
		name = variableOf(literal, f.programs[1].Declaration(literal.Pos()))
	}
	if !token.IsIdentifier(name) || name == "_" {
		return nil // no call can be written
	}
	found := evaluate.Find(ctx, f.programs, forms, name)
	if found == nil {
		return nil
	}
	w := &Witness{Call: found.Call, Old: found.Old, New: found.New, StandIns: found.StandIns}
	for _, input := range found.Inputs {
		w.Inputs = append(w.Inputs, Input(input))
	}
	return w
}

// variableOf returns the name of the variable whose whole value is a function literal, or "".
func variableOf(literal *ast.FuncLit, decl ast.Decl) string {
	if group, ok := decl.(*ast.GenDecl); ok && group.Tok == token.VAR {
		for _, spec := range group.Specs {
			for i, value := range spec.(*ast.ValueSpec).Values {
				if ast.Unparen(value) == literal {
					return spec.(*ast.ValueSpec).Names[i].Name
				}
			}
		}
	}
	return ""
}
