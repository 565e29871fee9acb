package ir

import (
	"math/big"
	"slices"
)

// An ExprOp tells the forms of [Expr] apart.
type ExprOp uint8

// The forms of expression, with the fields that each uses.
const (
	ExprVar     ExprOp = iota // Var
	ExprConst                 // Value
	ExprCall                  // Function, Args
	ExprNeg                   // one integer
	ExprMul                   // two integers of one sort, as for the next four
	ExprQuo                   // truncates; x / 0 is 0
	ExprRem                   // has the sign of x; x % 0 is x
	ExprAdd                   // x + y
	ExprSub                   // x - y
	ExprCompare               // Relation, and two of one sort; only integers have an order
	ExprNot                   // one Boolean
	ExprAnd                   // two Booleans
	ExprOr                    // two Booleans
	ExprChoose                // a Boolean, the value if it holds, and the value if not
	ExprConvert               // one integer, wrapped into Sort
	ExprRecord                // Args: the fields
	ExprField                 // Index, and one record
	ExprLoad                  // an array and a key
	ExprStore                 // an array, a key and an element; the result is the changed array
)

// An Expr computes a value from variables. It has no effect and never fails: an
// operation that can fail is a test, followed by the total operation. Build one
// with the methods of [Sort], [Function] and Expr. Parts may be shared.
type Expr struct {
	Op       ExprOp
	Relation Relation
	// Parenthesized says that the author wrote the expression between
	// parentheses. It is no part of the meaning.
	Parenthesized bool
	Index         int32
	Sort          *Sort
	Var           Var
	Value         *big.Int
	Text          string // the user's spelling of a constant, if it is not decimal
	Function      *Function
	Args          []*Expr
}

// A Function is an operation of which the checker knows only that equal
// arguments give equal results. Functions of the same Name and Result are the
// same, and must be described alike.
type Function struct {
	Name   string
	Result *Sort
	// Opaque says that the result may also depend on anything that is not private.
	Opaque bool
	// Commutative says that its two arguments may be swapped.
	Commutative bool
	// Associative says that it has two arguments of the sort of its result, that
	// their grouping does not matter, and that 0 leaves the other as it is.
	Associative bool
	// Eval, if set, returns the result for constant arguments, or nil if it
	// cannot tell. It is not asked about records or arrays, must not change its
	// arguments, and may be called from several goroutines.
	Eval func(args []*big.Int) *big.Int
}

// Call returns the function's result for these arguments.
func (f *Function) Call(args ...*Expr) *Expr {
	return &Expr{Op: ExprCall, Sort: f.Result, Function: f, Args: args}
}

func (e *Expr) apply(op ExprOp, args ...*Expr) *Expr { return &Expr{Op: op, Sort: e.Sort, Args: args} }

// Add returns e + f.
func (e *Expr) Add(f *Expr) *Expr { return e.apply(ExprAdd, e, f) }

// Sub returns e - f.
func (e *Expr) Sub(f *Expr) *Expr { return e.apply(ExprSub, e, f) }

// Mul returns e * f.
func (e *Expr) Mul(f *Expr) *Expr { return e.apply(ExprMul, e, f) }

// Quo returns e / f, truncated. Division by 0 gives 0.
func (e *Expr) Quo(f *Expr) *Expr { return e.apply(ExprQuo, e, f) }

// Rem returns e - e / f * f.
func (e *Expr) Rem(f *Expr) *Expr { return e.apply(ExprRem, e, f) }

// Neg returns -e.
func (e *Expr) Neg() *Expr { return e.apply(ExprNeg, e) }

// Is returns whether e stands in the relation to f.
func (e *Expr) Is(r Relation, f *Expr) *Expr {
	return &Expr{Op: ExprCompare, Relation: r, Sort: Boolean(), Args: []*Expr{e, f}}
}

// Not returns the negation of e.
func (e *Expr) Not() *Expr { return e.apply(ExprNot, e) }

// And returns whether both e and f hold.
func (e *Expr) And(f *Expr) *Expr { return e.apply(ExprAnd, e, f) }

// Or returns whether e or f holds.
func (e *Expr) Or(f *Expr) *Expr { return e.apply(ExprOr, e, f) }

// Choose returns then if e holds, and else otherwise.
func (e *Expr) Choose(then, otherwise *Expr) *Expr { return then.apply(ExprChoose, e, then, otherwise) }

// Convert returns the integer e in another sort of integers, wrapped if it does not fit.
func (e *Expr) Convert(to *Sort) *Expr { return &Expr{Op: ExprConvert, Sort: to, Args: []*Expr{e}} }

// Field returns a field of the record e, counted from 0.
func (e *Expr) Field(index int) *Expr {
	return &Expr{Op: ExprField, Sort: e.part(index), Index: int32(index), Args: []*Expr{e}}
}

// Load returns the element of the array e at a key.
func (e *Expr) Load(key *Expr) *Expr {
	return &Expr{Op: ExprLoad, Sort: e.part(1), Args: []*Expr{e, key}}
}

// Store returns the array that is e, but for its element at a key.
func (e *Expr) Store(key, element *Expr) *Expr { return e.apply(ExprStore, e, key, element) }

// part returns a part of e's sort. If there is none, the checker reports the misuse.
func (e *Expr) part(i int) *Sort {
	if i < 0 || i >= len(e.Sort.Parts) {
		return e.Sort
	}
	return e.Sort.Parts[i]
}

// Equal reports whether e and f are the same tree, spelling aside.
func (e *Expr) Equal(f *Expr) bool { return new(exprComparison).equal(e, f) }

// An exprComparison of large expressions looks at the parts that they share only once.
type exprComparison struct {
	visits int
	seen   map[[2]*Expr]bool
}

func (c *exprComparison) equal(e, f *Expr) bool {
	if e == f || e == nil || f == nil {
		return e == f
	}
	const small = 256
	if c.visits++; c.visits == small {
		c.seen = map[[2]*Expr]bool{}
	}
	if pair := [2]*Expr{e, f}; c.seen[pair] {
		return true // the first difference ends the comparison
	} else if c.seen != nil {
		c.seen[pair] = true
	}
	v, w, g, h := e.Value, f.Value, e.Function, f.Function
	return e.Op == f.Op && e.Relation == f.Relation && e.Index == f.Index && e.Var == f.Var && e.Sort.Equal(f.Sort) &&
		(e.Op != ExprConst || v != nil && w != nil && v.Cmp(w) == 0) &&
		(e.Op != ExprCall || g != nil && h != nil && g.Name == h.Name && g.Opaque == h.Opaque) &&
		slices.EqualFunc(e.Args, f.Args, c.equal)
}
