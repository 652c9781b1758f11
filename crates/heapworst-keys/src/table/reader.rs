//! Reading one column of a table, without the rows that are totals or comments.

use heapworst_messages::{Result, ensure, refuse, set};

use super::rows::{Row, Rows};
use crate::collector::Collector;
use crate::decode::{BAD_BYTES, Text, ensure_unicode, quote};
use crate::number::is_number;
use crate::options::DoubtfulRows;
use crate::token::{is_among, is_heading};
use crate::wrappers::is_comment;

const SUMMARIES: &str = "total totals subtotal totale totaal totalt sum summe summa suma soma somme gesamt \
    gesamtergebnis razem итого всего 合計 合计 总计 mean average avg median std stdev mittelwert durchschnitt moyenne";

pub struct Table {
    pub delimiter: u8,
    pub width: usize,
    /// The keys' column, from 0.
    pub index: usize,
    /// That of their labels.
    pub label: Option<usize>,
    /// The last line before the keys.
    pub header_line: u64,
    /// Whether `#word` starts an ordinary row.
    pub has_hashtags: bool,
}

struct Reader<'a, 'b> {
    table: &'a Table,
    keys: &'a mut Collector<'b>,
    /// About the sum of all the keys so far, and of those since the last row that was left out.
    sums: [f64; 2],
    /// The least key so far, and the greatest.
    ends: [f64; 2],
    has_row_names: bool,
}

pub fn read(text: &mut Text, table: &Table, keys: &mut Collector) -> Result<()> {
    let (gap, mut last) = (text.gap.clone(), None::<Row>);
    let mut rows = Rows::new(text, table.delimiter);
    let mut reader =
        Reader { table, keys, sums: [0.0; 2], ends: [f64::NAN; 2], has_row_names: false };
    while let Some(row) = rows.next()? {
        let is_above = table.header_line == 0 && last.is_none() && row.is_comment(table.width);
        if row.line > table.header_line && !is_above && !reader.is_only_a_comment(&row) {
            gap.saw_key();
            // The last row waits, since it is the likeliest total.
            last.replace(row).map_or(Ok(()), |earlier| reader.take(&earlier, false))?;
        }
    }
    let Some(last) = last else { return Ok(()) };
    ensure!(!last.is_unclosed, at last.line + 1 - last.breaks, "a quotation mark is never closed", "close it");
    reader.take(&last, true)
}

impl Reader<'_, '_> {
    fn is_only_a_comment(&self, row: &Row) -> bool {
        let Table { delimiter, width, index, .. } = *self.table;
        let has_a_key = self.keys.are_words() || is_number(row.cell(index));
        let is_a_row =
            width > 1 && row.cells.len() == width && !(delimiter == b' ' && row.cell(0).len() < 2);
        is_comment(row.cell(0)) && !(is_a_row && has_a_key)
    }

    fn take(&mut self, row: &Row, is_last: bool) -> Result<()> {
        if self.keys.skip > 0 {
            return self.keys.push("");
        }
        let value = self.keys.marks.approximate(row.cell(self.table.index));
        let value = value.filter(|_| !self.keys.are_words());
        let Some((what, is_certain)) = self.what_else(row, value, is_last) else {
            return self.push(row, value).map_err(|error| error.at(row.line));
        };
        let (text, option) = (row.cells.join(" "), |value| set("doubtful-rows", value));
        match self.keys.options.doubtful_rows.filter(|_| !is_certain) {
            Some(DoubtfulRows::Keep) => {
                return self.push(row, value).map_err(|error| error.at(row.line));
            }
            None if !is_certain => {
                ensure_unicode(row.cell(0)).map_err(|error| error.at(row.line))?;
                let text = quote(&text);
                refuse!(at row.line, "the row {text} may be {what}",
                    option("drop") => "if it is", option("keep") => "if it holds a key");
            }
            _ => self.keys.leave_out(row.line, &text, what),
        }
        self.sums[1] = 0.0;
        Ok(())
    }

    /// What the row may be if it holds no key, and whether that is certain. It is only for a row that is called a
    /// total, and is exactly that.
    fn what_else(
        &self,
        row: &Row,
        value: Option<f64>,
        is_last: bool,
    ) -> Option<(&'static str, bool)> {
        let (first, &Table { width, has_hashtags, .. }) = (row.cell(0), self.table);
        if is_comment(first) && (!has_hashtags || row.is_comment(width)) {
            return Some(("a comment", false));
        }
        let name = row
            .cells
            .iter()
            .find(|cell| width > 1 && !cell.is_empty() && !is_number(cell))
            .map_or("", |own| own);
        let words = || name.split([' ', ':', '*', '(', ')']).filter(|word| !word.is_empty());
        let is_hinted = words().any(|word| is_among(word, SUMMARIES) || is_among(word, "all"));
        let is_called_so =
            is_hinted && words().all(|own| is_among(own, SUMMARIES) || is_among(own, "grand"));
        // It may be called so in a language or an encoding that we do not know.
        let is_new =
            is_last && (is_heading(first) != self.has_row_names || first.starts_with(BAD_BYTES));
        let ([all, _], count) = (self.sums, self.keys.len() as f64);
        let is_near = |target: f64, share: f64| {
            value.is_some_and(|own| count > 1.0 && (own - target).abs() <= share * target.abs())
        };
        let is_a_sum = self.sums.iter().any(|&sum| is_near(sum, 1e-12));
        if is_a_sum && (is_called_so || (is_last && (is_hinted || (is_new && !self.has_row_names))))
        {
            return Some(("the sum of the rows above", true));
        }
        let is_close = (is_last && (is_hinted || is_new) && is_near(all, 0.01))
            || (is_hinted && (is_a_sum || (is_last && is_near(all / count, 0.02))));
        // Max may be a person, so such a row must also have the value that its name says.
        let mut figures = ["min minimum", "max maximum", "count"].into_iter().zip([
            self.ends[0],
            self.ends[1],
            count,
        ]);
        let is_a_figure = figures.any(|(names, own)| is_among(name, names) && is_near(own, 0.0));
        (is_called_so || is_close || is_a_figure).then_some(("a summary of the others", false))
    }

    fn push(&mut self, row: &Row, value: Option<f64>) -> Result<()> {
        let Table { delimiter, width, index, label, .. } = *self.table;
        let (cell, label) = (row.cell(index), label.map_or("", |label| row.cell(label)));
        let is_aligned = row.cells.iter().skip(width).all(String::is_empty)
            && (delimiter != b' ' || row.cells.len() == width);
        ensure!(is_aligned, "this row does not have {width} cells", "quote any with a delimiter");
        ensure!(!cell.is_empty(), "the key's cell is empty", "fill it", "remove the row");
        ensure!(!cell.contains('\n'), "the key spans several lines", "check its quotation marks");
        self.sums = self.sums.map(|sum| sum + value.unwrap_or(0.0));
        self.ends = value.map_or(self.ends, |own| [own.min(self.ends[0]), own.max(self.ends[1])]);
        self.has_row_names = self.has_row_names || is_heading(row.cell(0));
        self.keys.line = row.line;
        self.keys.push_cell(cell)?;
        self.keys.describe(label, Some(row.line - row.breaks..=row.line))
    }
}
