package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/whilec/whilec/cmd/internal/cli"
	"github.com/whilec/whilec/cmd/internal/counterexample"
)

// A section of the summary lists at most this many items, so that it fits a comment.
const maxItems = 10

// markdown returns a summary for a pull request. Whatever comes from the source is
// set as code, so that it cannot become a link, a mention or HTML.
func (r report) markdown() string {
	var confirmed, unproved, open, renames, notes []string
	for _, f := range r.functions {
		item := fmt.Sprintf("%s at %s", codeSpan(f.Name), codeSpan(places(f.culprit()))) + codeBlock(f.explanation())
		switch {
		case f.confirmed():
			confirmed = append(confirmed, item)
		case f.verdict == different:
			unproved = append(unproved, item)
		case !f.settled():
			open = append(open, string(f.verdict)+": "+item)
		}
	}
	for _, u := range r.uncovered {
		open = append(open, fmt.Sprintf("uncovered: %s at %s", codeSpan(u.Message), codeSpan(places(u.Where))))
	}
	for _, rename := range r.renames {
		renames = append(renames, fmt.Sprintf("%s %s to %s", rename.Kind, codeSpan(rename.Old), codeSpan(rename.New)))
	}
	for _, note := range r.notes {
		notes = append(notes, codeSpan(note))
	}
	return fmt.Sprintf("### whilego: %s\n\n%s\n\n**%s**: %s\n", r.verdict(), r.tally(), r.verdict(), r.meaning()) +
		section("Confirmed by inputs", confirmed) + section("Not proved", unproved) +
		section("Not compared", open) + section("Renamed", renames) + section("Notes", notes)
}

func section(title string, items []string) string {
	if len(items) == 0 {
		return ""
	}
	if hidden := len(items) - maxItems; hidden > 0 {
		items = append(slices.Clip(items[:maxItems]), fmt.Sprintf("and %d more", hidden))
	}
	return "\n#### " + title + "\n\n- " + strings.Join(items, "\n- ") + "\n"
}

// fence returns a run of backticks that text does not contain.
func fence(text string, least int) string {
	ticks := strings.Repeat("`", least)
	for strings.Contains(text, ticks) {
		ticks += "`"
	}
	return ticks
}

func codeSpan(text string) string {
	text = counterexample.Brief(text)
	ticks := fence(text, 1)
	if len(ticks) > 1 || text == "" {
		text = " " + text + " "
	}
	return ticks + text + ticks
}

// codeBlock returns lines as a block that continues a list item.
func codeBlock(lines []string) string {
	if len(lines) == 0 {
		return ""
	}
	var body strings.Builder
	for _, line := range lines {
		body.WriteString("  " + cli.Printable(line) + "\n")
	}
	ticks := fence(body.String(), 3)
	return "\n  " + ticks + "text\n" + body.String() + "  " + ticks
}
