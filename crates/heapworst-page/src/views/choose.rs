//! Every heap on one workload, for a size or for a user's keys or script.

use heapworst_reports::{Compare, Error, Group, Shown, TableFormat, into_integers};
use serde_json::{Value, json};

use crate::command::Command;
use crate::question::Question;
use crate::refusal::Result;
use crate::source::Source;
use crate::work::Work;

pub fn choose(work: &Work, question: &Question) -> Result<Value> {
    let (models, has_text) = (question.get("models"), question.has("keys") || question.has("ops"));
    let command = match has_text {
        true => Command::new("compare").source(question, Some("--keys")),
        false => Command::new("compare").argument(question.get("n").unwrap_or_default().trim()),
    };
    let command = models.into_iter().fold(command, |own, names| own.option("models", names));
    let command =
        command.flags(question, &[Group::Heap, Group::Measure, Group::Reading, Group::Script]);
    work.announce(&command);
    let compare = Compare::new(&question.request()?, models)?;
    let source =
        has_text.then(|| Source::read_under(work, question, compare.reading())).transpose()?;
    let report = work.run(|host| match source.map(|own| own.1) {
        None => compare.sizes(
            host,
            &[question
                .get("n")
                .unwrap_or_default()
                .parse()
                .map_err(|own: Error| own.about("N"))?],
        ),
        Some(Source::Keys(keys)) => compare.keys(host, &into_integers(host, keys)?, &[]),
        Some(Source::Runs(runs)) => {
            compare.keys(host, &into_integers(host, runs.keys)?, &runs.lengths)
        }
        Some(Source::Script(script, keys)) => compare.script(host, &script, &Shown(&keys)),
    })?;
    Ok(json!({
        "task": report.task(),
        "grid": report.grid(),
        "legend": report.legend(),
        "notes": work.take_notes(),
        "csv": report.table(TableFormat::Csv),
        "markdown": report.table(TableFormat::Markdown),
        "latex": report.table(TableFormat::Latex),
        "svg": report.chart().ok().and_then(|own| own.svg(false).ok()),
        "command": command.printing(&report),
    }))
}
