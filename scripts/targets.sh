# shellcheck shell=bash disable=SC2034
# What the checks and the release share, such as building for another target. It is sourced from the repository's root.

fail() {
    echo "error: $*" >&2
    exit 1
}

# Installs these Debian packages if any is missing. Only root can, so anyone else is told to.
need() {
    dpkg-query --status "$@" >/dev/null 2>&1 && return
    if [ "$(id -u)" != 0 ] || ! command -v apt-get >/dev/null; then
        fail "this needs Debian's packages $*: install them, and run it again"
    fi
    apt-get update -qq
    DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

# pip installs from git by a partial clone. Of a shallow checkout, that can start processes without end.
need_whole_history() {
    [ "$(git rev-parse --is-shallow-repository)" = false ] ||
        fail "this needs a checkout with its whole history: run git fetch --unshallow"
}

# Behind a firewall rustup may wait for ever.
add_target() {
    if command -v timeout >/dev/null; then timeout 120 rustup target add "$1"; else rustup target add "$1"; fi
}

# cargo_for TARGET COMMAND ARGUMENT... runs cargo for another target, and sets `built` to its folder.
# Where rustup has no such target, Debian's compiler builds the standard library from its source.
cargo_for() {
    local target=$1 command=$2
    shift 2
    if add_target "$target"; then
        built=target/$target
        cargo "$command" --locked --target "$target" --target-dir target "$@"
    else
        echo "note: rustup cannot add $target, so Debian's Rust builds it" >&2
        need rustc-web cargo-web rust-web-src rust-web-clippy lld-22
        built=target/debian/$target
        PATH=/usr/bin:$PATH RUSTC_BOOTSTRAP=1 CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-22 \
            cargo "$command" --locked --target "$target" --target-dir target/debian -Zbuild-std=std,panic_abort "$@"
    fi
}
