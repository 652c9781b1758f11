//! A state of the paper's game of pull downs.

use std::fmt;

use heapworst::Model;
use heapworst::game::{Game, Heap, Move, Strategy};
use heapworst_messages::{ask, ensure, set};
use heapworst_pictures::Tree;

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
    Heap::new(ranks.collect())
        .map_err(|error| Error::from(error).or(ask("draw").adding("to see every such place")))
}

/// A state of the game, with the moves that led to it.
#[derive(Clone, Debug)]
pub struct GameReport(pub Game);

serialize_as!(GameReport, |GameReport(game)| {
    let (heap, moves) = (game.heap(), game.moves());
    object! {
        heap: heap.keys(),
        pulls: pulls(game),
        moves: positions(game),
        payoff: game.payoff(),
        loss: game.loss(),
        credits: Vec::from_iter(moves.iter().map(|played| played.credit)),
        losses: Vec::from_iter(moves.iter().map(|played| played.loss)),
        level_losses: Vec::from_iter((0..=heap.size().ilog2()).map(|level| game.level_loss(level))),
        valid_pulls: Vec::from_iter(heap.valid_moves().map(|valid| valid.key)),
        input: heap.unbuild(),
    }
});

pub(super) fn pulls(game: &Game) -> Vec<u32> {
    game.moves().iter().map(|played| played.key).collect()
}

pub(super) fn positions(game: &Game) -> Vec<usize> {
    game.moves().iter().map(|played| played.index).collect()
}

impl GameReport {
    /// The largest heap that the sentences draw as well as list.
    pub const MOST_DRAWN: usize = Game::LARGEST_GOAL;

    /// What a player needs for the next move: the tree, the score, and each valid move.
    pub fn position(game: &Game) -> String {
        let row =
            |valid: Move| [valid.key, valid.index as u32, valid.credit, valid.loss].map(u128::from);
        let table =
            aligned(["key", "position", "credit", "loss"], game.heap().valid_moves().map(row));
        let (tree, score) = (drawing(game.heap().keys()), score(game));
        format!("\n{tree}\nN = {}, {score}. Valid moves:\n{table}", game.heap().size())
    }
}

fn drawing(heap: &[u32]) -> String {
    Tree::new(Model::default(), heap.iter().map(u32::to_string)).text()
}

fn score(game: &Game) -> String {
    format!("payoff {}, loss {}", grouped(game.payoff()), game.loss())
}

impl Report for GameReport {}

impl fmt::Display for GameReport {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let (game, heap) = (&self.0, self.0.heap());
        let row = |(number, own): (u32, &Move)| {
            [number, own.key, own.index as u32, own.credit, own.loss].map(u128::from)
        };
        let (keys, cost) =
            (quantity(heap.size() as u64, "keys"), quantity(game.payoff(), "comparisons"));
        writeln!(
            out,
            "The game has made a heap of {keys}, and emptying it takes {cost}. That is its payoff."
        )?;
        let rows = (1..).zip(game.moves()).map(row);
        writeln!(out, "{}", aligned(["move", "key", "position", "credit", "loss"], rows))?;
        if heap.size() <= Self::MOST_DRAWN {
            writeln!(out, "{}", drawing(heap.keys()))?;
        }
        writeln!(
            out,
            "heap   {}\ninput  {}",
            joined(heap.keys(), " "),
            joined(heap.unbuild(), " ")
        )?;
        writeln!(out, "{}", score(game))
    }
}
