# shellcheck shell=bash
# A Rust toolchain with the wasm32 target: from rustup, or else from Debian's packages.
# shellcheck source=scripts/lib/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

wasm_target=wasm32-unknown-unknown
debian_bin=$cache/debian-rust/bin

# The `test` crate comes with a whole target only, and clippy needs it for --all-targets.
has_wasm_target() {
  have rustc && compgen -G "$(rustc --print target-libdir --target $wasm_target)/libtest-*" >/dev/null
}

# Debian ships the compiler and the library's source, but no wasm32 build of that library.
build_wasm_std() {
  local lib=/usr/lib/rustlib/$wasm_target/lib version scratch
  version=$(dpkg-query -W -f '${Version}' rustc-web)
  [[ $(cat "$lib/built-by" 2>/dev/null) == "$version" ]] && has_wasm_target && return
  say "Building Rust's standard library for $wasm_target (about a minute)"
  scratch=$(mktemp -d)
  cargo new --quiet --lib --vcs none "$scratch/seed"
  as_root rm -rf "$lib"
  (
    cd "$scratch/seed" || exit 1
    RUSTC_BOOTSTRAP=1 RUSTFLAGS='-Zforce-unstable-if-unmarked -Cembed-bitcode=yes' \
      cargo build --quiet --release --target $wasm_target --target-dir "$scratch/out" -Zbuild-std=std,panic_abort,test
  )
  rm -f "$scratch/out/$wasm_target/release/deps/"libseed-*
  as_root mkdir -p "$lib"
  as_root cp "$scratch/out/$wasm_target/release/deps/"*.{rlib,rmeta} "$lib"
  echo "$version" | as_root tee "$lib/built-by" >/dev/null
  rm -rf "$scratch"
}

use_debian_rust() {
  local tool
  apt_install rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web lld-22
  mkdir -p "$debian_bin"
  for tool in rustc rustdoc rustfmt cargo cargo-fmt cargo-clippy clippy-driver; do
    ln -sf "/usr/bin/$tool" "$debian_bin/$tool"
  done
  ln -sf /usr/bin/lld-22 "$debian_bin/rust-lld"
  export PATH=$debian_bin:$PATH
  build_wasm_std
}

need_rust() {
  has_wasm_target && return
  if [[ ! -d $debian_bin ]] && have rustup; then
    say "Adding the $wasm_target target with rustup"
    rustup target add $wasm_target && has_wasm_target && return
    say "rustup could not add it; taking Debian's Rust instead"
  fi
  have apt-get || fail "install Rust with rustup, then run this again"
  use_debian_rust
}
