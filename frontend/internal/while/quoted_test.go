package while

import (
	"testing"

	"github.com/whilec/whilec/frontend/internal/expr"
)

// One Spellings reads all the names, so a fault in one must not harm the next.
func TestOnlyCanonicalSpellingsAreDescribed(t *testing.T) {
	var s Spellings
	lowering := expr.NewLowering(nil)
	for _, c := range []struct {
		name         string
		action, test bool
	}{
		{"x = 1", true, false},
		{"x = (", false, false},
		{"send(x, 1)", true, true},
		{"if (((a)", false, false},
		{"print(x - 1)", true, false},
		{"x = 0x1", false, false},
		{"x = 2; y = 3", false, false},
		{"y = 3", true, false},
		{"x += 1", false, false},
		{"p()", false, true},
		{"x < 1 && y", false, false},
		{"x >= 1", false, true},
		{"x>1", false, false},
		{"a - b", false, true},
		{"-a", false, true},
		{"7", false, true},
		{"1", false, false},
		{"wait-1", false, false},
	} {
		if a := s.Action(lowering, c.name); a.Name != c.name || (a.Effect != nil) != c.action {
			t.Errorf("the action %q: got %+v", c.name, a)
		}
		if p := lowering.Test(s.Test(c.name)).Primitive; p.Name != c.name || (p.Subject != nil) != c.test {
			t.Errorf("the test %q: got %+v", c.name, p)
		}
	}
}
