//! Finding a statement's verb, behind whatever code or prose puts before it.

use super::syntax::quoted_at;
use super::verbs::{Takes, Verbs};
use crate::token::{is_among, is_letter};

pub const CONJUNCTIONS: &str = "and then finally";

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
            let mut found =
                verb_ends(call).filter_map(|end| with(receiver, &call[..end], &call[end..]));
            let first = found.next()?;
            // In `push max`, the second word is a key or a label.
            Some(if matches!(first.takes, Takes::Key | Takes::Keys) {
                first
            } else {
                found.last().unwrap_or(first)
            })
        };
        if let Some((verb, rest)) = quoted_at(text) {
            return with("", verb, rest);
        }
        called(text)
            .or_else(|| called(without_numbering(text)))
            .or_else(|| called(after_assignment(without_numbering(text))?))
    }

    /// Whether a call's first argument is the heap itself, as in Python's `heappush(h, 5)` or Go's `heap.Push(h, 5)`.
    pub fn is_a_function(&self) -> bool {
        let is_exported = self.receiver == "heap" && self.verb.starts_with(char::is_uppercase);
        is_exported
            || self.verb.as_bytes().windows(4).any(|part| part.eq_ignore_ascii_case(b"heap"))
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
    words.match_indices(' ').map(|(at, _)| at).chain([words.len()]).take(3)
}
