//! Finding which model a heap follows from its counts, and whether it really sorts.

mod sortedness;

use std::collections::BTreeMap;

pub use sortedness::{Reply, Unsorted};

use crate::limits::MAX_ARITY;
use crate::random::Random;
use crate::sort::each_ordering;
use crate::sort::sorted_by_key;
use crate::{Model, Order, Problem, TieRule, worst_input};

/// An array on which a model and the heap disagree.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Difference {
    /// The array.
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
    /// How many arrays were tried.
    pub probes: usize,
    /// The first difference on distinct keys. The model matches if there is none.
    pub difference: Option<Difference>,
    /// The tie rule, if one matches on every probe with equal keys. `problem` then has it too.
    pub tie_rule: Option<TieRule>,
    /// The libraries that match on every probe, with equal keys too if those were answered.
    pub libraries: Vec<Problem>,
    /// Whether the keys came out in order, or `None` if they were not seen. Right counts do not
    /// show that.
    pub is_sorted: Option<bool>,
    /// The first array that did not.
    pub unsorted: Option<Unsorted>,
}

/// Finds the model whose comparisons a heap makes. A match is strong evidence, not a proof.
///
/// `ask(arrays, have_ties)` sorts each array with the heap, and returns the comparisons that it made
/// on each. It is called for distinct keys and then, if a model matches, for tied ones. A heap that
/// cannot take those may return no answers.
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
    let distinct = Probes::answered(false, &mut ask)?;
    let exact = candidates(MAX_ARITY).find(|&problem| distinct.fits(problem));
    let nearest = || candidates(8).min_by_key(|&problem| distinct.distance(problem));
    let problem = exact.or_else(nearest).unwrap_or_default();
    let tied = if exact.is_some() { Probes::answered(true, &mut ask)? } else { Probes(vec![]) };

    let with_rule = |rule| problem.with_tie_rule(rule);
    let tie_rule = TieRule::all().find(|&rule| !tied.0.is_empty() && tied.fits(with_rule(rule)));
    let libraries = Model::all().flat_map(Model::libraries);
    let libraries = libraries.filter_map(|own| own.with_arity(problem.model().arity()).ok());
    let fits = |&own: &Problem| tied.fits(own) && distinct.fits(own);
    let unsorted = sortedness::first_unsorted(problem, &distinct.0, &tied.0);
    Ok(Identification {
        problem: tie_rule.map_or(problem, with_rule),
        probes: distinct.0.len() + tied.0.len(),
        difference: if exact.is_some() { None } else { distinct.first_difference(problem) },
        tie_rule,
        libraries: libraries.filter_map(|own| fillings(own).find(fits)).collect(),
        is_sorted: unsorted.as_ref().map(Option::is_none),
        unsorted: unsorted.flatten(),
    })
}

/// The plainest come first.
fn candidates(most_children: usize) -> impl Iterator<Item = Problem> {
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

/// Arrays by rising size, each with the heap's reply.
struct Probes(Vec<(Vec<u32>, Reply)>);

impl Probes {
    fn answered<E>(
        has_ties: bool,
        ask: &mut impl FnMut(&[Vec<u32>], bool) -> Result<Vec<Reply>, E>,
    ) -> Result<Self, E> {
        let arrays = arrays(has_ties);
        let mut answers = ask(&arrays, has_ties)?;
        // A missing answer matches no model.
        if !has_ties || !answers.is_empty() {
            answers.resize(arrays.len(), Reply::counted(u64::MAX));
        }
        Ok(Self(arrays.into_iter().zip(answers).collect()))
    }

    /// For every `step`-th probe, by how much the heap's count exceeds the model's.
    fn errors(&self, problem: Problem, step: usize) -> impl Iterator<Item = i128> {
        self.0.iter().step_by(step).map(move |(keys, reply)| {
            let expected = problem.count_by(&mut keys.clone(), Ord::cmp).total();
            i128::from(reply.comparisons) - expected as i128
        })
    }

    fn fits(&self, problem: Problem) -> bool {
        [97, 1].into_iter().all(|step| self.errors(problem, step).all(|error| error == 0))
    }

    /// Nearness is the spread of the errors, so a constant extra comparison does not mislead.
    /// More children or pushes are suggested only if they are within 2 on most probes: a wide heap
    /// costs the same on all small arrays, so it would seem near to any constant.
    fn distance(&self, problem: Problem) -> (bool, usize, usize) {
        let mut tally = BTreeMap::<i128, usize>::new();
        self.errors(problem, 23).for_each(|error| *tally.entry(error).or_default() += 1);
        let all: usize = tally.values().sum();
        let spread = all - tally.values().max().unwrap_or(&0);
        let is_plain = problem.model().arity() == 2 && !problem.workload().is_pushed;
        let close: usize = tally.range(-2..=2).map(|(_, count)| count).sum();
        (!is_plain && 2 * close < all, spread, all - tally.get(&0).unwrap_or(&0))
    }

    fn first_difference(&self, problem: Problem) -> Option<Difference> {
        let mut wrong = self.errors(problem, 1).zip(&self.0).filter(|&(error, _)| error != 0);
        let (error, (keys, reply)) = wrong.next()?;
        let got = reply.comparisons;
        let (expected, got) = ((i128::from(got) - error) as u128, u128::from(got));
        Some(Difference { keys: keys.clone(), expected, got, count: 1 + wrong.count() })
    }
}

/// Every ordering of a few keys, then special and random arrays up to 10,000.
fn arrays(has_ties: bool) -> Vec<Vec<u32>> {
    let (mut arrays, mut random) = (vec![], Random(1));
    for n in 1..=if has_ties { 7 } else { 8 } {
        each_ordering(n, has_ties, |keys| arrays.push(keys.to_vec()));
    }
    arrays = sorted_by_key(arrays, |keys| (keys.len(), keys.clone()));
    for n in (9..=130_u32).chain([255, 256, 257, 500, 1000, 1023, 1024, 1025, 5000, 10_000]) {
        let worst = worst_input(n.into()).and_then(|input| input.to_vec()).unwrap_or_default();
        let mut kinds = vec![];
        for special in [Vec::from_iter(1..=n), worst] {
            kinds.extend([special.iter().map(|key| n + 1 - key).collect(), special]);
        }
        for _ in 0..(1000 / n).max(2) {
            let mut keys = Vec::from_iter(1..=n);
            random.shuffle(&mut keys);
            kinds.push(keys);
        }
        for (keys, values) in kinds.iter_mut().zip([1, 2, 3, 2, 5, n / 2].into_iter().cycle()) {
            keys.iter_mut().filter(|_| has_ties).for_each(|key| *key = (*key * values).div_ceil(n));
        }
        arrays.extend(kinds);
    }
    arrays
}
