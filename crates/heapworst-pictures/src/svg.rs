//! A tree as SVG or as Graphviz dot. Each mark differs in its line as well as in its colour.

use crate::font::FONTS;
use crate::layout::{Layout, Node};

const MARGIN: f64 = 14.0;
const BOX_HEIGHT: f64 = 36.0;
const LEVEL: f64 = 68.0;
const LEGEND_LINE: f64 = 20.0;
const LEGEND_WIDTH: f64 = 420.0;

struct Look {
    fill: &'static str,
    stroke: &'static str,
    width: f64,
    is_dashed: bool,
}

impl Look {
    fn of(is_on_path: bool, is_violation: bool) -> Self {
        let (fill, stroke) = match (is_on_path, is_violation) {
            (_, true) => ("#fde8e4", "#c0392b"),
            (true, _) => ("#dcebfa", "#0b62b0"),
            _ => ("#f6f7f9", "#6b7480"),
        };
        Self { fill, stroke, width: if is_on_path { 3.5 } else { 1.3 }, is_dashed: is_violation }
    }

    fn of_node(node: &Node) -> Self {
        Self::of(node.is_on_path, node.is_violation)
    }

    fn of_edge(parent: &Node, child: &Node) -> Self {
        Self::of(parent.is_on_path && child.is_on_path, child.is_violation)
    }

    fn svg(&self) -> String {
        let dashes = if self.is_dashed { r#" stroke-dasharray="5 3""# } else { "" };
        format!(r#"stroke="{}" stroke-width="{}"{dashes}"#, self.stroke, self.width)
    }

    fn dot(&self) -> String {
        let dashes = if self.is_dashed { ",dashed" } else { "" };
        format!(
            r#"color="{}", penwidth={}, style="rounded,filled{dashes}""#,
            self.stroke, self.width
        )
    }
}

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

fn edges(tree: &Layout) -> impl Iterator<Item = (usize, usize)> {
    tree.nodes.iter().enumerate().filter_map(|(child, node)| Some((node.parent?, child)))
}

pub fn tree_svg(tree: &Layout) -> String {
    let (box_width, legend) = (tree.box_width(), tree.legend("Thick", "Dashed"));
    let column = box_width + 8.0;
    let inner = (tree.columns() * column).max(if legend.is_empty() { 0.0 } else { LEGEND_WIDTH });
    let bottom = MARGIN + LEVEL * (tree.levels().max(1) - 1) as f64 + BOX_HEIGHT;
    let (width, height) =
        (inner + 2.0 * MARGIN, bottom + MARGIN + LEGEND_LINE * legend.len() as f64);
    let left = (width - tree.columns() * column) / 2.0;
    let top_centre = |node: &Node| (left + node.x * column, MARGIN + node.depth as f64 * LEVEL);

    let mut lines = vec![
        format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" font-family="{FONTS}" font-size="13" text-anchor="middle" role="img">"#
        ),
        format!(
            "<title>A {}tree of size {}. The small numbers are positions.</title>",
            if tree.is_binary() { "binary " } else { "" },
            tree.nodes.len()
        ),
        r#"<rect width="100%" height="100%" fill="white"/>"#.into(),
    ];
    for (parent, child) in
        edges(tree).map(|(parent, child)| (&tree.nodes[parent], &tree.nodes[child]))
    {
        let ((x1, y1), (x2, y2)) = (top_centre(parent), top_centre(child));
        let (y1, look) = (y1 + BOX_HEIGHT, Look::of_edge(parent, child).svg());
        lines.push(format!(r#"<line x1="{x1}" y1="{y1}" x2="{x2}" y2="{y2}" {look}/>"#));
    }
    for (node, position) in tree.nodes.iter().zip(1..) {
        let ((x, y), look) = (top_centre(node), Look::of_node(node));
        lines.push(format!(
            r##"<g transform="translate({x} {y})"><title>{}</title><rect x="{}" width="{box_width}" height="{BOX_HEIGHT}" rx="7" fill="{}" {}/><text y="17">{}</text><text y="30" font-size="9" fill="#59626e">{position}</text></g>"##,
            escaped(&node.key),
            -box_width / 2.0,
            look.fill,
            look.svg(),
            escaped(&node.label),
        ));
    }
    for (line, row) in legend.iter().zip(1..) {
        let y = bottom + 4.0 + LEGEND_LINE * f64::from(row);
        lines.push(format!(r#"<text x="{}" y="{y}">{line}</text>"#, width / 2.0));
    }
    lines.join("\n") + "\n</svg>\n"
}

pub fn tree_dot(tree: &Layout) -> String {
    // Graphviz expands backslash escapes and HTML entities even in quoted strings.
    let quoted = |text: &str| text.replace('&', "&amp;").replace('\\', "\\\\").replace('"', "\\\"");
    let mut lines = vec![
        "digraph heap {".to_owned(),
        format!(
            r#"  graph [ordering=out, label="{}"];"#,
            tree.legend("Thick", "Dashed").join("\\n")
        ),
        "  node [shape=box];\n  edge [dir=none];".to_owned(),
    ];
    for (node, position) in tree.nodes.iter().zip(1..) {
        let (label, look) = (quoted(&node.label), Look::of_node(node));
        lines.push(format!(
            r#"  n{position} [label="{label}", fillcolor="{}", {}];"#,
            look.fill,
            look.dot()
        ));
    }
    for (parent, child) in edges(tree) {
        let look = Look::of_edge(&tree.nodes[parent], &tree.nodes[child]);
        lines.push(format!(
            "  n{} -> n{} [{}];",
            parent + 1,
            child + 1,
            look.dot().replace("rounded,filled", "solid")
        ));
    }
    lines.join("\n") + "\n}\n"
}
