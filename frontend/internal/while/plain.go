package while

import (
	"unicode/utf8"

	"github.com/whilec/whilec/frontend/internal/expr"
	"github.com/whilec/whilec/grammar"
)

// Most text is plain ASCII, which the functions here cut several times faster
// than the generated lexer. Each gives either that lexer's answer, or the size
// 0 to leave the matter to it; FuzzPlainTokens holds them to that.

// plainSpace returns the size of the SPACE token that begins text.
func plainSpace(text string) (size int) {
	for size < len(text) {
		switch c := text[size]; {
		case c == ' ' || c == '\n' || c == '\t':
			size++
		case c < ' ' || c >= utf8.RuneSelf:
			return 0
		default:
			return size
		}
	}
	return size
}

// plainToken returns the word, numeral or sign that begins text, which is not empty.
func plainToken(text string) (kind, size int) {
	for size < len(text) && isWordByte(text[size]) {
		size++
	}
	switch {
	case size == 0:
		return plainSign(text)
	case size < len(text) && (text[size] >= utf8.RuneSelf || text[size] == '.'):
		return 0, 0
	case !isDigit(text[0]):
		return wordKind(text[:size]), size
	}
	for i := range size {
		if !isDigit(text[i]) {
			return 0, 0
		}
	}
	return grammar.WhileLexerNUMBER, size
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

func isWordByte(c byte) bool {
	return 'a' <= c && c <= 'z' || isDigit(c) || 'A' <= c && c <= 'Z' || c == '_'
}

func wordKind(word string) int {
	if isDigit(word[len(word)-1]) {
		return grammar.WhileLexerNAME
	}
	switch expr.FoldWord(word) {
	case "and":
		return grammar.WhileLexerAND
	case "assert":
		return grammar.WhileLexerASSERT
	case "break":
		return grammar.WhileLexerBREAK
	case "continue":
		return grammar.WhileLexerCONTINUE
	case "do":
		return grammar.WhileLexerDO
	case "else":
		return grammar.WhileLexerELSE
	case "fail":
		return grammar.WhileLexerFAIL
	case "false":
		return grammar.WhileLexerFALSE
	case "goto":
		return grammar.WhileLexerGOTO
	case "if":
		return grammar.WhileLexerIF
	case "not":
		return grammar.WhileLexerNOT
	case "or":
		return grammar.WhileLexerOR
	case "print":
		return grammar.WhileLexerPRINT
	case "return":
		return grammar.WhileLexerRETURN
	case "skip":
		return grammar.WhileLexerSKIP_
	case "then":
		return grammar.WhileLexerTHEN
	case "true":
		return grammar.WhileLexerTRUE
	case "var":
		return grammar.WhileLexerVAR
	case "while":
		return grammar.WhileLexerWHILE
	}
	return grammar.WhileLexerNAME
}

func plainSign(text string) (kind, size int) {
	switch text[:min(2, len(text))] {
	case "&&":
		return grammar.WhileLexerAND, 2
	case "||":
		return grammar.WhileLexerOR, 2
	case "<=":
		return grammar.WhileLexerLE, 2
	case ">=":
		return grammar.WhileLexerGE, 2
	case "==":
		return grammar.WhileLexerEQ, 2
	case "!=":
		return grammar.WhileLexerNE, 2
	case ":=":
		return grammar.WhileLexerBECOMES, 2
	case "//", "/*":
		return 0, 0
	}
	if kind = signKind(text[0]); kind == grammar.WhileLexerSTRAY {
		return 0, 0
	}
	return kind, 1
}

func signKind(c byte) int {
	switch c {
	case '!':
		return grammar.WhileLexerNOT
	case '<':
		return grammar.WhileLexerLT
	case '>':
		return grammar.WhileLexerGT
	case '=':
		return grammar.WhileLexerEQUALS
	case '+':
		return grammar.WhileLexerPLUS
	case '-':
		return grammar.WhileLexerMINUS
	case '*':
		return grammar.WhileLexerTIMES
	case '/':
		return grammar.WhileLexerDIVIDE
	case '%':
		return grammar.WhileLexerREMAINDER
	case '(':
		return grammar.WhileLexerLPAREN
	case ')':
		return grammar.WhileLexerRPAREN
	case '{':
		return grammar.WhileLexerLBRACE
	case '}':
		return grammar.WhileLexerRBRACE
	case ',':
		return grammar.WhileLexerCOMMA
	case ':':
		return grammar.WhileLexerCOLON
	case ';':
		return grammar.WhileLexerSEMI
	}
	return grammar.WhileLexerSTRAY
}
