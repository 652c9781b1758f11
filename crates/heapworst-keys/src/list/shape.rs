//! Whether the rows of a whole file are one list, or may be a table, or a count and its keys.

use heapworst_messages::{Message, Remedy, choose, ensure, message, on, set};

use super::reader::{Row, Seen};
use crate::collector::Collector;
use crate::error::Result;

/// The most numbers on a line that announces the sizes of what follows.
const MOST_SIZES: usize = 3;

#[derive(Default)]
pub struct Shape {
    pub seen: Seen,
    pub rows: usize,
    pub first: Row,
    pub second: Row,
    pub last: Row,
    pub widest: usize,
    /// Whether the rows after the first differ in their cells.
    pub is_ragged: bool,
    /// Whether a row that is not the last ends without a separator.
    pub is_broken: bool,
    /// Whether they fail to be the levels of a binary tree, with 1, 2, 4 and more keys.
    pub is_no_tree: bool,
    /// The first inner row that holds one key, as no row of a wrapped list does.
    pub lone: Option<u64>,
}

impl Shape {
    #[inline]
    pub fn add(&mut self, row: Row) {
        match self.rows {
            0 => self.first = row,
            1 => self.second = row,
            _ => {
                self.is_ragged |= row.cells() != self.second.cells();
                self.lone = self.lone.or((self.last.len == 1).then_some(self.last.line));
            }
        }
        if self.rows > 0 {
            self.is_broken |= !self.last.is_continued;
            self.is_no_tree |=
                self.last.len != 1 << (self.rows - 1).min(30) || row.len > 2 * self.last.len;
        }
        (self.rows, self.last, self.widest) = (self.rows + 1, row, self.widest.max(row.len));
    }

    pub fn judge_brackets(&self) -> Result<()> {
        let is_repeat = self.seen.semicolons == 1 && (self.rows, self.widest) == (1, 2);
        ensure!(
            !is_repeat,
            "two values around a semicolon may be two keys, or a key and how often it comes",
            on("list").adding("for two keys"),
            "write each key out"
        );
        if self.rows > 1 && self.widest > 1 { Err(self.table().into()) } else { Ok(()) }
    }

    pub fn judge_lines(&self, has_header: bool, keys: &mut Collector) -> Result<()> {
        let Self { first, second, .. } = *self;
        let is_start_open = keys.options.skip.is_none();
        let count = self.seen.first.filter(|_| first.len == 1);
        let is_counted =
            is_start_open && count.is_some_and(|count| count.checked_add(1) == Some(keys.len()));
        if self.rows < 2 || !self.is_broken {
            return Ok(());
        }
        if self.widest == 1 {
            if is_counted && !has_header && !may_be_generated(keys) {
                let count = keys.len() - 1;
                let [skip, keep] = [
                    set("skip", 1).adding("if it is a count"),
                    set("skip", 0).adding("if it is a key"),
                ];
                return Err(message!("{count} is the number of keys after it", skip, keep)
                    .at(first.line)
                    .into());
            }
            return Ok(());
        }
        if is_start_open && first.len < second.len && first.len <= MOST_SIZES {
            let may_be_a_tree = !self.is_no_tree && self.rows > 2;
            if is_counted && !may_be_a_tree {
                keys.leave_out(first.line, &(keys.len() - 1).to_string(), "the number of keys");
                keys.drop_the_count();
                return Ok(());
            }
            let announces =
                is_counted || count.is_some_and(|own| own == self.rows - 1 || own == second.len);
            return if may_be_a_tree && !announces { Ok(()) } else { Err(self.sizes().into()) };
        }
        if !self.is_ragged && first.cells() == second.cells() {
            return Err(self.table().into());
        }
        let Some(line) = self.lone else { return Ok(()) };
        let (list, grouped) =
            (on("list").adding("if each value is a key"), "write each key without spaces");
        Err(message!("this line holds one key, but others hold several", list, grouped)
            .at(line)
            .into())
    }

    fn table(&self) -> Message {
        let width = self.first.len;
        let may_be_indices = self.rows == 2 && self.seen.first.is_some_and(|first| first < 2);
        let indices =
            may_be_indices.then(|| set("skip", width).adding("if the first row holds indices"));
        let doubt =
            message!("these rows may be a table of {width} columns, or one list").or_any(indices);
        doubt.or_any(columns(width)).or(on("list").adding("for all the values")).at(self.first.line)
    }

    fn sizes(&self) -> Message {
        let skip = || set("skip", self.first.len);
        let is_a_table = self.rows > 2 && !self.is_ragged;
        let columns = columns(self.second.len).into_iter().filter(|_| is_a_table);
        message!("this may be a count line, but it does not simply count the keys after it")
            .or(skip().and(on("list")).adding("for all that follows it"))
            .or_any(columns.map(|column| skip().and(column.clone()).adding(column.purpose)))
            .or(on("list").adding("for all the values"))
            .or("keep only the lines of the keys")
            .at(self.first.line)
    }
}

fn columns(width: usize) -> Vec<Remedy> {
    match width {
        2 => vec![
            set("column", 1).adding("for the first column"),
            set("column", 2).adding("for the second"),
        ],
        _ => vec![choose("column", "N").adding("for one column")],
    }
}

/// Whether `generate` may have written this column: as N keys from 1 to N, or as one run of a merge.
fn may_be_generated(keys: &Collector) -> bool {
    keys.integers().is_some_and(|all| {
        let is_in_order = all.is_sorted() || all.iter().rev().is_sorted();
        all.iter().all(|key| (1..=all.len() as i64).contains(key))
            || (keys.options.is_a_run && is_in_order)
    })
}
