//! Finding which model a heap follows from its counts, and whether it really sorts.

mod nearness;
mod probes;
mod sortedness;
mod sought;

pub use nearness::Gap;
use probes::Ask;
pub(crate) use probes::Probes;
pub use sortedness::{Reply, Unsorted};
pub use sought::Sought;
use sought::sorts;

use crate::limits::MAX_ARITY;
use crate::{Error, Model, Problem, TieRule};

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
    /// How far apart they are on large probes.
    pub gap: Gap,
}

/// What [`identify`] found.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Identification {
    /// The model that matches, or else the nearest one.
    pub problem: Problem,
    /// How many probes, or test arrays, were tried.
    pub probes: usize,
    /// The first difference on distinct keys, or under [`Sought::Model`] on any. The model matches if there
    /// is none.
    pub difference: Option<Difference>,
    /// What the heap does with equal keys, if one rule matches on every probe that has some. A `problem`
    /// that matches then has that rule too.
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
/// found too, with its K and its [loop](crate::Loop), if K is at most 1,024.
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
    find(Sought::SortOrTop, &mut |arrays, have_ties| {
        Ok(ask(arrays, have_ties)?.into_iter().map(Reply::counted).collect())
    })
}

impl Sought {
    /// [`identify`] for this work, and for a heap that can also show the order in which its keys came out.
    /// In a merge each probe is its runs, with a 0 between two. K may be up to 4,096.
    ///
    /// ```
    /// use heapworst::{Error, Reply, Sought, heapsort};
    ///
    /// let faulty = |keys: &Vec<u32>| {
    ///     let mut keys = keys.clone();
    ///     let comparisons = heapsort(&mut keys).total() as u64;
    ///     keys.rotate_left(1);
    ///     Reply::returning(comparisons, keys)
    /// };
    /// let found = Sought::SortOrTop.identify::<Error>(|arrays, _| Ok(arrays.iter().map(faulty).collect()))?;
    /// assert_eq!((found.difference, found.is_sorted), (None, Some(false)));
    /// # Ok::<(), heapworst::Error>(())
    /// ```
    pub fn identify<E: From<Error>>(
        self,
        mut ask: impl FnMut(&[Vec<u32>], bool) -> Result<Vec<Reply>, E>,
    ) -> Result<Identification, E> {
        self.check()?;
        find(self, &mut ask)
    }
}

fn find<E>(sought: Sought, ask: &mut Ask<E>) -> Result<Identification, E> {
    let distinct = Probes::answered(sought, false, ask)?;
    let mut exact = sought.that_fits(&distinct);
    if exact.is_none() && sought == Sought::SortOrTop {
        exact = sorts(MAX_ARITY).find_map(|sort| top_that_fits(sort, &distinct));
    }
    let problem = exact.unwrap_or_else(|| distinct.nearest(sought.usual()));
    let tied = if exact.is_some() { Probes::answered(sought, true, ask)? } else { Probes(vec![]) };
    let fits_all = |problem: Problem| tied.fits(problem) && distinct.fits(problem);

    let mut rules = TieRule::all().chain(problem.merge().map(|_| TieRule::BY_RUN));
    let found_rule =
        rules.find(|&rule| !tied.0.is_empty() && tied.fits(problem.with_tie_rule(rule)));
    let (problem, tie_rule, differing) = match sought {
        _ if exact.is_none() => (problem, None, Some(&distinct)),
        Sought::Model(..) => match sought.usual().find(|&way| fits_all(way)) {
            Some(way) => (way, Some(way.model().tie_rule()), None),
            None => (problem, found_rule, Some(&tied)),
        },
        _ => (found_rule.map_or(problem, |rule| problem.with_tie_rule(rule)), found_rule, None),
    };
    let unsorted = sortedness::first_unsorted(problem, &distinct.0, &tied.0);
    Ok(Identification {
        problem,
        probes: distinct.0.len() + tied.0.len(),
        difference: differing.and_then(|probes| probes.first_difference(problem)),
        tie_rule,
        libraries: libraries(problem, tie_rule, fits_all),
        is_sorted: unsorted.as_ref().map(Option::is_none),
        unsorted: unsorted.flatten(),
    })
}

/// The libraries that can do the problem's work in a way that `fits`.
fn libraries(
    problem: Problem,
    rule: Option<TieRule>,
    fits: impl Fn(Problem) -> bool,
) -> Vec<Problem> {
    let (work, own) = (Sought::work_of(problem), problem.model());
    let fitting = |library: Model| {
        let library = library.with_arity(own.arity()).ok()?;
        // Top-k and merges give a library's heap whatever comparator they need.
        let library = problem.capacity().map_or(library, |_| library.with_order(own.order()));
        let library =
            rule.filter(|rule| rule.by_run).map_or(library, |rule| library.with_tie_rule(rule));
        fillings(library).flat_map(|sort| work.ways(sort)).find(|&way| fits(way))
    };
    let mut libraries = Vec::from_iter(Model::all().flat_map(Model::libraries).filter_map(fitting));
    libraries.sort_by_key(|own| own.model().evidence());
    libraries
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

fn fillings(model: Model) -> impl Iterator<Item = Problem> {
    [false, true]
        .into_iter()
        .filter_map(move |is_pushed| Problem::new(model).with_push(is_pushed).ok())
}
