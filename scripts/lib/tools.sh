# shellcheck shell=bash
# Trunk, wasm-bindgen, wasm-opt, the browser and its driver: each installed only if missing.
# shellcheck source=scripts/lib/rust.sh
source "$(dirname "${BASH_SOURCE[0]}")/rust.sh"

trunk_version=0.21.14

cargo_install() {
  CARGO_TARGET_DIR=$cache/tool-build cargo install --quiet --debug --force --root "$cache/tools" \
    --config 'profile.dev.debug=false' "$@"
  rm -rf "$cache/tool-build"
}

need_trunk() {
  [[ $(trunk --version 2>/dev/null) == "trunk $trunk_version" ]] && return
  say "Compiling Trunk $trunk_version (several minutes, once)"
  cargo_install --locked "trunk@$trunk_version" --no-default-features --features rustls
}

# The command must have exactly the version of the crate.
need_wasm_bindgen() {
  local version
  version=$(sed -n 's/^wasm-bindgen = "=\(.*\)"$/\1/p' Cargo.toml)
  [[ $(wasm-bindgen --version 2>/dev/null) == "wasm-bindgen $version" ]] && return
  say "Compiling wasm-bindgen $version (several minutes, once)"
  cargo_install "wasm-bindgen-cli@$version" --bin wasm-bindgen
}

# wasm-opt, Playwright and the script linters.
need_node_packages() {
  have npm || apt_install nodejs npm
  cmp -s package-lock.json node_modules/.installed-from && return
  say "Installing npm packages (wasm-opt, Playwright, linters)"
  npm ci --no-audit --no-fund --loglevel=error >&2
  cp package-lock.json node_modules/.installed-from
}

need_build_tools() {
  have cc || apt_install build-essential
  need_rust
  need_trunk
  need_wasm_bindgen
  need_node_packages
}

# Sets CHROMIUM to the browser that the tests drive.
need_chromium() {
  CHROMIUM=${CHROMIUM:-$(command -v chromium || command -v chromium-browser || command -v google-chrome || true)}
  if [[ -z $CHROMIUM ]]; then
    apt_install chromium
    CHROMIUM=$(command -v chromium)
  fi
  export CHROMIUM
}

need_test_tools() {
  need_chromium
  FIREFOX=${FIREFOX:-$(command -v firefox-esr || command -v firefox || true)}
  if [[ -z $FIREFOX ]]; then
    apt_install firefox-esr
    FIREFOX=$(command -v firefox-esr)
  fi
  export FIREFOX
  have pdftotext || apt_install poppler-utils
  # The page counts of the report hold for Arial or this metric twin of it.
  if have apt-get; then apt_install fonts-liberation fonts-dejavu-core; fi
  if [[ $OSTYPE == linux* ]] && ! { have WebKitWebDriver && have xvfb-run; }; then apt_install webkit2gtk-driver xvfb xauth; fi
}
