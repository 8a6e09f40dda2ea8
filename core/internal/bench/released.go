package main

import (
	"log"
	"os"
	"os/exec"
	"path/filepath"
)

// The releases that speeds are compared with.
const (
	firstRelease  = "d635685"
	secondRelease = "b8e9a99"
)

// builtCommands builds the command in dir, as it is and as it was first released, and
// returns the paths of the two.
func builtCommands(dir string) (current, released string) {
	return built(dir, "", "cmd/tiertree"), built(dir, firstRelease, "cmd/tiertree")
}

// built builds one of the programs in dir, as it was at a commit or, for "", as it is.
// It returns its path.
func built(dir, commit, program string) string {
	dir = must(filepath.Abs(dir))
	path, source := filepath.Join(dir, filepath.Base(program)+commit), "."
	if commit != "" {
		source = filepath.Join(dir, "source-"+commit)
	}
	if _, err := os.Stat(source); err != nil {
		running("git", "clone", "--quiet", "--shared", "--no-checkout", ".", source)()
		running("git", "-C", source, "checkout", "--quiet", commit)()
	}
	running("go", "build", "-C", source, "-o", path, "./"+program)()
	return path
}

// running returns the job of running a program to its end.
func running(program string, args ...string) func() {
	return func() {
		if out, err := exec.Command(program, args...).CombinedOutput(); err != nil {
			log.Fatalf("%s: %v\n%s", program, err, out)
		}
	}
}
