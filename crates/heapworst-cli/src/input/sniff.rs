//! Settling a list's layout from the start of its text, or saying what is in doubt.

use anyhow::{Result, ensure};
use itertools::Itertools;

use super::lexer::OPENERS;
use super::list::Layout;
use super::number::{Mark, doubtful_mark, infer_mark, is_heading, is_missing_value, is_number};
use super::separators::{Sample, rows};
use super::text::Text;
use super::{Reading, quote, table};
use crate::output::note;

/// A title, a subtitle and a header, with one to spare.
pub(super) const MOST_HEADINGS: usize = 4;

/// A line that is neither blank nor a comment.
pub(super) struct Line<'a> {
    pub number: u64,
    pub offset: usize,
    pub text: &'a str,
}

pub(super) fn lines(head: &str) -> impl Iterator<Item = Line<'_>> {
    let lines = head.split_inclusive('\n').zip(1..).scan(0, |next, (line, number)| {
        let offset = *next + line.len() - line.trim_start().len();
        *next += line.len();
        Some(Line { number, offset, text: line.trim() })
    });
    let is_comment = |text: &str| text.starts_with('#') && !is_missing_value(text);
    lines.filter(move |line| {
        line.text.contains(|c| !",;\"\t ".contains(c)) && !is_comment(line.text)
    })
}

pub(super) fn has_no_numbers(text: &Text) -> bool {
    let has_number =
        |line: &Line| line.text.split([',', ';', '\t', ' ', '[', ']', '"']).any(is_number);
    let is_words =
        |line: &Line| !has_number(line) || (is_heading(line.text) && bracket_in(line).is_none());
    let lines = lines(text.head()).collect_vec();
    !lines.is_empty()
        && lines.iter().all(is_words)
        && table::refuse_if_table(text.head(), 0).is_ok()
}

/// Where a bracketed list starts: alone, after `name =`, or in `array(…)` or `vec![…]`.
pub(super) fn bracket_in(line: &Line) -> Option<usize> {
    let named = line.text.split_once('=').map(|(_, value)| value.trim_start());
    [Some(line.text), named].into_iter().flatten().find_map(|value| {
        let mut calls = ["array(", "np.array(", "numpy.array(", "tensor(", "vec!", "&"].into_iter();
        let list = calls.find_map(|call| value.strip_prefix(call)).unwrap_or(value);
        list.starts_with(OPENERS).then(|| line.offset + line.text.len() - list.len())
    })
}

pub(super) fn layout(text: &Text, reading: &Reading) -> Result<Layout> {
    let head = text.head();
    let leading = lines(head).take(MOST_HEADINGS + 1).collect_vec();
    let headings = leading
        .iter()
        .take_while(|line| bracket_in(line).is_none() && is_heading(line.text))
        .count();
    let is_object = |line: &Line| {
        line.text.trim_start_matches(['[', ' ']).starts_with('{') && head.contains("\":")
    };
    ensure!(
        !leading.first().is_some_and(is_object),
        "this holds JSON objects: take out one array of keys, as with `jq .witness`"
    );
    let bracket = leading.get(headings).and_then(bracket_in);
    if bracket.is_none() {
        table::refuse_if_table(head, headings.min(leading.len().saturating_sub(1)))?;
    }
    let Some(first) = leading.get(headings) else {
        // With no number at all, reading from the start reports the first word.
        return Ok(Layout { mark: Some(Mark::Point), ..Layout::default() });
    };
    let start = bracket.unwrap_or(first.offset);
    let sample = Sample {
        rows: rows(&head[start..], first.number)?,
        is_bracketed: bracket.is_some(),
        has_header: headings > 0,
        has_sign_after_comma: [",-", ",−", ",+"].iter().any(|pair| head[start..].contains(pair)),
        reading,
    };
    let joiners = sample.joiners()?;
    let cells = sample.cells(&joiners);
    sample.refuse_if_grid(&cells)?;
    let flat = cells.concat();
    let flat = flat.iter().map(String::as_str).collect_vec();
    let mark = match reading.decimal.map_or_else(|| infer_mark(&flat, sample.uses(';')), Ok) {
        Ok(mark) => mark,
        Err(cell) => {
            let row = sample
                .rows
                .iter()
                .zip(&cells)
                .find(|(_, cells)| cells.iter().any(|own| own == cell));
            return Err(doubtful_mark(row.map_or(first.number, |(row, _)| row.line), cell));
        }
    };
    for line in &leading[..headings] {
        note(&format!("line {} ({}) is taken as a heading", line.number, quote(line.text)));
    }
    let is_column = !text.is_complete()
        && !reading.list
        && bracket.is_none()
        && cells.iter().all(|row| row.len() == 1);
    Ok(Layout {
        start,
        is_bracketed: bracket.is_some(),
        may_flatten: reading.list,
        is_column,
        joiners,
        mark: Some(mark),
    })
}
