//! A real run of a user's keys or script, alone or beside another library's.

use heapworst::{Problem, Status};
use heapworst_pictures::MOST_KEYS;
use heapworst_pictures::words::{answer_heading, grouped, heap_title};
use heapworst_reports::{CountReport, Draw, Host, ScriptReport, Shown, TraceReport, into_integers};
use serde::Serialize;
use serde_json::{Value, json};

use super::{Summary, counted, keys_covered, parts, with_caveat};
use crate::command::Command;
use crate::question::{HEAP_FLAGS, MEASURE_FLAGS, Question, READING_FLAGS, SWITCHES};
use crate::refusal::{Refusal, Result};
use crate::source::Source;
use crate::work::Work;

#[derive(Serialize)]
struct Run {
    summary: Summary,
    /// What the player replays, unless that is too much.
    recording: Option<Value>,
    #[serde(skip)]
    total: u128,
    #[serde(skip)]
    problem: Problem,
}

pub fn run(work: &Work, question: &Question) -> Result<Value> {
    Ok(json!(Run::new(work, question)?))
}

/// One of two runs that are compared.
#[derive(Serialize)]
struct Side {
    /// Its library, with the flags that it alone has.
    name: String,
    question: Question,
    #[serde(flatten)]
    run: Run,
}

impl Side {
    /// The run under the library that the option `library` names, with the options that start with `prefix`.
    fn new(work: &Work, both: &Question, library: &str, prefix: &str) -> Result<Self> {
        let (model, own) = (both.get(library).unwrap_or("classic"), both.under(prefix));
        let flag = |&name: &&str| match own.get(name)? {
            _ if SWITCHES.contains(&name) => Some(format!(" --{name}")),
            value => Some(format!(" --{name} {value}")),
        };
        let name = model.to_owned() + &String::from_iter(HEAP_FLAGS.iter().filter_map(flag));
        let question = both.with_all(&own).with("model", model);
        Ok(Self { name, run: Run::new(work, &question)?, question })
    }
}

/// The same keys under `model` and under `versus`.
pub fn compare(work: &Work, question: &Question) -> Result<Value> {
    let sides = [
        Side::new(work, question, "model", "first-")?,
        Side::new(work, question, "versus", "second-")?,
    ];
    let [(first_name, first), (second_name, second)] =
        sides.each_ref().map(|side| (&side.name, &side.run));
    let unit = first.problem.cost().name();
    let margin = counted(first.total.abs_diff(second.total), unit);
    let headline = match first.total.cmp(&second.total) {
        std::cmp::Ordering::Less => format!("{first_name} makes {margin} fewer than {second_name}"),
        std::cmp::Ordering::Greater => {
            format!("{second_name} makes {margin} fewer than {first_name}")
        }
        std::cmp::Ordering::Equal => format!("Both make {}", counted(first.total, unit)),
    };
    let have_one_order = first.problem.model().order() == second.problem.model().order();
    let remark = (!have_one_order).then_some(
        "One is a min-heap and the other a max-heap, so the keys leave them in opposite orders. To compare like with like, choose the key at the root under More options.",
    );
    Ok(json!({"headline": headline, "remark": remark, "runs": sides}))
}

/// One small tree for each step, as SVG.
pub fn figure(work: &Work, question: &Question) -> Result<Value> {
    let command = Command::new("draw").source(question).flags(question, HEAP_FLAGS);
    let command = command.flags(question, READING_FLAGS).argument("--steps");
    work.announce(&command.argument("-o").argument("steps.svg"));
    let (problem, source) = Source::read(work, question)?;
    let mut draw = Draw::default();
    (draw.steps, draw.push) = (true, question.has("push"));
    let report = work.run(|host| match &source {
        Source::Keys(keys) => draw.keys(host, problem, &Shown(keys)),
        Source::Runs(runs) => draw.keys(host, problem, runs),
        Source::Script(script, keys) => draw.script(host, problem, script, &Shown(keys)),
    })?;
    Ok(json!({"svg": report.svg()}))
}

impl Run {
    fn new(work: &Work, question: &Question) -> Result<Self> {
        let command = [HEAP_FLAGS, MEASURE_FLAGS, READING_FLAGS]
            .into_iter()
            .fold(Command::new("count").source(question), |own, names| own.flags(question, names));
        work.announce(&command);
        let (problem, source) = Source::read(work, question)?;
        let recording = work.run(|host| record(host, problem, &source));
        let (mut summary, total) = work.run(|host| count(host, problem, source, command))?;
        summary.notes = with_caveat(problem, work.take_notes());
        if recording.is_none() {
            summary.notes.push(format!(
                "this run was counted in full, but it is too long to step through: the player takes up to {} keys, and fewer if a node has many children",
                grouped(MOST_KEYS as u64)
            ));
        }
        Ok(Self { summary, recording, total, problem })
    }
}

/// `None` if the run is too long to play. Any other error also stops the count, which reports it.
fn record(host: Host, problem: Problem, source: &Source) -> Option<Value> {
    let data = match source {
        Source::Keys(keys) => TraceReport::new(host, problem, &Shown(keys)).ok()?.player_data(host),
        Source::Runs(runs) => TraceReport::new(host, problem, runs).ok()?.player_data(host),
        Source::Script(script, keys) => {
            TraceReport::of_script(host, problem, script, &Shown(keys)).ok()?.player_data(host)
        }
    };
    data.ok()
}

fn count(
    host: Host,
    problem: Problem,
    source: Source,
    command: Command,
) -> Result<(Summary, u128)> {
    let report = match source {
        Source::Keys(keys) => CountReport::new(host, problem, into_integers(host, keys)?)?,
        Source::Runs(runs) => {
            CountReport::of_runs(host, problem, into_integers(host, runs.keys)?, &runs.lengths)?
        }
        Source::Script(script, keys) => {
            let keys = Shown(&keys);
            let report = ScriptReport::new(host, problem, &script, &keys)?;
            return Ok((script_summary(&report, command), report.run.total()));
        }
    };
    let total = report.costs.total.ok_or_else(|| Refusal::new("this run has no total"))?;
    let summary = Summary {
        subject: answer_heading(report.about.problem, report.n),
        headline: format!("These keys cost {}", counted(total, problem.cost().name())),
        sentences: vec![standing(&report, total)],
        parts: parts(problem, report.costs),
        notes: vec![],
        command: command.printing(&report),
    };
    Ok((summary, total))
}

/// How far the keys are from the worst case.
fn standing(report: &CountReport, total: u128) -> String {
    let Some(upper) = report.upper else {
        return "No bound is known for this heap.".to_owned();
    };
    let (keys, gap, upper) =
        (keys_covered(report.about.problem, report.n), grouped(upper - total), grouped(upper));
    let bounded = format!("That is {gap} below {upper}, which no input of {keys} can pass.");
    match report.is_worst_case {
        _ if report.n == 0 => "There are no keys yet.".to_owned(),
        Some(true) => format!("That is a worst case: no input of {keys} costs more."),
        _ if report.status != Some(Status::Bracketed) => {
            format!("That is {gap} short of the worst case for {keys}, which costs {upper}.")
        }
        Some(false) => format!(
            "{bounded} The exact maximum is not known, but we can make a heavier input than this."
        ),
        None => {
            format!(
                "{bounded} The exact maximum is not known, so this may or may not be a worst case."
            )
        }
    }
}

fn script_summary(report: &ScriptReport<Shown>, command: Command) -> Summary {
    /// The command prints a line for each operation.
    const MOST_PRINTED: usize = 10_000;
    let (problem, total, len) =
        (report.about.problem, report.run.total(), report.run.outcomes.len());
    let sentence = report.run.upper().filter(|_| len > 0).map(|upper| {
        let standing = match upper - total {
            0 => "reaches that".to_owned(),
            gap => format!("is {} below that", grouped(gap)),
        };
        let limits = "Each operation has a limit on its cost, whatever the keys are";
        format!("{limits}. The limits add up to {}, and this script {standing}.", grouped(upper))
    });
    Summary {
        subject: format!("{}, {}", counted(len as u64, "operations"), heap_title(problem.model())),
        headline: format!("This script costs {}", counted(total, problem.cost().name())),
        sentences: sentence.into_iter().collect(),
        parts: vec![],
        notes: vec![],
        command: if len <= MOST_PRINTED { command.printing(report) } else { command },
    }
}
