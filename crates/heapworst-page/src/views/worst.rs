//! The most that N keys can cost, its chart, and the input.

use std::ops::Range;

use heapworst::{CONSTRUCTION_LIMIT, Input, MayRepeat, Problem, Status};
use heapworst_pictures::words::{answer_heading, grouped};
use heapworst_pictures::{Chart, MOST_KEYS};
use heapworst_reports::{BoundReport, Generate, Way, chart_of_sizes, named};
use itertools::Itertools;
use serde_json::{Value, json};

use super::{Summary, counted, keys_covered, parts, with_caveat};
use crate::command::Command;
use crate::question::{HEAP_FLAGS, MEASURE_FLAGS, Question};
use crate::refusal::{Refusal, Result};
use crate::work::Work;

/// The largest input that the page writes. It is 79 MB of text.
const MOST_WRITTEN: u64 = 10_000_000;
/// A chart reaches at least so far, to have a shape.
const LEAST_CHARTED: u64 = 8;

fn flagged(command: Command, question: &Question) -> Command {
    command.flags(question, HEAP_FLAGS).flags(question, MEASURE_FLAGS)
}

fn generate_command(question: &Question, n: u64) -> Command {
    /// So many keys are 10 GB of text.
    const MOST_ON_A_DISK: u64 = 1_000_000_000;
    let mut command = flagged(Command::new("generate").argument(&n.to_string()), question);
    if n > MOST_ON_A_DISK {
        let remark = "The whole input could fill a disk, so --range takes its first million keys.";
        command = command.option("range", "1..1e6").remarking(remark.to_owned());
    }
    command.argument("-o").argument("keys.txt")
}

pub fn bound(work: &Work, question: &Question) -> Result<Value> {
    let (problem, n) = (question.problem()?, question.size()?);
    let command = flagged(Command::new("bound").argument(&n.to_string()), question);
    work.announce(&command);
    let report = work.run(|host| BoundReport::new(host, problem, n))?;
    let has_input = report.costs.total.is_some() || report.exact().is_some();
    let is_left_to_the_command = report.costs.total.is_none() && can_be_constructed(problem, n);
    let summary = Summary {
        subject: answer_heading(problem, n),
        headline: headline(&report),
        sentences: vec![explanation(&report)],
        parts: parts(problem, report.costs),
        // The report's own notes are about the wait and the memory, which the page words for itself.
        notes: with_caveat(problem, about_ties(&report).into_iter().collect()),
        command: if is_left_to_the_command { command } else { command.printing(&report) },
    };
    let keys = match n <= MOST_KEYS as u64 {
        true => Some(listed(problem, &generated(work, problem, n)?)),
        false => None,
    };
    let input = (has_input || is_left_to_the_command).then(|| {
        json!({
            "title": if report.exact().is_some() { "A worst-case input" } else { "The heaviest input that we know" },
            "keys": keys,
            "refusal": ensure_writable(n).err().map(|refusal| refusal.message),
            "command": generate_command(question, n),
        })
    });
    Ok(json!({"summary": summary, "budget": budget(&report), "input": input}))
}

/// The number for a test, with each way that it covers and the options that fix that way.
fn budget(report: &BoundReport) -> Value {
    let Some(most) = report.budget else {
        return json!({"headline": "No budget for a test is known", "sentence": "Choose the loop to get one.", "ways": []});
    };
    let sentence = match report.ways.is_empty() {
        true => "No run costs more, even if some keys are equal.",
        false => {
            "No run costs more, even if some keys are equal. This library leaves the way to you, so choose yours for its own numbers."
        }
    };
    let way = |way: &Way| {
        let options = Question::of_flags(&way.flags);
        json!({"budget": grouped(way.budget), "flags": way.flags, "options": options, "isShown": way.is_shown})
    };
    json!({
        "headline": format!("Budget for a test: {}", counted(most, report.about.problem.cost().name())),
        "sentence": sentence,
        "ways": Vec::from_iter(report.ways.iter().map(way)),
    })
}

fn can_be_constructed(problem: Problem, n: u64) -> bool {
    problem.capacity().map_or(n, |k| k.min(n)) <= CONSTRUCTION_LIMIT
}

fn headline(report: &BoundReport) -> String {
    let most = counted(report.upper, report.about.problem.cost().name());
    match (report.exact(), report.costs.total) {
        (Some(_), _) => format!("The worst case costs {most}"),
        (None, Some(lower)) => {
            format!("The worst case costs between {} and {most}", grouped(lower))
        }
        (None, None) => format!("The worst case costs at most {most}"),
    }
}

fn explanation(report: &BoundReport) -> String {
    let (problem, upper) = (report.about.problem, grouped(report.upper));
    let inputs = format!("no input of {}", keys_covered(problem, report.n));
    let bounded = format!(
        "The exact maximum is not known. A proof shows that {inputs} costs more than {upper}"
    );
    match (report.status, report.costs.total) {
        (Status::Proved, _) => format!(
            "That is exact. Some input costs this much, and a proof shows that {inputs} costs more."
        ),
        (Status::Searched, _) => format!(
            "That is exact. Some input costs this much, and an exhaustive search shows that {inputs} costs more."
        ),
        (_, Some(lower)) => {
            format!("{bounded}, and the heaviest input that we can make costs {}.", grouped(lower))
        }
        _ if can_be_constructed(problem, report.n) => format!(
            "{bounded}. An input of this size is more than a browser can hold, so use the command below to see how near our heaviest one comes."
        ),
        _ => format!(
            "{bounded}. At this size we cannot make an input to show how near to that the maximum is."
        ),
    }
}

fn about_ties(report: &BoundReport) -> Option<String> {
    match report.upper_with_ties {
        None => Some("No bound is known if some keys are equal.".to_owned()),
        Some(most) if most > report.upper => {
            Some(format!("Equal keys may cost more, but never more than {}.", grouped(most)))
        }
        Some(_) => None,
    }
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

pub fn chart(work: &Work, question: &Question, is_narrow: bool) -> Result<Value> {
    let (problem, n) = (question.problem()?, question.size()?);
    let sizes = format!("2..{}", n.max(LEAST_CHARTED));
    let command = flagged(Command::new("plot bound").argument(&sizes), question);
    let command = command.argument("-o").argument("chart.svg");
    work.announce(&command);
    let chart: Chart = named("bound")?;
    let chart = if is_narrow { chart.narrow() } else { chart };
    // Progress is not reported, since each size would start the bar anew.
    let svg = work
        .run(|host| chart_of_sizes(host.reporting_to(&|_, _| ()), problem, chart, Some(&sizes)))?;
    Ok(json!({"svg": svg, "command": command}))
}
