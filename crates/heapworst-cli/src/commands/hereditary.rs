use std::collections::BTreeMap;

use anyhow::Result;
use heapworst::game::Game;
use serde_json::json;

use crate::output::{Output, aligned, joined};

/// The worst-case heaps all of whose residues are worst cases too
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  heapworst hereditary
  heapworst hereditary --list --json")]
pub struct Args {
    /// List each heap with its creative sequence
    #[arg(long)]
    list: bool,
}

fn pulls(game: &Game) -> Vec<u32> {
    game.moves().iter().map(|played| played.key).collect()
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<()> {
        let games =
            out.search("searching", Default::default(), |_| heapworst::hereditary_heaps())?;
        let mut by_size = BTreeMap::<usize, u32>::new();
        games.iter().for_each(|game| *by_size.entry(game.heap().size()).or_default() += 1);
        let largest = by_size.keys().last().copied().unwrap_or(0);
        let counts: Vec<_> = by_size.values().collect();
        let mut fields = json!({"count": games.len(), "largest": largest, "by_size": counts});
        let text = if self.list {
            let entry = |game: &Game| {
                let moves: Vec<_> = game.moves().iter().map(|played| played.index).collect();
                json!({"heap": game.heap().keys(), "pulls": pulls(game), "moves": moves})
            };
            fields["list"] = games.iter().map(entry).collect();
            let line = |game: &Game| {
                format!(
                    "heap {}  pulls {}\n",
                    joined(game.heap().keys(), ","),
                    joined(pulls(game), ",")
                )
            };
            games.iter().map(line).collect()
        } else {
            let rows = by_size.iter().map(|(size, heaps)| [size.to_string(), heaps.to_string()]);
            let table = aligned(["keys", "heaps"], rows);
            format!(
                "{table}{} hereditary worst-case heaps; the largest has {largest} keys",
                games.len()
            )
        };
        out.report(&fields, &text)
    }
}
