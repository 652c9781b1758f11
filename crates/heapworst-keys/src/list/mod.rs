//! Lists: where one starts, what separates its keys, and whether its rows are one list at all.

mod reader;
mod separators;
mod shape;
mod start;

use heapworst_messages::{Result, ensure};
use itertools::Itertools;

use crate::collector::Collector;
use crate::decode::Text;
use crate::lexer::{Lexer, Token, closer_of};
use crate::token::{ends_in_a_key, has_number, is_heading, is_placeholder};
use crate::wrappers::{Head, Line, MOST_HEADINGS, lines};
use reader::{Form, Reader};
pub use shape::Run;
pub use start::{bracket_in, find as find_start};

/// `start` is where a bracket, a name or the first word has shown the list to begin.
pub fn read(text: &mut Text, head: Head, start: Option<usize>, keys: &mut Collector) -> Result<()> {
    let leading = lines(head.text).take(MOST_HEADINGS + 1).collect_vec();
    let is_above = |line: &Line| start.map_or_else(|| is_heading(line.text), |at| line.end() <= at);
    // With no number at all, reading from the start reports the first word.
    let headings = leading.iter().position(|line| !is_above(line)).unwrap_or(0);
    if let ([above @ .., last], None) = (&leading[..headings], start) {
        let is_a_remark = !above.is_empty() && last.text.starts_with(char::is_lowercase);
        let is_plain =
            !(is_a_remark || last.text.contains([':', '='])) || !ends_in_a_key(last.text);
        ensure!(is_plain || last.number + 1 < leading[headings].number, at last.number,
            "this may be a heading, or may hold the first key", "start it with #", "leave only the key");
    }
    leading[..headings].iter().for_each(|line| keys.leave_out(line.number, line.text, "a heading"));
    let start = start.or(leading.get(headings).map(|line| line.offset)).unwrap_or(0);
    let is_bracketed = head.text[start..].starts_with(|c| closer_of(c).is_some());
    let has_header = headings > 0 || head.wrappers.has_rules;
    let joiners = separators::settle(head, start, is_bracketed, has_header, keys)?;
    skip_an_unused_slot(head, start, keys);
    let form = if is_bracketed { Form::Bracketed } else { Form::Lines };
    let shape = Reader::read(text, start, form, joiners, keys)?;
    match is_bracketed {
        _ if head.options.list || head.wrappers.is_r_vector => Ok(()),
        true => shape.judge_brackets(),
        false if head.as_text => Ok(()),
        false => shape.judge_lines(has_header, keys),
    }
}

/// Leaves out the first value if it only holds a place. In a column, it would be a missing key.
pub fn skip_an_unused_slot(head: Head, start: usize, keys: &mut Collector) {
    let mut text = Text::of(head.text);
    let (mut lexer, mut is_bracketed) = (Lexer::new(&mut text, start, vec![]), false);
    let mut tokens = std::iter::from_fn(|| lexer.next().ok()?).filter(|token| {
        is_bracketed |= matches!(token, Token::Open(_));
        matches!(token, Token::Word(_) | Token::Quoted(_))
            || (*token == Token::Newline && !is_bracketed)
    });
    if let Some((Token::Word(first), second)) = tokens.next_tuple()
        && is_placeholder(&first, head.as_text && matches!(second, Token::Word(_)))
        && second != Token::Newline
        && head.options.skip.is_none()
    {
        keys.leave_out(head.line_of(start), &first, "an unused slot 0");
        keys.skip = 1;
    }
}

/// Each line, or each innermost list, is a run.
pub fn read_runs(text: &mut Text, head: Head, keys: &mut Collector) -> Result<Vec<Run>> {
    keys.infer_kind(head.text, || !has_number(head.text));
    let joiners = match keys.are_words() {
        true => Default::default(),
        false => separators::settle(head, 0, true, false, keys)?,
    };
    keys.may_be_text = !has_number(head.text);
    Ok(Reader::read(text, 0, Form::Runs, joiners, keys)?.runs)
}
