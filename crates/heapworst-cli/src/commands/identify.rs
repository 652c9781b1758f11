use std::ffi::OsString;
use std::time::Duration;

use anyhow::Result;
use heapworst::{Identification, Problem, identify_replies};
use serde_json::{Value, json};

use super::Verdict;
use crate::driver::{self, seconds};
use crate::options::flags;
use crate::output::{Output, grouped, joined, note};
use crate::signals;

/// Find which model your own heapsort follows
#[derive(clap::Args)]
#[command(after_help = "\
COMMAND is started without a shell. Each line of its input is an array: the length, then the
keys, separated by spaces. For each line it must print the comparisons that it made. If the
sorted keys follow on the same line, their order is checked too. It may hold its answers back
until its input ends. It is run twice: on distinct keys, then on tied ones. The exit status is 1
if no model matches, or if keys come out of order.

Examples:
  heapworst identify -- python3 conformance/cpython.py
  heapworst identify --timeout 300 --json -- ./my-heapsort")]
pub struct Args {
    /// Stop a run of COMMAND after this many seconds
    #[arg(long, value_name = "SECONDS", default_value = "60", value_parser = seconds)]
    timeout: Duration,
    /// The program and its arguments
    #[arg(required = true, trailing_var_arg = true)]
    command: Vec<OsString>,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<Verdict> {
        let found = identify_replies(|arrays, have_ties| {
            match driver::ask(&self.command, arrays, self.timeout) {
                Err(error) if have_ties && signals::check().is_ok() => {
                    note(&format!("equal keys are left out, because {error:#}"));
                    Ok(vec![])
                }
                answers => answers,
            }
        })?;
        let (fields, text) = report(&found);
        let passed = found.difference.is_none() && found.unsorted.is_none();
        Verdict::of_check(passed, out.report(&fields, &text))
    }
}

pub fn report(found: &Identification) -> (Value, String) {
    let (mut fields, text) = about_the_model(found);
    fields["is_sorted"] = found.is_sorted.into();
    fields["unsorted"] =
        found.unsorted.as_ref().map(|own| json!({"input": own.keys, "output": own.output})).into();
    let order = match &found.unsorted {
        Some(own) => format!(
            "FAILED: it does not sort. The keys {} came out as {}.",
            joined(&own.keys, " "),
            joined(&own.output, " ")
        ),
        None if found.is_sorted.is_some() => "The keys came out in order every time.".to_owned(),
        None => "Counts do not show that it sorts. To have that checked, print the keys after each count.".to_owned(),
    };
    (fields, format!("{text}\n{order}"))
}

fn about_the_model(found: &Identification) -> (Value, String) {
    let (model, probes) = (found.problem.model(), found.probes);
    let (name, order) = (model.name(), model.order().name());
    let (arity, is_pushed) = (model.arity(), found.problem.is_pushed());
    let children = if arity > 2 { format!(" with {arity} children") } else { String::new() };
    let heap = format!(
        "{name}, as a {order}-heap{children}{}",
        if is_pushed { " filled by pushes" } else { "" }
    );
    if let Some(first) = &found.difference {
        let text = format!(
            "No model matches. The nearest is {heap}, which differs on {} of {} probes.\n\
             On the smallest of them it makes {} comparisons and yours made {}:\n{}",
            grouped(first.count as u64),
            grouped(probes as u64),
            first.expected,
            first.got,
            joined(&first.keys, " ")
        );
        let nearest = json!({
            "model": name, "order": order, "arity": arity, "push": is_pushed, "differences": first.count,
            "input": first.keys, "expected": first.expected, "got": first.got,
        });
        return (json!({"model": null, "order": null, "probes": probes, "nearest": nearest}), text);
    }
    // A reader gets commands that run as they are, and a program gets a place for its own N.
    let commands =
        |n| ["bound", "generate"].map(|c| format!("heapworst {c} {n}{}", flags(found.problem)));
    let [bound, generate] = commands("1000");
    let caveat = |own: &Problem| {
        Some(format!("\n  caveat          {}: {}", own.model().library()?, own.model().caveat()?))
    };
    let caveats = String::from_iter(found.libraries.iter().filter_map(caveat));
    let alike = Vec::from_iter(found.libraries.iter().filter_map(|own| own.model().library()));
    let (extent, rule) = match found.tie_rule {
        Some(rule) => (format!("all {} probes", grouped(probes as u64)), rule.to_string()),
        None => {
            ("distinct keys".to_owned(), "none fits, so trust no bound on equal keys".to_owned())
        }
    };
    let text = format!(
        "{heap}, matches on {extent}.\n  its tie rule    {rule}\n  its budget      {bound}\n  \
         its input       {generate}\n  full matches    {}{caveats}",
        if alike.is_empty() {
            "none".into()
        } else {
            joined(found.libraries.iter().map(|&own| flags(own).replace(" --model ", "")), ", ")
        }
    );
    let fields = json!({
        "model": name, "order": order, "arity": arity, "push": is_pushed, "tie_rule": found.tie_rule.map(|rule| rule.to_string()),
        "probes": probes, "libraries": alike, "commands": commands("N"),
    });
    (fields, text)
}
