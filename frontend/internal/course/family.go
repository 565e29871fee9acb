package course

import (
	"github.com/whilec/whilec/frontend/internal/expr"
	g "github.com/whilec/whilec/grammar/course"
)

// A family is the kind of language that a file is written in, where that changes what a form means.
type family uint8

const (
	textbook   family = iota
	likeC             // semicolons, every guard in parentheses, and no :=, then or do
	likePascal        // begin and end, with a program heading or a last full stop
)

func (l *lowerer) findFamily() family {
	switch {
	case l.has[g.CourseParserBEGIN] && (l.has[g.CourseParserPROGRAM] || l.has[g.CourseParserDOT]):
		return likePascal
	case !l.has[g.CourseParserSEMI] || l.has[g.CourseParserBECOMES] || l.has[g.CourseParserTHEN] || l.has[g.CourseParserDO]:
		return textbook
	}
	for i, t := range l.tokens {
		if t.opensGuard() && !l.at(i+1).is(g.CourseParserLPAREN) {
			return textbook
		}
	}
	return likeC
}

// warnUnlikeC warns, once, of a form that both of whilec's dialects read otherwise than C does.
func (l *lowerer) warnUnlikeC(t token, message string) {
	if l.family != likeC {
		l.warnOnce(t, "%s", message)
	} else if !l.warned[message] {
		l.warned[message] = true
		l.warnBoth(t.pos, message)
	}
}

// checkNegation looks at the not before an operand. In C and Pascal it binds
// tighter than here, and in the languages after ML a ! fetches a variable's value.
func (l *lowerer) checkNegation(not token, operand *node, e *expr.Expr) {
	isBang := l.spelling(not) == "!"
	isCompound := len(operand.parts) > 1 && operand.rule != g.CourseParserRULE_factor
	isNumber := !l.inGuard && !l.isBoolean(e)
	switch {
	case isBang && isNumber && isCompound && l.family != likeC:
		l.refuse(not, dereferences, "write the variable alone, or !(...) to negate")
	case isBang && isCompound:
		l.warnUnlikeC(not, "this ! is read as negating all of the comparison or sum after it, though in C it takes one operand; parentheses would settle it")
	case isBang && isNumber && l.has[g.CourseParserBECOMES]:
		l.warnOnce(not, "this ! is read as not; for the value of a variable, write its name alone")
	case l.family == likePascal && (isCompound || isNumber):
		l.warnOnce(not, "%s is read as negating a whole condition, though in Pascal it takes one operand, bit by bit; write not (...)", l.describe(not))
	}
}

// checkNumeral warns of a numeral that is octal in C.
func (l *lowerer) checkNumeral(t token) {
	if text := l.spelling(t); l.family == likeC && len(text) > 2 && text[0] == '0' && text[1] <= '9' {
		l.warnUnlikeC(t, "this number is read as decimal, though in C a leading 0 makes it octal")
	}
}

// checkDivision warns of a / that gives a real number in Pascal. PL/0, whose / truncates, has no types.
func (l *lowerer) checkDivision(op token) {
	if l.family == likePascal && l.has[g.CourseParserOF_TYPE] && l.spelling(op) == "/" {
		l.warnOnce(op, "this / is read as div, though in Pascal it gives a real number")
	}
}
