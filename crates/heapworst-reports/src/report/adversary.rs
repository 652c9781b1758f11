//! A heavy input for any code.

use std::fmt;

use heapworst::{ADVERSARY_LIMIT, Attack, HeavyInput};

use crate::command::flags;
use crate::fields::Map;
use crate::text::{grouped, quantity};
use crate::{Host, Report, Result};

/// The heaviest input that a [`heapworst::Adversary`] found. The front end runs the code. The sentences
/// leave out the keys.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct AdversaryReport(pub HeavyInput);

serialize_as!(AdversaryReport, |AdversaryReport(own)| object! {
    n: own.keys.len(),
    total: own.total,
    random: own.random,
    method: own.attack.name(),
    is_quadratic: own.is_quadratic,
    tried: Map(|| own.tried.iter().map(|(attack, total)| (attack.name(), total))),
    keys: &own.keys,
});

impl AdversaryReport {
    /// Fails if the search for an input of `n` keys will not fit in memory.
    pub fn ensure_room(host: Host, n: u64) -> Result<()> {
        // A larger size is refused for itself.
        let bytes = if n <= ADVERSARY_LIMIT { n * n / 4 } else { 0 };
        host.ensure_room(bytes.into(), "this input", "use a smaller N")
    }

    fn beside_random(&self) -> String {
        let (times, random) =
            (self.0.total as f64 / self.0.random.max(1) as f64, grouped(self.0.random));
        match times {
            _ if self.0.total == self.0.random => "just what random keys cost".to_owned(),
            ..2.0 => format!("{:.1}% more than the {random} of random keys", 100.0 * (times - 1.0)),
            _ => format!("{times:.1} times the {random} of random keys"),
        }
    }

    fn origin(&self) -> String {
        let origin = match self.0.attack {
            Attack::Random => "a shuffle".to_owned(),
            Attack::Ordered => "keys in order, or nearly so".to_owned(),
            Attack::McIlroy => "McIlroy's adversary".to_owned(),
            Attack::Model(problem) => format!("`generate {}{}`", self.0.keys.len(), flags(problem)),
            Attack::Fallback => {
                "`fallback`, which drives an introsort into its heapsort".to_owned()
            }
            _ => "what was learnt at smaller sizes".to_owned(),
        };
        let before = self.0.tried.iter().find(|own| own.0 == self.0.attack).map_or(0, |own| own.1);
        match self.0.total - before {
            0 => origin,
            gain => format!("{origin}, and exchanging a few keys added {}", grouped(gain)),
        }
    }
}

impl Report for AdversaryReport {}

impl fmt::Display for AdversaryReport {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let (total, keys) =
            (quantity(self.0.total, "comparisons"), quantity(self.0.keys.len() as u64, "keys"));
        writeln!(
            out,
            "your code made {total} on this input of {keys}, which is {}",
            self.beside_random()
        )?;
        writeln!(out, "that is a lower end for its worst case: another input may cost more")?;
        writeln!(out, "the input comes from {}", self.origin())?;
        out.write_str(match self.0.is_quadratic {
            Some(true) => {
                "the cost grows quadratically: 4 times the keys cost at least 10 times as much\n"
            }
            Some(false) => "the cost showed no quadratic growth\n",
            None if self.0.keys.len() < 1000 => {
                "it takes a larger N to tell how fast the cost grows\n"
            }
            None => "it takes more effort, or another N, to tell how fast the cost grows\n",
        })
    }
}
