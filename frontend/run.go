package frontend

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"math/big"
	"slices"

	"github.com/whilec/whilec/frontend/internal/charset"
	"github.com/whilec/whilec/frontend/internal/expr"
	"github.com/whilec/whilec/frontend/internal/interp"
	"github.com/whilec/whilec/frontend/internal/while"
	"github.com/whilec/whilec/ir"
)

// DefaultMaxSteps is the step limit of a run that names none.
const DefaultMaxSteps = 100_000_000

// Two ways for [File.Run] to end early, to be told by [errors.Is].
var (
	ErrAssertion = interp.ErrAssertion
	ErrSteps     = interp.ErrSteps
)

// RunOptions adjust [File.Run].
type RunOptions struct {
	// Inputs are the first values of public variables. The others start at 0.
	Inputs map[ir.Var]*big.Int
	// MaxSteps bounds the actions, conditions and jumps that are executed.
	// Zero stands for [DefaultMaxSteps].
	MaxSteps int64
	// Unused, if set, is told before the run of each input that the program never names.
	Unused func(ir.Var)
	// Stdin holds the values that input statements read, separated by white
	// space. Nil holds none.
	Stdin io.Reader
	// State makes a run that finishes end by writing each public variable of
	// the program as x = 5, a line each, in the order of their names.
	State bool
}

// ParseInputs reads inputs that are written like x=5, y=-0x1f or b=true.
func ParseInputs(texts ...string) (map[ir.Var]*big.Int, error) {
	inputs := map[ir.Var]*big.Int{}
	for _, text := range texts {
		v, value, err := interp.ParseInput(text)
		if err == nil && inputs[v] != nil {
			err = errors.New("the variable has a value already")
		}
		if err != nil {
			return nil, fmt.Errorf("bad input %q: %w", charset.Abridged(text), err)
		}
		inputs[v] = value
	}
	return inputs, nil
}

// Run executes the program that f was parsed from, and returns nil if it
// finishes. A print writes its values on a line of out. An opaque action writes
// its name and changes nothing, and evaluating an opaque test or function is an
// error. An error is that of ctx or of out, or else it wraps an [*Error].
func (f *File) Run(ctx context.Context, out io.Writer, options RunOptions) error {
	program, err := f.compile()
	if err != nil {
		return err
	}
	for _, v := range slices.Sorted(maps.Keys(options.Inputs)) {
		if options.Unused != nil && !program.Names(v) {
			options.Unused(v)
		}
	}
	err = program.Run(ctx, out, interp.Options{
		Values: options.Inputs, Input: options.Stdin, MaxSteps: cmp.Or(options.MaxSteps, DefaultMaxSteps), State: options.State,
	})
	if stop, ok := errors.AsType[*interp.Stop](err); ok {
		return runError{placed: f.Errorf(stop.Pos, "%v", stop.Cause), cause: stop.Cause}
	}
	return err
}

func (f *File) compile() (*interp.Program, error) {
	if len(f.Programs) != 1 {
		return nil, f.Errorf(ir.Pos{}, "this file holds a pair, and only one program can be run")
	}
	var syntax expr.Syntax
	p, err := f.reparse(&syntax)
	if err != nil {
		return nil, f.Errorf(ir.Pos{}, "%v", err)
	}
	if f.Format == Sexp {
		syntax = treesOf(p)
	}
	return interp.Compile(p, syntax), nil
}

// treesOf returns the syntax trees of a program that has only names.
func treesOf(p *ir.Program) expr.Syntax {
	var syntax expr.Syntax
	var spellings while.Spellings
	var tests []*ir.Test
	lowering := expr.NewLowering(&syntax)
	for s := range p.Body.All() {
		if s.Cond != nil {
			tests = append(tests, s.Cond)
		} else if s.Action != nil {
			spellings.Action(lowering, s.Action.Name)
		}
	}
	for len(tests) > 0 {
		t := tests[len(tests)-1]
		if tests = append(tests[:len(tests)-1], t.Args...); t.Op == ir.OpPrimitive {
			lowering.Test(spellings.Test(t.Primitive.Name))
		}
	}
	return syntax
}

// A runError is an [*Error] that also has a cause.
type runError struct{ placed, cause error }

func (e runError) Error() string   { return e.placed.Error() }
func (e runError) Unwrap() []error { return []error{e.placed, e.cause} }
