//! Inputs that drive an introsort into its heapsort.

use std::cmp::Ordering;

use heapworst::{Compare, Error, Introsort, Problem, fallback};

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
fn the_built_in_sorts_get_their_heaviest_pattern_exactly() {
    for (sort, model, aim) in
        [(Introsort::Rust, "classic", 490_000), (Introsort::Libstdcxx, "bottom-up", 442_000)]
    {
        for n in (0..60).map(|step| 100 + 2900 * step / 59).chain([10_000]) {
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
