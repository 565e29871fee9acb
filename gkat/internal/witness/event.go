package witness

import (
	"strconv"
	"strings"
	"unicode"

	"github.com/whilec/whilec/ir"
)

// eventHash is the same for two events that are the same, and for two prints of one line.
func (m *machine) eventHash() uint64 {
	b := m.at.body
	hash := m.hashText(uint64(len(b.results)), b.event.Name)
	if isPrint(b.event) {
		return m.hashText(hash, m.printed())
	}
	for _, at := range b.args {
		hash = mix(hash, m.get(at).small)
		if b.event.Opaque && m.isPublic(at) {
			hash = mix(hash, int64(at))
		}
	}
	if m.work += int64(len(b.args) + len(b.results)); b.event.Opaque {
		return mix(hash, int64(m.state))
	}
	return hash
}

func (m *machine) hashText(hash uint64, text string) uint64 {
	for i := range len(text) {
		hash = mix(hash, int64(text[i]))
	}
	m.work += int64(len(text) / 4)
	return hash
}

func (p *pair) isPublic(at cell) bool { return p.variables[at] != nil && p.variables[at].public }

func isPrint(e *ir.Event) bool { return e.Name == "print" && !e.Opaque }

// printed returns the arguments of the event at hand, as a print writes them.
func (m *machine) printed() string {
	var line []byte
	for i, at := range m.at.args {
		if i > 0 {
			line = append(line, ' ')
		}
		v, sort := m.get(at), m.at.event.Args[i].Sort
		text, isText := v.text(sort)
		if m.work += 2 + 8*v.weight(); !isText {
			text = v.spell(sort)
		}
		for _, r := range text {
			if r != '\n' && r != '\t' && steersTerminal(r) {
				line = append(line, strings.Trim(strconv.QuoteRune(r), "'")...)
			} else {
				line = append(line, string(r)...)
			}
		}
	}
	return string(line)
}

func steersTerminal(r rune) bool {
	return r < ' ' || r > '~' && unicode.In(r, unicode.Cc, unicode.Zl, unicode.Zp, unicode.Bidi_Control)
}
