// Package syntax holds the tree of a Bril program, and reads and checks it.
//
// Names are resolved to indices. In a program that a reader returns, every
// instruction has the operands that its opcode takes, and their types fit. What
// the reference interpreter finds only on getting there is left in the tree: a
// missing label or function, a variable that is unset, a return that does not
// fit its function, and a use of a variable that has several types.
package syntax

// A Program is a list of functions with distinct names.
type Program struct {
	Name  string // of the file
	Funcs []*Function
	Args  []string // from a comment "# ARGS: ..."

	// Dangling holds the first use of each label or function that is not defined.
	Dangling []*Error
}

// Func returns the function of that name, or nil.
func (p *Program) Func(name string) *Function {
	for _, f := range p.Funcs {
		if f.Name == name {
			return f
		}
	}
	return nil
}

// A Function is a list of instructions, among which the labels stand.
type Function struct {
	Name    string // without the @
	Index   int    // in Program.Funcs
	Missing bool   // called but not defined: only Name is set, and Index is -1
	Params  []VarID
	Result  Type // Void if it returns nothing
	Instrs  []Instr
	Vars    []Var
	Labels  []Label
	Pos
}

// ParamType returns the type of the parameter at index i.
func (f *Function) ParamType(i int) Type { return f.Vars[f.Params[i]].Type }

// A VarID is an index into Function.Vars.
type VarID int32

// NoVar is the Dest of an instruction without a result.
const NoVar VarID = -1

// A Var is a name that a function assigns or reads. A shadow variable of set
// and get has the VarID of the ordinary variable of its name.
type Var struct {
	Name  string
	Type  Type // of its values; Void if nothing assigns it
	Mixed bool // may hold values of several types, so its uses are checked only as they run
}

// A LabelID is an index into Function.Labels.
type LabelID int32

// A Label is a name that a function defines or refers to.
type Label struct {
	Name string // without the dot
	At   int32  // the index of its OpLabel in Function.Instrs, or -1 if it is missing
}

// An Instr is an instruction or a label.
type Instr struct {
	Op     Op
	Whole  bool  // a float constant was spelt as an integer
	Type   Type  // of the result, or Void; a copy has the type of what it copies
	Stated Type  // what the file gives as the type, or Void
	Dest   VarID // or NoVar

	// Args of set are the shadow variable, then the source.
	Args []VarID
	// Labels holds the label that OpLabel defines, the target of jmp, the true
	// and false targets of br, or one label for each argument of phi.
	Labels []LabelID
	Callee *Function // of call

	// Value is that of const: an int, 0 or 1 for a bool, the bits of a float, a
	// code point, or 0 for a pointer, which points into no region.
	Value int64
	Pos
}

// A Pos is a place in the file that was read, counted from 1.
type Pos struct{ Line, Col int32 }
