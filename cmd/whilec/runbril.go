package main

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/whilec/whilec/cmd/internal/cli"
	"github.com/whilec/whilec/frontend"
	"github.com/whilec/whilec/frontend/bril"
)

func runBril(ctx context.Context, console *cli.Console, src *source, words []string, options frontend.RunOptions) error {
	if options.State {
		return cli.UsageError("--state does not apply to Bril, which has no public variables")
	}
	parameters, ok := src.bril.Parameters()
	if !ok {
		return fmt.Errorf("%s has no function @main to run", src.Name)
	}
	args, err := bindArguments(parameters, words)
	if err != nil {
		return cli.UsageError(err.Error())
	}
	switch end := src.bril.Run(ctx, console, args, options.MaxSteps); {
	case end == nil || console.Broken():
		return nil
	case ctx.Err() != nil:
		return context.Cause(ctx)
	case errors.Is(end, bril.ErrArguments):
		return cli.SourceError{Err: end}
	case errors.Is(end, bril.ErrSteps):
		return reportSteps(console, cli.SourceError{Err: end})
	default:
		console.Report(cli.SourceError{Err: end})
		return cli.Refuted
	}
}

// bindArguments returns a value for each parameter. A word is name=value, or
// else the value of the next parameter that no word names.
func bindArguments(parameters, words []string) ([]string, error) {
	named := map[string]string{}
	var positional []string
	for _, word := range words {
		name, value, found := strings.Cut(word, "=")
		_, twice := named[name]
		switch {
		case !found || name == "":
			positional = append(positional, word)
		case !slices.Contains(parameters, name):
			return nil, fmt.Errorf("bad input %q: @main has no parameter %s", word, name)
		case twice:
			return nil, fmt.Errorf("bad input %q: the parameter has a value already", word)
		default:
			named[name] = value
		}
	}
	if len(words) != len(parameters) {
		list := ""
		if len(parameters) > 0 {
			list = " (" + strings.Join(parameters, ", ") + ")"
		}
		return nil, fmt.Errorf("@main takes %s%s, not %d", cli.Count(len(parameters), "argument"), list, len(words))
	}
	args := make([]string, len(parameters))
	for i, name := range parameters {
		value, ok := named[name]
		if !ok {
			value, positional = positional[0], positional[1:]
		}
		args[i] = value
	}
	return args, nil
}

// shield stands before an argument that is no flag, though it begins like one.
// No real argument can hold it.
const shield = "\x00"

// shieldNegatives keeps the negative numbers of a run command from being read as flags.
func shieldNegatives(args []string) []string {
	if len(args) == 0 || args[0] != "run" {
		return args
	}
	shielded := slices.Clone(args)
	for i, arg := range args {
		_, err := strconv.ParseFloat(arg, 64)
		if strings.HasPrefix(arg, "-") && !errors.Is(err, strconv.ErrSyntax) && args[i-1] != "--max-steps" && args[i-1] != "--from" {
			shielded[i] = shield + arg
		}
	}
	return shielded
}
