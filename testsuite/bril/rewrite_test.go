package bril

import (
	"fmt"
	"slices"
	"strings"
)

// A rewrite is a correct change to one function of a program without SSA instructions.
type rewrite struct {
	name  string
	apply func(g *generator, p program, f *function)
}

func optimizations() []rewrite {
	return []rewrite{
		{"value numbering", numberValues}, {"dead code", removeDeadCode}, {"hoisting", hoist},
		{"rotation", rotate}, {"unrolling", unroll}, {"inlining", inlineCall},
	}
}

func conversions() []rewrite {
	return []rewrite{{"set and get", toSetGet}, {"phi", toPhi}, {"SSA and back", throughSSA}, {"one temporary", shareName}}
}

func (in instr) isPure() bool { return in.Dest != "" && in.Op != "call" && in.Op != "alloc" }
func (in instr) isJump() bool { return in.Op == "jmp" || in.Op == "br" || in.Op == "ret" }

// numberValues propagates copies and reuses values, in each block.
func numberValues(_ *generator, _ program, f *function) {
	var known []instr // those whose operands and result still hold
	for i := range f.Instrs {
		in := &f.Instrs[i]
		if in.Label != "" {
			known = nil
		}
		for _, k := range known {
			for j, arg := range in.Args {
				if k.Op == "id" && k.Dest == arg {
					in.Args[j] = k.Args[0]
				}
			}
		}
		if slices.Contains([]string{"add", "mul", "eq", "and", "or", "feq"}, in.Op) {
			slices.Sort(in.Args)
		}
		for _, k := range known {
			if k.Op == in.Op && k.Type == in.Type && slices.Equal(k.Args, in.Args) && slices.Equal(k.Value, in.Value) {
				*in = op("id", in.Dest, k.Dest)
				break
			}
		}
		known = slices.DeleteFunc(known, func(k instr) bool {
			return k.Dest == in.Dest || slices.Contains(k.Args, in.Dest) || k.Op == "load" && !in.isPure()
		})
		if in.isPure() && !slices.Contains(in.Args, in.Dest) {
			known = append(known, in.clone())
		}
	}
}

// removeDeadCode drops what is never read, or is overwritten first in its block.
func removeDeadCode(_ *generator, _ program, f *function) {
	for i := len(f.Instrs) - 1; i >= 0; i-- {
		dest := f.Instrs[i].Dest
		reads := func(in instr) bool { return slices.Contains(in.Args, dest) }
		rest := f.Instrs[i+1:]
		next := slices.IndexFunc(rest, func(in instr) bool { return reads(in) || in.Dest == dest || in.isJump() })
		overwritten := next >= 0 && rest[next].Dest == dest && !reads(rest[next])
		if f.Instrs[i].isPure() && (overwritten || !slices.ContainsFunc(f.Instrs, reads)) {
			f.Instrs = slices.Delete(f.Instrs, i, i+1)
		}
	}
}

// hoist computes at the entry what cannot fail and depends only on unchanged parameters.
func hoist(g *generator, _ program, f *function) {
	varies := func(v string) bool {
		return !slices.Contains(f.Args, param{v, typeOf(v)}) || slices.ContainsFunc(f.Instrs, func(in instr) bool { return in.Dest == v })
	}
	var hoisted []instr
	for i, in := range f.Instrs {
		if in.isPure() && !slices.Contains([]string{"div", "load", "int2char"}, in.Op) && !slices.ContainsFunc(in.Args, varies) {
			dest := in.Dest
			in.Dest = g.fresh(dest)
			hoisted, f.Instrs[i] = append(hoisted, in), op("id", dest, in.Dest)
		}
	}
	f.Instrs = append(hoisted, f.Instrs...)
}

// blocks returns f's blocks, each with a label first and a jump last.
func blocks(g *generator, f *function) [][]instr {
	all := [][]instr{{{Label: g.fresh("entry")}}}
	for _, in := range cloneAll(f.Instrs) {
		b := &all[len(all)-1]
		open := !(*b)[len(*b)-1].isJump()
		if open && in.Label != "" {
			*b = append(*b, jump(in.Label))
		} else if open {
			*b = append(*b, in)
		}
		if in.Label != "" {
			all = append(all, []instr{in})
		}
	}
	if b := &all[len(all)-1]; !(*b)[len(*b)-1].isJump() {
		*b = append(*b, op("ret", ""))
	}
	return all
}

// rotate replaces each jump back by a copy of the block that it leads to.
func rotate(g *generator, _ program, f *function) {
	all, earlier := blocks(g, f), map[string][]instr{}
	for i, b := range all {
		if last := b[len(b)-1]; last.Op == "jmp" && earlier[last.Labels[0]] != nil {
			all[i] = slices.Concat(b[:len(b)-1], cloneAll(earlier[last.Labels[0]]))
		}
		earlier[b[0].Label] = b[1:]
	}
	f.Instrs = slices.Concat(all...)
}

// unroll makes two copies of the function, and lets each jump back go to the other.
func unroll(g *generator, _ program, f *function) {
	all, suffixes := blocks(g, f), [2]string{"", g.fresh("")}
	f.Instrs = nil
	for n, suffix := range suffixes {
		earlier := map[string]bool{}
		for _, b := range all {
			b = cloneAll(b)
			earlier[b[0].Label] = true
			b[0].Label += suffix
			for i, label := range b[len(b)-1].Labels {
				if b[len(b)-1].Labels[i] = label + suffix; earlier[label] {
					b[len(b)-1].Labels[i] = label + suffixes[1-n]
				}
			}
			f.Instrs = append(f.Instrs, b...)
		}
	}
}

func inlineCall(g *generator, p program, f *function) {
	var sites []int
	for i, in := range f.Instrs {
		if in.Op == "call" {
			sites = append(sites, i)
		}
	}
	if sites == nil {
		return
	}
	at := pick(g, sites...)
	call, suffix, end := f.Instrs[at], g.fresh(""), g.fresh("return")
	callee := p.Functions[slices.IndexFunc(p.Functions, func(h *function) bool { return h.Name == call.Funcs[0] })]
	var body []instr
	for i, a := range callee.Args {
		body = append(body, op("id", a.Name+suffix, call.Args[i]))
	}
	for _, in := range slices.Concat(blocks(g, callee)...) {
		for _, names := range [][]string{in.Args, in.Labels} {
			for i := range names {
				names[i] += suffix
			}
		}
		switch {
		case in.Label != "":
			in.Label += suffix
		case in.Dest != "":
			in.Dest += suffix
		case in.Op == "ret":
			if call.Dest != "" {
				body = append(body, op("id", call.Dest, in.Args[0]))
			}
			in = jump(end)
		}
		body = append(body, in)
	}
	f.Instrs = slices.Concat(f.Instrs[:at], body, []instr{{Label: end}}, f.Instrs[at+1:])
}

// shareName passes each result through one variable, whatever its type.
func shareName(_ *generator, _ program, f *function) {
	var out []instr
	for _, in := range f.Instrs {
		if in.Dest == "" {
			out = append(out, in)
			continue
		}
		copied := op("id", in.Dest, "temporary")
		in.Dest = "temporary"
		out = append(out, in, copied)
	}
	f.Instrs = out
}

func variables(f *function) []string {
	var names []string
	for _, a := range f.Args {
		names = append(names, a.Name)
	}
	for _, in := range f.Instrs {
		if names = append(names, in.Args...); in.Dest != "" {
			names = append(names, in.Dest)
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// rename gives each variable a version for each block but the first, and one for
// each assignment. It returns the versions at the end of each block.
func rename(g *generator, all [][]instr, vars []string) []map[string]string {
	ends := make([]map[string]string, len(all))
	for n, b := range all {
		ends[n] = map[string]string{}
		for _, v := range vars {
			if ends[n][v] = v + "." + b[0].Label; n == 0 {
				ends[n][v] = v
			}
		}
		for i := range b {
			for j, arg := range b[i].Args {
				b[i].Args[j] = ends[n][arg]
			}
			if v := b[i].Dest; v != "" {
				ends[n][v] = g.fresh(v)
				b[i].Dest = ends[n][v]
			}
		}
	}
	return ends
}

func toSetGet(g *generator, _ program, f *function) {
	all, vars := blocks(g, f), variables(f)
	ends := rename(g, all, vars)
	f.Instrs = nil
	for n, b := range all {
		var gets, sets []instr
		for _, v := range vars {
			if n > 0 {
				gets = append(gets, op("get", v+"."+b[0].Label))
			} else if !slices.Contains(f.Args, param{v, typeOf(v)}) {
				gets = append(gets, op("undef", v))
			}
			for _, label := range b[len(b)-1].Labels {
				sets = append(sets, op("set", "", v+"."+label, ends[n][v]))
			}
		}
		f.Instrs = slices.Concat(f.Instrs, b[:1], gets, b[1:len(b)-1], sets, b[len(b)-1:])
	}
}

func toPhi(g *generator, _ program, f *function) {
	all, vars := blocks(g, f), variables(f)
	ends := rename(g, all, vars)
	f.Instrs = nil
	for _, b := range all {
		f.Instrs = append(f.Instrs, b[0])
		for _, v := range vars {
			phi := op("phi", v+"."+b[0].Label)
			for n, pred := range all {
				if slices.Contains(pred[len(pred)-1].Labels, b[0].Label) {
					phi.Args, phi.Labels = append(phi.Args, ends[n][v]), append(phi.Labels, pred[0].Label)
				}
			}
			if phi.Args != nil {
				f.Instrs = append(f.Instrs, phi)
			}
		}
		f.Instrs = append(f.Instrs, b[1:]...)
	}
}

func throughSSA(g *generator, p program, f *function) {
	toSetGet(g, p, f)
	for i, in := range f.Instrs {
		switch in.Op {
		case "set":
			f.Instrs[i] = op("id", in.Args[0]+".shadow", in.Args[1])
		case "get":
			f.Instrs[i] = op("id", in.Dest, in.Dest+".shadow")
		}
	}
}

// mutate makes a small change that keeps f well typed, and says where.
func mutate(g *generator, f *function) string {
	families := []string{"add sub mul div", "eq lt gt le ge", "and or", "fadd fsub fmul fdiv", "feq flt fgt fle fge"}
	sameType := func(v string) string {
		if v == "temporary" {
			return v
		}
		return pick(g, slices.DeleteFunc(variables(f), func(w string) bool { return w == "temporary" || typeOf(w) != typeOf(v) })...)
	}
	for tries := 0; tries < 100 && len(f.Instrs) > 0; tries++ {
		at := g.IntN(len(f.Instrs))
		in := &f.Instrs[at]
		family := slices.IndexFunc(families, func(ops string) bool { return slices.Contains(strings.Fields(ops), in.Op) })
		switch kind := g.IntN(9); {
		case in.Label != "":
			continue
		case kind == 0 && family >= 0:
			in.Op = pick(g, strings.Fields(families[family])...)
		case kind == 1 && len(in.Args) == 2 && typeOf(in.Args[0]) == typeOf(in.Args[1]):
			slices.Reverse(in.Args)
		case kind == 2 && in.Dest != "":
			t := in.Type
			*in = pick(g, constant(in.Dest, g.literal(t)), op("undef", in.Dest))
			in.Type = t
		case kind == 3 && len(in.Args) > 0:
			i := g.IntN(len(in.Args))
			in.Args[i] = sameType(in.Args[i])
		case kind == 4 && len(in.Labels) > 1:
			slices.Reverse(in.Labels)
		case kind == 5 && len(f.Instrs) > 1:
			f.Instrs = slices.Delete(f.Instrs, at, at+1)
		case kind == 6 && !in.isJump(): // moved a little
			moved := *in
			f.Instrs = slices.Delete(f.Instrs, at, at+1)
			f.Instrs = slices.Insert(f.Instrs, min(max(at+g.IntN(7)-3, 0), len(f.Instrs)), moved)
		case kind == 7 && !in.isJump() && in.Op != "get": // also run elsewhere, for its errors and effects only
			extra := in.clone()
			if extra.Dest != "" {
				extra.Dest = g.fresh(extra.Dest)
			}
			f.Instrs = slices.Insert(f.Instrs, g.IntN(len(f.Instrs)), extra)
		case kind == 8 && in.Dest != "" && in.Op != "get":
			in.Dest = sameType(in.Dest)
		default:
			continue
		}
		return fmt.Sprintf("a mutation at %d of @%s", at, f.Name)
	}
	return "no mutation"
}
