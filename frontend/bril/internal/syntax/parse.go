package syntax

import (
	"bytes"
	"fmt"
	"strings"

	"github.com/whilec/whilec/frontend/internal/charset"
)

// The limits on a file.
const (
	MaxSize   = 256 << 20 // bytes
	MaxInstrs = 4_000_000 // instructions and labels
	MaxDepth  = 100       // of pointer types, and of JSON values under keys that are not Bril's
)

// Parse reads and checks a program in JSON or text. An error is an [*Error].
func Parse(name string, data []byte) (p *Program, err error) {
	if len(data) > MaxSize {
		return nil, &Error{File: name, Msg: fmt.Sprintf("the file is larger than %d MB", MaxSize>>20)}
	}
	text, err := charset.Decode(data)
	if err != nil {
		return nil, &Error{File: name, Msg: err.Error()}
	}
	defer func() {
		switch fault := recover().(type) {
		case nil:
		case *Error:
			fault.File = name
			p, err = nil, fault
		default:
			panic(fault)
		}
	}()
	b, src := newBuilder(name), string(text.Bytes)
	switch start := strings.TrimLeft(src, " \t\r\n"); {
	case start == "":
		fail(Pos{}, "the file is empty")
	case start[0] == '{' || start[0] == '[':
		readJSON(b, src)
	default:
		readText(b, src)
	}
	return b.finish(), nil
}

// Looks reports whether data begins as Bril does: with a function after any
// comments, or with a JSON object that has the key "functions".
func Looks(data []byte) bool {
	if len(data) >= 2 && (data[0] >= 0xef || data[0] == 0 || data[1] == 0) {
		text, err := charset.Decode(data)
		if err != nil {
			return false
		}
		data = text.Bytes
	}
	const space = " \t\f\r\n"
	data = bytes.TrimLeft(data, space)
	if rest, ok := bytes.CutPrefix(data, []byte("{")); ok {
		return bytes.HasPrefix(bytes.TrimLeft(rest, space), []byte(`"`)) && bytes.Contains(rest, []byte(`"functions"`))
	}
	for len(data) > 0 && data[0] == '#' {
		end := bytes.IndexAny(data, "\r\n")
		if end < 0 {
			return false
		}
		data = bytes.TrimLeft(data[end:], space)
	}
	return len(data) > 1 && data[0] == '@' && beginsWord(data[1])
}

func beginsWord(c byte) bool { return 'a' <= c|0x20 && c|0x20 <= 'z' || c == '_' || c == '%' }

func isDigit(c byte) bool { return '0' <= c && c <= '9' }
