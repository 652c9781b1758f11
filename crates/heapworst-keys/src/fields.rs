//! Choosing among the named parts of a table's row, a record or a call.

use heapworst_messages::{Message, Result, message, set};
use itertools::Itertools;

use crate::decode::{ensure_unicode, quote};

/// The index of the part that `option` asks for, by its name or by its number. A name may be empty.
pub fn find(names: &[&str], option: &'static str, asked: &str) -> Result<usize> {
    let exact = Vec::from_iter(names.iter().positions(|&name| name == asked));
    let loose =
        || names.iter().positions(|name| name.to_lowercase() == asked.to_lowercase()).collect();
    let numbered = asked.parse::<usize>().ok().filter(|number| (1..=names.len()).contains(number));
    let (found, shown) = (if exact.is_empty() { loose() } else { exact }, quote(asked));
    let (doubt, choices) = match (&found[..], numbered) {
        (&[index], _) => return Ok(index),
        ([], Some(number)) => return Ok(number - 1),
        ([], None) => (message!("there is no {option} {shown}"), Vec::from_iter(0..names.len())),
        _ => (message!("several columns are called {shown}"), found),
    };
    // A name that is not valid Unicode may be the one that was asked for.
    names.iter().try_for_each(|name| ensure_unicode(name))?;
    Err(offer(doubt, names, option, choices).into())
}

/// `doubt`, with a remedy for each of these parts.
pub fn offer(doubt: Message, names: &[&str], option: &'static str, indices: Vec<usize>) -> Message {
    let choice = |at: usize| {
        let is_its_own = names.iter().filter(|&&name| name == names[at]).count() == 1;
        let is_usable = is_its_own && names[at].starts_with(char::is_alphabetic);
        if is_usable { set(option, names[at]) } else { set(option, at + 1) }
    };
    if indices.is_empty() {
        return doubt.or("put a key there");
    }
    doubt.or_any(indices.into_iter().take(12).map(choice))
}
