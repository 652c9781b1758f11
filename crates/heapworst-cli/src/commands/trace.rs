use anyhow::Result;
use clap::ValueEnum;
use heapworst::{Event, Order};
use serde_json::{Value, json};

use super::count::{note_equal_keys, summary};
use crate::input::{Keys, Needs, Source};
use crate::memory::ensure_room;
use crate::options::Target;
use crate::output::{Output, joined};
use crate::picture::{Recording, Step, Tree, label, page};

const NEEDS: Needs = Needs::shown(1023, "trace a smaller input, or use `count` for the totals");

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Format {
    #[value(alias = "txt")]
    Text,
    Json,
    /// One page that steps through the sort, and works offline
    #[value(alias = "htm")]
    Html,
}

/// Show a sort sift by sift, with each comparison and swap
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  heapworst trace 2 4 3 5 1
  heapworst generate 13 | heapworst trace -o sort.html
  heapworst trace names.txt --text --model cpython --json")]
pub struct Args {
    #[command(flatten)]
    target: Target,
    /// How to show it [default: by the extension of -o, or text]
    #[arg(long)]
    format: Option<Format>,
    #[command(flatten)]
    source: Source,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<()> {
        let format =
            out.choose(self.format.or(out.format_by_extension()), Format::Text, Format::Json)?;
        let (problem, keys) = (self.target.problem()?, self.source.read(NEEDS)?);
        // The measured peaks at the size limit, with room to spare.
        let bytes_per_key = if format == Format::Text { 24_000 } else { 100_000 };
        ensure_room(bytes_per_key * keys.len() as u128, "this trace", "trace fewer keys")?;
        let recording = Recording::of(problem, &keys)?;
        note_equal_keys(keys.has_ties(&keys.sorted()?));
        let (mut fields, verdict) =
            summary(problem, keys.len() as u64, recording.counts, &recording.bound);
        match format {
            Format::Text => out.text(&(narrate(&recording, &keys) + &verdict)),
            Format::Html => {
                let tree =
                    Tree::new(problem.model(), (0..keys.len()).map(|key| keys.spelling(key)));
                out.text(&page(&recording, &tree))
            }
            Format::Json => {
                let mut count = 0;
                fields["keys"] = (0..keys.len()).map(|key| keys.json(key)).collect();
                fields["steps"] = recording
                    .steps
                    .iter()
                    .map(|step| step_fields(&recording, step, &mut count))
                    .collect();
                out.json(&fields)
            }
        }
    }
}

fn step_fields(recording: &Recording, step: &Step, count: &mut u32) -> Value {
    let events = step.events.iter().map(|&event| {
        let (kind, a, b) = Recording::parts(event);
        *count += u32::from(Recording::is_counted(recording.problem, event));
        let mut fields = json!({"kind": kind, "a": a, "b": b, "count": count});
        if let Event::Compare { sinks, .. } = event {
            fields["sinks"] = sinks.into();
        }
        fields
    });
    let events = Vec::from_iter(events);
    json!({"phase": step.phase.name(), "node": step.node, "len": step.len, "cost": step.cost, "limit": step.limit, "events": events})
}

fn narrate(recording: &Recording, keys: &Keys) -> String {
    let shown = |array: &[usize]| joined(array.iter().map(|&key| label(keys.spelling(key))), " ");
    let start = recording.steps.first().map_or(&recording.after, |step| &step.before);
    let (mut text, mut count) = (format!("start  {}\n\n", shown(start)), 0);
    let [sinks, stays] =
        if recording.problem.model().order() == Order::Max { ["<", "≥"] } else { [">", "≤"] };
    for (step, number) in recording.steps.iter().zip(1..) {
        let must_lose = step.cost < step.limit && recording.is_worst_case() == Some(true);
        let remark = if must_lose {
            format!("  ← here the worst case gives up {}", step.limit - step.cost)
        } else {
            String::new()
        };
        text += &format!(
            "{number}. {}: {} of at most {}{remark}\n",
            step.title(),
            step.cost,
            step.limit
        );
        let mut array = step.before.clone();
        for &event in &step.events {
            let (kind, a, b) = Recording::parts(event);
            let [first, second] =
                [a, b].map(|at| format!("{} @{at}", label(keys.spelling(array[at - 1]))));
            let relation = match event {
                Event::Compare { sinks: true, .. } => sinks,
                Event::Compare { .. } => stays,
                _ => "↔",
            };
            let is_counted = Recording::is_counted(recording.problem, event);
            count += u32::from(is_counted);
            let running = if is_counted { count.to_string() } else { String::new() };
            text += &format!("{running:>8}  {kind:7}  {first} {relation} {second}\n");
            Recording::apply(event, &mut array);
        }
    }
    text + &format!("\nend    {}\n\n", shown(&recording.after))
}
