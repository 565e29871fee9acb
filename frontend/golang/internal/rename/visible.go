package rename

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"
	"strings"

	"golang.org/x/tools/go/ssa"

	"github.com/whilec/whilec/frontend/golang/internal/load"
	"github.com/whilec/whilec/frontend/golang/internal/reach"
	"github.com/whilec/whilec/frontend/golang/internal/unchecked"
)

// An observer decides whether a program could tell the old version of a package
// from its renamed copy.
type observer struct {
	*edit
	scope   *Scope
	outside *unchecked.Names

	// reflected holds the renames that reflection can see; filled when first needed.
	reflected map[*declaration]bool
	opaque    bool // the package could not be analysed
}

// tells returns a clause that says how a rename shows, or "".
func (o *observer) tells(p pair) string {
	names := []string{p.old.name, p.now.name}
	member := p.old.kind == Field || p.old.kind == Method || o.embedded(p)
	outer := p.old.parent.parent == nil
	if (member || outer) && slices.ContainsFunc(names, token.IsExported) {
		return "the name is exported"
	}
	for _, name := range names {
		if file := o.outside.Declaration(name); outer && file != "" {
			return file + " mentions " + name
		}
		if file := o.outside.Member(name); member && file != "" {
			return file + " mentions " + name
		}
	}
	if f, ok := p.old.node.(*ast.FuncDecl); ok && f.Body == nil {
		return "it has no body in Go"
	}
	switch {
	case member && o.changesInterfaces(p):
		return "that can change which types implement an interface"
	case p.old.kind == Variable || p.old.kind == Constant:
	case p.old.kind == Function || p.old.kind == Method && !isInterfaceMethod(p.old.objects[0]):
		if o.namesFunctions() && o.usedAsValue(p) {
			return "runtime.FuncForPC can see the name"
		}
	case o.reflects(p):
		return "reflection or formatting can see the name"
	}
	return ""
}

// embedded reports whether a type lends its name to a field.
func (o *observer) embedded(p pair) bool {
	for _, pkg := range o.scope.Versions[0] {
		for _, obj := range pkg.Info.Defs {
			if field, ok := obj.(*types.Var); ok && field.Embedded() && field.Name() == p.old.name {
				return true
			}
		}
	}
	return false
}

func isInterfaceMethod(obj types.Object) bool {
	return kindOf(obj) == Method && types.IsInterface(obj.(*types.Func).Signature().Recv().Type())
}

// changesInterfaces reports whether an interface has one of the two names, unless
// exactly the members that had the old name get the new one. Fields count, since
// they hide promoted methods.
func (o *observer) changesInterfaces(p pair) bool {
	required, uniform := false, true
	for _, pkg := range o.scope.Versions[0] {
		for _, obj := range pkg.Info.Defs {
			if kind := kindOf(obj); kind != Field && kind != Method {
				continue
			}
			old, now := obj.Name(), obj.Name()
			if other, ok := o.renameOf(pkg, obj); ok {
				now = other.now.name
			}
			if old == p.old.name || old == p.now.name || now == p.old.name || now == p.now.name {
				required = required || isInterfaceMethod(obj)
				uniform = uniform && old == p.old.name && now == p.now.name
			}
		}
	}
	return required && !uniform
}

// namesFunctions reports whether the loaded code asks for the name of a function value.
func (o *observer) namesFunctions() bool {
	for _, pkg := range o.packages {
		for _, obj := range pkg.Info.Uses {
			if obj.Name() == "FuncForPC" {
				return true
			}
		}
	}
	return o.outside.Member("FuncForPC") != ""
}

// usedAsValue reports whether a function is mentioned more often than it is called.
func (o *observer) usedAsValue(p pair) bool {
	balance := 0
	count := func(pkg *load.Package, id *ast.Ident, n int) {
		if other, _ := o.renameOf(pkg, pkg.Info.Uses[id]); other == p {
			balance += n
		}
	}
	for _, pkg := range o.scope.Versions[0] {
		for _, file := range pkg.Compiled {
			for node := range ast.Preorder(file) {
				switch node := node.(type) {
				case *ast.Ident:
					count(pkg, node, 1)
				case *ast.CallExpr:
					switch callee := node.Fun.(type) {
					case *ast.Ident:
						count(pkg, callee, -1)
					case *ast.SelectorExpr:
						count(pkg, callee.Sel, -1)
					}
				}
			}
		}
	}
	return balance > 0
}

func (o *observer) reflects(p pair) bool {
	if o.reflected == nil {
		o.reflected = map[*declaration]bool{}
		for _, pkg := range o.scope.Versions[0] {
			for _, obj := range o.escaping(pkg).Objects {
				if other, ok := o.renameOf(pkg, obj); ok {
					o.reflected[other.old] = true
				}
			}
		}
	}
	return o.opaque || o.reflected[p.old]
}

// escaping returns the types that may be put into an interface: by the package, by
// generic code, or by code that is not loaded and can get hold of a value.
func (o *observer) escaping(pkg *load.Package) *reach.Set {
	set := &reach.Set{Methods: true}
	for _, instance := range pkg.Info.Instances {
		for arg := range instance.TypeArgs.Types() {
			set.Add(arg)
		}
	}
	for _, obj := range pkg.Info.Defs {
		switch kind := kindOf(obj); {
		case kind == "":
		case kind == Field || kind == Method:
			if o.outside.Member(obj.Name()) != "" {
				set.Add(obj.Type())
			}
		case packageLevel(obj):
			// Nothing imports a command, but as a plugin it offers its functions and variables.
			offered := obj.Exported() && (pkg.Types.Name() != "main" || kind == Function || kind == Variable)
			if offered || o.outside.Declaration(obj.Name()) != "" {
				set.Add(obj.Type())
			}
		}
	}
	functions := functionsOf(pkg)
	o.opaque = o.opaque || functions == nil
	for _, f := range functions {
		for instruction := range reach.Instructions(f) {
			// The function (*T).m names T when it panics on nil, if the method has a value as its receiver.
			for _, operand := range instruction.Operands(nil) {
				if thunk, ok := (*operand).(*ssa.Function); ok && strings.HasSuffix(thunk.Name(), "$thunk") {
					if t := thunk.Signature.Params().At(0).Type(); !types.Identical(t, thunk.Object().(*types.Func).Signature().Recv().Type()) {
						set.Add(t)
					}
				}
			}
			switch v := instruction.(type) {
			case *ssa.MakeInterface:
				set.Add(v.X.Type())
			case *ssa.TypeAssert:
				if !v.CommaOk { // its panic names both types
					set.Add(v.X.Type())
					set.Add(v.AssertedType)
				} else if !nominal(v.AssertedType) {
					set.Add(v.AssertedType)
				}
			}
		}
	}
	return set
}

// nominal reports whether a test for a type is sure not to depend on the names of
// fields, as that for struct{ n int } does.
func nominal(t types.Type) bool {
	t = types.Unalias(t)
	if methods, ok := t.Underlying().(*types.Interface); ok {
		for method := range methods.Methods() {
			if !nominalParts(method.Type()) {
				return false
			}
		}
		return true
	}
	return nominalParts(t)
}

func nominalParts(t types.Type) bool {
	switch t := types.Unalias(t).(type) {
	case *types.Basic, *types.Named:
		return true
	case *types.Interface:
		return t.Empty()
	case *types.Map:
		return nominalParts(t.Key()) && nominalParts(t.Elem())
	case interface{ Elem() types.Type }:
		return nominalParts(t.Elem())
	case *types.Signature:
		parts := slices.AppendSeq(slices.Collect(t.Params().Variables()), t.Results().Variables())
		return !slices.ContainsFunc(parts, func(v *types.Var) bool { return !nominalParts(v.Type()) })
	}
	return false
}

// functionsOf returns the SSA form of all the code of a package, in which every
// conversion is explicit, or nil if it has none.
func functionsOf(pkg *load.Package) (functions []*ssa.Function) {
	defer func() {
		if recover() != nil {
			functions = nil
		}
	}()
	program := ssa.NewProgram(pkg.Fset, ssa.BuildSerially)
	for todo := slices.Clone(pkg.Types.Imports()); len(todo) > 0; todo = todo[1:] {
		if program.Package(todo[0]) == nil {
			program.CreatePackage(todo[0], nil, nil, true)
			todo = append(todo, todo[0].Imports()...)
		}
	}
	root := program.CreatePackage(pkg.Types, pkg.Compiled, pkg.Info, false)
	root.Build()
	functions = append(functions, root.Func("init"))
	for _, obj := range pkg.Info.Defs {
		if f, ok := obj.(*types.Func); ok && program.FuncValue(f) != nil {
			functions = append(functions, program.FuncValue(f))
		}
	}
	return functions
}
