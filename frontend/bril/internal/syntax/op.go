package syntax

// An Op is an opcode.
type Op uint8

// The opcodes, by extension. OpLabel marks a label.
const (
	OpLabel Op = iota
	OpConst
	OpID
	OpNop
	OpPrint
	OpJmp
	OpBr
	OpCall
	OpRet

	OpAdd
	OpSub
	OpMul
	OpDiv
	OpEq
	OpLt
	OpGt
	OpLe
	OpGe
	OpNot
	OpAnd
	OpOr

	OpAlloc
	OpFree
	OpStore
	OpLoad
	OpPtrAdd

	OpFAdd
	OpFSub
	OpFMul
	OpFDiv
	OpFEq
	OpFLt
	OpFGt
	OpFLe
	OpFGe

	OpCEq
	OpCLt
	OpCGt
	OpCLe
	OpCGe
	OpChar2Int
	OpInt2Char

	OpFloat2Bits
	OpBits2Float

	OpPhi
	OpSet
	OpGet
	OpUndef

	NumOps
)

// A Signature is the type of an operation on base types.
type Signature struct {
	Arity           int
	Operand, Result Type
}

var ops = [NumOps]struct {
	name string
	sig  Signature
}{
	OpLabel:      {name: "label"},
	OpConst:      {name: "const"},
	OpID:         {name: "id"},
	OpNop:        {name: "nop"},
	OpPrint:      {name: "print"},
	OpJmp:        {name: "jmp"},
	OpBr:         {name: "br"},
	OpCall:       {name: "call"},
	OpRet:        {name: "ret"},
	OpAdd:        {"add", Signature{2, Int, Int}},
	OpSub:        {"sub", Signature{2, Int, Int}},
	OpMul:        {"mul", Signature{2, Int, Int}},
	OpDiv:        {"div", Signature{2, Int, Int}},
	OpEq:         {"eq", Signature{2, Int, Bool}},
	OpLt:         {"lt", Signature{2, Int, Bool}},
	OpGt:         {"gt", Signature{2, Int, Bool}},
	OpLe:         {"le", Signature{2, Int, Bool}},
	OpGe:         {"ge", Signature{2, Int, Bool}},
	OpNot:        {"not", Signature{1, Bool, Bool}},
	OpAnd:        {"and", Signature{2, Bool, Bool}},
	OpOr:         {"or", Signature{2, Bool, Bool}},
	OpAlloc:      {name: "alloc"},
	OpFree:       {name: "free"},
	OpStore:      {name: "store"},
	OpLoad:       {name: "load"},
	OpPtrAdd:     {name: "ptradd"},
	OpFAdd:       {"fadd", Signature{2, Float, Float}},
	OpFSub:       {"fsub", Signature{2, Float, Float}},
	OpFMul:       {"fmul", Signature{2, Float, Float}},
	OpFDiv:       {"fdiv", Signature{2, Float, Float}},
	OpFEq:        {"feq", Signature{2, Float, Bool}},
	OpFLt:        {"flt", Signature{2, Float, Bool}},
	OpFGt:        {"fgt", Signature{2, Float, Bool}},
	OpFLe:        {"fle", Signature{2, Float, Bool}},
	OpFGe:        {"fge", Signature{2, Float, Bool}},
	OpCEq:        {"ceq", Signature{2, Char, Bool}},
	OpCLt:        {"clt", Signature{2, Char, Bool}},
	OpCGt:        {"cgt", Signature{2, Char, Bool}},
	OpCLe:        {"cle", Signature{2, Char, Bool}},
	OpCGe:        {"cge", Signature{2, Char, Bool}},
	OpChar2Int:   {"char2int", Signature{1, Char, Int}},
	OpInt2Char:   {"int2char", Signature{1, Int, Char}},
	OpFloat2Bits: {"float2bits", Signature{1, Float, Int}},
	OpBits2Float: {"bits2float", Signature{1, Int, Float}},
	OpPhi:        {name: "phi"},
	OpSet:        {name: "set"},
	OpGet:        {name: "get"},
	OpUndef:      {name: "undef"},
}

func (op Op) String() string { return ops[op].name }

// Signature returns the type of op, if op computes a value of one fixed type
// from operands of one fixed type.
func (op Op) Signature() (Signature, bool) { return ops[op].sig, ops[op].sig.Arity > 0 }
