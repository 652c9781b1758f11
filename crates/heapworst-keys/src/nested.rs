//! Records and rows in brackets, as JSON, Python and JavaScript write them. One is held at a time.

use heapworst_messages::{Result, ensure, message, on, refuse, without};
use itertools::Itertools;

use crate::collector::Collector;
use crate::decode::{Text, quote};
use crate::fields;
use crate::lexer::{Lexer, Token, closer_of};
use crate::token::{has_number, is_missing_value};

const DEEPEST: usize = 128;

/// A word, or else the parts within a pair of brackets.
#[derive(Default)]
struct Value {
    /// It is empty in a list.
    name: String,
    word: Option<String>,
    /// Whether it is such as `null` or `true`.
    is_no_key: bool,
    parts: Vec<Value>,
    line: u64,
}

impl Value {
    fn names(&self) -> Vec<&str> {
        self.parts.iter().map(|part| &*part.name).collect()
    }

    /// Whether it is a list, or a column as pandas writes it: an object whose names are its index.
    fn is_list(&self) -> bool {
        let is_indexed = |part: &Self| part.name.parse::<u64>().is_ok() && part.word.is_some();
        self.word.is_none()
            && self.parts.iter().all(|part| part.name.is_empty() || is_indexed(part))
    }

    fn part(&self, option: &'static str, asked: &str) -> Result<&Self> {
        ensure!(self.word.is_none(), "this is a flat list, with no columns", without(option));
        Ok(&self.parts[fields::find(&self.names(), option, asked)?])
    }

    fn choice<T>(&self) -> Result<T> {
        let doubt = message!("this record has several fields");
        let doubt = fields::offer(doubt, &self.names(), "column", (0..self.parts.len()).collect());
        Err(doubt.or_any(self.is_list().then(|| on("list").adding("for all of them"))).into())
    }
}

/// Whether `text`, which starts with a bracket, holds records, or rows that mix words and numbers, or any rows
/// if a column of those `is_asked` for.
pub fn starts(text: &str, is_asked: bool) -> bool {
    let mut text = Text::of(text);
    let (mut lexer, mut depth) = (lexer(&mut text, 0), 0);
    let mut tokens = std::iter::from_fn(|| lexer.next().ok()?)
        .filter(|token| !matches!(token, Token::Separator(_)));
    let first = tokens.by_ref().take_while(|token| {
        depth += i32::from(matches!(token, Token::Open(_)))
            - i32::from(matches!(token, Token::Close(_)));
        depth > 0
    });
    let first = Vec::from_iter(first.filter(|token| *token != Token::Newline));
    let (openers, inside) =
        first.split_at(first.iter().take_while(|token| matches!(token, Token::Open(_))).count());
    let mut row = inside.iter().take_while(|token| !matches!(token, Token::Close(_)));
    let is_record = openers.contains(&Token::Open('}')) && inside.get(1) == Some(&Token::Names);
    let has_word = row.clone().any(|token| matches!(token, Token::Quoted(_)));
    let has_number =
        row.any(|token| matches!(token, Token::Word(own) | Token::Quoted(own) if has_number(own)));
    let is_a_row =
        if is_asked { has_word || has_number } else { openers.len() > 1 && has_word && has_number };
    // The first cell of a table may be in brackets too, but then other cells follow it on its line.
    (is_record || is_a_row) && !matches!(tokens.next(), Some(Token::Word(_) | Token::Quoted(_)))
}

fn lexer<'a, 'b>(text: &'b mut Text<'a>, start: usize) -> Lexer<'a, 'b> {
    Lexer { has_fields: true, as_text: true, ..Lexer::new(text, start, vec![]) }
}

pub fn read(text: &mut Text, start: usize, keys: &mut Collector) -> Result<()> {
    let mut reader = Reader { lexer: lexer(text, start), next: None, keys };
    reader.read().map_err(|error| error.at(reader.lexer.line))
}

struct Reader<'a, 'b, 'c> {
    lexer: Lexer<'a, 'b>,
    next: Option<Token>,
    keys: &'b mut Collector<'c>,
}

impl Reader<'_, '_, '_> {
    /// The file is one array of records, one record after another, or a single value.
    fn read(&mut self) -> Result<()> {
        let column = self.keys.options.column.as_deref();
        self.advance()?;
        if self.lexer.text.rest().trim_start().starts_with(|c| closer_of(c).is_some()) {
            self.value(DEEPEST, Some(&mut |reader, record| reader.take(&record, column)))?;
            ensure!(self.is_at_the_end()?, "more follows the end of the list", "leave one list");
            return Ok(());
        }
        let mut record = self.value(DEEPEST, None)?;
        if self.is_at_the_end()? {
            return self.take_document(&record, column);
        }
        while !self.is_at_the_end()? {
            self.take(&record, column)?;
            record = self.value(DEEPEST, None)?;
        }
        self.take(&record, column)
    }

    /// Returns the token that was next.
    fn advance(&mut self) -> Result<Option<Token>> {
        let mut token = self.lexer.next()?;
        while matches!(token, Some(Token::Newline | Token::Separator('\t'))) {
            token = self.lexer.next()?;
        }
        Ok(std::mem::replace(&mut self.next, token))
    }

    /// A call around the value may end after it.
    fn is_at_the_end(&mut self) -> Result<bool> {
        while matches!(self.next, Some(Token::Separator(_) | Token::Close(')'))) {
            self.advance()?;
        }
        Ok(self.next.is_none())
    }

    /// If there is something to `take` its parts, they are not kept.
    fn value(&mut self, levels: usize, mut take: Option<&mut Take<Self>>) -> Result<Value> {
        ensure!(levels > 0, "this is nested more than {DEEPEST} deep", "flatten it");
        let mut own = Value { line: self.lexer.line, ..Value::default() };
        let token = self.advance()?;
        own.is_no_key = matches!(&token, Some(Token::Word(word))
            if is_missing_value(word) || ["true", "false"].contains(&&*word.to_lowercase()));
        match token {
            // In `{1: 5}` either may be the key, and `Reverse((1, 5))` has an order of its own.
            Some(Token::Word(word))
                if matches!(
                    (&self.next, has_number(&word)),
                    (Some(Token::Names), true) | (Some(Token::Open(_)), false)
                ) =>
            {
                let word = quote(&word);
                refuse!("{word} is neither a value nor a field's name", "leave only the keys");
            }
            Some(Token::Word(name) | Token::Quoted(name)) if self.next == Some(Token::Names) => {
                own = Value { name, ..self.advance().and_then(|_| self.value(levels - 1, None))? };
            }
            Some(Token::Word(word) | Token::Quoted(word)) => own.word = Some(word),
            Some(Token::Open(closer)) => {
                while self.next != Some(Token::Close(closer)) {
                    let part = self.value(levels - 1, None)?;
                    match &mut take {
                        Some(take) => take(self, part)?,
                        None => own.parts.push(part),
                    }
                    if matches!(self.next, Some(Token::Separator(_))) {
                        self.advance()?;
                    }
                }
                self.advance()?;
            }
            Some(_) => refuse!("a value is missing, or a bracket is not matched", "correct it"),
            None => refuse!("a bracket is never closed, so the file may be cut short", "close it"),
        }
        Ok(own)
    }

    /// A file that is one value: a list, or an object with a list in it.
    fn take_document(&mut self, document: &Value, mut column: Option<&str>) -> Result<()> {
        let only = document.parts.iter().filter(|part| part.is_list()).exactly_one().ok();
        let has_records = only.is_some_and(|list| list.parts.iter().any(|own| own.word.is_none()));
        let list =
            match (column.take_if(|own| !has_records || document.names().contains(own)), only) {
                (Some(name), _) if document.names().concat().is_empty() => {
                    return document.parts.iter().try_for_each(|key| self.take(key, Some(name)));
                }
                (Some(name), _) => document.part("column", name)?,
                _ if document.is_list() => document,
                (_, only) => only.map_or_else(|| document.choice(), Ok)?,
            };
        if only.is_some_and(|only| std::ptr::eq(only, list)) && document.parts.len() > 1 {
            let name = quote(&list.name);
            self.keys.note(message!("the keys are those of {name}, which is the only list"));
        }
        let records = if list.word.is_some() { std::slice::from_ref(list) } else { &list.parts };
        records.iter().try_for_each(|record| self.take(record, column))
    }

    /// Takes the key, and any label, from a record.
    fn take(&mut self, record: &Value, column: Option<&str>) -> Result<()> {
        self.lexer.text.gap.saw_key();
        self.keys.line = record.line;
        self.push(record, column).map_err(|error| error.at(record.line))
    }

    fn push(&mut self, record: &Value, column: Option<&str>) -> Result<()> {
        let options = self.keys.options;
        let label = options.label.as_deref().map(|name| record.part("label", name)).transpose()?;
        let is_other = |part: &&Value| label.is_none_or(|label| !std::ptr::eq(label, *part));
        let key = match (column, record.parts.iter().filter(is_other).exactly_one()) {
            (Some(name), _) => record.part("column", name)?,
            _ if record.word.is_some() => record,
            (None, Ok(only)) => only,
            _ if options.list && record.is_list() => {
                return record.parts.iter().try_for_each(|key| self.take(key, None));
            }
            _ => record.choice()?,
        };
        let text = |value: &'_ Value| {
            value.word.clone().ok_or_else(|| {
                message!("a key or a label cannot be a list or an object", "choose another field")
            })
        };
        match key {
            _ if self.keys.skip > 0 => return self.keys.push(""),
            Value { is_no_key: true, .. } => return Err(self.keys.no_key(&text(key)?).into()),
            _ => self.keys.push(&text(key)?)?,
        }
        let label = label.map(text).transpose()?.filter(|own| own != "null" && own != "None");
        self.keys.describe(&label.unwrap_or_default(), None)
    }
}

type Take<'a, R> = dyn FnMut(&mut R, Value) -> Result<()> + 'a;
