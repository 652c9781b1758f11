//! What is to be measured.

use std::cmp::Ordering;

use crate::search::Query;
use crate::sort::{Asking, Step, Workload, unobserved};
use crate::theory::{Scope, Theory};
use crate::watch::Watch;
use crate::{Cost, Counts, Error, Event, Goal, Model, Order, Phase, Result, TieRule};

/// What is to be measured: a model, a workload, a phase and a cost. The default is the comparisons of the
/// whole classic sort, on distinct keys.
///
/// ```
/// use heapworst::{Phase, Problem};
///
/// let problem = Problem::new("gsl".parse()?).with_phase(Phase::Extract);
/// let mut heap = problem.input(500)?.to_vec::<u32>()?;
/// assert_eq!(Some(problem.count_by(&mut heap, Ord::cmp).extract), problem.bound(500)?.exact());
/// # Ok::<(), heapworst::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Problem {
    pub(super) model: Model,
    pub(super) phase: Phase,
    pub(super) cost: Cost,
    pub(super) has_ties: bool,
    pub(super) is_pushed: bool,
    pub(super) top: Option<u64>,
    pub(super) seed: Option<u64>,
}

impl Problem {
    /// The comparisons of the whole sort under `model`.
    pub fn new(model: Model) -> Self {
        Self { model, is_pushed: model.must_push(), ..Self::default() }
    }

    /// The same problem for another phase.
    #[must_use]
    pub fn with_phase(self, phase: Phase) -> Self {
        Self { phase, ..self }
    }

    /// The same problem for another cost. It fails if that cost has no meaning for the model.
    ///
    /// ```
    /// use heapworst::{Cost, Problem};
    ///
    /// assert_eq!(Problem::default().with_cost(Cost::Swaps)?.bound(6)?.exact(), Some(4 + 6));
    /// assert!(Problem::new("libstdc++".parse()?).with_cost(Cost::Swaps).is_err());
    /// # Ok::<(), heapworst::Error>(())
    /// ```
    pub fn with_cost(self, cost: Cost) -> Result<Self> {
        if cost == Cost::Swaps && !self.model.heap().has_fixed_swaps() {
            return Err(Error::NoSwaps { model: self.model.name() });
        }
        Ok(Self { cost, ..self })
    }

    /// The same problem over all inputs, equal keys included, or over distinct keys alone.
    ///
    /// ```
    /// let problem = heapworst::Problem::default().with_ties(true);
    /// assert_eq!(problem.bound(13)?.exact(), Some(67));
    /// let mut keys = problem.keys(13)?.to_vec::<u32>()?;
    /// assert_eq!(problem.count_by(&mut keys, Ord::cmp).total(), 67);
    /// # Ok::<(), heapworst::Error>(())
    /// ```
    #[must_use]
    pub fn with_ties(self, has_ties: bool) -> Self {
        Self { has_ties, ..self }
    }

    /// The same problem with the heap filled by pushing each key in turn, or by its own build. It
    /// fails if the library has no such operation.
    ///
    /// ```
    /// let pushed = heapworst::Problem::new("heapq".parse()?).with_push(true)?;
    /// assert_eq!(pushed.count_by(&mut Vec::from_iter((0..1000).rev()), Ord::cmp).total(), 16_471);
    /// # Ok::<(), heapworst::Error>(())
    /// ```
    pub fn with_push(self, is_pushed: bool) -> Result<Self> {
        if is_pushed && !self.model.can_push() {
            return Err(self.model.lacks("push", "choose a model that `can_push`"));
        }
        if !is_pushed && self.model.must_push() {
            return Err(self
                .model
                .lacks("build but by pushes", "keep the pushes, or choose another model"));
        }
        Ok(Self { is_pushed, ..self })
    }

    /// The same problem as top-k. The heap is built on the first `k` keys. Each later key is
    /// compared with the root and may replace it, and then the `k` are extracted. A max-heap keeps
    /// the smallest, as `std::partial_sort` does.
    ///
    /// ```
    /// let problem = heapworst::Problem::new("libstdc++".parse()?).with_top(4)?;
    /// assert_eq!(problem.bound(9)?.exact(), Some(27));
    /// # Ok::<(), heapworst::Error>(())
    /// ```
    pub fn with_top(self, k: u64) -> Result<Self> {
        self.model.check_replace()?;
        if k == 0 { Err(Error::NothingKept) } else { Ok(Self { top: Some(k), ..self }) }
    }

    /// The same problem, whose input is another of the same cost, with scattered sifts. A seed gives
    /// the same keys on every machine. Only the classic sort's comparisons on distinct keys have
    /// such inputs, in top-k too, and they are made whole, up to [`SEEDED_LIMIT`](crate::SEEDED_LIMIT).
    ///
    /// ```
    /// let mut keys = heapworst::Problem::default().with_seed(7).input(500)?.to_vec::<u32>()?;
    /// assert_eq!(heapworst::heapsort(&mut keys).total(), 7953);
    /// # Ok::<(), heapworst::Error>(())
    /// ```
    #[must_use]
    pub fn with_seed(self, seed: u64) -> Self {
        Self { seed: Some(seed), ..self }
    }

    /// Whether the heap is filled by pushes, because that was asked for or is its own build.
    pub fn is_pushed(self) -> bool {
        self.is_pushed || self.model.heap().builds_by_pushes()
    }

    /// How many keys top-k keeps.
    pub fn top(self) -> Option<u64> {
        self.top
    }

    /// The seed that chooses its input.
    pub fn seed(self) -> Option<u64> {
        self.seed
    }

    /// The same heap, phase and cost, in a sort of all the keys.
    pub(super) fn without_top(self) -> Self {
        Self { top: None, ..self }
    }

    pub(crate) fn with_tie_rule(self, rule: TieRule) -> Self {
        Self { model: self.model.with_tie_rule(rule), ..self }
    }

    /// Whether inputs may hold equal keys.
    pub fn has_ties(self) -> bool {
        self.has_ties
    }

    /// The heapsort that is measured.
    pub fn model(self) -> Model {
        self.model
    }

    /// The phase that is measured.
    pub fn phase(self) -> Phase {
        self.phase
    }

    /// What is counted.
    pub fn cost(self) -> Cost {
        self.cost
    }

    /// Whether this is about the classic sort's comparisons on distinct keys, as the paper and
    /// [`formula`](crate::formula) are. The phase and the key order do not matter.
    pub fn is_the_papers(self) -> bool {
        let workload = (self.model.arity(), self.cost, self.has_ties, self.is_pushed, self.top);
        self.model.name() == Model::default().name()
            && workload == (2, Cost::Comparisons, false, false, None)
    }

    /// The most that the step announced by an [`Event::Step`] can cost, with equal keys too. It
    /// is `None` for other events, and where no limit is known.
    ///
    /// For a bottom-up extraction it is a limit that a given step may be unable to reach.
    pub fn step_limit(self, event: Event) -> Option<u32> {
        let Event::Step { phase, node, len } = event else { return None };
        // An event from another model's sort, or an altered one, may name no step of this model.
        let step = match phase {
            // A build's theory gives a climb at `node` the same limit.
            Phase::Build if (1..=len).contains(&node) => Step::Sift { top: node, len },
            Phase::Extract if len >= 2 => Step::Pop { len },
            Phase::Select if len >= 1 => Step::Turn { later: node, len },
            _ => return None,
        };
        self.theory().step_limit(self.with_ties(true).scope(), step)
    }

    /// Really sorts `keys`, and counts each phase. A min-heap leaves them descending. Top-k sorts
    /// just the first K places.
    pub fn count_by<T>(self, keys: &mut [T], compare: impl FnMut(&T, &T) -> Ordering) -> Counts {
        self.observe_by(keys, compare, unobserved)
    }

    /// [`count_by`](Self::count_by), telling `observer` of everything that the sort does.
    ///
    /// ```
    /// use heapworst::{Event, Problem};
    ///
    /// let mut compared = vec![];
    /// Problem::default().observe_by(&mut [1, 2, 3], Ord::cmp, |event| {
    ///     if let Event::Compare { a, b, .. } = event {
    ///         compared.push((a, b));
    ///     }
    /// });
    /// assert_eq!(compared, [(2, 3), (1, 3), (1, 2)]);
    /// ```
    pub fn observe_by<T>(
        self,
        keys: &mut [T],
        compare: impl FnMut(&T, &T) -> Ordering,
        observer: impl FnMut(Event),
    ) -> Counts {
        // Only a watch can stop a run.
        self.run(keys, compare, observer, Watch::NONE).unwrap_or_default()
    }

    pub(super) fn run<T>(
        self,
        keys: &mut [T],
        mut compare: impl FnMut(&T, &T) -> Ordering,
        observer: impl FnMut(Event),
        watch: Watch,
    ) -> Result<Counts> {
        // Two copies of the sifts keep the order's test out of their loops.
        match self.model.order() {
            Order::Max => self.workload().run(keys, compare, observer, watch),
            Order::Min => self.workload().run(keys, |a, b| compare(b, a), observer, watch),
        }
    }

    pub(crate) fn workload(self) -> Workload {
        let Self { model, cost, is_pushed, top, .. } = self;
        let capacity = top
            .map_or(usize::MAX, |k| usize::try_from(k).unwrap_or(usize::MAX).min(usize::MAX - 1));
        Workload {
            heap: model.heap(),
            shape: model.shape(),
            ties: model.tie_rule(),
            cost,
            is_pushed,
            capacity,
            asking: Asking::ChildrenFirst,
            tests_the_root: model.tests_the_root(),
        }
    }

    pub(super) fn theory(self) -> Theory {
        if self.is_pushed { self.model.theory().pushed() } else { self.model.theory() }
    }

    pub(super) fn scope(self) -> Scope {
        let ties = if self.has_ties { self.model.tie_rule() } else { TieRule::LEFT };
        Scope { cost: self.cost, arity: self.model.arity() as u64, ties }
    }

    pub(crate) fn query(self, n: u64, goal: Goal) -> Query {
        let (workload, theory, scope) = (self.workload(), self.theory(), self.scope());
        let Self { has_ties, phase, .. } = self;
        Query { workload, theory, scope, has_ties, phase, goal, n: n as usize }
    }
}
