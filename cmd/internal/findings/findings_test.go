package findings

import (
	"bytes"
	"encoding/json"
	"reflect"
	"runtime"
	"strings"
	"testing"
)

func sample() *Log {
	return &Log{
		Tool: "whilec", Version: "v1.2.3",
		Rules: []Rule{{Name: "spin", Summary: "a summary", Help: "some help"}},
		Findings: []Finding{
			{"dir/a b#1.w", 3, 5, "spin", "`a[0](1) < \"{0}\\\"` && é\n\x1b[2J"},
			{"<stdin>", 0, 0, "other", "no place"},
		},
		Problems: []string{"cannot read c.w"},
	}
}

func written(t *testing.T, l *Log, format Format) []byte {
	t.Helper()
	var out bytes.Buffer
	if err := l.Write(&out, format); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

func TestUsersTextStaysText(t *testing.T) {
	l := sample()
	var decoded []Finding
	if err := json.Unmarshal(written(t, l, JSON), &decoded); err != nil || !reflect.DeepEqual(decoded, l.Findings) {
		t.Errorf("JSON gave back %v (error: %v)", decoded, err)
	}
	if got, want := l.sarif().Runs[0].Results[0].Message.Text, "`a\\[0\\](1) < \"{{0}}\\\\\"` && é\n\x1b\\[2J"; got != want {
		t.Errorf("SARIF message %q, want %q", got, want)
	}
	if text := string(written(t, l, Text)); strings.Count(text, "\n") != 2 || strings.Contains(text, "\x1b") {
		t.Errorf("control characters in %q", text)
	}
}

func TestFileURI(t *testing.T) {
	cases := map[string]string{
		"./a.w":         "a.w",
		"../d/a b#1?.w": "../d/a%20b%231%3F.w",
		"100%é.w":       "100%25%C3%A9.w",
		"<stdin>":       "%3Cstdin%3E",
	}
	if runtime.GOOS == "windows" {
		cases[`C:\d\a b.w`] = "file:///C:/d/a%20b.w"
	} else {
		cases["/d/a b.w"], cases["a:b.w"], cases[`a\b.w`] = "file:///d/a%20b.w", "./a:b.w", "a%5Cb.w"
	}
	for path, want := range cases {
		if got := fileURI(path); got != want {
			t.Errorf("fileURI(%q) = %q, want %q", path, got, want)
		}
	}
}
