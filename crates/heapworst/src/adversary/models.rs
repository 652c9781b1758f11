//! Finding the model whose heavy input is likeliest to suit, from a few runs on known keys.

use std::cmp::Ordering;

use crate::identify::{Probes, Sought};
use crate::random::Random;
use crate::referee::{Code, Player, Replay, Settled};
use crate::{Problem, Reply, Result};

/// So many keys are enough to tell the models apart, and quick to count for all of them.
const PROBE_SIZE: u64 = 256;
const SHUFFLES: usize = 6;

/// Notices which items are still compared once the last one has been met. Top-k then holds just its K.
struct Lingering {
    last_met: Vec<u64>,
    asked: u64,
    last_arrival: u64,
}

impl Player for Lingering {
    fn answer(&mut self, settled: &mut Settled, a: u32, b: u32) -> Result<Ordering> {
        self.asked += 1;
        for item in [a, b] {
            if std::mem::replace(&mut self.last_met[item as usize], self.asked) == 0 {
                self.last_arrival = self.asked;
            }
        }
        Replay.answer(settled, a, b)
    }
}

/// The comparisons of a run on `keys`, and how many items lingered in it.
pub fn count_and_held(code: &mut Code, keys: &[u32]) -> Result<(u64, u64)> {
    let fresh = Lingering { last_met: vec![0; keys.len()], asked: 0, last_arrival: 0 };
    let Lingering { last_met, asked, last_arrival } = code.play(fresh, Settled::by(keys)?)?.player;
    Ok((asked, last_met.iter().filter(|&&met| met >= last_arrival).count() as u64))
}

/// The nearest problem, and whether its counts were the code's on every probe. `held` items of `n` lingered.
pub fn nearest(code: &mut Code, n: u64, held: u64, random: &mut Random) -> Result<(Problem, bool)> {
    // The last key to arrive may linger beside the K that are kept.
    let tops = [held.saturating_sub(1), held].into_iter().filter(|&k| k > 0 && 2 * held < n);
    let size = if 2 * held < n { PROBE_SIZE.max(2 * held) } else { PROBE_SIZE }.min(n);
    let mut arrays = vec![Vec::from_iter(1..=size as u32), Vec::from_iter((1..=size as u32).rev())];
    for _ in 0..SHUFFLES {
        arrays.push(random.permutation(size)?);
    }
    let mut probe = |keys: Vec<u32>| code.count(&keys).map(|count| (keys, Reply::counted(count)));
    let probes = Probes(arrays.into_iter().map(&mut probe).collect::<Result<_>>()?);
    let sought = Vec::from_iter(tops.map(Sought::Top).chain([Sought::SortOrTop]));
    let exact = sought.iter().find_map(|sought| sought.that_fits(&probes));
    let near = || probes.nearest(sought.iter().flat_map(|sought| sought.usual()));
    Ok((exact.unwrap_or_else(near), exact.is_some()))
}
