// Package cli holds what the project's binaries have in common as processes:
// exit codes, the way errors and JSON are printed, the version, flags that
// bound the checker's work, and the set-up of the Go runtime.
//
// A command prints its own results and findings, and returns a [Code] to say
// how it went. Any other error is one that it could not get past, and [Run]
// prints it.
package cli

import "strconv"

// A Code is an exit code. As an error it says that everything has been
// reported, and only the exit is left.
type Code int

// The exit codes.
const (
	OK        Code = 0 // done; equivalent
	Refuted   Code = 1 // different; a pass was rejected
	Trouble   Code = 2 // bad usage, or a file that cannot be read or written
	Undecided Code = 3 // a budget, the time or the memory ran out
)

func (c Code) Error() string { return "exit status " + strconv.Itoa(int(c)) }

// Worst returns the code of a run that met both c and d. Trouble comes first,
// since part of the work was never tried, and a definite no outweighs an open
// question.
func (c Code) Worst(d Code) Code {
	rank := [...]int{OK: 0, Undecided: 1, Refuted: 2, Trouble: 3}
	if rank[d] > rank[c] {
		return d
	}
	return c
}
