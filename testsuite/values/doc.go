// Package values tests comparisons by value against real execution. Seeded
// random programs, correct rewrites of them and mutants are compared, and then
// run by an interpreter that shares no code with the checker.
//
// WHILEC_ROUNDS sets the number of pairs of each test, and WHILEC_SEED the first seed.
package values
