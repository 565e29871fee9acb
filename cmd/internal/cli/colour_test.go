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
		if got := (&Console{Out: device}).Verdict(OK, "equivalent"); got != c[2] {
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

func TestPainting(t *testing.T) {
	for _, c := range [][2]string{
		{paintError("a.w:1:3: no: never\nx ^ y\n  ^"), "\x1b[31ma.w:1:3:\x1b[0m no: never\nx ^ y\n  \x1b[31m^\x1b[0m"},
		{paintError("w: write ^"), "\x1b[31mw:\x1b[0m write ^"},
		{
			paintDiff("--- a\n@@ -1 +1 @@\n p\n--- q\r\n+r\n"),
			"\x1b[1m--- a\x1b[0m\n\x1b[36m@@ -1 +1 @@\x1b[0m\n p\n\x1b[31m--- q\x1b[0m\r\n\x1b[32m+r\x1b[0m\n",
		},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}
