package bril

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"math"
	"math/big"
	"runtime"
	"slices"
	"strconv"
	"sync"
	"sync/atomic"

	"github.com/whilec/whilec/frontend/bril/internal/inline"
	"github.com/whilec/whilec/frontend/bril/internal/lower"
	"github.com/whilec/whilec/frontend/bril/internal/syntax"
	"github.com/whilec/whilec/ir"
)

// A Prover compares two programs by their values. It should call gkat.Compare
// with the Process semantics, no outputs and ProofOnly. Its answer is trusted.
// It is called from several goroutines at once.
type Prover func(ctx context.Context, left, right *ir.Program) (Proof, error)

// A Proof is what a [Prover] answers.
type Proof struct {
	Proved   bool
	Reason   string    // why not
	Mismatch *Mismatch // where it stopped, if that is known
	// Inputs are first values of variables that may lead to the mismatch.
	Inputs map[ir.Var]*big.Int
}

// A Mismatch is where a proof stopped. It does not show that the programs differ.
type Mismatch struct{ Left, Right Point }

// A Point is one program's side of a [Mismatch]. A gkat.Point converts to it.
type Point struct {
	Pos            ir.Pos
	Deed           string // what the program does there
	Operand, Value string // what could not be matched, and what it holds
}

// A Verdict is the answer for a program or for one function.
type Verdict uint8

// The verdicts. Only a function can be Removed or Added.
const (
	Undecided  Verdict = iota // neither proved nor shown to differ
	Equivalent                // see [Compare]
	Different                 // both programs were run, and differed
	Removed                   // only the old program has it
	Added                     // only the new program has it
)

// String returns "undecided", "equivalent", "different", "removed" or "added".
func (v Verdict) String() string {
	return [...]string{"undecided", "equivalent", "different", "removed", "added"}[v]
}

// A Result is the outcome of [Compare].
type Result struct {
	Verdict Verdict
	Reason  string   // for Undecided
	Witness *Witness // for Different
	// Functions holds those of the old program, then those that were added. One
	// that main does not need may be undecided although the programs are equivalent.
	Functions []FunctionResult
}

// A FunctionResult is the outcome for the functions of one name.
type FunctionResult struct {
	Name     string // without the @
	Verdict  Verdict
	Reason   string    // why it is not proved
	Mismatch *Mismatch // set if the proof of its own body stopped at some place
}

// Compare proves or refutes that changed may stand for old: wherever old runs
// without an error, changed prints the same, has no error, and finishes if old
// does. If old has no main, that must hold of each of its functions, and of the
// results and memory that they leave. The error is that of ctx or of prove.
func Compare(ctx context.Context, old, changed *Program, prove Prover) (*Result, error) {
	c := &comparison{
		old: old.tree, changed: changed.tree, prove: prove,
		namesakes: map[string]*syntax.Function{}, claims: map[string]*claim{},
	}
	for _, f := range c.changed.Funcs {
		c.namesakes[f.Name] = f
	}
	for _, f := range c.old.Funcs {
		if g := c.namesakes[f.Name]; lower.SameSignature(f, g) {
			c.claims[f.Name] = &claim{sides: [2]*syntax.Function{f, g}}
		}
	}
	if err := c.attemptAll(ctx, 0, 1, func(*claim) bool { return true }); err != nil {
		return nil, err
	}
	result := c.result()
	if result.Verdict == Equivalent {
		return result, nil
	}
	if result.Witness = findWitness(ctx, old, changed, c.hints()); result.Witness != nil {
		result.Verdict, result.Reason = Different, ""
		if r := &result.Functions[c.old.Func("main").Index]; r.Verdict == Undecided {
			r.Verdict = Different
		}
		return result, nil
	}
	// The less likely plans wait until here, since a witness is cheaper than a failed proof.
	if err := c.attemptAll(ctx, 1, math.MaxInt, func(cl *claim) bool { return !cl.proof.Proved }); err != nil {
		return nil, err
	}
	// A function that has changed may still do the same for the calls that it gets.
	for result = c.result(); result.Verdict != Equivalent && c.abandonFailures(); result = c.result() {
		if err := c.attemptAll(ctx, 0, 1, func(cl *claim) bool { return cl.proof.Proved && !c.matchable(cl.assumes...) }); err != nil {
			return nil, err
		}
	}
	return result, ctx.Err()
}

type comparison struct {
	old, changed *syntax.Program
	prove        Prover
	pair         *lower.Pair // made when first needed
	lowering     sync.Mutex  // guards pair
	namesakes    map[string]*syntax.Function
	claims       map[string]*claim
}

// A claim says that two functions of one name and signature behave alike.
//
// Its proof may assume other claims, and itself, at calls that both sides make.
// That is no circle: such a call is a shorter part of the old program's run, or
// else both programs stay in it for ever.
type claim struct {
	sides     [2]*syntax.Function
	proof     Proof
	assumes   []string
	inputs    []ir.Var
	abandoned bool // no proof may assume it any longer
}

func (c *comparison) matchable(names ...string) bool {
	return !slices.ContainsFunc(names, func(name string) bool { return c.claims[name] == nil || c.claims[name].abandoned })
}

// abandonFailures gives up the claims that have no proof, and reports whether any was left.
func (c *comparison) abandonFailures() bool {
	found := false
	for _, cl := range c.claims {
		if !cl.proof.Proved && !cl.abandoned {
			cl.abandoned, found = true, true
		}
	}
	return found
}

func (c *comparison) attemptAll(ctx context.Context, from, to int, chosen func(*claim) bool) error {
	var open []*claim
	for _, f := range c.old.Funcs {
		if cl := c.claims[f.Name]; cl != nil && chosen(cl) && !c.isIdentical(cl) {
			open = append(open, cl)
		}
	}
	// An attempt changes only its own claim, so they share the cores, the longest first.
	slices.SortStableFunc(open, func(a, b *claim) int { return len(b.sides[1].Instrs) - len(a.sides[1].Instrs) })
	errs := make([]error, len(open))
	var taken atomic.Int64
	work := func() {
		for i := taken.Add(1) - 1; int(i) < len(open); i = taken.Add(1) - 1 {
			errs[i] = c.attempt(ctx, open[i], from, to)
		}
	}
	var others sync.WaitGroup
	for range min(runtime.GOMAXPROCS(0), len(open)) - 1 {
		others.Go(work)
	}
	work()
	others.Wait()
	return cmp.Or(errs...)
}

// isIdentical proves a claim whose two sides are the same code, and reports whether it could.
func (c *comparison) isIdentical(cl *claim) bool {
	calls, ok := lower.Identical(cl.sides[0], cl.sides[1])
	names := slices.Sorted(maps.Keys(calls))
	if ok = ok && c.matchable(names...); ok {
		cl.proof, cl.assumes = Proof{Proved: true}, names
	}
	return ok
}

// attempt looks for a proof of a claim by the plans whose numbers are in a range.
// If there is none it keeps the failure of plan 0.
func (c *comparison) attempt(ctx context.Context, cl *claim, from, to int) error {
	n := -1
	for plan := range inline.Plans(cl.sides[0], cl.sides[1], func(name string) bool { return c.matchable(name) }) {
		if n++; n < from {
			continue
		}
		proof, err := c.follow(ctx, cl, plan)
		if err != nil {
			return err
		}
		if n == 0 || proof.Proved {
			cl.proof = proof
		}
		if proof.Proved || n+1 == to {
			break
		}
	}
	return nil
}

// follow tries to prove a claim with some calls inlined.
func (c *comparison) follow(ctx context.Context, cl *claim, plan inline.Plan) (Proof, error) {
	if err := ctx.Err(); err != nil {
		return Proof{}, err
	}
	bodies, err := c.lower(cl, plan)
	if err != nil {
		return Proof{Reason: err.Error()}, nil
	}
	cl.inputs, cl.assumes = bodies[0].Inputs, nil
	for _, name := range slices.Sorted(maps.Keys(bodies[0].Calls)) {
		if !bodies[1].Calls[name] {
			continue // no call of it can be matched, so none is assumed
		}
		if !c.matchable(name) {
			return Proof{Reason: callsUnproved(name)}, nil
		}
		cl.assumes = append(cl.assumes, name)
	}
	return c.prove(ctx, bodies[0].Program, bodies[1].Program)
}

func (c *comparison) lower(cl *claim, plan inline.Plan) (bodies [2]*lower.Body, err error) {
	c.lowering.Lock()
	defer c.lowering.Unlock()
	if c.pair == nil {
		c.pair = lower.NewPair(c.old, c.changed)
	}
	for i := 0; i < len(bodies) && err == nil; i++ {
		bodies[i], err = c.pair.Lower(cl.sides[i], cl.sides[0], plan.Inline[i], plan.Loops)
	}
	return bodies, err
}

// hints returns the arguments of main that may lead to where its proof stopped.
func (c *comparison) hints() [][]string {
	main := c.claims["main"]
	if main == nil || len(main.proof.Inputs) == 0 {
		return nil
	}
	args := make([]string, len(main.inputs))
	for i, v := range main.inputs {
		n := cmp.Or(main.proof.Inputs[v], new(big.Int))
		switch main.sides[0].ParamType(i) {
		case syntax.Bool:
			args[i] = strconv.FormatBool(n.Sign() != 0)
		case syntax.Float:
			args[i] = spellFloat(math.Float64frombits(n.Uint64()))
		case syntax.Char:
			args[i] = string(rune(n.Int64()))
		default:
			args[i] = n.String()
		}
	}
	return [][]string{args}
}

func callsUnproved(name string) string { return fmt.Sprintf("it calls @%s, which is not proved", name) }

// faults returns, for each claim that does not hold, the claim without a proof on which it rests.
func (c *comparison) faults() map[string]string {
	faults, dependents := map[string]string{}, map[string][]string{}
	var todo []string
	for _, f := range c.old.Funcs {
		switch cl := c.claims[f.Name]; {
		case cl == nil || !cl.proof.Proved:
			faults[f.Name] = f.Name
			todo = append(todo, f.Name)
		default:
			for _, name := range cl.assumes {
				dependents[name] = append(dependents[name], f.Name)
			}
		}
	}
	for ; len(todo) > 0; todo = todo[1:] {
		for _, name := range dependents[todo[0]] {
			if _, known := faults[name]; !known {
				faults[name] = faults[todo[0]]
				todo = append(todo, name)
			}
		}
	}
	return faults
}

// result sums up the proofs so far.
func (c *comparison) result() *Result {
	result := &Result{Verdict: Equivalent}
	faults, hasMain := c.faults(), c.old.Func("main") != nil
	inOld := map[string]bool{}
	for _, f := range c.old.Funcs {
		inOld[f.Name] = true
		r, cl := FunctionResult{Name: f.Name}, c.claims[f.Name]
		switch fault, faulty := faults[f.Name]; {
		case !faulty:
			r.Verdict = Equivalent
		case c.namesakes[f.Name] == nil:
			r.Verdict, r.Reason = Removed, "the new program does not have it"
		case cl == nil:
			r.Reason = "the types of its parameters or result have changed"
		case fault != f.Name:
			r.Reason = callsUnproved(fault)
		default:
			r.Reason, r.Mismatch = cl.proof.Reason, cl.proof.Mismatch
		}
		result.Functions = append(result.Functions, r)
		if r.Verdict != Equivalent && result.Verdict == Equivalent && (f.Name == "main" || !hasMain) {
			result.Verdict, result.Reason = Undecided, fmt.Sprintf("@%s: %s", f.Name, r.Reason)
		}
	}
	for _, f := range c.changed.Funcs {
		if !inOld[f.Name] {
			result.Functions = append(result.Functions, FunctionResult{Name: f.Name, Verdict: Added})
		}
	}
	if len(c.changed.Dangling) > 0 {
		result.Verdict, result.Reason = Undecided, c.changed.Dangling[0].Error()
	}
	return result
}
