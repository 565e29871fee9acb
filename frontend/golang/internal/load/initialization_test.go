package load

import (
	"os/exec"
	"slices"
	"strings"
	"testing"
)

// A new release of Go must not make a self-contained package import one that nobody has read.
func TestSelfContainedPackagesImportOnlyEachOther(t *testing.T) {
	known := strings.Fields(selfContained)
	out, err := exec.CommandContext(t.Context(), "go", append([]string{"list", "-deps"}, known...)...).Output()
	if err != nil {
		t.Fatal(err)
	}
	for path := range strings.FieldsSeq(string(out)) {
		if !slices.Contains(known, path) && !strings.Contains(path, "internal") {
			t.Errorf("%s is imported, and is not known to be self-contained", path)
		}
	}
}
