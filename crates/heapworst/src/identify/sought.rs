//! What a probed program may be doing, and the problems that are held against it.

use super::Probes;
use crate::limits::MAX_ARITY;
use crate::{Error, Loop, Model, Order, Problem, Result};

/// The probes must be longer than the heap, for some keys to have a turn.
const MOST_HELD: u64 = 4096;
/// A heap with more children is named only if it matches.
const USUAL_ARITY: usize = 8;

/// What a probed program does with its heap.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Sought {
    /// It sorts, or keeps the top K keys for some K up to 1,024.
    SortOrTop,
    /// It keeps the top K keys, and its result is those.
    Top(u64),
    /// It merges K runs, which ascend for [`Order::Min`] and descend for [`Order::Max`].
    Merge(u64, Order),
    /// It must follow this problem in one of its [ways](Problem::ways), on equal keys too. If the flag is
    /// set, a heap that does not merge may have either order.
    Model(Problem, bool),
}

impl Sought {
    /// The problem's work, on any heap.
    pub(super) fn work_of(problem: Problem) -> Self {
        let merge = problem.merge().map(|k| Self::Merge(k, problem.model().order()));
        merge.or(problem.top().map(Self::Top)).unwrap_or(Self::SortOrTop)
    }

    /// The same, with a model's work in the place of that model.
    pub fn work(self) -> Self {
        if let Self::Model(problem, _) = self { Self::work_of(problem) } else { self }
    }

    pub(super) fn check(self) -> Result<()> {
        let problem = match self {
            Self::SortOrTop => Problem::default(),
            Self::Top(k) => Problem::default().with_top(k)?,
            Self::Merge(k, _) => Problem::default().with_merge(k)?,
            Self::Model(problem, _) => problem.ways().map(|_| problem)?,
        };
        problem.model().check_arity()?;
        match problem.capacity().filter(|&k| k > MOST_HELD) {
            Some(k) => Err(Error::TooManyHeld { what: "`identify`", k, limit: MOST_HELD }),
            None => Ok(()),
        }
    }

    /// Each way in which a heap that sorts as `sort` does can do this work.
    pub(super) fn ways(self, sort: Problem) -> Vec<Problem> {
        let looping = Loop::ALL.iter().filter_map(|&kind| sort.with_loop(kind).ok());
        match self {
            Self::SortOrTop if !sort.model().has_one_purpose() => vec![sort],
            Self::Top(k) => looping.filter_map(|own| own.with_top(k).ok()).collect(),
            Self::Merge(k, order) if order == sort.model().order() => {
                looping.filter_map(|own| own.with_merge(k).ok()).collect()
            }
            _ => vec![],
        }
    }

    /// The plainest come first.
    fn candidates(self, most_children: usize) -> Box<dyn Iterator<Item = Problem>> {
        let Self::Model(problem, has_any_order) = self else {
            return Box::new(sorts(most_children).flat_map(move |sort| self.ways(sort)));
        };
        let mut ways = problem.ways().unwrap_or_default();
        if has_any_order && problem.merge().is_none() {
            let other = problem.model().order().opposite();
            ways.extend(ways.clone().into_iter().map(|way| way.with_order(other)));
        }
        Box::new(ways.into_iter())
    }

    /// The candidates that may be called the nearest.
    pub(crate) fn usual(self) -> impl Iterator<Item = Problem> {
        self.candidates(USUAL_ARITY)
    }

    pub(crate) fn that_fits(self, probes: &Probes) -> Option<Problem> {
        self.candidates(MAX_ARITY).find(|&problem| probes.fits(problem))
    }
}

pub(super) fn sorts(most_children: usize) -> impl Iterator<Item = Problem> {
    let with_arity = |arity| Model::all().filter_map(move |model| model.with_arity(arity).ok());
    let models = (2..=most_children).flat_map(with_arity);
    let models =
        models.flat_map(|model| [Order::Max, Order::Min].map(|order| model.with_order(order)));
    let pushed = models.clone().filter_map(|model| Problem::new(model).with_push(true).ok());
    models.map(Problem::new).chain(pushed)
}
