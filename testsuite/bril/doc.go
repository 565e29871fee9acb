// Package bril tests the comparison of Bril programs against their runs.
package bril
