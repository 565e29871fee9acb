package passes

import "github.com/whilec/whilec/ir"

// hidden returns a variable that p uses in public and result declares a private
// input, or "". The checker reads both as the same unknown value, but the
// outside world can set only the first.
func hidden(p, result *ir.Program) (name ir.Var) {
	declared := map[ir.Var]bool{}
	for _, d := range result.Private {
		declared[d.Var] = d.Value == nil
	}
	for _, d := range p.Private {
		delete(declared, d.Var)
	}
	if len(declared) == 0 {
		return ""
	}
	note := func(vars []ir.Var) {
		for _, v := range vars {
			if name == "" && declared[v] {
				name = v
			}
		}
	}
	for s := range p.Body.All() {
		if s.Cond != nil {
			eachRead(s.Cond, note)
		}
		if s.Action != nil && s.Action.Effect != nil {
			note(s.Action.Effect.Reads)
			note(s.Action.Effect.Writes)
		}
	}
	return name
}

func eachRead(t *ir.Test, visit func([]ir.Var)) {
	if t.Op == ir.OpPrimitive && t.Primitive.Subject != nil {
		visit(t.Primitive.Subject.Reads)
	}
	for _, arg := range t.Args {
		eachRead(arg, visit)
	}
}
