package external

import (
	"slices"
	"testing"
)

func TestSplit(t *testing.T) {
	for line, want := range map[string]Command{
		" a\tb \n":              {"a", "b"},
		`"my pass" '-x "y"' ''`: {"my pass", `-x "y"`, ""},
		`a b"c d"`:              {"a", `b"c`, `d"`},
		`C:\bin\a $HOME *|b`:    {`C:\bin\a`, "$HOME", "*|b"},
		`'a'b`:                  {"a", "b"},
		`a 'b`:                  nil,
		`""`:                    nil,
		" ":                     nil,
	} {
		if got, err := Split(line); !slices.Equal(got, want) || (err != nil) != (want == nil) {
			t.Errorf("Split(%q) = %q, %v; want %q", line, got, err, want)
		}
	}
}
