package structure

import "github.com/whilec/whilec/ir"

// commentIndex holds the text of the comments on each statement that has any, but for
// the file's header. Statements whose comments differ are not merged.
type commentIndex map[ir.Pos]string

func indexComments(p *ir.Program) commentIndex {
	if len(p.Comments) == 0 {
		return nil
	}
	byAnchor := map[ir.Pos][]byte{}
	for _, c := range p.Comments {
		if c.Text != "" {
			byAnchor[c.Anchor] = append(byAnchor[c.Anchor], c.Text...)
		}
	}
	found, opened := commentIndex{}, len(p.Private) > 0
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

// detach takes the position, and so the comments, from each action of body that
// may stand for several of source with different comments. The minimal automaton
// does not tell those apart. The body must be the caller's own.
func (r commentIndex) detach(body, source *ir.Stmt) *ir.Stmt {
	if body == nil || len(r) == 0 {
		return body
	}
	commentOf, differs := map[string]string{}, map[string]bool{}
	for s := range source.All() {
		if s.Kind == ir.KindAction {
			if earlier, ok := commentOf[s.Action.Name]; ok && earlier != r[s.Pos] {
				differs[s.Action.Name] = true
			}
			commentOf[s.Action.Name] = r[s.Pos]
		}
	}
	for s := range body.All() {
		if s.Kind == ir.KindAction && differs[s.Action.Name] {
			s.Pos = ir.Pos{}
		}
	}
	return body
}
