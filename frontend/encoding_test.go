package frontend_test

import (
	"bytes"
	"encoding/binary"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/whilec/whilec/frontend"
)

func inUTF16(text string, order binary.AppendByteOrder) string {
	var data []byte
	for _, unit := range utf16.Encode([]rune("\ufeff" + text)) {
		data = order.AppendUint16(data, unit)
	}
	return string(data)
}

func TestSavedForms(t *testing.T) {
	for name, clean := range map[string]string{
		"t.w":    "// né 𝄞\nwhile é {\n    p /* a\n b */\n}\n",
		"t.sexp": "; né 𝄞\n(while é p)\n",
	} {
		want, err := frontend.Parse(name, []byte(clean), frontend.Auto)
		if err != nil {
			t.Fatal(err)
		}
		canonical, _ := want.Print(frontend.Auto)
		clean = string(canonical)
		crlf := strings.ReplaceAll(clean, "\n", "\r\n")
		kept := []string{
			clean, "\ufeff" + clean, crlf, "\ufeff" + crlf,
			strings.ReplaceAll(clean, "\n", "\r"),
			strings.ReplaceAll(clean, "\n", "\u2028"),
			inUTF16(crlf, binary.LittleEndian), inUTF16(clean, binary.BigEndian),
			strings.Replace(crlf, "né", "n\xe9\xa0\x85\u00a0\xff", 1),
		}
		respaced := []string{
			strings.Replace(clean, "while ", "while\u00a0\u202f", 1),
			strings.Replace(clean, "while ", "while\xa0", 1),
		}
		for i, saved := range append(kept, respaced...) {
			for _, as := range []string{name, "-"} {
				f, err := frontend.Parse(as, []byte(saved), frontend.Auto)
				if err != nil || f.Format != want.Format || !f.Programs[0].Body.Equal(want.Programs[0].Body) {
					t.Fatalf("%q as %s reads differently: %v", saved, as, err)
				}
				text, _ := f.Print(frontend.Auto)
				if i < len(kept) && !bytes.Equal(f.Encode(text), []byte(saved)) {
					t.Errorf("%q is saved as %q", saved, f.Encode(text))
				}
			}
		}
	}
}

func TestNotText(t *testing.T) {
	for data, want := range map[string]string{
		"\x7fELF\x02\x01\x01\x00\x00\x00": "binary file",
		"p\x00;\x00q\x00":                 "without a byte-order mark",
		"\xff\xfep\x00q":                  "cut short",
		"\xff\xfe\x00\xd8p\x00":           "damaged",
		"\xff\xfe\x00\x00p\x00\x00\x00":   "UTF-32",
	} {
		if got := parseError(t, "t.w", data).Error(); !strings.HasPrefix(got, "t.w: ") || !strings.Contains(got, want) {
			t.Errorf("%q: got %s, want %s", data, got, want)
		}
	}
}

func TestFormatOfInput(t *testing.T) {
	for _, c := range []struct {
		name, text string
		from, want frontend.Format
	}{
		{"-", "", frontend.Auto, frontend.While},
		{"-", "p\nq", frontend.Auto, frontend.While},
		{"-", "\"p-1\"\nif b q", frontend.Auto, frontend.While},
		{"-", `"p-1" (seq p q)`, frontend.Auto, frontend.Sexp},
		{"a.txt", "(seq p q)", frontend.Auto, frontend.Sexp},
		{"A.SEXP", "p", frontend.Auto, frontend.Sexp},
		{"a.w", "p", frontend.Sexp, frontend.Sexp},
		{"a.sexp", "p; q", frontend.While, frontend.While},
	} {
		if f, err := frontend.Parse(c.name, []byte(c.text), c.from); err != nil || f.Format != c.want {
			t.Errorf("%s holding %q: got %+v, %v", c.name, c.text, f, err)
		}
	}
	if f, err := frontend.ParseFormat("gkat"); f != frontend.GKAT || err != nil {
		t.Errorf("got %v, %v", f, err)
	}
	if _, err := frontend.ParseFormat("go"); err == nil {
		t.Error("go is a format")
	}
}
