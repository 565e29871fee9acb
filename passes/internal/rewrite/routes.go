package rewrite

import "github.com/whilec/whilec/ir"

// A Place is the statement at which control next does something: never a label
// or a sequence. A loop of either kind stands for its guard, and nil for the end
// of the program.
type Place = *ir.Stmt

// Routes says where control goes in a program, whatever its conditions say.
type Routes struct {
	Exits  map[Place]*exits
	spare  []exits
	Labels map[string]Place
	Uses   map[string]int // the gotos to each label that can be reached
}

type exits struct {
	after   Place    // where control would be if it fell out of the statement
	arms    [2]Place // where the parts begin
	Loop    *ir.Stmt // the nearest around it
	reached bool
}

// FindRoutes follows the jumps of a body.
func FindRoutes(body *ir.Stmt) *Routes {
	var places, labels int
	for s := range body.All() {
		if s.Kind == ir.KindLabel {
			labels++
		} else if s.Kind != ir.KindSeq {
			places++
		}
	}
	r := &Routes{
		Exits: make(map[Place]*exits, places), spare: make([]exits, places),
		Labels: make(map[string]Place, labels), Uses: make(map[string]int, labels),
	}
	r.reach(r.enter(body, nil, nil))
	return r
}

// enter records the exits of s and its parts, and returns where s begins.
func (r *Routes) enter(s *ir.Stmt, after Place, loop *ir.Stmt) Place {
	switch s.Kind {
	case ir.KindSeq:
		for i := len(s.Parts) - 1; i >= 0; i-- {
			after = r.enter(s.Parts[i], after, loop)
		}
		return after
	case ir.KindLabel:
		r.Labels[s.Label] = after
		return after
	}
	e := &r.spare[0]
	r.Exits[s], r.spare, *e = e, r.spare[1:], exits{after: after, Loop: loop}
	if s.IsLoop() {
		after, loop = s, s
	}
	for i, part := range s.Parts {
		e.arms[i] = r.enter(part, after, loop)
	}
	if s.Kind == ir.KindDoWhile {
		return e.arms[0]
	}
	return s
}

func (r *Routes) reach(start Place) {
	for todo := []Place{start}; len(todo) > 0; {
		s := todo[len(todo)-1]
		todo = todo[:len(todo)-1]
		e := r.Exits[s]
		if s == nil || e.reached {
			continue
		}
		e.reached = true
		todo = append(todo, e.arms[:len(s.Parts)]...)
		switch {
		case s.IsJump():
			todo = append(todo, r.Target(s))
		case s.Kind != ir.KindIf && !s.IsFail():
			todo = append(todo, e.after)
		}
		if s.Kind == ir.KindGoto {
			r.Uses[s.Label]++
		}
	}
}

func (r *Routes) Reached(s *ir.Stmt) bool { e := r.Exits[s]; return e != nil && e.reached }

func (r *Routes) After(s *ir.Stmt) Place { return r.Exits[s].after }

// Target returns where a jump lands, which may be on another jump.
func (r *Routes) Target(jump *ir.Stmt) Place {
	switch jump.Kind {
	case ir.KindGoto:
		return r.Labels[jump.Label]
	case ir.KindBreak:
		return r.After(r.Exits[jump].Loop)
	case ir.KindContinue:
		return r.Exits[jump].Loop
	}
	return nil
}
