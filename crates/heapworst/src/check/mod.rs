//! Testing a user's priority queue.
//!
//! Seeded *trials* are run through it, and each answer is held to a plain reference. A failure is shrunk.

mod bench;
mod call;
mod judge;
mod seeded;
mod shrink;
mod trial;

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::AtomicBool;

use bench::{Bench, CALLS_A_START, Failed};
use call::Said;
pub use call::{Answer, Call, Transcript};
use trial::Trial;

use crate::error::keeping_the_error;
use crate::sort::each_ordering;
use crate::watch::Watch;
use crate::{Error, Operation, Order, Problem, Progress, Result};

/// What kind of [`Failure`] a queue had.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Flaw {
    /// A pop gave no entry with the best key.
    Order,
    /// An answer made no sense.
    Answer,
    /// The queue crashed or hung.
    Crash,
    /// An operation's comparisons were not the model's.
    Count,
    /// A pop gave another of several equal keys than the model's.
    Tie,
}

impl Flaw {
    /// `order`, `answer`, `crash`, `count` or `tie`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Order => "order",
            Self::Answer => "answer",
            Self::Crash => "crash",
            Self::Count => "count",
            Self::Tie => "tie",
        }
    }
}

/// A few calls on which a queue fails. Unless it crashed, it is the answer to the last that is wrong.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Failure {
    /// What kind of failure it is.
    pub flaw: Flaw,
    /// What was expected, in words.
    pub expected: String,
    /// What came instead.
    pub got: String,
    /// The calls.
    pub calls: Vec<Call>,
    /// The same as a script, with one operation a line. The label `id3` marks the entry whose ID is 3.
    pub script: String,
    /// Whether those calls failed again when they were run alone. If not, they were not shrunk.
    pub is_repeatable: bool,
}

/// What [`check`] found.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Checked {
    /// `None` if the queue passed.
    pub failure: Option<Failure>,
    /// The order that it was held to.
    pub order: Order,
    /// How many operations it answered rightly, before any shrinking.
    pub operations: u64,
    /// The comparisons of those, if it counts them. They depend only on the queue, the seed and this version.
    pub comparisons: Option<u128>,
    /// The operations that it lacks, which were left out.
    pub lacks: Vec<Operation>,
    /// The model that it was held to, in that order.
    pub model: Option<Problem>,
    /// The operations that were tested, but whose counts were not held to that model. Either the model lacks
    /// them, or the queue does not count them.
    pub unmodelled: Vec<Operation>,
}

/// Tests a priority queue with about 100,000 operations, on equal keys too, and on up to 5,000 entries.
///
/// `queue` does one [`Call`], and gives its [`Answer`]. Whether the least key or the greatest comes first is
/// found out. A panic is a failure too, and its message is printed each time that shrinking meets it.
///
/// ```
/// use heapworst::{Answer, Call};
///
/// let mut heap = std::collections::BinaryHeap::new();
/// let checked = heapworst::check(|call| {
///     match call {
///         Call::New => heap.clear(),
///         Call::Push { id, key } => heap.push((key, id)),
///         Call::Pop => return Answer::popped(heap.pop().map(|(_, id)| id)),
///         _ => return Answer::LACKING,
///     }
///     Answer::DONE
/// })?;
/// assert_eq!(checked.failure, None);
/// # Ok::<(), heapworst::Error>(())
/// ```
pub fn check(queue: impl FnMut(Call) -> Answer) -> Result<Checked> {
    Check::default().queue(queue)
}

/// [`check`] with options, or for a queue in another process.
#[derive(Clone, Copy, Debug)]
pub struct Check<'a> {
    order: Option<Order>,
    model: Option<Problem>,
    seed: u64,
    watch: Watch<'a>,
}

impl Default for Check<'_> {
    fn default() -> Self {
        Self { order: None, model: None, seed: 0, watch: Watch::NONE }
    }
}

impl<'a> Check<'a> {
    /// The queue must have this order.
    #[must_use]
    pub fn with_order(self, order: Order) -> Self {
        Self { order: Some(order), ..self }
    }

    /// Each count and each popped ID must be those of this problem's heap too. A library brings its order,
    /// unless [`with_order`](Self::with_order) gives another. Under a bare model it is still found out.
    #[must_use]
    pub fn holding_to(self, problem: Problem) -> Self {
        Self { model: Some(problem), ..self }
    }

    /// Chooses other trials.
    #[must_use]
    pub fn with_seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    /// As for a [`Solver`](crate::Solver::reporting_to).
    #[must_use]
    pub fn reporting_to(self, progress: Progress<'a>) -> Self {
        Self { watch: Watch { progress, ..self.watch }, ..self }
    }

    /// As for a [`Solver`](crate::Solver::cancelled_by).
    #[must_use]
    pub fn cancelled_by(self, flag: &'a AtomicBool) -> Self {
        Self { watch: Watch { cancelled: Some(flag), ..self.watch }, ..self }
    }

    /// See [`check`].
    pub fn queue(self, mut queue: impl FnMut(Call) -> Answer) -> Result<Checked> {
        self.driver(|calls| {
            let mut answers = vec![];
            let work = || calls.into_iter().for_each(|call| answers.push(queue(call)));
            let crash = catch_unwind(AssertUnwindSafe(work)).err().map(|panic| {
                let text = panic.downcast_ref::<String>().map(String::as_str);
                format!("a panic: {}", text.or(panic.downcast_ref().copied()).unwrap_or_default())
            });
            Ok(Transcript { answers, crash })
        })
    }

    /// The same for a queue that takes many calls at once. `run` starts it afresh each time.
    pub fn driver<E: From<Error>>(
        self,
        run: impl FnMut(Vec<Call>) -> std::result::Result<Transcript, E>,
    ) -> std::result::Result<Checked, E> {
        if let Some(problem) = self.model {
            problem.as_script()?.model().check_arity()?;
        }
        keeping_the_error(run, |run| {
            let (watch, uncounted, crashed) = (self.watch, vec![], vec![]);
            let (order, model, comparisons) = (Order::Min, None, None);
            self.on(Bench { run, watch, order, model, passed: 0, comparisons, uncounted, crashed })
        })
    }

    fn on(self, mut bench: Bench) -> Result<Checked> {
        let (offered, lacks) = operations(&mut bench)?;
        let library = self.model.map(Problem::model).filter(|model| model.library().is_some());
        let given = self.order.or(library.map(|model| model.order()));
        let order = given.map_or_else(|| found_order(&mut bench, &offered), Ok)?;
        let model = self.model.map(|problem| problem.with_order(order));
        bench.order = order;

        let (mut failed, mut unmodelled) = (self.pass(&mut bench, &offered)?, vec![]);
        let crashed = std::mem::take(&mut bench.crashed);
        if failed.is_none() && !crashed.is_empty() {
            failed = bench.failure(&crashed)?;
        }
        if let Some(problem) = model.filter(|_| failed.is_none()) {
            bench.comparisons.ok_or(Error::NoCounts)?;
            let is_modelled = |operation: &Operation| match operation {
                Operation::Remove => problem.model().can_remove(),
                Operation::Change => problem.model().can_change(),
                _ => true,
            };
            let is_held = |own: &Operation| is_modelled(own) && !bench.uncounted.contains(own);
            unmodelled.extend(offered.iter().filter(|own| !is_held(own)));
            bench.model = model;
            failed =
                self.pass(&mut bench, &Vec::from_iter(offered.into_iter().filter(is_modelled)))?;
        }
        let (operations, comparisons) = (bench.passed, bench.comparisons);
        let failure = failed.map(|failed| shrink::shrunk(&mut bench, failed)).transpose()?;
        let failure = failure.map(|(Failed { trial, wrong }, is_repeatable)| Failure {
            flaw: wrong.flaw,
            expected: wrong.expected,
            got: wrong.got,
            calls: trial.calls(),
            script: trial.script(order),
            is_repeatable,
        });
        Ok(Checked { failure, order, operations, comparisons, lacks, model, unmodelled })
    }

    /// Runs the seeded trials of these operations, until one fails.
    fn pass(self, bench: &mut Bench, operations: &[Operation]) -> Result<Option<Failed>> {
        let trials = seeded::trials(operations, bench.order, self.seed);
        let all: usize = trials.iter().map(|trial| trial.steps.len()).sum();
        let (mut first, mut done, mut pending) = (0, 0, 0);
        for (last, trial) in trials.iter().enumerate() {
            pending += trial.steps.len();
            if pending >= CALLS_A_START || last + 1 == trials.len() {
                if let Some(failed) = bench.failure(&trials[first..=last])? {
                    return Ok(Some(failed));
                }
                (first, done, pending) = (last + 1, done + pending, 0);
                self.watch.report(done as u64, all as u64)?;
            }
        }
        Ok(None)
    }
}

/// The operations that the queue has, and those that it lacks. One that crashes counts as offered.
fn operations(bench: &mut Bench) -> Result<(Vec<Operation>, Vec<Operation>)> {
    let mut offers = |heapified: bool, later: &[Call]| {
        let steps = [&[Call::Push { id: 0, key: 2 }], later].concat();
        let answers = bench.probe(&[Trial { steps, heapified: heapified.into() }])?.answers;
        match answers.first().map(|answer| &answer.said) {
            Some(Said::Other(text)) if !heapified => Err(Error::BadAnswer { answer: text.clone() }),
            _ => Ok(answers.iter().all(|answer| answer.said != Said::Lacking)),
        }
    };
    let (pushes, heapifies) = (offers(false, &[])?, offers(true, &[])?);
    if !((pushes || heapifies) && offers(!pushes, &[Call::Pop])?) {
        return Err(Error::NotAQueue);
    }
    let all = [
        (Operation::Heapify, heapifies),
        (Operation::Push, pushes),
        (Operation::Pop, true),
        (Operation::Remove, offers(!pushes, &[Call::Remove { id: 0 }])?),
        (Operation::Change, offers(!pushes, &[1, 3].map(|key| Call::Change { id: 0, key }))?),
    ];
    let those = |has| all.iter().filter(|own| own.1 == has).map(|own| own.0).collect();
    Ok((those(true), those(false)))
}

/// The order by which the queue pops more often, over every ordering of two keys and of three.
fn found_order(bench: &mut Bench, offered: &[Operation]) -> Result<Order> {
    let mut trials = vec![];
    for n in 2..=3 {
        each_ordering(n, false, |keys| {
            let pushes = keys.iter().zip(0..).map(|(&key, id)| Call::Push { id, key: key.into() });
            let heapified = if offered.contains(&Operation::Push) { 0 } else { keys.len() };
            trials.push(Trial { steps: pushes.chain([Call::Pop]).collect(), heapified });
        });
    }
    let Transcript { answers, crash } = bench.probe(&trials)?;
    let (mut rest, mut lead_of_max) = (&answers[..], 0);
    for trial in &trials {
        let calls = trial.calls();
        // A crash may have lost the answers to the other trials.
        let own = match crash {
            Some(_) => bench.probe(std::slice::from_ref(trial))?.answers,
            None => rest.split_off(..calls.len()).unwrap_or_default().to_vec(),
        };
        let is_wrong =
            |order| judge::first_wrong(&calls, &own, order, None).map(|own| own.is_some());
        lead_of_max += i32::from(is_wrong(Order::Min)?) - i32::from(is_wrong(Order::Max)?);
    }
    Ok(if lead_of_max > 0 { Order::Max } else { Order::Min })
}
