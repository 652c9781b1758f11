//! A heavy input for any code.

use std::fmt;

use heapworst::{ADVERSARY_LIMIT, Attack, HeavyInput};
use serde::Serialize;

use crate::command::flags;
use crate::text::{grouped, quantity};
use crate::{Host, Report, Result};

/// The heaviest input that a [`heapworst::Adversary`] found. The front end runs the code. The sentences
/// leave out the keys.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct AdversaryReport {
    /// The number of keys.
    pub n: u64,
    /// The comparisons of a real run on them.
    pub total: u128,
    /// The mean of a few runs on random keys.
    pub random: u128,
    /// The kind of input that it is.
    pub method: &'static str,
    /// Whether the cost grows quadratically, if that could be told.
    pub is_quadratic: Option<bool>,
    #[serde(serialize_with = "by_name")]
    tried: Vec<(Attack, u128)>,
    /// The input.
    pub keys: Vec<u32>,
    #[serde(skip)]
    attack: Attack,
}

fn by_name<S: serde::Serializer>(
    tried: &[(Attack, u128)],
    serializer: S,
) -> std::result::Result<S::Ok, S::Error> {
    serializer.collect_map(tried.iter().map(|(attack, total)| (attack.name(), total)))
}

impl AdversaryReport {
    /// Fails if the search for an input of `n` keys will not fit in memory.
    pub fn ensure_room(host: Host, n: u64) -> Result<()> {
        // A larger size is refused for itself.
        let bytes = if n <= ADVERSARY_LIMIT { n * n / 4 } else { 0 };
        host.ensure_room(bytes.into(), "this input", "use a smaller N")
    }

    /// The report of what was `found`.
    pub fn new(found: HeavyInput) -> Self {
        let HeavyInput { keys, total, random, attack, tried, is_quadratic, .. } = found;
        let (n, method) = (keys.len() as u64, attack.name());
        Self { n, total, random, method, is_quadratic, tried, keys, attack }
    }

    fn beside_random(&self) -> String {
        let (times, random) = (self.total as f64 / self.random.max(1) as f64, grouped(self.random));
        match times {
            _ if self.total == self.random => "just what random keys cost".to_owned(),
            ..2.0 => format!("{:.1}% more than the {random} of random keys", 100.0 * (times - 1.0)),
            _ => format!("{times:.1} times the {random} of random keys"),
        }
    }

    fn origin(&self) -> String {
        let origin = match self.attack {
            Attack::Random => "a shuffle".to_owned(),
            Attack::Ordered => "keys in order, or nearly so".to_owned(),
            Attack::McIlroy => "McIlroy's adversary".to_owned(),
            Attack::Model(problem) => format!("`generate {}{}`", self.n, flags(problem)),
            Attack::Fallback => {
                "`fallback`, which drives an introsort into its heapsort".to_owned()
            }
            _ => "what was learnt at smaller sizes".to_owned(),
        };
        let before = self.tried.iter().find(|own| own.0 == self.attack).map_or(0, |own| own.1);
        match self.total - before {
            0 => origin,
            gain => format!("{origin}, and exchanging a few keys added {}", grouped(gain)),
        }
    }
}

impl Report for AdversaryReport {}

impl fmt::Display for AdversaryReport {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let (total, keys) = (quantity(self.total, "comparisons"), quantity(self.n, "keys"));
        writeln!(
            out,
            "your code made {total} on this input of {keys}, which is {}",
            self.beside_random()
        )?;
        writeln!(out, "that is a lower end for its worst case: another input may cost more")?;
        writeln!(out, "the input comes from {}", self.origin())?;
        out.write_str(match self.is_quadratic {
            Some(true) => {
                "the cost grows quadratically: 4 times the keys cost at least 10 times as much\n"
            }
            Some(false) => "the cost showed no quadratic growth\n",
            None if self.n < 1000 => "it takes a larger N to tell how fast the cost grows\n",
            None => "it takes more effort, or another N, to tell how fast the cost grows\n",
        })
    }
}
