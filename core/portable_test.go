package core_test

import (
	"os"
	"os/exec"
	"regexp"
	"strings"
	"testing"
)

// A fused multiply-add rounds once, so results would differ between processors. The
// compiler fuses wherever it may on arm64, and -d=fmahash=vy has it name each such place:
// a product that lacks its float64. With -trimpath, all checkouts share the cached build.
func TestNoMultiplicationIsFused(t *testing.T) {
	if testing.Short() {
		t.Skip("it compiles for another processor")
	}
	t.Parallel()
	compile := exec.Command("go", "build", "-trimpath", "-gcflags=tiertree/...=-d=fmahash=vy", "tiertree/core", "tiertree/core/testdata/fused")
	compile.Env = append(os.Environ(), "GOOS=linux", "GOARCH=arm64")
	output, err := compile.CombinedOutput()
	const onPurpose = "fused/fused.go"
	if err != nil || !strings.Contains(string(output), onPurpose) {
		t.Fatalf("the compiler did not report the product in %s: %v\n%s", onPurpose, err, output)
	}
	for _, place := range regexp.MustCompile(`fmahash triggered (\S+)`).FindAllStringSubmatch(string(output), -1) {
		if !strings.Contains(place[1], onPurpose) {
			t.Errorf("%s is fused", place[1])
		}
	}
}
