//! The local search, which makes an input heavier by simulated annealing.
//!
//! It tries one small change at a time. A change stays if the cost does not fall, and now and then even if
//! it does, so that the search can leave a peak. Nothing is claimed for the result but what a real run
//! counts.

mod keys;
mod pulls;

use keys::Keys;
use pulls::Pulls;

use crate::Result;
use crate::random::Random;
use crate::search::Query;
use crate::watch::Watch;

/// One try in so many may lose a comparison at first, and one in so many of those another. A longer input has
/// more changes that lose, and so needs longer odds. These were tuned from 20 to 1,000 keys.
fn first_odds(n: usize) -> u64 {
    (n as u64 / 2).clamp(4, 35)
}

/// By the last try the odds are so many times as long.
const COOLING: u64 = 5;

/// An input, in a form that is easy to change.
trait Form {
    fn cost(&self) -> u128;

    /// Tries one change, and keeps it unless that loses more than `slack`.
    fn change(&mut self, random: &mut Random, slack: u128);

    /// The input itself. Where the inputs are heaps, it is an array that builds one.
    fn input(&self) -> Vec<u32>;
}

/// The heaviest input that so many `tries` find, from `start` on. It is never lighter than `start`.
/// The search ends early if it attains `upper`.
pub(crate) fn anneal(
    query: Query,
    start: Vec<u32>,
    (tries, upper): (u64, u128),
    seed: u64,
    watch: Watch,
) -> Result<Vec<u32>> {
    let keys = Keys::new(query, &start);
    let mut search = Search { best: (keys.cost(), start), upper, random: Random(seed), watch };
    // A game's later moves mostly survive a change, so it is far smoother than the keys. But its build is
    // undone greedily, and changing the keys may do better there.
    let Some(game) = Pulls::new(query, &search.best.1) else {
        search.cool(keys, tries)?;
        return Ok(search.best.1);
    };
    let for_the_keys = if game.reaches_every_cost() { 0 } else { tries / 4 };
    search.cool(game, tries - for_the_keys)?;
    search.cool(Keys::new(query, &search.best.1), for_the_keys)?;
    Ok(search.best.1)
}

struct Search<'a> {
    best: (u128, Vec<u32>),
    upper: u128,
    random: Random,
    watch: Watch<'a>,
}

impl Search<'_> {
    fn cool(&mut self, mut form: impl Form, tries: u64) -> Result<()> {
        let first = first_odds(self.best.1.len());
        for done in 0..tries {
            if self.best.0 >= self.upper {
                break;
            }
            if done % 256 == 0 {
                self.watch.report(done, tries)?;
            }
            let odds = first + done / tries.div_ceil((COOLING - 1) * first);
            let slack = (0..).take_while(|_| self.random.below(odds as usize) == 0).count();
            form.change(&mut self.random, slack as u128);
            if form.cost() > self.best.0 {
                self.best = (form.cost(), form.input());
            }
        }
        Ok(())
    }
}
