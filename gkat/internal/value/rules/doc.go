// Package rules tests the trusted packages term, prover and check by evaluation,
// with an evaluator that shares no code with them.
//
// WHILEC_ROUNDS sets the number of random cases of each test, and WHILEC_SEED the first seed.
package rules
