//go:build unix

package cli

import (
	"bytes"
	"errors"
	"os"
	"testing"
)

func TestColourNeedsATerminalAndConsent(t *testing.T) {
	device, err := os.OpenFile(os.DevNull, os.O_WRONLY, 0) // passes for a terminal
	if err != nil {
		t.Fatal(err)
	}
	defer device.Close()
	for _, c := range [][3]string{
		{"xterm", "", "\x1b[32mequivalent\x1b[0m"},
		{"xterm", "1", "equivalent"},
		{"dumb", "", "equivalent"},
	} {
		t.Setenv("TERM", c[0])
		t.Setenv("NO_COLOR", c[1])
		shown := &Console{Out: device}
		if got := string(shown.out.escape([]byte(shown.Verdict(OK, "equivalent")), always)); got != c[2] {
			t.Errorf("TERM=%s NO_COLOR=%s: got %q, want %q", c[0], c[1], got, c[2])
		}
		var pipe bytes.Buffer
		console := &Console{Name: "w", Out: &pipe, Err: &pipe}
		console.PrintDiff([]byte(console.Verdict(OK, "+p\n")))
		console.Report(errors.New("no"))
		if got := pipe.String(); got != "+p\nw: no\n" {
			t.Errorf("TERM=%s: a pipe got %q", c[0], got)
		}
	}
}

func always() bool { return true }

func TestOnlyOurColoursSteerTheTerminal(t *testing.T) {
	e := escaper{palette: palette{seal: "\x1bseal"}}
	for _, c := range [][2]string{
		{"a\tb\r\né\u0101\n", "a\tb\r\né\u0101\n"},
		{e.paint(Red, "\x1b[32mok\a\r\x7f\u009b"), "\x1b[31m" + `\x1b[32mok\a\r\x7f\u009b` + "\x1b[0m"},
		{"split \xc2", "split \xc2"},
		{"\x9b2J", `\u009b2J`},
	} {
		if got := string(e.escape([]byte(c[0]), always)); got != c[1] {
			t.Errorf("%q is shown as %q, want %q", c[0], got, c[1])
		}
	}
	var out, messages bytes.Buffer
	console := &Console{Out: &out, Err: &messages}
	console.Print([]byte("// \x1b\n"))
	console.Notef("%s", "\x1b")
	if out.String() != "// \x1b\n" || messages.String() != `\x1b`+"\n" {
		t.Errorf("pipes got %q and %q", &out, &messages)
	}
}

func TestPainting(t *testing.T) {
	p := palette{seal: "\x1b"}
	for _, c := range [][2]string{
		{p.paintError("a.w:1:3: no: never\nx ^ y\n  ^"), "\x1b[31ma.w:1:3:\x1b[0m no: never\nx ^ y\n  \x1b[31m^\x1b[0m"},
		{p.paintError("w: write ^"), "\x1b[31mw:\x1b[0m write ^"},
		{
			p.paintDiff("--- a\n@@ -1 +1 @@\n p\n--- q\r\n+r\n"),
			"\x1b[1m--- a\x1b[0m\n\x1b[36m@@ -1 +1 @@\x1b[0m\n p\n\x1b[31m--- q\x1b[0m\r\n\x1b[32m+r\x1b[0m\n",
		},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}
