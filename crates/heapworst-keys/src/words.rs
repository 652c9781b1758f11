//! Words, which are a line each unless brackets, quotation marks, a single row or an option say otherwise.

use heapworst_messages::{Result, ensure, message, on};
use itertools::Itertools;

use crate::collector::{Collector, Kind};
use crate::decode::Text;
use crate::lexer::{closer_of, closing_quote};
use crate::list;
use crate::table::Rows;
use crate::wrappers::Head;

/// `start` is where a bracket or the list's name has shown the words to begin.
pub fn read(text: &mut Text, head: Head, start: Option<usize>, keys: &mut Collector) -> Result<()> {
    let is_own = |line: &&str| !line.is_empty() && !line.starts_with("# ");
    let own = head.text[start.unwrap_or(0)..].lines().map(str::trim).filter(is_own).collect_vec();
    let Some(&first) = own.first() else { return read_lines(text, false, keys) };
    let offset = |line: &str| line.as_ptr().addr() - head.text.as_ptr().addr();
    let is_bracketed = start.is_some() && first.starts_with(|c| closer_of(c).is_some());
    let is_asked = head.options.list || keys.kind == Kind::Letters || head.wrappers.is_r_vector;
    if is_bracketed || is_asked || is_a_quoted_list(&own) {
        return list::read(text, head, Some(offset(first)), keys);
    }
    let split = |row| {
        let unquoted = String::from_iter(str::split(row, '"').step_by(2));
        let delimiter =
            ['\t', ';', ',', '，', '、', '；', ' '].into_iter().find(|&c| unquoted.contains(c));
        Some((row, delimiter?))
    };
    let row = match own[..] {
        _ if !head.is_complete && head.text.trim().contains('\n') => None,
        [only] => split(only),
        [count, row] if head.options.skip != Some(0) => {
            split(row).filter(|&(row, delimiter)| count.parse() == Ok(row.split(delimiter).count()))
        }
        _ => None,
    };
    let Some((row, delimiter)) = row else {
        let whole_lines = &own[..own.len() - usize::from(!head.is_complete)];
        return read_lines(text, is_a_column_of_csv(whole_lines), keys);
    };
    if own.len() == 2 {
        keys.leave_out(head.line_of(offset(first)), first, "the number of keys");
        keys.skip = keys.skip.saturating_sub(1);
    }
    list::skip_an_unused_slot(head, offset(row), keys);
    text.consume(offset(row));
    read_row(text, delimiter, keys).map_err(|error| error.at(head.line_of(offset(row))))
}

fn is_a_quoted_list(lines: &[&str]) -> bool {
    let quotes = lines[0].chars().next().and_then(|open| Some((open, closing_quote(open)?)));
    quotes.is_some_and(|(open, close)| {
        let between = [", ", ",", " ", "，", "、"].map(|gap| format!("{close}{gap}{open}"));
        // That one is CSV, which has its own escapes.
        let lists = between.iter().any(|gap| gap != "\",\"" && lines[0].contains(gap));
        let goes_on = lines[0].ends_with(&format!("{close},"));
        (lists && lines.len() == 1) || (goes_on && lines.iter().all(|line| line.starts_with(open)))
    })
}

/// One column of CSV quotes every cell that holds a comma or a quotation mark.
fn is_a_column_of_csv(lines: &[&str]) -> bool {
    let inside = |line: &&str| {
        let inside = line.strip_prefix('"')?.strip_suffix('"')?;
        (!inside.replace("\"\"", "").contains('"')).then(|| inside.contains([',', '"']))
    };
    let quoted = lines.iter().filter_map(inside).collect_vec();
    (2 * quoted.len() > lines.len() || quoted.contains(&true))
        && lines.iter().all(|line| inside(line).is_some() || !line.contains([',', '"']))
}

fn read_row(text: &mut Text, delimiter: char, keys: &mut Collector) -> Result<()> {
    if !delimiter.is_ascii() {
        text.rewrite_lines(Box::new(move |_, line| {
            line.trim_end_matches('。').replace(delimiter, "\x1f")
        }))?;
    }
    let is_prose = text.rest().contains(", and ");
    let mut rows = Rows::new(text, if delimiter.is_ascii() { delimiter as u8 } else { 0x1f });
    let mut cells = rows.next()?.map(|row| row.cells).unwrap_or_default();
    cells.retain(|cell| !cell.is_empty());
    for (cell, place) in cells.iter().zip(1..) {
        let ends_prose = is_prose && place == cells.len();
        keys.push_cell(cell.strip_prefix("and ").filter(|_| ends_prose).unwrap_or(cell))?;
    }
    while let Some(later) = rows.next()? {
        ensure!(later.cells[0].starts_with('#'), "more rows follow this long one", on("list"));
    }
    Ok(())
}

/// Each line is a key, without the spaces around it. `#word` is a key and `# words` a comment.
fn read_lines(text: &mut Text, is_quoted: bool, keys: &mut Collector) -> Result<()> {
    text.each_line(|number, key| {
        if key.starts_with("# ") {
            keys.note(message!("the lines that start with \"# \" are left out, as comments"));
            return Ok(false);
        }
        match key.strip_prefix('"').and_then(|key| key.strip_suffix('"')).filter(|_| is_quoted) {
            Some(inside) => keys.push_cell(&inside.replace("\"\"", "\""))?,
            None => keys.push_cell(key)?,
        }
        keys.describe("", Some(number..=number)).map(|()| true)
    })
}
