//! The words by which users choose among a few things.

use heapworst::game::Strategy;
use heapworst::{Cost, Fault, Introsort, Loop, Operation, Order, Phase};
use heapworst_keys::{Binary, By, DoubtfulRows, Mark};
use heapworst_messages::message;
use heapworst_pictures::Chart;
use itertools::Itertools;

use crate::Result;

/// One of a few things that users choose by name.
pub trait Named: Sized {
    /// What such a thing is, as in "a phase".
    const KIND: &'static str;

    /// Each of them, after its name.
    fn all() -> Vec<(&'static str, Self)>;
}

/// The thing called `name`.
///
/// ```
/// assert_eq!(heapworst_reports::named("extract"), Ok(heapworst::Phase::Extract));
/// ```
pub fn named<T: Named>(name: &str) -> Result<T> {
    let found = T::all().into_iter().find(|(own, _)| *own == name);
    found.map(|(_, thing)| thing).ok_or_else(|| {
        let names = T::all().into_iter().map(|(name, _)| name).join(", ");
        let kind = T::KIND;
        message!("{name:?} is not {kind}", format!("use {names}")).into()
    })
}

pub(crate) fn with_names<T: Copy>(
    all: &[T],
    name: fn(T) -> &'static str,
) -> Vec<(&'static str, T)> {
    all.iter().map(|&thing| (name(thing), thing)).collect()
}

impl Named for Order {
    const KIND: &'static str = "an order";

    fn all() -> Vec<(&'static str, Self)> {
        with_names(&[Self::Max, Self::Min], Self::name)
    }
}

impl Named for Phase {
    const KIND: &'static str = "a phase";

    fn all() -> Vec<(&'static str, Self)> {
        with_names(&[Self::All, Self::Build, Self::Select, Self::Extract], Self::name)
    }
}

impl Named for Cost {
    const KIND: &'static str = "a cost";

    fn all() -> Vec<(&'static str, Self)> {
        with_names(&[Self::Comparisons, Self::Swaps], Self::name)
    }
}

impl Named for Loop {
    const KIND: &'static str = "a loop";

    fn all() -> Vec<(&'static str, Self)> {
        with_names(Self::ALL, Self::name)
    }
}

impl Named for Operation {
    const KIND: &'static str = "an operation";

    fn all() -> Vec<(&'static str, Self)> {
        with_names(Self::ALL, Self::name)
    }
}

impl Named for Fault {
    const KIND: &'static str = "a fault";

    fn all() -> Vec<(&'static str, Self)> {
        with_names(Self::ALL, Self::name)
    }
}

impl Named for Chart {
    const KIND: &'static str = "a chart";

    fn all() -> Vec<(&'static str, Self)> {
        with_names(Self::ALL, Self::name)
    }
}

impl Named for Strategy {
    const KIND: &'static str = "a strategy";

    fn all() -> Vec<(&'static str, Self)> {
        vec![("par", Self::Par), ("win", Self::Win), ("z", Self::Z)]
    }
}

impl Named for Introsort {
    const KIND: &'static str = "a built-in sort";

    fn all() -> Vec<(&'static str, Self)> {
        vec![
            ("rust", Self::Rust),
            ("sort_unstable", Self::Rust),
            ("libstdc++", Self::Libstdcxx),
            ("std::sort", Self::Libstdcxx),
        ]
    }
}

impl Named for Mark {
    const KIND: &'static str = "a decimal mark";

    fn all() -> Vec<(&'static str, Self)> {
        vec![("point", Self::Point), ("comma", Self::Comma)]
    }
}

impl Named for Binary {
    const KIND: &'static str = "a binary format";

    fn all() -> Vec<(&'static str, Self)> {
        vec![("u32le", Self::U32le), ("u64le", Self::U64le), ("npy", Self::Npy)]
    }
}

impl Named for DoubtfulRows {
    const KIND: &'static str = "a way to treat doubtful rows";

    fn all() -> Vec<(&'static str, Self)> {
        vec![("keep", Self::Keep), ("drop", Self::Drop)]
    }
}

impl Named for By {
    const KIND: &'static str = "a way to name a key";

    fn all() -> Vec<(&'static str, Self)> {
        vec![("value", Self::Value), ("position", Self::Position), ("arrival", Self::Arrival)]
    }
}
