#!/usr/bin/env bash
# The library's tests at their full extent: every problem where `cargo test` takes a sample, and the
# longest searches. A release runs this. Any arguments choose tests by name.
set -euo pipefail
cd "$(dirname "$0")/.."
HEAPWORST_SLOW=1 cargo test --locked --package heapworst --lib --test core -- "$@"
