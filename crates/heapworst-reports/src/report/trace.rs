//! A real run, step by step.

use std::fmt;

use heapworst::Problem;
use heapworst_pictures::{Keys, MOST_KEYS, Recording};
use serde::{Serialize, Serializer};

use crate::fields::{Streamed, json_key, labels};
use crate::sentences::{self, Whose, task};
use crate::{CountReport, Host, Report, Result, Script, ScriptReport, runs};

/// The measured peaks at the size limit, with room to spare.
const BYTES_A_KEY: usize = 32_000;
const BYTES_A_KEY_OF_A_PAGE: usize = 100_000;

/// Each comparison and swap of a real sort or script, and then its totals.
#[derive(Debug)]
#[non_exhaustive]
pub struct TraceReport<'a, K: ?Sized> {
    /// All that happened.
    pub recording: Recording,
    totals: Totals<'a, K>,
    keys: &'a K,
}

#[derive(Debug, Serialize)]
#[serde(untagged, bound = "K: Keys")]
enum Totals<'a, K: ?Sized> {
    Sort(Box<CountReport>),
    Script(Box<ScriptReport<'a, K>>),
}

/// A sift compares more children on fewer levels.
fn ensure_room(host: Host, problem: Problem, steps: usize, bytes_a_key: usize) -> Result<()> {
    let bytes = (bytes_a_key * problem.model().arity().div_ceil(8)) as u128 * steps as u128;
    host.ensure_room(bytes, "this trace", "trace fewer keys")
}

/// `size` is the number of keys, or of a script's operations if those are more.
pub(super) fn ensure_room_to_record(host: Host, problem: Problem, size: usize) -> Result<()> {
    ensure_room(host, problem, size.min(2 * MOST_KEYS), BYTES_A_KEY)
}

impl<'a, K: Keys + ?Sized> TraceReport<'a, K> {
    /// Really sorts `keys`, or merges their runs.
    pub fn new(host: Host, problem: Problem, keys: &'a K) -> Result<Self> {
        ensure_room_to_record(host, problem, keys.count())?;
        runs::check_shown(problem, keys)?;
        let recording = Recording::by(host.solver_of(problem), keys)?;
        let (problem, n, counts) = (recording.problem(), keys.count() as u64, recording.counts());
        let totals = CountReport::of_run(
            host,
            problem,
            n,
            counts,
            recording.standing(),
            recording.has_ties(),
        );
        Ok(Self { recording, totals: Totals::Sort(totals.into()), keys })
    }

    /// Really runs `script`, which takes `keys` in turn.
    pub fn of_script(
        host: Host,
        problem: Problem,
        script: &'a Script,
        keys: &'a K,
    ) -> Result<Self> {
        let totals = ScriptReport::new(host, problem, script, keys)?;
        let recording = totals.recorded(host)?;
        Ok(Self { recording, totals: Totals::Script(totals.into()), keys })
    }

    /// The totals of a sort, or `None` for a script.
    pub fn count(&self) -> Option<&CountReport> {
        if let Totals::Sort(count) = &self.totals { Some(count) } else { None }
    }

    /// The totals of a script, or `None` for a sort.
    pub fn script(&self) -> Option<&ScriptReport<'a, K>> {
        if let Totals::Script(script) = &self.totals { Some(script) } else { None }
    }

    /// One page that steps through the run, and works offline.
    pub fn html(&self, host: Host) -> Result<String> {
        self.ensure_room_to_play(host)?;
        Ok(self.recording.html())
    }

    /// What that page's player replays. It serves heapworst's own page, and is no stable interface.
    #[doc(hidden)]
    pub fn player_data(&self, host: Host) -> Result<serde_json::Value> {
        self.ensure_room_to_play(host)?;
        Ok(heapworst_pictures::page::data(&self.recording))
    }

    fn ensure_room_to_play(&self, host: Host) -> Result<()> {
        let steps = match &self.totals {
            Totals::Sort(_) => self.keys.count(),
            Totals::Script(script) => script.run.outcomes.len().max(self.keys.count()),
        };
        ensure_room(host, self.recording.problem(), steps, BYTES_A_KEY_OF_A_PAGE)
    }
}

impl<K: Keys + ?Sized> Report for TraceReport<'_, K> {}

impl<K: Keys + ?Sized> fmt::Display for TraceReport<'_, K> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let work = match &self.totals {
            Totals::Sort(count) => task(count.about.problem, count.n, Whose::Users),
            Totals::Script(script) => {
                format!("Running your script on {}", sentences::heap(script.about.problem.model()))
            }
        };
        writeln!(out, "{work}, step by step. \"7 @2\" means the key 7 at position 2.")?;
        self.recording.fmt(out)?;
        match &self.totals {
            Totals::Sort(count) => count.fmt(out),
            Totals::Script(script) => script.write_summary(out),
        }
    }
}

impl<K: Keys + ?Sized> Serialize for TraceReport<'_, K> {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        let key = |&index: &usize| match self.script() {
            Some(script) => json_key(&script.keys, index),
            None => json_key(self.keys, index),
        };
        let keys = Streamed(|| self.recording.first_array().iter().map(key));
        let end_labels = self.count().and_then(|_| labels(self.keys, &self.recording.end()));
        let steps = self.recording.steps();
        let end_labels = end_labels.map(|end_labels| object! { end_labels });
        object! { #[serde(flatten)] totals: &self.totals, keys, #[serde(flatten)] end_labels, steps }.serialize(serializer)
    }
}
