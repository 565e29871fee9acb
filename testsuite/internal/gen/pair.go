package gen

import "github.com/whilec/whilec/ir"

// A Kinship says how the second program of a pair comes from the first.
type Kinship uint8

// The kinships.
const (
	Unrelated       Kinship = iota // two tiny random programs
	Rewritten                      // bisimilar
	RewrittenWithS3                // with the same finishing runs
	Mutated                        // one small change
	Disguised                      // one small change, hidden by rewriting
	Flattened                      // bisimilar, in labels and gotos
	Misflattened                   // in labels and gotos, with one small change
)

// Kinships lists every kinship.
func Kinships() []Kinship {
	return []Kinship{Unrelated, Rewritten, RewrittenWithS3, Mutated, Disguised, Flattened, Misflattened}
}

func (k Kinship) String() string {
	return [...]string{"unrelated", "rewritten", "rewritten with S3", "mutated", "disguised", "flattened", "misflattened"}[k]
}

// Pair returns two programs of a given kinship.
func (g *Generator) Pair(k Kinship) (left, right *ir.Program) {
	left = g.Program()
	steps := 1 + g.rand.IntN(8)
	switch k {
	case Unrelated:
		left, right = g.Declare(g.Stmt()), g.Declare(g.Stmt())
	case Rewritten:
		right = g.Rewrite(left, steps)
	case RewrittenWithS3:
		right = g.RewriteWithS3(left, steps)
	case Mutated:
		right = g.Mutate(left)
	case Disguised:
		right = g.Rewrite(g.Mutate(g.Rewrite(left, steps/2)), steps/2)
	case Flattened:
		right = g.Flatten(g.Rewrite(left, steps/2))
	case Misflattened:
		right = g.Mutate(g.Flatten(left))
	}
	if g.chance(50) {
		return right, left
	}
	return left, right
}
