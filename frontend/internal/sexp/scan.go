package sexp

import (
	"encoding/binary"
	"math/bits"
	"unicode"
	"unicode/utf8"

	"github.com/whilec/whilec/ir"
)

// A scanner is a place in the text, and the comments before it.
type scanner struct {
	text []byte
	at   int
	line int32
	// origin is the offset of the line, plus the bytes by which its characters
	// so far exceed one each. So at-origin counts characters.
	origin int
	notes
}

func (s *scanner) pos() ir.Pos { return ir.Pos{Line: s.line, Col: int32(s.at - s.origin + 1)} }

// peek returns the next byte, or 0 at the end.
func (s *scanner) peek() byte {
	if uint(s.at) < uint(len(s.text)) {
		return s.text[s.at]
	}
	return 0
}

// skip moves past spaces and comments, and returns the next byte as peek does.
func (s *scanner) skip() byte {
	text, at := s.text, s.at
	if at+1 < len(text) {
		c := text[at]
		if c == ' ' {
			at++
			c = text[at]
			s.at = at
		}
		if int8(c) > ' ' && c != ';' {
			return c
		}
	}
	return s.skipMore()
}

func (s *scanner) skipMore() byte {
	for s.at < len(s.text) {
		switch c := s.text[s.at]; {
		case c == '\n':
			s.newLine()
		case c == ';':
			s.comment()
		case int8(c) > ' ':
			return c
		case c == ' ':
			s.at++
		case c == '\r':
			if s.at+1 < len(s.text) && s.text[s.at+1] == '\n' {
				s.at++
			}
			s.newLine()
		default:
			r, size := utf8.DecodeRune(s.text[s.at:])
			if !unicode.IsSpace(r) {
				return c
			}
			s.at += size
			s.origin += size - 1
		}
	}
	return 0
}

// newLine moves past the last byte of a line end, and past the indentation,
// which is most of a pretty-printed file.
func (s *scanner) newLine() {
	const spaces = 0x2020202020202020
	text, at := s.text, s.at+1
	s.line++
	s.origin = at
	for ; at+8 <= len(text); at += 8 {
		if other := binary.LittleEndian.Uint64(text[at:]) ^ spaces; other != 0 {
			at += bits.TrailingZeros64(other) / 8
			break
		}
	}
	s.at = at
}

// A word is a token of one to eight ASCII characters, packed with the first in
// the lowest byte. Zero is no word.
type word uint64

const (
	wordZero  word = '0'
	wordOne   word = '1'
	wordIf    word = 'i' | 'f'<<8
	wordOr    word = 'o' | 'r'<<8
	wordAnd   word = 'a' | 'n'<<8 | 'd'<<16
	wordNot   word = 'n' | 'o'<<8 | 't'<<16
	wordSeq   word = 's' | 'e'<<8 | 'q'<<16
	wordTest  word = 't' | 'e'<<8 | 's'<<16 | 't'<<24
	wordWhile word = 'w' | 'h'<<8 | 'i'<<16 | 'l'<<24 | 'e'<<32
	wordEquiv word = 'e' | 'q'<<8 | 'u'<<16 | 'i'<<24 | 'v'<<32
)

func (w word) String() string {
	text := binary.LittleEndian.AppendUint64(nil, uint64(w))
	return string(text[:(bits.Len64(uint64(w))+7)/8])
}

// word returns the next token and its end if it is a word, without moving.
func (s *scanner) word() (word, int) {
	const ones, highs = 0x0101010101010101, 0x8080808080808080
	if s.at+8 <= len(s.text) {
		// Mark, eight bytes at once, those that might end a token: all below
		// '*', the semicolon, and all beyond ASCII. The lowest mark is exact.
		x := binary.LittleEndian.Uint64(s.text[s.at:])
		marks := ((x - '*'*ones) | ((x ^ ';'*ones) - ones) | x) & highs
		n := uint(bits.TrailingZeros64(marks)) &^ 7
		const ends uint64 = 1<<' ' | 1<<'\n' | 1<<'\r' | 1<<'(' | 1<<')'
		if ends>>byte(x>>n)&1 != 0 {
			return word(x & (1<<n - 1)), s.at + int(n/8)
		}
	}
	return s.rareWord()
}

func (s *scanner) rareWord() (word, int) {
	token := s.token()
	var packed [8]byte
	if len(token) > len(packed) {
		return 0, s.at
	}
	for i, c := range token {
		if int8(c) <= ' ' {
			return 0, s.at
		}
		packed[i] = c
	}
	return word(binary.LittleEndian.Uint64(packed[:])), s.at + len(token)
}

// token returns the text up to the next space, parenthesis or comment.
func (s *scanner) token() []byte {
	end := s.at
	for end < len(s.text) {
		r, size := utf8.DecodeRune(s.text[end:])
		if r == '(' || r == ')' || r == ';' || unicode.IsSpace(r) {
			break
		}
		end += size
	}
	return s.text[s.at:end]
}

// head moves past an opening parenthesis and the word after it, if there is one.
func (s *scanner) head() word {
	s.at++
	w, end := s.word()
	if w == 0 {
		s.skip()
		w, end = s.word()
	}
	s.at = end
	return w
}

// opens reports whether a list that starts with head comes next.
func (s *scanner) opens(head word) bool {
	ahead := scanner{text: s.text, at: s.at}
	return ahead.peek() == '(' && ahead.head() == head
}

// advance moves past text that holds no line end.
func (s *scanner) advance(text []byte) {
	s.at += len(text)
	s.origin += len(text) - utf8.RuneCount(text)
}
