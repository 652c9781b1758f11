//! Scripts as people write them. A `line` is cut into statements, and what follows the verb of each
//! `statement` into `words`. Then `arguments` tells the keys among those from the labels.

mod arguments;
mod doubts;
mod habits;
mod line;
mod statement;
mod words;

use anyhow::{Context, Result, ensure};

use crate::decode::{Text, ensure_unicode};
use crate::error::out_of_memory;
use crate::{Keys, Options, quote};
use arguments::Argument;
use habits::Habits;
use statement::Statement;

/// What follows a verb.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Takes {
    /// No key.
    Nothing,
    /// One key.
    Key,
    /// One or more keys, each of which is an operation of its own.
    Keys,
    /// The same, but the keys are in the heap already, so a label alone may name one.
    KeysInTheHeap,
    /// One key in the heap, and then a new one.
    OldAndNew,
    /// The array that the script starts from, or no key.
    Array,
}

/// The verbs that a script may use.
pub trait Verbs {
    /// What a verb stands for.
    type Meaning: Copy;

    /// `verb` is in lower case, without hyphens, underscores or spaces.
    fn find(&self, verb: &str) -> Option<(Self::Meaning, Takes)>;

    /// The main verbs, for a message.
    fn listed(&self) -> String;
}

/// What a script says, apart from its keys.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Operations<V> {
    /// The line of each operation, and its meaning.
    pub placed: Vec<(u64, V)>,
    /// How many keys the first operation gave as an [array](Takes::Array).
    pub first_keys: usize,
    /// The indices of the keys that were named by a label alone, in order. Their values mean nothing.
    pub by_label: Vec<usize>,
}

impl<V> Default for Operations<V> {
    fn default() -> Self {
        Self { placed: vec![], first_keys: 0, by_label: vec![] }
    }
}

pub fn read<V: Verbs>(
    text: &mut Text,
    verbs: &V,
    options: &Options,
    follows_words: Option<bool>,
    keys: &mut Keys,
) -> Result<Operations<V::Meaning>> {
    let habits = Habits::settle(text.head(), verbs, options, follows_words, keys)?;
    let mut reader = Reader { options, keys, operations: Operations::default() };
    let mut receiver = None;
    text.each_line(|number, line| {
        let before = reader.operations.placed.len();
        for piece in line::split(line, verbs, options.text) {
            ensure_unicode(piece)?;
            let statement = Statement::parse(piece, verbs).with_context(|| {
                format!("{} is not an operation: use {}", quote(piece), verbs.listed())
            })?;
            let arguments = arguments::of(&statement, habits)?;
            if let Some(note) = doubts::of(&statement, &arguments, verbs, habits) {
                reader.keys.note_once(note, number);
            }
            let own = statement.receiver;
            if !own.is_empty() && receiver.get_or_insert_with(|| own.to_owned()) != own {
                reader.keys.note_once(doubts::SEVERAL_HEAPS, number);
            }
            reader.take(number, &statement, &arguments)?;
        }
        Ok(reader.operations.placed.len() > before)
    })?;
    Ok(reader.operations)
}

struct Reader<'a, V> {
    options: &'a Options,
    keys: &'a mut Keys,
    operations: Operations<V>,
}

impl<V: Copy> Reader<'_, V> {
    fn take(&mut self, line: u64, statement: &Statement<V>, arguments: &[Argument]) -> Result<()> {
        if statement.takes == Takes::Array && !arguments.is_empty() {
            ensure!(
                self.operations.placed.is_empty(),
                "{} gives the keys that a script starts from: put it first, or push them",
                statement.verb
            );
            self.operations.first_keys = arguments.len();
        }
        let is_one_each = matches!(statement.takes, Takes::Keys | Takes::KeysInTheHeap);
        let (placed, (most, advice)) = (&mut self.operations.placed, self.options.limit);
        let count = if is_one_each { arguments.len() } else { 1 };
        ensure!(placed.len() / 2 < most, "the script is too long: {advice}");
        placed.try_reserve(count).map_err(|_| out_of_memory("use a shorter script"))?;
        placed.extend(std::iter::repeat_n((line, statement.meaning), count));
        for argument in arguments {
            if argument.key.is_none() {
                let by_label = &mut self.operations.by_label;
                by_label.try_reserve(1).map_err(|_| out_of_memory("use a shorter script"))?;
                by_label.push(self.keys.len());
            }
            self.keys.push(argument.key.unwrap_or("0"))?;
            self.keys.label_the_last(argument.label)?;
        }
        Ok(())
    }
}
