package files

import (
	"os"
	"os/signal"
	"syscall"
	"time"
)

// holdSignals puts off Ctrl-C and its kin until release is called, so that the
// process does not die while a temporary file exists. At any other time there
// is nothing to clean up, and no handler is installed.
func holdSignals() (release func()) {
	held := make(chan os.Signal, 1)
	for _, sig := range []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGHUP} {
		if !signal.Ignored(sig) {
			signal.Notify(held, sig)
		}
	}
	return func() {
		signal.Stop(held)
		select {
		case sig := <-held:
			dieOf(sig)
		default:
		}
	}
}

// dieOf ends the process by the signal itself where it can, since that is how
// a shell knows to stop the loop or script around it.
func dieOf(sig os.Signal) {
	if self, err := os.FindProcess(os.Getpid()); err == nil && self.Signal(sig) == nil {
		time.Sleep(time.Second) // delivery is asynchronous
	}
	os.Exit(128 + int(syscall.SIGINT))
}
