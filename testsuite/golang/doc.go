// Package golang tests the Go front end from the outside. It has no code for others to use.
//
// These tests look for a wrong verdict. Two compile and run pairs of random
// functions, with rewrites of control flow and of data flow, and require that those
// proved equivalent behave alike and that witnesses are real. One rewrites the
// control flow of the standard library, and requires a proof of every function.
// One tries pairs written to mislead, from testdata.
//
// The environment adjusts a run:
//
//	WHILEC_ROUNDS  how many random pairs each test tries, for each version of Go
//	WHILEC_SEED    the seed of the first pair; the others count up from it
//	WHILEC_STD     1 for the whole standard library, in place of a few packages
package golang
