//! The keys, the runs or the script that a question holds.

use heapworst_reports::{Choices, Given, Script};

use crate::question::Question;
use crate::refusal::{Refusal, Result};
use crate::work::Work;

/// Reading takes many times the text's own memory.
const MOST_BYTES: usize = 10_000_000;

/// Reads them as the command does. Any keys beside a script are the heap that it starts from.
pub fn read(work: &Work, question: &Question) -> Result<Given> {
    read_under(work, question, question.request()?.choices)
}

/// The same under other `choices` than the question's own.
pub fn read_under(work: &Work, question: &Question, choices: Choices) -> Result<Given> {
    let [keys, script] = ["keys", "ops"].map(|name| question.get(name).map(str::as_bytes));
    if [keys, script].into_iter().flatten().any(|text| text.len() > MOST_BYTES) {
        return Err(Refusal::too_large("a browser cannot take more than 10 MB of text"));
    }
    let (mut options, problem) = (question.request()?.reading, choices.problem()?);
    options.keeps_spellings = true;
    let name = if problem.merge().is_some() { "the runs" } else { "the keys" };
    Ok(work.run(|host| {
        let read = |keys, options: &_| Given::read(host, problem, (keys, name), options);
        let Some(script) = script else { return read(keys.unwrap_or_default(), &options) };
        Script::check(problem)?;
        let start = keys.map(|keys| read(keys, &Given::options_of_a_start(&options)));
        let start = start.transpose()?.map(|own| own.keys);
        Given::read_script(host, choices, (script, "the script"), &options, start)
    })?)
}
