package frontend

import (
	"fmt"

	"github.com/whilec/whilec/frontend/internal/sexp"
	"github.com/whilec/whilec/frontend/internal/term"
	"github.com/whilec/whilec/frontend/internal/while"
	"github.com/whilec/whilec/ir"
)

// Print returns p in the canonical layout of a format; Auto and Course stand for While.
// If p is malformed or the format cannot express it, the error is an [*ir.Error].
func Print(p *ir.Program, format Format) ([]byte, error) { return appendProgram(nil, p, format) }

func appendProgram(dst []byte, p *ir.Program, format Format) ([]byte, error) {
	if err := p.Check(); err != nil {
		return nil, err
	}
	switch format {
	case Auto, While, Course:
		return while.Append(dst, p)
	case Sexp:
		return sexp.Append(dst, p)
	case GKAT:
		return term.Append(dst, p)
	}
	return nil, fmt.Errorf("cannot print in the format %v", format)
}

// PrintTest returns t as a condition of the while-language.
func PrintTest(t *ir.Test) string { return string(while.AppendTest(nil, t)) }

// Print returns the programs of f in a format; Auto stands for its own. Only
// s-expressions can hold a pair: other formats list its programs for reading.
func (f *File) Print(format Format) (text []byte, err error) {
	if format == Auto {
		format = f.Format
	}
	if format == Sexp {
		return f.printSexp()
	}
	for i, p := range f.Programs {
		if format == While && len(f.Programs) > 1 {
			if i > 0 {
				text = append(text, '\n')
			}
			text = fmt.Appendf(text, "// program %d of the pair\n", i+1)
		}
		if text, err = appendProgram(text, p, format); err != nil {
			return nil, err
		}
	}
	return text, nil
}

func (f *File) printSexp() ([]byte, error) {
	for _, p := range f.Programs {
		if err := p.Check(); err != nil {
			return nil, err
		}
	}
	file := &sexp.File{Programs: f.Programs}
	if f.Expected != ExpectNothing {
		file.Expected = new(f.Expected == ExpectEquivalent)
	}
	return sexp.AppendFile(nil, file)
}

// Encode returns printed text as f was saved: with its encoding, byte-order
// mark and line ends. Comments keep their bytes in any case.
func (f *File) Encode(text []byte) []byte { return f.encoding.Encode(text) }
