package golang

import (
	"bytes"
	"go/ast"
	"go/parser"
	"go/token"
	"os"
	"path"
	"slices"
	"strings"
)

// nativeSource reports whether a file is source for the C compiler or the assembler.
func nativeSource(name string) bool {
	const kinds = ".c .cc .cpp .cxx .m .h .hh .hpp .hxx .inc .inl .def .tcc .ipp .f .F .for .f90 .s .S .sx .swig .swigcxx"
	return slices.Contains(strings.Fields(kinds), path.Ext(name))
}

// includers are the files that can include one of any name.
type includers struct {
	dirs  map[string]bool
	texts [][]byte
}

// nativeSources reads the C, assembly and cgo files of the new side. One that only
// the old side has is a change of its own.
func (d *diff) nativeSources() includers {
	found, s := includers{dirs: map[string]bool{}}, d.sides[1]
	for name := range s.tree {
		if !nativeSource(name) && !inPackage(name) {
			continue
		}
		text, _ := os.ReadFile(s.copy.Path(name)) // what cannot be read includes nothing
		if nativeSource(name) || importsC(text) {
			found.dirs[path.Dir(name)], found.texts = true, append(found.texts, text)
		}
	}
	return found
}

func importsC(text []byte) bool {
	file, err := parser.ParseFile(token.NewFileSet(), "", text, parser.ImportsOnly)
	return err == nil && slices.ContainsFunc(file.Imports, func(spec *ast.ImportSpec) bool { return spec.Path.Value == `"C"` })
}

// mayInclude reports whether a source names a file, or lies so near that a macro or a
// system header could.
func (in includers) mayInclude(name string) bool {
	for dir := name; dir != "." && !documentation(name); {
		if dir = path.Dir(dir); in.dirs[dir] {
			return true
		}
	}
	// The closing mark tells an operand from the mention of LICENSE in a comment.
	base := path.Base(name)
	return slices.ContainsFunc(in.texts, func(text []byte) bool {
		return bytes.Contains(text, []byte(base+`"`)) || bytes.Contains(text, []byte(base+`\"`)) || bytes.Contains(text, []byte(base+">"))
	})
}
