//! How a script writes its keys, as the flags and its first lines show.

use anyhow::Result;
use itertools::Itertools;

use super::statement::Statement;
use super::{Takes, Verbs, arguments, line, words};
use crate::layout::{Sample, has_padded_group};
use crate::number::{Mark, infer_mark, is_number};
use crate::token::is_letter;
use crate::{Keys, Options};

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Numbers,
    /// Each key is one letter, so a longer word is a label.
    Letters,
    /// Any word is a key.
    Text,
}

#[derive(Clone, Copy)]
pub struct Habits {
    pub kind: Kind,
    pub decimal: Option<Mark>,
    /// Which of a call's two numbers is the key, from 0.
    pub column: Option<usize>,
    /// Whether a comma, or a space, that a number could hold is part of it.
    pub has_commas_in_numbers: bool,
    pub has_spaces_in_numbers: bool,
}

impl Habits {
    /// The habits that the options and the script's `head` show. It also tells `keys` their decimal mark.
    pub fn settle<V: Verbs>(
        head: &str,
        verbs: &V,
        options: &Options,
        follows_words: Option<bool>,
        keys: &mut Keys,
    ) -> Result<Self> {
        let pieces = head.lines().zip(1..).flat_map(|(line, number)| {
            line::split(line.trim(), verbs, options.text).into_iter().map(move |own| (number, own))
        });
        let statements = pieces
            .filter_map(|(line, piece)| Some((line, Statement::parse(piece, verbs)?)))
            .collect_vec();
        let kind = match follows_words {
            _ if options.text => Kind::Text,
            Some(true) => Kind::Letters,
            None if has_only_letters(statements.iter().map(|(_, own)| own)) => Kind::Letters,
            _ => Kind::Numbers,
        };
        let lone_keys = statements.iter().map(|(_, own)| own).filter(|own| {
            !matches!(own.takes, Takes::OldAndNew | Takes::Array)
                && is_number(words::whole(own.rest))
        });
        let (spaced, unspaced): (Vec<_>, Vec<_>) =
            lone_keys.map(|own| own.rest).partition(|rest| words::whole(rest).contains(' '));
        let habits = Self {
            kind,
            decimal: options.decimal,
            column: options.column.as_ref().map(|column| usize::from(column == "2")),
            has_commas_in_numbers: options.decimal.is_some() || commas_are_in_numbers(&unspaced),
            has_spaces_in_numbers: options.decimal.is_some()
                || spaced.iter().any(|rest| has_padded_group(words::whole(rest))),
        };
        keys.mark = match options.decimal {
            _ if kind != Kind::Numbers => None,
            None => Some(habits.mark_of(&statements)?),
            given => given,
        };
        Ok(habits)
    }

    /// A statement that cannot be read is refused later, with its line.
    fn mark_of<V>(self, statements: &[(u64, Statement<V>)]) -> Result<Mark> {
        let cells = statements.iter().flat_map(|(line, statement)| {
            let arguments = arguments::of(statement, self).unwrap_or_default();
            arguments.into_iter().filter_map(|argument| Some((*line, argument.key?)))
        });
        infer_mark(&cells.collect_vec(), false, false)
    }

    pub fn is_key(self, word: &str) -> bool {
        match self.kind {
            Kind::Numbers => word.parse::<i64>().is_ok() || is_number(word),
            Kind::Letters => is_letter(word),
            Kind::Text => true,
        }
    }
}

fn has_only_letters<'a, V: 'a>(statements: impl Iterator<Item = &'a Statement<'a, V>>) -> bool {
    let words =
        statements.flat_map(|own| arguments::words_of(own).unwrap_or_default()).collect_vec();
    words.iter().any(|word| is_letter(word.text))
        && !words.iter().any(|word| word.text.split([',', ':']).any(is_number))
}

/// The keys that stand alone are a column, whose commas are in the same doubt as in any list.
fn commas_are_in_numbers(rests: &[&str]) -> bool {
    let is_bracketed = rests.iter().any(|rest| rest.starts_with('('));
    let sample = Sample::of(&rests.join("\n"), 1, 0, "");
    let joiners = sample.and_then(|sample| Sample { is_bracketed, ..sample }.joiners());
    joiners.is_ok_and(|joiners| joiners.contains(&','))
}
