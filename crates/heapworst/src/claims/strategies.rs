//! The claims about `par`, `win(N)` and `z(N)`, and about which strategies are optimal.

use super::evidence::{SEARCHED_UP_TO, extraction_cost, indices, pulls};
use super::{Claim, Evidence};
use crate::Result;
use crate::formula::{delayed_loss, max_credit, par_loss, par_payoff, upper_payoff, win_loss};
use crate::game::{Game, Strategy};
use crate::tree::{level_start, lg};

const PLAYED_UP_TO: u64 = 600;

/// A strategy's game at every size.
struct Games(Vec<Game>);

impl Games {
    fn of(strategy: Strategy) -> Result<Self> {
        (0..=PLAYED_UP_TO).map(|n| strategy.play(n)).collect::<Result<_>>().map(Self)
    }

    fn at(&self, n: u64) -> &Game {
        &self.0[n as usize]
    }
}

/// Whether `N > 2^⌈lg N⌉ − 4`.
fn near_a_power(n: u64) -> bool {
    n + 4 > n.next_power_of_two()
}

fn delayed_sum(last_step: u64) -> u128 {
    (2..=last_step).map(|step| u128::from(delayed_loss(step))).sum()
}

pub(super) fn claims(evidence: &Evidence) -> Result<Vec<Claim>> {
    let (par, win) = (Games::of(Strategy::Par)?, Games::of(Strategy::Win)?);
    let optimal = optimality(evidence, &par, &win, &Games::of(Strategy::Z)?);
    Ok([of_par(&par), of_win(evidence, &par, &win), optimal].concat())
}

fn of_par(par: &Games) -> Vec<Claim> {
    let printed_moves = vec![1, 2, 3, 4, 4, 5, 7, 4, 8, 9, 10, 12, 12, 13];
    let printed_pulls = vec![1, 1, 1, 1, 2, 1, 1, 2, 1, 2, 2, 1, 2, 1];
    vec![
        Claim::always(
            "Upper-bound payoff",
            "the greatest credits sum to (2N−1)⌊lg(N−1)⌋ − 2^(⌊lg(N−1)⌋+2) + 4",
            "2 ≤ N ≤ 2000",
            2..=2000,
            |&n| {
                let printed = u128::from((2 * n - 1) * u64::from(lg(n - 1)) + 4 - (4 << lg(n - 1)));
                let summed: u128 = (1..n).map(|step| u128::from(max_credit(step))).sum();
                printed == summed && summed == upper_payoff(n)
            },
        ),
        Claim::value("par's first 14 pull downs", "N = 15", printed_pulls, pulls(par.at(15))),
        Claim::value("par's first 14 moves", "N = 15", printed_moves, indices(par.at(15)))
            .corrected(
                "moves 8 to 12 are 6 8 9 11 10",
                indices(par.at(15)) == [1, 2, 3, 4, 4, 5, 7, 6, 8, 9, 11, 10, 12, 13],
            ),
        Claim::always(
            "par's invariant",
            "a complete heap's last level starts with 4, and ends with 2 1 under 3",
            "N = 7, 15, …, 511",
            (3..=9).map(|k| (1 << k) - 1),
            |&n| {
                [n / 2 + 1, n / 2, n - 1, n].map(|i| par.at(n as u64).heap().at(i)) == [4, 3, 2, 1]
            },
        ),
        Claim::always(
            "par's losses",
            "one credit at each of the moves 8, 16, 32, …, and no other",
            "moves below 600",
            par.at(PLAYED_UP_TO).moves().iter().zip(1_u64..),
            |(played, step)| played.loss == u32::from(*step >= 8 && step.is_power_of_two()),
        ),
        Claim::always(
            "par's payoff",
            "2(N−1)⌊lg(N−1)⌋ − 2^(⌊lg(N−1)⌋+2) + min(⌊lg(N−1)⌋, 2) + 4",
            "real sorts, N ≤ 600",
            2..=PLAYED_UP_TO,
            |&n| {
                let game = par.at(n);
                extraction_cost(game.heap()) == par_payoff(n) && game.loss() == par_loss(n).into()
            },
        ),
        Claim::always(
            "The sum of λ*",
            "max(⌊lg(n+4)⌋, 3) − 3",
            "n ≤ 2100",
            1..=2100,
            |&n| delayed_sum(n) == u128::from(lg(n + 4).max(3) - 3),
        ),
        Claim::always(
            "par's level losses",
            "each equals the sum of λ* over the level",
            "levels 1 to 8",
            1..=8,
            |&k| {
                let delayed = delayed_sum((2 << k) - 2) - delayed_sum((1 << k) - 2);
                par.at(PLAYED_UP_TO).level_loss(k) == delayed
            },
        ),
        Claim::always(
            "par's loss and λ*",
            "their sums agree just when N > 2^⌈lg N⌉ − 4",
            "N ≤ 600",
            2..=PLAYED_UP_TO,
            |&n| (par.at(n).loss() == delayed_sum(n - 1)) == near_a_power(n),
        ),
    ]
}

fn of_win(evidence: &Evidence, par: &Games, win: &Games) -> Vec<Claim> {
    let near = (2..=PLAYED_UP_TO).filter(|&n| near_a_power(n));
    vec![
        Claim::always(
            "win(N)'s losses",
            "par's in the full levels, and λ* in the last",
            "N ≤ 600",
            2..=PLAYED_UP_TO,
            |&n| {
                let mut steps = win.at(n).moves().iter().zip(par.at(n).moves()).zip(1..);
                steps.all(|((own, pars), step)| {
                    own.loss == if step < level_start(n) { pars.loss } else { delayed_loss(step) }
                })
            },
        ),
        Claim::always(
            "win(N)'s accumulated loss",
            "the sum of λ*, which is max(⌊lg(N+3)⌋, 3) − 3",
            "N ≤ 600",
            2..=PLAYED_UP_TO,
            |&n| win.at(n).loss() == delayed_sum(n - 1) && win.at(n).loss() == win_loss(n).into(),
        ),
        Claim::always(
            "Lower Bound Theorem",
            "win(N)'s payoff is par's plus c",
            "real sorts, N ≤ 600",
            2..=PLAYED_UP_TO,
            |&n| extraction_cost(win.at(n).heap()) == (evidence.extract)(n),
        ),
        Claim::always(
            "win(N) and par",
            "their moves coincide when N > 2^⌈lg N⌉ − 4",
            "N ≤ 600",
            near.clone(),
            |&n| indices(win.at(n)) == indices(par.at(n)),
        )
        .corrected_always("their payoffs coincide", near, |&n| {
            win.at(n).payoff() == par.at(n).payoff()
        }),
    ]
}

fn optimality(evidence: &Evidence, par: &Games, win: &Games, z: &Games) -> Vec<Claim> {
    const SEARCHED: &str = "by search, N ≤ 31";
    let is_optimal = |games: &Games, n| evidence.is_worst(games.at(n).heap());
    // A worst-case heap has a lossless move just when the least loss stays the same.
    let is_singular = |n: u64| evidence.least_loss(n + 1) > evidence.least_loss(n);
    vec![
        Claim::always(
            "RemoveAll against its steps",
            "its maximum is the sum of the steps' maxima just when N ≤ 12",
            SEARCHED,
            2..=SEARCHED_UP_TO,
            |&n| (evidence.least_loss(n) == 0) == (n <= 12),
        ),
        Claim::always(
            "First Optimality Theorem",
            "par is optimal just when N > 2^⌈lg N⌉ − 4",
            SEARCHED,
            2..=SEARCHED_UP_TO,
            |&n| is_optimal(par, n) == near_a_power(n),
        ),
        Claim::always(
            "Second Optimality Theorem",
            "win(N) is optimal for N",
            SEARCHED,
            2..=SEARCHED_UP_TO,
            |&n| is_optimal(win, n),
        ),
        Claim::always(
            "Optimality Criterion, and the Σλ Lower Bound Lemma",
            "the least loss of any strategy is the sum of λ*",
            SEARCHED,
            2..=SEARCHED_UP_TO,
            |&n| evidence.least_loss(n) == delayed_sum(n - 1),
        ),
        Claim::value(
            "Singularity Theorem: the sizes at which no worst-case heap has a lossless move",
            "by search, N ≤ 30",
            vec![12, 28],
            (2..SEARCHED_UP_TO).filter(|&n| is_singular(n)).collect(),
        ),
        Claim::value(
            "The sizes from 7 on for which z(N) is optimal",
            SEARCHED,
            vec![13, 14, 29, 30],
            (7..=SEARCHED_UP_TO).filter(|&n| is_optimal(z, n)).collect(),
        ),
    ]
}
