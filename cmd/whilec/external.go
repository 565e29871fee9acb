package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/whilec/whilec/cmd/internal/cli"
	"github.com/whilec/whilec/cmd/internal/counterexample"
	"github.com/whilec/whilec/cmd/internal/external"
	"github.com/whilec/whilec/frontend"
	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes"
)

// externalRule is the rule of the one rewrite that an external pass reports.
const externalRule = "external"

const silentNote = "note: the command printed nothing, which is the program `skip`; it must print its result on standard output"

// An externalPass is the value of one --external flag.
type externalPass struct {
	name    string // unlike that of any other pass
	command external.Command
}

func (o *optimizer) addExternal(line string) error {
	command, err := external.Split(line)
	if err != nil {
		return err
	}
	first := fmt.Sprintf("external '%s'", counterexample.Brief(strings.TrimSpace(line)))
	name := first
	for n := 2; slices.ContainsFunc(o.externals, func(e externalPass) bool { return e.name == name }); n++ {
		name = fmt.Sprintf("%s #%d", first, n)
	}
	o.externals = append(o.externals, externalPass{name, command})
	return nil
}

// An externalRun is an external pass applied to one program.
type externalRun struct {
	externalPass
	console *cli.Console
	src     *source
	place   string // stands for a file name before the lines of the command's output

	input, result *ir.Program
	silent        bool // the command printed nothing
}

// A chain is the external passes of one program, in order.
type chain []*externalRun

func (o *optimizer) newChain(src *source) chain {
	var c chain
	for i, pass := range o.externals {
		place := outputPlace
		if len(o.externals) > 1 {
			place = fmt.Sprintf("<output %d>", i+1)
		}
		c = append(c, &externalRun{externalPass: pass, console: o.console, src: src, place: place})
	}
	return c
}

func (c chain) passes() []passes.Pass {
	var list []passes.Pass
	for _, e := range c {
		list = append(list, passes.Pass{Name: e.name, Run: e.run})
	}
	return list
}

// run sends text and takes text back, so whatever the checker knows of the
// result comes from the parser, and nothing from the command.
func (e *externalRun) run(u *passes.Unit) (*ir.Program, error) {
	format := frontend.While
	if e.src.Format == frontend.Sexp {
		format = frontend.Sexp
	}
	sent, err := frontend.Print(u.Program, format)
	if err != nil {
		return nil, fmt.Errorf("its input cannot be printed: %w", err)
	}
	stdout, stderr, err := e.command.Run(u.Context(), sent, sizeLimit(format))
	relay(e.console, e.name, stderr)
	if err != nil {
		return nil, err
	}
	result, err := e.read(stdout, format)
	if err != nil {
		return nil, err
	}
	// The tree that passes built may be grouped unlike the one its text parses to.
	if text, err := frontend.Print(result, format); err == nil && bytes.Equal(text, sent) {
		return u.Program, nil
	}
	e.input, e.result = u.Program, result
	u.Record(passes.Rewrite{
		Rule:    externalRule,
		Message: fmt.Sprintf("rewrote the program, size %d -> %d", u.Program.Body.Measure().Size, result.Body.Measure().Size),
	})
	return result, nil
}

func (e *externalRun) read(output []byte, format frontend.Format) (*ir.Program, error) {
	if e.silent = len(bytes.TrimSpace(output)) == 0; e.silent {
		return ir.NewProgram(), nil
	}
	file, err := frontend.Parse(e.place, output, format)
	if err != nil {
		return nil, fmt.Errorf("its output cannot be read:\n%w", err)
	}
	if len(file.Programs) > 1 {
		return nil, errors.New("its output is a pair, not one program")
	}
	return file.Programs[0], nil
}

// relay shows a command's standard error after a name, or of a long one both ends.
func relay(console *cli.Console, name string, stderr []byte) {
	const atEachEnd = 20
	stderr = bytes.TrimRight(stderr, "\r\n")
	hidden := bytes.Count(stderr, []byte("\n")) + 1 - 2*atEachEnd
	i := 0
	for line := range bytes.Lines(stderr) {
		switch i++; {
		case i <= atEachEnd || i > atEachEnd+hidden:
			text := strings.ReplaceAll(strings.TrimRight(string(line), "\r\n"), "\t", "    ")
			console.Notef("%s: %s", name, counterexample.Brief(text))
		case i == atEachEnd+1:
			console.Notef("%s: ... %s more", name, cli.Count(hidden, "line"))
		}
	}
}

// report tells what became of each command, and returns the place that the
// positions of the last validated program refer to.
func (c chain) report(ctx context.Context, runs []passes.Run, options passes.Options) (place string) {
	for i, e := range c {
		switch run := runs[i]; run.Status {
		case passes.Accepted:
			e.warnIfTraceOnly(ctx, options)
			place = e.place
		case passes.Rejected, passes.Undecided:
			input := counterexample.Side{File: e.src.Name, Role: "the original"}
			if place != "" && !run.AgainstOriginal {
				input = counterexample.Side{File: place, Role: "the command's input"}
			}
			reportFailure(e.console, e.src, run, input, counterexample.Side{File: e.place, Role: "the command's output"})
			if e.silent {
				e.console.Notef("%s", silentNote)
			}
		}
	}
	return place
}

// warnIfTraceOnly stands in for the list of erased actions that a built-in pass gives.
func (e *externalRun) warnIfTraceOnly(ctx context.Context, options passes.Options) {
	if options.Semantics != gkat.Trace {
		return
	}
	result, err := gkat.Compare(ctx, e.input, e.result, gkat.Options{Semantics: gkat.Process, Budget: options.Budget, Values: options.Values})
	if err == nil && result.Verdict == gkat.Equivalent {
		return
	}
	changed := "may have changed"
	if result.Verdict == gkat.Different {
		changed = "changed"
	}
	e.console.Notef("%s: warning: pass %s %s the actions of runs that cannot finish; --semantics=process forbids that", e.src.Name, e.name, changed)
}

// checkPrintable keeps a fault in a command's output from being shown at a line of the user's file.
func checkPrintable(p *ir.Program, format frontend.Format, place string) error {
	_, err := frontend.Print(p, format)
	if e, ok := errors.AsType[*ir.Error](err); ok {
		return fmt.Errorf("%s:%v: %s", place, e.Pos, e.Message)
	}
	return err
}
