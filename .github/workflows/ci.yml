# Runs the linters and every test. The reference data is not in the repository, so its tests are skipped.
name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ci-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-go@v6
        with:
          go-version: 1.26.x # the release in go.mod, with its latest patch
          check-latest: true
      - uses: actions/setup-node@v6
        with:
          node-version: 20 # the oldest that package.json allows
          cache: npm
      - name: Keep the linters between runs
        uses: actions/cache@v5
        with:
          path: .tools
          key: tools-${{ runner.os }}-${{ hashFiles('scripts/tools.sh', 'go.mod') }}
      - run: .ci/run
      - name: Keep what failed page tests left
        if: failure()
        uses: actions/upload-artifact@v7
        with:
          name: test-results
          path: test-results
          if-no-files-found: ignore
