package testsuite_test

import (
	"bytes"
	"context"
	"fmt"
	"slices"
	"testing"

	"github.com/whilec/whilec/frontend"
	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes"
	"github.com/whilec/whilec/testsuite/internal/gen"
	"github.com/whilec/whilec/testsuite/internal/property"
)

func parseOne(text []byte, format frontend.Format) (*ir.Program, error) {
	file, err := frontend.Parse("printed", text, format)
	if err != nil {
		return nil, fmt.Errorf("%w\nin:\n%s", err, text)
	}
	if len(file.Programs) != 1 {
		return nil, fmt.Errorf("there are %d programs in:\n%s", len(file.Programs), text)
	}
	return file.Programs[0], nil
}

// checkPrinting checks that p, printed and parsed, is bisimilar to p and prints
// the same again.
func checkPrinting(p *ir.Program, format frontend.Format) error {
	text, err := frontend.Print(p, format)
	if err != nil {
		return err
	}
	parsed, err := parseOne(text, format)
	if err != nil {
		return err
	}
	if err := property.Preserved(p, parsed, gkat.Process); err != nil {
		return fmt.Errorf("%w\nprinted:\n%s", err, text)
	}
	again, err := frontend.Print(parsed, format)
	if err == nil && !bytes.Equal(again, text) {
		return fmt.Errorf("printed:\n%s\nand then:\n%s", text, again)
	}
	return err
}

// asRead returns p as the front end reads it, and so with the front end's names
// for comparisons. The language has no inputs, so they become ordinary variables.
func asRead(p *ir.Program) (*ir.Program, error) {
	spelt := *p
	spelt.Private = slices.DeleteFunc(slices.Clone(p.Private), func(d ir.Decl) bool { return d.Value == nil })
	return parseOne([]byte(gen.Format(&spelt)), frontend.While)
}

func TestPrintedTreesParseAgain(t *testing.T) {
	property.Run(t, 120, property.Family.IsFactless, func(r *property.Round) {
		_, p := r.AnyPair()
		r.Check(p, func(p *ir.Program) error { return checkPrinting(p, frontend.While) })
		if r.Family.IsPlain() {
			r.Check(p, func(p *ir.Program) error { return checkPrinting(p, frontend.Sexp) })
		}
	})
}

// This is `whilec optimize`: text in, and text out that means the same.
func TestOptimizedTextParsesAgain(t *testing.T) {
	property.Run(t, 80, property.Any, func(r *property.Round) {
		_, p := r.AnyPair()
		r.Check(p, func(p *ir.Program) error {
			read, err := asRead(p)
			if err != nil {
				return err
			}
			if err := checkPrinting(read, frontend.While); err != nil {
				return err
			}
			report, err := optimizeCleanly(r, read, passes.Options{})
			if err != nil {
				return err
			}
			if err := property.Preserved(read, report.Program, gkat.Trace); err != nil {
				return err
			}
			return checkPrinting(report.Program, frontend.While)
		})
	})
}

// The generator describes its tests and actions independently of the front end.
// If both describe them rightly, a pair has one verdict as trees and as text.
func TestTextHasTheVerdictOfItsTree(t *testing.T) {
	property.Run(t, 120, property.Any, func(r *property.Round) {
		left, right := r.AnyPair()
		if slices.ContainsFunc(left.Private, func(d ir.Decl) bool { return d.Value == nil }) {
			return
		}
		r.CheckPair(left, right, func(left, right *ir.Program) error {
			// In text, b0 is a variable; in the tree it may depend on all of them.
			if r.Family.Variables {
				left, right = gen.Substitute(left, asVariable), gen.Substitute(right, asVariable)
			}
			want, err := property.Decide(left, right, gkat.Trace)
			if err != nil {
				return err
			}
			if left, err = asRead(left); err != nil {
				return err
			}
			if right, err = asRead(right); err != nil {
				return err
			}
			got, err := gkat.Compare(context.Background(), left, right, gkat.Options{})
			switch {
			case err != nil:
				return err
			case got.Verdict == gkat.Undecided:
				return r.Undecided(got.Reason)
			case want.Equivalent != (got.Verdict == gkat.Equivalent):
				return fmt.Errorf("as text the programs are wrongly %v", got.Verdict)
			}
			return nil
		})
	})
}

func asVariable(test *ir.Primitive) *ir.Test {
	if test.Subject == nil {
		test = gen.Truth(ir.Var(test.Name))
	}
	return ir.Holds(test)
}
