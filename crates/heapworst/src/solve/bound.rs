//! A maximum, together with how well it is known.

use crate::{Counts, Error, Phase, Result};

/// How well a maximum is known.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Status {
    /// A theorem gives it, or an input attains an upper bound that is proved.
    Proved,
    /// An exhaustive search found it.
    Searched,
    /// Only a *bracket* is known: it lies between [`Bound::attained`] and [`Bound::upper`].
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

/// What gave one end of a [`Bound`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Method {
    /// The upper end is the sum of the most that each step can cost.
    Limits,
    /// A proof gives a lower upper end than that, or shows that an input attains the upper end. For a large
    /// heap, the proof may leave the last few pops to a record.
    Theorem,
    /// A long search was made once, and its input or its upper end is stored.
    Record,
    /// An exhaustive search was made for this answer.
    Search,
    /// A formula gives the input's cost, which may be below the maximum.
    Formula,
    /// The input was constructed by a rule that proves nothing, and was really run.
    Construction,
    /// A local search found the input, as [`Solver::heavier`](crate::Solver::heavier) does.
    LocalSearch,
}

impl Method {
    /// `limits`, `theorem`, `record`, `search`, `formula`, `construction` or `local-search`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Limits => "limits",
            Self::Theorem => "theorem",
            Self::Record => "record",
            Self::Search => "search",
            Self::Formula => "formula",
            Self::Construction => "construction",
            Self::LocalSearch => "local-search",
        }
    }
}

/// The greatest cost of any input of N keys, or else a *bracket*: two numbers between which that maximum
/// lies. No method returns a bracket's end as if it were the maximum.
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
    shares: Shares,
    lower_method: Option<Method>,
    upper: u128,
    upper_method: Method,
}

/// A number for each phase, where it is known.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Shares {
    pub build: Option<u128>,
    pub select: Option<u128>,
    pub extract: Option<u128>,
}

impl Shares {
    /// The `share` of each phase that is `measured`, and of no other.
    pub fn measured(measured: Phase, share: impl Fn(Phase) -> Option<u128>) -> Self {
        let of = |phase| (measured == Phase::All || measured == phase).then(|| share(phase))?;
        Self { build: of(Phase::Build), select: of(Phase::Select), extract: of(Phase::Extract) }
    }

    pub fn of(self, phase: Phase) -> Option<u128> {
        match phase {
            Phase::All => Some(self.build? + self.select? + self.extract?),
            Phase::Build => self.build,
            Phase::Extract => self.extract,
            Phase::Select => self.select,
        }
    }
}

impl From<Counts> for Shares {
    fn from(counts: Counts) -> Self {
        Self::measured(Phase::All, |phase| Some(counts.of(phase)))
    }
}

impl Bound {
    /// An upper end alone.
    pub(super) fn new(phase: Phase, (upper, upper_method): (u128, Method)) -> Self {
        Self { phase, shares: Shares::default(), lower_method: None, upper, upper_method }
    }

    /// The same upper end beside another input. It fails if that costs more, which no input can.
    pub(super) fn with_lower(self, shares: Shares, method: Method) -> Result<Self> {
        let bound = Self { shares, lower_method: Some(method), ..self };
        bound.slack(bound.attained().unwrap_or(0)).map(|_| bound)
    }

    /// How well the maximum is known.
    pub fn status(&self) -> Status {
        match self.upper_method {
            _ if self.attained() != Some(self.upper) => Status::Bracketed,
            Method::Record | Method::Search => Status::Searched,
            _ => Status::Proved,
        }
    }

    /// What gave the input of [`attained`](Self::attained), if there is one.
    ///
    /// ```
    /// use heapworst::{Method, Problem};
    ///
    /// let bound = Problem::new("heapq".parse()?).bound(1000)?;
    /// assert_eq!((bound.attained_by(), bound.upper_by()), (Some(Method::Record), Method::Theorem));
    /// # Ok::<(), heapworst::Error>(())
    /// ```
    pub fn attained_by(&self) -> Option<Method> {
        self.lower_method
    }

    /// What [`upper`](Self::upper) rests on. If that is a search for one phase, it names the search.
    pub fn upper_by(&self) -> Method {
        self.upper_method
    }

    /// The maximum, unless it is only bracketed.
    pub fn exact(&self) -> Option<u128> {
        (self.status() != Status::Bracketed).then_some(self.upper)
    }

    /// The maximum, or the upper end of its bracket. No input of the problem exceeds it. It covers only
    /// the way in which the problem runs, and equal keys only if that was
    /// [`with_ties`](crate::Problem::with_ties). So for a test, take [`budget`](crate::Problem::budget).
    pub fn upper(&self) -> u128 {
        self.upper
    }

    /// The maximum, or the lower end of its bracket: what the generated [input](crate::Problem::keys)
    /// costs. The reports call it `total`. It is `None` if that input is too large to make, or if
    /// [`quick_bound`](crate::Problem::quick_bound) did not wait for it.
    pub fn attained(&self) -> Option<u128> {
        self.share(self.phase)
    }

    /// What `phase` costs on that input, or, if the input is a heap, on an array that builds it. A phase
    /// that the problem does not measure may be unknown.
    pub fn share(&self, phase: Phase) -> Option<u128> {
        self.shares.of(phase)
    }

    /// How far a real input's `cost` is below [`upper`](Self::upper). It fails if the cost is above
    /// it, which cannot happen to an input that this bound covers.
    ///
    /// ```
    /// let bound = heapworst::Problem::default().bound(500)?;
    /// assert_eq!(bound.slack(7950), Ok(3));
    /// assert!(bound.slack(7954).is_err());
    /// # Ok::<(), heapworst::Error>(())
    /// ```
    pub fn slack(&self, cost: u128) -> Result<u128> {
        self.upper.checked_sub(cost).ok_or(Error::OverTheBound { cost, upper: self.upper })
    }

    /// Whether a real input's `cost` is the maximum, or `None` if that is not known. A cost
    /// over [`upper`](Self::upper) is from an input that this bound does not cover.
    pub fn is_worst_case(&self, cost: u128) -> Option<bool> {
        if cost == self.upper {
            Some(true)
        } else {
            self.attained().is_some_and(|attained| cost < attained).then_some(false)
        }
    }
}
