package expr

import (
	"math/big"

	"github.com/whilec/whilec/frontend/internal/slab"
	"github.com/whilec/whilec/ir"
)

// Names holds the descriptions of variables, and of actions that are a name alone,
// for programs that are read at the same time. Two that are compared have most in
// common. The zero value is empty.
type Names struct {
	variables slab.Sharded[slab.Table[variable]]
	actions   slab.Sharded[slab.Table[ir.Action]]
}

func (n *Names) variable(name string, zero *big.Int) *variable {
	s := slab.Lock(&n.variables, name)
	defer s.Unlock()
	return internVariable(&s.Store, name, zero)
}

func (n *Names) action(name string) *ir.Action {
	s := slab.Lock(&n.actions, name)
	defer s.Unlock()
	a, isNew := s.Store.Intern(name)
	if isNew {
		a.Name = name
	}
	return a
}
