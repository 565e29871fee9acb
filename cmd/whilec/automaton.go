package main

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/whilec/whilec/cmd/internal/cli"
	"github.com/whilec/whilec/cmd/internal/diagram"
	"github.com/whilec/whilec/cmd/internal/verdict"
	"github.com/whilec/whilec/frontend"
	"github.com/whilec/whilec/gkat"
)

type automatonPrinter struct {
	console    *cli.Console
	from       frontend.Format
	emit       diagram.Format
	options    gkat.AutomatonOptions
	limits     cli.Limits
	depth      int
	depthGiven bool
}

func automatonCommand(console *cli.Console) *cobra.Command {
	p := &automatonPrinter{console: console}
	cmd := &cobra.Command{
		Use:   "automaton FILE",
		Short: "Print the automaton of a program",
		Long: `Automaton prints the GKAT automaton of a program: as a Graphviz graph, as JSON,
as a system of equations, or as the tree of its behaviour.

It starts in state 0. A transition b | p performs the action p where b holds.
A state rejects whatever it neither accepts nor has a transition for. Any action
may change any test here: what x = 1 says about x == 1 is not used, unless x is
a private flag.

With --minimize, programs that are equivalent under process semantics get the
same states and transitions. With --normalize too, so do those that are
equivalent under trace semantics.`,
		Example: `  whilec automaton prog.w | dot -Tpng -o prog.png
  whilec automaton --normalize --minimize --emit=json prog.w
  whilec automaton --emit=equations prog.w
  whilec automaton --emit=tree --depth=3 prog.w`,
		RunE: func(cmd *cobra.Command, paths []string) error {
			if p.depthGiven = cmd.Flags().Changed("depth"); p.depthGiven && !cmd.Flags().Changed("emit") {
				p.emit = diagram.Tree
			}
			switch {
			case len(paths) > 1:
				return cli.UsageError("automaton takes one file")
			case p.depthGiven && p.emit != diagram.Tree:
				return cli.UsageError("--depth applies only to --emit=tree")
			case p.depth < 1:
				return cli.UsageError("--depth must be at least 1")
			}
			if err := checkPaths(paths, false); err != nil {
				return err
			}
			return p.run(cmd.Context(), paths[0])
		},
	}
	fromFlag(cmd, &p.from)
	cli.ChoiceFlag(cmd, &p.emit, "emit", "`format` of the output: %s (default: dot)",
		diagram.DOT, diagram.JSON, diagram.Equations, diagram.Tree)
	p.limits.Register(cmd.Flags())
	cmd.Flags().BoolVar(&p.options.Normalize, "normalize", false, "reject at once where no run can finish")
	cmd.Flags().BoolVar(&p.options.Minimize, "minimize", false, "merge states that behave alike")
	cmd.Flags().IntVar(&p.depth, "depth", 4, "print the tree to this many `levels`")
	return cmd
}

func (p *automatonPrinter) run(ctx context.Context, path string) error {
	ctx, cancel := p.limits.Start(ctx)
	defer cancel()
	src, err := load(ctx, p.console, path, p.from)
	if err != nil {
		return failure(p.console, err)
	}
	p.options.Budget = p.limits.Budget()
	automata := make([]*gkat.Automaton, len(src.Programs))
	for i, program := range src.Programs {
		automata[i], err = cli.Within(ctx, func() (*gkat.Automaton, error) { return gkat.NewAutomaton(ctx, program, p.options) })
		if err != nil {
			return p.explain(src, err)
		}
	}
	for i, a := range automata {
		// The text is made first, so that a limit leaves no half of it in the output.
		text, err := cli.Within(ctx, func() (*pages, error) { return p.render(src, a) })
		if cli.Stopped(err) {
			return p.explain(src, err)
		} else if err != nil {
			return err
		}
		if i > 0 && p.emit != diagram.JSON {
			p.console.Print([]byte("\n"))
		}
		for _, page := range *text {
			p.console.Print(page)
		}
		p.noteErased(src, a.Erased)
	}
	return nil
}

// explain reports an error that left the source without an automaton.
func (p *automatonPrinter) explain(src *source, err error) error {
	if errors.Is(err, gkat.ErrBudget) || errors.Is(err, context.DeadlineExceeded) || cli.Stopped(err) {
		p.console.Notef("%s: no automaton: %s", src.Name, verdict.WithHint(err.Error()))
		return cli.Undecided
	}
	return src.locate(err)
}

// pages holds a text in the pieces that were written, so it never needs the
// room for a second copy.
type pages [][]byte

func (p *pages) Write(page []byte) (int, error) {
	*p = append(*p, bytes.Clone(page))
	return len(page), nil
}

func (p *automatonPrinter) render(src *source, a *gkat.Automaton) (*pages, error) {
	text := &pages{}
	out := bufio.NewWriter(text)
	return text, errors.Join(p.write(out, src, a), out.Flush())
}

func (p *automatonPrinter) write(out *bufio.Writer, src *source, a *gkat.Automaton) error {
	switch p.emit {
	case diagram.DOT:
		diagram.WriteDOT(out, a)
	case diagram.JSON:
		return diagram.WriteJSON(out, a)
	case diagram.Equations:
		diagram.WriteEquations(out, a)
	case diagram.Tree:
		tree := diagram.Unfold(a)
		depth := tree.Fitting(p.depth)
		if depth < p.depth {
			excess := fmt.Sprintf("a tree of depth %d would pass the limit of %d characters", p.depth, diagram.MaxTreeSize)
			if p.depthGiven {
				return fmt.Errorf("%s: %s; the most that fits is --depth=%d", src.Name, excess, depth)
			}
			p.console.Notef("%s: note: %s, so this one has depth %d", src.Name, excess, depth)
		}
		tree.Write(out, depth)
	}
	return nil
}

func (p *automatonPrinter) noteErased(src *source, erased []gkat.Move) {
	const listed = 5
	for _, m := range erased[:min(len(erased), listed)] {
		p.console.Notef("%s: note: --normalize removed the action %q: no run finishes after it", src.place(m.Pos), m.Action)
	}
	if len(erased) > listed {
		p.console.Notef("%s: note: --normalize removed %s", src.Name, cli.Count(len(erased)-listed, "more action"))
	}
}
