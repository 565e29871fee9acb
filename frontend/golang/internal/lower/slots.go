package lower

import (
	"go/ast"
	"go/types"
	"slices"
	"strconv"

	"github.com/whilec/whilec/ir"
)

// A variable is a local of the user's, or one that holds an intermediate value.
type variable struct {
	typ   types.Type
	owner *ast.FuncLit // nil for the outermost function
	slot  ir.Var       // empty until it is declared

	exposed  bool // its address is taken, or a closure writes it
	captured bool
	used     bool
	result   bool
	data     bool        // it is more than assigned constants and compared with them
	flag     bool        // the draft found that it can be an indicator
	rivals   []*variable // those with which it cannot share a slot
}

// shared reports whether its storage can be reached without its name. Only then
// does it matter that a declaration makes new storage.
func (x *variable) shared() bool { return x.exposed || x.captured }

// A naming is a way to pick slots.
type naming uint8

const (
	// byDeclaration names a variable after the code that declares it. That holds
	// up when control flow changes.
	byDeclaration naming = iota
	// byType names a variable that is not shared after its type alone, and does
	// not tell its declaration from an assignment. That holds up when one
	// variable takes the place of several.
	byType
)

// bound reports whether the slot of x refers to storage that each declaration
// renews and each assignment reuses. Otherwise the slot is the storage.
func (f *function) bound(x *variable) bool { return f.naming == byDeclaration || x.shared() }

// declare gives x its slot, unless it has one. The origin is the form of its first value.
func (f *function) declare(x *variable, origin string) {
	if x.slot != "" {
		return
	}
	f.locals = append(f.locals, x)
	if f.draft {
		x.slot = ir.Var(strconv.Itoa(len(f.locals)))
		return
	}
	// Flags are kept apart so that adding one renumbers nothing else.
	kind := "local"
	if x.flag {
		kind = "flag"
	} else if !f.bound(x) {
		kind, origin = "register", "_"
	}
	base := join(kind, strconv.Itoa(f.depth), f.types.of(x.typ), origin)
	taken := make(map[ir.Var]bool, len(x.rivals))
	for _, rival := range x.rivals {
		taken[rival.slot] = true
	}
	slot := ir.Var(base)
	for n := 1; taken[slot]; n++ {
		slot = ir.Var(base + "'" + strconv.Itoa(n))
	}
	x.slot = slot
}

func slotOutside(name, typ string) ir.Var { return ir.Var(join("outer", name, typ)) }

// A hiddenKey finds a variable of our own again in the second pass.
type hiddenKey struct {
	node ast.Node
	role string
}

func (f *function) hiddenVariable(n ast.Node, role string, t types.Type) *variable {
	key := hiddenKey{n, role}
	if f.hidden[key] == nil {
		f.hidden[key] = &variable{typ: t, owner: f.literal}
	}
	return f.hidden[key]
}

// settled reports whether only the statements of this body can change x.
func (f *function) settled(x *variable) bool { return !x.exposed && x.owner == f.literal }

// slots returns the slots of some variables as a sorted set.
func slots(list []*variable) []ir.Var {
	set := make([]ir.Var, len(list))
	for i, x := range list {
		set[i] = x.slot
	}
	slices.Sort(set)
	return slices.Compact(set)
}

func slotForms(list []*variable) []string {
	var forms []string
	for _, slot := range slots(list) {
		forms = append(forms, string(slot))
	}
	return forms
}
