package findings

import (
	"cmp"
	"net/url"
	"path/filepath"
	"slices"
	"strings"
)

const sarifSchema = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"

// These are the objects of SARIF 2.1.0, with the properties that are used.
type (
	sarifLog struct {
		Schema  string `json:"$schema"`
		Version string `json:"version"`
		Runs    []run  `json:"runs"`
	}
	run struct {
		Tool        tool         `json:"tool"`
		Invocations []invocation `json:"invocations"`
		ColumnKind  string       `json:"columnKind"`
		Results     []result     `json:"results"`
	}
	tool struct {
		Driver driver `json:"driver"`
	}
	driver struct {
		Name    string       `json:"name"`
		Version string       `json:"version,omitempty"`
		Rules   []descriptor `json:"rules"`
	}
	descriptor struct {
		ID               string  `json:"id"`
		ShortDescription message `json:"shortDescription"`
		FullDescription  message `json:"fullDescription"`
		Help             message `json:"help"`
	}
	invocation struct {
		Successful    bool           `json:"executionSuccessful"`
		Notifications []notification `json:"toolExecutionNotifications,omitempty"`
	}
	notification struct {
		Level   string  `json:"level"`
		Message message `json:"message"`
	}
	result struct {
		RuleID    string     `json:"ruleId"`
		RuleIndex int        `json:"ruleIndex"` // -1 is none
		Level     string     `json:"level"`
		Message   message    `json:"message"`
		Locations []location `json:"locations"`
	}
	message struct {
		Text string `json:"text"`
	}
	location struct {
		Physical physicalLocation `json:"physicalLocation"`
	}
	physicalLocation struct {
		Artifact artifactLocation `json:"artifactLocation"`
		Region   region           `json:"region,omitzero"`
	}
	artifactLocation struct {
		URI string `json:"uri"`
	}
	region struct {
		StartLine   int `json:"startLine"`
		StartColumn int `json:"startColumn,omitempty"`
	}
)

func (l *Log) sarif() sarifLog {
	// In a message, brackets would make a link and braces a placeholder.
	escaper := strings.NewReplacer(`\`, `\\`, "[", `\[`, "]", `\]`, "{", "{{", "}", "}}")
	plain := func(text string) message { return message{escaper.Replace(text)} }

	d := driver{l.Tool, l.Version, []descriptor{}}
	for _, r := range l.Rules {
		d.Rules = append(d.Rules, descriptor{r.Name, plain(r.Summary), plain(r.Help), plain(r.Help)})
	}
	inv := invocation{Successful: len(l.Problems) == 0}
	for _, problem := range l.Problems {
		inv.Notifications = append(inv.Notifications, notification{"error", plain(problem)})
	}
	results := make([]result, len(l.Findings))
	for i, f := range l.Findings {
		place := physicalLocation{Artifact: artifactLocation{fileURI(f.File)}}
		if f.Line > 0 {
			place.Region = region{f.Line, f.Column}
		}
		index := slices.IndexFunc(l.Rules, func(r Rule) bool { return r.Name == f.Rule })
		results[i] = result{f.Rule, index, cmp.Or(l.Levels[f.Rule], "warning"), plain(f.Message), []location{{place}}}
	}
	return sarifLog{sarifSchema, "2.1.0", []run{{tool{d}, []invocation{inv}, "unicodeCodePoints", results}}}
}

// fileURI returns a file: URI for an absolute path, and otherwise a relative reference.
func fileURI(path string) string {
	u := url.URL{Path: filepath.ToSlash(filepath.Clean(path))}
	if filepath.IsAbs(path) {
		u.Scheme, u.Path = "file", "/"+strings.TrimPrefix(u.Path, "/")
	}
	return u.String()
}
