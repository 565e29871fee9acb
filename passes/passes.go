// Package passes optimizes programs, and proves each step.
//
// A [Pass] maps a program to a new one, and is not trusted. [Optimize] runs the
// passes in turn until none changes anything, compares each result with its
// input by [gkat.Compare], and keeps it only if the two are equivalent. The
// comparison takes no fact from the pass, so a fault in a pass, or in the
// analysis that it consults, costs an optimization and never the program.
//
// A built-in pass that reads conditions is one walk over the tree, guided by one
// analysis of its input. It may make many rewrites at once because each leaves
// every run as it was, or cuts short a run that cannot accept: what is known at
// one place stays true whatever was rewritten at another. Those that
// keep one of two copies of some code are the exception; see the matcher of
// internal/rewrite. Each has a folder under internal/builtin.
//
// [Structure] removes the jumps of a program, under the same validation.
package passes

import (
	"slices"

	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/passes/internal/builtin/common"
	"github.com/whilec/whilec/passes/internal/builtin/constants"
	"github.com/whilec/whilec/passes/internal/builtin/copies"
	"github.com/whilec/whilec/passes/internal/builtin/factor"
	"github.com/whilec/whilec/passes/internal/builtin/hoist"
	"github.com/whilec/whilec/passes/internal/builtin/jumps"
	"github.com/whilec/whilec/passes/internal/builtin/merge"
	"github.com/whilec/whilec/passes/internal/builtin/prune"
	"github.com/whilec/whilec/passes/internal/builtin/reroll"
	"github.com/whilec/whilec/passes/internal/builtin/simplify"
	"github.com/whilec/whilec/passes/internal/builtin/stores"
	"github.com/whilec/whilec/passes/internal/builtin/tighten"
	"github.com/whilec/whilec/passes/internal/spelling"
)

// A Pass is a rewrite of whole programs.
type Pass struct {
	Name    string // identifies it in a [Report]
	Summary string // one line, for help texts
	// Run returns the rewritten program, or u.Program if there is nothing to
	// do. It may share parts of u.Program, and must not change them. Actions and
	// tests that it keeps must keep their descriptions. A panic or an error
	// rejects the pass, unless the error is [gkat.ErrBudget] or the context's.
	//
	// If the result has the comments of u.Program, each follows the position of
	// its statement, and is dropped if no statement has that position.
	Run func(u *Unit) (*ir.Program, error)
}

// Builtin returns the built-in passes, in the order in which they run. A later
// version may have more, and they may rewrite more.
func Builtin() []Pass {
	return []Pass{
		{"factor", "move what both arms of an if end or start with out of it", builtin(factor.Run)},
		{"reroll", "fold unrolled and peeled rounds back into their loop", builtin(reroll.Run)},
		{"prune", "remove code that cannot run and, under trace, code that cannot finish", builtin(prune.Run)},
		{"tighten", "turn the rounds of a loop that do nothing into assertions", builtin(tighten.Run)},
		{"simplify", "apply the union and sequence axioms, and simplify conditions", builtin(simplify.Run)},
		{"merge", "merge branches that are equal in meaning", builtin(merge.Run)},
		{"jumps", "remove useless jumps and labels, and turn gotos into ifs and loops", builtin(jumps.Run)},
	}
}

// ByValue returns the built-in passes that change what is assigned, in the order
// in which they run after those of [Builtin]. Without [Options.Values] they do nothing.
func ByValue() []Pass {
	return []Pass{
		{"constants", "propagate and fold constants, and apply algebraic identities", builtin(constants.Run)},
		{"copies", "read the variable that was copied, in place of the copy", builtin(copies.Run)},
		{"stores", "remove assignments, variables and counted loops that nothing observes", builtin(stores.Run)},
		{"common", "reuse a value that is already at hand", builtin(common.Run)},
		{"hoist", "move invariant computation out of loops", builtin(hoist.Run)},
	}
}

// Select returns the passes of these names, from [Builtin] and [ByValue], in the
// order given. The result is not nil, so selecting no name runs no pass.
func Select(names ...string) ([]Pass, error) {
	return spelling.Select(slices.Concat(Builtin(), ByValue()), func(p Pass) string { return p.Name }, "pass", "passes", names)
}
