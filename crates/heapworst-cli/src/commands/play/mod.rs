mod interactive;

use std::ffi::OsString;

use anyhow::{Context, Result, anyhow, ensure};
use clap::{ArgGroup, ValueEnum};
use heapworst::Model;
use heapworst::game::{Game, Heap, Move, Strategy};
use heapworst_keys::{Keys, Options};
use heapworst_pictures::Tree;
use serde_json::json;

use crate::input::Reading;
use crate::memory::ensure_room;
use crate::options::parse_size;
use crate::output::{Output, aligned, grouped, joined};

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
    #[arg(long, group = "start", value_name = "FILE|KEYS", num_args = 1.., allow_negative_numbers = true)]
    heap: Vec<OsString>,
    /// Play on from there
    #[arg(long)]
    interactive: bool,
    #[command(flatten)]
    reading: Reading,
}

fn whole<T: std::str::FromStr>(text: &str) -> Result<T, &'static str> {
    text.trim().parse().map_err(|_| "use whole numbers separated by commas, such as 1,1,2")
}

fn ensure_playable(n: u64) -> Result<()> {
    ensure!(n > 0, "a game has at least one key: give it more");
    ensure!(
        n <= MOST_KEYS,
        "a game has 1 to {} keys, not {n}: `generate --phase extract` writes larger heaps",
        grouped(MOST_KEYS)
    );
    ensure_room(u128::from(n) * BYTES_A_MOVE, "this game", "play a smaller one")
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<()> {
        let mut game = self.opening(out)?;
        let is_scripted = !game.moves().is_empty() || self.size.is_some() || !self.heap.is_empty();
        if self.interactive || !is_scripted {
            interactive::play(&mut game)?;
        }
        report(&game, out)
    }

    fn opening(&self, out: &Output) -> Result<Game> {
        if self.heap.is_empty() {
            self.reading.ensure_unused("--heap")?;
        }
        if let (Some(name), Some(n)) = (self.strategy, self.size) {
            ensure_playable(n)?;
            let strategy = match name {
                StrategyName::Par => Strategy::Par,
                StrategyName::Win => Strategy::Win,
                StrategyName::Z => Strategy::Z,
            };
            return Ok(strategy.play(n)?);
        }
        if !self.heap.is_empty() {
            let mut needs = Options::default();
            needs.limit = (MOST_KEYS as usize, "use `count` on a larger heap");
            return Ok(ranked(&self.reading.read(&self.heap, needs, out)?, out)?.into());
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

/// The heap of the keys' ranks.
fn ranked(keys: &Keys, out: &Output) -> Result<Heap> {
    ensure_playable(keys.len() as u64)?;
    let (sorted, mut ranks) = (keys.sorted()?, vec![0; keys.len()]);
    let are_distinct = sorted.windows(2).all(|pair| keys.compare(pair[0], pair[1]).is_ne());
    ensure!(are_distinct, "some keys are equal, but the game needs distinct ones");
    sorted.into_iter().zip(1..).for_each(|(index, rank)| ranks[index] = rank);
    if !keys
        .integers()
        .is_some_and(|own| own.iter().copied().eq(ranks.iter().map(|&rank| i64::from(rank))))
    {
        out.remark("each key is shown as its rank, from 1 for the least");
    }
    Heap::new(ranks).map_err(|error| anyhow!("{error}; `draw` shows every such place"))
}

fn drawing(game: &Game) -> String {
    Tree::new(Model::default(), game.heap().keys().iter().map(u32::to_string)).text()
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
            "valid_pulls": Vec::from_iter(heap.valid_moves().map(|m| m.key)),
            "input": heap.unbuild(),
        });
        return out.json(&fields);
    }
    let row = |(m, step): (&Move, u32)| {
        [step, m.key, m.index as u32, m.credit, m.loss].map(|cell| cell.to_string())
    };
    let table = aligned(["step", "pull", "move", "credit", "loss"], moves.iter().zip(1..).map(row));
    let tree = if heap.size() <= DRAWN { drawing(game) + "\n" } else { String::new() };
    let (keys, input) = (joined(heap.keys(), " "), joined(heap.unbuild(), " "));
    out.text(&format!("{table}\n{tree}heap   {keys}\ninput  {input}\n{}", score(game)))
}
