package values

import (
	"errors"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"log"
	"math"
	"math/big"
	"math/rand/v2"
	"os"
	"os/exec"
	"reflect"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode/utf8"
)

// realFunctions holds each function that has a rule, under the name that the runtime gives it.
func realFunctions() map[string]reflect.Value {
	byName := map[string]reflect.Value{}
	for _, f := range []any{
		strings.Count, strings.EqualFold, strings.IndexAny, strings.Replace, strings.ToLower, strings.ToUpper,
		strings.Trim, strings.TrimLeft, strings.TrimRight, strings.TrimSpace, strconv.Quote,
		strings.Index, strings.IndexByte, strings.IndexRune, strings.LastIndex, strings.LastIndexByte,
		strconv.Itoa, strconv.FormatInt, strconv.FormatUint, fmt.Sprintf, fmt.Sprint, errors.New, fmt.Errorf,
		os.Exit, log.Fatal, log.Fatalf, log.Fatalln, runtime.Goexit,
	} {
		byName[runtime.FuncForPC(reflect.ValueOf(f).Pointer()).Name()] = reflect.ValueOf(f)
	}
	return byName
}

// ruleNames reads the names that have a rule off the source, so that none can be left out.
func ruleNames(t *testing.T) (names []string) {
	file, err := parser.ParseFile(token.NewFileSet(), "library.go", nil, parser.SkipObjectResolution)
	if err != nil {
		t.Fatal(err)
	}
	for node := range ast.Preorder(file) {
		if literal, ok := node.(*ast.BasicLit); ok {
			if name, err := strconv.Unquote(literal.Value); err == nil && ruleOf(name) != noRule {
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
		sprintf: sampler.joins, sprint: sampler.writesOperand, newError: sampler.makesError, errorf: sampler.formatsError,
	}
	functions, names := realFunctions(), ruleNames(t)
	if len(names) != len(functions) {
		t.Errorf("%d functions have a rule, and %d are tested", len(names), len(functions))
	}
	for _, name := range names {
		t.Run(name, func(t *testing.T) {
			s := sampler{t, rand.New(rand.NewPCG(1, 2))}
			switch f, r := functions[name], ruleOf(name); {
			case !f.IsValid():
				t.Fatal("it has a rule: add it to realFunctions")
			case r == exits:
				s.neverReturns(f)
			case claims[r] == nil:
				t.Fatal("its rule has no test: add one to claims")
			default:
				for range 2000 {
					claims[r](s, f)
				}
			}
		})
	}
}

// A sampler tries what a rule claims on random arguments.
type sampler struct {
	*testing.T
	*rand.Rand
}

func oneOf[T any](s sampler, from ...T) T { return from[s.IntN(len(from))] }

func (s sampler) text() string {
	var text strings.Builder
	for range oneOf(s, 0, 1, 1, 2, 3, 6, 80) {
		text.WriteString(oneOf(s, "a", "a", "b", "A", " ", "%", "\x00", "\x7f", "é", "\xc3", "\xff", "\ufffd"))
	}
	return text.String()
}

// value returns a string or an integer. Any other type fails the test, as no rule speaks of it.
func (s sampler) value(t reflect.Type) reflect.Value {
	if t.Kind() == reflect.String {
		return reflect.ValueOf(s.text()).Convert(t)
	}
	if zero := reflect.Zero(t); !zero.CanInt() && !zero.CanUint() {
		s.Fatalf("%v is neither a string nor an integer", t)
	}
	return reflect.ValueOf(oneOf(s, -1, 0, 1, 2, 'a', 'b', 0x7f, 0xc3, 'é', 0xd800, utf8.RuneError, math.MinInt64, math.MaxInt64, s.Int64())).Convert(t)
}

func (s sampler) arguments(f reflect.Value) (args []reflect.Value) {
	for t := range f.Type().Ins() {
		args = append(args, s.value(t))
	}
	return args
}

func (s sampler) want(got, want any, args []reflect.Value) {
	s.Helper()
	if got != want {
		s.Fatalf("on %q: got %#v, want %#v", args, got, want)
	}
}

// isPure calls f on equal arguments at other addresses, with another call in between.
func (s sampler) isPure(f reflect.Value) {
	args := s.arguments(f)
	copies := slices.Clone(args)
	for i, arg := range args {
		if arg.Kind() == reflect.String {
			copies[i] = reflect.ValueOf(strings.Clone(arg.String()))
		}
	}
	first := f.Call(args)
	f.Call(s.arguments(f))
	s.want(len(first), 1, args)
	s.want(f.Call(copies)[0].Interface(), first[0].Interface(), args)
}

func (s sampler) findsFirst(f reflect.Value) { s.finds(f, strings.Index) }
func (s sampler) findsLast(f reflect.Value)  { s.finds(f, strings.LastIndex) }

func (s sampler) finds(f reflect.Value, ofString func(text, sought string) int) {
	s.isPure(f)
	args := s.arguments(f)
	text, at, length := args[0].String(), int(f.Call(args)[0].Int()), 1
	if args[1].Kind() == reflect.String {
		length = args[1].Len()
		s.want(at, ofString(text, args[1].String()), args)
	} else if c := args[1].Convert(reflect.TypeFor[int]()).Int(); 0 <= c && c < utf8.RuneSelf {
		s.want(at, ofString(text, string(rune(c))), args)
	}
	s.want(at == -1 || 0 <= at && at <= len(text)-length, true, args)
}

// written returns a string as it is, and an integer in decimal, whatever its type.
func written(v reflect.Value) string {
	switch {
	case v.CanInt():
		return big.NewInt(v.Int()).String()
	case v.CanUint():
		return new(big.Int).SetUint64(v.Uint()).String()
	}
	return v.String()
}

func (s sampler) writesDecimal(f reflect.Value) {
	args := s.arguments(f)
	if len(args) > 1 {
		args[1] = reflect.ValueOf(10)
	}
	s.want(f.Call(args)[0].String(), written(args[0]), args)
}

// operand returns a string or an integer, perhaps of a defined type without methods.
func (s sampler) operand() reflect.Value {
	type word string
	type number int16
	return s.value(reflect.TypeOf(oneOf[any](s, "", "", word(""), number(0), 0, int8(0), int32(0), int64(0), uint(0), uint8(0), uint16(0), uint64(0), uintptr(0))))
}

func (s sampler) writesOperand(f reflect.Value) {
	args := []reflect.Value{s.operand()}
	s.want(f.Call(args)[0].String(), written(args[0]), args)
}

// format returns a simple format with its operands, and what the rule says that they come to.
func (s sampler) format() (args []reflect.Value, joined string) {
	var format, output strings.Builder
	for range s.IntN(5) {
		switch operand := s.operand(); {
		case s.IntN(2) == 0:
			text := s.text()
			format.WriteString(strings.ReplaceAll(text, "%", "%%"))
			output.WriteString(text)
			continue
		case operand.Kind() == reflect.String:
			format.WriteString(oneOf(s, "%s", "%v"))
			args = append(args, operand)
		default:
			format.WriteString(oneOf(s, "%d", "%v"))
			args = append(args, operand)
		}
		output.WriteString(written(args[len(args)-1]))
	}
	return slices.Insert(args, 0, reflect.ValueOf(format.String())), output.String()
}

func (s sampler) joins(f reflect.Value) {
	args, joined := s.format()
	s.want(f.Call(args)[0].String(), joined, args)
}

func (s sampler) makesError(f reflect.Value) {
	args := s.arguments(f)
	s.isNewError(f, args, args[0].String())
}

func (s sampler) formatsError(f reflect.Value) {
	args, joined := s.format()
	s.isNewError(f, args, joined)
	args = []reflect.Value{reflect.ValueOf(s.text() + oneOf(s, "", "%w", "%w%w")), reflect.Zero(reflect.TypeFor[error]()), reflect.ValueOf(os.ErrClosed)}
	s.want(f.Call(args)[0].IsNil(), false, args)
}

func (s sampler) isNewError(f reflect.Value, args []reflect.Value, text string) {
	first, second := f.Call(args)[0].Interface(), f.Call(args)[0].Interface()
	s.want(reflect.DeepEqual(first, any(errors.New(text))), true, args)
	s.want(fmt.Sprint(first), text, args)
	s.want(first == second, false, args)
}

// neverReturns calls f in a process of its own, which runs this test again.
func (s sampler) neverReturns(f reflect.Value) {
	const child, calling, returned = "WHILEC_CALL_EXIT", "<calling>", "<returned>"
	if os.Getenv(child) == "" {
		command := exec.CommandContext(s.Context(), os.Args[0], "-test.run=^"+strings.ReplaceAll(s.Name(), "/", "$/^")+"$")
		command.Env = append(os.Environ(), child+"=1")
		if output, err := command.CombinedOutput(); !strings.Contains(string(output), calling) || strings.Contains(string(output), returned) {
			s.Fatalf("%v\n%s", err, output)
		}
		return
	}
	var args []reflect.Value
	for t := range f.Type().Ins() {
		if t.Kind() != reflect.Slice {
			args = append(args, s.value(t))
		}
	}
	done := make(chan struct{})
	go func() {
		defer close(done)
		fmt.Println(calling)
		f.Call(args)
		fmt.Println(returned)
	}()
	<-done
}
