// Package stack uses a slice as a stack, for walks that must not recurse.
package stack

// Pop removes the last element of s, and returns it.
func Pop[T any](s *[]T) T {
	top := (*s)[len(*s)-1]
	*s = (*s)[:len(*s)-1]
	return top
}
