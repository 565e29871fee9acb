package cli

import (
	"io"
	"math/rand/v2"
	"os"
	"strconv"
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
type palette struct {
	known bool
	// seal stands for ESC in painted text until it is written, so that no input
	// can pass for a colour. It is empty if the stream shows none.
	seal string
}

func (p *palette) shows(w io.Writer) bool {
	if !p.known {
		if p.known = true; colourAllowed() && isTerminal(w) && enableEscapes(w) {
			p.seal = "\x1b" + strconv.FormatUint(rand.Uint64(), 36)
		}
	}
	return p.seal != ""
}

func colourAllowed() bool { return os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb" }

func (p *palette) paint(s Style, text string) string {
	return p.seal + "[" + string(s) + "m" + text + p.seal + "[0m"
}

// Paint returns text as it should be written to standard output: in the style
// on a terminal, and otherwise as it is.
func (c *Console) Paint(style Style, text string) string {
	if !c.out.shows(c.Out) {
		return text
	}
	return c.out.paint(style, text)
}

// Verdict paints a verdict by the exit code that it earns.
func (c *Console) Verdict(code Code, text string) string {
	return c.Paint([...]Style{OK: Green, Refuted: Red, Trouble: Red, Undecided: Yellow}[code], text)
}

// PrintDiff writes the unified diff of one file as a result.
func (c *Console) PrintDiff(diff []byte) {
	if c.out.shows(c.Out) {
		diff = []byte(c.out.paintDiff(string(diff)))
	}
	c.Print(diff)
}

func (p *palette) paintDiff(diff string) string {
	var b strings.Builder
	inHeader := true
	for line := range strings.Lines(diff) {
		text := strings.TrimRight(line, "\r\n")
		end := line[len(text):]
		switch {
		case line[0] == '@':
			text, inHeader = p.paint(Cyan, text), false
		case inHeader:
			text = p.paint(Bold, text)
		case line[0] == '-':
			text = p.paint(Red, text)
		case line[0] == '+':
			text = p.paint(Green, text)
		}
		b.WriteString(text + end)
	}
	return b.String()
}

// paintError stresses the place that begins a message, and the caret that ends one.
func (p *palette) paintError(text string) string {
	if place, rest, ok := strings.Cut(text, ": "); ok {
		text = p.paint(Red, place+":") + " " + rest
	}
	if lastLine := text[strings.LastIndexByte(text, '\n')+1:]; strings.TrimSpace(lastLine) == "^" {
		text = strings.TrimSuffix(text, "^") + p.paint(Red, "^")
	}
	return text
}
