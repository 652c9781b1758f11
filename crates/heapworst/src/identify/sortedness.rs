//! Whether a heap's keys came out in order. It can make all the right comparisons, and still not.

use super::probes::Probe;
use crate::sort::{BETWEEN_RUNS, sorted_by_key};
use crate::{Order, Problem};

/// What a heap did with one probe of [`Sought::identify`](crate::Sought::identify).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reply {
    pub(super) comparisons: u64,
    output: Option<Vec<u32>>,
    is_in_place: bool,
}

impl Reply {
    /// It made so many comparisons, and its keys cannot be seen.
    pub fn counted(comparisons: u64) -> Self {
        Self { comparisons, output: None, is_in_place: false }
    }

    /// It also gave `keys` as its result. They may be sorted either way round.
    pub fn returning(comparisons: u64, keys: Vec<u32>) -> Self {
        Self { comparisons, output: Some(keys), is_in_place: false }
    }

    /// It gave no result, and left the array as `keys`. Their order is checked, unless the heap turns
    /// out to work on a copy, or to take its keys out of the array.
    pub fn leaving(comparisons: u64, keys: Vec<u32>) -> Self {
        Self { comparisons, output: Some(keys), is_in_place: true }
    }
}

/// An array that a heap failed to sort.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Unsorted {
    /// The array. In a merge, a 0 stands between two runs.
    pub keys: Vec<u32>,
    /// What the heap made of it.
    pub output: Vec<u32>,
}

/// The keys that must come out, from the least up.
fn ascending(problem: Problem, keys: &[u32]) -> Vec<u32> {
    let all = sorted_by_key(keys.iter().copied().filter(|&key| key != BETWEEN_RUNS), |&key| key);
    let kept = problem.top().map_or(all.len(), |k| all.len().min(k as usize));
    match problem.model().order() {
        Order::Max => all[..kept].to_vec(),
        Order::Min => all[all.len() - kept..].to_vec(),
    }
}

/// Whether the arrays were only the heap's working space: it left each as it was, or only built
/// its heap there, or took keys out.
fn is_scratch(problem: Problem, probes: &[Probe]) -> bool {
    let built = |keys: &[u32]| {
        let (mut heap, order) = (keys.to_vec(), problem.model().order());
        order.mirror(&mut heap);
        problem.workload().make_heap(&mut heap);
        order.mirror(&mut heap);
        heap
    };
    let in_place = probes.iter().filter(|(_, reply)| reply.is_in_place);
    let left =
        Vec::from_iter(in_place.filter_map(|(keys, reply)| Some((keys, reply.output.as_ref()?))));
    left.iter().all(|&(keys, left)| left == keys)
        || left.iter().all(|&(keys, left)| *left == built(keys))
        || left.iter().any(|&(keys, left)| left.len() != keys.len())
}

/// `None` if no result was seen, and otherwise the first that is wrong, if one is.
pub(super) fn first_unsorted(
    problem: Problem,
    distinct: &[Probe],
    tied: &[Probe],
) -> Option<Option<Unsorted>> {
    // Where top-k or a merge leaves its result among the caller's keys is its own affair.
    let is_scratch = problem.capacity().is_some() || is_scratch(problem, distinct);
    let mut wrong_as = [vec![], vec![]];
    let mut is_seen = false;
    for (keys, reply) in distinct.iter().chain(tied) {
        let Some(output) = reply.output.as_ref().filter(|_| !(reply.is_in_place && is_scratch))
        else {
            continue;
        };
        is_seen = true;
        let mut expected = ascending(problem, keys);
        // Top-k may give the keys that it dropped after those that it kept.
        let is_whole = problem.top().is_some() && output.len() == keys.len();
        let result = if is_whole { &output[..expected.len()] } else { &output[..] };
        for wrong in &mut wrong_as {
            wrong.extend((result != expected).then_some((keys, output)));
            expected.reverse();
        }
    }
    // It is taken to sort in the direction that it gets right more often.
    let [up, down] = wrong_as;
    let wrong = if up.len() <= down.len() { up } else { down };
    let first = wrong
        .first()
        .map(|&(keys, output)| Unsorted { keys: keys.clone(), output: output.clone() });
    is_seen.then_some(first)
}
