//! What the test files share: problems and inputs to loop over, and the known answers. Each file in
//! `tests/data` names its origin.

use std::cell::Cell;
use std::cmp::Ordering;

use heapworst::{Cost, Error, Model, Phase, Problem};
use serde_json::Value;

pub fn known(file: &str, name: &str) -> Value {
    let path = format!("{}/tests/data/{file}.json", env!("CARGO_MANIFEST_DIR"));
    let all: Value = serde_json::from_str(&std::fs::read_to_string(path).unwrap()).unwrap();
    all.get(name).unwrap_or_else(|| panic!("{file} has no {name}")).clone()
}

/// A number past 2^64 is stored as a string, which a `Value` does not round.
pub fn number(value: &Value) -> u128 {
    value.to_string().trim_matches('"').parse().unwrap()
}

pub fn list<T: TryFrom<u128, Error: std::fmt::Debug>>(value: &Value) -> Vec<T> {
    let items = value.as_array().unwrap();
    assert!(!items.is_empty());
    items.iter().map(|item| T::try_from(number(item)).unwrap()).collect()
}

pub fn paper<T: TryFrom<u128, Error: std::fmt::Debug>>(name: &str) -> Vec<T> {
    list(&known("paper", name))
}

/// The terms of a sequence, each with its N.
pub fn terms(file: &str, name: &str, first: u64) -> impl Iterator<Item = (u64, u128)> {
    (first..).zip(list(&known(file, name)))
}

pub fn permutations(n: u64) -> impl Iterator<Item = Vec<u32>> {
    itertools::Itertools::permutations(1..=n as u32, n as usize)
}

pub fn seeded(cases: u32) -> proptest::test_runner::Config {
    let rng_seed = proptest::test_runner::RngSeed::Fixed(1504);
    proptest::test_runner::Config {
        cases,
        rng_seed,
        failure_persistence: None,
        ..Default::default()
    }
}

/// Every model with every phase, and with every cost that has a meaning for it.
pub fn problems() -> impl Iterator<Item = Problem> + Clone {
    let phases = [Phase::All, Phase::Build, Phase::Extract];
    itertools::iproduct!(Model::all(), phases, [Cost::Comparisons, Cost::Swaps]).filter_map(
        |(model, phase, cost)| offered(Problem::new(model).with_phase(phase).with_cost(cost)),
    )
}

/// The sort under a model's or a library's name.
pub fn problem(name: &str) -> Problem {
    Problem::new(name.parse().unwrap())
}

/// Each line of a file of real counts, with each library's name and its entry there. The first line is the
/// origin.
pub fn records(file: &str) -> Vec<(Value, String, Value)> {
    let cases = file.lines().skip(1).map(|line| serde_json::from_str::<Value>(line).unwrap());
    let entries = |mut case: Value| {
        let Value::Object(counts) = case["counts"].take() else { panic!("no counts in {case}") };
        counts.into_iter().map(move |(name, entry)| (case.clone(), name, entry))
    };
    cases.flat_map(entries).collect()
}

/// Every library. One that has no arity of its own gets 4.
pub fn libraries() -> impl Iterator<Item = Model> + Clone {
    let with_arity = |own: Model| if own.needs_arity() { own.with_arity(4).unwrap() } else { own };
    Model::all().flat_map(Model::libraries).map(with_arity)
}

/// A combination is left out of a test only where the heap has no such thing.
pub fn offered<T>(made: heapworst::Result<T>) -> Option<T> {
    match made {
        Err(Error::Unsupported { .. } | Error::NoSwaps { .. }) => None,
        made => Some(made.unwrap()),
    }
}

/// Each key in turn equals an earlier value, or takes a new one in any gap.
pub fn weak_orderings(n: usize) -> Vec<Vec<u32>> {
    (0..n).fold(vec![vec![]], |shorter: Vec<Vec<u32>>, _| {
        let mut longer = vec![];
        for keys in shorter {
            let values = keys.iter().copied().max().unwrap_or(0);
            longer.extend((1..=values).map(|same| [&keys[..], &[same]].concat()));
            let with_new =
                |new| keys.iter().map(|&key| key + u32::from(key >= new)).chain([new]).collect();
            longer.extend((1..=values + 1).map(with_new));
        }
        longer
    })
}

/// A key for the real `BinaryHeap`, a count of comparisons, and something that is not compared.
#[derive(PartialEq, Eq)]
pub struct Counted<'a, T>(pub u32, pub &'a Cell<u128>, pub T);

impl<T: Eq> Ord for Counted<'_, T> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.1.set(self.1.get() + 1);
        self.0.cmp(&other.0)
    }
}

impl<T: Eq> PartialOrd for Counted<'_, T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
