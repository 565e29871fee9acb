// Package cover finds the changes of declarations that no program can tell, given
// that the functions which use them are proved.
//
// No proof takes a name for the same thing in both versions if only one has it, or
// if its signature changed. So what is left to show is that nothing else can reach it.
package cover

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"
	"strings"

	"github.com/whilec/whilec/frontend/golang/internal/compare"
	"github.com/whilec/whilec/frontend/golang/internal/load"
	"github.com/whilec/whilec/frontend/golang/internal/outline"
	"github.com/whilec/whilec/frontend/golang/internal/unchecked"
)

// A Package is one package with its own tests, if they were loaded.
type Package struct {
	Versions     [2][]*load.Package
	Declarations []*compare.Declaration
}

// A Candidate is a changed declaration that nothing reaches but its users.
type Candidate struct {
	*compare.Declaration
	Users []*compare.Declaration // each must be proved or covered
	// Receiver, if set, is the type that came or went with a method. It must be covered.
	Receiver *compare.Declaration
}

// Candidates returns those of a package. It reads the files that were not type-checked.
func (p *Package) Candidates(finder *unchecked.Finder) (candidates []*Candidate) {
	changed := slices.DeleteFunc(slices.Clone(p.Declarations), func(d *compare.Declaration) bool { return !d.Differs })
	if len(changed) == 0 || p.Versions[0] == nil || p.Versions[1] == nil {
		return nil
	}
	var indexes [2]*index
	for i := range indexes {
		indexes[i] = p.newIndex(i, finder)
	}
	for _, d := range changed {
		c := &Candidate{Declaration: d}
		if c.add(indexes, 0) && c.add(indexes, 1) {
			candidates = append(candidates, c)
		}
	}
	return candidates
}

// Covered returns the greatest set of candidates whose conditions hold, so that
// helpers may use each other.
func Covered(candidates []*Candidate, proved func(*compare.Declaration) bool) map[*compare.Declaration]bool {
	covered := map[*compare.Declaration]bool{}
	for _, c := range candidates {
		covered[c.Declaration] = true
	}
	unproved := func(d *compare.Declaration) bool { return !covered[d] && (d.Differs || !proved(d)) }
	for again := true; again; {
		again = false
		for _, c := range candidates {
			if covered[c.Declaration] && (c.Receiver != nil && !covered[c.Receiver] || slices.ContainsFunc(c.Users, unproved)) {
				delete(covered, c.Declaration)
				again = true
			}
		}
	}
	return covered
}

// add takes in what reaches the declaration in one version, or returns false if that is not known.
func (c *Candidate) add(indexes [2]*index, version int) bool {
	d, x, lone := c.Versions[version], indexes[version], c.Versions[1-version] == nil
	if d == nil {
		return true
	}
	if d.Object == nil || isEntry(d) || !d.Inert || lone && indexes[1-version].declares(d) {
		return false
	}
	name := d.Object.Name()
	switch receiver, _, method := strings.Cut(d.Name, "."); {
	case method && lone && !indexes[1-version].hasName(receiver):
		// It can be called only as long as its type is there.
		if c.Receiver = x.types[receiver]; c.Receiver == nil {
			return false
		}
	case d.Object.Exported():
		return false
	case method && (indexes[0].required[name] || indexes[1].required[name] || x.outside().Member(name) != ""):
		return false
	case !method && name != "_" && x.outside().Declaration(name) != "":
		return false
	case d.Kind == token.TYPE && types.Universe.Lookup(name) != nil: // a proof spells both alike
		return false
	}
	for _, use := range x.uses[x.siteOf(d.Object.Pos())] {
		users := x.holders(use)
		switch {
		case len(users) == 0:
			return false
		case lone || d.Kind == token.FUNC && x.inBody(users[0].Versions[version], use):
			c.Users = append(c.Users, users...)
		case users[0] != c.Declaration:
			// Proofs know a variable or a type by its name, and so do the forms of values a function.
			return false
		}
	}
	return true
}

// isEntry reports whether something other than Go code may call or define a function.
func isEntry(d *outline.Decl) bool {
	foreign := func(directive string) bool {
		return strings.Contains(directive, "export") || strings.Contains(directive, "wasm")
	}
	f, ok := d.Node.(*ast.FuncDecl)
	return ok && (f.Body == nil || f.Recv == nil && (f.Name.Name == "init" || f.Name.Name == "main") || slices.ContainsFunc(d.Directives, foreign))
}
