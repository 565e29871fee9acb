package sexp

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/whilec/whilec/frontend/internal/expr"
	"github.com/whilec/whilec/frontend/internal/slab"
	"github.com/whilec/whilec/frontend/internal/while"
	"github.com/whilec/whilec/ir"
)

// A name holds the nodes that all its uses share, each made on first use.
type name struct {
	text           string
	action         *ir.Action
	test, negation *ir.Test
}

func (t *names) asAction(n *name) *ir.Action {
	if n.action == nil {
		n.action = t.actions.New(ir.Action{Name: n.text})
	}
	return n.action
}

func (r *reader) asTest(n *name) *ir.Test {
	if n.test == nil {
		n.test = r.tests.New(*ir.Holds(r.primitives.New(ir.Primitive{Name: n.text})))
	}
	return n.test
}

// names finds a name by its text, through a cache of the words seen lately.
type names struct {
	byText     slab.Table[name]
	texts      strings.Builder // of the latest names, in a row
	actions    slab.Of[ir.Action]
	primitives slab.Of[ir.Primitive]
	quotes     bool // a name was quoted
	recent     [1 << cacheBits]struct {
		word word
		name *name
	}
}

const cacheBits = 11

func (t *names) intern(text []byte) *name {
	if n := t.byText.Get(string(text)); n != nil {
		return n
	}
	if t.texts.Len()+len(text) > t.texts.Cap() {
		t.texts = strings.Builder{}
		t.texts.Grow(max(len(text), 1<<10))
	}
	t.texts.Write(text)
	kept := t.texts.String()[t.texts.Len()-len(text):]
	n, _ := t.byText.Intern(kept)
	n.text = kept
	return n
}

// name reads a name, which is the remaining way to write what.
func (r *reader) name(what string) *name {
	w, end := r.word()
	slot := &r.recent[w*0x9e3779b97f4a7c15>>(64-cacheBits)]
	if slot.word == w && w != 0 {
		r.at = end
		return slot.name
	}
	if r.peek() == '"' {
		return r.quoted()
	}
	token := r.token()
	if !isPlain(string(token)) {
		r.badName(what)
		return nil
	}
	r.advance(token)
	slot.word, slot.name = w, r.intern(token)
	return slot.name
}

// quoted reads a name in double quotes, with the escapes of Go.
func (r *reader) quoted() *name {
	end, escaped := r.at+1, false
	for ; end < len(r.text) && r.text[end] != '\n' && r.text[end] != '\r'; end++ {
		if r.text[end] == '"' && !escaped {
			return r.unquote(r.text[r.at : end+1])
		}
		escaped = r.text[end] == '\\' && !escaped
	}
	r.failf(r.pos(), "this quoted name is not closed on its line")
	return nil
}

func (r *reader) unquote(token []byte) *name {
	text, err := strconv.Unquote(string(token))
	switch {
	case !utf8.Valid(token): // Unquote would make different names the same
		r.failf(r.pos(), "this quoted name is not valid UTF-8")
	case err != nil:
		r.failf(r.pos(), `this quoted name has an unknown escape: write \\ for a backslash and \" for a quote`)
	case text == "":
		r.failf(r.pos(), "a name cannot be empty")
	default:
		r.advance(token)
		r.quotes = true
		return r.intern([]byte(text))
	}
	return nil
}

// describe gives the names the meanings that they have in the while-language.
// Unless one spells an action or a test, that tells the checker nothing.
func (t *names) describe() {
	var spellings while.Spellings
	lowering, spelt := expr.NewLowering(nil), false
	for text, n := range t.byText.All() {
		if n.action != nil {
			*n.action = *spellings.Action(lowering, text)
			spelt = spelt || n.action.Effect != nil
		}
		spelt = spelt || n.test != nil && spellings.Test(text).Kind != expr.Quoted
	}
	if !spelt {
		return
	}
	for text, n := range t.byText.All() {
		if n.test != nil {
			*n.test = *lowering.Test(spellings.Test(text))
		}
	}
}

// isPlain reports whether a name needs no quotes.
func isPlain(text string) bool {
	for i, r := range text {
		if r != '_' && !unicode.IsLetter(r) && (i == 0 || !unicode.IsDigit(r) && !unicode.IsMark(r)) {
			return false
		}
	}
	return text != "" && shape(text) == ""
}

// shape says how the list that starts with a keyword is written. It returns ""
// for any other word.
func shape(keyword string) string {
	switch keyword {
	case "seq":
		return "(seq PROGRAM PROGRAM...)"
	case "if":
		return "(if TEST PROGRAM PROGRAM)"
	case "while":
		return "(while TEST PROGRAM)"
	case "test":
		return "(test TEST)"
	case "not":
		return "(not TEST)"
	case "and":
		return "(and TEST TEST...)"
	case "or":
		return "(or TEST TEST...)"
	case "equiv":
		return "(equiv 0) or (equiv 1)"
	}
	return ""
}
