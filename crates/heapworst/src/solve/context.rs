//! All that a method may use: the effort allowed, the caller's watch, and answers to other questions.

use std::fmt;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use rustc_hash::FxHashMap;

use super::ends::{Answer, Lower, Recipe};
use super::question::Question;
use super::tuning::{self, Effort};
use super::{Bound, ladder};
use crate::construct::Stretched;
use crate::error::try_collect;
use crate::generate::Source;
use crate::sort::unobserved;
use crate::watch::Watch;
use crate::{CONSTRUCTION_LIMIT, Counts, Error, Input, Result};

/// Answers for small sizes, which a [`Solver`](crate::Solver) keeps between calls if it is
/// [given one](crate::Solver::remembering).
///
/// A bracket of up to about 150 keys is built on those of all smaller sizes, so a loop over sizes
/// repeats much work without a cache. A cache changes no answer. It holds under a megabyte for each
/// problem, and threads may share it.
///
/// ```
/// let cache = heapworst::Cache::default();
/// let solver = heapworst::Problem::default().with_ties(true).solver().remembering(&cache);
/// for n in 1..=40 {
///     assert!(solver.bound(n)?.attained() >= solver.bound(n - 1)?.attained());
/// }
/// # Ok::<(), heapworst::Error>(())
/// ```
#[derive(Default)]
pub struct Cache(Mutex<FxHashMap<(Question, Effort), Answer>>);

impl Cache {
    fn answers(&self) -> MutexGuard<'_, FxHashMap<(Question, Effort), Answer>> {
        // No panic can leave the map half changed.
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl fmt::Debug for Cache {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.debug_struct("Cache").field("answers", &self.answers().len()).finish()
    }
}

/// It lives for one call of a [`Solver`](crate::Solver).
#[derive(Clone, Copy, Debug)]
pub(super) struct Context<'a> {
    pub effort: Effort,
    pub watch: Watch<'a>,
    pub cache: &'a Cache,
}

impl Context<'_> {
    /// Every question goes to the ladder through here, whether a caller or a method asks it.
    fn answer(self, question: Question) -> Result<Answer> {
        if question.n > tuning::CHAINED_UP_TO {
            return ladder::try_methods(self, question);
        }
        let key = (question, self.effort);
        if let Some(known) = self.cache.answers().get(&key) {
            return Ok(known.clone());
        }
        let answer = ladder::try_methods(self, question)?;
        self.cache.answers().insert(key, answer.clone());
        Ok(answer)
    }

    pub fn ask_for_bound(self, question: Question) -> Result<Bound> {
        Ok(self.answer(question)?.bound)
    }

    pub fn ask_for_lower_end(self, question: Question) -> Result<Option<Lower>> {
        Ok(self.answer(question)?.lower)
    }

    /// The bound, and the way to the input that attains its lower end. That is no longer deferred.
    pub fn ask_for_recipe(self, question: Question) -> Result<(Bound, Recipe)> {
        let Answer { bound, lower } = self.answer(question)?;
        match lower.map(|lower| lower.recipe) {
            Some(Recipe::Deferred(make)) if question.held() <= CONSTRUCTION_LIMIT => {
                Ok((bound, make(self, question)?))
            }
            Some(Recipe::Deferred(_)) | None => Err(too_large_to_make(question)),
            Some(recipe) => Ok((bound, recipe)),
        }
    }

    /// The bound, and that input.
    pub fn ask_for_input(self, question: Question) -> Result<(Bound, Source)> {
        let (bound, recipe) = self.ask_for_recipe(question)?;
        let source = match recipe {
            Recipe::Ready(source) => Some(source),
            Recipe::Stretched(input) => {
                let laps = input.laid_out(question.problem.workload(), self.watch)?;
                laps.map(|laps| Source::Laps(laps.into()))
            }
            Recipe::Deferred(_) => None,
        };
        Ok((bound, source.ok_or_else(|| too_large_to_make(question))?))
    }

    /// The keys of another question's input, from which a method will make its own.
    pub fn ask_for_keys(self, question: Question) -> Result<Vec<u32>> {
        let (_, source) =
            Self { effort: self.effort.for_keys(), ..self }.ask_for_input(question)?;
        Input::<()>::new(question.n, source, false).to_vec()
    }

    /// See [`Effort::baseline`].
    pub fn baseline(self, question: Question) -> Self {
        Self { effort: self.effort.baseline(question), ..self }
    }

    /// Really runs the question's workload on a copy of `keys`.
    pub fn count(self, question: Question, keys: &[u32]) -> Result<Counts> {
        if question.problem.merge().is_some() {
            return Ok(question.problem.workload().count_merge(keys));
        }
        let mut copy = try_collect(keys.iter().copied())?;
        question.problem.workload().run(&mut copy, u32::cmp, unobserved, self.watch)
    }

    /// `keys` with their real counts. Where the question's inputs are heaps, they become one.
    pub fn counted_input(
        self,
        question: Question,
        mut keys: Vec<u32>,
    ) -> Result<(Vec<u32>, Counts)> {
        let counts = self.count(question, &keys)?;
        if question.query().takes_heaps() {
            question.problem.workload().make_heap(&mut keys);
        }
        Ok((keys, counts))
    }

    /// The same, as a lower end.
    pub fn lower_end(self, question: Question, keys: Vec<u32>) -> Result<Lower> {
        let (keys, counts) = self.counted_input(question, keys)?;
        Ok(Lower::counted(keys, counts))
    }

    /// A stretched input as a lower end, unless its heap does not repeat under the question's loop.
    pub fn stretched_lower_end(
        self,
        question: Question,
        input: Arc<Stretched>,
    ) -> Result<Option<Lower>> {
        let counts = input.count(question.problem.workload(), self.watch)?;
        Ok(counts.map(|counts| Lower { shares: counts.into(), recipe: Recipe::Stretched(input) }))
    }
}

pub(super) fn too_large_to_make(question: Question) -> Error {
    if let Some(k) = question.problem.merge() {
        return Error::TooManyHeld { what: "a merge's input", k, limit: CONSTRUCTION_LIMIT };
    }
    let what = match question.is_a_sort() {
        true => "an input that no formula gives",
        false => "the heap of a top-k input (N here is your K)",
    };
    Error::TooLarge { what, n: question.held(), limit: CONSTRUCTION_LIMIT }
}
