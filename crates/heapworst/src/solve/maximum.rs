//! Choosing the best that is known of a maximum: a theorem, a search or a bracket.

use super::witnesses::witnesses;
use super::{Bound, Problem, Solver};
use crate::construct::CHAINED_UP_TO;
use crate::error::{check_limit, check_size};
use crate::generate::{Source, seeded};
use crate::theory::Distinct;
use crate::{
    CONSTRUCTION_LIMIT, Error, Goal, Input, MayRepeat, Order, Phase, Result, SEEDED_LIMIT,
};

pub(super) const UNSOLVED: &str = "an input that no formula gives";

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Want {
    /// A large bracket may lack its lower end.
    Quick,
    Bound,
    Input,
}

pub(super) struct Solution {
    pub bound: Bound,
    /// The input that attains it, if that is wanted and can be made.
    pub source: Option<Source>,
}

impl Solver<'_> {
    /// See [`Problem::bound`].
    pub fn bound(self, n: u64) -> Result<Bound> {
        Ok(self.solve(n, Want::Bound)?.bound)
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

    /// [`bound`](Self::bound) and [`keys`](Self::keys), for the work of one.
    pub fn bound_and_keys(self, n: u64) -> Result<(Bound, Input<MayRepeat>)> {
        self.solve_with_input(n)
    }

    /// Every bound comes through here, so none gets out with its ends the wrong way round.
    pub(super) fn solve(self, n: u64, want: Want) -> Result<Solution> {
        check_size(n)?;
        let solution = self.best_known(n, want)?;
        solution.bound.slack(solution.bound.attained().unwrap_or(0))?;
        Ok(solution)
    }

    fn best_known(self, n: u64, want: Want) -> Result<Solution> {
        let (problem, phase) = (self.problem, self.problem.phase());
        if let Some(seed) = problem.seed {
            return self.of(Problem { seed: None, ..problem }).solve_seeded(n, seed, want);
        }
        match problem.top() {
            Some(k) if k < n => return self.solve_top(n, k, want),
            Some(_) => return self.of(problem.whole_sort()).solve(n, want),
            None => {}
        }
        let stored = |bound, keys: Vec<u32>| {
            Ok(Solution { bound, source: Some(Source::Stored(keys.into())) })
        };
        if let Some((bound, source)) = problem.proved(n) {
            return Ok(Solution { bound, source: Some(source) });
        }
        if let Some(keys) = problem.stored(n, Goal::Worst) {
            let entry = self.enter(keys)?;
            return stored(Bound::searched(phase, entry.counts), entry.keys);
        }
        let upper = problem.upper(n, phase);
        if let Some(upper) = upper
            && let Some(near) = self.near_the_limits(n, upper, want)?
        {
            return Ok(near);
        }
        let may_construct = upper.is_some() && want != Want::Quick && n <= CONSTRUCTION_LIMIT;
        if may_construct || problem.is_searched_at_once(n) {
            let entry = self.heaviest(n as usize)?;
            return match upper {
                Some(upper) if !entry.is_optimal => {
                    stored(Bound::between(phase, entry.counts, upper), entry.keys)
                }
                _ => stored(Bound::searched(phase, entry.counts), entry.keys),
            };
        }
        let bound = Bound::bracketed(phase, None, upper.ok_or(problem.no_bound())?);
        Ok(Solution { bound, source: None })
    }

    fn solve_seeded(self, n: u64, seed: u64, want: Want) -> Result<Solution> {
        let problem = self.problem;
        if want != Want::Input {
            return self.solve(n, want);
        }
        if !problem.whole_sort().is_the_papers() {
            let fix = "drop --seed. Only the classic sort's comparisons have one, with two children, distinct keys and no pushes";
            return Err(problem.model().lacks("seeded input for this problem", fix));
        }
        check_limit("a seeded input", n, SEEDED_LIMIT)?;
        let k = problem.top().map_or(n, |k| k.min(n));
        let keys = seeded(n as usize, k as usize, problem.phase(), seed, self.watch)?;
        Ok(Solution { source: Some(Source::Stored(keys.into())), ..self.solve(n, Want::Bound)? })
    }

    /// An input whose cost is predicted, and is so near to `upper` that only a small size is worth
    /// a search for more: the theorem's for distinct keys, or the lagging heap.
    fn near_the_limits(self, n: u64, upper: u128, want: Want) -> Result<Option<Solution>> {
        let problem = self.problem;
        let is_near = |cost| cost == upper || n > CHAINED_UP_TO as u64;
        if let Some((distinct, source)) = problem.with_ties(false).proved(n) {
            let solution = Solution { bound: distinct.widened(upper), source: Some(source) };
            return Ok(is_near(distinct.upper()).then_some(solution));
        }
        let bound = problem.lagging_bound(n, upper).filter(|b| b.attained().is_some_and(is_near));
        bound.map(|bound| self.lagging_solution(n, bound, want)).transpose()
    }

    pub(super) fn solve_with_input<Kind>(self, n: u64) -> Result<(Bound, Input<Kind>)> {
        let Solution { bound, source } = self.solve(n, Want::Input)?;
        let (what, size) = match self.problem.top().filter(|&k| k < n) {
            Some(k) => ("the heap of a top-k input", k),
            None => (UNSOLVED, n),
        };
        let source = source.ok_or(Error::TooLarge { what, n: size, limit: CONSTRUCTION_LIMIT })?;
        Ok((bound, self.problem.input_from(n, source)))
    }
}

impl Problem {
    pub(super) fn input_from<Kind>(self, n: u64, source: Source) -> Input<Kind> {
        Input::new(n, source, self.model().order() == Order::Min)
    }

    /// The maximum where a theorem gives it, with an input that attains it at any size.
    pub(super) fn proved(self, n: u64) -> Option<(Bound, Source)> {
        let (mut theory, phase, scope) = (self.theory(), self.phase(), self.scope());
        if phase == Phase::Select {
            return Some((Bound::proved(phase, None, None), Source::Ascending));
        }
        if self.has_ties() {
            return self.proved_by_equal_keys(n);
        }
        theory.both_attained_by = theory.both_attained_by.filter(|_| scope.arity == 2);
        let source = match (theory.both_attained_by, phase, &theory.extract?.distinct) {
            (Some(input), ..) => input(scope.cost, n, phase),
            (None, Phase::Build, _) => (theory.build?.attained_by)(scope, n)?,
            (None, Phase::Extract, Distinct::Maximum { heap, .. }) if scope.arity == 2 => {
                heap(scope.cost, n)
            }
            _ => return None,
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
        let (theory, scope) = (self.theory(), self.scope());
        Some(match phase {
            Phase::All => self.upper(n, Phase::Build)? + self.upper(n, Phase::Extract)?,
            Phase::Select => 0,
            Phase::Build => (theory.build?.limit)(scope, n),
            Phase::Extract if self.has_ties() => theory.extract?.sum_of_limits(scope, n, 1),
            Phase::Extract => {
                let searched = witnesses(self.with_phase(phase), Goal::Worst);
                theory.extract?.upper(scope, n, &Vec::from_iter(searched.iter().map(|w| w.cost)))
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
