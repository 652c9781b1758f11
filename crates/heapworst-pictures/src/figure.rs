//! The figure that a textbook prints: one small tree for each step.

use heapworst::Cost;
use heapworst_messages::{Result, ask, choose, ensure};

use crate::panel::{Panel, SUBSCRIPTS};
use crate::{After, Recording, svg, terminal, tikz};

/// More than these would fit no page.
const MOST_STEPS: usize = 200;
const MOST_IN_A_TREE: usize = 127;

/// One small tree for each step of a run, captioned, with what moved marked and the array below.
#[derive(Debug)]
pub struct Figure {
    heading: String,
    panels: Vec<Panel>,
    step_count: usize,
    has_subscripts: bool,
}

impl Recording {
    /// The start, and each step until `last`.
    ///
    /// ```
    /// use heapworst_pictures::{After, Recording};
    ///
    /// let figure = Recording::of(Default::default(), &[1, 2, 3][..])?.figure(After::Build)?;
    /// assert!(figure.text().contains("1. sift 1 at position 1"));
    /// # Ok::<(), heapworst_pictures::Error>(())
    /// ```
    pub fn figure(&self, last: After) -> Result<Figure> {
        let (start, end) = (self.done_at(After::Step(0))?, self.done_at(last)?);
        let steps = Vec::from_iter(self.measured().take_while(|&(index, _)| index < end));
        let (count, earlier) = (steps.len(), || choose("after", "STEP").adding("to stop earlier"));
        let page = || ask("trace").adding("for an HTML page");
        ensure!(
            count <= MOST_STEPS,
            "a figure holds up to {MOST_STEPS} steps, and this has {count}",
            earlier(),
            "use fewer keys",
            page()
        );
        let most = (start..=end).map(|done| self.array_after(done).1).max().unwrap_or(0);
        ensure!(
            most <= MOST_IN_A_TREE,
            "a figure's trees hold up to {MOST_IN_A_TREE} keys, and these have {most}",
            earlier(),
            "use fewer keys",
            page()
        );
        let mut panels = vec![];
        if self.array_after(start).1 > 0 || steps.is_empty() {
            panels.push(Panel { caption: vec!["start".into()], ..self.panel_after(start) });
        }
        for (&(index, step), number) in steps.iter().zip(1..) {
            let (mut panel, (before, len)) = (self.panel_after(index + 1), self.array_after(index));
            let after = self.array_after(index + 1).0;
            for (at, node) in panel.layout.nodes.iter_mut().enumerate() {
                node.is_marked = at >= len || before[at] != after[at];
            }
            let cost = counted(step.cost, self.problem.cost());
            panels.push(Panel {
                caption: vec![format!("{number}. {}", step.caption), cost],
                ..panel
            });
        }
        let (step_count, has_subscripts) = (steps.len(), self.cast.has_subscripts);
        Ok(Figure { heading: self.heading(), panels, step_count, has_subscripts })
    }

    fn panel_after(&self, done: usize) -> Panel {
        Panel::new(self.problem.model(), self.work, &self.cast, &self.state_after(done))
    }
}

fn counted(count: u32, cost: Cost) -> String {
    let unit = if count == 1 { cost.name().trim_end_matches('s') } else { cost.name() };
    format!("{count} {unit}")
}

impl Figure {
    /// How many steps it shows, apart from the start.
    pub fn step_count(&self) -> usize {
        self.step_count
    }

    /// In box-drawing characters, one tree under another.
    pub fn text(&self) -> String {
        let panels = self.panels.iter().map(|panel| {
            let (caption, tree) = (panel.caption.join(": "), terminal::tree_text(&panel.layout));
            format!("{caption}\n{tree}{}\n", panel.text_below())
        });
        let legend = self.legend("[ ]", "After |").join("\n");
        format!("{}{legend}\n{}", String::from_iter(panels), self.heading)
            .trim_matches('\n')
            .to_owned()
            + "\n"
    }

    /// As an SVG document, in rows about as wide as a slide.
    pub fn svg(&self) -> String {
        svg::document(&self.heading, &self.panels, &self.legend("Thick", "Grey"))
    }

    /// As LaTeX, for a document that uses the package `tikz`.
    pub fn tikz(&self) -> String {
        tikz::pictures(&self.heading, &self.panels, &self.legend("Thick", "Grey"))
    }

    /// Takes away its marks, its captions, its heading and its legend.
    pub fn make_plain(&mut self) {
        self.panels.iter_mut().for_each(Panel::make_plain);
        self.heading.clear();
    }

    fn legend(&self, moved: &str, sorted: &str) -> Vec<String> {
        if self.heading.is_empty() {
            return vec![];
        }
        let has_sorted = self.panels.iter().any(|own| own.cells.len() > own.layout.nodes.len());
        let mut lines = vec![format!("{moved}: came to this position in this step")];
        lines.extend(has_sorted.then(|| format!("{sorted}: out of the heap, in its final place")));
        lines.extend(self.has_subscripts.then(|| SUBSCRIPTS.to_owned()));
        lines
    }
}
