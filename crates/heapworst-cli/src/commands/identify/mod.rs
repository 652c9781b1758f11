mod driver;

use std::ffi::OsString;
use std::time::Duration;

use anyhow::{Context, Result};
use heapworst::{Model, Order, Problem, worst_input};
use itertools::{Itertools, iproduct};
use serde_json::json;

use super::Verdict;
use crate::output::{Output, grouped, joined};

/// Find which model your own heapsort follows
#[derive(clap::Args)]
#[command(after_help = "\
COMMAND is started without a shell. Each line of its input is an array: the length, then the
keys, separated by spaces. For each line it must print the comparisons that it made. It may
hold its answers back until its input ends. The exit status is 1 if no model matches.

Examples:
  heapworst identify -- python3 conformance/cpython.py
  heapworst identify --timeout 300 --json -- ./my-heapsort")]
pub struct Args {
    /// Stop COMMAND after this many seconds in all
    #[arg(long, value_name = "SECONDS", default_value = "60", value_parser = seconds)]
    timeout: Duration,
    /// The program and its arguments
    #[arg(required = true, trailing_var_arg = true)]
    command: Vec<OsString>,
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.strip_suffix('s').unwrap_or(text).parse().ok().filter(|&s: &f64| s > 0.0);
    seconds
        .and_then(|s| Duration::try_from_secs_f64(s).ok())
        .ok_or("use seconds, such as 30 or 0.5")
}

/// By rising size: every permutation up to 8 keys, then special and random ones up to 10,000.
fn probes() -> Result<Vec<Vec<u32>>> {
    let mut probes = Vec::from_iter((1..=8).flat_map(|n| (1..=n).permutations(n as usize)));
    let mut random = fastrand::Rng::with_seed(1);
    for n in (9..=130).chain([255, 256, 257, 500, 1000, 1023, 1024, 1025, 5000, 10_000]) {
        for special in [Vec::from_iter(1..=n), worst_input(n.into())?.to_vec()?] {
            probes.extend([special.iter().map(|key| n + 1 - key).collect(), special]);
        }
        for _ in 0..(1000 / n).max(2) {
            let mut keys = Vec::from_iter(1..=n);
            random.shuffle(&mut keys);
            probes.push(keys);
        }
    }
    Ok(probes)
}

/// A probe on which a model and the driver disagree.
struct Difference<'a> {
    keys: &'a [u32],
    model: u128,
    driver: u128,
}

fn differences<'a>(model: Model, probes: &'a [Vec<u32>], answers: &[u64]) -> Vec<Difference<'a>> {
    let compare = |(keys, &answer): (&'a Vec<u32>, &u64)| {
        let count = Problem::new(model).count_by(&mut keys.clone(), Ord::cmp).total();
        (count != answer.into()).then_some(Difference { keys, model: count, driver: answer.into() })
    };
    probes.iter().zip(answers).filter_map(compare).collect()
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<Verdict> {
        let probes = probes()?;
        let answers = driver::ask(&self.command, &probes, self.timeout)?;
        let models =
            iproduct!(Model::all(), [Order::Max, Order::Min]).map(|(m, o)| m.with_order(o));
        // Nearness is the spread of the errors, so a constant extra comparison does not mislead.
        let distance = |found: &[Difference]| {
            let errors = found.iter().map(|d| d.driver as i128 - d.model as i128).counts();
            let commonest = errors.values().copied().fold(probes.len() - found.len(), usize::max);
            (probes.len() - commonest, found.len())
        };
        let candidates = models.map(|model| (model, differences(model, &probes, &answers)));
        let (model, found) =
            candidates.min_by_key(|(_, found)| distance(found)).context("no models")?;

        let (name, order, tried) =
            (model.name(), model.order().name(), grouped(probes.len() as u64));
        let Some(first) = found.first() else {
            let flags = if model.order() == Order::Min { " --order min" } else { "" };
            let [bound, generate] =
                ["bound", "generate"].map(|c| format!("heapworst {c} N --model {name}{flags}"));
            let alike = model.libraries().filter(|library| library.order() == model.order());
            let alike = Vec::from_iter(alike.filter_map(Model::library));
            let text = format!(
                "{name}, as a {order}-heap, matches on all {tried} probes.\n  \
                 its budget      {bound}\n  its input       {generate}\n  known examples  {}",
                if alike.is_empty() { "none".into() } else { alike.join(", ") }
            );
            let fields = json!({
                "model": name, "order": order, "probes": probes.len(),
                "libraries": alike, "commands": [bound, generate],
            });
            return out.report(&fields, &text).map(|()| Verdict::Done);
        };
        let text = format!(
            "No model matches. The nearest is {name}, as a {order}-heap, which differs on {} of \
             {tried} probes.\nOn the smallest of them it makes {} comparisons and yours made {}:\n{}",
            grouped(found.len() as u64),
            first.model,
            first.driver,
            joined(first.keys, " ")
        );
        let nearest = json!({
            "model": name, "order": order, "differences": found.len(),
            "input": first.keys, "expected": first.model, "got": first.driver,
        });
        let fields =
            json!({"model": null, "order": null, "probes": probes.len(), "nearest": nearest});
        out.report(&fields, &text).map(|()| Verdict::CheckFailed)
    }
}
