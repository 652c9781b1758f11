//! One HTML file that replays a recording. It holds its own script, style and data.

use heapworst::{Event, Order};
use serde_json::json;

use super::{Recording, Tree};
use crate::words::heading;

impl Recording {
    /// One page that steps through the sort, and works offline.
    pub fn html(&self) -> String {
        page(self, &Tree::new(self.problem.model(), self.spellings.iter()))
    }
}

/// `tree` holds the keys in the order in which they were read. `page.js` describes the data.
fn page(recording: &Recording, tree: &Tree) -> String {
    let (problem, bound) = (recording.problem, recording.bound());
    let event = |&event: &Event| {
        let (kind, a, b) = Recording::parts(event);
        let sinks = matches!(event, Event::Compare { sinks: true, .. });
        let is_tie = a != b && matches!(event, Event::Compare { is_tie: true, .. });
        json!({"kind": kind, "a": a - 1, "b": b - 1, "sinks": sinks, "isTie": is_tie, "counts": Recording::is_counted(problem, event)})
    };
    let steps = recording.steps.iter().map(|step| {
        let events = Vec::from_iter(step.events.iter().map(event));
        json!({"title": step.title(), "cost": step.cost, "limit": step.limit, "events": events})
    });
    let nodes = tree
        .nodes
        .iter()
        .map(|node| json!({"x": node.x, "depth": node.depth, "parent": node.parent}));
    let data = json!({
        "heading": heading(problem, tree.nodes.len() as u64),
        "unit": problem.cost().name(),
        "isMinHeap": problem.model().order() == Order::Min,
        "upper": bound.map(|bound| bound.upper()),
        "isExact": bound.is_some_and(|bound| bound.exact().is_some()),
        "isWorstCase": recording.is_worst_case(),
        "keys": Vec::from_iter(tree.nodes.iter().map(|node| json!({"full": node.key, "label": node.label}))),
        "start": recording.start(),
        "nodes": Vec::from_iter(nodes),
        "boxWidth": tree.box_width(),
        "steps": Vec::from_iter(steps),
    });
    // Without a `<`, no key can end the element or open a comment. The data goes in last, so no
    // key is taken for a placeholder.
    include_str!("page.html")
        .replace("/*STYLE*/", include_str!("page.css"))
        .replace("/*SCRIPT*/", include_str!("page.js"))
        .replace("/*DATA*/", &data.to_string().replace('<', "\\u003c"))
}
