package main

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/whilec/whilec/cmd/internal/cli"
	"github.com/whilec/whilec/frontend/golang"
)

func diffCommand(console *cli.Console) *cobra.Command {
	c := &comparer{console: console}
	var staged bool
	cmd := &cobra.Command{
		Use:   "diff [REV [REV]]",
		Short: "Compare the Go functions that changed in a git checkout",
		Long: `Diff compares the functions that changed between two revisions, in the whole
checkout. The first is HEAD by default. The second is the working tree, with its
untracked files, or with --staged the index. A..B means A B, and A...B compares B
with the commit at which it parted from A.

Each side is type-checked from its own files, in a temporary folder. Neither
the working tree nor the index is written to.

` + exitCodes,
		Example: `  whilego diff
  whilego diff --staged
  whilego diff HEAD~3 HEAD
  whilego diff --format=markdown --tests=false origin/main...HEAD`,
		RunE: func(cmd *cobra.Command, args []string) error {
			revisions, err := parseRevisions(args, staged)
			if err != nil {
				return err
			}
			c.revisions = &revisions
			return c.compare(cmd.Context(), func(ctx context.Context, options golang.Options) (*golang.Changes, error) {
				return golang.CompareRevisions(ctx, ".", revisions, options)
			})
		},
	}
	c.register(cmd)
	cmd.Flags().BoolVar(&staged, "staged", false, "compare with the index, as for a pre-commit hook")
	return cmd
}

func parseRevisions(args []string, staged bool) (golang.Revisions, error) {
	revisions := golang.Revisions{Old: "HEAD", Staged: staged}
	switch {
	case len(args) > 2:
		return revisions, cli.UsageError("diff takes at most two revisions")
	case slices.Contains(args, ""):
		return revisions, cli.UsageError("a revision cannot be empty")
	case len(args) == 2:
		revisions.Old, revisions.New = args[0], args[1]
	case len(args) == 1:
		revisions.Old = args[0]
		if old, now, isRange := strings.Cut(args[0], ".."); isRange {
			now, revisions.MergeBase = strings.CutPrefix(now, ".")
			revisions.Old, revisions.New = cmp.Or(old, "HEAD"), cmp.Or(now, "HEAD")
		}
	}
	if staged && revisions.New != "" {
		return revisions, cli.UsageError("with --staged the index is the new version, so name at most one revision")
	}
	return revisions, nil
}
