// Package compare matches the declarations of two versions of a package, and says
// which functions need a proof and which changes no proof covers.
package compare

import (
	"cmp"
	"fmt"
	"go/token"
	"maps"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/whilec/whilec/frontend/golang/internal/outline"
)

// Outlines returns the differences between two outlines of the package in the folder pkg.
func Outlines(pkg string, before, after *outline.Outline) *Result {
	c := &Result{}
	c.compare(pkg, before, after)
	return c
}

// compare adds the differences between two outlines of a package.
func (c *Result) compare(pkg string, before, after *outline.Outline) {
	outlines := [2]*outline.Outline{before, after}
	c.compareHeads(before.Files, after.Files)
	c.compareItems("import", before.Imports, after.Imports, func(side int, path string) bool { return isSilent(outlines[side], outlines[1-side], path) })
	c.compareItems("directive", before.Directives, after.Directives, func(int, string) bool { return false })

	type key struct {
		kind token.Token
		name string
	}
	unmatched := map[key]*outline.Decl{}
	for _, d := range before.Decls {
		unmatched[key{d.Kind, d.Name}] = d
	}
	for _, d := range after.Decls {
		if old := unmatched[key{d.Kind, d.Name}]; old != nil {
			delete(unmatched, key{d.Kind, d.Name})
			c.compareDecls(pkg, old, d)
		} else {
			c.addLone(pkg, d, Added)
		}
	}
	for _, d := range before.Decls {
		if unmatched[key{d.Kind, d.Name}] != nil {
			c.addLone(pkg, d, Removed)
		}
	}
	c.compareOrder(before, after)
	if old, now, ok := firstSwap(before.Tests, after.Tests); ok {
		c.Notes = append(c.Notes, fmt.Sprintf("%s now runs before %s; tests are assumed not to depend on their order", now, old))
	}
}

func (c *Result) uncover(kind, name string, at outline.Place, format string, args ...any) {
	c.Uncovered = append(c.Uncovered, Uncovered{kind, name, fmt.Sprintf(format, args...), span(at, at)})
}

func span(start, end outline.Place) Span { return Span{start.File.Label, start.Line, end.Line} }

func sameName(a, b outline.Place) bool {
	return filepath.Base(a.File.Path) == filepath.Base(b.File.Path)
}

func (c *Result) compareHeads(before, after []outline.File) {
	switch {
	case len(before) > 0 && len(after) > 0:
		if old, now := before[0].Package, after[0].Package; old != now {
			c.uncover("package", now, after[0].Place, "the package name changed from %s to %s", old, now)
		}
	case len(after) > 0:
		c.uncover("package", after[0].Package, after[0].Place, "%s was added", describe(after[0]))
	case len(before) > 0:
		c.uncover("package", before[0].Package, before[0].Place, "%s was removed", describe(before[0]))
	}
	for _, now := range after {
		for _, old := range before {
			if old.Constraint != now.Constraint && sameName(old.Place, now.Place) {
				c.uncover("constraint", now.File.Label, now.Place, "the build constraint changed %s", FromTo(old.Constraint, now.Constraint))
			}
		}
	}
}

func describe(f outline.File) string {
	if strings.HasSuffix(f.File.Path, "_test.go") {
		return "the test code of package " + f.Package
	}
	return "package " + f.Package
}

// FromTo words a change of text.
func FromTo(old, now string) string {
	quoted := func(text string) string {
		if text == "" {
			return "none"
		}
		return "`" + text + "`"
	}
	return "from " + quoted(old) + " to " + quoted(now)
}

// compareItems lists the imports or directives that one side lacks. In which
// file they stand does not matter, as long as the same builds have them.
func (c *Result) compareItems(kind string, before, after []outline.Item, harmless func(side int, text string) bool) {
	lacking := func(side int, items, others []outline.Item, verb string) {
		listed := map[string]bool{}
		for _, item := range items {
			if listed[item.Text] || harmless(side, item.Text) || slices.ContainsFunc(others, func(other outline.Item) bool {
				return other.Text == item.Text &&
					(other.Constraint == "" || other.Constraint == item.Constraint || sameName(other.Place, item.Place))
			}) {
				continue
			}
			listed[item.Text] = true
			name, _, _ := strings.Cut(item.Text, "\n")
			text := name
			if kind == "import" {
				text = "import " + strconv.Quote(name)
			}
			c.uncover(kind, name, item.Place, "%s was %s", text, verb)
		}
	}
	lacking(0, before, after, "removed")
	lacking(1, after, before, "added")
}

// isSilent reports whether an import of one version brings no initialization that the other lacks.
func isSilent(own, other *outline.Outline, path string) bool {
	brought, known := own.Package.Initializers[path]
	if !known || len(brought) == 0 {
		return known && path != "C"
	}
	// If both have it, the question is in which builds.
	if other.Package == nil || slices.ContainsFunc(other.Imports, func(item outline.Item) bool { return item.Text == path }) {
		return false
	}
	present := slices.Concat(slices.Collect(maps.Values(other.Package.Initializers))...)
	return !slices.ContainsFunc(brought, func(path string) bool { return !slices.Contains(present, path) })
}

// differ lists a change of a declaration.
func (c *Result) differ(d *Declaration, kind, format string, args ...any) {
	at := cmp.Or(d.Versions[1], d.Versions[0])
	c.uncover(kind, at.Name, at.Place, format, args...)
	d.Differs, d.Change = true, c.Uncovered[len(c.Uncovered)-1]
}

func noun(d *outline.Decl) string {
	switch d.Kind {
	case token.CONST:
		return "constant"
	case token.VAR:
		return "variable"
	case token.TYPE:
		return "type"
	}
	return "function"
}

func (c *Result) addLone(pkg string, d *outline.Decl, status Status) {
	pair := &Declaration{Versions: [2]*outline.Decl{d, nil}, Differs: true}
	if status == Added {
		pair.Versions = [2]*outline.Decl{nil, d}
	}
	c.Declarations = append(c.Declarations, pair)
	if d.Kind != token.FUNC || len(d.Bodies) == 0 {
		verb := map[Status]string{Added: "added", Removed: "removed"}[status]
		c.differ(pair, noun(d), "%s %s was %s", noun(d), d.Name, verb)
		return
	}
	f := Function{Package: pkg, Name: d.Name, Status: status, Declaration: pair, Obstacle: "the function has only one version"}
	if where := span(d.Bodies[0].Start, d.Bodies[0].End); status == Added {
		f.New = where
	} else {
		f.Old = where
	}
	c.Functions = append(c.Functions, f)
}

func (c *Result) compareDecls(pkg string, old, now *outline.Decl) {
	what := noun(now) + " " + now.Name
	if old.Constraint != now.Constraint && !sameName(old.Place, now.Place) {
		c.uncover("constraint", now.Name, now.Place, "%s moved, and its build constraint changed %s", what, FromTo(old.Constraint, now.Constraint))
	}
	if !slices.Equal(old.Directives, now.Directives) {
		c.uncover("directive", now.Name, now.Place, "the directives of %s changed %s", what,
			FromTo(strings.Join(old.Directives, "; "), strings.Join(now.Directives, "; ")))
	}
	if old.Preamble != now.Preamble && old.Preamble != "" && now.Preamble != "" {
		c.uncover("directive", now.Name, now.Place, "%s sees another cgo preamble", what)
	}
	if old.Turn != now.Turn {
		c.uncover("initialization", now.Name, now.Place, "%s was number %d among those of its package, and is number %d", what, old.Turn, now.Turn)
	}
	pair := &Declaration{Versions: [2]*outline.Decl{old, now}}
	c.Declarations = append(c.Declarations, pair)
	obstacle, textObstacle := "", ""
	switch {
	case old.Form == now.Form && len(old.Bodies) == len(now.Bodies):
	case now.Kind != token.FUNC:
		c.differ(pair, noun(now), "%s changed", what)
		return
	case len(old.Bodies) == 0 || len(now.Bodies) == 0:
		c.differ(pair, "function", "%s changed, and has a version without a body", what)
		return
	case old.Signature == now.Signature:
		textObstacle = "a type that its signature names has changed"
	default:
		c.differ(pair, "signature", "the signature of %s changed", now.Name)
		obstacle = "the signature changed"
	}
	for i, after := range now.Bodies {
		before := old.Bodies[i]
		f := Function{
			Package: pkg, Name: now.Name,
			Old: span(before.Start, before.End), New: span(after.Start, after.End),
			Before: before, After: after, Declaration: pair, Obstacle: obstacle, TextObstacle: textObstacle,
		}
		if now.Kind == token.VAR {
			f.Name = "var " + now.Name
		}
		if len(now.Bodies) > 1 {
			f.Name += fmt.Sprintf(" (literal %d)", i+1)
		}
		switch {
		case obstacle != "":
		case callsAnother(before, after):
			f.TextObstacle = "a method that it uses has another signature"
		case textObstacle == "" && before.Form == after.Form:
			f.Status = Unchanged
		default:
			f.Retyped = before.Wording() == after.Wording()
		}
		c.Functions = append(c.Functions, f)
	}
}

// callsAnother reports whether the text of two bodies hides that a method's signature changed.
func callsAnother(before, after outline.Body) bool {
	for use, signature := range before.Methods {
		if other, ok := after.Methods[use]; ok && other != signature {
			return true
		}
	}
	return false
}

// compareOrder checks the order in which the variables of both versions are
// initialized. It depends on what function bodies mention, even in dead code.
func (c *Result) compareOrder(before, after *outline.Outline) {
	old, now, ok := firstSwap(before.Initialized, after.Initialized)
	if !ok || len(before.Files) == 0 || len(after.Files) == 0 {
		return
	}
	var at outline.Place
	for _, d := range after.Decls {
		if d.Kind == token.VAR && d.Name == now {
			at = d.Place
		}
	}
	c.uncover("initialization", now, cmp.Or(at, after.Files[0].Place),
		"the order of initialization changed: %s now comes before %s", now, old)
}

// firstSwap returns the first names at which two lists differ, among those that both have.
func firstSwap(before, after []string) (old, now string, found bool) {
	common := func(names, others []string) []string {
		present := make(map[string]bool, len(others))
		for _, name := range others {
			present[name] = true
		}
		return slices.DeleteFunc(slices.Clone(names), func(name string) bool { return !present[name] })
	}
	before, after = common(before, after), common(after, before)
	for i := range min(len(before), len(after)) {
		if before[i] != after[i] {
			return before[i], after[i], true
		}
	}
	return "", "", false
}
