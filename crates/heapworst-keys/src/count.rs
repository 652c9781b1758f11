//! A column whose first key is the number of the others. That may be a count, unless `generate` wrote the file.

use heapworst_messages::{Result, ensure, set};

use crate::keys::Keys;
use crate::options::Options;

/// Fewer keys fall into the paper's order by chance, since it is the sorted one for 2 and for 4.
const FEWEST_ARRANGED: usize = 5;

/// `generate` writes N keys from 1 to N, though never a permutation after its count. It puts a user's own keys in
/// the paper's order, and those of a run in theirs.
pub fn ensure_no_count(keys: &Keys, options: &Options, line: u64) -> Result<()> {
    let (n, sorted, all) = (keys.len(), keys.sorted()?, keys.integers().unwrap_or_default());
    let are_ranks = !all.is_empty() && all.iter().all(|key| (1..=n as i64).contains(key));
    let follows_its_count = || (0..n).all(|at| all[sorted[at]] == (at + 1).min(n - 1) as i64);
    let is_placed = |(at, rank): (usize, u64)| sorted[rank as usize - 1] == at;
    let paper = heapworst::worst_input(n as u64).ok().filter(|_| n >= FEWEST_ARRANGED);
    let is_in_order = !all.is_empty() && (all.is_sorted() || all.iter().rev().is_sorted());
    let is_generated = (are_ranks && (n == 2 || !follows_its_count()))
        || paper.is_some_and(|input| input.iter().enumerate().all(is_placed))
        || (options.is_a_run && is_in_order);
    ensure!(is_generated, at line, "this is the number of the keys after it",
        set("skip", 1) => "if it is a count", set("skip", 0) => "if it is a key");
    Ok(())
}
