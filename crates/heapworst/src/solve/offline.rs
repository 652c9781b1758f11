//! What `examples/records` needs to write the records, and the tests to check them. It is no part of the
//! interface. Keys are as a max-heap gets them.

use super::question::Question;
use super::recorded;
use crate::construct::{Blocks, grow};
pub use crate::records::{Record, SEARCHED_UP_TO, heading, series};
use crate::search::replay::Replay;
use crate::watch::Watch;
use crate::{Goal, Phase, Problem, Result, anneal};

/// The sort under whose heading `problem` is searched.
pub fn searched_as(problem: Problem) -> Problem {
    recorded::searched_as(Question::as_asked(problem, 0))
}

/// The input of `n` keys that the solver would make from a `record` of `phase`, if it would make one.
pub fn cut_down(problem: Problem, record: &Record, phase: Phase, n: u64) -> Option<Vec<u32>> {
    let question = Question::as_asked(problem, n);
    recorded::can_serve(record, question).then(|| recorded::input_from(record, phase, question))
}

/// The binary heap of `n` keys that the construction grows, with each way to lay its blocks.
pub fn grown(problem: Problem, n: u64) -> Result<Vec<Vec<u32>>> {
    let Some(extract) = problem.theory().extract_game() else { return Ok(vec![]) };
    Blocks::all(n as usize, extract)
        .map(|blocks| grow(None, blocks, Goal::Worst, Watch::NONE))
        .collect()
}

/// The heaviest input that so many `tries` of the local search find from `keys` on, short of passing `upper`.
pub fn annealed(
    problem: Problem,
    keys: Vec<u32>,
    tries: u64,
    upper: u128,
    seed: u64,
) -> Result<Vec<u32>> {
    let query = problem.query(keys.len() as u64, Goal::Worst);
    anneal::anneal(query, keys, (tries, upper), seed, Watch::NONE)
}

/// Walks back through a sort of `n` keys, in search of an input that costs more than `cost`. Returns the
/// heaviest that it finds, and whether it got to its end within so many `guesses`.
pub fn walked(
    problem: Problem,
    n: u64,
    cost: u128,
    guesses: u64,
) -> Result<(Option<Vec<u32>>, bool)> {
    let walk = Replay::new(problem.query(n, Goal::Worst));
    walk.map_or(Ok((None, false)), |walk| walk.beat(cost, guesses, Watch::NONE))
}

/// `keys` as the solver gives them out: where the inputs are heaps, the heap that they build.
pub fn as_an_input(problem: Problem, keys: Vec<u32>) -> Result<Vec<u32>> {
    Ok(Question::as_asked(problem, keys.len() as u64).counted(keys, Watch::NONE)?.0)
}
