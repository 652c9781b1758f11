//! The words by which users choose among a few things.

use heapworst::game::Strategy;
use heapworst::{Cost, Fault, Introsort, Loop, Order, Phase};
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

/// Implements [`Named`] for each type, from its kind and its things.
macro_rules! named {
    ($($type:ty, $kind:literal: $all:expr;)+) => {$(
        impl Named for $type {
            const KIND: &'static str = $kind;

            fn all() -> Vec<(&'static str, Self)> {
                $all.into()
            }
        }
    )+};
}

named! {
    Order, "an order": with_names(&[Self::Max, Self::Min], Self::name);
    Phase, "a phase": with_names(&[Self::All, Self::Build, Self::Select, Self::Extract], Self::name);
    Cost, "a cost": with_names(&[Self::Comparisons, Self::Swaps], Self::name);
    Loop, "a loop": with_names(Self::ALL, Self::name);
    Fault, "a fault": with_names(Self::ALL, Self::name);
    Chart, "a chart": with_names(Self::ALL, Self::name);
    Strategy, "a strategy": [("par", Self::Par), ("win", Self::Win), ("z", Self::Z)];
    Introsort, "a built-in sort":
        [("rust", Self::Rust), ("sort_unstable", Self::Rust), ("libstdc++", Self::Libstdcxx), ("std::sort", Self::Libstdcxx)];
    Mark, "a decimal mark": [("point", Self::Point), ("comma", Self::Comma)];
    Binary, "a binary format": [("u32le", Self::U32le), ("u64le", Self::U64le), ("npy", Self::Npy)];
    DoubtfulRows, "a way to treat doubtful rows": [("keep", Self::Keep), ("drop", Self::Drop)];
    By, "a way to name a key": [("value", Self::Value), ("position", Self::Position), ("arrival", Self::Arrival)];
}
