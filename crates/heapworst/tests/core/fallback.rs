//! Inputs that drive an introsort into its heapsort.

use std::cmp::Ordering;

use heapworst::{Compare, Error, Introsort, Problem, fallback};

use crate::extent::sampled;

fn comparisons(sort: Introsort, keys: &[u32]) -> u128 {
    let (mut keys, mut count) = (keys.to_vec(), 0);
    sort.sort(&mut keys, &mut |a, b| {
        count += 1;
        a.cmp(&b)
    });
    assert!(keys.iter().copied().eq(1..=keys.len() as u32));
    count
}

#[test]
fn the_built_in_sorts_get_their_heaviest_input_exactly() {
    for (sort, model, aim) in
        [(Introsort::Rust, "classic", 490_000), (Introsort::Libstdcxx, "bottom-up", 442_000)]
    {
        let sizes = sampled(6, (0..60).map(|step| 100 + 2900 * step / 59));
        for n in sizes.into_iter().chain([10_000]) {
            let found = fallback(n, |items, compare| sort.sort(items, compare)).unwrap();
            assert_eq!(
                (found.model.name(), found.total),
                (model, comparisons(sort, &found.keys)),
                "N = {n}"
            );
            assert_eq!(
                Some(found.fallback),
                Problem::new(found.model).bound(found.range).unwrap().attained(),
                "N = {n}"
            );
            assert!(n < 10_000 || found.total >= aim, "{sort:?}: {}", found.total);
        }
    }
}

/// A small introsort. If it `has_bug`, its heapsort forgets the last parent.
fn introsort(items: &mut [u32], depth: u32, has_bug: bool, compare: Compare) {
    let len = items.len();
    if len > 16 && depth == 0 {
        let mut sift = |heap: &mut [u32], mut node: usize| {
            while 2 * node + 1 < heap.len() {
                let left = 2 * node + 1;
                let child = left
                    + usize::from(
                        left + 1 < heap.len() && compare(heap[left], heap[left + 1]).is_lt(),
                    );
                if compare(heap[node], heap[child]).is_ge() {
                    break;
                }
                heap.swap(node, child);
                node = child;
            }
        };
        (0..len / 2 - usize::from(has_bug)).rev().for_each(|node| sift(items, node));
        for end in (1..len).rev() {
            items.swap(0, end);
            sift(&mut items[..end], 0);
        }
    } else if len > 1 {
        let mut three = [0, len / 2, len - 1];
        three.sort_by(|&a, &b| compare(items[a], items[b]));
        items.swap(three[1], len - 1);
        let mut cut = 0;
        for at in 0..len - 1 {
            if compare(items[at], items[len - 1]).is_lt() {
                items.swap(at, cut);
                cut += 1;
            }
        }
        items.swap(cut, len - 1);
        introsort(&mut items[..cut], depth.saturating_sub(1), has_bug, compare);
        introsort(&mut items[cut + 1..], depth.saturating_sub(1), has_bug, compare);
    }
}

#[test]
fn the_input_finds_a_bug_in_the_heapsort_that_random_ones_miss() {
    let sorts = |mut keys: Vec<u32>, has_bug| {
        introsort(&mut keys, 20, has_bug, &mut |a, b| a.cmp(&b));
        keys.is_sorted()
    };
    let fixture =
        fallback(1000, |items, compare| introsort(items, 20, false, compare)).unwrap().keys;
    assert!(sorts(fixture.clone(), false) && !sorts(fixture, true));
    for seed in 0..200 {
        let mut keys = Vec::from_iter(0..1000);
        fastrand::Rng::with_seed(seed).shuffle(&mut keys);
        assert!(sorts(keys, true));
    }
}

#[test]
fn a_comparator_that_asks_twice_leads_to_the_same_heapsort() {
    for sort in [Introsort::Rust, Introsort::Libstdcxx] {
        let once = fallback(1000, |items, compare| sort.sort(items, compare)).unwrap();
        let twice = fallback(1000, |items, compare| {
            sort.sort(items, &mut |a, b| {
                if compare(a, b).is_lt() { Ordering::Less } else { compare(b, a).reverse() }
            })
        });
        let twice = twice.unwrap();
        assert_eq!((twice.model, twice.range, twice.shortfall), (once.model, once.range, 0));
        let (mut keys, mut calls) = (twice.keys, 0);
        sort.sort(&mut keys, &mut |a, b| {
            calls += if a < b { 1 } else { 2 };
            a.cmp(&b)
        });
        assert_eq!(twice.total, calls);
    }
}

/// A heapsort whose sift meets the left child, and then the winner meets the right, under a
/// quicksort that gives up after `depth` partitions.
fn textbook_introsort(items: &mut [u32], depth: u32, compare: Compare) {
    if items.len() < 2 {
        return;
    }
    if depth > 0 {
        let (last, mut cut) = (items.len() - 1, 0);
        items.swap(last / 2, last);
        for at in 0..last {
            if compare(items[at], items[last]).is_lt() {
                items.swap(at, cut);
                cut += 1;
            }
        }
        items.swap(cut, last);
        textbook_introsort(&mut items[..cut], depth - 1, compare);
        return textbook_introsort(&mut items[cut + 1..], depth - 1, compare);
    }
    let mut sift = |heap: &mut [u32], mut node: usize| loop {
        let mut largest = node;
        for child in (2 * node + 1..heap.len()).take(2) {
            if compare(heap[child], heap[largest]).is_gt() {
                largest = child;
            }
        }
        if largest == node {
            break;
        }
        heap.swap(node, largest);
        node = largest;
    };
    (0..items.len() / 2).rev().for_each(|node| sift(items, node));
    for end in (1..items.len()).rev() {
        items.swap(0, end);
        sift(&mut items[..end], 0);
    }
}

#[test]
fn a_heapsort_in_the_order_of_clrs_is_found_under_any_limit_on_the_depth() {
    for (n, depth) in [(300, 16), (1000, 18), (1001, 45), (5000, 24)] {
        let found =
            fallback(n, |items, compare| textbook_introsort(items, depth, compare)).unwrap();
        assert_eq!((found.model.name(), found.is_sorted), ("classic", Some(true)));
        assert!(found.range > n / 2, "N = {n}: {}", found.range);
        assert_eq!(found.fallback, heapworst::bound(found.range).unwrap().total(), "N = {n}");
    }
}

#[test]
fn a_sound_sort_with_another_fallback_is_not_called_quadratic() {
    let found = fallback(1000, |items, compare| {
        let mut rest = &mut items[..];
        for _ in 0..40 {
            let pivot = rest[rest.len() / 2];
            let cut = itertools::partition(rest.iter_mut(), |&item| {
                item == pivot || compare(item, pivot).is_lt()
            });
            let (low, high) = rest.split_at_mut(cut);
            low.sort_by(|&a, &b| compare(a, b));
            rest = high;
            if rest.is_empty() {
                return;
            }
        }
        rest.sort_by(|&a, &b| compare(a, b));
    });
    assert_eq!(found, Err(Error::NoFallback));
}

#[test]
fn keys_that_are_left_out_of_order_are_noticed() {
    let is_sorted = |finish: fn(&mut [u32], Vec<u32>)| {
        let sort = |items: &mut [u32], compare: Compare| {
            let mut copy = items.to_vec();
            Introsort::Rust.sort(&mut copy, compare);
            finish(items, copy);
        };
        fallback(200, sort).unwrap().is_sorted
    };
    assert_eq!(is_sorted(|items, sorted| items.copy_from_slice(&sorted)), Some(true));
    assert_eq!(is_sorted(|items, sorted| items[1..].copy_from_slice(&sorted[..199])), Some(false));
    assert_eq!(is_sorted(|_, _| ()), None);
}

#[test]
fn other_sorts_are_told_apart() {
    let merging = fallback(1000, |items, compare| {
        let mut runs = Vec::from_iter(items.iter().map(|&item| vec![item]));
        while let [first, second, ..] = &runs[..] {
            let merged = itertools::merge_join_by(first, second, |&&a, &&b| compare(a, b).is_lt())
                .map(|item| *item.into_inner());
            let merged = merged.collect();
            runs.drain(..2);
            runs.push(merged);
        }
    });
    assert_eq!(merging, Err(Error::NoFallback));
    assert_eq!(
        fallback(2000, |items, compare| introsort(items, u32::MAX, false, compare)),
        Err(Error::Quadratic)
    );
    assert_eq!(
        fallback(50, |_, compare| while compare(0, 1) != Ordering::Equal {}),
        Err(Error::Quadratic)
    );
    let mut random = fastrand::Rng::with_seed(1);
    let shuffling = fallback(1000, |items, compare| {
        random.shuffle(items);
        Introsort::Rust.sort(items, compare);
    });
    assert_eq!(shuffling, Err(Error::NotDeterministic));
    for n in 0..=12 {
        assert_eq!(
            fallback(n, |items, compare| Introsort::Libstdcxx.sort(items, compare)),
            Err(Error::NoFallback)
        );
    }
}
