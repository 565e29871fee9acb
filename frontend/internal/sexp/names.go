package sexp

import (
	"strconv"
	"unicode"
	"unicode/utf8"

	"github.com/whilec/whilec/frontend/internal/expr"
	"github.com/whilec/whilec/frontend/internal/slab"
	"github.com/whilec/whilec/frontend/internal/while"
	"github.com/whilec/whilec/ir"
)

// Names holds the nodes that all uses of a name share. Readers that work at the same
// time may share it. The zero value is empty.
type Names struct{ slab.Sharded[nameStore] }

type nameStore struct {
	byText     slab.Table[nodes]
	texts      slab.Texts
	actions    slab.Of[ir.Action]
	primitives slab.Of[ir.Primitive]
	tests      slab.Of[ir.Test]
	args       slab.Of[*ir.Test]
}

// The nodes of a name are each made on first use.
type nodes struct {
	action         *ir.Action
	test, negation *ir.Test
}

type use uint8

const (
	asAction use = iota
	asTest
	asNegation
)

// nodesOf returns those of a name, among them the one for a use.
func (t *Names) nodesOf(text []byte, u use) nodes {
	shard := slab.Lock(&t.Sharded, text)
	defer shard.Unlock()
	s := &shard.Store
	n := s.byText.Get(string(text))
	var kept string
	switch {
	case n == nil:
		kept = s.texts.Keep(string(text))
		n, _ = s.byText.Intern(kept)
	case n.action != nil:
		kept = n.action.Name
	default:
		kept = n.test.Primitive.Name
	}
	if u == asAction && n.action == nil {
		n.action = s.actions.New(ir.Action{Name: kept})
	}
	if u >= asTest && n.test == nil {
		n.test = s.tests.New(*ir.Holds(s.primitives.New(ir.Primitive{Name: kept})))
	}
	if u == asNegation && n.negation == nil {
		n.negation = s.tests.New(ir.Test{Op: ir.OpNot, Args: s.args.List(n.test)})
	}
	return *n
}

// A name is a reader's copy of the nodes of a word that it has seen lately.
type name struct {
	word word
	text []byte
	nodes
}

const cacheBits = 11

// node returns the nodes of a name, among them the one for a use.
func (r *reader) node(n *name, u use) *nodes {
	if u == asAction && n.action == nil || u == asTest && n.test == nil || u == asNegation && n.negation == nil {
		n.nodes = r.names.nodesOf(n.text, u)
	}
	return &n.nodes
}

// name reads a name, which is the remaining way to write what. The result holds until the next.
func (r *reader) name(what string) *name {
	w, end := r.word()
	slot := &r.recent[w*0x9e3779b97f4a7c15>>(64-cacheBits)]
	if slot.word == w && w != 0 {
		r.at = end
		return slot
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
	*slot = name{word: w, text: token}
	return slot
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
		return &name{text: []byte(text)}
	}
	return nil
}

// describe gives the names the meanings that they have in the while-language.
// Unless one spells an action or a test, that tells the checker nothing.
func (t *Names) describe() {
	var spellings while.Spellings
	lowering, spelt := expr.NewLowering(nil), false
	for text, n := range t.all {
		if n.action != nil {
			*n.action = *spellings.Action(lowering, text)
			spelt = spelt || n.action.Effect != nil
		}
		spelt = spelt || n.test != nil && spellings.Test(text).Kind != expr.Quoted
	}
	if !spelt {
		return
	}
	for text, n := range t.all {
		if n.test != nil {
			*n.test = *lowering.Test(spellings.Test(text))
		}
	}
}

func (t *Names) all(yield func(string, *nodes) bool) {
	for i := range t.Shards {
		for text, n := range t.Shards[i].Store.byText.All() {
			if !yield(text, n) {
				return
			}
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
