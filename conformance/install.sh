#!/usr/bin/env bash
# Installs the real libraries from Debian 12, and builds the drivers in target/conformance.
# Run it as root.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
mkdir -p "$here/../target/conformance"
cd "$here/../target/conformance"

apt-get update -qq
apt-get install -y -qq --no-install-recommends \
    g++ clang-19 python3 default-jdk-headless golang-go libbsd-dev libgsl-dev libboost-dev \
    libguava-java ocaml-nox >/dev/null

warnings=(-O2 -Wall -Wextra -Werror)
# Debian's libc++ versions conflict with one another, so their headers are only unpacked.
for version in 14 15 19; do
    if [ ! -d "llvm$version" ]; then
        apt-get download -qq -o APT::Sandbox::User=root "libc++-$version-dev"
        dpkg -x "libc++-$version-dev"_*.deb "llvm$version"
    fi
done
with_libcxx() {
    "$2" "${warnings[@]}" -nostdinc++ -isystem "llvm$1/usr/lib/llvm-$1/include/c++/v1" "${@:3}"
}
for version in 14 15; do
    with_libcxx "$version" g++ "$here/identify/std_heap.cpp" -o "libc++$version"
    for call in priority_queue partial_sort; do
        with_libcxx "$version" g++ "$here/calls/$call.cpp" -o "libc++$version-$call"
    done
    with_libcxx "$version" clang++-19 -fno-exceptions "$here/ways/ways.cpp" -o "ways-libc++$version"
done
with_libcxx 19 clang++-19 "$here/adversary/std_sort.cpp" -o sort-libc++19
g++ "${warnings[@]}" "$here/adversary/std_sort.cpp" -o sort-libstdc++
g++ "${warnings[@]}" "$here/identify/std_heap.cpp" -o libstdc++
for call in priority_queue partial_sort ranges_partial_sort sort_heap; do
    g++ "${warnings[@]}" -std=c++20 "$here/calls/$call.cpp" -o "libstdc++-$call"
done
g++ "${warnings[@]}" "$here/calls/boost.cpp" -o boost
for arity in 2 3 4; do
    g++ "${warnings[@]}" -DARITY="$arity" "$here/check/boost.cpp" -o "check-boost-$arity"
done
gcc "${warnings[@]}" "$here/calls/c_heapsort.c" -lbsd -o bsd
gcc "${warnings[@]}" -DGSL "$here/calls/c_heapsort.c" -lgsl -lgslcblas -o gsl
# libuv's heap is only in its source package. Its lists are kept apart from the system's.
if [ ! -d libuv ]; then
    mkdir -p apt/lists/partial
    sed 's/^Types: .*/Types: deb-src/' /etc/apt/sources.list.d/debian.sources >apt/debian.sources
    apt=(apt-get -qq -o "Dir::Etc::SourceParts=$PWD/apt" -o Dir::Etc::SourceList=/dev/null
        -o "Dir::State::Lists=$PWD/apt/lists" -o "Dir::Cache=$PWD/apt" -o APT::Sandbox::User=root)
    "${apt[@]}" update
    "${apt[@]}" source --download-only libuv1
    tar -xf libuv1_*.orig.tar.gz --one-top-level=libuv --strip-components=1
fi
gcc "${warnings[@]}" -isystem libuv/src "$here/calls/uv_heap.c" -o uv-heap
gcc "${warnings[@]}" -isystem libuv/src "$here/check/libuv.c" -o check-libuv
g++ "${warnings[@]}" -DOTHERS -isystem libuv/src "$here/ways/ways.cpp" -o ways-cpp
driver=(--quiet --locked --manifest-path "$here/rust/Cargo.toml" --target-dir cargo)
cargo clippy "${driver[@]}" --all-features -- -D warnings
cargo build --release "${driver[@]}"
cp cargo/release/ways ways-rust
# Guava's manifest names jars that it does not need, and its classes carry their annotations.
javac -Xlint:all,-path,-classfile -Werror -cp /usr/share/java/guava.jar -d . "$here/ways/Ways.java"
javac -Xlint:all -Werror -d . "$here"/{check,identify,adversary}/*.java
cp "$here/calls/array_sort.ml" .
ocamlopt -w +a-70 -warn-error +a array_sort.ml -o ocaml
export GOCACHE="$PWD/go-cache"
with_go() {
    go vet "$here/$1"
    go build -o "$2" "$here/$1"
}
with_go check/go_heap.go check-go
with_go identify/go_heap.go go-heap
with_go adversary/go_sort.go sort-go
with_go ways/ways.go ways-go
