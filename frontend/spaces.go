package frontend

import (
	"unicode/utf8"

	"github.com/whilec/whilec/frontend/internal/charset"
)

// plainSpaces replaces each no-break space, or its like, between the tokens of
// an s-expression by an ASCII space. Columns stay as they were, and text with
// no such space is not copied.
func plainSpaces(text []byte) []byte {
	var out []byte
	copied := 0
	var closer byte // what ends the comment or quoted name under way
	for i := 0; i < len(text); {
		size := 1
		switch c := text[i]; {
		case c == '\n' || c == closer:
			closer = 0
		case closer == '"' && c == '\\':
			size = 2
		case closer != 0:
		case c == '"':
			closer = '"'
		case c == ';':
			closer = '\n'
		case c >= utf8.RuneSelf:
			var r rune
			if r, size = charset.DecodeRune(string(text[i:min(i+utf8.UTFMax, len(text))])); charset.IsSpace(r) {
				out, copied = append(append(out, text[copied:i]...), ' '), i+size
			}
		}
		i += size
	}
	if out == nil {
		return text
	}
	return append(out, text[copied:]...)
}
