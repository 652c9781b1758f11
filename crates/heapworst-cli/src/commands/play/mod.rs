mod interactive;

use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use clap::{ArgGroup, ValueEnum};
use heapworst::game::{Game, Heap, Move, Strategy};
use serde_json::json;

use crate::input::{parse_integers, read_text};
use crate::memory::ensure_room;
use crate::options::parse_size;
use crate::output::{Output, aligned, grouped, joined};
use crate::picture::tree_text;

/// The largest heap that is drawn as well as listed.
const DRAWN: usize = 127;
/// A report holds every move, at about this many bytes each.
const BYTES_A_MOVE: u128 = 600;
const MOST_KEYS: u64 = 1_000_000;

#[derive(Clone, Copy, ValueEnum)]
enum StrategyName {
    Par,
    Win,
    Z,
}

/// Play the paper's game of pull downs, which runs the extraction backwards
#[derive(clap::Args)]
#[command(group = ArgGroup::new("start"), after_help = "\
With none of --pulls, --moves, --strategy and --heap, the game is interactive.

Examples:
  heapworst play
  heapworst play --pulls 1,1,1,1,2,1
  heapworst play --strategy win --size 12 --interactive
  heapworst play --heap heap.txt --json")]
pub struct Args {
    /// Pull down these keys in turn
    #[arg(long, group = "start", value_name = "KEYS", value_delimiter = ',', num_args = 1.., value_parser = whole::<u32>)]
    pulls: Vec<u32>,
    /// Pull down these indices in turn
    #[arg(long, group = "start", value_name = "INDICES", value_delimiter = ',', num_args = 1.., value_parser = whole::<usize>)]
    moves: Vec<usize>,
    /// Play one of the paper's strategies
    #[arg(long, group = "start", value_name = "NAME", requires = "size")]
    strategy: Option<StrategyName>,
    /// The keys at the end of --strategy, up to 1e6
    #[arg(long, value_name = "N", requires = "strategy", value_parser = parse_size)]
    size: Option<u64>,
    /// Recover the moves that make the heap in FILE
    #[arg(long, group = "start", value_name = "FILE")]
    heap: Option<PathBuf>,
    /// Play on from there
    #[arg(long)]
    interactive: bool,
}

fn whole<T: std::str::FromStr>(text: &str) -> Result<T, &'static str> {
    text.trim().parse().map_err(|_| "use whole numbers separated by commas, such as 1,1,2")
}

fn ensure_playable(n: u64) -> Result<()> {
    ensure!(
        (1..=MOST_KEYS).contains(&n),
        "a game has 1 to {} keys, not {n}: `generate --phase extract` writes larger heaps",
        grouped(MOST_KEYS)
    );
    ensure_room(u128::from(n) * BYTES_A_MOVE, "this game", "play a smaller one")
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<()> {
        let mut game = self.opening()?;
        let is_scripted = !game.moves().is_empty() || self.size.is_some() || self.heap.is_some();
        if self.interactive || !is_scripted {
            interactive::play(&mut game)?;
        }
        report(&game, out)
    }

    fn opening(&self) -> Result<Game> {
        if let (Some(name), Some(n)) = (self.strategy, self.size) {
            ensure_playable(n)?;
            let strategy = match name {
                StrategyName::Par => Strategy::Par,
                StrategyName::Win => Strategy::Win,
                StrategyName::Z => Strategy::Z,
            };
            return Ok(strategy.play(n)?);
        }
        if let Some(path) = &self.heap {
            let keys = parse_integers(&read_text(Some(path))?)?;
            ensure_playable(keys.len() as u64)?;
            return Ok(Heap::new(keys.into_iter().map(|key| key as u32).collect())?.into());
        }
        let mut game = Game::new();
        for (&key, step) in self.pulls.iter().zip(1..) {
            game.pull(key).with_context(|| format!("step {step} is invalid"))?;
        }
        for (&index, step) in self.moves.iter().zip(1..) {
            game.play(index).with_context(|| format!("step {step} is invalid"))?;
        }
        Ok(game)
    }
}

fn drawing(game: &Game) -> String {
    tree_text(&game.heap().keys().iter().map(u32::to_string).collect::<Vec<_>>())
}

fn score(game: &Game) -> String {
    format!("payoff {}, loss {}", grouped(game.payoff()), game.loss())
}

fn report(game: &Game, out: &mut Output) -> Result<()> {
    let (heap, moves) = (game.heap(), game.moves());
    if out.wants_json() {
        let each = |field: fn(&Move) -> u32| moves.iter().map(field).collect::<Vec<_>>();
        let levels = (0..=heap.size().ilog2()).map(|level| game.level_loss(level));
        let fields = json!({
            "heap": heap.keys(),
            "pulls": each(|m| m.key),
            "moves": each(|m| m.index as u32),
            "payoff": game.payoff(),
            "loss": game.loss(),
            "credits": each(|m| m.credit),
            "losses": each(|m| m.loss),
            "level_losses": levels.collect::<Vec<_>>(),
            "input": heap.unbuild(),
        });
        return out.report(&fields, "");
    }
    let row = |(m, step): (&Move, u32)| {
        [step, m.key, m.index as u32, m.credit, m.loss].map(|cell| cell.to_string())
    };
    let table = aligned(["step", "pull", "move", "credit", "loss"], moves.iter().zip(1..).map(row));
    let tree = if heap.size() <= DRAWN { drawing(game) + "\n" } else { String::new() };
    let (keys, input) = (joined(heap.keys(), " "), joined(heap.unbuild(), " "));
    out.report(
        &json!(null),
        &format!("{table}\n{tree}heap   {keys}\ninput  {input}\n{}", score(game)),
    )
}
