//! A tree to be drawn, in any format.

use heapworst::Model;

use crate::layout::Layout;
use crate::{svg, terminal};

/// An array laid out as a tree.
#[derive(Debug)]
pub struct Tree {
    pub(crate) layout: Layout,
    pub(crate) array: Vec<usize>,
    pub(crate) path: Vec<usize>,
}

impl Tree {
    /// The tree of `keys` in the shape of `model`'s heap, with no marks.
    pub fn new(model: Model, keys: impl Iterator<Item = impl AsRef<str>>) -> Self {
        let layout = Layout::new(model, keys);
        Self { array: Vec::from_iter(0..layout.nodes.len()), layout, path: vec![] }
    }

    /// In box-drawing characters. A tree wider than 100 columns lies on its side.
    pub fn text(&self) -> String {
        terminal::tree_text(&self.layout)
    }

    /// As an SVG document.
    pub fn svg(&self) -> String {
        svg::tree_svg(&self.layout)
    }

    /// For Graphviz.
    pub fn dot(&self) -> String {
        svg::tree_dot(&self.layout)
    }
}
