package main

import (
	"bytes"
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
)

// assigned returns the variables that the lists of steps set, in order of name.
func assigned(lists ...[]step) []string {
	var names []string
	for _, s := range slices.Concat(lists...) {
		if names = append(names, assigned(s.body, s.otherwise)...); s.dest != "" {
			names = append(names, s.dest)
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// A brilWriter writes steps as Bril's JSON: as they are, or in SSA form with set and get.
type brilWriter struct {
	bytes.Buffer
	ssa      bool
	versions map[string]string // the present name of each variable that SSA has renamed
	serial   int
}

func brilText(steps []step, ssa bool) []byte {
	w := &brilWriter{ssa: ssa, versions: map[string]string{}}
	w.WriteString(`{"functions":[{"name":"main","args":[{"name":"n","type":"int"},{"name":"k","type":"int"}],"instrs":[
{"op":"const","dest":"zero","type":"int","value":0},
{"op":"const","dest":"one","type":"int","value":1}`)
	w.steps(steps)
	w.WriteString("]}]}\n")
	return w.Bytes()
}

func (w *brilWriter) fresh(stem string) string {
	w.serial++
	return fmt.Sprintf("%s.%d", stem, w.serial)
}

func (w *brilWriter) item(format string, args ...any) { fmt.Fprintf(w, ",\n{"+format+"}", args...) }

func (w *brilWriter) define(v string) string {
	if !w.ssa {
		return v
	}
	w.versions[v] = w.fresh(v)
	return w.versions[v]
}

func (w *brilWriter) uses(variables ...string) string {
	var names []string
	for _, v := range variables {
		names = append(names, `"`+cmp.Or(w.versions[v], v)+`"`)
	}
	return strings.Join(names, ",")
}

// A join is a label, with the variables that differ between the ways to it.
type join struct {
	label     string
	variables []string
}

func (w *brilWriter) join(s step) join {
	if !w.ssa {
		return join{label: w.fresh("join")}
	}
	// A variable that is first set inside s is not read after it.
	isNew := func(v string) bool { return w.versions[v] == "" }
	return join{w.fresh("join"), slices.DeleteFunc(assigned(s.body, s.otherwise), isNew)}
}

func (w *brilWriter) jump(to join) {
	for _, v := range to.variables {
		w.item(`"op":"set","args":["%s.%s",%s]`, v, to.label, w.uses(v))
	}
	w.item(`"op":"jmp","labels":[%q]`, to.label)
}

func (w *brilWriter) arrive(at join) {
	w.item(`"label":%q`, at.label)
	for _, v := range at.variables {
		w.versions[v] = v + "." + at.label
		w.item(`"op":"get","dest":%q,"type":"int"`, w.versions[v])
	}
}

// branch writes the test of s and its body, and goes on where the test fails.
func (w *brilWriter) branch(s step, afterBody join) {
	yes, no, operands := w.fresh("yes"), w.fresh("no"), w.uses(s.args...)
	cond := w.define("c")
	w.item(`"op":"lt","dest":%q,"type":"bool","args":[%s]`, cond, operands)
	w.item(`"op":"br","args":[%q],"labels":[%q,%q]`, cond, yes, no)
	before := maps.Clone(w.versions)
	w.item(`"label":%q`, yes)
	w.steps(s.body)
	w.jump(afterBody)
	w.item(`"label":%q`, no)
	w.versions = before
}

func (w *brilWriter) steps(steps []step) {
	for _, s := range steps {
		switch operands := w.uses(s.args...); s.op {
		case "if":
			end := w.join(s)
			w.branch(s, end)
			w.steps(s.otherwise)
			w.jump(end)
			w.arrive(end)
		case "while":
			head := w.join(s)
			w.jump(head)
			w.arrive(head)
			w.branch(s, head)
		case "print":
			w.item(`"op":"print","args":[%s]`, operands)
		default:
			w.item(`"op":%q,"dest":%q,"type":"int","args":[%s]`, s.op, w.define(s.dest), operands)
		}
	}
}
