package cli

import (
	"bytes"
	"fmt"
	"strconv"
	"strings"
	"unicode"
)

// Printable escapes the characters that would break a line or steer a terminal.
func Printable(text string) string {
	var out strings.Builder
	for _, r := range text {
		if unicode.IsControl(r) {
			out.WriteString(strings.Trim(strconv.QuoteRune(r), "'"))
		} else {
			out.WriteRune(r)
		}
	}
	return out.String()
}

// An escaper keeps control characters out of a stream, but for tabs, line ends
// and the colours of its palette.
type escaper struct {
	palette
	last byte // of the previous write, which may have ended inside a character
}

// controlAt reports whether the byte at i is, or ends, a control character.
func (e *escaper) controlAt(p []byte, i int) bool {
	switch c := p[i]; {
	case c == '\n' || c == '\t':
		return false
	case c == '\r':
		return i+1 == len(p) || p[i+1] != '\n'
	case c < 0x80:
		return c < ' ' || c == 0x7f
	case i == 0:
		return c < 0xa0 && e.last == 0xc2
	default:
		return c < 0xa0 && p[i-1] == 0xc2
	}
}

// escape returns p as it may be shown. It asks wanted only if that matters.
func (e *escaper) escape(p []byte, wanted func() bool) []byte {
	first := 0
	for first < len(p) && !e.controlAt(p, first) {
		first++
	}
	out := p
	if first < len(p) && wanted() {
		out = bytes.Clone(p[:first])
		for i := first; i < len(p); i++ {
			switch {
			case !e.controlAt(p, i):
				out = append(out, p[i])
			case e.seal != "" && bytes.HasPrefix(p[i:], []byte(e.seal)):
				out, i = append(out, '\x1b'), i+len(e.seal)-1
			case p[i] >= 0x80:
				out = fmt.Appendf(bytes.TrimSuffix(out, []byte{0xc2}), `\u%04x`, p[i])
			default:
				out = append(out, Printable(string(rune(p[i])))...)
			}
		}
	}
	if len(p) > 0 {
		e.last = p[len(p)-1]
	}
	return out
}
