//! Settling a list: where it starts, what separates its keys, and what comes before them.

use anyhow::{Result, bail};
use itertools::Itertools;

use super::{Head, Layout, List, Sample};
use crate::decode::Text;
use crate::lexer::{Lexer, Token, closer_of, closing_quote};
use crate::number::infer_mark;
use crate::token::{counts_up, is_heading, is_placeholder};
use crate::wrappers::{Line, MOST_HEADINGS, lines};
use crate::{Keys, quote};

/// `start` is where a bracket or the list's name has shown the list to begin.
pub fn settle<'a>(head: Head, start: Option<usize>, keys: &mut Keys) -> Result<Layout<'a>> {
    let is_bracketed =
        start.is_some_and(|at| head.text[at..].starts_with(|c| closer_of(c).is_some()));
    let may_flatten = head.options.list || head.are_letters;
    let list = List { is_bracketed, may_flatten, ..List::default() };
    let layout = match head.as_text {
        true => words(head, start.unwrap_or(0), list, keys),
        false => Layout::List(numbers(head, start, list, keys)?),
    };
    if let Layout::List(List { start, .. }) | Layout::Row { start, .. } = layout
        && head.options.skip.is_none()
        && let Some(unused) = unused_slot(&head.text[start..], head.as_text)
    {
        keys.note(format!("{} is taken as an unused slot 0; --skip 0 keeps it", quote(&unused)));
        keys.skip = 1;
    }
    Ok(layout)
}

/// The first value, if it only holds a place. In a column, it would be a missing key.
fn unused_slot(text: &str, as_text: bool) -> Option<String> {
    let mut text = Text::of(text);
    let (mut lexer, mut is_bracketed) = (Lexer::new(&mut text, vec![]), false);
    let tokens = std::iter::from_fn(|| lexer.next().ok()?).filter(|token| {
        is_bracketed |= matches!(token, Token::Open(_));
        matches!(token, Token::Word(_) | Token::Quoted(_))
            || (*token == Token::Newline && !is_bracketed)
    });
    match tokens.take(2).collect_tuple()? {
        (Token::Word(word), Token::Quoted(_)) => is_placeholder(&word, false).then_some(word),
        (Token::Word(word), Token::Word(_)) => is_placeholder(&word, as_text).then_some(word),
        _ => None,
    }
}

fn numbers(head: Head, start: Option<usize>, list: List, keys: &mut Keys) -> Result<List> {
    let (leading, options) = (lines(head.text).take(MOST_HEADINGS + 1).collect_vec(), head.options);
    let is_above = |line: &&Line| match start {
        Some(start) => line.end() <= start,
        None => is_heading(line.text),
    };
    let headings = leading.iter().take_while(is_above).count();
    // With no number at all, reading from the start reports the first word.
    let Some(first) = leading.get(headings) else { return Ok(List::default()) };
    let (start, for_several) =
        (start.unwrap_or(first.offset), "add --list, or choose one with --column");
    let mut sample = Sample {
        is_bracketed: list.is_bracketed,
        is_one_list: options.list || head.wrappers.is_r_vector,
        has_header: headings > 0,
        decimal: options.decimal,
        ..Sample::of(&head.text[start..], first.number, options.skip.unwrap_or(0), for_several)?
    };
    let joiners = sample.joiners()?;
    let (mut cells, has_rows) =
        (sample.cells(&joiners), !sample.is_bracketed && !sample.is_one_list);
    let mut sizes = None;
    if has_rows && options.skip.is_none() {
        refuse_if_indexed(first.number, &cells)?;
        if let Some(values) = sizes_of(&sample, &cells, head.is_complete) {
            cells.remove(0);
            sizes = Some((sample.rows.remove(0).line, values));
        }
    }
    if has_rows && sizes.is_none() && sample.is_grid(&cells)? {
        keys.note("lines with several keys are read as one list; --column would choose one column");
    }
    if options.decimal.is_none() {
        let rows = cells.iter().zip(&sample.rows);
        let flat = rows.flat_map(|(cells, row)| cells.iter().map(|cell| (row.line, cell.as_str())));
        keys.mark = Some(infer_mark(&flat.collect_vec(), sample.uses(';'), false)?);
    }
    leading[..headings].iter().for_each(|line| keys.note_heading(line.number, line.text));
    let is_column = !head.is_complete && has_rows && cells.iter().all(|row| row.len() == 1);
    Ok(List { start, is_column, joiners, sizes, ..list })
}

/// The values of a first row that could announce the longer rows under it. A heap that is written
/// level by level has ever longer rows, and no such line.
fn sizes_of(sample: &Sample, cells: &[Vec<String>], is_complete: bool) -> Option<Vec<usize>> {
    let [first, second, later @ ..] = cells else { return None };
    let is_apart =
        first.len() < second.len() && first.len() <= 3 && !sample.rows[0].ends_with_separator;
    let widens = later.iter().any(|row| row.len() > second.len());
    let is_by_levels = (first.len(), second.len()) == (1, 2) && widens && is_complete;
    let values: Option<_> = first.iter().map(|cell| cell.parse().ok()).collect();
    values.filter(|_| is_apart && !is_by_levels)
}

fn refuse_if_indexed(line: u64, cells: &[Vec<String>]) -> Result<()> {
    let width = cells.first().map_or(0, Vec::len);
    if width < 2 || cells.iter().any(|row| row.len() != width) {
        return Ok(());
    }
    let goes_on =
        |cell: &String| cell.parse().is_ok_and(|key: usize| (width..=2 * width).contains(&key));
    if let [indices, keys] = cells
        && counts_up(indices.iter().map(String::as_str))
        && !keys.iter().all(goes_on)
    {
        bail!(
            "line {line} looks like a row of indices: add --skip {width} to leave it out, or --list to keep it"
        );
    }
    if width == 2 && counts_up(cells.iter().map(|row| row[0].as_str())) {
        bail!(
            "line {line}: the first column looks like indices: add --column 2, or --list to read all the rows as one list"
        );
    }
    Ok(())
}

/// Words are a line each, unless brackets, quotation marks, a single row or `--list` say otherwise.
fn words<'a>(head: Head, start: usize, list: List, keys: &mut Keys) -> Layout<'a> {
    let is_own = |line: &&str| !line.is_empty() && !line.starts_with("# ");
    let own = head.text[start..].lines().map(str::trim).filter(is_own).collect_vec();
    let Some(&first) = own.first() else { return Layout::Lines { is_quoted: false } };
    let offset = |line: &str| line.as_ptr().addr() - head.text.as_ptr().addr();
    let quotes = first.chars().next().and_then(|open| Some((open, closing_quote(open)?)));
    let is_quoted_list = quotes.is_some_and(|(open, close)| {
        let between = [", ", ",", " ", "，", "、"].map(|gap| format!("{close}{gap}{open}"));
        // That one is CSV, which has its own escapes.
        let lists = between.iter().any(|gap| gap != "\",\"" && first.contains(gap));
        (lists && own.len() == 1)
            || (first.ends_with(&format!("{close},"))
                && own.iter().all(|line| line.starts_with(open)))
    });
    if list.is_bracketed || is_quoted_list || list.may_flatten || head.wrappers.is_r_vector {
        let start = offset(first);
        // Where commas or tabs separate, a key may hold spaces.
        let joiners =
            Vec::from_iter(head.text[start..].contains([',', ';', '，', '、']).then_some(' '));
        return Layout::List(List { start, joiners, ..list });
    }
    let delimiter = |row: &str| {
        let unquoted = String::from_iter(row.split('"').step_by(2));
        ['\t', ';', ',', '，', '、', '；', ' '].into_iter().find(|&c| unquoted.contains(c))
    };
    let row = match own[..] {
        _ if !head.is_complete && head.text.trim().contains('\n') => None,
        [only] => delimiter(only).map(|delimiter| (only, delimiter)),
        [count, row] if head.options.skip != Some(0) => {
            let is_counted = |&(row, delimiter): &(&str, char)| {
                count.parse() == Ok(row.split(delimiter).count())
            };
            delimiter(row).map(|delimiter| (row, delimiter)).filter(is_counted)
        }
        _ => None,
    };
    if let Some((row, delimiter)) = row {
        keys.note(format!("the only row is split at each {delimiter:?}"));
        if own.len() == 2 {
            keys.note(format!("{first} is taken as the number of keys; --skip 0 keeps it"));
            keys.skip = keys.skip.saturating_sub(1);
        }
        return Layout::Row { start: offset(row), delimiter };
    }
    // One column of CSV quotes every cell that holds a comma or a quotation mark.
    let is_wrapped = |line: &str| {
        line.len() > 1
            && line.starts_with('"')
            && line.ends_with('"')
            && !line[1..line.len() - 1].replace("\"\"", "").contains('"')
    };
    let whole = &own[..own.len() - usize::from(!head.is_complete)];
    let wrapped = whole.iter().filter(|line| is_wrapped(line)).collect_vec();
    let has_cause = 2 * wrapped.len() > whole.len()
        || wrapped.iter().any(|line| line[1..line.len() - 1].contains([',', '"']));
    let is_quoted =
        has_cause && whole.iter().all(|line| is_wrapped(line) || !line.contains([',', '"']));
    if !is_quoted && super::table::has_columns(head) {
        keys.note("each whole line is one key; --column would choose one column");
    }
    Layout::Lines { is_quoted }
}
