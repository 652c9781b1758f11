//! A maximum, together with how well it is known.

use crate::{Counts, Phase};

/// How well a maximum is known.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Status {
    /// A theorem gives it.
    Proved,
    /// An exhaustive search found it.
    Searched,
    /// It lies between what an input attains and a proven upper bound.
    Bracketed,
}

impl Status {
    /// `proved`, `searched` or `bracketed`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Proved => "proved",
            Self::Searched => "searched",
            Self::Bracketed => "bracketed",
        }
    }
}

/// The most that a sort can cost. No method returns a bracket's end as if it were the maximum.
///
/// ```
/// let bound = heapworst::Problem::default().bound(500)?;
/// assert_eq!(bound.exact(), Some(7953));
/// assert_eq!(bound.is_worst_case(7952), Some(false));
/// # Ok::<(), heapworst::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bound {
    phase: Phase,
    counts: Option<Counts>,
    upper: u128,
    status: Status,
}

impl Bound {
    pub(super) fn known(status: Status, counts: Counts, phase: Phase) -> Self {
        Self { phase, counts: Some(counts), upper: counts.of(phase), status }
    }

    /// How well the maximum is known.
    pub fn status(&self) -> Status {
        self.status
    }

    /// The maximum, unless it is only bracketed.
    pub fn exact(&self) -> Option<u128> {
        (self.status != Status::Bracketed).then_some(self.upper)
    }

    /// A cost that no input of distinct keys exceeds: the budget to assert in a test.
    pub fn upper(&self) -> u128 {
        self.upper
    }

    /// What [`Problem::input`](crate::Problem::input) costs, or `None` if it is too large to make.
    pub fn attained(&self) -> Option<u128> {
        self.counts.map(|counts| counts.of(self.phase))
    }

    /// Both phases of an array that costs [`attained`](Self::attained). For
    /// [`Phase::Extract`], it is an array that builds the generated heap.
    pub fn counts(&self) -> Option<Counts> {
        self.counts
    }

    /// Whether a real input's `cost` is the maximum, or `None` if that is not known.
    pub fn is_worst_case(&self, cost: u128) -> Option<bool> {
        if cost >= self.upper {
            Some(true)
        } else {
            self.attained().is_some_and(|attained| cost < attained).then_some(false)
        }
    }
}
