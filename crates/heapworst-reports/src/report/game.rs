//! A state of the paper's game of pull downs.

use std::fmt;

use heapworst::Model;
use heapworst::game::{Game, Heap, Move, Strategy};
use heapworst_messages::{ask, ensure, set};
use heapworst_pictures::Tree;
use serde::Serialize;

use crate::sheet::aligned;
use crate::text::{grouped, joined, quantity};
use crate::{Error, Host, Report, Result};

/// A report holds every move, at about this many bytes each.
const BYTES_A_MOVE: u128 = 600;

/// How a game starts.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Opening {
    /// These keys are pulled down in turn.
    Pulls(Vec<u32>),
    /// The keys at these positions are.
    Moves(Vec<usize>),
    /// One of the paper's strategies plays up to so many keys.
    Strategy(Strategy, u64),
    /// The moves are those that make this heap of distinct keys. Each key becomes its rank, from 1.
    Heap(Vec<i64>),
}

impl Opening {
    /// The most keys that a strategy plays up to, or that a given heap may have.
    pub const MOST_KEYS: u64 = 1_000_000;

    /// The game after it.
    pub fn play(self, host: Host) -> Result<Game> {
        let n = match &self {
            Self::Pulls(keys) => keys.len() as u64 + 1,
            Self::Moves(indices) => indices.len() as u64 + 1,
            &Self::Strategy(_, n) => playable(n)?,
            Self::Heap(keys) => playable(keys.len() as u64)?,
        };
        host.ensure_room(u128::from(n) * BYTES_A_MOVE, "this game", "play a smaller one")?;
        match self {
            Self::Pulls(keys) => play_each(keys, Game::pull),
            Self::Moves(indices) => play_each(indices, Game::play),
            Self::Strategy(strategy, n) => Ok(strategy.play(n)?),
            Self::Heap(keys) => Ok(heap_of_ranks(&keys)?.into()),
        }
    }
}

fn playable(n: u64) -> Result<u64> {
    ensure!(n > 0, "a game has at least one key", "give it more");
    let (most, larger) =
        (grouped(Opening::MOST_KEYS), ask("generate").and(set("phase", "extract")));
    ensure!(
        n <= Opening::MOST_KEYS,
        "a game has 1 to {most} keys, not {n}",
        larger.adding("for a larger heap")
    );
    Ok(n)
}

fn play_each<T>(moves: Vec<T>, play: fn(&mut Game, T) -> heapworst::Result<Move>) -> Result<Game> {
    let mut game = Game::new();
    for (number, chosen) in (1..).zip(moves) {
        play(&mut game, chosen)
            .map_err(|error| Error::from(error).about(format_args!("move {number} is invalid")))?;
    }
    Ok(game)
}

fn heap_of_ranks(keys: &[i64]) -> Result<Heap> {
    let mut sorted = keys.to_vec();
    sorted.sort_unstable();
    ensure!(
        sorted.is_sorted_by(|a, b| a < b),
        "some keys are equal, but the game needs distinct ones"
    );
    let ranks = keys.iter().map(|key| sorted.partition_point(|other| other <= key) as u32);
    Heap::new(ranks.collect()).map_err(|error| {
        Error::from(error).map(|own| own.or(ask("draw").adding("to see every such place")))
    })
}

/// A state of the game, with the moves that led to it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct GameReport {
    /// The heap.
    pub heap: Vec<u32>,
    /// The key that each move pulled down.
    pub pulls: Vec<u32>,
    /// Its position.
    pub moves: Vec<u32>,
    /// The comparisons of the heap's extraction.
    pub payoff: u128,
    /// How far that is below the sum of each move's greatest credit.
    pub loss: u128,
    /// Each move's share of the payoff.
    pub credits: Vec<u32>,
    /// Each move's share of the loss.
    pub losses: Vec<u32>,
    /// Each level's share of the loss.
    pub level_losses: Vec<u128>,
    /// The keys that may be pulled next.
    pub valid_pulls: Vec<u32>,
    /// An array that builds the heap at the greatest cost.
    pub input: Vec<u32>,
}

impl GameReport {
    /// The largest heap that the sentences draw as well as list.
    pub const MOST_DRAWN: usize = Game::LARGEST_GOAL;

    /// The report of `game` as it stands.
    pub fn new(game: &Game) -> Self {
        let (heap, moves) = (game.heap(), game.moves());
        let each = |field: fn(&Move) -> u32| moves.iter().map(field).collect();
        Self {
            heap: heap.keys().to_vec(),
            pulls: each(|played| played.key),
            moves: each(|played| played.index as u32),
            payoff: game.payoff(),
            loss: game.loss(),
            credits: each(|played| played.credit),
            losses: each(|played| played.loss),
            level_losses: (0..=heap.size().ilog2()).map(|level| game.level_loss(level)).collect(),
            valid_pulls: heap.valid_moves().map(|valid| valid.key).collect(),
            input: heap.unbuild(),
        }
    }

    /// What a player needs for the next move: the tree, the score, and each valid move.
    pub fn position(game: &Game) -> String {
        let row =
            |valid: Move| [valid.key, valid.index as u32, valid.credit, valid.loss].map(u128::from);
        let table =
            aligned(["key", "position", "credit", "loss"], game.heap().valid_moves().map(row));
        let (tree, score) = (drawing(game.heap().keys()), score(game.payoff(), game.loss()));
        format!("\n{tree}\nN = {}, {score}. Valid moves:\n{table}", game.heap().size())
    }
}

fn drawing(heap: &[u32]) -> String {
    Tree::new(Model::default(), heap.iter().map(u32::to_string)).text()
}

fn score(payoff: u128, loss: u128) -> String {
    format!("payoff {}, loss {loss}", grouped(payoff))
}

impl Report for GameReport {}

impl fmt::Display for GameReport {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let rows = itertools::izip!(1.., &self.pulls, &self.moves, &self.credits, &self.losses);
        let rows = rows.map(|(number, &key, &at, &credit, &loss)| {
            [number, key, at, credit, loss].map(u128::from)
        });
        writeln!(
            out,
            "The game has made a heap of {}, and emptying it takes {}. That is its payoff.",
            quantity(self.heap.len() as u64, "keys"),
            quantity(self.payoff, "comparisons")
        )?;
        writeln!(out, "{}", aligned(["move", "key", "position", "credit", "loss"], rows))?;
        if self.heap.len() <= Self::MOST_DRAWN {
            writeln!(out, "{}", drawing(&self.heap))?;
        }
        writeln!(out, "heap   {}\ninput  {}", joined(&self.heap, " "), joined(&self.input, " "))?;
        writeln!(out, "{}", score(self.payoff, self.loss))
    }
}
