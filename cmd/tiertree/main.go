// Tiertree finds the hierarchy in a directed network, and explains it with a
// small decision tree over the nodes' labels. Run "tiertree help" for its use.
package main

import (
	"errors"
	"fmt"
	"io"
	"os"

	"tiertree/core"
)

// The exit codes besides 0.
const (
	exitInput = 1
	exitUsage = 2
)

// usageError is a mistake in the command line itself.
type usageError struct{ error }

func misuse(format string, args ...any) error { return usageError{fmt.Errorf(format, args...)} }

func main() {
	stopOnInterrupt()
	exit(run(os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}

// run does what a command line asks, and returns the exit code.
func run(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	p := newProgram(stdin, stdout, stderr)
	if len(args) == 0 {
		fmt.Fprint(stderr, p.root.UsageString())
		return exitUsage
	}
	p.root.SetArgs(p.normalise(args))
	called, err := p.root.ExecuteC()
	if err == nil {
		return 0
	}
	fmt.Fprintln(stderr, "tiertree:", printable(err.Error()))
	c := p.commands[called.Name()]
	if c == nil {
		return exitUsage // only the commands that do work have input to fail on
	}
	c.listChoices(err)
	if isMisuse(err) {
		return exitUsage
	}
	return exitInput
}

// isMisuse reports whether the fault lies in the command line, and not in the files.
func isMisuse(err error) bool {
	if fault, ok := errors.AsType[*core.Error](err); ok {
		return fault.Code == "bad-option"
	}
	_, ok := errors.AsType[usageError](err)
	return ok
}
