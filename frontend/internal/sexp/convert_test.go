package sexp_test

import (
	"testing"

	"github.com/whilec/whilec/frontend/internal/while"
)

func TestAnEmptySecondArmIsNoElse(t *testing.T) {
	for text, want := range map[string]string{
		"(if b p (test 1))":          "if b {\n    p\n}\n",
		"(if b (test 1) p)":          "if b {\n    skip\n} else {\n    p\n}\n",
		"(if b p (if c q (test 1)))": "if b {\n    p\n} else if c {\n    q\n}\n",
		"(if b p\n; idle\n(test 1))": "if b {\n    p\n} else {\n    // idle\n    skip\n}\n",
	} {
		got, err := while.Append(nil, read(t, text).Programs[0])
		if err != nil || string(got) != want {
			t.Errorf("%q: got %q, %v; want %q", text, got, err, want)
		}
	}
}
