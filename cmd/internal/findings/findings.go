// Package findings prints what an analyzer found: as text for people, as JSON
// for scripts, and as SARIF 2.1.0 for code scanning services. It knows neither
// the rules nor the language, so both binaries use it.
package findings

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/whilec/whilec/cmd/internal/cli"
	"github.com/whilec/whilec/cmd/internal/ruleset"
)

// A Format is a way to print findings.
type Format uint8

// The formats.
const (
	Text Format = iota
	JSON
	SARIF
)

func (f Format) String() string { return [...]string{"text", "json", "sarif"}[f] }

// Register adds the flag --format.
func (f *Format) Register(cmd *cobra.Command) {
	cli.ChoiceFlag(cmd, f, "format", "`format` of the findings: %s (default: text)", Text, JSON, SARIF)
}

// A Finding is a message about a place. Lines and columns count from 1, and
// columns in characters; 0 is no place.
type Finding struct {
	File    string `json:"file"`
	Line    int    `json:"line"`
	Column  int    `json:"column"`
	Rule    string `json:"rule"`
	Message string `json:"message"`
}

// String returns the finding as one line of the text format.
func (f Finding) String() string {
	place := f.File
	if f.Line > 0 {
		place = fmt.Sprintf("%s:%d:%d", f.File, f.Line, f.Column)
	}
	return cli.Printable(fmt.Sprintf("%s: %s [%s]", place, f.Message, f.Rule))
}

// A Rule describes a kind of finding.
type Rule = ruleset.Rule

// A Log is the outcome of one run of a tool over any number of files.
type Log struct {
	Tool, Version string
	Rules         []Rule // those that ran
	Findings      []Finding
	// Levels holds the SARIF level, error or note, of the rules that are not warnings.
	Levels map[string]string
	// Problems say which inputs were not analysed in full, and why. Only SARIF has
	// a place for them, so the caller also writes them to standard error.
	Problems []string
}

// Write prints the log. JSON and SARIF are one document, even with no findings.
func (l *Log) Write(w io.Writer, format Format) error {
	var out bytes.Buffer
	enc := json.NewEncoder(&out)
	enc.SetEscapeHTML(false)
	enc.SetIndent("", "  ")
	var err error
	switch format {
	case JSON:
		err = enc.Encode(append([]Finding{}, l.Findings...))
	case SARIF:
		err = enc.Encode(l.sarif())
	default:
		for _, f := range l.Findings {
			out.WriteString(f.String() + "\n")
		}
	}
	if err == nil && out.Len() > 0 {
		_, err = w.Write(out.Bytes())
	}
	return err
}
