package reference

import (
	"strings"
	"testing"

	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/testsuite/internal/gen"
)

func TestReplay(t *testing.T) {
	b, positive := ir.Prim("b"), is("x", ir.Greater, 0)
	show := ir.Perform(gen.Print("x"))
	left := program(ir.Assert(b), show, ir.If(positive, ir.Act("p"), ir.Act("q")))
	right := program(show, ir.Act("q"))

	shows, p, q := &Move{Act, "print(x)"}, &Move{Act, "p"}, &Move{Act, "q"}
	accept, reject := &Move{Outcome: Accept}, &Move{Outcome: Reject}
	yes := func(test *ir.Test) Literal { return Literal{test.Primitive, true} }
	no := func(test *ir.Test) Literal { return Literal{test.Primitive, false} }
	shared := Step{[]Literal{yes(b)}, shows, shows}
	parting := Step{[]Literal{yes(positive)}, p, q}

	for _, test := range []struct {
		name      string
		semantics Semantics
		steps     []Step
		complaint string
	}{
		{"a difference", Process, []Step{shared, parting}, ""},
		{"a run of the left", Trace, []Step{shared, parting, {Left: accept}}, ""},
		{"a run of the right", Trace, []Step{{[]Literal{no(b)}, reject, shows}, {Right: q}, {Right: accept}}, ""},
		{"a test known from before", Process, []Step{{[]Literal{yes(b), yes(positive)}, shows, shows}, {nil, p, q}}, ""},
		{"no steps", Process, nil, "never part"},
		{"no difference", Process, []Step{shared}, "never part"},
		{"both accept", Trace, []Step{{nil, accept, accept}}, "stops before"},
		{"past the difference", Process, []Step{shared, parting, {Left: accept}}, "goes on"},
		{"unfinished", Trace, []Step{shared, parting}, "not a finishing run"},
		{"both go on", Trace, []Step{shared, parting, {nil, accept, accept}}, "after it has left"},
		{"a test left out", Process, []Step{{nil, shows, shows}, parting}, "step 1: left"},
		{"a wrong move", Process, []Step{shared, {parting.Tests, p, reject}}, "step 2: right"},
		{"a broken fact", Process, []Step{{[]Literal{yes(b), no(positive)}, shows, shows}, parting}, "contradict"},
		{"related tests", Process, []Step{shared, {[]Literal{yes(positive), yes(is("x", ir.Less, 1))}, p, q}}, "contradict"},
	} {
		err := Replay(left, right, test.semantics, test.steps)
		if (err == nil) != (test.complaint == "") || err != nil && !strings.Contains(err.Error(), test.complaint) {
			t.Errorf("%s: got %v, want %q", test.name, err, test.complaint)
		}
	}
}
