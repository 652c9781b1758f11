//! The whole product of model, tie rule, cost, arity and workload, against brute force.

use heapworst::Operation::{Pop, Push, Replace};
use heapworst::{Cost, Counts, Event, Goal, Loop, MAX_SIZE, Model, Phase, Problem, TieRule};
use itertools::{Itertools, iproduct};
use rayon::prelude::*;

use crate::common::{offered, permutations, weak_orderings};
use crate::extent::{sampled, up_to};

const PHASES: [Phase; 4] = [Phase::All, Phase::Build, Phase::Select, Phase::Extract];

/// Every sort, and with each of `tops` every top-k and every merge, under each loop.
fn grid(tops: &[u64]) -> Vec<Problem> {
    let costs = [Cost::Comparisons, Cost::Swaps];
    // `other_sorts.rs` has the models whose steps have no limits.
    let models = Model::all().filter(|model| model.is_a_plain_heap());
    let sorts = iproduct!(models, TieRule::all(), costs, 2..=4, [false, true]);
    let sorts = sorts.filter_map(|(model, rule, cost, arity, is_pushed)| {
        let problem = Problem::new(offered(model.with_tie_rule(rule).with_arity(arity))?);
        offered(offered(problem.with_cost(cost))?.with_push(is_pushed))
    });
    let sorts = sorts.collect_vec();
    let loops =
        iproduct!(&sorts, Loop::ALL).filter_map(|(sort, &kind)| offered(sort.with_loop(kind)));
    let selections =
        iproduct!(loops, tops).flat_map(|(own, &k)| [own.with_top(k), own.with_merge(k)]);
    let selections = selections.filter_map(offered).collect_vec();
    // For each rule, so many combinations exist. Three of them are sorts alone, and no queues.
    assert_eq!((sorts.len(), selections.len()), (8 * 45, 8 * 42 * 5 * tops.len()));
    [sorts, selections].concat()
}

/// The `k` runs that `keys` can be cut into, in each way that leaves them all descending.
fn cuts(keys: &[u32], k: u64) -> Vec<Vec<&[u32]>> {
    let runs = |ends: Vec<usize>| {
        let ends = [0].into_iter().chain(ends).chain([keys.len()]);
        ends.tuple_windows().map(|(start, end)| &keys[start..end]).collect_vec()
    };
    let all = (1..keys.len()).combinations(k as usize - 1).map(runs);
    all.filter(|runs| runs.iter().all(|run| run.iter().rev().is_sorted())).collect()
}

/// Really runs the workload, holding each step to its limit. Except in a merge, `runs` is one list of keys.
fn run(problem: Problem, runs: &[impl AsRef<[u32]> + std::fmt::Debug]) -> Counts {
    let mut left = 0;
    let observer = |event| match (event, problem.cost()) {
        (Event::Step { .. }, _) => left = problem.step_limit(event).unwrap(),
        (Event::Compare { .. }, Cost::Comparisons) | (Event::Swap { .. }, Cost::Swaps) => {
            left = left.checked_sub(1).unwrap_or_else(|| panic!("{problem:?}: {runs:?}"))
        }
        _ => {}
    };
    match problem.merge() {
        Some(_) => problem.observe_merge_by(runs, Ord::cmp, observer).unwrap(),
        None => problem.observe_by(&mut runs[0].as_ref().to_vec(), Ord::cmp, observer),
    }
}

/// Whether to try `problem` on every input of `n` keys. Merges and later keys have the most inputs and
/// the most problems, so their sizes end first.
fn is_tried(problem: Problem, n: u64, has_ties: bool) -> bool {
    let is_plain = problem.model().tie_rule() == TieRule::default() && !has_ties;
    let last = match (problem.capacity(), problem.merge()) {
        (None, _) => up_to(6, 8),
        (_, None) if is_plain => up_to(6, 8),
        _ => up_to(5, 7),
    };
    n <= last && problem.merge() <= Some(n)
}

fn assert_brute_force_agrees(n: u64, inputs: &[Vec<u32>], has_ties: bool) {
    // A K that keeps every key makes a sort, which a few sizes suffice to show.
    let tops = if n <= 4 { 1..n + 2 } else { 1..n };
    let problems = grid(&tops.collect_vec()).into_iter().filter(|&own| is_tried(own, n, has_ties));
    let problems = problems.collect_vec();
    let most_runs = problems.iter().filter_map(|own| own.merge()).max().unwrap_or(0);
    let merges = (1..=most_runs)
        .map(|k| inputs.iter().flat_map(|keys| cuts(keys, k)).collect_vec())
        .collect_vec();
    problems.into_par_iter().for_each(|problem| {
        let counts = match problem.merge() {
            Some(k) => merges[k as usize - 1].iter().map(|runs| run(problem, runs)).collect_vec(),
            None => inputs.iter().map(|keys| run(problem, &[keys])).collect_vec(),
        };
        for problem in PHASES.map(|phase| problem.with_phase(phase).with_ties(has_ties)) {
            let costs = counts.iter().map(|counts| counts.of(problem.phase()));
            let outcome = problem.solver().verify(n).unwrap();
            assert_eq!(outcome.bound.exact(), costs.clone().max(), "{problem:?}, N = {n}");
            assert!(outcome.passed(), "{problem:?}, N = {n}");
            if n <= 4 || (problem.capacity().is_none() && n <= up_to(5, 7)) {
                let search = |goal| Some(problem.solver().search(n, goal).unwrap().cost);
                assert_eq!(search(Goal::Worst), costs.clone().max(), "{problem:?}, N = {n}");
                assert_eq!(search(Goal::Best), costs.min(), "{problem:?}, N = {n}");
            }
        }
    });
}

#[test]
fn every_small_maximum_is_that_of_all_permutations() {
    (0..=up_to(6, 8))
        .for_each(|n| assert_brute_force_agrees(n, &permutations(n).collect_vec(), false));
}

#[test]
fn every_small_maximum_with_ties_is_that_of_all_weak_orderings() {
    (0..=up_to(6, 8)).for_each(|n| assert_brute_force_agrees(n, &weak_orderings(n as usize), true));
}

/// Past the searches, the upper end is arithmetic alone. Few values are what break such sums.
#[test]
fn no_larger_input_passes_its_upper_end_and_ours_costs_the_lower() {
    sampled(32, grid(&[3, 150])).into_par_iter().for_each(|problem| {
        for (n, has_ties) in iproduct!([151, 256], [false, true]) {
            let mut random = fastrand::Rng::with_seed(n);
            let few = |values| (0..n).map(|_| random.u32(..values)).collect_vec();
            let mut rivals = vec![(0..n as u32).collect_vec(), (0..n as u32).rev().collect_vec()];
            rivals.extend([1, 2, 3, 9].into_iter().filter(|_| has_ties).map(few));
            let dealt = |keys: &Vec<u32>| match problem.merge().map(|k| k as usize) {
                Some(k) => (0..k)
                    .map(|run| keys.iter().copied().skip(run).step_by(k).sorted().rev().collect())
                    .collect(),
                None => vec![keys.clone()],
            };
            let counts = rivals.iter().map(|keys| run(problem, &dealt(keys))).collect_vec();
            for problem in PHASES.map(|phase| problem.with_phase(phase).with_ties(has_ties)) {
                let outcome = problem.solver().verify(n).unwrap();
                assert!(outcome.passed(), "{problem:?}, N = {n}");
                let most = counts.iter().map(|counts| counts.of(problem.phase())).max().unwrap();
                assert!(most <= outcome.bound.upper(), "{problem:?}, N = {n}");
            }
        }
    });
}

#[test]
fn no_bracket_is_the_wrong_way_round_at_the_largest_size() {
    grid(&[3, 1 << 40]).into_par_iter().for_each(|problem| {
        for problem in PHASES.map(|phase| problem.with_phase(phase)) {
            let [distinct, tied] = [false, true]
                .map(|ties| problem.with_ties(ties).solver().quick_bound(MAX_SIZE).unwrap());
            for bound in [distinct, tied] {
                assert!(bound.attained() <= Some(bound.upper()), "{problem:?}");
            }
            assert!(distinct.upper() <= tied.upper(), "{problem:?}");
        }
    });
}

#[test]
fn no_operation_of_a_script_passes_its_limit() {
    let libraries = crate::common::libraries().map(Problem::new);
    let queues = grid(&[]).into_iter().chain(libraries).filter(|own| own.model().can_push());
    let orderings = weak_orderings(6);
    queues.collect_vec().into_par_iter().for_each(|problem| {
        let sixth = if problem.model().can_replace() { Replace } else { Push };
        let script = [Push, Push, Push, Push, Push, sixth, Pop, Pop, Pop, Pop, Pop];
        for keys in &orderings {
            let run = problem.run_script(&script, |a, b| keys[a].cmp(&keys[b]), |_| ()).unwrap();
            let is_within = run.outcomes.iter().all(|done| done.cost <= done.limit.unwrap());
            assert!(is_within, "{problem:?}: {keys:?}");
        }
    });
}

/// All keys are equal, so each count follows from the tree's shape. Every push climbs to the root,
/// and every sift goes down the leftmost path and all the way back.
#[test]
fn a_key_that_passes_equal_ones_both_ways_attains_every_limit() {
    let rule = "left,sinks-on,climbs-on".parse().unwrap();
    let problem = Problem::new("libuv".parse::<Model>().unwrap().with_tie_rule(rule));
    let pushes: u32 = (1..=100_u32).map(u32::ilog2).sum();
    let pops: u32 = (2..100_u32).map(|left| (left - 1).ilog2() + 2 * left.ilog2()).sum();
    assert_eq!(
        problem.with_ties(true).solver().bound(100).unwrap().exact(),
        Some((pushes + pops).into())
    );
}
