#!/usr/bin/env bash
# Fuzzes one of the reader's parsers: scripts/fuzz.sh list|table|script [SECONDS]. It needs a C++ compiler.
# The corpus starts from the sample files, and stays in target/fuzz with any input that fails.
set -euo pipefail
cd "$(dirname "$0")/.."
target=${1:?name list, table or script}
work=$PWD/target/fuzz
host=$(rustc -vV | sed -n 's/^host: //p')
coverage=(level=4 inline-8bit-counters pc-table trace-compares)

# With --target, these flags leave the build scripts alone.
RUSTFLAGS="-Cpasses=sancov-module ${coverage[*]/#/-Cllvm-args=-sanitizer-coverage-}" \
    cargo build --quiet --locked --release --target "$host" --target-dir "$work" \
    --manifest-path crates/heapworst-keys/fuzz/Cargo.toml

mkdir -p "$work/$target"
for sample in crates/heapworst-keys/tests/files/*; do
    for options in 00 01 02; do
        { printf '%b' "\\x$options"; cat "$sample"; } > "$work/$target/$options-${sample##*/}"
    done
done
"$work/$host/release/$target" "$work/$target" -max_total_time="${2:-600}" -max_len=512 -timeout=5 \
    -artifact_prefix="$work/"
