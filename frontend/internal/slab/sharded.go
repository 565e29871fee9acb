package slab

import "sync"

// A Sharded splits a store of names between locks, so that readers that fill it at
// the same time seldom wait for each other. The zero value is ready for use.
type Sharded[T any] struct {
	Shards [8]Shard[T]
}

// A Shard is the part of a store that holds some of the names.
type Shard[T any] struct {
	sync.Mutex
	Store T
}

// Lock locks the shard of a name, and returns it.
func Lock[T any, Name string | []byte](s *Sharded[T], name Name) *Shard[T] {
	var sum int
	for i := range len(name) {
		sum += int(name[i])
	}
	shard := &s.Shards[sum%len(s.Shards)]
	shard.Lock()
	return shard
}
