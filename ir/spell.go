package ir

import (
	"fmt"
	"strconv"
)

// A speller writes expressions with the operators of the while-language.
type speller struct {
	// canonical asks for the spelling that only equal trees share, and not the author's.
	canonical bool
	limit     int // on the length, if not 0
	text      []byte
}

// maxShown bounds [Expr.String]: an expression that shares its parts may be
// exponentially long.
const maxShown = 1000

// String returns e as its author wrote it, cut short if it is very long.
func (e *Expr) String() string {
	s := speller{limit: maxShown}
	if s.expr(e); len(s.text) > s.limit {
		return string(s.text[:s.limit]) + "..."
	}
	return string(s.text)
}

// strength orders the operators from the tightest.
func strength(e *Expr) ExprOp {
	switch {
	case e.Op == ExprConst && e.Value.Sign() < 0:
		return ExprNeg
	case e.Op == ExprQuo || e.Op == ExprRem:
		return ExprMul
	case e.Op == ExprSub:
		return ExprAdd
	case e.Op > ExprChoose:
		return ExprCall
	}
	return e.Op
}

func (s *speller) write(text string) { s.text = append(s.text, text...) }

func (s *speller) expr(e *Expr) {
	if s.limit > 0 && len(s.text) > s.limit {
		return
	}
	switch e.Op {
	case ExprVar:
		s.write(string(e.Var))
	case ExprConst:
		s.constant(e)
	case ExprCall:
		s.call(e.Function.Name, e.Args)
	case ExprNeg:
		s.write("-")
		s.operand(e.Args[0], ExprNeg)
	case ExprNot:
		s.write("!")
		s.operand(e.Args[0], ExprCall)
	case ExprChoose:
		s.operand(e.Args[0], ExprOr)
		s.write(" ? ")
		s.operand(e.Args[1], ExprOr)
		s.write(" : ")
		s.operand(e.Args[2], ExprChoose)
	case ExprConvert, ExprRecord:
		s.call(e.Sort.String(), e.Args)
	case ExprField:
		s.operand(e.Args[0], ExprCall)
		s.write("." + strconv.Itoa(int(e.Index)))
	case ExprLoad, ExprStore:
		s.operand(e.Args[0], ExprCall)
		s.write("[")
		if s.expr(e.Args[1]); e.Op == ExprStore {
			s.write(" := ")
			s.expr(e.Args[2])
		}
		s.write("]")
	default:
		s.binary(e)
	}
}

func (s *speller) binary(e *Expr) {
	operator, left := [...]string{
		ExprMul: " * ", ExprQuo: " / ", ExprRem: " % ", ExprAdd: " + ", ExprSub: " - ", ExprAnd: " && ", ExprOr: " || ",
	}[e.Op], strength(e)
	if e.Op == ExprCompare {
		operator, left = [...]string{" != ", " == ", " < ", " >= ", " > ", " <= "}[e.Relation], ExprAdd
	}
	s.operand(e.Args[0], left)
	s.write(operator)
	s.operand(e.Args[1], strength(e)-1)
}

func (s *speller) constant(e *Expr) {
	switch {
	case !s.canonical && e.Text != "":
		s.write(e.Text)
	case e.Sort.Kind == SortInteger, !s.canonical && e.Sort.IsInteger():
		s.text = e.Value.Append(s.text, 10)
	case !s.canonical && e.Sort.Kind == SortBoolean:
		s.write(strconv.FormatBool(e.Value.Sign() != 0))
	case isString(e):
		s.text = strconv.AppendQuote(s.text, string(e.Value.Bytes()[1:]))
	default:
		s.text = fmt.Appendf(s.text, "%v#%v", e.Sort, e.Value)
	}
}

// isString reports whether the constant e is a string of the while-language,
// whose code is the byte 1 followed by its own bytes.
func isString(e *Expr) bool {
	return e.Sort.Kind == SortAbstract && e.Sort.Name == "string" && e.Value.Sign() > 0 && e.Value.BitLen()%8 == 1
}

// operand writes e, in parentheses if it binds more loosely than loosest.
func (s *speller) operand(e *Expr, loosest ExprOp) {
	if strength(e) <= loosest && (s.canonical || !e.Parenthesized) {
		s.expr(e)
		return
	}
	s.write("(")
	s.expr(e)
	s.write(")")
}

func (s *speller) call(name string, args []*Expr) {
	s.write(name + "(")
	for i, arg := range args {
		if i > 0 {
			s.write(", ")
		}
		s.expr(arg)
	}
	s.write(")")
}

// spell returns a Name, and the Text that goes with it.
func spell(write func(*speller)) (name, text string) {
	canonical, written := speller{canonical: true}, speller{}
	write(&canonical)
	write(&written)
	if name, text = string(canonical.text), string(written.text); name == text {
		text = ""
	}
	return name, text
}
