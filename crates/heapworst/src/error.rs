//! This crate's one error type, and the checks that several modules share.

use crate::limits::{MAX_ARITY, MAX_SIZE};
use crate::{Loop, Operation, Order};

/// A result with this crate's [`Error`].
pub type Result<T> = std::result::Result<T, Error>;

/// Why a request was refused. Each message names the cause and what would work.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's message explains its fields")]
pub enum Error {
    /// A size is past the stated limit of an operation.
    #[error("N = {n} is too large for {what}: use N up to {limit}")]
    TooLarge { what: &'static str, n: u64, limit: u64 },
    /// The K of top-k or of a merge is past the stated limit of an operation.
    #[error("K = {k} is too large for {what}: use K up to {limit}")]
    TooManyHeld { what: &'static str, k: u64, limit: u64 },
    /// Positions lie outside the input.
    #[error("{count} positions from {first} on do not fit in the input: use positions 1 to {n}")]
    OutOfRange { first: u64, count: u64, n: u64 },
    /// The integer type cannot hold the largest key.
    #[error("keys up to {n} do not fit in {type_name}: use a wider type")]
    KeyTooNarrow { n: u64, type_name: &'static str },
    /// A slice is not as long as the input.
    #[error("the input has {n} keys but the slice holds {len}: make them the same length")]
    WrongLength { n: u64, len: usize },
    /// Two values compare as equal. Positions count from 1.
    #[error(
        "the keys at positions {first} and {second} are equal: the keys must be distinct, so remove one"
    )]
    Duplicate { first: usize, second: usize },
    /// A position is not in the tree.
    #[error("there is no position {index}: use 1 to {n}")]
    NoSuchIndex { index: usize, n: usize },
    /// A key is not in the heap.
    #[error("there is no key {key} in the heap: use 1 to {n}")]
    NoSuchKey { key: u32, n: usize },
    /// A path was asked for between nodes that have none.
    #[error("position {node} is not below position {top}: use one of its descendants")]
    NotBelow { top: usize, node: usize },
    /// A pull down would put a key under a smaller one.
    #[error(
        "key {key} (position {index}) would become a child of the smaller key {cap}: pull a key of at most {cap}"
    )]
    InvalidMove { index: usize, key: u32, cap: u32 },
    /// The keys of a heap for the game are not `1..=N` in some order.
    #[error(
        "the game needs a heap of N ≥ 1 keys that holds each of 1 to N once: renumber the keys"
    )]
    NotAPermutation,
    /// An array is not a max-heap.
    #[error(
        "not a max-heap: the key at position {child} is larger than its parent at position {parent}"
    )]
    NotAHeap { parent: usize, child: usize },
    /// No model or library has this name. `nearest` is empty unless one is spelt almost alike.
    #[error("no model or library is called {name:?}: {}", instead(nearest))]
    UnknownModel { name: String, nearest: &'static str },
    /// The name does not tell which code is meant. Each candidate is a library that it may mean, with its
    /// [title](crate::Model::title). `options` choose the workload that it stands for: each is a flag's
    /// name and its value, which is empty for a switch, and K if it is the user's to choose.
    #[error("{name:?} {cause}{}", choices(candidates))]
    AmbiguousModel {
        name: String,
        cause: &'static str,
        candidates: Vec<(&'static str, &'static str)>,
        options: &'static [(&'static str, &'static str)],
    },
    /// A library has no default number of children, and none was chosen.
    #[error("{name} has no default number of children: choose yours by `with_arity`")]
    NoArity { name: &'static str },
    /// The heap or the library cannot do what was asked.
    #[error("{name} has no {missing}: {}", missing.fix())]
    Unsupported { name: &'static str, missing: Feature },
    /// The number of children is out of range.
    #[error("a node cannot have {arity} children: use 2 to {MAX_ARITY}")]
    BadArity { arity: usize },
    /// Top-k was asked with K = 0.
    #[error("the heap must keep at least one key: use a K of 1 or more")]
    NothingKept,
    /// A merge was asked with K = 0.
    #[error("a merge needs at least one run: use a K of 1 or more")]
    NoRuns,
    /// A merge has fewer keys than runs.
    #[error(
        "N = {n} is too small for K = {k}, since no run may be empty: use N of at least {k}, or fewer runs"
    )]
    TooFewKeys { n: u64, k: u64 },
    /// A merge was given another number of runs than its own.
    #[error("the number of runs is {runs}, but the merge's K is {k}: make them the same")]
    WrongRuns { k: u64, runs: usize },
    /// A run has no keys. Runs count from 1.
    #[error(
        "run {run} is empty, and so never enters the heap: leave it out, and merge one run fewer"
    )]
    EmptyRun { run: usize },
    /// A key belongs before the one that it follows. `key` is its position in the run. Both count from 1.
    #[error("run {run} is out of order at its position {key}: {}, so sort each run that way", direction(*order))]
    RunOutOfOrder { run: usize, key: usize, order: Order },
    /// Runs were given to a problem that is no merge.
    #[error("only a merge takes runs: use `with_merge`")]
    NotAMerge,
    /// One list of keys was given to a merge.
    #[error("a merge takes its keys in runs: use `merge_by`")]
    NeedsRuns,
    /// A script takes a key from an empty heap. Operations count from 1.
    #[error("cannot {operation} in an empty heap (operation {number}): push a key first")]
    EmptyHeap { operation: &'static str, number: usize },
    /// A script removes or changes a key that the heap does not hold. `key` is its index among the script's
    /// keys, from 0.
    #[error(
        "cannot {operation} a key that is not in the heap (operation {number}): name one that is"
    )]
    MissingKey { operation: &'static str, number: usize, key: usize },
    /// The array that a script starts from is not a heap. Positions count from 1.
    #[error(
        "the first keys are not a {}-heap, since position {child} belongs above its parent at {parent}: heapify them first",
        order.name()
    )]
    StartsOutOfOrder { parent: usize, child: usize, order: Order },
    /// A sort did not end in a heapsort that any model follows.
    #[error(
        "the sort never fell back on a heapsort that heapworst knows: use `adversary`, which takes any code, or a larger N"
    )]
    NoFallback,
    /// A real run of a sort made far more comparisons than an introsort can, or did not end.
    #[error(
        "the sort turns quadratic instead of falling back on a heapsort, since it made over 8·N·log₂N comparisons: use `adversary` for an input that shows it"
    )]
    Quadratic,
    /// Some code made more comparisons than even a quadratic sort does.
    #[error("the code made over 16·N² comparisons on {n} items: look for a loop that never ends")]
    Endless { n: u64 },
    /// Some code compared other pairs when it was run again on the same keys.
    #[error(
        "the code is not deterministic, so no input can steer it: give it the same seed at the start of each run, and use one thread"
    )]
    NotDeterministic,
    /// The adversary's effort is out of range.
    #[error("the effort is out of range: use a number above 0, such as 0.1 or 5, up to a million")]
    BadEffort,
    /// A queue lacks what every test of it needs.
    #[error("the queue cannot be tested: it needs a pop, and either a push or a heapify")]
    NotAQueue,
    /// A queue's very first answer is none that [`check`](crate::check()) knows.
    #[error("the answer to `new` is {answer:?}: it must be `-`, which a count may follow")]
    BadAnswer { answer: String },
    /// A queue that counts nothing was to be held to a model.
    #[error(
        "the queue gives no counts, so it cannot be held to a model: give the comparisons with each answer"
    )]
    NoCounts,
    /// Some code asked about an item that it was not given.
    #[error("there is no item {item}: the {n} items are numbered from 0")]
    NoSuchItem { item: u32, n: u64 },
    /// A tie rule is misspelt.
    #[error(
        "{text:?} is not a tie rule: use left or right, alone or with sinks-on, climbs-on or both, as in left,sinks-on. A merge may also use by-run"
    )]
    UnknownTieRule { text: String },
    /// A permutation was asked of a problem whose input may repeat keys.
    #[error("an input with ties is not a permutation: use `keys` in place of `input`")]
    NotDistinct,
    /// Nothing is known about the model's cost, and the size is too large to try every input.
    #[error(
        "no bound is known for the {model} model: use N up to {limit}, where every input is tried, or count your own keys"
    )]
    NoBound { model: &'static str, limit: u64 },
    /// The caller [cancelled](crate::Solver::cancelled_by) the work.
    #[error("the work was cancelled")]
    Cancelled,
    /// Swaps were asked of a model that does not fix them.
    #[error(
        "swaps have no meaning for the {model} model, whose implementations may move their keys in several ways: count comparisons"
    )]
    NoSwaps { model: &'static str },
    /// The lightest input was asked of another problem than the classic sort's comparisons.
    #[error(
        "a lightest input is made only for the classic sort's comparisons on distinct keys, as in the paper: for others, search a small size"
    )]
    NoLightest,
    /// An input costs more than a bound allows. If the bound covers it, this crate is at fault.
    #[error(
        "an input costs {cost}, which is over its bound of {upper}: trust neither, and please report the request"
    )]
    OverTheBound { cost: u128, upper: u128 },
    /// A count does not fit in 128 bits.
    #[error("the count does not fit in 128 bits: use a smaller size")]
    Overflow,
    /// The system refused an allocation.
    #[error("cannot allocate {bytes} bytes of memory: use a smaller size, or allow more memory")]
    OutOfMemory { bytes: u128 },
}

/// What a heap or a library may lack.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Feature {
    /// One of a script's operations. A heap that cannot be filled by pushes lacks the push.
    Operation(Operation),
    /// A workload that keeps the top K.
    Top,
    /// A merge.
    Merge,
    /// This loop, in the workload that was asked for.
    Loop(Loop),
    /// The loop push-pop in a merge, which no heap can have.
    MergeByPushPop,
    /// The number of children that was asked for.
    Arity,
    /// A seeded input.
    Seed,
}

impl std::fmt::Display for Feature {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.write_str(match self {
            Self::Operation(Operation::Heapify) => "way to fill its heap other than pushes",
            Self::Operation(Operation::Replace) => "operation that replaces the root",
            Self::Operation(Operation::Remove) => "operation that removes a key",
            Self::Operation(Operation::Change) => "operation that changes a key",
            Self::Operation(other) => other.name(),
            Self::Top => "top-k",
            Self::Merge => "merge",
            Self::Loop(Loop::Replace) => "loop that replaces the root",
            Self::Loop(_) => "such loop",
            Self::MergeByPushPop => "merge by push-pop, since a run's next key is known only when the root has left",
            Self::Arity => "such number of children",
            Self::Seed => "seeded input here, since that is for the classic sort's comparisons, with two children, distinct keys, no pushes, no merge and no loop but replace",
        })
    }
}

impl Feature {
    fn fix(self) -> String {
        match self {
            Self::Operation(Operation::Heapify) => "keep the pushes".into(),
            Self::Operation(own) => format!("choose a model that `can_{}`", own.name()),
            Self::Top => "choose a model with `top_loops`".into(),
            Self::Merge => "choose a model with `merge_loops`".into(),
            Self::Loop(_) | Self::MergeByPushPop => {
                "use one of its `top_loops` or `merge_loops`".into()
            }
            Self::Arity => "keep its own `arity`, or use a bare model such as classic".into(),
            Self::Seed => "leave out `with_seed`".into(),
        }
    }
}

fn instead(nearest: &str) -> String {
    if nearest.is_empty() {
        "`Model::all` and `Model::libraries` list them, and `identify` finds which a heap follows"
            .into()
    } else {
        format!("did you mean {nearest}?")
    }
}

fn direction(order: Order) -> &'static str {
    match order {
        Order::Max => "a max-heap merges descending runs",
        Order::Min => "a min-heap merges ascending runs",
    }
}

fn choices(candidates: &[(&str, &str)]) -> String {
    let words = std::iter::once(": use").chain(std::iter::repeat(" or"));
    words.zip(candidates).map(|(word, (name, title))| format!("{word} {name} ({title})")).collect()
}

pub(crate) fn check_limit(what: &'static str, n: u64, limit: u64) -> Result<()> {
    if n > limit { Err(Error::TooLarge { what, n, limit }) } else { Ok(()) }
}

pub(crate) fn check_size(n: u64) -> Result<()> {
    check_limit("heapworst", n, MAX_SIZE)
}

/// Does `work` with the caller's `function`, whose errors have a type of the caller's own. Such an error
/// ends the work as a cancellation does, and is then returned in its place.
pub(crate) fn keeping_the_error<Q, A, T, E: From<Error>>(
    mut function: impl FnMut(Q) -> std::result::Result<A, E>,
    work: impl FnOnce(&mut dyn FnMut(Q) -> Result<A>) -> Result<T>,
) -> std::result::Result<T, E> {
    let mut own = None;
    let outcome = work(&mut |question| {
        function(question).map_err(|error| {
            own = Some(error);
            Error::Cancelled
        })
    });
    outcome.map_err(|error| own.unwrap_or_else(|| error.into()))
}

/// `vec![value; len]`, with an error in place of an abort.
pub(crate) fn try_vec<T: Clone>(value: T, len: u64) -> Result<Vec<T>> {
    let refused = || Error::OutOfMemory { bytes: u128::from(len) * size_of::<T>() as u128 };
    let len = usize::try_from(len).map_err(|_| refused())?;
    let mut items = Vec::new();
    items.try_reserve_exact(len).map_err(|_| refused())?;
    items.resize(len, value);
    Ok(items)
}

/// `collect`, with an error in place of an abort.
pub(crate) fn try_collect(keys: impl ExactSizeIterator<Item = u32>) -> Result<Vec<u32>> {
    let mut all = try_vec(0, keys.len() as u64)?;
    all.iter_mut().zip(keys).for_each(|(slot, key)| *slot = key);
    Ok(all)
}
