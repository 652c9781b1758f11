//! Running many trials in one start of the queue, and finding the one at fault.

use super::call::Said;
use super::judge::{Wrong, first_wrong};
use super::trial::Trial;
use super::{Call, Flaw, Transcript};
use crate::watch::Watch;
use crate::{Operation, Order, Problem, Result};

/// One start of the queue gets about so many calls, so that even a slow one answers them soon.
pub const CALLS_A_START: usize = 20_000;

/// A trial that ends where it fails, as far as that is known.
pub struct Failed {
    pub trial: Trial,
    pub wrong: Wrong,
}

pub struct Bench<'r> {
    pub run: &'r mut dyn FnMut(Vec<Call>) -> Result<Transcript>,
    pub watch: Watch<'r>,
    pub order: Order,
    /// What the counts and the ties are held to.
    pub model: Option<Problem>,
    /// The operations that were answered rightly, and the comparisons that they made.
    pub passed: u64,
    pub comparisons: Option<u128>,
    /// The kinds of operation that were answered without a count.
    pub uncounted: Vec<Operation>,
    /// The first probes that crashed. They leave entries in the queue, as no seeded trial does.
    pub crashed: Vec<Trial>,
}

impl Bench<'_> {
    fn transcript(&mut self, trials: &[Trial]) -> Result<Transcript> {
        self.watch.check()?;
        (self.run)(trials.iter().flat_map(Trial::calls).collect())
    }

    /// Runs trials that only ask what the queue is like, and so judges nothing yet.
    pub fn probe(&mut self, trials: &[Trial]) -> Result<Transcript> {
        let heard = self.transcript(trials)?;
        let is_offered = heard.answers.iter().all(|answer| answer.said != Said::Lacking);
        if heard.crash.is_some() && is_offered && self.crashed.is_empty() {
            self.crashed = trials.to_vec();
        }
        Ok(heard)
    }

    /// The shortest of these trials that has a wrong answer, or else the first that crashes the queue.
    pub fn failure(&mut self, trials: &[Trial]) -> Result<Option<Failed>> {
        let Transcript { answers, crash } = self.transcript(trials)?;
        let (mut rest, mut answered, mut shortest) = (&answers[..], 0, None::<Failed>);
        for trial in trials {
            let calls = trial.calls();
            let own = rest.split_off(..calls.len().min(rest.len())).unwrap_or_default();
            let wrong = first_wrong(&calls, own, self.order, self.model)?;
            let right = wrong.as_ref().map_or(own.len(), |wrong| wrong.call);
            for (call, answer) in calls.iter().zip(&own[..right]) {
                self.tally(call, answer.comparisons);
            }
            // A shorter trial may start with a `new` that the queue lacks.
            let wrong = wrong.filter(|_| own[0].said != Said::Lacking);
            let failed = wrong.map(|wrong| Failed { trial: trial.up_to(wrong.call), wrong });
            shortest = shortest.into_iter().chain(failed).min_by_key(|own| own.trial.steps.len());
            if own.len() < calls.len() {
                break;
            }
            answered += 1;
        }
        let silence = || (answered < trials.len()).then(|| "no answer".to_owned());
        match crash.or_else(silence).filter(|_| shortest.is_none()) {
            // If every trial was answered, any of them may have done the harm.
            Some(crash) => self.blame(&trials[answered % trials.len()..], trials.len(), crash),
            None => Ok(shortest),
        }
    }

    fn tally(&mut self, call: &Call, comparisons: Option<u64>) {
        let Some(operation) = call.operation() else { return };
        self.passed += 1;
        match comparisons {
            Some(count) => *self.comparisons.get_or_insert(0) += u128::from(count),
            None if self.uncounted.contains(&operation) => {}
            None => self.uncounted.push(operation),
        }
    }

    /// Finds which of the `suspects` crashes the queue. That is the first, unless answers were held back.
    /// `started` trials were in the run that crashed.
    fn blame(
        &mut self,
        suspects: &[Trial],
        started: usize,
        crash: String,
    ) -> Result<Option<Failed>> {
        let (first, others) = suspects.split_at(1);
        let (early, late) = others.split_at(others.len() / 2);
        for part in
            [first, early, late].into_iter().filter(|part| (1..started).contains(&part.len()))
        {
            if let Some(failed) = self.failure(part)? {
                return Ok(Some(failed));
            }
        }
        let wrong = Wrong { call: 0, flaw: Flaw::Crash, expected: "an answer".into(), got: crash };
        Ok(Some(Failed { trial: first[0].clone(), wrong }))
    }
}
