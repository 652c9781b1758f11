//! The names that people type, but that do not tell which code they run. Each is refused.

pub(super) struct Unclear {
    pub names: &'static [&'static str],
    /// Why, in words that follow the name.
    pub cause: &'static str,
    /// The rows that it may mean. There are none if no row has its algorithm.
    pub libraries: &'static [&'static str],
    /// The options that choose what the name stands for, under any of those rows.
    pub options: &'static [(&'static str, &'static str)],
}

const fn unclear(
    names: &'static [&'static str],
    cause: &'static str,
    libraries: &'static [&'static str],
) -> Unclear {
    Unclear { names, cause, libraries, options: &[] }
}

impl Unclear {
    const fn with(self, options: &'static [(&'static str, &'static str)]) -> Self {
        Self { options, ..self }
    }
}

const SEVERAL: &str = "can mean several things";
const WHOSE: &str = "does not say whose C++ library you have, and they count differently";
const CPP: &[&str] = &["libstdc++", "libc++14", "libc++15", "libc++22-int", "msvc"];

#[rustfmt::skip]
pub(super) const UNCLEAR: &[Unclear] = &[
    unclear(&["std::priority_queue", "priority_queue", "std::push_heap", "push_heap"], WHOSE, CPP).with(&[("push", "")]),
    unclear(&["std::make_heap", "make_heap"], WHOSE, CPP).with(&[("heapify", "")]),
    unclear(&["std::sort_heap", "sort_heap", "std::pop_heap", "pop_heap", "c++", "stl"], WHOSE, CPP),
    unclear(&["std::partial_sort", "partial_sort"], WHOSE, CPP).with(&[("top", "K"), ("heapify", ""), ("loop", "replace")]),
    unclear(&["std::ranges::partial_sort", "ranges::partial_sort"], WHOSE, &["libstdc++-ranges", "libc++15", "libc++22-int", "msvc"])
        .with(&[("top", "K"), ("heapify", "")]),
    unclear(&["libc++"], "has changed its heap twice", &["libc++14", "libc++15", "libc++22-int"]),
    unclear(&["libc++22"], "builds a heap of numbers in one way, and of class types in another", &["libc++22-int", "libc++15"]),

    unclear(&["numpy"], "runs no heapsort from version 2.4 on, and the sort that it runs can cost far more", &["numpy-2.3"]),
    unclear(&["duckdb"], "ends its top-N with std::sort from version 1.3 on, which no model covers", &["duckdb-1.2"]),
    unclear(&["go-timers"], "has gained a rebuild and lost its removal since Go 1.19", &["go-timers-1.19"]),
    unclear(&["lucene"], "names no version: 8.8 lets an equal key into a full heap, and those after 10 remove no key", &["lucene-10"]),
    unclear(&["glibc"], "sorts by merging, and runs a heapsort only if qsort cannot allocate", &["glibc-fallback"]),
    unclear(&["heapq.nsmallest", "heapq.nlargest", "nsmallest", "nlargest"], "ends with a list sort, which no model covers", &[]),

    unclear(&["Array.sort"], "is a heapsort in OCaml, but in .NET an introsort, of which we cover only the heapsort", &["ocaml", "dotnet-fallback"]),
    unclear(&["min_heap", "min_heap.h"], "is the name of libevent's heap as well as Linux's, and we cover only Linux's", &["linux-min-heap"]),
    unclear(&["BinaryHeap"], SEVERAL, &["rust-pop", "rust-sorted-vec", "rust-push", "julia-heap"]),
    unclear(&["std::collections::BinaryHeap"], SEVERAL, &["rust-pop", "rust-sorted-vec", "rust-push"]),
    unclear(&["BinaryHeap::push"], "does not say how the heap is emptied", &["rust-pop", "rust-sorted-vec"]).with(&[("push", "")]),
    unclear(&["PriorityQueue", "priority-queue"], SEVERAL, &["java-pq", "dotnet-pq", "scala-pq", "zig-pq", "lucene-10", "rust-priority-queue"]),
    unclear(&["heap", "heap.js", "heapjs"], SEVERAL, &["npm-heap", "heap-js", "go-heap"]),
    unclear(&["itertools"], SEVERAL, &["k_smallest", "k_smallest_by", "kmerge"]),
    unclear(&["heapq.heapify"], "is only one of a heap's calls", &["cpython"]).with(&[("heapify", "")]),
    unclear(&["heapq.heappush", "heappush"], "is only one of a heap's calls", &["cpython"]).with(&[("push", "")]),
    unclear(&["heapq.heappop", "heapq.heapreplace", "heapq.heappushpop", "heappop"], "is only one of a heap's calls", &["cpython"]),
];
