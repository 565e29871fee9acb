package main

import "fmt"

// coldDiff times whilego diff and go build on real commits. Each starts with an
// empty build cache and a full module cache.
func (b *bench) coldDiff() error {
	const target = 0.3
	if b.corpus == "" {
		b.row("cold whilego diff\tskipped: no corpus")
		return nil
	}
	whilego, err := b.whilego()
	if err != nil {
		return err
	}
	commits, err := b.commitTable("commits.tsv")
	if err != nil {
		return err
	}
	b.row("the last commit of\tcold go build ./...\tcold whilego diff\twarm\tratio\ttarget: %.1f", target)
	for _, project := range []string{"chi", "pgx"} {
		var tag string
		for _, commit := range commits {
			if commit["bundle"] == project {
				tag = commit["tag"]
			}
		}
		if tag == "" {
			return fmt.Errorf("commits.tsv has no commit of %s", project)
		}
		dir, err := b.clone(project)
		if err != nil {
			return err
		}
		diffCache, buildCache := dir+"-diff-cache", dir+"-build-cache"
		for _, revision := range []string{tag + "~", tag} {
			if _, err := withCache(dir, buildCache, 0, "git", "checkout", "-q", revision); err != nil {
				return err
			}
			if _, err := withCache(dir, buildCache, 0, "go", "mod", "download"); err != nil {
				return err
			}
		}
		build, err := withCache(dir, buildCache, 0, "go", "build", "./...")
		if err != nil {
			return err
		}
		var diffs [2]cost // cold, then warm
		for i := range diffs {
			if diffs[i], err = withCache(dir, diffCache, 3, whilego, "diff", tag+"~", tag); err != nil {
				return err
			}
		}
		ratio := diffs[0].over(build)
		b.row("%s\t%.1f s\t%.1f s\t%.1f s\t%.2f\t%s", project,
			build.time.Seconds(), diffs[0].time.Seconds(), diffs[1].time.Seconds(), ratio, verdict(ratio <= target))
	}
	return nil
}
