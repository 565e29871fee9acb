package charset

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// Abridged drops the middle of a message that quotes a huge name.
func Abridged(message string) string {
	const kept = 200
	if len(message) <= 3*kept {
		return message
	}
	return strings.ToValidUTF8(message[:kept]+"..."+message[len(message)-kept:], "")
}

// Printable keeps the user's text from steering a terminal. It leaves tabs.
func Printable(text string) string {
	return strings.Map(func(r rune) rune {
		if r != '\t' && unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r) {
			return utf8.RuneError
		}
		return r
	}, text)
}
