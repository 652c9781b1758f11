//! What a heap does when two keys are equal.

use std::fmt;
use std::str::FromStr;

use crate::Error;

/// What a heap does when two keys are equal. By default the left child wins, and a key stops.
///
/// It is written `left` or `right`, then `sinks-on` and `climbs-on` where they apply, with commas between.
/// A merge may have the rule `by-run` instead.
///
/// ```
/// use heapworst::Model;
///
/// assert_eq!("linux-6.1".parse::<Model>()?.tie_rule(), "left,climbs-on".parse()?);
/// # Ok::<(), heapworst::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct TieRule {
    /// Of equal children, the last is taken instead of the first.
    pub right_wins: bool,
    /// A sinking key goes on past an equal child.
    pub sinks_on: bool,
    /// A climbing key goes on past an equal parent.
    pub climbs_on: bool,
    /// In a merge, the key of the earlier run leaves first, as if each key were paired with its
    /// run's number. No two keys in the heap are then equal, so the other fields do not matter.
    pub by_run: bool,
}

impl TieRule {
    pub(crate) const LEFT: Self =
        Self { right_wins: false, sinks_on: false, climbs_on: false, by_run: false };
    pub(crate) const BY_RUN: Self = Self { by_run: true, ..Self::LEFT };
    pub(crate) const RIGHT: Self = Self { right_wins: true, ..Self::LEFT };

    pub(crate) const fn sinking_on(self) -> Self {
        Self { sinks_on: true, ..self }
    }

    pub(crate) const fn climbing_on(self) -> Self {
        Self { climbs_on: true, ..self }
    }

    /// All eight rules that any workload can have, the default first.
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        (0..8).map(|bits| Self {
            right_wins: bits & 1 != 0,
            sinks_on: bits & 2 != 0,
            climbs_on: bits & 4 != 0,
            by_run: false,
        })
    }
}

impl fmt::Display for TieRule {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        if self.by_run {
            return out.pad("by-run");
        }
        let child = if self.right_wins { "right" } else { "left" };
        let sinks = if self.sinks_on { ",sinks-on" } else { "" };
        let climbs = if self.climbs_on { ",climbs-on" } else { "" };
        out.pad(&format!("{child}{sinks}{climbs}"))
    }
}

impl FromStr for TieRule {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        if text.trim().eq_ignore_ascii_case("by-run") {
            return Ok(Self::BY_RUN);
        }
        text.to_lowercase().split(',').try_fold(Self::LEFT, |rule, word| match word.trim() {
            "left" => Ok(Self { right_wins: false, ..rule }),
            "right" => Ok(Self { right_wins: true, ..rule }),
            "sinks-on" => Ok(rule.sinking_on()),
            "climbs-on" => Ok(rule.climbing_on()),
            _ => Err(Error::UnknownTieRule { text: text.to_owned() }),
        })
    }
}
