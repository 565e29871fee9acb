// Package charset undoes the ways in which editors save text, and redoes them.
//
// Decoded text is UTF-8 with no byte-order mark, and its lines end in \n. Bytes
// that are not UTF-8 pass through both ways untouched: their code page is
// unknown, and the parsers admit them in comments alone.
package charset

import (
	"bytes"
	"encoding/binary"
	"errors"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"
)

const byteOrderMark = "\ufeff"

// An Encoding is the way a file was saved. The zero Encoding is plain UTF-8.
type Encoding struct {
	utf16   binary.AppendByteOrder // nil for UTF-8
	marked  bool
	lineEnd string // the commonest one; empty for \n
}

// A Text is a decoded file.
type Text struct {
	Bytes    []byte // the data itself, unless something had to change
	ASCII    bool
	Encoding Encoding
}

// Decode returns the text in data, or an error if data is no text that it can read.
func Decode(data []byte) (Text, error) {
	var enc Encoding
	var err error
	switch {
	case bytes.HasPrefix(data, []byte("\xff\xfe\x00\x00")), bytes.HasPrefix(data, []byte("\x00\x00\xfe\xff")):
		err = errors.New("the file is UTF-32; save it as UTF-8")
	case bytes.HasPrefix(data, []byte(`{\rtf`)):
		err = errors.New("the file is a rich text document; save it as plain text")
	case bytes.HasPrefix(data, []byte("PK\x03\x04")), bytes.HasPrefix(data, []byte("\xd0\xcf\x11\xe0")):
		err = errors.New("this is a binary file, such as a word processor's document; save the program as plain text")
	case bytes.HasPrefix(data, []byte("\xff\xfe")):
		enc.utf16 = binary.LittleEndian
		data, err = fromUTF16(data, binary.LittleEndian)
	case bytes.HasPrefix(data, []byte("\xfe\xff")):
		enc.utf16 = binary.BigEndian
		data, err = fromUTF16(data, binary.BigEndian)
	}
	if err != nil {
		return Text{}, err
	}
	if bytes.IndexByte(data, 0) >= 0 {
		return Text{}, notText(data)
	}
	data, enc.marked = bytes.CutPrefix(data, []byte(byteOrderMark))
	ascii := isASCII(data)
	data, enc.lineEnd = unifyLineEnds(data, ascii)
	return Text{Bytes: data, ASCII: ascii, Encoding: enc}, nil
}

func notText(data []byte) error {
	// ASCII in UTF-16 has a zero in every second byte, and in no other.
	var zeros [2]int
	head := data[:min(len(data), 512)]
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	if min(zeros[0], zeros[1]) == 0 && zeros[0]+zeros[1] > len(head)/3 {
		return errors.New("the file looks like UTF-16 without a byte-order mark; save it as UTF-8")
	}
	return errors.New("this is a binary file, not a program: it holds a zero byte")
}

func fromUTF16(data []byte, order binary.ByteOrder) ([]byte, error) {
	const damaged = "the file is marked as UTF-16 but is damaged or cut short; save it as UTF-8"
	if len(data)%2 != 0 {
		return nil, errors.New(damaged)
	}
	text := make([]byte, 0, len(data)/2+len(byteOrderMark))
	for ; len(data) > 0; data = data[2:] {
		r := rune(order.Uint16(data))
		if utf16.IsSurrogate(r) {
			if data = data[2:]; len(data) == 0 {
				return nil, errors.New(damaged)
			}
			if r = utf16.DecodeRune(r, rune(order.Uint16(data))); r == utf8.RuneError {
				return nil, errors.New(damaged)
			}
		}
		text = utf8.AppendRune(text, r)
	}
	return text, nil
}

func isASCII(data []byte) bool {
	var seen uint64
	for word := binary.LittleEndian.Uint64; len(data) >= 32; data = data[32:] {
		seen |= word(data) | word(data[8:]) | word(data[16:]) | word(data[24:])
	}
	for _, b := range data {
		seen |= uint64(b)
	}
	return seen&0x8080808080808080 == 0
}

func unifyLineEnds(text []byte, ascii bool) (unified []byte, commonest string) {
	// \r\r\n is what a second conversion to Windows line ends leaves.
	ends := []string{"\r\r\n", "\r\n", "\r"}
	if bytes.IndexByte(text, '\r') < 0 {
		ends = nil
	}
	// In a legacy code page the same bytes are letters.
	if !ascii && utf8.Valid(text) {
		ends = append(ends, "\u0085", "\u2028", "\u2029")
	}
	most, replaced := 0, 0
	for _, end := range ends {
		if n := bytes.Count(text, []byte(end)); n > 0 {
			text = bytes.ReplaceAll(text, []byte(end), []byte("\n"))
			if replaced += n; n > most {
				most, commonest = n, end
			}
		}
	}
	if most > 0 && most < bytes.Count(text, []byte("\n"))-replaced {
		commonest = ""
	}
	return text, commonest
}

// Encode returns text as it is saved in the encoding.
func (e Encoding) Encode(text []byte) []byte {
	if e.lineEnd != "" {
		text = bytes.ReplaceAll(text, []byte("\n"), []byte(e.lineEnd))
	}
	if e.marked {
		text = append([]byte(byteOrderMark), text...)
	}
	if e.utf16 == nil {
		return text
	}
	data := make([]byte, 0, 2*len(text))
	var units [2]uint16
	for _, r := range string(text) {
		for _, unit := range utf16.AppendRune(units[:0], r) {
			data = e.utf16.AppendUint16(data, unit)
		}
	}
	return data
}

// DecodeRune is [utf8.DecodeRuneInString], but knows the no-break space of the legacy code pages.
func DecodeRune(s string) (r rune, size int) {
	if s != "" && s[0] == 0xA0 {
		return '\u00a0', 1
	}
	return utf8.DecodeRuneInString(s)
}

// IsSpace reports whether r is one of the spaces, visible or not, that come with pasted text.
func IsSpace(r rune) bool {
	return unicode.Is(unicode.Zs, r) || r == '\u200b' || r == '\u2060' || r == '\ufeff'
}
