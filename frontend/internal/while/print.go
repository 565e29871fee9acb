package while

import (
	"fmt"
	"strconv"

	"github.com/whilec/whilec/frontend/internal/expr"
	"github.com/whilec/whilec/ir"
)

// Append appends p, which must be well formed, in the canonical layout. An
// error is an [*ir.Error].
func Append(dst []byte, p *ir.Program) ([]byte, error) {
	w := &printer{layout: layout{out: dst, fresh: true}, notes: newNotes(p)}
	w.orphans(w.notes.first)
	for _, d := range p.Private {
		if d.Value == nil || !expr.IsName(string(d.Var)) {
			return nil, &ir.Error{Pos: d.Pos, Message: fmt.Sprintf(
				"the while-language cannot declare %q: a private variable needs a plain name and a first value", d.Var)}
		}
		own := w.begin(d.Pos)
		w.out = fmt.Appendf(w.out, "var %s = %v", d.Var, d.Value)
		w.endSimple(own)
	}
	w.arm(p.Body, w.notes.last)
	return w.out, nil
}

type printer struct {
	layout
	notes *notes
}

// arm prints a body and the comments that end it. An empty body is spelt skip.
func (w *printer) arm(s *ir.Stmt, last []ir.Comment) {
	printed := w.statements(s)
	w.ownLines(last)
	if w.depth == 0 {
		w.orphans(w.notes.allOrphans())
	}
	if !printed {
		w.startLine()
		w.out = append(w.out, "skip\n"...)
	}
}

// isShown reports whether s takes a line. A skip does if it is in the source.
func isShown(s *ir.Stmt) bool { return s.Kind != ir.KindSeq || s.IsSkip() && s.Pos != ir.Pos{} }

func (w *printer) statements(s *ir.Stmt) (printed bool) {
	if isShown(s) {
		w.statement(s)
		return true
	}
	for _, part := range s.Parts {
		printed = w.statements(part) || printed
	}
	return printed
}

// begin starts the line of the statement at pos, and returns its comments.
func (w *printer) begin(pos ir.Pos) *placed {
	own := w.notes.take(pos)
	w.ownLines(own[ir.Above])
	w.orphans(w.notes.orphansBefore(pos))
	w.startLine()
	return own
}

func (w *printer) ownLines(comments []ir.Comment) {
	for _, c := range comments {
		w.orphans(w.notes.orphansBefore(c.Pos))
		w.ownLine(c.Text)
	}
}

func (w *printer) orphans(comments []ir.Comment) {
	for _, c := range comments {
		w.ownLine(c.Text)
	}
}

// endSimple ends a statement of one line. It may have the comments of the
// compound statement that a pass made it from.
func (w *printer) endSimple(own *placed) {
	w.endLine(own[ir.Beside])
	for _, comments := range own[ir.EndOfBody:] {
		w.ownLines(comments)
	}
}

func (w *printer) statement(s *ir.Stmt) {
	own := w.begin(s.Pos)
	switch s.Kind {
	case ir.KindIf:
		w.chain(s, own)
	case ir.KindWhile, ir.KindDoWhile:
		w.loop(s, own)
	default:
		w.out = appendSimple(w.out, s)
		w.endSimple(own)
	}
}

func (w *printer) loop(s *ir.Stmt, own *placed) {
	if s.Kind == ir.KindWhile {
		w.out = AppendTest(append(w.out, "while "...), s.Cond)
	} else {
		w.out = append(w.out, "do"...)
	}
	w.open(own[ir.Beside])
	w.arm(s.Body(), own[ir.EndOfBody])
	w.ownLines(own[ir.EndOfElse])
	w.close()
	if s.Kind == ir.KindDoWhile {
		w.out = AppendTest(append(w.out, " while "...), s.Cond)
	}
	w.endLine(own[ir.AfterEnd])
}

// chain prints an if, and the ifs that are alone in its else, at one depth. An
// else that has comments keeps its braces, or they would fall into an inner arm.
func (w *printer) chain(s *ir.Stmt, own *placed) {
	var endOfElse, afterEnd []ir.Comment
	for {
		w.out = AppendTest(append(w.out, "if "...), s.Cond)
		w.open(own[ir.Beside])
		w.arm(s.Then(), own[ir.EndOfBody])
		w.close()
		endOfElse = append(endOfElse, own[ir.EndOfElse]...)
		afterEnd = append(afterEnd, own[ir.AfterEnd]...)
		first, count := firstShown(s.Else())
		if count != 1 || first.Kind != ir.KindIf || hasText(own[ir.EndOfElse]) || w.notes.hasAbove(first.Pos) {
			if count > 0 || len(endOfElse) > 0 {
				w.out = append(w.out, " else"...)
				w.open(nil)
				w.arm(s.Else(), inSourceOrder(endOfElse))
				w.close()
			}
			w.endLine(inSourceOrder(afterEnd))
			return
		}
		w.out = append(w.out, " else "...)
		s, own = first, w.notes.take(first.Pos)
	}
}

// firstShown returns the first statement of s that takes a line, and whether
// there are none, one, or two and more.
func firstShown(s *ir.Stmt) (first *ir.Stmt, count int) {
	if isShown(s) {
		return s, 1
	}
	for _, part := range s.Parts {
		shown, n := firstShown(part)
		if count == 0 {
			first = shown
		}
		if count += n; count > 1 {
			break
		}
	}
	return first, count
}

func appendSimple(dst []byte, s *ir.Stmt) []byte {
	switch s.Kind {
	case ir.KindAction:
		if a := s.Action; a.Effect != nil || a.Text == a.Name+"()" {
			return append(dst, a.String()...)
		}
		if dialectAdvice(s.Action.Name) != "" {
			return strconv.AppendQuote(dst, s.Action.Name)
		}
		return appendName(dst, s.Action.Name)
	case ir.KindAssert:
		if s.IsFail() {
			return append(dst, "fail"...)
		}
		return AppendTest(append(dst, "assert "...), s.Cond)
	case ir.KindBreak:
		return append(dst, "break"...)
	case ir.KindContinue:
		return append(dst, "continue"...)
	case ir.KindReturn:
		return append(dst, "return"...)
	case ir.KindGoto:
		return appendName(append(dst, "goto "...), s.Label)
	case ir.KindLabel:
		return append(appendName(dst, s.Label), ':')
	}
	return append(dst, "skip"...)
}

func appendName(dst []byte, name string) []byte {
	if expr.IsName(name) {
		return append(dst, name...)
	}
	return strconv.AppendQuote(dst, name)
}

// AppendTest appends t as a condition.
func AppendTest(dst []byte, t *ir.Test) []byte { return appendOperand(dst, t, ir.OpOr) }

// appendOperand appends t as an operand of the connective parent.
func appendOperand(dst []byte, t *ir.Test, parent ir.Op) []byte {
	switch {
	case t.Op == ir.OpFalse:
		return append(dst, "false"...)
	case t.Op == ir.OpTrue:
		return append(dst, "true"...)
	case t.Op == ir.OpPrimitive:
		return appendPrimitive(dst, t.Primitive, parent == ir.OpNot)
	case t.Op == ir.OpNot:
		return appendOperand(append(dst, '!'), t.Args[0], ir.OpNot)
	case len(t.Args) == 1:
		return appendOperand(dst, t.Args[0], parent)
	case t.Op > parent:
		return append(AppendTest(append(dst, '('), t), ')')
	}
	connective := " && "
	if t.Op == ir.OpOr {
		connective = " || "
	}
	for i, arg := range t.Args {
		if i > 0 {
			dst = append(dst, connective...)
		}
		if t.Op == ir.OpOr && arg.Op == ir.OpAnd && arg.Parenthesized {
			dst = append(AppendTest(append(dst, '('), arg), ')')
		} else {
			dst = appendOperand(dst, arg, t.Op)
		}
	}
	return dst
}

func appendPrimitive(dst []byte, p *ir.Primitive, negated bool) []byte {
	if p.Subject == nil {
		return appendName(dst, p.Name)
	}
	// The grammar reads !x < 3 as !(x < 3), but a C programmer would not.
	if negated && hasOperator(p.String()) {
		return append(append(append(dst, '('), p.String()...), ')')
	}
	return append(dst, p.String()...)
}

// hasOperator reports whether text has a space outside parentheses, as every binary operator does.
func hasOperator(text string) bool {
	depth := 0
	for _, r := range text {
		switch {
		case r == '(':
			depth++
		case r == ')':
			depth--
		case r == ' ' && depth == 0:
			return true
		}
	}
	return false
}
