name: CI

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-24.04
    timeout-minutes: 90
    env:
      # A newer clippy would bring new lints.
      RUSTUP_TOOLCHAIN: 1.95.0
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile default --target wasm32-unknown-unknown
      - uses: actions/cache@v4
        with:
          path: |
            ~/.cache/holzfuge
            ~/.cargo/registry
          key: holzfuge-${{ env.RUSTUP_TOOLCHAIN }}-${{ hashFiles('Cargo.lock', 'scripts/lib/tools.sh') }}
          restore-keys: holzfuge-${{ env.RUSTUP_TOOLCHAIN }}-
      - run: .ci/run
      # What is published is the very site that was tested.
      - uses: actions/upload-artifact@v4
        with:
          name: site
          path: dist
          if-no-files-found: error

  pages:
    if: github.ref == 'refs/heads/main'
    needs: test
    uses: ./.github/workflows/pages.yml
    permissions:
      pages: write
      id-token: write

  release:
    if: github.ref_type == 'tag'
    needs: test
    uses: ./.github/workflows/release.yml
    permissions:
      contents: write
