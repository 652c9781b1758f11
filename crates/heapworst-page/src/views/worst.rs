//! The most that N keys can cost, its chart, and the input.

use std::ops::Range;

use heapworst::{CONSTRUCTION_LIMIT, Input, MayRepeat, Problem};
use heapworst_pictures::words::grouped;
use heapworst_pictures::{Chart, MOST_KEYS};
use heapworst_reports::{BoundReport, Generate, Group, Way, named, quantity};
use itertools::Itertools;
use serde_json::{Value, json};

use super::{Summary, parts};
use crate::command::Command;
use crate::question::Question;
use crate::refusal::{Refusal, Result};
use crate::work::Work;

/// The largest input that the page writes. It is 79 MB of text.
const MOST_WRITTEN: u64 = 10_000_000;
/// A chart reaches at least so far, to have a shape.
const LEAST_CHARTED: u64 = 8;

fn flagged(command: Command, question: &Question) -> Command {
    command.flags(question, &[Group::Heap, Group::Measure])
}

fn generate_command(question: &Question, n: u64) -> Command {
    /// So many keys are 10 GB of text.
    const MOST_ON_A_DISK: u64 = 1_000_000_000;
    let mut command = flagged(Command::new("generate").argument(&n.to_string()), question);
    if n > MOST_ON_A_DISK {
        let remark = "The whole input could fill a disk, so --range takes its first million keys.";
        command = command.option("range", "1..1e6").remarking(remark.to_owned());
    }
    command.writing(&input_file(question, n))
}

fn input_file(question: &Question, n: u64) -> String {
    format!("keys-{}.txt", question.file_stem(n))
}

pub fn bound(work: &Work, question: &Question) -> Result<Value> {
    let (problem, n) = (question.problem()?, question.size()?);
    let command = flagged(Command::new("bound").argument(&n.to_string()), question);
    work.announce(&command);
    let report = work.run(|host| BoundReport::new(host, problem, n))?;
    // Past the limit of a construction, only a formula can give an input, and that takes no time.
    let has_input = can_be_constructed(problem, n) || generated(work, problem, n).is_ok();
    let is_left_to_the_command = report.costs.total.is_none() && can_be_constructed(problem, n);
    let command = if is_left_to_the_command { command } else { command.printing(&report) };
    let mut summary = Summary::of(problem, report.summary(), command);
    summary.parts = parts(problem, report.costs);
    // The work's notes are about the wait and the memory, which the page words for itself.
    summary.notes.extend(is_left_to_the_command.then(|| {
        "An input of this size is more than a browser can hold, so the command below shows how near our heaviest one comes.".to_owned()
    }));
    summary.notes.extend((!has_input).then(|| {
        format!(
            "For this question, no input can be written if the heap has over {} keys.",
            grouped(CONSTRUCTION_LIMIT)
        )
    }));
    let keys = match n <= MOST_KEYS as u64 {
        true => Some(listed(problem, &generated(work, problem, n)?)),
        false => None,
    };
    let input = has_input.then(|| {
        json!({
            "title": if report.exact().is_some() { "A worst-case input" } else { "The heaviest input that we know" },
            "keys": keys,
            "file": input_file(question, n),
            "refusal": ensure_writable(n).err().map(Refusal::json),
            "command": generate_command(question, n),
        })
    });
    Ok(json!({"summary": summary, "budget": budget(&report), "input": input}))
}

/// The number for a test, with each way that it covers and the options that fix that way.
fn budget(report: &BoundReport) -> Value {
    let Some((most, covered)) = report.promise() else {
        return json!({"headline": "No budget for a test is known", "covered": "Choose the loop to get one.", "ways": []});
    };
    let way = |way: &Way| {
        let options = Question::of_flags(&way.flags);
        json!({"budget": grouped(way.budget), "flags": way.flags, "options": options, "isShown": way.is_shown})
    };
    json!({
        "headline": format!("Budget for a test: {}", quantity(most, report.about.problem.cost().name())),
        "covered": format!("This is for programmers who test their code: {covered}"),
        "ways": Vec::from_iter(report.ways.iter().map(way)),
    })
}

fn can_be_constructed(problem: Problem, n: u64) -> bool {
    problem.held(n) <= CONSTRUCTION_LIMIT
}

fn ensure_writable(n: u64) -> Result<()> {
    match n <= MOST_WRITTEN {
        true => Ok(()),
        false => Err(Refusal::too_large(format!(
            "a browser cannot hold an input of more than {} keys",
            grouped(MOST_WRITTEN)
        ))),
    }
}

fn generated(work: &Work, problem: Problem, n: u64) -> Result<Input<MayRepeat>> {
    Ok(work.run(|host| Generate::default().input(host, problem, n))?)
}

/// Each key, with what `generate` writes after it. Outside a merge each key is a run of its own.
fn punctuated(input: &Input<MayRepeat>) -> impl Iterator<Item = (u64, char)> {
    let marks =
        |run: Range<u64>| run.clone().map(move |at| if at + 1 == run.end { '\n' } else { ' ' });
    input.iter().zip(input.runs().flat_map(marks))
}

fn text_of(keys: impl Iterator<Item = (u64, char)>) -> String {
    keys.format_with("", |(key, mark), write| write(&format_args!("{key}{mark}"))).to_string()
}

/// The keys as one would type them: on one line, or with a line for each run.
fn listed(problem: Problem, input: &Input<MayRepeat>) -> String {
    match problem.merge() {
        Some(_) => text_of(punctuated(input)).trim_end().to_owned(),
        None => input.iter().join(" "),
    }
}

/// Tells the page what `generate` writes, part by part.
pub fn input(work: &Work, question: &Question) -> Result<Value> {
    const KEYS_A_PART: usize = 100_000;
    let (problem, n) = (question.problem()?, question.size()?);
    work.announce(&generate_command(question, n));
    ensure_writable(n)?;
    let input = generated(work, problem, n)?;
    for (index, part) in punctuated(&input).chunks(KEYS_A_PART).into_iter().enumerate() {
        work.report_progress((index * KEYS_A_PART) as u64, n);
        work.tell(json!({"part": text_of(part)}));
    }
    Ok(Value::Null)
}

pub fn chart(work: &Work, question: &Question) -> Result<Value> {
    let (problem, last) = (question.problem()?, question.size()?.max(LEAST_CHARTED));
    let name = format!("chart-{}", question.file_stem(last));
    let command = flagged(Command::new("plot bound").argument(&format!("2..{last}")), question);
    let command = command.writing(&format!("{name}.svg"));
    work.announce(&command);
    let chart: Chart = named("bound")?;
    let plot = work.run(|host| chart.plot(host.solver_of(problem), Some(2..=last)))?;
    let (wide, narrow) = (plot.svg(false)?, plot.svg(true)?);
    Ok(json!({"wide": wide, "narrow": narrow, "name": name, "command": command}))
}
