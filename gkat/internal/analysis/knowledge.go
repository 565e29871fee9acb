package analysis

import (
	"github.com/whilec/whilec/gkat/internal/logic"
	"github.com/whilec/whilec/gkat/internal/value/dataflow"
	"github.com/whilec/whilec/gkat/internal/walk"
	"github.com/whilec/whilec/ir"
)

// Knowledge is a set of atoms that takes in all on which some place is reached.
// In plain GKAT it holds no others.
type Knowledge struct {
	analysis *Analysis
	path     logic.Path
	possible bool           // known to be; if false, it is open
	values   dataflow.State // if the analysis has them
}

// Possible reports false only if k is proved to hold on no atom.
func (k Knowledge) Possible() bool {
	return (k.analysis.values == nil || k.values.Reached()) && (k.possible || k.allows(logic.True))
}

// Assume returns the knowledge that k and t both hold.
func (k Knowledge) Assume(t *ir.Test) Knowledge {
	if k.path == walk.Unreached || k.analysis.store.Meter.Out() {
		return k
	}
	if k.analysis.values != nil {
		k.values = k.values.Assume(t)
	}
	k.path, k.possible = k.analysis.store.Extend(k.path, k.analysis.source.Guard(t)), false
	return k
}

// Allows reports false only if t is proved to fail wherever k holds.
func (k Knowledge) Allows(t *ir.Test) bool { return k.allowsValue(t, true) }

// Implies reports true only if t is proved to hold wherever k does.
func (k Knowledge) Implies(t *ir.Test) bool { return !k.allowsValue(t, false) }

func (k Knowledge) allowsValue(t *ir.Test, value bool) bool {
	if k.path == walk.Unreached || k.analysis.values != nil && !k.values.Allows(t, value) {
		return false
	}
	return k.analysis.store.Meter.Out() || k.allows(k.analysis.source.Guard(t).If(value))
}

func (k Knowledge) allows(g logic.Guard) bool {
	return k.path != walk.Unreached && k.analysis.store.Allows(k.path, g)
}
