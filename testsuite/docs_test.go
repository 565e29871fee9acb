package testsuite_test

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// A page is the README or a file of docs/.
type page struct {
	path    string // from the root of the clone, with slashes
	prose   string // the text outside the blocks
	anchors []string
	blocks  []codeBlock
}

// A codeBlock is a fenced block of a page.
type codeBlock struct {
	line           int
	anchor         string // of the heading above it
	language, text string
	file           string // NAME, if the text before it ends with "`NAME`:"
}

func (p page) fault(b codeBlock, err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("%s:%d: %w", p.path, b.line, err)
}

// parsePage refuses the forms of code block that it does not collect, so that none goes unchecked.
func parsePage(path, text string) (page, error) {
	var (
		heading   = regexp.MustCompile(`^#+ (.*)`)
		dropped   = regexp.MustCompile(`[^\pL\pN _-]`)
		leadIn    = regexp.MustCompile("`([\\w./-]+\\.\\w+)`:\\s*$")
		otherForm = regexp.MustCompile("^[ >]*(```|~~~|<pre)")
	)
	p, anchor := page{path: path}, ""
	var open *codeBlock
	for i, line := range strings.Split(strings.ReplaceAll(text, "\r\n", "\n"), "\n") {
		language, isFence := strings.CutPrefix(line, "```")
		indented := strings.HasPrefix(line, "    ") || strings.HasPrefix(line, "\t")
		switch {
		case open != nil && line == "```":
			p.blocks, open = append(p.blocks, *open), nil
		case open != nil:
			open.text += line + "\n"
		case isFence:
			open = &codeBlock{line: i + 1, anchor: anchor, language: language}
			if m := leadIn.FindStringSubmatch(p.prose); m != nil {
				open.file = m[1]
			}
		case otherForm.MatchString(line), indented && strings.HasSuffix(p.prose, "\n\n"):
			return p, fmt.Errorf("%s:%d: write a code block with ``` at the start of a line", path, i+1)
		default:
			if m := heading.FindStringSubmatch(line); m != nil {
				anchor = strings.ReplaceAll(dropped.ReplaceAllString(strings.ToLower(m[1]), ""), " ", "-")
				p.anchors = append(p.anchors, anchor)
			}
			p.prose += line + "\n"
		}
	}
	if open != nil {
		return p, fmt.Errorf("%s:%d: the block is not closed", path, open.line)
	}
	return p, nil
}

// manualPages returns the pages by their paths.
func manualPages(t *testing.T) map[string]page {
	t.Helper()
	files, err := filepath.Glob(filepath.Join("..", "docs", "*.md"))
	if err != nil {
		t.Fatal(err)
	}
	pages := map[string]page{}
	for _, file := range append(files, filepath.Join("..", "README.md")) {
		text, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		path := strings.TrimPrefix(filepath.ToSlash(file), "../")
		if pages[path], err = parsePage(path, string(text)); err != nil {
			t.Fatal(err)
		}
	}
	return pages
}

func TestManualLinks(t *testing.T) {
	pages := manualPages(t)
	link := regexp.MustCompile(`\]\(([^)#:\s]*)(?:#([^)]*))?\)`)
	code := regexp.MustCompile("`[^`\n]*`")
	for path, p := range pages {
		for _, m := range link.FindAllStringSubmatch(code.ReplaceAllString(p.prose, ""), -1) {
			target := path
			if m[1] != "" {
				target = filepath.ToSlash(filepath.Join(filepath.Dir(path), m[1]))
			}
			if _, err := os.Stat(filepath.Join("..", target)); err != nil {
				t.Errorf("%s links to %s, which is not there", path, m[1])
			} else if m[2] != "" && !slices.Contains(pages[target].anchors, m[2]) {
				t.Errorf("%s links to #%s, which is no heading of %s", path, m[2], target)
			}
		}
		if path != "README.md" && !strings.Contains(pages["README.md"].prose, "("+path+")") {
			t.Errorf("the README does not list %s", path)
		}
	}
}
