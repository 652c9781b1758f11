//! A script: on each line a verb, and perhaps a key.

use anyhow::{Context, Result, ensure};
use itertools::Itertools;

use crate::decode::Text;
use crate::error::out_of_memory;
use crate::layout::{Sample, one_or_several};
use crate::number::{infer_mark, is_number};
use crate::wrappers::{is_comment, lines};
use crate::{Keys, Options, quote};

const FOR_SEVERAL: &str = "give each key an operation of its own";

/// The verb of `push 5`, `push(5);` or `push,5`, and all that follows it.
fn parts(line: &str) -> (&str, &str) {
    line.split_at(line.find(|c: char| !c.is_alphabetic()).unwrap_or(line.len()))
}

fn called(rest: &str) -> Option<&str> {
    rest.trim_end_matches(';').strip_prefix('(')?.strip_suffix(')')
}

/// The key in what follows a verb, and whether it is quoted.
fn key_in(rest: &str) -> (&str, bool) {
    let key = called(rest).or(rest.strip_prefix([',', ';', ':'])).unwrap_or(rest).trim();
    let unquoted = ['"', '\''].iter().find_map(|&mark| key.strip_prefix(mark)?.strip_suffix(mark));
    (unquoted.unwrap_or(key), unquoted.is_some())
}

/// The keys are a column, in which commas and spaces are in the same doubt as in any list. Returns
/// those that would part two keys.
fn settle(head: &str, keys: &mut Keys) -> Result<Vec<char>> {
    let rests = head.lines().map(|line| parts(line.trim()).1.trim_end_matches(';')).collect_vec();
    let mut sample = Sample::of(&rests.join("\n"), 1, 0, FOR_SEVERAL)?;
    sample.is_bracketed = rests.iter().any(|rest| called(rest).is_some());
    let joiners = sample.joiners()?;
    let cells = lines(head).map(|line| (line.number, key_in(parts(line.text).1).0));
    keys.mark = Some(infer_mark(&cells.collect_vec(), false, false)?);
    Ok(",，; \t".chars().filter(|separator| !joiners.contains(separator)).collect())
}

pub fn read_script<V: Copy>(
    text: &mut Text,
    verbs: &[(&str, V, bool)],
    options: &Options,
    keys: &mut Keys,
) -> Result<Vec<(u64, V)>> {
    keys.mark = options.decimal.filter(|_| !options.text);
    let is_settled = options.text || options.decimal.is_some();
    let separators = if is_settled { vec![] } else { settle(text.head(), keys)? };
    let mut script = vec![];
    text.each_line(|number, line| {
        if is_comment(line) {
            return Ok(false);
        }
        let line = if options.text { line } else { line.split(" #").next().unwrap_or(line) };
        let ((word, rest), names) = (parts(line), || verbs.iter().map(|verb| verb.0).join(", "));
        let known = verbs.iter().find(|verb| verb.0.eq_ignore_ascii_case(word));
        let &(name, verb, takes_key) = known
            .with_context(|| format!("{} is not an operation: use {}", quote(line), names()))?;
        let (key, is_quoted) = key_in(rest);
        ensure!(takes_key || key.is_empty(), "{name} takes no key: remove {}", quote(key));
        ensure!(!takes_key || !key.is_empty(), "{name} needs a key: write one after it");
        let is_several = key.split(&separators[..]).skip(1).any(is_number);
        ensure!(is_quoted || !is_several, one_or_several(key, FOR_SEVERAL));
        ensure!(script.len() / 2 < options.limit.0, "the script is too long: {}", options.limit.1);
        script.try_reserve(1).map_err(|_| out_of_memory("use a shorter script"))?;
        script.push((number, verb));
        if takes_key { keys.push(key) } else { Ok(()) }.map(|()| true)
    })?;
    Ok(script)
}
