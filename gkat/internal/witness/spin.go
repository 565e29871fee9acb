package witness

import (
	"context"
	"math/big"
	"math/bits"
	"math/rand/v2"

	"github.com/whilec/whilec/ir"
)

// A SpinQuestion asks for runs of a well-formed program that spin. The program
// must not share statements.
type SpinQuestion struct {
	Program *ir.Program
	// Found is told of each run that spins, and says whether that is enough.
	Found func(Spin) (enough bool)
	// Wants reports whether a spin of a loop is still sought.
	Wants func(*ir.Stmt) bool
	// IsOpaque reports whether a condition can be trusted to have both outcomes.
	IsOpaque func(*ir.Test) bool
}

// A Spin is a round without an action, which a run from the start came to and took.
type Spin struct {
	Round []Passage
	// Values are those of the integer variables that the round's tests read,
	// apart from a variable that is itself a test.
	Values []Binding
}

// A Passage is a statement that a run passes, with the outcome of its condition.
type Passage struct {
	Stmt  *ir.Stmt
	Holds bool
}

// A Binding is a variable with its value.
type Binding struct {
	Var   ir.Var
	Value *big.Int
}

// The search takes a fixed number of steps, and more in proportion to the program.
// So it misses a spin that needs rare values or a long run, and some among hundreds.
const (
	spinSteps     = 600_000 // of the search, beside those for the size of the program
	spinStepsEach = 200
	maxRetries    = 32
	maxSpinSize   = 1 << 24
	patience      = 200  // the least number of steps for which a run may come to nothing new
	afterthought  = 5000 // steps spent on simpler values once enough was found
)

type spinSearch struct {
	chooser
	SpinQuestion
	visits   []visit        // by passage
	quiet    []*instruction // since the last action
	stretch  int64          // numbers the stretches without an action
	attempt  int64
	advanced bool // a passage was taken for the first time
	returned bool // the last passage was a return
}

// A visit says when a passage was last taken.
type visit struct {
	stmt             *ir.Stmt // nil if it never was
	retries          int      // for the way out of a loop
	attempt, stretch int64
	index            int // in quiet
}

// FindSpins runs the program on many inputs, for a number of steps in proportion
// to its size. The same question gets the same answers.
//
// It returns the statements with a condition, jumps and labels that seem reachable:
// a way leads there that needs no outcome which the runs tried for and never had.
func FindSpins(ctx context.Context, q SpinQuestion) map[*ir.Stmt]bool {
	p := (&pair{traced: true}).compile([2]*ir.Program{q.Program, ir.NewProgram()}, maxSpinSize)
	if p == nil {
		return nil
	}
	s := &spinSearch{SpinQuestion: q, visits: make([]visit, p.passages)}
	s.search = search{machine: machine{pair: p}, ctx: ctx, limit: spinSteps + spinStepsEach*p.size, random: rand.New(rand.NewPCG(1, 1))}
	s.notes, s.results = make([]note, len(p.cells)), map[uint64]result{}
	s.at, s.world = p.sides[0].start, world{epoch: 1, doubted: unsure}
	for _, at := range p.named {
		if v := p.variables[at]; v.input < 0 && !v.public {
			s.cells[at], s.notes[at].epoch = v.first.into(v.sort), 1
		}
	}
	s.fillPool()
	s.explore()
	return s.reachable()
}

func (s *spinSearch) explore() {
	start := s.here()
	var restarts, restarted, cuts int64
	for s.spread = 2; s.mayGoOn(); {
		// Most runs that are cut never end, so only a few get long, and those late.
		doublings := bits.TrailingZeros64(uint64(cuts + 1))
		if s.work > s.limit/2 {
			doublings *= 3
		}
		end := s.proceed(patience << min(doublings, 30))
		if s.advanced {
			s.advanced, cuts, restarted = false, 0, s.work
		} else if end == Cut {
			cuts++
		}
		switch {
		case len(s.choices) == 0 && end != Cut:
			return // there is no other run
		case len(s.choices) == 0:
		case end == Finished && !s.returned && s.random.IntN(4) == 0, s.work-restarted > 2000+20*s.size:
			s.goBack(start)
			restarts, restarted = restarts+1, s.work
			s.choices, s.spread = s.choices[:0], 2+restarts/16%24
		default:
			s.retreat()
		}
	}
}

// proceed takes the run on to its end, or until it has come to no new passage for so many steps.
func (s *spinSearch) proceed(steps int64) Ending {
	s.attempt, s.stretch, s.quiet = s.attempt+1, s.stretch+1, s.quiet[:0]
	for deadline := s.work + steps; s.work < min(deadline, s.limit); {
		in, next := s.at, s.at.next
		switch s.work++; in.op {
		case opFinish:
			return Finished
		case opFail:
			return Failed
		case opStuck:
			return stuck
		case opPass:
			v := &s.visits[in.passage]
			if v.stretch == s.stretch {
				s.offer(s.quiet[v.index:])
				return Spins
			}
			if v.attempt != s.attempt {
				deadline, s.advanced = s.work+steps, s.advanced || v.attempt == 0
			}
			*v, s.returned = visit{in.stmt, v.retries, s.attempt, s.stretch, len(s.quiet)}, in.stmt.Kind == ir.KindReturn
			if s.triesAgain(v) {
				return Failed
			}
			s.quiet = append(s.quiet, in)
		case opBranch, opAct:
			if next = s.execute(); next == nil {
				return stuck
			}
			deadline += int64(len(in.before) + len(in.after)) // a long expression is no sign of a loop
		}
		s.at = next
	}
	return Cut
}

// triesAgain reports whether to go back from the way out of a loop whose spin is
// yet to be found. That costs less than coming to the loop again from the start.
func (s *spinSearch) triesAgain(v *visit) bool {
	if !v.stmt.IsLoop() || s.at.holds || len(s.choices) == 0 || !s.Wants(v.stmt) {
		return false
	}
	v.retries++
	return v.retries%maxRetries != 0
}

// execute runs the test or the action at hand. It returns what follows, or nil if the run ends.
func (s *spinSearch) execute() *instruction {
	in, before, chosen := s.at, s.here(), s.chosen
	holds, ok := s.decide()
	if in.op == opAct {
		ok = ok && holds && s.perform()
		s.stretch, s.quiet = s.stretch+1, s.quiet[:0]
	} else {
		s.quiet = append(s.quiet, in)
	}
	if s.chosen != chosen {
		s.choices = append(s.choices, before)
	}
	switch {
	case !ok:
		return nil
	case holds:
		return in.next
	}
	return in.otherwise
}

// offer passes a round on, unless it rests on a guess.
func (s *spinSearch) offer(round []*instruction) {
	var spin Spin
	listed := map[cell]bool{}
	for _, in := range round {
		switch {
		case in.op == opPass:
			spin.Round = append(spin.Round, Passage{in.stmt, in.holds})
		case s.notes[in.cond].guessed || s.notes[in.cond].inputs&s.doubted != 0:
			return
		case !in.bare:
			for _, o := range in.before {
				for _, at := range o.args {
					if v := s.variables[at]; v != nil && v.sort.IsInteger() && !listed[at] {
						listed[at], spin.Values = true, append(spin.Values, Binding{v.name, s.cells[at].big()})
					}
				}
			}
		}
	}
	if s.work += int64(2 * len(round)); s.Found(spin) {
		s.limit = min(s.limit, s.work+afterthought)
	}
}

func (s *spinSearch) reachable() map[*ir.Stmt]bool {
	tested := map[*ir.Stmt]bool{}
	for _, v := range s.visits {
		tested[v.stmt] = true
	}
	reached, seen := map[*ir.Stmt]bool{}, map[*instruction]bool{nil: true}
	for todo := []*instruction{s.sides[0].start}; len(todo) > 0; {
		in := todo[len(todo)-1]
		if todo = todo[:len(todo)-1]; seen[in] {
			continue
		}
		if seen[in] = true; in.op == opPass {
			// A loop that no run left may only be long.
			leaves := in.stmt.IsLoop() && !in.holds
			if s.visits[in.passage].attempt == 0 && tested[in.stmt] && !leaves && !s.IsOpaque(in.stmt.Cond) {
				continue
			}
			reached[in.stmt] = true
		}
		todo = append(todo, in.next, in.otherwise)
	}
	return reached
}
