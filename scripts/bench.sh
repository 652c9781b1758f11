#!/usr/bin/env bash
# The figures of docs/reference/performance.md. Needs hyperfine, GNU time and Python, and for the page
# Node.js and chromium-headless-shell.
# Usage: scripts/bench.sh [library|generate|decimal|png|sweep|python|keys|search|choosing|reading|script|finding|page|build]...
set -euo pipefail
cd "$(dirname "$0")/.."
cargo build --quiet --release --bin heapworst --example baseline --example decimal --example ratios --example sweep
PATH="$PWD/target/release:$PWD/target/release/examples:$PATH"
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# Times commands in turn for so many rounds, since the machine's speed drifts. Prints each one's
# best time over the first one's.
compare() {
    rm -f "$scratch"/round-*
    for round in $(seq "$1"); do
        hyperfine --shell=none --style=none --export-json "$scratch/round-$round" --runs 1 "${@:2}" \
            2>"$scratch/said" || { cat "$scratch/said" >&2 && false; }
    done
    python3 -c 'import json, sys
rounds = [json.load(open(path))["results"] for path in sys.argv[1:]]
best = [min(runs, key=lambda run: run["min"]) for runs in zip(*rounds)]
for run in best:
    print("%7.2f  %s (%.3f s)" % (run["min"] / best[0]["min"], run["command"], run["min"]))
print()' "$scratch"/round-*
}
# One run's time and peak memory.
once() { env time --format="%e s, %M kB: $*" "$@" >/dev/null; }

library() { ratios; }

generate() {
    compare 3 'heapworst generate 1e8 --format u32le' 'baseline write 100000000'
    compare 3 'heapworst generate 1e8' 'heapworst generate 1e8 --threads 1' 'seq 100000000'
    compare 1 'heapworst verify 1e8' 'baseline sort 100000000'
    once heapworst generate 1e9 --format u32le
    compare 5 'heapworst generate 1e9 --format u32le' 'heapworst generate 1e9 --format u32le --top 1000'
    compare 3 'heapworst generate 1e8 --threads 1' 'heapworst generate 1e8 --merge 1000 --model java-pq'
    once heapworst generate 1e9 --merge 1000 --model java-pq
    once heapworst generate 1e7 --format u32le --seed 1
    once heapworst generate 1e7 --format u32le --model libstdc++
    once heapworst generate 1e8 --format u32le --model libstdc++
    heapworst generate 1e7 --arity 4 -o "$scratch/wide"
    compare 3 "heapworst count --arity 4 $scratch/wide" 'heapworst generate 1e7 --arity 4'
}

decimal() { command decimal; }

png() {
    for n in 31 127; do
        compare 3 "heapworst draw --steps --format "{svg,png}" $(seq -s ' ' $n)"
    done
}

sweep() {
    command sweep
    hyperfine --shell none --runs 5 'heapworst table 2..1000 --model heapq' \
        'heapworst table 50000..50020 --model heapq --columns upper'
}

# It installs this checkout's module in an environment of its own.
python() {
    python3 -m venv "$scratch/venv"
    CARGO_TARGET_DIR="$PWD/target" "$scratch/venv/bin/pip" install --quiet --disable-pip-version-check .
    "$scratch/venv/bin/python" -c 'import heapworst, random, timeit
keys = random.Random(1).sample(range(500), 500)
works = [lambda: sorted(keys), lambda: heapworst.bound(500)]
rounds = [[timeit.timeit(work, number=2000) * 500 for work in works] for _ in range(15)]
base, own = map(min, zip(*rounds))
print("%7.2f  bound(500) over sorted() of 500 integers (%.1f us over %.1f us)" % (own / base, own, base))'
}

# A million keys of each kind, in random order.
keys() {
    (
        cd "$scratch"
        python3 -c 'import random, string
random.seed(1)
kinds = {
    "integers": random.sample(range(10**9), 10**6),
    "decimals": ("%.16f" % random.uniform(1, 9) for _ in range(10**6)),
    "words": ("".join(random.choices(string.ascii_lowercase, k=random.randint(3, 12))) for _ in range(10**6)),
}
for name, keys in kinds.items():
    print(*keys, sep="\n", file=open(name, "w"))'
        compare 15 'heapworst count integers' 'heapworst count decimals' 'heapworst count words --text' \
            'heapworst generate --keys integers' 'heapworst generate 1e6 --model libstdc++'
    )
}

search() {
    once heapworst claims
    once heapworst search 33
    once heapworst search 24 --model bottom-up
    once heapworst census 18
    once heapworst search 29 --model bottom-up
    once heapworst census 21
}

choosing() {
    once heapworst compare 1e6
    once heapworst compare 1e7 --top 100
    once heapworst compare 1e6 --merge 64
}

# A bad last line stops `count` after it has read everything, and before it sorts.
reading() {
    heapworst generate 1e7 -o "$scratch/keys"
    once heapworst count "$scratch/keys"
    echo end >>"$scratch/keys"
    compare 3 --ignore-failure "heapworst count $scratch/keys" "wc -w $scratch/keys"
}

# Random operations, of which 60% push, 30% pop and 10% replace.
script() {
    for count in 1000000 10000000; do
        awk -v count=$count 'BEGIN {
            srand(1)
            for (; count; count--) {
                draw = held ? rand() : 1
                if (draw < 0.3) { print "pop"; held-- }
                else if (draw < 0.4) print "replace", int(rand() * 1e9)
                else { print "push", int(rand() * 1e9); held++ }
            }
        }' >"$scratch/$count"
        once heapworst count --json --ops "$scratch/$count"
    done
    compare 3 "heapworst count --json --ops $scratch/1000000" "heapworst count --json --ops $scratch/10000000"
}

# So many pushes, and then as many pops, changes by label, or removals by value among ten values.
finding() {
    for count in 20000 200000; do
        for verb in pop change remove; do
            awk -v count=$count -v verb=$verb 'BEGIN {
                srand(1)
                for (at = 0; at < count; at++) print "push", verb == "remove" ? at % 10 : int(rand() * 1e9), "job" at
                for (at = 0; at < count; at++)
                    if (verb == "change") print "change job" int(rand() * count), int(rand() * 1e9)
                    else print verb, verb == "remove" ? at % 10 : ""
            }' >"$scratch/$verb"
        done
        compare 5 "heapworst count --json --ops $scratch/"{pop,change,remove}
    done
}

page() {
    scripts/release.sh page >/dev/null
    node page/bench.js
}

build() {
    git archive --prefix=cold/ HEAD | tar -x -C "$scratch"
    once cargo run --quiet --manifest-path "$scratch/cold/Cargo.toml" -- verify 500
    once cargo install --quiet --locked --path "$scratch/cold/crates/heapworst-cli" --root "$scratch"
}

[ $# -gt 0 ] || set -- library generate decimal png sweep python keys search choosing reading script finding page build
for group in "$@"; do
    case $group in
        library | generate | decimal | png | sweep | python | keys | search | choosing | reading | script | finding | page | build) "$group" ;;
        *) echo "unknown group: $group" >&2 && exit 2 ;;
    esac
done
