//! A [`Problem`] in the terms of the layers below: what runs, what is known of it, and what is searched.

use std::cmp::Ordering;

use super::{Arrival, Problem};
use crate::search::{Query, limits};
use crate::sort::{Asking, RootTest, Turn, Workload};
use crate::theory::{Scope, Theory};
use crate::watch::Watch;
use crate::{Counts, Event, Goal, Loop, Order, Result, TieRule};

impl Problem {
    /// The same heap, phase and cost, in a sort of all the keys.
    pub(crate) fn without_later_keys(self) -> Self {
        Self { keys: Arrival::AtOnce, looping: self.model.own_loop(), ..self.as_run() }
    }

    pub(crate) fn with_order(self, order: Order) -> Self {
        Self { model: self.model.with_order(order), ..self }
    }

    /// The same problem on the heap that really runs. A merge has only a queue's operations.
    pub(crate) fn as_run(self) -> Self {
        match self.keys {
            Arrival::Runs(_) => {
                Self { model: self.model.as_queue(), is_pushed: self.is_pushed(), ..self }
            }
            _ => self,
        }
    }

    /// The same heap as a script drives it: by single operations, on any keys.
    pub(crate) fn as_script(self) -> Result<Self> {
        let (model, keys, looping) = (self.model.as_queue(), Arrival::AtOnce, Loop::Replace);
        Self { model, keys, looping, ..self.fixed() }.with_ties(true).with_push(true)
    }

    pub(crate) fn run<T>(
        self,
        keys: &mut [T],
        mut compare: impl FnMut(&T, &T) -> Ordering,
        observer: impl FnMut(Event),
        asking: Asking,
        watch: Watch,
    ) -> Result<Counts> {
        let workload =
            if self.merge().is_some() { self.without_later_keys() } else { self }.workload();
        let workload = Workload { asking, ..workload };
        // Two copies of the sifts keep the order's test out of their loops.
        match self.model.order() {
            Order::Max => workload.run(keys, compare, observer, watch),
            Order::Min => workload.run(keys, |a, b| compare(b, a), observer, watch),
        }
    }

    /// It compares in the library's own order. That changes no count and no move, and is slower, so it is
    /// only for runs that can be watched.
    pub(crate) fn observed_workload(self) -> Workload {
        Workload { asking: self.model.asking(), ..self.workload() }
    }

    pub(crate) fn workload(self) -> Workload {
        let Self { model, cost, is_pushed, .. } = self.as_run();
        let capacity = self
            .capacity()
            .map_or(usize::MAX, |k| usize::try_from(k).unwrap_or(usize::MAX).min(usize::MAX - 1));
        Workload {
            heap: model.heap(),
            queue: model.as_queue().heap(),
            pushes_on: model.pushes_on(),
            shape: model.shape(),
            ties: model.tie_rule(),
            cost,
            is_pushed,
            capacity,
            asking: Asking::ChildrenFirst,
            turn: self.turn(),
            is_merge: self.merge().is_some(),
        }
    }

    /// Outside top-k, a replacement is the library's own operation, as in a script.
    fn turn(self) -> Turn {
        let test = match (self.keys, self.looping) {
            (Arrival::Top(_), Loop::Replace | Loop::PopPush) => RootTest::TurnsAway,
            (_, Loop::Replace) if self.model.tests_the_root() => RootTest::SparesTheSift,
            _ => RootTest::None,
        };
        Turn { kind: self.looping, test }
    }

    pub(crate) fn theory(self) -> Theory {
        let Self { model, is_pushed, .. } = self.as_run();
        if is_pushed { model.theory().pushed() } else { model.theory() }
    }

    pub(crate) fn scope(self) -> Scope {
        let ties = if self.has_ties { self.model.tie_rule() } else { TieRule::LEFT };
        Scope { cost: self.cost, arity: self.model.arity() as u64, ties, turn: self.turn() }
    }

    /// Whether its inputs of `n` keys are heaps, as they are where only their extraction counts.
    pub fn takes_heaps(self, n: u64) -> bool {
        self.query(n, Goal::Worst).takes_heaps()
    }

    /// The largest size that [`Solver::search`](crate::Solver::search) takes.
    pub fn search_limit(self, goal: Goal) -> u64 {
        limits::search_limit(self.query(0, goal))
    }

    /// The largest size that [`Solver::census`](crate::Solver::census) takes.
    pub fn census_limit(self) -> u64 {
        limits::census_limit(self.query(0, Goal::Worst))
    }

    /// The largest size that [`Solver::worst_census`](crate::Solver::worst_census) takes.
    pub fn worst_census_limit(self) -> u64 {
        limits::worst_census_limit(self.query(0, Goal::Worst))
    }

    pub(crate) fn query(self, n: u64, goal: Goal) -> Query {
        let (workload, theory, scope) = (self.workload(), self.theory(), self.scope());
        let Self { has_ties, phase, .. } = self;
        // With 32 bits, a size that does not fit must still be too large to search.
        let n = usize::try_from(n).unwrap_or(usize::MAX - 1);
        Query { workload, theory, scope, has_ties, phase, goal, n }
    }
}
