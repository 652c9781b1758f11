//! The player, and one HTML file in which it replays a recording.
//!
//! What is public here serves heapworst's own page, which has the same player. It is no stable interface.

use heapworst::{Event, Model, Order, Phase};
use serde_json::{Value, json};

use crate::Recording;
use crate::cast::Name;
use crate::geometry::{Geometry, STACKS};
use crate::layout::Layout;
use crate::panel::SUBSCRIPTS;
use crate::recording::Work;
use crate::step::{Move, Step, is_counted, parts};
use crate::svg::path;
use crate::words::{full_heading, verdict};

/// Each comes after those that it imports, so together they are one module that needs no bundler.
const MODULES: [&str; 7] = [
    include_str!("tree.js"),
    include_str!("timeline.js"),
    include_str!("clock.js"),
    include_str!("story.js"),
    include_str!("scene.js"),
    include_str!("player.js"),
    include_str!("page.js"),
];

/// What the player replays. `timeline.js` describes it.
pub fn data(recording: &Recording) -> Value {
    recording.page_data()
}

/// A binary tree of `size` boxes, each of which can hold `key` above `label`. `tree.js` describes it.
pub fn binary_tree(size: usize, key: &str, label: &str) -> Value {
    tree(Model::default(), size, &[Name::new(key, Some(label))])
}

fn tree(model: Model, size: usize, names: &[Name]) -> Value {
    let tree = Layout::new(model, vec![Name::default(); size]);
    let geometry = Geometry::new(&tree, names.iter());
    let spots = geometry.spots.iter().enumerate();
    let nodes =
        spots.map(|(at, spot)| json!({"x": spot.x, "y": spot.y, "edge": geometry.edge(at).map(|points| path((0.0, 0.0), &points))}));
    json!({
        "nodes": Vec::from_iter(nodes),
        "remark": geometry.is_stacked().then_some(STACKS),
        "width": geometry.width,
        "height": geometry.height_of(size),
        "boxWidth": geometry.box_width,
        "boxHeight": geometry.box_height,
    })
}

impl Recording {
    /// One page that steps through the run, and works offline.
    pub fn html(&self) -> String {
        let lines = MODULES.into_iter().flat_map(|module| module.split_inclusive('\n'));
        let script = String::from_iter(lines.filter(|line| !line.starts_with("import ")));
        let (parts, tree) = (include_str!("parts.css"), include_str!("tree.css"));
        // Without a `<`, no key can end the element or open a comment. The data goes in last, so no
        // key is taken for a placeholder.
        include_str!("page.html")
            .replace("/*STYLE*/", include_str!("page.css"))
            .replace("<!--PLAYER-->", include_str!("player.html"))
            .replace("/*PLAYER STYLE*/", &[parts, include_str!("player.css")].concat())
            .replace("/*SCENE STYLE*/", &[parts, tree, include_str!("scene.css")].concat())
            .replace("/*SCRIPT*/", &script)
            .replace("/*DATA*/", &self.page_data().to_string().replace('<', "\\u003c"))
    }

    fn page_data(&self) -> Value {
        let (problem, bound) = (self.problem, self.standing().map(|own| own.bound));
        let heading = match self.work {
            Work::Script => self.heading(),
            _ => full_heading(problem, self.last_array.len() as u64),
        };
        let name =
            |Name { key, label, full }: &Name| json!({"key": key, "label": label, "full": full});
        json!({
            "title": match self.work {
                Work::Sort => "Heapsort, step by step",
                Work::Top => "Top-k, step by step",
                Work::Merge => "A merge, step by step",
                Work::Script => "A script, step by step",
            },
            "heading": heading,
            "isScript": self.work == Work::Script,
            "isInPlace": self.work.is_in_place(),
            "fate": self.work.fate(),
            "remark": self.cast.has_subscripts.then_some(SUBSCRIPTS),
            "unit": problem.cost().name(),
            "isMinHeap": problem.model().order() == Order::Min,
            "upper": bound.map(|bound| bound.upper()),
            "isExact": bound.is_some_and(|bound| bound.exact().is_some()),
            "isWorstCase": self.is_worst_case(),
            "verdict": verdict(self.last_array.len() as u64, self.is_worst_case()),
            "keys": Vec::from_iter(self.cast.names.iter().map(name)),
            "start": self.first_array(),
            "firstLen": self.first_len,
            "runs": self.runs,
            "tree": self.page_tree(),
            "steps": Vec::from_iter(self.steps.iter().map(|step| self.page_step(step))),
        })
    }

    /// The heap's shape at its largest.
    fn page_tree(&self) -> Value {
        let lens = self.steps.iter().flat_map(|step| &step.moves).map(|own| own.heap_len);
        tree(self.problem.model(), lens.fold(self.first_len, usize::max), &self.cast.names)
    }

    fn page_step(&self, step: &Step) -> Value {
        let sorts = self.sorts_in(step);
        let pushes = step.moves.iter().any(|own| matches!(own.event, Event::Enter { .. }));
        let replaces = step.phase == Phase::Select && !pushes;
        let event = |&Move { event, heap_len, leaving }: &Move| {
            let (kind, a, b) = parts(event);
            json!({
                "kind": match kind {
                    "retire" if sorts => "sort",
                    "retire" if replaces => "replace",
                    other => other,
                },
                "a": a - 1,
                "b": b - 1,
                "sinks": matches!(event, Event::Compare { sinks: true, .. }),
                "isTie": a != b && matches!(event, Event::Compare { is_tie: true, .. }),
                "counts": is_counted(self.problem.cost(), event),
                "heap": heap_len,
                "out": leaving.filter(|&key| !sorts && self.is_given_out(key)),
            })
        };
        json!({
            // The page does not show the positions of a merge's later keys.
            "title": match (self.work, step.phase) {
                (Work::Merge, Phase::Select) => format!("select: {}", step.caption),
                _ => step.title.clone(),
            },
            "phase": step.phase.name(),
            "isMeasured": self.measures(step),
            "heap": step.len,
            "sortedUntil": if sorts { self.held() } else { 0 },
            "cost": step.cost,
            "limit": step.limit,
            "events": Vec::from_iter(step.moves.iter().map(event)),
        })
    }
}
