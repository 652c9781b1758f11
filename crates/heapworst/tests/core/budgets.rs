//! Budgets, against brute force and against counts that were recorded in the real libraries.

use heapworst::{Error, Loop, MAX_SIZE, Model, Order, Problem, TieRule};
use itertools::{Itertools, iproduct};
use rayon::prelude::*;

use crate::common::{libraries, list, number, offered, problem, records, weak_orderings};
use crate::extent::sampled;

/// Each way that `open` accepts when it is asked for, apart from what `ways` lists.
fn accepted_ways(open: Problem) -> Vec<Problem> {
    let filled =
        [false, true].into_iter().filter_map(|is_pushed| offered(open.with_push(is_pushed)));
    let loops = |own: Problem| match open.capacity() {
        Some(_) => Loop::ALL.iter().filter_map(|&kind| offered(own.with_loop(kind))).collect(),
        None => vec![own],
    };
    filled.flat_map(loops).collect()
}

/// The most that any few keys cost in `way`. A merge has two runs, of any lengths, and either kind of key.
fn by_brute_force(way: Problem, own_rule: TieRule, inputs: &[Vec<u32>]) -> u128 {
    if way.merge().is_none() {
        let costs = inputs.iter().map(|keys| way.count_by(&mut keys.clone(), Ord::cmp).total());
        return costs.max().unwrap();
    }
    let rules = [own_rule, "by-run".parse().unwrap()].map(|rule| way.with_tie_rule(rule));
    let merges = iproduct!(rules, inputs, 1..inputs[0].len())
        .filter_map(|(way, keys, cut)| way.merge_by(&[&keys[..cut], &keys[cut..]], Ord::cmp).ok());
    merges.map(|counts| counts.total()).max().unwrap()
}

#[test]
fn a_small_budget_is_the_most_that_any_keys_cost_in_any_way() {
    let inputs = weak_orderings(6);
    sampled(2, libraries()).into_par_iter().for_each(|library| {
        let sort = Problem::new(library);
        for open in [Ok(sort), sort.with_top(3), sort.with_merge(2)].into_iter().filter_map(offered)
        {
            let costs = accepted_ways(open).into_iter();
            let most = costs.map(|way| by_brute_force(way, library.tie_rule(), &inputs)).max();
            assert_eq!(open.solver().budget(6).ok(), most, "{open:?}");
        }
    });
}

#[test]
fn each_choice_that_is_made_leaves_fewer_ways() {
    let count = |problem: heapworst::Result<Problem>| problem.unwrap().ways().unwrap().len();
    let merge = problem("heapq").with_merge(8).unwrap();
    assert_eq!(count(Ok(merge)), 2 * 2 * 2);
    assert_eq!(count(merge.with_push(false)), 2 * 2);
    assert_eq!(count(merge.with_loop(Loop::Replace)), 2 * 2);
    assert_eq!(count(Ok(merge.with_tie_rule(TieRule::default()))), 2 * 2);
    assert_eq!(count(problem("heapq").with_top(8)), 2 * 3);
    for name in ["heapq.merge", "guava", "kmerge", "classic", "bottom-up"] {
        assert_eq!(count(problem(name).with_merge(8)), 1, "{name}");
    }
}

#[test]
fn a_bare_model_leaves_nothing_open() {
    for (model, n) in iproduct!(Model::all(), [0, 5, 1000, MAX_SIZE]) {
        let bare = Problem::new(model);
        let tied = bare.with_ties(true).solver().quick_bound(n).unwrap();
        assert_eq!(bare.solver().budget(n), Ok(tied.upper()), "{model:?}, N = {n}");
    }
}

/// No input of these sizes could be made.
#[test]
fn every_library_has_a_budget_at_the_largest_size() {
    for sort in libraries().map(Problem::new) {
        let workloads = [Ok(sort), sort.with_top(1 << 40), sort.with_merge(1 << 40)];
        for own in workloads.into_iter().filter_map(offered) {
            assert!(own.budget(MAX_SIZE).unwrap() >= own.quick_bound(MAX_SIZE).unwrap().upper());
        }
    }
}

#[test]
fn a_library_without_a_default_arity_answers_nothing_until_it_has_one() {
    let boost = problem("boost");
    let refusals = [
        boost.bound(9).err(),
        boost.budget(9).err(),
        boost.keys(9).err(),
        boost.solver().census(4).err(),
        boost.solver().count_by(&mut [1, 2], Ord::cmp).err(),
        boost.with_merge(1).unwrap().merge_by(&[[1]], Ord::cmp).err(),
        boost.run_script(&[], |a, b| a.cmp(&b), |_| ()).err(),
    ];
    assert!(refusals.iter().all(|own| *own == Some(Error::NoArity { name: "boost" })));
}

/// The way that a driver's arguments name, as in `push top 4 pop-push left`.
fn recorded_way(name: &str, arguments: &str) -> Problem {
    let (filling, work, k, kind, rule) = arguments.split(' ').collect_tuple().unwrap();
    let sort = Problem::new(problem(name).model().with_order(Order::Min));
    let (sort, k) = (sort.with_push(filling == "push").unwrap(), k.parse().unwrap());
    let Some(&kind) = Loop::ALL.iter().find(|own| own.name() == kind) else { return sort };
    let later = if work == "top" { sort.with_top(k) } else { sort.with_merge(k) };
    let later = later.unwrap().with_loop(kind).unwrap();
    // Any rule but that is the library's own, which is under test.
    if rule == "by-run" && name != "guava" {
        later.with_tie_rule(rule.parse().unwrap())
    } else {
        later
    }
}

#[test]
fn libraries_reproduce_their_recorded_counts_in_every_way() {
    let mut checked = 0;
    for (case, name, counts) in records(include_str!("../data/way-counts.jsonl")) {
        let keys: Vec<u32> = list(&case["keys"]);
        let runs = Vec::from_iter(case["runs"].as_array().unwrap().iter().map(list::<u32>));
        for (arguments, count) in counts.as_object().unwrap() {
            let way = recorded_way(&name, arguments);
            let counts = match way.merge() {
                Some(_) => way.merge_by(&runs, Ord::cmp).unwrap(),
                None => way.count_by(&mut keys.clone(), Ord::cmp),
            };
            assert_eq!(counts.total(), number(count), "{name} {arguments}: {keys:?}");
            checked += 1;
        }
    }
    assert_eq!(checked, 6 * 170);
}

#[test]
fn each_library_that_is_called_recorded_has_records() {
    let files = [
        include_str!("../data/library-counts.jsonl"),
        include_str!("../data/tie-counts.jsonl"),
        include_str!("../data/way-counts.jsonl"),
    ];
    for library in libraries().filter(|own| own.evidence() == Some(heapworst::Evidence::Recorded)) {
        let field = format!("\"{}\":", library.library().unwrap());
        assert!(files.iter().any(|file| file.contains(&field)), "{field}");
    }
}
