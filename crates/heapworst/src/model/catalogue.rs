//! The models, and the libraries that follow each.

use super::{Evidence, Order};
use crate::sort::{Build, Extract, Method};

#[derive(Debug, PartialEq, Eq, Hash)]
pub(super) struct Family {
    pub name: &'static str,
    pub method: Method,
    pub about: &'static str,
}

#[derive(Debug, PartialEq, Eq, Hash)]
pub(super) struct Library {
    pub name: &'static str,
    pub family: &'static Family,
    pub order: Order,
    pub evidence: Evidence,
    pub about: &'static str,
}

const fn family(name: &'static str, build: Build, extract: Extract, about: &'static str) -> Family {
    Family { name, method: Method { build, extract }, about }
}

pub(super) const CLASSIC: Family =
    family("classic", Build::Classic, Extract::Classic, "the textbook sort, and the paper's");
const BOTTOM_UP: Family = family(
    "bottom-up",
    Build::BottomUp,
    Extract::BottomUp,
    "every sift descends to a leaf, then climbs",
);
const BOTTOM_UP_EXTRACT: Family = family(
    "bottom-up-extract",
    Build::Classic,
    Extract::BottomUp,
    "classic build, bottom-up extraction",
);
const FULL_DESCENT: Family = family(
    "full-descent",
    Build::Classic,
    Extract::FullDescent,
    "the extraction descends before the heap shrinks",
);
const FULL_DESCENT_ODD: Family = family(
    "full-descent-odd",
    Build::OddPrefix,
    Extract::FullDescent,
    "full-descent, but the build's last key climbs",
);
const TWO_AT_A_TIME: Family = family(
    "two-at-a-time",
    Build::BottomUp,
    Extract::TwoAtATime,
    "bottom-up, extracting the two largest keys together",
);
const SINGLE_CHILD_ROOT: Family = family(
    "single-child-root",
    Build::SingleChildRoot,
    Extract::SingleChildRoot,
    "a classic heap under one extra root",
);
const INSERTION_BUILD: Family = family(
    "insertion-build",
    Build::Insertion,
    Extract::Classic,
    "each key climbs in turn; classic extraction",
);

pub(super) const FAMILIES: [&Family; 8] = [
    &CLASSIC,
    &BOTTOM_UP,
    &BOTTOM_UP_EXTRACT,
    &FULL_DESCENT,
    &FULL_DESCENT_ODD,
    &TWO_AT_A_TIME,
    &SINGLE_CHILD_ROOT,
    &INSERTION_BUILD,
];

#[rustfmt::skip]
pub(super) const LIBRARIES: &[Library] = {
    use Evidence::{Read, Recorded, Run};
    use Order::{Max, Min};
    const fn library(name: &'static str, family: &'static Family, order: Order, evidence: Evidence, about: &'static str) -> Library {
        Library { name, family, order, evidence, about }
    }
    &[
        library("rust-sorted-vec", &CLASSIC, Max, Run, "Rust 1.95 BinaryHeap::from, into_sorted_vec"),
        library("rust-pop", &BOTTOM_UP_EXTRACT, Max, Run, "Rust 1.95 BinaryHeap::from, then pop"),
        library("rust-push", &INSERTION_BUILD, Max, Run, "Rust 1.95 BinaryHeap::push, into_sorted_vec"),
        library("rust-fallback", &CLASSIC, Max, Read, "the heapsort inside Rust's sort_unstable"),
        library("go-heap", &CLASSIC, Min, Run, "Go 1.19 container/heap Init, Pop"),
        library("go-fallback", &CLASSIC, Max, Recorded, "the heapsort inside Go's sort and slices"),
        library("java-pq", &CLASSIC, Min, Run, "Java 17 PriorityQueue(collection), poll"),
        library("libstdc++", &BOTTOM_UP, Max, Run, "libstdc++ 12 make_heap, sort_heap; std::sort's fallback"),
        library("libc++14", &CLASSIC, Max, Run, "libc++ 14 make_heap, sort_heap"),
        library("libc++15", &FULL_DESCENT, Max, Run, "the same in libc++ 15 and 19, and in 22 for class types"),
        library("libc++22-int", &FULL_DESCENT_ODD, Max, Recorded, "the same in libc++ 22 for arithmetic types"),
        library("cpython", &BOTTOM_UP, Min, Run, "CPython 3.11 heapify, heappop"),
        library("numpy", &CLASSIC, Max, Recorded, "NumPy before 2.4, sort(kind=\"heapsort\")"),
        library("bsd", &BOTTOM_UP_EXTRACT, Max, Run, "heapsort(3) in libbsd 0.11"),
        library("gsl", &SINGLE_CHILD_ROOT, Max, Run, "GSL 2.7 gsl_heapsort"),
        library("linux-6.1", &BOTTOM_UP, Max, Recorded, "Linux 6.1 lib/sort.c"),
        library("linux-6.12", &TWO_AT_A_TIME, Max, Recorded, "Linux 6.12 lib/sort.c"),
        library("zig", &CLASSIC, Max, Recorded, "Zig 0.17 std.sort.heap"),
        library("dotnet-fallback", &CLASSIC, Max, Read, "the heapsort inside .NET's introsort"),
        library("glibc-fallback", &CLASSIC, Max, Read, "the heapsort inside glibc's qsort"),
        library("clrs", &CLASSIC, Max, Read, "Introduction to Algorithms, by Cormen and others"),
        library("sedgewick", &CLASSIC, Max, Read, "Algorithms, by Sedgewick and Wayne"),
    ]
};
