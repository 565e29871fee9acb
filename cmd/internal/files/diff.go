package files

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"unicode/utf16"

	"github.com/rogpeppe/go-internal/diff"
)

// Diff returns the unified diff between two contents of the named file, or
// nothing if they are the same. It is of the bytes themselves, so that patch
// can apply it, except that UTF-16 is shown as UTF-8.
func Diff(name string, before, after []byte) []byte {
	name = patchName(name)
	hunks, differ := bytes.CutPrefix(diff.Diff("a", readable(before), "b", readable(after)), []byte("diff a b\n--- a\n+++ b\n"))
	if !differ {
		return nil
	}
	// Only a tab tells patch and git where a name with spaces ends.
	end := "\n"
	if strings.Contains(name, " ") {
		end = "\t\n"
	}
	return append([]byte("diff "+name+" "+name+"\n--- "+name+end+"+++ "+name+end), hunks...)
}

// patchName spells a path as patch -p0 and git apply -p0 take it: from the
// working folder, with no link or dot in it, and quoted as in C where need be.
func patchName(path string) string {
	name := filepath.Clean(path)
	if local, ok := belowWorkingFolder(path); ok {
		name = local
	}
	name = filepath.ToSlash(name)
	var quoted strings.Builder
	for _, c := range []byte(name) {
		if c < ' ' || c == 0x7f || c == '"' || c == '\\' {
			fmt.Fprintf(&quoted, `\%03o`, c)
		} else {
			quoted.WriteByte(c)
		}
	}
	if quoted.String() == strings.TrimSpace(name) {
		return name
	}
	return `"` + quoted.String() + `"`
}

func belowWorkingFolder(path string) (string, bool) {
	here, err := os.Getwd()
	if err == nil {
		here, err = filepath.EvalSymlinks(here)
	}
	if err == nil {
		path, err = filepath.EvalSymlinks(path)
	}
	if err == nil && filepath.IsAbs(path) {
		path, err = filepath.Rel(here, path)
	}
	return path, err == nil && filepath.IsLocal(path)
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
