package main

import (
	"bytes"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/whilec/whilec/cmd/internal/cli"
	"github.com/whilec/whilec/cmd/internal/files"
	"github.com/whilec/whilec/frontend"
)

// programSearch finds the programs of a folder, or those in the format that --from names.
func programSearch(from frontend.Format) files.Search {
	switch from {
	case frontend.While:
		return files.Search{Extensions: []string{".w"}, Wanted: "program: no file in it ends in .w"}
	case frontend.Course:
		return files.Search{
			Extensions: []string{".w", ".while", ".whl", ".wh", ".imp", ".tip", ".pas"},
			Wanted:     "program: no file in it ends in .w, .while, .whl, .wh, .imp, .tip or .pas",
		}
	case frontend.Bril:
		return files.Search{Extensions: []string{".bril", ".json"}, Keep: unlessOtherJSON, Wanted: "program: no .bril file, and no .json file of Bril"}
	case frontend.Sexp:
		return files.Search{Extensions: []string{".sexp"}, Wanted: "program: no file in it ends in .sexp"}
	}
	return files.Search{Extensions: []string{".w", ".sexp"}, Wanted: "program: no file in it ends in .w or .sexp"}
}

// passInputSearch finds the programs of a folder that validate takes.
func passInputSearch(from frontend.Format) files.Search {
	if from != frontend.Auto {
		return programSearch(from)
	}
	return files.Search{
		Extensions: []string{".w", ".sexp", ".bril", ".json"},
		Keep:       unlessOtherJSON,
		Wanted:     "program: no .w, .sexp or .bril file, and no .json file of Bril",
	}
}

// unlessOtherJSON is false of a JSON file that lacks the keys of a Bril program.
// It is true of one that cannot be read, so that it is reported.
func unlessOtherJSON(path string) bool {
	if !strings.EqualFold(filepath.Ext(path), ".json") {
		return true
	}
	data, err := files.Read(path, frontend.MaxSexpSize)
	return err != nil || bytes.Contains(data, []byte(`"functions"`)) && bytes.Contains(data, []byte(`"instrs"`))
}

// pairSearch also finds the .txt files in which rust-gkat keeps its pairs.
func pairSearch() files.Search {
	return files.Search{
		Extensions: []string{".sexp", ".txt"},
		Keep:       func(path string) bool { return !strings.EqualFold(filepath.Ext(path), ".txt") || !isProse(path) },
		Wanted:     "pair file: no .sexp file, and no .txt file of s-expressions",
	}
}

// isProse tells a README from a pair file by its beginning. A file that cannot
// be read is not prose, so that it is reported.
func isProse(path string) bool {
	f, err := os.Open(path)
	if err != nil {
		return false
	}
	defer f.Close()
	head, err := io.ReadAll(io.LimitReader(f, 4096))
	if err != nil {
		return false
	}
	// This leaves the ASCII words of any encoding, however they are spaced.
	head = slices.DeleteFunc(head, func(b byte) bool { return b <= ' ' || b > '~' })
	opens := func(word string) bool { return bytes.Contains(head, []byte("("+word)) }
	return !bytes.HasPrefix(head, []byte(";")) && !slices.ContainsFunc([]string{"seq", "if", "while", "test", "equiv"}, opens)
}

// expand replaces folders by their files, and reports those that yield none.
func expand(console *cli.Console, search files.Search, paths []string) ([]string, cli.Code) {
	paths, faults := search.Expand(paths)
	code := cli.OK
	for _, err := range faults {
		console.Report(err)
		code = cli.Trouble
	}
	return paths, code
}
