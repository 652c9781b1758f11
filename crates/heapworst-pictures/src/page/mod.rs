//! One HTML file that replays a recording. It holds its own script, style and data.

use heapworst::{Event, Loop, Order, Status};
use serde_json::json;

use crate::Recording;
use crate::layout::{Layout, label};
use crate::step::{is_counted, parts};
use crate::words::{heading, heap_name, printable};

impl Recording {
    /// How many keys fill the heap.
    fn held(&self) -> usize {
        let capacity = if self.is_script { Some(0) } else { self.problem.capacity() };
        capacity.unwrap_or(u64::MAX).min(self.spellings.len() as u64) as usize
    }

    /// One page that steps through the sort, and works offline.
    pub fn html(&self) -> String {
        let size = match self.is_script {
            true => self.steps.iter().map(|step| step.len).max().unwrap_or(0),
            false => self.held() + usize::from(self.problem.loop_kind() == Some(Loop::PushPop)),
        };
        let whole = Layout::new(self.problem.model(), self.spellings.iter());
        page(
            self,
            &Layout::new(self.problem.model(), self.spellings.iter().take(size)),
            whole.box_width(),
        )
    }
}

/// `tree` has the heap's shape at its largest. `page.js` describes the data.
fn page(recording: &Recording, tree: &Layout, box_width: f64) -> String {
    let (problem, upper) = (recording.problem, recording.standing().map(|own| own.upper));
    let event = |&event: &Event| {
        let (kind, a, b) = parts(event);
        let sinks = matches!(event, Event::Compare { sinks: true, .. });
        let is_tie = a != b && matches!(event, Event::Compare { is_tie: true, .. });
        json!({"kind": kind, "a": a - 1, "b": b - 1, "sinks": sinks, "isTie": is_tie, "counts": is_counted(problem.cost(), event)})
    };
    let steps = recording.steps.iter().map(|step| {
        let events = Vec::from_iter(step.events.iter().map(event));
        json!({"title": step.title, "phase": step.phase.name(), "len": step.len, "cost": step.cost, "limit": step.limit, "events": events})
    });
    let nodes = tree
        .nodes
        .iter()
        .map(|node| json!({"x": node.x, "depth": node.depth, "parent": node.parent}));
    let data = json!({
        "heading": if recording.is_script { format!("a script, {}", heap_name(problem.model())) } else { heading(problem, recording.spellings.len() as u64) },
        "isScript": recording.is_script,
        "isMerge": recording.merge.is_some(),
        "popsInTurns": problem.loop_kind().is_some_and(|kind| kind != Loop::Replace),
        "held": recording.held(),
        "unit": problem.cost().name(),
        "isMinHeap": problem.model().order() == Order::Min,
        "upper": upper.map(|upper| upper.cost),
        "isExact": upper.is_some_and(|upper| upper.status != Status::Bracketed),
        "isWorstCase": recording.is_worst_case(),
        "keys": Vec::from_iter(recording.spellings.iter().map(|key| json!({"full": printable(key), "label": label(key)}))),
        "start": recording.start(),
        "nodes": Vec::from_iter(nodes),
        "boxWidth": box_width,
        "steps": Vec::from_iter(steps),
    });
    // Without a `<`, no key can end the element or open a comment. The data goes in last, so no
    // key is taken for a placeholder.
    include_str!("page.html")
        .replace("/*STYLE*/", include_str!("page.css"))
        .replace("/*SCRIPT*/", include_str!("page.js"))
        .replace("/*DATA*/", &data.to_string().replace('<', "\\u003c"))
}
