package bril

// Parameters returns the names of the parameters of main, and whether there is a main.
func (p *Program) Parameters() (names []string, ok bool) {
	main := p.tree.Func("main")
	if main == nil {
		return nil, false
	}
	for _, v := range main.Params {
		names = append(names, main.Vars[v].Name)
	}
	return names, true
}
