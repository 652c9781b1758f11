//! One row for each library: the model that it follows, and how we know.

use crate::sort::{Asking, Changing, Repair};
use crate::{Loop, Order, TieRule};

/// How a library is known to follow its model.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Evidence {
    /// This project's tests run the real library, and compare its counts with the model's.
    Run,
    /// The real library was run once, and the tests replay its counts.
    Recorded,
    /// Its source was only read.
    Read,
}

impl Evidence {
    /// `run`, `recorded` or `read`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Run => "run",
            Self::Recorded => "recorded",
            Self::Read => "read",
        }
    }
}

/// How a library's heap can get its first keys: by heapify alone, by pushes alone, or by either.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Filling {
    Heapify,
    Either,
    Push,
}

/// The one workload that a name stands for. With no later keys, either is a sort.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Purpose {
    Top(Loop),
    Merge(Loop),
}

#[derive(Debug, PartialEq, Eq, Hash)]
pub(super) struct Library {
    pub name: &'static str,
    pub model: &'static str,
    pub order: Order,
    pub ties: TieRule,
    /// Whether a pushed key goes on past an equal parent, though no other climbing key does.
    pub pushes_on: bool,
    /// Whether its own merge breaks ties by the run's number.
    pub merges_by_run: bool,
    /// `None` if its user chooses.
    pub arity: Option<usize>,
    pub filling: Filling,
    /// Whether it can put a new key in the root's place, as one operation.
    pub replaces: bool,
    /// Whether that operation first compares the key with the root.
    pub tests_the_root: bool,
    /// How it removes any key, if it can.
    pub removing: Option<Repair>,
    /// How it changes any key, if it can.
    pub changing: Option<Changing>,
    /// The order of the comparisons in its classic sift.
    pub asking: Asking,
    /// The model that its single operations follow, where its sort takes another way.
    pub queue: Option<&'static str>,
    /// `None` for a heap that its user drives.
    pub purpose: Option<Purpose>,
    pub evidence: Evidence,
    pub about: &'static str,
    /// A warning for users, if its name promises more than the model keeps.
    pub caveat: Option<&'static str>,
    pub other_names: &'static [&'static str],
}

const fn library(
    name: &'static str,
    model: &'static str,
    order: Order,
    evidence: Evidence,
    about: &'static str,
) -> Library {
    Library {
        name,
        model,
        order,
        ties: TieRule::LEFT,
        pushes_on: false,
        merges_by_run: false,
        arity: Some(2),
        filling: Filling::Heapify,
        replaces: false,
        tests_the_root: false,
        removing: None,
        changing: None,
        asking: Asking::ChildrenFirst,
        queue: None,
        purpose: None,
        evidence,
        about,
        caveat: None,
        other_names: &[],
    }
}

impl Library {
    const fn pushes(self) -> Self {
        Self { filling: Filling::Either, ..self }
    }

    const fn only_pushes(self) -> Self {
        Self { filling: Filling::Push, ..self }
    }

    const fn replaces(self) -> Self {
        Self { replaces: true, ..self }
    }

    const fn tests_the_root(self) -> Self {
        Self { tests_the_root: true, ..self }
    }

    const fn removes(self, repair: Repair) -> Self {
        Self { removing: Some(repair), ..self }
    }

    const fn changes(self, way: Changing) -> Self {
        Self { changing: Some(way), ..self }
    }

    const fn asks_the_parent_first(self) -> Self {
        Self { asking: Asking::ParentFirst, ..self }
    }

    const fn queue(self, model: &'static str) -> Self {
        Self { queue: Some(model), ..self }
    }

    const fn only(self, purpose: Purpose) -> Self {
        Self { purpose: Some(purpose), ..self }
    }

    const fn pushes_on(self) -> Self {
        Self { pushes_on: true, ..self }
    }

    const fn merges_by_run(self) -> Self {
        Self { merges_by_run: true, ..self }
    }

    const fn caveat(self, caveat: &'static str) -> Self {
        Self { caveat: Some(caveat), ..self }
    }

    const fn arity(self, arity: Option<usize>) -> Self {
        Self { arity, ..self }
    }

    const fn ties(self, ties: TieRule) -> Self {
        Self { ties, ..self }
    }

    const fn also(self, other_names: &'static [&'static str]) -> Self {
        Self { other_names, ..self }
    }
}

#[rustfmt::skip]
pub(super) const LIBRARIES: &[Library] = {
    use Changing::{By, Directed};
    use Evidence::{Read, Recorded, Run};
    use Loop::{PopPush, Replace};
    use Order::{Max, Min};
    use Purpose::{Merge, Top};
    use Repair::{AskTheOldKey, AskTheParent, ClimbOrSink, ClimbThenSink, LiftAndPop, SinkOrClimb, SinkThenClimb};
    const LEFT: TieRule = TieRule::LEFT;
    const RIGHT: TieRule = TieRule::RIGHT;
    const TWO_POPS: &str = "a sort empties the heap by into_sorted_vec, but a pop in a script, a merge or a top-k loop is BinaryHeap::pop, which is bottom-up as in rust-pop";
    const GNU_ONLY: &str = "this is the C++ library of GCC; libc++ counts differently, and debug modes add comparisons";
    &[
        library("rust-sorted-vec", "classic", Max, Run, "Rust 1.95 BinaryHeap::from, into_sorted_vec")
            .pushes().replaces().ties(RIGHT).also(&["BinaryHeap", "std::collections::BinaryHeap", "into_sorted_vec"])
            .queue("bottom-up-extract").caveat(TWO_POPS),
        library("rust-pop", "bottom-up-extract", Max, Run, "Rust 1.95 BinaryHeap::from, then pop")
            .pushes().replaces().ties(RIGHT).also(&["BinaryHeap", "std::collections::BinaryHeap", "BinaryHeap::pop"]),
        library("rust-push", "insertion-build", Max, Run, "Rust 1.95 BinaryHeap::push, into_sorted_vec")
            .pushes().replaces().ties(RIGHT).also(&["BinaryHeap", "std::collections::BinaryHeap", "BinaryHeap::push"])
            .queue("bottom-up-extract").caveat(TWO_POPS),
        library("rust-fallback", "classic", Max, Read, "the heapsort inside Rust's sort_unstable"),
        library("go-heap", "classic", Min, Run, "Go 1.19 container/heap Init, Pop")
            .pushes().replaces().removes(SinkOrClimb).changes(By(SinkOrClimb)).also(&["container/heap"]),
        library("go-fallback", "classic", Max, Recorded, "the heapsort inside Go's sort and slices"),
        library("java-pq", "classic", Min, Run, "Java 17 PriorityQueue(collection), poll")
            .pushes().removes(SinkOrClimb).also(&["java.util.PriorityQueue", "PriorityQueue"]),
        library("libstdc++", "bottom-up", Max, Run, "libstdc++ 12 make_heap, sort_heap, partial_sort; std::sort's fallback")
            .pushes().replaces().ties(RIGHT).also(&["std::sort_heap", "sort_heap", "std::make_heap", "std::partial_sort", "partial_sort"])
            .caveat(GNU_ONLY),
        library("libc++14", "classic", Max, Run, "libc++ 14 make_heap, sort_heap")
            .pushes().replaces().ties(LEFT.sinking_on()).also(&["libc++"]),
        library("libc++15", "full-descent", Max, Run, "libc++ 15 and 19 make_heap, sort_heap; also 22 for class types")
            .pushes().replaces().ties(LEFT.sinking_on()).also(&["libc++", "libc++19"]),
        library("libc++22-int", "full-descent-odd", Max, Recorded, "libc++ 22 make_heap, sort_heap for arithmetic types")
            .pushes().replaces().ties(LEFT.sinking_on()).also(&["libc++"]),
        library("cpython", "bottom-up", Min, Run, "CPython 3.11 heapify, heappop, heapq.merge")
            .pushes().replaces().ties(RIGHT).merges_by_run().also(&["heapq", "heapq.merge"]),
        library("std::priority_queue", "bottom-up", Max, Run, "libstdc++ 12 priority_queue push, pop")
            .only_pushes().ties(RIGHT).also(&["priority_queue"]).caveat(GNU_ONLY),
        library("msvc", "bottom-up", Max, Read, "Microsoft's STL make_heap, sort_heap, partial_sort")
            .pushes().replaces().ties(RIGHT),
        library("dotnet-pq", "classic", Min, Read, ".NET PriorityQueue, with 4 children")
            .pushes().replaces().arity(Some(4)).also(&["PriorityQueue", "System.Collections.Generic.PriorityQueue", ".NET", "dotnet"])
            .removes(AskTheOldKey).tests_the_root().caveat("in a script or a merge, replace is DequeueEnqueue, which first compares the key with the root"),
        library("boost", "classic", Max, Run, "Boost 1.74 d_ary_heap push, pop, with 4 children or --arity")
            .only_pushes().arity(None).ties(LEFT.sinking_on()).also(&["boost::heap::d_ary_heap", "d_ary_heap"])
            .removes(LiftAndPop).changes(By(AskTheParent))
            .caveat("with stable<true> it makes more comparisons than this; a script's change stands for update(handle), and not for update(handle, value), which counts differently"),
        library("dary_heap", "bottom-up-extract", Max, Run, "Rust's DaryHeap::from, then pop, with 4 children or --arity")
            .pushes().replaces().arity(None).ties(RIGHT).also(&["DaryHeap", "dary-heap"]),
        library("lucene", "classic", Min, Read, "Lucene's PriorityQueue addAll, pop")
            .pushes().replaces().removes(ClimbOrSink)
            .caveat("by default the heap is filled by addAll; for the usual insertWithOverflow, use --push --top K"),
        library("tinyqueue", "classic", Min, Run, "npm tinyqueue 3, its constructor and pop")
            .pushes(),
        library("numpy", "classic", Max, Recorded, "NumPy before 2.4, sort(kind=\"heapsort\")")
            .caveat("this holds only before NumPy 2.4; from then on, kind=\"heapsort\" runs another sort, which can cost more"),
        library("bsd", "bottom-up-extract", Max, Run, "heapsort(3) in libbsd 0.11")
            .ties(LEFT.climbing_on()).also(&["libbsd"]),
        library("gsl", "single-child-root", Max, Run, "GSL 2.7 gsl_heapsort")
            .also(&["gsl_heapsort"]),
        library("linux-6.1", "bottom-up", Max, Recorded, "Linux 6.1 lib/sort.c")
            .ties(LEFT.climbing_on()).also(&["linux"]),
        library("linux-6.12", "two-at-a-time", Max, Recorded, "Linux 6.12 lib/sort.c")
            .ties(RIGHT.climbing_on()).also(&["linux"]),
        library("libuv", "sink-and-climb", Min, Run, "libuv 1.44 heap_insert, heap_dequeue")
            .pushes().removes(SinkThenClimb).asks_the_parent_first(),
        library("zig", "classic", Max, Recorded, "Zig 0.17 std.sort.heap")
            .ties(LEFT.sinking_on()).also(&["std.sort.heap"]),
        library("dotnet-fallback", "classic", Max, Read, "the heapsort inside .NET's introsort"),
        library("glibc-fallback", "classic", Max, Read, "the heapsort inside glibc's qsort")
            .also(&["glibc"]).caveat("qsort is a merge sort, and runs this heapsort only if it cannot allocate"),
        library("clrs", "classic", Max, Read, "Introduction to Algorithms, by Cormen and others")
            .pushes().removes(SinkOrClimb).changes(Directed).asks_the_parent_first(),
        library("sedgewick", "classic", Max, Read, "Algorithms, by Sedgewick and Wayne")
            .pushes().removes(ClimbThenSink).changes(Directed),
        library("ocaml", "bottom-up-extract", Max, Run, "OCaml 4.13 Array.sort, with 3 children")
            .arity(Some(3)).also(&["Array.sort"]),
        library("go-timers", "classic", Min, Read, "the timers in Go 1.19's runtime, with 4 children")
            .only_pushes().replaces().removes(ClimbThenSink).arity(Some(4)),
        library("linux-min-heap", "bottom-up", Min, Read, "Linux 6.12 min_heap.h")
            .pushes().replaces().ties(RIGHT).pushes_on().removes(ClimbThenSink).also(&["min_heap.h", "min_heap"])
            .caveat("with equal keys this holds only if the callback `less` is false for them; a pushed key then climbs past an equal one"),
        library("k_smallest", "classic", Max, Run, "itertools 0.14 k_smallest")
            .replaces().ties(RIGHT).only(Top(Replace)).also(&["itertools", "itertools::k_smallest"]),
        library("k_smallest_by", "classic", Max, Run, "itertools 0.14 k_smallest_by, which has a heap of its own")
            .replaces().only(Top(Replace)).also(&["itertools", "itertools::k_smallest_by", "k_smallest_by_key"]),
        library("kmerge", "classic", Min, Run, "itertools 0.14 kmerge")
            .replaces().only(Merge(Replace)).also(&["itertools", "itertools::kmerge"]),
        library("guava", "classic", Min, Run, "Guava 31 mergeSorted")
            .only_pushes().only(Merge(PopPush)).also(&["mergeSorted", "Iterators.mergeSorted", "Iterables.mergeSorted"])
            .caveat("for a release in which mergeSorted is stable, choose the tie rule by-run"),
        library("libstdc++-ranges", "bottom-up", Max, Run, "libstdc++ 12 ranges::partial_sort")
            .ties(RIGHT).only(Top(PopPush)).also(&["std::ranges::partial_sort", "ranges::partial_sort"])
            .caveat(GNU_ONLY),
        library("duckdb", "bottom-up", Max, Read, "one thread's heap in DuckDB's top-N, built with libstdc++")
            .only_pushes().ties(RIGHT).only(Top(PopPush))
            .caveat("rows may be filtered before they reach the heap, and newer releases end with std::sort, so for them only the shares of build and select hold"),
    ]
};
