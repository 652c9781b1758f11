#!/usr/bin/env bash
# Packages the crates and the wheel, and installs them in each way that .ci/run does not try.
# An install from git sees only what is committed.
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/targets.sh
need_whole_history
root=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
# Debug builds in the checkout's own folder reuse the dependencies that the tests compiled.
export CARGO_TARGET_DIR="$root/target" CARGO_PROFILE_DEV_DEBUG=false

# Cargo's own verification would build the command line against whichever library of this version
# it cached first. The install of `packaged` below builds the packages against each other instead.
rm -f "$root"/target/package/*.crate
cargo package --quiet --locked --allow-dirty --no-verify --workspace \
    --exclude heapworst-page --exclude heapworst-python --manifest-path "$root/Cargo.toml"
cd "$scratch"
for crate in "$root"/target/package/*.crate; do tar -xmzf "$crate"; done
library=$(echo "$scratch"/heapworst-[0-9]*)

cargo install --quiet --debug --root packaged --path heapworst-cli-* \
    --config "patch.crates-io.heapworst.path='$library'" \
    --config "patch.crates-io.heapworst-keys.path='$(echo "$scratch"/heapworst-keys-*)'" \
    --config "patch.crates-io.heapworst-messages.path='$(echo "$scratch"/heapworst-messages-*)'" \
    --config "patch.crates-io.heapworst-reports.path='$(echo "$scratch"/heapworst-reports-*)'" \
    --config "patch.crates-io.heapworst-pictures.path='$(echo "$scratch"/heapworst-pictures-*)'"
cargo install --quiet --debug --root cloned --locked --git "file://$root" heapworst-cli \
    --config "$root/scripts/unoptimised.toml"
export MATURIN_PEP517_ARGS="--profile dev --config $root/scripts/unoptimised.toml"
export PIP_QUIET=1 PIP_DISABLE_PIP_VERSION_CHECK=1
python3 -m venv pip-wheel && python3 -m venv pip-git
pip-wheel/bin/pip wheel --no-deps "$root"
pip-wheel/bin/pip install heapworst-*-abi3-*.whl
pip-git/bin/pip install "git+file://$root"
for way in pip-wheel pip-git; do
    "$way/bin/python" -c 'import heapworst as h; assert h.count(h.generate(500)).total == 7953'
done
for way in packaged cloned pip-wheel pip-git; do
    "$way/bin/heapworst" verify 500 | grep -F '986 to build + 6,967 to extract = 7,953'
    "$way/bin/heapworst" bound 20 --model cpython | grep searched
done

cargo new --quiet user
cd user
cargo add --quiet --path "$library"
echo 'fn main() { assert_eq!(heapworst::bound(500).unwrap().total(), 7953) }' >src/main.rs
cargo run --quiet
if cargo tree | grep -E 'clap|resvg|serde'; then
    echo "the library pulls in the command line's dependencies" >&2
    exit 1
fi

cargo new --quiet ../reporter
cd ../reporter
cargo add --quiet --path "$root/crates/heapworst-reports"
cargo tree --edges features >features.txt
grep -qF 'serde_json feature "raw_value"' features.txt
if grep -E 'clap|indicatif|signal-hook|sysinfo|arbitrary_precision|preserve_order' features.txt; then
    echo "the reports pull in the command line's dependencies, or change serde_json" >&2
    exit 1
fi
