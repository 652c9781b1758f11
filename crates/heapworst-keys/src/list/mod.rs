//! Lists: where one starts, what separates its keys, and whether its rows are one list at all.

mod reader;
mod separators;
mod shape;
mod start;

use heapworst_messages::{ensure, on, refuse};
use itertools::Itertools;

use crate::collector::{Collector, Kind};
use crate::decode::{Text, quote};
use crate::error::{Result, try_push};
use crate::head::Head;
use crate::lexer::{Lexer, Token, closer_of};
use crate::token::{are_letters, has_number, is_heading, is_placeholder};
use crate::wrappers::{Line, MOST_HEADINGS, lines};
use reader::{Form, Reader};
use separators::{Sample, Separators};
use shape::Shape;
pub use start::{bracket_in, find as find_start};

/// One run of a merge, in a file that holds several.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Run {
    /// The line on which it begins, from 1.
    pub line: u64,
    /// How many keys it has.
    pub len: usize,
}

/// `start` is where a bracket or the list's name has shown the list to begin.
pub fn read_numbers(
    text: &mut Text,
    head: Head,
    start: Option<usize>,
    keys: &mut Collector,
) -> Result<()> {
    let leading = lines(head.text).take(MOST_HEADINGS + 1).collect_vec();
    let is_above =
        |line: &&Line| start.map_or_else(|| is_heading(line.text), |at| line.end() <= at);
    // With no number at all, reading from the start reports the first word.
    let headings = leading.iter().position(|line| !is_above(&line)).unwrap_or(0);
    leading[..headings].iter().for_each(|line| keys.leave_out(line.number, line.text, "a heading"));
    let start = start.or(leading.get(headings).map(|line| line.offset)).unwrap_or(0);
    let form = form_of(head, start);
    let sample = Sample::of(head.text, start, keys.skip);
    let is_one_list = head.options.list || head.wrappers.is_r_vector;
    let separators = match is_one_list && head.options.decimal.is_none() {
        true => sample.in_one_list(),
        false => sample.separators(form == Form::Bracketed, headings > 0, head.options.decimal)?,
    };
    keys.has_semicolons = sample.uses(';');
    keys.may_be_text = form == Form::Bracketed || sample.is_a_column() || !has_number(head.text);
    let shape = read_list(text, head, start, separators, keys)?;
    match form {
        _ if is_one_list => Ok(()),
        Form::Bracketed => shape.judge_brackets(),
        _ => shape.judge_lines(headings > 0, keys),
    }
}

/// Words in brackets or quotes, or any that were asked for as one list.
pub fn read_words(text: &mut Text, head: Head, start: usize, keys: &mut Collector) -> Result<()> {
    // Where commas separate, a key may hold spaces.
    let has_commas = head.text[start..].contains([',', ';', '，', '、']);
    let separators = Separators {
        joiners: Vec::from_iter(has_commas.then_some(' ')),
        are_commas_in_doubt: false,
    };
    let shape = read_list(text, head, start, separators, keys)?;
    if head.options.list || form_of(head, start) != Form::Bracketed {
        Ok(())
    } else {
        shape.judge_brackets()
    }
}

fn form_of(head: Head, start: usize) -> Form {
    if head.text[start..].starts_with(|c| closer_of(c).is_some()) {
        Form::Bracketed
    } else {
        Form::Lines
    }
}

fn read_list(
    text: &mut Text,
    head: Head,
    start: usize,
    separators: Separators,
    keys: &mut Collector,
) -> Result<Shape> {
    skip_an_unused_slot(head, start, keys);
    let mut shape = Shape::default();
    let take = |row| {
        shape.add(row);
        Ok(())
    };
    let seen = Reader::new(text, start, form_of(head, start), separators, keys, take).read()?;
    Ok(Shape { seen, ..shape })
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
    if let Some((Token::Word(first), second @ (Token::Word(_) | Token::Quoted(_)))) =
        tokens.next_tuple()
        && is_placeholder(&first, head.as_text && matches!(second, Token::Word(_)))
        && head.options.skip.is_none()
    {
        keys.leave_out(head.line_of(start), &first, "an unused slot 0");
        keys.skip = 1;
    }
}

/// Each line, or each innermost list, is a run.
pub fn read_runs(text: &mut Text, keys: &mut Collector) -> Result<Vec<Run>> {
    let (head, options) = (text.head(), keys.options);
    if !options.text && are_letters(head) {
        keys.kind = Kind::Letters;
    } else if !options.text && options.takes_words && !has_number(head) {
        keys.kind = Kind::Words;
    }
    let mut separators = Separators::default();
    if !keys.are_words() {
        let sample = Sample::of(head, 0, 0);
        if let Some(name) = sample.first_word().filter(|word| is_heading(word)).map(quote) {
            ensure!(
                has_number(head),
                "{name} is not a number",
                on("text").adding("if the keys are strings")
            );
            let fix = "give a run on each line, or a list of lists";
            refuse!("{name} is not a number, and a file of runs holds nothing but keys", fix);
        }
        (separators, keys.has_semicolons) =
            (sample.separators(true, false, options.decimal)?, sample.uses(';'));
    }
    let mut runs = vec![];
    let take = |row: reader::Row| try_push(&mut runs, Run { line: row.line, len: row.len });
    Reader::new(text, 0, Form::Runs, separators, keys, take).read()?;
    Ok(runs)
}
