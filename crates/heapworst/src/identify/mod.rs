//! Finding which model a heap follows from its counts, and whether it really sorts.

mod probes;
mod sortedness;

use probes::{Ask, Probes};
pub use sortedness::{Reply, Unsorted};

use crate::limits::MAX_ARITY;
use crate::sort::runs_of;
use crate::{Error, Loop, Model, Order, Problem, TieRule};

/// A probe, or test array, on which a model and the heap make different numbers of comparisons.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Difference {
    /// The array. In a merge, a 0 stands between two runs.
    pub keys: Vec<u32>,
    /// The model's comparisons.
    pub expected: u128,
    /// The heap's.
    pub got: u128,
    /// On how many probes they disagree in all.
    pub count: usize,
}

/// What [`identify`] found.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Identification {
    /// The model that matches, or else the nearest one.
    pub problem: Problem,
    /// How many probes, or test arrays, were tried.
    pub probes: usize,
    /// The first difference on distinct keys. The model matches if there is none.
    pub difference: Option<Difference>,
    /// What the heap does with equal keys, if one rule matches on every probe that has some. `problem`
    /// then has that rule too.
    pub tie_rule: Option<TieRule>,
    /// The libraries that match on every probe, with equal keys too if those were answered. Those with
    /// the best evidence come first.
    pub libraries: Vec<Problem>,
    /// Whether the keys came out in order, or `None` if they were not seen. Right counts do not
    /// show that.
    pub is_sorted: Option<bool>,
    /// The first array that did not.
    pub unsorted: Option<Unsorted>,
}

/// Finds the model whose comparisons a heap makes. A match is strong evidence, not a proof.
///
/// `ask(arrays, have_ties)` sorts each array, or *probe*, with the heap, and returns the comparisons that
/// it made on each. It is called for distinct keys and then, if a model matches, for probes with equal
/// keys. A heap that cannot take those may return no answers. A program that keeps just the top K keys is
/// found too, with its K and its [`Loop`], if K is at most 1,024.
///
/// ```
/// use heapworst::{Problem, identify};
///
/// let heap = Problem::new("bsd".parse()?);
/// let count = |keys: &Vec<u32>| heap.count_by(&mut keys.clone(), Ord::cmp).total() as u64;
/// let found = identify(|arrays, _| Ok::<_, heapworst::Error>(arrays.iter().map(count).collect()))?;
/// assert_eq!(found.libraries, [heap]);
/// # Ok::<(), heapworst::Error>(())
/// ```
pub fn identify<E>(
    mut ask: impl FnMut(&[Vec<u32>], bool) -> Result<Vec<u64>, E>,
) -> Result<Identification, E> {
    identify_replies(|arrays, have_ties| {
        Ok(ask(arrays, have_ties)?.into_iter().map(Reply::counted).collect())
    })
}

/// [`identify`] for a heap that can also show the order in which its keys came out.
///
/// ```
/// use heapworst::{Reply, heapsort, identify_replies};
///
/// let faulty = |keys: &Vec<u32>| {
///     let mut keys = keys.clone();
///     let comparisons = heapsort(&mut keys).total() as u64;
///     keys.rotate_left(1);
///     Reply::returning(comparisons, keys)
/// };
/// let found = identify_replies(|arrays, _| Ok::<_, heapworst::Error>(arrays.iter().map(faulty).collect()))?;
/// assert_eq!((found.difference, found.is_sorted), (None, Some(false)));
/// # Ok::<(), heapworst::Error>(())
/// ```
pub fn identify_replies<E>(
    mut ask: impl FnMut(&[Vec<u32>], bool) -> Result<Vec<Reply>, E>,
) -> Result<Identification, E> {
    find(Sought::SortOrTop, &mut ask)
}

/// [`identify_replies`] for a program that keeps the top `k` keys, for `k` up to 4,096. Its result is
/// those keys.
pub fn identify_top<E: From<Error>>(
    k: u64,
    mut ask: impl FnMut(&[Vec<u32>], bool) -> Result<Vec<Reply>, E>,
) -> Result<Identification, E> {
    check_k(Problem::default().with_top(k)?)?;
    find(Sought::Top(k), &mut ask)
}

/// [`identify_replies`] for a program that merges `k` sorted runs, for `k` up to 4,096. Each probe is a
/// list of runs, which ascend for [`Order::Min`] and descend for [`Order::Max`].
///
/// ```
/// use heapworst::{Loop, Order, Problem, Reply, identify_merge};
///
/// let merger = Problem::new("guava-31".parse()?).with_merge(20)?;
/// let reply = |runs: &Vec<&[u32]>| Ok(Reply::counted(merger.merge_by(runs, Ord::cmp)?.total() as u64));
/// let found = identify_merge::<heapworst::Error>(20, Order::Min, |all, _| all.iter().map(reply).collect())?;
/// assert_eq!(found.problem.loop_kind(), Some(Loop::PopPush));
/// assert!(found.libraries.contains(&merger));
/// # Ok::<(), heapworst::Error>(())
/// ```
pub fn identify_merge<E: From<Error>>(
    k: u64,
    order: Order,
    mut ask: impl FnMut(&[Vec<&[u32]>], bool) -> Result<Vec<Reply>, E>,
) -> Result<Identification, E> {
    check_k(Problem::default().with_merge(k)?)?;
    find(Sought::Merge(k, order), &mut |arrays, have_ties| {
        ask(&Vec::from_iter(arrays.iter().map(|keys| runs_of(keys))), have_ties)
    })
}

/// The probes must be longer than the heap, for some keys to have a turn.
fn check_k(problem: Problem) -> Result<(), Error> {
    const MOST: u64 = 4096;
    match problem.capacity() {
        Some(k) if k > MOST => Err(Error::TooManyHeld { what: "`identify`", k, limit: MOST }),
        _ => Ok(()),
    }
}

/// What the probed program does with its heap.
#[derive(Clone, Copy, PartialEq)]
enum Sought {
    SortOrTop,
    Top(u64),
    Merge(u64, Order),
}

impl Sought {
    /// Each way in which a heap that sorts as `sort` does can do this work.
    fn ways(self, sort: Problem) -> Vec<Problem> {
        let looping = |&kind: &Loop| match self {
            Self::SortOrTop => None,
            Self::Top(k) => sort.with_loop(kind).and_then(|own| own.with_top(k)).ok(),
            Self::Merge(_, order) if order != sort.model().order() => None,
            Self::Merge(k, _) => sort.with_loop(kind).and_then(|own| own.with_merge(k)).ok(),
        };
        match self {
            Self::SortOrTop if sort.model().has_one_purpose() => vec![],
            Self::SortOrTop => vec![sort],
            _ => Loop::ALL.iter().filter_map(looping).collect(),
        }
    }

    /// The plainest come first.
    fn candidates(self, most_children: usize) -> impl Iterator<Item = Problem> {
        sorts(most_children).flat_map(move |sort| self.ways(sort))
    }
}

fn find<E>(sought: Sought, ask: &mut Ask<E>) -> Result<Identification, E> {
    let distinct = Probes::answered(sought, false, ask)?;
    let mut exact = sought.candidates(MAX_ARITY).find(|&problem| distinct.fits(problem));
    if exact.is_none() && sought == Sought::SortOrTop {
        exact = sorts(MAX_ARITY).find_map(|sort| top_that_fits(sort, &distinct));
    }
    let nearest = || sought.candidates(8).min_by_key(|&problem| distinct.distance(problem));
    let problem = exact.or_else(nearest).unwrap_or_default();
    let sought = problem.top().map_or(sought, Sought::Top);
    let tied = if exact.is_some() { Probes::answered(sought, true, ask)? } else { Probes(vec![]) };

    let with_rule = |rule| problem.with_tie_rule(rule);
    let mut rules = TieRule::all().chain(problem.merge().map(|_| TieRule::BY_RUN));
    let tie_rule = rules.find(|&rule| !tied.0.is_empty() && tied.fits(with_rule(rule)));
    let fitting = |library: Model| {
        let library = library.with_arity(problem.model().arity()).ok()?;
        // Top-k and merges give a library's heap whatever comparator they need.
        let library = if sought == Sought::SortOrTop {
            library
        } else {
            library.with_order(problem.model().order())
        };
        let library =
            tie_rule.filter(|rule| rule.by_run).map_or(library, |rule| library.with_tie_rule(rule));
        let mut ways = fillings(library).flat_map(|sort| sought.ways(sort));
        ways.find(|&own| tied.fits(own) && distinct.fits(own))
    };
    let mut libraries = Vec::from_iter(Model::all().flat_map(Model::libraries).filter_map(fitting));
    libraries.sort_by_key(|own| own.model().evidence());
    let unsorted = sortedness::first_unsorted(problem, &distinct.0, &tied.0);
    Ok(Identification {
        problem: tie_rule.map_or(problem, with_rule),
        probes: distinct.0.len() + tied.0.len(),
        difference: if exact.is_some() { None } else { distinct.first_difference(problem) },
        tie_rule,
        libraries,
        is_sorted: unsorted.as_ref().map(Option::is_none),
        unsorted: unsorted.flatten(),
    })
}

/// Top-k is a sort of up to K keys, so K lies a little below the size at which `sort` first differs.
fn top_that_fits(sort: Problem, probes: &Probes) -> Option<Problem> {
    /// The probes are so sparse past this size that too many values of K would have to be tried.
    const LARGEST: usize = 1025;
    /// A few turns may cost just what the sort of as many more keys does.
    const UNNOTICED: usize = 8;
    let (last_alike, differing) = probes.first_size_to_differ(sort)?;
    let size = Some(differing.0.len()).filter(|&size| size <= LARGEST)?;
    let ks = (last_alike.saturating_sub(UNNOTICED).max(1)..size).rev();
    let mut tops = ks.flat_map(|k| Sought::Top(k as u64).ways(sort));
    tops.find(|&top| probes::error(top, differing) == 0 && probes.fits(top))
}

fn sorts(most_children: usize) -> impl Iterator<Item = Problem> {
    let with_arity = |arity| Model::all().filter_map(move |model| model.with_arity(arity).ok());
    let models = (2..=most_children).flat_map(with_arity);
    let models =
        models.flat_map(|model| [Order::Max, Order::Min].map(|order| model.with_order(order)));
    let pushed = models.clone().filter_map(|model| Problem::new(model).with_push(true).ok());
    models.map(Problem::new).chain(pushed)
}

fn fillings(model: Model) -> impl Iterator<Item = Problem> {
    [false, true]
        .into_iter()
        .filter_map(move |is_pushed| Problem::new(model).with_push(is_pushed).ok())
}
