package evaluate

import (
	"fmt"
	"go/types"
	"maps"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/tools/go/ssa"
)

// A run is a call that has ended.
type run struct {
	*machine
	args   []value
	result value
	// If the result was called in turn, results and further are those of that call.
	results *types.Tuple
	further []argument
	panic   *thrown
	exit    *exit
}

func (r *run) start() {
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case exit:
			r.exit = &cause
		default:
			panic(cause)
		}
	}()
	r.args, _ = r.arguments()
	var signature *types.Signature
	signature, r.further = r.furtherCall()
	r.results = r.fn.Signature.Results()
	r.panic = r.catch(func() {
		if r.result = r.call(closure{fn: r.fn, typeArgs: r.typeArgs}, r.args, nil); signature == nil {
			return
		}
		var args []value
		for _, arg := range r.further {
			args = append(args, r.clone(arg.v))
		}
		r.results, r.result = signature.Results(), r.call(r.result.(closure), args, nil)
	})
}

// An outcome is all that can be observed of a run.
type outcome struct {
	*recorder
	// ending is "returns", "panics" or "exits", and values are what it does that with.
	ending    string
	values    []*shape
	isCrash   bool // the runtime raised the panic
	variables []*shape
}

func (r *run) observe() *outcome {
	o, s := &outcome{recorder: &r.recorder, ending: "returns"}, r.snapshot()
	if r.exit != nil {
		o.ending, o.values = "exits", []*shape{{open: fmt.Sprint(r.exit.code)}}
		return o
	}
	for i, arg := range r.args {
		if spare, ok := arg.(slice); ok {
			if len(spare.elems) < cap(spare.elems) {
				name := fmt.Sprintf("%s[:%d]", r.search.names[i], cap(spare.elems))
				o.variables = append(o.variables, s.of(name, r.typeArgs.apply(r.fn.Params[i].Type()), slice{elems: spare.elems[:cap(spare.elems)]}))
				continue
			}
		}
		o.variables = append(o.variables, s.of(r.search.names[i], r.typeArgs.apply(r.fn.Params[i].Type()), arg))
	}
	for _, arg := range r.further {
		o.variables = append(o.variables, s.of(arg.name, arg.t, arg.v))
	}
	for _, name := range slices.Sorted(maps.Keys(r.search.variables)) {
		obj := r.search.variables[name][r.search.side(r.version)]
		g := r.fn.Prog.Package(obj.Pkg()).Members[obj.Name()].(*ssa.Global)
		o.variables = append(o.variables, s.variable(name, obj.Type(), r.global(g)))
	}
	switch results := r.results; {
	case r.panic != nil:
		o.ending, o.values = "panics", []*shape{s.of("the panic", errorType(), r.panic.v)}
		if f, ok := r.panic.v.v.(*failure); ok && f.isRuntime {
			o.isCrash, o.values[0].open = true, f.message
		}
	case results.Len() == 1:
		o.values = []*shape{s.of("result", r.typeArgs.apply(results.At(0).Type()), r.result)}
	default:
		for i, v := range r.result.(aggregate) {
			o.values = append(o.values, s.of("result"+strconv.Itoa(i+1), r.typeArgs.apply(results.At(i).Type()), v))
		}
	}
	return o
}

func (o *outcome) String() string {
	var parts []string
	for _, v := range o.values {
		parts = append(parts, v.String())
	}
	switch {
	case o.ending == "panics":
		return "panics: " + parts[0]
	case o.ending == "exits":
		return "exits with status " + parts[0]
	case len(parts) == 0:
		return "returns"
	}
	return "returns " + tuple(parts)
}

// A difference says what each version does. The zero difference is none.
type difference [2]string

func each[T any](a, b T, say func(T) string) difference { return difference{say(a), say(b)} }

// contrast returns the most telling difference between two outcomes that is sure.
func contrast(a, b *outcome) difference {
	// Different calls of libraries may do the same, and which of two runtime errors comes first is left open.
	if !slices.EqualFunc(a.library, b.library, isSameCall) || a.isCrash && b.isCrash {
		return difference{}
	}
	// So may a method that has taken the place of another.
	for _, old := range a.ownMethods {
		for _, now := range b.ownMethods {
			if old.path == now.path && !slices.Contains(b.ownMethods, old) && !slices.Contains(a.ownMethods, now) {
				return difference{}
			}
		}
	}
	endings := each(a, b, (*outcome).String)
	if a.ending != b.ending {
		return endings
	}
	inValues := firstDifference(a.values, b.values)
	if inValues[0] != nil && endings[0] != endings[1] && inValues[0].alias == inValues[1].alias {
		return endings
	}
	if pair := firstDifference(a.variables, b.variables); pair[0] != nil {
		return each(pair[0], pair[1], func(s *shape) string { return "leaves " + s.equation(pair) })
	}
	if inValues[0] != nil {
		return each(inValues[0], inValues[1], func(s *shape) string {
			return strings.Replace(a.ending+" with "+s.equation(inValues), "returns with result = ", "returns ", 1)
		})
	}
	for _, stream := range []string{"os.Stdout", "os.Stderr", "the log"} {
		if a.output[stream] != b.output[stream] {
			return each(a.output[stream], b.output[stream], func(s string) string { return sayOutput(stream, s) })
		}
	}
	return contrastCalls(a.calls, b.calls)
}

func firstDifference(a, b []*shape) (pair [2]*shape) {
	for i := 0; i < min(len(a), len(b)) && pair[0] == nil; i++ {
		pair[0], pair[1] = differ(a[i], b[i])
	}
	return pair
}

func isSameCall(a, b *shape) bool {
	x, _ := differ(a, b)
	return a.label == b.label && x == nil && !a.hasVague() && !b.hasVague()
}

func (s *shape) hasVague() bool { return s.isVague || slices.ContainsFunc(s.parts, (*shape).hasVague) }

// equation describes one of a pair of shapes that differ.
func (s *shape) equation(pair [2]*shape) string {
	said := s.label + " = " + s.String()
	switch {
	case pair[0].String() != pair[1].String():
		return said
	case s.alias != "":
		return said + ", stored at " + s.alias
	case pair[0].alias != pair[1].alias:
		return said + ", a copy"
	}
	return s.label + " = " + s.text(1<<12)
}

func sayOutput(stream, s string) string {
	said := "prints nothing"
	if s != "" {
		said = "prints " + strconv.Quote(s)
	}
	if stream != "os.Stdout" {
		said += " to " + stream
	}
	return said
}

func contrastCalls(a, b []*shape) difference {
	for i := range max(len(a), len(b)) {
		if i < len(a) && i < len(b) {
			x, y := differ(a[i], b[i])
			if x == nil {
				continue
			}
			if pair := [2]*shape{x, y}; a[i].String() == b[i].String() {
				return each(x, y, func(s *shape) string { return "calls " + a[i].label + " with " + s.equation(pair) })
			}
		}
		return each(a, b, func(calls []*shape) string { return sayCalls(calls, i) })
	}
	return difference{}
}

// sayCalls lists the calls up to the one at which the versions part.
func sayCalls(calls []*shape, at int) string {
	var parts []string
	if at > 2 {
		parts = append(parts, "…")
	}
	for _, call := range calls[max(0, at-2):min(len(calls), at+1)] {
		parts = append(parts, call.String())
	}
	switch said := strings.Join(parts, ", then "); {
	case len(calls) == 0:
		return "makes no call"
	case len(calls) == at:
		return "calls only " + said
	default:
		return "calls " + said
	}
}

// standIns says what was made up in two runs. The nth answer of a callee is the same in both.
func standIns(recorders ...*recorder) (lines []string) {
	var all []assumption
	for _, r := range recorders {
		for _, a := range r.assumed {
			if i := slices.IndexFunc(all, func(b assumption) bool { return a.subject == b.subject }); i < 0 {
				all = append(all, a)
			} else if len(a.claims) > len(all[i].claims) {
				all[i] = a
			}
		}
	}
	for _, a := range all {
		claims := a.claims
		if len(slices.Compact(slices.Clone(claims))) == 1 {
			claims = claims[:1]
		}
		lines = append(lines, a.subject+" "+strings.ReplaceAll(strings.Join(claims, ", then "), "then returns", "then"))
	}
	return lines
}

// noteVariable adds a package variable, which both versions have, to those that are compared.
func (s *search) noteVariable(v *version, obj *types.Var) {
	var pair [2]*types.Var
	pair[s.side(v)], pair[1-s.side(v)] = obj, v.counterpart(obj).(*types.Var)
	s.variables[v.spellName(obj)] = pair
}
