use anyhow::Result;
use heapworst::{Model, Order};
use serde_json::json;

use crate::output::Output;

/// The models, and the libraries that follow each
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  heapworst models
  heapworst bound 1000 --model cpython")]
pub struct Args {}

const LEGEND: &str = "\
run: the conformance suite runs the real library. recorded: it was run once, and the tests
replay its counts. read: its source was only read. Any name above is a --model.";

impl Args {
    pub fn run(self, out: &mut Output) -> Result<()> {
        let (mut models, mut text) = (vec![], String::new());
        for model in Model::all() {
            let mut libraries = vec![];
            text += &format!("{}: {}\n", model.name(), model.about());
            for library in model.libraries() {
                let (name, about) = (library.library().unwrap_or_default(), library.about());
                let evidence = library.evidence().map_or("", |evidence| evidence.name());
                let order = if library.order() == Order::Min { " (min-heap)" } else { "" };
                text += &format!("    {name:19} {evidence:9} {about}{order}\n");
                let abilities = [(library.can_push(), "--push"), (library.can_replace(), "--top")];
                let flags = abilities.into_iter().filter_map(|(can, flag)| can.then_some(flag));
                let extras = [
                    ("takes", Vec::from_iter(flags)),
                    ("also", library.other_names().to_vec()),
                    ("caveat", Vec::from_iter(library.caveat())),
                ];
                for (label, words) in extras.into_iter().filter(|(_, words)| !words.is_empty()) {
                    text += &format!("{:33} {label}: {}\n", "", words.join(", "));
                }
                libraries.push(json!({
                    "name": name, "about": about, "order": library.order().name(), "evidence": evidence,
                    "arity": library.arity(), "can_push": library.can_push(), "can_replace": library.can_replace(),
                    "tie_rule": library.tie_rule().to_string(), "other_names": library.other_names(),
                    "caveat": library.caveat(),
                }));
            }
            models.push(
                json!({"model": model.name(), "about": model.about(), "libraries": libraries}),
            );
        }
        out.report(&models.into(), &format!("{text}\n{LEGEND}"))
    }
}
