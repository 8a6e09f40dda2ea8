#!/usr/bin/env bash
# Runs every test, installing what it lacks. Those that need the reference data find it through
# TIERTREE_DATA, and are skipped without it.
set -euo pipefail
if [[ -n ${TIERTREE_DATA:-} ]]; then
  TIERTREE_DATA=$(cd "$TIERTREE_DATA" && pwd)
  export TIERTREE_DATA
else
  echo "TIERTREE_DATA is not set, so the tests on the reference data will be skipped."
fi
cd "$(dirname "$0")/.."
source scripts/tools.sh

go test ./...

need_node
need_chromium
want_firefox
have unzip || apt_install unzip
scripts/build.sh
node --test --test-concurrency=1 --test-reporter=spec tests/node/*.test.js tests/packages/*.test.js
npx playwright test
