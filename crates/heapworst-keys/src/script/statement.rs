//! Finding a statement's verb, behind whatever code or prose puts before it.

use super::{Takes, Verbs};
use crate::token::is_letter;

/// A verb, and all that follows it.
pub struct Statement<'a, V> {
    /// What stands before the verb, such as `queue.`.
    pub receiver: &'a str,
    pub verb: &'a str,
    pub meaning: V,
    pub takes: Takes,
    pub rest: &'a str,
    /// Whether a call's first argument may be the heap itself, as in `heappush(h, 5)`.
    pub may_name_the_heap: bool,
}

impl<'a, M> Statement<'a, M> {
    pub fn parse<V: Verbs<Meaning = M>>(text: &'a str, verbs: &V) -> Option<Self> {
        let text = without_numbering(text);
        let call = without_receiver(text);
        let verb_until = |end: usize| {
            let letters = call[..end].chars().filter(|c| c.is_alphabetic());
            let name = String::from_iter(letters.flat_map(char::to_lowercase));
            Some((end, verbs.find(&name)?, name.contains("heap")))
        };
        let (short, long) = verb_ends(call);
        let found = match verb_until(short) {
            // In `push max`, the second word is a key or a label.
            first @ Some((_, (_, Takes::Key | Takes::Keys), _)) => first,
            first if short == long => first,
            first => verb_until(long).or(first),
        };
        let Some((end, (meaning, takes), says_heap)) = found else {
            return Self::parse(after_assignment(text)?, verbs);
        };
        let ((verb, rest), receiver) = (call.split_at(end), &text[..text.len() - call.len()]);
        // Such as Python's `heappush(h, 5)`, or Go's `heap.Push(h, 5)`.
        let is_a_function = says_heap || (receiver, verb) == ("heap.", "Push");
        let may_name_the_heap = match takes {
            Takes::Nothing | Takes::Array => true,
            Takes::Key | Takes::Keys => is_a_function,
            // Such functions take a position, which must not pass for a key.
            Takes::KeysInTheHeap | Takes::OldAndNew => false,
        };
        Some(Self { receiver, verb, meaning, takes, rest, may_name_the_heap })
    }
}

fn after_name(text: &str) -> &str {
    text.trim_start_matches(|c: char| c.is_alphanumeric() || c == '_')
}

pub fn is_a_conjunction(word: &str) -> bool {
    ["and", "then", "finally"].iter().any(|own| own.eq_ignore_ascii_case(word))
}

/// Drops the `2.`, `(b)`, `-` or `and then` before an item of a list.
fn without_numbering(mut text: &str) -> &str {
    let is_numbering = |word: &str| {
        let place = word.trim_start_matches('(').strip_suffix(['.', ')']);
        ["-", "*", "•"].contains(&word)
            || is_a_conjunction(word)
            || place.is_some_and(|own| is_letter(own) || own.parse::<u32>().is_ok())
    };
    while let Some((_, rest)) = text.split_once(' ').filter(|(first, _)| is_numbering(first)) {
        text = rest.trim_start();
    }
    text
}

/// Drops such as `self.queue.`, `queue->` and `std::`.
fn without_receiver(mut text: &str) -> &str {
    loop {
        let rest = after_name(text);
        match [".", "->", "::"].iter().find_map(|link| rest.strip_prefix(link)) {
            Some(member) if member.starts_with(|c: char| c.is_alphabetic() || c == '_') => {
                text = member
            }
            _ => return text,
        }
    }
}

/// The call in `least = queue.poll()`.
fn after_assignment(text: &str) -> Option<&str> {
    let (target, call) = text.split_once('=')?;
    let is_a_name = target.split_whitespace().all(|word| after_name(word).is_empty());
    (is_a_name && !call.contains('=')).then(|| call.trim_start())
}

/// Where the first word ends, and where it does with those that may belong to it, as in `extract max`.
fn verb_ends(text: &str) -> (usize, usize) {
    let end_of_word = |start: usize| {
        let rest = &text[start..];
        let goes_on = |&(at, c): &(usize, char)| {
            c.is_alphabetic()
                || ("-_".contains(c) && rest[at + 1..].starts_with(char::is_alphabetic))
        };
        start + rest.char_indices().find(|own| !goes_on(own)).map_or(rest.len(), |(at, _)| at)
    };
    let short = end_of_word(0);
    let mut long = short;
    while text[long..].starts_with(' ') {
        let next = &text[long + 1..end_of_word(long + 1)];
        let belongs = |part: &str| {
            ["min", "max", "key", "heap"].iter().any(|own| own.eq_ignore_ascii_case(part))
        };
        if !next.split('-').all(belongs) {
            break;
        }
        long += 1 + next.len();
    }
    (short, long)
}
