package while

import (
	"strings"
	"testing"

	"github.com/whilec/whilec/grammar"
)

// checkPlain compares the quick paths with the generated lexer, at each token of text.
func checkPlain(t *testing.T, s *scanner, text string) {
	t.Helper()
	for s.chars = newChars(text); s.chars.Offset < len(text); {
		rest := text[s.chars.Offset:]
		wantKind := s.match()
		wantSize := s.chars.Offset - (len(text) - len(rest))
		if size := plainSpace(rest); size > 0 && (wantKind != grammar.WhileLexerSPACE || size != wantSize) {
			t.Fatalf("%q: got a space of %d bytes, want kind %d of %d", rest, size, wantKind, wantSize)
		}
		if kind, size := plainToken(rest); size > 0 && (kind != wantKind || size != wantSize) {
			t.Fatalf("%q: got kind %d of %d bytes, want kind %d of %d", rest, kind, size, wantKind, wantSize)
		}
	}
}

func TestPlainTokensAreTheLexers(t *testing.T) {
	s := newScanner("")
	s.chars.Text = " "
	s.match()
	pieces := []string{"é", "\u0301", "\u00a0", "\u200b", "\u200c", "\u212a", "¬", "≤", "\xff", "0x", "0X1f", "12", "and", "or", "not"}
	for c := range 128 {
		pieces = append(pieces, string(rune(c)))
	}
	// A keyword's rule is named after it, so a new one cannot be missed.
	for _, name := range s.lexer.SymbolicNames {
		name = strings.TrimSuffix(name, "_")
		pieces = append(pieces, name, strings.ToLower(name))
	}
	for _, a := range pieces {
		for _, b := range pieces {
			for _, c := range []string{"", "=", "a", "1"} {
				checkPlain(t, s, a+b+c)
			}
		}
	}
}

func FuzzPlainTokens(f *testing.F) {
	f.Add("While x1 <= 0x1f && !é { y := y / 2.5; /* c */ \"q\" } // d\n\u00a0 L: goto L")
	f.Fuzz(func(t *testing.T, text string) { checkPlain(t, newScanner(""), text) })
}
