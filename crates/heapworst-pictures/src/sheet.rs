//! One tree, or rows of them, laid out on a sheet. `svg.rs` and `tikz.rs` write its shapes.

use crate::cast::Name;
use crate::geometry::{Geometry, KEY_SIZE, LABEL_LINE, LABEL_SIZE, Point, STACKS, text_width};
use crate::layout::Layout;
use crate::look::Look;
use crate::panel::Panel;

/// The gaps between panels, and between the parts of one.
const PANEL_GAP: f64 = 26.0;
const PART_GAP: f64 = 10.0;
const LINE: f64 = 18.0;
const SMALL_TEXT: f64 = 12.0;
const CELL_HEIGHT: f64 = 24.0;
/// A caption or an array wraps sooner than widen its panel past this.
const WIDEST_TEXT: f64 = 330.0;
const NARROWEST_PANEL: f64 = 130.0;
const POSITIONS: &str = "The small number under a key is its position";

/// A line of text, centred, with its baseline at `y`.
pub struct Text {
    pub y: f64,
    pub size: f64,
    pub is_faint: bool,
    pub words: String,
}

/// Each is placed by its top centre, apart from an edge, whose points are relative to its place.
pub enum Shape<'a> {
    Text(Text),
    Edge(Vec<Point>, Look),
    Key { name: &'a Name, size: Point, radius: u8, look: Look, lines: Vec<Text> },
}

/// A column that is filled from the top down. Everything in it is centred.
pub struct Column<'a> {
    pub width: f64,
    pub height: f64,
    pub shapes: Vec<(Point, Shape<'a>)>,
}

impl<'a> Column<'a> {
    fn new(width: f64) -> Self {
        Self { width, height: 0.0, shapes: vec![] }
    }

    /// Breaks `text` at its spaces, into lines that fit.
    fn write(&mut self, text: &str, size: f64, is_faint: bool) {
        let mut lines: Vec<String> = vec![];
        for word in text.split(' ') {
            match lines.last_mut() {
                Some(line) if text_width(&format!("{line} {word}"), size) <= self.width => {
                    *line += &format!(" {word}")
                }
                _ => lines.push(word.to_owned()),
            }
        }
        for words in lines {
            self.put(self.width / 2.0, Shape::Text(Text { y: LINE - 5.0, size, is_faint, words }));
            self.height += LINE;
        }
    }

    /// Adds a shape that is `x` from the left, without moving down.
    fn put(&mut self, x: f64, shape: Shape<'a>) {
        self.shapes.push(((x, self.height), shape));
    }

    fn draw_tree(&mut self, tree: &'a Layout, geometry: &Geometry) {
        let left = (self.width - geometry.width) / 2.0;
        for (index, node) in tree.nodes.iter().enumerate() {
            if let Some((parent, points)) = node.parent.zip(geometry.edge(index)) {
                self.put(left, Shape::Edge(points, Look::of_edge(&tree.nodes[parent], node)));
            }
        }
        for ((node, spot), position) in tree.nodes.iter().zip(&geometry.spots).zip(1..) {
            let size = (geometry.box_width, geometry.box_height);
            let key = key_box(&node.name, size, Look::of_node(node), Some(position));
            self.shapes.push(((left + spot.x, self.height + spot.y), key));
        }
        if tree.nodes.is_empty() {
            let empty = Text { y: 17.0, size: KEY_SIZE, is_faint: true, words: "empty".into() };
            self.put(self.width / 2.0, Shape::Text(empty));
        }
    }

    fn draw_array(&mut self, panel: &'a Panel, geometry: &Geometry) {
        let (width, height) = cell_size(geometry);
        let across = ((self.width / width) as usize).clamp(1, panel.cells.len().max(1));
        for (row, first) in panel.cells.chunks(across).zip((0..).step_by(across)) {
            for (at, name) in row.iter().enumerate() {
                let node = panel.layout.nodes.get(first + at);
                let look = node.map_or(Look::SORTED, |node| Look::of(node.is_marked, false));
                let x = (self.width - across as f64 * width) / 2.0 + (at as f64 + 0.5) * width;
                self.put(x, key_box(name, (width - look.width, height), look, None));
            }
            self.height += height + 4.0;
        }
    }
}

fn cell_size(geometry: &Geometry) -> (f64, f64) {
    (geometry.box_width - 3.0, CELL_HEIGHT + if geometry.has_labels { LABEL_LINE } else { 0.0 })
}

/// A tree's box is round, and shows its `position`. An array's has none.
fn key_box(name: &Name, size: Point, look: Look, position: Option<usize>) -> Shape<'_> {
    let lines = [
        Text { y: 17.0, size: KEY_SIZE, is_faint: false, words: name.key.clone() },
        Text { y: 30.0, size: LABEL_SIZE, is_faint: false, words: name.label.clone() },
    ];
    let number = position.map(|own| Text {
        y: size.1 - 6.0,
        size: 9.0,
        is_faint: true,
        words: own.to_string(),
    });
    let lines = lines.into_iter().chain(number).filter(|line| !line.words.is_empty()).collect();
    Shape::Key { name, size, radius: if position.is_some() { 7 } else { 0 }, look, lines }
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
fn drawn<'a>(row: &'a [Panel], geometry: &Geometry, width: f64) -> Vec<Column<'a>> {
    let mut columns = Vec::from_iter(row.iter().map(|panel| captioned(panel, width)));
    let top = tallest(&columns) + PART_GAP / 2.0;
    let most_keys = row.iter().map(|panel| panel.layout.nodes.len()).max().unwrap_or(0);
    for (column, panel) in columns.iter_mut().zip(row) {
        column.height = top;
        column.draw_tree(&panel.layout, geometry);
        column.height += geometry.height_of(most_keys) + PART_GAP;
        column.draw_array(panel, geometry);
        for (name, keys) in &panel.rows {
            column.write(&format!("{name}: {keys}"), SMALL_TEXT, false);
        }
    }
    columns
}

fn tallest(columns: &[Column]) -> f64 {
    columns.iter().map(|column| column.height).fold(0.0, f64::max)
}

fn captioned(panel: &Panel, width: f64) -> Column<'_> {
    let mut column = Column::new(width);
    for (line, number) in panel.caption.iter().zip(0..) {
        column.write(line, if number == 0 { KEY_SIZE } else { LABEL_SIZE }, number > 0);
    }
    column
}

/// The heading, each row of panels and the legend, all of one width. A row is no wider than `widest`, unless one
/// tree is. Without a heading there is no legend either.
///
/// All the panels have one width, so that a position stays in its place from one to the next.
pub fn blocks<'a>(
    heading: &str,
    panels: &'a [Panel],
    legend: &[String],
    widest: f64,
) -> Vec<Column<'a>> {
    let trees = panels.iter().map(|panel| &panel.layout);
    let empty = Layout { nodes: vec![] };
    let largest = trees.clone().max_by_key(|tree| tree.nodes.len()).unwrap_or(&empty);
    let in_trees = trees.flat_map(|tree| &tree.nodes).map(|node| &node.name);
    let geometry =
        Geometry::new(largest, in_trees.chain(panels.iter().flat_map(|panel| &panel.cells)));

    let one = panel_width(panels, &geometry).max(if panels.len() == 1 { WIDEST_TEXT } else { 0.0 });
    let most_across = (((widest + PANEL_GAP) / (one + PANEL_GAP)) as usize).max(1);
    let across = panels.len().div_ceil(panels.len().div_ceil(most_across).max(1)).max(1);
    let grid = across as f64 * (one + PANEL_GAP) - PANEL_GAP;
    let width = grid.max(WIDEST_TEXT);
    let row_of = |row| {
        let (columns, mut block) = (drawn(row, &geometry, one), Column::new(width));
        block.height = tallest(&columns) + 2.0 * PART_GAP;
        for (column, place) in columns.into_iter().zip(0..) {
            let left = (width - grid) / 2.0 + f64::from(place) * (one + PANEL_GAP);
            let moved =
                column.shapes.into_iter().map(|((x, y), shape)| ((left + x, PART_GAP + y), shape));
            block.shapes.extend(moved);
        }
        block
    };
    let rows = panels.chunks(across).map(row_of);
    if heading.is_empty() {
        return rows.collect();
    }
    let (mut above, mut below) = (Column::new(width), Column::new(width));
    heading.splitn(2, ": ").for_each(|line| above.write(line, 14.0, false));
    let notes = geometry.is_stacked().then_some(STACKS).into_iter().chain([POSITIONS]);
    for line in legend.iter().map(String::as_str).chain(notes) {
        below.write(line, SMALL_TEXT, true);
    }
    [above].into_iter().chain(rows).chain([below]).collect()
}
