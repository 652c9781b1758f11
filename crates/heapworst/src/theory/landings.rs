//! A loop that pushes and pops bottom-up cannot keep both near their limits, if its keys are
//! distinct. `docs/theory/loops.md` has the argument, in the words that are used here: an *exchange* is a
//! pop with the push after it, and the *door* is the position that the pop empties and the push fills.

use super::sift::levels;
use super::{Distinct, Scope, Theory};
use crate::Loop;

/// Fractions of a comparison are counted in so many parts.
const PARTS: u128 = 1024;

/// Any `t` exchanges at one door spare `t · price − debt` parts or more.
#[derive(Clone, Copy, Debug, Default)]
struct Sparing {
    price: u128,
    debt: u128,
}

/// The best that the argument gives for a door at `depth`.
fn sparing(arity: u64, depth: u32) -> Sparing {
    let (depth, mut best) = (u128::from(depth), Sparing::default());
    // The nodes off the path down to the depth `high`, and what a landing on each would spare.
    let (mut width, mut nodes, mut spared) = (1, 0, 0);
    for high in 1..depth.saturating_sub(1) {
        width *= u128::from(arity);
        (nodes, spared) = (nodes + width - 1, spared + (width - 1) * (high - 1));
        let ascent = (high..depth).map(|level| 2 * level - 1).sum::<u128>() - 1;
        let price = (PARTS * (ascent + spared) / (depth - high + nodes)).min(PARTS * high);
        if price < PARTS * (high - 1) {
            break;
        }
        best = Sparing { price, debt: price * nodes - PARTS * spared };
    }
    best
}

/// The most that so many `turns` can cost on distinct keys, where the argument applies. In a merge
/// the heap may have any size up to `len`. A bottom-up queue pops one key at a time and has no swaps
/// to count, so the argument covers every such problem.
pub(crate) fn upper(
    theory: Theory,
    scope: Scope,
    (len, is_merge): (u64, bool),
    turns: u64,
) -> Option<u128> {
    if scope.turn.kind == Loop::Replace || !matches!(theory.extract?.distinct, Distinct::FewClimbs)
    {
        return None;
    }
    // An exchange begins with a pop, so a push-pop loop has one exchange fewer than it has turns.
    let beyond = u64::from(scope.turn.kind == Loop::PushPop);
    // For each depth of the door: the most for a turn, its sparing, and how many doors there are.
    let (mut doors, mut last) = (vec![], 0);
    for (depth, count) in levels(scope.arity, len + beyond) {
        last += count;
        if is_merge || last == len + beyond {
            let limit = PARTS * u128::from(theory.turn_limit(scope, last - beyond)?);
            doors.push((limit, sparing(scope.arity, depth), if is_merge { count } else { 1 }));
        }
    }
    let rate = doors.iter().map(|(limit, sparing, _)| limit - sparing.price).max()?;
    let debts = doors.iter().filter(|&&(limit, ..)| limit > rate).map(|&(_, sparing, count)| {
        u128::from(count) * sparing.debt + u128::from(beyond) * sparing.price
    });
    Some((u128::from(turns) * rate + debts.sum::<u128>()) / PARTS)
}

#[cfg(test)]
mod tests {
    use itertools::iproduct;

    use super::*;
    use crate::search::states;
    use crate::sort::{Queue, unobserved};
    use crate::watch::Watch;
    use crate::{Goal, Model, Phase, Problem};

    fn upper_of(problem: Problem, turns: u64) -> u128 {
        let query = problem.query(0, Goal::Worst);
        let heap = (problem.capacity().unwrap(), problem.merge().is_some());
        upper(query.theory, query.scope, heap, turns).unwrap()
    }

    /// Eight keys are the fewest for which the argument spares anything.
    #[test]
    fn no_path_through_the_states_of_a_heap_costs_more() {
        for (name, k) in iproduct!(["bottom-up", "full-descent"], 8..=11) {
            let heap = Problem::new(name.parse().unwrap()).with_phase(Phase::Select);
            let popping = heap.with_loop(Loop::PopPush).unwrap();
            let pushing = heap.with_loop(Loop::PushPop).unwrap().with_top(k - 1);
            for problem in [popping.with_top(k), popping.with_merge(k), pushing].map(Result::unwrap)
            {
                let query = problem.query(0, Goal::Worst);
                let heaps = states::every_heap(query, 1 << 20).unwrap();
                let starts =
                    |fill: &mut dyn FnMut(&[u32])| heaps.iter().for_each(|heap| fill(heap));
                for turns in [3, 1000] {
                    let found = states::heaviest(query, &starts, turns, Watch::NONE);
                    assert!(
                        found.unwrap().unwrap().cost <= upper_of(problem, turns),
                        "{problem:?}"
                    );
                }
            }
        }
    }

    /// Each turn takes the key that makes it and the next one cost the most, or now and then any key.
    #[test]
    fn no_stretch_of_a_greedy_run_costs_more() {
        let mut random = fastrand::Rng::with_seed(1);
        for (arity, k) in [(2, 16), (2, 23), (2, 31), (2, 64), (2, 120), (3, 40), (3, 100)] {
            let model = "bottom-up".parse::<Model>().unwrap().with_arity(arity).unwrap();
            let problem =
                Problem::new(model).with_loop(Loop::PopPush).unwrap().with_top(k).unwrap();
            let turn = |heap: &[u64], key| {
                let mut queue =
                    Queue::new(problem.workload(), heap.iter().copied(), u64::cmp, unobserved)
                        .unwrap();
                queue.admit(key);
                let rank =
                    |key| 2 + 2 * queue.keys.iter().filter(|&other| other < key).count() as u64;
                (queue.counts.select, Vec::from_iter(queue.keys.iter().map(rank)))
            };
            let (mut heap, mut sums) = (Vec::from_iter((1..=k).rev().map(|key| 2 * key)), vec![0]);
            for _ in 0..200 {
                let weight = |&key: &u64| {
                    let (cost, next) = turn(&heap, key);
                    cost + turn(&next, 2 * k - 1).0
                };
                let best = (0..k).map(|gap| 2 * gap + 1).max_by_key(weight).unwrap();
                let key = if random.u8(..3) == 0 { 2 * random.u64(..k) + 1 } else { best };
                let (cost, next) = turn(&heap, key);
                heap = next;
                sums.push(sums[sums.len() - 1] + cost);
            }
            for turns in 1..sums.len() {
                let most = sums.windows(turns + 1).map(|own| own[turns] - own[0]).max().unwrap();
                assert!(most <= upper_of(problem, turns as u64), "K = {k}, {turns} turns");
            }
        }
    }
}
