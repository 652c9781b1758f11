//! Choosing the best that is known of a maximum: a theorem, a search or a bracket.

use super::heaviest::CHAINED_UP_TO;
use super::witnesses::witnesses;
use super::{Bound, Problem, Solver};
use crate::error::check_size;
use crate::generate::Source;
use crate::theory::Distinct;
use crate::{CONSTRUCTION_LIMIT, Error, Goal, Input, MayRepeat, Order, Phase, Result};

pub(super) const UNSOLVED: &str = "an input that no formula gives";

impl Solver<'_> {
    /// See [`Problem::bound`].
    pub fn bound(self, n: u64) -> Result<Bound> {
        Ok(self.solve(n, true)?.0)
    }

    /// See [`Problem::input`].
    pub fn input(self, n: u64) -> Result<Input> {
        if self.problem.has_ties() {
            return Err(Error::NotDistinct);
        }
        Ok(self.solve_with_input(n)?.1)
    }

    /// See [`Problem::keys`].
    pub fn keys(self, n: u64) -> Result<Input<MayRepeat>> {
        Ok(self.solve_with_input(n)?.1)
    }

    /// The bound, with the input that attains it. A bracket may lack one unless `may_construct`.
    pub(super) fn solve(self, n: u64, may_construct: bool) -> Result<(Bound, Option<Source>)> {
        check_size(n)?;
        let (problem, phase) = (self.problem, self.problem.phase());
        let stored = |keys: Vec<u32>| Some(Source::Stored(keys.into()));
        if let Some((bound, source)) = problem.proved(n) {
            return Ok((bound, Some(source)));
        }
        if let Some(keys) = problem.stored(n, Goal::Worst) {
            let entry = self.enter(keys)?;
            return Ok((Bound::searched(phase, entry.counts), stored(entry.keys)));
        }
        let (upper, is_small) = (problem.upper(n, phase), problem.is_searched_at_once(n));
        if let Some(upper) = upper
            && let Some((distinct, source)) = problem.with_ties(false).proved(n)
            && (distinct.upper() == upper || n > CHAINED_UP_TO as u64)
        {
            // Ties can add no more than the few comparisons by which a theorem misses the limits.
            return Ok((distinct.widened(upper), Some(source)));
        }
        if is_small || (upper.is_some() && may_construct && n <= CONSTRUCTION_LIMIT) {
            let entry = self.heaviest(n as usize)?;
            let bound = match upper {
                Some(upper) if !entry.is_optimal => {
                    Bound::bracketed(phase, Some(entry.counts), upper)
                }
                _ => Bound::searched(phase, entry.counts),
            };
            return Ok((bound, stored(entry.keys)));
        }
        let unknown =
            Error::NoBound { model: problem.model().name(), limit: problem.tried_at_once() };
        Ok((Bound::bracketed(phase, None, upper.ok_or(unknown)?), None))
    }

    pub(super) fn solve_with_input<Kind>(self, n: u64) -> Result<(Bound, Input<Kind>)> {
        let (bound, source) = self.solve(n, true)?;
        let source =
            source.ok_or(Error::TooLarge { what: UNSOLVED, n, limit: CONSTRUCTION_LIMIT })?;
        Ok((bound, self.problem.input_from(n, source)))
    }
}

impl Problem {
    pub(super) fn input_from<Kind>(self, n: u64, source: Source) -> Input<Kind> {
        Input::new(n, source, self.model().order() == Order::Min)
    }

    /// The maximum where a theorem gives it, with an input that attains it at any size.
    fn proved(self, n: u64) -> Option<(Bound, Source)> {
        let (theory, phase, cost) = (self.theory(), self.phase(), self.cost());
        if self.has_ties() {
            return self.proved_by_equal_keys(n);
        }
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

    fn proved_by_equal_keys(self, n: u64) -> Option<(Bound, Source)> {
        let (theory, rule) = (self.theory(), self.model().tie_rule());
        let share =
            |phase, is_attained: fn(_) -> bool| self.upper(n, phase).filter(|_| is_attained(rule));
        let build = share(Phase::Build, theory.build?.is_attained_by_equal_keys);
        let extract = share(Phase::Extract, theory.extract?.is_attained_by_equal_keys);
        let bound = Bound::proved(self.phase(), build, extract);
        bound.attained().map(|_| (bound, Source::Equal))
    }

    /// A cost of `phase` that no input exceeds, if one is known.
    pub(super) fn upper(self, n: u64, phase: Phase) -> Option<u128> {
        let (theory, cost) = (self.theory(), self.cost());
        Some(match phase {
            Phase::All => self.upper(n, Phase::Build)? + self.upper(n, Phase::Extract)?,
            Phase::Build => (theory.build?.limit)(cost, n),
            Phase::Extract if self.has_ties() => theory.extract?.sum_of_limits(cost, n, 1),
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
        let refusal = problem.with_phase(phase).bound(11).unwrap_err();
        assert!(refusal.to_string().starts_with("no bound is known"), "{refusal}");
    }
    problem
        .observe_by(&mut [1, 2, 3], Ord::cmp, |event| assert_eq!(problem.step_limit(event), None));
}
