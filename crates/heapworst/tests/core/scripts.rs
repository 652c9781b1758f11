//! Removing and changing keys, and scripts that start from an array, against a plain multiset.

use heapworst::Operation::{Change, Heapify, Peek, Pop, Push, Remove, Replace};
use heapworst::{
    Cost, Error, Event, Fault, Model, Name, Operation, Order, Plan, Problem, ScriptRun, TieRule,
};
use itertools::{Itertools, iproduct};
use proptest::prelude::*;

use crate::common::{offered, problem, seeded, weak_orderings};

/// Every library and every bare model that runs scripts, the latter under each rule, arity and cost.
fn queues() -> Vec<Problem> {
    let bare = iproduct!(Model::all(), TieRule::all(), [2, 3, 8])
        .filter_map(|(model, rule, arity)| offered(model.with_tie_rule(rule).with_arity(arity)));
    let models = bare.chain(crate::common::libraries()).filter(|own| own.can_push());
    let with_cost = |(model, cost): (Model, Cost)| {
        let problem = offered(Problem::new(model).with_cost(cost))?;
        offered(problem.run_script(&[Push, Pop], |a, b| a.cmp(&b), |_| ())).map(|_| problem)
    };
    iproduct!(models, [Cost::Comparisons, Cost::Swaps]).filter_map(with_cost).collect()
}

fn is_a_heap(model: Model, keys: &[u32]) -> bool {
    (2..=keys.len()).all(|child| {
        let (above, below) = (keys[model.parent(child).unwrap() - 1], keys[child - 1]);
        if model.order() == Order::Max { above >= below } else { above <= below }
    })
}

fn run(
    problem: Problem,
    first: usize,
    script: &[Operation],
    keys: &[u32],
) -> heapworst::Result<ScriptRun> {
    problem.run_plan(Plan::new(script).starting_with(first), |a, b| keys[a].cmp(&keys[b]), |_| ())
}

/// Turns dice into a script that the model can run, its keys, and the sorted keys held after each operation.
fn script_of(
    model: Model,
    start: &[u32],
    dice: &[(usize, usize, u32)],
) -> (Vec<Operation>, Vec<u32>, Vec<Vec<u32>>) {
    let mut held = start.iter().copied().sorted().collect_vec();
    let (mut script, mut keys, mut states) = (vec![Heapify], start.to_vec(), vec![held.clone()]);
    let offers = [
        (Replace, model.can_replace()),
        (Remove, model.can_remove()),
        (Change, model.can_change()),
    ];
    let mut verbs = vec![Push, Push, Pop];
    verbs.extend(offers.into_iter().filter_map(|(verb, can)| can.then_some(verb)));
    for &(verb, place, key) in dice {
        let operation = if held.is_empty() { Push } else { verbs[verb % verbs.len()] };
        match operation {
            Pop | Replace if model.order() == Order::Max => _ = held.pop(),
            Pop | Replace => _ = held.remove(0),
            Remove | Change => keys.push(held.remove(place % held.len())),
            _ => {}
        }
        if matches!(operation, Push | Replace | Change) {
            held.insert(held.partition_point(|&own| own < key), key);
            keys.push(key);
        }
        script.push(operation);
        states.push(held.clone());
    }
    (script, keys, states)
}

proptest! {
    #![proptest_config(seeded(40))]

    /// The states are rebuilt from the events alone, as the pictures rebuild them.
    #[test]
    fn every_state_is_a_heap_of_the_right_keys_and_every_step_keeps_to_its_limit(
        values in prop_oneof![Just(2_u32), Just(6), Just(1000)],
        start in prop::collection::vec(any::<u32>(), 0..40),
        dice in prop::collection::vec(any::<(usize, usize, u32)>(), 0..80),
    ) {
        let start = start.iter().map(|key| key % values).collect_vec();
        let dice = dice.iter().map(|&(verb, place, key)| (verb, place, key % values)).collect_vec();
        for problem in queues() {
            let (script, keys, states) = script_of(problem.model(), &start, &dice);
            let (mut array, mut arrays, mut costs) = (keys.clone(), vec![], vec![]);
            let observer = |event| match event {
                Event::Step { .. } => {
                    arrays.push(array.clone());
                    costs.push(0);
                }
                Event::Compare { .. } => *costs.last_mut().unwrap() += u32::from(problem.cost() == Cost::Comparisons),
                Event::Swap { a, b, .. } => {
                    *costs.last_mut().unwrap() += u32::from(problem.cost() == Cost::Swaps);
                    array.swap(a - 1, b - 1);
                }
                Event::Retire { from, to, .. } | Event::Enter { from, to, .. } => array.swap(from - 1, to - 1),
                _ => unreachable!(),
            };
            let plan = Plan::new(&script).starting_with(start.len());
            let run = problem.run_plan(plan, |a, b| keys[a].cmp(&keys[b]), observer).unwrap();
            arrays.push(array);
            for (after, held) in arrays[1..].iter().zip_eq(&states) {
                let heap = &after[..held.len()];
                assert!(is_a_heap(problem.model(), heap), "{problem:?}: {heap:?}");
                assert_eq!(&heap.iter().copied().sorted().collect_vec(), held, "{problem:?}");
            }
            for (done, counted) in run.outcomes.iter().zip_eq(costs) {
                assert!(done.cost == counted && done.cost <= done.limit.unwrap(), "{problem:?}: {done:?}");
            }
        }
    }
}

/// Every heap of up to 6 keys with ties, every key in it, and every value that it could get.
#[test]
fn the_limit_of_a_removal_or_a_change_is_the_most_that_any_small_heap_costs() {
    let names = [
        "classic",
        "go-heap",
        "libuv",
        "boost",
        "heap-js",
        "dotnet-pq",
        "lucene-10",
        "sedgewick",
        "go-timers-1.19",
        "bottom-up",
    ];
    let with_an_arity = |name| match problem(name).model() {
        model if model.needs_arity() => Problem::new(model.with_arity(4).unwrap()),
        model => Problem::new(model),
    };
    for (problem, n) in iproduct!(names.map(with_an_arity), 1..=6) {
        let model = problem.model();
        // The limit of Boost's change also covers a call that a script does not run.
        let changes = model.can_change() && model.library() != Some("boost");
        let mut heaps = weak_orderings(n);
        heaps.retain(|keys| is_a_heap(model, keys));
        let heaps =
            heaps.iter().map(|keys| keys.iter().map(|key| 2 * key + 1).collect_vec()).collect_vec();
        for operation in [Remove, Change].into_iter().take(1 + usize::from(changes)) {
            let news = if operation == Change { 0..=2 * n as u32 + 2 } else { 0..=0 };
            let outcomes = iproduct!(&heaps, 0..n, news).map(|(heap, at, new)| {
                let keys = [heap, &[heap[at], new][..]].concat();
                run(problem, heap.len(), &[operation], &keys).unwrap().outcomes[0]
            });
            let most = outcomes.max_by_key(|done| done.cost).unwrap();
            assert_eq!(Some(most.cost), most.limit, "{model:?} {operation:?} {n}");
        }
    }
}

/// The counts are those of the book's own `IndexMaxPQ`. Its `delete` tests even the last key against its
/// parent, and its `changeKey` sinks a key that has just climbed.
#[test]
fn sedgewick_removes_and_changes_as_the_books_code_does() {
    let script = [&[Push; 5][..], &[Remove], &[Change; 3], &[Remove; 4]].concat();
    let keys = [9, 5, 7, 1, 2, 2, 1, 10, 10, 0, 5, 6, 0, 7, 6, 9];
    let outcomes = run(problem("sedgewick"), 0, &script, &keys).unwrap().outcomes;
    let costs = outcomes.iter().map(|done| done.cost).collect_vec();
    assert_eq!(costs, [0, 1, 1, 1, 1, 1, 4, 3, 2, 1, 1, 1, 0]);
}

/// `update(handle, value)` compares the new key with the old, and may then sink it from the root to a leaf.
#[test]
fn the_limit_of_boosts_change_covers_both_of_its_calls() {
    let boost = Problem::new(problem("boost").model().with_arity(2).unwrap());
    let done = run(boost, 7, &[Change], &[7, 6, 5, 4, 3, 2, 1, 7, 0]).unwrap().outcomes[0];
    assert_eq!((done.cost, done.limit), (2 + 2, Some(1 + 2 + 2)));
}

#[test]
fn heapify_is_the_build_of_the_librarys_sort() {
    let keys = Vec::from_iter((0..50).map(|index| index * 37 % 23));
    for model in crate::common::libraries().filter(|model| model.can_push()) {
        let (problem, mut sorted) = (Problem::new(model), keys.clone());
        let built = run(problem, keys.len(), &[Heapify], &keys).unwrap();
        assert_eq!(built.total(), problem.count_by(&mut sorted, Ord::cmp).build, "{model:?}");
    }
}

#[test]
fn what_cannot_be_done_is_refused() {
    for (name, operation) in
        [("heapq", Remove), ("rust-pop", Remove), ("libstdc++", Change), ("java-pq", Change)]
    {
        assert!(
            matches!(
                run(problem(name), 1, &[operation], &[1, 1, 1]),
                Err(Error::Unsupported { .. })
            ),
            "{name}"
        );
    }
    assert_eq!(
        run(Problem::default(), 2, &[Pop, Remove], &[9, 5, 9]),
        Err(Error::MissingKey { operation: "remove", number: 2, key: 2 })
    );
    assert_eq!(
        run(Problem::default(), 4, &[], &[9, 5, 7, 6]),
        Err(Error::StartsOutOfOrder { parent: 2, child: 4, order: Order::Max })
    );
}

#[test]
fn a_counterexample_breaks_only_the_faulty_heap() {
    let wide = [16, 256].map(|arity| Problem::new(Model::default().with_arity(arity).unwrap()));
    let removers = queues().into_iter().chain(wide).filter(|own| own.model().can_remove());
    for (problem, &fault) in iproduct!(removers, Fault::ALL) {
        let (found, model) = (problem.counterexample(fault).unwrap(), problem.model());
        assert!(found.pushed.len() <= 3 * model.arity() + 4, "{problem:?}: {found:?}");
        assert!(is_a_heap(model, &found.pushed) && is_a_heap(model, &found.heap));
        assert!(!is_a_heap(model, &found.faulty_heap), "{problem:?}: {found:?}");
        let is_in_order = |keys: &[u32]| keys.is_sorted() || keys.iter().rev().is_sorted();
        assert!(is_in_order(&found.popped) && !is_in_order(&found.faulty_popped));
    }
}

/// MAX-HEAPIFY compares the left child with the parent, and then the right child with the larger.
#[test]
fn clrs_compares_in_the_books_order() {
    for (mut keys, expected) in [([1, 2, 3], [(1, 2), (2, 3)]), ([3, 1, 2], [(1, 2), (1, 3)])] {
        let mut compared = vec![];
        problem("clrs").observe_by(&mut keys, Ord::cmp, |event| {
            if let Event::Compare { a, b, .. } = event {
                compared.push((a, b));
            }
        });
        assert_eq!(compared[..2], expected);
    }
}

/// A script in which each key is sought in a random way. The plain way to find it is to look through the array
/// that the script has left so far.
#[test]
fn the_key_that_is_found_is_the_first_that_a_search_of_the_array_meets() {
    let mut random = fastrand::Rng::with_seed(1);
    let able =
        queues().into_iter().filter(|own| own.model().can_remove() && own.model().can_change());
    for problem in able.step_by(3) {
        let mut keys = Vec::from_iter((0..9).map(|_| random.u32(..4)));
        let mut labels = Vec::from_iter((0..9).map(|_| random.bool().then(|| random.u32(..4))));
        // The label and the arrival that each key has in the heap.
        let mut known = Vec::from_iter(labels.iter().copied().zip(1..));
        let (mut script, mut names, mut heap, mut arrivals) = (vec![], vec![], vec![], 9);
        for step in 0..40 {
            let operation = match heap.len() {
                _ if step == 0 => Heapify,
                0 => Push,
                _ => random
                    .choice([Push, Push, Push, Pop, Peek, Remove, Change, Change, Heapify])
                    .unwrap(),
            };
            let mut expected = None;
            if matches!(operation, Remove | Change) {
                let position = random.usize(..heap.len());
                let (key, way): (usize, _) = (heap[position], random.u8(..5));
                let label = known[key].0.filter(|_| way < 2);
                let name = match way {
                    0 if label.is_some() => Some(Name::Label),
                    2 => Some(Name::Position(position + 1)),
                    3 => Some(Name::Arrival(known[key].1)),
                    _ => None,
                };
                expected = heap.iter().copied().find(|&own| match name {
                    Some(Name::Label) => known[own].0 == label,
                    Some(_) => own == key,
                    None => keys[own] == keys[key] && label.is_none_or(|_| known[own].0 == label),
                });
                names.extend(name.map(|name| (keys.len(), name)));
                keys.push(keys[key]);
                labels.push(label);
                known.push((None, 0));
            }
            if matches!(operation, Push | Change) {
                let label = random.bool().then(|| random.u32(..4));
                arrivals += usize::from(operation == Push);
                known.push(
                    expected
                        .map_or((label, arrivals), |old| (label.or(known[old].0), known[old].1)),
                );
                keys.push(random.u32(..4));
                labels.push(label);
            }
            script.push(operation);
            let plan = Plan::new(&script).starting_with(9).labelled(&labels).naming(&names);
            let run = problem.run_plan(plan, |a, b| keys[a].cmp(&keys[b]), |_| ()).unwrap();
            let done = run.outcomes[step];
            assert_eq!(done.removed(), expected, "{problem:?} {script:?}");
            assert_eq!(done.peeked(), heap.first().copied().filter(|_| operation == Peek));
            heap = run.heap;
        }
    }
}
