//! One HTML file that replays a recording. It holds its own script, style and data.

use heapworst::{Event, Order, Phase, Status};
use serde_json::{Value, json};

use crate::Recording;
use crate::cast::Name;
use crate::geometry::{Geometry, STACKS};
use crate::layout::Layout;
use crate::panel::SUBSCRIPTS;
use crate::recording::Work;
use crate::step::{Move, Step, is_counted, parts};
use crate::words::full_heading;

impl Recording {
    /// One page that steps through the run, and works offline.
    pub fn html(&self) -> String {
        // Without a `<`, no key can end the element or open a comment. The data goes in last, so no
        // key is taken for a placeholder.
        include_str!("page.html")
            .replace("/*STYLE*/", include_str!("page.css"))
            .replace("/*SCRIPT*/", include_str!("page.js"))
            .replace("/*DATA*/", &self.page_data().to_string().replace('<', "\\u003c"))
    }

    /// `page.js` describes it.
    fn page_data(&self) -> Value {
        let (problem, upper) = (self.problem, self.standing().map(|own| own.upper));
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
            "upper": upper.map(|upper| upper.cost),
            "isExact": upper.is_some_and(|upper| upper.status != Status::Bracketed),
            "isWorstCase": self.is_worst_case(),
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
        let size = lens.fold(self.first_len, usize::max);
        let tree = Layout::new(self.problem.model(), vec![Name::default(); size]);
        let geometry = Geometry::new(&tree, self.cast.names.iter());
        let spots = geometry.spots.iter().enumerate();
        let nodes =
            spots.map(|(at, spot)| json!({"x": spot.x, "y": spot.y, "edge": geometry.edge(at)}));
        json!({
            "nodes": Vec::from_iter(nodes),
            "remark": geometry.is_stacked().then_some(STACKS),
            "width": geometry.width,
            "height": geometry.height_of(size),
            "boxWidth": geometry.box_width,
            "boxHeight": geometry.box_height,
        })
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
            "isMeasured": self.measures(step),
            "heap": step.len,
            "sortedUntil": if sorts { self.held() } else { 0 },
            "cost": step.cost,
            "limit": step.limit,
            "events": Vec::from_iter(step.moves.iter().map(event)),
        })
    }
}
