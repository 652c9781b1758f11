//! One row for each library.
//!
//! A name means one piece of code, as its newest version has it. A row that holds only for an older
//! version has that version in its name.

use super::library::Evidence::{Read, Recorded, Run};
use super::library::Purpose::{Merge, Top};
use super::library::{Library, library};
use crate::Loop::{PopPush, Replace};
use crate::Order::{Max, Min};
use crate::TieRule;
use crate::sort::Changing::{By, ByEither, Directed};
use crate::sort::Repair::*;

const LEFT: TieRule = TieRule::LEFT;
const RIGHT: TieRule = TieRule::RIGHT;
const TWO_POPS: &str = "a sort ends in into_sorted_vec; a script, a merge or a top-k loop calls pop, which is bottom-up";

#[rustfmt::skip]
pub(super) const LIBRARIES: &[Library] = &[
    // C
    library("bsd", "C: BSD's heapsort", "heapsort(3) in libbsd 0.11", ("bottom-up-extract", Max, Run))
        .ties(LEFT.climbing_on()).also(&["libbsd"]),
    library("glibc-fallback", "C: the heapsort inside glibc's qsort", "what qsort runs in place of its merge sort if it cannot allocate", ("classic", Max, Read)),
    library("gsl", "C: GSL's heapsort", "GSL 2.7 gsl_heapsort", ("single-child-root", Max, Run))
        .also(&["gsl_heapsort"]),
    library("libuv", "C: libuv's timer heap", "libuv 1.44 heap_insert, heap_dequeue", ("sink-and-climb", Min, Run))
        .pushes().removes(SinkThenClimb).asks_the_parent_first(),
    library("linux-6.1", "C: Linux 6.1's sort", "Linux 6.1 lib/sort.c", ("bottom-up", Max, Recorded))
        .ties(LEFT.climbing_on()),
    library("linux-6.12", "C: Linux 6.12's sort", "Linux 6.12 lib/sort.c", ("two-at-a-time", Max, Recorded))
        .ties(RIGHT.climbing_on()),
    library("linux-min-heap", "C: Linux's min_heap", "Linux 6.12 min_heap.h", ("bottom-up", Min, Read))
        .pushes().replaces().ties(RIGHT).pushes_on().removes(ClimbThenSink).also(&["linux/min_heap.h"])
        .caveat("the callback `less` must be false for equal keys, as its name says"),

    // C++
    library("libstdc++", "C++: GCC's libstdc++", "libstdc++ 12 and 16: priority_queue, make_heap, sort_heap, partial_sort", ("bottom-up", Max, Run))
        .pushes().replaces_in_its_own_top_k().ties(RIGHT),
    library("libstdc++-ranges", "C++: GCC's ranges::partial_sort", "libstdc++ 12 and 16 ranges::partial_sort", ("bottom-up", Max, Run))
        .ties(RIGHT).only(Top(PopPush)),
    library("libc++14", "C++: Clang's libc++ 14", "libc++ 14: priority_queue, make_heap, sort_heap, partial_sort", ("classic", Max, Run))
        .pushes().replaces_in_its_own_top_k().ties(LEFT.sinking_on()),
    library("libc++15", "C++: Clang's libc++ 15 to 21, and 22 on class types", "libc++ 15 to 21, and 22 on class types: priority_queue, make_heap, sort_heap, partial_sort", ("full-descent", Max, Run))
        .pushes().replaces_in_its_own_top_k().ties(LEFT.sinking_on())
        .also(&["libc++16", "libc++17", "libc++18", "libc++19", "libc++20", "libc++21", "libc++22-class"]),
    library("libc++22-int", "C++: Clang's libc++ 22 on numbers", "libc++ 22 on arithmetic types: priority_queue, make_heap, sort_heap, partial_sort", ("full-descent-odd", Max, Recorded))
        .pushes().replaces_in_its_own_top_k().ties(LEFT.sinking_on()),
    library("msvc", "C++: Microsoft's STL", "Microsoft's STL: priority_queue, make_heap, sort_heap, partial_sort", ("bottom-up", Max, Read))
        .pushes().replaces_in_its_own_top_k().ties(RIGHT)
        .caveat("count in a release build, because a debug build repeats comparisons to check your comparator"),
    library("boost", "C++: Boost's d_ary_heap", "Boost 1.74 and 1.91 d_ary_heap push, pop", ("classic", Max, Run))
        .only_pushes().arity(None).ties(LEFT.sinking_on()).also(&["boost::heap::d_ary_heap", "d_ary_heap"])
        .removes(LiftAndPop).changes(ByEither(AskTheParent, AskTheOldKey))
        .caveat("the option stable<true> calls your comparator up to twice for each comparison"),
    library("duckdb-1.2", "C++: DuckDB 1.2's top-N", "one thread's heap in DuckDB 1.2's top-N, built with libstdc++", ("bottom-up", Max, Read))
        .only_pushes().ties(RIGHT).only(Top(PopPush))
        .caveat("a filter may drop rows before they reach the heap, so a real query can cost less"),
    library("godot-heap", "C++: Godot's SortArray heap", "Godot 4 SortArray make_heap, push_heap, pop_heap, partial_sort", ("bottom-up", Max, Read))
        .pushes().replaces_in_its_own_top_k().ties(RIGHT),

    // Go
    library("go-heap", "Go: container/heap", "Go 1.19 and 1.26 container/heap Init, Push, Pop", ("classic", Min, Run))
        .pushes().replaces().removes(SinkOrClimb).changes(By(SinkOrClimb)).also(&["container/heap"]),
    library("go-fallback", "Go: the heapsort inside sort", "the heapsort inside Go's sort and slices", ("classic", Max, Recorded)),
    library("go-timers-1.19", "Go: the runtime's timers in 1.19", "the timers in Go 1.19's runtime, with 4 children", ("classic", Min, Read))
        .only_pushes().replaces().removes(ClimbThenSink).arity(Some(4)),

    // Java and Scala
    library("java-pq", "Java: PriorityQueue", "Java 17 and 25 PriorityQueue(collection), offer, poll", ("classic", Min, Run))
        .pushes().removes(SinkOrClimb).also(&["java.util.PriorityQueue"]),
    library("fastutil", "Java: fastutil's heap priority queues", "fastutil 8.5 ObjectHeapPriorityQueue and its kin", ("classic", Min, Recorded))
        .pushes().replaces(),
    library("guava", "Java: Guava's mergeSorted", "Guava 33.6 mergeSorted, which is stable from 33.5 on", ("classic", Min, Recorded))
        .only_pushes().only(Merge(PopPush)).merges_by_run()
        .also(&["mergeSorted", "Iterators.mergeSorted", "Iterables.mergeSorted"]),
    library("guava-31", "Java: Guava's mergeSorted before 33.5", "Guava 31 mergeSorted, which is not stable", ("classic", Min, Run))
        .only_pushes().only(Merge(PopPush)),
    library("lucene-10", "Java: Lucene 10's PriorityQueue", "Lucene 10 PriorityQueue addAll, add, insertWithOverflow, pop", ("classic", Min, Recorded))
        .pushes().replaces().removes(ClimbOrSink),
    library("scala-pq", "Scala: mutable.PriorityQueue", "Scala 2.13 PriorityQueue.from, enqueue, dequeue", ("classic", Max, Recorded))
        .pushes().also(&["scala.collection.mutable.PriorityQueue"]),

    // JavaScript
    library("fastpriorityqueue", "JavaScript: FastPriorityQueue", "npm fastpriorityqueue 0.8", ("classic", Min, Recorded))
        .pushes().replaces().removes(LiftAndPop),
    library("heap-js", "JavaScript: heap-js", "npm heap-js 2.7", ("classic", Min, Recorded))
        .pushes().replaces().ties(RIGHT).removes(ClimbThenSink),
    library("mnemonist", "JavaScript: Mnemonist's Heap", "npm mnemonist 0.40 Heap", ("bottom-up", Min, Recorded))
        .pushes().replaces().ties(RIGHT),
    library("npm-heap", "JavaScript: the package heap", "npm heap 0.2, a port of Python's heapq", ("bottom-up", Min, Recorded))
        .pushes().replaces().ties(RIGHT).changes(By(ClimbThenSink)),
    library("react-scheduler", "JavaScript: React's scheduler", "the task queue of npm scheduler 0.28", ("classic", Min, Recorded))
        .only_pushes().asks_the_parent_first()
        .caveat("its key is a task's time together with its number, so no two keys are equal"),
    library("tinyqueue", "JavaScript: tinyqueue", "npm tinyqueue 3", ("classic", Min, Run))
        .pushes(),

    // .NET
    library("dotnet-pq", "C#: .NET's PriorityQueue", ".NET 10 PriorityQueue, with 4 children", ("classic", Min, Recorded))
        .pushes().replaces().tests_the_root().arity(Some(4)).removes(AskTheOldKey)
        .also(&["System.Collections.Generic.PriorityQueue", ".NET", "dotnet"])
        .caveat("in a script or a merge, replace is DequeueEnqueue, which first compares the key with the root"),
    library("dotnet-fallback", "C#: the heapsort inside Array.Sort", "the heapsort inside .NET 10's introsort", ("classic", Max, Recorded)),

    // Python
    library("cpython", "Python: heapq", "CPython 3.11 and 3.15 heapq", ("bottom-up", Min, Run))
        .pushes().replaces().ties(RIGHT).merges_by_run().merge_call("heapq.merge").also(&["heapq", "heapq.merge"]),
    library("heapdict", "Python: HeapDict", "PyPI's HeapDict 1.0", ("classic", Min, Recorded))
        .only_pushes().ties(LEFT.climbing_on()).removes(LiftAndPop).asks_the_parent_first(),
    library("numpy-2.3", "Python: NumPy's heapsort, up to 2.3", "NumPy up to 2.3, sort(kind=\"heapsort\")", ("classic", Max, Recorded)),

    // Rust
    library("rust-pop", "Rust: BinaryHeap, emptied by pop", "Rust 1.95 BinaryHeap::from, push, pop", ("bottom-up-extract", Max, Run))
        .pushes().replaces().ties(RIGHT).also(&["BinaryHeap::pop"]),
    library("rust-sorted-vec", "Rust: BinaryHeap, emptied by into_sorted_vec", "Rust 1.95 BinaryHeap::from, push, into_sorted_vec", ("classic", Max, Run))
        .pushes().replaces().ties(RIGHT).also(&["into_sorted_vec"]).queue("bottom-up-extract").caveat(TWO_POPS),
    library("rust-push", "Rust: BinaryHeap, pushed, then into_sorted_vec", "Rust 1.95 BinaryHeap::push, into_sorted_vec", ("insertion-build", Max, Run))
        .pushes().replaces().ties(RIGHT).queue("bottom-up-extract").caveat(TWO_POPS),
    library("rust-fallback", "Rust: the heapsort inside sort_unstable", "the heapsort inside Rust's sort_unstable", ("classic", Max, Read)),
    library("dary_heap", "Rust: the crate dary_heap, emptied by pop", "dary_heap 0.3 DaryHeap::from, push, pop", ("bottom-up-extract", Max, Run))
        .pushes().replaces().arity(None).ties(RIGHT).also(&["DaryHeap", "dary-heap"])
        .caveat("this is for a heap that is emptied by pop; into_sorted_vec is dary_heap-sorted-vec"),
    library("dary_heap-sorted-vec", "Rust: the crate dary_heap, emptied by into_sorted_vec", "dary_heap 0.3 DaryHeap::from, push, into_sorted_vec", ("classic", Max, Run))
        .pushes().replaces().arity(None).ties(RIGHT).queue("bottom-up-extract").caveat(TWO_POPS),
    library("rust-priority-queue", "Rust: the crate priority-queue", "priority-queue 2.7 PriorityQueue", ("classic", Max, Recorded))
        .pushes().removes(ClimbAndSinkOn).changes(By(ClimbAndSinkOn)).asks_the_parent_first()
        .also(&["priority_queue::PriorityQueue"]),
    library("k_smallest", "Rust: itertools' k_smallest", "itertools 0.14 k_smallest", ("classic", Max, Run))
        .replaces().ties(RIGHT).only(Top(Replace)).also(&["itertools::k_smallest"]),
    library("k_smallest_by", "Rust: itertools' k_smallest_by", "itertools 0.14 k_smallest_by, which has a heap of its own", ("classic", Max, Run))
        .replaces().only(Top(Replace)).also(&["itertools::k_smallest_by", "k_smallest_by_key"]),
    library("kmerge", "Rust: itertools' kmerge", "itertools 0.14 kmerge", ("classic", Min, Run))
        .replaces().only(Merge(Replace)).also(&["itertools::kmerge"]),

    // Other languages
    library("julia-heap", "Julia: DataStructures' BinaryHeap", "DataStructures.jl 0.19 BinaryHeap, heapify!, heappush!, heappop!", ("classic", Min, Read))
        .pushes().ties(RIGHT).also(&["DataStructures.BinaryHeap"]),
    library("ocaml", "OCaml: Array.sort", "OCaml 4.13 Array.sort, with 3 children", ("bottom-up-extract", Max, Run))
        .arity(Some(3)),
    library("zig-heapsort", "Zig: std.sort.heap", "Zig 0.17 std.sort.heap", ("classic", Max, Recorded))
        .ties(LEFT.sinking_on()).also(&["std.sort.heap"]),
    library("zig-pq", "Zig: std.PriorityQueue", "Zig 0.17 PriorityQueue fromOwnedSlice, push, pop", ("classic", Min, Recorded))
        .pushes().ties(LEFT.sinking_on()).also(&["std.PriorityQueue"]),

    // Textbooks
    library("clrs", "Textbook: Cormen, Leiserson, Rivest and Stein", "Introduction to Algorithms, by Cormen and others", ("classic", Max, Read))
        .pushes().removes(SinkOrClimb).changes(Directed).asks_the_parent_first(),
    library("sedgewick", "Textbook: Sedgewick and Wayne", "Algorithms, by Sedgewick and Wayne", ("classic", Max, Read))
        .pushes().removes(ClimbThenSinkEvenIfLast).changes(By(ClimbAndSinkOn)),
];
