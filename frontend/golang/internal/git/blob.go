package git

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"strings"
)

// Blobs calls use with the content of each stored file in turn, and its index in ids.
func (r *Repo) Blobs(ctx context.Context, ids []string, use func(i int, content io.Reader) error) error {
	if len(ids) == 0 {
		return nil
	}
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	cmd := r.command(ctx, strings.Join(ids, "\n")+"\n", "cat-file", "--buffer", "--batch=%(objectsize)")
	out, err := cmd.StdoutPipe()
	if err != nil {
		return err
	}
	if err := cmd.Start(); err != nil {
		return err
	}
	in := bufio.NewReader(out)
	for i, id := range ids {
		if err := readBlob(in, func(content io.Reader) error { return use(i, content) }); err != nil {
			cancel()
			_ = cmd.Wait() // it was killed
			return fmt.Errorf("object %s: %w", id, err)
		}
	}
	return cmd.Wait()
}

func readBlob(in *bufio.Reader, use func(io.Reader) error) error {
	header, _ := in.ReadString('\n')
	content := &io.LimitedReader{R: in}
	if _, err := fmt.Sscanf(header, "%d\n", &content.N); err != nil {
		return errors.New("git cannot read it")
	}
	if err := use(content); err != nil {
		return err
	}
	_, err := in.Discard(int(content.N) + 1) // a line end follows
	return err
}
