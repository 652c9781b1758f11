//! The fields that several reports share.

use std::fmt;

use heapworst::{Bound, Cost, Counts, Loop, Mean, Method, Phase, Problem, Status};
use heapworst_pictures::Keys;
use serde::{Serialize, Serializer};
use serde_json::value::RawValue;

use crate::Cell;
use crate::text::{grouped, joined};

/// What was measured. In JSON it is the fields `model`, `library`, `order`, `phase`, `cost`, `arity`,
/// `push`, `top`, `merge`, `loop`, `ties` and `tie_rule`, and the library's `caveat` if it has one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct About {
    /// The problem that those fields describe.
    pub problem: Problem,
}

impl About {
    /// The fields that describe `problem`.
    pub fn new(problem: Problem) -> Self {
        Self { problem }
    }

    /// The library's caveat, after its name.
    pub fn caveat(self) -> Option<String> {
        Some(format!("{}: {}", self.problem.model().library()?, self.problem.model().caveat()?))
    }

    /// What is counted.
    pub(crate) fn unit(self) -> &'static str {
        self.problem.cost().name()
    }
}

serialize_as!(About, |&About { problem }| {
    let model = problem.model();
    object! {
        model: model.name(),
        library: model.library(),
        order: model.order().name(),
        phase: problem.phase().name(),
        cost: problem.cost().name(),
        arity: model.arity(),
        push: problem.is_pushed(),
        top: problem.top(),
        merge: problem.merge(),
        r#loop: problem.loop_kind().map(Loop::name),
        ties: problem.has_ties(),
        tie_rule: model.tie_rule().to_string(),
        #[serde(flatten)]
        caveat: model.caveat().map(|caveat| object! { caveat }),
    }
});

/// What each phase of one input cost, or is predicted to. A share that is not known is `None`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Costs {
    /// The build's share.
    pub build: Option<u128>,
    /// The later keys' share. It is `None`, and is left out of the JSON, if the problem is a sort.
    pub select: Option<u128>,
    /// The extraction's share.
    pub extract: Option<u128>,
    /// The cost of the phase that is measured, which is their sum unless another was chosen.
    pub total: Option<u128>,
    /// For the swaps of a sort: the total with the N − 1 exchanges that take the root out, which most courses
    /// count. Otherwise it is `None`, and is left out of the JSON.
    pub total_with_exchanges: Option<u128>,
    has_select: bool,
}

/// A `total` for `n` keys with the exchanges that take the root out, if `problem` measures the swaps of a sort.
pub(crate) fn with_exchanges(problem: Problem, n: u64, total: Option<u128>) -> Option<u128> {
    let sorts =
        problem.capacity().is_none() && matches!(problem.phase(), Phase::All | Phase::Extract);
    (sorts && problem.cost() == Cost::Swaps).then_some(total? + u128::from(n.saturating_sub(1)))
}

impl Serialize for Costs {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let fields = [
            ("build", self.build),
            ("select", self.select),
            ("extract", self.extract),
            ("total", self.total),
        ];
        let is_shown = |&(name, _): &(&str, _)| name != "select" || self.has_select;
        let exchanged =
            self.total_with_exchanges.map(|total| ("total_with_exchanges", Some(total)));
        serializer.collect_map(fields.into_iter().filter(is_shown).chain(exchanged))
    }
}

impl Costs {
    fn new(problem: Problem, n: u64, share: impl Fn(Phase) -> Option<u128>) -> Self {
        Self {
            build: share(Phase::Build),
            select: problem.capacity().and_then(|_| share(Phase::Select)),
            extract: share(Phase::Extract),
            total: share(problem.phase()),
            total_with_exchanges: with_exchanges(problem, n, share(problem.phase())),
            has_select: problem.capacity().is_some(),
        }
    }

    pub(crate) fn predicted(problem: Problem, n: u64, bound: Bound) -> Self {
        Self::new(problem, n, |phase| bound.share(phase))
    }

    pub(crate) fn counted(problem: Problem, n: u64, counts: Counts) -> Self {
        Self::new(problem, n, |phase| Some(counts.of(phase)))
    }

    /// The known shares that the total is the sum of. One phase alone has none.
    fn parts(self, problem: Problem) -> impl Iterator<Item = (&'static str, u128)> {
        let parts = [("build", self.build), ("select", self.select), ("extract", self.extract)];
        let parts = parts.into_iter().filter(move |_| problem.phase() == Phase::All);
        parts.filter_map(|(name, share)| Some((name, share?)))
    }

    /// Such as `986 to build + 6,967 to extract = 7,953`, or one phase's number.
    pub(crate) fn sum(self, problem: Problem) -> String {
        let parts =
            self.parts(problem).map(|(name, share)| format!("{} to {name}", grouped(share)));
        let (sum, total) = (joined(parts, " + "), self.total.map(grouped).unwrap_or_default());
        let exchanged = self
            .total_with_exchanges
            .map(|own| format!(", or {} with the root's exchanges", grouped(own)));
        (if sum.is_empty() { total } else { format!("{sum} = {total}") })
            + &exchanged.unwrap_or_default()
    }

    /// A line for each share, one for the total with a `remark` on it, one for `upper`, and one for a
    /// `budget` with what it covers. Each starts with its name in the JSON.
    pub(crate) fn lines(
        self,
        problem: Problem,
        remark: &str,
        upper: Option<u128>,
        budget: Option<(u128, &str)>,
    ) -> String {
        let purpose = |phase| match phase {
            "build" => "to fill the heap",
            "select" => "for the later keys",
            _ => "to empty the heap",
        };
        let promise = match problem.has_ties() {
            true => "no input costs more",
            false => "no input of distinct keys costs more",
        };
        let mut rows =
            Vec::from_iter(self.parts(problem).map(|(name, share)| (name, share, purpose(name))));
        rows.extend(self.total.map(|total| ("total", total, remark)));
        rows.extend(upper.map(|upper| ("upper", upper, promise)));
        rows.extend(budget.map(|(budget, covered)| ("budget", budget, covered)));
        let width = rows.iter().map(|&(_, cost, _)| grouped(cost).len()).max().unwrap_or(0);
        let line = |(name, cost, remark)| {
            format!("  {name:8} {:>width$}  {remark}", grouped(cost)).trim_end().to_owned() + "\n"
        };
        let exchanged = self.total_with_exchanges.map(|own| {
            format!("With the N − 1 exchanges of the root, which most courses count, the total is {}.\n", grouped(own))
        });
        rows.into_iter().map(line).chain(exchanged).collect()
    }
}

/// A small input of the library's, which has a 0 between the runs of a merge. It is written as
/// `count` reads it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(untagged)]
pub(crate) enum SmallInput {
    Keys(Vec<u32>),
    Runs(Vec<Vec<u32>>),
}

impl SmallInput {
    pub fn of(problem: Problem, keys: &[u32]) -> Self {
        match problem.merge() {
            Some(_) => Self::Runs(keys.split(|&key| key == 0).map(<[u32]>::to_vec).collect()),
            None => Self::Keys(keys.to_vec()),
        }
    }

    pub fn json(&self) -> String {
        serde_json::to_string(self).unwrap_or_default()
    }
}

impl fmt::Display for SmallInput {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&match self {
            Self::Keys(keys) => joined(keys, " "),
            Self::Runs(runs) => {
                joined(runs.iter().map(|run| format!("[{}]", joined(run, " "))), " ")
            }
        })
    }
}

pub(crate) fn status<S: Serializer>(status: &Status, serializer: S) -> Result<S::Ok, S::Error> {
    status.name().serialize(serializer)
}

/// The fields `mean`, `error` and `samples`.
pub(crate) fn mean<S: Serializer>(mean: &Option<Mean>, serializer: S) -> Result<S::Ok, S::Error> {
    let ([value, error], samples) = (Cell::mean(*mean), mean.and_then(|own| own.samples));
    serializer.collect_map([
        ("mean", value),
        ("error", error),
        ("samples", Cell::count(samples.map(u128::from))),
    ])
}

pub(crate) fn method<S: Serializer>(method: &Method, serializer: S) -> Result<S::Ok, S::Error> {
    method.name().serialize(serializer)
}

pub(crate) fn method_if_any<S: Serializer>(
    method: &Option<Method>,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    method.map(Method::name).serialize(serializer)
}

pub(crate) fn status_if_any<S: Serializer>(
    status: &Option<Status>,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    status.map(Status::name).serialize(serializer)
}

/// A user's key in JSON, where a number keeps all its digits.
pub(crate) fn json_key(keys: &(impl Keys + ?Sized), index: usize) -> Option<Box<RawValue>> {
    RawValue::from_string(keys.json_text(index)).ok()
}

/// The labels of the keys with these `indices`, if any of all the keys has one.
pub(crate) fn labels(
    keys: &(impl Keys + ?Sized),
    indices: &[usize],
) -> Option<Vec<Option<String>>> {
    let has_labels = (0..keys.count()).any(|key| keys.label(key).is_some());
    has_labels.then(|| indices.iter().map(|&key| keys.label(key)).collect())
}

/// A list that may be too long to hold, and so is made as it is written.
pub(crate) struct Streamed<F>(pub F);

impl<F: Fn() -> I, I: Iterator<Item: Serialize>> Serialize for Streamed<F> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0())
    }
}

/// The same for an object, whose fields come as pairs.
pub(crate) struct Map<F>(pub F);

impl<F: Fn() -> I, I: Iterator<Item = (&'static str, V)>, V: Serialize> Serialize for Map<F> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0())
    }
}
