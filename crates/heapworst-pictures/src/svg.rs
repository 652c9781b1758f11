//! One tree, or rows of them, as SVG.

use crate::cast::Name;
use crate::font::FONTS;
use crate::geometry::{Geometry, KEY_SIZE, LABEL_LINE, LABEL_SIZE, STACKS, text_width};
use crate::layout::Layout;
use crate::look::Look;
use crate::panel::Panel;

const MARGIN: f64 = 14.0;
/// The gaps between panels, and between the parts of one.
const PANEL_GAP: f64 = 26.0;
const PART_GAP: f64 = 10.0;
const LINE: f64 = 18.0;
const SMALL_TEXT: f64 = 12.0;
const CELL_HEIGHT: f64 = 24.0;
/// A figure is about as wide as a slide, unless one tree is wider.
const FIGURE_WIDTH: f64 = 1400.0;
/// A caption or an array wraps sooner than widen its panel past this.
const WIDEST_TEXT: f64 = 330.0;
const NARROWEST_PANEL: f64 = 130.0;
const POSITIONS: &str = "The small number under a key is its position";
const FAINT: &str = r##"fill="#4d5560""##;

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

fn stroke(look: &Look) -> String {
    let dashes = if look.is_dashed { r#" stroke-dasharray="5 3""# } else { "" };
    format!(r#"stroke="{}" stroke-width="{}"{dashes}"#, look.stroke, look.width)
}

/// A column that is filled from the top down. Everything in it is centred.
struct Column {
    width: f64,
    height: f64,
    elements: Vec<String>,
}

impl Column {
    fn new(width: f64) -> Self {
        Self { width, height: 0.0, elements: vec![] }
    }

    /// Breaks `text` at its spaces, into lines that fit.
    fn write(&mut self, text: &str, size: f64, style: &str) {
        let mut lines: Vec<String> = vec![];
        for word in text.split(' ') {
            match lines.last_mut() {
                Some(line) if text_width(&format!("{line} {word}"), size) <= self.width => {
                    *line += &format!(" {word}")
                }
                _ => lines.push(word.to_owned()),
            }
        }
        for line in lines {
            self.height += LINE;
            let (x, y, line) = (self.width / 2.0, self.height - 5.0, escaped(&line));
            self.elements
                .push(format!(r#"<text x="{x}" y="{y}" font-size="{size}" {style}>{line}</text>"#));
        }
    }

    /// Adds a group whose top left corner is `x` from the left, without moving down.
    fn put(&mut self, x: f64, elements: &[String]) {
        let (y, inside) = (self.height, elements.join("\n"));
        self.elements.push(format!("<g transform=\"translate({x} {y})\">\n{inside}\n</g>"));
    }

    fn draw_tree(&mut self, tree: &Layout, geometry: &Geometry) {
        let (mut edges, mut boxes) = (vec![], vec![]);
        for (index, node) in tree.nodes.iter().enumerate() {
            if let Some((parent, path)) = node.parent.zip(geometry.edge(index)) {
                let look = stroke(&Look::of_edge(&tree.nodes[parent], node));
                edges.push(format!(r#"<path d="{path}" fill="none" {look}/>"#));
            }
            let (spot, size) = (geometry.spots[index], (geometry.box_width, geometry.box_height));
            let number =
                format!(r#"<text y="{}" font-size="9" {FAINT}>{}</text>"#, size.1 - 6.0, index + 1);
            boxes.push(key_box(
                &node.name,
                (spot.x, spot.y),
                size,
                &Look::of_node(node),
                7,
                &number,
            ));
        }
        if tree.nodes.is_empty() {
            boxes
                .push(format!(r#"<text x="{}" y="17" {FAINT}>empty</text>"#, geometry.width / 2.0));
        }
        self.put((self.width - geometry.width) / 2.0, &[edges, boxes].concat());
    }

    fn draw_array(&mut self, panel: &Panel, geometry: &Geometry) {
        let size = cell_size(geometry);
        let across = ((self.width / size.0) as usize).clamp(1, panel.cells.len().max(1));
        for (row, first) in panel.cells.chunks(across).zip((0..).step_by(across)) {
            let cell = |(name, at): (&Name, usize)| {
                let node = panel.layout.nodes.get(first + at);
                let look = node.map_or(Look::SORTED, |node| Look::of(node.is_marked, false));
                let place = ((at as f64 + 0.5) * size.0, 0.0);
                key_box(name, place, (size.0 - look.width, size.1), &look, 0, "")
            };
            let cells = Vec::from_iter(row.iter().zip(0..).map(cell));
            self.put((self.width - across as f64 * size.0) / 2.0, &cells);
            self.height += size.1 + 4.0;
        }
    }
}

fn cell_size(geometry: &Geometry) -> (f64, f64) {
    (geometry.box_width - 3.0, CELL_HEIGHT + if geometry.has_labels { LABEL_LINE } else { 0.0 })
}

/// A key in a box whose top centre is at `(x, y)`, and any `more` elements in it.
fn key_box(
    name: &Name,
    (x, y): (f64, f64),
    (width, height): (f64, f64),
    look: &Look,
    radius: u8,
    more: &str,
) -> String {
    let (full, key, left) = (escaped(&name.full), escaped(&name.key), -width / 2.0);
    let label = match name.label.is_empty() {
        true => String::new(),
        false => {
            format!(r#"<text y="30" font-size="{LABEL_SIZE}">{}</text>"#, escaped(&name.label))
        }
    };
    format!(
        r#"<g transform="translate({x} {y})"><title>{full}</title><rect x="{left}" width="{width}" height="{height}" rx="{radius}" fill="{}" {}/><text y="17">{key}</text>{label}{more}</g>"#,
        look.fill,
        stroke(look),
    )
}

/// Wide enough for the largest tree, and within reason for each caption and array.
fn panel_width(panels: &[Panel], geometry: &Geometry) -> f64 {
    let wish = |panel: &Panel| {
        let captions = panel.caption.iter().map(|line| text_width(line, KEY_SIZE));
        captions.fold(panel.cells.len() as f64 * cell_size(geometry).0, f64::max)
    };
    panels
        .iter()
        .map(wish)
        .fold(NARROWEST_PANEL, f64::max)
        .min(WIDEST_TEXT)
        .max(geometry.width)
        .ceil()
}

/// Panels side by side, whose trees start at one height, and so do their arrays.
fn drawn(row: &[Panel], geometry: &Geometry, width: f64) -> Vec<Column> {
    let mut columns = Vec::from_iter(row.iter().map(|panel| captioned(panel, width)));
    let top = tallest(&columns) + PART_GAP / 2.0;
    let most_keys = row.iter().map(|panel| panel.layout.nodes.len()).max().unwrap_or(0);
    for (column, panel) in columns.iter_mut().zip(row) {
        column.height = top;
        column.draw_tree(&panel.layout, geometry);
        column.height += geometry.height_of(most_keys) + PART_GAP;
        column.draw_array(panel, geometry);
        for (name, keys) in &panel.rows {
            column.write(&format!("{name}: {keys}"), SMALL_TEXT, "");
        }
    }
    columns
}

fn tallest(columns: &[Column]) -> f64 {
    columns.iter().map(|column| column.height).fold(0.0, f64::max)
}

fn captioned(panel: &Panel, width: f64) -> Column {
    let mut column = Column::new(width);
    for (line, number) in panel.caption.iter().zip(0..) {
        let (size, style) = if number == 0 { (KEY_SIZE, "") } else { (LABEL_SIZE, FAINT) };
        column.write(line, size, style);
    }
    column
}

/// All the panels have one width, so that a position stays in its place from one to the next.
pub fn document(heading: &str, panels: &[Panel], legend: &[String]) -> String {
    let trees = panels.iter().map(|panel| &panel.layout);
    let empty = Layout { nodes: vec![] };
    let largest = trees.clone().max_by_key(|tree| tree.nodes.len()).unwrap_or(&empty);
    let in_trees = trees.flat_map(|tree| &tree.nodes).map(|node| &node.name);
    let geometry =
        Geometry::new(largest, in_trees.chain(panels.iter().flat_map(|panel| &panel.cells)));

    let one = panel_width(panels, &geometry).max(if panels.len() == 1 { WIDEST_TEXT } else { 0.0 });
    let most_across = ((FIGURE_WIDTH / (one + PANEL_GAP)) as usize).max(1);
    let across = panels.len().div_ceil(panels.len().div_ceil(most_across).max(1)).max(1);
    let grid = across as f64 * (one + PANEL_GAP) - PANEL_GAP;
    let mut sheet = Column::new(grid.max(WIDEST_TEXT));
    heading.splitn(2, ": ").for_each(|line| sheet.write(line, 14.0, ""));
    for (row, number) in panels.chunks(across).zip(0..) {
        sheet.height += if number == 0 { PART_GAP } else { PANEL_GAP };
        let columns = drawn(row, &geometry, one);
        for (column, place) in columns.iter().zip(0..) {
            sheet.put(
                (sheet.width - grid) / 2.0 + f64::from(place) * (one + PANEL_GAP),
                &column.elements,
            );
        }
        sheet.height += tallest(&columns);
    }
    sheet.height += PART_GAP;
    let notes = geometry.is_stacked().then_some(STACKS).into_iter().chain([POSITIONS]);
    for line in legend.iter().map(String::as_str).chain(notes) {
        sheet.write(line, SMALL_TEXT, FAINT);
    }

    let (width, height) = (sheet.width + 2.0 * MARGIN, sheet.height + 2.0 * MARGIN);
    format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" font-family="{FONTS}" font-size="{KEY_SIZE}" text-anchor="middle" role="img">
<title>{}</title>
<rect width="100%" height="100%" fill="white"/>
<g transform="translate({MARGIN} {MARGIN})">
{}
</g>
</svg>
"#,
        escaped(heading),
        sheet.elements.join("\n"),
    )
}
