//go:build linux

package cli

import (
	"bufio"
	"fmt"
	"io"
	"strings"
)

// Under `ulimit -v` one large request, such as a stack that doubles, can fail
// while the watch still sees room. The runtime then writes a stack trace to
// descriptor 2 and exits with 2, and no code of this process can step in. So a
// run that has grown under that cap hands descriptor 2 to a second process, the
// crash filter, and writes its own messages to a copy of the original.

// filterCrash copies the runtime's report to out, but gives only the line in
// place of one about memory.
func filterCrash(out io.Writer, report io.Reader, line string) {
	in := bufio.NewReaderSize(report, 16) // a small buffer keeps the writer waiting
	first, _ := in.ReadString('\n')       // a process that ends well reports nothing
	for _, sign := range []string{"out of memory", "cannot allocate memory", "pthread_create failed"} {
		if strings.Contains(first, sign) {
			fmt.Fprintln(out, line)
			first, out = "", io.Discard
		}
	}
	_, _ = io.Copy(out, io.MultiReader(strings.NewReader(first), in))
}
