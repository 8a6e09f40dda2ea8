#!/usr/bin/env bash
# Runs every test, installing what it lacks. Those that need the reference data find it through
# TIERTREE_DATA, and are skipped without it.
#
# With "quick" it installs nothing, and leaves out the browsers, the packages, the slow simulations,
# the race detector and the reference data.
set -euo pipefail

# Runs two commands at once, so that neither leaves a core idle. What the first prints comes last.
side_by_side() { "$1" | { "$2"; cat; }; }

# Each file has a process of its own, which would spend longer optimising the wasm than it then saves.
node_test() { node --wasm-tiering-budget=100000000 --test --test-concurrency=2 --test-reporter=spec "$@"; }

short_go_tests() { go test -short ./...; }

short_node_tests() {
  scripts/build.sh
  if have node; then
    node_test tests/node/{api,layout}.test.js
  else
    echo "Node.js is missing, so the wasm was built but not tested."
  fi
}

go_tests() {
  go test ./...
  if ! go list -race runtime &>/dev/null; then
    echo "The race detector needs cgo and a 64-bit platform, so it was skipped."
    return
  fi
  # The race detector slows a test tenfold, so it gets those that are about goroutines. They say so in their
  # names: they compare one core with several, or send the command a signal.
  local names='Cores|Signal' packages
  packages=$(grep -rlE --include='*_test.go' "^func Test\w*($names)" ./cmd ./core | sed 's|/[^/]*$||' | sort -u)
  go test -race -short -run "$names" $packages
  go test -race ./core/internal/parallel
}

node_tests() {
  scripts/build.sh
  node_test tests/packages/*.test.js tests/node/*.test.js
}

quick() {
  unset TIERTREE_DATA
  side_by_side short_go_tests short_node_tests
}

everything() {
  [[ -n ${TIERTREE_DATA:-} ]] || echo "TIERTREE_DATA is not set, so the tests on the reference data will be skipped."
  need_node
  need_chromium
  want_headless_shell
  want_firefox
  have unzip || apt_install unzip
  side_by_side go_tests node_tests
  npx playwright test
}

if [[ -n ${TIERTREE_DATA:-} ]]; then
  TIERTREE_DATA=$(cd "$TIERTREE_DATA" && pwd)
  export TIERTREE_DATA
fi
cd "$(dirname "$0")/.."
source scripts/tools.sh
export GOGC=${GOGC:-400} # the tests, the compiler and the linker all have memory to spare

case "$*" in
"") everything ;;
quick | --quick) quick ;;
*)
  echo "usage: scripts/test.sh [quick]" >&2
  exit 2
  ;;
esac
