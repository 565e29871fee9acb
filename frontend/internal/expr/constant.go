package expr

import "math/big"

// maxFoldBits keeps folding linear in the length of an expression. Taking a
// constant for an unknown value loses facts, but invents none.
const maxFoldBits = 1 << 12

// Constant returns the value of e, or nil if e names a variable, makes a call
// or computes with numbers too large to fold.
func (e *Expr) Constant() *big.Int {
	switch e.Kind {
	case Number:
		return numeral(e.Text)
	case Minus:
		if n := e.Args[0].Constant(); n != nil {
			return n.Neg(n)
		}
	case Sum, Product:
		total := e.Args[0].Constant()
		for i, arg := range e.Args[1:] {
			if total == nil || total.BitLen() > maxFoldBits {
				return nil
			}
			n := arg.Constant()
			if n == nil || n.BitLen() > maxFoldBits {
				return nil
			}
			Apply(total, e.Text[i], n)
		}
		return total
	}
	return nil
}

// Apply sets x to x op y, for op one of + - * / %. Division truncates, x / 0 is
// 0 and x % 0 is x.
func Apply(x *big.Int, op byte, y *big.Int) {
	switch {
	case op == '+':
		x.Add(x, y)
	case op == '-':
		x.Sub(x, y)
	case op == '*':
		x.Mul(x, y)
	case op == '/' && y.Sign() == 0:
		x.SetInt64(0)
	case op == '/':
		x.Quo(x, y)
	case y.Sign() != 0:
		x.Rem(x, y)
	}
}
