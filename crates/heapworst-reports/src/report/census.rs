//! The number of inputs at each cost.

use std::fmt;
use std::io::{self, Write};
use std::ops::ControlFlow;

use heapworst::{Census, Problem};
use heapworst_messages::{ensure, on, set};

use crate::fields::SmallInput;
use crate::sentences::{Whose, cost, setting, task};
use crate::sheet::aligned;
use crate::text::grouped;
use crate::{About, Error, Host, Report, Result};

const MOST_LISTED: u128 = 100_000_000;

/// The exact number of inputs at each cost, or at the greatest alone.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CensusReport {
    problem: Problem,
    n: u64,
    /// The counts.
    pub census: Census,
    /// Whether only the worst inputs were counted.
    worst: bool,
}

serialize_as!(CensusReport, |CensusReport { problem, n, census, worst }| {
    let (numerator, denominator) = census.mean();
    let all = (!worst).then(|| {
        object! {
            min: census.min(),
            inputs: census.inputs(),
            sum: census.sum(),
            mean: object! { numerator, denominator },
            histogram: census.histogram(),
        }
    });
    let (about, max, worst_inputs) = (About::new(*problem), census.max(), census.worst_inputs());
    object! { #[serde(flatten)] about, n, max, worst_inputs, #[serde(flatten)] all }
});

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
        Ok(Self { problem, n, census, worst })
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
        let count = grouped(self.census.worst_inputs());
        ensure!(
            self.census.worst_inputs() <= MOST_LISTED,
            "{count} worst cases are too many to list",
            "take a smaller N",
            set("phase", "extract")
        );
        let failure = host.solver_of(self.problem).each_worst(self.n, |keys| {
            write(SmallInput::of(self.problem, keys))
                .err()
                .map_or(ControlFlow::Continue(()), ControlFlow::Break)
        })?;
        Ok(failure.map_or(Ok(()), Err))
    }
}

impl Report for CensusReport {}

impl fmt::Display for CensusReport {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let (&Self { problem, n, ref census, worst }, unit) = (self, self.problem.cost().name());
        let things = if problem.takes_heaps(n) { "heaps" } else { "inputs" };
        let most = cost(problem, census.max().into());
        let range = if worst {
            format!("{most} at worst")
        } else {
            format!("from {} to {most}", grouped(census.min()))
        };
        write!(out, "{} takes {range}.\n{}", task(problem, n, Whose::Any), setting(problem, n))?;
        if !worst {
            let rows = census.histogram().iter().map(|(&cost, &count)| [cost.into(), count]);
            out.write_str(&aligned([unit, things], rows))?;
            let (inputs, sum, (numerator, denominator)) =
                (grouped(census.inputs()), grouped(census.sum()), census.mean());
            writeln!(out, "{things}: {inputs}\nsum of their costs: {sum}")?;
            writeln!(out, "mean: {numerator}/{denominator} = {}", decimal(numerator, denominator))?;
        }
        writeln!(
            out,
            "worst {things}: {}, at {} {unit}",
            grouped(census.worst_inputs()),
            census.max()
        )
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
