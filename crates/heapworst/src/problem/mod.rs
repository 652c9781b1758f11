//! What is to be measured.

pub(crate) mod merge;
mod running;
mod ways;

use std::cmp::Ordering;

use ways::Open;

use crate::sort::{Asking, Step, unobserved};
use crate::watch::Watch;
use crate::{Cost, Counts, Error, Event, Feature, Loop, Model, Operation, Phase, Result, TieRule};

/// What is to be measured, apart from N: a [`Model`], a workload (a sort, top-k or a merge), a [`Phase`], a
/// [`Cost`], and whether keys may be equal. The default is the comparisons of the whole classic sort, on
/// distinct keys.
///
/// A problem always runs in one way. But many libraries leave it to their user whether to heapify or push,
/// and which loop to write. Until such a choice is made here, the problem runs in the library's default
/// way, and its [`budget`](Self::budget) covers the others too. Two problems are equal if they run alike.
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
    pub(crate) model: Model,
    pub(crate) phase: Phase,
    pub(crate) cost: Cost,
    pub(crate) has_ties: bool,
    pub(crate) is_pushed: bool,
    pub(crate) keys: Arrival,
    pub(crate) looping: Loop,
    pub(crate) seed: Option<u64>,
    pub(crate) open: Open,
}

/// How the keys come to the heap.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) enum Arrival {
    /// It is filled with them all.
    #[default]
    AtOnce,
    /// It is filled with so many, and keeps as many of them all.
    Top(u64),
    /// In so many sorted runs.
    Runs(u64),
}

impl Problem {
    /// The comparisons of the whole sort under `model`.
    pub fn new(model: Model) -> Self {
        let (is_pushed, looping, open) = (model.must_push(), model.own_loop(), Open::of(model));
        Self { model, is_pushed, looping, open, ..Self::default() }
    }

    /// The same workload, phase and cost under another model, in that model's default way.
    pub fn with_model(self, model: Model) -> Result<Self> {
        let own = Self::new(model).with_phase(self.phase).with_ties(self.has_ties);
        match self.keys {
            Arrival::AtOnce => own,
            Arrival::Top(k) => own.with_top(k)?,
            Arrival::Runs(k) => own.with_merge(k)?,
        }
        .with_cost(self.cost)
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
        Self { cost, ..self }.if_its_cost_has_a_meaning()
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

    /// The same problem with the heap filled by pushing each key in turn, or by its own build.
    /// Either fixes the filling. It fails if the library has no such operation.
    ///
    /// ```
    /// let pushed = heapworst::Problem::new("heapq".parse()?).with_push(true)?;
    /// assert_eq!(pushed.count_by(&mut Vec::from_iter((0..1000).rev()), Ord::cmp).total(), 16_471);
    /// # Ok::<(), heapworst::Error>(())
    /// ```
    pub fn with_push(self, is_pushed: bool) -> Result<Self> {
        if is_pushed && !self.model.can_push() {
            return Err(self.model.lacks(Feature::Operation(Operation::Push)));
        }
        if !is_pushed && self.model.must_push() {
            return Err(self.model.lacks(Feature::Operation(Operation::Heapify)));
        }
        let open = Open { filling: false, ..self.open };
        Ok(Self { is_pushed, open, ..self }.with_its_default_loop())
    }

    /// The same problem as top-k, which keeps the best `k` keys. The heap is built on the first `k`. Each
    /// later key is then offered to it by the problem's [`Loop`], and last the `k` are extracted. A
    /// max-heap keeps the smallest, as `std::partial_sort` does.
    ///
    /// ```
    /// let problem = heapworst::Problem::new("libstdc++".parse()?).with_top(4)?;
    /// assert_eq!(problem.bound(9)?.exact(), Some(27));
    /// # Ok::<(), heapworst::Error>(())
    /// ```
    pub fn with_top(self, k: u64) -> Result<Self> {
        let top = Self { keys: Arrival::Top(k), ..self };
        let problem = top.with_its_default_loop().if_the_library_loops_so()?;
        if k == 0 { Err(Error::NothingKept) } else { Ok(problem) }
    }

    /// The same problem as a merge of `k` sorted runs, none of which is empty. The heap is filled with
    /// their first keys. When a key leaves, the next of its run enters by the problem's [`Loop`].
    /// A min-heap merges ascending runs, and a max-heap descending ones.
    ///
    /// A bound covers all lengths of the runs. An input holds them one after another, and
    /// [`Input::runs`](crate::Input::runs) tells where.
    ///
    /// ```
    /// let problem = heapworst::Problem::new("heapq".parse()?).with_merge(3)?;
    /// assert_eq!(problem.bound(8)?.exact(), Some(13));
    /// let runs = problem.input(8)?.to_runs::<u32>()?;
    /// assert_eq!(problem.merge_by(&runs, Ord::cmp)?.total(), 13);
    /// # Ok::<(), heapworst::Error>(())
    /// ```
    pub fn with_merge(self, k: u64) -> Result<Self> {
        let open = Open { tie_rule: self.model.leaves_choices(), ..self.open };
        let merge = Self { keys: Arrival::Runs(k), model: self.model.merging(), open, ..self };
        let problem = merge.with_its_default_loop().if_the_library_loops_so()?;
        if k == 0 { Err(Error::NoRuns) } else { Ok(problem) }
    }

    /// The same problem with this loop for the later keys of top-k or a merge, which fixes it. The default
    /// is [`Loop::Replace`] where the library offers that, and otherwise [`Loop::PopPush`]. It fails if the
    /// library cannot loop so.
    pub fn with_loop(self, looping: Loop) -> Result<Self> {
        let open = Open { looping: false, ..self.open };
        Self { looping, open, ..self }.if_the_library_loops_so()
    }

    /// The loops that its library has for its workload, with the default first.
    pub(crate) fn loops(self) -> Vec<Loop> {
        match self.keys {
            Arrival::AtOnce => [self.model.top_loops(), self.model.merge_loops()].concat(),
            Arrival::Top(_) if self.is_pushed => self.model.top_loops_after_pushes(),
            Arrival::Top(_) => self.model.top_loops(),
            Arrival::Runs(_) => self.model.merge_loops(),
        }
    }

    fn with_its_default_loop(self) -> Self {
        match self.open.looping {
            true => Self { looping: self.loops().first().copied().unwrap_or(self.looping), ..self },
            false => self,
        }
    }

    fn if_the_library_loops_so(self) -> Result<Self> {
        let (model, is_merge, loops) = (self.model, self.merge().is_some(), self.loops());
        if loops.contains(&self.looping) {
            return self.if_its_cost_has_a_meaning();
        }
        Err(model.lacks(match self.looping {
            _ if loops.is_empty() && is_merge => Feature::Merge,
            _ if loops.is_empty() => Feature::Top,
            Loop::PushPop if is_merge => Feature::MergeByPushPop,
            own => Feature::Loop(own),
        }))
    }

    fn if_its_cost_has_a_meaning(self) -> Result<Self> {
        let pops_singly =
            self.merge().is_some() || self.loop_kind().is_some_and(|own| own != Loop::Replace);
        let queue = if pops_singly { self.model.as_queue() } else { self.model };
        match [self.model, queue].into_iter().find(|model| !model.heap().has_fixed_swaps()) {
            Some(model) if self.cost == Cost::Swaps => Err(Error::NoSwaps { model: model.name() }),
            _ => Ok(self),
        }
    }

    /// The same problem, whose input is another worst case, with its sifts scattered over the heap. A seed
    /// gives the same keys on every machine. Only the classic sort's comparisons on distinct keys have
    /// such inputs, in top-k by [`Loop::Replace`] too. They are held in memory, and have at most
    /// [`SEEDED_LIMIT`](crate::SEEDED_LIMIT) keys.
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
        if let Arrival::Top(k) = self.keys { Some(k) } else { None }
    }

    /// How many runs a merge has.
    pub fn merge(self) -> Option<u64> {
        if let Arrival::Runs(k) = self.keys { Some(k) } else { None }
    }

    /// The K of top-k or of a merge, which is the number of keys that fill the heap.
    pub fn capacity(self) -> Option<u64> {
        self.top().or(self.merge())
    }

    /// How many of `n` keys fill the heap.
    pub fn held(self, n: u64) -> u64 {
        self.capacity().map_or(n, |k| k.min(n))
    }

    /// The loop of top-k or of a merge.
    pub fn loop_kind(self) -> Option<Loop> {
        self.capacity().map(|_| self.looping)
    }

    /// Fails if the heap lacks its arity, or if `n` keys are too few for a merge's runs.
    pub(crate) fn check(self, n: u64) -> Result<()> {
        self.model.check_arity()?;
        self.merge().filter(|&k| k > n).map_or(Ok(()), |k| Err(Error::TooFewKeys { n, k }))
    }

    /// The seed that chooses its input.
    pub fn seed(self) -> Option<u64> {
        self.seed
    }

    /// The same problem with this tie rule, as by [`Model::with_tie_rule`]. Choose it after a merge,
    /// which brings its library's own rule or leaves the rule open.
    #[must_use]
    pub fn with_tie_rule(self, rule: TieRule) -> Self {
        let open = Open { tie_rule: false, ..self.open };
        Self { model: self.model.with_tie_rule(rule), open, ..self }
    }

    /// Whether inputs may hold equal keys.
    pub fn has_ties(self) -> bool {
        self.has_ties
    }

    /// The model or library that is measured.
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
        let workload = (self.model.arity(), self.cost, self.has_ties, self.is_pushed, self.keys);
        self.model.name() == Model::default().name()
            && workload == (2, Cost::Comparisons, false, false, Arrival::AtOnce)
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
    /// just the first K positions. If the problem is a merge, its heap simply sorts `keys`: to merge runs,
    /// use [`merge_by`](Self::merge_by).
    pub fn count_by<T>(self, keys: &mut [T], compare: impl FnMut(&T, &T) -> Ordering) -> Counts {
        // Only a watch can stop a run.
        self.run(keys, compare, unobserved, Asking::ChildrenFirst, Watch::NONE).unwrap_or_default()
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
        self.run(keys, compare, observer, self.model.asking(), Watch::NONE).unwrap_or_default()
    }
}
