//! All that follows a verb: the heap's own name, and then the keys, in a call, a row of cells or a list.

use heapworst_messages::{ensure, message, on, refuse, set};

use super::entries::{self, Commas, Entry};
use super::statement::Statement;
use super::syntax::{self, inside, unquoted};
use super::verbs::Takes;
use crate::collector::{Collector, Kind};
use crate::decode::quote;
use crate::error::Result;
use crate::number::is_number;
use crate::options::By;
use crate::token::is_letter;

pub struct Arguments<'a> {
    takes: Takes,
    /// The heap, if the call names it.
    pub heap: Option<&'a str>,
    /// A call's first argument, if it is a name that was not taken for the heap's.
    pub leading_name: Option<&'a str>,
    /// All the others.
    pub text: &'a str,
    /// What stands between them, if they are those of a call or the cells of a row.
    delimiter: Option<char>,
    is_a_row: bool,
    /// How a number names a key in the heap, if that is known.
    by: Option<By>,
}

impl<'a> Arguments<'a> {
    pub fn of<V>(statement: &Statement<'a, V>, by: Option<By>) -> Self {
        let takes = statement.takes;
        let assigned =
            statement.rest.trim_start().strip_prefix('=').filter(|_| takes == Takes::Array);
        let rest = statement
            .rest
            .strip_prefix(':')
            .or(assigned)
            .unwrap_or(statement.rest)
            .trim_start_matches(' ');
        let row = rest.chars().next().filter(|first| ",;\t".contains(*first));
        let call = inside(rest).filter(|_| rest.starts_with('('));
        let text = call.unwrap_or(rest.trim_matches(|c: char| c.is_whitespace() || Some(c) == row));

        let cells = call.map(|call| syntax::split(call, |_, c| c == ',')).unwrap_or_default();
        let is_a_name = |word: &&str| {
            let name = word.trim_start_matches(['&', '*']);
            name.starts_with(char::is_alphabetic)
                && !name.contains([' ', '(', ':', '='])
                && !is_number(name)
        };
        let name = cells.first().copied().filter(is_a_name);
        let is_the_heap = |name: &&str| {
            let is_a_function = statement.is_a_function() || name.starts_with('&');
            match takes {
                Takes::Nothing | Takes::End | Takes::Array => cells.len() == 1,
                Takes::Key | Takes::Keys => cells.len() > 1 && is_a_function,
                Takes::KeysInTheHeap => cells.len() > 1 && (is_a_function || by.is_some()),
                Takes::OldAndNew => cells.len() > 2 && (is_a_function || by.is_some()),
            }
        };
        let heap = name.filter(is_the_heap);
        let text = heap.map_or(text, |heap| {
            text.trim_start_matches(',').trim_start()[heap.len()..].trim_start_matches([' ', ','])
        });
        // A function may take a key or a position. Those of CLRS call their heap by one capital.
        let own = match heap {
            None => Some(By::Value),
            Some(heap) => {
                (is_letter(heap) && heap.starts_with(char::is_uppercase)).then_some(By::Position)
            }
        };
        Self {
            takes,
            heap: heap.map(|heap| heap.trim_start_matches(['&', '*'])),
            leading_name: name.filter(|_| heap.is_none() && cells.len() > 1),
            text,
            delimiter: row.or(call.map(|_| ',')),
            is_a_row: row.is_some(),
            by: by.or(own),
        }
    }

    /// How the numbers that come first name keys in the heap, unless that is by their values or their labels.
    pub fn numbering(&self) -> Result<Option<By>> {
        let may_be_an_ordinal = matches!(self.takes, Takes::KeysInTheHeap | Takes::OldAndNew)
            && self.text.trim_start_matches(['"', '-']).starts_with(|c: char| c.is_ascii_digit());
        ensure!(
            self.by.is_some() || !may_be_an_ordinal,
            "this call may take a key or a position",
            set("by", "value").adding("for a key"),
            set("by", "position").adding("for a position that counts from 1")
        );
        Ok(self.by.filter(|&by| may_be_an_ordinal && by != By::Value))
    }

    /// The ordinals that come first, and the arguments without them.
    pub fn split_ordinals(self) -> Result<(Vec<usize>, Self)> {
        let most = if self.takes == Takes::OldAndNew { 1 } else { usize::MAX };
        let (mut ordinals, mut text) = (vec![], self.text);
        while ordinals.len() < most && !text.is_empty() {
            let (word, rest) = text.split_once([' ', ',', ';', '\t']).unwrap_or((text, ""));
            let Ok(ordinal @ 1..) = unquoted(word).unwrap_or(word).parse() else {
                let word = quote(word);
                refuse!("{word} is no position or arrival, since those count from 1", "correct it");
            };
            ordinals.push(ordinal);
            text = rest.trim_start_matches([' ', ',', ';', '\t']);
        }
        Ok((ordinals, Self { text, ..self }))
    }

    /// `header` has the names of a row's cells.
    pub fn entries(&self, header: &[String], keys: &Collector) -> Result<Vec<Entry<'a>>> {
        let Self { text, takes, delimiter, is_a_row, .. } = *self;
        let (options, is_text) = (keys.options, keys.kind == Kind::Text);
        let is_balanced = is_text || syntax::is_balanced(text);
        ensure!(is_balanced, "the brackets do not match", "mend them", "put a label in quotes");
        let is_one_each = matches!(takes, Takes::Key | Takes::Keys | Takes::KeysInTheHeap);
        if is_one_each
            && options.decimal.is_some()
            && text.contains(' ')
            && is_number(text)
            && !options.list
        {
            return Ok(vec![Entry { key: Some(text), ..Entry::default() }]);
        }
        let (words, list) = (syntax::words(text), inside(text));
        let has_fields = |list: &str| {
            !is_text && syntax::words(list).iter().any(|word| word.ends_with([':', '=']))
                || text.starts_with('{') && list.contains([':', '='])
        };
        let is_a_record = match (list, delimiter) {
            (Some(list), _) => {
                has_fields(list) || (delimiter.is_some() && is_one_each && !options.list)
            }
            (None, Some(own)) => {
                is_one_each
                    && !options.list
                    && (is_text || text.contains(own))
                    && !are_records(&words)
            }
            (None, None) => false,
        };
        if is_a_record && !text.is_empty() {
            let (delimiter, header) = delimiter
                .filter(|_| is_a_row && list.is_none())
                .map_or((',', &[][..]), |own| (own, header));
            return Ok(vec![entries::of_record(list.unwrap_or(text), delimiter, header, keys)?]);
        }
        let commas = match delimiter {
            Some(',') if is_a_row => Commas::Part,
            Some(_) if is_a_row => Commas::Join,
            _ if takes == Takes::OldAndNew && words.len() == 1 && options.decimal.is_some() => {
                Commas::Part
            }
            _ if list.is_some() || (words.len() == 1 && !is_one_each) => Commas::LikelyPart,
            _ => Commas::Unknown,
        };
        let text = list.unwrap_or(text);
        let mut words = entries::words(text, commas, keys)?;
        let links: &[_] =
            if takes == Takes::OldAndNew { &["to", "->", "→", "=>"] } else { &["and"] };
        let (last, mut place) = (words.len(), 0);
        words.retain(|word| {
            place += 1;
            !links.contains(word)
                || place == last
                || (place == 1 && (last > 2 || takes != Takes::OldAndNew || is_text))
        });
        if are_records(&words) {
            return words
                .iter()
                .map(|word| entries::of_record(inside(word).unwrap_or(word), ',', &[], keys))
                .collect();
        }
        if is_one_each
            && options.column.is_some()
            && words.len() == 2
            && words.iter().all(|word| is_number(word))
        {
            return Ok(vec![entries::of_record(
                text,
                if text.contains(',') { ',' } else { ' ' },
                &[],
                keys,
            )?]);
        }
        // Two capitals may be initials, but more are a textbook's keys.
        let is_a_capital = |word: &&str| is_letter(word) && word.starts_with(char::is_uppercase);
        let are_apart = words.iter().all(|word| unquoted(word).is_some())
            || (words.len() > 2 && words.iter().all(is_a_capital));
        if is_text
            && is_one_each
            && words.len() > 1
            && list.is_none()
            && !are_apart
            && !options.list
        {
            let text = quote(text);
            return Err(message!(
                "{text} may be one key or several",
                on("list").adding("for several"),
                "put one in quotes"
            )
            .into());
        }
        entries::of_words(&words, text, keys)
    }
}

fn are_records(words: &[&str]) -> bool {
    !words.is_empty() && words.iter().all(|word| inside(word).is_some())
}
