//! The worst-case heaps all of whose residues are worst cases too.

use std::fmt;

use heapworst::Problem;
use heapworst::game::Game;
use itertools::Itertools;

use super::game::{positions, pulls};
use crate::sheet::aligned;
use crate::text::{grouped, joined};
use crate::{Host, Report, Result};

/// The heaps that are worst cases of the extraction, and still are after any number of pops.
#[derive(Clone, Debug)]
pub struct HereditaryReport {
    /// The game that makes each.
    pub games: Vec<Game>,
    /// Whether the heaps themselves are shown, and not only how many there are.
    lists: bool,
}

serialize_as!(HereditaryReport, |own| {
    let entry = |game| object! { heap: Game::heap(game).keys(), pulls: pulls(game), moves: positions(game) };
    let list = own.lists.then(|| object! { list: Vec::from_iter(own.games.iter().map(entry)) });
    let by_size = own.by_size();
    object! { count: own.games.len(), largest: by_size.len(), by_size, #[serde(flatten)] list }
});

impl HereditaryReport {
    /// Searches for them all.
    pub fn new(host: Host, lists: bool) -> Result<Self> {
        Ok(Self { games: host.searcher_of(Problem::default())?.hereditary_heaps()?, lists })
    }

    /// How many there are of each size, from 1 on.
    fn by_size(&self) -> Vec<u128> {
        let counts = self.games.iter().map(|game| game.heap().size()).counts();
        (1..=counts.len()).map(|size| counts[&size] as u128).collect()
    }
}

impl Report for HereditaryReport {}

impl fmt::Display for HereditaryReport {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        if self.lists {
            return self.games.iter().try_for_each(|own| {
                writeln!(
                    out,
                    "heap {}  pulls {}",
                    joined(own.heap().keys(), ","),
                    joined(pulls(own), ",")
                )
            });
        }
        let (count, by_size) = (grouped(self.games.len() as u64), self.by_size());
        writeln!(
            out,
            "{count} heaps are hereditary: they cost the most to empty, and still do after each pop."
        )?;
        writeln!(out, "The largest has {} keys.", by_size.len())?;
        out.write_str(&aligned(["keys", "heaps"], (1..).zip(by_size).map(Into::into)))
    }
}
