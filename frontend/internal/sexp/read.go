// Package sexp reads and prints GKAT programs as s-expressions, the format of
// the rust-gkat checker.
//
//	test    = 0 | 1 | name | (not test) | (and test test...) | (or test test...)
//	program = name | (test test) | (seq program program...)
//	        | (if test program program) | (while test program)
//	pair    = program program [(equiv 0) | (equiv 1)]
//
// Reading a generated file costs more than deciding it, so the reader goes
// straight over the bytes. It takes nodes from slabs, and
// handles a word of up to eight bytes as one integer. Whatever is rare (long
// or quoted names, comments, errors) stays off that path.
package sexp

import (
	"bytes"

	"github.com/whilec/whilec/frontend/internal/slab"
	"github.com/whilec/whilec/ir"
)

// MaxDepth is the deepest nesting of parentheses that is read or printed.
const MaxDepth = 500_000

// A File is one program, or a pair with perhaps the verdict expected of it.
type File struct {
	Programs []*ir.Program
	Expected *bool // whether the pair is said to be equivalent
}

// Read parses UTF-8 text that has no byte-order mark. The result does not
// refer to text. An error is an [*ir.Error].
func Read(text []byte) (*File, error) { return newReader(text).read() }

// ReadPlain is [Read] for programs that will only be compared. All their skips are one
// node, and they share names, unless quotes may give those another meaning.
func ReadPlain(text []byte, shared *Names) (*File, error) {
	r := newReader(text)
	if r.skipped = ir.Skip(); bytes.IndexByte(text, '"') < 0 {
		r.names = shared
	}
	return r.read()
}

func (r *reader) read() (*File, error) {
	file := r.file()
	if r.err != nil {
		return nil, r.err
	}
	if r.quotes {
		r.names.describe()
	}
	return file, nil
}

// A reader's methods return nil once they have set err.
type reader struct {
	scanner
	names     *Names
	recent    [1 << cacheBits]name
	quotes    bool // a name was quoted
	stmts     slab.Of[ir.Stmt]
	tests     slab.Of[ir.Test]
	parts     lists[ir.Stmt]
	args      lists[ir.Test]
	zero, one *ir.Test
	err       *ir.Error
	latest    *name      // of the latest primitive test
	skipped   *ir.Stmt   // if set, stands for every skip
	noElse    []*ir.Stmt // the skips that are the second arm of an if
}

func newReader(text []byte) *reader {
	return &reader{
		scanner: scanner{text: text, line: 1},
		names:   new(Names),
		zero:    ir.False(),
		one:     ir.True(),
	}
}

func (r *reader) file() *File {
	file := &File{}
	for r.skip(); r.at < len(r.text) || len(file.Programs) == 0; r.skip() {
		switch {
		case r.peek() == ')':
			r.failf(r.pos(), "this ) closes nothing")
		case file.Expected != nil:
			r.expected("the end of the file after the expected verdict")
		case r.opens(wordEquiv):
			file.Expected = r.verdict(len(file.Programs))
		case len(file.Programs) == 2:
			r.expected("(equiv 0), (equiv 1) or the end of the file after two programs")
		default:
			file.Programs = append(file.Programs, &ir.Program{Body: r.program()})
		}
		if r.err != nil {
			return nil
		}
	}
	r.handOut(file.Programs)
	r.unplace(r.noElse)
	return file
}

func (r *reader) verdict(programs int) *bool {
	f := form{r.pos(), wordEquiv}
	if programs != 2 {
		r.failf(f.pos, "(equiv ...) must follow two programs")
		return nil
	}
	r.head()
	r.skip()
	w, end := r.word()
	if w != wordZero && w != wordOne {
		r.expected("0 or 1")
		return nil
	}
	r.at = end
	r.close(f)
	return new(w == wordOne)
}

// A form is a list whose closing parenthesis is still to come.
type form struct {
	pos  ir.Pos
	head word
}

// An unfinished statement waits for its parts, of which it needs at least some.
type unfinished struct {
	stmt        *ir.Stmt
	head        word
	base, least int32 // base is the height of the parts when it began
}

// program reads the one that starts at the next byte. It keeps a stack of its
// own, which takes a tenth of the room that recursion would.
func (r *reader) program() *ir.Stmt {
	var stack []unfinished
	for {
		s := r.stmts.Next()
		s.Pos = r.pos()
		if r.begin(s.Pos); r.peek() == '(' {
			if stack, s = slab.Push(stack, r.open(s, len(stack))), nil; r.err != nil {
				return nil
			}
		} else if n := r.name("a program"); n != nil {
			s.Kind, s.Action = ir.KindAction, r.node(n, asAction).action
		} else {
			return nil
		}
		for {
			if len(stack) == 0 {
				return s
			} else if s != nil {
				r.parts.open = slab.Push(r.parts.open, s)
			}
			top := &stack[len(stack)-1]
			f := form{top.stmt.Pos, top.head}
			if int32(len(r.parts.open))-top.base < top.least || f.head == wordSeq && r.skip() != ')' {
				if !r.operand(f) {
					return nil
				}
				break
			}
			if !r.close(f) {
				return nil
			}
			s, stack = r.finish(top), stack[:len(stack)-1]
		}
	}
}

// open reads a list, inside depth others, as far as its first part.
func (r *reader) open(s *ir.Stmt, depth int) unfinished {
	if depth >= MaxDepth {
		r.err = tooDeep(s.Pos)
		return unfinished{}
	}
	u := unfinished{s, r.head(), int32(len(r.parts.open)), 2}
	switch u.head {
	case wordSeq:
		return u
	case wordIf:
		s.Kind = ir.KindIf
	case wordWhile:
		s.Kind, u.least = ir.KindWhile, 1
	case wordTest:
		s.Kind, u.least = ir.KindAssert, 0
	default:
		r.badHead(form{s.Pos, u.head}, "seq, if, while or test")
		return u
	}
	s.Cond = r.test(form{s.Pos, u.head}, depth+1)
	return u
}

func (r *reader) finish(u *unfinished) *ir.Stmt {
	s := u.stmt
	r.end(s.Pos)
	switch s.Parts = r.parts.finish(int(u.base)); {
	case s.Kind == ir.KindAssert && s.Cond == r.one: // the format's way to write skip
		if s.Kind, s.Cond = ir.KindSeq, nil; r.skipped != nil {
			r.stmts.Undo()
			return r.skipped
		}
	case s.Kind == ir.KindIf && r.skipped == nil && s.Else().IsSkip():
		r.noElse = append(r.noElse, s.Else())
	}
	return s
}

// test reads a test that is an operand of outer.
func (r *reader) test(outer form, depth int) *ir.Test {
	switch c := r.skip(); c {
	case '(':
	case ')', 0:
		if !r.operand(outer) {
			return nil
		}
		fallthrough
	default:
		return r.leaf()
	}
	if depth >= MaxDepth {
		r.err = tooDeep(r.pos())
		return nil
	}
	f := form{pos: r.pos()}
	switch f.head = r.head(); f.head {
	case wordAnd:
		return r.junction(ir.OpAnd, f, depth+1)
	case wordOr:
		return r.junction(ir.OpOr, f, depth+1)
	case wordNot:
		arg := r.test(f, depth+1)
		if arg == nil || !r.close(f) {
			return nil
		}
		return r.negation(arg)
	}
	r.badHead(f, "not, and or or")
	return nil
}

func (r *reader) junction(op ir.Op, f form, depth int) *ir.Test {
	base := len(r.args.open)
	for count := 0; count < 2 || r.skip() != ')'; count++ {
		arg := r.test(f, depth)
		if arg == nil {
			return nil
		}
		r.args.open = slab.Push(r.args.open, arg)
	}
	r.at++
	t := r.tests.Next()
	t.Op, t.Args = op, r.args.finish(base)
	return t
}

func (r *reader) negation(arg *ir.Test) *ir.Test {
	if arg.Op == ir.OpPrimitive {
		return r.node(r.latest, asNegation).negation
	}
	t := r.tests.Next()
	t.Op, t.Args = ir.OpNot, r.args.store.Take(1)
	t.Args[0] = arg
	return t
}

func (r *reader) leaf() *ir.Test {
	if c := r.peek(); c == '0' || c == '1' {
		switch w, end := r.word(); w {
		case wordZero:
			r.at = end
			return r.zero
		case wordOne:
			r.at = end
			return r.one
		}
	}
	if r.latest = r.name("a test"); r.latest == nil {
		return nil
	}
	return r.node(r.latest, asTest).test
}

// operand moves to the next operand of f, which must have one.
func (r *reader) operand(f form) bool {
	if r.skip() != ')' && r.at < len(r.text) {
		return true
	}
	r.misshapen(f, "too few")
	return false
}

// close moves past the end of f, which must have no further operand.
func (r *reader) close(f form) bool {
	if r.skip() == ')' {
		r.at++
		return true
	}
	r.misshapen(f, "too many")
	return false
}

// Looks reports whether text is meant as s-expressions rather than as the
// while-language. Text that is valid in both, such as one name a line, is not.
func Looks(text []byte) bool {
	s := scanner{text: text, line: 1}
	c := s.skip()
	if c == '"' || c == '(' && len(s.comments) == 0 {
		return true
	}
	// To the while-language a comment is a spare semicolon and then code.
	if s.opens(wordSeq) || s.opens(wordIf) || s.opens(wordWhile) || s.opens(wordTest) {
		return true
	}
	// Only a pair can start with a bare name and go on.
	file, err := Read(text)
	if err != nil || len(file.Programs) < 2 {
		return false
	}
	second := file.Programs[1].Body
	return file.Expected != nil || second.Kind != ir.KindAction || !isPlain(second.Action.Name)
}
