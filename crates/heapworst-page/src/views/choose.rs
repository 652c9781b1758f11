//! Every heap on one workload, for a size or for a user's keys or script.

use heapworst_reports::{Compare, Error, Group, TableFormat};
use serde_json::{Value, json};

use crate::command::Command;
use crate::question::Question;
use crate::refusal::Result;
use crate::source;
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
    let report = if has_text {
        let given = source::read_under(work, question, compare.reading())?;
        work.run(|host| given.compared(host, &compare))?
    } else {
        let sizes = question.get("n").unwrap_or_default().parse();
        let sizes = sizes.map_err(|error: Error| error.about("N"))?;
        work.run(|host| compare.sizes(host, &[sizes]))?
    };
    Ok(json!({
        "task": report.task(),
        "grid": report.grid(),
        "legend": report.legend(TableFormat::Markdown),
        "notes": work.take_notes(),
        "csv": report.table(TableFormat::Csv),
        "markdown": report.table(TableFormat::Markdown),
        "latex": report.table(TableFormat::Latex),
        "svg": report.chart().ok().and_then(|own| own.svg(false).ok()),
        "command": command.printing(&report),
    }))
}
