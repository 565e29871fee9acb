package load

import (
	"context"
	"runtime"
	"slices"
	"sync"
)

// A unit is a package on its way through one request.
type unit struct {
	*listed
	result
	root      bool
	key       digest
	imports   map[string]*unit // by the go command's name for them
	importers []*unit
	waiting   int // imports not yet checked
	needed    int // importers not yet checked
}

// graph links the roots with what they import, and keeps the order of all, in
// which imports come first. The edge that would close a cycle is left out: the go
// command reports it.
func graph(all []*listed, isRoot func(*listed) bool) []*unit {
	wanted := map[string]bool{}
	for _, p := range slices.Backward(all) {
		if wanted[p.ImportPath] || isRoot(p) {
			wanted[p.ImportPath] = true
			for _, id := range p.Imports {
				wanted[id] = true
			}
		}
	}
	var units []*unit
	byID := map[string]*unit{}
	for _, p := range all {
		if !wanted[p.ImportPath] {
			continue
		}
		u := &unit{listed: p, root: isRoot(p), imports: map[string]*unit{}}
		for _, id := range p.Imports {
			if dep := byID[id]; dep != nil && u.imports[id] == nil {
				u.imports[id], dep.importers = dep, append(dep.importers, u)
				u.waiting++
				dep.needed++
			}
		}
		units, byID[p.ImportPath] = append(units, u), u
	}
	return units
}

// checkAll checks each unit after its imports, on all cores.
func (c *checker) checkAll(ctx context.Context, units []*unit) {
	c.progress.listed.Add(int64(len(units)))
	var (
		workers sync.WaitGroup
		mu      sync.Mutex // guards ready, left and the units' counts
		changed = sync.NewCond(&mu)
		left    = len(units)
		ready   = slices.DeleteFunc(slices.Clone(units), func(u *unit) bool { return u.waiting > 0 })
	)
	work := func() {
		mu.Lock()
		defer mu.Unlock()
		for left > 0 {
			if len(ready) == 0 {
				changed.Wait()
				continue
			}
			// The newest first, so that a test's own copies of packages soon go again.
			u := ready[len(ready)-1]
			ready = ready[:len(ready)-1]
			mu.Unlock()
			if ctx.Err() == nil {
				u.result = c.check(u)
			}
			c.progress.checked.Add(1)
			mu.Lock()
			ready, left = u.finish(ready), left-1
			changed.Broadcast()
		}
	}
	for range runtime.GOMAXPROCS(0) {
		workers.Go(work)
	}
	workers.Wait()
}

// finish lets go of the types that are needed no longer, and adds the units
// that waited only for u.
func (u *unit) finish(ready []*unit) []*unit {
	for _, dep := range u.imports {
		if dep.needed--; dep.needed == 0 {
			dep.types = nil
		}
	}
	if u.needed == 0 {
		u.types = nil
	}
	for _, importer := range u.importers {
		if importer.waiting--; importer.waiting == 0 {
			ready = append(ready, importer)
		}
	}
	return ready
}
