//go:build schema

// The validator brings in net/http, which would add a tenth to a cold run of all tests. .ci/run sets the tag.

package findings

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/owenrumney/go-sarif/v3/pkg/report/v210/sarif"
	"github.com/xeipuuv/gojsonschema"
)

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
