package course

import (
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/whilec/whilec/frontend/internal/expr"
	g "github.com/whilec/whilec/grammar/course"
	"github.com/whilec/whilec/ir"
)

// variables keeps what is known of the program's names. The while-language has
// one scope, so a file is refused if its scopes would make two variables of one name.
type variables struct {
	private      []ir.Decl
	bindings     map[string]*binding // by spelling
	declared     []*binding          // in the scopes that are open, outermost first
	depth        int                 // of the scopes that are open
	inVarSection bool                // `y : integer` continues a var
	taken        map[string]bool     // the names in the file, and those made for it
	suffixes     map[string]int      // the last one tried for each stem
	booleans     map[string]bool
	folded       map[string]string // the first spelling of each name, by its lower case

	// The clock orders the writes to variables and the opaque calls.
	clock, lastOpaque int
	lastWrite         map[string]int
}

// A binding is the state of one spelling.
type binding struct {
	name               string // as printed
	inScope, isPrivate bool
	declared           bool
	depth              int  // of its latest declaration
	usedFreely         bool // outside any declaration of it
}

func newVariables() variables {
	return variables{
		bindings: map[string]*binding{}, taken: map[string]bool{}, suffixes: map[string]int{},
		booleans: map[string]bool{}, lastWrite: map[string]int{}, folded: map[string]string{},
	}
}

func (v *variables) scoped(do func()) {
	outer := len(v.declared)
	v.depth++
	do()
	v.depth--
	for _, b := range v.declared[outer:] {
		b.inScope = false
	}
	v.declared = v.declared[:outer]
}

// fresh returns a name that the program does not have yet.
func (v *variables) fresh(stem string) string {
	name := stem
	for v.taken[name] {
		v.suffixes[stem]++
		name = stem + strconv.Itoa(v.suffixes[stem])
	}
	v.taken[name] = true
	return name
}

// temporary declares a private variable for the lowering's own use.
func (v *variables) temporary(stem string) string {
	name := v.fresh(stem)
	v.private = append(v.private, ir.Decl{Var: ir.Var(name), Value: new(big.Int)})
	return name
}

// changedSince reports whether the value of e may have changed since the clock showed start.
func (v *variables) changedSince(e *expr.Expr, start int) bool {
	if e.Kind == expr.Call || e.Kind == expr.Variable && max(v.lastWrite[e.Text], v.lastOpaque) > start {
		return true
	}
	return slices.ContainsFunc(e.Args, func(arg *expr.Expr) bool { return v.changedSince(arg, start) })
}

// binding returns the state of the name at t. In Pascal that is the declared name, in any letter case.
func (l *lowerer) binding(t token) *binding {
	if spelling := l.spelling(t); l.family == likePascal && l.bindings[spelling] == nil {
		if b := l.bindings[l.folded[expr.FoldWord(spelling)]]; b != nil && b.declared {
			return b
		}
	}
	return l.exactBinding(t)
}

func (l *lowerer) exactBinding(t token) *binding {
	spelling := l.spelling(t)
	b := l.bindings[spelling]
	if b == nil {
		b = &binding{name: spelling}
		if !expr.IsName(spelling) {
			stem := strings.ReplaceAll(spelling, "'", "_")
			if stem == spelling {
				stem += "_"
			}
			if !expr.IsName(stem) {
				l.reject(t, "%s is not a name", l.describe(t))
			}
			b.name = l.fresh(stem)
			l.warn(t.pos, "%s is no name in the while-language, so it is renamed %s", l.describe(t), b.name)
		}
		l.bindings[spelling] = b
		if l.family == likePascal {
			folded := expr.FoldWord(spelling)
			if other, seen := l.folded[folded]; seen {
				l.warn(t.pos, "%s and '%s' are read as two variables, though in Pascal they are one", l.describe(t), other)
			} else {
				l.folded[folded] = spelling
			}
		}
	}
	return b
}

// printable returns the name at t as the while-language can spell it.
func (l *lowerer) printable(t token) string { return l.binding(t).name }

// use returns the name of the variable at t.
func (l *lowerer) use(t token) string {
	b := l.binding(t)
	if !b.inScope {
		if b.usedFreely = true; b.isPrivate {
			l.refuse(t, nestedScopes, l.describe(t)+" is used outside the block that declares it")
		}
	}
	return b.name
}

// target returns the name of the variable at t, which is about to be set.
func (l *lowerer) target(t token) string {
	name := l.use(t)
	l.clock++
	l.lastWrite[name] = l.clock
	return name
}

// declare brings the variable at t into scope, and reports whether that is the first time.
func (l *lowerer) declare(t token, private bool) (first bool) {
	b := l.exactBinding(t)
	first = !b.isPrivate
	switch {
	case b.inScope && b.depth < l.depth, b.usedFreely && (private || l.depth > 0):
		l.refuse(t, nestedScopes, "this "+l.describe(t)+" hides another; rename it")
	case b.inScope && (private || b.isPrivate), !private && b.isPrivate, private && !b.isPrivate && b.depth > 0:
		l.reject(t, "%s is declared twice", l.describe(t))
	}
	b.declared, b.inScope, b.isPrivate, b.depth = true, true, private, l.depth
	l.declared = append(l.declared, b)
	return first
}

func (l *lowerer) declaration(n *node) {
	t := l.at(n.first)
	if n.rule == g.CourseParserRULE_named {
		for _, name := range l.names(n.first) {
			l.variable(name, n.parts, l.inVarSection, n)
		}
		return
	}
	l.inVarSection = t.is(g.CourseParserVAR)
	l.notes.pass(t)
	for _, v := range n.parts {
		l.variable(l.at(v.first), v.parts, l.inVarSection, n)
	}
}

// variable lowers the declaration of one name, with its first value if it has one.
func (l *lowerer) variable(t token, value []*node, private bool, declaration *node) {
	if l.at(declaration.end).is(g.CourseParserCOLON) || l.spelling(l.at(declaration.end)) == "in" {
		l.unseparated(declaration.end)
	}
	l.notes.begin(t, t.pos)
	first := l.declare(t, private)
	name := l.printable(t)
	for _, i := range [...]int{declaration.first, declaration.end - 1} {
		l.booleans[name] = l.booleans[name] || l.at(i).is(g.CourseParserTYPE) && l.spelling(l.at(i))[0]|0x20 == 'b'
	}
	steps := l.gather(func() {
		if len(value) > 0 {
			l.assign(t, value[0], t.pos)
		} else {
			l.set(l.target(t), number("0"), t.pos)
		}
	})
	if private && first {
		decl := ir.Decl{Var: ir.Var(name), Value: new(big.Int), Pos: t.pos}
		// Outside all blocks a declaration runs once, unless a goto leads back to it.
		once := l.depth == 0 && (len(l.out) == 0 || !l.has[g.CourseParserGOTO])
		if a := steps[0].Action; once && len(steps) == 1 && a != nil && a.Effect.Value != nil {
			decl.Value, steps = a.Effect.Value, nil
		} else {
			decl.Pos = ir.Pos{}
		}
		l.private = append(l.private, decl)
	}
	l.out = append(l.out, steps...)
}
