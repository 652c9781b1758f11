//! Settling a list: where it starts, what separates its keys, and what comes before them.

use anyhow::{Result, bail};
use itertools::Itertools;

use super::separators::{Sample, rows};
use super::{Head, Layout, List};
use crate::lexer::{Lexer, Token, closing_quote};
use crate::number::{doubtful_mark, infer_mark};
use crate::token::{counts_up, is_heading, is_placeholder};
use crate::wrappers::{MOST_HEADINGS, lines};
use crate::{Keys, quote};

pub fn settle(head: Head, bracket: Option<usize>, keys: &mut Keys) -> Result<Layout> {
    let layout = if head.as_text {
        words(head, bracket, keys)
    } else {
        Layout::List(numbers(head, bracket, keys)?)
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
    let mut lexer = Lexer::over(text, vec![]);
    let mut is_bracketed = false;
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

fn numbers(head: Head, bracket: Option<usize>, keys: &mut Keys) -> Result<List> {
    let leading = lines(head.text).take(MOST_HEADINGS + 1).collect_vec();
    let is_above = |line: &&crate::wrappers::Line| match bracket {
        Some(start) => line.offset + line.text.len() <= start,
        None => is_heading(line.text),
    };
    let headings = leading.iter().take_while(is_above).count();
    // With no number at all, reading from the start reports the first word.
    let Some(first) = leading.get(headings) else { return Ok(List::default()) };
    let start = bracket.unwrap_or(first.offset);
    let mut sample = Sample {
        rows: rows(&head.text[start..], first.number, head.options.skip.unwrap_or(0))?,
        is_bracketed: bracket.is_some(),
        is_one_list: head.options.list || head.wrappers.is_r_vector,
        has_header: headings > 0,
        has_sign_after_comma: [",-", ",−", ",+"]
            .iter()
            .any(|pair| head.text[start..].contains(pair)),
        decimal: head.options.decimal,
    };
    let joiners = sample.joiners()?;
    let mut cells = sample.cells(&joiners);
    let may_guess = head.options.skip.is_none() && !sample.is_bracketed && !sample.is_one_list;
    let sizes = sizes(&sample, &cells, head.is_complete).filter(|_| may_guess);
    if may_guess {
        refuse_if_indexed(first.number, &cells)?;
    }
    let sizes = sizes
        .map(|sizes| (sample.rows.remove(0).line, cells.remove(0), sizes))
        .map(|(line, _, sizes)| (line, sizes));
    if sample.is_grid(&cells, sizes.is_some())? {
        keys.note("lines with several keys are read as one list; --column would choose one column");
    }
    let flat = cells
        .iter()
        .zip(&sample.rows)
        .flat_map(|(cells, row)| cells.iter().map(|cell| (row.line, cell.as_str())));
    if head.options.decimal.is_none() {
        keys.mark =
            Some(infer_mark(&flat.collect_vec(), sample.uses(';'), false).map_err(doubtful_mark)?);
    }
    for line in &leading[..headings] {
        keys.note(format!("line {} ({}) is taken as a heading", line.number, quote(line.text)));
    }
    let is_column = !head.is_complete
        && !sample.is_one_list
        && !sample.is_bracketed
        && cells.iter().all(|row| row.len() == 1);
    Ok(List {
        start,
        is_bracketed: sample.is_bracketed,
        may_flatten: head.options.list,
        is_column,
        joiners,
        sizes,
    })
}

/// The values of a first row that could announce the longer rows under it. A heap that is written
/// level by level has ever longer rows, and no such line.
fn sizes(sample: &Sample, cells: &[Vec<String>], is_complete: bool) -> Option<Vec<usize>> {
    let [first, second, later @ ..] = cells else { return None };
    let is_apart =
        first.len() < second.len() && first.len() <= 3 && !sample.rows[0].ends_with_separator;
    let widens = later.iter().any(|row| row.len() > second.len());
    let is_by_levels = (first.len(), second.len()) == (1, 2) && widens && is_complete;
    first
        .iter()
        .map(|cell| cell.parse().ok())
        .collect::<Option<_>>()
        .filter(|_| is_apart && !is_by_levels)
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
fn words(head: Head, bracket: Option<usize>, keys: &mut Keys) -> Layout {
    let is_own = |line: &&str| !line.is_empty() && !line.starts_with("# ");
    let own = head.text.lines().map(str::trim).filter(is_own).collect_vec();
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
    if bracket.is_some() || is_quoted_list || head.options.list || head.wrappers.is_r_vector {
        let start = bracket.unwrap_or(offset(first));
        // Where commas or tabs separate, a key may hold spaces.
        let joiners =
            Vec::from_iter(head.text[start..].contains([',', ';', '，', '、']).then_some(' '));
        return Layout::List(List {
            start,
            is_bracketed: bracket.is_some(),
            may_flatten: head.options.list,
            joiners,
            ..List::default()
        });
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
