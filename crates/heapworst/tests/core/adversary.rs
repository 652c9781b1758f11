//! Heavy inputs for code that follows no model.

use std::cmp::Ordering;
use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use heapworst::{Adversary, Attack, Compare, Error, HeavyInput, Introsort, adversary};
use itertools::Itertools;

use crate::common::problem;

type Code = fn(&mut [u32], Compare);

/// Dutton's.
pub fn weak_heapsort(heap: &mut [u32], compare: Compare) {
    let mut flips = vec![0; heap.len()];
    let mut join = |heap: &mut [u32], flips: &mut [usize], above: usize, node: usize| {
        if compare(heap[above], heap[node]).is_lt() {
            heap.swap(above, node);
            flips[node] ^= 1;
        }
    };
    for node in (1..heap.len()).rev() {
        let mut top = node;
        while top % 2 == flips[top / 2] {
            top /= 2;
        }
        join(heap, &mut flips, top / 2, node);
    }
    for end in (2..heap.len()).rev() {
        heap.swap(0, end);
        let left = |node: &usize| Some(2 * node + flips[*node]).filter(|&child| child < end);
        let path = std::iter::successors(Some(1), left).collect_vec();
        path.into_iter().rev().for_each(|node| join(heap, &mut flips, 0, node));
    }
}

fn min_max_heapsort(heap: &mut [u32], compare: Compare) {
    let mut sink = |heap: &mut [u32], mut node: usize| {
        let wanted =
            if (node + 1).ilog2().is_multiple_of(2) { Ordering::Less } else { Ordering::Greater };
        while 2 * node + 1 < heap.len() {
            let mut beats = |heap: &[u32], a: usize, b: usize| match wanted {
                Ordering::Less => compare(heap[a], heap[b]).is_lt(),
                _ => compare(heap[b], heap[a]).is_lt(),
            };
            let rivals = [2 * node + 2].into_iter().chain(4 * node + 3..4 * node + 7);
            let rivals = rivals.filter(|&rival| rival < heap.len());
            let best =
                rivals.fold(
                    2 * node + 1,
                    |best, rival| if beats(heap, rival, best) { rival } else { best },
                );
            if !beats(heap, best, node) {
                return;
            }
            heap.swap(best, node);
            if best < 4 * node + 3 {
                return;
            }
            if beats(heap, (best - 1) / 2, best) {
                heap.swap((best - 1) / 2, best);
            }
            node = best;
        }
    };
    (0..heap.len()).rev().for_each(|node| sink(heap, node));
    for end in (1..heap.len()).rev() {
        heap.swap(0, end);
        sink(&mut heap[..end], 0);
    }
}

fn pairing_heapsort(items: &mut [u32], compare: Compare) {
    let mut children = vec![vec![]; items.len()];
    let mut meld = |children: &mut [Vec<usize>], a: usize, b: usize| {
        let (winner, loser) = if compare(items[b], items[a]).is_lt() { (b, a) } else { (a, b) };
        children[winner].push(loser);
        winner
    };
    let mut root = (0..children.len()).reduce(|root, next| meld(&mut children, root, next));
    while let Some(popped) = root {
        let orphans = std::mem::take(&mut children[popped]);
        let paired =
            |pair: &[usize]| pair.iter().copied().reduce(|old, new| meld(&mut children, new, old));
        let pairs = orphans.rchunks(2).filter_map(paired).collect_vec();
        root = pairs.into_iter().rev().reduce(|rest, pair| meld(&mut children, pair, rest));
    }
}

fn quicksort(items: &mut [u32], compare: Compare) {
    let Some(last) = items.len().checked_sub(1) else { return };
    let mut three = [0, last / 2, last];
    three.sort_by(|&a, &b| compare(items[a], items[b]));
    items.swap(three[1], last);
    let pivot = items[last];
    let mut cut = 0;
    for at in 0..last {
        if compare(items[at], pivot).is_lt() {
            items.swap(at, cut);
            cut += 1;
        }
    }
    items.swap(cut, last);
    quicksort(&mut items[..cut], compare);
    quicksort(&mut items[cut + 1..], compare);
}

fn merge_sort(items: &mut [u32], compare: Compare) {
    if items.len() > 1 {
        let (left, right) = items.split_at_mut(items.len() / 2);
        merge_sort(left, compare);
        merge_sort(right, compare);
        let merged = left.iter().merge_by(&*right, |&&a, &&b| compare(a, b).is_lt());
        let merged = merged.copied().collect_vec();
        items.copy_from_slice(&merged);
    }
}

fn comparisons(mut code: impl FnMut(&mut [u32], Compare), keys: &[u32]) -> u128 {
    let mut count = 0;
    code(&mut keys.to_vec(), &mut |a, b| {
        count += 1;
        a.cmp(&b)
    });
    count
}

/// Also holds the result to a run of the test's own.
fn found_by(adversary: Adversary, mut code: impl FnMut(&mut [u32], Compare)) -> HeavyInput {
    let found = adversary.heavy_input(|referee| referee.run(&mut code)).unwrap();
    assert!(found.keys.iter().copied().sorted().eq(1..=found.keys.len() as u32));
    assert_eq!(found.total, comparisons(code, &found.keys));
    assert!(
        found.tried.iter().all(|&(_, total)| total <= found.total) && found.random <= found.total
    );
    found
}

fn quickly(n: u64) -> Adversary<'static> {
    Adversary::new(n).with_effort(0.05)
}

/// The aims are what a learner of the same kind reached with 2.7 times the comparisons.
#[test]
fn it_learns_heavy_inputs_for_other_kinds_of_heap() {
    for (code, aim) in [(min_max_heapsort as Code, 29_131), (pairing_heapsort, 13_621)] {
        let found = found_by(Adversary::new(1000), code);
        assert!(found.total >= aim, "{:?} gave {}", found.tried, found.total);
        assert_eq!(found.is_quadratic, Some(false));
    }
}

/// The maximum of weak heapsort is Edelkamp and Wegener's, and that of merge sort is OEIS A001855.
#[test]
fn it_reaches_the_exact_maxima_of_weak_heapsort_and_merge_sort() {
    for n in [9_u64, 100, 1000] {
        let k = u64::from(n.next_power_of_two().ilog2());
        assert_eq!(found_by(quickly(n), weak_heapsort).total, (n * k + n - (1 << k) - k).into());
        assert_eq!(found_by(quickly(n), merge_sort).total, (n * k + 1 - (1 << k)).into());
    }
}

#[test]
fn it_reaches_what_brute_force_does_at_small_sizes() {
    for code in [quicksort, min_max_heapsort, pairing_heapsort] {
        for n in 0..=7 {
            let all = (1..=n).permutations(n as usize).map(|keys| comparisons(code, &keys));
            assert_eq!(Some(found_by(Adversary::new(n.into()), code).total), all.max(), "N = {n}");
        }
    }
}

#[test]
fn code_that_follows_a_model_gets_that_models_input() {
    let pushed = problem("heapq").with_push(true).unwrap();
    let tops = [problem("libstdc++").with_top(20), pushed.with_top(300)].map(Result::unwrap);
    for heap in [problem("classic"), pushed, problem("dotnet-pq")].into_iter().chain(tops) {
        let code =
            |items: &mut [u32], compare: Compare| _ = heap.count_by(items, |&a, &b| compare(a, b));
        let found = found_by(quickly(1000), code);
        assert!(Some(found.total) >= heap.bound(1000).unwrap().attained(), "{heap:?}");
    }
}

#[test]
fn so_does_code_that_only_wastes_comparisons() {
    let wasteful = |items: &mut [u32], compare: Compare| {
        items.windows(2).for_each(|pair| _ = compare(pair[0], pair[1]));
        heapworst::heapsort_by(items, |&a, &b| compare(a, b));
    };
    assert_eq!(found_by(quickly(500), wasteful).total, 7953 + 499);
}

#[test]
fn an_introsort_gets_at_least_the_input_of_fallback_and_is_not_called_quadratic() {
    for n in [100, 300, 1000] {
        let sort = |items: &mut [u32], compare: Compare| Introsort::Libstdcxx.sort(items, compare);
        let found = found_by(quickly(n), sort);
        assert!(found.total >= heapworst::fallback(n, sort).unwrap().total);
        assert_eq!(found.is_quadratic, Some(false));
    }
}

#[test]
fn a_quicksort_without_a_fallback_is_shown_to_be_quadratic() {
    let found = found_by(quickly(2000), quicksort);
    assert!(
        found.total >= 2000 * 2000 / 4 && found.is_quadratic == Some(true),
        "{:?}",
        found.tried
    );
    assert_eq!(found_by(quickly(50), quicksort).is_quadratic, None);
}

#[test]
fn it_takes_ten_thousand_keys() {
    let found = found_by(quickly(10_000), pairing_heapsort);
    assert!(found.attack == Attack::Learnt && found.total > found.random * 105 / 100);
}

#[test]
fn a_seed_repeats_its_input_and_another_varies_it() {
    let keys = |seed| found_by(quickly(200).with_seed(seed), min_max_heapsort).keys;
    assert!(keys(1) == keys(1) && keys(1) != keys(2));
}

#[test]
fn its_progress_only_rises_and_it_can_be_cancelled() {
    let (seen, is_cancelled) = (Mutex::new(vec![]), AtomicBool::new(false));
    let progress = |done, total| {
        seen.lock().unwrap().push(100 * done / total);
        is_cancelled.store(10 * done > 9 * total, Relaxed);
    };
    let watched = quickly(200).reporting_to(&progress).cancelled_by(&is_cancelled);
    assert_eq!(watched.heavy_input(|referee| referee.run(min_max_heapsort)), Err(Error::Cancelled));
    let seen = seen.into_inner().unwrap();
    assert!(seen.is_sorted() && seen.iter().dedup().count() > 20);
}

#[test]
fn code_that_cannot_be_steered_is_refused() {
    let mut random = fastrand::Rng::with_seed(1);
    let shuffling = adversary(1000, |items, compare| {
        random.shuffle(items);
        quicksort(items, compare);
    });
    assert_eq!(shuffling, Err(Error::NotDeterministic));
    let endless = adversary(50, |_, compare| while compare(0, 1) != Ordering::Equal {});
    assert_eq!(endless, Err(Error::Endless { n: 50 }));
    assert_eq!(
        adversary(50, |_, compare| _ = compare(0, 50)),
        Err(Error::NoSuchItem { item: 50, n: 50 })
    );
    assert!(matches!(adversary(30_001, quicksort), Err(Error::TooLarge { .. })));
    for effort in [0.0, -1.0, f64::NAN, f64::INFINITY] {
        let found = quickly(9).with_effort(effort).heavy_input(|referee| referee.run(quicksort));
        assert_eq!(found, Err(Error::BadEffort));
    }
}
