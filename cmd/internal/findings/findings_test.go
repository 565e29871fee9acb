package findings

import (
	"bytes"
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"runtime"
	"strings"
	"testing"

	"github.com/owenrumney/go-sarif/v3/pkg/report/v210/sarif"
	"github.com/xeipuuv/gojsonschema"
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

// sarifValidator returns the OASIS schema that go-sarif holds. That library
// validates only its own reading of a document, with fields of its own added,
// so the schema is taken from its source and applied to the very bytes.
func sarifValidator(t *testing.T) *gojsonschema.Schema {
	t.Helper()
	pkg := reflect.TypeFor[sarif.Report]().PkgPath()
	dir, err := exec.CommandContext(t.Context(), "go", "list", "-f", "{{.Dir}}", pkg).Output()
	if err != nil {
		t.Fatal(err)
	}
	source, err := os.ReadFile(filepath.Join(strings.TrimSpace(string(dir)), "schema.go"))
	if err != nil {
		t.Fatal(err)
	}
	text := source[bytes.IndexByte(source, '`')+1 : bytes.LastIndexByte(source, '`')]
	schema, err := gojsonschema.NewSchema(gojsonschema.NewBytesLoader(text))
	if err != nil {
		t.Fatal(err)
	}
	return schema
}

func TestSARIFFollowsTheSchema(t *testing.T) {
	schema := sarifValidator(t)
	faults := func(data []byte) []gojsonschema.ResultError {
		result, err := schema.Validate(gojsonschema.NewBytesLoader(data))
		if err != nil {
			t.Fatal(err)
		}
		return result.Errors()
	}
	for _, l := range []*Log{sample(), {Tool: "whilec"}} {
		if found := faults(written(t, l, SARIF)); len(found) > 0 {
			t.Error(found)
		}
	}
	for _, word := range []string{`"warning"`, `"driver"`, `"startLine"`} {
		if len(faults(bytes.Replace(written(t, sample(), SARIF), []byte(word), []byte(`"other"`), 1))) == 0 {
			t.Errorf("the validator does not miss %s", word)
		}
	}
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
