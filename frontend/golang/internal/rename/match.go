package rename

import (
	"cmp"
	"fmt"
	"go/ast"
	"go/types"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/whilec/whilec/frontend/golang/internal/load"
	"github.com/whilec/whilec/frontend/golang/internal/unchecked"
)

// Two declarations are paired if they are spelled alike, or if the likeness of their
// text and that of their uses, each from 0 to 1, add up to enough.
const (
	enough = 1.2
	unused = 0.6 // the likeness of the uses, if there are none
	// A function that was rewritten more than this is better inlined into its callers.
	leastOfBody = 0.8
)

// A matcher pairs the names that only the old version has with those that only
// the new one has. A name that both have is never renamed, so neither is a swap.
type matcher struct {
	scopes []*Scope
	// lone holds the names that may have changed. All of them are spelled alike, so
	// that one rename does not hide another.
	lone  map[string]bool
	uses  [2]map[load.Site]bag
	pairs []pair
}

// A bag counts features.
type bag map[string]int

// likeness is the share of features that two bags have in common.
func likeness(a, b bag) float64 {
	shared, total := 0, 0
	for feature, n := range a {
		shared, total = shared+2*min(n, b[feature]), total+n
	}
	for _, n := range b {
		total += n
	}
	if total == 0 {
		return unused
	}
	return float64(shared) / float64(total)
}

// match returns the likely renames, each before those of its members.
func match(scopes []*Scope) []pair {
	m := &matcher{scopes: scopes, lone: map[string]bool{}}
	for _, s := range scopes {
		s.roots = [2]*declaration{treeOf(s.Versions[0]), treeOf(s.Versions[1])}
		for i, root := range s.roots {
			others := map[string]bool{}
			for d := range s.roots[1-i].descendants() {
				others[d.name] = true
			}
			m.addLone(root, s.roots[1-i], others)
		}
	}
	for _, s := range scopes {
		m.matchMembers(s, s.roots[0], s.roots[1])
	}
	return m.pairs
}

func (m *matcher) addLone(d, counterpart *declaration, others map[string]bool) {
	for _, child := range d.children {
		if other := counterpart.byName[child.name]; other != nil {
			m.addLone(child, other, others)
			continue
		}
		m.lone[child.name] = true
		for below := range child.descendants() {
			m.lone[below.name] = m.lone[below.name] || !others[below.name]
		}
	}
}

func (m *matcher) matchMembers(s *Scope, old, now *declaration) {
	renamed := m.choose(candidates(old, now), candidates(now, old))
	for _, d := range old.children {
		if other := cmp.Or(renamed[d], now.byName[d.name]); other != nil {
			if other.name != d.name {
				m.pairs = append(m.pairs, pair{s, d, other})
			}
			m.matchMembers(s, d, other)
		}
	}
}

// candidates returns the members that a counterpart lacks, but for those whose name has a meaning.
func candidates(d, counterpart *declaration) []*declaration {
	return slices.DeleteFunc(slices.Clone(d.children), func(child *declaration) bool {
		special := child.name == "_" || child.kind == Function && (child.name == "init" || child.name == "main")
		return child.node == nil || special || counterpart.byName[child.name] != nil
	})
}

// A profile is what a declaration is known by, apart from its name.
type profile struct {
	*declaration
	text, uses bag
}

// choose pairs the most alike first, and equals in the order of the source.
func (m *matcher) choose(old, now []*declaration) map[*declaration]*declaration {
	if len(old) == 0 || len(now) == 0 {
		return nil
	}
	byShape := map[string][]profile{}
	for _, d := range now {
		byShape[m.shape(d)] = append(byShape[m.shape(d)], m.profile(d, 1))
	}
	type option struct {
		old, now *declaration
		score    float64
	}
	var options []option
	for _, d := range old {
		a := m.profile(d, 0)
		for _, b := range byShape[m.shape(d)] {
			text, uses := likeness(a.text, b.text), likeness(a.uses, b.uses)
			if text == 1 || text+uses >= enough && (text >= leastOfBody || !d.canInline() || !b.canInline()) {
				options = append(options, option{d, b.declaration, text + uses})
			}
		}
	}
	slices.SortStableFunc(options, func(a, b option) int { return cmp.Compare(b.score, a.score) })
	chosen, taken := map[*declaration]*declaration{}, map[*declaration]bool{}
	for _, o := range options {
		if chosen[o.old] == nil && !taken[o.now] {
			chosen[o.old], taken[o.now] = o.now, true
		}
	}
	return chosen
}

// canInline guesses whether a proof can see through the calls of a declaration.
func (d *declaration) canInline() bool {
	f, ok := d.node.(*ast.FuncDecl)
	if !ok || f.Body == nil {
		return false
	}
	for node := range ast.Preorder(f.Body) {
		id, _ := node.(*ast.Ident)
		if _, defers := node.(*ast.DeferStmt); defers || d.pkg.Info.Uses[id] == d.objects[0] {
			return false
		}
	}
	return true
}

// shape spells what a rename must keep: the kind, the type and a constant's value.
func (m *matcher) shape(d *declaration) string {
	var text string
	spell := func(t types.Type) {
		text += types.TypeString(types.Unalias(t), types.RelativeTo(d.pkg.Types)) + " and "
	}
	switch obj := d.objects[0].(type) {
	case *types.TypeName:
		text = reflect.TypeOf(obj.Type().Underlying()).String()
	case *types.Const:
		spell(obj.Type())
		text += obj.Val().ExactString()
	case *types.Func:
		for _, list := range []*types.Tuple{obj.Signature().Params(), obj.Signature().Results()} {
			for v := range list.Variables() {
				spell(v.Type())
			}
			text += " then "
		}
	default:
		spell(obj.Type())
	}
	words := unchecked.Words(strings.NewReplacer("*", " pointer ", "[", " of ").Replace(text))
	for i, word := range words {
		words[i] = m.spell(word)
	}
	return fmt.Sprint(d.kind, words)
}

func (m *matcher) spell(name string) string {
	if m.lone[name] {
		return "?"
	}
	return name
}

func (m *matcher) profile(d *declaration, version int) profile {
	if m.uses[version] == nil {
		m.addUses(version)
	}
	p := profile{d, bag{}, m.uses[version][d.pkg.SiteOf(d.objects[0].Pos())]}
	previous, locals := "", map[types.Object]string{}
	for node := range ast.Preorder(d.node) {
		word := m.word(d.pkg, node)
		if id, ok := node.(*ast.Ident); ok && word == local { // parameters are known by their order
			if v, ok := d.pkg.Info.Defs[id].(*types.Var); ok && v.Kind() == types.ParamVar {
				locals[v] = strconv.Itoa(len(locals))
			}
			word += locals[d.pkg.Info.Uses[id]]
		}
		if word != "" {
			p.text[previous+" "+word]++
			previous = word
		}
	}
	if d.kind == Field { // its type says little, so its place counts too
		p.text[strconv.Itoa(slices.Index(d.parent.children, d))]++
	}
	return p
}

const local = "a local"

// word spells a node without its parts, or returns "" for a comment.
func (m *matcher) word(pkg *load.Package, node ast.Node) string {
	switch node := node.(type) {
	case *ast.Comment, *ast.CommentGroup:
		return ""
	case *ast.Ident:
		if v, ok := pkg.Info.ObjectOf(node).(*types.Var); ok && kindOf(v) == "" {
			return local
		}
		return m.spell(node.Name)
	case *ast.BasicLit:
		return node.Value
	case *ast.BinaryExpr:
		return node.Op.String()
	case *ast.UnaryExpr:
		return node.Op.String()
	case *ast.AssignStmt:
		return node.Tok.String()
	case *ast.IncDecStmt:
		return node.Tok.String()
	}
	return reflect.TypeOf(node).Elem().Name()
}

// addUses describes each use of a lone name by the function and the syntax around
// it, once with and once without its rank among such uses there.
func (m *matcher) addUses(version int) {
	uses := map[load.Site]bag{}
	m.uses[version] = uses
	add := func(pkg *load.Package, decl ast.Decl) {
		user, rank := "", 0
		if f, ok := decl.(*ast.FuncDecl); ok {
			user = m.spell(f.Name.Name)
		}
		ast.PreorderStack(decl, nil, func(node ast.Node, stack []ast.Node) bool {
			if id, ok := node.(*ast.Ident); ok && m.lone[id.Name] && kindOf(pkg.Info.Uses[id]) != "" {
				context, at := user, pkg.SiteOf(pkg.Info.Uses[id].Pos())
				for _, outer := range stack[max(0, len(stack)-2):] {
					context += " " + m.word(pkg, outer)
					if call, ok := outer.(*ast.CallExpr); ok && call.Fun.End() == id.End() {
						context += m.arguments(call)
					}
				}
				if uses[at] == nil {
					uses[at] = bag{}
				}
				rank++
				uses[at][context] += 2
				uses[at][context+strconv.Itoa(rank)]++
			}
			return true
		})
	}
	for _, s := range m.scopes {
		for _, pkg := range s.Versions[version] {
			for _, file := range pkg.Files {
				for _, decl := range file.Syntax.Decls {
					add(pkg, decl)
				}
			}
		}
	}
}

// arguments spells those of a call. If they changed, so may have the meaning of the callee.
func (m *matcher) arguments(call *ast.CallExpr) (text string) {
	for _, arg := range call.Args {
		for _, word := range unchecked.Words(types.ExprString(arg)) {
			text += " " + m.spell(word)
		}
	}
	return text
}
