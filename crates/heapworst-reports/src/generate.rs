//! Making an input, or putting a user's own keys in its order.

use std::ops::Range;

use heapworst::{Input, MayRepeat, Problem, Status};
use heapworst_keys::Keys;
use heapworst_messages::{ensure, message, quote, without};

use crate::text::grouped;
use crate::{Error, Host, Result, Shard, Span};

/// The peak while a user's keys are arranged.
const BYTES_A_KEY: u128 = 24;

/// Which input is wanted, and which part of it. The default is all of the heaviest.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Generate {
    /// The lightest input that can be constructed, in place of the heaviest.
    pub best: bool,
    /// A shuffle, in place of either.
    pub random: bool,
    /// Only these positions, counting from 1.
    pub range: Option<Span>,
    /// Only this part of the positions.
    pub shard: Option<Shard>,
}

impl Generate {
    /// The positions that are wanted among `n` keys.
    pub fn positions(self, n: u64) -> Result<Range<u64>> {
        let mut positions = 1..n.saturating_add(1);
        if let Some(Span { first, last }) = self.range {
            ensure!(n > 0, "there are no keys, and so no positions", without("range"));
            let shifted = last.saturating_add(1).min(n);
            ensure!(
                first >= 1,
                "the range starts at 0, but positions count from 1",
                format!("use 1..{shifted}")
            );
            ensure!(
                last <= n,
                "the range ends at {last}, past the last key",
                format!("stay within 1..{n}")
            );
            positions = first..last.saturating_add(1);
        }
        Ok(self.shard.map_or(positions.clone(), |shard| shard.of(positions)))
    }

    /// The whole input. The host gets a note if it is not known to be the extreme.
    pub fn input(self, host: Host, problem: Problem, n: u64) -> Result<Input<MayRepeat>> {
        if self.random {
            ensure!(
                !self.best,
                "an input is random or the lightest",
                without("random"),
                without("best")
            );
            ensure!(!problem.has_ties(), "a shuffle has no equal keys", without("ties"));
            return Ok(host.solver_of(problem).random(n)?.into());
        }
        if self.best {
            return lightest(host, problem, n);
        }
        host.room_to_construct(problem, n)?;
        let (bound, input) = host.solver_of(problem).bound_and_keys(n)?;
        if bound.status() == Status::Bracketed {
            host.note(message!(
                "the maximum is only bracketed, so an input that costs more than this one may exist"
            ));
        }
        Ok(input)
    }

    /// For each position that is wanted, the index of the key that goes there. `n` must be the number
    /// of keys, if it is given.
    pub fn arrange(
        self,
        host: Host,
        problem: Problem,
        n: Option<u64>,
        keys: &Keys,
    ) -> Result<Vec<usize>> {
        self.ensure_arrangeable(host, problem, n, keys.len())?;
        let sorted = keys.sorted()?;
        if let Some(pair) = sorted.windows(2).find(|pair| keys.compare(pair[0], pair[1]).is_eq()) {
            return Err(match keys.spelling(pair[0].min(pair[1])) {
                "" => duplicate(pair),
                key => duplicate(pair).about(format_args!("duplicate key {}", quote(key))),
            });
        }
        self.place(host, problem, &sorted)
    }

    /// [`arrange`](Self::arrange) for integers that compare as the user's keys do.
    pub fn arrange_integers(
        self,
        host: Host,
        problem: Problem,
        n: Option<u64>,
        keys: &[i64],
    ) -> Result<Vec<usize>> {
        self.ensure_arrangeable(host, problem, n, keys.len())?;
        let mut sorted = Vec::from_iter(0..keys.len());
        sorted.sort_unstable_by_key(|&index| (keys[index], index));
        if let Some(pair) = sorted.windows(2).find(|pair| keys[pair[0]] == keys[pair[1]]) {
            return Err(duplicate(pair));
        }
        self.place(host, problem, &sorted)
    }

    /// Fails if the problem's input may repeat keys, since a user's own can only be rearranged.
    /// Arranging them checks this too, but a front end can ask before it reads any.
    pub fn ensure_distinct(problem: Problem) -> Result<()> {
        ensure!(
            !problem.has_ties(),
            "your own keys are only rearranged, but an input with ties would have to repeat some",
            without("ties"),
            without("keys")
        );
        Ok(())
    }

    fn ensure_arrangeable(
        self,
        host: Host,
        problem: Problem,
        n: Option<u64>,
        count: usize,
    ) -> Result<()> {
        Self::ensure_distinct(problem)?;
        self.positions(count as u64)?;
        ensure!(
            n.is_none_or(|n| n == count as u64),
            "your list holds {count} keys",
            "make N the same",
            "leave it out"
        );
        host.ensure_room(BYTES_A_KEY * count as u128, "arranging these keys", "use fewer")
    }

    /// `sorted` lists the keys' indices from the least key up.
    fn place(self, host: Host, problem: Problem, sorted: &[usize]) -> Result<Vec<usize>> {
        let n = sorted.len() as u64;
        let Range { start, end } = self.positions(n)?;
        let mut placed = self.input(host, problem, n)?.to_vec::<usize>()?;
        placed.truncate(end as usize - 1);
        placed.drain(..start as usize - 1);
        placed.iter_mut().for_each(|rank| *rank = sorted[*rank - 1]);
        Ok(placed)
    }
}

/// The refusal of a `pair` of indices whose keys are equal.
fn duplicate(pair: &[usize]) -> Error {
    let (first, second) = (pair[0].min(pair[1]) + 1, pair[0].max(pair[1]) + 1);
    heapworst::Error::Duplicate { first, second }.into()
}

fn lightest(host: Host, problem: Problem, n: u64) -> Result<Input<MayRepeat>> {
    ensure!(
        problem.seed().is_none(),
        "the lightest input has no seed",
        without("seed"),
        without("best")
    );
    let lightest = host.solver_of(problem).lightest(n)?;
    let standing = match lightest.status {
        Status::Bracketed => {
            "the fewest that we can construct, but not proved to be the minimum".into()
        }
        status => format!("the exact minimum ({})", status.name()),
    };
    let cost = grouped(lightest.cost);
    host.note(message!("{cost} comparisons: {standing}"));
    Ok(lightest.input.into())
}
