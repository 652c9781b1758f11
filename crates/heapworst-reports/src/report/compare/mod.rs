//! One workload under many heaps.

mod field;
mod legend;
mod written;

use heapworst::formula::log2_factorial;
use heapworst::{Cost, Mean, Order, Phase, Problem, SEEDED_LIMIT, Solver, Status};
use heapworst_messages::{ensure, message, quote};
use heapworst_pictures::{Keys, Plot};
use itertools::Itertools;
use serde::Serialize;

use field::{Entry, Field, Kind, distinct, keep_any, kind};

use crate::text::grouped;
use crate::{
    About, Choices, Error, Host, Report, Request, Result, Script, ScriptReport, Span, fields, runs,
};

/// The shuffles, and a run or a construction on each of a few threads.
const BYTES_A_KEY: u128 = 48;
const MOST_SIZES: usize = 100;

/// A question about several heaps. Its options are those of the workload, and the rows that are wanted.
#[derive(Clone, Debug)]
pub struct Compare(Field);

/// A row for each heap, with the cheapest first. If there are several sizes, each has such rows in turn.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct CompareReport {
    /// Those rows. There is always one.
    pub rows: Vec<CompareRow>,
    /// Whether they are for a script.
    #[serde(skip)]
    is_a_script: bool,
}

/// One heap in one way.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct CompareRow {
    /// What is measured.
    #[serde(flatten)]
    pub about: About,
    /// Its model or its library, with the flags of its way.
    pub name: String,
    /// The libraries that work so.
    pub libraries: Vec<&'static str>,
    /// The number of keys, or of a script's operations.
    pub n: u64,
    /// What it costs.
    #[serde(flatten)]
    pub cost: RowCost,
    /// For the swaps of a sort: its count or its `total`, with the N − 1 exchanges of the root.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub total_with_exchanges: Option<u128>,
}

/// What a [`CompareRow`] costs. A real count never shares a table with bounds.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(untagged)]
pub enum RowCost {
    /// On the user's own keys or script.
    Counted {
        /// The count of a real run.
        counted: u128,
    },
    /// On any keys of a size.
    #[non_exhaustive]
    OfASize {
        /// The mean on random keys, unless they are too many to run.
        #[serde(flatten, serialize_with = "fields::mean")]
        mean: Option<Mean>,
        /// The maximum or its lower end, as in [`BoundReport`](crate::BoundReport).
        total: Option<u128>,
        /// No input costs more.
        upper: u128,
        /// How well the maximum is known.
        #[serde(serialize_with = "fields::status")]
        status: Status,
        /// For the comparisons of a whole sort: log₂N!, which no sort's mean or maximum is below.
        #[serde(skip_serializing_if = "Option::is_none")]
        log2_factorial: Option<f64>,
    },
}

impl CompareRow {
    fn new(Entry { name, problem, mut libraries, .. }: Entry, n: u64, cost: RowCost) -> Self {
        libraries.sort_unstable();
        let total = match cost {
            RowCost::Counted { counted } => Some(counted),
            RowCost::OfASize { total, .. } => total,
        };
        let total_with_exchanges = fields::with_exchanges(problem, n, total);
        Self { about: About::new(problem), name, libraries, n, cost, total_with_exchanges }
    }

    /// Its count or its mean.
    pub fn typical(&self) -> Option<f64> {
        match self.cost {
            RowCost::Counted { counted } => Some(counted as f64),
            RowCost::OfASize { mean, .. } => mean.map(|own| own.value),
        }
    }

    fn log2_factorial(&self) -> Option<f64> {
        if let RowCost::OfASize { log2_factorial, .. } = self.cost { log2_factorial } else { None }
    }

    fn upper(&self) -> Option<u128> {
        if let RowCost::OfASize { upper, .. } = self.cost { Some(upper) } else { None }
    }
}

impl Compare {
    /// `models` has the rows between commas, each a name with any flags of its own, as in
    /// `heapq,heapq --push`. Without it there is a row for each way of the request's model, or of every heap.
    pub fn new(request: &Request, models: Option<&str>) -> Result<Self> {
        Field::new(request, models).map(Self)
    }

    /// The options under which the user's runs or script are to be read. Runs ascend, unless an option or
    /// the named libraries say otherwise.
    pub fn reading(&self) -> Choices {
        let Choices { top, merge, phase, push, .. } = self.0.choices;
        let order = self.0.order().or(merge.map(|_| Order::Min));
        Choices { order, top, merge, phase, push, ..Choices::default() }
    }

    /// One entry for each way, unless the user named the rows. Entries that differ in their values stay apart.
    fn ways<V: PartialEq>(
        &self,
        entries: impl Iterator<Item = (Entry, V)>,
        kind: fn(Problem) -> Result<Kind>,
    ) -> Result<Vec<(Entry, V)>> {
        if !self.0.named.is_empty() {
            return Ok(entries.collect());
        }
        let kinds =
            entries.map(|(entry, value)| kind(entry.problem).map(|kind| (entry, (kind, value))));
        let kinds = distinct(kinds.collect::<Result<_>>()?);
        Ok(kinds.into_iter().map(|(entry, (_, value))| (entry, value)).collect())
    }

    /// The mean and the maximum at each size. A range of over 16 sizes stands for 16 at equal ratios.
    pub fn sizes(&self, host: Host, spans: &[Span]) -> Result<CompareReport> {
        // A merge has a key for each run.
        let least = self.0.choices.merge.unwrap_or(0);
        let sizes = spans
            .iter()
            .flat_map(|span| Plot::sizes(least.clamp(span.first, span.last), span.last));
        let sizes = sizes.sorted().dedup().collect_vec();
        ensure!(
            (1..=MOST_SIZES).contains(&sizes.len()),
            "a comparison takes 1 to {MOST_SIZES} sizes",
            "give a range"
        );
        // Random keys cost the same in either order.
        let entries = self.0.entries(self.0.choices.order, true)?.into_iter().map(|own| (own, ()));
        let entries = self.ways(entries, kind)?.into_iter().map(|own| own.0).collect_vec();
        let problems = entries.iter().map(|entry| entry.problem).collect_vec();
        let (solver, mut rows) = (host.solver_of(problems[0]), vec![]);
        if let Some(&largest) = sizes.iter().rfind(|&&n| n <= SEEDED_LIMIT) {
            host.ensure_room(
                BYTES_A_KEY * u128::from(largest),
                "this comparison",
                "use a smaller N",
            )?;
        }
        if sizes.last() > Some(&SEEDED_LIMIT) {
            let most = grouped(SEEDED_LIMIT);
            host.note(message!("a mean needs real runs, so there is none past {most} keys"));
        }
        // The bounds and the means of a size each take about as much of the time as they have of the keys.
        let weight = |&n: &u64| n.clamp(1, SEEDED_LIMIT);
        let (whole, mut done) = (2 * sizes.iter().map(weight).sum::<u64>(), 0);
        for n in sizes {
            let (middle, end) = (done + weight(&n), done + 2 * weight(&n));
            let bounding = host.progress_of(done..middle, whole);
            let sampling = host.progress_of(middle..end, whole);
            done = end;
            let bounds = solver.reporting_to(&bounding).for_each(&problems, |own| own.bound(n))?;
            let means = match n <= SEEDED_LIMIT {
                true => solver.reporting_to(&sampling).means(&problems, n)?,
                false => vec![],
            };
            for (at, (entry, bound)) in entries.iter().zip(bounds).enumerate() {
                let own = entry.problem;
                let sorts = (own.capacity(), own.phase(), own.cost())
                    == (None, Phase::All, Cost::Comparisons);
                let cost = RowCost::OfASize {
                    mean: means.get(at).copied(),
                    total: bound.attained(),
                    upper: bound.upper(),
                    status: bound.status(),
                    log2_factorial: sorts.then(|| log2_factorial(n)),
                };
                rows.push(CompareRow::new(entry.clone(), n, cost));
            }
        }
        Ok(CompareReport::of(rows, false))
    }

    /// What `keys` cost, which in a merge come in runs of these `lengths`. In a sort each library keeps its own
    /// order. Top-k and merges must do the same job, so there all have one.
    pub fn keys(
        &self,
        host: Host,
        keys: &[i64],
        lengths: Option<&[usize]>,
    ) -> Result<CompareReport> {
        ensure!(!keys.is_empty(), "there are no keys to compare the heaps on");
        host.ensure_room(BYTES_A_KEY * keys.len() as u128, "this comparison", "use fewer keys")?;
        let read_as = self.reading().problem()?;
        runs::check(read_as, keys, lengths, Ord::cmp)?;
        let order = read_as.capacity().map(|_| read_as.model().order()).or(self.0.choices.order);
        let has_ties = keys.iter().sorted_unstable().tuple_windows().any(|(a, b)| a == b);
        let entries = self.0.entries(order, true)?.into_iter().map(|mut own| {
            own.problem = own.problem.with_ties(has_ties);
            let order = own.problem.model().order();
            (own, order)
        });
        let entries = self.ways(entries, kind)?;
        let problems = entries.iter().map(|own| own.0.problem).collect_vec();
        let count = |own: Solver| Ok(runs::count(own, &mut keys.to_vec(), lengths));
        let counts = host.solver_of(read_as).for_each(&problems, count)?.into_iter();
        let counts: Vec<_> = counts.map_ok(|own| own.of(read_as.phase())).try_collect()?;
        // Ways that differ only on equal keys need no rows of their own if that changed no count here.
        let counts =
            entries.into_iter().zip(counts).map(|((own, order), count)| (own, (order, count)));
        let counts = self.ways(counts, |problem| kind(problem.with_ties(false)))?;
        let row = |(entry, (_, counted))| {
            CompareRow::new(entry, keys.len() as u64, RowCost::Counted { counted })
        };
        Ok(CompareReport::of(counts.into_iter().map(row).collect(), false))
    }

    /// What `script` costs, which takes `keys` in turn. A heap that cannot run it has no row, unless it was named.
    pub fn script(
        &self,
        host: Host,
        script: &Script,
        keys: &(impl Keys + ?Sized),
    ) -> Result<CompareReport> {
        let n = script.plan().operations().len() as u64;
        ensure!(n > 0, "there are no operations to compare the heaps on");
        let read_as = self.reading().problem_for(script)?;
        Script::check(read_as)?;
        let (quiet, mut runs) = (host.noting_to(&|_| ()), vec![]);
        for entry in self.0.entries(Some(read_as.model().order()), false)? {
            host.solver_of(read_as).check_cancelled()?;
            let model = entry.problem.model();
            runs.push(match ScriptReport::new(quiet, entry.problem, script, keys) {
                Err(error) if error.is_lack_of_memory() => return Err(error),
                Err(error) if !self.0.named.is_empty() => return Err(of_a_row(error, &entry.name)),
                report => report
                    .map(|own| (entry, (own.run.total(), model.as_queue().name(), model.arity()))),
            });
        }
        let runs = keep_any(runs)?;
        let runs = if self.0.named.is_empty() { distinct(runs) } else { runs };
        let row = |(entry, (counted, _, _))| CompareRow {
            total_with_exchanges: None,
            ..CompareRow::new(entry, n, RowCost::Counted { counted })
        };
        Ok(CompareReport::of(runs.into_iter().map(row).collect(), true))
    }
}

/// If a row's heap lacks an operation, the remedies that choose another model do not apply.
fn of_a_row(error: Error, name: &str) -> Error {
    let Some(heapworst::Error::Unsupported { .. }) = error.underlying() else { return error };
    error.map(|mut message| {
        message.remedies = vec![format!("leave out the row {}", quote(name)).into()];
        message
    })
}

impl CompareReport {
    fn of(mut rows: Vec<CompareRow>, is_a_script: bool) -> Self {
        // The bits of a number that is not negative rise as it does.
        rows.sort_by_key(|row| (row.n, row.typical().map(f64::to_bits), row.upper()));
        Self { rows, is_a_script }
    }

    fn problem(&self) -> Problem {
        self.rows[0].about.problem
    }
}

impl Report for CompareReport {}
