//! Where a tree's boxes and edges go, in pixels. An SVG and the page share this.

use unicode_segmentation::UnicodeSegmentation;
use unicode_width::UnicodeWidthStr;

use crate::cast::Name;
use crate::layout::Layout;

/// The font sizes of a key and of its label.
pub const KEY_SIZE: f64 = 13.0;
pub const LABEL_SIZE: f64 = 11.0;
/// What a line for labels adds to a box.
pub const LABEL_LINE: f64 = 13.0;
const BOX_HEIGHT: f64 = 36.0;
/// The gaps between boxes: side by side, from level to level, and in a stack.
const COLUMN_GAP: f64 = 10.0;
const LEVEL_GAP: f64 = 24.0;
const STACK_GAP: f64 = 5.0;
/// About so many boxes fit across a phone. A tree that needs more hangs its leaves in a column under each
/// parent, but only if the root has `SMALLEST_STACKED_FAMILY` children or more.
const MOST_COLUMNS: f64 = 9.0;
const SMALLEST_STACKED_FAMILY: usize = 5;
pub const STACKS: &str = "The keys in a column are all children of its top one";

/// The width of `text` at a font size, erring on the wide side.
pub fn text_width(text: &str, size: f64) -> f64 {
    let share = |part: &str| match part.chars().next().unwrap_or(' ') {
        ' ' | ',' | '.' | ':' | 'i' | 'j' | 'l' | '₀'..='₉' => 0.42,
        '0'..='9' | '(' | ')' | '-' => 0.65,
        'a'..='z' if part != "m" && part != "w" => 0.65,
        _ => 0.54 * part.width().max(2) as f64,
    };
    size * text.graphemes(true).map(share).sum::<f64>()
}

/// Pixels to the right and down.
pub type Point = (f64, f64);

/// The top centre of a box.
#[derive(Clone, Copy, Default)]
pub struct Spot {
    pub x: f64,
    pub y: f64,
    /// Whether it hangs in a column with its siblings, under their parent.
    is_stacked: bool,
}

pub struct Geometry<'a> {
    tree: &'a Layout,
    pub spots: Vec<Spot>,
    pub box_width: f64,
    pub box_height: f64,
    pub has_labels: bool,
    pub width: f64,
}

impl<'a> Geometry<'a> {
    /// For `tree` or any number of its first nodes, with boxes that hold any of `names`.
    pub fn new<'n>(tree: &'a Layout, names: impl Iterator<Item = &'n Name> + Clone) -> Self {
        let width_of =
            |name: &Name| text_width(&name.key, KEY_SIZE).max(text_width(&name.label, LABEL_SIZE));
        let has_labels = names.clone().any(|name| !name.label.is_empty());
        let mut own = Self {
            tree,
            spots: vec![Spot::default(); tree.nodes.len()],
            box_width: (names.map(width_of).fold(20.0, f64::max) + 10.0).ceil(),
            box_height: BOX_HEIGHT + if has_labels { LABEL_LINE } else { 0.0 },
            has_labels,
            width: 0.0,
        };
        if !tree.nodes.is_empty() {
            own.width = own.place(0, 0.0, false);
        }
        let is_bushy =
            tree.nodes.first().is_some_and(|root| root.children.len() >= SMALLEST_STACKED_FAMILY);
        if is_bushy && own.width > MOST_COLUMNS * own.column() {
            own.width = own.place(0, 0.0, true);
        }
        own.width = own.width.max(own.column());
        own
    }

    /// The height of the tree's first `len` nodes.
    pub fn height_of(&self, len: usize) -> f64 {
        self.spots[..len].iter().map(|spot| spot.y).fold(0.0, f64::max) + self.box_height
    }

    pub fn is_stacked(&self) -> bool {
        self.spots.iter().any(|spot| spot.is_stacked)
    }

    fn column(&self) -> f64 {
        self.box_width + COLUMN_GAP
    }

    /// Gives each leaf under `index`, or each stack, its own column from `left` on. Returns where they end.
    fn place(&mut self, index: usize, left: f64, may_stack: bool) -> f64 {
        let (nodes, column) = (&self.tree.nodes, self.column());
        let (children, is_leaf) =
            (&nodes[index].children, |node: usize| nodes[node].children.is_empty());
        let y = nodes[index].depth as f64 * (self.box_height + LEVEL_GAP);
        if may_stack && index > 0 && children.iter().all(|&child| is_leaf(child)) {
            let x = left + column / 2.0;
            self.spots[index] = Spot { x, y, is_stacked: false };
            for (&child, place) in children.iter().zip(1..) {
                let y = y + LEVEL_GAP / 2.0 + f64::from(place) * (self.box_height + STACK_GAP);
                self.spots[child] = Spot { x, y, is_stacked: true };
            }
            return left + column;
        }
        let right = children.iter().fold(left, |left, &child| self.place(child, left, may_stack));
        let x = |child: usize| self.spots[child].x;
        let (x, right) = match children[..] {
            [] => (left + column / 2.0, left + column),
            [only] if !is_leaf(only) => (x(only), right),
            // A lone leaf is a left child, and should look like one.
            [only] => (x(only) + column / 2.0, right + column / 2.0),
            [first, .., last] => (x(first).midpoint(x(last)), right),
        };
        self.spots[index] = Spot { x, y, is_stacked: false };
        right
    }

    /// The corners of the line from a node's parent to it. In a stack it runs down the left side.
    pub fn edge(&self, index: usize) -> Option<Vec<Point>> {
        let (from, to) = (self.spots[self.tree.nodes[index].parent?], self.spots[index]);
        let (side, middle) = (to.x - self.box_width / 2.0, self.box_height / 2.0);
        let (top, bottom) = (from.y + middle, to.y + middle);
        Some(match to.is_stacked {
            true => vec![(side, top), (side - 4.0, top), (side - 4.0, bottom), (side, bottom)],
            false => vec![(from.x, from.y + self.box_height), (to.x, to.y)],
        })
    }
}
