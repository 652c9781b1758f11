#!/usr/bin/env bash
# The whole-process rows of docs/performance.md. Needs hyperfine and GNU time.
# Usage: scripts/bench.sh [generate|search|reading]...
set -euo pipefail
cd "$(dirname "$0")/.."
cargo build --quiet --release --bin heapworst --example baseline
PATH="$PWD/target/release:$PWD/target/release/examples:$PATH"

# Times commands side by side.
compare() { hyperfine --shell=none --style=basic --runs "$@"; }
# One run's time and peak memory.
once() { env time --format="%e s, %M kB: $*" "$@" >/dev/null; }

generate() {
    compare 5 'heapworst generate 1e8 --format u32le' 'baseline write 100000000'
    compare 5 'heapworst generate 1e8' 'heapworst generate 1e8 --threads 1' 'seq 100000000'
    compare 2 'heapworst verify 1e8' 'baseline sort 100000000'
    once heapworst generate 1e8 --format u32le
    once heapworst generate 1e9 --format u32le
    once heapworst verify 1e8
}

search() {
    once heapworst claims
    once heapworst search 28
    once heapworst search 33
    for n in 20 24 27; do once heapworst search $n --model bottom-up; done
    once heapworst census 11 --model bottom-up
    for n in 1e6 1e7; do once heapworst generate $n --model libstdc++; done
    for n in 16 18 20; do once heapworst census $n; done
    for n in 28 31; do once heapworst census $n --phase extract --worst; done
}

# A bad last line stops `count` after it has read everything, and before it sorts.
reading() {
    local file
    file=$(mktemp)
    for n in 1e7 1e8; do
        heapworst generate $n -o "$file"
        echo "$(wc -c <"$file") bytes"
        once heapworst count "$file"
        echo end >>"$file"
        compare 3 --ignore-failure "heapworst count $file" "wc -w $file"
    done
    rm "$file"
}

[ $# -gt 0 ] || set -- generate search reading
for group in "$@"; do
    case $group in
        generate | search | reading) "$group" ;;
        *) echo "unknown group: $group" >&2 && exit 2 ;;
    esac
done
