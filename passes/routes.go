package passes

import "github.com/whilec/whilec/ir"

// A place is the statement at which control next does something: never a label
// or a sequence. A loop of either kind stands for its guard, and nil for the end
// of the program.
type place = *ir.Stmt

// routes says where control goes in a program, whatever its conditions say.
type routes struct {
	exits  map[place]*exits
	spare  []exits
	labels map[string]place
	uses   map[string]int // the gotos to each label that can be reached
}

type exits struct {
	after   place    // where control would be if it fell out of the statement
	arms    [2]place // where the parts begin
	loop    *ir.Stmt // the nearest around it
	reached bool
}

func findRoutes(body *ir.Stmt) *routes {
	var places, labels int
	for s := range body.All() {
		if s.Kind == ir.KindLabel {
			labels++
		} else if s.Kind != ir.KindSeq {
			places++
		}
	}
	r := &routes{
		exits: make(map[place]*exits, places), spare: make([]exits, places),
		labels: make(map[string]place, labels), uses: make(map[string]int, labels),
	}
	r.reach(r.enter(body, nil, nil))
	return r
}

// enter records the exits of s and its parts, and returns where s begins.
func (r *routes) enter(s *ir.Stmt, after place, loop *ir.Stmt) place {
	switch s.Kind {
	case ir.KindSeq:
		for i := len(s.Parts) - 1; i >= 0; i-- {
			after = r.enter(s.Parts[i], after, loop)
		}
		return after
	case ir.KindLabel:
		r.labels[s.Label] = after
		return after
	}
	e := &r.spare[0]
	r.exits[s], r.spare, *e = e, r.spare[1:], exits{after: after, loop: loop}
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

func (r *routes) reach(start place) {
	for todo := []place{start}; len(todo) > 0; {
		s := todo[len(todo)-1]
		todo = todo[:len(todo)-1]
		e := r.exits[s]
		if s == nil || e.reached {
			continue
		}
		e.reached = true
		todo = append(todo, e.arms[:len(s.Parts)]...)
		switch {
		case s.IsJump():
			todo = append(todo, r.target(s))
		case s.Kind != ir.KindIf && !s.IsFail():
			todo = append(todo, e.after)
		}
		if s.Kind == ir.KindGoto {
			r.uses[s.Label]++
		}
	}
}

func (r *routes) reached(s *ir.Stmt) bool { e := r.exits[s]; return e != nil && e.reached }

func (r *routes) after(s *ir.Stmt) place { return r.exits[s].after }

// target returns where a jump lands, which may be on another jump.
func (r *routes) target(jump *ir.Stmt) place {
	switch jump.Kind {
	case ir.KindGoto:
		return r.labels[jump.Label]
	case ir.KindBreak:
		return r.after(r.exits[jump].loop)
	case ir.KindContinue:
		return r.exits[jump].loop
	}
	return nil
}
