package cli

import (
	"io"
	"os"
	"strings"
)

// A Style is a way to stress text on a terminal: the parameters of an SGR sequence.
type Style string

// The styles.
const (
	Bold   Style = "1"
	Red    Style = "31"
	Green  Style = "32"
	Yellow Style = "33"
	Cyan   Style = "36"
)

// A palette knows whether one stream shows colour. It finds that out when first
// asked, so a run with nothing to stress makes no system call for it.
type palette struct{ known, on bool }

func (p *palette) shows(w io.Writer) bool {
	if !p.known {
		p.known, p.on = true, colourAllowed() && isTerminal(w) && enableEscapes(w)
	}
	return p.on
}

func colourAllowed() bool { return os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb" }

func (s Style) on(text string) string { return "\x1b[" + string(s) + "m" + text + "\x1b[0m" }

// Paint returns text as it should be written to standard output: in the style
// on a terminal, and otherwise as it is.
func (c *Console) Paint(style Style, text string) string {
	if !c.outPalette.shows(c.Out) {
		return text
	}
	return style.on(text)
}

// Verdict paints a verdict by the exit code that it earns.
func (c *Console) Verdict(code Code, text string) string {
	return c.Paint([...]Style{OK: Green, Refuted: Red, Trouble: Red, Undecided: Yellow}[code], text)
}

// PrintDiff writes the unified diff of one file as a result.
func (c *Console) PrintDiff(diff []byte) {
	if c.outPalette.shows(c.Out) {
		diff = []byte(paintDiff(string(diff)))
	}
	c.Print(diff)
}

func paintDiff(diff string) string {
	var b strings.Builder
	inHeader := true
	for line := range strings.Lines(diff) {
		text := strings.TrimRight(line, "\r\n")
		end := line[len(text):]
		switch {
		case line[0] == '@':
			text, inHeader = Cyan.on(text), false
		case inHeader:
			text = Bold.on(text)
		case line[0] == '-':
			text = Red.on(text)
		case line[0] == '+':
			text = Green.on(text)
		}
		b.WriteString(text + end)
	}
	return b.String()
}

// paintError stresses the place that begins a message, and the caret that ends one.
func paintError(text string) string {
	if place, rest, ok := strings.Cut(text, ": "); ok {
		text = Red.on(place+":") + " " + rest
	}
	if lastLine := text[strings.LastIndexByte(text, '\n')+1:]; strings.TrimSpace(lastLine) == "^" {
		text = strings.TrimSuffix(text, "^") + Red.on("^")
	}
	return text
}
