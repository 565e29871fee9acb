// Package library tests whilec as other Go programs use it: from a module of
// their own, and from several goroutines. It is a package apart so that the
// race detector can run on it alone.
package library
