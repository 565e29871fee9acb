package golang

import (
	"slices"

	"github.com/whilec/whilec/frontend/golang/internal/compare"
	"github.com/whilec/whilec/frontend/golang/internal/cover"
	"github.com/whilec/whilec/frontend/golang/internal/load"
	"github.com/whilec/whilec/frontend/golang/internal/unchecked"
	"github.com/whilec/whilec/frontend/golang/internal/values"
)

// Cover returns the functions that were added, removed or given another signature,
// and that no program can tell: they are unexported, and every use of them is in a
// function that is proved or is itself covered. It takes their signatures off the
// list of uncovered changes, and likewise such types, variables and constants.
func (c *Changes) Cover(proved func(*Function) bool) map[*Function]bool {
	functions := map[*compare.Declaration][]*Function{}
	for i := range c.Functions {
		f := &c.Functions[i]
		functions[f.declaration] = append(functions[f.declaration], f)
	}
	candidates := slices.DeleteFunc(slices.Clone(c.candidates), func(candidate *cover.Candidate) bool {
		return slices.ContainsFunc(functions[candidate.Declaration], (*Function).isAssumed)
	})
	declarations := cover.Covered(candidates, func(d *compare.Declaration) bool { // what is not listed is unchanged
		return !slices.ContainsFunc(functions[d], func(f *Function) bool { return !proved(f) })
	})
	covered := map[*Function]bool{}
	for d := range declarations {
		for _, f := range functions[d] {
			covered[f] = true
		}
		c.Uncovered = slices.DeleteFunc(c.Uncovered, func(u Uncovered) bool { return u == uncovered(d.Change) })
	}
	return covered
}

// addCandidates notes what Cover needs to know of a package without its tests.
func (c *Changes) addCandidates(packages [2]*load.Package, declarations []*compare.Declaration, finder *unchecked.Finder) {
	pkg := cover.Package{Versions: [2][]*load.Package{{packages[0]}, {packages[1]}}, Declarations: declarations}
	c.candidates = append(c.candidates, pkg.Candidates(finder)...)
}

// isAssumed reports whether the proofs of a function's callers may take its two versions
// to be equivalent, as they do if the signatures are identical but spelled otherwise.
func (f *Function) isAssumed() bool {
	if f.Status == Added || f.Status == Removed {
		return false
	}
	forms, err := f.ssaForms()
	return err != nil || values.IsShared(f.programs, forms[0])
}
