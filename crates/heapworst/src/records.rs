//! The inputs and the upper ends that long searches found, as `examples/records` wrote them.
//!
//! The file is a list of *series*. Each opens with a [`heading`] in square brackets, and has a line for
//! some sizes, from the smallest up:
//!
//! ```text
//! [bottom-up - 2 comparisons distinct]
//! 7 12 12 (&'%$"#
//! ```
//!
//! A line has the size, the input's cost, the upper end that a search established or else `-`, and the
//! keys. Those are written in base 94, with the characters from `!` to `~` as digits. Each has as many digits
//! as the largest needs.

use std::fmt;
use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use crate::game::{Build, Extract};
use crate::{Goal, Phase, Problem, TieRule};

/// No exhaustive search covers more keys.
pub const SEARCHED_UP_TO: u64 = 33;

const ZERO: u8 = b'!';
const RADIX: u32 = 94;

/// The lines under each heading.
static SERIES: LazyLock<FxHashMap<&str, &str>> = LazyLock::new(|| {
    include_str!("../data/records.txt").split("\n[").filter_map(|own| own.split_once(']')).collect()
});

/// One line of a series.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Record {
    /// The number of keys.
    pub n: u64,
    /// What they cost. For the extraction they are a heap.
    pub cost: u128,
    /// An exhaustive search found no input that costs more.
    pub upper: Option<u128>,
    digits: std::borrow::Cow<'static, str>,
}

impl Record {
    /// The line for these `keys`.
    pub fn new(keys: &[u32], cost: u128, upper: Option<u128>) -> Self {
        let width = keys.iter().max().map_or(0, |largest| largest.ilog(RADIX) + 1);
        let digits = keys.iter().flat_map(|key| {
            (0..width)
                .rev()
                .map(move |place| char::from(ZERO + (key / RADIX.pow(place) % RADIX) as u8))
        });
        Self { n: keys.len() as u64, cost, upper, digits: digits.collect() }
    }

    fn parse(line: &'static str) -> Option<Self> {
        let mut words = line.splitn(4, ' ');
        let (n, cost) = (words.next()?.parse().ok()?, words.next()?.parse().ok()?);
        Some(Self { n, cost, upper: words.next()?.parse().ok(), digits: words.next()?.into() })
    }

    /// Its keys, as a max-heap gets them.
    pub fn keys(&self) -> Vec<u32> {
        let key = |digits: &[u8]| {
            digits.iter().fold(0, |key, digit| key * RADIX + u32::from(digit - ZERO))
        };
        self.digits.as_bytes().chunks(self.digits.len() / self.n as usize).map(key).collect()
    }
}

impl fmt::Display for Record {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let upper = self.upper.map_or("-".to_owned(), |upper| upper.to_string());
        write!(out, "{} {} {upper} {}", self.n, self.cost, self.digits)
    }
}

/// The name of a sort's series: its pop, its build, its arity, its cost and its tie rule. Sorts share a
/// series if they do the same in the phases that are measured. A phase that is not measured is written `-`.
pub fn heading(problem: Problem, goal: Goal) -> Option<String> {
    let (theory, model) = (problem.theory(), problem.model());
    let (pop, build) = match problem.phase() {
        Phase::All => (theory.extract?.name, theory.build?.name),
        Phase::Extract => (theory.extract?.name, "-"),
        Phase::Build => ("-", theory.build?.name),
        Phase::Select => return None,
    };
    let keys =
        if problem.has_ties() { rule_in_use(problem).to_string() } else { "distinct".into() };
    let pushes_on = problem.has_ties() && build != "-" && problem.is_pushed() && model.pushes_on();
    Some(format!(
        "{pop} {build} {} {} {keys}{}{}",
        model.arity(),
        problem.cost().name(),
        if pushes_on { ",pushes-on" } else { "" },
        if goal == Goal::Best { " best" } else { "" },
    ))
}

/// The sort's tie rule, without the parts that no measured step can meet.
fn rule_in_use(problem: Problem) -> TieRule {
    let (theory, rule) = (problem.theory(), problem.model().tie_rule());
    let (pop, build) = (theory.extract_game(), theory.build_game());
    let builds_by = |kinds: &[Build]| {
        problem.phase() == Phase::Extract || build.is_some_and(|own| kinds.contains(&own))
    };
    let pops_by = |is_classic: bool| {
        problem.phase() == Phase::Build
            || pop.is_some_and(|own| (own == Extract::Classic) == is_classic)
    };
    let only_sinks = pops_by(true) && builds_by(&[Build::Classic]);
    let only_climbs = pops_by(false) && builds_by(&[Build::BottomUp, Build::Insertion]);
    TieRule {
        sinks_on: rule.sinks_on && !only_climbs,
        climbs_on: rule.climbs_on && !only_sinks,
        ..rule
    }
}

/// The records of a sort, from the smallest up.
pub fn series(problem: Problem, goal: Goal) -> impl Iterator<Item = Record> {
    let lines = heading(problem, goal).and_then(|heading| SERIES.get(&*heading));
    lines.into_iter().flat_map(|lines| lines.lines()).filter_map(Record::parse)
}

/// The record of a sort of `n` keys.
pub(crate) fn of_size(problem: Problem, goal: Goal, n: u64) -> Option<Record> {
    series(problem, goal).find(|record| record.n >= n).filter(|record| record.n == n)
}
