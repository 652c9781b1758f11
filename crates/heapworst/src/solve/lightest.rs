//! The other extreme: the fewest comparisons of the classic sort.

use super::question::Question;
use crate::construct::{Blocks, grow};
use crate::game::Extract;
use crate::watch::Watch;
use crate::{CONSTRUCTION_LIMIT, Counts, Goal, Input, Phase, Result, Status, records};

/// Up to this size every way to lay the blocks is played. Past it the likeliest is within a thousandth of
/// the best.
const EVERY_WAY_UP_TO: usize = 1 << 16;

/// What [`Problem::lightest`](crate::Problem::lightest) made.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Lightest {
    /// The input. For [`Phase::Extract`] it is a heap.
    pub input: Input,
    /// What a real sort of it costs.
    pub cost: u128,
    /// How well `cost` is known to be the least. Under [`Status::Bracketed`] some input may cost less.
    pub status: Status,
}

/// The keys, their cost, and how well that is known to be the least.
pub(super) fn find(question: Question, watch: Watch) -> Result<(Vec<u32>, u128, Status)> {
    if question.n > CONSTRUCTION_LIMIT {
        return Err(question.too_large_to_make());
    }
    // Every input is a heap, on which the build makes its least: one comparison for each child.
    let heaps = question.in_phase(Phase::Extract);
    let mut best = None::<(Vec<u32>, Counts)>;
    let mut offer = |keys| {
        let (keys, counts) = heaps.counted(keys, watch)?;
        if best.as_ref().is_none_or(|(_, best)| counts.extract < best.extract) {
            best = Some((keys, counts));
        }
        Ok(())
    };
    let status = match records::of_size(heaps.problem, Goal::Best, question.n) {
        Some(record) => offer(record.keys()).map(|()| Status::Searched)?,
        // These have one input each.
        None if question.n < 2 => offer(vec![1; question.n as usize]).map(|()| Status::Searched)?,
        None => {
            let (n, extract) = (question.n as usize, Extract::Classic);
            let others = Blocks::all(n, extract).filter(|_| n <= EVERY_WAY_UP_TO);
            for blocks in others.chain([Blocks::likeliest(n, extract)]) {
                offer(grow(None, blocks, Goal::Best, watch)?)?;
            }
            Status::Bracketed
        }
    };
    let (keys, counts) = best.unwrap_or_default();
    let status = if question.phase() == Phase::Build { Status::Proved } else { status };
    Ok((keys, counts.of(question.phase()), status))
}
