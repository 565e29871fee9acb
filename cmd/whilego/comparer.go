package main

import (
	"github.com/spf13/pflag"

	"github.com/whilec/whilec/cmd/internal/cli"
	"github.com/whilec/whilec/frontend/golang"
)

// A comparer holds what equiv and diff have in common.
type comparer struct {
	console *cli.Console
	options golang.Options
	limits  cli.Limits
	json    bool
}

func (c *comparer) register(flags *pflag.FlagSet) {
	c.limits.Register(flags)
	flags.Lookup("timeout").Usage = "give up on a function after this `time`, such as 500ms or 2m"
	flags.BoolVar(&c.json, "json", false, "print the result as JSON")
	flags.StringVar(&c.options.Language, "lang", "", "the `version` of Go, such as go1.21, for code outside any module")
}
