package sexp

import (
	"strconv"

	"github.com/whilec/whilec/ir"
)

const (
	lineWidth = 100
	maxLevel  = 20 // deeper lists are indented no further, so output stays linear
)

// Append appends p and a line end to dst. It returns an [*ir.Error] for what
// s-expressions cannot say: jumps, do loops and private variables.
func Append(dst []byte, p *ir.Program) ([]byte, error) {
	if len(p.Private) > 0 {
		d := p.Private[0]
		return nil, &ir.Error{Pos: d.Pos, Message: "s-expressions have no private variables, so " +
			string(d.Var) + " cannot be written; use --emit=while"}
	}
	if jump := p.Body.FirstJump(); jump != nil {
		return nil, &ir.Error{Pos: jump.Pos, Message: "s-expressions have no jumps or do loops; " +
			"remove them first with `whilec structure`"}
	}
	w := printer{out: dst, lineStart: len(dst), comments: inPrintOrder(p)}
	w.stmt(p.Body, 0)
	if w.err != nil {
		return nil, w.err
	}
	w.newLine(0)
	for _, c := range w.comments {
		for _, line := range commentLines(c.Text) {
			w.out = append(append(w.out, line...), '\n')
		}
	}
	return w.out, nil
}

// AppendFile appends the programs of f and its expected verdict to dst, with
// blank lines between them.
func AppendFile(dst []byte, f *File) ([]byte, error) {
	for i, p := range f.Programs {
		if i > 0 {
			dst = append(dst, '\n')
		}
		var err error
		if dst, err = Append(dst, p); err != nil {
			return nil, err
		}
	}
	switch {
	case f.Expected == nil:
		return dst, nil
	case *f.Expected:
		return append(dst, "\n(equiv 1)\n"...), nil
	}
	return append(dst, "\n(equiv 0)\n"...), nil
}

// A printer puts a list on one line if it fits. Otherwise each program in it
// gets a line, and tests fill lines.
type printer struct {
	out       []byte
	lineStart int
	comments  []ir.Comment // not yet printed
	beside    string       // the comment that will end this line
	pos       ir.Pos       // of the statement being printed
	err       *ir.Error
}

func (p *printer) stmt(s *ir.Stmt, level int) {
	s = unwrap(s)
	p.annotate(s.Pos, level)
	p.pos = s.Pos
	p.list(s, level, p.stmtRoom(s, p.room()) >= 0)
}

func (p *printer) list(s *ir.Stmt, level int, flat bool) {
	if s.Kind == ir.KindAction {
		p.out = appendName(p.out, s.Action.Name)
		return
	}
	if !p.open(stmtHead(s), level) {
		return
	}
	if s.Cond != nil {
		p.out = append(p.out, ' ')
		p.test(s.Cond, level+1)
	}
	for _, part := range s.Parts {
		if flat {
			p.out = append(p.out, ' ')
			p.list(unwrap(part), level+1, true)
		} else {
			p.newLine(level + 1)
			p.stmt(part, level+1)
		}
	}
	p.out = append(p.out, ')')
}

func (p *printer) test(t *ir.Test, level int) {
	switch {
	case t.Op == ir.OpPrimitive:
		p.out = appendName(p.out, t.Primitive.Name)
	case len(t.Args) == 0:
		p.out = append(p.out, testHead(t)...)
	case len(t.Args) == 1 && t.Op != ir.OpNot:
		p.test(t.Args[0], level)
	case p.open(testHead(t), level):
		for i, arg := range t.Args {
			if room := p.room(); room <= 0 || i > 0 && testRoom(arg, room-1) < 0 {
				p.newLine(level + 1)
			} else {
				p.out = append(p.out, ' ')
			}
			p.test(arg, level+1)
		}
		p.out = append(p.out, ')')
	}
}

// open starts a list, unless it would be too deep to read back.
func (p *printer) open(head string, level int) bool {
	if level >= MaxDepth && p.err == nil {
		p.err = tooDeep(p.pos)
	}
	p.out = append(append(p.out, '('), head...)
	return p.err == nil
}

func (p *printer) newLine(level int) {
	if p.beside != "" {
		p.out = append(append(p.out, ' '), p.beside...)
		p.beside = ""
	}
	p.out = append(p.out, '\n')
	p.indent(level)
}

func (p *printer) indent(level int) {
	p.lineStart = len(p.out)
	for range min(level, maxLevel) {
		p.out = append(p.out, ' ', ' ')
	}
}

func (p *printer) room() int { return lineWidth - (len(p.out) - p.lineStart) }

// stmtRoom returns what is left of room after s on one line. It stops as soon
// as that is negative, as it is when s has a comment inside.
func (p *printer) stmtRoom(s *ir.Stmt, room int) int {
	if s = unwrap(s); p.due(s.Pos) {
		return -1
	}
	if s.Kind == ir.KindAction {
		return nameRoom(s.Action.Name, room)
	}
	room -= len(stmtHead(s)) + len("()")
	if s.Cond != nil {
		room = testRoom(s.Cond, room-1)
	}
	for i := 0; i < len(s.Parts) && room >= 0; i++ {
		room = p.stmtRoom(s.Parts[i], room-1)
	}
	return room
}

func testRoom(t *ir.Test, room int) int {
	switch {
	case t.Op == ir.OpPrimitive:
		return nameRoom(t.Primitive.Name, room)
	case len(t.Args) == 0:
		return room - 1
	}
	room -= len(testHead(t)) + len("()")
	for i := 0; i < len(t.Args) && room >= 0; i++ {
		room = testRoom(t.Args[i], room-1)
	}
	return room
}

func nameRoom(name string, room int) int {
	if len(name) > room {
		return -1
	}
	var buffer [lineWidth]byte
	return room - len(appendName(buffer[:0], name))
}

func appendName(dst []byte, name string) []byte {
	if isPlain(name) {
		return append(dst, name...)
	}
	return strconv.AppendQuote(dst, name)
}

// unwrap opens sequences of one part, which the format cannot write.
func unwrap(s *ir.Stmt) *ir.Stmt {
	for s.Kind == ir.KindSeq && len(s.Parts) == 1 {
		s = s.Parts[0]
	}
	return s
}

func stmtHead(s *ir.Stmt) string {
	switch {
	case s.Kind == ir.KindIf:
		return "if"
	case s.Kind == ir.KindWhile:
		return "while"
	case s.Kind == ir.KindAssert:
		return "test"
	case len(s.Parts) > 0:
		return "seq"
	}
	return "test 1" // skip, or a label that nothing jumps to
}

func testHead(t *ir.Test) string {
	return [...]string{ir.OpFalse: "0", ir.OpTrue: "1", ir.OpNot: "not", ir.OpAnd: "and", ir.OpOr: "or"}[t.Op]
}
