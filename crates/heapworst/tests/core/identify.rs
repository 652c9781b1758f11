//! The nearest model, and holding a heap to one.

use heapworst::{Error, Identification, Order, Problem, Reply, Sought};
use rayon::prelude::*;

use crate::common::problem;

fn identified(sought: Sought, count: impl Fn(&[u32]) -> u128) -> Identification {
    let reply = |keys: &Vec<u32>| Reply::counted(count(keys) as u64);
    sought.identify::<Error>(|probes, _| Ok(probes.iter().map(reply).collect())).unwrap()
}

fn cost(heap: Problem, keys: &[u32]) -> u128 {
    heap.count_by(&mut keys.to_vec(), Ord::cmp).total()
}

#[test]
fn wasted_comparisons_of_any_kind_leave_the_nearest_model_the_right_one() {
    let heap = problem("go-heap");
    let wastes: [fn(u128, &[u32]) -> u128; 5] = [
        |_, keys| keys.len() as u128,
        |_, keys| 5 * keys.len() as u128 / 2,
        |_, keys| keys.windows(2).filter(|pair| pair[0] < pair[1]).count() as u128,
        |cost, _| cost / 2,
        |cost, _| cost,
    ];
    wastes.par_iter().enumerate().for_each(|(number, waste)| {
        let found =
            identified(Sought::SortOrTop, |keys| cost(heap, keys) + waste(cost(heap, keys), keys));
        let (model, gap) = (found.problem.model(), found.difference.unwrap().gap);
        let nearest = (model.name(), model.order(), model.arity(), found.problem.is_pushed());
        assert_eq!(nearest, ("classic", Order::Min, 2, false), "waste {number}");
        assert_eq!(
            (gap.per_pop, gap.is_close),
            [(1, true), (0, false), (0, true), (0, false), (0, false)][number]
        );
    });
}

#[test]
fn code_that_is_no_heap_is_not_called_close() {
    let found = identified(Sought::SortOrTop, |keys| (keys.len() * keys.len()) as u128 / 2);
    assert!(!found.difference.unwrap().gap.is_close);
}

#[test]
fn a_heap_that_is_held_to_a_model_must_have_its_tie_rule_too() {
    let (heapq, pushed) = (problem("heapq"), problem("heapq").with_push(true).unwrap());
    let held = |to, heap| identified(Sought::Model(to, false), |keys| cost(heap, keys));
    assert_eq!((held(heapq, pushed).difference, held(heapq, pushed).problem), (None, pushed));
    assert!(held(pushed, heapq).difference.is_some());
    let drifted = held(heapq, heapq.with_tie_rule("right,climbs-on".parse().unwrap()));
    assert!(!itertools::Itertools::all_unique(&mut drifted.difference.unwrap().keys.iter()));
    assert_eq!(drifted.tie_rule, "right,climbs-on".parse().ok());
}
