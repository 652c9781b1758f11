//! All that follows a verb: the heap's own name, and then the keys, in a call, a row of cells or a list.

use heapworst_messages::{Result, ensure, on, set};

use super::entries::{self, Entry};
use super::statement::{Statement, Takes};
use super::syntax::{self, inside, unquoted};
use crate::collector::{Collector, Kind};
use crate::decode::quote;
use crate::number::{Number, is_number};
use crate::options::By;
use crate::token::is_letter;
use crate::wrappers::is_blank;

pub struct Arguments<'a> {
    takes: Takes,
    /// A call's first argument, if it is a name, and whether that is surely the heap's.
    pub name: Option<(&'a str, bool)>,
    /// All of them but the heap.
    pub text: &'a str,
    /// What stands between them, if they are those of a call or the cells of a row.
    delimiter: Option<char>,
}

impl<'a> Arguments<'a> {
    pub fn of<V>(statement: &Statement<'a, V>, by: Option<By>) -> Self {
        let &Statement { receiver, verb, takes, rest, .. } = statement;
        let assigned = rest.trim_start().strip_prefix('=').filter(|_| takes == Takes::Array);
        let rest = rest.strip_prefix(':').or(assigned).unwrap_or(rest).trim_start_matches(' ');
        let Some(call) = inside(rest).filter(|_| rest.starts_with('(')) else {
            let delimiter = rest.chars().next().filter(|first| ",;\t".contains(*first));
            let text = rest.trim_matches(|c: char| c.is_whitespace() || Some(c) == delimiter);
            let text = if delimiter.is_some() && is_blank(rest) { "" } else { text };
            return Self { takes, name: None, text, delimiter };
        };
        let (first, others) = call.split_once(',').unwrap_or((call, ""));
        let name = first.trim().trim_start_matches(['&', '*']);
        let is_a_name =
            name.starts_with(char::is_alphabetic) && !name.contains([' ', '(', ':', '=']);
        // Such as Python's `heappush(h, 5)`, Go's `heap.Push(h, 5)` or C's `push(&h, 5)`.
        let is_a_function = verb.to_lowercase().contains("heap")
            || (receiver == "heap" && verb.starts_with(char::is_uppercase))
            || first.starts_with('&');
        let is_the_heap = match takes {
            Takes::Nothing | Takes::End | Takes::Array => others.is_empty(),
            Takes::Key | Takes::Keys => !others.is_empty() && is_a_function,
            Takes::KeysInTheHeap => !others.is_empty() && (is_a_function || by.is_some()),
            Takes::OldAndNew => others.contains(',') && (is_a_function || by.is_some()),
        };
        let name = (is_a_name && !is_number(name)).then_some((name, is_the_heap));
        let text = if name.is_some() && is_the_heap { others.trim() } else { call };
        Self { takes, name, text, delimiter: Some(',') }
    }

    /// What a number means that names a key in the heap. CLRS's functions, whose heap is one capital, take a
    /// position. Any other function may take either.
    pub fn by(&self, asked: Option<By>) -> Result<By> {
        let (None, Some((heap, true))) = (asked, self.name) else {
            return Ok(asked.unwrap_or(By::Value));
        };
        ensure!(is_a_capital(heap), "this call may take a key or a position",
            set("by", "value") => "for a key", set("by", "position") => "for a position from 1");
        Ok(By::Position)
    }

    /// `header` has the names of a row's cells.
    pub fn entries(&self, header: &[String], keys: &Collector) -> Result<Vec<Entry<'a>>> {
        let (&Self { text, takes, delimiter, .. }, options) = (self, keys.options);
        let is_text = keys.kind == Kind::Text;
        ensure!(is_text || syntax::is_balanced(text), "the brackets do not match", "mend them");
        let has_a_size =
            takes == Takes::Array && matches!(self.name, Some((_, false))) && !keys.are_words();
        ensure!(!has_a_size, "this call has an array's name, and not its keys", "write them out");
        let is_one_each = matches!(takes, Takes::Key | Takes::Keys | Takes::KeysInTheHeap);
        let is_marked = options.decimal.is_some_and(|mark| Number::parse(text, mark).is_some());
        if is_one_each && (is_marked || (delimiter == Some(';') && is_number(text))) {
            return Ok(vec![Entry { key: Some(text), ..Entry::default() }]);
        }
        let (list, text) = (inside(text), inside(text).unwrap_or(text));
        let cells = |text, own| syntax::split(text, |_, c| c == own);
        let own_cells = cells(text, delimiter.filter(|_| list.is_none()).unwrap_or(','));
        let are_groups =
            !own_cells.is_empty() && own_cells.iter().all(|cell| inside(cell).is_some());
        if are_groups {
            let record = |cell| {
                entries::of_record(cell, &cells(inside(cell).unwrap_or(cell), ','), &[], keys)
            };
            return own_cells.into_iter().map(record).collect();
        }
        // A call or a row holds one key, and so do brackets whose fields have names.
        let has_fields =
            list.is_some() && own_cells.iter().all(|cell| !entries::field(cell).0.is_empty());
        let is_one =
            is_one_each && delimiter.is_some() && !options.list && (is_text || own_cells.len() > 1);
        if (has_fields || is_one) && !own_cells.is_empty() {
            return Ok(vec![entries::of_record(text, &own_cells, header, keys)?]);
        }
        let commas_part = list.map(|_| true).or(delimiter.map(|own| own == ','));
        let mut words =
            entries::words(text, commas_part.or(options.column.as_ref().map(|_| true)), keys)?;
        let links: &[_] =
            if takes == Takes::OldAndNew { &["to", "->", "→", "=>"] } else { &["and"] };
        if let [_, between @ .., _] = &words[..] {
            let kept = Vec::from_iter(between.iter().copied().filter(|word| !links.contains(word)));
            words.splice(1..words.len() - 1, kept);
        }
        if is_one_each
            && options.column.is_some()
            && matches!(words[..], [a, b] if is_number(a) && is_number(b))
        {
            return Ok(vec![entries::of_record(text, &words, &[], keys)?]);
        }
        // Two capitals may be initials, but more are a textbook's keys.
        let are_apart = words.iter().all(|word| unquoted(word).is_some())
            || (words.len() > 2 && words.iter().all(|word| is_a_capital(word)));
        if is_text && is_one_each && words.len() > 1 && list.is_none() && !options.list {
            let text = quote(text);
            ensure!(are_apart, "{text} may be one key or several",
                on("list") => "for several", "put one in quotes");
        }
        entries::of_phrase(&words, keys)
    }
}

fn is_a_capital(word: &str) -> bool {
    is_letter(word) && word.starts_with(char::is_uppercase)
}
