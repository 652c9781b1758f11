//! The number of inputs at each cost.

use std::collections::BTreeMap;
use std::fmt;
use std::io::{self, Write};
use std::ops::ControlFlow;

use heapworst::Problem;
use heapworst_messages::{ensure, on, set};
use serde::Serialize;

use crate::fields::SmallInput;
use crate::sentences::{Whose, cost, setting, task};
use crate::sheet::aligned;
use crate::text::grouped;
use crate::{About, Error, Host, Report, Result};

const MOST_LISTED: u128 = 100_000_000;

/// The exact number of inputs at each cost, or at the greatest alone.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct CensusReport {
    /// What is measured.
    #[serde(flatten)]
    pub about: About,
    /// The number of keys.
    pub n: u64,
    /// The greatest cost.
    pub max: u32,
    /// How many inputs have it.
    pub worst_inputs: u128,
    /// All the costs, unless only the worst inputs were counted.
    #[serde(flatten)]
    pub all: Option<Distribution>,
}

/// The costs of all inputs.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Distribution {
    /// The least cost.
    pub min: u32,
    /// The number of inputs.
    pub inputs: u128,
    /// The sum of their costs.
    pub sum: u128,
    /// Their mean cost.
    pub mean: Mean,
    /// The number of inputs at each cost.
    pub histogram: BTreeMap<u32, u128>,
}

/// A fraction in its lowest terms.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[allow(missing_docs, reason = "the names say all")]
pub struct Mean {
    pub numerator: u128,
    pub denominator: u128,
}

impl CensusReport {
    /// Counts every input, or only the `worst`, which reaches larger sizes.
    pub fn new(host: Host, problem: Problem, n: u64, worst: bool) -> Result<Self> {
        let (full_limit, worst_limit) = (problem.census_limit(), problem.worst_census_limit());
        ensure!(
            n <= if worst { worst_limit } else { full_limit },
            "N = {n} is too large for a census",
            format!("use N up to {full_limit}"),
            on("worst").adding(format!("for N up to {worst_limit}"))
        );
        let solver = host.searcher_of(problem)?;
        let census = if worst { solver.worst_census(n)? } else { solver.census(n)? };
        let all = (!worst).then(|| {
            let (numerator, denominator) = census.mean();
            Distribution {
                min: census.min(),
                inputs: census.inputs(),
                sum: census.sum(),
                mean: Mean { numerator, denominator },
                histogram: census.histogram().clone(),
            }
        });
        Ok(Self {
            about: About::new(problem),
            n,
            max: census.max(),
            worst_inputs: census.worst_inputs(),
            all,
        })
    }

    /// Writes the worst inputs as they are found, one a line. `E` is any error that can hold both a
    /// refusal and a failure to write, such as `Box<dyn Error>`.
    pub fn write_list<E>(&self, host: Host, out: &mut dyn Write) -> std::result::Result<(), E>
    where
        E: From<Error> + From<io::Error>,
    {
        Ok(self.each_worst(host, |keys| writeln!(out, "{keys}"))??)
    }

    /// The same as JSON, in which they are the field `list`, after this report's own.
    pub fn write_json_list<E>(&self, host: Host, out: &mut dyn Write) -> std::result::Result<(), E>
    where
        E: From<Error> + From<io::Error>,
    {
        // There is always a worst input, so the object is always opened.
        let json = self.json();
        let mut before = format!("{},\"list\":[", json.strip_suffix('}').unwrap_or(&json));
        self.each_worst(host, |keys| {
            write!(out, "{}{}", std::mem::replace(&mut before, ",".into()), keys.json())
        })??;
        Ok(out.write_all(b"]}\n")?)
    }

    /// The inner result is that of the writing.
    fn each_worst(
        &self,
        host: Host,
        mut write: impl FnMut(SmallInput) -> io::Result<()>,
    ) -> Result<io::Result<()>> {
        let count = grouped(self.worst_inputs);
        ensure!(
            self.worst_inputs <= MOST_LISTED,
            "{count} worst cases are too many to list",
            "take a smaller N",
            set("phase", "extract")
        );
        let failure = host.solver_of(self.about.problem).each_worst(self.n, |keys| {
            write(SmallInput::of(self.about.problem, keys))
                .err()
                .map_or(ControlFlow::Continue(()), ControlFlow::Break)
        })?;
        Ok(failure.map_or(Ok(()), Err))
    }
}

impl Report for CensusReport {}

impl fmt::Display for CensusReport {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let (problem, unit) = (self.about.problem, self.about.unit());
        let things = if problem.takes_heaps(self.n) { "heaps" } else { "inputs" };
        let most = cost(problem, self.max.into());
        let range = match &self.all {
            Some(all) => format!("from {} to {most}", grouped(all.min)),
            None => format!("{most} at worst"),
        };
        writeln!(out, "{} takes {range}.", task(problem, self.n, Whose::Any))?;
        out.write_str(&setting(problem, self.n))?;
        if let Some(all) = &self.all {
            let rows = all.histogram.iter().map(|(&cost, &count)| [cost.into(), count]);
            out.write_str(&aligned([unit, things], rows))?;
            writeln!(
                out,
                "{things}: {}\nsum of their costs: {}",
                grouped(all.inputs),
                grouped(all.sum)
            )?;
            let Mean { numerator, denominator } = all.mean;
            writeln!(out, "mean: {numerator}/{denominator} = {}", decimal(numerator, denominator))?;
        }
        writeln!(out, "worst {things}: {}, at {} {unit}", grouped(self.worst_inputs), self.max)
    }
}

/// Up to six places, cut off, with an ellipsis if more follow.
fn decimal(numerator: u128, denominator: u128) -> String {
    let (mut text, mut rest) = (format!("{}.", numerator / denominator), numerator % denominator);
    for _ in 0..6 {
        text += &(10 * rest / denominator).to_string();
        rest = 10 * rest % denominator;
    }
    if rest == 0 {
        text.trim_end_matches('0').trim_end_matches('.').to_owned()
    } else {
        text + "…"
    }
}
