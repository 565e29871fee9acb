package golang

import (
	"context"
	"path/filepath"
	"slices"
	"strings"

	"github.com/whilec/whilec/frontend/golang/internal/load"
	"github.com/whilec/whilec/frontend/golang/internal/outline"
	"github.com/whilec/whilec/frontend/golang/internal/placement"
	"github.com/whilec/whilec/frontend/golang/internal/rename"
	"github.com/whilec/whilec/frontend/golang/internal/unchecked"
)

// findRenames gives the old side the names of the new one. The units are in order.
func (d *diff) findRenames(ctx context.Context, units []unit) (*rename.Result, error) {
	var scopes []*rename.Scope
	for i, u := range units {
		if u.role != load.Test || i == 0 || units[i-1].dir != u.dir {
			scopes = append(scopes, &rename.Scope{Folder: u.dir})
		}
		for j, s := range d.sides {
			if pkg, scope := s.packages[u], scopes[len(scopes)-1]; pkg != nil {
				scope.Versions[j] = append(scope.Versions[j], pkg)
			}
		}
	}
	return rename.Apply(ctx, scopes, d.sides[0].builds, d.finder(d.sides[0]))
}

// finder looks for names in the files of a side that were not type-checked.
func (d *diff) finder(s *side) *unchecked.Finder {
	var paths []string
	for name := range s.tree {
		paths = append(paths, s.copy.Path(name))
	}
	slices.Sort(paths)
	return &unchecked.Finder{Checkout: paths, Label: d.view(s).Label, Native: nativeSource, Skip: func(string) bool { return false }}
}

// findRenames gives the old version of the file, with its siblings, the names of the new one.
func (p *filePair) findRenames(ctx context.Context, at *placement.Place, old *load.Build, packages [2]*load.Package) (*rename.Result, error) {
	scope := &rename.Scope{Versions: [2][]*load.Package{{packages[0]}, {packages[1]}}}
	return rename.Apply(ctx, []*rename.Scope{scope}, []*load.Build{old}, p.finder(at))
}

// finder looks for names in the files beside a version that were not type-checked.
func (p *filePair) finder(at *placement.Place) *unchecked.Finder {
	strangers := p.Strangers(at)
	return &unchecked.Finder{Label: load.ShortPath, Native: nativeSource, Skip: func(path string) bool {
		return slices.Contains(strangers, filepath.Clean(path))
	}}
}

// addRenames lists the renames, and marks the functions that they reach.
func (c *Changes) addRenames(renaming *rename.Result) {
	for _, r := range renaming.Renames {
		where := Span{r.File, r.Line, r.Line}
		c.Renames = append(c.Renames, Rename{string(r.Kind), r.Old, r.New, where})
		if r.Visible == "" {
			continue
		}
		kind := r.Kind
		switch kind {
		case rename.Field:
			kind = rename.Type
		case rename.Method:
			kind = rename.Function
		}
		message := string(r.Kind) + " " + r.Old + " was renamed to " + r.New + ", and " + r.Visible
		c.Uncovered = append(c.Uncovered, Uncovered{string(kind), r.New, message, where})
	}
	for i := range c.Functions {
		f := &c.Functions[i]
		if f.Status == Added || f.Status == Removed {
			continue
		}
		words := strings.Fields(f.Name) // such as F, or var v (literal 2)
		name := &words[min(1, len(words)-1)]
		if *name = renaming.FormerName(f.programs[0].Root, *name); *name != "" {
			f.OldName = strings.Join(words, " ")
		}
		f.Renamed = f.OldName != "" || reaches(renaming, f.before)
	}
}

func reaches(renaming *rename.Result, body outline.Body) bool {
	return renaming.Touches(body.Func.Type.Pos(), body.Func.Body.End())
}

// doubtRenamedSiblings objects to the functions of other files that a rename
// reaches, and does not account for. No proof shows that they follow it.
func (c *Changes) doubtRenamedSiblings(before, after *outline.Outline, renaming *rename.Result) {
	if len(renaming.Renames) == 0 {
		return
	}
	forms := map[string]string{}
	whole := func(d *outline.Decl) string {
		form := d.Form
		for _, body := range d.Bodies {
			form += body.Form
		}
		return form
	}
	for _, d := range after.Decls {
		forms[d.Name] = whole(d)
	}
	for _, d := range before.Decls {
		reached := renaming.Touches(d.Node.Pos(), d.Node.End())
		if now, ok := forms[d.Name]; ok && reached && now != whole(d) {
			message := d.Name + " in another file had a name that was renamed, and differs in more than that"
			c.Uncovered = append(c.Uncovered, Uncovered{"file", d.File.Label, message, Span{d.File.Label, d.Line, d.Line}})
		}
	}
}
