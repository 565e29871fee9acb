package golang

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/whilec/whilec/frontend/golang/internal/load"
	"github.com/whilec/whilec/frontend/golang/internal/outline"
	"github.com/whilec/whilec/frontend/golang/internal/placement"
	"github.com/whilec/whilec/frontend/golang/internal/rename"
	"github.com/whilec/whilec/frontend/golang/internal/unchecked"
)

// newFinder returns what looks for names in the files that were not type-checked: those
// beside a package, and for linker symbols those of a checkout.
func newFinder(checkout []string, label func(path string) string, skip func(path string) bool) *unchecked.Finder {
	if label == nil {
		label = load.ShortPath
	}
	return &unchecked.Finder{Checkout: checkout, Label: label, Native: nativeSource, Skip: skip}
}

// finder searches the old checkout. If a symbol is named only in the new one, that is a change of its own.
func (d *diff) finder() *unchecked.Finder {
	old := d.sides[0]
	var paths []string
	for name := range old.tree {
		paths = append(paths, old.copy.Path(name))
	}
	slices.Sort(paths)
	return newFinder(paths, d.view(old).Label, d.leavesAside)
}

func (p *filePair) finder(places [2]*placement.Place) *unchecked.Finder {
	strangers := slices.Concat(p.Strangers(places[0]), p.Strangers(places[1]))
	return newFinder(nil, nil, func(path string) bool {
		return slices.Contains(strangers, filepath.Clean(path)) || p.opts.leavesAside(filepath.Base(path))
	})
}

// addRenames lists the renames, and marks the functions that they reach.
func (c *Changes) addRenames(renaming *rename.Result) {
	for _, r := range renaming.Renames {
		where := Span{r.File.Label, r.Line, r.Line}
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
		f.renamed = f.OldName != "" || reaches(renaming, *f.before)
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
