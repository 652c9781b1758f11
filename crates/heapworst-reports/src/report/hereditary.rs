//! The worst-case heaps all of whose residues are worst cases too.

use std::fmt;

use heapworst::Problem;
use heapworst::game::Game;
use serde::Serialize;

use crate::sheet::aligned;
use crate::text::{grouped, joined};
use crate::{Host, Report, Result};

/// The heaps that are worst cases of the extraction, and still are after any number of pops.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct HereditaryReport {
    /// How many there are.
    pub count: usize,
    /// The most keys in one.
    pub largest: usize,
    /// How many there are of each size, from 1 on.
    pub by_size: Vec<u32>,
    /// Each of them, if they were asked for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub list: Option<Vec<HereditaryHeap>>,
}

/// A heap with the moves that make it, which the paper calls its creative sequence.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct HereditaryHeap {
    /// Its keys.
    pub heap: Vec<u32>,
    /// The keys that were pulled down to make it.
    pub pulls: Vec<u32>,
    /// Their positions.
    pub moves: Vec<usize>,
}

impl HereditaryReport {
    /// Searches for them all, and keeps their `list` if asked to.
    pub fn new(host: Host, list: bool) -> Result<Self> {
        let games = host.searcher_of(Problem::default())?.hereditary_heaps()?;
        let largest = games.iter().map(|game| game.heap().size()).max().unwrap_or(0);
        let mut by_size = vec![0; largest];
        games.iter().for_each(|game| by_size[game.heap().size() - 1] += 1);
        let entry = |game: &Game| HereditaryHeap {
            heap: game.heap().keys().to_vec(),
            pulls: game.moves().iter().map(|played| played.key).collect(),
            moves: game.moves().iter().map(|played| played.index).collect(),
        };
        Ok(Self {
            count: games.len(),
            largest,
            by_size,
            list: list.then(|| games.iter().map(entry).collect()),
        })
    }
}

impl Report for HereditaryReport {}

impl fmt::Display for HereditaryReport {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        if let Some(list) = &self.list {
            return list.iter().try_for_each(|own| {
                writeln!(out, "heap {}  pulls {}", joined(&own.heap, ","), joined(&own.pulls, ","))
            });
        }
        let rows = (1..).zip(&self.by_size).map(|(size, &heaps)| [size, heaps.into()]);
        writeln!(
            out,
            "{} heaps are hereditary: they cost the most to empty, and still do after each pop.",
            grouped(self.count as u64)
        )?;
        writeln!(out, "The largest has {} keys.", self.largest)?;
        out.write_str(&aligned(["keys", "heaps"], rows))
    }
}
