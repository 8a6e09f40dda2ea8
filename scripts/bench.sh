#!/usr/bin/env bash
# Prints the table of docs/speed.md. It takes about half an hour; keep the machine otherwise idle.
# With TIERTREE_DATA it measures on hepth, and otherwise on a synthetic network of that size.
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/tools.sh
need_node
need_chromium
[[ -e /usr/include/lemon ]] || apt_install g++ liblemon-dev || true
/usr/bin/python3 -c "import scipy" 2>/dev/null || apt_install python3-scipy || true
scripts/build.sh

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
echo "| work | against | ratio | target |"
echo "|---|---|---|---|"
go run ./core/internal/bench "$work"
node tests/bench/browser.js "$work"
