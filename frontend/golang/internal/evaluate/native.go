package evaluate

import (
	"bytes"
	"encoding/hex"
	"go/types"
	"math"
	"math/bits"
	"path"
	"path/filepath"
	"reflect"
	"runtime"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// natives returns the pure functions of the standard library that are simply called,
// by their full names. None of them keeps, writes or returns a slice that it is given.
func natives() map[string]reflect.Value {
	table := map[string]reflect.Value{}
	for _, f := range []any{
		strings.Clone, strings.Compare, strings.Contains, strings.ContainsAny, strings.ContainsRune, strings.Count,
		strings.Cut, strings.CutPrefix, strings.CutSuffix, strings.EqualFold, strings.Fields, strings.HasPrefix,
		strings.HasSuffix, strings.Index, strings.IndexAny, strings.IndexByte, strings.IndexRune, strings.Join,
		strings.LastIndex, strings.LastIndexAny, strings.LastIndexByte, strings.Replace, strings.ReplaceAll, strings.Split,
		strings.SplitN, strings.ToLower, strings.ToUpper, strings.Trim, strings.TrimLeft, strings.TrimPrefix,
		strings.TrimRight, strings.TrimSpace, strings.TrimSuffix,
		bytes.Compare, bytes.Contains, bytes.Count, bytes.Equal, bytes.EqualFold, bytes.Index, bytes.IndexAny, bytes.IndexByte,
		bytes.LastIndex, bytes.LastIndexByte,
		strconv.Atoi, strconv.FormatBool, strconv.FormatInt, strconv.FormatUint, strconv.Itoa, strconv.ParseBool,
		strconv.ParseFloat, strconv.ParseInt, strconv.ParseUint, strconv.Quote,
		math.Abs, math.Ceil, math.Copysign, math.Exp, math.Float32bits, math.Float64bits, math.Float64frombits, math.Floor,
		math.Inf, math.IsInf, math.IsNaN, math.Log, math.Log2, math.Max, math.Min, math.Mod, math.NaN, math.Pow, math.Round,
		math.Signbit, math.Sqrt, math.Trunc,
		bits.Len, bits.Len32, bits.Len64, bits.LeadingZeros32, bits.LeadingZeros64, bits.Mul, bits.Mul64, bits.OnesCount, bits.OnesCount32,
		bits.OnesCount64, bits.RotateLeft32, bits.RotateLeft64, bits.TrailingZeros32, bits.TrailingZeros64,
		unicode.IsControl, unicode.IsDigit, unicode.IsLetter, unicode.IsLower, unicode.IsNumber, unicode.IsPrint,
		unicode.IsPunct, unicode.IsSpace, unicode.IsUpper, unicode.ToLower, unicode.ToUpper,
		utf8.DecodeLastRune, utf8.DecodeLastRuneInString, utf8.DecodeRune, utf8.DecodeRuneInString, utf8.RuneCount,
		utf8.RuneCountInString, utf8.RuneLen, utf8.RuneStart, utf8.Valid, utf8.ValidRune, utf8.ValidString,
		path.Base, path.Clean, path.Dir, path.Ext, path.Join,
		filepath.Base, filepath.Clean, filepath.Dir, filepath.Ext, filepath.IsAbs, filepath.Join,
		hex.EncodeToString,
	} {
		v := reflect.ValueOf(f)
		table[runtime.FuncForPC(v.Pointer()).Name()] = v
	}
	table["internal/bytealg.IndexByteString"] = table["strings.IndexByte"]
	table["internal/bytealg.IndexByte"] = table["bytes.IndexByte"]
	return table
}

func (m *machine) callNative(f reflect.Value, args []value) value {
	m.spend(10)
	require(m.bits(types.Typ[types.Int]) == strconv.IntSize, "another word size")
	in := make([]reflect.Value, len(args))
	for i, arg := range args {
		in[i] = m.toNative(arg, f.Type().In(i))
	}
	call := f.Call
	if f.Type().IsVariadic() {
		call = f.CallSlice
	}
	var values []value
	for _, out := range call(in) {
		values = append(values, m.fromNative(out))
	}
	return results(values)
}

func (m *machine) toNative(v value, t reflect.Type) reflect.Value {
	if s, ok := v.(text); ok {
		m.spend(len(s) / 8)
		require(len(s) < 1<<12, "a long string")
	}
	s, ok := v.(slice)
	if !ok {
		return reflect.ValueOf(v).Convert(t)
	}
	m.spend(len(s.elems))
	native := reflect.MakeSlice(t, len(s.elems), len(s.elems))
	for i, e := range s.elems {
		native.Index(i).Set(m.toNative(e, t.Elem()))
	}
	return native
}

func (m *machine) fromNative(v reflect.Value) value {
	switch {
	case v.CanInt():
		return integer(v.Int())
	case v.CanUint():
		return integer(v.Uint())
	case v.CanFloat():
		return float(v.Float())
	case v.Kind() == reflect.Bool:
		return boolean(v.Bool())
	case v.Kind() == reflect.String:
		m.spend(v.Len() / 8)
		return text(v.String())
	case v.Kind() == reflect.Interface && v.IsNil():
		return boxed{}
	case v.Kind() == reflect.Interface:
		return boxed{errorType(), &failure{message: v.Interface().(error).Error(), isPartial: true}}
	case v.IsNil():
		return slice{}
	}
	elems := make([]value, v.Len())
	for i := range elems {
		elems[i] = m.fromNative(v.Index(i))
	}
	return m.grown(types.Typ[types.String], elems)
}
