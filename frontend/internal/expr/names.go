package expr

import (
	"math/big"
	"sync"

	"github.com/whilec/whilec/frontend/internal/slab"
	"github.com/whilec/whilec/ir"
)

// Names holds the descriptions of variables, and of actions that are a name alone,
// for programs that are read at the same time. Two that are compared have most in
// common. The zero value is empty.
type Names struct {
	shards [8]shard // so that the readers seldom wait for each other
}

type shard struct {
	sync.Mutex
	variables slab.Table[variable]
	actions   slab.Table[ir.Action]
}

func (n *Names) lock(name string) *shard {
	var sum int
	for i := range len(name) {
		sum += int(name[i])
	}
	s := &n.shards[sum%len(n.shards)]
	s.Lock()
	return s
}

func (n *Names) variable(name string, zero *big.Int) *variable {
	s := n.lock(name)
	defer s.Unlock()
	return internVariable(&s.variables, name, zero)
}

func (n *Names) action(name string) *ir.Action {
	s := n.lock(name)
	defer s.Unlock()
	a, isNew := s.actions.Intern(name)
	if isNew {
		a.Name = name
	}
	return a
}
