package frontend_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/whilec/whilec/frontend"
)

// repeated joins n copies of format, each with its number for every #.
func repeated(format string, n int) string {
	var text strings.Builder
	for i := range n {
		text.WriteString(strings.ReplaceAll(format, "#", fmt.Sprint(i)))
	}
	return text.String()
}

func benchmarkShapes(b *testing.B, run func(b *testing.B, text []byte)) {
	b.Helper()
	const n = 100_000
	for _, shape := range [][2]string{
		{"optional", repeated("if b# {\n    p#\n}\n", n)},
		{"compound", repeated("if c# && b# {\n    p#\n}\n", n)},
		{"guard", "assert a" + repeated(" || !b#", n)},
		{"variables", repeated("if x > # {\n    y = x + #\n}\n", n)},
	} {
		b.Run(shape[0], func(b *testing.B) {
			b.SetBytes(int64(len(shape[1])))
			b.ReportAllocs()
			run(b, []byte(shape[1]))
		})
	}
}

func BenchmarkParse(b *testing.B) {
	benchmarkShapes(b, func(b *testing.B, text []byte) {
		for b.Loop() {
			if _, err := frontend.Parse("t.w", text, frontend.While); err != nil {
				b.Fatal(err)
			}
		}
	})
}

func BenchmarkPrint(b *testing.B) {
	benchmarkShapes(b, func(b *testing.B, text []byte) {
		file, err := frontend.Parse("t.w", text, frontend.While)
		for err == nil && b.Loop() {
			_, err = file.Print(frontend.While)
		}
		if err != nil {
			b.Fatal(err)
		}
	})
}
