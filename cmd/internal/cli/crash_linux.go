package cli

import (
	"math"
	"os"
	"os/signal"
	"runtime"
	"syscall"
)

// crashFilterName is the name under which the binary runs as the crash filter,
// with its line as the argument.
const crashFilterName = "whilec-crash-filter"

// prepareCrashFilter does the filter's work and exits, if this process is one.
// Otherwise, under `ulimit -v`, it moves [os.Stderr] off descriptor 2.
func prepareCrashFilter() {
	if len(os.Args) == 2 && os.Args[0] == crashFilterName {
		signal.Ignore(os.Interrupt, syscall.SIGQUIT) // it ends with its input
		filterCrash(os.Stderr, os.Stdin, os.Args[1])
		os.Exit(0)
	}
	var limit syscall.Rlimit
	if syscall.Getrlimit(syscall.RLIMIT_AS, &limit) != nil || limit.Cur == math.MaxUint64 {
		return
	}
	if fd, _, errno := syscall.RawSyscall(syscall.SYS_FCNTL, 2, syscall.F_DUPFD_CLOEXEC, 3); errno == 0 {
		// An os.File closes its descriptor when it is collected.
		original := os.Stderr
		os.Stderr = os.NewFile(fd, original.Name())
		runtime.AddCleanup(os.Stderr, func(*os.File) {}, original)
	}
}

// startCrashFilter starts the filter. If it cannot, a crash shows as it is.
func startCrashFilter(line string) {
	r, w, err := os.Pipe()
	if err != nil {
		return
	}
	defer r.Close()
	defer w.Close()
	// A report is longer than the smallest pipe, so this process cannot exit
	// before the filter has printed its line and read on.
	_, _, _ = syscall.RawSyscall(syscall.SYS_FCNTL, w.Fd(), syscall.F_SETPIPE_SZ, 1)
	filter, err := os.StartProcess("/proc/self/exe", []string{crashFilterName, line}, &os.ProcAttr{Files: []*os.File{r, nil, os.Stderr}})
	if err == nil {
		_ = syscall.Dup3(int(w.Fd()), 2, 0)
		_ = filter.Release()
	}
}
