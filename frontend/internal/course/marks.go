package course

import (
	"strings"
	"unicode"

	"github.com/whilec/whilec/frontend/internal/expr"
	g "github.com/whilec/whilec/grammar/course"
)

// comment returns the size of the comment that begins at t, if one does, and
// its text as the while-language spells it.
func (s *scanner) comment(t token) (size int, canonical string) {
	rest := s.text[t.start:]
	switch mark := s.spelling(t); {
	case t.is(g.CourseParserCOMMENT):
		s.checkSlashes(t, mark)
		return len(mark), strings.TrimRight(mark, " \t")
	case mark == "/*":
		fail(t.pos, "this comment is never closed: expected */")
	case mark == "(*":
		size = nestedComment(t, rest)
		return size, blockComment(rest[2 : size-2])
	case mark == "{":
		if size = s.braceComment(t, rest); size > 0 {
			return size, blockComment(rest[1 : size-1])
		}
	case t.is(g.CourseParserANNOTATION):
		if size = annotation(rest, len(mark)); size > 0 && (!sameLine(s.last, t) || s.last.endsOperand() || s.last.is(g.CourseParserDO)) {
			return size, blockComment(" " + strings.TrimSpace(rest[:size]) + " ")
		}
	case mark == "%" && s.percentComments(t, rest[1:]), mark == "--" && s.dashesComment(t, rest[2:]), mark == "#" && s.hashComments(t, rest[1:]):
		line := firstLine(rest)
		return len(line), strings.TrimRight("//"+strings.TrimLeft(line, mark[:1]), " \t")
	}
	return 0, ""
}

func firstLine(text string) string {
	line, _, _ := strings.Cut(text, "\n")
	return line
}

func blockComment(text string) string { return "/*" + strings.ReplaceAll(text, "*/", "* /") + "*/" }

func nestedComment(t token, text string) (size int) {
	if strings.HasPrefix(text, "(*)") {
		fail(t.pos, "%s", unsupported(nondeterminism))
	}
	for depth, i := 0, 0; i+1 < len(text); i++ {
		switch text[i : i+2] {
		case "(*":
			depth, i = depth+1, i+1
		case "*)":
			if depth, i = depth-1, i+1; depth == 0 {
				return i + 1
			}
		}
	}
	fail(t.pos, "this comment is never closed: expected *); if the * follows a pointer, %s", unsupported("pointers"))
	return 0
}

// followsOperand reports whether an operand stands before t on its line. It may
// be a variable that is spelt like a keyword.
func (s *scanner) followsOperand(t token) bool {
	wanted := s.at(len(s.tokens) - 2).wantsOperand()
	return sameLine(s.last, t) && (s.last.endsOperand() && !s.last.is(g.CourseParserRBRACKET) ||
		wanted && s.isKeyword(s.last) && !s.last.is(g.CourseParserSKIP_))
}

// checkSlashes warns if the comment t could be the division of Python.
func (s *scanner) checkSlashes(t token, text string) {
	rest, isLine := strings.CutPrefix(text, "//")
	// After a call such as print(x) a number is more likely what the call shows.
	if isLine && s.followsOperand(t) && (s.assigning || s.inGuard || !s.last.is(g.CourseParserRPAREN)) && s.tailOf(rest) >= operand {
		s.warnBoth(t.pos, "this // is read as a comment; to divide, write /")
	}
}

// percentComments tells the % of a comment from the remainder.
func (s *scanner) percentComments(t token, rest string) bool {
	switch {
	case s.followsOperand(t):
		kind, words := s.tailOf(rest), strings.Fields(glance(rest))
		if kind == newWord || s.percent && len(words) == 1 && expr.IsName(words[0]) {
			s.warn(t.pos, "this %% is read as the remainder; for a comment after code, write //")
		}
		if kind != prose {
			return false
		}
	case s.last.endsOperand() && !s.last.is(g.CourseParserRBRACKET):
		// The expression on the line before may go on.
		kind := s.tailOf(rest)
		if kind == terminated && !s.becomes && !s.percent {
			return false
		}
		if kind >= operand {
			s.warn(t.pos, "%% at the start of a line begins a comment; for the remainder, end the line before with it")
		}
	}
	s.percent = true
	return true
}

// dashesComment tells the -- of a comment from that of x-- and --x.
func (s *scanner) dashesComment(t token, rest string) bool {
	line := glance(rest)
	words := strings.Fields(line)
	if !sameLine(s.last, t) {
		return !s.decrements(t, line)
	}
	apart := line == "" || line[0] == ' ' || line[0] == '\t' || line[0] == '-'
	if !s.followsOperand(t) {
		return apart && (s.last.end < t.start || !s.isKeyword(s.last))
	}
	if !apart || s.last.end == t.start || len(words) == 0 || strings.ContainsAny(words[0][:1], ";)}") {
		return false
	}
	if len(words) == 1 {
		s.warn(t.pos, "this -- is read as a comment; to subtract a negative, write - -")
	}
	return true
}

// decrements reports whether the -- that begins a line is C's, given the rest of the line.
func (s *scanner) decrements(t token, line string) bool {
	ahead := s.peek(line)
	name, ended := ahead.spelling(ahead.at(0)), ahead.at(1).is(g.CourseParserSEMI, g.CourseParserRPAREN)
	switch touches := ahead.at(0).start == 0; {
	case !ahead.at(0).is(g.CourseParserNAME):
	case touches && ended && !s.becomes:
		return true
	case ended && (touches || s.names[name]), touches && s.names[name] && len(ahead.tokens) == 2:
		s.warn(t.pos, "-- at the start of a line begins a comment; to subtract 1, write %s--", name)
	}
	return false
}

// hashComments tells the # of a comment from that of a # b.
func (s *scanner) hashComments(t token, rest string) bool {
	line := strings.TrimSpace(glance(rest))
	if !sameLine(s.last, t) && strings.HasPrefix(rest, "define ") {
		fail(t.pos, "%s", unsupported("macros"))
	}
	if !s.followsOperand(t) || line == "" {
		return true
	}
	words := strings.Fields(line)
	if s.inGuard {
		// After `if (a)` the condition may be over, but not if its then or do is still to come.
		return s.compared || s.last.is(g.CourseParserRPAREN) && !endsGuard(words) && s.doubtHash(t, words)
	}
	if strings.ContainsAny(words[0][len(words[0])-1:], ";)") {
		return false
	}
	return s.doubtHash(t, words)
}

func endsGuard(words []string) bool {
	for _, word := range words {
		if word = expr.FoldWord(word); word == "then" || word == "do" || strings.HasSuffix(word, "{") {
			return true
		}
	}
	return strings.HasSuffix(words[0], ")")
}

// doubtHash takes the # at t for a comment, and says so if the words after it could be an operand.
func (s *scanner) doubtHash(t token, words []string) bool {
	if len(words) == 1 || strings.ContainsAny(words[1][:1], "+-*/%&|") {
		s.warn(t.pos, "this # is read as a comment; to compare, write !=")
	}
	return true
}

// braceComment returns the size of the comment of Pascal, or the assertion of
// Hoare logic, that begins with the brace t. It returns 0 for a block.
func (s *scanner) braceComment(t token, text string) (size int) {
	mayBeBody := s.inGuard || s.last.is(g.CourseParserTHEN, g.CourseParserDO, g.CourseParserELSE)
	if s.pascal && !strings.HasPrefix(text, "{{") {
		if size = strings.IndexByte(text, '}') + 1; size == 0 {
			fail(t.pos, "this comment is never closed: expected }")
		}
		if mayBeBody && strings.Contains(text[:size], ":=") {
			s.warn(t.pos, "these braces are read as a comment, as in Pascal; a block is begin ... end")
		}
		return size
	}
	open, closer := 1, "}"
	if strings.HasPrefix(text, "{{") {
		open, closer = 2, "}}"
	}
	length := strings.IndexAny(text[open:], "{}")
	if !s.becomes || length < 0 || !strings.HasPrefix(text[open+length:], closer) {
		return 0
	}
	inside := text[open:][:length]
	words := strings.Fields(inside)
	if len(words) == 0 || strings.ContainsAny(inside, ";#%") || containsAny(inside, ":=", "//", "/*", "<-", "←", "≔", "++", "--", "+=", "-=", "*=") {
		return 0
	}
	first, _, _ := strings.Cut(words[0], "(")
	isCode := beginsStatement(first)
	isProse := len(words) > 2 && unicode.IsLetter(rune(words[1][0])) && !isCode && !strings.ContainsAny(words[0], "(=") &&
		!strings.Contains(inside, "\n")
	isAssertion := !isCode && (strings.ContainsAny(inside, "<>≤≥≠∧") && (!strings.Contains(inside, "=") || strings.IndexAny(inside, "<>!") < strings.Index(inside, "=")) ||
		s.closes && !s.inGuard && strings.Contains(inside, "="))
	mayBeBody = mayBeBody || s.last.is(g.CourseParserRPAREN,
		g.CourseParserIS, g.CourseParserCOLON, g.CourseParserPROGRAM) || s.last.is(g.CourseParserNAME) && len(s.tokens) <= 2
	switch {
	case open == 2, isProse, isAssertion:
	case mayBeBody:
		return 0
	case isCode:
		s.warn(t.pos, "these braces are read as a comment; to run what they hold, remove them")
	}
	return length + 2*open
}

func containsAny(text string, parts ...string) bool {
	for _, part := range parts {
		if strings.Contains(text, part) {
			return true
		}
	}
	return false
}

func beginsStatement(word string) bool {
	switch word = expr.FoldWord(word); word {
	case "read", "readln", "input", "havoc", "write", "writeln", "println", "output", "assume", "halt", "abort", "int", "bool", "for", "repeat":
		return true
	case "true", "false", "not":
		return false
	}
	return word != "" && !expr.IsName(word) && expr.IsName(word+"_")
}

// annotation returns the size of the `invariant c` or the like that begins text
// with a word of the given size. It returns 0 if the word is a variable there.
func annotation(text string, word int) (size int) {
	after := strings.TrimLeft(glance(text[word:]), " \t")
	if after == "" || strings.HasPrefix(after, ":=") || strings.ContainsAny(after[:1], "=<>+-*/%,;)&|") || strings.HasPrefix(after, "!=") {
		return 0
	}
	const operators = `&|/\+-*=<>`
	for size = word; size < len(text); size++ {
		rest := text[size:]
		switch c := rest[0]; {
		case c == ';':
			return size + 1
		case strings.HasPrefix(rest, ":="):
			return 0
		case c == '{' && strings.TrimSpace(text[word:size]) != "":
			return size
		case c == ' ' && len(rest) > 3 && strings.EqualFold(rest[1:3], "do") && rest[3] <= ' ':
			return size
		case c == '\n':
			// A condition goes on over a line end that has an operator on either side.
			before, next := strings.TrimRight(text[:size], " \t"), strings.TrimLeft(rest[1:], " \t")
			if !strings.ContainsAny(before[len(before)-1:], operators) && !continuesCondition(next) {
				return size
			}
		}
	}
	return size
}

func continuesCondition(text string) bool {
	for _, operator := range [...]string{"&", "|", `/\`, `\/`, "and ", "or ", "∧", "∨", "+ ", "- ", "* ", "=", "<", ">"} {
		if strings.HasPrefix(text, operator) {
			return true
		}
	}
	return false
}
