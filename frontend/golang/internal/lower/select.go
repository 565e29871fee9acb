package lower

import (
	"cmp"
	"go/ast"
	"go/types"
	"math/big"
	"slices"
	"strings"

	"github.com/whilec/whilec/ir"
)

// An offer is a communication that a select is ready for, with the operands
// that it evaluates before it chooses.
type offer struct {
	operand
	clause *ast.CommClause
}

// selectStmt is one action that evaluates all offers, waits and communicates.
// It leaves its choice, and what it received, in a variable of its own.
func (f *function) selectStmt(s *ast.SelectStmt, name string) *ir.Stmt {
	offers := f.offers(s)
	all := &operand{usage: usage{traits: calls}}
	var forms, texts []string
	for _, o := range offers {
		all.add(&o.usage)
		forms, texts = append(forms, o.form), append(texts, f.clauseText(o.clause))
	}
	all.form = f.join("choose", forms...)
	choice := f.hiddenVariable(s, "select", types.Typ[types.Invalid])
	if len(offers) == 0 {
		return ir.Seq(f.effect(s, "select {}", "block"), f.synthetic(ir.Return(), s))
	}
	choose := f.store(s, "select { "+strings.Join(texts, "; ")+" }", []target{{variable: choice, declares: true}}, all)
	chosen := &operand{usage: usage{reads: []*variable{choice}}, form: string(choice.slot)}

	return ir.Seq(choose, f.within(&exit{node: s, name: name}, func() *ir.Stmt {
		arms := make([]arm, len(offers))
		for i, o := range offers {
			arms[i].clause = o.clause
			if i < len(offers)-1 {
				t := f.primitive(f.derived("choice", chosen), ir.Equal, big.NewInt(int64(i)), texts[i], "")
				arms[i].condition = &condition{node: o.clause, test: f.noted(t, o.clause, true)}
			}
			receive := ir.Skip()
			if assign, ok := o.clause.Comm.(*ast.AssignStmt); ok {
				value := &operand{usage: chosen.usage, form: f.join("received", chosen.form, o.form)}
				receive = f.store(assign, f.commText(assign), f.targets(assign.Lhs), value)
			}
			arms[i].body = ir.Seq(receive, f.block(o.clause.Body))
		}
		return f.chain(arms, true)
	}))
}

// offers returns the clauses with the default last. The others are sorted
// unless the order in which their operands are evaluated can matter.
func (f *function) offers(s *ast.SelectStmt) []*offer {
	var offers, fallback []*offer
	impure, changeable := 0, 0
	for _, clause := range s.Body.List {
		o := &offer{clause: clause.(*ast.CommClause)}
		var receive ast.Expr
		switch comm := o.clause.Comm.(type) {
		case *ast.SendStmt:
			o.form = f.join("send", f.expr(comm.Chan, &o.usage), f.expr(comm.Value, &o.usage))
		case *ast.ExprStmt:
			receive = comm.X
		case *ast.AssignStmt:
			receive = comm.Rhs[0]
		default:
			o.form, fallback = "default", append(fallback, o)
			continue
		}
		if receive != nil {
			o.form = f.join("receive", f.expr(ast.Unparen(receive).(*ast.UnaryExpr).X, &o.usage))
		}
		if !o.pure() {
			impure++
		}
		if !f.inert(&o.operand) {
			changeable++
		}
		offers = append(offers, o)
	}
	if impure == 0 || changeable == 1 {
		slices.SortStableFunc(offers, func(a, b *offer) int { return cmp.Compare(a.form, b.form) })
	}
	return append(offers, fallback...)
}

func (f *function) clauseText(clause *ast.CommClause) string {
	if clause.Comm == nil {
		return "default"
	}
	return "case " + f.commText(clause.Comm)
}

func (f *function) commText(s ast.Stmt) string {
	switch s := s.(type) {
	case *ast.SendStmt:
		return f.text(s.Chan) + " <- " + f.text(s.Value)
	case *ast.AssignStmt:
		return f.text(s.Lhs...) + " " + s.Tok.String() + " " + f.text(s.Rhs...)
	case *ast.ExprStmt:
		return f.text(s.X)
	}
	return ""
}
