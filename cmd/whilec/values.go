package main

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/whilec/whilec/cmd/internal/cli"
	"github.com/whilec/whilec/cmd/internal/counterexample"
	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
)

// valueFlags are --values and --outputs.
type valueFlags struct {
	on      bool
	outputs []ir.Var // nil for all public variables
}

func (v *valueFlags) register(cmd *cobra.Command) {
	cmd.Flags().BoolVar(&v.on, "values", false, "compare what programs compute, not which assignments they perform")
	cmd.Flags().Func("outputs", "only these `variables` count at the end, as x,y or none; implies --values (default: all public ones)", v.addOutputs)
	cli.CompleteFlag(cmd, "outputs", []string{"none"})
}

func (v *valueFlags) addOutputs(list string) error {
	if v.outputs == nil {
		v.outputs = []ir.Var{}
	}
	if list == "none" {
		return nil
	}
	for name := range strings.SplitSeq(list, ",") {
		output := ir.Var(strings.TrimSpace(name))
		if output == "" {
			return errors.New("write variables with commas between, such as x,y, or write none")
		}
		if !slices.Contains(v.outputs, output) {
			v.outputs = append(v.outputs, output)
		}
	}
	return nil
}

// values returns what the flags ask of the checker, or nil if neither was given.
func (v *valueFlags) values() *gkat.Values {
	if !v.on && v.outputs == nil {
		return nil
	}
	return &gkat.Values{Outputs: v.outputs}
}

// checkIn is check for the programs of a file. One list of outputs need not suit
// every file of a batch, so there it only warns.
func (v *valueFlags) checkIn(console *cli.Console, file string, batch bool, programs ...*ir.Program) error {
	err := v.check(programs...)
	if err != nil && batch {
		console.Notef("%s: warning: %v", file, err)
		return nil
	}
	return err
}

// check returns an error if an output is private in one of the programs, or is
// in none of them: a misspelt name would leave the intended variable unchecked.
func (v *valueFlags) check(programs ...*ir.Program) error {
	if len(v.outputs) == 0 {
		return nil
	}
	named := map[ir.Var]bool{}
	for _, p := range programs {
		for _, decl := range p.Private {
			if slices.Contains(v.outputs, decl.Var) {
				return fmt.Errorf("--outputs names `%s`, which is declared private, and only a public variable can be an output", counterexample.Brief(string(decl.Var)))
			}
		}
		addVariables(named, p)
	}
	for _, output := range v.outputs {
		if !named[output] {
			return fmt.Errorf("--outputs names `%s`, but there is no such variable", counterexample.Brief(string(output)))
		}
	}
	return nil
}

// addVariables adds to named the variables that p mentions.
func addVariables(named map[ir.Var]bool, p *ir.Program) {
	add := func(variables []ir.Var) {
		for _, v := range variables {
			named[v] = true
		}
	}
	var tests []*ir.Test
	for s := range p.Body.All() {
		if s.Cond != nil {
			tests = append(tests, s.Cond)
		} else if s.Action != nil && s.Action.Effect != nil {
			add(s.Action.Effect.Reads)
			add(s.Action.Effect.Writes)
		}
	}
	for len(tests) > 0 {
		t := tests[len(tests)-1]
		if tests = append(tests[:len(tests)-1], t.Args...); t.Op == ir.OpPrimitive && t.Primitive.Subject != nil {
			add(t.Primitive.Subject.Reads)
		}
	}
}

// assigns reports whether p has an assignment.
func assigns(p *ir.Program) bool {
	for s := range p.Body.All() {
		if a := s.Action; a != nil && a.Effect != nil && len(a.Effect.Writes) == 1 && strings.HasPrefix(a.Name, string(a.Effect.Writes[0])+" = ") {
			return true
		}
	}
	return false
}
