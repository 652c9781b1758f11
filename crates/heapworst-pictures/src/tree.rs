//! A tree to be drawn, in any format.

use std::slice::from_ref;

use heapworst::Model;

use crate::cast::Name;
use crate::layout::Layout;
use crate::panel::{Panel, SUBSCRIPTS};
use crate::{dot, svg, terminal, tikz};

/// An array laid out as a tree.
#[derive(Debug)]
pub struct Tree {
    pub(crate) panel: Panel,
    /// Which heap it is, and at which moment.
    pub(crate) heading: String,
    /// Whether the heading goes without saying in a terminal, where the command is in view.
    pub(crate) omits_its_heading: bool,
    pub(crate) has_subscripts: bool,
    pub(crate) array: Vec<usize>,
    pub(crate) path: Vec<usize>,
}

impl Tree {
    /// The tree of `keys` in the shape of `model`'s heap, with no marks.
    pub fn new(model: Model, keys: impl Iterator<Item = impl AsRef<str>>) -> Self {
        let layout = Layout::new(model, keys.map(|key| Name::new(key.as_ref(), None)));
        Self {
            array: Vec::from_iter(0..layout.nodes.len()),
            panel: Panel::bare(layout),
            heading: crate::words::heap_title(model),
            omits_its_heading: true,
            has_subscripts: false,
            path: vec![],
        }
    }

    /// In box-drawing characters. A tree wider than 100 columns lies on its side.
    pub fn text(&self) -> String {
        let heading = (!self.omits_its_heading).then(|| self.heading.clone());
        let notes = self.legend("[ ]", "!").into_iter().chain(heading).map(|line| line + "\n");
        terminal::tree_text(&self.panel.layout)
            + &self.panel.text_below()
            + &String::from_iter(notes)
    }

    /// As an SVG document.
    pub fn svg(&self) -> String {
        svg::document(&self.heading, from_ref(&self.panel), &self.legend("Thick", "Dashed"))
    }

    /// As LaTeX, for a document that uses the package `tikz`.
    pub fn tikz(&self) -> String {
        tikz::pictures(&self.heading, from_ref(&self.panel), &self.legend("Thick", "Dashed"))
    }

    /// Takes away its marks, its heading and its legend, so that it can be a question on a worksheet.
    pub fn make_plain(&mut self) {
        self.panel.make_plain();
        (self.heading, self.path) = Default::default();
        (self.omits_its_heading, self.has_subscripts) = (true, false);
    }

    /// For Graphviz.
    pub fn dot(&self) -> String {
        let below = self.panel.text_below();
        let notes = below.lines().map(String::from).chain(self.legend("Thick", "Dashed"));
        dot::graph(&self.panel.layout, &Vec::from_iter(notes.chain([self.heading.clone()])))
    }

    /// The index of the key at each position.
    pub fn array(&self) -> &[usize] {
        &self.array
    }

    /// The positions on the marked path.
    pub fn path(&self) -> &[usize] {
        &self.path
    }

    /// The positions whose keys belong above their parents.
    pub fn violations(&self) -> Vec<usize> {
        let nodes = &self.panel.layout.nodes;
        (1..=nodes.len()).filter(|position| nodes[position - 1].is_violation).collect()
    }

    /// A line for each kind of mark that is used.
    fn legend(&self, path: &str, violation: &str) -> Vec<String> {
        let lines = [
            (!self.path.is_empty(), format!("{path}: on the path")),
            (
                !self.violations().is_empty(),
                format!("{violation}: belongs above its parent, so this is not a heap"),
            ),
            (self.has_subscripts, SUBSCRIPTS.to_owned()),
        ];
        lines.into_iter().filter_map(|(is_used, line)| is_used.then_some(line)).collect()
    }
}
