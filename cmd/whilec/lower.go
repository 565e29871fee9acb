package main

import (
	"github.com/spf13/cobra"

	"github.com/whilec/whilec/cmd/internal/cli"
	"github.com/whilec/whilec/frontend"
)

func lowerCommand(console *cli.Console) *cobra.Command {
	from, emit := frontend.Auto, frontend.GKAT
	cmd := &cobra.Command{
		Use:   "lower FILE",
		Short: "Print a program as a GKAT term",
		Long: `Lower prints the GKAT term of a program, or converts it to another format.

In a term, p · q is a sequence, p +[b] q a branch on b, and p^(b) a loop on b;
1 is skip and 0 is fail.`,
		Example: `  whilec lower prog.w
  whilec lower --emit=sexp prog.w
  echo '(while b (seq p q))' | whilec lower --emit=while -`,
		RunE: func(cmd *cobra.Command, paths []string) error {
			if len(paths) > 1 {
				return cli.UsageError("lower takes one file")
			}
			if err := checkPaths(paths, false); err != nil {
				return err
			}
			ctx, cancel := new(cli.Limits).Start(cmd.Context())
			defer cancel()
			src, err := load(ctx, console, paths[0], from)
			if err != nil {
				return err
			}
			text, err := src.text(ctx, emit)
			if err != nil {
				return err
			}
			console.Print(text)
			return nil
		},
	}
	fromFlag(cmd, &from)
	emitFlag(cmd, &emit, "gkat")
	return cmd
}
