//! Finding a statement's verb, behind whatever code or prose puts before it.

use itertools::Itertools;

use super::syntax::quoted_at;
use crate::token::{is_among, is_letter};

pub const CONJUNCTIONS: &str = "and then finally";

/// What follows a verb.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Takes {
    /// No key.
    Nothing,
    /// No key, and no later line.
    End,
    /// One key.
    Key,
    /// One or more keys, each of which is an operation of its own.
    Keys,
    /// The same, but the keys are in the heap already, so they may have other [names](heapworst::Name).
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

    /// `verb` is as the script spells it.
    fn find(&self, verb: &str) -> Option<(Self::Meaning, Takes)>;

    /// The main verbs, for a message.
    fn listed(&self) -> String;
}

/// A verb, and all that follows it.
pub struct Statement<'a, V> {
    /// The object that it is called on, such as `queue`.
    pub receiver: &'a str,
    pub verb: &'a str,
    pub meaning: V,
    pub takes: Takes,
    pub rest: &'a str,
}

impl<'a, M> Statement<'a, M> {
    pub fn parse<V: Verbs<Meaning = M>>(text: &'a str, verbs: &V) -> Option<Self> {
        let with = |receiver, verb: &'a str, rest| {
            verbs.find(verb).map(|(meaning, takes)| Self { receiver, verb, meaning, takes, rest })
        };
        let called = |text: &'a str| {
            let (receiver, call) = split_receiver(text);
            let mut all = verb_ends(call).filter_map(|at| with(receiver, &call[..at], &call[at..]));
            let first = all.next()?;
            // In `push max`, the second word is a key or a label.
            let is_whole = matches!(first.takes, Takes::Key | Takes::Keys);
            Some(if is_whole { first } else { all.last().unwrap_or(first) })
        };
        let quoted = || quoted_at(text).and_then(|(verb, rest)| with("", verb, rest));
        let item = || called(without_numbering(text));
        let assigned = || called(after_assignment(without_numbering(text))?);
        called(text).or_else(quoted).or_else(item).or_else(assigned)
    }
}

fn after_name(text: &str) -> &str {
    text.trim_start_matches(|c: char| c.is_alphanumeric() || c == '_')
}

/// Drops the `2.`, `(b)`, `-` or `and then` before an item of a list.
fn without_numbering(mut text: &str) -> &str {
    let is_numbering = |word: &str| {
        let place = word.trim_start_matches('(').strip_suffix(['.', ')']);
        ["-", "*", "•"].contains(&word)
            || is_among(word, CONJUNCTIONS)
            || place.is_some_and(|own| is_letter(own) || own.parse::<u32>().is_ok())
    };
    while let Some((_, rest)) = text.split_once(' ').filter(|(first, _)| is_numbering(first)) {
        text = rest.trim_start();
    }
    text
}

/// Parts such as `self.queue`, `queue` or `std` from the call after its `.`, `->` or `::`.
fn split_receiver(text: &str) -> (&str, &str) {
    let (mut receiver, mut call) = ("", text);
    loop {
        let rest = after_name(call);
        match [".", "->", "::"].iter().find_map(|link| rest.strip_prefix(link)) {
            Some(member) if member.starts_with(|c: char| c.is_alphabetic() || c == '_') => {
                (receiver, call) = (&text[..text.len() - rest.len()], member);
            }
            _ => return (receiver, call),
        }
    }
}

/// The call in `least = queue.poll()`.
pub fn after_assignment(text: &str) -> Option<&str> {
    let (target, call) = text.split_once('=')?;
    target.split_whitespace().all(|word| after_name(word).is_empty()).then(|| call.trim_start())
}

/// Where a verb may end: after each of the first three words, as in `build max heap`.
fn verb_ends(text: &str) -> impl Iterator<Item = usize> {
    let words =
        &text[..text.find([',', ';', '\t', '(', '[', '{', ':', '"', '\'']).unwrap_or(text.len())];
    let words = words.split_once('=').map_or(words, |(before, _)| before).trim_end();
    // As in `insert5`.
    let glued = words.trim_end_matches(|c: char| c.is_ascii_digit() || c == '-').len();
    let glued = words[..glued].ends_with(char::is_alphabetic).then_some(glued);
    words.match_indices(' ').map(|(at, _)| at).chain(glued).chain([words.len()]).dedup().take(3)
}
