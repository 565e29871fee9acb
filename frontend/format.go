package frontend

import (
	"fmt"
	"path/filepath"
	"strings"
)

// A Format is a notation for programs.
type Format uint8

// The formats.
const (
	Auto   Format = iota // by the file's extension, and failing that by its content
	While                // the while-language
	Sexp                 // the s-expressions of rust-gkat
	GKAT                 // the paper's notation, which is printed but not read
	Course               // while-programs as courses write them, which are read, and printed as While
	Bril                 // Bril as text or JSON, which package bril reads, and [Parse] does not
)

// The largest inputs that [Parse] accepts, in bytes.
const (
	MaxWhileSize = 16 << 20
	MaxSexpSize  = 256 << 20
)

// String returns "auto", "while", "sexp", "gkat", "course" or "bril".
func (f Format) String() string {
	if f > Bril {
		return fmt.Sprintf("Format(%d)", uint8(f))
	}
	return [...]string{"auto", "while", "sexp", "gkat", "course", "bril"}[f]
}

// ParseFormat returns the format that [Format.String] calls name.
func ParseFormat(name string) (Format, error) {
	for f := Auto; f <= Bril; f++ {
		if name == f.String() {
			return f, nil
		}
	}
	return Auto, fmt.Errorf("there is no format %q; choose auto, while, sexp, gkat, course or bril", name)
}

func formatOfName(name string) Format {
	switch strings.ToLower(filepath.Ext(name)) {
	case ".w":
		return While
	case ".sexp":
		return Sexp
	}
	return Auto
}

func checkSize(size int, format Format) error {
	switch {
	case (format == While || format == Course) && size > MaxWhileSize:
		return fmt.Errorf("the file is larger than %d MiB, the limit for a while-program", MaxWhileSize>>20)
	case size > MaxSexpSize:
		return fmt.Errorf("the file is larger than %d MiB, the limit for any input", MaxSexpSize>>20)
	}
	return nil
}
