package course

import (
	"github.com/antlr4-go/antlr/v4"

	"github.com/whilec/whilec/frontend/internal/slab"
	"github.com/whilec/whilec/frontend/internal/while"
	g "github.com/whilec/whilec/grammar/course"
)

// A node is a rule of the grammar, with the tokens from first up to end. A rule
// that only hands on one part has no node of its own.
type node struct {
	rule       int
	first, end int
	parts      []*node
}

// A stream is the parser's input.
type stream struct {
	antlr.TokenStream // nil: the methods that parsing never calls
	src               *source
	index             int
}

// A kindOnly is a token as the parser sees it.
type kindOnly struct {
	antlr.Token // nil, likewise
	kind        int
}

func (t kindOnly) GetTokenType() int { return t.kind }

func (s *stream) LA(k int) int {
	if k < 0 {
		k++
	}
	return int(s.src.at(s.index + k - 1).kind)
}

func (s *stream) LT(k int) antlr.Token  { return kindOnly{kind: s.LA(k)} }
func (s *stream) Get(i int) antlr.Token { return kindOnly{kind: int(s.src.at(i).kind)} }
func (s *stream) Index() int            { return s.index }
func (s *stream) Seek(index int)        { s.index = index }
func (s *stream) Consume()              { s.index++ }
func (s *stream) Mark() int             { return 0 }
func (s *stream) Release(int)           {}

// A treeBuilder observes the parser. It counts nesting as rules begin, which
// bounds the recursion of the parser and of all that walks the tree.
type treeBuilder struct {
	*source
	input                   *stream
	frames                  []frame
	nodes                   slab.Of[node]
	parts                   slab.Of[*node]
	done                    []*node
	statements, expressions int // the depth of each
}

// A frame is a rule under way.
type frame struct {
	rule, first, parts int
	depth              *int // the count that the rule raised
}

func (s *source) tree() *node {
	b := &treeBuilder{source: s, input: &stream{src: s}, statements: -1}
	parser := g.NewCourseParser(b.input)
	parser.Observe(b)
	parser.Program()
	return b.done[0]
}

func (b *treeBuilder) Enter(rule int) {
	i := b.input.index
	f, t := frame{rule: rule, first: i, parts: len(b.done)}, b.at(i)
	switch {
	case rule == g.CourseParserRULE_sequence, rule == g.CourseParserRULE_body && !t.opensBlock():
		f.depth = &b.statements
	case rule == g.CourseParserRULE_arguments, rule == g.CourseParserRULE_negation && t.is(g.CourseParserNOT),
		rule == g.CourseParserRULE_factor && t.is(g.CourseParserMINUS, g.CourseParserLPAREN, g.CourseParserLBRACKET):
		f.depth = &b.expressions
	}
	if f.depth != nil {
		if *f.depth++; *f.depth > while.MaxDepth {
			fail(t.pos, "nesting is deeper than 10,000 levels, the limit for a while-program")
		}
	}
	b.frames = append(b.frames, f)
}

func (b *treeBuilder) Take(int) {}

func (b *treeBuilder) Exit() {
	f := b.frames[len(b.frames)-1]
	if b.frames = b.frames[:len(b.frames)-1]; f.depth != nil {
		*f.depth--
	}
	parts := b.done[f.parts:]
	handsOn := f.rule >= g.CourseParserRULE_expression || f.rule == g.CourseParserRULE_statement || f.rule == g.CourseParserRULE_body
	if handsOn && len(parts) == 1 && parts[0].first == f.first && parts[0].end == b.input.index {
		return
	}
	n := b.nodes.New(node{rule: f.rule, first: f.first, end: b.input.index, parts: b.parts.List(parts...)})
	b.done = append(b.done[:f.parts], n)
}
