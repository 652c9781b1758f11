//! Where a tree's nodes go, and what they show. Each format draws from this.

use heapworst::Model;
use unicode_segmentation::UnicodeSegmentation;
use unicode_width::UnicodeWidthStr;

use crate::words::printable;

/// The most columns that a key takes in a picture.
const WIDEST_LABEL: usize = 20;

/// A user's key, made safe and short. The middle goes, since keys often differ at their end.
pub(crate) fn label(key: &str) -> String {
    let safe = printable(key);
    if safe.width() <= WIDEST_LABEL && safe.len() <= 8 * WIDEST_LABEL {
        return safe;
    }
    fn fitting<'a>(parts: impl Iterator<Item = &'a str>, mut room: usize) -> Vec<&'a str> {
        let fits = |part: &&str| {
            room.checked_sub(part.width().max(part.len() / 8).max(1))
                .map(|left| room = left)
                .is_some()
        };
        parts.take_while(fits).collect()
    }
    let mut end = fitting(safe.graphemes(true).rev(), 5);
    end.reverse();
    format!("{}…{}", fitting(safe.graphemes(true), 8).concat(), end.concat())
}

/// An array laid out as a tree.
#[derive(Debug)]
pub(crate) struct Layout {
    /// Nodes are numbered from 0 here, in the order of the array.
    pub nodes: Vec<Node>,
}

#[derive(Debug, Default)]
pub(crate) struct Node {
    /// The key in full, and as it is shown.
    pub key: String,
    pub label: String,
    pub parent: Option<usize>,
    pub children: Vec<usize>,
    pub depth: usize,
    /// The centre, in widths of a leaf.
    pub x: f64,
    pub is_on_path: bool,
    /// Whether it belongs above its parent.
    pub is_violation: bool,
}

impl Layout {
    /// The tree of `keys` in the shape of `model`'s heap, with no marks.
    pub fn new(model: Model, keys: impl Iterator<Item = impl AsRef<str>>) -> Self {
        let mut nodes: Vec<Node> = vec![];
        for (index, key) in keys.enumerate() {
            let (key, parent) = (key.as_ref(), model.parent(index + 1).map(|parent| parent - 1));
            let depth = parent.map_or(0, |parent| nodes[parent].depth + 1);
            nodes.push(Node {
                key: printable(key),
                label: label(key),
                parent,
                depth,
                ..Node::default()
            });
            parent.into_iter().for_each(|parent| nodes[parent].children.push(index));
        }
        let mut tree = Self { nodes };
        if !tree.nodes.is_empty() {
            tree.place(0, 0.0);
        }
        tree
    }

    /// Gives each leaf under `index` its own column from `left` on. Returns the next free one.
    fn place(&mut self, index: usize, left: f64) -> f64 {
        let children = self.nodes[index].children.clone();
        let right = children.iter().fold(left, |left, &child| self.place(child, left));
        let x = |child: usize| self.nodes[child].x;
        let (own, right) = match children[..] {
            [] => (left + 0.5, left + 1.0),
            [only] if !self.nodes[only].children.is_empty() => (x(only), right),
            // A lone leaf is a left child, and should look like one.
            [only] => (x(only) + 0.5, right + 0.5),
            [first, .., last] => ((x(first) + x(last)) / 2.0, right),
        };
        self.nodes[index].x = own;
        right
    }

    pub(crate) fn is_binary(&self) -> bool {
        self.nodes.iter().all(|node| node.children.len() <= 2)
    }

    pub(crate) fn columns(&self) -> f64 {
        self.nodes.iter().map(|node| node.x + 0.5).fold(1.0, f64::max)
    }

    pub(crate) fn levels(&self) -> usize {
        self.nodes.last().map_or(0, |node| node.depth + 1)
    }

    /// The width of a box that holds any label at 13 pixels, erring on the wide side.
    pub(crate) fn box_width(&self) -> f64 {
        let pixels = |part: &str| match part.chars().next().unwrap_or(' ') {
            '0'..='9' | ' '..='/' if part != "%" && part != "&" && part != "#" => 8.4,
            'a'..='z' if part != "m" && part != "w" => 8.4,
            _ => 7.0 * part.width().max(2) as f64,
        };
        let widths =
            self.nodes.iter().map(|node| node.label.graphemes(true).map(pixels).sum::<f64>());
        (widths.fold(20.0, f64::max) + 12.0).ceil()
    }

    /// A line for each kind of mark that is used.
    pub(crate) fn legend(&self, path: &str, violation: &str) -> Vec<String> {
        let mut lines = vec![];
        if self.nodes.iter().any(|node| node.is_on_path) {
            lines.push(format!("{path}: on the path"));
        }
        if self.nodes.iter().any(|node| node.is_violation) {
            lines.push(format!("{violation}: belongs above its parent, so this is not a heap"));
        }
        lines
    }
}
