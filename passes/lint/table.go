package lint

import (
	"context"
	"iter"

	"github.com/whilec/whilec/gkat"
	"github.com/whilec/whilec/gkat/unstable"
	"github.com/whilec/whilec/ir"
)

// A site is one occurrence of a statement. Trees may share nodes and the engine
// tells statements apart by address, so each site holds a copy.
type site struct {
	ir.Stmt
	original   *ir.Stmt
	index, end int // its parts are the sites between these
	live       bool
	// constant says that the condition is evaluated, and always comes out as value.
	constant, value bool
	trap            bool      // a loop, or the label of one, that is never left
	before          prefixSum // of the sites with a lower index
}

// A prefixSum counts statements, so that any stretch is summed up in constant time.
type prefixSum struct {
	actions, liveActions int32
	deadExits            int32 // jumps other than continue that cannot run
	constantIfs          int32
	liveAsserts          int32 // that may fail
}

// A stmtTable holds what the rules share: the statements and the plain facts of each.
type stmtTable struct {
	sites   []site // in source order, and then one that holds only a prefixSum
	byStmt  map[*ir.Stmt]*site
	gotos   map[string][]*site
	labels  map[string]*site
	decls   map[ir.Var]ir.Decl
	facts   *gkat.Analysis
	routes  *unstable.Routes
	private []ir.Decl
	values
}

func newStmtTable(ctx context.Context, p *ir.Program, opts Options) (*stmtTable, error) {
	if err := p.Check(); err != nil {
		return nil, err
	}
	count := 0
	for range p.Body.All() {
		count++
	}
	s := &stmtTable{
		sites: make([]site, 0, count+1), byStmt: make(map[*ir.Stmt]*site, count),
		gotos: map[string][]*site{}, labels: map[string]*site{}, decls: map[ir.Var]ir.Decl{},
	}
	for _, d := range p.Private {
		s.decls[d.Var] = d
	}
	p = p.WithBody(s.add(p.Body))
	s.private, s.values = p.Private, newValues(ctx, p, opts)
	var known *unstable.Dataflow
	if opts.Values != nil {
		known = s.known()
	}
	var err error
	if s.facts, err = unstable.AnalyzeWith(ctx, p, opts.Budget, known); err != nil {
		return nil, err
	}
	s.sites = append(s.sites, site{})
	for at := range s.all() {
		s.settle(at)
	}
	s.routes = unstable.RoutesOf(s.facts)
	for _, trap := range s.routes.Traps() {
		s.byStmt[trap].trap = true
	}
	return s, nil
}

// add makes the sites of a statement, and returns its copy.
func (s *stmtTable) add(stmt *ir.Stmt) *ir.Stmt {
	s.sites = append(s.sites, site{Stmt: *stmt, original: stmt, index: len(s.sites)})
	at := &s.sites[len(s.sites)-1]
	s.byStmt[&at.Stmt] = at
	at.Parts = make([]*ir.Stmt, len(stmt.Parts))
	for i, part := range stmt.Parts {
		at.Parts[i] = s.add(part)
	}
	at.end = len(s.sites)
	switch at.Kind {
	case ir.KindGoto:
		s.gotos[at.Label] = append(s.gotos[at.Label], at)
	case ir.KindLabel:
		s.labels[at.Label] = at
	}
	return &at.Stmt
}

func (s *stmtTable) settle(at *site) {
	at.live = s.facts.Before(&at.Stmt).Possible()
	if at.Cond != nil {
		if known := s.facts.AtGuard(&at.Stmt); known.Possible() {
			at.value = known.Implies(at.Cond)
			at.constant = at.value || !known.Allows(at.Cond)
		}
	}
	t := at.before
	switch {
	case at.Kind == ir.KindAction:
		if t.actions++; at.live {
			t.liveActions++
		}
	case at.IsJump() && at.Kind != ir.KindContinue && !at.live:
		t.deadExits++
	case at.Kind == ir.KindIf && at.constant:
		t.constantIfs++
	case at.Kind == ir.KindAssert && at.live && !at.value:
		t.liveAsserts++
	}
	s.sites[at.index+1].before = t
}

// all yields the sites in source order.
func (s *stmtTable) all() iter.Seq[*site] {
	return func(yield func(*site) bool) {
		for i := range len(s.sites) - 1 {
			if !yield(&s.sites[i]) {
				return
			}
		}
	}
}

func (s *stmtTable) part(at *site, i int) *site { return s.byStmt[at.Parts[i]] }

// inside sums up a statement, or for a label the stretch up to its last goto.
func (s *stmtTable) inside(at *site) prefixSum {
	end := at.end
	if gotos := s.gotos[at.Label]; at.Kind == ir.KindLabel && len(gotos) > 0 {
		end = max(end, gotos[len(gotos)-1].end)
	}
	from, to := at.before, s.sites[end].before
	return prefixSum{
		to.actions - from.actions, to.liveActions - from.liveActions, to.deadExits - from.deadExits,
		to.constantIfs - from.constantIfs, to.liveAsserts - from.liveAsserts,
	}
}

// deadArm returns the arm that an if with a constant condition does not take.
func (s *stmtTable) deadArm(at *site) *site {
	if at.value {
		return s.part(at, 1)
	}
	return s.part(at, 0)
}

// alwaysFails reports whether at is an assertion that fails without saying so.
func (at *site) alwaysFails() bool {
	return at.Kind == ir.KindAssert && at.constant && !at.value && !at.IsFail()
}

func isLiteral(t *ir.Test) bool { return t.Op == ir.OpTrue || t.Op == ir.OpFalse }
