//! The maxima that theorems give, each with an input that attains it at any size.

use super::{Bound, Problem};
use crate::formula::{build_limit, proved_extract_max};
use crate::generate::{Layout, Schedule, Source};
use crate::sort::{Build, Extract};
use crate::{Cost, Phase};

impl Problem {
    pub(super) fn proved(self, n: u64) -> Option<(Bound, Source)> {
        let (method, phase, cost) = (self.model().method(), self.phase(), self.cost());
        let layout = |n| {
            let schedule = if cost == Cost::Swaps { Schedule::Last } else { Schedule::win(n) };
            Layout::new(schedule, n, phase)
        };
        let build = Some(build_limit(method.build, cost, n));
        let extract = proved_extract_max(method.extract, cost, n);
        let (build, extract, source) = match (method.build, method.extract, phase) {
            (Build::Classic, Extract::Classic, _) => (build, extract, Source::Game(layout(n))),
            (Build::SingleChildRoot, ..) if n == 0 => (build, extract, Source::Ascending),
            (Build::SingleChildRoot, ..) => (build, extract, Source::UnderRoot(layout(n - 1))),
            (_, Extract::Classic, Phase::Extract) => (None, extract, Source::Game(layout(n))),
            (Build::BottomUp, _, Phase::Build) => (build, None, Source::Descending),
            (Build::Insertion, _, Phase::Build) => (build, None, Source::Ascending),
            (Build::OddPrefix, _, Phase::Build) if n > 0 && n.is_multiple_of(2) => {
                (build, None, Source::ThenLargest(layout(n - 1)))
            }
            (_, _, Phase::Build) => (build, None, Source::Game(layout(n))),
            _ => return None,
        };
        Some((Bound::proved(phase, build, extract), source))
    }
}
