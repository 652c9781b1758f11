#!/usr/bin/env bash
# Makes the files of a release in dist/, checks them, and lists their checksums in dist/SHA256SUMS.
#
#   scripts/release.sh                all of them, in place of whatever dist/ held, after the slow tests
#                                     and the other ways to install
#   scripts/release.sh PART...        only these: page, firefox, linux, windows, wheel, licences, source
#
# The part firefox makes nothing: it runs the tests of the page in that browser.
# The page needs Rust and Node.js 20. The others also need x86-64 Linux and Python 3.11. docs/development/releases.md has more.
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/targets.sh
tools=$PWD/target/release-tools
# CentOS 7 has this, and Rust itself supports nothing older.
oldest_glibc=2.17
version=$(sed -n 's/^version = "\(.*\)"$/\1/p' Cargo.toml)

# Puts the tools from PyPI on the path.
need_python_tools() {
    [ -d "$tools" ] || python3 -m venv "$tools"
    "$tools/bin/pip" install --quiet --disable-pip-version-check -r scripts/release-tools.txt
    PATH=$tools/bin:$PATH
}

make_page() {
    command -v npm >/dev/null || fail "the page is built with Node.js 20 or later: install that"
    # The stack is as large as a native program's.
    cargo_for wasm32-unknown-unknown rustc --package heapworst-page --lib --crate-type cdylib \
        --profile page -- -Clink-arg=-zstack-size=8388608
    npm ci --silent --prefix page
    node scripts/licences.js heapworst-page wasm32-unknown-unknown >"$built/page/licences.txt"
    node page/build.js "$built/page/heapworst_page.wasm" "$built/page/licences.txt" dist/heapworst.html
}

make_linux() {
    local target=x86_64-unknown-linux-gnu
    need_python_tools
    # Zig links against the symbols of an old glibc.
    CARGO_PROFILE_RELEASE_STRIP=true cargo zigbuild --locked --release --package heapworst-cli \
        --target "$target.$oldest_glibc" --target-dir target/zig
    cp "target/zig/$target/release/heapworst" "dist/heapworst-$version-linux-x86_64"
}

make_windows() {
    need gcc-mingw-w64-x86-64 wine wine64
    cargo_for x86_64-pc-windows-gnu clippy --package heapworst-cli -- -D warnings
    CARGO_PROFILE_RELEASE_STRIP=true cargo_for x86_64-pc-windows-gnu build --release --package heapworst-cli
    cp "$built/release/heapworst.exe" "dist/heapworst-$version-windows-x86_64.exe"
}

make_wheel() {
    need_python_tools
    CARGO_PROFILE_RELEASE_STRIP=true maturin build --release --zig --compatibility "manylinux_${oldest_glibc/./_}" \
        --target-dir target/zig --out dist
}

# The wheel holds the command too, so its crates are those of both binaries.
make_licences() {
    node scripts/licences.js heapworst-python x86_64-unknown-linux-gnu x86_64-pc-windows-gnu \
        >"dist/heapworst-$version-licences.txt"
}

make_source() {
    need_python_tools
    maturin sdist --out dist
}

# .ci/run has the same tests in Chromium.
test_in_firefox() {
    [ -f dist/heapworst.html ] || fail "there is no page to test: name the part page before firefox"
    need firefox-esr
    env -u CARGO_ENCODED_RUSTFLAGS cargo build --locked
    HEAPWORST_FIREFOX=firefox-esr PATH=$PWD/target/debug:$PATH npm test --silent --prefix page
}

# Tests the file of one part.
check() {
    need_python_tools
    if [ "$1" = windows ]; then
        # What Windows writes is compared with this.
        env -u CARGO_ENCODED_RUSTFLAGS cargo build --locked
    fi
    pytest -q -p no:cacheprovider "conformance/release/check_$1.py"
}

parts=("$@")
for part in "$@"; do
    [ "$part" = firefox ] || declare -F "make_$part" >/dev/null ||
        fail "no part is called $part: use page, firefox, linux, windows, wheel, licences or source"
done
if [ $# = 0 ]; then
    parts=(page firefox linux windows wheel licences source)
    scripts/check-packages.sh
    scripts/slow.sh
    rm -rf dist
fi
# A message in a built file must not name a folder of the machine that built it.
export CARGO_ENCODED_RUSTFLAGS="--remap-path-prefix=${CARGO_HOME:-$HOME/.cargo}=cargo"
mkdir -p dist
for part in "${parts[@]}"; do
    case $part in
    page) make_page ;;
    firefox) test_in_firefox ;;
    *)
        "make_$part"
        check "$part"
        ;;
    esac
done
cd dist
if command -v sha256sum >/dev/null; then sha256sum heapworst*; else shasum -a 256 heapworst*; fi >SHA256SUMS
cat SHA256SUMS
