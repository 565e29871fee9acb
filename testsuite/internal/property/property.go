// Package property runs laws over seeded random programs, and shrinks a program
// or pair that breaks one before showing it.
//
// Each round follows from its seed alone. WHILEC_ROUNDS sets the number of
// rounds of every test, and WHILEC_SEED the seed of the first.
package property

import (
	"fmt"
	"os"
	"runtime/debug"
	"strconv"
	"testing"

	"github.com/whilec/whilec/ir"
	"github.com/whilec/whilec/testsuite/internal/gen"
)

// A Family is a kind of random program.
type Family struct {
	Name string
	gen.Config
	cost int // of one round, roughly, in rounds of small programs
}

// Families lists the kinds of program that laws are tried on. The cramped ones
// have so few names that unrelated parts often behave alike.
func Families() []Family {
	config := func(size, tests, actions int, jumps, variables bool) gen.Config {
		return gen.Config{
			Size: size, Tests: tests, Actions: actions,
			Spins: true, Failures: true, Jumps: jumps, Variables: variables,
		}
	}
	return []Family{
		{"plain", config(12, 3, 3, false, false), 1},
		{"plain-cramped", config(9, 2, 1, false, false), 1},
		{"plain-large", config(40, 4, 2, false, false), 8},
		{"jumps", config(14, 3, 2, true, false), 2},
		{"jumps-cramped", config(10, 2, 1, true, false), 1},
		{"variables", config(12, 2, 2, false, true), 3},
		{"variables-jumps", config(12, 2, 2, true, true), 3},
		{"variables-many", config(14, 3, 1, true, true), 16},
	}
}

// IsPlain reports whether the family's programs are the paper's GKAT.
func (f Family) IsPlain() bool { return !f.Jumps && !f.Variables }

// IsFactless reports whether no fact survives an action in the family's programs.
func (f Family) IsFactless() bool { return !f.Variables }

// Any is the filter that admits every family.
func Any(Family) bool { return true }

// A Round is one try of a law.
type Round struct {
	*gen.Generator
	Family Family
	t      *testing.T
	seed   uint64
	gaveUp *int
}

// Run plays rounds on each family that filter admits, in parallel subtests.
// Families of small programs get the given number, and the others fewer.
func Run(t *testing.T, rounds int, filter func(Family) bool, play func(r *Round)) {
	t.Helper()
	for _, family := range Families() {
		if !filter(family) {
			continue
		}
		t.Run(family.Name, func(t *testing.T) {
			t.Parallel()
			first, count := Setting(t, "WHILEC_SEED", 0), Rounds(t, uint64(max(rounds/family.cost, 1)))
			undecided := uint64(0)
			for i := range count {
				gaveUp := 0
				play(&Round{gen.New(first+i, family.Config), family, t, first + i, &gaveUp})
				undecided += uint64(min(gaveUp, 1))
			}
			if undecided > 1+count/100 {
				t.Errorf("%d of %d rounds were undecided, want at most one in a hundred", undecided, count)
			} else if undecided > 0 {
				t.Logf("%d of %d rounds were undecided", undecided, count)
			}
		})
	}
}

// Thorough reports whether WHILEC_FULL asks for the tests that take long.
func Thorough() bool { return os.Getenv("WHILEC_FULL") == "1" }

// Slow skips a test that takes long, unless those are asked for, or some number of rounds is.
func Slow(t *testing.T) {
	if !Thorough() && os.Getenv("WHILEC_ROUNDS") == "" {
		t.Skip("it is slow, so it needs WHILEC_FULL=1")
	}
}

// Rounds returns how many rounds to play of a test that has so many in a thorough run.
func Rounds(t *testing.T, thorough uint64) uint64 {
	if !Thorough() {
		thorough = (thorough + 3) / 4
	}
	return Setting(t, "WHILEC_ROUNDS", thorough)
}

// Setting returns the number in an environment variable, or fallback if it is empty.
func Setting(t *testing.T, name string, fallback uint64) uint64 {
	text := os.Getenv(name)
	if text == "" {
		return fallback
	}
	n, err := strconv.ParseUint(text, 10, 64)
	if err != nil {
		t.Fatalf("%s is %q, want a whole number", name, text)
	}
	return n
}

// AnyPair returns two related programs. Rounds take the kinships in turn, but
// those of a family without jumps flatten nothing.
func (r *Round) AnyPair() (left, right *ir.Program) {
	kinships := gen.Kinships()
	if !r.Family.Jumps {
		kinships = kinships[:gen.Flattened]
	}
	return r.Pair(kinships[r.seed%uint64(len(kinships))])
}

// Undecided notes that the checker gave up. With variables it may, in a round
// or so of a hundred. Without them it may not, and the result is an error.
func (r *Round) Undecided(reason string) error {
	if r.Family.IsFactless() {
		return fmt.Errorf("undecided without variables: %s", reason)
	}
	*r.gaveUp++
	return nil
}

// Check ends the test if the law fails on p, and shows a small case.
func (r *Round) Check(p *ir.Program, law func(p *ir.Program) error) {
	r.t.Helper()
	small, _, err := Shrink(p, ir.NewProgram(), func(p, _ *ir.Program) error { return law(p) })
	if err != nil {
		r.Fatalf("%v\nprogram: %s", err, gen.Format(small))
	}
}

// CheckPair ends the test if the law fails on the pair, and shows a small case.
func (r *Round) CheckPair(left, right *ir.Program, law func(left, right *ir.Program) error) {
	r.t.Helper()
	if left, right, err := Shrink(left, right, law); err != nil {
		r.Fatalf("%v\nleft:  %s\nright: %s", err, gen.Format(left), gen.Format(right))
	}
}

// Fatalf ends the test, and says how to play this round again.
func (r *Round) Fatalf(format string, args ...any) {
	r.t.Helper()
	r.t.Fatalf("%s\nagain: WHILEC_SEED=%d WHILEC_ROUNDS=1 go test ./testsuite/... -run '%s$'",
		fmt.Sprintf(format, args...), r.seed, r.t.Name())
}

// maxTries bounds the work of shrinking one failure.
const maxTries = 20_000

// Shrink returns a nil error if the law holds on the pair. Otherwise it leaves
// out parts for as long as the law still fails or panics, and returns what is
// left with its error.
func Shrink(left, right *ir.Program, law func(left, right *ir.Program) error) (l, r *ir.Program, err error) {
	err = try(law, left, right)
	for tries, shrunk := 0, err != nil; shrunk && tries < maxTries; {
		shrunk = false
		for l, r := range gen.SmallerPairs(left, right) {
			tries++
			if smaller := try(law, l, r); smaller != nil {
				left, right, err, shrunk = l, r, smaller, true
				break
			}
		}
	}
	return left, right, err
}

func try(law func(left, right *ir.Program) error, left, right *ir.Program) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("panic: %v\n%s", cause, debug.Stack())
		}
	}()
	return law(left, right)
}
