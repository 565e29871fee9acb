// Package frontend turns text into GKAT trees and back. It reads and prints the
// while-language and the s-expressions of rust-gkat, reads while-programs as
// courses write them, and prints the paper's notation.
//
// [Parse] takes a file's bytes as an editor saved them. The [File] that it
// returns remembers their encoding and line ends, so that a rewritten program
// can be saved the same way. Printing keeps names and comments, and what is
// printed parses back to an equivalent program.
package frontend

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unsafe"

	"github.com/whilec/whilec/frontend/internal/charset"
	"github.com/whilec/whilec/frontend/internal/course"
	"github.com/whilec/whilec/frontend/internal/expr"
	"github.com/whilec/whilec/frontend/internal/sexp"
	"github.com/whilec/whilec/frontend/internal/while"
	"github.com/whilec/whilec/ir"
)

// A File is a parsed input.
type File struct {
	Name     string
	Format   Format        // While, Sexp or Course
	Programs []*ir.Program // one, or the two of a pair
	Expected Expectation
	Warnings []*Error // the first few places that are valid but look mistaken

	text     []byte // decoded
	encoding charset.Encoding
	syntax   *expr.Syntax // what to ask of the readers
	shared   *sexp.Names  // set by a PlainParser
}

// An Expectation is the verdict that a pair file states.
type Expectation uint8

// The expectations.
const (
	ExpectNothing Expectation = iota
	ExpectEquivalent
	ExpectDifferent
)

// Parse reads data, the content of the file called name, in the format from.
// An error is an [*Error]. The File refers to data, which must not change afterwards.
func Parse(name string, data []byte, from Format) (*File, error) {
	return (&File{Name: name, Format: from}).parse(data)
}

// A PlainParser reads the programs of one comparison that is not by values, in half
// the memory. It may leave out [ir.Action.Code] and [ir.Primitive.Value], and its
// programs share nodes. The zero value is ready for use by several goroutines.
type PlainParser struct {
	while expr.Names
	sexp  sexp.Names
}

// Parse is as the function [Parse], but the programs too refer to data.
func (p *PlainParser) Parse(name string, data []byte, from Format) (*File, error) {
	return (&File{Name: name, Format: from, syntax: &expr.Syntax{Plain: &p.while}, shared: &p.sexp}).parse(data)
}

func (f *File) parse(data []byte) (*File, error) {
	if f.Format == Auto {
		f.Format = formatOfName(f.Name)
	}
	if err := f.read(data); err != nil {
		if e, ok := errors.AsType[*ir.Error](err); ok {
			return nil, f.Errorf(e.Pos, "%s", e.Message)
		}
		return nil, f.Errorf(ir.Pos{}, "%v", err)
	}
	return f, nil
}

func (f *File) read(data []byte) error {
	if f.Format == Bril {
		return errors.New("the format bril is read by package bril")
	}
	if f.Format == GKAT || f.Format > Course {
		return fmt.Errorf("the format %v cannot be read; choose while, course or sexp", f.Format)
	}
	if err := checkSize(len(data), f.Format); err != nil {
		return err
	}
	text, err := charset.Decode(data)
	if err != nil {
		return err
	}
	f.text, f.encoding = text.Bytes, text.Encoding
	if f.Format == While || f.Format == Course {
		err := f.readDialect(len(data))
		if err != nil && isSexp(text.Bytes) {
			return errors.New("this is an s-expression, not a while-program; name the file .sexp, or pass --from=sexp")
		}
		return err
	}
	spaced := text.Bytes
	if !text.ASCII {
		spaced = plainSpaces(spaced)
	}
	if f.Format == Sexp {
		err := f.readSexp(spaced)
		if err != nil && isWhile(text.Bytes, spaced) {
			return errors.New("this is a while-program, not an s-expression; name the file .w, or pass --from=while")
		}
		return f.suggestCourse(err)
	}
	return f.readByContent(spaced, len(data))
}

// isSexp and isWhile tell a file in the wrong format from one with a slip in it.
func isSexp(text []byte) bool {
	_, err := sexp.Read(text)
	return err == nil && bytes.Contains(text, []byte("(")) && sexp.Looks(text)
}

func isWhile(text, spaced []byte) bool {
	if len(text) > MaxWhileSize || !bytes.ContainsAny(text, "={") || sexp.Looks(spaced) {
		return false
	}
	_, err := while.Parse(string(text), nil)
	return err == nil
}

func (f *File) readWhile(size int) error {
	if err := checkSize(size, While); err != nil {
		return err
	}
	text := unsafe.String(unsafe.SliceData(f.text), len(f.text))
	if f.shared == nil {
		text = strings.Clone(text)
	}
	p, warnings, err := while.ParseWithWarnings(text, f.syntax)
	f.hold(While, p, warnings)
	return err
}

// readDialect reads a while-program in the dialect that was asked for.
func (f *File) readDialect(size int) error {
	if f.Format == While {
		err := f.readWhile(size)
		if err == nil {
			f.checkRival(false)
		}
		return f.suggestCourse(err)
	}
	r, err := course.Read(string(f.text), f.syntax)
	f.hold(Course, r.Program, r.Warnings)
	return err
}

func (f *File) hold(format Format, p *ir.Program, warnings []ir.Error) {
	f.Format, f.Programs, f.Warnings = format, []*ir.Program{p}, nil
	f.warn(warnings...)
}

// warn adds to the warnings, which stay in the order of the text.
func (f *File) warn(warnings ...ir.Error) {
	for _, w := range warnings {
		f.Warnings = append(f.Warnings, &Error{File: f.Name, Pos: w.Pos, Message: charset.Printable(charset.Abridged(w.Message))})
	}
	slices.SortStableFunc(f.Warnings, func(a, b *Error) int { return a.Pos.Compare(b.Pos) })
}

func (f *File) readSexp(text []byte) error {
	read := sexp.Read
	if f.shared != nil {
		read = func(text []byte) (*sexp.File, error) { return sexp.ReadPlain(text, f.shared) }
	}
	file, err := read(text)
	if err != nil {
		return err
	}
	f.Format, f.Programs = Sexp, file.Programs
	if file.Expected != nil {
		f.Expected = ExpectDifferent
		if *file.Expected {
			f.Expected = ExpectEquivalent
		}
	}
	return nil
}
