#!/usr/bin/env bash
# Writes the static site to dist/, or to the folder or .zip file given.
set -euo pipefail
target=${1:-}
[[ -z $target || $target == /* ]] || target=$PWD/$target
cd "$(dirname "$0")/.."
go run . -build "${target:-dist}"
