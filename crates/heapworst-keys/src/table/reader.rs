//! Reading one column of a table, without the rows that are totals or comments.

use heapworst_messages::{ensure, message, set};

use super::rows::{Row, Rows};
use crate::collector::Collector;
use crate::decode::{BAD_BYTES, Text, quote};
use crate::error::Result;
use crate::number::is_number;
use crate::options::DoubtfulRows;
use crate::token::{is_among, is_heading};
use crate::wrappers::is_comment;

const SUMMARIES: &str = "total totals subtotal totale totaal totalt sum summe summa suma soma somme gesamt \
    gesamtergebnis razem итого всего 合計 合计 总计 mean average avg median mittelwert durchschnitt moyenne";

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
    has_row_names: bool,
}

pub fn read(text: &mut Text, table: &Table, keys: &mut Collector) -> Result<()> {
    let (gap, mut last) = (text.gap.clone(), None::<Row>);
    let (mut rows, mut reader) = (
        Rows::new(text, table.delimiter),
        Reader { table, keys, sums: [0.0; 2], has_row_names: false },
    );
    while let Some(row) = rows.next()? {
        let is_above = table.header_line == 0 && last.is_none() && row.is_comment(table.width);
        if row.line > table.header_line && !is_above && !reader.is_only_a_comment(&row) {
            gap.saw_key();
            // The last row waits, since it is the likeliest total.
            last.replace(row).map_or(Ok(()), |earlier| reader.take(&earlier, false))?;
        }
    }
    last.map_or(Ok(()), |last| reader.take(&last, true))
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
        self.keys.line = row.line;
        let value =
            self.keys.approximate(row.cell(self.table.index)).filter(|_| !self.keys.are_words());
        if self.keys.skip > 0 {
            return self.keys.push("");
        }
        if self.is_left_out(row, value, is_last)? {
            self.sums[1] = 0.0;
            return Ok(());
        }
        self.sums = self.sums.map(|sum| sum + value.unwrap_or(0.0));
        self.has_row_names = self.has_row_names || is_heading(row.cell(0));
        self.push(row).map_err(|error| error.at(row.line))
    }

    /// A row that is called a total, and is exactly that, has one reading. Any other that may be no key needs
    /// the user's word.
    fn is_left_out(&mut self, row: &Row, value: Option<f64>, is_last: bool) -> Result<bool> {
        let first = row.cell(0);
        let name = row
            .cells
            .iter()
            .find(|cell| is_heading(cell) && self.table.width > 1)
            .map_or("", String::as_str);
        let words = name.split([' ', ':', '*', '(', ')']).filter(|word| !word.is_empty());
        let is_hinted =
            words.clone().any(|word| is_among(word, SUMMARIES) || word.eq_ignore_ascii_case("all"));
        let is_called_so = is_hinted
            && !name.eq_ignore_ascii_case("all")
            && words
                .clone()
                .all(|word| is_among(word, SUMMARIES) || is_among(word, "grand sub overall"));
        // It may be called so in a language or an encoding that we do not know.
        let stands_out =
            is_last && (is_heading(first) != self.has_row_names || first.starts_with(BAD_BYTES));
        let count = self.keys.len() as f64;
        let is_near = |target: f64, share: f64| {
            value.is_some_and(|own| count > 1.0 && (own - target).abs() <= share * target.abs())
        };
        let is_a_sum = self.sums.iter().any(|&sum| is_near(sum, 1e-12));
        if is_a_sum
            && (is_called_so || (is_last && is_hinted) || (stands_out && !self.has_row_names))
        {
            self.keys.leave_out(row.line, name, "the sum of the rows above");
            return Ok(true);
        }
        let is_rounded =
            is_last && (is_near(self.sums[0], 0.01) || is_near(self.sums[0] / count, 0.02));
        let what = match is_comment(first)
            && (!self.table.has_hashtags || row.is_comment(self.table.width))
        {
            true => "a comment",
            false if is_called_so || ((is_hinted || stands_out) && (is_a_sum || is_rounded)) => {
                "a summary of the others"
            }
            false => return Ok(false),
        };
        let text = row.cells.join(" ");
        match self.keys.options.doubtful_rows {
            Some(DoubtfulRows::Keep) => return Ok(false),
            Some(DoubtfulRows::Drop) => self.keys.leave_out(row.line, &text, what),
            None => {
                let (text, option) = (quote(&text), |value| set("doubtful-rows", value));
                let doubt =
                    message!("the row {text} may be {what}", option("drop").adding("if it is"));
                let doubt = doubt.or(option("keep").adding("if it holds a key"));
                let unreadable = first.contains(BAD_BYTES).then(|| "save it as UTF-8".into());
                return Err(doubt.or_any(unreadable).at(row.line).into());
            }
        }
        Ok(true)
    }

    fn push(&mut self, row: &Row) -> Result<()> {
        let Table { delimiter, width, index, label, .. } = *self.table;
        let is_aligned = row.cells.iter().skip(width).all(String::is_empty)
            && (delimiter != b' ' || row.cells.len() == width);
        ensure!(
            is_aligned,
            "this row does not have {width} cells",
            "put quotation marks around any that hold a delimiter"
        );
        let cell = row.cell(index);
        ensure!(!cell.is_empty(), "the key's cell is empty", "fill it", "remove the row");
        let is_cut = cell.contains('\n') || row.is_unclosed;
        ensure!(!is_cut, "a quoted cell spans several lines", "close its quotation marks");
        self.keys.push_cell(cell)?;
        self.keys.describe(
            label.map_or("", |label| row.cell(label)),
            Some(row.line - row.breaks..=row.line),
        )
    }
}
