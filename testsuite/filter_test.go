package testsuite_test

import (
	"fmt"
	"io"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/rogpeppe/go-internal/testscript"
)

// TestMain puts this binary on the PATH as "filter".
func TestMain(m *testing.M) { testscript.Main(tidyRun{m}, map[string]func(){"filter": filter}) }

// filter is an external pass, good or bad. It takes these steps in order:
//
//	replace OLD NEW  copy the input to the output, with OLD replaced
//	file NAME        print a file
//	close            close the input
//	warn N           write N lines to standard error
//	flood out|err    write for ever
//	spawn            start a child that hangs, and shares the output
//	tell WORD        write a line to descriptor 3
//	hang             sleep, and then tell that it survived
//	exit N           end with that status
func filter() {
	args := os.Args[1:]
	next := func() string {
		word := args[0]
		args = args[1:]
		return word
	}
	must := func(err error) {
		if err != nil {
			panic(err)
		}
	}
	number := func() int {
		n, err := strconv.Atoi(next())
		must(err)
		return n
	}
	witness := os.NewFile(3, "witness")
	for len(args) > 0 {
		switch step := next(); step {
		case "replace":
			text, err := io.ReadAll(os.Stdin)
			must(err)
			fmt.Print(strings.ReplaceAll(string(text), next(), next()))
		case "file":
			text, err := os.ReadFile(next())
			must(err)
			fmt.Print(string(text))
		case "close":
			must(os.Stdin.Close())
		case "warn":
			for i := range number() {
				fmt.Fprintln(os.Stderr, "line", i+1)
			}
		case "flood":
			stream := map[string]*os.File{"out": os.Stdout, "err": os.Stderr}[next()]
			for block := strings.Repeat("p", 1<<16); ; {
				if _, err := stream.WriteString(block); err != nil {
					return
				}
			}
		case "spawn":
			child := exec.Command("filter", "hang")
			child.Stdout, child.Dir = os.Stdout, os.TempDir()
			must(child.Start())
		case "tell":
			fmt.Fprintln(witness, next())
		case "hang":
			time.Sleep(20 * time.Second)
			fmt.Fprintln(witness, "survived")
		case "exit":
			os.Exit(number())
		default:
			panic("unknown step " + step)
		}
	}
}
