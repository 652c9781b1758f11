//! The claims about single sifts and pops, and about running them backwards.

use std::collections::BTreeSet;

use super::evidence::extraction_cost;
use super::{Claim, Evidence};
use crate::formula::{max_credit, sift_max};
use crate::game::{Game, Heap, credit, pull_down, un_fix_heap};
use crate::heap::classic;
use crate::sort::Shape;
use crate::sort::sorted_by_key;
use crate::sort::{each_ordering, fix_heap};
use crate::tree::{children, covers, height, lg, slot};
use crate::{Result, heapsort};

pub(super) fn claims(evidence: &Evidence) -> Result<Vec<Claim>> {
    Ok([sifts(evidence), pops(evidence), decomposition(evidence)].concat())
}

/// Each node with each of its proper descendants.
fn paths(n: usize) -> impl Iterator<Item = (usize, usize)> + Clone {
    let pairs = (1..=n / 2).flat_map(move |i| (2 * i..=n).map(move |j| (i, j)));
    pairs.filter(|&(i, j)| covers(i as u64, j as u64))
}

/// The comparisons of a real sift from `i` that ends at `j`.
fn real_sift(n: usize, i: usize, j: usize) -> u32 {
    let mut keys: Vec<u32> = (1..=n as u32).rev().collect();
    Shape::BINARY.unsift(&mut keys, i, j);
    fix_heap(&mut keys, i).0
}

fn sifts(evidence: &Evidence) -> Vec<Claim> {
    let cases = evidence.heaps(2..=9).flat_map(|h| paths(h.size()).map(move |(i, j)| (h, i, j)));
    let repairs = |heap: &Heap, i, j, store_at| {
        let mut keys = heap.keys().to_vec();
        let stored = pull_down(&mut keys, i, j).map(|key| keys[slot(store_at)] = key);
        fix_heap(&mut keys, i);
        stored.is_ok() && keys == heap.keys()
    };
    vec![
        Claim::always(
            "Subheap Repair Lemma (i)",
            "storing PullDown(i, j) at j is undone by FixHeap(i)",
            "all heaps, N ≤ 9",
            cases.clone(),
            |&(heap, i, j)| repairs(heap, i, j, j),
        )
        .corrected_always("the key is stored at i", cases, |&(heap, i, j)| repairs(heap, i, j, i)),
        Claim::always(
            "Subheap Repair Lemma (ii)",
            "that sift costs 2(⌊lg j⌋ − ⌊lg i⌋ − 1) + #⌊j/2⌋ + #j",
            "all paths, N ≤ 130",
            (2..=130).flat_map(|n| paths(n).map(move |(i, j)| (n as u64, i as u64, j as u64))),
            |&(n, i, j)| {
                let predicted = 2 * (lg(j) - lg(i) - 1) + children(j / 2, n) + children(j, n);
                real_sift(n as usize, i as usize, j as usize) == predicted
            },
        ),
        Claim::always(
            "Subheap Repair Lemma (iii)",
            "the leftmost descendant costs most: ⌊lg N/i⌋ + ⌊lg (N−1)/i⌋",
            "all nodes, N ≤ 130",
            (2..=130).flat_map(|n| (1..=n / 2).map(move |i| (n, i))),
            |&(n, i)| {
                let ends = (i..=n).filter(|&j| covers(i as u64, j as u64));
                let most = ends.map(|j| real_sift(n, i, j)).max();
                let leftmost = real_sift(n, i, i << height(i as u64, n as u64));
                most == Some(leftmost) && leftmost == sift_max(i as u64, n as u64)
            },
        ),
    ]
}

fn pops(evidence: &Evidence) -> Vec<Claim> {
    let moves = evidence.heaps(1..=9).flat_map(|heap| heap.valid_moves().map(move |m| (heap, m)));
    let undo = |heap: &Heap, index| {
        let mut larger = heap.clone();
        larger.un_remove_max(index).ok()?;
        Some((larger.remove_max()?, larger))
    };
    vec![
        Claim::always(
            "Uniqueness and Invertibility Lemmas",
            "RemoveMax undoes each valid move, and ends at its position",
            "all heaps, N ≤ 9",
            moves.clone(),
            |(heap, m)| undo(heap, m.index).is_some_and(|(u, h)| h == **heap && u.index == m.index),
        ),
        Claim::always(
            "RemoveMax Cost Lemma",
            "a move's credit is what its pop costs",
            "all heaps, N ≤ 9",
            moves,
            |(heap, m)| undo(heap, m.index).is_some_and(|(real, _)| real.credit == m.credit),
        ),
        Claim::always(
            "Mapping Theorem",
            "each heap comes from exactly one sequence of pull downs",
            "all permutations, N ≤ 9",
            1..=9,
            |&n| {
                let played = sorted_by_key(evidence.heaps(n..=n), |&heap| heap);
                let mut found = BTreeSet::new();
                each_ordering(n, false, |keys| found.extend(Heap::new(keys.to_vec())));
                found.iter().eq(played)
            },
        ),
        Claim::always(
            "RemoveAll Cost Lemma",
            "emptying a heap costs the credits of its creative sequence",
            "all heaps, N ≤ 10",
            evidence.heaps(2..=10),
            |&heap| {
                let moves = Game::from(heap.clone()).moves().to_vec();
                let credits = moves.iter().zip(1..).filter_map(|(m, n)| credit(n, m.index as u64));
                u128::from(credits.sum::<u32>()) == extraction_cost(heap)
            },
        ),
        Claim::always(
            "Credit Loss Characterization Lemma",
            "just the last level's first node, its sibling nodes, and their parents are lossless",
            "all moves, 2 ≤ N ≤ 300",
            (2..=300_u64).flat_map(|n| (1..=n).map(move |k| (n, k))),
            |&(n, k)| {
                let first = 1 << lg(n);
                let named = k == first || k == first / 2;
                let paired = (k >= first && k / 2 * 2 < n) || (2 * k >= first && 2 * k < n);
                (real_sift(n as usize, 1, k as usize) == max_credit(n)) == (named || paired)
            },
        ),
    ]
}

fn decomposition(evidence: &Evidence) -> Vec<Claim> {
    let rebuilds = |heap: &Heap, mut array: Vec<u32>| {
        let cost = heapsort(&mut array.clone()).build;
        classic::SORT.make_heap(&mut array);
        array == heap.keys() && cost == (evidence.build)(heap.size() as u64)
    };
    let unsifted = |heap: &Heap, mut nodes: std::ops::RangeInclusive<usize>| {
        let mut keys = heap.keys().to_vec();
        nodes.all(|node| un_fix_heap(&mut keys, node).is_ok()) && rebuilds(heap, keys)
    };
    vec![
        Claim::always(
            "Un-building",
            "every heap has an input that is worst for MakeHeap",
            "all heaps, N ≤ 10",
            evidence.heaps(1..=10),
            |&heap| rebuilds(heap, heap.unbuild()),
        ),
        Claim::always(
            "The loops in the decomposition's proof",
            "un-sifting nodes N/2 to N gives that input",
            "all heaps, 2 ≤ N ≤ 9",
            evidence.heaps(2..=9),
            |&heap| unsifted(heap, heap.size() / 2..=heap.size()),
        )
        .corrected_always(
            "un-sift 1 to N/2, then sift N/2 to 1",
            evidence.heaps(2..=9),
            |&heap| unsifted(heap, 1..=heap.size() / 2),
        ),
        Claim::always(
            "Decomposition",
            "Heapsort's maximum is MakeHeap's plus RemoveAll's",
            "all permutations, N ≤ 9",
            1..=9,
            |&n| {
                let (mut build, mut extract, mut total) = (0, 0, 0);
                each_ordering(n, false, |keys| {
                    let counts = heapsort(&mut keys.to_vec());
                    (build, extract) = (build.max(counts.build), extract.max(counts.extract));
                    total = total.max(counts.total());
                });
                total == build + extract && total == evidence.total(n as u64)
            },
        ),
    ]
}
