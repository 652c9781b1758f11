//! Choosing the best that is known of a maximum: a theorem, a search or a bracket.

use super::witnesses::witnesses;
use super::{Bound, Problem, Solver};
use crate::error::check_size;
use crate::generate::Source;
use crate::search::brute;
use crate::theory::Distinct;
use crate::{CONSTRUCTION_LIMIT, Error, Goal, Input, Order, Phase, Result};

pub(super) const UNSOLVED: &str = "an input that no formula gives";

/// Up to this size, trying every permutation takes a fraction of a second.
const TRIED_AT_ONCE: u64 = 10;

impl Solver<'_> {
    /// See [`Problem::bound`].
    pub fn bound(self, n: u64) -> Result<Bound> {
        Ok(self.solve(n, true)?.0)
    }

    /// See [`Problem::input`].
    pub fn input(self, n: u64) -> Result<Input> {
        Ok(self.solve_with_input(n)?.1)
    }

    /// The bound, with the input that attains it. A bracket has one only if `may_construct`.
    pub(super) fn solve(self, n: u64, may_construct: bool) -> Result<(Bound, Option<Source>)> {
        check_size(n)?;
        let (problem, phase) = (self.problem, self.problem.phase());
        if let Some((bound, source)) = problem.proved(n) {
            return Ok((bound, Some(source)));
        }
        let searched = match problem.stored(n, Goal::Worst) {
            None if n <= TRIED_AT_ONCE => {
                Some(brute::optimum(problem.query(n, Goal::Worst), self.watch)?)
            }
            stored => stored,
        };
        let (bound, keys) = if let Some(keys) = searched {
            let entry = self.enter(keys)?;
            (Bound::searched(phase, entry.counts), entry.keys)
        } else {
            let unknown = Error::NoBound { model: problem.model().name(), limit: TRIED_AT_ONCE };
            let upper = problem.upper(n, phase).ok_or(unknown)?;
            if !may_construct || n > CONSTRUCTION_LIMIT {
                return Ok((Bound::bracketed(phase, None, upper), None));
            }
            let entry = self.constructed(n as usize, Goal::Worst)?;
            (Bound::bracketed(phase, Some(entry.counts), upper), entry.keys)
        };
        Ok((bound, Some(Source::Stored(keys.into()))))
    }

    pub(super) fn solve_with_input(self, n: u64) -> Result<(Bound, Input)> {
        let (bound, source) = self.solve(n, true)?;
        let source =
            source.ok_or(Error::TooLarge { what: UNSOLVED, n, limit: CONSTRUCTION_LIMIT })?;
        Ok((bound, self.problem.input_from(n, source)))
    }
}

impl Problem {
    pub(super) fn input_from(self, n: u64, source: Source) -> Input {
        Input::new(n, source, self.model().order() == Order::Min)
    }

    /// The maximum where a theorem gives it, with an input that attains it at any size.
    fn proved(self, n: u64) -> Option<(Bound, Source)> {
        let (theory, phase, cost) = (self.theory(), self.phase(), self.cost());
        let source = match (theory.both_attained_by, phase) {
            (Some(input), _) => input(cost, n, phase),
            (None, Phase::Build) => theory.build?.attained_by?(cost, n),
            (None, Phase::Extract) => match theory.extract?.distinct {
                Distinct::Maximum { heap, .. } => heap(cost, n),
                _ => return None,
            },
            (None, Phase::All) => return None,
        };
        let is_attained = |&part: &Phase| part == phase || theory.both_attained_by.is_some();
        let share = |part| self.upper(n, Some(part).filter(is_attained)?);
        Some((Bound::proved(phase, share(Phase::Build), share(Phase::Extract)), source))
    }

    /// A cost of `phase` that no input exceeds, if one is known.
    fn upper(self, n: u64, phase: Phase) -> Option<u128> {
        let (theory, cost) = (self.theory(), self.cost());
        Some(match phase {
            Phase::All => self.upper(n, Phase::Build)? + self.upper(n, Phase::Extract)?,
            Phase::Build => (theory.build?.limit)(cost, n),
            Phase::Extract => {
                let searched = witnesses(self.with_phase(phase), Goal::Worst);
                theory.extract?.upper(cost, n, &Vec::from_iter(searched.iter().map(|w| w.cost)))
            }
        })
    }
}

#[test]
fn a_heap_with_no_theory_is_tried_in_full_and_then_has_no_bound() {
    let problem = Problem::new(crate::Model::unstudied());
    // The classic sort's maxima, from OEIS A350426.
    for (n, most) in (2..).zip([1, 3, 7, 12, 17, 22, 29]) {
        let bound = problem.bound(n).unwrap();
        assert_eq!((bound.exact(), bound.status()), (Some(most), crate::Status::Searched));
    }
    for phase in [Phase::All, Phase::Build, Phase::Extract] {
        let refusal = problem.with_phase(phase).bound(TRIED_AT_ONCE + 1).unwrap_err();
        assert!(refusal.to_string().starts_with("no bound is known"), "{refusal}");
    }
    problem
        .observe_by(&mut [1, 2, 3], Ord::cmp, |event| assert_eq!(problem.step_limit(event), None));
}
