//! The other extreme: the fewest comparisons of the classic sort.

use super::context::{Context, too_large_to_make};
use super::methods::constructed::each_candidate;
use super::question::Question;
use super::witnesses::witness;
use crate::{CONSTRUCTION_LIMIT, Counts, Goal, Input, Phase, Result, Status};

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
pub(super) fn find(context: Context, question: Question) -> Result<(Vec<u32>, u128, Status)> {
    if question.n > CONSTRUCTION_LIMIT {
        return Err(too_large_to_make(question));
    }
    // Every input is a heap, on which the build makes its least: one comparison for each child.
    let heaps = question.in_phase(Phase::Extract);
    let mut best = None::<(Vec<u32>, Counts)>;
    let mut offer = |keys| {
        let (keys, counts) = context.counted_input(heaps, keys)?;
        if best.as_ref().is_none_or(|(_, best)| counts.extract < best.extract) {
            best = Some((keys, counts));
        }
        Ok(())
    };
    let status = match witness(heaps.problem, Goal::Best, question.n) {
        Some(heap) => offer(heap).map(|()| Status::Searched)?,
        None => {
            each_candidate(context, heaps, Goal::Best, &mut offer).map(|()| Status::Bracketed)?
        }
    };
    let (keys, counts) = best.unwrap_or_default();
    let status = if question.phase() == Phase::Build { Status::Proved } else { status };
    Ok((keys, counts.of(question.phase()), status))
}
