//! Whether a heap's keys came out in order. It can make all the right comparisons, and still not.

use crate::Problem;
use crate::sort::sorted_by_key;

/// What a heap did with one array.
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

    /// It gave no result, and left the array as `keys`. Those are not held against a heap that
    /// works on a copy, or that takes its keys out of the array.
    pub fn leaving(comparisons: u64, keys: Vec<u32>) -> Self {
        Self { comparisons, output: Some(keys), is_in_place: true }
    }
}

/// An array that a heap failed to sort.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Unsorted {
    /// The array.
    pub keys: Vec<u32>,
    /// What the heap made of it.
    pub output: Vec<u32>,
}

type Probe = (Vec<u32>, Reply);

fn ascending(keys: &[u32]) -> Vec<u32> {
    sorted_by_key(keys.iter().copied(), |&key| key)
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
    let is_scratch = is_scratch(problem, distinct);
    let mut wrong_as = [vec![], vec![]];
    let mut is_seen = false;
    for (keys, reply) in distinct.iter().chain(tied) {
        let Some(output) = reply.output.as_ref().filter(|_| !(reply.is_in_place && is_scratch))
        else {
            continue;
        };
        is_seen = true;
        let mut expected = ascending(keys);
        for wrong in &mut wrong_as {
            wrong.extend((*output != expected).then_some((keys, output)));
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
