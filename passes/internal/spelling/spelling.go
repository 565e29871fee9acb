// Package spelling finds passes and rules by name, and guesses which name a user
// meant to type: the one that shares its beginning, or else the nearest within two edits.
package spelling

import (
	"fmt"
	"slices"
	"strings"
)

// Select returns the items of these names, in that order, and never nil. An error
// calls an item by the noun.
func Select[T any](all []T, nameOf func(T) string, noun, plural string, names []string) ([]T, error) {
	known := make([]string, len(all))
	for i, item := range all {
		known[i] = nameOf(item)
	}
	selected := make([]T, 0, len(names))
	for _, name := range names {
		i := slices.Index(known, name)
		if i < 0 {
			return nil, fmt.Errorf("unknown %s %q%s; the %s are %s", noun, name, suggest(name, known), plural, strings.Join(known, ", "))
		}
		selected = append(selected, all[i])
	}
	return selected, nil
}

// suggest returns ` (did you mean "name"?)` for the closest of the names, or ""
// if none is close.
func suggest(typed string, names []string) string {
	hint, best := "", 3 // three edits away is another word
	typed = strings.ToLower(typed)
	for _, name := range names {
		d := editDistance(typed, name)
		if len(typed) >= 3 && (strings.HasPrefix(name, typed) || strings.HasPrefix(typed, name)) {
			d = 0
		}
		if d < best {
			hint, best = fmt.Sprintf(" (did you mean %q?)", name), d
		}
	}
	return hint
}

// editDistance counts the bytes to insert, delete or replace to turn a into b.
func editDistance(a, b string) int {
	row := make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range len(a) {
		diagonal := row[0]
		row[0]++
		for j := range len(b) {
			if a[i] != b[j] {
				diagonal++
			}
			diagonal, row[j+1] = row[j+1], min(diagonal, row[j]+1, row[j+1]+1)
		}
	}
	return row[len(b)]
}
