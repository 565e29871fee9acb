package main

import (
	"fmt"
	"math/rand/v2"
	"os"
	"strings"
)

// A step is a statement of a generated function: an instruction, or a branch or
// loop on args[0] < args[1]. All variables are integers.
type step struct {
	op, dest        string // op is Bril's, or "if" or "while"
	args            []string
	body, otherwise []step
}

func compute(dest, op string, args ...string) step { return step{op: op, dest: dest, args: args} }

// countedLoop runs body n times.
func countedLoop(body ...step) []step {
	return []step{
		compute("i", "id", "zero"),
		{op: "while", args: []string{"i", "n"}, body: append(body, compute("i", "add", "i", "one"))},
	}
}

// A shape is a family of functions of the parameters n and k, by size.
type shape struct {
	name, title string
	size        int
	steps       func(size int) []step
}

func shapes() []shape {
	return []shape{
		{"mixed", "100,000 instructions", 100_000, mixedSteps},
		{"loops", "10,000 loops in a row", 10_000, loopsInARow},
		{"live", "1,000 variables round a loop", 1_000, liveVariables},
	}
}

// numbered returns count variables, and the steps that give them different values.
func numbered(count int) (names []string, steps []step) {
	last := "k"
	for i := range count {
		name := fmt.Sprintf("v%d", i)
		names, steps, last = append(names, name), append(steps, compute(name, "add", last, "n")), name
	}
	return names, steps
}

// mixedSteps mixes arithmetic, prints, branches and loops, up to about size instructions.
func mixedSteps(size int) []step {
	random := rand.New(rand.NewPCG(1, 2))
	names, steps := numbered(16)
	pick := func() string { return names[random.IntN(len(names))] }
	arithmetic := func() (list []step) {
		for range 1 + random.IntN(4) {
			list = append(list, compute(pick(), []string{"add", "add", "sub", "mul", "id"}[random.IntN(5)], pick(), pick()))
			if last := &list[len(list)-1]; last.op == "id" {
				last.args = last.args[:1]
			}
			size--
		}
		return list
	}
	branch := func() step {
		size -= 4
		return step{op: "if", args: []string{pick(), pick()}, body: arithmetic(), otherwise: arithmetic()}
	}
	for size > 0 {
		switch steps = append(steps, arithmetic()...); random.IntN(8) {
		case 0:
			steps, size = append(steps, compute("", "print", pick())), size-1
		case 1, 2:
			steps, size = append(steps, countedLoop(append(arithmetic(), branch())...)...), size-5
		case 3, 4, 5:
			steps = append(steps, branch())
		}
	}
	return append(steps, compute("", "print", names...))
}

func loopsInARow(size int) []step {
	steps := []step{compute("s", "id", "k")}
	for range size {
		steps = append(steps, countedLoop(compute("t", "mul", "s", "k"), compute("s", "add", "t", "i"))...)
	}
	return append(steps, compute("", "print", "s"))
}

func liveVariables(size int) []step {
	names, steps := numbered(size)
	var body []step
	for i, name := range names {
		body = append(body, compute(name, "add", name, names[(i+1)%size]))
	}
	steps = append(steps, countedLoop(body...)...)
	for _, name := range names {
		steps = append(steps, compute("", "print", name))
	}
	return steps
}

// writeShapes writes each shape, divided by scale, as Bril and as a while-program,
// in its plain form and rewritten.
func writeShapes(dir string, scale int) error {
	for _, s := range shapes() {
		size := s.size / scale
		steps := s.steps(size)
		for form, rewrite := range map[string]bool{plain: false, rewritten: true} {
			for ext, text := range map[string][]byte{".json": brilText(steps, rewrite), ".w": whileText(steps, rewrite)} {
				if err := os.WriteFile(memberPath(dir, s.name, form, size, ext), text, 0o600); err != nil {
					return err
				}
			}
		}
	}
	return nil
}

// whileText writes steps as a while-program with private variables. The
// rewritten form renames them, and swaps the operands of sums and products.
func whileText(steps []step, rewrite bool) []byte {
	name := func(v string) string {
		switch {
		case v == "zero":
			return "0"
		case v == "one":
			return "1"
		case rewrite && v != "n" && v != "k":
			return v + "_"
		}
		return v
	}
	var b strings.Builder
	for _, v := range assigned(steps) {
		fmt.Fprintf(&b, "var %s\n", name(v))
	}
	var write func([]step)
	write = func(steps []step) {
		for _, s := range steps {
			var args []string
			for _, arg := range s.args {
				args = append(args, name(arg))
			}
			switch s.op {
			case "if", "while":
				fmt.Fprintf(&b, "%s %s < %s {\n", s.op, args[0], args[1])
				if write(s.body); s.op == "if" {
					b.WriteString("} else {\n")
					write(s.otherwise)
				}
				b.WriteString("}\n")
			case "print":
				fmt.Fprintf(&b, "print(%s)\n", strings.Join(args, ", "))
			default:
				if rewrite && (s.op == "add" || s.op == "mul") {
					args[0], args[1] = args[1], args[0]
				}
				fmt.Fprintf(&b, "%s = %s\n", name(s.dest), strings.Join(args, map[string]string{"add": " + ", "sub": " - ", "mul": " * "}[s.op]))
			}
		}
	}
	write(steps)
	return []byte(b.String())
}
