mod interactive;

use std::ffi::OsString;

use anyhow::Result;
use clap::{ArgGroup, ValueEnum};
use heapworst::game::{Game, Strategy};
use heapworst_reports::{GameGoal, GameReport, Opening, into_integers, parse_size};

use crate::input::Needs;
use crate::options::Reading;
use crate::output::{Output, host, note};

#[derive(Clone, Copy, ValueEnum)]
enum StrategyName {
    /// Takes a loss of 1 early in each level, from the ninth key on
    Par,
    /// Makes a worst case of every size
    Win,
    /// Takes a loss early, and yet makes a worst case at N = 13, 14, 29, 30 and so on
    Z,
}

/// Play the paper's game: grow a heap, key by key, that costs as much as possible to empty
#[derive(clap::Args)]
#[command(group = ArgGroup::new("start"), after_help = "\
Each move undoes one pop. It pulls down a key that you choose: that key goes to a new last position,
the keys above it come down one level, and a new largest key becomes the root. The result must be a
heap. A move's credit is the comparisons of the pop that it undoes, and its loss is how far that is
below the most for such a pop. The payoff is the sum of the credits.

With none of --pulls, --moves, --strategy and --heap, the game is interactive.

Examples:
  heapworst play
  heapworst play --pulls 1,1,1,1,1 --goal 13
  heapworst play --pulls 1,1,1,1,2,1
  heapworst play --strategy win --size 12 --interactive
  heapworst play --heap heap.txt --json")]
pub struct Args {
    /// Pull down these keys in turn
    #[arg(long, group = "start", value_name = "KEYS", value_delimiter = ',', num_args = 1.., value_parser = whole::<u32>)]
    pulls: Vec<u32>,
    /// Pull down the keys at these positions in turn
    #[arg(long, group = "start", value_name = "POSITIONS", value_delimiter = ',', num_args = 1.., value_parser = whole::<usize>)]
    moves: Vec<usize>,
    /// Play one of the paper's strategies
    #[arg(long, group = "start", value_name = "NAME", requires = "size")]
    strategy: Option<StrategyName>,
    /// The number of keys at which --strategy stops, up to 1e6
    #[arg(long, value_name = "N", requires = "strategy", value_parser = parse_size)]
    size: Option<u64>,
    /// Recover the moves that make the heap in FILE
    #[arg(long, group = "start", value_name = "FILE|KEYS", num_args = 1.., allow_negative_numbers = true)]
    heap: Vec<OsString>,
    /// The number of keys at which the payoff is to be greatest, up to 127. Hints lead there [default: 12]
    #[arg(long, value_name = "N")]
    goal: Option<GameGoal>,
    /// Go on playing at a prompt, after the moves that another flag gives
    #[arg(long)]
    interactive: bool,
    #[command(flatten)]
    reading: Reading,
}

fn whole<T: std::str::FromStr>(text: &str) -> Result<T, &'static str> {
    text.trim().parse().map_err(|_| "use whole numbers separated by commas, such as 1,1,2")
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<()> {
        let mut game = self.opening(out)?;
        let is_scripted = !game.moves().is_empty() || self.size.is_some() || !self.heap.is_empty();
        if self.interactive || !is_scripted {
            interactive::play(&mut game, self.goal.unwrap_or_default())?;
        } else if let Some(goal) = self.goal {
            note(&goal.verdict(&game)?.1);
        }
        out.report(&GameReport(game))
    }

    fn opening(&self, out: &Output) -> Result<Game> {
        if !self.heap.is_empty() {
            return self.recover(out);
        }
        self.reading.ensure_unused("--heap")?;
        let opening = match self.strategy.zip(self.size) {
            Some((StrategyName::Par, n)) => Opening::Strategy(Strategy::Par, n),
            Some((StrategyName::Win, n)) => Opening::Strategy(Strategy::Win, n),
            Some((StrategyName::Z, n)) => Opening::Strategy(Strategy::Z, n),
            None if self.moves.is_empty() => Opening::Pulls(self.pulls.clone()),
            None => Opening::Moves(self.moves.clone()),
        };
        Ok(opening.play(host())?)
    }

    /// The game that makes the heap of `--heap`.
    fn recover(&self, out: &Output) -> Result<Game> {
        let limit = Some((Opening::MOST_KEYS as usize, "use `count` on a larger heap"));
        let keys = crate::input::read(
            &self.heap,
            &self.reading.options(Needs { limit, ..Needs::default() }),
            out,
        )?;
        let ranks = 1..=keys.len() as i64;
        let are_ranks =
            keys.integers().is_some_and(|own| own.iter().all(|key| ranks.contains(key)));
        let game = Opening::Heap(into_integers(host(), keys)?).play(host())?;
        if !are_ranks {
            note("each key is shown as its rank, from 1 for the least");
        }
        Ok(game)
    }
}
