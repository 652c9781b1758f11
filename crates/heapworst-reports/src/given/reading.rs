//! Reading keys, runs or a script in the same way for every front end. The host hears the reader's notes.

use std::io::Read;

use heapworst::Problem;
use heapworst_keys::{Keys, Options};
use heapworst_messages::{Message, Step};

use super::Given;
use crate::{Choices, Host, Result, Script, runs};

impl Given {
    /// Reads a file of keys, which messages call `name`. For a merge it has a run on each line, or is a list of
    /// lists.
    pub fn read(
        host: Host,
        problem: Problem,
        (bytes, name): (impl Read, &str),
        options: &Options,
    ) -> Result<Self> {
        let given = match problem.merge() {
            Some(_) => Self::read_runs(problem, bytes, options),
            None => heapworst_keys::read(bytes, options).map(|keys| Self::of(problem, keys)),
        };
        let given = given.map_err(|error| error.about(name))?;
        given.keys.notes().iter().for_each(|note| host.note(note.clone()));
        Ok(given)
    }

    /// Joins the keys of one file for each run of a merge, each after its name.
    pub fn of_files(host: Host, problem: Problem, files: Vec<(String, Keys)>) -> Result<Self> {
        for (name, keys) in &files {
            keys.notes().iter().for_each(|note| host.note(note.clone().about(name)));
        }
        let lengths = files.iter().map(|(_, keys)| keys.len()).collect();
        let (names, parts): (Vec<_>, Vec<_>) = files.into_iter().unzip();
        Self::of(problem, Keys::joined(parts)?)
            .in_runs(lengths, |message, run| message.about(&names[run]))
    }

    /// Reads a script. If there are keys to `start` from, the options that say where a file's keys lie are for
    /// those alone. They are to be read under [`options_of_a_start`](Self::options_of_a_start).
    pub fn read_script(
        host: Host,
        choices: Choices,
        (bytes, name): (impl Read, &str),
        options: &Options,
        start: Option<Keys>,
    ) -> Result<Self> {
        let (mut script, mut keys) = match &start {
            Some(start) => read_beside(name, bytes, options.clone(), start)?,
            None => Script::read(name, bytes, options)?,
        };
        keys.notes().iter().for_each(|note| host.note(note.clone()));
        let problem = choices.problem_for(&script)?;
        if let Some(start) = start {
            script = script.starting_with(start.len())?;
            script = if choices.push { script.building_first() } else { script };
            keys = Keys::joined(vec![start, keys])?;
        }
        Ok(Self { script: Some(script), ..Self::of(problem, keys) })
    }

    /// `options` without those that are for a script alone.
    pub fn options_of_a_start(options: &Options) -> Options {
        let mut own = options.clone();
        (own.verbs, own.by) = (None, None);
        own
    }

    fn of(problem: Problem, keys: Keys) -> Self {
        Self { problem, keys, lengths: None, script: None }
    }

    fn read_runs(problem: Problem, bytes: impl Read, options: &Options) -> Result<Self> {
        let (keys, runs) = heapworst_keys::read_runs(bytes, options)?;
        let mut lengths = Vec::from_iter(runs.iter().map(|run| run.len));
        // The only run may be a column, as it is in a file of its own.
        if problem.merge() == Some(1) && !keys.is_empty() && lengths.iter().all(|&len| len == 1) {
            lengths = vec![keys.len()];
        }
        Self::of(problem, keys).in_runs(lengths, |message, run| message.at(runs[run].line))
    }

    /// It fails unless those runs fit the problem. `place` says in a message where the run at an index stands.
    fn in_runs(
        self,
        lengths: Vec<usize>,
        place: impl Fn(Message, usize) -> Message,
    ) -> Result<Self> {
        use heapworst::Error::{EmptyRun, RunOutOfOrder};
        let given = Self { lengths: Some(lengths), ..self };
        runs::check_shown(given.problem, &given).map_err(|error| match error.underlying() {
            Some(&(EmptyRun { run } | RunOutOfOrder { run, .. })) => {
                error.map(|message| place(message, run - 1))
            }
            _ => error,
        })?;
        Ok(given)
    }
}

fn read_beside(
    name: &str,
    bytes: impl Read,
    mut own: Options,
    start: &Keys,
) -> Result<(Script, Keys)> {
    (own.column, own.label, own.skip, own.doubtful_rows, own.binary) = Default::default();
    let is_for_the_start = |step: &Step| matches!(step, Step::Set("column" | "label", _));
    Script::read_after(name, bytes, &own, Some(start.are_words())).map_err(|error| {
        error.map(|mut message| {
            let count = message.remedies.len();
            message.remedies.retain(|remedy| !remedy.steps.iter().any(is_for_the_start));
            let inside = (message.remedies.len() < count)
                .then(|| "put the first keys in the script, and name its column".into());
            message.or_any(inside)
        })
    })
}
