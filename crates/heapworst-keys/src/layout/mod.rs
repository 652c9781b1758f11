//! Settling how the keys lie from the start of the text, or saying what is in doubt.

mod bracket;
mod list;
mod separators;
mod table;

use anyhow::Result;

use crate::decode::Text;
use crate::number::{Mark, is_number};
use crate::token::is_heading;
use crate::wrappers::{Line, Wrappers, lines};
use crate::{Keys, Options};

pub enum Layout {
    /// Objects, or rows from which a column is chosen. `start` bytes come before them.
    Json {
        start: usize,
        is_one_array: bool,
        column: Option<String>,
        may_flatten: bool,
    },
    Table(Table),
    List(List),
    /// Words in one row of CSV, from `start` on.
    Row {
        start: usize,
        delimiter: char,
    },
    /// A word on each line.
    Lines {
        is_quoted: bool,
    },
}

pub struct Table {
    pub delimiter: u8,
    pub width: usize,
    /// The keys' column, from 0.
    pub index: usize,
    /// The last line before the keys.
    pub header_line: u64,
}

#[derive(Default)]
pub struct List {
    /// The bytes before the keys or their bracket.
    pub start: usize,
    pub is_bracketed: bool,
    /// Whether rows of several keys were asked for as one list.
    pub may_flatten: bool,
    /// Whether a long file began with one key a line, and so must go on so.
    pub is_column: bool,
    /// The separators that are really parts of keys.
    pub joiners: Vec<char>,
    /// A short first line and its values, which may be sizes. The rest of the file decides.
    pub sizes: Option<(u64, Vec<usize>)>,
}

/// What each kind of layout is settled from.
#[derive(Clone, Copy)]
struct Head<'a> {
    text: &'a str,
    /// Whether `text` is the whole file.
    is_complete: bool,
    wrappers: Wrappers,
    options: &'a Options,
    as_text: bool,
}

/// Also tells `keys` their decimal mark, and what to skip.
pub fn settle(
    text: &Text,
    wrappers: Wrappers,
    options: &Options,
    keys: &mut Keys,
) -> Result<Layout> {
    let mut head = Head {
        text: text.head(),
        is_complete: text.is_complete(),
        wrappers,
        options,
        as_text: options.text,
    };
    if options.takes_words && !options.text && options.column.is_none() && head.has_no_numbers() {
        keys.note("no key is a number, so they are ordered as strings, as with --text");
        head.as_text = true;
    }
    keys.mark = (!head.as_text).then(|| options.decimal.unwrap_or(Mark::Point));
    if let Some(json) = head.json() {
        return Ok(json);
    }
    let bracket = bracket::find(head);
    if (bracket.is_none() || options.column.is_some())
        && let Some(table) = table::settle(head, keys)?
    {
        return Ok(Layout::Table(table));
    }
    list::settle(head, bracket, keys)
}

impl Head<'_> {
    fn has_no_numbers(self) -> bool {
        let has_number = |line: &Line| {
            let is_separator = |c: char| !c.is_alphanumeric() && !"-+._'’/:".contains(c);
            line.text.split(is_separator).any(|word| is_number(crate::token::without_suffix(word)))
        };
        let is_words = |line: Line| {
            !has_number(&line) || (is_heading(line.text) && bracket::in_line(line).is_none())
        };
        lines(self.text).next().is_some()
            && lines(self.text).all(is_words)
            && !table::is_evident(self)
    }

    /// A flat array is a list too, and is read as one, which is faster and more forgiving.
    fn json(self) -> Option<Layout> {
        let first = lines(self.text).next()?;
        let rest = &self.text[first.offset..];
        let object =
            rest.trim_start_matches(['[', ' ', '\t', '\n']).strip_prefix('{').map(str::trim_start);
        let has_field = object.and_then(|inside| inside.strip_prefix('"')?.split_once('"'));
        let has_field = has_field.is_some_and(|(_, after)| after.trim_start().starts_with(':'));
        let inside = rest.strip_prefix('[').map(str::trim_start);
        let has_rows = inside.is_some_and(|inside| {
            inside.starts_with(|c: char| "[\"-".contains(c) || c.is_ascii_digit())
        });
        let is_a_line_each = first.text.ends_with(']')
            && lines(self.text).nth(1).is_some_and(|next| next.text.starts_with('['));
        (has_field || (has_rows && self.options.column.is_some())).then(|| Layout::Json {
            start: first.offset,
            is_one_array: inside.is_some() && !is_a_line_each,
            column: self.options.column.clone(),
            may_flatten: self.options.list,
        })
    }
}
