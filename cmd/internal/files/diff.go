package files

import (
	"bytes"
	"encoding/binary"
	"unicode/utf16"

	"github.com/rogpeppe/go-internal/diff"
)

// Diff returns the unified diff between two contents of the named file, or
// nothing if they are the same. It is of the bytes themselves, so that patch
// can apply it, except that UTF-16 is shown as UTF-8.
func Diff(name string, before, after []byte) []byte {
	return diff.Diff(name+".orig", readable(before), name, readable(after))
}

func readable(data []byte) []byte {
	var order binary.ByteOrder
	switch {
	case bytes.HasPrefix(data, []byte{0xFF, 0xFE}):
		order = binary.LittleEndian
	case bytes.HasPrefix(data, []byte{0xFE, 0xFF}):
		order = binary.BigEndian
	default:
		return data
	}
	units := make([]uint16, len(data)/2-1)
	for i := range units {
		units[i] = order.Uint16(data[2*i+2:])
	}
	return []byte(string(utf16.Decode(units)))
}
