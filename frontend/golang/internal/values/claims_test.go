package values

import (
	"errors"
	"fmt"
	"io"
	"iter"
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
	"time"
	"unicode/utf8"
)

// A sampler tries what a rule claims on random arguments.
type sampler struct {
	*testing.T
	*rand.Rand
	functions map[string]reflect.Value
}

func oneOf[T any](s sampler, from ...T) T { return from[s.IntN(len(from))] }

func (s sampler) text() string {
	var text strings.Builder
	for range oneOf(s, 0, 1, 1, 2, 3, 6, 80) {
		text.WriteString(oneOf(s, "a", "a", "b", "A", " ", "%", "/", ".", "\x00", "\x7f", "é", "\xc3", "\xff", "\ufffd"))
	}
	return text.String()
}

// value returns a string, a Boolean, a time or an integer. Any other type fails the test, as no rule speaks of it.
func (s sampler) value(t reflect.Type) reflect.Value {
	switch {
	case t.Kind() == reflect.String:
		return reflect.ValueOf(s.text()).Convert(t)
	case t.Kind() == reflect.Bool:
		return reflect.ValueOf(s.IntN(2) == 0).Convert(t)
	case t == reflect.TypeFor[time.Time]():
		return reflect.ValueOf(oneOf(s, time.Time{}, time.Now(), time.Now().UTC(), time.Unix(s.Int64N(1<<33), 5)))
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

func (s sampler) findsAny(f reflect.Value) {
	s.isPure(f)
	args := s.arguments(f)
	s.want(f.Call(args)[0].Int() >= -1, true, args)
}

func (s sampler) compares(f reflect.Value) {
	x, y, want := s.text(), s.text(), 1
	if x == y {
		want = 0
	} else if x < y {
		want = -1
	}
	args := []reflect.Value{reflect.ValueOf(x).Convert(f.Type().In(0)), reflect.ValueOf(y).Convert(f.Type().In(1))}
	s.want(int(f.Call(args)[0].Int()), want, args)
}

func (s sampler) joinsList(f reflect.Value) {
	list := []string{s.text(), s.text(), s.text()}[s.IntN(4):]
	kept, call, rest := slices.Clone(list), f.CallSlice, []reflect.Value(nil)
	if !f.Type().IsVariadic() {
		call, rest = f.Call, []reflect.Value{reflect.ValueOf(s.text())}
	}
	args := append([]reflect.Value{reflect.ValueOf(list)}, rest...)
	first := call(args)[0].String()
	s.want(slices.Equal(list, kept), true, args)
	s.want(call(append([]reflect.Value{reflect.ValueOf(kept)}, rest...))[0].String(), first, args)
}

// readsClock wants what Sub gives for some instant during the call.
func (s sampler) readsClock(f reflect.Value) {
	args := s.arguments(f)
	t, before := args[0].Interface().(time.Time), time.Now()
	got, after := time.Duration(f.Call(args)[0].Int()), time.Now()
	least, most := before.Sub(t), after.Sub(t)
	if nameOf(f) == "time.Until" {
		least, most = t.Sub(after), t.Sub(before)
	}
	const slack = time.Second // the wall clock may be set meanwhile
	s.want(got >= least && got <= most || (got-least).Abs() < slack, true, args)
}

func nameOf(f reflect.Value) string { return runtime.FuncForPC(f.Pointer()).Name() }

// written returns a string as it is, a Boolean as a word, and an integer in decimal, whatever its type.
func written(v reflect.Value) string {
	switch {
	case v.Kind() == reflect.Bool:
		return map[bool]string{false: "false", true: "true"}[v.Bool()]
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

// operand returns a string, a Boolean or an integer, perhaps of a defined type without methods.
func (s sampler) operand() reflect.Value {
	type word string
	type number int16
	return s.value(reflect.TypeOf(oneOf[any](s, "", "", word(""), false, number(0), 0, int8(0), int32(0), int64(0), uint(0), uint8(0), uint16(0), uint64(0), uintptr(0))))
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
		case operand.Kind() == reflect.Bool:
			format.WriteString(oneOf(s, "%t", "%v"))
			args = append(args, operand)
		case operand.Kind() == reflect.String && s.IntN(3) == 0:
			format.WriteString("%q")
			args = append(args, operand)
			output.WriteString(strconv.Quote(operand.String()))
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
	if f.Type().NumIn() == 1 {
		var isString []bool
		for _, arg := range args {
			isString = append(isString, arg.Kind() == reflect.String)
		}
		implied := slices.Insert(slices.Clone(args), 0, reflect.ValueOf(impliedFormat(isString, nameOf(f) == "fmt.Sprintln")))
		joined = s.functions["fmt.Sprintf"].Call(implied)[0].String()
	}
	s.want(f.Call(args)[0].String(), joined, args)
}

// anyFormat returns a format that need not be well formed, with operands of any type.
func (s sampler) anyFormat() []reflect.Value {
	var format strings.Builder
	for range s.IntN(7) {
		format.WriteString(oneOf(s, "%", "%", "%", "w", "w", "v", "d", "T", "[1]", "[2]", "[", "]", "*", "5.", "+", " ", "é"))
	}
	return []reflect.Value{reflect.ValueOf(format.String()), reflect.ValueOf(os.ErrClosed), reflect.ValueOf(s.sample())}[:1+s.IntN(3)]
}

// A writeLog keeps each write apart, and answers each with the same results.
type writeLog struct{ writes []string }

func (w *writeLog) Write(b []byte) (int, error) {
	w.writes = append(w.writes, string(b))
	return 7, os.ErrClosed
}

func (s sampler) printsOnce(f reflect.Value) {
	_, ending, _ := strings.Cut(nameOf(f), "rint")
	args := s.anyFormat()
	text := s.functions["fmt.Sprint"+ending].Call(args)[0].String()
	if strings.HasPrefix(nameOf(f), "fmt.F") {
		var w writeLog
		results := f.Call(slices.Insert(args, 0, reflect.ValueOf(&w)))
		s.want(slices.Equal(w.writes, []string{text}) && results[0].Int() == 7 && errors.Is(results[1].Interface().(error), os.ErrClosed), true, args)
		return
	}
	r, w, err := os.Pipe()
	if err != nil {
		s.Fatal(err)
	}
	os.Stdout, w = w, os.Stdout
	f.Call(args)
	os.Stdout, w = w, os.Stdout
	closed := w.Close()
	printed, err := io.ReadAll(r)
	s.want(errors.Join(closed, err, r.Close()), nil, args)
	s.want(string(printed), text, args)
}

func (s sampler) makesError(f reflect.Value) {
	args := s.arguments(f)
	s.isNewError(f, args, args[0].String())
}

func (s sampler) formatsError(f reflect.Value) {
	args, joined := s.format()
	s.isNewError(f, args, joined)
	if args = s.anyFormat(); !mayWrap(args[0].String()) {
		s.isNewError(f, args, s.functions["fmt.Sprintf"].Call(args)[0].String())
	}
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

// sample returns one of some values of different types.
func (s sampler) sample() any {
	type pair struct{ a, b int }
	n := s.Int()
	return oneOf[any](s, n, s.text(), &n, pair{n, n}, &pair{}, struct{}{}, []int{n}, new(error), os.ErrClosed)
}

// isPartial lets f panic, as long as it does so each time.
func (s sampler) isPartial(f reflect.Value) {
	var args []reflect.Value
	for t := range f.Type().Ins() {
		switch t {
		case reflect.TypeFor[reflect.Value]():
			args = append(args, reflect.ValueOf(reflect.ValueOf(s.sample())))
		case reflect.TypeFor[reflect.Type]():
			args = append(args, reflect.ValueOf(reflect.TypeOf(s.sample())))
		case reflect.TypeFor[int]():
			args = append(args, reflect.ValueOf(s.IntN(6)-1))
		default:
			args = append(args, s.value(t))
		}
	}
	outcome := func() (result any) {
		defer func() { result = fmt.Sprint(result, recover()) }()
		return f.Call(args)[0].Interface()
	}
	s.want(outcome(), outcome(), args)
}

func (s sampler) findsByte(f reflect.Value) {
	text, c := s.text(), (s.text() + "a")[0]
	args := []reflect.Value{reflect.ValueOf([]byte(text)), reflect.ValueOf(c)}
	if f.Type().In(1).Kind() == reflect.Slice {
		args[1] = reflect.ValueOf([]byte{c})
	}
	s.want(int(f.Call(args)[0].Int()), strings.IndexByte(text, c), args)
	s.want(string(args[0].Bytes()), text, args)
}

func (s sampler) splits(f reflect.Value) {
	args := s.arguments(f)
	if len(args) == 3 {
		args[2] = reflect.ValueOf(2)
	}
	first, second := f.Call(args)[0].Interface().([]string), f.Call(args)[0].Interface().([]string)
	if len(args) > 1 && args[1].Len() > 0 {
		before, after, found := strings.Cut(args[0].String(), args[1].String())
		s.want(first[0] == before && len(first) > 1 == found, true, args)
		s.want(len(args) == 2 || !found || slices.Equal(first[1:], []string{after}), true, args)
	}
	s.want(first != nil && slices.Equal(first, second), true, args)
	s.want(len(first) > 0 && &first[0] == &second[0], false, args)
}

func (s sampler) yieldsPieces(f reflect.Value) {
	args, limit := s.arguments(f), 1+s.IntN(4)
	all := s.functions[strings.TrimSuffix(nameOf(f), "Seq")].Call(args)[0].Interface().([]string)
	var yielded []string
	f.Call(args)[0].Interface().(iter.Seq[string])(func(piece string) bool {
		yielded = append(yielded, piece)
		return len(yielded) < limit
	})
	s.want(slices.Equal(yielded, all[:min(len(all), limit)]), true, args)
}

func (s sampler) builds(f reflect.Value) {
	args, before, added := []reflect.Value{reflect.New(f.Type().In(0).Elem())}, s.text(), ""
	b := args[0].Interface().(interface {
		io.Writer
		fmt.Stringer
	})
	n, err := b.Write([]byte(before)) // as package fmt does
	s.want(n == len(before) && err == nil, true, args)
	if f.Type().NumIn() > 1 {
		args = append(args, s.value(f.Type().In(1)))
		switch operand := args[1].Interface().(type) {
		case byte:
			added = string([]byte{operand})
		case rune:
			added = string(operand)
		case string:
			added = operand
		}
	}
	for _, result := range f.Call(args) {
		switch {
		case result.Kind() == reflect.String:
			s.want(result.String(), before, args)
		case !result.CanInt():
			s.want(result.Interface(), nil, args)
		case len(args) == 1:
			s.want(int(result.Int()), len(before), args)
		default:
			s.want(int(result.Int()), len(added), args)
		}
	}
	s.want(b.String(), before+added, args)
}

func (s sampler) givesType(f reflect.Value) {
	v := s.sample()
	var args []reflect.Value
	switch {
	case f.Type().NumIn() == 0:
		v = new(error)
	case f.Type().In(0) == reflect.TypeFor[reflect.Type]():
		args = append(args, reflect.ValueOf(reflect.PointerTo(reflect.TypeOf(v))))
	default:
		args = append(args, reflect.ValueOf(v))
	}
	got := f.Call(args)[0].Interface().(reflect.Type)
	s.want(got.String(), fmt.Sprintf("%T", v), args)
	s.want(got, reflect.TypeOf(v), args)
}
