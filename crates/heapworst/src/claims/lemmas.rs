//! The lemmas behind the proof that `win(N)` is optimal.

use super::{Claim, Evidence};
use crate::game::{Game, Heap};
use crate::tree::lg;

pub(super) fn claims(evidence: &Evidence) -> Vec<Claim> {
    [
        vec![pq(evidence), diagram(evidence, Diagram::relations)],
        lossless_runs(evidence),
        worst_heaps(evidence),
    ]
    .concat()
}

/// Every heap that `moves` lossless moves can reach from `heap`, with the keys pulled.
fn lossless(heap: &Heap, moves: usize) -> Vec<(Heap, Vec<u32>)> {
    (0..moves).fold(vec![(heap.clone(), vec![])], |reached, _| {
        let longer = reached.iter().flat_map(|(heap, pulls)| {
            heap.valid_moves().filter(|next| next.loss == 0).filter_map(|next| {
                let mut heap = heap.clone();
                heap.un_remove_max(next.index).ok()?;
                Some((heap, [pulls, &[next.key][..]].concat()))
            })
        });
        longer.collect()
    })
}

/// Whether `moves` lossless moves in a row can be played on `heap`.
fn admits(heap: &Heap, moves: usize) -> bool {
    moves == 0 || lossless(heap, 1).iter().any(|(next, _)| admits(next, moves - 1))
}

fn first_of_last_level(heap: &Heap) -> u32 {
    heap.at(1 << lg(heap.size() as u64))
}

/// The loss of the moves that lead from the residue of `size` keys to `heap`, and that residue.
fn since(heap: &Heap, size: usize) -> (u32, Heap) {
    let mut residue = heap.clone();
    let undone = (size..heap.size()).filter_map(|_| residue.remove_max());
    (undone.map(|undone| undone.loss).sum(), residue)
}

fn pq(evidence: &Evidence) -> Claim {
    let complete = evidence.heaps(3..=3).chain(evidence.heaps(7..=7));
    let cases = complete.flat_map(|heap| {
        let (leaves, cap) = (&heap.keys()[heap.size() / 2..], first_of_last_level(heap));
        let pairs = leaves.iter().flat_map(move |&p| leaves.iter().map(move |&q| (p, q)));
        // Bit i of `order` reverses the i-th pair of pulls. The first pair is never reversed.
        let orders = (0..1_u32 << heap.size().div_ceil(2)).step_by(2);
        let pairs = pairs.filter(move |&(p, q)| p < q && q <= cap);
        pairs.flat_map(move |(p, q)| orders.clone().map(move |order| (heap, p, q, order)))
    });
    let mut longest = 0;
    Claim::always(
        "pq Lemma",
        "pulling p and q in pairs loses only at the second move, and there 1 unless q is the cap",
        "all complete heaps, N = 3, 7, while the moves are valid",
        cases,
        |&(heap, p, q, order)| {
            let mut game = Game::from(heap.clone());
            let keys = (0..=heap.size()).map(|i| [p, q][(i ^ (order as usize >> (i / 2))) & 1]);
            let losses: Vec<_> = keys.map_while(|key| Some(game.pull(key).ok()?.loss)).collect();
            longest = longest.max(losses.len());
            let expected = |i| u32::from(i == 2 && first_of_last_level(heap) > q);
            losses.len() >= 2 && losses.into_iter().zip(1..).all(|(loss, i)| loss == expected(i))
        },
    )
    .fails_if(longest < 8, "none fills the level below 7 keys")
}

/// A worst-case heap H and a heap G of its size, with their residues of one smaller size.
struct Diagram {
    same_residue: bool,
    /// Whether G, H's residue and G's residue are worst-case heaps.
    g_is: bool,
    h_was: bool,
    g_was: bool,
    /// The losses since the residues.
    h_loss: u32,
    g_loss: u32,
}

impl Diagram {
    fn relations(self) -> [(bool, bool); 4] {
        let Self { same_residue, g_is, h_was, g_was, h_loss, g_loss } = self;
        [
            (same_residue, h_loss <= g_loss),
            (g_was && h_loss >= g_loss, h_was && g_is && h_loss == g_loss),
            (g_was && !h_was && g_loss <= 1, g_is),
            (g_was && !g_is && g_loss <= 1, h_was && h_loss == 0),
        ]
    }
}

fn diagram<const K: usize>(
    evidence: &Evidence,
    relations: fn(Diagram) -> [(bool, bool); K],
) -> Claim {
    let small = evidence
        .worst(3..=8)
        .flat_map(|h| evidence.heaps(h.size()..=h.size()).map(move |g| (h, g)));
    // Below 13 keys a worst-case heap and its residues are lossless, so the last two relations
    // cannot fail. At 13, G is a worst-case heap or any heap two moves on from one.
    let sample = || evidence.worst(13..=13).step_by(40);
    let games = evidence.worst(11..=11).map(|heap| Game::from(heap.clone()));
    let games: Vec<_> = games.flat_map(|game| game.successors().collect::<Vec<_>>()).collect();
    let games: Vec<_> = games.iter().flat_map(Game::successors).collect();
    let others = || sample().chain(games.iter().map(Game::heap));
    let pairs = small.chain(sample().flat_map(|h| others().map(move |g| (h, g))));
    Claim::implications(
        "Diagram Lemma",
        "four relations between a worst-case heap, another heap and their residues",
        "all pairs, N ≤ 8; a sample, N = 13",
        pairs.flat_map(|(h, g)| (2..h.size()).map(move |m| (h, g, m))),
        |&(h, g, m)| {
            let ((h_loss, h_residue), (g_loss, g_residue)) = (since(h, m), since(g, m));
            let [g_is, h_was, g_was] = [g, &h_residue, &g_residue].map(|x| evidence.is_worst(x));
            let same_residue = g_residue == h_residue;
            relations(Diagram { same_residue, g_is, h_was, g_was, h_loss, g_loss })
        },
    )
}

fn lossless_runs(evidence: &Evidence) -> Vec<Claim> {
    let of_sizes = |a, b| evidence.heaps(a..=a).chain(evidence.heaps(b..=b));
    let to_complete =
        |heap| lossless(heap, (2 << lg(Heap::size(heap) as u64 + 1)) - 1 - heap.size());
    vec![
        Claim::always(
            "The limit on lossless runs",
            "a leaf j that is less than one of the last two keys allows at most 2j − N of them",
            "all heaps, N = 5, 9",
            of_sizes(5, 9).flat_map(|heap| {
                let n = heap.size();
                let blocks = move |&j: &usize| heap.at(j) < heap.at(n).max(heap.at(n - 1));
                (n / 2..n - 1).filter(blocks).map(move |j| (heap, j))
            }),
            |&(heap, j)| !admits(heap, 2 * j - heap.size() + 1),
        ),
        Claim::always(
            "A lossless level",
            "N − 1 lossless moves exist just when the last key is 1 and its parent 2",
            "all heaps, N = 4, 8",
            of_sizes(4, 8),
            |&heap| {
                let n = heap.size();
                admits(heap, n - 1) == (heap.at(n) == 1 && heap.at(n / 2) == 2)
            },
        ),
        Claim::always(
            "What a lossless level pulls",
            "both 1 and 2",
            "all heaps, N = 4, 8",
            of_sizes(4, 8).flat_map(to_complete),
            |(_, pulls)| pulls.contains(&1) && pulls.contains(&2),
        ),
        Claim::always(
            "Where a lossless level starts",
            "with a key of at least 4",
            "all heaps, N = 3, 4, 7, 8",
            of_sizes(3, 4).chain(of_sizes(7, 8)).flat_map(to_complete),
            |(heap, _)| first_of_last_level(heap) >= 4,
        ),
    ]
}

fn worst_heaps(evidence: &Evidence) -> Vec<Claim> {
    let complete = || evidence.worst(7..=7).chain(evidence.worst(15..=15));
    vec![
        Claim::implications(
            "Competition Lemma",
            "the last level loses at most 1, and if it does, the complete residue is a worst case",
            "all worst-case heaps, N ≤ 19",
            evidence.worst(2..=19),
            |&heap| {
                let (loss, residue) = since(heap, (1 << lg(heap.size() as u64)) - 1);
                [(loss > 0, loss == 1 && evidence.is_worst(&residue))]
            },
        ),
        Claim::value("The worst-case heaps of 7 keys", "N = 7", 4, evidence.worst(7..=7).count()),
        Claim::always(
            "Worst-case Heap Characterization Lemma",
            "a complete worst-case heap's last level starts with at least 4",
            "all worst-case heaps, N = 7, 15",
            complete(),
            |&heap| first_of_last_level(heap) >= 4,
        ),
        Claim::always(
            "Lossless runs on complete worst-case heaps",
            "none is longer than N − 2",
            "all worst-case heaps, N = 7, 15",
            complete(),
            |&heap| !admits(heap, heap.size() - 1),
        ),
    ]
}

#[test]
fn the_diagram_lemma_fails_if_a_premise_is_weakened() -> crate::Result<()> {
    let evidence = Evidence::gather(
        crate::Problem::default().solver(),
        crate::formula::build_max,
        crate::formula::extract_max,
    )?;
    assert!(diagram(&evidence, Diagram::relations).holds);
    let broken: [fn(Diagram) -> _; 9] = [
        |d| [(true, d.h_loss <= d.g_loss)],
        |d| [(d.g_was, d.h_was)],
        |d| [(d.h_loss >= d.g_loss, d.g_is)],
        |d| [(!d.h_was && d.g_loss <= 1, d.g_is)],
        |d| [(d.g_was && d.g_loss <= 1, d.g_is)],
        |d| [(d.g_was && !d.h_was && d.g_loss <= 2, d.g_is)],
        |d| [(!d.g_is && d.g_loss <= 1, d.h_was)],
        |d| [(d.g_was && d.g_loss <= 1, d.h_loss == 0)],
        |d| [(d.g_was && !d.g_is && d.g_loss <= 2, d.h_loss == 0)],
    ];
    for (i, relation) in broken.into_iter().enumerate() {
        assert!(diagram(&evidence, relation).computed.starts_with("false"), "variant {i}");
    }
    Ok(())
}
