package main

import (
	"bytes"
	"context"

	"github.com/spf13/cobra"

	"github.com/whilec/whilec/cmd/internal/cli"
	"github.com/whilec/whilec/frontend"
)

type formatter struct {
	console           *cli.Console
	from, emit        frontend.Format
	write, diff, list bool
}

func fmtCommand(console *cli.Console) *cobra.Command {
	f := &formatter{console: console}
	cmd := &cobra.Command{
		Use:   "fmt FILE...",
		Short: "Print programs in the canonical layout",
		Long: `Fmt prints programs in the canonical layout, with their comments.

With -w, -d or -l it prints no program, and acts only on the files whose layout
would change.`,
		SuggestFor: []string{"format"},
		Example: `  whilec fmt prog.w
  whilec fmt -w *.w
  whilec fmt -l ./...`,
		RunE: func(cmd *cobra.Command, paths []string) error {
			if err := checkPaths(paths, f.write); err != nil {
				return err
			}
			return forEach(cmd.Context(), console, cli.Limits{}, paths, f.from,
				func(ctx context.Context, src *source) (cli.Code, error) { return cli.OK, f.format(ctx, src) })
		},
	}
	fromFlag(cmd, &f.from)
	cli.ChoiceFlag(cmd, &f.emit, "emit", "`format` of the output: %s, which lets -w and -d convert the course dialect", frontend.While)
	cmd.Flags().BoolVarP(&f.write, "write", "w", false, "rewrite each file in place")
	cmd.Flags().BoolVarP(&f.diff, "diff", "d", false, "print the changes as a unified diff")
	cmd.Flags().BoolVarP(&f.list, "list", "l", false, "print the names of the files that would change")
	return cmd
}

func (f *formatter) format(ctx context.Context, src *source) error {
	emit, err := src.outputFormat(f.emit, f.write || f.diff)
	if err != nil {
		return err
	}
	text, err := src.text(ctx, emit)
	if err != nil {
		return err
	}
	if !f.write && !f.diff && !f.list {
		f.console.Print(text)
		return nil
	}
	data := src.Encode(text)
	if bytes.Equal(data, src.data) {
		return nil
	}
	if f.list {
		f.console.Print([]byte(src.Name + "\n"))
	}
	if f.diff {
		diff, err := src.diff(ctx, data)
		if err != nil {
			return err
		}
		f.console.PrintDiff(diff)
	}
	if f.write {
		return src.save(data)
	}
	return nil
}
