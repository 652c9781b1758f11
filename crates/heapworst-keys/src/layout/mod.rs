//! Settling how the keys lie from the start of the text, or saying what is in doubt.

mod list;
mod separators;
mod start;
mod table;

use anyhow::{Result, ensure};

use crate::decode::Text;
use crate::number::{Mark, is_number};
use crate::token::{are_letters, is_heading};
use crate::wrappers::{Line, Wrappers, lines};
use crate::{Keys, Options};
pub use separators::{Sample, has_padded_group, one_or_several};

pub enum Layout<'a> {
    Json(Json<'a>),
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

/// Objects, or rows from which a column is chosen. `start` bytes come before them.
pub struct Json<'a> {
    pub start: usize,
    pub is_one_array: bool,
    pub column: Option<&'a str>,
    pub label: Option<&'a str>,
    pub may_flatten: bool,
}

pub struct Table {
    pub delimiter: u8,
    pub width: usize,
    /// The keys' column, from 0.
    pub index: usize,
    /// That of their labels.
    pub label: Option<usize>,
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
    /// Whether every key is one letter, and so needs no `--text`.
    are_letters: bool,
}

/// The layout that the start of `text` shows. It also tells `keys` their decimal mark, and what to skip.
pub fn settle<'a>(
    text: &Text,
    wrappers: Wrappers,
    options: &'a Options,
    keys: &mut Keys,
) -> Result<Layout<'a>> {
    let (text, is_complete) = (text.head(), text.is_complete());
    let names_a_column = options.names_a_column();
    let are_letters = !options.text && !options.takes_words && !names_a_column && are_letters(text);
    let as_text = options.text || are_letters;
    let mut head = Head { text, is_complete, wrappers, options, as_text, are_letters };
    if options.takes_words && !options.text && !names_a_column && head.has_no_numbers() {
        keys.note("no key is a number, so they are ordered as strings, as with --text");
        head.as_text = true;
    }
    keys.mark = (!head.as_text).then(|| options.decimal.unwrap_or(Mark::Point));
    if let Some(json) = json(text, options) {
        return Ok(Layout::Json(json));
    }
    let start = start::find(head, keys);
    if ((start.is_none() && !are_letters) || names_a_column)
        && let Some(table) = table::settle(head, keys)?
    {
        return Ok(Layout::Table(table));
    }
    ensure!(
        options.label.is_none(),
        "labels come from a column of a table: give one, or drop --label"
    );
    list::settle(head, start, keys)
}

impl Head<'_> {
    fn column_number(self) -> Option<usize> {
        self.options.column.as_ref()?.parse().ok()
    }

    fn has_no_numbers(self) -> bool {
        let has_number = |line: &Line| {
            let is_separator = |c: char| !c.is_alphanumeric() && !"-+._'’/:".contains(c);
            line.text.split(is_separator).any(|word| is_number(crate::token::without_suffix(word)))
        };
        let is_words = |line: Line| {
            !has_number(&line) || (is_heading(line.text) && start::bracket_in(line).is_none())
        };
        lines(self.text).next().is_some()
            && lines(self.text).all(is_words)
            && !table::is_evident(self)
    }
}

/// The layout, if the text needs the JSON parser. A flat array does not: it is read as a list, which is
/// faster and more forgiving.
fn json<'a>(text: &str, options: &'a Options) -> Option<Json<'a>> {
    let first = lines(text).next()?;
    let (rest, column) = (&text[first.offset..], options.column.as_deref());
    let object = rest.trim_start_matches(['[', ' ', '\t', '\n']).strip_prefix('{');
    let field = object.and_then(|inside| inside.trim_start().strip_prefix('"')?.split_once('"'));
    let has_field = field.is_some_and(|(_, after)| after.trim_start().starts_with(':'));
    let inside = rest.strip_prefix('[').map(str::trim_start);
    let has_rows =
        inside.is_some_and(|inside| inside.starts_with(|c| "[\"-0123456789".contains(c)));
    let is_a_line_each = first.text.ends_with(']')
        && lines(text).nth(1).is_some_and(|next| next.text.starts_with('['));
    let is_one_array = inside.is_some() && !is_a_line_each;
    let label = options.label.as_deref();
    let json = Json { start: first.offset, is_one_array, column, label, may_flatten: options.list };
    (has_field || (has_rows && column.or(label).is_some())).then_some(json)
}
