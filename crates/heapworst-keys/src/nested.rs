//! Records and rows in brackets, as JSON, Python and JavaScript write them. One is held at a time.

use heapworst_messages::{Message, ensure, message, on, refuse, set, without};
use itertools::Itertools;

use crate::collector::Collector;
use crate::decode::{Text, ensure_unicode, quote};
use crate::error::Result;
use crate::lexer::{Lexer, Token, closer_of, is_bracket};
use crate::options::Options;
use crate::token::{is_among, is_missing_value};

const DEEPEST: usize = 128;

enum Value {
    Bare(String),
    Quoted(String),
    /// Each part after its name, which is empty in a list.
    Parts(Vec<(String, Value)>),
}

impl Value {
    fn parts(&self) -> &[(String, Self)] {
        if let Self::Parts(parts) = self { parts } else { &[] }
    }

    /// Whether it is a list, or a column as pandas writes it: an object whose names are its index.
    fn is_list(&self) -> bool {
        let is_element = |(name, value): &(String, Self)| {
            name.is_empty() || (name.parse::<u64>().is_ok() && value.parts().is_empty())
        };
        matches!(self, Self::Parts(parts) if parts.iter().all(is_element))
    }

    /// The part with this name, or else with this number.
    fn part(&self, column: &str) -> Option<&Self> {
        let by = |is_it: &dyn Fn(&str) -> bool| self.parts().iter().find(|(name, _)| is_it(name));
        let named =
            by(&|name| name == column).or_else(|| by(&|name| name.eq_ignore_ascii_case(column)));
        let numbered = || self.parts().get(column.parse::<usize>().ok()?.checked_sub(1)?);
        named.or_else(numbered).map(|(_, value)| value)
    }

    /// Says `cause`, and offers each part as the value of `option`.
    fn choice(&self, option: &'static str, cause: String) -> Message {
        // A name that is not valid Unicode may be the one that was asked for.
        if let Some(garbled) = self.parts().iter().find_map(|(name, _)| ensure_unicode(name).err())
        {
            return garbled.message().clone();
        }
        let names =
            self.parts().iter().zip(1..=12).map(|((name, _), place)| match name.is_empty() {
                true => set(option, place),
                false => set(option, name),
            });
        Message::new(cause).or_any(names)
    }

    fn asked(&self, option: &'static str, column: &str) -> Result<&Self> {
        ensure!(
            matches!(self, Self::Parts(_)),
            "this is a flat list, with no columns",
            without(option)
        );
        Ok(self
            .part(column)
            .ok_or_else(|| self.choice(option, format!("there is no field {}", quote(column))))?)
    }
}

/// Whether `text`, which starts with a bracket, holds records, or rows from which a column is chosen.
pub fn starts(text: &str, options: &Options) -> bool {
    let (openers, inside) = text
        .split_at(text.find(|c: char| closer_of(c).is_none() && !c.is_whitespace()).unwrap_or(0));
    let named = match inside.strip_prefix(['"', '\'']) {
        Some(name) => name.split_once(&inside[..1]).map_or("", |(_, after)| after),
        None => inside.trim_start_matches(|c: char| c.is_alphanumeric() || "_(".contains(c)),
    };
    let is_record = (openers.contains('{') || inside[..inside.len() - named.len()].contains('('))
        && named.trim_start().starts_with([':', '=']);
    // The first cell of a table may be in brackets too, but then no other bracket follows it.
    let (row, after) = inside.split_once([']', ')', '}']).unwrap_or((inside, ""));
    let is_row = row.contains(|c: char| c.is_ascii_digit() || "\"'".contains(c))
        && after
            .trim_start_matches([',', ';', ' ', '\t', '\n'])
            .chars()
            .next()
            .is_none_or(is_bracket);
    !openers.is_empty() && (is_record || (options.names_a_column() && is_row))
}

pub fn read(text: &mut Text, start: usize, keys: &mut Collector) -> Result<()> {
    let inside = text.rest()[start..].trim_start_matches(|c| closer_of(c).is_some());
    let depth = text.rest()[start..text.rest().len() - inside.len()].chars().count();
    let first = inside.trim_start().trim_start_matches(char::is_alphanumeric);
    let is_one_array = depth > 1 || first.starts_with(|c| closer_of(c).is_some());
    let lexer = Lexer { has_fields: true, as_text: true, ..Lexer::new(text, start, vec![]) };
    let mut reader = Reader { lexer, next: None, keys };
    reader.read(is_one_array).map_err(|error| error.at(reader.lexer.line))
}

struct Reader<'a, 'b, 'c> {
    lexer: Lexer<'a, 'b>,
    next: Option<Token>,
    keys: &'b mut Collector<'c>,
}

impl Reader<'_, '_, '_> {
    fn read(&mut self, is_one_array: bool) -> Result<()> {
        let column = self.keys.options.column.as_deref();
        self.advance()?;
        if is_one_array && let Some(Token::Open(closer)) = self.advance()? {
            self.each_part(closer, DEEPEST, &mut |reader, _, record| reader.take(&record, column))?;
            self.pass_separators(true)?;
            ensure!(self.next.is_none(), "more follows the end of the list", "leave only one list");
            return Ok(());
        }
        let mut is_first = true;
        while self.next.is_some() {
            let value = self.value(DEEPEST)?;
            self.pass_separators(true)?;
            match std::mem::take(&mut is_first) && self.next.is_none() {
                true => self.take_document(&value, column)?,
                false => self.take(&value, column)?,
            }
        }
        Ok(())
    }

    /// Returns the token that was next.
    fn advance(&mut self) -> Result<Option<Token>> {
        let mut token = self.lexer.next()?;
        while matches!(token, Some(Token::Newline | Token::Separator('\t'))) {
            token = self.lexer.next()?;
        }
        Ok(std::mem::replace(&mut self.next, token))
    }

    /// At the end of a value, a call around it may end too.
    fn pass_separators(&mut self, and_calls: bool) -> Result<()> {
        while matches!(self.next, Some(Token::Separator(_)))
            || (and_calls && self.next == Some(Token::Close(')')))
        {
            self.advance()?;
        }
        Ok(())
    }

    fn value(&mut self, levels: usize) -> Result<Value> {
        ensure!(levels > 0, "this is nested more than {DEEPEST} deep", "flatten it");
        match self.advance()? {
            Some(Token::Open(closer)) => {
                let mut parts = vec![];
                self.each_part(closer, levels - 1, &mut |_, name, value| {
                    parts.push((name, value));
                    Ok(())
                })?;
                Ok(Value::Parts(parts))
            }
            // Such as `Task(rank=3)`. A type around unnamed parts may change what they mean.
            Some(Token::Word(name)) if matches!(self.next, Some(Token::Open(_))) => {
                let (name, record) = (quote(&name), self.value(levels - 1)?);
                ensure!(
                    !record.is_list(),
                    "{name} may change the values in its brackets",
                    "leave only the values"
                );
                Ok(record)
            }
            Some(Token::Word(word)) => Ok(Value::Bare(word)),
            Some(Token::Quoted(text)) => Ok(Value::Quoted(text)),
            Some(_) => refuse!("a value is missing, or a bracket is not matched", "correct it"),
            None => refuse!("a bracket is never closed, so the file may be cut short", "close it"),
        }
    }

    fn each_part(
        &mut self,
        closer: char,
        levels: usize,
        take: &mut dyn FnMut(&mut Self, String, Value) -> Result<()>,
    ) -> Result<()> {
        while self.next != Some(Token::Close(closer)) {
            match self.value(levels)? {
                Value::Bare(name) | Value::Quoted(name) if self.next == Some(Token::Names) => {
                    let value = self.advance().and_then(|_| self.value(levels))?;
                    take(self, name, value)?;
                }
                value => take(self, String::new(), value)?,
            }
            if matches!(self.next, Some(Token::Separator(_))) {
                self.advance()?;
            }
        }
        self.advance().map(drop)
    }

    /// A file that is one value: a list, or an object with a list in it.
    fn take_document(&mut self, document: &Value, mut column: Option<&str>) -> Result<()> {
        let only = document.parts().iter().filter(|(_, part)| part.is_list()).exactly_one().ok();
        let has_records = only.is_some_and(|(_, list)| {
            list.parts().first().is_some_and(|(_, own)| !own.parts().is_empty())
        });
        let list = match (column, only) {
            _ if document.is_list() => document,
            (Some(name), _)
                if !has_records || document.parts().iter().any(|(own, _)| own == name) =>
            {
                column = None;
                document.asked("column", name)?
            }
            (_, Some((name, list))) => {
                let name = quote(name);
                self.keys.note(message!(
                    "the keys are those of {name}, which is the object's only list"
                ));
                list
            }
            _ => {
                return Err(document
                    .choice("column", "this object has several fields".into())
                    .into());
            }
        };
        match list {
            Value::Parts(records) => {
                records.iter().try_for_each(|(_, record)| self.take(record, column))
            }
            key => self.take(key, None),
        }
    }

    /// Takes the key, and any label, from a record.
    fn take(&mut self, record: &Value, column: Option<&str>) -> Result<()> {
        self.lexer.text.gap.saw_key();
        self.keys.line = self.lexer.line;
        let options = self.keys.options;
        let label = options.label.as_deref().map(|name| record.asked("label", name)).transpose()?;
        let others = record.parts().iter().map(|(_, part)| part);
        let others = others.filter(|&part| label.is_none_or(|label| !std::ptr::eq(label, part)));
        let key = match (column, record, others.exactly_one()) {
            (Some(name), ..) => record.asked("column", name)?,
            (None, Value::Parts(_), Ok(only)) => only,
            (None, Value::Parts(_), Err(mut all)) if options.list && record.is_list() => {
                return all.try_for_each(|key| self.take(key, None));
            }
            (None, Value::Parts(_), _) => {
                let list = record.is_list().then(|| on("list").adding("for all of them"));
                return Err(record
                    .choice("column", "this record has several fields".into())
                    .or_any(list)
                    .into());
            }
            (None, key, _) => key,
        };
        match key {
            _ if self.keys.skip > 0 => return self.keys.push(""),
            Value::Bare(word) if is_missing_value(word) || is_among(word, "true false") => {
                return Err(self.keys.no_key(word).into());
            }
            Value::Bare(text) | Value::Quoted(text) => self.keys.push(text)?,
            Value::Parts(_) => {
                refuse!("a key cannot be a list or an object", "choose another field")
            }
        }
        match label {
            Some(Value::Bare(word)) if is_missing_value(word) => Ok(()),
            Some(Value::Bare(text) | Value::Quoted(text)) => self.keys.describe(text, None),
            Some(Value::Parts(_)) => {
                refuse!("a label cannot be a list or an object", "choose another field")
            }
            None => Ok(()),
        }
    }
}
