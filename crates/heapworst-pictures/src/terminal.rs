//! A tree in box-drawing characters.

use unicode_width::UnicodeWidthStr;

use crate::layout::Layout;

/// The widest that a tree is drawn from the top down. A wider one lies on its side.
const COLUMNS: usize = 100;

pub fn tree_text(tree: &Layout) -> String {
    if tree.nodes.is_empty() {
        return "(no keys)\n".into();
    }
    let names = tree.nodes.iter().map(|node| {
        let name = format!("{}{}", if node.is_violation { "!" } else { "" }, node.name.text());
        if node.is_marked { format!("[{name}]") } else { name }
    });
    let mut drawing = Drawing { tree, names: names.collect(), starts: vec![0; tree.nodes.len()] };
    let mut text = String::new();
    if tree.is_binary() && drawing.place(0, 0) <= COLUMNS {
        drawing.upright(&mut text);
    } else if !tree.is_binary() && drawing.place_centred(0, 0) <= COLUMNS {
        drawing.with_rakes(&mut text);
    } else {
        drawing.sideways(0, "", "", &mut text);
    }
    text
}

struct Drawing<'a> {
    tree: &'a Layout,
    /// What each node shows, with its marks, and the column at which that starts.
    names: Vec<String>,
    starts: Vec<usize>,
}

impl Drawing<'_> {
    /// Gives each name its own columns, in order from `left` on. Returns the next free column.
    fn place(&mut self, index: usize, left: usize) -> usize {
        let children = &self.tree.nodes[index].children;
        self.starts[index] = children.first().map_or(left, |&child| self.place(child, left));
        let right = self.starts[index] + self.names[index].width() + 1;
        children.get(1).map_or(right, |&child| self.place(child, right))
    }

    fn middle(&self, index: usize) -> usize {
        self.starts[index] + self.names[index].width() / 2
    }

    /// Centres each name over its children's. Returns the next free column.
    fn place_centred(&mut self, index: usize, left: usize) -> usize {
        let (children, width) = (&self.tree.nodes[index].children, self.names[index].width());
        // A first child starts far enough in for its parent's name to fit above it.
        let indent = children
            .first()
            .map_or(0, |&first| (width / 2).saturating_sub(self.names[first].width() / 2));
        let right =
            children.iter().fold(left + indent, |left, &child| self.place_centred(child, left));
        let ends = children.first().zip(children.last());
        self.starts[index] = ends.map_or(left, |(&first, &last)| {
            self.middle(first).midpoint(self.middle(last)) - width / 2
        });
        right.max(self.starts[index] + width + 1) + usize::from(ends.is_some())
    }

    /// Under each level, a row of rakes such as `┌─┴─┐` joins the nodes to their children.
    fn with_rakes(&self, text: &mut String) {
        let mut first = 0;
        for level in self.tree.nodes.chunk_by(|a, b| a.depth == b.depth) {
            let (mut names, mut rakes) = (String::new(), String::new());
            for (node, index) in level.iter().zip(first..) {
                names += &(" ".repeat(self.starts[index].saturating_sub(names.width()))
                    + &self.names[index]);
                let teeth = Vec::from_iter(node.children.iter().map(|&child| self.middle(child)));
                let Some((&left, &right)) = teeth.first().zip(teeth.last()) else { continue };
                rakes += &" ".repeat(left - rakes.chars().count());
                rakes.extend((left..=right).map(|at| {
                    match (at == self.middle(index), teeth.contains(&at)) {
                        _ if left == right => '│',
                        _ if at == left => '┌',
                        _ if at == right => '┐',
                        (true, true) => '┼',
                        (true, false) => '┴',
                        (false, true) => '┬',
                        (false, false) => '─',
                    }
                }));
            }
            text.extend(
                [names, rakes].into_iter().filter(|row| !row.is_empty()).map(|row| row + "\n"),
            );
            first += level.len();
        }
    }

    fn upright(&self, text: &mut String) {
        let middle = |index: usize| self.middle(index);
        let mut column = 0;
        for (index, node) in self.tree.nodes.iter().enumerate() {
            let (start, name) = (self.starts[index], &self.names[index]);
            let first = node.children.first().map_or(start, |&left| middle(left));
            *text += &" ".repeat(first - column);
            if first < start {
                *text += &format!("┌{}", "─".repeat(start - first - 1));
            }
            *text += name;
            column = start + name.width();
            if let Some(&right) = node.children.get(1) {
                *text += &format!("{}┐", "─".repeat(middle(right) - column));
                column = middle(right) + 1;
            }
            if self.tree.nodes.get(index + 1).is_none_or(|next| next.depth > node.depth) {
                text.push('\n');
                column = 0;
            }
        }
    }

    fn sideways(&self, index: usize, own: &str, below: &str, text: &mut String) {
        *text += &format!("{own}{}\n", self.names[index]);
        let children = &self.tree.nodes[index].children;
        for child in children {
            let (branch, stem) = if Some(child) == children.last() {
                ("└─ ", "   ")
            } else {
                ("├─ ", "│  ")
            };
            self.sideways(*child, &format!("{below}{branch}"), &format!("{below}{stem}"), text);
        }
    }
}
