//! One row of the report.

use std::fmt::Debug;

/// A statement of the paper, beside what was computed.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Claim {
    /// Its name.
    pub claim: &'static str,
    /// The printed value or statement, in our words.
    pub printed: String,
    /// What the computation gave.
    pub computed: String,
    /// The cases checked.
    pub range: &'static str,
    /// Whether it holds as printed.
    pub holds: bool,
    /// If it does not, the documented correction, provided that the computation confirmed it.
    pub correction: Option<&'static str>,
}

impl Claim {
    /// Whether it holds as printed or as corrected.
    pub fn is_accounted_for(&self) -> bool {
        self.holds || self.correction.is_some()
    }

    /// A printed value.
    pub(super) fn value<T: Debug + PartialEq>(
        claim: &'static str,
        range: &'static str,
        printed: T,
        computed: T,
    ) -> Self {
        let holds = printed == computed;
        let (printed, computed) = (format!("{printed:?}"), format!("{computed:?}"));
        Self { claim, printed, computed, range, holds, correction: None }
    }

    /// A statement about every case. With no case at all it does not hold.
    pub(super) fn always<T: Debug>(
        claim: &'static str,
        printed: &str,
        range: &'static str,
        cases: impl IntoIterator<Item = T>,
        mut test: impl FnMut(&T) -> bool,
    ) -> Self {
        let mut checked = 0;
        let mut failures = cases.into_iter().inspect(|_| checked += 1).filter(|case| !test(case));
        let (first, others) = (failures.next(), failures.count());
        let computed = match &first {
            None => format!("true in all {checked} cases"),
            Some(case) => format!("false in {} of {checked} cases, first {case:?}", others + 1),
        };
        let holds = first.is_none() && checked > 0;
        Self { claim, printed: printed.to_owned(), computed, range, holds, correction: None }
    }

    /// Attaches the documented `correction`, if it is needed and was `confirmed`.
    pub(super) fn corrected(self, correction: &'static str, confirmed: bool) -> Self {
        Self { correction: (!self.holds && confirmed).then_some(correction), ..self }
    }
}
