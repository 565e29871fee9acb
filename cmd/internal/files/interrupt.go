package files

import (
	"os"
	"os/signal"
	"syscall"
)

// DelayInterrupt answers a signal that would end the process by calling stop,
// and lets the process die of it only at release. In between, the caller can
// end what must not outlive it.
func DelayInterrupt(stop func()) (release func()) {
	arrived, caught := make(chan os.Signal, 1), make(chan os.Signal)
	for _, sig := range []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGQUIT} {
		if !signal.Ignored(sig) {
			signal.Notify(arrived, sig)
		}
	}
	go func() {
		sig := <-arrived
		if sig != nil {
			stop()
		}
		caught <- sig
	}()
	return func() {
		signal.Stop(arrived)
		close(arrived)
		if sig := <-caught; sig != nil {
			dieOf(sig)
		}
	}
}
