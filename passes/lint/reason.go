package lint

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/whilec/whilec/gkat/unstable"
	"github.com/whilec/whilec/ir"
)

// A message stays one readable line however large the program is.
const (
	maxQuote  = 80 // characters
	maxListed = 4
)

func quote(text string) string {
	count := 0
	for i := range text {
		if count++; count > maxQuote {
			text = text[:i] + "..."
			break
		}
	}
	return "`" + text + "`"
}

func (c *checker) test(t *ir.Test) string { return quote(c.PrintTest(t)) }

// withValue returns the test that holds when t has the given value.
func withValue(t *ir.Test, value bool) *ir.Test {
	if value {
		return t
	}
	return ir.Negate(t)
}

// list joins the first few of count items, and says how many more there are.
func list(count int, item func(i int) string, more string) string {
	var items []string
	for i := range count {
		if i == maxListed && count > maxListed+1 {
			items = append(items, fmt.Sprintf("%d more %s", count-i, more))
			break
		}
		items = append(items, item(i))
	}
	last := len(items) - 1
	if last < 1 {
		return strings.Join(items, "")
	}
	return strings.Join(items[:last], ", ") + " and " + items[last]
}

// always says that t has a constant value at a site, and why.
func (c *checker) always(at *site, t *ir.Test, value bool) string {
	if isLiteral(t) {
		return fmt.Sprintf("always %t", value)
	}
	if c.Values != nil {
		if state := c.known().At(&at.Stmt); !state.Allows(t, !value) {
			if origins := c.origins(state, t, value); origins != "" && c.known().Anywhere().Allows(t, !value) {
				return fmt.Sprintf("always %t here: %s", value, origins)
			}
			return fmt.Sprintf("always %t, whatever came before", value)
		}
	}
	passages, found := c.routes.Why(&at.Stmt, withValue(t, value))
	switch {
	case found && len(passages) == 0:
		return fmt.Sprintf("always %t, whatever came before", value)
	case !found:
		return fmt.Sprintf("always %t here: the tests and assignments on every way to it settle that", value)
	}
	text := fmt.Sprintf("always %t here: %s", value, c.established(passages, t))
	if subject, ok := c.onlySubject(t); ok && len(passages) == 1 {
		text += ", and nothing since changes " + subject
	}
	return text
}

// established names the lines that settle t.
func (c *checker) established(passages []unstable.Passage, t *ir.Test) string {
	return list(len(passages), func(i int) string {
		switch s := passages[i].Stmt; {
		case s == nil:
			return c.declared(t)
		case s.Kind == ir.KindAction:
			return fmt.Sprintf("line %d set %s", s.Pos.Line, quote(s.Action.String()))
		case !passages[i].Holds && ir.Negate(s.Cond).Op == ir.OpNot:
			return fmt.Sprintf("line %d ruled out %s", s.Pos.Line, c.test(s.Cond))
		default:
			return fmt.Sprintf("line %d established %s", s.Pos.Line, c.test(withValue(s.Cond, passages[i].Holds)))
		}
	}, "statements did the rest")
}

// declared names the first values of the private variables that t reads.
func (c *checker) declared(t *ir.Test) string {
	var decls []ir.Decl
	for p := range t.Primitives() {
		if p.Subject != nil && p.Subject.IsVar {
			if d := c.decls[p.Subject.Reads[0]]; d.Value != nil {
				decls = append(decls, d)
			}
		}
	}
	slices.SortFunc(decls, func(a, b ir.Decl) int { return cmp.Or(a.Pos.Compare(b.Pos), cmp.Compare(a.Var, b.Var)) })
	decls = slices.Compact(decls)
	return cmp.Or(list(len(decls), func(i int) string {
		d := decls[i]
		return fmt.Sprintf("line %d declared %s", d.Pos.Line, quote(c.variable(d.Var)+" = "+d.Value.String()))
	}, "were declared"), "the declarations gave first values")
}

// onlySubject names what t reads, if all its tests are of one quantity.
func (c *checker) onlySubject(t *ir.Test) (string, bool) {
	all := slices.Collect(t.Primitives())
	if len(all) == 0 {
		return "", false
	}
	q := all[0].Subject
	for _, p := range all {
		if p.Name != all[0].Name && (q == nil || p.Subject == nil || p.Subject.Name != q.Name) {
			return "", false
		}
	}
	if q == nil || q.Opaque || len(q.Reads) == 0 || len(q.Reads) > maxListed {
		return "that", true
	}
	names := make([]string, len(q.Reads))
	for i, v := range q.Reads {
		if c.variable(v) == "" {
			return "that", true
		}
		names[i] = quote(c.variable(v))
	}
	return strings.Join(names, " or "), true
}

func (c *checker) variable(v ir.Var) string {
	if c.PrintVar != nil {
		return c.PrintVar(v)
	}
	return string(v)
}
