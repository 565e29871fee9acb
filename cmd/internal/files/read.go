package files

import (
	"errors"
	"io"
	"os"
	"syscall"
)

// ErrTooLarge reports input past the limit.
var ErrTooLarge = errors.New("the input is too large")

// Read returns the content of the named file, if it has at most limit bytes.
func Read(path string, limit int64) ([]byte, error) {
	f, err := open(path)
	if err != nil {
		return nil, Plain(err)
	}
	defer f.Close()
	return ReadAll(f, limit)
}

// ReadAll returns the rest of r, if that is at most limit bytes. A regular file
// is judged by its size, and a stream is read no further than the limit.
func ReadAll(r io.Reader, limit int64) ([]byte, error) {
	var head []byte
	if f, ok := r.(*os.File); ok {
		info, err := f.Stat()
		switch {
		case err != nil:
			return nil, Plain(err)
		case info.IsDir():
			return nil, Plain(syscall.EISDIR)
		case !info.Mode().IsRegular():
		case info.Size() > limit:
			return nil, ErrTooLarge
		default:
			// The spare byte shows whether the size told the truth.
			head = make([]byte, info.Size()+1)
			n, err := io.ReadFull(f, head)
			if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
				return head[:n], nil
			}
			if err != nil {
				return nil, Plain(err)
			}
		}
	}
	rest, err := io.ReadAll(io.LimitReader(r, limit+1-int64(len(head))))
	switch {
	case err != nil:
		return nil, Plain(err)
	case int64(len(head)+len(rest)) > limit:
		return nil, ErrTooLarge
	case head == nil:
		return rest, nil
	}
	return append(head, rest...), nil
}
