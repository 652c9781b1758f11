//! A script: on each line a verb, and perhaps a key.

use anyhow::{Context, Result, ensure};

use crate::decode::Text;
use crate::keys::LONGEST_KEY;
use crate::number::{doubtful_mark, infer_mark};
use crate::wrappers::{is_comment, lines};
use crate::{Keys, Options, quote};

/// Splits `push 5`, `push(5)` or `push,5`.
fn parts(line: &str) -> (&str, &str) {
    let (verb, rest) = line.split_at(line.find(|c: char| !c.is_alphabetic()).unwrap_or(line.len()));
    let called =
        rest.trim_end_matches(';').strip_prefix('(').and_then(|call| call.strip_suffix(')'));
    let key = called.or(rest.strip_prefix([',', ';', ':'])).unwrap_or(rest).trim();
    let unquoted =
        ['"', '\''].into_iter().find_map(|mark| key.strip_prefix(mark)?.strip_suffix(mark));
    (verb, unquoted.unwrap_or(key))
}

pub fn read_script<V: Copy>(
    text: &mut Text,
    verbs: &[(&str, V, bool)],
    options: &Options,
    keys: &mut Keys,
) -> Result<Vec<(u64, V)>> {
    let cells = Vec::from_iter(lines(text.head()).map(|line| (line.number, parts(line.text).1)));
    keys.mark = match options.decimal {
        _ if options.text => None,
        None => Some(infer_mark(&cells, false, false).map_err(doubtful_mark)?),
        given => given,
    };
    let mut script = vec![];
    for number in 1_u64.. {
        let Some(whole) = text.window(2 * LONGEST_KEY)?.split_inclusive('\n').next() else { break };
        let (len, line) = (whole.len(), whole.trim());
        if !line.is_empty() && !is_comment(line) {
            let line = if options.text { line } else { line.split(" #").next().unwrap_or(line) };
            let mut take = || {
                let (word, key) = parts(line);
                let names = || Vec::from_iter(verbs.iter().map(|verb| verb.0)).join(", ");
                let known = verbs.iter().find(|verb| verb.0.eq_ignore_ascii_case(word));
                let &(name, verb, takes_key) = known.with_context(|| {
                    format!("{} is not an operation: use {}", quote(line), names())
                })?;
                ensure!(takes_key || key.is_empty(), "{name} takes no key: remove {}", quote(key));
                ensure!(!takes_key || !key.is_empty(), "{name} needs a key: write one after it");
                script.try_reserve(1).context("out of memory: use a shorter script")?;
                ensure!(
                    script.len() < 2 * options.limit.0,
                    "the script is too long: {}",
                    options.limit.1
                );
                script.push((number, verb));
                if takes_key { keys.push(key) } else { Ok(()) }
            };
            take().with_context(|| format!("line {number}"))?;
            text.saw_key();
        }
        text.consume(len);
    }
    Ok(script)
}
