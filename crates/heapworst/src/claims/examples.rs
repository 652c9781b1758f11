//! The paper's worked examples, and its appendix on hereditary heaps.

use super::evidence::{after_pulls, extraction_cost, indices, pulls};
use super::{Claim, Evidence};
use crate::game::{Game, Strategy};
use crate::{Result, Solver, heapsort, worst_input};

pub(super) fn claims(evidence: &Evidence, solver: Solver) -> Result<Vec<Claim>> {
    Ok([worked(evidence)?, hereditary(solver)?].concat())
}

fn worked(evidence: &Evidence) -> Result<Vec<Claim>> {
    let seven = after_pulls(&[1, 1, 1, 1, 2, 1])?;
    let (twelve, thirty) = (Strategy::Win.play(12)?, Strategy::Win.play(30)?);
    let (z13, z14) = (Strategy::Z.play(13)?, Strategy::Z.play(14)?);
    let counts = heapsort(&mut worst_input(500)?.to_vec::<u32>()?);
    let keys = |game: &Game| game.heap().keys().to_vec();
    let worst_residues = z13.heap().residues().filter(|heap| evidence.is_worst(heap));
    Ok(vec![
        Claim::value(
            "The 7-key heap, its moves and its cost",
            "N = 7",
            (vec![7, 6, 3, 4, 5, 2, 1], vec![1, 2, 3, 4, 4, 5], 14),
            (keys(&seven), indices(&seven), extraction_cost(seven.heap())),
        ),
        Claim::value(
            "win(12)'s pull downs",
            "N = 12",
            vec![1, 1, 1, 1, 2, 1, 1, 4, 1, 4, 1],
            pulls(&twelve),
        ),
        Claim::value(
            "The 12-key heap's array table",
            "N = 12",
            vec![12, 11, 7, 9, 10, 2, 3, 6, 8, 4, 5, 1],
            keys(&twelve),
        )
        .corrected(
            "it ends 6 8 5 4 1, as in the appendix",
            keys(&twelve) == [12, 11, 7, 9, 10, 2, 3, 6, 8, 5, 4, 1],
        ),
        Claim::value(
            "The 12-key input",
            "N = 12",
            vec![6, 9, 1, 11, 5, 2, 3, 12, 8, 10, 4, 7],
            twelve.heap().unbuild(),
        ),
        Claim::value(
            "The valid pulls on the 12-key heap, with their losses",
            "N = 12",
            vec![(2, 1), (1, 1)],
            twelve.heap().valid_moves().map(|next| (next.key, next.loss)).collect(),
        ),
        Claim::value(
            "The last level of win(30)",
            "N = 30",
            &[9, 12, 6, 17, 10, 11, 5, 21, 7, 13, 8, 4, 14, 1, 2][..],
            &keys(&thirty)[15..],
        ),
        Claim::value(
            "The heaps of z(14)",
            "N = 13, 14",
            [
                vec![13, 12, 7, 9, 11, 6, 2, 5, 8, 4, 10, 1, 3],
                vec![14, 12, 13, 9, 11, 7, 2, 5, 8, 4, 10, 6, 3, 1],
            ],
            [keys(&z13), keys(&z14)],
        ),
        Claim::value(
            "The sizes of the worst-case residues of z(13)",
            "N < 13",
            vec![6, 5, 4, 3, 2, 1],
            worst_residues.map(|heap| heap.size()).collect(),
        ),
        Claim::value(
            "The experiment: MakeHeap, RemoveAll, Heapsort",
            "a real sort, N = 500",
            [986, 6967, 7953],
            [counts.build, counts.extract, counts.total()],
        ),
    ])
}

fn hereditary(solver: Solver) -> Result<Vec<Claim>> {
    const ALL: &str = "all sizes";
    let all = solver.hereditary_heaps()?;
    let pulls_the_leaf = |game: &&Game| game.moves().get(11).is_none_or(|step| step.index == 12);
    let restricted: Vec<_> = all.iter().filter(pulls_the_leaf).collect();
    let twenty = after_pulls(&[1, 1, 1, 1, 2, 1, 1, 1, 4, 1, 1, 1, 2, 1, 1, 6, 1, 6, 1])?;
    let largest = after_pulls(&[1, 1, 1, 1, 2, 1, 1, 1, 4, 1, 1, 1, 2, 1, 4, 6, 4, 6, 8, 9, 4])?;
    Ok(vec![
        Claim::value("The number of hereditary worst-case heaps", ALL, 1017, all.len()).corrected(
            "1865: move 12 may pull position 6 too, and allowing only position 12 gives 1017",
            all.len() == 1865 && restricted.len() == 1017,
        ),
        Claim::value(
            "The largest hereditary worst-case heap",
            ALL,
            22,
            all.iter().map(|game| game.heap().size()).max().unwrap_or(0),
        ),
        Claim::value("The 22-key example is hereditary", "N = 22", true, all.contains(&largest)),
        Claim::value(
            "The 20-key example",
            "N = 20",
            &[20, 19, 15, 18, 10, 13, 14, 16, 17, 4, 5, 7, 12, 2, 3, 9, 11, 8, 6, 1][..],
            twenty.heap().keys(),
        ),
        Claim::value(
            "Its place in the list",
            "the 1017 whose move 12 pulls position 12",
            698,
            restricted.iter().position(|&game| *game == twenty).map_or(0, |place| place + 1),
        ),
    ])
}
