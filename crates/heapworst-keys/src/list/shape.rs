//! Whether the rows of a whole file are one list, or may be a table, or a count and its keys.

use heapworst_messages::{Message, Result, choose, ensure, message, on, set};

use crate::collector::Collector;

/// The most numbers on a line that announces the sizes of what follows.
const MOST_SIZES: usize = 3;

/// One run of a merge, in a file that holds several.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Run {
    /// The line on which it begins, from 1.
    pub line: u64,
    /// How many keys it has.
    pub len: usize,
}

#[derive(Default)]
pub struct Shape {
    /// All the rows, if they are runs.
    pub runs: Vec<Run>,
    /// The first value, if it is a bare whole number.
    pub opening: Option<usize>,
    pub semicolons: usize,
    rows: usize,
    first: Run,
    second: Run,
    last: Run,
    widest: usize,
    /// The rows that end in a separator, and the cells of the first, with any empty one at its end.
    continued: usize,
    cells: usize,
    is_ragged: bool,
    /// Whether they fail to be the levels of a binary tree, with 1, 2, 4 and more keys.
    is_no_tree: bool,
    /// The first inner row that holds one key, as no row of a wrapped list does.
    lone: Option<u64>,
}

impl Shape {
    #[inline]
    pub fn add(&mut self, row: Run, is_continued: bool) {
        let cells = row.len + usize::from(is_continued);
        match self.rows {
            0 => (self.first, self.cells) = (row, cells),
            1 => self.second = row,
            _ => self.lone = self.lone.or((self.last.len == 1).then_some(self.last.line)),
        }
        let is_a_level =
            || self.last.len == 1 << (self.rows - 1).min(30) && row.len <= 2 * self.last.len;
        self.is_no_tree |= self.rows > 0 && !is_a_level();
        self.is_ragged |= cells != self.cells;
        self.continued += usize::from(is_continued && self.continued == self.rows);
        (self.rows, self.last, self.widest) = (self.rows + 1, row, self.widest.max(row.len));
    }

    pub fn judge_brackets(&self) -> Result<()> {
        ensure!((self.semicolons, self.rows, self.widest) != (1, 1, 2), at self.first.line,
            "two values around a semicolon may be two keys, or a key and how often it comes",
            on("list") => "for two keys", "write each key out");
        if self.rows > 1 && self.widest > 1 { Err(self.table().into()) } else { Ok(()) }
    }

    pub fn judge_lines(&self, has_header: bool, keys: &mut Collector) -> Result<()> {
        let Self { first, second, rows, .. } = *self;
        let is_start_open = keys.options.skip.is_none();
        let count = self.opening.filter(|_| first.len == 1 && is_start_open);
        let is_counted = count.is_some_and(|count| count.checked_add(1) == Some(keys.len()));
        if self.continued + 1 >= rows {
            return Ok(());
        }
        if self.widest == 1 {
            keys.may_be_counted = (is_counted && !has_header).then_some(first.line);
            return Ok(());
        }
        if is_start_open && first.len < second.len && first.len <= MOST_SIZES {
            let may_be_a_tree = !self.is_no_tree && rows > 2;
            if is_counted && !may_be_a_tree {
                keys.drop_the_count(first.line);
                return Ok(());
            }
            let announces = is_counted || [Some(rows - 1), Some(second.len)].contains(&count);
            let skip = || set("skip", first.len);
            ensure!(may_be_a_tree && !announces, at first.line,
                "this may be a count line, though it is not simply the number of the keys",
                skip().and(on("list")) => "for all the values after it",
                skip().and(choose("column", "N")) => "for a column of those",
                on("list") => "for every value", "keep only the lines of the keys");
            return Ok(());
        }
        let lone = self.lone.map(|line| {
            message!(at line, "this line holds one key, but others hold several",
            on("list") => "if each value is a key", "write each key without spaces")
        });
        if self.is_ragged { lone } else { Some(self.table()) }
            .map_or(Ok(()), |doubt| Err(doubt.into()))
    }

    fn table(&self) -> Message {
        let Run { line, len } = self.first;
        let may_be_indices = self.rows == 2 && self.opening.is_some_and(|first| first < 2);
        message!(at line, "these rows may be a table of {len} columns, or one list",
            choose("column", "N") => "for one column", on("list") => "for every value")
        .or_any(may_be_indices.then(|| set("skip", len).adding("if the first row holds indices")))
    }
}
