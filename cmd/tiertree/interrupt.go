package main

import (
	"os"
	"os/signal"
	"sync"
	"sync/atomic"
	"syscall"
	"time"
)

// writing is held while an output file is incomplete.
var writing sync.Mutex

// holdInterrupts puts off an interrupt until the function that it returns is called.
func holdInterrupts() (release func()) {
	writing.Lock()
	return writing.Unlock
}

// stopOnInterrupt makes Ctrl-C and its like end the program at once, whatever it
// is computing or waiting for. Only a file that is being written is finished
// first, and a second Ctrl-C does not wait for that.
func stopOnInterrupt() {
	signals := make(chan os.Signal, 1)
	for _, s := range []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGHUP} {
		if !signal.Ignored(s) { // as under nohup
			signal.Notify(signals, s)
		}
	}
	go func() {
		received := <-signals
		signal.Stop(signals)
		interrupted.Store(true)
		writing.Lock() // never released, so that no further file is begun
		die(received)
	}()
}

// interrupted reports that a signal has come, and the program is about to end.
var interrupted atomic.Bool

// exit ends the program with a code, unless an interrupt is about to end it.
func exit(code int) {
	if interrupted.Load() {
		select {}
	}
	os.Exit(code)
}

// exitInterrupted is what shells report for a program that Ctrl-C killed.
const exitInterrupted = 130

// die ends the program by a signal, so that a shell stops the loop or script that
// it is part of. Windows has no such way, and gets an exit code.
func die(by os.Signal) {
	if self, err := os.FindProcess(os.Getpid()); err == nil && self.Signal(by) == nil {
		time.Sleep(time.Second) // the signal ends this
	}
	os.Exit(exitInterrupted)
}
