package rewrite

import (
	"github.com/whilec/whilec/gkat/unstable"
	"github.com/whilec/whilec/ir"
)

// A Place is the statement at which control next does something: never a label
// or a sequence. A loop of either kind stands for its guard, and nil for the end
// of the program.
type Place = *ir.Stmt

// Routes says where control goes in a program, whatever its conditions say.
type Routes struct {
	exits       unstable.StmtMap[*exits]
	spare       []exits
	labels      map[string]*Label
	spareLabels []Label
}

type exits struct {
	after   Place    // where control would be if it fell out of the statement
	arms    [2]Place // where the parts begin
	loop    *ir.Stmt // the nearest around it
	label   *Label   // of a label or a goto
	reached bool
}

// A Label is what is known of one.
type Label struct {
	Place  Place
	Uses   int32 // the gotos to it that can be reached
	Number int32 // below [Routes.Labels]
}

// FindRoutes follows the jumps of a body.
func FindRoutes(body *ir.Stmt) *Routes {
	var places, labels int
	for s := range body.All() {
		if s.Kind == ir.KindLabel {
			labels++
		}
		if s.Kind != ir.KindSeq {
			places++
		}
	}
	r := &Routes{spare: make([]exits, places), labels: make(map[string]*Label, labels), spareLabels: make([]Label, labels)}
	r.reach(r.enter(body, nil, nil))
	return r
}

// Labels returns the number of labels.
func (r *Routes) Labels() int { return len(r.labels) }

// LabelOf returns the label that a statement of the body is, or goes to.
func (r *Routes) LabelOf(s *ir.Stmt) *Label { return r.exits.Get(s).label }

func (r *Routes) named(name string) *Label {
	l := r.labels[name]
	if l == nil {
		// A goto that cannot be reached may have lost its label.
		if len(r.spareLabels) == 0 {
			r.spareLabels = make([]Label, 16)
		}
		l, r.spareLabels = &r.spareLabels[0], r.spareLabels[1:]
		l.Number, r.labels[name] = int32(len(r.labels)), l
	}
	return l
}

// enter records the exits of s and its parts, and returns where s begins.
func (r *Routes) enter(s *ir.Stmt, after Place, loop *ir.Stmt) Place {
	if s.Kind == ir.KindSeq {
		for i := len(s.Parts) - 1; i >= 0; i-- {
			after = r.enter(s.Parts[i], after, loop)
		}
		return after
	}
	e := &r.spare[0]
	r.spare, *e = r.spare[1:], exits{after: after, loop: loop}
	if r.exits.Set(s, e); s.Kind == ir.KindGoto || s.Kind == ir.KindLabel {
		e.label = r.named(s.Label)
	}
	if s.Kind == ir.KindLabel {
		e.label.Place = after
		return after
	}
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
		e := r.exits.Get(s)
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
			e.label.Uses++
		}
	}
}

func (r *Routes) Reached(s *ir.Stmt) bool { e := r.exits.Get(s); return e != nil && e.reached }

func (r *Routes) After(s *ir.Stmt) Place { return r.exits.Get(s).after }

// LoopAround returns the nearest loop round a statement, or nil.
func (r *Routes) LoopAround(s *ir.Stmt) *ir.Stmt { return r.exits.Get(s).loop }

// Target returns where a jump lands, which may be on another jump.
func (r *Routes) Target(jump *ir.Stmt) Place {
	switch jump.Kind {
	case ir.KindGoto:
		return r.LabelOf(jump).Place
	case ir.KindBreak:
		return r.After(r.LoopAround(jump))
	case ir.KindContinue:
		return r.LoopAround(jump)
	}
	return nil
}
