package sexp

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/whilec/whilec/ir"
)

func (r *reader) failf(pos ir.Pos, format string, args ...any) {
	r.err = &ir.Error{Pos: pos, Message: fmt.Sprintf(format, args...)}
}

func tooDeep(pos ir.Pos) *ir.Error {
	return &ir.Error{Pos: pos, Message: "nesting is deeper than the limit of 500,000 for s-expressions"}
}

func (r *reader) expected(what string) {
	r.failf(r.pos(), "expected %s, found %s", what, r.found())
}

// found describes the next token, briefly.
func (r *reader) found() string {
	token := r.token()
	switch {
	case r.at == len(r.text):
		return "the end of the file"
	case len(token) == 0:
		return strconv.Quote(string(r.peek()))
	case utf8.RuneCount(token) > 40:
		return fmt.Sprintf("%.40q...", token)
	}
	return strconv.Quote(string(token))
}

// misshapen reports that f ends too soon, too late or never.
func (r *reader) misshapen(f form, amount string) {
	if r.at == len(r.text) {
		r.failf(f.pos, "this (%v is never closed: the file ends before its )", f.head)
		return
	}
	r.failf(r.pos(), "%s operands for the (%v at %v: write %s", amount, f.head, f.pos, shape(f.head.String()))
}

// badHead reports the word just read, which cannot start a list here.
func (r *reader) badHead(f form, allowed string) {
	head := f.head.String()
	r.at -= len(head)
	r.expected(allowed + " after (")
	switch f.head {
	case wordNot, wordAnd, wordOr:
		r.err.Message += "; to use a test as a program, write (test (" + head + " ...))"
	case wordSeq, wordIf, wordWhile, wordTest:
		r.err.Message += "; a test must stand here, not a program"
	}
}

func (r *reader) badName(what string) {
	r.expected(what)
	switch token := string(r.token()); {
	case token == "":
	case token == "0" || token == "1":
		r.err.Message += "; as a program it is written (test " + token + ")"
	case shape(token) != "":
		r.err.Message += "; write " + shape(token) + ", or put it in double quotes if it is a name"
	case !utf8.ValidString(token):
		r.err.Message += ", which is not valid UTF-8"
	case token[0] == '\x1b':
		r.err.Message += "; that is a terminal's colour code, so save the text without colours"
	case strings.ContainsAny(token, "“”„«»‘’"):
		r.err.Message += `; write plain " quotes in place of typographic ones`
	case strings.HasPrefix(token, "//") || token[0] == '#':
		r.err.Message += "; in an s-expression a comment begins with ;"
	default:
		r.err.Message += "; a name that is no plain identifier is written in double quotes"
	}
}
