package core_test

import (
	"os"
	"os/exec"
	"regexp"
	"testing"
)

// A fused multiply-add rounds once, so results would differ between processors. The
// compiler fuses wherever it may on arm64, so its output there shows any product that
// lacks its float64.
func TestNoMultiplicationIsFused(t *testing.T) {
	if testing.Short() {
		t.Skip("it compiles for another processor")
	}
	compile := exec.Command("go", "build", "-gcflags=tiertree/...=-S", ".")
	compile.Env = append(os.Environ(), "GOOS=linux", "GOARCH=arm64")
	assembly, err := compile.CombinedOutput()
	if err != nil || !regexp.MustCompile(`\sFMULD\s`).Match(assembly) {
		t.Fatalf("there is no assembly to check: %v\n%.500s", err, assembly)
	}
	for _, line := range regexp.MustCompile(`\(\S+\)\s+FN?M(ADD|SUB)D`).FindAll(assembly, -1) {
		t.Errorf("%s", line)
	}
}
