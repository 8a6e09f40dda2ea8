# Functions that install what the tests need, if it is missing. Source this from the top of the checkout.

have() { command -v "$1" >/dev/null; }

# Installs Debian packages, where that can be done without asking for a password.
apt_install() {
  local run=(env DEBIAN_FRONTEND=noninteractive apt-get -qq)
  [[ $(id -u) == 0 ]] || run=(sudo -n "${run[@]}")
  have apt-get && "${run[@]}" update >&2 && "${run[@]}" install -y "$@" >&2
}

need_node() {
  have npm || apt_install nodejs npm || { echo "The tests need Node.js 20 or later." >&2; return 1; }
  if ! cmp -s package-lock.json node_modules/.installed; then
    npm ci --ignore-scripts >&2
    cp package-lock.json node_modules/.installed
  fi
}

need_chromium() {
  node -e 'import("./tests/support/browser.js").then((b) => process.exit(b.launchOptions.executablePath ? 0 : 1))' ||
    apt_install chromium fonts-liberation || npx playwright install chromium >&2
}

# The tests take much longer in the whole of Chromium, but pass in either.
want_headless_shell() {
  [[ -n ${CHROMIUM:-} ]] || have chromium-headless-shell || apt_install chromium-headless-shell || true
}

# Firefox is optional: without it, its test is skipped.
want_firefox() { have firefox-esr || have firefox || apt_install firefox-esr || true; }

# Puts a version of a Go command on the PATH, building it into .tools the first time.
need_go_tool() {
  local package=$1 version=$2
  local folder=$PWD/.tools/$version
  export PATH=$folder:$PATH
  [[ -x $folder/${package##*/} ]] || GOBIN=$folder go install "$package@$version"
}

need_golangci_lint() { need_go_tool github.com/golangci/golangci-lint/v2/cmd/golangci-lint v2.15.0; }

need_actionlint() { need_go_tool github.com/rhysd/actionlint/cmd/actionlint v1.7.12; }
