package main

import (
	"context"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/whilec/whilec/cmd/internal/cli"
	"github.com/whilec/whilec/cmd/internal/files"
	"github.com/whilec/whilec/frontend/golang"
)

const maxSourceSize = 64 << 20

func equivCommand(console *cli.Console) *cobra.Command {
	c := &comparer{console: console}
	cmd := &cobra.Command{
		Use:   "equiv OLD.go NEW.go",
		Short: "Compare two versions of a Go file, function by function",
		Long: `Equiv compares two versions of a Go file. Each function is equivalent, different,
undecided, added or removed. Changes outside function bodies are listed as
uncovered.

The files may be loose, or belong to a package. Then each version is
type-checked with the package's other files, and one of the two may be a copy
kept anywhere. The file name - means standard input.

` + exitCodes,
		Example: `  whilego equiv old.go new.go
  whilego equiv --json /tmp/server.go internal/api/server.go
  git show main:server.go | whilego equiv - server.go
  whilego equiv --lang=go1.21 old.go new.go`,
		RunE: func(cmd *cobra.Command, paths []string) error {
			if len(paths) != 2 {
				return cli.UsageError("equiv takes two files: the old version and the new one")
			}
			if paths[0] == "-" && paths[1] == "-" {
				return cli.UsageError("only one version can come from standard input")
			}
			before, err := readSource(console, paths[0])
			if err != nil {
				return err
			}
			after, err := readSource(console, paths[1])
			if err != nil {
				return err
			}
			return c.compare(cmd.Context(), func(ctx context.Context, options golang.Options) (*golang.Changes, error) {
				return golang.CompareFiles(ctx, before, after, options)
			})
		},
	}
	c.register(cmd)
	return cmd
}

func readSource(console *cli.Console, path string) (src golang.Source, err error) {
	if src.Path = path; path == "-" {
		src.Path = "<stdin>"
		src.Text, err = files.ReadAll(console.In, maxSourceSize)
	} else {
		src.Text, err = files.Read(path, maxSourceSize)
	}
	if errors.Is(err, files.ErrTooLarge) {
		err = fmt.Errorf("it is over the limit of %d MiB", maxSourceSize>>20)
	}
	if err != nil {
		return src, fmt.Errorf("cannot read %s: %w", src.Path, err)
	}
	return src, nil
}

// placed marks the errors that begin with their own place.
func placed(err error) error {
	if _, ok := errors.AsType[*golang.CompileError](err); ok {
		return cli.SourceError{Err: err}
	}
	return err
}
