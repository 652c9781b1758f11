//! A real run of a user's keys or script, alone or beside another library's.

use heapworst::Problem;
use heapworst_pictures::words::grouped;
use heapworst_pictures::{MOST_KEYS, ensure_drawable};
use heapworst_reports::{Draw, Given, Group, Host, ScriptReport, Takes, quantity};
use serde::Serialize;
use serde_json::{Value, json};

use super::{Summary, parts};
use crate::command::Command;
use crate::question::Question;
use crate::refusal::Result;
use crate::source;
use crate::work::Work;

#[derive(Serialize)]
struct Run {
    summary: Summary,
    /// What the player replays, unless that is too much.
    recording: Option<Value>,
    question: Question,
    /// What its files are named after.
    stem: String,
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
    #[serde(flatten)]
    run: Run,
}

impl Side {
    /// The run under the library that the option `library` names, with the options that start with `prefix`.
    fn new(work: &Work, both: &Question, library: &str, prefix: &str) -> Result<Self> {
        let (model, own) = (both.get(library).unwrap_or("classic"), both.under(prefix));
        let flags =
            own.options().filter(|(flag, _)| flag.group == Group::Heap).map(|(flag, value)| {
                match flag.takes {
                    Takes::Nothing => format!(" --{}", flag.name),
                    _ => format!(" --{} {value}", flag.name),
                }
            });
        let name = model.to_owned() + &String::from_iter(flags);
        let question = both.with_all(&own).with("model", model);
        Ok(Self { name, run: Run::new(work, &question)? })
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
    let margin = quantity(first.total.abs_diff(second.total), unit);
    let headline = match first.total.cmp(&second.total) {
        std::cmp::Ordering::Less => format!("{first_name} makes {margin} fewer than {second_name}"),
        std::cmp::Ordering::Greater => {
            format!("{second_name} makes {margin} fewer than {first_name}")
        }
        std::cmp::Ordering::Equal => format!("Both make {}", quantity(first.total, unit)),
    };
    let have_one_order = first.problem.model().order() == second.problem.model().order();
    Ok(json!({"headline": headline, "haveOneOrder": have_one_order, "runs": sides}))
}

/// One small tree for each step, as SVG.
pub fn figure(work: &Work, question: &Question) -> Result<Value> {
    let groups = [Group::Heap, Group::Reading, Group::Script];
    let command =
        Command::new("draw").source(question, None).flags(question, &groups).argument("--steps");
    work.announce(&command.writing("steps.svg"));
    let given = source::read(work, question)?;
    let mut draw = Draw::default();
    (draw.steps, draw.push) = (true, question.has("push"));
    let report = work.run(|host| given.drawn(host, draw))?;
    Ok(json!({"svg": report.svg()}))
}

impl Run {
    fn new(work: &Work, question: &Question) -> Result<Self> {
        let groups = [Group::Heap, Group::Measure, Group::Reading, Group::Script];
        let command = Command::new("count").source(question, None).flags(question, &groups);
        work.announce(&command);
        let given = source::read(work, question)?;
        let (problem, stem) = (given.problem, question.file_stem(given.keys.len() as u64));
        // Any error but that of a run which cannot be played also stops the count, which reports it.
        let recording = work.run(|host| given.traced(host)?.player_data(host)).ok();
        let (mut summary, total) = work.run(|host| count(host, given, command))?;
        summary.notes.extend(work.take_notes());
        if let Err(refusal) = ensure_drawable(problem) {
            summary.notes.push(refusal.message().cause.clone());
        } else if recording.is_none() {
            summary.notes.push(format!(
                "this run was counted in full, but it is too long to step through: the player takes up to {} keys, and fewer if a node has many children",
                grouped(MOST_KEYS as u64)
            ));
        }
        Ok(Self { summary, recording, question: question.clone(), stem, total, problem })
    }
}

fn count(host: Host, given: Given, command: Command) -> Result<(Summary, u128)> {
    let problem = given.problem;
    if let Some(script) = &given.script {
        let report = ScriptReport::new(host, problem, script, &given)?;
        let summary = Summary::of(problem, report.summary(), command.printing(&report));
        return Ok((summary, report.run.total()));
    }
    let report = given.counted(host)?;
    let summary = Summary::of(problem, report.summary(), command.printing(&report));
    let parts = parts(problem, report.costs);
    Ok((Summary { parts, ..summary }, report.costs.total.unwrap_or(0)))
}
