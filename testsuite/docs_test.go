package testsuite_test

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

func manualPages(t *testing.T) map[string]string {
	t.Helper()
	paths, err := filepath.Glob(filepath.Join("..", "docs", "*.md"))
	if err != nil {
		t.Fatal(err)
	}
	pages := map[string]string{}
	for _, path := range append(paths, filepath.Join("..", "README.md")) {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		pages[path] = strings.ReplaceAll(string(text), "\r\n", "\n")
	}
	return pages
}

// TestManualCommands runs what the manual shows, in a folder with a copy of
// examples/. A command after "$ " must print the lines below it, standard error
// included; "$ cat FILE" makes the file if there is none. A command without the
// prompt is run if it names an example, and must not be refused.
func TestManualCommands(t *testing.T) {
	bin := buildCommands(t)
	fenced := regexp.MustCompile("(?ms)^```\\w*\n(.*?)^```$")
	prompt := regexp.MustCompile(`(?m)^\$ `)
	bare := regexp.MustCompile(`(?m)^(?:whilec|whilego|go run \./cmd/\w+) [^#\n]*examples/[^#\n]*`)
	compared := 0
	for path, page := range manualPages(t) {
		s := manualShell{t: t, page: path, bin: bin, dir: t.TempDir()}
		if err := os.CopyFS(filepath.Join(s.dir, "examples"), os.DirFS(filepath.Join("..", "examples"))); err != nil {
			t.Fatal(err)
		}
		for _, block := range fenced.FindAllStringSubmatch(page, -1) {
			for _, shown := range prompt.Split(block[1], -1)[1:] {
				line, want, _ := strings.Cut(shown, "\n")
				s.compare(line, want)
				compared++
			}
			for _, line := range bare.FindAllString(block[1], -1) {
				s.run(line)
			}
		}
	}
	if compared < 10 {
		t.Errorf("found only %d commands in the manual", compared)
	}
}

type manualShell struct {
	t              *testing.T
	page, bin, dir string
}

func (s manualShell) compare(line, want string) {
	var got string
	switch name, isCat := strings.CutPrefix(line, "cat "); {
	case isCat:
		text, err := os.ReadFile(filepath.Join(s.dir, name))
		if errors.Is(err, os.ErrNotExist) {
			text, err = []byte(want), os.WriteFile(filepath.Join(s.dir, name), []byte(want), 0o600)
		}
		if err != nil {
			s.t.Fatal(err)
		}
		got = string(text)
	case strings.Contains(line, " | dot "):
		graph, _, _ := strings.Cut(line, " | dot ")
		s.run(graph)
	default:
		got = s.run(line)
	}
	if strings.TrimSpace(got) != strings.TrimSpace(want) {
		s.t.Errorf("%s: $ %s\nprints\n%s\nbut the page shows\n%s", s.page, line, got, want)
	}
}

// run understands quotes, and an echo piped into the command.
func (s manualShell) run(line string) string {
	input := ""
	if m := regexp.MustCompile(`^echo '([^']*)' \| (.*)`).FindStringSubmatch(line); m != nil {
		input, line = m[1]+"\n", m[2]
	}
	words := regexp.MustCompile(`'[^']*'|\S+`).FindAllString(strings.TrimPrefix(line, "go run ./cmd/"), -1)
	for i, word := range words {
		words[i] = strings.Trim(word, "'")
	}
	cmd := exec.CommandContext(s.t.Context(), filepath.Join(s.bin, words[0]), words[1:]...)
	cmd.Dir, cmd.Stdin = s.dir, strings.NewReader(input)
	cmd.Env = append(os.Environ(), "PATH="+s.bin+string(os.PathListSeparator)+os.Getenv("PATH"))
	output, err := cmd.CombinedOutput()
	if exit, exited := errors.AsType[*exec.ExitError](err); err != nil && (!exited || exit.ExitCode() == 2) {
		s.t.Errorf("%s: $ %s: %v\n%s", s.page, line, err, output)
	}
	return string(output)
}

func TestManualLinks(t *testing.T) {
	pages := manualPages(t)
	link := regexp.MustCompile(`\]\(([^)#:\s]+)[)#]`)
	code := regexp.MustCompile("(?s)```.*?```|`[^`\n]*`")
	for path, page := range pages {
		for _, m := range link.FindAllStringSubmatch(code.ReplaceAllString(page, ""), -1) {
			if _, err := os.Stat(filepath.Join(filepath.Dir(path), m[1])); err != nil {
				t.Errorf("%s links to %s, which is not there", path, m[1])
			}
		}
		if name := filepath.Base(path); name != "README.md" && !strings.Contains(pages[filepath.Join("..", "README.md")], "(docs/"+name+")") {
			t.Errorf("the README does not list %s", path)
		}
	}
}
