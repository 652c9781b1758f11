//! The keys, the runs or the script that a question holds.

use heapworst::Problem;
use heapworst_keys::{Keys, Options};
use heapworst_reports::{Choices, Runs, Script};

use crate::question::Question;
use crate::refusal::{Refusal, Result};
use crate::work::Work;

/// Reading takes many times the text's own memory.
const MOST_BYTES: usize = 10_000_000;

pub enum Source {
    Keys(Keys),
    Runs(Runs),
    Script(Script, Keys),
}

impl Source {
    /// Reads it as the command does, and gives the problem that it runs under.
    pub fn read(work: &Work, question: &Question) -> Result<(Problem, Self)> {
        Self::read_under(work, question, question.request()?.choices)
    }

    /// The same under other `choices` than the question's own.
    pub fn read_under(
        work: &Work,
        question: &Question,
        choices: Choices,
    ) -> Result<(Problem, Self)> {
        if question.has("ops") {
            let (problem, script, keys) = read_script(work, question, choices)?;
            return Ok((problem, Self::Script(script, keys)));
        }
        let options = options_of(question)?;
        let (problem, keys) = (choices.problem()?, question.get("keys").unwrap_or_default());
        if problem.merge().is_none() {
            return Ok((problem, Self::Keys(read_keys(work, keys, &options)?)));
        }
        let runs = Runs::read(problem, "the runs", keys.as_bytes(), &options)?;
        runs.keys.notes().iter().for_each(|note| work.note(note));
        Ok((problem, Self::Runs(runs)))
    }
}

/// How to read a question whose text a browser can take.
fn options_of(question: &Question) -> Result<Options> {
    let mut texts = ["keys", "ops"].into_iter().filter_map(|name| question.get(name));
    if texts.any(|text| text.len() > MOST_BYTES) {
        return Err(Refusal::too_large("a browser cannot take more than 10 MB of text"));
    }
    let mut options = question.request()?.reading;
    options.keeps_spellings = true;
    Ok(options)
}

fn read_keys(work: &Work, text: &str, options: &Options) -> Result<Keys> {
    let keys =
        heapworst_keys::read(text.as_bytes(), options).map_err(|error| error.about("the keys"))?;
    keys.notes().iter().for_each(|note| work.note(note));
    Ok(keys)
}

/// Any keys beside the script are the heap that it starts from.
pub fn read_script(
    work: &Work,
    question: &Question,
    choices: Choices,
) -> Result<(Problem, Script, Keys)> {
    let options = options_of(question)?;
    Script::check(choices.problem()?)?;
    let (start, text) = (question.get("keys"), question.get("ops").unwrap_or_default());
    let start =
        start.map(|keys| read_keys(work, keys, &Script::options_beside(&options))).transpose()?;
    let (script, keys) =
        Script::read_beside("the script", text.as_bytes(), &options, start.as_ref())?;
    keys.notes().iter().for_each(|note| work.note(note));
    let problem = choices.problem_for(&script)?;
    let (script, keys) = script.joined_to(start, keys, choices.push)?;
    Ok((problem, script, keys))
}
