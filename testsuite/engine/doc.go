// Package engine holds the property tests of the checker alone: it must agree
// with the reference semantics and satisfy the laws of the paper. They build
// programs as trees, so no fault in a front end or a pass can touch them.
package engine
