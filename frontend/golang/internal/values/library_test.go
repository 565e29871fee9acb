package values

import (
	"bytes"
	"errors"
	"fmt"
	"go/ast"
	"go/build"
	"go/importer"
	"go/parser"
	"go/token"
	"io"
	"io/ioutil" //nolint:staticcheck // a rule speaks of it
	"log"
	"math/rand/v2"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"reflect"
	"regexp"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"golang.org/x/tools/go/ssa"
)

// realFunctions holds each function that has a rule, by its name.
func realFunctions() map[string]reflect.Value {
	byName := map[string]reflect.Value{"reflect.TypeFor": reflect.ValueOf(reflect.TypeFor[*error])}
	method := regexp.MustCompile(`^(\w+)\.\(?(\*?)(\w+)\)?\.`) // as the runtime spells it
	for _, f := range []any{
		strings.Count, strings.EqualFold, strings.IndexAny, strings.Replace, strings.ToLower, strings.ToUpper,
		strings.Trim, strings.TrimLeft, strings.TrimRight, strings.TrimSpace, strconv.Quote,
		strings.Index, strings.IndexByte, strings.IndexRune, strings.LastIndex, strings.LastIndexByte,
		strconv.Itoa, strconv.FormatInt, strconv.FormatUint, strconv.FormatBool, fmt.Sprintf, fmt.Sprint, fmt.Sprintln, errors.New, fmt.Errorf,
		fmt.Fprint, fmt.Fprintf, fmt.Fprintln, fmt.Print, fmt.Printf, fmt.Println,
		strings.Compare, bytes.Compare, strings.Join, path.Join, filepath.Join, strings.SplitN,
		time.Time.Add, time.Time.After, time.Time.Before, time.Time.Equal, time.Time.IsZero, time.Time.Sub, time.Time.Unix, time.Time.UnixNano,
		time.Duration.Milliseconds, time.Duration.Seconds, time.Since, time.Until,
		(*bytes.Buffer).WriteString, (*bytes.Buffer).WriteByte, (*bytes.Buffer).WriteRune, (*bytes.Buffer).String, (*bytes.Buffer).Len,
		os.Exit, log.Fatal, log.Fatalf, log.Fatalln, runtime.Goexit,
		strings.Repeat, filepath.Base, filepath.Clean, filepath.Dir, filepath.Ext, bytes.Index, bytes.IndexByte,
		reflect.Value.Kind, reflect.Value.NumField, reflect.Type.Kind, reflect.Type.NumField, reflect.TypeOf, reflect.Type.Elem,
		strings.Split, strings.Fields, strings.SplitSeq, strings.FieldsSeq,
		(*strings.Builder).WriteString, (*strings.Builder).WriteByte, (*strings.Builder).WriteRune, (*strings.Builder).String, (*strings.Builder).Len,
	} {
		name := runtime.FuncForPC(reflect.ValueOf(f).Pointer()).Name()
		byName[method.ReplaceAllString(name, "($2$1.$3).")] = reflect.ValueOf(f)
	}
	return byName
}

// libraryNames returns the strings in the source of the rules that pass a test, so that no name can be left out.
func libraryNames(t *testing.T, passes func(string) bool) (names []string) {
	file, err := parser.ParseFile(token.NewFileSet(), "library.go", nil, parser.SkipObjectResolution)
	if err != nil {
		t.Fatal(err)
	}
	for node := range ast.Preorder(file) {
		if literal, ok := node.(*ast.BasicLit); ok {
			if name, err := strconv.Unquote(literal.Value); err == nil && passes(name) {
				names = append(names, name)
			}
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}

func TestRulesHoldOfTheRealFunctions(t *testing.T) {
	claims := map[rule]func(sampler, reflect.Value){
		pure: sampler.isPure, firstIndex: sampler.findsFirst, lastIndex: sampler.findsLast, decimal: sampler.writesDecimal,
		anyIndex: sampler.findsAny, compares: sampler.compares, joins: sampler.joinsList, elapsed: sampler.readsClock,
		sprintf: sampler.joins, prints: sampler.printsOnce, newError: sampler.makesError, errorf: sampler.formatsError,
		partial: sampler.isPartial, byteIndex: sampler.findsByte, pieces: sampler.splits, eachPiece: sampler.yieldsPieces,
		builds: sampler.builds, typeOf: sampler.givesType,
	}
	functions, names := realFunctions(), libraryNames(t, func(name string) bool { return ruleOf(name) != noRule })
	if len(names) != len(functions) {
		t.Errorf("%d functions have a rule, and %d are tested", len(names), len(functions))
	}
	for _, name := range names {
		t.Run(name, func(t *testing.T) {
			s := sampler{t, rand.New(rand.NewPCG(1, 2)), functions}
			switch f, r := functions[name], ruleOf(name); {
			case !f.IsValid():
				t.Fatal("it has a rule: add it to realFunctions")
			case r == exits:
				s.neverReturns(f)
			case claims[r] == nil:
				t.Fatal("its rule has no test: add one to claims")
			default:
				for range map[bool]int{false: 2000, true: 200}[r == prints] { // a round of prints opens a pipe
					claims[r](s, f)
				}
			}
		})
	}
}

// The functions are many, so a program is written that lists them.
func TestPlainFunctionsDependOnTheirArgumentsAlone(t *testing.T) {
	var imports, table strings.Builder
	libraryNames(t, func(path string) bool {
		if _, err := os.Stat(filepath.Join(build.Default.GOROOT, "src", path)); err != nil || strings.Contains(imports.String(), strconv.Quote(path)) {
			return false
		}
		pkg, err := importer.Default().Import(path)
		if err != nil {
			return false // a folder without a package
		}
		length := table.Len()
		for name, member := range ssa.NewProgram(token.NewFileSet(), 0).CreatePackage(pkg, nil, nil, true).Members {
			if fn, ok := member.(*ssa.Function); ok && isPlainFunction(fn) {
				fmt.Fprintf(&table, "%q: %s.%s,\n", fn, pkg.Name(), name)
			}
		}
		if table.Len() > length {
			fmt.Fprintf(&imports, "import %q\n", path)
		}
		return true
	})
	if count := strings.Count(table.String(), "\n"); count < 100 {
		t.Fatalf("only %d functions were found", count)
	}
	source := filepath.Join(t.TempDir(), "main.go")
	if err := os.WriteFile(source, fmt.Appendf(nil, plainProgram, &imports, &table), 0o600); err != nil {
		t.Fatal(err)
	}
	if output, err := exec.CommandContext(t.Context(), "go", "run", source).CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
}

// plainProgram calls all functions on the same random arguments twice over.
const plainProgram = `package main
import ("fmt"; "math/rand"; "reflect")
%s
var functions = map[string]any{
%s}
func outcome(f reflect.Value, seed int64) (text string) {
	defer func() { text += fmt.Sprint(recover()) }()
	random := rand.New(rand.NewSource(seed))
	var args []reflect.Value
	for t := range f.Type().Ins() {
		v := reflect.ValueOf(float64(random.Intn(2400)-400) / 8)
		if t.Kind() == reflect.String {
			v = reflect.ValueOf("a/../é.b//\xff"[random.Intn(12):])
		}
		args = append(args, v.Convert(t))
	}
	for _, result := range f.Call(args) {
		text += fmt.Sprintln(result)
	}
	return text
}
func main() {
	seen := map[string]string{}
	for round := range 2 {
		for name, f := range functions {
			for seed := range int64(20) {
				key, text := fmt.Sprint(name, " ", seed), outcome(reflect.ValueOf(f), seed)
				if round == 1 && seen[key] != text {
					panic(key + " gives " + seen[key] + " and then " + text)
				}
				seen[key] = text
			}
		}
	}
}
`

func TestListedPackagesDoNotRecover(t *testing.T) {
	for path := range strings.FieldsSeq(withoutRecover) {
		files, err := filepath.Glob(filepath.Join(build.Default.GOROOT, "src", path, "*.go"))
		if err != nil || len(files) == 0 {
			t.Fatalf("%s has no files: %v", path, err)
		}
		for _, name := range files {
			text, err := os.ReadFile(name)
			if err != nil {
				t.Fatal(err)
			} else if strings.HasSuffix(name, "_test.go") || !bytes.Contains(text, []byte("recover(")) {
				continue
			}
			file, err := parser.ParseFile(token.NewFileSet(), name, text, parser.SkipObjectResolution)
			if err != nil {
				t.Fatal(err)
			}
			ast.Inspect(file, func(n ast.Node) bool {
				switch n := n.(type) {
				case *ast.FuncDecl:
					return n.Name.IsExported()
				case *ast.FuncLit:
					return false
				case *ast.Ident:
					if n.Name == "recover" {
						t.Errorf("an exported function of %s recovers", name)
					}
				}
				return true
			})
		}
	}
}

func TestDiscardIsOneValue(t *testing.T) {
	if ioutil.Discard != io.Discard {
		t.Error("variableName gives two values one name")
	}
}
