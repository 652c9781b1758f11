//! A tree in box-drawing characters.

use unicode_width::UnicodeWidthStr;

use super::Tree;

/// The widest that a tree is drawn from the top down. A wider one lies on its side.
const COLUMNS: usize = 100;

pub fn tree_text(tree: &Tree) -> String {
    if tree.nodes.is_empty() {
        return "(no keys)\n".into();
    }
    let labels = tree.nodes.iter().map(|node| {
        let label = format!("{}{}", if node.is_violation { "!" } else { "" }, node.label);
        if node.is_on_path { format!("[{label}]") } else { label }
    });
    let mut drawing = Drawing { tree, labels: labels.collect(), starts: vec![0; tree.nodes.len()] };
    let mut text = String::new();
    if drawing.place(0, 0) <= COLUMNS {
        drawing.upright(&mut text);
    } else {
        drawing.sideways(0, "", "", &mut text);
    }
    text.extend(tree.legend("[ ]", "!").into_iter().map(|line| line + "\n"));
    text
}

struct Drawing<'a> {
    tree: &'a Tree,
    labels: Vec<String>,
    starts: Vec<usize>,
}

impl Drawing<'_> {
    /// Gives each label its own columns, in order from `left` on. Returns the next free column.
    fn place(&mut self, index: usize, left: usize) -> usize {
        let children = &self.tree.nodes[index].children;
        self.starts[index] = children.first().map_or(left, |&child| self.place(child, left));
        let right = self.starts[index] + self.labels[index].width() + 1;
        children.get(1).map_or(right, |&child| self.place(child, right))
    }

    fn upright(&self, text: &mut String) {
        let middle = |index: usize| self.starts[index] + self.labels[index].width() / 2;
        let mut column = 0;
        for (index, node) in self.tree.nodes.iter().enumerate() {
            let (start, label) = (self.starts[index], &self.labels[index]);
            let first = node.children.first().map_or(start, |&left| middle(left));
            *text += &" ".repeat(first - column);
            if first < start {
                *text += &format!("┌{}", "─".repeat(start - first - 1));
            }
            *text += label;
            column = start + label.width();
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
        *text += &format!("{own}{}\n", self.labels[index]);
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
