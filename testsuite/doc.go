// Package testsuite tests whilec from the outside. It has no code for others to use.
//
// Golden files in testdata/golden run the real command; `make golden` rewrites
// them. Property tests try laws on seeded random programs, and take the truth
// from internal/reference, a slow semantics that shares no code with the
// checker. Those that need the checker alone are in the folder engine, with a
// fuzz target; those here add the passes and the front end.
//
// The environment adjusts a run:
//
//	WHILEC_ROUNDS  how many random cases each test tries on each family of programs
//	WHILEC_SEED    the seed of the first case; the others count up from it
//	WHILEC_CORPUS  a folder that holds rust-gkat and near-miss; without it their test is skipped
//
// A failing property shows a shrunk case, and the command that repeats it.
package testsuite
