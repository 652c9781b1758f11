//! A tree for Graphviz.

use itertools::Itertools;

use crate::layout::Layout;
use crate::look::Look;

/// Graphviz expands backslash escapes and HTML entities even in quoted strings.
fn quoted(text: &str) -> String {
    text.replace('&', "&amp;").replace('\\', "\\\\").replace('"', "\\\"")
}

fn attributes(look: &Look, style: &str) -> String {
    let dashes = if look.is_dashed { ",dashed" } else { "" };
    format!(r#"color="{}", penwidth={}, style="{style}{dashes}""#, look.stroke, look.width)
}

/// `notes` are the lines under it.
pub fn graph(tree: &Layout, notes: &[String]) -> String {
    let notes = notes.iter().map(|line| quoted(line)).join("\\n");
    let mut lines = vec![
        "digraph heap {".to_owned(),
        format!(r#"  graph [ordering=out, label="{notes}"];"#),
        "  node [shape=box];\n  edge [dir=none];".to_owned(),
    ];
    for (node, position) in tree.nodes.iter().zip(1..) {
        let parts = [&node.name.key, &node.name.label].into_iter().filter(|part| !part.is_empty());
        let (label, look) = (parts.map(|part| quoted(part)).join("\\n"), Look::of_node(node));
        let rest = attributes(&look, "rounded,filled");
        lines.push(format!(
            r#"  n{position} [label="{label}", fillcolor="{}", {rest}];"#,
            look.fill
        ));
    }
    for (node, position) in tree.nodes.iter().zip(1..) {
        let Some(parent) = node.parent else { continue };
        let look = attributes(&Look::of_edge(&tree.nodes[parent], node), "solid");
        lines.push(format!("  n{} -> n{position} [{look}];", parent + 1));
    }
    lines.join("\n") + "\n}\n"
}
