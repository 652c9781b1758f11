//! A tree in box-drawing characters.

use unicode_width::UnicodeWidthStr;

/// The widest that a tree is drawn from the top down. A wider one lies on its side.
const COLUMNS: usize = 100;

/// Draws the complete binary tree whose labels, level by level, are `labels`.
pub fn tree_text(labels: &[String]) -> String {
    let mut starts = vec![0; labels.len()];
    if place(labels, 0, 0, &mut starts) <= COLUMNS {
        return upright(labels, &starts);
    }
    let mut text = String::new();
    sideways(labels, 0, "", "", &mut text);
    text
}

/// Gives each label its own columns, in order from `left` on. Returns the next free column.
fn place(labels: &[String], slot: usize, left: usize, starts: &mut [usize]) -> usize {
    let Some(label) = labels.get(slot) else { return left };
    starts[slot] = place(labels, 2 * slot + 1, left, starts);
    place(labels, 2 * slot + 2, starts[slot] + label.width() + 1, starts)
}

fn upright(labels: &[String], starts: &[usize]) -> String {
    let middle = |slot: usize| starts[slot] + labels[slot].width() / 2;
    let (mut text, mut column) = (String::new(), 0);
    for (slot, label) in labels.iter().enumerate() {
        let (left, right) = (2 * slot + 1, 2 * slot + 2);
        let mut piece = label.clone();
        let mut first = starts[slot];
        if left < labels.len() {
            first = middle(left);
            piece = format!("┌{}{piece}", "─".repeat(starts[slot] - first - 1));
        }
        if right < labels.len() {
            piece += &format!("{}┐", "─".repeat(middle(right) - starts[slot] - label.width()));
        }
        text += &(" ".repeat(first - column) + &piece);
        column = first + piece.width();
        if (slot + 2).is_power_of_two() || slot + 1 == labels.len() {
            text.push('\n');
            column = 0;
        }
    }
    text
}

fn sideways(labels: &[String], slot: usize, own: &str, below: &str, text: &mut String) {
    let Some(label) = labels.get(slot) else { return };
    *text += &format!("{own}{label}\n");
    for child in [2 * slot + 1, 2 * slot + 2] {
        let is_last = child % 2 == 0 || child + 1 == labels.len();
        let (branch, stem) = if is_last { ("└─ ", "   ") } else { ("├─ ", "│  ") };
        sideways(labels, child, &format!("{below}{branch}"), &format!("{below}{stem}"), text);
    }
}
