package main

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/whilec/whilec/cmd/internal/cli"
	"github.com/whilec/whilec/cmd/internal/files"
	"github.com/whilec/whilec/frontend"
	"github.com/whilec/whilec/frontend/bril"
	"github.com/whilec/whilec/ir"
)

const (
	stdinPath = "-"
	stdinName = "<stdin>"
)

// A source is a parsed input, with the bytes that it was read from.
type source struct {
	*frontend.File
	data    []byte
	bril    *bril.Program // if the format is Bril, and then there are no Programs
	guessed bool          // neither the file's name nor --from gave the format
}

// count returns the number of programs: one, or the two of a pair.
func (s *source) count() int { return max(len(s.Programs), 1) }

func displayName(path string) string {
	if path == stdinPath {
		return stdinName
	}
	return path
}

// load reads and parses the file at path, which must not be Bril, and shows its
// warnings. Here and below the context is from [cli.Limits.Start].
func load(ctx context.Context, console *cli.Console, path string, from frontend.Format) (*source, error) {
	src, err := loadWith(ctx, console, path, from, reader(frontend.Parse).parseUnlessBril)
	if err == nil {
		src.warn(console)
	}
	return src, err
}

func (s *source) warn(console *cli.Console) {
	for _, w := range s.Warnings {
		console.Notef("%s: warning: %s", s.place(w.Pos), w.Message)
	}
}

// loadQuietly reads and parses a file of any format.
func loadQuietly(ctx context.Context, console *cli.Console, path string, from frontend.Format) (*source, error) {
	return loadWith(ctx, console, path, from, parse)
}

func loadWith(ctx context.Context, console *cli.Console, path string, from frontend.Format,
	parse func(name string, data []byte, from frontend.Format) (*source, error),
) (*source, error) {
	name := displayName(path)
	src, err := cli.Within(ctx, func() (*source, error) {
		data, err := read(console, path, from)
		if err != nil {
			return nil, fmt.Errorf("cannot read %s: %w", name, err)
		}
		return parse(name, data, from)
	})
	if cli.Stopped(err) {
		return nil, fmt.Errorf("cannot read %s: %w", name, err)
	}
	return src, err
}

// A reader is [frontend.Parse] or that of a [frontend.PlainParser].
type reader func(name string, data []byte, from frontend.Format) (*frontend.File, error)

func parse(name string, data []byte, from frontend.Format) (*source, error) {
	return reader(frontend.Parse).parse(name, data, from)
}

func (r reader) parse(name string, data []byte, from frontend.Format) (*source, error) {
	byName := hasExtension(name, ".bril", ".json")
	if from == frontend.Bril || from == frontend.Auto && (byName || !hasExtension(name, ".w", ".sexp") && bril.Looks(data)) {
		program, err := bril.Parse(name, data)
		if err != nil {
			return nil, cli.SourceError{Err: err}
		}
		return &source{File: &frontend.File{Name: name, Format: frontend.Bril}, data: data, bril: program}, nil
	}
	return r.parseUnlessBril(name, data, from)
}

func (r reader) parseUnlessBril(name string, data []byte, from frontend.Format) (*source, error) {
	file, err := r(name, data, from)
	switch {
	case err != nil && bril.Looks(data):
		return nil, fmt.Errorf("%s is Bril, which only equiv, validate and run read, as .bril or .json or with --from=bril", name)
	case err != nil:
		return nil, cli.SourceError{Err: err}
	}
	return &source{File: file, data: data, guessed: from == frontend.Auto && !hasExtension(name, ".w", ".sexp")}, nil
}

func hasExtension(path string, extensions ...string) bool {
	return slices.Contains(extensions, strings.ToLower(filepath.Ext(path)))
}

// sizeLimit returns the size of the largest text of a format.
func sizeLimit(format frontend.Format) int {
	switch format {
	case frontend.While, frontend.Course:
		return frontend.MaxWhileSize
	case frontend.Bril:
		return bril.MaxSize
	}
	return frontend.MaxSexpSize
}

// loadAll loads a few files at the same time, and returns the outcome for each.
// It leaves the warnings to the caller, who can show them in order.
func loadAll(ctx context.Context, console *cli.Console, paths []string, from frontend.Format, r reader) ([]*source, []error) {
	sources, errs := make([]*source, len(paths)), make([]error, len(paths))
	var others sync.WaitGroup
	for i := 1; i < len(paths); i++ {
		others.Go(func() { sources[i], errs[i] = loadWith(ctx, console, paths[i], from, r.parse) })
	}
	sources[0], errs[0] = loadWith(ctx, console, paths[0], from, r.parse)
	others.Wait()
	return sources, errs
}

// read applies the size limit of the file's format. Where only the content can
// tell the format it applies the larger limit, and leaves the other to the parser.
func read(console *cli.Console, path string, from frontend.Format) (data []byte, err error) {
	limit, kind := int64(frontend.MaxSexpSize), "any input"
	if from == frontend.While || from == frontend.Course || from == frontend.Auto && hasExtension(path, ".w") {
		limit, kind = frontend.MaxWhileSize, "a while-program"
	}
	if path == stdinPath {
		data, err = files.ReadAll(console.In, limit)
	} else {
		data, err = files.Read(path, limit)
	}
	if errors.Is(err, files.ErrTooLarge) {
		err = fmt.Errorf("it is larger than %d MiB, the limit for %s", limit>>20, kind)
	}
	return data, err
}

// forEach loads each file, and each program of each folder, and hands it to do.
// An input in trouble is reported and does not stop the others.
func forEach(ctx context.Context, console *cli.Console, limits cli.Limits, paths []string, from frontend.Format,
	do func(context.Context, *source) (cli.Code, error),
) error {
	paths, worst := expand(console, programSearch(from), paths)
	for _, path := range paths {
		var code cli.Code
		ctx, cancel := limits.Start(ctx)
		src, err := load(ctx, console, path, from)
		if err == nil {
			code, err = do(ctx, src)
		}
		cancel()
		if err != nil {
			code = failure(console, err)
		}
		if worst = worst.Worst(code); console.Broken() {
			break
		}
	}
	return worst
}

// locate gives an error about one of the source's programs its place.
func (s *source) locate(err error) error {
	if e, ok := errors.AsType[*ir.Error](err); ok && e.Pos != (ir.Pos{}) {
		return cli.SourceError{Err: s.Errorf(e.Pos, "%s", e.Message)}
	}
	if _, ok := errors.AsType[*frontend.Error](err); ok {
		return cli.SourceError{Err: err}
	}
	return fmt.Errorf("%s: %w", s.Name, err)
}

// place returns the file:line:col that begins a message.
func (s *source) place(pos ir.Pos) string {
	if pos == (ir.Pos{}) {
		return s.Name
	}
	return s.Name + ":" + pos.String()
}

// outputFormat returns the format in which to print the source's programs, given
// the value of --emit. Output that is to replace the file keeps its format,
// except that a course program becomes a while-program if emit asks for that.
func (s *source) outputFormat(emit frontend.Format, inPlace bool) (frontend.Format, error) {
	own := s.Format
	if own == frontend.Course {
		if own = frontend.While; inPlace && emit != own {
			return own, fmt.Errorf("%s is in the course dialect, which whilec reads but does not write; "+
				"-w and -d convert it to the while-language only with --emit=while", s.Name)
		}
	}
	if emit = cmp.Or(emit, own); inPlace && emit != own {
		return own, fmt.Errorf("-w and -d keep a file's format, and that of %s is %v; use -o with --emit=%v", s.Name, own, emit)
	}
	return emit, nil
}

// text returns the source's programs in the given format.
func (s *source) text(ctx context.Context, format frontend.Format) ([]byte, error) {
	text, err := cli.Within(ctx, func() ([]byte, error) { return s.Print(format) })
	if cli.Stopped(err) {
		return nil, fmt.Errorf("cannot print %s: %w", s.Name, err)
	}
	if err != nil {
		return nil, s.locate(err)
	}
	return text, nil
}

// diff returns the changes that turn the source's own file into data.
func (s *source) diff(ctx context.Context, data []byte) ([]byte, error) {
	diff, err := cli.Within(ctx, func() ([]byte, error) { return files.Diff(s.Name, s.data, data), nil })
	if err != nil {
		return nil, fmt.Errorf("cannot print the changes to %s: %w", s.Name, err)
	}
	return diff, nil
}

// save makes data the content of the source's own file.
func (s *source) save(data []byte) error {
	if bytes.Equal(data, s.data) {
		return nil
	}
	return files.Write(s.Name, data)
}
