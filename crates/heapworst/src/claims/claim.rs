//! One row of the report.

use std::fmt::Debug;

const NO_CASE: &str = "no case was checked";

/// A statement of the paper, beside what was computed.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Claim {
    /// Its name.
    pub claim: &'static str,
    /// The value or the statement that the paper prints, in our words.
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
        // A plain loop: each adapter would be compiled again for every claim.
        let (mut checked, mut failed, mut first) = (0, 0, None);
        for case in cases {
            checked += 1;
            if !test(&case) {
                failed += 1;
                first.get_or_insert_with(|| format!("{case:?}"));
            }
        }
        Self::tallied(claim, printed, range, (checked, failed), first)
    }

    fn tallied(
        claim: &'static str,
        printed: &str,
        range: &'static str,
        (checked, failed): (u64, u64),
        first: Option<String>,
    ) -> Self {
        let computed = match &first {
            None if checked == 0 => NO_CASE.to_owned(),
            None => format!("true in all {checked} cases"),
            Some(case) => format!("false in {failed} of {checked} cases, first {case}"),
        };
        let holds = first.is_none() && checked > 0;
        Self { claim, printed: printed.to_owned(), computed, range, holds, correction: None }
    }

    /// Pairs of a premise and its conclusion. It does not hold unless each premise is met.
    pub(super) fn implications<T: Debug, const K: usize>(
        claim: &'static str,
        printed: &str,
        range: &'static str,
        cases: impl IntoIterator<Item = T>,
        relations: impl Fn(&T) -> [(bool, bool); K],
    ) -> Self {
        let mut met = [false; K];
        let row = Self::always(claim, printed, range, cases, |case| {
            relations(case).into_iter().zip(&mut met).all(|((premise, conclusion), met)| {
                *met |= premise;
                !premise || conclusion
            })
        });
        row.fails_if(met.contains(&false), "a premise is never met")
    }

    /// Fails a row whose cases all pass, but leave a part of its statement unconfirmed.
    pub(super) fn fails_if(self, unconfirmed: bool, why: &str) -> Self {
        if !(self.holds && unconfirmed) {
            return self;
        }
        Self { computed: format!("{}, but {why}", self.computed), holds: false, ..self }
    }

    /// Attaches the documented `correction`, if it is needed and passes in every case, of at
    /// least one.
    pub(super) fn corrected_always<T: Debug>(
        self,
        correction: &'static str,
        cases: impl IntoIterator<Item = T>,
        test: impl FnMut(&T) -> bool,
    ) -> Self {
        let confirmed = Self::always(self.claim, correction, self.range, cases, test).holds;
        self.corrected(correction, confirmed)
    }

    /// Attaches the documented `correction`, if the row was refuted and the correction `confirmed`.
    pub(super) fn corrected(self, correction: &'static str, confirmed: bool) -> Self {
        let refuted = !self.holds && self.computed != NO_CASE;
        Self { correction: (refuted && confirmed).then_some(correction), ..self }
    }
}

#[test]
fn nothing_is_confirmed_without_a_case() {
    let row = |end| Claim::always("", "", "", 0..end, |&n| n < 1);
    assert!(row(1).holds && !row(0).holds);
    let corrected = |end, other| row(end).corrected_always("", 0..other, |_| true);
    assert!(corrected(2, 1).is_accounted_for());
    assert!(!corrected(2, 0).is_accounted_for() && !corrected(0, 1).is_accounted_for());
    let implied =
        |end| Claim::implications("", "", "", 0..end, |&n| [(true, true), (n > 0, n < 2)]);
    assert_eq!([1, 2, 3].map(|end| implied(end).holds), [false, true, false]);
}
