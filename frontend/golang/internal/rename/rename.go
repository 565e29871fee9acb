// Package rename finds the declarations that have another name in the new version,
// and gives the old version those names, so that the two can be matched by name.
//
// Finding them is a guess, on which nothing rests. The renamed source is
// type-checked again, and kept only if every identifier resolves as it did. What
// is left is that a program may see the name itself, which each [Rename] says.
package rename

import (
	"context"
	"go/token"
	"slices"

	"github.com/whilec/whilec/frontend/golang/internal/load"
	"github.com/whilec/whilec/frontend/golang/internal/unchecked"
)

// A Scope is a package in the old version and in the new, each with its own tests
// if they were loaded.
type Scope struct {
	Versions [2][]*load.Package

	roots [2]*declaration
}

// A Kind says what is declared.
type Kind string

// The kinds.
const (
	Function Kind = "function"
	Method   Kind = "method"
	Field    Kind = "field"
	Type     Kind = "type"
	Variable Kind = "variable"
	Constant Kind = "constant"
)

// A Rename is a declaration with its two names, such as T.size and T.length.
type Rename struct {
	Kind     Kind
	Old, New string
	File     *load.File // of the new version
	Line     int
	// Visible says how a program could tell, as a clause. It is empty if none can.
	Visible string
}

// A Result is the old version under the new names.
type Result struct {
	Renames []Rename

	packages map[*load.Package]*load.Package
	former   map[member]string
	touched  []token.Pos // of the identifiers that were replaced, in order
}

// A member is a name such as T.M in the package that has a folder and a name.
type member struct{ dir, pkg, name string }

// Of returns an old package, which may be nil, under the new names. Its lines are the same.
func (r *Result) Of(old *load.Package) *load.Package {
	if renamed := r.packages[old]; renamed != nil {
		return renamed
	}
	return old
}

// FormerName returns what a name such as F or T.M was in an old package, or "" if the same.
func (r *Result) FormerName(old *load.Package, name string) string {
	return r.former[member{old.Dir, old.Types.Name(), name}]
}

// Touches reports whether a name was replaced in a range of the renamed source.
func (r *Result) Touches(start, end token.Pos) bool {
	i, _ := slices.BinarySearch(r.touched, start)
	return i < len(r.touched) && r.touched[i] < end
}

// A pair is a declaration of the old version with its guessed counterpart.
type pair struct {
	scope    *Scope
	old, now *declaration
}

// Apply renames the old version, which builds hold and finder searches. It fails
// only if ctx ends.
func Apply(ctx context.Context, scopes []*Scope, builds []*load.Build, finder *unchecked.Finder) (*Result, error) {
	scopes = slices.DeleteFunc(slices.Clone(scopes), func(s *Scope) bool { return s.Versions[0] == nil })
	for pairs := match(scopes); len(pairs) > 0; {
		e := newEdit(scopes, pairs)
		result, suspects := e.apply(ctx, builds)
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if result != nil {
			result.describe(e, finder)
			return result, nil
		}
		pairs = without(pairs, suspects)
	}
	return &Result{}, nil
}

// without drops the pairs that have one of some names, with their members, or else all.
func without(pairs []pair, names []string) []pair {
	dropped := map[*declaration]bool{}
	var kept []pair
	for _, p := range pairs {
		dropped[p.old] = slices.Contains(names, p.old.name) || slices.Contains(names, p.now.name)
		for d := p.old.parent; d != nil; d = d.parent {
			dropped[p.old] = dropped[p.old] || dropped[d]
		}
		if !dropped[p.old] {
			kept = append(kept, p)
		}
	}
	if len(kept) == len(pairs) {
		return nil
	}
	return kept
}

func (r *Result) describe(e *edit, finder *unchecked.Finder) {
	names := map[*declaration]string{}
	observers := map[*Scope]*observer{}
	for _, p := range e.pairs {
		if observers[p.scope] == nil {
			observers[p.scope] = &observer{edit: e, scope: p.scope, outside: finder.Beside(p.scope.Versions[0]...)}
		}
		names[p.old] = p.now.name
		r.Renames = append(r.Renames, Rename{
			Kind: p.old.kind, Old: p.old.path(nil), New: p.now.path(nil),
			File: p.now.file, Line: p.now.line(), Visible: observers[p.scope].tells(p),
		})
	}
	r.former = map[member]string{}
	for scope := range observers {
		for d := range scope.roots[0].descendants() {
			if old, now := d.path(nil), d.path(names); old != now {
				r.former[member{d.pkg.Dir, d.pkg.Types.Name(), now}] = old
			}
		}
	}
}
