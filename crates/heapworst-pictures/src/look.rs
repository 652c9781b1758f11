//! How a box or an edge is drawn. Each mark differs in its line as well as in its colour.

use crate::layout::Node;

/// The colour of the text that matters least.
pub const FAINT: &str = "#4d5560";

pub struct Look {
    pub fill: &'static str,
    pub stroke: &'static str,
    pub width: f64,
    pub is_dashed: bool,
}

impl Look {
    pub const SORTED: Self =
        Self { fill: "#d0d5dc", stroke: "#6b7480", width: 1.3, is_dashed: false };

    pub fn of(is_marked: bool, is_violation: bool) -> Self {
        let (fill, stroke) = match (is_marked, is_violation) {
            (_, true) => ("#fde8e4", "#c0392b"),
            (true, _) => ("#dcebfa", "#0b62b0"),
            _ => ("#fbfcfd", "#6b7480"),
        };
        Self { fill, stroke, width: if is_marked { 3.0 } else { 1.3 }, is_dashed: is_violation }
    }

    pub fn of_node(node: &Node) -> Self {
        Self::of(node.is_marked, node.is_violation)
    }

    pub fn of_edge(parent: &Node, child: &Node) -> Self {
        Self::of(parent.is_marked && child.is_marked, child.is_violation)
    }
}
