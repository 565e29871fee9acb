package structure

import "github.com/whilec/whilec/ir"

// remarks holds the text of the comments on each statement that has any, but for
// the file's header. Statements whose remarks differ are not merged.
type remarks map[ir.Pos]string

func findRemarks(p *ir.Program) remarks {
	if len(p.Comments) == 0 {
		return nil
	}
	byAnchor := map[ir.Pos][]byte{}
	for _, c := range p.Comments {
		if c.Text != "" {
			byAnchor[c.Anchor] = append(byAnchor[c.Anchor], c.Text...)
		}
	}
	found, opened := remarks{}, len(p.Private) > 0
	for s := range p.Body.All() {
		if s.Pos == (ir.Pos{}) {
			continue
		}
		if text := byAnchor[s.Pos]; text != nil && (opened || p.Comments[len(p.Comments)-1].Pos.Compare(s.Pos) > 0) {
			found[s.Pos] = string(text)
		}
		opened = true
	}
	return found
}

// disown takes the position, and so the comments, from each action of body that
// may stand for several of source with different remarks. The minimal automaton
// does not tell those apart. The body must be the caller's own.
func (r remarks) disown(body, source *ir.Stmt) *ir.Stmt {
	if body == nil || len(r) == 0 {
		return body
	}
	remarkOf, differs := map[string]string{}, map[string]bool{}
	for s := range source.All() {
		if s.Kind == ir.KindAction {
			if earlier, ok := remarkOf[s.Action.Name]; ok && earlier != r[s.Pos] {
				differs[s.Action.Name] = true
			}
			remarkOf[s.Action.Name] = r[s.Pos]
		}
	}
	for s := range body.All() {
		if s.Kind == ir.KindAction && differs[s.Action.Name] {
			s.Pos = ir.Pos{}
		}
	}
	return body
}
