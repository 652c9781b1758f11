//! The runs of a merge, as a user gives them.

use std::cmp::Ordering;
use std::io::Read;

use heapworst::{Order, Problem};
use heapworst_keys::{Keys, Options};
use heapworst_messages::{Message, ensure, set};

use crate::{Error, Result, Shown};

/// Sorted runs that were read, and that fit their problem.
#[derive(Debug)]
#[non_exhaustive]
pub struct Runs {
    /// All their keys, run after run.
    pub keys: Keys,
    /// How many each run has.
    pub lengths: Vec<usize>,
}

impl Runs {
    /// Reads a file with a run on each line, or with a list of lists. Messages call it `name`.
    pub fn read(problem: Problem, name: &str, bytes: impl Read, options: &Options) -> Result<Self> {
        let (keys, mut runs) =
            heapworst_keys::read_runs(bytes, options).map_err(|error| error.about(name))?;
        // The only run may be a column, as it is in a file of its own.
        if problem.merge() == Some(1) && runs.iter().all(|run| run.len == 1) {
            runs.truncate(1);
            runs.iter_mut().for_each(|run| run.len = keys.len());
        }
        let lengths = runs.iter().map(|run| run.len).collect();
        Self { keys, lengths }.checked(problem, |message, run| {
            run.into_iter().fold(message.about(name), |own, run| own.at(runs[run].line))
        })
    }

    /// Joins the keys of one file for each run, each after its name.
    pub fn of_files(problem: Problem, files: Vec<(String, Keys)>) -> Result<Self> {
        let lengths = files.iter().map(|(_, keys)| keys.len()).collect();
        let (names, parts): (Vec<_>, Vec<_>) = files.into_iter().unzip();
        let keys = Keys::joined(parts)?;
        Self { keys, lengths }.checked(problem, |message, run| {
            run.into_iter().fold(message, |own, run| own.about(&names[run]))
        })
    }

    /// `place` says in a message where a run stands, or all of them.
    fn checked(
        self,
        problem: Problem,
        place: impl Fn(Message, Option<usize>) -> Message,
    ) -> Result<Self> {
        use heapworst::Error::{EmptyRun, RunOutOfOrder};
        let indices = Vec::from_iter(0..self.keys.len() as u32);
        let compare = |&a: &u32, &b: &u32| self.keys.compare(a as usize, b as usize);
        let Err(error) = check(problem, &split(&indices, &self.lengths)?, compare) else {
            return Ok(self);
        };
        let run = match error.underlying() {
            Some(EmptyRun { run } | RunOutOfOrder { run, .. }) => Some(run - 1),
            _ => None,
        };
        Err(error.map(|message| place(message, run)))
    }
}

impl heapworst_pictures::Keys for Runs {
    fn count(&self) -> usize {
        self.keys.len()
    }

    fn compare(&self, a: usize, b: usize) -> Ordering {
        self.keys.compare(a, b)
    }

    fn spelling(&self, index: usize) -> String {
        Shown(&self.keys).spelling(index)
    }

    fn json_text(&self, index: usize) -> String {
        self.keys.json_text(index)
    }

    fn label(&self, index: usize) -> Option<String> {
        Shown(&self.keys).label(index)
    }

    fn run_lengths(&self) -> Option<&[usize]> {
        Some(&self.lengths)
    }
}

/// `keys` in runs of these `lengths`.
pub(crate) fn split<'a, T>(mut keys: &'a [T], lengths: &[usize]) -> Result<Vec<&'a [T]>> {
    let runs = Vec::from_iter(lengths.iter().map_while(|&len| keys.split_off(..len)));
    ensure!(
        runs.len() == lengths.len() && keys.is_empty(),
        "the runs' lengths do not add up to the number of keys",
        "make them the same"
    );
    Ok(runs)
}

/// [`Problem::check_runs_by`], which also tells whether the other order would take the runs.
pub(crate) fn check<T>(
    problem: Problem,
    runs: &[&[T]],
    compare: impl Fn(&T, &T) -> Ordering,
) -> Result<()> {
    problem.check_runs_by(runs, &compare).map_err(|error| {
        let other = if problem.model().order() == Order::Max { Order::Min } else { Order::Max };
        match problem.check_runs_by(runs, |a, b| compare(b, a)) {
            Ok(()) => Error::from(error).or(set("order", other.name())),
            Err(_) => error.into(),
        }
    })
}

/// The same for keys that are to be shown. It passes any that are not in runs.
pub(crate) fn check_shown(
    problem: Problem,
    keys: &(impl heapworst_pictures::Keys + ?Sized),
) -> Result<()> {
    let (Some(lengths), indices) = (keys.run_lengths(), Vec::from_iter(0..keys.count())) else {
        return Ok(());
    };
    check(problem, &split(&indices, lengths)?, |&a, &b| keys.compare(a, b))
}
