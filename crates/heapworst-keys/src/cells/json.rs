//! JSON objects, arrays of records, and JSON Lines. One record is held at a time.

use std::io::BufReader;

use anyhow::{Context, Result, anyhow, bail};
use itertools::Itertools;
use serde_core::Deserializer as _;
use serde_core::de::{SeqAccess, Visitor};
use serde_json::Deserializer;
use serde_json::value::RawValue;

use super::json_value::{Fields, Value};
use crate::decode::{Text, ensure_unicode};
use crate::error::is_out_of_memory;
use crate::keys::NOT_COMPARABLE;
use crate::layout::Json;
use crate::{Keys, quote};

/// Hands each element of an array to a function, and keeps its error.
struct Elements<'a, F>(F, &'a mut Option<anyhow::Error>);

impl<'de, F: FnMut(&Value) -> Result<()>> Visitor<'de> for Elements<'_, F> {
    type Value = ();

    fn expecting(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.write_str("an array")
    }

    fn visit_seq<A: SeqAccess<'de>>(mut self, mut array: A) -> Result<(), A::Error> {
        while let Some(element) = array.next_element::<Box<RawValue>>()? {
            Value::of(&element).and_then(|value| self.0(&value)).map_err(|error| {
                serde_core::de::Error::custom(format!("{:#}", self.1.insert(error)))
            })?;
        }
        Ok(())
    }
}

fn explained(error: serde_json::Error) -> anyhow::Error {
    match error.classify() {
        serde_json::error::Category::Eof => anyhow!("the JSON is cut short: {error}"),
        serde_json::error::Category::Syntax => anyhow!("this is not valid JSON: {error}"),
        _ => anyhow!("{error}"),
    }
}

pub fn read(text: &mut Text, layout: &Json, keys: &mut Keys) -> Result<()> {
    let &Json { start, is_one_array, column, label, may_flatten } = layout;
    text.consume(start);
    let (gap, mut taker) = (text.gap.clone(), Taker { may_flatten, label, keys });
    let mut parser = Deserializer::from_reader(BufReader::new(text));
    if is_one_array {
        let mut failure = None;
        let take = |record: &Value| {
            gap.saw_key();
            taker.record(record, column)
        };
        let parsed =
            parser.deserialize_seq(Elements(take, &mut failure)).and_then(|()| parser.end());
        // The parser adds its place to an error, but keeps only the text.
        return failure.filter(is_out_of_memory).map_or(parsed.map_err(explained), Err);
    }
    let mut values = parser.into_iter::<Box<RawValue>>().zip(1_u64..).peekable();
    while let Some((value, number)) = values.next() {
        gap.saw_key();
        let raw = value.map_err(explained)?;
        match Value::of(&raw).with_context(|| format!("record {number}"))? {
            Value::Object(fields) if number == 1 && values.peek().is_none() => {
                taker.document(&fields, column)?
            }
            record => taker.record(&record, column).with_context(|| format!("record {number}"))?,
        }
    }
    Ok(())
}

fn field<'a>(fields: &'a Fields, column: &str) -> Option<&'a Value<'a>> {
    let loosely = || {
        fields.iter().find(|(name, _)| name.eq_ignore_ascii_case(column)).map(|(_, value)| value)
    };
    let by_number = || fields.values().nth(column.parse::<usize>().ok()?.checked_sub(1)?);
    fields.get(column).or_else(loosely).or_else(by_number)
}

fn cell<'a>(cells: &'a [Value], column: &str) -> Option<&'a Value<'a>> {
    cells.get(column.parse::<usize>().ok()?.checked_sub(1)?)
}

fn no_field(fields: &Fields, column: Option<&str>) -> anyhow::Error {
    let names = fields.keys().take(12).map(|name| quote(name)).join(", ");
    match column {
        Some(column) => missing(fields, column, &format!("give --column one of {names}")),
        None => anyhow!("this JSON object has several fields ({names}): choose one with --column"),
    }
}

/// A name that is not valid Unicode may be the one that was asked for.
fn missing(fields: &Fields, name: &str, fix: &str) -> anyhow::Error {
    let garbled = fields.keys().find_map(|own| ensure_unicode(own).err());
    anyhow!(
        "there is no field {}: {}",
        quote(name),
        garbled.map_or(fix.into(), |own| own.to_string())
    )
}

/// pandas writes a column as an object whose names are its index.
fn is_indexed(fields: &Fields) -> bool {
    fields.keys().all(|name| name.parse::<u64>().is_ok()) && !fields.values().any(Value::is_nested)
}

/// Takes the key, and any label, from each record.
struct Taker<'a> {
    may_flatten: bool,
    label: Option<&'a str>,
    keys: &'a mut Keys,
}

impl Taker<'_> {
    /// A file that is one object.
    fn document(&mut self, fields: &Fields, column: Option<&str>) -> Result<()> {
        if column.is_none() && is_indexed(fields) {
            return fields.values().try_for_each(|value| self.record(value, None));
        }
        let is_list = |value: &Value| match value {
            Value::Object(fields) => is_indexed(fields),
            other => other.is_nested(),
        };
        let only_list = fields.iter().filter(|(_, value)| is_list(value)).exactly_one().ok();
        let has_records = matches!(only_list, Some((_, Value::Array(list))) if list.first().is_some_and(Value::is_nested));
        let find = |column| if has_records { fields.get(column) } else { field(fields, column) };
        let named = column.and_then(find);
        let (list, column) = match (named, only_list) {
            (Some(list), _) => (list, None),
            (None, Some((name, list))) if column.is_none() || has_records => {
                self.keys.note(format!(
                    "the keys are taken from {}, the object's only list",
                    quote(name)
                ));
                (list, column)
            }
            _ => return Err(no_field(fields, column)),
        };
        let take = |record| self.record(record, column);
        match list {
            Value::Array(records) => records.iter().try_for_each(take),
            Value::Object(records) => records.values().try_for_each(take),
            key => self.record(key, None),
        }
    }

    fn record(&mut self, record: &Value, column: Option<&str>) -> Result<()> {
        let Some(name) = self.label else { return self.key(record, column) };
        let (label, parts) = match record {
            Value::Object(fields) => (field(fields, name), fields.values().collect_vec()),
            Value::Array(cells) => (cell(cells, name), cells.iter().collect()),
            _ => (None, vec![]),
        };
        let fix = "give --label one that each record has";
        let label = label.ok_or_else(|| match record {
            Value::Object(fields) => missing(fields, name, fix),
            _ => anyhow!("there is no field {}: {fix}", quote(name)),
        })?;
        let before = self.keys.len();
        match parts.into_iter().filter(|part| !std::ptr::eq(*part, label)).exactly_one() {
            Ok(other) if column.is_none() => self.key(other, None)?,
            _ => self.key(record, column)?,
        }
        match label {
            _ if self.keys.len() == before => Ok(()),
            Value::Key(text) => self.keys.label_the_last(text),
            Value::Other("null") => Ok(()),
            Value::Other(text) => self.keys.label_the_last(text),
            _ => bail!("a label cannot be a list or an object: give --label another field"),
        }
    }

    fn key(&mut self, record: &Value, column: Option<&str>) -> Result<()> {
        let key = match (record, column) {
            (Value::Object(fields), _) => {
                let only = || fields.values().exactly_one().ok();
                column
                    .map_or_else(only, |column| field(fields, column))
                    .ok_or_else(|| no_field(fields, column))?
            }
            (Value::Array(cells), Some(column)) => cell(cells, column).with_context(|| {
                format!("this row has no column {}: use 1 to {}", quote(column), cells.len())
            })?,
            (Value::Array(cells), None) if self.may_flatten || cells.len() == 1 => {
                return cells.iter().try_for_each(|cell| self.key(cell, None));
            }
            (_, Some(_)) => bail!("this is a flat list, with no columns: drop --column"),
            (key, None) => key,
        };
        match key {
            Value::Key(text) => self.keys.push(text),
            _ if self.keys.skip > 0 => self.keys.push(""),
            Value::Array(_) | Value::Object(_) => bail!(
                "a key cannot be a list or an object: choose a part with --column, or add --list"
            ),
            Value::Other(other) => bail!("{other} {NOT_COMPARABLE}"),
        }
    }
}
