package dataflow

import (
	"math/big"
	"slices"

	"github.com/whilec/whilec/gkat/internal/flow"
	"github.com/whilec/whilec/gkat/internal/logic"
	"github.com/whilec/whilec/gkat/internal/value/prover"
	"github.com/whilec/whilec/gkat/internal/value/term"
	"github.com/whilec/whilec/ir"
)

type (
	varID int32
	defID int32
	// An epoch is a stretch in which no opaque action runs. A variable that a
	// frame does not map has the value with which its epoch began.
	epoch int32
	scope uint8
)

const noDef defID = 0

const (
	startEpoch epoch = iota // private variables are as declared
	anyEpoch                // no place in particular
	firstEpoch
)

const (
	public scope = iota
	private
)

// variables numbers the variables. Those that something assigns come first.
type variables struct {
	ids      map[ir.Var]varID
	list     []variable
	assigned varID
	decls    map[ir.Var]*ir.Decl
}

type variable struct {
	name  ir.Var
	scope scope
	unset []inheritance // in the order of their epochs
}

// An inheritance is the definition with which a variable begins an epoch.
type inheritance struct {
	epoch epoch
	def   defID
}

func findVariables(p *ir.Program, stmts []*ir.Stmt) variables {
	vs := variables{ids: map[ir.Var]varID{}, decls: make(map[ir.Var]*ir.Decl, len(p.Private))}
	for i, d := range p.Private {
		vs.decls[d.Var] = &p.Private[i]
	}
	for _, s := range stmts {
		if s != nil && s.Action != nil {
			eachWrite(s.Action, func(v ir.Var) { vs.variable(v) })
		}
	}
	vs.assigned = varID(len(vs.list))
	return vs
}

func (vs *variables) variable(name ir.Var) varID {
	v, ok := vs.ids[name]
	if !ok {
		v = varID(len(vs.list))
		vs.ids[name], vs.list = v, append(vs.list, variable{name: name})
		if vs.decls[name] != nil {
			vs.list[v].scope = private
		}
	}
	return v
}

// A definition gives a variable a value.
type definition struct {
	variable varID
	value    term.ID
	node     flow.NodeID
	kind     kind
	// observed says that an opaque action or call sees it, or that it is an output.
	observed bool
	operands []defID // of a phi; at a loop's head, the first is that on entry
}

type kind uint8

const (
	inherited kind = iota // from the start of an epoch
	assigned
	phi // merges the definitions that reach a join
)

// A state is what holds at one place. The zero state is no place that a run reaches.
type state struct {
	facts   *prover.Facts
	frames  [2]frame // by scope
	epochs  [2]epoch
	reached bool
}

func (a *Analysis) newEpoch(at flow.NodeID) epoch {
	a.epochs = append(a.epochs, at)
	return epoch(len(a.epochs) - 1)
}

// add records a definition. If it has no value, it gets a new symbol, whose index is its number.
func (a *Analysis) add(d definition) defID {
	a.terms.Meter.Spend(32)
	if d.value == term.None {
		d.value = a.terms.NewSymbol(term.Int, len(a.defs))
	}
	a.defs = append(logic.Grown(a.defs), d)
	return defID(len(a.defs) - 1)
}

func (a *Analysis) define(s state, d definition) state {
	f := &s.frames[a.list[d.variable].scope]
	*f = a.with(*f, d.variable, a.add(d))
	return s
}

// lookup returns the definition of a variable that reaches a state.
func (a *Analysis) lookup(s state, v varID) defID {
	scope := a.list[v].scope
	if v < a.assigned {
		if d := a.get(s.frames[scope], v); d != noDef {
			return d
		}
	}
	now, unset := s.epochs[scope], &a.list[v].unset
	i, ok := slices.BinarySearchFunc(*unset, now, func(h inheritance, e epoch) int { return int(h.epoch - e) })
	if !ok {
		first := definition{kind: inherited, variable: v, node: a.epochs[now]}
		if scope == private && now == startEpoch {
			first.value = a.constant(a.decls[a.list[v].name].Value)
		}
		*unset = slices.Insert(*unset, i, inheritance{now, a.add(first)})
	}
	return (*unset)[i].def
}

func (a *Analysis) constant(n *big.Int) term.ID {
	if n == nil {
		return term.None
	}
	return a.terms.Const(term.Int, term.Large(n))
}

func (a *Analysis) valueOf(s state, v varID) term.ID {
	d := a.lookup(s, v)
	return a.defs[d].value
}

func (a *Analysis) observe(d defID) { a.defs[d].observed = true }

func (a *Analysis) observeAll(f frame) { a.markObserved(f, a.topShift, a.observe) }
