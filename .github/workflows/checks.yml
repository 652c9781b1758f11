# docs/development/releases.md says which of this has been run.
name: Checks

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  platforms:
    strategy:
      fail-fast: false
      matrix:
        system: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.system }}
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - run: rustup default 1.95
      - run: .ci/check-platform

  everything:
    runs-on: ubuntu-latest
    container: rust:1.95-bookworm
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v7
        with:
          node-version: 20
      - run: git config --global --add safe.directory '*' && rustup component add clippy rustfmt
      - run: .ci/run
      - if: github.event_name == 'workflow_dispatch'
        run: scripts/release.sh
      - uses: actions/upload-artifact@v7
        with:
          name: dist
          path: dist
