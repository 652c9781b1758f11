//! A tree's nodes, and what they show. Each format draws from this.

use heapworst::Model;

use crate::cast::Name;

/// An array laid out as a tree.
#[derive(Debug)]
pub(crate) struct Layout {
    /// Nodes are numbered from 0 here, in the order of the array.
    pub nodes: Vec<Node>,
}

#[derive(Debug, Default)]
pub(crate) struct Node {
    pub name: Name,
    pub parent: Option<usize>,
    pub children: Vec<usize>,
    pub depth: usize,
    /// Whether it is on the path, or in a figure whether it has just moved.
    pub is_marked: bool,
    /// Whether it belongs above its parent.
    pub is_violation: bool,
}

impl Layout {
    /// The tree of `names` in the shape of `model`'s heap, with no marks.
    pub fn new(model: Model, names: impl IntoIterator<Item = Name>) -> Self {
        let mut nodes: Vec<Node> = vec![];
        for (index, name) in names.into_iter().enumerate() {
            let parent = model.parent(index + 1).map(|parent| parent - 1);
            let depth = parent.map_or(0, |parent| nodes[parent].depth + 1);
            nodes.push(Node { name, parent, depth, ..Node::default() });
            parent.into_iter().for_each(|parent| nodes[parent].children.push(index));
        }
        Self { nodes }
    }

    pub fn is_binary(&self) -> bool {
        self.nodes.iter().all(|node| node.children.len() <= 2)
    }
}
